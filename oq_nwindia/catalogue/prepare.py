"""From catalogues as read to main shocks in Mw."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from oq_nwindia.catalogue.convert import to_moment_magnitude
from oq_nwindia.catalogue.decluster import main_shocks
from oq_nwindia.catalogue.events import COLUMNS, Catalogue
from oq_nwindia.catalogue.magnitudes import scale_name
from oq_nwindia.catalogue.merge import Tolerance, merge
from oq_nwindia.catalogue.rule_table import read_lines
from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.study.settings import CatalogueSettings

_COLUMNS = [*COLUMNS, "original_mag", "original_type", "rule", "source", "mag_step", "mag_scatter"]


@dataclass(frozen=True)
class Prepared:
    """Main shocks in Mw, with an account of everything else."""

    events: pd.DataFrame
    duplicates: pd.DataFrame
    unconverted: pd.DataFrame
    counts: dict[str, int]
    rules: dict[str, int]  # how often each conversion was used


def prepare_catalogue(
    catalogues: Sequence[Catalogue],
    settings: CatalogueSettings | None = None,
    tolerance: Tolerance | None = None,
) -> Prepared:
    """Convert catalogues to Mw, merge them, and remove foreshocks and aftershocks.

    Parameters
    ----------
    catalogues
        From `read_catalogue`, best first. A lone one that is already prepared is left as it is.
    settings
        A study's `catalogue`, for its rules to Mw and its declustering windows.
    tolerance
        Which reports count as one earthquake.

    Returns
    -------
    Prepared
        `events` are the main shocks: time (UTC), lon, lat (degrees), depth (km), mag (Mw), and
        how each was converted. `duplicates` are the reports dropped, and `counts` says what each
        step removed.

    Examples
    --------
    >>> from pathlib import Path
    >>> from oq_nwindia import prepare_catalogue, read_catalogue
    >>> _ = Path("c.csv").write_text(
    ...     "time,lon,lat,mb\\n1991-10-19T21:23Z,78.8,30.8,6.0\\n1991-10-20T05:32Z,78.7,30.8,4.9"
    ... )
    >>> prepare_catalogue([read_catalogue("c.csv")]).events.mag.tolist()
    [6.13]
    """
    settings = settings or CatalogueSettings()
    lines = read_lines(settings.rules).reported() if settings.rules else []
    converted = [
        to_moment_magnitude(
            c.events, settings.conversion, settings.assume_type, str(c.path), lines
        ).assign(source=c.path.name)[_COLUMNS]
        for c in catalogues
    ]
    every = pd.concat(converted, ignore_index=True)
    scales = {scale for catalogue in catalogues for scale in catalogue.events.mag_type.unique()}
    warn_of_unused(
        Unused("rule", line.equation, "no magnitude is on that scale", settings.rules)
        for line in lines
        if line.scale not in {*scales, scale_name(settings.assume_type or "")}
    )
    unconverted = every[every.mag.isna()]
    types = [
        f"{n:,} of type '{name}'" for name, n in unconverted.original_type.value_counts().items()
    ]
    if len(unconverted) == len(every):
        raise InputError(
            f"{catalogues[0].path}: no magnitude has a rule to Mw ({some(types)}). "
            "Change the types to Mw, mb, mB, Ms, ML or MD."
        )
    if types:
        tell = log.warning if len(unconverted) > 0.01 * len(every) else log.info
        tell(f"Left out of the catalogue for want of a rule to Mw: {some(types)}.")
    merged = merge([events[events.mag.notna()] for events in converted], tolerance or Tolerance())
    is_done = len(catalogues) == 1 and catalogues[0].is_prepared
    is_main = main_shocks(merged.events, "none" if is_done else settings.windows)
    skipped = sum(len(catalogue.skipped) for catalogue in catalogues)
    counts = {
        "rows read": len(every) + skipped,
        "unusable or man-made": skipped,
        "without a rule to Mw": len(unconverted),
        "duplicates": len(merged.duplicates),
        "foreshocks and aftershocks": int((~is_main).sum()),
        "main shocks": int(is_main.sum()),
    }
    rules = {str(name): int(n) for name, n in every.rule.value_counts().items() if name}
    events = merged.events[is_main].reset_index(drop=True)
    return Prepared(events, merged.duplicates, unconverted, counts, rules)
