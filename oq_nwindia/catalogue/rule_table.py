"""Tables of rules to Mw, as `catalogue conversion` writes them and a user may edit them."""

import itertools
import math
from pathlib import Path

from oq_nwindia.catalogue.magnitudes import SCALES, scale_name
from oq_nwindia.catalogue.regression import Line
from oq_nwindia.errors import InputError
from oq_nwindia.files.attributes import Attributes
from oq_nwindia.files.headings import Term, Vocabulary
from oq_nwindia.files.table import read_table
from oq_nwindia.files.unused import Reading

_VOCABULARY = Vocabulary(
    [
        Term("scale", ("mag_type", "type")),
        Term("low", ("min", "from")),
        Term("high", ("max", "to")),
        Term("slope"),
        Term("intercept"),
        Term("scatter"),
    ],
    passed_over=("residual", "slope_error", "pairs"),
)


def read_lines(path: Path) -> Reading[list[Line]]:
    """Return the rules in a table."""
    table = read_table(path, _VOCABULARY.names)
    columns = table.match(_VOCABULARY, required=["scale", "slope", "intercept"])
    lines = []
    for row in table.rows:
        cells = [(c.heading, row.text(c.index)) for c in columns.values.found.values()]
        try:
            table.check_width(row)
            lines.append(_line(Attributes.of(cells, _VOCABULARY, path, "column")))
        except ValueError as error:
            raise InputError(f"{path}, line {row.line}: {error}.") from None
    if not lines:
        raise InputError(f"{path}: has no rules. Check that it was saved whole.")
    lines.sort(key=lambda line: (line.scale, line.low))
    for first, second in itertools.pairwise(lines):
        if first.scale == second.scale and not math.isclose(first.high, second.low):
            raise InputError(
                f"{path}: one rule for {first.scale} ends at {first.high:g}, and the next begins "
                f"at {second.low:g}. Let them meet."
            )
    return Reading(lines, columns.unused)


def _line(values: Attributes) -> Line:
    scale = scale_name(values.text("scale"))
    if scale not in SCALES[1:]:
        raise ValueError(f"the scale '{scale}' is none of {', '.join(SCALES[1:])}")
    low = values.number("low", -3, 10, -3)
    return Line(
        scale=scale,
        low=low,
        high=values.number("high", low, 10, 10),
        slope=values.number("slope", 0.3, 3),
        intercept=values.number("intercept", -10, 5),
        scatter=values.number("scatter", 0, 0.6, 0),
    )
