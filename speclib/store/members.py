"""The best replicates of an entry, kept with it so that a new run need not read the rest."""

import math
import struct
from collections.abc import Sequence
from itertools import starmap
from typing import NamedTuple

from speclib.model.errors import LibraryError

_SHORT, _LONG = b"\x08", b"\x10"  # the short layout ends with `ion_mobility`
_RECORDS = {_SHORT: struct.Struct("<idqqdd"), _LONG: struct.Struct("<idqqddbdd")}


class BestReplicate(NamedTuple):
    """Members sort best first: by confidence, then by signal, then by their runs' checksums."""

    negated_confidence: int
    negated_strength: float
    tiebreak: int
    spectrum_id: int
    retention_time: float  # NaN if unknown, as are the other measures
    ion_mobility: float
    mobility_kind: int = 0
    ccs: float = math.nan
    faims_voltage: float = math.nan

    @property
    def has_mobility(self) -> bool:
        return bool(self.mobility_kind) or self.ccs > 0 or abs(self.faims_voltage) > 0


def encode_members(members: Sequence[BestReplicate]) -> bytes:
    if any(member.has_mobility for member in members):
        return _LONG + b"".join([_RECORDS[_LONG].pack(*member) for member in members])
    return _SHORT + b"".join([_RECORDS[_SHORT].pack(*member[:6]) for member in members])


def decode_members(blob: bytes) -> list[BestReplicate]:
    record = _RECORDS.get(blob[:1])
    if record is None or (len(blob) - 1) % record.size:
        raise LibraryError("An entry is damaged. Run `speclib rebuild --all`.")
    return list(starmap(BestReplicate, record.iter_unpack(blob[1:])))


def kept_replicates(members: bytes, reserves: bytes | None) -> list[BestReplicate]:
    """Those in an entry's two blobs, best first."""
    return [each for blob in (members, reserves) if blob for each in decode_members(blob)]
