"""Build entries again from the evidence, a precursor range at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from sqlalchemy import select, true

from speclib.model.progress import Progress, silent
from speclib.services.collector import collector_paused
from speclib.services.derive.admission import IonCounts, settle
from speclib.services.derive.lookalikes import all_lookalikes
from speclib.services.derive.planning import Changes, Planner
from speclib.services.derive.proteins import ProteinMap
from speclib.services.derive.refresh import ENTRIES_AT_ONCE, Refresh
from speclib.services.derive.replicates import AcceptedPsms
from speclib.services.workers import Workers
from speclib.store.address import Address
from speclib.store.bulk import chunks
from speclib.store.database import Database
from speclib.store.entry_state import Entries
from speclib.store.history import record
from speclib.store.integrity import drop_orphans
from speclib.store.lookalikes import drop_orphaned_lookalikes, replace_lookalikes
from speclib.store.proteins import mend_links, protein_link_faults
from speclib.store.runs import find_runs
from speclib.store.tables import LIVE, Entry
from speclib.store.view import View, changing, viewing


@dataclass(frozen=True)
class Rebuilt:
    entries: int
    changed: int


def rebuild(
    database: Database,
    everything: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
    progress: Progress = silent,
) -> Rebuilt:
    """The stale entries, or all. Each range is its own transaction, so it can be interrupted."""
    with Workers(database, jobs, scheduler) as workers:
        if everything:
            with changing(database) as view:
                _resync_runs(view, progress)
        with viewing(database) as view:
            chosen = select(Entry.id).where(Entry.release_id == LIVE)
            chosen = chosen if everything else chosen.where(Entry.stale == true())
            ids = view.session.scalars(chosen.order_by(Entry.charge, Entry.precursor_mz)).all()
        units = [(database.address, some) for some in chunks(ids, ENTRIES_AT_ONCE)]
        changed = 0
        for number, count in enumerate(workers.map(_rebuild_range, units), 1):
            changed += count
            progress(f"Rebuilt {min(number * ENTRIES_AT_ONCE, len(ids)):,} of {len(ids):,} entries")
    if everything or ids:
        with changing(database) as view:
            if everything:
                mend_links(view, *protein_link_faults(view))
                replace_lookalikes(view, all_lookalikes(view))
                settle(view, IonCounts.counted(view))
            record(view, "rebuild", "all" if everything else "stale", f"{changed} changed")
    return Rebuilt(len(ids), changed)


def _resync_runs(view: View, progress: Progress) -> None:
    drop_orphans(view)
    # Changes take the protein index and the lookalikes to agree with the stored entries.
    mend_links(view, *protein_link_faults(view))
    drop_orphaned_lookalikes(view)
    refresh = Refresh(view, progress)
    for run in find_runs(view):
        progress(f"{run.name}: checking its replicates")
        refresh.run(run)
    refresh.finish()


@collector_paused()
def _rebuild_range(unit: tuple[Address, Sequence[int]]) -> int:
    address, ids = unit
    with Database(address) as database:
        with viewing(database) as view:
            revision, changes = view.state.revision, differing(view, ids)
        if not changes.new:
            return 0
        with changing(database) as view:
            refresh = Refresh(view)
            if view.state.revision != revision:
                changes = differing(view, ids)
            refresh.apply(changes)
            settle(view, refresh.counts)
    return len(changes.new)


def differing(view: View, ids: Sequence[int]) -> Changes:
    """The entries that are not what their replicates make them."""
    planner = Planner(view, ProteinMap(view), rebuild=True)
    (changes,) = planner.plan([(np.array(ids, np.int64), AcceptedPsms.build(0))])
    return changes.take(changes.old.differs(changes.new, Entries.names()))
