"""Tables for a person at a terminal: the columns that fit, rounded and with their units."""

import math
import textwrap
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from speclib.model.columns import DECIMALS
from speclib.model.table import Table
from speclib.model.text import printable

_GAP = "  "
_NARROWEST = 14  # of a column that wraps
# What a reader looks for first. Columns that are not here follow, in the table's order.
_BY_IMPORTANCE = (
    *("protein", "name", "peptide", "change", "cluster_id", "key", "value", "problem", "remedy"),
    *("when", "action", "subject", "run", "scan", "charge", "reason", "mass_shift", "q_value"),
    *("state", "spectra", "peptides", "unique_peptides", "coverage", "description", "detail"),
    *("similarity", "precursor_mz", "replicates", "proteins", "class", "classes"),
    *("retention_time", "runs", "genes", "identifications", "kind", "who", "flags"),
)
_LAST = math.inf
_REPETITIONS = ("sequence", "group")  # of the peptide, and mostly of the protein
_PROSE = ("reason", "description", "detail", "problem", "remedy", "meaning", "subject")
# Without these a row would mislead, so where they say anything they go first.
_CAVEATS = {
    "status": ("admitted", "prefiltered", "estimated", "no estimate"),
    "source": ("own",),
    "rank": (1,),
    "is_decoy": (False,),
    "accepted": (True,),
    "is_replicate": (True,),
}
_NAME_LISTS = ("proteins", "genes", "group", "shared_with")
_HEADINGS = {
    "precursor_mz": "m/z",
    "entry_mz": "entry m/z",
    "charge": "z",
    "q_value": "q-value",
    "retention_time": "time",
    "unique_peptides": "unique",
    "mass_shift": "shift (Da)",
    "precursor_error_ppm": "error (ppm)",
}
_SHARES = ("coverage", "unexplained", "estimated_fdr")
_UNIT_COLUMNS = {"retention_time": "time_unit", "ion_mobility": "mobility_unit"}


@dataclass
class _Column:
    name: str
    heading: str
    cells: list[str]
    is_number: bool
    width: int = 0

    @cached_property
    def whole_width(self) -> int:
        return max(map(_width, [self.heading, *self.cells]))

    def least_width(self, room: int) -> int:
        """Wide enough for every peptide within reason, and for most of other cells."""
        if self.is_number:
            return self.whole_width
        if self.name == "peptide":
            return min(self.whole_width, room // 2)
        usual = sorted(map(_width, self.cells))[int(0.9 * len(self.cells))] if self.cells else 0
        most = max(room // (3 if self.name in _PROSE else 4), _NARROWEST)
        return max(min(usual or self.whole_width, most), _width(self.heading))


def fitted(table: Table, room: int, hide: Collection[str] = ()) -> tuple[list[str], list[str]]:
    """The lines, and the names of the columns that have something to say but are left out."""
    said = [n for n in table.columns if any(cell not in (None, "") for cell in table.column(n))]
    offered = [name for name in said or table.columns if name not in hide]
    shown: dict[str, _Column] = {}
    left = room + len(_GAP)
    for name in sorted(offered, key=lambda name: _importance(table, name)):
        column = _column(table, name)
        column.width = column.least_width(room)
        if column.width + len(_GAP) <= left or not shown:
            shown[name] = column
            left -= column.width + len(_GAP)
    for column in shown.values():
        more = max(min(column.whole_width - column.width, left), 0)
        column.width, left = column.width + more, left - more
    columns = [shown[name] for name in offered if name in shown]
    rows = zip(*([each.heading, *each.cells] for each in columns), strict=True)
    lines = [line for row in rows for line in _lines(row, columns)]
    return lines, [name for name in said if name not in shown]


def _importance(table: Table, name: str) -> float:
    if name in _CAVEATS:
        has_a_say = any(cell not in _CAVEATS[name] for cell in table.column(name))
        return _BY_IMPORTANCE.index("charge") if has_a_say else _LAST
    if name in _REPETITIONS:
        return _LAST
    return _BY_IMPORTANCE.index(name) if name in _BY_IMPORTANCE else len(_BY_IMPORTANCE)


def _column(table: Table, name: str) -> _Column:
    values, unit_column = table.column(name), _UNIT_COLUMNS.get(name, "")
    units = table.column(unit_column) if unit_column in table.columns else [""] * len(values)
    cells = [_cell(name, value, unit) for value, unit in zip(values, units, strict=True)]
    is_number = all(type(value) in (int, float) for value in values if value is not None)
    return _Column(name, _HEADINGS.get(name, name), cells, is_number)


def _cell(name: str, value: Any, unit: str) -> str:
    if value is None or value != value:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return _number(name, value, unit)
    if name in _NAME_LISTS and ";" in value:
        return printable(f"{value.partition(';')[0]} +{value.count(';')}")
    return printable(str(value))


def _number(name: str, value: float, unit: str) -> str:
    if name == "retention_time":
        return f"{value / 60:.2f} min" if unit in ("", "seconds") else f"{value:.1f} {unit}"
    if name in _SHARES:
        return f"{float(f'{100 * value:.2g}'):g}%" if value < 0.1 else f"{value:.0%}"
    if name not in DECIMALS:
        return f"{value:.4g}" if abs(value) < 1000 else f"{value:.0f}"
    decimals = DECIMALS[name]
    return f"{value:.2g}" if decimals is None else f"{value:.{decimals}f} {unit}".strip()


def _lines(row: Sequence[str], columns: Sequence[_Column]) -> list[str]:
    cells = [_wrapped(cell, column) for cell, column in zip(row, columns, strict=True)]
    lines = []
    for number in range(max(map(len, cells))):
        parts = []
        for cell, column in zip(cells, columns, strict=True):
            text = cell[number] if number < len(cell) else ""
            padding = " " * (column.width - _width(text))
            parts.append(padding + text if column.is_number else text + padding)
        lines.append(_GAP.join(parts).rstrip())
    return lines


def _wrapped(text: str, column: _Column) -> list[str]:
    if _width(text) <= column.width:
        return [text]
    characters = column.width if _width(text) == len(text) else max(column.width // 2, 1)
    if column.name != "peptide":
        return textwrap.wrap(text, characters, break_on_hyphens=False) or [""]
    # Marked at both sides of each break, since a part of a peptide would pass for another one.
    pieces = [text[at : at + characters - 2] for at in range(0, len(text), characters - 2)]
    return "…\n…".join(pieces).split("\n")


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)
