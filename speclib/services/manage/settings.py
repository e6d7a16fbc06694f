"""Show and change a library's settings."""

from collections.abc import Mapping
from dataclasses import replace

from sqlalchemy import Connection, delete, insert, select, update

from speclib.model.errors import UsageError
from speclib.model.progress import Progress, silent
from speclib.model.settings import ADMISSION, CONSENSUS, SETTINGS, Settings, parse_setting
from speclib.model.table import Table
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.tables import LIVE, Entry, EntryKind, Run, RunKind, RunState, Setting
from speclib.store.view import View, viewing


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
    with database.write() as connection:
        old = View(connection).settings
        new = replace(old, **parsed)
        if new.spread is not None and new.bin_width is not None and new.spread > new.bin_width:
            raise UsageError("spread cannot be wider than bin_width. Change that first.")
        before, after = old.as_text(), new.as_text()
        changed = [key for key in parsed if before[key] != after[key]]
        for key in changed:
            connection.execute(
                delete(Setting).where(Setting.key == key, Setting.release_id == LIVE)
            )
            connection.execute(insert(Setting).values(key=key, release_id=LIVE, value=after[key]))
            record(connection, "config", key, f"{before[key]} -> {after[key]}")
        affected = {SETTINGS[key].metadata["affects"] for key in changed}
        if affected & {ADMISSION, CONSENSUS}:
            _follow(connection, affected, defer, progress)
    return new


def _follow(connection: Connection, affected: set[str], defer: bool, progress: Progress) -> None:
    from speclib.services.derive.refresh import Refresh

    refresh = Refresh(connection, progress)
    if CONSENSUS in affected:
        targets = (Entry.release_id == LIVE, Entry.kind != EntryKind.DECOY.value)
        connection.execute(update(Entry).where(*targets).values(stale=True))
        if not defer:
            refresh.entries(connection.scalars(select(Entry.id).where(*targets)))
    if ADMISSION in affected:
        own = (Run.state == RunState.ACTIVE.value, Run.kind == RunKind.RUN.value)
        for run_id in connection.scalars(select(Run.id).where(*own)).all():
            refresh.run(run_id)
    refresh.finish()
