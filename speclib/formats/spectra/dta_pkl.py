"""DTA and PKL: a row of numbers for the precursor, and then the peaks."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.format import Head
from speclib.formats.source import file_stem, text_lines, warn_if_cut_short
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.formats.spectra.number_rows import Row, first_rows, rows_of, unreadable
from speclib.model.masses import PROTON
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_DTA_TITLE = re.compile(r'=+ *"?([^"=]*)')


def _ends_in_charge(row: Row, width: int, lowest: int = 0) -> bool:
    """Whether the row can be a precursor's: a mass first, and a small whole number last."""
    if not row.has_numbers(width):
        return False
    return row.values[-1].is_integer() and lowest <= row.values[-1] <= fields.MAX_CHARGE


def is_pkl(head: Head) -> bool:
    rows = first_rows(head)
    return (
        len(rows) > 1
        and _ends_in_charge(rows[0], 3)
        and any(row.has_numbers(2) for row in rows)
        and all(row.has_numbers(2) or _ends_in_charge(row, 3) for row in rows)
    )


def is_dta(head: Head) -> bool:
    """Without the suffix, DTA differs from a peak list by a first row that is out of order."""
    rows = first_rows(head)
    is_titled = bool(rows) and rows[0].cells[0].startswith("=====")
    rows = rows[is_titled:]
    if (
        len(rows) < 3
        or not _ends_in_charge(rows[0], 2, 1)
        or not all(row.has_numbers(2) for row in rows[1:3])
    ):
        return False
    first, second, third = (row.values[0] for row in rows[:3])
    return is_titled or (first > second < third and rows[0].text.split()[1] in set("123456789"))


def read_pkl(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes, 3)), notes)


def read_dta(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes, 2)), notes)


def _records(path: Path, notes: Notes, width: int) -> Iterator[Record]:
    """A precursor row is `m/z intensity charge` in PKL, and `M+H charge` in DTA."""
    for index, (title, precursor, peaks, is_last) in enumerate(_blocks(path, width)):
        name = title or (file_stem(path) if is_last and not index else "")
        mz, intensity = np.array(peaks, np.float64).reshape(-1, 2).T
        record = Record(mz, intensity, native_id=name or f"index={index}", index=index)
        record.scan = fields.scan_in(name)
        mass, record.charge = precursor.values[0], int(precursor.values[-1])
        is_mz = width == 3 or record.charge <= 1
        record.precursor_mz = mass if is_mz else (mass - PROTON) / record.charge + PROTON
        if width == 2 and not record.charge:
            notes.warn("Where the charge is 0, the mass on a DTA's first line was taken as m/z.")
        yield record
    warn_if_cut_short(path, notes)


def _blocks(path: Path, width: int) -> Iterator[tuple[str, Row, list[list[float]], bool]]:
    """Each spectrum's title, precursor row and peaks, and whether it is the file's last."""
    rows = (row for row in rows_of(text_lines(path)) if not row.is_comment)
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
            if not row.has_numbers(2):
                raise unreadable(path, row, "an m/z and an intensity")
            peaks.append(row.values)
        else:
            # Concatenated DTA files add `scan=` and `cs=` to the precursor row.
            precursor = row._replace(values=row.values[:2]) if title else row
            if not _ends_in_charge(precursor, width):
                expected = "an M+H mass" if width == 2 else "a precursor m/z, an intensity"
                raise unreadable(path, row, f"{expected} and a charge")
    if precursor:
        yield title, precursor, peaks, True


def _starts_spectrum(row: Row, following: Row | None, width: int) -> bool:
    if not _ends_in_charge(row, width):
        return False
    if width == 3:
        return True
    # After a stray blank line, a DTA peak of intensity 2 still has a higher m/z after it.
    return row.follows_blank and following is not None and following.values[0] < row.values[0]
