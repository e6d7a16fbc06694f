import struct

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from speclib import LibraryError
from speclib.model.spectrum import PeakLists
from speclib.store.peak_blobs import decode_peaks, encode_peaks

MZ = st.one_of(
    st.lists(st.floats(1, 1e6)),
    st.lists(st.floats(1, 1e6, width=32)),
    st.lists(st.integers(1, 10**8).map(lambda n: float(f"{n / 1e4:.4f}"))),
)


@given(st.lists(MZ, max_size=6))
def test_peaks_come_back_exactly(rows):
    peaks = PeakLists.of((sorted(mz), np.arange(1, len(mz) + 1)) for mz in rows)
    encoded = encode_peaks(peaks).split()
    decoded = decode_peaks(encoded)
    for name in ("mz", "intensity", "offsets"):
        assert getattr(decoded, name).tolist() == getattr(peaks, name).tolist()
    assert encoded == [encode_peaks(PeakLists.of([row])).split()[0] for row in peaks]


def test_the_bytes_are_as_documented():
    rows = [([123.4567], [2.5]), ([float(np.float32(123.4567))], [2.5]), ([np.pi], [2.5])]
    assert encode_peaks(PeakLists.of(rows)).split() == [
        struct.pack("<BIf", 1, 12345670, 2.5),
        struct.pack("<Bff", 2, 123.4567, 2.5),
        struct.pack("<Bdf", 3, np.pi, 2.5),
    ]


@pytest.mark.parametrize("blob", [b"", b"\x01abc", b"\x63" + bytes(8)])
def test_a_damaged_blob_is_refused(blob):
    with pytest.raises(LibraryError, match="speclib check"):
        decode_peaks([blob])
