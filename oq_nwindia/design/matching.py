"""Changing accelerograms so that their response spectra follow a target.

Each record's Fourier amplitudes are scaled by the ratio of the target to its spectrum, again and
again. Its phases stay, and with them when it shakes and for how long.
"""

import numpy as np
import scipy  # which loads its slow `signal` only on use
from scipy.fft import irfft, next_fast_len, rfft, rfftfreq
from scipy.ndimage import gaussian_filter1d

from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.measures import integrated
from oq_nwindia.records.oscillator import response_spectrum

MATCHED_PERIODS = np.geomspace(0.03, 5, 200)
_MOST_ROUNDS = 60
_CLOSE = 0.07  # ln of the worst misfit at which a record is done
_SMOOTH_ROUNDS = 4  # these set the broad shape, with a filter that is short in time
_PAD = 6.0  # s at either end, for the long periods to rise and fall in
_LOW_CUT = 0.08  # Hz


def target_at(periods: FloatArray, known: FloatArray, values: FloatArray) -> FloatArray:
    """Return a spectrum at other periods, straight between its values on logarithmic axes."""
    return np.exp(np.interp(np.log(periods), np.log(known), np.log(values)))


def matched(motions: FloatArray, step: float, target: FloatArray) -> FloatArray:
    """Return records, by row, that follow a 5 % spectrum at MATCHED_PERIODS and end at rest."""
    pad = round(_PAD / step)
    motions = np.pad(motions, ((0, 0), (pad, pad)))
    count = motions.shape[1]
    size = next_fast_len(count + 4 * pad)
    hertz = np.maximum(rfftfreq(size, step), 1e-6)
    twice = -((2 * np.pi * np.maximum(hertz, hertz[1])) ** 2)  # differentiates twice
    window = scipy.signal.windows.tukey(count, 2 * pad / count)
    best, least = motions, np.full(len(motions), np.inf)
    for number in range(_MOST_ROUNDS + 1):
        misfit = np.log(target / response_spectrum(motions, step, MATCHED_PERIODS))
        worst = np.abs(misfit).max(axis=1)
        if number:  # a round can overshoot, so each record keeps its best
            best, least = (
                np.where((worst < least)[:, None], motions, best),
                np.minimum(worst, least),
            )
        if least.max() < _CLOSE:
            break
        if number < _SMOOTH_ROUNDS:
            misfit = gaussian_filter1d(misfit, 8, mode="nearest")
        gains = np.exp([np.interp(-np.log(hertz), np.log(MATCHED_PERIODS), row) for row in misfit])
        if not number:
            gains /= np.sqrt(1 + (_LOW_CUT / hertz) ** 8)
        # The ends are tapered in displacement, since a taper of acceleration would make it drift.
        displacement = irfft(rfft(motions, size) * gains / twice, size)[:, :count] * window
        motions = at_rest(irfft(rfft(displacement, size) * twice, size)[:, :count], step)
    return best


def at_rest(motions: FloatArray, step: float) -> FloatArray:
    """Return records less the two slow waves that leave no final velocity or displacement."""
    phase = np.linspace(0, np.pi, motions.shape[-1])
    waves = np.sin(phase) ** 2 * np.array([np.ones_like(phase), np.cos(phase)])

    def ends(series: FloatArray) -> FloatArray:
        speed = integrated(series, step)
        return np.column_stack([speed[:, -1], integrated(speed, step)[:, -1]])

    return motions - ends(motions) @ np.linalg.inv(ends(waves)) @ waves
