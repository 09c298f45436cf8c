import pytest
from helpers import WIDE, box, contents, engine_results, fault_study, line, write_layer

from oq_nwindia import load_study, run_study
from oq_nwindia.job import parts
from oq_nwindia.workflows import resuming

TREE = """
ground_motion.crust.models = ["AbrahamsonSilva2008", "ChiouYoungs2008"]
ground_motion.east = {models = ["BooreAtkinson2008", "ChiouYoungs2008"], zones = ["east"]}
source_models = [
    {name = "zones", weight = 0.6, sources = {kind = "zones", distribution = "uniform", cell_size = 0.5}},
    {name = "faults", weight = 0.4},
]
"""


def test_an_interrupted_map_resumes_and_gives_the_values_of_the_whole_job(
    tmp_path, monkeypatch, caplog
):
    """Each pair of sites is out of reach of the other's zone and fault."""
    zones = write_layer(
        tmp_path / "z.geojson",
        (box(70, 30, 72, 32), WIDE | {"zone": "west", "mmax": 7}),
        (box(80, 30, 82, 32), WIDE | {"zone": "east", "mmax": 7}),
    )
    fault = {"rake": 90, "dip": 40, "rates": "6:0.02 7.4:0.003"}
    faults = [(line((x, 31), (x + 0.4, 31.1), (x + 0.8, 31)), fault) for x in (70.5, 80.5)]
    sites = {"a": (81, 31), "b": (71, 31.2), "c": (81.3, 30.7), "d": (70.8, 30.9)}
    fault_study(tmp_path, *faults, sites=sites, more=f'sources.zones = "{zones.name}"' + TREE)
    study, out = load_study(tmp_path / "study.toml"), tmp_path / "out"
    [whole] = engine_results(tmp_path, [study])

    monkeypatch.setattr(parts, "SITES_IN_A_PART", 2)
    compute, started = resuming.engine_files, []

    def interrupted_in_the_second(*arguments):
        started.append(len(arguments[0][0].branches[1].written.faults))
        if len(started) == 2:
            raise KeyboardInterrupt
        return compute(*arguments)

    monkeypatch.setattr(resuming, "engine_files", interrupted_in_the_second)
    with pytest.raises(KeyboardInterrupt):
        run_study(study, out)
    assert {name.split("/")[0] for name in contents(out)} == {resuming.FINISHED_PARTS}
    caplog.set_level("INFO", "oq_nwindia")
    results = run_study(study, out).results
    assert len(started) == 3 and "Part 1 of 2 was finished by an earlier run" in caplog.text
    assert not (out / resuming.FINISHED_PARTS).exists()
    assert results.sites.site.tolist() == list(sites)
    assert results.curves["PGA"].rates == pytest.approx(
        whole.curves["PGA"].rates, rel=1e-3, abs=2e-7
    )
    for ours, theirs in zip(results.alternatives, whole.alternatives, strict=True):
        assert (ours.node, ours.choice) == (theirs.node, theirs.choice)
        assert ours.curves["PGA"].value_at(475) == pytest.approx(
            theirs.curves["PGA"].value_at(475), rel=1e-3
        )
    low = results.fractiles[0.16]["PGA"].value_at(475)
    assert low == pytest.approx(whole.fractiles[0.16]["PGA"].value_at(475), rel=1e-3)
