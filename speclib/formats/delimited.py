"""CSV and TSV as people save them: any separator, a title above the header, decimal commas."""

import csv
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from speclib.formats.source import FETCH_AGAIN, text_lines
from speclib.model.errors import InputError

MAX_LINES_ABOVE_HEADER = 50
MAX_CELL_CHARACTERS = 1 << 24

_SEPARATORS = "\t,;| "
_NOT_IN_KEYS = re.compile(r"[\W_]+")
_MISSING = frozenset(("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "n. def.", "#num!"))
_GROUPED = re.compile(r"[+-]?[0-9]{1,3}(?:([,.' \xa0\u202f])[0-9]{3})(?:\1[0-9]{3})*([.,][0-9]+)?")

Accepts = Callable[[set[str]], bool]


def column_key(name: str) -> str:
    """A column's name less case, spaces and punctuation: `Scan number` is `scannumber`."""
    return _NOT_IN_KEYS.sub("", name).lower()


@dataclass(frozen=True, slots=True)
class Header:
    names: list[str]
    separator: str
    line: int  # from 1

    @property
    def keys(self) -> list[str]:
        return [column_key(name) for name in self.names]


def find_header(text: str, accepts: Accepts) -> Header | None:
    """The first line near the top of `text` whose set of column keys `accepts` takes."""
    lines = text.split("\n", MAX_LINES_ABOVE_HEADER)[:MAX_LINES_ABOVE_HEADER]
    for number, line in enumerate(lines, 1):
        for separator in _SEPARATORS:
            if separator not in line:
                continue
            try:
                names = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
            except csv.Error:
                continue
            header = Header([name.strip() for name in names], separator, number)
            if accepts(set(header.keys)):
                return header
    return None


class DelimitedTable:
    """The rows under the header that `accepts` takes. It can be iterated once.

    Rows are lists of trimmed cells, at least as long as the header. Blank rows and repeats of the
    header are passed over. `line` is the line number of the row last given.
    """

    def __init__(self, path: Path, accepts: Accepts, expected: str = "the columns needed") -> None:
        lines = text_lines(path)
        top = list(islice(lines, MAX_LINES_ABOVE_HEADER))
        header = find_header("\n".join(top), accepts)
        if header is None:
            raise InputError(path, f"has no header with {expected}", "Check its first lines.")
        self.path, self.header, self.line = path, header, header.line
        self.preamble = top[: header.line - 1]
        self._lines = chain(top[header.line :], lines)
        self._positions = {key: i for i, key in reversed(list(enumerate(header.keys)))}

    def column(self, *names: str) -> int | None:
        """The position of the first of these columns that the table has."""
        found = (self._positions.get(column_key(name)) for name in names)
        return next((position for position in found if position is not None), None)

    def __iter__(self) -> Iterator[list[str]]:
        names = self.header.names
        width = len(names)
        needed = max(i for i, name in enumerate(names, 1) if name)
        # Some programs leave out empty last cells. Only if no other row does is it damage.
        held: tuple[int, list[str]] | None = None
        whole_rows = short_rows = 0
        for number, row in self._split_lines():
            if not any(row) or row == names:
                continue
            if held:
                self.line, short_rows = held[0], short_rows + 1
                yield held[1]
                held = None
            is_short = len(row) < needed
            row += [""] * (width - len(row))
            if not is_short:
                self.line, whole_rows = number, whole_rows + 1
                yield row
            elif not row[0].startswith(("#", "```")):
                held = number, row
        if held:
            self.line = held[0]
            if whole_rows and not short_rows:
                raise self.error("is truncated: its last row ends early", FETCH_AGAIN)
            yield held[1]

    def _split_lines(self) -> Iterator[tuple[int, list[str]]]:
        separator, number = self.header.separator, self.header.line
        for line in self._lines:
            number += 1
            if '"' not in line:
                cells = line.split(None if separator == " " else separator)
                yield number, [cell.strip() for cell in cells]
                continue
            csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_CHARACTERS))
            # The final mark is reached only from within a quoted cell that never closes.
            source = chain([line], (f" {more}" for more in self._lines), ["\0"])
            reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
            try:
                cells = next(reader)
            except csv.Error:
                cells = ["\0"]
            if cells[-1].endswith("\0"):
                self.line = number
                raise self.error("is truncated, or has a quotation mark that is never closed")
            yield number, [cell.strip() for cell in cells]
            number += reader.line_num - 1

    def number(self, cell: str, column: int | None = None) -> float | None:
        """A cell's number, with a decimal point or comma; None if it is empty or marked missing."""
        try:
            value = float(cell)
        except ValueError:
            if cell.lower() in _MISSING:
                return None
            try:
                digits = cell.replace("\u2212", "-").removesuffix("%").strip()
                value = float(_with_decimal_point(digits)) / (100 if cell.endswith("%") else 1)
            except ValueError:
                raise self._not_a("number", cell, column) from None
        return None if math.isnan(value) else value

    def integer(self, cell: str, column: int | None = None) -> int | None:
        """A cell's whole number. A mark before three digits groups thousands, but 2.000 is 2."""
        if cell.isascii() and cell.isdigit() and len(cell) < 19:
            return int(cell)
        grouped = _GROUPED.fullmatch(cell)
        if grouped and not grouped[2] and not cell.endswith(".000"):
            cell = cell.replace(grouped[1], "")
        value = self.number(cell, column)
        if value is not None and not (abs(value) < 1e18 and value.is_integer()):
            raise self._not_a("whole number", cell, column)
        return None if value is None else int(value)

    def error(self, problem: str, remedy: str = "Correct that row, or remove it.") -> InputError:
        """An error at the current row, for the caller to raise."""
        return InputError(self.path, problem, remedy, self.place)

    @property
    def place(self) -> str:
        return f"line {self.line}"

    def _not_a(self, kind: str, cell: str, column: int | None) -> InputError:
        where = "" if column is None else f" in the column {self.header.names[column]!r}"
        return self.error(f"{cell[:40]!r}{where} is not a {kind}")


OpenTable = Callable[[Path, Accepts, str], DelimitedTable]


def _with_decimal_point(cell: str) -> str:
    """A lone comma is a decimal comma. Marks that can only group thousands are dropped."""
    grouped = _GROUPED.fullmatch(cell)
    if grouped and (grouped[2] or grouped[1] != "," or cell.count(",") > 1):
        cell = cell.replace(grouped[1], "")
    return cell.replace(",", ".")
