"""Build entries again from the evidence, a precursor range at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import Connection, select, true

from speclib.model.progress import Progress, silent
from speclib.services.collector import collector_paused
from speclib.services.derive.admission import Tally, settle
from speclib.services.derive.planning import Planner, Step
from speclib.services.derive.refresh import ENTRIES_AT_ONCE, Refresh
from speclib.services.derive.repair import drop_orphans, repair_indexes
from speclib.services.workers import Workers
from speclib.store.address import Address
from speclib.store.bulk import chunks
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.tables import LIVE, Entry, Run, RunState
from speclib.store.view import View, viewing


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
            with database.write() as connection:
                _resync_runs(connection, progress)
        with database.read() as connection:
            chosen = select(Entry.id).where(Entry.release_id == LIVE)
            chosen = chosen if everything else chosen.where(Entry.stale == true())
            ids = connection.scalars(chosen.order_by(Entry.charge, Entry.precursor_mz)).all()
        units = [(database.address, some) for some in chunks(ids, ENTRIES_AT_ONCE)]
        changed = 0
        for number, count in enumerate(workers.map(_rebuild_range, units), 1):
            changed += count
            progress(f"Rebuilt {min(number * ENTRIES_AT_ONCE, len(ids)):,} of {len(ids):,} entries")
    if everything or ids:
        with database.write() as connection:
            view = View(connection)
            if everything:
                repair_indexes(view)
                settle(view, Tally.counted(view))
            record(connection, "rebuild", "all" if everything else "stale", f"{changed} changed")
    return Rebuilt(len(ids), changed)


def _resync_runs(connection: Connection, progress: Progress) -> None:
    drop_orphans(View(connection))
    refresh = Refresh(connection, progress)
    for run in connection.execute(select(Run).where(Run.state != RunState.PURGED.value)).all():
        progress(f"{run.name}: checking its replicates")
        refresh.run(run.id)
    refresh.finish()


@collector_paused()
def _rebuild_range(unit: tuple[Address, Sequence[int]]) -> int:
    address, ids = unit
    with Database(address) as database:
        with viewing(database) as view:
            revision, steps = view.state.revision, differing(view, ids)
        if not steps:
            return 0
        with database.write() as connection:
            refresh = Refresh(connection)
            if refresh.view.state.revision != revision:
                steps = differing(refresh.view, ids)
            refresh.apply(steps)
            settle(refresh.view, refresh.tally)
    return len(steps)


def differing(view: View, ids: Sequence[int]) -> list[Step]:
    """The entries that are not what their replicates make them."""
    return [step for step in Planner(view).plan(ids, {}, rebuild=True) if step.old != step.new]
