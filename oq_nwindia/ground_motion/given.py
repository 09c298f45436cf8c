"""What a flatfile says of each record besides its motions, and which records are unfit."""

import numpy as np
import pandas as pd

from oq_nwindia.files.headings import Column
from oq_nwindia.files.text import parse_number
from oq_nwindia.geometry import FloatArray
from oq_nwindia.ground_motion.cells import Cells
from oq_nwindia.ground_motion.layouts import QUANTITIES

_OUR_NAMES = {"mw": "mag", "st_longitude": "lon", "st_latitude": "lat"}
_RAKES = {"tf": 90, "r": 90, "ts": 90, "nf": -90, "n": -90, "ns": -90, "ss": 0}
_COMPONENTS = dict.fromkeys(("", "h", "horizontal", "rotd50", "geometric mean"), "horizontal") | (
    dict.fromkeys(("v", "z", "vertical"), "vertical")
)
_YES = ("1", "1.0", "y", "yes", "true")
_USABLE = 0.8  # of the period of the high-pass filter
_DEEPEST_SENSOR = 10  # m; vaults and basements count as the surface


def given_values(cells: Cells, columns: dict[str, Column]) -> pd.DataFrame:
    """Return a row for each of the file's, NaN where it is silent, and reject the faulty ones."""

    def text(name: str) -> pd.Series:
        return pd.Series(
            cells.texts(columns[name].index) if name in columns else [""] * cells.count
        )

    kind = text("station_type").str.casefold()
    cells.reject(
        ~kind.isin(("", "seismic")).to_numpy(), lambda row: f"a {kind[row]} report, not a recording"
    )
    given = pd.DataFrame(
        {
            _OUR_NAMES.get(name, name): _numbers(cells, name, columns.get(name))
            for name in QUANTITIES
        }
    )
    given["mag"] = given.mag.fillna(given.emec_mw)
    given["vs30"] = given.vs30.fillna(given.vs30_from_slope)
    rake = given.rake.fillna(text("fm_type_code").str.casefold().map(_RAKES))
    given["rake"] = 180 - (180 - rake) % 360
    return given.assign(
        event=_events(text("event"), given),
        station=text("station"),
        is_late=text("late_triggered").str.casefold().isin(_YES),
        region=text("region"),
        geology=_classes(text("geology")),
        soil=_classes(text("soil")),
        component=_components(cells, text("component")),
    )


def longest_usable_period(given: pd.DataFrame) -> FloatArray:
    """Return the strictest of the limits that each record states, in s; NaN if it states none."""
    limits = [
        _USABLE / given.u_hp,
        _USABLE / given.v_hp,
        1 / given.lowest_usable_frequency,
        given.longest_usable_period.where(given.longest_usable_period > 0),
    ]
    return np.fmin.reduce(limits)


def _numbers(cells: Cells, name: str, column: Column | None) -> FloatArray:
    if column is None:
        return np.full(cells.count, np.nan)
    values, quantity = cells.numbers(column.index) * column.factor, QUANTITIES[name]
    is_impossible = (values < quantity.low) | (values > quantity.high)
    ours = _OUR_NAMES.get(name, name)
    cells.reject(is_impossible, lambda row: f"{ours} {values[row]:g} is impossible")
    return np.where(is_impossible, np.nan, values)


def reject_unfit(cells: Cells, given: pd.DataFrame) -> None:
    """Reject what no model predicts: anything but 5 %-damped, whole motions at the surface."""
    unfit = {
        "triggered late, so its peak may be missing": given.is_late,
        f"the sensor is over {_DEEPEST_SENSOR} m down": given.sensor_depth > _DEEPEST_SENSOR,
        "the damping is not 5 %": given.damping.fillna(5) != 5,
        "the motion is not RotD50": given.rotd_percentile.fillna(50) != 50,
    }
    for reason, rows in unfit.items():
        cells.reject(rows.to_numpy(bool), reason)


def _events(names: pd.Series, given: pd.DataFrame) -> pd.Series:
    """An earthquake without a name is told by its magnitude and hypocentre."""
    unnamed = given.loc[names == "", ["mag", "hypo_depth", "hypo_lon", "hypo_lat"]]
    made = [
        f"M {mag:g}"
        + ("" if np.isnan(depth) else f" at {depth:g} km")
        + ("" if np.isnan(lon + lat) else f" under {lon:g} {lat:g}")
        for mag, depth, lon, lat in unnamed.to_numpy().tolist()
    ]
    return names.mask(names == "", pd.Series(made, unnamed.index, dtype=names.dtype))


def _classes(texts: pd.Series) -> pd.Series:
    """Return numbered classes as numbers, NaN where blank, and named ones as they are."""
    try:
        numbers = texts.map({text: parse_number(text) for text in texts.unique()})
    except ValueError:
        return texts
    return numbers.where(numbers != -999)


def _components(cells: Cells, texts: pd.Series) -> pd.Series:
    components = texts.str.casefold().map(_COMPONENTS)
    cells.reject(
        components.isna().to_numpy(),
        lambda row: f"the component '{texts[row]}' is neither horizontal nor vertical",
    )
    return components
