"""Read MSP and sptxt. Each is often named as the other, so one reader takes both."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from speclib.formats.libraries.msp_fields import (
    FIELD_OF,
    Fields,
    add_comment,
    candidate,
    split_name,
)
from speclib.formats.libraries.msp_peptides import first_position_of
from speclib.formats.libraries.screening import Candidate, screened
from speclib.formats.peak_arrays import tidy_peaks
from speclib.formats.peak_lines import Scanned, scan_records
from speclib.formats.source import FETCH_AGAIN
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError
from speclib.model.notes import Notes

_ENTRY_START = re.compile(rb"^[ \t]*name[ \t]*:", re.MULTILINE | re.IGNORECASE)


@dataclass(slots=True)
class _Piece:
    """The entries in one piece of the file."""

    headers: list[Fields]
    offsets: list[int]  # of their peaks
    last_line: int  # where the last entry starts
    ends_in_blank_line: bool
    stray: InputError | None  # for a line after the last entry's peaks, which a cut could explain


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    return screened(path, _candidates(path, notes), notes)


def _candidates(path: Path, notes: Notes) -> Iterator[Candidate]:
    first_position: int | None = None
    last: _Piece | None = None
    miscounted = 0
    for scanned in scan_records(path, _ENTRY_START):
        if last and last.stray:
            raise last.stray
        piece = _split(path, scanned)
        if not piece.headers:
            continue
        last = piece
        if first_position is None:
            modified = (split_name(each) for each in piece.headers if each.get("mods") != "0")
            first_position = first_position_of((name, mods) for name, _, mods in modified)
        found = np.diff(piece.offsets).tolist()
        peaks = tidy_peaks(scanned.mz, scanned.intensity, np.array(piece.offsets), notes)
        mz, intensity, ends = peaks.mz, peaks.intensity, peaks.offsets.tolist()
        for fields, size, start, end in zip(piece.headers, found, ends, ends[1:], strict=False):
            if fields.get("numpeaks") != str(size):
                miscounted += _declared(fields) not in (None, size)
            yield candidate(fields, mz[start:end], intensity[start:end], first_position or 0, notes)
    if last:
        _check_end(path, last, miscounted)
    if miscounted:
        notes.warn(f"{miscounted:,} entries have more or fewer peaks than they declare.")


def _split(path: Path, scanned: Scanned) -> _Piece:
    piece = _Piece([], [], 0, False, None)
    fields: Fields = {}
    start = 0
    for i, (line, before) in enumerate(
        zip(scanned.lines, scanned.peaks_before.tolist(), strict=False)
    ):
        key, colon, value = line.partition(":")
        name = FIELD_OF[key] if colon else ""
        if name == "name":
            if piece.stray:
                raise piece.stray
            fields, start, last = {name: value.strip()}, before, i
            piece.headers.append(fields)
            piece.offsets.append(start)
        elif not fields or line[0] in "#!":
            continue
        elif before > start or (not colon and "numpeaks" in fields):
            problem = f"has {line[:40]!r} where a peak or the next entry's Name should be"
            place = f"line {scanned.line_numbers[i]}"
            piece.stray = piece.stray or InputError(path, problem, "Correct or remove it.", place)
        elif name == "comment":
            add_comment(fields, value)
        elif name and (value := value.strip()):
            # On a line of its own this time is in minutes; in a comment, in seconds.
            fields["rt" if name == "retentiontime" else name] = value
    if piece.headers:
        piece.last_line = int(scanned.line_numbers[last])
        after_last_text = scanned.line_numbers[-1] - scanned.line_numbers[-2] - 1
        piece.ends_in_blank_line = after_last_text > len(scanned.mz) - scanned.peaks_before[-2]
    if len(scanned.mz) and (not piece.offsets or piece.offsets[0]):
        raise InputError(path, "has peaks before its first Name line", FETCH_AGAIN)
    piece.offsets.append(len(scanned.mz))
    return piece


def _declared(fields: Fields) -> int | None:
    text = fields.get("numpeaks", "")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else None


def _check_end(path: Path, piece: _Piece, miscounted: int) -> None:
    declared, found = _declared(piece.headers[-1]), piece.offsets[-1] - piece.offsets[-2]
    # MS2PIP counts the peaks of no intensity that it leaves out, so there a count proves nothing.
    habit = miscounted > 1 or "predicted" in piece.headers[-1]
    problem = ""
    if declared is None and not found:
        problem = "its last entry ends before its peaks"
    elif declared is not None and found < declared and not (habit and piece.ends_in_blank_line):
        problem = f"its last entry has {found} of its {declared} peaks"
    if problem:
        remedy = FETCH_AGAIN + " If it is whole, end it with a blank line." * (miscounted > 1)
        raise InputError(path, f"is truncated: {problem}", remedy, f"line {piece.last_line}")
    if stray := piece.stray:
        raise InputError(path, f"is truncated, or {stray.problem}", FETCH_AGAIN, stray.place)
