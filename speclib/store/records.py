"""Many rows as one array a column, which NumPy works on many times faster than Python on rows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cache
from types import NoneType
from typing import Annotated, Any, NamedTuple, Self

import numpy as np

from speclib.model.errors import LibraryError
from speclib.model.table import transposed


class _Kind(NamedTuple):
    dtype: Any
    blank: Any
    types: set[type]  # of its values as a database gives them


Whole = Annotated[np.ndarray, _Kind(np.int64, 0, {int})]
Real = Annotated[np.ndarray, _Kind(np.float64, 0.0, {float, int})]
Flag = Annotated[np.ndarray, _Kind(np.bool_, False, {bool, int})]
Text = Annotated[np.ndarray, _Kind(object, "", {str})]
Blob = Annotated[np.ndarray, _Kind(object, b"", {bytes})]
# Held as floats, so that NaN can stand for NULL. They must be below 2**53.
MaybeWhole = Annotated[np.ndarray, _Kind(np.float64, np.nan, {int, NoneType})]
MaybeReal = Annotated[np.ndarray, _Kind(np.float64, np.nan, {float, int, NoneType})]
MaybeBlob = Annotated[np.ndarray, _Kind(object, None, {bytes, NoneType})]

Rows = np.ndarray | slice  # numbers, a mask or a slice


@dataclass(slots=True, eq=False)
class Records:
    """The base of dataclasses whose fields have the types above, and all the shape (rows,)."""

    @classmethod
    def names(cls) -> tuple[str, ...]:
        return tuple(_kinds(cls))

    @classmethod
    def build(cls, count: int, **given: Any) -> Self:
        """From arrays, lists or single values. The other columns are blank."""
        columns: dict[str, np.ndarray] = {}
        for name, kind in _kinds(cls).items():
            values = given.pop(name, kind.blank)
            columns[name] = column = np.empty(count, kind.dtype)
            if isinstance(values, np.ndarray | list):
                column[:] = values
            else:
                column.fill(values)
        return cls(**columns, **given)

    @classmethod
    def of_rows(cls, names: Sequence[str], rows: Sequence[Sequence[Any]]) -> Self:
        """From stored rows. Columns of other names are left out."""
        found, is_damaged = cls.salvaged(names, rows)
        if is_damaged.any():
            raise LibraryError("A stored value is damaged. Run `speclib check` to find which.")
        return found

    @classmethod
    def salvaged(
        cls, names: Sequence[str], rows: Sequence[Sequence[Any]]
    ) -> tuple[Self, np.ndarray]:
        """SQLite lets any cell hold any type. Such a cell is left blank, and its row is marked."""
        columns, is_damaged = {}, np.zeros(len(rows), bool)
        for name, values in zip(names, transposed(rows), strict=bool(rows)):
            if kind := _kinds(cls).get(name):
                if not set(map(type, values)) <= kind.types:
                    is_damaged |= [type(each) not in kind.types for each in values]
                    values = [each if type(each) in kind.types else kind.blank for each in values]
                columns[name] = values
        return cls.build(len(rows), **columns), is_damaged

    @classmethod
    def of(cls, other: "Records", **given: Any) -> Self:
        """A copy of the columns that the other has too."""
        shared = {name: getattr(other, name) for name in other.names() if name in _kinds(cls)}
        return cls.build(len(other), **shared | given)

    @classmethod
    def concatenate(cls, parts: Sequence["Records"]) -> Self:
        parts = parts or [cls.build(0)]
        return cls(*(np.concatenate([getattr(each, n) for each in parts]) for n in _kinds(cls)))

    def take(self, rows: np.ndarray) -> Self:
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return type(self)(*(getattr(self, name).take(rows) for name in self.names()))

    def put(self, rows: Rows, other: "Records", names: Iterable[str] = ()) -> None:
        """Give these rows the other's values: in the columns named, or in all that it has."""
        for name in names or other.names():
            getattr(self, name)[rows] = getattr(other, name)

    def differs(self, other: "Records", names: Iterable[str]) -> np.ndarray:
        """A mask of the rows that differ in one of these columns. NaN equals NaN."""
        found = np.zeros(len(self), bool)
        for name in names:
            ours, theirs = getattr(self, name), getattr(other, name)
            unequal = ours != theirs
            if ours.dtype == np.float64:
                unequal &= ~(np.isnan(ours) & np.isnan(theirs))
            found |= unequal
        return found

    def columns(self, names: Iterable[str]) -> dict[str, list[Any]]:
        """As Python values, with None where unknown."""
        return {name: _plain(getattr(self, name), _kinds(type(self))[name]) for name in names}

    def rows(self, names: Iterable[str]) -> list[tuple[Any, ...]]:
        return list(zip(*self.columns(names).values(), strict=True))

    def __len__(self) -> int:
        return len(getattr(self, next(iter(_kinds(type(self))))))


def _read_kinds(records: type) -> dict[str, _Kind]:
    declared: Any = fields(records)
    return {each.name: each.type.__metadata__[0] for each in declared}


_kinds: Callable[[type], dict[str, _Kind]] = cache(_read_kinds)


def _plain(values: np.ndarray, kind: _Kind) -> list[Any]:
    if kind.dtype is not np.float64:
        return values.tolist()
    known = ~np.isnan(values)
    if float not in kind.types:
        values = np.where(known, values, 0).astype(np.int64)
    return nullable(values, known)


def nullable(values: np.ndarray, known: np.ndarray | None = None) -> list[Any]:
    """Python values, with None where unknown (by default, where not finite)."""
    known = np.isfinite(values) if known is None else known
    if known.all():
        return values.tolist()
    plain = np.empty(len(values), object)
    plain[known] = values[known]
    return plain.tolist()
