"""One spectrum as a table of m/z and intensity, with no precursor: a fingerprint, say."""

import math
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.formats.format import Head
from speclib.formats.source import file_stem, text_lines
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.formats.spectra.number_rows import ROWS_TO_JUDGE, Row, first_rows, rows_of, unreadable
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_MOST_TITLE_ROWS = 3
_MZ = re.compile(r"#? ?((centroid|peak|mono\w*)[ _])?(m ?[/._]? ?z|mass(es)?|mh|m\+h)\b", re.I)
_INTENSITY = re.compile(r"((peak|abs\w*|rel\w*)\.?[ _])?(int|height|abund|count|i$)", re.I)
# Tables with these columns hold identifications, a library or many spectra.
_OTHER_TABLE = re.compile(r"pep|seq|scan|precursor|spectrum.?id", re.I)
_LIBRARY_ENTRY = re.compile(r"name ?:|<", re.I)


class _Layout(NamedTuple):
    start: int  # the first row of peaks
    width: int = 0  # of unnamed columns: 2, or 1 for masses alone
    named: tuple[int, int] | None = None  # the columns of m/z and intensity

    def peak(self, row: Row) -> tuple[float, float] | None:
        if self.named:
            mz, intensity = map(row.value, self.named)
            return None if math.isnan(mz + intensity) else (mz, intensity)
        if not row.has_numbers(self.width):
            return None
        return row.values[0], row.values[1] if self.width == 2 else 1.0


def recognises(head: Head) -> bool:
    if head.name.endswith((".dta", ".pkl", ".ms2", ".ms1")):
        return False
    rows = first_rows(head)
    layout = _layout(rows)
    if not layout or layout.start == len(rows):
        return False
    if head.name.endswith(".mgf") and layout.start:
        return "SEARCH=PMF" in head.text.upper()
    return bool(layout.named) or all(map(layout.peak, rows[layout.start : layout.start + 5]))


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    rows = rows_of(text_lines(path))
    first = list(islice(rows, ROWS_TO_JUDGE))
    layout = _layout(first) or _Layout(0, 2)
    if layout.width == 1:
        notes.warn("The file lists m/z values without intensities; these were all set to 1.")
    notes.skip("rows of text above the peaks", layout.start - bool(layout.named))
    peaks = []
    for row in chain(first[layout.start :], rows):
        if peak := layout.peak(row):
            peaks.append(peak)
        elif row.is_comment or (layout.named and row.cells == first[layout.start - 1].cells):
            notes.skip("rows that are comments or repeat the header")
        else:
            raise unreadable(path, row, "an m/z and an intensity")
    mz, intensity = np.array(peaks, np.float64).reshape(-1, 2).T
    record = Record(mz, intensity, native_id=file_stem(path), index=0)
    return finished(path, raw_batches([record]), notes)


def _layout(rows: list[Row]) -> _Layout | None:
    for start, row in enumerate(rows):
        mz = [at for at, name in enumerate(row.cells) if _MZ.match(name)]
        intensity = [at for at, name in enumerate(row.cells) if _INTENSITY.match(name)]
        if _LIBRARY_ENTRY.match(row.text):
            return None
        if mz and intensity and "=" not in row.text:
            is_other = _OTHER_TABLE.search(row.text)
            return None if is_other else _Layout(start + 1, named=(mz[0], intensity[0]))
        if row.has_numbers(2) or row.has_numbers(1):
            return _unnamed_layout(rows, start)
    return None


def _unnamed_layout(rows: list[Row], start: int) -> _Layout | None:
    """Bare numbers are peaks unless the text above them says otherwise."""
    width = len(rows[start].values)
    above = [row for row in rows[:start] if not row.is_comment and "=" not in row.text]
    if above and not _MZ.match(above[-1].text):
        is_header = len(above[-1].values) == width
        is_set_apart = rows[start].follows_blank and len(above) <= _MOST_TITLE_ROWS
        if not is_set_apart and (len(above) > 1 or is_header):
            return None
    if width == 1 and not any(row.values[0] % 1 > 0 for row in rows[start:]):
        return None
    return _Layout(start, width)
