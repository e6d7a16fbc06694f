"""The peaks of spectra, and entries' vectors, to blobs and back."""

import numpy as np

from speclib.compiled import kernel
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.store import blobs as layouts
from speclib.store.blobs import MAX_FIXED_MZ, MZ_STEPS, VECTOR, Blobs, Joined, damaged
from speclib.store.packing import packed, put_bytes, unpacked, word_at

_FIXED, _SINGLE = layouts.FIXED_PEAKS.number, layouts.SINGLE_PEAKS.number
_DOUBLE = layouts.DOUBLE_PEAKS.number
_PEAK_BYTES = np.zeros(256, np.int64)  # by layout
_PEAK_BYTES[[_FIXED, _SINGLE, _DOUBLE]] = 8, 8, 12


def encode_peaks(peaks: PeakLists) -> Joined:
    """Each spectrum in the smallest layout that gives its m/z values back exactly.

    This is what checksums cover, so packing is left to the caller.
    """
    found = Joined.empty(len(peaks) + 12 * len(peaks.mz), np.zeros(len(peaks) + 1, np.int64))
    mz = np.require(peaks.mz, np.float64, ("C", "W"))
    _encode(mz, np.require(peaks.intensity, np.float32, ("C", "W")), peaks.offsets, *found)
    return found


def decode_peaks(blobs: Blobs) -> PeakLists:
    data, bounds = unpacked(Joined.of(blobs))
    sizes, widths = np.diff(bounds) - 1, _PEAK_BYTES[data[bounds[:-1]]]
    if (sizes < 0).any() or not widths.all() or (sizes % widths).any():
        raise damaged()
    offsets = ragged_offsets(sizes // widths)
    peaks = PeakLists(np.empty(offsets[-1]), np.empty(offsets[-1], np.float32), offsets)
    _decode(data, bounds, peaks.mz, peaks.intensity, offsets)
    return peaks


def encode_vectors(bins: np.ndarray, values: np.ndarray, offsets: np.ndarray) -> list[bytes]:
    return packed(Joined.of(layouts.pack(VECTOR, offsets, bins, values))).split()


def decode_vectors(blobs: Blobs) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Bins, values and offsets: the fields of `Vectors`."""
    records, offsets = layouts.unpack(VECTOR, unpacked(Joined.of(blobs)))
    return records["bin"].copy(), records["value"].copy(), offsets


@kernel
def _layout_for(mz: np.ndarray) -> int:
    is_fixed = is_single = True
    for value in mz:
        if not (0 <= value <= MAX_FIXED_MZ and np.rint(value * MZ_STEPS) / MZ_STEPS == value):
            is_fixed = False
            break
    for i in range(0 if is_fixed else len(mz)):
        is_single &= np.float32(mz[i]) == mz[i]
    return _FIXED if is_fixed else _SINGLE if is_single else _DOUBLE


@kernel
def _encode(
    mz: np.ndarray, intensity: np.ndarray, offsets: np.ndarray, data: np.ndarray, bounds: np.ndarray
) -> None:
    for row in range(len(offsets) - 1):
        layout = data[bounds[row]] = _layout_for(mz[offsets[row] : offsets[row + 1]])
        at, size = bounds[row] + 1, _PEAK_BYTES[layout]
        for peak in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            if layout == _FIXED:
                put_bytes(data, at, np.int64(np.rint(mz[peak] * MZ_STEPS)), 4)
            elif layout == _SINGLE:
                put_bytes(data, at, np.int64(np.float32(mz[peak]).view(np.uint32)), 4)
            else:
                put_bytes(data, at, np.float64(mz[peak]).view(np.int64), 8)
            at += size
            put_bytes(data, at - 4, np.int64(np.float32(intensity[peak]).view(np.uint32)), 4)
        bounds[row + 1] = at


@kernel
def _decode(
    data: np.ndarray, bounds: np.ndarray, mz: np.ndarray, intensity: np.ndarray, offsets: np.ndarray
) -> None:
    for row in range(len(offsets) - 1):
        layout = data[bounds[row]]
        at, size = bounds[row] + 1, _PEAK_BYTES[layout]
        for peak in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            word = word_at(data, at)
            if layout == _FIXED:
                mz[peak] = (word & 0xFFFFFFFF) / MZ_STEPS
            elif layout == _SINGLE:
                mz[peak] = np.uint32(word).view(np.float32)
            else:
                mz[peak] = np.int64(word).view(np.float64)
            at += size
            intensity[peak] = np.uint32(word_at(data, at - 4)).view(np.float32)
