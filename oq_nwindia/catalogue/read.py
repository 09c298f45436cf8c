"""Reading a catalogue in whatever form it comes."""

import re
from pathlib import Path

from oq_nwindia.catalogue.bulletins import read_isf, read_with_obspy
from oq_nwindia.catalogue.events import Catalogue
from oq_nwindia.catalogue.tables import ReadOptions, read_tabular
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.text import read_start


def read_catalogue(path: str | Path, options: ReadOptions | None = None) -> Catalogue:
    """Return the earthquakes of a file, recognising its form, and warn of rows that are skipped."""
    path = Path(path)
    start = read_start(path)
    if re.search(r"^\s*Date\s+Time\s+Err\s+RMS", start, re.MULTILINE | re.IGNORECASE):
        catalogue = read_isf(path)
    elif re.search(r"^CENTROID:", start, re.MULTILINE):
        catalogue = read_with_obspy(path, "NDK")
    elif start.lstrip().startswith("<") and "quakeml" in start.casefold():
        catalogue = read_with_obspy(path, "QUAKEML")
    elif re.match(r"\s*<(\?xml|!doctype|html)", start, re.IGNORECASE):
        raise InputError(f"{path}: is a web page or XML, but not QuakeML. Download it again.")
    else:
        catalogue = read_tabular(path, options or ReadOptions())
    if catalogue.skipped:
        listed = some([f"{where} ({why})" for where, why in catalogue.skipped], 10)
        log.warning(f"{path}: skipped {len(catalogue.skipped):,}: {listed}.")
    return catalogue
