"""Mascot generic format: which lines and peaks belong to which spectrum."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.peak_lines import Scanned, not_a_peak, scan_records
from speclib.formats.source import FETCH_AGAIN
from speclib.formats.spectra.batching import RawBatch, finished, peaks_between
from speclib.formats.spectra.fields import number
from speclib.formats.spectra.mgf_headers import KEYS, HeaderReader, Headers
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists, SpectrumBatch

_RECORD_START = re.compile(rb"^[ \t]*BEGIN[ \t]+IONS", re.IGNORECASE | re.MULTILINE)
_COMMENT_MARKS = ("#", "!", ";", "/")
_NUMERIC_START = re.compile(r"[+-]?\.?\d")
_MISSING_INTENSITY = re.compile(r"[\d.]+[\s,]+[+-]?(nan|inf|infinity|na)", re.IGNORECASE)
_BEGIN, _END, _OTHER, _COMMENT = -1, -2, -3, -4
_MARKS = {"BEGIN IONS": _BEGIN, "END IONS": _END}
_MOST_REMEMBERED_KEYS = 1_000
_FIELDS = sorted(set(KEYS.values()))


class _Codes(dict[str, int]):
    """What precedes a line's `=` -> its place in _FIELDS, or one of the negative codes."""

    def __missing__(self, key: str) -> int:
        plain = " ".join(key.upper().split()).removesuffix("[0]")
        if plain in KEYS:
            code = _FIELDS.index(KEYS[plain])
        else:
            code = _COMMENT if key.startswith(_COMMENT_MARKS) else _MARKS.get(plain, _OTHER)
        if len(self) < _MOST_REMEMBERED_KEYS:
            self[key] = code
        return code


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, _raw_batches(path, notes), notes)


def _raw_batches(path: Path, notes: Notes) -> Iterator[RawBatch]:
    known, reader = _Codes(), HeaderReader(path, notes)
    for scanned in scan_records(path, _RECORD_START):
        keys, values = scanned.keys_and_values("=")
        codes = np.fromiter(map(known.__getitem__, keys.tolist()), np.int64)
        begins = _spectrum_starts(path, scanned, codes)
        rows = np.cumsum(codes == _BEGIN) - 1
        inside = rows == np.cumsum(codes == _END)
        headers = Headers(len(begins), scanned.line_numbers[begins])
        for code in np.flatnonzero(np.bincount(codes[codes >= 0])).tolist():
            for within, add in ((inside, headers.add), (~inside, headers.add_defaults)):
                lines = np.flatnonzero((codes == code) & within)
                add(_FIELDS[code], rows[lines], list(map(str.lstrip, values[lines].tolist())))
        others = np.flatnonzero((codes == _OTHER) & inside).tolist()
        odd = np.array([at for at in others if "=" not in scanned.lines[at]], np.int64)
        peaks = peaks_between(
            scanned.mz, scanned.intensity, scanned.peaks_before[begins], len(scanned.mz)
        )
        # Mascot takes masses above the first spectrum as a fingerprint.
        notes.skip("peaks above the first BEGIN IONS", len(scanned.mz) - len(peaks.mz))
        if len(odd):
            peaks = _with_odd_lines(path, notes, scanned, peaks, odd, rows[odd])
        columns, levels = reader.columns(headers)
        yield _only_ms2(RawBatch(peaks, columns), levels, notes)
    reader.report()


def _spectrum_starts(path: Path, scanned: Scanned, codes: np.ndarray) -> np.ndarray:
    """The BEGIN IONS lines, having checked that each has its END IONS."""

    def error(problem: str, line: int) -> InputError:
        return InputError(path, problem, FETCH_AGAIN, f"line {scanned.line_numbers[line]}")

    marks = np.flatnonzero((codes == _BEGIN) | (codes == _END))
    wrong = np.flatnonzero(codes[marks] != np.where(np.arange(len(marks)) % 2, _END, _BEGIN))
    if len(wrong) and wrong[0] % 2 == 0:
        raise error("is damaged: END IONS has no BEGIN IONS", marks[wrong[0]])
    if len(wrong) or len(marks) % 2:
        unended = marks[wrong[0] - 1 if len(wrong) else -1]
        raise error("is truncated: the spectrum that begins here has no END IONS", unended)
    begins, ends = marks[::2], marks[1::2]
    following = np.append(begins, len(codes))
    stray = scanned.peaks_before[following[1:]] != scanned.peaks_before[ends]
    if stray.any():
        problem = "is damaged: it has peaks that follow END IONS without a BEGIN IONS"
        raise error(problem, ends[stray.argmax()])
    if len(ends) and codes[-1] == _OTHER and "BEGIN IONS".startswith(scanned.lines[-1].upper()):
        raise error("is truncated: it ends within BEGIN IONS", len(codes) - 1)
    return begins


def _with_odd_lines(
    path: Path,
    notes: Notes,
    scanned: Scanned,
    peaks: PeakLists,
    lines: np.ndarray,
    rows: np.ndarray,
) -> PeakLists:
    """Account for the lines in spectra that are neither peaks, parameters nor comments."""
    bare: dict[int, list[float]] = {}
    counts = peaks.counts
    for line, row in zip(lines.tolist(), rows.tolist(), strict=True):
        text = scanned.lines[line]
        if not _NUMERIC_START.match(text):
            notes.skip("lines that are neither peaks nor parameters")
        elif _MISSING_INTENSITY.fullmatch(text):
            notes.skip("peaks with a negative, infinite or missing value")
        elif number(text) > 0 and not counts[row]:
            bare.setdefault(row, []).append(number(text))
        else:
            raise not_a_peak(path, scanned, line)
    if not bare:
        return peaks
    notes.warn("Some spectra list m/z values without intensities; these were all set to 1.")
    return PeakLists.of(
        (bare[row], np.ones(len(bare[row]))) if row in bare else pair
        for row, pair in enumerate(peaks)
    )


def _only_ms2(batch: RawBatch, levels: np.ndarray, notes: Notes) -> RawBatch:
    other = (levels == 1) | (levels > 2)
    if not other.any():
        return batch
    for level in levels[other].tolist():
        notes.skip(f"MS{level:g} spectra")
    rows = np.flatnonzero(~other)
    columns = {name: [column[row] for row in rows] for name, column in batch.columns.items()}
    return RawBatch(batch.peaks.take(rows), columns)
