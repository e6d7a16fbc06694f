"""Whole tables copied: into another database, or into a release."""

import sqlite3
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection, DateTime, Table, delete, func, insert, literal, select

from speclib.model.errors import LibraryError
from speclib.model.progress import Progress
from speclib.store.bulk import insert_rows, next_id
from speclib.store.database import Database
from speclib.store.tables import LIVE, METADATA, Event, Release, Setting
from speclib.store.view import View

_ROWS_AT_ONCE = 5000


def freeze(view: View) -> Release:
    """Copy the live rows. The caller names the release that it gets, and gives it settings."""
    release = Release(**{key: getattr(view.state, key) for key in Release.__table__.c.keys()})  # noqa: SIM118
    release.id = next_id(view.connection, Release.id)
    for table in METADATA.sorted_tables:
        if "release_id" in table.c and table is not Setting.__table__:
            kept = [column for column in table.c if column.name != "release_id"]
            rows = select(*kept, literal(release.id)).where(table.c.release_id == LIVE)
            view.connection.execute(insert(table).from_select([*kept, table.c.release_id], rows))
    return release


def back_up(database: Database, path: Path) -> None:
    with database.connect() as connection, closing(sqlite3.connect(path)) as copy:
        connection.connection.backup(copy)


def transfer(source: Database, progress: Progress, writer: Connection) -> None:
    """Into a library that nothing has happened to yet."""
    if writer.scalar(select(func.count()).select_from(Event)):
        raise LibraryError("The target already holds a library. Use an empty database.")
    with source.read() as reader:
        writer.execute(delete(Release))
        for table in METADATA.sorted_tables:
            progress(f"Copying {table.name}")
            _transfer_table(reader, writer, table)
    if writer.dialect.name != "sqlite":
        writer.exec_driver_sql("ANALYZE")


def _transfer_table(reader: Connection, writer: Connection, table: Table) -> None:
    rows = reader.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE))
    has_times = any(isinstance(column.type, DateTime) for column in table.c)
    for some in rows.partitions():
        if has_times:
            writer.execute(
                insert(table), [dict(zip(table.c.keys(), row, strict=True)) for row in some]
            )
        else:
            insert_rows(writer, table, table.c.keys(), map(tuple, some))
