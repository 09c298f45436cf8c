"""What `gmpe fit` is asked for, and the form of model that this means."""

from collections.abc import Sequence
from dataclasses import dataclass

from oq_nwindia.errors import InputError
from oq_nwindia.ground_motion.candidates import parse_models
from oq_nwindia.ground_motion.fitting.form import Form
from oq_nwindia.ground_motion.fitting.gupta_trifunac import GuptaTrifunac
from oq_nwindia.ground_motion.fitting.linear import Adjustment, Bajaj
from oq_nwindia.ground_motion.fitting.stress_drop import parse_medium
from oq_nwindia.ground_motion.records import Records
from oq_nwindia.study.tree import Model

_OPTIONS = {
    "adjust": ("model", "within_range", "bootstrap", "seed"),
    "bajaj": ("bootstrap", "seed"),
    "gupta-trifunac": ("terms", "percentile_step", "medium"),
}
_NEEDS = {
    "adjust": ("mag", "hypo_depth", "vs30", "repi"),
    "bajaj": ("mag", "rhypo"),
    "gupta-trifunac": ("mag", "hypo_depth", "repi"),
}
_RESAMPLES, _LEAST_RESAMPLES = 1000, 100


@dataclass(frozen=True)
class FitRequest:
    """The options of a fit. None is an option's default; one that the form lacks is refused."""

    form: str = "adjust"
    model: str | None = None
    within_range: bool | None = None
    measures: Sequence[str] = ()
    bootstrap: int | None = None
    seed: int | None = None
    terms: str | None = None
    percentile_step: int | None = None
    medium: str | None = None

    def __post_init__(self) -> None:
        if self.form not in _OPTIONS:
            raise InputError(f"--form: '{self.form}' is none of {', '.join(_OPTIONS)}.")
        for form, names in _OPTIONS.items():
            for name in names:
                if getattr(self, name) is not None and name not in _OPTIONS[self.form]:
                    raise InputError(
                        f"--{name.replace('_', '-')}: goes with --form {form}, not {self.form}. "
                        "Drop it, or change the form."
                    )
        if 0 < self.resamples < _LEAST_RESAMPLES:
            raise InputError(f"--bootstrap: give at least {_LEAST_RESAMPLES}, or 0 for none.")
        if self.seed is not None and not self.resamples:
            raise InputError("--seed: nothing is drawn with --bootstrap 0. Drop one of the two.")
        if self.medium is not None:
            parse_medium(self.medium)

    @property
    def resamples(self) -> int:
        """The number of bootstrap resamples."""
        return _RESAMPLES if self.bootstrap is None else self.bootstrap

    @property
    def needs(self) -> tuple[str, ...]:
        """The predictors without which a record is skipped."""
        return _NEEDS[self.form]

    def form_of(self, records: Records) -> Form:
        """Return the form, set up for some records."""
        if self.form == "adjust":
            return Adjustment(records, self._base(), self.seed or 0, bool(self.within_range))
        if self.form == "bajaj":
            return Bajaj(records, self.seed or 0)
        return GuptaTrifunac(records, self.terms == "all", self.percentile_step or 3)

    def _base(self) -> Model:
        base, *others = parse_models([self.model or "AbrahamsonSilva2008"])
        if others:
            raise InputError("--model: name one model to adjust. `gmpe rank` shows which is best.")
        return base
