"""Tab-separated tables that are safe to open in a spreadsheet."""

import csv
import re
from typing import Any, TextIO

from speclib.model.table import Table

_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")


def as_text(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if text.startswith(_FORMULA_START) and len(text) > 1 and not _NUMBER.fullmatch(text):
        return "'" + text
    return text


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        return as_text(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    return value


def write_tsv(stream: TextIO, table: Table) -> None:
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n")
    writer.writerow(map(as_text, table.columns))
    writer.writerows(map(_cell, row) for row in table.rows)
