"""Tab-separated tables that are safe to open in a spreadsheet."""

import re
from typing import Any, TextIO

from speclib.model.table import Table, transposed

_ROWS_AT_ONCE = 10_000
_NEEDS_QUOTES = re.compile(r'[\t\r\n"]')
_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")


def as_text(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if text.startswith(_FORMULA_START) and len(text) > 1 and not _NUMBER.fullmatch(text):
        return "'" + text
    return text


def write_tsv(stream: TextIO, table: Table, signed_zeros: bool = True) -> None:
    """Quoted as by the csv module, but a column at a time, which is faster.

    Without `signed_zeros`, 0.0 and -0.0 in a block of rows are both written as the first of them.
    """
    stream.write("\t".join(map(_cell, table.columns)) + "\n")
    for start in range(0, len(table), _ROWS_AT_ONCE):
        block = transposed(table.rows[start : start + _ROWS_AT_ONCE])
        columns = [_cells(column, signed_zeros) for column in block]
        # Readers pass over an empty line, so a lone empty cell is quoted.
        lines = (line or '""' for line in map("\t".join, zip(*columns, strict=True)))
        stream.write("\n".join(lines) + "\n")


def _cells(column: list[Any], signed_zeros: bool) -> list[str]:
    """Each distinct value is formatted once, unless equal ones may differ in text, as 1 and 1.0."""
    kinds = set(map(type, column))
    if kinds == {str} and _is_plain(column):
        return column
    kinds.discard(type(None))
    if len(kinds) > 1 or not kinds <= {str, int, float, bool}:
        return list(map(_cell, column))
    distinct = set(column) - {None}
    has_zero = float in kinds and 0 in distinct
    if kinds <= {int, float} and (signed_zeros if has_zero else 2 * len(distinct) > len(column)):
        return ["" if value is None else repr(value) for value in column]
    write = repr if kinds <= {int, float} else _cell
    written = dict(zip(distinct, map(write, distinct), strict=True)) | {None: ""}
    return list(map(written.__getitem__, column))


def _is_plain(texts: list[str]) -> bool:
    """Whether all can be written as they are."""
    joined = "\0" + "\0".join(texts)
    marks = (*'\t\r\n"', *("\0" + start for start in _FORMULA_START))
    return not any(mark in joined for mark in marks)


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    text = str(value)
    if text.isalnum():
        return text
    if isinstance(value, str):
        text = as_text(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
