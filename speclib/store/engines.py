"""What differs between SQLite and PostgreSQL in connecting and in locking."""

import logging
import sqlite3
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, NullPool, QueuePool, create_engine, event
from sqlalchemy.exc import OperationalError

from speclib.model.errors import LibraryError
from speclib.store.address import Address
from speclib.store.guests import GuestConnection, is_guest

_log = logging.getLogger("speclib")
_WRITER_LOCK = int.from_bytes(b"speclib", "big")
_WAITING = "Waiting for another process to finish changing the library."
_READER_PATIENCE_MS, _WRITER_POLL_MS = 60_000, 500
POOL_SIZE = 8
_POOL: dict[str, Any] = {"pool_size": POOL_SIZE, "max_overflow": 32, "hide_parameters": True}


def make_engine(address: Address) -> Engine:
    if address.path is not None:
        path = address.path
        if is_guest(path):
            # Each visit looks anew at whether the owner has the library open.
            visit = partial(_configured, GuestConnection, path)
            return create_engine(
                "sqlite://", creator=visit, poolclass=NullPool, hide_parameters=True
            )
        return create_engine(
            "sqlite://",
            creator=partial(_configured, sqlite3.connect, path),
            poolclass=QueuePool,
            **_POOL,
        )
    return _postgresql_engine(address.url or URL.create("postgresql+psycopg"))


def _configured(connect: Callable[..., sqlite3.Connection], path: Path) -> sqlite3.Connection:
    # Transactions are begun explicitly, since the driver's own rules give readers no snapshot.
    connection = connect(
        path,
        timeout=_READER_PATIENCE_MS / 1000,
        isolation_level=None,
        check_same_thread=False,
    )
    try:
        for pragma in ("foreign_keys=ON", "synchronous=FULL", "journal_size_limit=67108864"):
            connection.execute(f"PRAGMA {pragma}")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def _postgresql_engine(url: URL) -> Engine:
    arguments: dict[str, Any] = {"prepare_threshold": None, "client_encoding": "utf8"}
    if "connect_timeout" not in url.query:
        arguments["connect_timeout"] = 15
    try:
        engine = create_engine(url, connect_args=arguments, pool_pre_ping=True, **_POOL)
    except ImportError:
        raise LibraryError(
            'PostgreSQL needs the postgres extra: run `pip install ".[postgres]"` in the '
            "speclib folder."
        ) from None

    @event.listens_for(engine, "connect")
    def configure(connection: Any, record: Any) -> None:
        # Compiling a query costs more than it saves here, and look-ups go through indexes.
        connection.execute("SET jit = off; SET random_page_cost = 1.1")
        connection.commit()

    return engine


def is_in_use(path: Path) -> bool:
    """Whether any connection has this SQLite file open, as far as a damaged one can tell."""
    try:
        with closing(sqlite3.connect(path, timeout=0.5, isolation_level=None)) as connection:
            connection.executescript("PRAGMA locking_mode=EXCLUSIVE; BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        return error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY
    return False


def use_write_ahead_log(connection: Connection) -> None:
    """Set up a new SQLite file. Switching ignores the busy timeout, so it is tried again."""
    # Rows take a few kilobytes, and smaller pages would stay up to two fifths empty.
    connection.exec_driver_sql("PRAGMA page_size=32768")
    while not _try(connection, "PRAGMA journal_mode=WAL"):
        time.sleep(0.05)


def begin_snapshot(connection: Connection) -> None:
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("BEGIN")
    else:
        _begin_postgresql(connection, read_only=True)


def _begin_postgresql(connection: Connection, read_only: bool) -> None:
    """The driver sends these with its BEGIN, which saves a round trip."""
    from psycopg import IsolationLevel

    driver: Any = connection.connection.driver_connection
    level = IsolationLevel.REPEATABLE_READ if read_only else IsolationLevel.READ_COMMITTED
    driver.isolation_level, driver.read_only = level, read_only


def begin_exclusive(connection: Connection) -> None:
    """Wait for the one writer's lock. It is freed with the transaction, however that ends."""
    if connection.dialect.name != "sqlite":
        _begin_postgresql(connection, read_only=False)
        if not connection.exec_driver_sql(
            f"SELECT pg_try_advisory_xact_lock({_WRITER_LOCK})"
        ).scalar():
            _log.info(_WAITING)
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})")
        return
    # Short waits keep Ctrl-C working.
    connection.exec_driver_sql(f"PRAGMA busy_timeout={_WRITER_POLL_MS}")
    attempts = 0
    while not _try(connection, "BEGIN IMMEDIATE"):
        attempts += 1
        if attempts == 20:
            _log.warning(_WAITING)
    connection.exec_driver_sql(f"PRAGMA busy_timeout={_READER_PATIENCE_MS}")
    connection.exec_driver_sql("PRAGMA cache_size=-262144")


def _try(connection: Connection, statement: str) -> bool:
    try:
        connection.exec_driver_sql(statement)
    except OperationalError as error:
        if getattr(error.orig, "sqlite_errorcode", 0) & 0xFF != sqlite3.SQLITE_BUSY:
            raise
        return False
    return True
