"""From files and folders to processed records, with an account of what was left."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from oq_nwindia.errors import InputError, log
from oq_nwindia.files.output import MANIFEST
from oq_nwindia.files.unused import Unused
from oq_nwindia.progress import progress
from oq_nwindia.records.accelerogram import Accelerogram, grouped
from oq_nwindia.records.channel import Channel
from oq_nwindia.records.formats import columns, waveforms
from oq_nwindia.records.formats.detect import read_channels
from oq_nwindia.records.options import AccelerogramOptions
from oq_nwindia.records.processing import needs_processing, processed

_PEAKS_AGREE = 0.02


class Skipped(NamedTuple):
    """A file, or a channel of one, that was not used."""

    file: str
    reason: str


@dataclass
class Gathered:
    """Records, and what did not become one."""

    records: list[Accelerogram] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    unused: list[Unused] = field(default_factory=list)


def gather(
    paths: Sequence[Path], options: AccelerogramOptions, tables: Collection[Path]
) -> Gathered:
    """Read every file that can be read whole, but for the `tables` that lie among them."""
    others = {path.resolve() for path in (*tables, options.inventory) if path}
    files = list({p.resolve(): p for p in _files(paths) if p.resolve() not in others}.values())
    gathered = Gathered()
    channels: dict[tuple[object, ...], Channel] = {}
    with progress("Reading accelerograms", len(files)) as task:
        for done, path in enumerate(files, 1):
            try:
                reading = read_channels(path, options)
            except (ValueError, OSError) as error:
                reason = str(error).removeprefix(str(path)).lstrip(":, ").rstrip(".")
                gathered.skipped.append(Skipped(str(path), reason))
            else:
                gathered.unused += reading.unused
                for channel in reading.values:
                    _keep(channel, channels, gathered.skipped)
            task.report("Reading accelerograms", done, len(files))
    for record in grouped(channels.values()):
        try:
            gathered.records.append(_corrected(record, options))
        except ValueError as error:
            gathered.skipped += [Skipped(str(c.path), str(error)) for c in record.channels]
    if not gathered.records:
        causes = [f"{file}: {reason}." for file, reason in gathered.skipped[:3]]
        cause = " ".join(causes) or f"{', '.join(map(str, paths))}: holds no files. Check the path."
        raise InputError(f"No accelerogram could be read. {cause}")
    gathered.unused += _idle_options(gathered.records, options)
    return gathered


def _files(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.exists():
            raise InputError(f"{path}: does not exist. Check the path.")
        yield from _walk(path) if path.is_dir() else [path]


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files, linked folders and the output folders of this program are not entered."""
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if not path.is_dir():
            yield path
        elif not path.is_symlink() and not (path / MANIFEST).exists():
            yield from _walk(path)


def _keep(
    channel: Channel, kept: dict[tuple[object, ...], Channel], skipped: list[Skipped]
) -> None:
    key = (channel.event, channel.station, channel.component, hash(channel.accelerations.tobytes()))
    if not np.ptp(channel.accelerations):
        skipped.append(Skipped(str(channel.path), f"{channel.component} never moves"))
    elif kept.setdefault(key, channel) is not channel:
        skipped.append(Skipped(str(channel.path), f"{channel.component} repeats {kept[key].path}"))
    elif channel.stated_peak and abs(channel.peak / channel.stated_peak - 1) > _PEAKS_AGREE:
        log.warning(
            f"{channel.path}: the peak of {channel.component} is {channel.peak:.4g} g, but its "
            f"header says {channel.stated_peak:.4g} g. Check the file."
        )


def _corrected(record: Accelerogram, options: AccelerogramOptions) -> Accelerogram:
    """All components are treated alike, so that they stay on one clock."""
    if not any(needs_processing(channel, options.process) for channel in record.channels):
        return record
    return replace(record, channels=[processed(channel, options) for channel in record.channels])


def _idle_options(records: list[Accelerogram], options: AccelerogramOptions) -> list[Unused]:
    channels = [channel for record in records for channel in record.channels]
    has_columns = any(channel.form == columns.FORM for channel in channels)
    has_waveforms = any(channel.form in waveforms.FORMS.values() for channel in channels)
    takes_units = has_columns or (has_waveforms and not options.inventory)
    is_filtered = any(channel.processing != Channel.processing for channel in channels)
    lacks_mw = any("other_mag" in r.facts and "mag" not in r.facts for r in records)
    unfiltered = "no record was processed; --process all filters every one"
    uses = [
        ("--units", options.units, takes_units, "every file states its unit"),
        ("--step", options.step, has_columns, "no file is plain columns"),
        ("--inventory", options.inventory, has_waveforms, "no file is SAC or miniSEED"),
        ("--high-pass", options.high_pass, is_filtered, unfiltered),
        ("--low-pass", options.low_pass, is_filtered, unfiltered),
        (
            "--magnitude-as-mw",
            options.magnitude_as_mw,
            lacks_mw,
            "no header has only another scale",
        ),
    ]
    return [Unused("option", name, why) for name, given, used, why in uses if given and not used]
