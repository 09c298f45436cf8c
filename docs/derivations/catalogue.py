"""Makes input_models/catalogue.csv: ComCat, with the Mw of Global CMT, and Rahman's early events.

Usage: python docs/derivations/catalogue.py COMCAT.csv GCMT.csv
"""

import io
import sys
from pathlib import Path

import pandas as pd

from oq_nwindia import read_catalogue
from oq_nwindia.catalogue.merge import same_events
from oq_nwindia.catalogue.regression import PAIRING

MODELS = Path(__file__).parents[2] / "input_models"
BOXES = {"catalogue.csv": (68, 24, 85, 41)}
HEAD = """\
# Earthquakes of {}-{} E and {}-{} N to November 2025. Times in UTC and depths in km.
# Credit blank: USGS ComCat (public domain).
# Credit iscgem: ISC-GEM catalogue by ISC and GEM through ComCat (CC BY-SA 3.0).
# Credit gcmt: the Mw is the Global CMT Project's (Dziewonski et al. 1981; Ekstrom et al. 2012).
# Credit rahman: Table 1 of Rahman et al., with the event of 1803 placed by Szeliga et al. (2010).
"""
EARLY = """\
time,lon,lat,mag
1505-06-06,83.0,29.5,8.1
1555-08-31,75.5,33.5,7.5
1803-09-01,78.8,30.7,7.7
1842-02-19,71.0,34.7,7.6
1896-09-23,71.0,37.0,7.5
"""


def with_moment_magnitudes(comcat_path: str, gcmt_path: str) -> pd.DataFrame:
    """Return ComCat's events, with the magnitude of Global CMT wherever it has one."""
    rows = pd.read_csv(comcat_path).rename(columns={"longitude": "lon", "latitude": "lat"})
    rows["time"] = pd.to_datetime(rows.time, format="ISO8601").dt.tz_localize(None)
    rows["credit"] = rows.event_id.str.extract("^(iscgem)")[0].fillna("")
    rows = rows.sort_values("time", ignore_index=True)
    gcmt = read_catalogue(gcmt_path).events
    own, theirs = same_events(rows, gcmt, PAIRING)
    rows.loc[own, "mag"] = gcmt.mag.to_numpy()[theirs]
    rows.loc[own, "mag_type"] = "mwc"
    rows.loc[own, "credit"] = (rows.credit[own] + " gcmt").str.strip()
    return rows


if __name__ == "__main__":
    early = pd.read_csv(io.StringIO(EARLY)).assign(mag_type="Mw", credit="rahman")
    recorded = with_moment_magnitudes(*sys.argv[1:])
    recorded["time"] = recorded.time.dt.strftime("%Y-%m-%dT%H:%M:%SZ")
    events = pd.concat([early.assign(time=early.time + "T00:00:00Z"), recorded])
    for name, (west, south, east, north) in BOXES.items():
        inside = events[events.lon.between(west, east) & events.lat.between(south, north)]
        columns = ["time", "lon", "lat", "depth", "mag", "mag_type", "credit"]
        inside = inside[columns].round({"lon": 3, "lat": 3, "depth": 0})
        text = inside.to_csv(index=False, float_format="%g", lineterminator="\n")
        (MODELS / name).write_text(HEAD.format(west, east, south, north) + text, encoding="utf-8")
