"""Makes the shipped catalogues: ComCat, with the Mw of Global CMT, and Rahman's early events.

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
BOXES = {"catalogue.csv": (68, 24, 85, 41), "himalaya_tibet_catalogue.csv": (63, 20, 105, 45)}
HEAD = """\
# Earthquakes of {}-{} E and {}-{} N to November 2025. Times in UTC and depths in km.
# Credit blank: USGS ComCat (public domain).
# Credit iscgem: ISC-GEM catalogue by ISC and GEM through ComCat (CC BY-SA 3.0).
# Credit gcmt: the Mw is the Global CMT Project's (Dziewonski et al. 1981; Ekstrom et al. 2012).
# Credit rahman: Table 1 of Rahman et al., with the event of 1803 placed by Szeliga et al. (2010).
"""
# Table 1 before 1900. Its second event of 1816 stands between 1842 and 1871, so its year is in
# doubt; it is kept as printed. Its M 8.3 of 10 January 1889 is in no list of SACAT, which has the
# Cachar earthquake on that day of 1869; we take the year, place and size of that.
EARLY = """\
time,lon,lat,mag
1411-09-29,90.2,30.0,7.6
1505-06-06,83.0,29.5,8.1
1515-06-27,100.7,26.7,7.8
1536-03-29,102.2,28.1,7.5
1555-08-31,75.5,33.5,7.5
1654-07-21,105.5,34.3,8.0
1663-11-30,90.0,25.0,7.7
1709-10-14,105.3,37.4,7.5
1715-11-30,81.0,43.2,7.6
1718-06-19,105.2,35.0,7.5
1733-08-02,103.1,26.3,7.8
1786-06-01,102.0,29.9,7.8
1803-09-01,78.8,30.7,7.7
1806-06-11,92.0,28.5,7.6
1812-03-08,83.0,43.7,8.0
1816-09-12,102.4,27.7,7.5
1816-12-08,100.7,31.4,7.5
1833-08-26,86.1,27.6,8.0
1833-09-06,103.0,25.0,8.0
1842-02-19,71.0,34.7,7.6
1869-01-10,93.0,25.5,7.4
1871-05-31,91.5,28.0,7.5
1889-07-11,78.7,43.2,8.3
1896-09-23,71.0,37.0,7.5
1897-06-12,90.1,25.1,8.4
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
        head = HEAD.format(west, east, south, north)
        if inside.time.str.startswith("1869").any():
            head += "# Its event of January 1889 is read as the Cachar earthquake of 1869.\n"
        (MODELS / name).write_text(head + text, encoding="utf-8")
