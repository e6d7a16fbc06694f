"""Formats that are only rows of numbers: DTA, PKL, and peak lists such as fingerprints."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.formats.format import Head
from speclib.formats.source import FETCH_AGAIN, HEAD_BYTES, file_stem, text_lines, warn_if_cut_short
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.model.errors import InputError
from speclib.model.masses import PROTON
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_ROWS_TO_JUDGE = 40
_MOST_TITLE_ROWS = 20
_MZ_NAME = re.compile(r"(centroid |peak |mono\w* )?(m ?/? ?z|mass|masses|mh\+|m\+h)\b", re.I)
_INTENSITY_NAME = re.compile(r"(peak |abs\w*\.? |rel\w*\.? )?(int|height|abund|count|i$)", re.I)
_DTA_TITLE = re.compile(r'=+ *"?([^"=]*)')
_DECIMAL_COMMA = re.compile(r"\d+,\d+([eE][+-]?\d+)?")


class _Row(NamedTuple):
    line: int
    cells: list[str]
    values: list[float]  # NaN where a cell is not a number
    follows_blank: bool

    @property
    def is_numeric(self) -> bool:
        return not any(map(math.isnan, self.values))


def _rows(lines: Iterable[str]) -> Iterator[_Row]:
    """The lines that hold something, in cells."""
    follows_blank = False
    for line, text in enumerate(lines, 1):
        cells = _cells(text.strip())
        if cells and (not cells[0].startswith("#") or _MZ_NAME.match(cells[0].lstrip("# "))):
            # Beside a decimal point, a comma can only be a thousands separator.
            mixed = "." in text and any(map(_DECIMAL_COMMA.fullmatch, cells))
            values = [math.nan if mixed and "," in c else fields.number(c) for c in cells]
            yield _Row(line, cells, values, follows_blank)
        follows_blank = not cells


def _cells(text: str) -> list[str]:
    if '"' in text and not text.startswith("="):
        text = re.sub(r'"(\d+),(\d+)"', r"\1.\2", text).replace('"', "")
    if ";" in text or "\t" in text:
        cells = re.split(r"[;\t]", text)
    elif "," in text and not re.fullmatch(r"\d+(,\d+)?( +\d+(,\d+)?([eE][+-]?\d+)?)+", text):
        cells = text.split(",")
    else:
        return [text] if text.startswith("=") else text.split()
    return [cell for cell in map(str.strip, cells) if cell]


def _first_rows(head: Head) -> list[_Row]:
    lines = head.text.split("\n", 4 * _ROWS_TO_JUDGE)
    if len(head.data) >= HEAD_BYTES or len(lines) > 4 * _ROWS_TO_JUDGE:
        lines.pop()
    return list(islice(_rows(line[:500] for line in lines), _ROWS_TO_JUDGE))


def _ends_in_charge(row: _Row, width: int, lowest: int = 0) -> bool:
    """Whether the row can be a precursor's: a mass first, and a small whole number last."""
    if len(row.values) != width or not row.is_numeric:
        return False
    return row.values[-1].is_integer() and lowest <= row.values[-1] <= fields.MAX_CHARGE


def _is_peak(row: _Row) -> bool:
    return len(row.values) == 2 and row.is_numeric


def is_pkl(head: Head) -> bool:
    rows = _first_rows(head)
    return (
        len(rows) > 1
        and _ends_in_charge(rows[0], 3)
        and any(map(_is_peak, rows))
        and all(_is_peak(row) or _ends_in_charge(row, 3) for row in rows)
    )


def is_dta(head: Head) -> bool:
    """Without the suffix, DTA differs from a peak list by a first row that is out of order."""
    rows = _first_rows(head)
    is_titled = bool(rows) and rows[0].cells[0].startswith("=====")
    rows = rows[is_titled:]
    if len(rows) < 3 or not _ends_in_charge(rows[0], 2, 1) or not all(map(_is_peak, rows[1:3])):
        return False
    first, second, third = (row.values[0] for row in rows[:3])
    return is_titled or (first > second < third and rows[0].cells[1] in set("123456789"))


def is_peak_list(head: Head) -> bool:
    if head.name.endswith((".dta", ".pkl", ".ms2", ".ms1")):
        return False
    rows = _first_rows(head)
    start, columns = _layout(rows)
    if head.name.endswith(".mgf") and start:
        return "SEARCH=PMF" in head.text.upper()
    return bool(columns) and all(_peak(row, columns) for row in rows[start : start + 5])


def _layout(rows: list[_Row]) -> tuple[int, tuple[int, ...]]:
    """The first row of peaks, and the columns of m/z and intensity; none if it is no peak list."""
    for start, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        if math.isnan(row.values[0]):
            continue
        names = [cell.lstrip("# ") for cell in rows[start - 1].cells] if start else []
        mz = [at for at, name in enumerate(names) if _MZ_NAME.match(name)]
        heights = [at for at, name in enumerate(names) if _INTENSITY_NAME.match(name)]
        is_identification = any(re.search("(?i)peptide|sequence|scan", name) for name in names)
        if mz and heights and not is_identification:
            return start, (mz[0], heights[0])
        width = len(row.values)
        is_headed_otherwise = len(names) == width > 1 and mz != [0]
        # Text above unnamed columns would be some other format's header.
        is_plain = start <= 1 or mz == [0] or all("=" in each.cells[0] for each in rows[:start])
        if width <= 2 and is_plain and not is_headed_otherwise and not is_identification:
            has_masses = any(each.values[0] % 1 > 0 for each in rows[start:])
            return start, tuple(range(width)) if has_masses or width == 2 else ()
        break
    return 0, ()


def _peak(row: _Row, columns: tuple[int, ...]) -> tuple[float, float] | None:
    if len(row.values) <= max(columns) or (len(columns) == 1 and len(row.values) > 1):
        return None
    mz, height = row.values[columns[0]], row.values[columns[1]] if columns[1:] else 1.0
    return None if math.isnan(mz + height) else (mz, height)


def read_peak_list(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    rows = _rows(text_lines(path))
    first = list(islice(rows, _ROWS_TO_JUDGE))
    start, columns = _layout(first)
    if len(columns) == 1:
        notes.warn("The file lists m/z values without intensities; these were all set to 1.")
    peaks = []
    for part in (first[start:], rows):
        for row in part:
            is_ragged = columns == (0, 1) and len(row.values) > 2 == len(first[start].values)
            if not columns or is_ragged or not (peak := _peak(row, columns)):
                raise _unreadable(path, row, "an m/z and an intensity")
            peaks.append(peak)
    return finished(path, raw_batches([_record(peaks, file_stem(path), 0)]), notes)


def read_pkl(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes, 3)), notes)


def read_dta(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes, 2)), notes)


def _records(path: Path, notes: Notes, width: int) -> Iterator[Record]:
    """A precursor row is `m/z intensity charge` in PKL, and `M+H charge` in DTA."""
    for index, (title, precursor, peaks, is_last) in enumerate(_blocks(path, width)):
        name = title or (file_stem(path) if is_last and not index else "")
        record = _record(peaks, name or f"index={index}", index)
        record.scan = fields.scan_in(name)
        mass, record.charge = precursor.values[0], int(precursor.values[-1])
        is_mz = width == 3 or record.charge <= 1
        record.precursor_mz = mass if is_mz else (mass - PROTON) / record.charge + PROTON
        if width == 2 and not record.charge:
            notes.warn("Where the charge is 0, the mass on a DTA's first line was taken as m/z.")
        yield record
    warn_if_cut_short(path, notes)


def _blocks(path: Path, width: int) -> Iterator[tuple[str, _Row, list[list[float]], bool]]:
    """Each spectrum's title, precursor row and peaks, and whether it is the file's last."""
    rows = _rows(text_lines(path))
    title, precursor = "", None
    peaks: list[list[float]] = []
    following = next(rows, None)
    while row := following:
        following = next(rows, None)
        named = _DTA_TITLE.match(row.cells[0])
        if precursor and (named or _starts_spectrum(row, following, width)):
            yield title, precursor, peaks, False
            title, precursor, peaks = "", None, []
        if named:
            title = named[1].strip().removesuffix(".dta")
        elif precursor:
            if not _is_peak(row):
                raise _unreadable(path, row, "an m/z and an intensity")
            peaks.append(row.values)
        else:
            # Concatenated DTA files add `scan=` and `cs=` to the precursor row.
            precursor = row._replace(values=row.values[:2]) if title else row
            if not _ends_in_charge(precursor, width):
                expected = "an M+H mass" if width == 2 else "a precursor m/z, an intensity"
                raise _unreadable(path, row, f"{expected} and a charge")
    if precursor:
        yield title, precursor, peaks, True


def _starts_spectrum(row: _Row, following: _Row | None, width: int) -> bool:
    if not _ends_in_charge(row, width):
        return False
    if width == 3:
        return True
    # After a stray blank line, a DTA peak of intensity 2 still has a higher m/z after it.
    return row.follows_blank and following is not None and following.values[0] < row.values[0]


def _record(peaks: list, name: str, index: int) -> Record:
    pairs = np.array(peaks, np.float64).reshape(-1, 2)
    return Record(pairs[:, 0], pairs[:, 1], native_id=name, index=index)


def _unreadable(path: Path, row: _Row, expected: str) -> InputError:
    problem = f"has {' '.join(row.cells)[:60]!r} where {expected} should be"
    return InputError(
        path, problem, f"If it is truncated: {FETCH_AGAIN.lower()}", f"line {row.line}"
    )
