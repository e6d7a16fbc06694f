"""Make a library of some runs of another, with its own consensus, error control and times."""

from collections.abc import Sequence

from sqlalchemy import Connection

from speclib.model.entry import TimeUnit
from speclib.model.errors import LibraryError
from speclib.model.notes import Notes
from speclib.model.progress import Progress
from speclib.services.browse.overview import resolve_run
from speclib.services.collector import collector_paused
from speclib.services.derive.refresh import refresh_run
from speclib.store.confidence_bins import set_false_counts
from speclib.store.database import Database
from speclib.store.entry_decisions import drop_idle_decisions
from speclib.store.history import record
from speclib.store.runs import find_runs
from speclib.store.tables import Run, RunState
from speclib.store.transfer import insist_on_empty, transfer_evidence
from speclib.store.view import View, changing_within, viewing

Tags = Sequence[tuple[str, str | None]]  # None matches any value


@collector_paused()
def copy_runs(
    source: Database,
    progress: Progress,
    writer: Connection,
    *,
    names: Sequence[str | int],
    tags: Tags,
    notes: Notes,
) -> None:
    """Settings, proteins and curation go along. Releases, clusters and the history do not."""
    with viewing(source) as old, changing_within(writer) as new:
        chosen = _chosen(old, names, tags)
        insist_on_empty(writer)
        ids = [each.id for run in chosen for each in (run, *run.lesser_copies)]
        transfer_evidence(old.connection, writer, ids, progress)
        _take_settings(old, new, chosen, notes)
        runs = find_runs(new)
        for run in runs:
            set_false_counts(run, {})  # the new library has not counted them yet
        for run in runs:
            progress(f"{run.name}: building its entries")
            run.entries_after = refresh_run(new, run).entries
        drop_idle_decisions(new)
        record(new, "copy", str(source.address), ", ".join(run.name for run in runs))
        notes.warn(f"The copy has {len(runs):,} runs and {new.state.entries:,} entries.")
        notes.warnings += new.warnings()


def _chosen(view: View, names: Sequence[str | int], tags: Tags) -> list[Run]:
    """Those that are named, and the active ones that carry all of the tags."""
    named = [resolve_run(view, name) for name in names]
    for run in named:
        if run.state != RunState.ACTIVE:
            raise LibraryError(f"{run.name} is {run.state}. Only active runs can be copied.")
    active = find_runs(view, Run.state == RunState.ACTIVE.value, loading=[Run.tags])
    tagged = [
        run
        for run in active
        if tags and all(key in run.tags and value in (None, run.tag(key)) for key, value in tags)
    ]
    if tags and not tagged:
        raise LibraryError("No active run carries all of these tags. `speclib runs` lists them.")
    return [run for run in active if run in named or run in tagged]


def _take_settings(old: View, new: View, chosen: list[Run], notes: Notes) -> None:
    new.state.fasta = old.state.fasta
    for key, setting in old.state.settings.items():
        new.change_setting(key, setting.value)
    pinned = old.settings.time_reference
    if pinned not in (None, TimeUnit.IRT) and not any(run.is_called(pinned) for run in chosen):
        new.change_setting("time_reference", "auto")
        notes.warn(f"{pinned} is not among the runs, so time_reference is auto in the copy.")
