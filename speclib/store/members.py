"""The best replicates of an entry, kept with it so that a new run need not read the rest."""

import struct
from collections.abc import Iterable
from typing import NamedTuple

from speclib.model.errors import LibraryError

_LAYOUT = b"\x08"
_RECORD = struct.Struct("<idqqdd")


class BestReplicate(NamedTuple):
    """Members sort best first: by confidence, then by signal, then by their runs' checksums."""

    negated_confidence: int
    negated_strength: float
    tiebreak: int
    spectrum_id: int
    retention_time: float  # NaN if unknown
    ion_mobility: float


def encode_members(members: Iterable[BestReplicate]) -> bytes:
    return _LAYOUT + b"".join([_RECORD.pack(*member) for member in members])


def decode_members(blob: bytes) -> list[BestReplicate]:
    if blob[:1] != _LAYOUT or (len(blob) - 1) % _RECORD.size:
        raise LibraryError("An entry is damaged. Run `speclib rebuild --all`.")
    return list(map(BestReplicate._make, _RECORD.iter_unpack(blob[1:])))
