"""The compiled scanner that MGF, MS2, MSP and sptxt share: text to peaks and other lines.

A peak line starts with two numbers, parted by blanks, a comma or a semicolon. What follows them
(a charge, an annotation) is ignored, but for further pairs after semicolons, as in NIST's
`101 5; 102 7;`. Where blanks or a semicolon part the two, they may have decimal commas.
Every number gets the value that `float` gives it.
"""

import math
import re
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from speclib.compiled import kernel, one_ahead
from speclib.formats.source import text_chunks
from speclib.model.errors import InputError

MAX_RECORD_BYTES = 256 << 20

_TAB, _LF, _SPACE, _QUOTE, _HASH, _PLUS, _COMMA, _MINUS, _POINT, _ZERO, _NINE = b'\t\n "#+,-.09'
_SEMICOLON, _UPPER_E, _LOWER_E = b";Ee"
_POWERS_OF_TEN = np.array([float(10**power) for power in range(23)])  # all exact
_MAX_DIGITS = 18  # fit in 64 bits
_EXACT_INTEGERS = 1 << 53
_SURELY_EXACT_LENGTH = np.uint64(15)
_ONE = np.uint64(1)  # unsigned positions spare Numba its test for negative indexes
_PEAKS_BEFORE, _LINE = range(2)  # the columns of `places`
_SLOT, _START, _END = range(3)  # the columns of `hard`


@dataclass(frozen=True, eq=False)
class Scanned:
    """The peaks after `lines[i]` are `peaks_before[i]:peaks_before[i + 1]` of the two arrays."""

    mz: np.ndarray  # float64, as written: `tidy_peaks` sorts them and drops zeros
    intensity: np.ndarray  # float32
    text: np.ndarray  # the bytes of `lines`, each with its LF
    peaks_before: np.ndarray  # for each of `lines`, and then the number of all peaks
    line_numbers: np.ndarray  # for each of `lines`, and then that of the line after the chunk

    @cached_property
    def lines(self) -> list[str]:
        """Those that are neither blank nor peaks, without blanks at their ends."""
        return _split_lines(self.text)[:-1]

    def keys_and_values(self, separator: str) -> tuple[np.ndarray, np.ndarray]:
        """Each line's text before and after its first `separator`, as arrays of objects."""
        marks = np.flatnonzero((self.text == _LF) | (self.text == ord(separator)))
        is_end = self.text[marks] == _LF
        is_first = np.append(True, is_end)[:-1]
        text = self.text.copy()
        text[marks[is_first]] = _LF
        items = np.array(_split_lines(text), object)
        has_value = ~is_end[is_first]
        keys = np.arange(len(has_value)) + np.cumsum(has_value) - has_value
        return items[keys], items[np.where(has_value, keys + 1, -1)]


def _split_lines(text: np.ndarray) -> list[str]:
    return text.tobytes().decode(errors="replace").split("\n")


def scan(chunk: bytes, first_line: int = 1) -> Scanned:
    """Scan UTF-8 text with LF line ends, such as `text_chunks` gives."""
    if not chunk.endswith(b"\n"):
        chunk += b"\n"
    data = np.frombuffer(chunk, np.uint8)
    all_lines = int(np.count_nonzero(data == _LF))
    room = all_lines + (chunk.count(b";") if b";" in chunk else 0)
    mz, intensity = np.empty(room), np.empty(room, np.float32)
    text = np.empty(len(data), np.uint8)
    places, hard = np.empty((all_lines + 1, 2), np.int64), np.empty((2 * room, 3), np.uint32)
    peaks, lines, used, hard_count = _scan(data, mz, intensity, text, places, hard)
    with np.errstate(over="ignore"):
        for slot, start, end in hard[:hard_count].tolist():
            column = intensity if slot % 2 else mz
            column[slot // 2] = float(chunk[start:end].replace(b",", b"."))
    return Scanned(
        mz[:peaks],
        intensity[:peaks],
        text[:used],
        places[: lines + 1, _PEAKS_BEFORE].copy(),
        places[: lines + 1, _LINE] + first_line,
    )


def scan_records(path: Path, record_start: re.Pattern[bytes]) -> Iterator[Scanned]:
    """Scan a file in pieces of whole records, numbering lines from the top of the file.

    `record_start` matches at the start of a record's first line: `^` with `re.MULTILINE`.
    """
    return one_ahead(_scanned_pieces(path, record_start))


def _scanned_pieces(path: Path, record_start: re.Pattern[bytes]) -> Generator[Scanned, None, None]:
    line = 1
    for piece in _whole_records(path, record_start):
        scanned = scan(piece, line)
        line = int(scanned.line_numbers[-1])
        yield scanned


def not_a_peak(path: Path, scanned: Scanned, line: int) -> InputError:
    """The error for `scanned.lines[line]`, which stands where a peak should."""
    problem = (
        f"is truncated or damaged: {scanned.lines[line][:60]!r} is not an m/z and an intensity"
    )
    remedy = "Correct that line, or convert the file again."
    return InputError(path, problem, remedy, f"line {scanned.line_numbers[line]}")


def _whole_records(path: Path, record_start: re.Pattern[bytes]) -> Iterator[bytes]:
    held: list[bytes | memoryview] = []
    for chunk in text_chunks(path):
        cut = _last_match(record_start, chunk)
        if cut is None:
            held.append(chunk)
            if sum(map(len, held)) > MAX_RECORD_BYTES:
                problem = f"has a spectrum larger than the limit of {MAX_RECORD_BYTES >> 20} MiB"
                raise InputError(path, problem, "Check that it is the right file.")
            continue
        if piece := b"".join([*held, memoryview(chunk)[:cut]]):
            yield piece
        held = [chunk[cut:]]
    if held:
        yield b"".join(held)


def _last_match(pattern: re.Pattern[bytes], chunk: bytes) -> int | None:
    window = 1 << 12
    while True:
        starts = [match.start() for match in pattern.finditer(chunk, max(len(chunk) - window, 0))]
        if starts or window >= len(chunk):
            return starts[-1] if starts else None
        window *= 4


@kernel
def _long_decimal(digits: int, decimals: int) -> float:
    """digits / 10**decimals, correctly rounded, by long division in integers."""
    divisor = 1
    for _ in range(decimals):
        divisor *= 5
    quotient, remainder, shift = digits // divisor, digits % divisor, decimals
    while quotient < 2 * _EXACT_INTEGERS:
        quotient = (quotient << 8) + (remainder << 8) // divisor
        remainder = (remainder << 8) % divisor
        shift += 8
    # The lowest bit lies below the rounding bit; set, it says that the division was not exact.
    return math.ldexp(float(quotient | (remainder != 0)), -shift)


@kernel
def _scan(
    data: np.ndarray,
    mz: np.ndarray,
    intensity: np.ndarray,
    text: np.ndarray,
    places: np.ndarray,
    hard: np.ndarray,
) -> tuple[int, int, int, int]:
    """Fill the arrays and return how much of each is used. A final LF stops every loop.

    `hard` gets (2 x peak + column, start, end) of numbers that are too long to convert here.
    This is one function because passing arrays to another costs more than reading a number.
    """
    peaks = lines = used = hard_count = line = 0
    at, size = np.uint64(0), np.uint64(len(data))
    while at < size:
        # The usual line, `123.45 678.9`, perhaps with `"y3"` or the like after a blank, takes
        # a short cut. Any other starts over below.
        end = at
        first = second = 0.0
        for column in range(2):
            start = end
            digits = 0
            while _ZERO <= data[end] <= _NINE:
                digits = 10 * digits + (data[end] - _ZERO)
                end += _ONE
            point = end + _ONE
            if data[end] == _POINT:
                end = point
                while _ZERO <= data[end] <= _NINE:
                    digits = 10 * digits + (data[end] - _ZERO)
                    end += _ONE
            is_usual = point > start + _ONE and end - start <= _SURELY_EXACT_LENGTH
            if data[end] == _SPACE or data[end] == _TAB:
                is_usual &= (
                    column == 0 or data[end + _ONE] > _SEMICOLON or data[end + _ONE] == _QUOTE
                )
            else:
                is_usual &= column == 1 and data[end] == _LF
            if not is_usual:
                break
            first, second = second, digits / _POWERS_OF_TEN[max(end, point) - point]
            end += _ONE
        if is_usual:
            mz[peaks], intensity[peaks] = first, second
            peaks += 1
            line += 1
            while data[end - _ONE] != _LF:
                end += _ONE
            at = end
            continue

        while data[at] == _SPACE or data[at] == _TAB:
            at += _ONE
        line_start, peaks_at_start = at, peaks
        column, hard_at_pair = 0, hard_count
        comma_is_decimal, saw_comma, saw_point = True, False, False
        pair_start = at
        while True:  # a number each turn
            start = at
            negative = data[at] == _MINUS
            if negative or data[at] == _PLUS:
                at += _ONE
            digits = count = exponent = 0
            while _ZERO <= data[at] <= _NINE:
                digits = 10 * digits + (data[at] - _ZERO)
                count += 1
                at += _ONE
            has_comma = (
                data[at] == _COMMA
                and comma_is_decimal
                and not saw_point
                and _ZERO <= data[at + _ONE] <= _NINE
            )
            if has_comma or data[at] == _POINT:
                saw_comma |= has_comma
                saw_point |= not has_comma
                at += _ONE
                while _ZERO <= data[at] <= _NINE:
                    digits = 10 * digits + (data[at] - _ZERO)
                    count += 1
                    exponent -= 1
                    at += _ONE
            valid = count > 0
            if valid and (data[at] == _LOWER_E or data[at] == _UPPER_E):
                at += _ONE
                sign = -1 if data[at] == _MINUS else 1
                if data[at] == _MINUS or data[at] == _PLUS:
                    at += _ONE
                valid = _ZERO <= data[at] <= _NINE
                power = 0
                while _ZERO <= data[at] <= _NINE:
                    power = min(10 * power + (data[at] - _ZERO), 1 << 40)
                    at += _ONE
                exponent += sign * power
            end = at
            while data[at] == _SPACE or data[at] == _TAB:
                at += _ONE
            after = data[at]
            if column == 0:
                if after == _SEMICOLON or (after == _COMMA and not saw_comma):
                    comma_is_decimal &= after == _SEMICOLON
                    at += _ONE
                    while data[at] == _SPACE or data[at] == _TAB:
                        at += _ONE
                valid &= bool(at > end) and data[at] != _LF
            elif at == end and after != _LF:
                # `12.5 1,234` might be a decimal comma or a thousands separator.
                ends_field = after == _COMMA and not (
                    comma_is_decimal and _ZERO <= data[at + _ONE] <= _NINE
                )
                valid &= ends_field or after in (_SEMICOLON, _QUOTE, _HASH)
            if not valid:
                hard_count = hard_at_pair
                if column or not saw_comma:
                    break
                # As in `100,25`: the comma parts two numbers after all.
                at, comma_is_decimal, saw_comma = pair_start, False, False
                continue

            value = 0.0
            if count <= _MAX_DIGITS and digits < _EXACT_INTEGERS and -22 <= exponent <= 22:
                scale = _POWERS_OF_TEN[abs(exponent)]
                value = digits / scale if exponent < 0 else digits * scale
            elif count <= _MAX_DIGITS and -22 <= exponent <= 0:
                value = _long_decimal(digits, -exponent)
            else:
                hard[hard_count, _SLOT] = 2 * peaks + column
                hard[hard_count, _START] = start
                hard[hard_count, _END] = end
                hard_count += 1
            if column == 0:
                mz[peaks] = -value if negative else value
                column = 1
                continue
            intensity[peaks] = -value if negative else value
            peaks += 1
            if after != _SEMICOLON or data[at + _ONE] == _LF:
                break
            # Another pair may follow, unless semicolons part the columns.
            while pair_start < at and data[pair_start] != _SEMICOLON:
                pair_start += _ONE
            if pair_start < at:
                break
            at += _ONE
            while data[at] == _SPACE or data[at] == _TAB:
                at += _ONE
            column, hard_at_pair, pair_start, saw_comma = 0, hard_count, at, False

        while data[at] != _LF:
            at += _ONE
        if peaks == peaks_at_start and at > line_start:
            end = at
            while data[end - _ONE] == _SPACE or data[end - _ONE] == _TAB:
                end -= _ONE
            while line_start < end:
                text[used] = data[line_start]
                used += 1
                line_start += _ONE
            text[used] = _LF
            used += 1
            places[lines, _PEAKS_BEFORE] = peaks
            places[lines, _LINE] = line
            lines += 1
        line += 1
        at += _ONE
    places[lines, _PEAKS_BEFORE] = peaks
    places[lines, _LINE] = line
    return peaks, lines, used, hard_count
