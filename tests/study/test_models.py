import numpy as np
import pytest

from oq_nwindia import load_study
from oq_nwindia.study.models import load_model, predict
from oq_nwindia.study.sites import make_sites

RUPTURE = {"mag": 7, "rake": 90, "dip": 30, "width": 20, "ztor": 5, "hypo_depth": 15}
DISTANCES = {"rrup": 21, "rjb": 20, "rx": -20, "ry0": 0, "repi": 30, "rhypo": 34}
TREE = load_study("himalaya-tibet").ground_motion["himalaya-pamir"].models


@pytest.mark.parametrize("model", TREE, ids=lambda model: model.name)
def test_a_sites_own_columns_give_the_engines_motions(model):
    """Our sites hold flags as whole numbers, where some models need masks."""
    from openquake.hazardlib.contexts import simple_cmaker

    sites = make_sites(["a", "b"], [85, 86], 27, [400, 900], [np.nan, np.nan])
    given = sites.columns() | {"vs30measured": np.array([1, 0])} | RUPTURE | DISTANCES
    instance, measures = load_model(model), ["PGA", "SA(1.0)"]
    maker = simple_cmaker([instance], measures)
    context = maker.new_ctx(2)
    for name in given.keys() & set(context.dtype.names):
        context[name] = given[name]
    mean, sigma, _, _ = maker.get_mean_stds([context])[:, 0]
    assert np.array(predict(instance, measures, given)) == pytest.approx(
        np.array([mean, sigma]), 1e-5
    )
