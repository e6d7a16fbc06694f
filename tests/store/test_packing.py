import struct

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from spectrum_files import read

from speclib import LibraryError
from speclib.model.spectrum import PeakLists
from speclib.store import packing
from speclib.store.blobs import Joined
from speclib.store.peak_blobs import decode_peaks, encode_peaks

RECORD_BYTES = {1: 8, 2: 8, 3: 12, 5: 8}


def packed(blobs):
    return packing.packed(Joined.of(blobs)).split()


def unpacked(blobs):
    return packing.unpacked(Joined.of(blobs)).split()


@st.composite
def any_blob(draw):
    layout = draw(st.sampled_from(list(RECORD_BYTES)))
    record = st.binary(min_size=RECORD_BYTES[layout], max_size=RECORD_BYTES[layout])
    return bytes([layout]) + b"".join(draw(st.lists(record, max_size=40)))


def spectra(seed, decimals):
    rng = np.random.default_rng(seed)
    sizes = rng.integers(0, 300, 8)
    return PeakLists.of(
        (np.sort(rng.uniform(100, 2000, n).round(decimals)), rng.lognormal(8, 2, n)) for n in sizes
    )


@given(st.lists(any_blob(), max_size=4))
def test_any_bytes_come_back_and_never_grow(given_blobs):
    smaller = packed(given_blobs)
    assert unpacked(smaller) == given_blobs
    assert all(len(a) <= len(b) for a, b in zip(smaller, given_blobs, strict=True))


@given(st.integers(0, 10**6), st.sampled_from([0, 2, 4, 14]))
def test_packed_and_plain_spectra_read_side_by_side(seed, decimals):
    peaks = spectra(seed, decimals)
    plain = encode_peaks(peaks).split()
    found = decode_peaks([*packed(plain)[:4], *plain[4:]])
    for name in ("mz", "intensity", "offsets"):
        assert getattr(found, name).tobytes() == getattr(peaks, name).tobytes()


def test_the_bytes_are_as_documented():
    mz, height = 10_000_000 + 12 * np.arange(8), 0x3F800000
    plain = b"\1" + b"".join(struct.pack("<II", value, height) for value in mz)
    # The steps are 0, then 12 = 3 << 2 seven times. Their low bits are 0, 1, 1 ... and their high
    # parts 0, 1, 1 ..., written as 1 01 01 ...
    steps = struct.pack("<qBB", 10_000_000, 2, 1) + bytes([0b11111110, 0b01010101, 0b01010101])
    heights = struct.pack("<qBB", height, 0, 0) + bytes([0b11111111])
    assert packed([plain]) == [struct.pack("<BBI", 34, 1, 8) + steps + heights]


def test_a_cut_or_lengthened_blob_is_refused():
    whole = max(packed(encode_peaks(spectra(0, 4)).split()), key=len)
    for damaged in (*(whole[:end] for end in range(1, len(whole), 7)), whole + b"\0"):
        with pytest.raises(LibraryError, match="damaged"):
            decode_peaks([damaged, whole])


def test_real_peaks_shrink_by_a_fifth(real_data):
    path = max(real_data.rglob("*.mzML*"), key=lambda path: path.stat().st_size)
    plain = encode_peaks(read(path)[0].peaks).split()
    smaller = packed(plain)
    assert unpacked(smaller) == plain
    assert sum(map(len, smaller)) < 0.8 * sum(map(len, plain))
