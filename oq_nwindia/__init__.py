"""Seismic hazard of northwest India with the OpenQuake engine.

The names in `__all__` are the public interface. Each loads its module on first use.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # for editors and type checkers, which do not follow __getattr__
    from oq_nwindia.catalogue.merge import Tolerance as Tolerance
    from oq_nwindia.catalogue.prepare import prepare_catalogue as prepare_catalogue
    from oq_nwindia.catalogue.read import read_catalogue as read_catalogue
    from oq_nwindia.catalogue.tables import ReadOptions as ReadOptions
    from oq_nwindia.design.amplification import amplification as amplification
    from oq_nwindia.design.spectra import asce_spectrum as asce_spectrum
    from oq_nwindia.design.spectra import bis_spectrum as bis_spectrum
    from oq_nwindia.design.spectra import proposed_spectrum as proposed_spectrum
    from oq_nwindia.errors import EngineError as EngineError
    from oq_nwindia.errors import InputError as InputError
    from oq_nwindia.records.oscillator import response_spectrum as response_spectrum
    from oq_nwindia.records.read import read_accelerograms as read_accelerograms
    from oq_nwindia.simulation.motions import simulate_motions as simulate_motions
    from oq_nwindia.study.read import load_study as load_study
    from oq_nwindia.workflows.fitting import fit_ground_motion as fit_ground_motion
    from oq_nwindia.workflows.hazard import build_job as build_job
    from oq_nwindia.workflows.hazard import run_study as run_study
    from oq_nwindia.workflows.run_folder import read_results as read_results

__version__ = "1.1.0"

_HOMES = {
    "EngineError": "errors",
    "InputError": "errors",
    "ReadOptions": "catalogue.tables",
    "Tolerance": "catalogue.merge",
    "amplification": "design.amplification",
    "asce_spectrum": "design.spectra",
    "bis_spectrum": "design.spectra",
    "build_job": "workflows.hazard",
    "fit_ground_motion": "workflows.fitting",
    "load_study": "study.read",
    "prepare_catalogue": "catalogue.prepare",
    "proposed_spectrum": "design.spectra",
    "read_accelerograms": "records.read",
    "read_catalogue": "catalogue.read",
    "read_results": "workflows.run_folder",
    "response_spectrum": "records.oscillator",
    "run_study": "workflows.hazard",
    "simulate_motions": "simulation.motions",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
