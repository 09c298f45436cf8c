"""Writing a synthetic accelerogram in PEER's AT2 format."""

from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from oq_nwindia.files.write import one_line

_VALUES_A_LINE = 5


def write_at2(path: Path, accelerations_g: ArrayLike, step: float, title: str) -> None:
    """Write one record, under a header that says that it is synthetic."""
    values = np.asarray(accelerations_g, float).tolist()
    lines = [
        "SYNTHETIC ACCELEROGRAM FROM OQ-NWINDIA, NOT A RECORDING",
        one_line(title),
        "ACCELERATION TIME SERIES IN UNITS OF G",
        f"NPTS={len(values):7d}, DT={step:10.6f} SEC",
    ]
    for start in range(0, len(values), _VALUES_A_LINE):
        lines.append("".join(f"{value:15.7E}" for value in values[start : start + _VALUES_A_LINE]))
    path.write_text("\n".join(lines) + "\n", encoding="ascii", errors="replace")
