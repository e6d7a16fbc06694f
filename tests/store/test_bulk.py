"""Many rows go in, and whole columns come out, just as they were."""

import pytest
from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    LargeBinary,
    MetaData,
    Table,
    Text,
    select,
)

from speclib.store import whole_columns as fetching
from speclib.store.bulk import insert_rows
from speclib.store.database import Database
from speclib.store.whole_columns import whole_columns

TABLE = Table(
    "trial",
    MetaData(),
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    *(Column(name, Text) for name in ("same", "text")),
    *(Column(name, Double) for name in ("never", "sometimes", "nearly_same")),
    Column("flag", Boolean),
    Column("blob", LargeBinary),
)


def rows(count):
    return [
        (
            *(2**62 + n if n else -(2**62), "007", f"'蛋白{n}\n,"[: n % 8]),
            *(None, n / 3 if n % 3 else None, 2.5 if n == 7 else 1.0),
            *(n % 2 == 0, bytes([0, n % 256, 255, 0][: n % 5])),
        )
        for n in range(count)
    ]


@pytest.fixture
def connection(db):
    with Database(db, create=True) as database, database.write() as connection:
        TABLE.create(connection)
        yield connection


def test_rows_come_back_whatever_their_number(connection):
    for count in (0, 1, 500, 1234, 5501):
        connection.execute(TABLE.delete())
        insert_rows(connection, TABLE, TABLE.c.keys(), rows(count))
        assert connection.execute(select(TABLE).order_by(TABLE.c.id)).all() == rows(count)


@pytest.mark.parametrize("is_cut", [False, True])
def test_whole_columns_equal_the_rows(connection, monkeypatch, is_cut):
    if is_cut:  # as old versions of SQLite give them
        joined = fetching._bytes_of
        monkeypatch.setattr(
            fetching, "_bytes_of", lambda *a: fetching.func.substr(joined(*a), 1, 2)
        )
    insert_rows(connection, TABLE, TABLE.c.keys(), rows(40))
    for count, below in ((0, -(2**62)), (1, 0), (40, 2**63 - 1)):
        chosen = select(TABLE.c.id, TABLE.c.text, TABLE.c.blob).where(TABLE.c.id < below)
        ids, texts, blobs = whole_columns(connection, chosen, {})
        found = sorted(zip(ids.tolist(), texts, blobs.split(), strict=True))
        assert found == [(row[0], row[2], row[-1]) for row in rows(count)]
