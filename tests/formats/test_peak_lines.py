import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from speclib.formats import source
from speclib.formats.peak_arrays import tidy_peaks
from speclib.formats.peak_lines import scan, scan_records
from speclib.model.notes import Notes

DIGITS = st.text("0123456789", min_size=1, max_size=12)
NUMBERS = st.one_of(
    st.floats(allow_nan=False, allow_infinity=False).map(repr),
    st.builds("{}.{}".format, DIGITS, DIGITS),
    st.builds("{}{}E{}".format, st.sampled_from(["", "+", "-", "."]), DIGITS, st.integers(-30, 30)),
)
PEAKS = st.tuples(
    NUMBERS,
    st.sampled_from([" ", "\t", "  \t", " , "]),
    NUMBERS,
    st.sampled_from(["", " ", "\t2+", ' "y3/0.1 5 6; 7 8"', " # note"]),
)
OTHER_LINES = st.text("Nameé=: 12.", max_size=12).map("N{}x".format)


@settings(max_examples=200)
@given(st.lists(st.one_of(PEAKS, OTHER_LINES, st.sampled_from(["", " \t"])), max_size=12))
def test_the_scanner_agrees_with_float_and_keeps_other_lines_in_place(items):
    scanned = scan("".join("".join(item) + "\n" for item in items).encode())
    peaks = [item for item in items if isinstance(item, tuple)]
    assert scanned.mz.tolist() == [float(peak[0]) for peak in peaks]
    with np.errstate(over="ignore"):
        assert scanned.intensity.tolist() == [np.float32(float(peak[2])) for peak in peaks]
    others = [at for at, item in enumerate(items) if isinstance(item, str) and item.strip()]
    assert scanned.lines == [items[at] for at in others]
    assert scanned.line_numbers[:-1].tolist() == [at + 1 for at in others]
    before = [sum(isinstance(item, tuple) for item in items[:at]) for at in others]
    assert scanned.peaks_before.tolist() == [*before, len(peaks)]
    pairs = list(zip(*scanned.keys_and_values("="), strict=True))
    assert pairs == [line.partition("=")[::2] for line in scanned.lines]


@pytest.mark.parametrize("style", ["{!r}", "{:.4f}", "{:.11f}", "{:.14f}", "{:.18e}"])
def test_long_decimals_are_rounded_exactly(style):
    texts = list(map(style.format, np.random.default_rng(1).uniform(0, 3000, 10_000).tolist()))
    texts += ["9007199254740993", "9007199254740995", "4503599627370496.5", "4503599627370497.5"]
    assert scan(" 1\n".join([*texts, ""]).encode()).mz.tolist() == list(map(float, texts))


@pytest.mark.parametrize(
    ("line", "peaks"),
    [
        ("100,5 2,25", [(100.5, 2.25)]),
        ("100,5;2,25", [(100.5, 2.25)]),
        ("100\t2,25", [(100, 2.25)]),
        ("100.5,2.25,1", [(100.5, 2.25)]),
        ("100,25", [(100, 25)]),
        ("100,2.5", [(100, 2.5)]),
        ("100;2;3;4", [(100, 2)]),
        ("100 2; 101 3;102 4;", [(100, 2), (101, 3), (102, 4)]),
        ("100.5 1,234", []),
        ("100.5", []),
        ("100.5 2x", []),
        ("100.5-2", []),
        ("1e 2", []),
        ("1/K0=0.9", []),
    ],
)
def test_what_is_a_peak_line(line, peaks):
    scanned = scan(line.encode())
    assert list(zip(scanned.mz, scanned.intensity, strict=True)) == peaks
    assert scanned.lines == ([] if peaks else [line])


def test_records_are_never_cut(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "CHUNK_BYTES", 50)
    monkeypatch.setattr(source, "HEAD_BYTES", 50)
    path = tmp_path / "a.txt"
    path.write_text("".join("Name\n" + "1 2\n" * count for count in range(40)))
    pieces = list(scan_records(path, re.compile(rb"^Name", re.MULTILINE)))
    assert len(pieces) > 20
    assert [n for piece in pieces for n in np.diff(piece.peaks_before)] == list(range(40))
    assert pieces[-1].line_numbers[-1] == 40 + 780 + 1


def test_tidying_sorts_within_rows_and_counts_what_it_drops():
    notes = Notes()
    mz, intensity = np.array([9, 3, 2, 5, 1, np.nan, 4]), np.array([9, 1, 2, 0, 3, 1, -1])
    peaks = tidy_peaks(mz, intensity, np.array([1, 4, 4, 7]), notes)
    assert [(a.tolist(), b.tolist()) for a, b in peaks] == [([2, 3], [2, 1]), ([], []), ([1], [3])]
    assert notes.skipped.total() == 2
