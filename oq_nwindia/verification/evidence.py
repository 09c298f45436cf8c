"""All that `verify` finds."""

from dataclasses import dataclass

import pandas as pd

from oq_nwindia.verification.checks import Check
from oq_nwindia.verification.table_10 import Reproduction


@dataclass(frozen=True)
class Comparisons:
    """What is reported, and neither passes nor fails."""

    cities: dict[str, pd.DataFrame]  # beside Table 9, by geometry
    sensitivity: pd.DataFrame
    gains: pd.DataFrame
    refit: pd.DataFrame
    table_10: Reproduction  # through the soil speeds
    table_10_all_speeds: Reproduction  # through the five that the paper states


@dataclass(frozen=True)
class Evidence:
    """The checks, the comparisons unless the run was quick, and what was not done."""

    checks: list[Check]
    comparisons: Comparisons | None
    omissions: list[str]
    peer: pd.DataFrame | None = None  # our probabilities beside those of the USGS

    @property
    def passed(self) -> bool:
        """Whether every check that ran passed."""
        return all(check.passed for check in self.checks)

    def check_table(self) -> pd.DataFrame:
        """Return a row for each check."""
        rows = [
            (
                c.name,
                100 * c.difference,
                f"{'over' if c.is_planted else 'within'} {100 * c.limit:g}",
                "pass" if c.passed else "FAIL",
            )
            for c in self.checks
        ]
        return pd.DataFrame(
            rows, columns=["Check", "Largest difference (%)", "Must be (%)", "Result"]
        )
