"""What `site` is asked for, checked and turned into the inputs of a job."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import shapely

from oq_nwindia.design.amplification import ROCK_VS30, amplification, table_periods
from oq_nwindia.design.damping import check_damping
from oq_nwindia.design.spectra import SpectrumOptions, design_spectra
from oq_nwindia.errors import InputError, log
from oq_nwindia.files.unused import Unused, warn_of_unused
from oq_nwindia.job.inputs import Inputs, read_inputs
from oq_nwindia.job.models import LackingMeasures
from oq_nwindia.measures import at_period, period
from oq_nwindia.sources.zones.coverage import covered_area
from oq_nwindia.sources.zones.read import read_outlines
from oq_nwindia.study.read import change_study
from oq_nwindia.study.settings import HazardSettings, SiteSettings, Study
from oq_nwindia.study.sites import Sites, check_site, make_sites
from oq_nwindia.study.unused_keys import unused_in

_APART = 1e-4  # degrees; the engine wants each ground condition at a place of its own
_ANCHORS = {0.0, 0.2, 1.0}  # s; the periods on which the design spectra rest


@dataclass(frozen=True)
class SiteRequest:
    """A place, its ground if not rock, and the options of its design spectra."""

    name: str
    lon: float
    lat: float
    vs30: float | None = None
    z1pt0: float | None = None
    return_periods: tuple[int, ...] = ()
    soil_type: str | None = None
    zone: str | None = None
    factors: str = "published"
    dampings: tuple[float, ...] = ()  # per cent
    conditional_period: float = 1.0
    accelerograms: int = 0
    match_return_period: int = 2475
    seed: int = 0
    is_town: bool = False
    is_ready_study: bool = False  # if so, the keys that `site` replaces are not the user's
    periods: tuple[float, ...] = ()  # s, with 0 for PGA; those of Table 10 if empty

    @property
    def options(self) -> SpectrumOptions:
        """The design spectra's options, by default at zero and the periods of Table 10."""
        periods = self.periods or (0.0, *table_periods().tolist())
        return SpectrumOptions(periods, self.soil_type or "I", self.zone)

    def at_periods_of(self, inputs: Inputs) -> "SiteRequest":
        """Return the request with only the periods that its inputs compute."""
        return replace(self, periods=tuple(map(period, inputs.study.hazard.measures)))


def site_inputs(study: Study, request: SiteRequest) -> Inputs:
    """Return inputs whose sites are the place on its own ground, then on rock and on 1100 m/s."""
    _check(study, request)
    periods = {
        *HazardSettings().return_periods,
        *study.hazard.return_periods,
        *request.return_periods,
    }
    hazard = {
        "measures": [at_period(seconds) for seconds in request.options.periods],
        "return_periods": sorted(periods),
        "levels": {},
    }
    speeds = [ROCK_VS30] if request.vs30 is None else [request.vs30, ROCK_VS30, 1100]
    sites = make_sites(
        [request.name] * len(speeds),
        [request.lon + _APART * index for index in range(len(speeds))],
        request.lat,
        speeds,
        [math.nan if request.z1pt0 is None else request.z1pt0, math.nan, math.nan][: len(speeds)],
    )
    study.repeat_warnings()
    if not request.is_ready_study:
        warn_of_unused(_replaced_keys(study))
    return _at_shared_periods(change_study(study, {"hazard": hazard}), sites, request)


def _at_shared_periods(study: Study, sites: Sites, request: SiteRequest) -> Inputs:
    """Read the inputs without the periods that some model in use lacks, and say so."""
    limiting = []
    while True:
        try:
            inputs = read_inputs(study, sites)
            break
        except LackingMeasures as lack:
            if _ANCHORS & set(map(period, lack.measures)):
                raise
            limiting.append(lack.model)
            kept = [name for name in study.hazard.measures if name not in lack.measures]
            study = change_study(study, {"hazard": {"measures": kept}})
    if limiting:
        shortest, *_, longest = (period(name) for name in study.hazard.measures if period(name))
        span = f"{shortest:g} to {longest:g} s"
        if request.conditional_period and not shortest <= request.conditional_period <= longest:
            raise InputError(
                f"--conditional-period is {request.conditional_period:g}, which not all of the "
                f"study's models have. Give {span}, or 0 for PGA."
            )
        log.warning(
            f"The spectra have PGA and {span} only, as no other period of ours is in the range of "
            f"{' and '.join(limiting)}. For a wider spectrum, give a study with other models."
        )
    return inputs


def _replaced_keys(study: Study) -> Iterator[Unused]:
    places = [name for name in SiteSettings.model_fields if name != "parameters"]
    why = "`site` takes the place and its ground from its own options"
    yield from unused_in("sites", study.sites, dict.fromkeys(places, why))
    why = "`site` computes the whole spectrum"
    yield from unused_in("hazard", study.hazard, dict.fromkeys(("measures", "levels"), why))


def _check(study: Study, request: SiteRequest) -> None:
    if request.z1pt0 is not None and request.vs30 is None:
        raise InputError("--z1pt0 needs --vs30.")
    vs30 = ROCK_VS30 if request.vs30 is None else request.vs30
    try:
        check_site(
            request.lon, request.lat, vs30, math.nan if request.z1pt0 is None else request.z1pt0
        )
    except ValueError as error:
        raise InputError(f"{request.name}: {error}.") from None
    for damping in request.dampings:
        check_damping(damping)
    longest = max(request.options.periods)
    if not (request.conditional_period == 0 or 0.01 <= request.conditional_period <= longest):
        raise InputError(
            f"--conditional-period is {request.conditional_period:g}. Give 0.01 to {longest:g} s, "
            "or 0 for PGA."
        )
    design_spectra(1, 1, 1, request.options)  # these two refuse wrong options before the work
    amplification(vs30, 0.1, factors=request.factors)
    zoned = [branch.sources for branch in study.branches() if branch.sources.cell_kind != "none"]
    area = covered_area([zone for sources in zoned for zone in read_outlines(sources).values])
    if zoned and not shapely.intersects_xy(area, request.lon, request.lat):
        west, south, east, north = area.bounds
        is_swapped = shapely.intersects_xy(area, request.lat, request.lon)
        swapped = " They look swapped." if is_swapped else ""
        place = f"longitude {request.lon:g}, latitude {request.lat:g}"
        place = f"{request.name} ({place})" if request.is_town else place.capitalize()
        raise InputError(
            f"{place} is outside the model's zones, "
            f"which span longitudes {west:.4g} to {east:.4g} and latitudes {south:.4g} to "
            f"{north:.4g}.{swapped} Check the place, or give a --study that covers it."
        )
