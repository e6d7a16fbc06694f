"""Lines of numbers in cells, however a program or a spreadsheet parted and spelled them."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from speclib.formats.format import Head
from speclib.formats.source import HEAD_BYTES
from speclib.formats.spectra.fields import number
from speclib.model.errors import InputError

ROWS_TO_JUDGE = 40

_DECIMAL_COMMA = re.compile(r"\d+,\d+([eE][+-]?\d+)?")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV\b|[A-Z/0]+[!?])")
_SPACED_NUMBERS = re.compile(r"\d+(,\d+)?( +\d+(,\d+)?([eE][+-]?\d+)?)+")


class Row(NamedTuple):
    line: int
    cells: list[str]  # empty ones too
    values: list[float]  # of the cells that hold something; NaN where that is not a number
    follows_blank: bool

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))

    @property
    def is_comment(self) -> bool:
        return self.text.startswith("#") and not _SPREADSHEET_ERROR.match(self.text)

    def has_numbers(self, count: int) -> bool:
        return len(self.values) == count and not any(map(math.isnan, self.values))

    def value(self, column: int) -> float:
        if column >= len(self.cells) or not self.cells[column]:
            return math.nan
        return self.values[sum(map(bool, self.cells[:column]))]


def rows_of(lines: Iterable[str]) -> Iterator[Row]:
    """The lines that hold something."""
    follows_blank = False
    for line, text in enumerate(lines, 1):
        cells = [cell.strip() for cell in _cells(text)]
        # Beside a decimal point, a comma could be a thousands separator.
        is_mixed = "." in text and any(map(_DECIMAL_COMMA.fullmatch, cells))
        values = [math.nan if is_mixed and "," in cell else number(cell) for cell in cells if cell]
        if values:
            yield Row(line, cells, values, follows_blank)
        follows_blank = not values


def first_rows(head: Head) -> list[Row]:
    lines = head.text.split("\n", 4 * ROWS_TO_JUDGE)
    if len(head.data) >= HEAD_BYTES or len(lines) > 4 * ROWS_TO_JUDGE:
        lines.pop()
    return list(islice(rows_of(line[:500] for line in lines), ROWS_TO_JUDGE))


def unreadable(path: Path, row: Row, expected: str) -> InputError:
    problem = f"is truncated or damaged: {row.text[:60]!r} is not {expected}"
    remedy = "Correct that line, or export the file again without thousands separators."
    return InputError(path, problem, remedy, f"line {row.line}")


def _cells(text: str) -> list[str]:
    plain = text.strip()
    if plain.startswith("="):
        return [plain]
    for separator in ";\t":
        if separator in plain:
            return text.replace('"', "").split(separator)
    if "," not in plain or _SPACED_NUMBERS.fullmatch(plain):
        return plain.replace('"', "").split()
    pieces = plain.split('"')
    pieces[1::2] = [quoted.replace(",", "\0") for quoted in pieces[1::2]]
    return [cell.replace("\0", ",") for cell in "".join(pieces).split(",")]
