"""Hazard summed directly in numpy, as a check on the source builders, job writer and engine.

Only `cells` takes anything from the main path but the ground-motion classes, as a test enforces.
The readers here know just the plain forms of the files that `verify` runs, and make no maps.
"""

from oq_nwindia.verification.independent.cells import hazard_sum

__all__ = ["hazard_sum"]
