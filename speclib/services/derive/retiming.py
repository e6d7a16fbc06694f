"""Measure entries again after their runs' fits have changed, and count what that moved."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from speclib.model.progress import Progress
from speclib.services.derive.measures import Measurer
from speclib.store.bulk import chunks
from speclib.store.entries import entry_rows
from speclib.store.entry_state import Measures, update_measures
from speclib.store.members import kept_replicates
from speclib.store.replicates import entries_of_run
from speclib.store.tables import Entry
from speclib.store.view import View

_AT_ONCE = 20_000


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
    stored = [getattr(Entry, name) for name in Measures._fields]
    for some in chunks(sorted(ids), _AT_ONCE):
        progress("Aligning retention times")
        moved = {}
        rows = entry_rows(
            view, some, Entry.kind, Entry.members, Entry.reserves, view.visible(), *stored
        )
        for number, kind, members, reserves, is_visible, *values in rows:
            old, new = Measures(*values), measurer.measure(kept_replicates(members, reserves), kind)
            if new != old:
                moved[number] = new
                if is_visible and number not in touched:
                    _count(done, old, new)
        update_measures(view, moved)
    return done


def _count(done: Retimed, old: Measures, new: Measures) -> None:
    done.times += (old.retention_time, old.time_basis) != (new.retention_time, new.time_basis)
    done.left_the_scale += old.time_run_id is None and new.time_run_id is not None
    done.mobilities += old.ion_mobility != new.ion_mobility
