"""A study's ground-motion models as a job has them, and what they need of its sites."""

from collections.abc import Iterator, Sequence

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.unused import Unused
from oq_nwindia.study.models import listed_facts, model_facts
from oq_nwindia.study.regions import Regions
from oq_nwindia.study.settings import SiteSettings
from oq_nwindia.study.site_parameters import Needs
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.tree import Model, TreeModel


class LackingMeasures(InputError):
    """A model does not give some of a study's measures."""

    def __init__(self, message: str, model: str = "", measures: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.model, self.measures = model, measures


def site_needs(regions: Regions, names: Sequence[str]) -> Needs:
    """Return the site parameters that the models of some regions take."""
    models = [model for name in names for model in regions[name].models]
    return {name: model.name for model in models for name in model_facts(model).site_parameters}


def unused_ground(regions: Regions, names: Sequence[str], sites: Sites) -> Iterator[Unused]:
    """Yield the models that give the same motion whatever Vs30 their results are labelled with."""
    is_usual_rock = (sites.vs30 == SiteSettings.defaults("vs30")[0]).all()
    for model in (model for name in names for model in regions[name].models):
        is_for_rock = model.name in listed_facts() and not model.arguments
        if "vs30" not in model_facts(model).site_parameters and not (is_usual_rock and is_for_rock):
            reason = "the model has no site term in Vs30, so its values are not for the Vs30 shown"
            yield Unused("site parameter", f"Vs30 in {model.label}", reason)


def engine_models(region: str, regions: Regions, is_crustal: bool) -> list[Model]:
    """Return a region's models as the engine is to see them."""
    study, models = regions.study, list(regions[region].models)
    for model in models:
        facts = model_facts(model)
        own = model.measure_weights if isinstance(model, TreeModel) else {}
        needed = [name for name in study.hazard.measures if own.get(name, 1) > 0]
        if lacking := [name for name in needed if not facts.offers(name)]:
            raise LackingMeasures(
                f"{regions.place(region)}: {model.name} lacks {some(lacking)}; it has "
                f"{facts.offer}. Change hazard.measures or the model.",
                model.name,
                lacking,
            )
    if study.hazard.portable:
        models = [_stock(model) for model in models]
    is_fixed = study.branches()[0].sources.geometry == "fixed-hanging-wall"
    if is_crustal and is_fixed and not study.has_imports:
        if study.hazard.portable:
            raise InputError(
                "--portable: fixed-hanging-wall needs our plugin. Drop one of the two."
            )
        return [
            Model(
                name="FixedHangingWall",
                weight=m.weight,
                arguments={"gmpe_name": m.name, **m.arguments},
            )
            for m in models
        ]
    return models


def _stock(model: Model) -> Model:
    facts = model_facts(model)
    if not facts.is_plugin:
        return model
    if not facts.stock_class or model.arguments.keys() - {"coefficients"}:
        raise InputError(
            f"--portable: the engine has nothing to stand in for {model.label}. "
            "Drop --portable, or choose another model."
        )
    log.warning(
        f"Portable job: {facts.stock_class} stands in for {model.name}. Its coefficients differ "
        "on soil and at 5 s."
    )
    return model.model_copy(update={"name": facts.stock_class, "arguments": {}})
