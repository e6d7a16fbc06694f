"""Denoise and recalibrate a whole run, whose spectra bear on each other's corrections."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from speclib.algorithms.cleaning import isotope_calibration, isotopes
from speclib.algorithms.cleaning.calibration import (
    MassErrors,
    Verdict,
    corrected,
    errors_from_fragments,
    isotope_verdicts,
)
from speclib.algorithms.cleaning.processing import note_declined
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.statistics.fits import robust_spread
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.progress import Progress
from speclib.model.spectrum import PeakLists, SpectrumBatch, ragged_offsets, ragged_take

Identified = dict[int, tuple[Peptide, int]]  # row -> peptide and charge

MIN_ESTIMATES = 5
# Where most attempts fail, the few that succeed are no sample of the run.
_MIN_SUCCESS = 0.2
_OUTLYING_PPM = 15.0
_MZ_DECIMALS = 6


class RunCleaner:
    """Two passes, since one spectrum's correction can depend on all of the others.

    Call `measure`, `settle_corrections` and then `cleaned`. `codes` holds the acquisition classes;
    it and every array kept here is (spectra,).
    """

    def __init__(
        self,
        codes: np.ndarray,
        known: Identified,
        notes: Notes,
        *,
        method: str,
        denoise: bool,
        clusters_only: bool,
        per_run: bool,
    ) -> None:
        self.codes, self.known, self.notes = codes, known, notes
        self.method, self.per_run = method, per_run
        self.denoise, self.clusters_only = denoise, clusters_only
        count = len(self.codes)
        self.errors = MassErrors.unknown(np.full(count, int(Verdict.UNIDENTIFIED)))
        self.corrections = np.zeros(count)
        self.clusters, self.denoising, self.before, self.after = np.zeros((4, count), np.int64)
        self._kept: list[np.ndarray] = []  # for each batch, a bit for each peak

    def measure(self, batches: Iterable[SpectrumBatch], progress: Progress) -> None:
        start = 0
        for batch in batches:
            progress(f"{start:,} of {len(self.codes):,} spectra cleaned")
            kept, peaks = np.ones(len(batch.peaks.mz), bool), batch.peaks
            for code in np.unique(batch.acquisition).tolist():
                rows = np.flatnonzero(batch.acquisition == code)
                places = ragged_take(peaks.offsets, rows)[0]
                kept[places] = self._measure(batch.take(rows), start + rows, Acquisition(code))
            self._kept.append(np.packbits(kept))
            self.before[start : start + len(batch)] = peaks.counts
            self.after[start : start + len(batch)] = np.diff(ragged_offsets(kept)[peaks.offsets])
            start += len(batch)
        if self.denoise:
            note_declined("denoising", self.denoising, self.notes)

    def _measure(self, batch: SpectrumBatch, rows: np.ndarray, kind: Acquisition) -> np.ndarray:
        """Record the errors of these rows of the run, and say which of their peaks stay."""
        peaks, method = batch.peaks, self.method
        described = (peaks, batch.precursor_mz, batch.charge, kind)
        clusters = isotopes.find_isotope_clusters(*described)
        self.clusters[rows], self.denoising[rows] = (
            clusters.counts,
            isotope_verdicts(clusters, kind),
        )
        if method == "isotopes":
            self._record(rows, isotope_calibration.errors_from_isotopes(*described, clusters))
        elif method == "nearest-formula":
            found = isotope_calibration.errors_from_nearest_formulas(peaks, kind, clusters)
            self._record(rows, found)
        elif method == "fragments":
            which = np.flatnonzero([row in self.known for row in rows.tolist()])
            ions = [self.known[row] for row in rows[which].tolist()]
            backbones = Backbones.of([peptide for peptide, _ in ions])
            charges = np.array([charge for _, charge in ions])
            found = errors_from_fragments(peaks.take(which), backbones, charges, kind)
            self._record(rows[which], found)
        if not self.denoise:
            return np.ones(len(peaks.mz), bool)
        return isotopes.signal_peaks(*described, clusters, self.clusters_only)

    def _record(self, rows: np.ndarray, found: MassErrors) -> None:
        self.errors.verdict[rows] = found.verdict
        self.errors.ppm[rows] = np.where(found.estimated, found.ppm, np.nan)
        self.errors.standard_error[rows] = np.where(found.estimated, found.standard_error, np.nan)

    def error_of(self, rows: np.ndarray) -> tuple[float, float] | tuple[None, None]:
        """The median error of the spectra in this mask, and their robust spread about it."""
        verdicts, ppm = self.errors.verdict[rows], self.errors.ppm[rows & self.errors.estimated]
        failed = np.isin(verdicts, (Verdict.UNCERTAIN, Verdict.FEW_FRAGMENTS)).sum()
        if len(ppm) < min(MIN_ESTIMATES, len(verdicts)) or len(ppm) < _MIN_SUCCESS * (
            len(ppm) + failed
        ):
            return None, None
        median = float(np.median(ppm))
        return median, robust_spread(ppm, median)

    def _decline_outliers(self, rows: np.ndarray) -> None:
        """Where a run is steady, a lone large estimate betrays an unusual modification."""
        error, spread = self.error_of(rows)
        if error is None or spread is None or self.errors.estimated[rows].sum() < MIN_ESTIMATES:
            return
        far = rows & (np.abs(self.errors.ppm - error) > max(_OUTLYING_PPM, 5 * spread))
        self._record(np.flatnonzero(far), MassErrors.unknown(np.full(far.sum(), Verdict.OUTLIER)))
        self.corrections[far] = 0

    def settle_corrections(self) -> None:
        method = self.method
        if method == "none":
            return
        if method == "nearest-formula":
            self.notes.warn("The nearest formula finds only a small part of a mass error.")
        self.corrections, covered = self.errors.corrections(), np.zeros(len(self.codes), bool)
        for code in np.unique(self.codes).tolist():
            rows = self.codes == code
            if method == "isotopes":
                self._decline_outliers(rows)
            error, spread = self.error_of(rows)
            label = Acquisition(code).label
            if self.per_run:
                self.corrections[rows], covered[rows] = error or 0.0, error is not None
            if error is None or spread is None:
                self.notes.warn(
                    f"Too few {label} spectra gave an estimate to state the run's error."
                )
                continue
            if method == "fragments" and not self.per_run:
                others = rows & ~self.errors.estimated
                self.corrections[rows], covered[rows] = self.errors.corrections(error)[rows], True
                if others.any():
                    self.notes.warn(
                        f"{others.sum():,} {label} spectra without an estimate of their own were "
                        f"corrected by the run's error, {error:+.1f} ppm."
                    )
            usual = float(np.nanmedian(self.errors.standard_error[rows]))
            if covered[rows].any() and spread > max(3 * usual, 5):
                self.notes.warn(
                    f"The errors of the {label} spectra differ by {spread:.0f} ppm, so one "
                    "figure suits this run poorly. Is it several runs in one file?"
                )
        note_declined("recalibration", self.errors.verdict[~covered], self.notes)

    def cleaned(self, batches: Iterable[SpectrumBatch]) -> Iterator[SpectrumBatch]:
        start = 0
        for batch, bits in zip(batches, self._kept, strict=True):
            kept = np.unpackbits(bits, count=len(batch.peaks.mz)).astype(bool)
            peaks = isotopes.only(batch.peaks, kept)
            moved = corrected(peaks, self.corrections[start : start + len(batch)]).mz
            mz = np.where(moved == peaks.mz, peaks.mz, moved.round(_MZ_DECIMALS))
            yield replace(batch, peaks=PeakLists(mz, peaks.intensity, peaks.offsets))
            start += len(batch)

    @property
    def denoised(self) -> np.ndarray:
        return (self.denoising == Verdict.USABLE) & self.denoise
