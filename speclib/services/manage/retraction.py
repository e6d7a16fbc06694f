"""Take a run or an import out of the library, put it back, or delete it for good."""

import logging
from collections.abc import Sequence
from typing import NamedTuple

from speclib.model.errors import UsageError
from speclib.model.progress import Progress, silent
from speclib.services.browse.overview import resolve_run
from speclib.services.derive.refresh import ChangeSummary, refresh_run
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.runs import (
    is_outdated_reading,
    keep_only,
    other_readings,
    purge_run,
    releases_resting_on,
)
from speclib.store.tables import (
    Origin,
    Run,
    RunState,
)
from speclib.store.view import View, changing

_log = logging.getLogger("speclib")

Named = str | int


class Outcome(NamedTuple):
    run: str
    state: str
    change: ChangeSummary | None  # none if it was so already

    def sentence(self) -> str:
        if (change := self.change) is None:
            return f"{self.run} is already {self.state}; nothing changed."
        return (
            f"{self.run} is {self.state}. Entries: {change.new:,} new, {change.updated:,} updated, "
            f"{change.removed:,} removed. The library has {change.entries:,} entries."
        )

    def remarks(self) -> list[str]:
        return self.change.remarks() if self.change else []


def retract(
    database: Database,
    runs: Named | Sequence[Named],
    reason: str = "",
    purge: bool = False,
    progress: Progress = silent,
) -> list[Outcome]:
    """All of the runs, or none of them."""
    with changing(database) as view:
        return [_retract(view, run, reason, purge, progress) for run in _resolved(view, runs)]


def restore(
    database: Database, runs: Named | Sequence[Named], reason: str = "", progress: Progress = silent
) -> list[Outcome]:
    with changing(database) as view:
        return [_restore(view, run, reason, progress) for run in _resolved(view, runs)]


def _resolved(view: View, runs: Named | Sequence[Named]) -> list[Run]:
    """Before any changes, so that a mistyped name costs nothing."""
    given = [runs] if isinstance(runs, str) or not isinstance(runs, Sequence) else runs
    if not given:
        raise UsageError("Name at least one run.")
    return list(dict.fromkeys(resolve_run(view, each) for each in given))


def _retract(view: View, run: Run, reason: str, purge: bool, progress: Progress) -> Outcome:
    if run not in view.session or run.state == RunState.PURGED:  # with one named before it
        return Outcome(run.name, "purged", None)
    if run.state == RunState.RETRACTED and not purge:
        return Outcome(run.name, "retracted", None)
    change = _set_state(view, run, RunState.RETRACTED, progress)
    outdated = [] if is_outdated_reading(run) else other_readings(view, run)
    for each in (run, *outdated) if purge else ():
        if names := releases_resting_on(view, each):
            _log.warning(
                "These releases rest on %s: %s. They keep their entries, with the consensus "
                "spectra that it went into, but no longer list its scans.",
                run.name,
                ", ".join(names),
            )
        purge_run(view, each)
    record(view, "purge" if purge else "retract", run.name, reason)
    return Outcome(run.name, "purged" if purge else "retracted", change)


def _restore(view: View, run: Run, reason: str, progress: Progress) -> Outcome:
    if run.state == RunState.ACTIVE:
        return Outcome(run.name, "active", None)
    for other in other_readings(view, run):
        # One file counts once.
        if other.state == RunState.ACTIVE:
            _log.warning("The other reading of %s, run %d, was retracted.", other.name, other.id)
            _set_state(view, other, RunState.RETRACTED, progress)
            record(view, "retract", other.name, f"run {run.id} was restored in its place")
        keep_only(other, Origin.IMPORT, ())
    keep_only(run, Origin.IMPORT, run.annotation_sets)
    record(view, "restore", run.name, reason)
    return Outcome(run.name, "active", _set_state(view, run, RunState.ACTIVE, progress))


def _set_state(view: View, run: Run, state: RunState, progress: Progress) -> ChangeSummary:
    run.state = state.value
    return refresh_run(view, run, progress)
