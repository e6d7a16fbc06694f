"""Arrays as blobs: one byte that names the layout, then packed little-endian records.

A layout's number and meaning never change; a new layout gets a new number.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from speclib.model.errors import LibraryError
from speclib.model.spectrum import PeakLists, ragged_offsets

MZ_STEPS = 100_000  # fixed-point m/z values count in steps of 0.00001
MAX_FIXED_MZ = (2**32 - 1) / MZ_STEPS


class Layout(NamedTuple):
    number: int
    record: np.dtype


FIXED_PEAKS = Layout(1, np.dtype([("mz", "<u4"), ("intensity", "<f4")]))
SINGLE_PEAKS = Layout(2, np.dtype([("mz", "<f4"), ("intensity", "<f4")]))
DOUBLE_PEAKS = Layout(3, np.dtype([("mz", "<f8"), ("intensity", "<f4")]))
ENTRY_PEAKS = Layout(4, np.dtype([("mz", "<u4"), ("intensity", "<f4"), ("ion", "<u2")]))
VECTOR = Layout(5, np.dtype([("bin", "<i4"), ("value", "<f4")]))
# The first and last records are the termini, with letter 0.
BACKBONE = Layout(6, np.dtype([("mass", "<f8"), ("letter", "u1")]))
LANDMARKS = Layout(7, np.dtype([("peptide_id", "<i8"), ("time", "<f8")]))
_MEMBER = [("confidence", "<i4"), ("strength", "<f8"), ("tiebreak", "<i8"), ("spectrum_id", "<i8")]
_MEMBER += [("retention_time", "<f8"), ("ion_mobility", "<f8")]
_MOBILITY = [("mobility_kind", "i1"), ("ccs", "<f8"), ("faims_voltage", "<f8")]
SHORT_MEMBERS = Layout(8, np.dtype(_MEMBER))  # see store.members
LONG_MEMBERS = Layout(16, np.dtype(_MEMBER + _MOBILITY))
SCAN_SAMPLE = Layout(32, np.dtype([(n, "<f8") for n in ("mz", "time", "base", "second", "third")]))
ROWS = Layout(33, np.dtype([("row", "<i4")]))
PACKED = 34  # a vector, or any of the first three, made smaller; see store.packing
_SLACK = 16


class Joined(NamedTuple):
    """Blob i is `data[bounds[i]:bounds[i + 1]]`. After the last there is room for a whole word."""

    data: np.ndarray
    bounds: np.ndarray

    @classmethod
    def of(cls, blobs: "Blobs") -> "Joined":
        if isinstance(blobs, Joined):
            return blobs
        try:
            return cls.of_pieces(blobs, np.fromiter(map(len, blobs), np.int64, len(blobs)))
        except TypeError:  # SQLite lets the cell hold text or a number
            raise damaged() from None

    @classmethod
    def of_pieces(cls, pieces: Sequence[bytes], sizes: np.ndarray) -> "Joined":
        data = bytearray().join([*pieces, bytes(_SLACK)])
        return cls(np.frombuffer(data, np.uint8), ragged_offsets(sizes))

    @classmethod
    def empty(cls, size: int, bounds: np.ndarray) -> "Joined":
        return cls(np.empty(size + _SLACK, np.uint8), bounds)

    @property
    def content(self) -> memoryview:
        return self.data[: self.bounds[-1]].data

    def split(self) -> list[bytes]:
        content = self.content.tobytes()
        return [content[a:b] for a, b in pairwise(self.bounds.tolist())]


Blobs = Sequence[bytes] | Joined


def damaged() -> LibraryError:
    return LibraryError("Stored peaks are damaged. Run `speclib check` to find which.")


def pack(layout: Layout, offsets: np.ndarray, *columns: np.ndarray) -> list[bytes]:
    """One blob a row."""
    records = np.empty(len(columns[0]), layout.record)
    for name, column in zip(layout.record.names or (), columns, strict=True):
        records[name] = column
    header, data = bytes([layout.number]), records.tobytes()
    bounds = (offsets * layout.record.itemsize).tolist()
    return [header + data[start:end] for start, end in pairwise(bounds)]


def unpack(layout: Layout, blobs: Blobs) -> tuple[np.ndarray, np.ndarray]:
    """The records of all blobs, and each blob's offsets."""
    data, bounds = Joined.of(blobs)
    counts, rest = np.divmod(np.diff(bounds) - 1, layout.record.itemsize)
    if rest.any() or (data[bounds[:-1]] != layout.number).any():
        raise damaged()
    in_records = np.ones(bounds[-1], bool)
    in_records[bounds[:-1]] = False
    return data[: bounds[-1]][in_records].view(layout.record), ragged_offsets(counts)


def pack_one(layout: Layout, *columns: np.ndarray) -> bytes:
    return pack(layout, np.array([0, len(columns[0])]), *columns)[0]


def to_fixed(mz: np.ndarray) -> np.ndarray:
    return np.rint(np.clip(mz, 0, MAX_FIXED_MZ) * MZ_STEPS)


def read_peak_blobs(blobs: Blobs) -> PeakLists:
    """`decode_peaks`, for modules that must not load Numba until they need it."""
    from speclib.store.peak_blobs import decode_peaks

    return decode_peaks(blobs)


def encode_entry_peaks(peaks: PeakLists, ions: np.ndarray) -> list[bytes]:
    return pack(ENTRY_PEAKS, peaks.offsets, to_fixed(peaks.mz), peaks.intensity, ions)


def decode_entry_peaks(blobs: Blobs) -> tuple[PeakLists, np.ndarray]:
    """The peaks, and an ion code for each."""
    records, offsets = unpack(ENTRY_PEAKS, blobs)
    peaks = PeakLists(records["mz"] / MZ_STEPS, records["intensity"].copy(), offsets)
    return peaks, records["ion"].copy()


def encode_backbones(
    residues: np.ndarray, letters: np.ndarray, termini: np.ndarray, offsets: np.ndarray
) -> list[bytes]:
    widened = ragged_offsets(np.diff(offsets) + 2)
    masses, all_letters = np.empty(widened[-1]), np.zeros(widened[-1], np.uint8)
    inner = np.ones(widened[-1], bool)
    inner[widened[:-1]] = inner[widened[1:] - 1] = False
    masses[inner], all_letters[inner], masses[~inner] = residues, letters, termini.ravel()
    return pack(BACKBONE, widened, masses, all_letters)


def decode_backbones(blobs: Blobs) -> tuple[np.ndarray, ...]:
    """Residues, letters, termini and offsets: the fields of `Backbones`."""
    records, offsets = unpack(BACKBONE, blobs)
    masses, letters = records["mass"], records["letter"]
    inner = letters != 0
    if len(masses) - np.count_nonzero(inner) != 2 * (len(offsets) - 1):
        raise damaged()
    termini = masses[~inner].reshape(-1, 2)
    return masses[inner], letters[inner], termini, ragged_offsets(np.diff(offsets) - 2)
