"""Spectra: one, and a ragged batch of many."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from itertools import chain
from typing import Any

import numpy as np

from speclib.model.errors import UsageError


def ragged_offsets(counts: Sequence[int] | np.ndarray) -> np.ndarray:
    """Row boundaries of shape (rows + 1,), for rows of these lengths."""
    offsets = np.zeros(len(counts) + 1, np.int64)
    np.cumsum(counts, out=offsets[1:])
    return offsets


def ragged_take(offsets: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The positions of the elements of `rows`, and those rows' new offsets.

    Shapes: (all rows + 1,) and (chosen,) give (their elements,) and (chosen + 1,).
    """
    starts = offsets[:-1][rows]
    counts = offsets[1:][rows] - starts
    taken = ragged_offsets(counts)
    positions = np.repeat(starts - taken[:-1], counts)
    positions += np.arange(taken[-1])
    return positions, taken


@dataclass(frozen=True, slots=True, eq=False)
class PeakLists:
    """Row i is `mz[offsets[i]:offsets[i + 1]]`, ascending, with finite intensities above zero."""

    mz: np.ndarray  # (peaks,) float64
    intensity: np.ndarray  # (peaks,) float32
    offsets: np.ndarray  # (spectra + 1,) int64

    @classmethod
    def of(cls, rows: Iterable[tuple[Any, Any]]) -> "PeakLists":
        """From (m/z, intensity) pairs of arrays that are already in order."""
        pairs = list(rows)
        return cls(
            np.concatenate([np.empty(0), *(mz for mz, _ in pairs)], dtype=np.float64),
            np.concatenate([np.empty(0), *(heights for _, heights in pairs)], dtype=np.float32),
            ragged_offsets([len(mz) for mz, _ in pairs]),
        )

    @classmethod
    def empty(cls, rows: int) -> "PeakLists":
        return cls(np.empty(0), np.empty(0, np.float32), np.zeros(rows + 1, np.int64))

    @classmethod
    def concatenate(cls, parts: Sequence["PeakLists"]) -> "PeakLists":
        whole = cls.of((part.mz, part.intensity) for part in parts)
        counts = np.concatenate([np.empty(0, np.int64), *(part.counts for part in parts)])
        return cls(whole.mz, whole.intensity, ragged_offsets(counts))

    @property
    def counts(self) -> np.ndarray:
        return np.diff(self.offsets)

    def take(self, rows: np.ndarray) -> "PeakLists":
        positions, offsets = ragged_take(self.offsets, rows)
        return PeakLists(self.mz.take(positions), self.intensity.take(positions), offsets)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, row: int) -> tuple[np.ndarray, np.ndarray]:
        start, end = self.offsets[row], self.offsets[row + 1]
        return self.mz[start:end], self.intensity[start:end]

    def __iter__(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        return map(self.__getitem__, range(len(self)))


@dataclass(frozen=True, eq=False)
class Spectrum:
    """One MS2 spectrum. Peaks are put in m/z order, and those of no intensity are dropped.

    A `charge` of 0 means unknown. `retention_time` is in seconds.
    """

    mz: np.ndarray
    intensity: np.ndarray
    precursor_mz: float
    charge: int = 0
    retention_time: float | None = None
    identifier: str = ""

    def __post_init__(self) -> None:
        mz = np.asarray(self.mz, np.float64)
        intensity = np.asarray(self.intensity, np.float32)
        if mz.ndim != 1 or mz.shape != intensity.shape:
            raise UsageError("A spectrum needs one intensity for each m/z.")
        if not (np.isfinite(mz).all() and np.isfinite(intensity).all()):
            raise UsageError("A spectrum's m/z values and intensities must be finite numbers.")
        order = np.argsort(mz, kind="stable")
        order = order[(intensity[order] > 0) & (mz[order] > 0)]
        object.__setattr__(self, "mz", mz[order])
        object.__setattr__(self, "intensity", intensity[order])


# Column -> (type, value where the file does not say).
_NUMBERS: dict[str, tuple[type, float]] = {
    "index": (np.int64, -1),
    "scan": (np.int64, -1),
    "precursor_mz": (np.float64, np.nan),
    "charge": (np.int16, 0),
    "possible_charges": (np.int64, 0),
    "retention_time": (np.float64, np.nan),
    "ion_mobility": (np.float64, np.nan),
    "mobility_kind": (np.int8, 0),
    "ccs": (np.float64, np.nan),
    "faims_voltage": (np.float64, np.nan),
    "energy": (np.float64, np.nan),
    "fragmentation": (np.int8, 0),
    "resolution": (np.int8, 0),
    "isolation_low": (np.float64, np.nan),
    "isolation_high": (np.float64, np.nan),
}
_TEXTS = ("native_id", "title", "label")


@dataclass(frozen=True, slots=True, eq=False)
class SpectrumBatch:
    """Many spectra as columns of shape (spectra,).

    Unknown values are NaN, -1 (index, scan), 0 or empty text.
    """

    peaks: PeakLists
    native_id: list[str]  # the file's own id, or its title where it has no ids
    title: list[str]  # only where it differs from native_id
    label: list[str]  # the peptide that the file itself names (SEQ=), as written
    index: np.ndarray  # position among all of the file's spectra, MS1 too, from 0
    scan: np.ndarray
    precursor_mz: np.ndarray
    charge: np.ndarray  # 0 unless the file gives exactly one
    possible_charges: np.ndarray  # bit z is set for each charge, where the file gives several
    retention_time: np.ndarray  # seconds
    ion_mobility: np.ndarray  # these four as in model.mobility
    mobility_kind: np.ndarray
    ccs: np.ndarray
    faims_voltage: np.ndarray
    energy: np.ndarray
    fragmentation: np.ndarray  # Fragmentation codes
    resolution: np.ndarray  # Resolution codes
    isolation_low: np.ndarray  # the m/z range that was let through to be fragmented
    isolation_high: np.ndarray

    @classmethod
    def build(cls, peaks: PeakLists, **given: Any) -> "SpectrumBatch":
        """A batch from the columns that are known; the rest are filled with 'unknown'."""
        count = len(peaks)
        for name, (dtype, unknown) in _NUMBERS.items():
            values, given[name] = given.get(name, unknown), np.empty(count, dtype)
            given[name][:] = values
        for name in _TEXTS:
            given[name] = list(given.get(name, [""] * count))
        return cls(peaks, **given)

    @classmethod
    def of(cls, spectra: Sequence[Spectrum]) -> "SpectrumBatch":
        return cls.build(
            PeakLists.of((each.mz, each.intensity) for each in spectra),
            native_id=[each.identifier or f"index={i}" for i, each in enumerate(spectra)],
            index=np.arange(len(spectra)),
            precursor_mz=[each.precursor_mz for each in spectra],
            charge=[each.charge for each in spectra],
            retention_time=np.array([each.retention_time for each in spectra], np.float64),
        )

    @classmethod
    def concatenate(cls, parts: Sequence["SpectrumBatch"]) -> "SpectrumBatch":
        if not parts:
            return cls.build(PeakLists.of([]))
        columns: dict[str, Any] = {
            name: np.concatenate([getattr(part, name) for part in parts]) for name in _NUMBERS
        }
        for name in _TEXTS:
            columns[name] = list(chain.from_iterable(getattr(part, name) for part in parts))
        return cls(PeakLists.concatenate([part.peaks for part in parts]), **columns)

    @property
    def acquisition(self) -> np.ndarray:
        """Acquisition codes. They are valid once the classes have been judged."""
        return 10 * self.fragmentation + self.resolution

    def take(self, rows: np.ndarray) -> "SpectrumBatch":
        """The spectra at these row numbers, or under this mask."""
        rows = np.arange(len(self))[rows]
        columns: dict[str, Any] = {name: getattr(self, name)[rows] for name in _NUMBERS}
        for name in _TEXTS:
            columns[name] = list(map(getattr(self, name).__getitem__, rows.tolist()))
        return SpectrumBatch(self.peaks.take(rows), **columns)

    def without_peaks(self) -> "SpectrumBatch":
        columns = {field.name: getattr(self, field.name) for field in fields(self)[1:]}
        return SpectrumBatch(PeakLists.empty(len(self)), **columns)

    def __len__(self) -> int:
        return len(self.peaks)
