"""The peaks, spectra and durations of a component, and of a pair of horizontals."""

import math
from dataclasses import dataclass

import numpy as np

from oq_nwindia.geometry import FloatArray
from oq_nwindia.records import measures
from oq_nwindia.records.channel import Channel
from oq_nwindia.records.oscillator import displacement, refined
from oq_nwindia.records.processing import drifts

GEOMETRIC_MEAN, ROTD50 = "geometric_mean", "rotd50"
_DAMPING = 0.05
_ANGLES = np.radians(np.arange(180))
_AXES = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_LOPSIDED = 0.15  # the mean of a filtered displacement, as a share of its peak
_STILL_GROWING = 1.1  # how far displacement in a record's last tenth may pass all before it


@dataclass(frozen=True, eq=False)
class Intensity:
    """What is measured of one component. Whatever cannot be trusted is NaN."""

    component: str
    spectrum: FloatArray  # g; the first period is 0
    pgv: float  # cm/s
    pgd: float  # cm
    usable_period: float  # s
    arias: float = math.nan  # m/s
    duration: float = math.nan  # s
    absolute: FloatArray | None = None  # the spectrum of absolute acceleration, in g


def integrals(channel: Channel) -> tuple[FloatArray, FloatArray]:
    """Return velocity in cm/s and displacement in cm: the provider's, or else from rest."""
    if channel.velocities is not None and channel.displacements is not None:
        return channel.velocities, channel.displacements
    velocities = measures.velocity(channel.accelerations, channel.step)
    return velocities, measures.integrated(velocities, channel.step)


def of_channel(channel: Channel, periods: FloatArray) -> Intensity:
    """Return the measures of one component."""
    pseudo, absolute = np.full((2, len(periods)), np.nan)
    pseudo[0] = absolute[0] = channel.peak
    for index in _usable(periods, channel.usable_period):
        response, step = _response(channel.accelerations, channel.step, periods[index])
        viscous = _DAMPING * periods[index] / math.pi * np.gradient(response, step)
        pseudo[index], absolute[index] = _peak(response), _peak(response + viscous)
    velocities, displacements = integrals(channel)
    is_adrift = drifts(velocities)
    runs_away = is_adrift or _runs_away(displacements, bool(channel.high_pass))
    return Intensity(
        channel.component,
        pseudo,
        math.nan if is_adrift else _peak(velocities),
        math.nan if runs_away else _peak(displacements),
        channel.usable_period,
        float(measures.arias_intensity(channel.accelerations, channel.step)),
        float(measures.significant_duration(channel.accelerations, channel.step)),
        absolute,
    )


def geometric_mean(first: Intensity, second: Intensity) -> Intensity:
    """Return the geometric mean of two components as they were recorded."""
    return Intensity(
        GEOMETRIC_MEAN,
        np.sqrt(first.spectrum * second.spectrum),
        math.sqrt(first.pgv * second.pgv),
        math.sqrt(first.pgd * second.pgd),
        min(first.usable_period, second.usable_period),
        math.sqrt(first.arias * second.arias),
        math.sqrt(first.duration * second.duration),
    )


def rotd50(pair: tuple[Channel, Channel], periods: FloatArray, mean: Intensity) -> Intensity | None:
    """Return the median over directions, blank where `mean` is; None if times cannot be matched."""
    first, second = pair
    lag = (second.start - first.start).total_seconds() if first.start and second.start else 0
    shift = round(lag / first.step)
    shortest = min(len(channel.accelerations) for channel in pair)
    if not math.isclose(first.step, second.step, rel_tol=1e-5) or abs(shift) > shortest / 2:
        return None
    motion = _aligned(first.accelerations, second.accelerations, shift)
    spectrum = np.full(len(periods), np.nan)
    spectrum[0] = _median_peak(motion)
    for index in _usable(periods, mean.usable_period):
        spectrum[index] = _median_peak(_response(motion, first.step, periods[index])[0])
    pgv, pgd = (
        _median_peak(_aligned(one, other, shift))
        for one, other in zip(integrals(first), integrals(second), strict=True)
    )
    return Intensity(
        ROTD50,
        spectrum,
        math.nan if math.isnan(mean.pgv) else pgv,
        math.nan if math.isnan(mean.pgd) else pgd,
        mean.usable_period,
    )


def _runs_away(displacements: FloatArray, is_filtered: bool) -> bool:
    """The ground may keep an offset, but not through a high-pass filter."""
    if is_filtered:
        return bool(abs(displacements.mean()) > _LOPSIDED * _peak(displacements))
    before, end = np.split(displacements, [len(displacements) * 9 // 10])
    return _peak(end) > _STILL_GROWING * _peak(before)


def _usable(periods: FloatArray, longest: float) -> list[int]:
    return np.flatnonzero((periods > 0) & (periods <= longest * (1 + 1e-9))).tolist()


def _peak(series: FloatArray) -> float:
    return float(np.abs(series).max())


def _response(motion: FloatArray, step: float, period: float) -> tuple[FloatArray, float]:
    """Return an oscillator's pseudo-acceleration through time, and its step."""
    motion, step = refined(motion, step, period)
    return displacement(motion, step, period, _DAMPING) * (2 * math.pi / period) ** 2, step


def _aligned(first: FloatArray, second: FloatArray, shift: int) -> FloatArray:
    """Return two rows on one clock, where the second starts `shift` samples later."""
    rows = np.pad(first, (max(-shift, 0), 0)), np.pad(second, (max(shift, 0), 0))
    length = max(map(len, rows))
    return np.array([np.pad(row, (0, length - len(row))) for row in rows])


def _median_peak(pair: FloatArray) -> float:
    """No point nearer the origin than the least peak of a few extreme points can be a peak."""
    extremes = pair[:, np.abs(_AXES[::30] @ pair).argmax(axis=1)]
    least = np.abs(_AXES @ extremes).max(axis=1).min()
    far = pair[:, np.hypot(*pair) >= least * (1 - 1e-9)]
    peaks = [np.abs(axes @ far).max(axis=1) for axes in np.split(_AXES, 18)]
    return float(np.median(peaks))
