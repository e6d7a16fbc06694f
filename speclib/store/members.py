"""The best replicates of entries, kept with them so that a new run need not read the rest."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from speclib.model.errors import LibraryError
from speclib.model.spectrum import ragged_offsets
from speclib.store.blobs import LONG_MEMBERS, SHORT_MEMBERS, pack, unpack
from speclib.store.records import MaybeReal, Real, Records, Whole

_NEGATED = ("confidence", "strength")  # as they are stored


def damaged_entry(which: str = "An entry") -> LibraryError:
    return LibraryError(f"{which} is damaged. Run `speclib rebuild --all`.")


@dataclass(slots=True, eq=False)
class Members(Records):
    owner: Whole  # the entry's row
    confidence: Whole
    strength: Real
    tiebreak: Whole
    spectrum_id: Whole
    retention_time: MaybeReal
    ion_mobility: MaybeReal
    mobility_kind: Whole
    ccs: MaybeReal
    faims_voltage: MaybeReal

    @property
    def has_mobility(self) -> np.ndarray:
        return (self.mobility_kind != 0) | (self.ccs > 0) | (np.abs(self.faims_voltage) > 0)

    def best_first(self) -> "Members":
        """Within each entry: by confidence, then by signal, then by their runs' checksums."""
        keys = self.spectrum_id, self.tiebreak, -self.strength, -self.confidence, self.owner
        return self.take(np.lexsort(keys))


def encode_members(members: Members, entries: int, if_none: bytes | None) -> np.ndarray:
    """A blob for each entry. The members are in order."""
    blobs = np.empty(entries, object)
    blobs.fill(if_none)
    is_long = np.isin(members.owner, members.owner[members.has_mobility])
    for layout, chosen in ((SHORT_MEMBERS, ~is_long), (LONG_MEMBERS, is_long)):
        some = members.take(chosen)
        owners, counts = np.unique(some.owner, return_counts=True)
        names = layout.record.names or ()
        columns = (-getattr(some, n) if n in _NEGATED else getattr(some, n) for n in names)
        blobs[owners] = np.array(pack(layout, ragged_offsets(counts), *columns), object)
    return blobs


def decode_members(*columns: Sequence[bytes | None] | np.ndarray) -> Members:
    """All that these columns of blobs hold, such as members and reserves, in order."""
    parts = []
    for blobs in columns:
        numbers = np.array([blob[0] if blob else -1 for blob in blobs], np.int64)
        if not np.isin(numbers, (-1, SHORT_MEMBERS.number, LONG_MEMBERS.number)).all():
            raise damaged_entry()
        for layout in (SHORT_MEMBERS, LONG_MEMBERS):
            rows = np.flatnonzero(numbers == layout.number)
            try:
                records, offsets = unpack(layout, [blobs[row] or b"" for row in rows.tolist()])
            except LibraryError:
                raise damaged_entry() from None
            names = layout.record.names or ()
            values = {n: -records[n] if n in _NEGATED else records[n] for n in names}
            parts.append(Members.build(len(records), owner=rows.repeat(np.diff(offsets)), **values))
    found = Members.concatenate(parts)
    return found.take(np.argsort(found.owner, kind="stable"))
