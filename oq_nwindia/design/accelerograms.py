"""A site's accelerograms: its controlling earthquake, simulated and matched to its spectrum."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oq_nwindia.design.matching import MATCHED_PERIODS, matched, target_at
from oq_nwindia.errors import InputError, log
from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.measures import arias_intensity, integrated, significant_duration, velocity
from oq_nwindia.records.oscillator import response_spectrum
from oq_nwindia.simulation.motions import simulate_motions

CONTROLLING_MEASURE = "SA(1.0)"  # its earthquake is larger, and so longer, than that of PGA
JUDGED_PERIODS = (0.05, 3.0)
ALLOWED_MISFIT = 0.1
_DEPTH = 15.0  # km
_PGA_PERIOD = 0.01  # s


@dataclass(frozen=True)
class Accelerograms:
    """Synthetic horizontal records in g, by row, with what they stand for."""

    return_period: int
    magnitude: float
    distance: float  # km, to the rupture by the disaggregation
    step: float
    accelerations: FloatArray
    spectra: pd.DataFrame  # by period: target, mean, and each record

    @property
    def names(self) -> list[str]:
        """The records' names, which are those of their files."""
        return record_names(len(self.accelerations))

    @property
    def misfit(self) -> float:
        """The largest relative difference of the mean spectrum from the target."""
        judged = self.spectra.loc[JUDGED_PERIODS[0] : JUDGED_PERIODS[1]]
        return float((judged["mean"] / judged.target - 1).abs().max())

    def table(self) -> pd.DataFrame:
        """Return each record's peaks in g, cm/s and cm, Arias intensity in m/s, and duration."""
        speed = velocity(self.accelerations, self.step)
        series = {"pga": self.accelerations, "pgv": speed, "pgd": integrated(speed, self.step)}
        return pd.DataFrame(
            {
                "record": self.names,
                **{name: np.abs(values).max(axis=1) for name, values in series.items()},
                "arias_intensity": arias_intensity(self.accelerations, self.step),
                "duration": significant_duration(self.accelerations, self.step),
            }
        )


def record_names(count: int) -> list[str]:
    """Return the names of so many records."""
    return [f"synthetic_{number:02}" for number in range(1, count + 1)]


def _extended(spectrum: pd.Series) -> pd.Series:
    """Return a spectrum over all matched periods, though its models have only some of them."""
    known = spectrum[spectrum.index > 0]
    shortest, longest = known.index[[0, -1]]
    added, rules = {}, []
    if shortest > MATCHED_PERIODS[0]:
        added[_PGA_PERIOD] = spectrum[0]
        rules.append(f"under {shortest:g} s it runs to PGA at {_PGA_PERIOD:g} s")
    if longest < MATCHED_PERIODS[-1]:
        added[MATCHED_PERIODS[-1]] = known[longest] * longest / MATCHED_PERIODS[-1]
        rules.append(
            f"past {longest:g} s it falls as 1 / period, which may overstate displacements"
        )
    if rules:
        log.warning(f"The accelerograms' target is extended by our rule: {'; '.join(rules)}.")
    return pd.Series(known.to_dict() | added).sort_index()


def site_accelerograms(
    spectrum: pd.Series, earthquakes: pd.DataFrame, return_period: int, count: int, seed: int
) -> Accelerograms:
    """Return records of the mean controlling earthquake that follow a spectrum, given by period."""
    own = earthquakes[earthquakes.return_period == return_period].set_index("imt")
    if CONTROLLING_MEASURE not in own.index or spectrum.isna().any():
        raise InputError(f"the spectrum at {return_period} years is not known at every period.")
    spectrum = _extended(spectrum)
    magnitude, distance = own.loc[CONTROLLING_MEASURE, ["mean_magnitude", "mean_distance"]]
    motions = simulate_motions(
        magnitude=round(magnitude, 1),
        distance=math.hypot(distance, _DEPTH),
        depth=_DEPTH,
        count=count,
        seed=seed,
        method="finite",
    )
    known = spectrum.index.to_numpy(), spectrum.to_numpy()
    records = matched(motions.accelerations, motions.step, target_at(MATCHED_PERIODS, *known))
    periods = np.union1d(np.geomspace(0.02, 5, 120).round(4), spectrum.index[1:])
    each = response_spectrum(records, motions.step, periods)
    columns = {"target": target_at(periods, *known), "mean": each.mean(axis=0)}
    spectra = pd.DataFrame(columns | dict(zip(record_names(count), each, strict=True)), periods)
    result = Accelerograms(return_period, magnitude, distance, motions.step, records, spectra)
    if result.misfit > ALLOWED_MISFIT:
        log.warning(
            f"The mean spectrum of the synthetic records is up to {result.misfit:.0%} from its "
            "target. Ask for more records, or another --seed."
        )
    return result
