"""Back up a live library, move one between engines, and bring an older one up to date."""

import itertools
import os
import sqlite3
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection, DateTime, Table, delete, func, insert, select

from speclib.formats.atomic import replacing
from speclib.model.errors import LibraryError
from speclib.model.progress import Progress, silent
from speclib.store import schema
from speclib.store.address import Address
from speclib.store.all_tables import METADATA
from speclib.store.bulk import insert_rows
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.tables import Event, Release

_ROWS_AT_ONCE = 5000


def copy_library(
    database: Database, target: str | os.PathLike[str], progress: Progress = silent
) -> Address:
    """Copy one consistent state, while others go on working. Nothing is ever overwritten."""
    address = Address.parse(target)
    if address.path is None:
        with Database(address, create=True) as copy:
            _transfer(database, copy, progress)
        return address
    if address.path.exists() or Path(f"{address.path}-wal").exists():
        raise LibraryError(f"{address} exists. Choose another name, or delete it first.")
    with replacing(address.path) as temporary:
        if database.is_sqlite:
            _back_up(database, temporary)
        else:
            with Database(temporary, create=True) as copy:
                _transfer(database, copy, progress)
    return address


def _back_up(database: Database, path: Path) -> None:
    with database.connect() as connection, closing(sqlite3.connect(path)) as copy:
        connection.connection.backup(copy)


def _transfer(source: Database, target: Database, progress: Progress) -> None:
    with source.read() as reader, target.write() as writer:
        if writer.scalar(select(func.count()).select_from(Event)):
            raise LibraryError(f"{target.address} already holds a library. Use an empty database.")
        writer.execute(delete(Release))
        for table in METADATA.sorted_tables:
            progress(f"Copying {table.name}")
            _transfer_table(reader, writer, table)
        if not target.is_sqlite:
            writer.exec_driver_sql("ANALYZE")


def _transfer_table(reader: Connection, writer: Connection, table: Table) -> None:
    rows = reader.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE))
    has_times = any(isinstance(column.type, DateTime) for column in table.c)
    for some in rows.partitions():
        if has_times:
            writer.execute(insert(table), [row._asdict() for row in some])
        else:
            insert_rows(writer, table, table.c.keys(), map(tuple, some))


def upgrade(address: str | os.PathLike[str]) -> str:
    """Migrate to this program's format, backing up a SQLite file first. Says what it did."""
    from speclib.store.migrate import migrate

    with Database(address, any_revision=True) as database:
        old, new = database.revision(), schema.REVISIONS[-1]
        if old == new:
            return f"{database.address} is up to date (format {new})."
        kept = ""
        if path := database.address.path:
            names = (Path(f"{path}.{old}.backup{n or ''}") for n in itertools.count())
            backup = next(name for name in names if not name.exists())
            copy_library(database, backup)
            kept = f" The old file is kept as {backup}."
        with database.write() as connection:
            migrate(connection)
            record(connection, "upgrade", "format", f"{old} -> {new}")
        return f"Upgraded {database.address} from format {old} to {new}.{kept}"
