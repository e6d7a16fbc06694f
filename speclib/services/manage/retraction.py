"""Take a run or an import out of the library, put it back, or delete it for good."""

import logging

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


def retract(
    database: Database,
    run: str | int,
    reason: str = "",
    purge: bool = False,
    progress: Progress = silent,
) -> ChangeSummary | None:
    """None if it was retracted already."""
    with changing(database) as view:
        found = resolve_run(view, run)
        if found.state == RunState.RETRACTED and not purge:
            return None
        outcome = _set_state(view, found, RunState.RETRACTED, progress)
        outdated = [] if is_outdated_reading(found) else other_readings(view, found)
        for each in (found, *outdated) if purge else ():
            if names := releases_resting_on(view, each):
                _log.warning(
                    "These releases rest on %s: %s. They keep their entries, with the consensus "
                    "spectra that it went into, but no longer list its scans.",
                    found.name,
                    ", ".join(names),
                )
            purge_run(view, each)
        record(view, "purge" if purge else "retract", found.name, reason)
    return outcome


def restore(
    database: Database, run: str | int, reason: str = "", progress: Progress = silent
) -> ChangeSummary | None:
    """None if it was active already."""
    with changing(database) as view:
        found = resolve_run(view, run)
        if found.state == RunState.ACTIVE:
            return None
        for other in other_readings(view, found):
            # One file counts once.
            if other.state == RunState.ACTIVE:
                _log.warning(
                    "The other reading of %s, run %d, was retracted.", other.name, other.id
                )
                _set_state(view, other, RunState.RETRACTED, progress)
                record(view, "retract", other.name, f"run {found.id} was restored in its place")
            keep_only(other, Origin.IMPORT, ())
        keep_only(found, Origin.IMPORT, found.annotation_sets)
        record(view, "restore", found.name, reason)
        return _set_state(view, found, RunState.ACTIVE, progress)


def _set_state(view: View, run: Run, state: RunState, progress: Progress) -> ChangeSummary:
    run.state = state.value
    return refresh_run(view, run, progress)
