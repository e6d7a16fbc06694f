"""Show and change a library's settings."""

from collections.abc import Mapping
from dataclasses import replace

from speclib.model.entry import TimeUnit
from speclib.model.errors import UsageError
from speclib.model.progress import Progress, silent
from speclib.model.settings import (
    ADMISSION,
    CONSENSUS,
    RIVALS,
    SETTINGS,
    TIMES,
    Settings,
    parse_setting,
)
from speclib.model.table import Table
from speclib.store.database import Database
from speclib.store.entries import mark_all_stale, target_ids
from speclib.store.history import record
from speclib.store.runs import find_runs
from speclib.store.tables import Run, RunKind, RunState
from speclib.store.view import View, changing, viewing


def list_settings(database: Database) -> Table:
    with viewing(database) as view:
        values, defaults = view.settings.as_text(), Settings().as_text()
        rows = [
            (key, values[key], defaults[key], setting.metadata["help"])
            for key, setting in SETTINGS.items()
        ]
        rows.append(("fasta", view.state.fasta or "none", "none", "maps peptides to proteins"))
    return Table(("key", "value", "default", "meaning"), rows)


def configure(
    database: Database,
    changes: Mapping[str, object],
    defer: bool = False,
    progress: Progress = silent,
) -> Settings:
    """Change settings and, in the same transaction, all that follows from them.

    With `defer`, entries are only marked stale, for `rebuild` to work through.
    """
    parsed = {key: parse_setting(key, value) for key, value in changes.items()}
    with changing(database) as view:
        old = view.settings
        if parsed.get("time_reference") not in (None, TimeUnit.IRT) and find_runs(view):
            parsed["time_reference"] = _lasting_name(view, parsed["time_reference"])
        new = replace(old, **parsed)
        if new.spread is not None and new.bin_width is not None and new.spread > new.bin_width:
            raise UsageError("spread cannot be wider than bin_width. Change that first.")
        before, after = old.as_text(), new.as_text()
        changed = [key for key in parsed if before[key] != after[key]]
        for key in changed:
            view.change_setting(key, after[key])
            record(view, "config", key, f"{before[key]} -> {after[key]}")
        affected = {SETTINGS[key].metadata["affects"] for key in changed}
        if affected & {ADMISSION, CONSENSUS, RIVALS, TIMES}:
            _follow(view, affected, defer, progress)
    return new


def _lasting_name(view: View, given: str) -> str:
    """A run's name, or its id where the name could mean something else."""
    from speclib.services.browse.overview import resolve_run

    run = resolve_run(view, given)
    is_clear = len(find_runs(view, Run.name == run.name)) == 1
    is_reserved = run.name.lower() in ("irt", "auto", "default") or run.name != run.name.strip()
    return run.name if is_clear and not is_reserved else f"#{run.id}"


def _follow(view: View, affected: set[str], defer: bool, progress: Progress) -> None:
    from speclib.services.derive.refresh import Refresh
    from speclib.services.derive.rivals import entries_with_rivals

    refresh = Refresh(view, progress)
    if CONSENSUS in affected:
        mark_all_stale(view)
        if not defer:
            refresh.entries(target_ids(view))
    if RIVALS in affected:
        refresh.entries(entries_with_rivals(view))
    if ADMISSION in affected:
        own = (Run.state == RunState.ACTIVE.value, Run.kind == RunKind.RUN.value)
        for run in find_runs(view, *own):
            refresh.run(run)
    if TIMES in affected:
        refresh.scales()
    refresh.finish()
