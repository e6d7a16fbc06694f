"""Measure entries again after their runs' fits have changed, and count what that moved."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from speclib.model.progress import Progress
from speclib.services.derive.measures import Measurer
from speclib.store.bulk import chunks
from speclib.store.entries import EntryFilter, entry_ids
from speclib.store.entry_state import Entries, Measures, read_entries, update_entries
from speclib.store.members import decode_members
from speclib.store.replicates import entries_of_run
from speclib.store.view import View

_AT_ONCE = 20_000
_READ = ("id", "kind", "members", "reserves", *Measures.names())


@dataclass
class Retimed:
    """Counts of entries in the library."""

    times: int = 0
    left_the_scale: int = 0
    mobilities: int = 0
    new_scale: str = ""

    def sentences(self) -> Iterator[str]:
        if self.times:
            scale = (
                f" The scale is now that of {self.new_scale}; `speclib config time_reference` "
                "pins it."
            )
            yield (
                f"The retention times of {self.times:,} other entries were worked out again, and "
                f"changed in value or in basis.{scale if self.new_scale else ''}"
            )
        if self.left_the_scale:
            yield (
                f"{self.left_the_scale:,} of them cannot be put on the library's scale now, and "
                "keep that of their own runs."
            )
        if self.mobilities:
            yield f"The 1/K0 of {self.mobilities:,} other entries moved, as runs were realigned."


def retime(
    view: View, run_ids: set[int], uncounted: Collection[int], old_scale: str, progress: Progress
) -> Retimed:
    """The entries of the runs in `uncounted` are part of the change itself."""
    ids = {number for run_id in run_ids for number in entries_of_run(view, run_id)}
    touched = {n for run_id in run_ids & {*uncounted} for n in entries_of_run(view, run_id)}
    scale, measurer = view.state.time_reference, Measurer(view)
    done = Retimed(new_scale="" if scale == old_scale else scale)
    for some in chunks(sorted(ids), _AT_ONCE):
        progress("Aligning retention times")
        old = read_entries(view, np.array(some), _READ)
        new = Entries.of(old)
        new.put(slice(None), measurer.measure(decode_members(old.members, old.reserves), old.kind))
        moved = old.differs(new, Measures.names())
        update_entries(view, Measures.names(), new.take(moved))
        others = frozenset(old.id[moved].tolist()) - touched
        counted = np.isin(old.id, entry_ids(view, EntryFilter(ids=others)))
        _count(done, old.take(counted), new.take(counted))
    return done


def _count(done: Retimed, old: Measures, new: Measures) -> None:
    done.times += int(old.differs(new, ("retention_time", "time_basis")).sum())
    done.left_the_scale += int((np.isnan(old.time_run_id) & ~np.isnan(new.time_run_id)).sum())
    done.mobilities += int(old.differs(new, ("ion_mobility",)).sum())
