"""Reading a catalogue in whatever form it comes."""

import re
from pathlib import Path

from oq_nwindia.catalogue.bulletins import read_isf, read_with_obspy
from oq_nwindia.catalogue.events import Catalogue, Gatherer
from oq_nwindia.catalogue.tables import ReadOptions, gather_rows, read_headed
from oq_nwindia.catalogue.times import MOVED_TO_UTC
from oq_nwindia.catalogue.unheaded import is_zmap, read_geojson, read_zmap
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.text import read_start
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.resources import is_shipped


def read_catalogue(path: str | Path, options: ReadOptions | None = None) -> Catalogue:
    """Return the earthquakes of a file, warning of all that is skipped, unused or assumed.

    Parameters
    ----------
    path
        A catalogue in any known form, which is recognised from its content.
    options
        Headings, the order of dates and the time zone, for a table that leaves them unclear.

    Returns
    -------
    Catalogue
        Its `events` have time (UTC), lon, lat (degrees), depth (km), mag and mag_type. Those of
        a prepared catalogue also keep the record of their conversion to Mw.

    Examples
    --------
    >>> from pathlib import Path
    >>> from oq_nwindia import read_catalogue
    >>> _ = Path("c.csv").write_text("time,lon,lat,mb\\n1991-10-19T21:23Z,78.8,30.8,6.5")
    >>> read_catalogue("c.csv").events[["mag", "mag_type"]].to_numpy().tolist()
    [[6.5, 'mb']]
    """
    path = Path(path)
    gatherer = gather(path, options or ReadOptions())
    catalogue = gatherer.finish()
    warn_of_unused(gatherer.unused)
    if catalogue.skipped:
        log.warning(f"{path}: {describe_skipped(catalogue.skipped)}.")
    if catalogue.notes and not is_shipped(path):
        for note in catalogue.notes:
            tell = log.info if MOVED_TO_UTC in note else log.warning  # that one is no assumption
            tell(f"{path}: {note}.")
    return catalogue


def describe_skipped(skipped: list[tuple[str, str]]) -> str:
    """Count the rows that were skipped, and list the first with their reasons."""
    return f"skipped {len(skipped):,}: {some([f'{where} ({why})' for where, why in skipped], 10)}"


def gather(path: Path, options: ReadOptions) -> Gatherer:
    """Recognise a file's form and collect its events, of which there may be none."""
    start = read_start(path)
    if re.search(r"^\s*Date\s+Time\s+Err\s+RMS", start, re.MULTILINE | re.IGNORECASE):
        return _without_options(read_isf(path), options)
    if re.search(r"^CENTROID:", start, re.MULTILINE):
        return _without_options(read_with_obspy(path, "NDK"), options)
    if start.lstrip().startswith("<") and "quakeml" in start.casefold():
        return _without_options(read_with_obspy(path, "QUAKEML"), options)
    if re.match(r"\s*<(\?xml|!doctype|html)", start, re.IGNORECASE):
        raise InputError(f"{path}: is a web page or XML, but not QuakeML. Download it again.")
    if re.match(r'\s*\{\s*"', start):
        return gather_rows(read_geojson(path), options, "feature")
    if is_zmap(start):
        gatherer = gather_rows(read_zmap(path), options)
        order = "lon, lat, year, month, day, mag, depth, hour, minute, second"
        gatherer.notes[f"the columns have no header and are read as ZMAP's {order}"] = len(gatherer)
        return gatherer
    return gather_rows(read_headed(path, options), options)


def _without_options(gatherer: Gatherer, options: ReadOptions) -> Gatherer:
    given = {
        "--column": options.columns,
        "--date-order": options.date_order,
        "--time-zone": options.time_zone,
    }
    reason = f"{gatherer.path.name} is a bulletin, with a fixed layout and times in UTC"
    gatherer.unused += [Unused("option", name, reason) for name, value in given.items() if value]
    return gatherer
