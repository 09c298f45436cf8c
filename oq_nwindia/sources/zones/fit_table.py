"""Completeness and recurrence of every zone, as `catalogue recurrence` reports them."""

import re
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from oq_nwindia.catalogue.events import decimal_years
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.table import read_builtin, read_table
from oq_nwindia.resources import INPUT_MODELS
from oq_nwindia.seismicity.completeness import Completeness, maximum_curvature
from oq_nwindia.seismicity.counts import ALL_ZONES, Count, count_columns, summed
from oq_nwindia.seismicity.estimate import NoEstimate
from oq_nwindia.seismicity.recurrence import Method, Recurrence, fit_recurrence
from oq_nwindia.sources.zones.catalogue import StudyCatalogue
from oq_nwindia.sources.zones.fitting import picked_rule, reported, stated_rule
from oq_nwindia.sources.zones.read import zone_label
from oq_nwindia.sources.zones.zone import Zone, same_layer

EVERY_ZONE = ""
_TABLE_2_END = 2012
Stated = dict[str, list[tuple[float, float]]]  # by zone: magnitude and first complete year


@dataclass(frozen=True)
class ZoneFit:
    """A zone's events, their completeness, and the fit or the reason why there is none."""

    zone: Zone
    events: pd.DataFrame
    completeness: Completeness | None
    fit: Recurrence | None
    remark: str


def stated_completeness(text: str) -> Stated:
    """Read "auto", "published", pairs such as "4.5:1964,6:1900", or the path of a table."""
    stated: Stated = {}
    if text == "published":
        for row in read_builtin(INPUT_MODELS / "jaisal_table2_completeness.csv"):
            pair = float(row["magnitude"]), _TABLE_2_END - float(row["years"])
            stated.setdefault(row["zone"], []).append(pair)
    elif re.fullmatch(r"(\d+\.?\d*:\d+[, ]*)+", text):
        stated[EVERY_ZONE] = [(float(m), float(y)) for m, y in re.findall(r"([\d.]+):(\d+)", text)]
    elif Path(text).is_file():
        return _completeness_table(Path(text))
    elif text != "auto":
        raise InputError(
            f"--completeness: '{text}' is not auto, published, a file, or pairs such as "
            "4.5:1964,6:1900."
        )
    return stated


def _completeness_table(path: Path) -> Stated:
    table = read_table(path, ("zone", "magnitude", "start"))
    zone, columns = table.find("zone"), (table.require("magnitude"), table.require("start", "year"))
    stated: Stated = {}
    for row, (magnitude, start) in zip(table.rows, table.numbers(columns), strict=True):
        stated.setdefault(zone_label(row.text(zone)), []).append((magnitude, start))
    return stated


def fit_zones(
    zones: list[Zone],
    catalogue: StudyCatalogue,
    stated: Stated,
    method: Method,
    end: float,
    lowest: float | None,
) -> list[ZoneFit]:
    """Fit each zone. Those with no stated completeness have theirs picked, from `lowest` up."""
    if unknown := stated.keys() - {EVERY_ZONE, *(zone.label for zone in zones)}:
        log.warning(
            f"The completeness of zones {', '.join(sorted(unknown))} is unused: there are none "
            "such."
        )
    fits = []
    for zone in zones:
        events = catalogue.events_in([zone], zones)
        events = events[decimal_years(events) < end]
        if events.empty:
            fits.append(ZoneFit(zone, events, None, None, "no events"))
            continue
        if pairs := stated.get(zone.label) or stated.get(EVERY_ZONE):
            rule = stated_rule(pairs, catalogue.prepared.events, end)
        else:
            layer = catalogue.events_in(same_layer(zone, zones), zones)
            rule = picked_rule(layer[decimal_years(layer) < end], end, lowest)
        completeness = rule.for_events(events)
        try:
            fit = fit_recurrence(reported(events), completeness, method)
            fits.append(ZoneFit(zone, events, completeness, fit, "; ".join(fit.remarks)))
        except NoEstimate as failure:
            fits.append(ZoneFit(zone, events, completeness, None, str(failure)))
    return fits


def zone_table(fits: list[ZoneFit]) -> pd.DataFrame:
    """Return the table that a study takes as its zone_table. A zone with no fit has no numbers."""
    rows = []
    for item in fits:
        row: dict[str, object] = {"zone": item.zone.label, "name": item.zone.name}
        if fit := item.fit:
            row |= {
                key: round(getattr(fit.estimate, key), 4)
                for key in ("a", "a_error", "b", "b_error", "b_variation")
            }
            row |= {
                key: round(getattr(fit, key), 2) for key in ("observed_mmax", "mmax", "mmax_error")
            }
            row |= {"reference_magnitude": fit.estimate.magnitude, "events": fit.estimate.events}
            row |= {"maximum_curvature": maximum_curvature(item.events.mag.to_numpy())}
            row |= count_columns(fit.counts)
        rows.append(row | {"remark": item.remark})
    table = pd.DataFrame(rows)
    return table[[*table.columns.drop("remark"), "remark"]]


def zone_counts(fits: list[ZoneFit]) -> dict[str, tuple[Count, ...]]:
    """Return the counts of large earthquakes in each fitted zone, and in all of them together."""
    counts = {item.zone.label: item.fit.counts for item in fits if item.fit}
    return counts | {ALL_ZONES: summed(counts.values())}


def completeness_table(fits: list[ZoneFit]) -> pd.DataFrame:
    """Return the table that `--completeness` takes back after editing."""
    rows = [
        (item.zone.label, magnitude, round(start, 2), round(known.end - start, 2))
        for item in fits
        if (known := item.completeness)
        for magnitude, start in zip(known.magnitudes.tolist(), known.starts.tolist(), strict=True)
    ]
    return pd.DataFrame(rows, columns=["zone", "magnitude", "start", "years"])
