"""The hidden folder that a calculation works in."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from oq_nwindia.files.output import file_names, refuse_clashes


@dataclass(frozen=True)
class Stage:
    """A staging folder, the folder that its files will go to, and the command that writes them."""

    path: Path
    out: Path
    command: str

    def claim(self, names: Iterable[str]) -> None:
        """Refuse now any of these names that could not be put in place at the end."""
        refuse_clashes(self.out, self.command, names)

    def written(self, subfolder: str) -> list[str]:
        """Return the names of the files that a subfolder holds so far."""
        return [f"{subfolder}/{name}" for name in file_names(self.path / subfolder)]
