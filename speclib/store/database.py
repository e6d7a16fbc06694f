"""An open library. `read` and `write` own every transaction; `store.view` builds on them."""

import os
import sqlite3
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Self

from sqlalchemy import Connection, inspect
from sqlalchemy.exc import DBAPIError

from speclib.model import diann
from speclib.model.errors import RESTORE_A_BACKUP, LibraryError
from speclib.store import engines, schema
from speclib.store.address import Address
from speclib.store.guests import GuestConnection, companions, is_guest

VERSION_TABLE = "speclib_version"
_REMEDIES = {
    "disk is full": "Free some disk space and run the command again.",
    "no space left": "Free some disk space and run the command again.",
    "i/o error": "Check that the disk has room and is reachable, and run the command again.",
    "not a database": "Check --db: this file is not a speclib library, or is damaged. "
    + RESTORE_A_BACKUP,
    "malformed": f"The file is damaged. {RESTORE_A_BACKUP}",
    "readonly": "The library is read-only for you.",
    "read-only": "The library is read-only for you.",
    "permission denied": "This database role may not do that. Use one that may.",
    "unable to open": "Check that the folder exists and that you may write in it.",
    "password": "Check the user name and password in the URL.",
    "does not exist": "Check the URL; the database itself must be made first, with `createdb`.",
    "connection": "Check that the server is running, and run the command again.",
}


class Database:
    """Readers see one snapshot and never wait. Writers take turns."""

    pool_size = engines.POOL_SIZE

    def __init__(
        self,
        address: str | os.PathLike[str] | Address,
        create: bool = False,
        any_revision: bool = False,
        fill: Callable[[Connection], None] | None = None,
    ) -> None:
        """`fill` writes into a new library in the transaction that creates it: both, or neither."""
        self.address = Address.parse(address)
        self.created = False
        path = self.address.path
        if path is not None and path.is_dir():
            raise LibraryError(f"{path} is a folder. Give the library's file with --db.")
        if path is not None and not create and not path.exists():
            raise self._absent()
        self._engine = engines.make_engine(self.address)
        try:
            revision = self.revision() or (self._create(fill) if create else None)
            if revision is None:
                raise self._absent()
            self._check(revision, any_revision)
        except BaseException:
            self.close()
            raise

    @property
    def is_sqlite(self) -> bool:
        return self.address.path is not None

    @contextmanager
    def read(self) -> Iterator[Connection]:
        with self.connect() as connection:
            engines.begin_snapshot(connection)
            yield connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """Commits if the block ends well; otherwise nothing of it remains."""
        with self.connect() as connection:
            engines.begin_exclusive(connection)
            yield connection
            connection.commit()

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        """A bare connection, for maintenance that cannot run in a transaction."""
        try:
            with self._engine.connect() as connection, self._watched(connection):
                yield connection
        except Exception as error:
            # Bulk writes go straight to the driver, whose errors SQLAlchemy does not wrap.
            postgresql_error = getattr(sys.modules.get("psycopg"), "Error", sqlite3.Error)
            if not isinstance(error, DBAPIError | sqlite3.Error | postgresql_error):
                raise
            raise self._explained(getattr(error, "orig", error)) from None

    def revision(self) -> str | None:
        with self.read() as connection:
            return self._revision(connection)

    def close(self) -> None:
        self._engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    @contextmanager
    def _watched(self, connection: Connection) -> Iterator[None]:
        """What a guest read, or failed to read, is void if the owner wrote meanwhile."""
        driver = connection.connection.driver_connection
        try:
            yield
        finally:
            if isinstance(driver, GuestConnection) and driver.may_have_been_overtaken():
                raise LibraryError(
                    f"{self.address} was changed while you read it, and without permission to "
                    "write there you cannot hold it still. Run the command again."
                ) from None

    def _revision(self, connection: Connection) -> str | None:
        names = inspect(connection).get_table_names()
        if VERSION_TABLE in names:
            return connection.exec_driver_sql(f"SELECT version_num FROM {VERSION_TABLE}").scalar()
        if names and self.is_sqlite:
            raise LibraryError(
                f"{self.address} is not a speclib library. To bring in another program's "
                "library, give it to `speclib import`."
            )
        return None

    def _create(self, fill: Callable[[Connection], None] | None) -> str | None:
        from speclib.store.migrate import migrate

        if self.is_sqlite:
            with self.connect() as connection:
                engines.use_write_ahead_log(connection)
        with self.write() as connection:
            if self._revision(connection) is None:
                migrate(connection)
                if fill:
                    fill(connection)
                self.created = True
            return self._revision(connection)

    def _check(self, revision: str, any_revision: bool) -> None:
        if revision not in schema.REVISIONS:
            raise LibraryError(
                f"{self.address} has format {revision}, which is newer than this speclib "
                f"(format {schema.REVISIONS[-1]}). Install a newer speclib."
            )
        if revision != schema.REVISIONS[-1] and not any_revision:
            raise LibraryError(
                f"{self.address} has the older format {revision}. Run `speclib upgrade` on it."
            )

    def _absent(self) -> LibraryError:
        return LibraryError(
            f"There is no library at {self.address}. Check --db, or make one with "
            "`speclib ingest`, `speclib import` or `speclib init`."
        )

    def _explained(self, error: BaseException) -> LibraryError:
        cause = self.address.scrub(str(error).strip().partition("\n")[0])
        remedy = next(
            (remedy for sign, remedy in _REMEDIES.items() if sign in cause.lower()),
            "Run the command again; if that fails too, run `speclib check`.",
        )
        path = self.address.path
        # Only now: closing a file drops the locks that SQLite holds on it in this process.
        if path and "not a database" in cause:
            with suppress(OSError), open(path, "rb") as file:
                if diann.is_diann_library(path.name, file.read(16)):
                    return LibraryError(
                        f"{path} {diann.PROBLEM}. Choose another file for --db. {diann.REMEDY}"
                    )
        in_the_way = (
            [each for each in companions(path) if not os.access(each, os.W_OK)] if path else []
        )
        if path and in_the_way and not is_guest(path):
            remedy = (
                f"You may not write to {' and '.join(map(str, in_the_way))}. Make them yours, or, "
                "if the -wal file is empty and nobody has the library open, delete both."
            )
        elif path and is_guest(path) and companions(path) and "unable to open" in cause:
            remedy = (
                f"Its latest changes are in {path.name}-wal, which you cannot use. Ask its owner "
                "to run any speclib command on it."
            )
        return LibraryError(f"{self.address}: {cause.rstrip('.')}. {remedy}")
