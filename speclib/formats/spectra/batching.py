"""The last step of every reader: centroid, tidy, cut into batches, and say what was found."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from speclib.formats.peak_arrays import tidy_peaks
from speclib.formats.spectra.centroiding import centroid, is_profile, may_be_profile
from speclib.model.errors import InputError
from speclib.model.mobility import PLACEHOLDERS, MobilityKind
from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists, SpectrumBatch, ragged_offsets

BATCH_SPECTRA = 5_000
BATCH_POINTS = 1_000_000
MAX_MZ = 1e6

CENTROID, UNDECLARED, PROFILE = -1, 0, 1

_WIDE_WINDOW = 6.0  # m/z; data-dependent methods isolate 0.4 to 4
_FEWEST_WINDOWS, _MOST_WINDOWS, _FEWEST_CYCLES = 20, 2_000, 10
NEGATIVE_TIMES = (
    "Some retention times are negative, as iRT values are. A run cannot have those, so they count "
    "as unknown; `speclib import` keeps a library's."
)


@dataclass(slots=True)
class Record:
    """One spectrum as its file gives it. The fields after the first three are a batch's columns."""

    mz: np.ndarray
    intensity: np.ndarray
    shape: int = UNDECLARED
    native_id: str = ""
    title: str = ""
    index: int = -1
    scan: int = -1
    precursor_mz: float = math.nan
    charge: int = 0  # negative for negative ions
    possible_charges: int = 0
    retention_time: float = math.nan
    ion_mobility: float = math.nan
    mobility_kind: int = 0  # any MobilityKind; `finished` moves the value to its column
    ccs: float = math.nan
    faims_voltage: float = math.nan
    energy: float = math.nan
    fragmentation: int = 0
    resolution: int = 0
    isolation_low: float = math.nan
    isolation_high: float = math.nan


@dataclass(slots=True)
class RawBatch:
    """Spectra whose peaks may still be unsorted, zero or profile points."""

    peaks: PeakLists
    columns: dict[str, Any]
    shape: int | np.ndarray = UNDECLARED  # one value, or one a row


def raw_batches(records: Iterable[Record]) -> Iterator[RawBatch]:
    held: list[Record] = []
    points = 0
    for record in records:
        held.append(record)
        points += len(record.mz)
        if len(held) == BATCH_SPECTRA or points >= BATCH_POINTS:
            yield as_columns(held)
            held, points = [], 0
    if held:
        yield as_columns(held)


def as_columns(records: list[Record]) -> RawBatch:
    columns = {name: [getattr(each, name) for each in records] for name in Record.__slots__[2:]}
    with np.errstate(over="ignore", invalid="ignore"):
        peaks = PeakLists.of((each.mz, each.intensity) for each in records)
    shape = np.array(columns.pop("shape"))
    return RawBatch(peaks, columns, shape)


def finished(path: Path, raw: Iterable[RawBatch], notes: Notes) -> Iterator[SpectrumBatch]:
    """The batches that a reader yields. A file without MS2 spectra is an error."""
    tally = _SpectrumCounts()
    for part in raw:
        batch = SpectrumBatch.build(_peaks(part, tally, notes), **part.columns)
        batch.precursor_mz[~((batch.precursor_mz > 0) & (batch.precursor_mz < MAX_MZ))] = np.nan
        if (batch.retention_time < -1).any():
            notes.warn(NEGATIVE_TIMES)
        batch.retention_time[batch.retention_time < 0] = np.nan
        _sort_mobilities(batch)
        low, high = batch.isolation_low, batch.isolation_high
        no_window = ~((low > 0) & (low < high) & (high < MAX_MZ))
        low[no_window] = high[no_window] = np.nan
        if len(batch.peaks.mz) and batch.peaks.mz.max() >= MAX_MZ:
            raise _impossible_mz(path, batch)
        if negative := int(np.count_nonzero(batch.charge < 0)):
            notes.skip("spectra of negative ions", negative)
            batch = batch.take(batch.charge >= 0)
        tally.add(batch)
        if len(batch) > BATCH_SPECTRA:
            for start in range(0, len(batch), BATCH_SPECTRA):
                yield batch.take(np.arange(start, min(start + BATCH_SPECTRA, len(batch))))
        elif len(batch):
            yield batch
    if not tally.spectra:
        others = ", ".join(f"{count:,} {what}" for what, count in notes.skipped.items())
        problem = "holds no MS2 spectra" + (f" to use, only {others}" if others else "")
        raise InputError(
            path, problem, "Check that it is the right file, and how it was converted."
        )
    tally.report(notes)


def _sort_mobilities(batch: SpectrumBatch) -> None:
    """As Mobility.stated does for one."""
    value, kind = batch.ion_mobility, batch.mobility_kind
    others = {MobilityKind.CROSS_SECTION: batch.ccs, MobilityKind.VOLTAGE: batch.faims_voltage}
    for code, column in others.items():
        rows = (kind == code) & np.isfinite(value)
        column[rows], value[rows] = value[rows], np.nan
    for column in (value, batch.faims_voltage):
        column[np.isin(column, PLACEHOLDERS)] = np.nan
    batch.ccs[batch.ccs <= 0] = np.nan
    kind[~(value > 0)] = MobilityKind.UNSTATED


def _impossible_mz(path: Path, batch: SpectrumBatch) -> InputError:
    row = int(np.searchsorted(batch.peaks.offsets, batch.peaks.mz.argmax(), "right")) - 1
    problem = f"has a peak at m/z {batch.peaks.mz.max():g}, beyond the limit of {MAX_MZ:,.0f}"
    remedy = "Check that m/z comes before intensity, or convert the file again."
    return InputError(path, problem, remedy, f"spectrum {batch.native_id[row][:80]!r}")


def _peaks(part: RawBatch, tally: "_SpectrumCounts", notes: Notes) -> PeakLists:
    peaks = part.peaks
    shape = np.broadcast_to(part.shape, len(peaks))
    doubted = shape == PROFILE
    doubted[may_be_profile(peaks.mz, peaks.offsets)] = True
    centroided = {}
    for row in np.flatnonzero(doubted & (shape != CENTROID)).tolist():
        mz, intensity = peaks[row]
        usable = np.flatnonzero((mz > 0) & (mz < MAX_MZ) & np.isfinite(intensity))
        usable = usable[np.argsort(mz[usable], kind="stable")]
        if is_profile(mz[usable], shape[row] == PROFILE):
            centroided[row] = centroid(mz[usable], intensity[usable])
            tally.undeclared_profiles += shape[row] != PROFILE
    if centroided:
        tally.profiles += len(centroided)
        peaks = PeakLists.of(centroided.get(row, pair) for row, pair in enumerate(peaks))
    return tidy_peaks(peaks.mz, peaks.intensity, peaks.offsets, notes)


def peaks_between(mz: np.ndarray, intensity: np.ndarray, starts: np.ndarray, end: int) -> PeakLists:
    """Rows that follow each other without a gap, each from its start to the next one's.

    `mz` and `intensity` have shape (peaks,), and `starts` (spectra,).
    """
    first = starts[0] if len(starts) else end
    offsets = ragged_offsets(np.diff(starts, append=end))
    return PeakLists(mz[first:end], intensity[first:end], offsets)


@dataclass(slots=True)
class _SpectrumCounts:
    spectra: int = 0
    profiles: int = 0
    undeclared_profiles: int = 0
    without_peaks: int = 0
    without_precursor: int = 0
    wide_windows: int = 0
    uncharged_targets: Counter[float] = field(default_factory=Counter)

    def add(self, batch: SpectrumBatch) -> None:
        self.spectra += len(batch)
        self.without_peaks += int(np.count_nonzero(batch.peaks.counts == 0))
        self.without_precursor += int(np.count_nonzero(np.isnan(batch.precursor_mz)))
        widths = np.round(batch.isolation_high - batch.isolation_low, 6)
        self.wide_windows += int(np.count_nonzero(widths >= _WIDE_WINDOW))
        if len(self.uncharged_targets) <= _MOST_WINDOWS:
            targets = batch.precursor_mz[(batch.charge == 0) & (batch.precursor_mz > 0)]
            self.uncharged_targets.update(targets.tolist())

    def report(self, notes: Notes) -> None:
        if self.profiles:
            how = ", though the file does not say so" if self.undeclared_profiles else ""
            notes.warn(
                f"{self._share(self.profiles)} in profile mode{how}, and centroided here. "
                "The vendor's peak picking in msconvert is more exact."
            )
        if self.without_peaks:
            notes.warn(f"{self._share(self.without_peaks)} without peaks.")
        if self.without_precursor:
            notes.warn(
                f"{self._share(self.without_precursor)} without a precursor m/z: "
                "these can be compared, but not searched or identified."
            )
        if 2 * self.wide_windows > self.spectra or self._cycles_through_windows():
            notes.warn(
                "This looks like a DIA run, not DDA: its isolation windows are wide or repeat in "
                "cycles. speclib takes each spectrum for one precursor, so its results will be "
                "unreliable. Use a DIA tool, or make pseudo-spectra first."
            )

    def _cycles_through_windows(self) -> bool:
        repeated = [n for n in self.uncharged_targets.values() if n >= _FEWEST_CYCLES]
        return (
            len(repeated) >= _FEWEST_WINDOWS
            and len(self.uncharged_targets) <= _MOST_WINDOWS
            and sum(repeated) > 0.95 * self.spectra
        )

    def _share(self, count: int) -> str:
        if self.spectra == 1:
            return "The spectrum is"
        return f"{count:,} of {self.spectra:,} spectra {'is' if count == 1 else 'are'}"
