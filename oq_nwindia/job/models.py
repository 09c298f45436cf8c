"""A study's ground-motion models as a job has them, and what they need of its sites."""

from collections.abc import Iterator, Sequence

from oq_nwindia.errors import InputError, log, some
from oq_nwindia.files.unused import Unused
from oq_nwindia.study.models import listed_facts, model_facts
from oq_nwindia.study.settings import SiteSettings, Study
from oq_nwindia.study.site_parameters import Needs
from oq_nwindia.study.sites import Sites
from oq_nwindia.study.tree import Model


def site_needs(study: Study, regions: Sequence[str]) -> Needs:
    """Return the site parameters that the models of some regions take."""
    models = [model for region in regions for model in study.ground_motion[region].models]
    return {name: model.name for model in models for name in model_facts(model).site_parameters}


def unused_ground(study: Study, regions: Sequence[str], sites: Sites) -> Iterator[Unused]:
    """Yield the models that give the same motion whatever Vs30 their results are labelled with."""
    is_usual_rock = (sites.vs30 == SiteSettings.defaults("vs30")[0]).all()
    for model in (model for region in regions for model in study.ground_motion[region].models):
        is_for_rock = model.name in listed_facts() and not model.arguments
        if "vs30" not in model_facts(model).site_parameters and not (is_usual_rock and is_for_rock):
            reason = "the model has no site term in Vs30, so its values are not for the Vs30 shown"
            yield Unused("site parameter", f"Vs30 in {model.label}", reason)


def engine_models(region: str, study: Study, is_crustal: bool) -> list[Model]:
    """Return a region's models as the engine is to see them."""
    models = list(study.ground_motion[region].models)
    for model in models:
        facts = model_facts(model)
        if lacking := [name for name in study.hazard.measures if not facts.offers(name)]:
            raise InputError(
                f"ground_motion.{region}: {model.name} lacks {some(lacking)}; it has "
                f"{facts.offer}. Change hazard.measures or the model."
            )
    if study.hazard.portable:
        models = [_stock(model) for model in models]
    if is_crustal and study.branches()[0].sources.geometry == "fixed-hanging-wall":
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
    return Model(name=facts.stock_class, weight=model.weight)
