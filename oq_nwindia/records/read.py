"""Reading and measuring accelerograms."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from oq_nwindia.errors import counted, log, some
from oq_nwindia.files.paths import Paths, as_paths
from oq_nwindia.files.unused import warn_of_unused
from oq_nwindia.progress import progress
from oq_nwindia.records.collection import AccelerogramSet, MeasuredAccelerogram
from oq_nwindia.records.formats import pesmos
from oq_nwindia.records.gather import gather
from oq_nwindia.records.metadata import header_facts, with_table
from oq_nwindia.records.options import AccelerogramOptions

PERIODS = (
    *(0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.075, 0.09, 0.1, 0.12, 0.15, 0.17, 0.2, 0.25, 0.3),
    *(0.35, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10),
)


def read_accelerograms(
    paths: Paths,
    metadata: Paths = (),
    *,
    units: str | None = None,
    step: float | None = None,
    inventory: str | Path | None = None,
    process: str = "auto",
    high_pass: float | None = None,
    low_pass: float | None = None,
    periods: Sequence[float] = (),
    magnitude_as_mw: bool = False,
) -> AccelerogramSet:
    """Read accelerograms, process those that are uncorrected, and measure them.

    Parameters
    ----------
    paths
        Files or folders of PESMOS, PEER AT2, COSMOS, CSMIP V2, ESM ASCII, USGS SMC, plain
        columns, SAC or miniSEED.
    metadata
        Tables by record, event or station. Their values replace the headers'.
    units
        Of files that state none: "g", "cm/s2" or "m/s2", for example.
    step
        Seconds between samples, for columns without time.
    inventory
        StationXML that turns the counts of SAC or miniSEED into acceleration.
    process
        "auto" filters the uncorrected records; or "all", or "none".
    high_pass, low_pass
        The filter's corners in Hz; by default 0.1 Hz and none.
    periods
        In seconds, besides the usual ones from 0.01 to 10 s.
    magnitude_as_mw
        Take a header's magnitude of another or an unstated scale as Mw.

    Returns
    -------
    AccelerogramSet
        With the data frames `spectra` and `absolute_spectra` (g, 5 % damping), `measures`,
        `metadata` and `flatfile`, and the list `skipped` of files and reasons.

    Raises
    ------
    InputError
        If no file can be read, or an option or a metadata table is wrong.

    Examples
    --------
    >>> import tempfile
    >>> time = np.arange(0, 20, 0.01)
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     np.savetxt(f"{folder}/shake.txt", 98.0665 * np.cos(2 * np.pi * time))
    ...     found = read_accelerograms(folder, units="cm/s2", step=0.01)
    >>> found.spectra.set_index("period").value[[0, 1]].round(2).tolist()
    [0.1, 1.0]
    """
    stations = Path(inventory) if inventory else None
    options = AccelerogramOptions(
        units, step, stations, process, high_pass, low_pass, periods, magnitude_as_mw
    )
    gathered = gather(as_paths(paths), options, as_paths(metadata))
    warn_of_unused(gathered.unused)
    facts = [header_facts(record, magnitude_as_mw) for record in gathered.records]
    for table in as_paths(metadata):
        facts = with_table(table, gathered.records, facts).reported()
    every_period = np.unique([*PERIODS, *options.periods])
    measured = []
    with progress("Computing spectra", len(facts)) as task:
        for record, known in zip(gathered.records, facts, strict=True):
            measured.append(MeasuredAccelerogram.of(record, known, every_period))
            task.report("Computing spectra", len(measured), len(facts))
    found = AccelerogramSet(measured, every_period, gathered.skipped)
    _warn(found, magnitude_as_mw)
    return found


def _warn(found: AccelerogramSet, magnitude_as_mw: bool) -> None:
    if found.skipped:
        listed = some([f"{Path(file).name} ({reason})" for file, reason in found.skipped], 3)
        log.warning(f"Skipped {counted(len(found.skipped), 'input')}: {listed}.")
    troubles: dict[str, list[str]] = {}
    for measured in found.records:
        for trouble in _troubles(measured, magnitude_as_mw):
            troubles.setdefault(trouble, []).append(measured.record.name)
    for trouble, names in troubles.items():
        log.warning(f"{some(names, 3)}: {trouble}.")


def _troubles(measured: MeasuredAccelerogram, magnitude_as_mw: bool) -> list[str]:
    facts, channels = measured.facts, measured.record.channels
    has_other_scale = "other_mag" in facts and "mag" not in measured.record.facts
    cases = {
        "the PESMOS reader has not met a whole file, so check the plots": (
            channels[0].form == pesmos.FORM
        ),
        "the displacement drifts, so PGD is blank, and PGV is blank or less sure; --process all "
        "removes the drift": any(math.isnan(each.pgd) for each in measured.components),
        "no RotD50, since the horizontals differ in time step or hardly overlap": (
            measured.mean is not None and measured.rotd50 is None
        ),
        f"not in the flatfile for want of {', '.join(measured.lacks)}": bool(measured.lacks),
        "the header's magnitude is not stated to be Mw; give Mw with --metadata, or accept it with "
        "--magnitude-as-mw": has_other_scale and "mag" not in facts,
        "a magnitude of another or an unstated scale is taken as Mw": (
            magnitude_as_mw and has_other_scale and facts["mag"] == facts["other_mag"]
        ),
    }
    return [text for text, holds in cases.items() if holds]
