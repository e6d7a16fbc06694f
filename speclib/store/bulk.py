"""Many rows at once: multi-row statements on SQLite, COPY on PostgreSQL.

Rows go to the driver as they are, so values must be plain: None for NaN, and no datetimes.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from math import nan
from typing import Any, TypeVar, cast

from sqlalchemy import ColumnElement, Connection, Table, any_, bindparam, func, select
from sqlalchemy.types import ARRAY

from speclib.model.table import transposed
from speclib.store.schema import Base

Item = TypeVar("Item")
Rows = Iterable[Sequence[Any]]

# For each statement SQLite copies the pages that it changes, in case a foreign key fails.
_ROWS_A_STATEMENT, _ROWS_AT_ONCE = 500, 5000
_POSTGRESQL_TYPES = {
    "BigInteger": "int8",
    "Integer": "int4",
    "SmallInteger": "int2",
    "Double": "float8",
    "Boolean": "bool",
    "Text": "text",
    "LargeBinary": "bytea",
}


def chunks(items: Sequence[Item], size: int) -> Iterator[Sequence[Item]]:
    return (items[start : start + size] for start in range(0, len(items), size))


def among(connection: Connection, column: Any, values: Iterable[Any]) -> ColumnElement[bool]:
    """`column IN values` with one parameter, however many whole numbers or texts there are."""
    ordered = sorted(values)
    if connection.dialect.name == "sqlite":
        listed = func.json_each(json.dumps(ordered)).table_valued("value")
        return column.in_(select(listed.c.value))
    return column == any_(bindparam(None, ordered, type_=ARRAY(column.type.__class__())))


def next_id(connection: Connection, column: Any) -> int:
    """Safe only under the write lock."""
    return (connection.scalar(select(func.max(column))) or 0) + 1


def plain_rows(
    connection: Connection, statement: Any, parameters: Mapping[str, Any] | None = None
) -> list[Any]:
    """The driver's own tuples, which come twice as fast. On SQLite, their flags are 0 or 1."""
    with connection.execute(statement, parameters) as result:
        return list(result.cursor.fetchall())


def insert_rows(
    connection: Connection, model: type[Base] | Table, columns: Sequence[str], rows: Rows
) -> None:
    remaining = iter(rows)
    while some := list(islice(remaining, _ROWS_AT_ONCE)):
        insert_columns(connection, model, dict(zip(columns, transposed(some), strict=True)))


def insert_columns(
    connection: Connection, model: type[Base] | Table, columns: Mapping[str, list[Any]]
) -> None:
    table = _table(model)
    if not any(columns.values()):
        return
    if connection.dialect.name == "sqlite":
        _insert_many(connection, table, columns)
    else:
        _copy(connection, table, list(columns), zip(*columns.values(), strict=True))


def update_rows(
    connection: Connection,
    model: type[Base],
    columns: Sequence[str],
    keys: Sequence[str],
    rows: Sequence[Sequence[Any]],
) -> None:
    """Each row holds the new values of `columns`, then the values of `keys`."""
    if not rows:
        return
    table = _table(model)
    if connection.dialect.name == "sqlite":
        changes, where = _equal(table, columns, ", "), _equal(table, keys, " AND ")
        _driver(connection).executemany(f'UPDATE "{table.name}" SET {changes} WHERE {where}', rows)
        return
    changes = ", ".join(f"{name} = given.{name}" for name in _quoted(table, columns))
    statement = f'UPDATE "{table.name}" AS stored SET {changes} FROM'
    _join_given(connection, table, statement, [*columns, *keys], keys, rows)


def delete_rows(
    connection: Connection, model: type[Base], keys: Sequence[str], rows: Sequence[Sequence[Any]]
) -> None:
    if not rows:
        return
    table = _table(model)
    if connection.dialect.name == "sqlite":
        where = _equal(table, keys, " AND ")
        _driver(connection).executemany(f'DELETE FROM "{table.name}" WHERE {where}', rows)
    else:
        statement = f'DELETE FROM "{table.name}" AS stored USING'
        _join_given(connection, table, statement, keys, keys, rows)


def _join_given(
    connection: Connection,
    table: Table,
    statement: str,
    columns: Sequence[str],
    keys: Sequence[str],
    rows: Rows,
) -> None:
    """Finish an UPDATE or DELETE with a join to the rows, sent as one binary array a column."""
    arrays = ", ".join(f"%b::{kind}[]" for kind in _types(table, columns))
    where = " AND ".join(f"stored.{name} = given.{name}" for name in _quoted(table, keys))
    _driver(connection).execute(
        f"{statement} unnest({arrays}) AS given({_listed(table, columns)}) WHERE {where}",
        [list(column) for column in zip(*rows, strict=True)],
    )


def _insert_many(connection: Connection, table: Table, columns: Mapping[str, list[Any]]) -> None:
    """Many rows a statement. A value that a whole column shares is bound once."""
    names, count = list(columns), len(next(iter(columns.values())))
    start, driver = f'INSERT OR FAIL INTO "{table.name}"', _driver(connection)
    whole = count - count % _ROWS_A_STATEMENT
    if whole:
        shared = [name for name in names[1:] if _is_constant(columns[name])]
        varying = [name for name in names if name not in shared]
        # SQLite stores NaN as NULL, and the driver binds it in a tenth of the time that None takes.
        cells = [nan] * (whole * len(varying))
        for place, name in enumerate(varying):
            values = columns[name][:whole]
            cells[place :: len(varying)] = [nan if each is None else each for each in values]
        rows = ",".join([f"({','.join('?' * len(varying))})"] * _ROWS_A_STATEMENT)
        listed = _listed(table, [*shared, *varying])
        statement = f"{start} ({listed}) SELECT {'?,' * len(shared)} * FROM (VALUES {rows})"
        for some in chunks(cells, _ROWS_A_STATEMENT * len(varying)):
            driver.execute(statement, [*(columns[name][0] for name in shared), *some])
    driver.executemany(
        f"{start} ({_listed(table, names)}) VALUES ({','.join('?' * len(names))})",
        zip(*(values[whole:] for values in columns.values()), strict=True),
    )


def _is_constant(values: list[Any]) -> bool:
    return values[0] == values[-1] and values.count(values[0]) == len(values)


def _copy(connection: Connection, table: Table, columns: Sequence[str], rows: Rows) -> None:
    statement = f'COPY "{table.name}" ({_listed(table, columns)}) FROM STDIN (FORMAT BINARY)'
    with _driver(connection).cursor() as cursor, cursor.copy(statement) as copy:
        copy.set_types(_types(table, columns))
        for row in rows:
            copy.write_row(row)


def _types(table: Table, columns: Sequence[str]) -> list[str]:
    return [_POSTGRESQL_TYPES[type(table.c[name].type).__name__] for name in columns]


def _table(model: type[Base] | Table) -> Table:
    return model if isinstance(model, Table) else cast(Table, model.__table__)


def _driver(connection: Connection) -> Any:
    return connection.connection.driver_connection


def _quoted(table: Table, columns: Sequence[str]) -> list[str]:
    """The names in the database of columns that are given by their attributes."""
    return [f'"{table.c[key].name}"' for key in columns]


def _listed(table: Table, columns: Sequence[str]) -> str:
    return ", ".join(_quoted(table, columns))


def _equal(table: Table, columns: Sequence[str], separator: str) -> str:
    return separator.join(f"{name} = ?" for name in _quoted(table, columns))
