"""Seismic hazard of northwest India with the OpenQuake engine.

The names in `__all__` are the public interface. Each loads its module on first use.
"""

from importlib import import_module
from typing import Any

__version__ = "1.0.0"

_HOMES = {
    "EngineError": "errors",
    "InputError": "errors",
    "ReadOptions": "catalogue.tables",
    "Tolerance": "catalogue.merge",
    "amplification": "design.amplification",
    "asce_spectrum": "design.spectra",
    "bis_spectrum": "design.spectra",
    "build_job": "workflows.hazard",
    "load_study": "study.read",
    "prepare_catalogue": "catalogue.prepare",
    "proposed_spectrum": "design.spectra",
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
