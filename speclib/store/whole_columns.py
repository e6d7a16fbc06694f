"""A query's result as whole columns: arrays of whole numbers, lists of text, and joined blobs.

SQLite joins each column's values itself. Its driver takes Python's lock anew for every value that
it hands over, which costs more than the query does and keeps other threads waiting.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from sqlalchemy import Connection, LargeBinary, Select, cast, func
from sqlalchemy.exc import DataError

from speclib.model.table import transposed
from speclib.store.blobs import Joined
from speclib.store.bulk import plain_rows


def whole_columns(
    connection: Connection, statement: Select[Any], parameters: Mapping[str, Any]
) -> list[Any]:
    """A row is NULL in all columns, and is then left out, or in none."""
    kinds = [column.type.python_type for column in statement.selected_columns]
    if connection.dialect.name == "sqlite":
        # Joined blobs can pass its limit of a gigabyte, and old versions cut them at a zero byte.
        with suppress(DataError, ValueError):
            return _joined_by_sqlite(connection, statement, parameters, kinds)
    rows = [row for row in plain_rows(connection, statement, parameters) if row[0] is not None]
    columns = transposed(rows) or [[] for _ in kinds]
    return [
        Joined.of(values) if kind is bytes else values if kind is str else np.array(values, "i8")
        for kind, values in zip(kinds, columns, strict=True)
    ]


def _joined_by_sqlite(
    connection: Connection, statement: Select[Any], parameters: Mapping[str, Any], kinds: list[type]
) -> list[Any]:
    joined: list[Any] = [func.count(statement.selected_columns[0])]
    for kind, column in zip(kinds, statement.selected_columns, strict=True):
        if kind is bytes:
            joined += [_bytes_of(column, ""), func.group_concat(func.length(column))]
        elif kind is str:
            joined.append(_bytes_of(column, func.char(0)))
        else:
            joined.append(func.group_concat(column))
    ((count, *answers),) = plain_rows(connection, statement.with_only_columns(*joined), parameters)
    parts, columns = iter(answers), list[Any]()

    def numbers() -> np.ndarray:
        return np.fromstring(next(parts) or "", np.int64, sep=",").reshape(count)

    for kind in kinds:
        if kind is bytes:
            data, sizes = next(parts) or b"", numbers()
            _check(len(data) == sizes.sum())
            columns.append(Joined.of_pieces([data], sizes))
        elif kind is str:
            columns.append((next(parts) or b"").decode().split("\0") if count else [])
            _check(len(columns[-1]) == count)
        else:
            columns.append(numbers())
    return columns


def _bytes_of(column: Any, between: Any) -> Any:
    return cast(func.group_concat(column, between), LargeBinary)


def _check(is_whole: bool) -> None:
    if not is_whole:
        raise ValueError("a joined column was cut short")
