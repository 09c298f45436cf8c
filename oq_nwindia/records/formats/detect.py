"""Telling a file's format from its content."""

import re
from pathlib import Path

from oq_nwindia.files.text import check_file, read_start, read_text
from oq_nwindia.files.unused import Reading
from oq_nwindia.records.channel import Channel
from oq_nwindia.records.formats import columns, cosmos, csmip, esm, peer, pesmos, smc, waveforms
from oq_nwindia.records.options import AccelerogramOptions

_SIGNS = [
    (rf"\A.*{cosmos.OPENING}", cosmos.read_cosmos),
    (r"\A(.*\n){3}.*NPTS.*DT", peer.read_peer),
    (r"\AEVENT_NAME:", esm.read_esm),
    (r"\A\s*Origin Time(.*\n)+\s*Station Code", pesmos.read_pesmos),
    (r"\A\d ((UN)?CORRECTED ACC|VELOCITY|DISPLACEMENT|RESPONSE SPEC|FOURIER)", smc.read_smc),
    (r"\A((UN)?CORRECTED ACCELEROGRAM|RESPONSE AND FOURIER)", csmip.read_csmip),
]


def read_channels(path: Path, options: AccelerogramOptions) -> Reading[list[Channel]]:
    """Return a file's channels, raising ValueError with the cause if it cannot be read whole."""
    check_file(path)
    with path.open("rb") as file:
        form = waveforms.waveform_format(file.read(1024))
    if form:
        return Reading(waveforms.read_waveforms(path, form, options), [])
    start = re.sub(r"\n+", "\n", read_start(path))
    if "\0" in start and path.suffix.casefold() != ".xlsx":
        raise ValueError("is neither text, SAC nor miniSEED; unpack it if it is compressed")
    for sign, reader in _SIGNS:
        if re.search(sign, start, re.IGNORECASE):
            return Reading(reader(path, read_text(path).split("\n")), [])
    return columns.read_columns(path, options)
