"""The form of Gupta and Trifunac, for new regions on their shared terms or with all terms."""

import numpy as np
import pandas as pd

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.geometry import BoolArray
from oq_nwindia.ground_motion.fitting.decimation import decimated, normality
from oq_nwindia.ground_motion.fitting.form import Prediction, Row, Solution, event_numbers, extent
from oq_nwindia.ground_motion.fitting.mixed import MixedModel
from oq_nwindia.ground_motion.fitting.stages import SHARED, fit_shared_terms
from oq_nwindia.ground_motion.fitting.sufficiency import CannotFix, check_distances, check_events
from oq_nwindia.ground_motion.records import Records
from oq_nwindia.measures import GRAVITY

UNNAMED = "fitted"
_NOISE = 1 / GRAVITY  # g
_TO_PAPER = {"PGA": GRAVITY, "PGV": 1.0, "PGD": 1.0}
_COMPONENTS = {"": False, "horizontal": False, "vertical": True}


class GuptaTrifunac:
    """Eq. 1, by the paper's stages. `step` is the spacing of the percentiles that are kept."""

    distance = "repi"
    reference_name = "GuptaTrifunacNWH"

    def __init__(self, records: Records, all_terms: bool = False, step: int = 3) -> None:
        self.records, self.all_terms, self.step = records, all_terms, step
        self.data = _components(records.predictors)

    def offers(self, measure: str) -> bool:
        """The form is for the three peaks."""
        return measure in _TO_PAPER

    def usable(self, measure: str) -> BoolArray:
        """Mark the records whose PGA is not known to be under 1 cm/s²."""
        pga = self.records.motions.reindex(columns=["PGA"]).PGA
        return np.asarray(~(pga < _NOISE) & self.data.square.notna())

    def reference(self, measure: str) -> Prediction:
        """Return the prediction of the published model for the northwest Himalaya."""
        own = _published(measure, "COEFFS_REGION", ("A0", "C1", "sigma"))
        fixed, log_delta = self._parts(measure, _published(measure, "COEFFS", SHARED))
        log10 = fixed + own["A0"] * log_delta + own["C1"]
        return _prediction(measure, log10, np.full(len(log10), own["sigma"]))

    def solve(self, measure: str, chosen: BoolArray, resamples: int = 0) -> Solution:
        """Decimate, fit the shared terms if asked to, then each region's A0 and C1 (Eq. 14)."""
        from gsim_plugins.gupta_trifunac import representative_distance

        data = self.data
        log_peak = np.log10(self.records.motions[measure].to_numpy() * _TO_PAPER[measure])
        check_events(data.event.to_numpy()[chosen], 3)
        used = self._decimated(log_peak, chosen)
        shared, cautions = _published(measure, "COEFFS", SHARED), []
        if self.all_terms:
            check_distances(np.sqrt(data.square.to_numpy()[used]), "A0")
            delta = representative_distance(measure, data.mag.to_numpy(), data.square.to_numpy())
            table = data.assign(log_peak=log_peak, log_delta=np.log10(delta))[used]
            shared, borrowed = fit_shared_terms(table, shared)
            cautions = _cautions(shared, borrowed, table.mag)
        fixed, log_delta = self._parts(measure, shared)
        median, sigma = np.full((2, len(data)), np.nan)
        rows: list[Row] = []
        tests: list[Row] = []
        for region in data.region[chosen].unique():
            inside = (data.region == region).to_numpy()
            own = inside & used
            self._check_region(region, own)
            slope, level = np.polyfit(log_delta[own], (log_peak - fixed)[own], 1)
            median[inside] = (fixed + slope * log_delta + level)[inside]
            residuals, events = (log_peak - median)[own], data.event.to_numpy()[own]
            sigma[inside] = deviation = residuals.std(ddof=2)
            split = MixedModel(np.ones((len(events), 1)), events).fit(residuals)
            rows.append(
                {"imt": measure, "region": region, "A0": slope, "C1": level, **shared}
                | {"sigma": deviation, "tau": split.tau[0], "phi": split.phi[0]}
                | extent(events, data.mag.to_numpy()[own], data.repi.to_numpy()[own])
            )
            tests.append({"imt": measure, "region": region, **normality(residuals)})
            cautions += [f"Motion grows with distance in {region}"] if slope > 0 else []
        return Solution(rows, _prediction(measure, median, sigma), used, [], tests, cautions)

    def _check_region(self, region: str, own: BoolArray) -> None:
        try:
            check_events(self.data.event.to_numpy()[own], 3)
            check_distances(np.sqrt(self.data.square.to_numpy()[own]), "A0")
        except CannotFix as error:
            raise error if region == UNNAMED else CannotFix(f"in {region}, {error}") from None

    def _decimated(self, log_peak: np.ndarray, chosen: BoolArray) -> BoolArray:
        """Regions are pooled for the shared terms, and are otherwise thinned each by itself."""
        data = self.data[chosen]
        keys = [np.floor(data.mag), "geology", "soil", "is_vertical"]
        groups = data.groupby(keys if self.all_terms else [*keys, "region"]).ngroup().to_numpy()
        used = chosen.copy()
        used[chosen] = decimated(log_peak[chosen], groups, self.step)
        return used

    def _parts(self, measure: str, shared: dict[str, float]) -> tuple[np.ndarray, np.ndarray]:
        """Return the shared terms and log10 of Δ, as the class computes them."""
        from gsim_plugins import gupta_trifunac as paper

        data = self.data
        mag = paper.held_magnitude(shared, data.mag.to_numpy())
        site = (data[name].to_numpy() for name in ("geology", "soil", "is_vertical"))
        delta = paper.representative_distance(measure, mag, data.square.to_numpy())
        return paper.shared_terms(shared, mag, *site), np.log10(delta)


def _published(measure: str, table: str, names: tuple[str, ...]) -> dict[str, float]:
    from openquake.hazardlib.imt import from_string

    from gsim_plugins import GuptaTrifunacNWH

    row = getattr(GuptaTrifunacNWH, table)[from_string(measure)]
    return {name: float(row[name]) for name in names}


def _prediction(measure: str, log10: np.ndarray, sigma: np.ndarray) -> Prediction:
    return Prediction(log10 * np.log(10) - np.log(_TO_PAPER[measure]), sigma * np.log(10))


def _cautions(shared: dict[str, float], borrowed: list[str], mag: pd.Series) -> list[str]:
    cautions = []
    if borrowed:
        cautions.append(
            f"The records lack the classes that fix {some(borrowed)}; Table 2 stands in"
        )
    least, most = -shared["C2"] / (2 * shared["C3"]), -(1 + shared["C2"]) / (2 * shared["C3"])
    if least > max(mag.min(), 4) or most < mag.max():
        cautions.append("The limits of Eq. 16 fall among the data's magnitudes")
    return cautions


def _components(predictors: pd.DataFrame) -> pd.DataFrame:
    """Return what the form knows of each record."""
    from gsim_plugins.gupta_trifunac import site_class

    given = predictors.reindex(columns=["region", "component", "geology", "soil", "vs30"])
    words = given[["region", "component"]].astype(object).fillna("").astype(str)
    component = words.component.str.strip().str.casefold()
    if unknown := sorted(set(component) - set(_COMPONENTS)):
        raise InputError(
            f"The column 'component' has {some(unknown)}. Write horizontal or vertical."
        )
    region = words.region.str.replace(r"\W+", "_", regex=True).str.strip("_").replace("", UNNAMED)
    by_vs30 = pd.Series(site_class(None, given), given.index).where(given.vs30.notna())
    return predictors[["mag", "repi"]].assign(
        event=event_numbers(predictors),
        region=region,
        is_vertical=component.map(_COMPONENTS),
        geology=_classes(given.geology, 2 - by_vs30),
        soil=_classes(given.soil, by_vs30),
        square=predictors.repi**2 + predictors.hypo_depth**2,
    )


def _classes(stated: pd.Series, by_vs30: pd.Series) -> pd.Series:
    is_blank = stated.isna() | (stated == "")
    classes = pd.to_numeric(stated, errors="coerce").where(~is_blank, by_vs30)
    if (wrong := ~classes.isin([0, 1, 2])).any():
        raise InputError(
            f"{wrong.sum():,} records have no {stated.name} of 0, 1 or 2. Fill in the column "
            f"'{stated.name}', or leave it blank and give a Vs30."
        )
    if is_blank.any():
        log.warning(f"The {stated.name} class of {is_blank.sum():,} records is taken from Vs30.")
    return classes.astype(int)
