"""Accelerograms from windowed noise.

The plain method filters each subfault's noise with its own spectrum. Those spectra differ only by
a corner and a distance, so a few shapes span them all. The noise is therefore summed in time, once
for each shape, and a record needs a few Fourier transforms however many subfaults it has.
"""

import numpy as np
from scipy import fft
from scipy.interpolate import make_interp_spline

from oq_nwindia.geometry import FloatArray
from oq_nwindia.simulation.subfaults import STEP, Subfaults

PAD = round(20 / STEP)  # samples before and after the shaking, for the filters' ringing
_TAPER = 0.5 - 0.5 * np.cos(np.linspace(0, np.pi, 3 * PAD // 4))
_TOLERANCE = 1e-3  # of the summed amplitude, at every frequency
_NODES = 64  # frequencies at which the shapes are found


class Synthesiser:
    """All that the records of one earthquake at one site have in common."""

    def __init__(self, subfaults: Subfaults) -> None:
        self._subfaults, samples = subfaults, subfaults.samples
        windows = {n: subfaults.window.shape(n).astype(np.float32) for n in set(samples)}
        self._windows = [windows[count] for count in samples]
        latest = np.max((subfaults.arrivals + subfaults.rise_times) / STEP + samples)
        self.length = int(fft.next_fast_len(int(latest) + 1 + 2 * PAD, real=True))
        frequencies = fft.rfftfreq(self.length, STEP)[1:]
        weights, shapes = _shared_shapes(subfaults, frequencies)
        self._weights = weights.astype(np.float32)[:, :, None]
        filters = shapes * subfaults.medium.site(frequencies) / STEP
        self._filters = np.pad(filters, ((0, 0), (1, 0))).astype(np.float32)

    def record(self, random: np.random.Generator) -> FloatArray:
        """Return one accelerogram in g."""
        subfaults = self._subfaults
        delays = subfaults.arrivals + subfaults.rise_times * random.random(len(self._windows))
        starts = (PAD + delays / STEP).astype(int).tolist()
        sums = np.zeros((len(self._filters), self.length), np.float32)
        for start, window, weights in zip(starts, self._windows, self._weights, strict=True):
            noise = random.standard_normal(window.size, np.float32)
            noise *= window
            # By Parseval's theorem this gives the noise's spectrum a mean square of 1.
            sums[:, start : start + noise.size] += weights / np.sqrt(noise @ noise) * noise
        spectrum = (fft.rfft(sums) * self._filters).sum(axis=0)
        return at_rest(fft.irfft(spectrum.astype(complex), self.length))


def _shared_shapes(subfaults: Subfaults, frequencies: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Return weights and shapes whose matrix product is the subfaults' spectra."""
    nodes = np.geomspace(frequencies[0], frequencies[-1], _NODES)
    spectra = np.maximum(subfaults.spectra(nodes), 1e-100)  # far away, high frequencies underflow
    total = np.linalg.norm(spectra, axis=0)
    weights, sizes, shapes = np.linalg.svd(spectra / total, full_matrices=False)
    shapes = sizes[:, None] * shapes
    error_without = np.sqrt(np.cumsum(shapes[::-1] ** 2, axis=0)[::-1].max(axis=1))
    needed = error_without > _TOLERANCE
    rows = np.vstack([np.log(total), shapes[needed]])
    fine = make_interp_spline(np.log(nodes), rows, axis=1)(np.log(frequencies))
    return weights[:, needed], np.exp(fine[0]) * fine[1:]


def at_rest(motion: FloatArray) -> FloatArray:
    """Taper the displacement within the pads, so that the record integrates without drift."""
    velocity = np.cumsum(motion)
    displacement = np.cumsum(velocity - velocity.mean())
    displacement -= displacement.mean()
    displacement[: _TAPER.size] *= _TAPER
    displacement[-_TAPER.size :] *= _TAPER[::-1]
    return np.diff(displacement, 2, prepend=[0, 0])
