"""The two forms that are fitted by mixed effects: an adjustment, and Bajaj and Anbazhagan's."""

from collections.abc import Sequence

import numpy as np

from oq_nwindia.errors import InputError
from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.ground_motion.fitting.bootstrap import intervals
from oq_nwindia.ground_motion.fitting.form import Prediction, Row, Solution, event_numbers, extent
from oq_nwindia.ground_motion.fitting.mixed import MixedModel
from oq_nwindia.ground_motion.fitting.sufficiency import (
    CannotFix,
    check_distances,
    check_events,
    check_magnitudes,
    check_rank,
)
from oq_nwindia.ground_motion.records import PREDICTORS, Records, in_range
from oq_nwindia.study.fitted_table import CLASSES, PLAIN_CELL
from oq_nwindia.study.models import load_model, model_facts, predict
from oq_nwindia.study.tree import Model

_NEAREST = 1.0  # km, as in the class
_LEAST_SCATTER = 1e-5


def bajaj_design(mag: FloatArray, rhypo: FloatArray) -> FloatArray:
    """Return what a1 to a7 multiply in Eq. 12, with am split into a5 and a6."""
    distance = np.maximum(rhypo, _NEAREST)
    spreading = np.log(distance)
    is_a5 = (mag < 6) & (distance < 300)
    cross = (mag - 6) * spreading
    magnitude_terms = [np.ones_like(mag), mag - 6, (9 - mag) ** 2]
    return np.column_stack([*magnitude_terms, spreading, cross * is_a5, cross * ~is_a5, distance])


class _Linear:
    """Ln of a motion is an offset, a sum of terms, its earthquake's term and a residual."""

    names: Sequence[str]
    design: FloatArray

    def __init__(self, records: Records, existing: Model, distance: str, seed: int) -> None:
        self.records, self.distance, self.seed = records, distance, seed
        self.existing, self.reference_name = existing, existing.label
        self.events = event_numbers(records.predictors)
        self.mag = records.predictors.mag.to_numpy(float)
        self.km = records.predictors[distance].to_numpy(float)
        component = records.predictors.reindex(columns=["component"]).component
        self.is_vertical = (component == "vertical").to_numpy()
        self._references: dict[str, Prediction] = {}

    def reference(self, measure: str) -> Prediction | None:
        """Return the prediction of the existing model, if it has the measure."""
        if not self._references:  # all measures in one pass
            facts, table = model_facts(self.existing), self.records.predictors
            measures = [name for name in self.records.motions if facts.offers(name)]
            instance = load_model(self.existing)
            needs = {"mag", *instance.requires()} & {*PREDICTORS, "backarc"} & set(table)
            means, sigmas = predict(instance, measures, {n: table[n].to_numpy() for n in needs})
            self._references = dict(zip(measures, map(Prediction, means, sigmas), strict=True))
        return self._references.get(measure)

    def _solution(
        self, measure: str, offset: FloatArray | float, chosen: BoolArray, resamples: int
    ) -> Solution:
        check_rank(self.design[chosen], self.names)
        observed = (np.log(self.records.motions[measure].to_numpy()) - offset)[chosen]
        model = MixedModel(self.design[chosen], self.events[chosen])
        fit = model.fit(observed)
        if fit.phi[0] < _LEAST_SCATTER:
            raise CannotFix("the form passes through every record, which leaves no φ. Add records")
        values = [*fit.coefficients[0], fit.tau[0], fit.phi[0]]
        estimates = dict(zip([*self.names, "tau", "phi"], map(float, values), strict=True))
        limits: list[Row] = []
        if resamples:
            lows, highs = intervals(model, observed, resamples, np.random.default_rng(self.seed))
            limits = [
                {"imt": measure, "coefficient": name, "value": value, "low": low, "high": high}
                for (name, value), low, high in zip(estimates.items(), lows, highs, strict=True)
            ]
        data = extent(self.events[chosen], self.mag[chosen], self.km[chosen])
        mean = offset + self._design_within(data) @ fit.coefficients[0]
        sigma = np.full(len(mean), np.hypot(fit.tau[0], fit.phi[0]))
        row: Row = {"imt": measure, **estimates, **data, **self._other_columns()}
        cautions = self._cautions(measure, estimates, chosen)
        return Solution([row], Prediction(mean, sigma), chosen, limits, cautions=cautions)

    def _design_within(self, data: Row) -> FloatArray:
        """Return the design as the class will have it, once fitted to data of some extent."""
        return self.design

    def _other_columns(self) -> Row:
        return {}

    def _cautions(self, measure: str, c: dict[str, float], chosen: BoolArray) -> list[str]:
        raise NotImplementedError


class Adjustment(_Linear):
    """A correction of an existing model in level (c0) and in attenuation (c1)."""

    names = ("c0", "c1")

    def __init__(
        self, records: Records, base: Model, seed: int = 0, within_range: bool = False
    ) -> None:
        from gsim_plugins.fitted import attenuation_term, own_distance

        words = [
            f"{name}={str(value).lower() if isinstance(value, bool) else value}"
            for name, value in sorted(base.arguments.items())
        ]
        if base.name in CLASSES.values() or any(
            " " in word or not PLAIN_CELL.fullmatch(word) for word in words
        ):
            raise InputError(
                f"--model: {base.label} cannot be written into a table. Adjust a published model "
                "whose arguments are numbers or single words."
            )
        instance = load_model(base)
        super().__init__(records, base, own_distance(instance), seed)
        self._is_for_vertical = "VERTICAL" in str(instance.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT)
        self._arguments, self._term = " ".join(words), attenuation_term
        self._facts = model_facts(base)
        self._is_outside = ~in_range(base, records.predictors)
        self._is_dropped = self._is_outside & within_range
        self.design = self._design_within({"min_distance": 0, "max_distance": np.inf})

    def offers(self, measure: str) -> bool:
        """Whether the base model has a measure."""
        return self._facts.offers(measure)

    def usable(self, measure: str) -> BoolArray:
        """Mark the records that the base model predicts, of its own component."""
        is_predicted = np.isfinite(self._base(measure).mean + self.km) & ~self._is_dropped
        return np.asarray(is_predicted & (self.is_vertical == self._is_for_vertical))

    def solve(self, measure: str, chosen: BoolArray, resamples: int = 0) -> Solution:
        """Fit the residuals of the base model."""
        check_events(self.events[chosen], 3)
        check_distances(self.km[chosen], "the attenuation c1")
        return self._solution(measure, self._base(measure).mean, chosen, resamples)

    def _base(self, measure: str) -> Prediction:
        self.reference(measure)
        return self._references[measure]

    def _design_within(self, data: Row) -> FloatArray:
        held = np.clip(self.km, float(data["min_distance"]), float(data["max_distance"]))
        return np.column_stack([np.ones_like(held), self._term(held)])

    def _other_columns(self) -> Row:
        return {"base": self.existing.name, "base_arguments": self._arguments}

    def _cautions(self, measure: str, c: dict[str, float], chosen: BoolArray) -> list[str]:
        cautions = []
        if np.hypot(c["tau"], c["phi"]) < 0.9 * self._base(measure).sigma[chosen].mean():
            cautions.append(
                "The fitted sigma is under the base model's, which lowers hazard; the argument "
                'sigma = "base" keeps the latter'
            )
        if self._is_outside[chosen].any():
            cautions.append(
                f"Records outside the range of {self.reference_name} shape the correction; "
                "--within-range leaves them out"
            )
        if abs(c["c0"]) > np.log(10):
            cautions.append("The correction is over tenfold; check the units")
        return cautions


class Bajaj(_Linear):
    """Eq. 12 of Bajaj and Anbazhagan (2019)."""

    names = ("a1", "a2", "a3", "a4", "a5", "a6", "a7")

    def __init__(self, records: Records, seed: int = 0) -> None:
        super().__init__(records, Model(name="BajajAnbazhagan2019", weight=1), "rhypo", seed)
        self.design = bajaj_design(self.mag, self.km)

    def offers(self, measure: str) -> bool:
        """The form suits any measure."""
        return True

    def usable(self, measure: str) -> BoolArray:
        """Mark the records that are horizontal, and have a magnitude and a distance."""
        return np.isfinite(self.mag + self.km) & ~self.is_vertical

    def solve(self, measure: str, chosen: BoolArray, resamples: int = 0) -> Solution:
        """Fit all seven coefficients."""
        check_events(self.events[chosen], 5)
        check_magnitudes(self.mag[chosen], "a1, a2 and a3", "use --form adjust")
        check_distances(self.km[chosen], "a4 to a7")
        for name, needed in (
            ("a5", "below M 6 and within 300 km"),
            ("a6", "above M 6 or beyond 300 km"),
        ):
            if not self.design[chosen, self.names.index(name)].any():
                raise CannotFix(
                    f"no record is {needed}, which leaves {name} open. Add some, or use "
                    "--form adjust"
                )
        return self._solution(measure, 0.0, chosen, resamples)

    def _cautions(self, measure: str, c: dict[str, float], chosen: BoolArray) -> list[str]:
        mag, km = self.mag[chosen], self.km[chosen]
        magnitudes = np.linspace(mag.min(), mag.max(), 9)
        middle = np.full_like(magnitudes, np.median(km))
        medians = bajaj_design(magnitudes, middle) @ [c[name] for name in self.names]
        cautions = []
        if (np.diff(medians) < 0).any():
            cautions.append("Motion falls with magnitude in a part of the data's range")
        if c["a7"] > 0:
            cautions.append("a7 is positive, so far enough away motion grows with distance")
        return cautions
