"""The sizes of file past which reading would take too long, or too much memory."""

from pathlib import Path

from oq_nwindia.errors import InputError

MAX_BYTES = 500_000_000
MAX_ROWS = 2_000_000
MAX_COLUMNS = 5_000
MAX_CELLS = 80_000_000
MAX_NESTING = 32


def too_many(path: Path, limit: int, what: str) -> InputError:
    """Return the refusal of a table with too many rows, columns or cells."""
    return InputError(f"{path}: over the limit of {limit:,} {what}. Keep those that are needed.")


def too_deep(path: Path) -> InputError:
    """Return the refusal of a file whose brackets or keys nest without end."""
    return InputError(
        f"{path}: nested over {MAX_NESTING} levels deep. Check that it is the right file."
    )
