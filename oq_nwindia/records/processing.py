"""The baseline and filter of uncorrected records, and the signs that a record needs them."""

import math
from dataclasses import replace

import numpy as np
from scipy.signal import butter, detrend, sosfiltfilt
from scipy.signal.windows import tukey

from oq_nwindia.errors import log
from oq_nwindia.geometry import FloatArray
from oq_nwindia.records.channel import Channel
from oq_nwindia.records.measures import velocity
from oq_nwindia.records.options import HIGH_PASS, AccelerogramOptions

_POLES = 4
_TAPER = 0.5  # seconds at each end; a triggered record may be strong soon after it starts
_PAD = 0.75 * _POLES  # periods of the high-pass corner, at each end
_NOTABLE = 0.05  # a change in the peak
_AT_REST = 0.2  # of the peak velocity


def drifts(velocities: FloatArray) -> bool:
    """Whether the ground is still moving one way through the last tenth of a record."""
    end = velocities[-len(velocities) // 10 :]
    return bool(abs(end.mean()) > _AT_REST * np.abs(velocities).max())


def needs_processing(channel: Channel, process: str) -> bool:
    """Whether a channel is uncorrected, by its file's word or else by its drift."""
    if process != "auto":
        return process == "all"
    if channel.is_corrected is None:
        return drifts(velocity(channel.accelerations, channel.step))
    return not channel.is_corrected


def processed(channel: Channel, options: AccelerogramOptions) -> Channel:
    """Return a channel less its linear trend, tapered, padded and filtered with no phase shift.

    The pads stay, since the filter spreads the motion into them.
    """
    high_pass, rate = options.high_pass or HIGH_PASS, 1 / channel.step
    if (highest := options.low_pass or high_pass) >= rate / 2:
        raise ValueError(
            f"{rate:g} samples a second cannot be filtered at {highest:g} Hz; lower it"
        )
    count, pad = len(channel.accelerations), math.ceil(_PAD / high_pass * rate)
    taper = tukey(count, min(2 * _TAPER * rate / count, 0.1))
    level = detrend(channel.accelerations)
    motion = np.pad(level * taper, pad)
    steps = ["linear baseline"]
    for kind, corner in (("high", high_pass), ("low", options.low_pass)):
        if corner:
            sections = butter(_POLES, corner, kind, fs=rate, output="sos")
            motion = sosfiltfilt(sections, motion, padtype=None)
            steps.append(f"{kind}-pass {corner:g} Hz")
    before, after = np.abs(level).max(), np.abs(motion).max()
    if abs(after - before) > _NOTABLE * before:
        log.warning(
            f"{channel.path}: the taper and filter take the peak of {channel.component} from "
            f"{before:.3g} to {after:.3g} g. Check its plot."
        )
    return replace(
        channel,
        accelerations=motion,
        pad=pad * channel.step,
        high_pass=max(high_pass, channel.high_pass or 0),
        velocities=None,
        displacements=None,
        processing=", ".join(steps),
    )
