"""What an engineer takes from the hazard at one site."""

from dataclasses import dataclass, replace

import pandas as pd

from oq_nwindia.design.amplification import Amplification
from oq_nwindia.design.spectra import SpectrumOptions, design_spectra, implied_zone, soil_type_of
from oq_nwindia.engine.results import Results
from oq_nwindia.measures import period

DESIGN_RETURN_PERIOD = 2475


def uniform_hazard(results: Results, return_period: int) -> pd.Series:
    """Return the first site's accelerations by period, with PGA at zero."""
    return pd.Series({period(m): results.value(m, return_period)[0] for m in results.measures})


@dataclass(frozen=True)
class SiteDesign:
    """Hazard on rock and, if the site has a Vs30, on its own ground with the site factors."""

    rock: Results
    options: SpectrumOptions  # of the table on rock
    is_soil_type_given: bool = False
    soil: Results | None = None
    factors: Amplification | None = None
    pga1100: float | None = None

    @property
    def main(self) -> Results:
        """The engine's results on the site's own ground."""
        return self.soil or self.rock

    @property
    def ground_options(self) -> SpectrumOptions:
        """The options on the site's own ground, whose Vs30 gives any missing soil type."""
        if self.is_soil_type_given:
            return self.options
        return replace(self.options, soil_type=soil_type_of(self.main.sites.vs30[0]))

    @property
    def zone(self) -> str:
        """The IS 1893 zone that the PGA on rock implies."""
        return implied_zone(self.rock.value("PGA", DESIGN_RETURN_PERIOD)[0])

    @property
    def spectra(self) -> pd.DataFrame:
        """Uniform hazard spectra: return_period, period, rock and, on soil, hybrid and direct."""
        frames = {}
        for years in self.rock.return_periods:
            frame = pd.DataFrame({"rock": uniform_hazard(self.rock, years)})
            if self.soil and self.factors:
                frame["hybrid"] = frame.rock * self.factors.af
                frame["direct"] = uniform_hazard(self.soil, years)
            frames[years] = frame
        return pd.concat(frames, names=["return_period", "period"]).reset_index()

    def design_table(self, options: SpectrumOptions) -> pd.DataFrame:
        """Return the 2475-year spectrum on rock beside the design spectra that it anchors."""
        rock = uniform_hazard(self.rock, DESIGN_RETURN_PERIOD)
        spectra = design_spectra(rock[0.0], rock[0.2], rock[1.0], options)
        computed = rock.reindex(options.periods).to_numpy()
        return pd.DataFrame({"period": options.periods, "rock": computed, **spectra})
