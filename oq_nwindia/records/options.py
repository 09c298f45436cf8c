"""What files of accelerograms may leave unsaid, and how they are to be processed."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from oq_nwindia.errors import InputError, suggestion
from oq_nwindia.records.channel import to_g

HIGH_PASS = 0.1  # Hz
_PROCESS = ("auto", "all", "none")


@dataclass(frozen=True)
class AccelerogramOptions:
    """The options of `records read`; `read_accelerograms` describes each."""

    units: str | None = None
    step: float | None = None
    inventory: Path | None = None
    process: str = "auto"
    high_pass: float | None = None
    low_pass: float | None = None
    periods: Sequence[float] = ()
    magnitude_as_mw: bool = False

    def __post_init__(self) -> None:
        try:
            to_g(self.units or "g")
        except ValueError as error:
            raise InputError(f"--units: {error}.") from None
        if self.process not in _PROCESS:
            hint = suggestion(self.process, _PROCESS)
            raise InputError(f"--process: '{self.process}' is unknown. {hint}")
        if self.high_pass is not None and not 0.005 <= self.high_pass <= 5:
            raise InputError("--high-pass: give a frequency from 0.005 to 5 Hz.")
        if self.low_pass is not None and not self.low_pass > 2 * (self.high_pass or HIGH_PASS):
            raise InputError("--low-pass: give a frequency over twice that of --high-pass.")
        if not all(0.005 <= period <= 50 for period in self.periods):
            raise InputError("--period: give periods from 0.005 to 50 s.")
