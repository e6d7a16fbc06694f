"""Denoise and recalibrate one run, from file to file."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from speclib.algorithms.cleaning import isotope_calibration, isotopes
from speclib.algorithms.cleaning.calibration import (
    MassErrors,
    Verdict,
    cluster_verdicts,
    corrected,
    errors_from_fragments,
)
from speclib.algorithms.cleaning.processing import note_declined
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.statistics.fits import robust_spread
from speclib.formats.atomic import refuse_to_overwrite, writing_text
from speclib.formats.registry import read_spectra
from speclib.formats.source import file_stem, read_head
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.formats.tsv import write_tsv
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import PeakLists, SpectrumBatch, ragged_offsets, ragged_take
from speclib.model.table import Table
from speclib.services.files.clean_identified import Identified, confident_ions
from speclib.services.ingest.spool import Spool
from speclib.store.spectra import nullable

METHODS = ("isotopes", "fragments", "nearest-formula", "none")
RUN_COLUMNS = (
    *("run", "class", "spectra", "denoised", "peaks_before", "peaks_after"),
    *("estimated", "declined", "error_ppm", "spread_ppm", "corrected"),
)
SPECTRUM_COLUMNS = (
    *("run", "spectrum_id", "scan", "retention_time", "class", "clusters", "denoised"),
    *("peaks_before", "peaks_after", "error_ppm", "standard_error_ppm", "correction_ppm"),
    "declined",
)
MIN_ESTIMATES = 5
# Where most attempts fail, the few that succeed are no sample of the run.
_MIN_SUCCESS = 0.2
_OUTLYING_PPM = 15.0
_MZ_DECIMALS = 6


@dataclass(frozen=True, kw_only=True)
class Steps:
    denoise: bool = True
    clusters_only: bool = False
    recalibrate: str | None = None  # by default, fragments if there are identifications
    per_run: bool = False
    identifications: Path | None = None

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise UsageError(f"Recalibrate by one of: {', '.join(METHODS)}.")
        if self.identifications and self.method != "fragments":
            raise UsageError("Identifications are used only by --recalibrate fragments.")
        if self.per_run and self.method == "none":
            raise UsageError("--per-run needs a method of recalibration.")
        if self.clusters_only and not self.denoise:
            raise UsageError("--clusters-only is a way to denoise. Leave out --no-denoise.")

    @property
    def method(self) -> str:
        return self.recalibrate or ("fragments" if self.identifications else "isotopes")


@dataclass(frozen=True)
class Cleaning:
    summary: Table  # a row for each acquisition class in the run
    spectra: Table
    notes: Notes


def clean(
    path: Path,
    output: Path | None = None,
    steps: Steps | None = None,
    *,
    acquisition: Acquisition | None = None,
    report: Path | None = None,
    progress: Progress = silent,
) -> Cleaning:
    """Every spectrum is written, in order. A step that declines one leaves it as it was."""
    steps, notes = steps or Steps(), Notes()
    _check_files([path, steps.identifications], output, report)
    with ExitStack() as stack:
        spool = stack.enter_context(Spool(path, notes))
        mgf, tsv = (each and stack.enter_context(writing_text(each)) for each in (output, report))
        spool.fill(read_spectra(path, notes), acquisition, progress)
        known = confident_ions(spool, steps.identifications) if steps.method == "fragments" else {}
        run = _Run(spool, steps, known)
        run.measure(progress)
        run.settle_corrections()
        if mgf:
            progress(f"{path.name}: writing")
            for batch in run.cleaned():
                write_mgf(mgf, batch)
        spectra = run.spectrum_table()
        if tsv:
            write_tsv(tsv, spectra)
    return Cleaning(run.summary(), spectra, notes)


def _check_files(inputs: list[Path | None], output: Path | None, report: Path | None) -> None:
    for written, suffixes in ((output, (".mgf",)), (report, (".tsv", ".txt"))):
        if written and written.suffix.lower() not in suffixes:
            raise UsageError(f"Give {written.name} the suffix {suffixes[0]}, which is its format.")
        if written:
            refuse_to_overwrite(written, inputs)
    for path in filter(None, inputs):
        read_head(path)


class _Run:
    """Two passes, since one spectrum's correction can depend on all of the others."""

    def __init__(self, spool: Spool, steps: Steps, known: Identified) -> None:
        self.spool, self.steps, self.known, self.notes = spool, steps, known, spool.notes
        self.name, self.codes = file_stem(spool.path.name), spool.spectra.acquisition
        count = len(self.codes)
        self.errors = MassErrors.unknown(np.full(count, int(Verdict.UNIDENTIFIED)))
        self.corrections = np.zeros(count)
        self.clusters, self.denoising, self.before, self.after = np.zeros((4, count), np.int64)
        self._kept: list[np.ndarray] = []  # for each batch, a bit for each peak

    def measure(self, progress: Progress) -> None:
        start = 0
        for batch in self.spool.batches():
            progress(f"{self.spool.path.name}: {start:,} of {len(self.codes):,} spectra cleaned")
            kept, peaks = np.ones(len(batch.peaks.mz), bool), batch.peaks
            for code in np.unique(batch.acquisition).tolist():
                rows = np.flatnonzero(batch.acquisition == code)
                places = ragged_take(peaks.offsets, rows)[0]
                kept[places] = self._measure(batch.take(rows), start + rows, Acquisition(code))
            self._kept.append(np.packbits(kept))
            self.before[start : start + len(batch)] = peaks.counts
            self.after[start : start + len(batch)] = np.diff(ragged_offsets(kept)[peaks.offsets])
            start += len(batch)
        if self.steps.denoise:
            note_declined("denoising", self.denoising, self.notes)

    def _measure(self, batch: SpectrumBatch, rows: np.ndarray, kind: Acquisition) -> np.ndarray:
        """Record the errors of these rows of the run, and say which of their peaks stay."""
        peaks, method = batch.peaks, self.steps.method
        described = (peaks, batch.precursor_mz, batch.charge, kind)
        clusters = isotopes.find_clusters(*described)
        self.clusters[rows], self.denoising[rows] = (
            clusters.counts,
            cluster_verdicts(clusters, kind),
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
        if not self.steps.denoise:
            return np.ones(len(peaks.mz), bool)
        return isotopes.signal_peaks(*described, clusters, self.steps.clusters_only)

    def _record(self, rows: np.ndarray, found: MassErrors) -> None:
        self.errors.verdict[rows] = found.verdict
        self.errors.ppm[rows] = np.where(found.estimated, found.ppm, np.nan)
        self.errors.standard_error[rows] = np.where(found.estimated, found.standard_error, np.nan)

    def _run_error(self, rows: np.ndarray) -> tuple[float, float] | tuple[None, None]:
        """The median error of these spectra, and a robust standard deviation about it."""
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
        error, spread = self._run_error(rows)
        if error is None or spread is None or self.errors.estimated[rows].sum() < MIN_ESTIMATES:
            return
        far = rows & (np.abs(self.errors.ppm - error) > max(_OUTLYING_PPM, 5 * spread))
        self._record(np.flatnonzero(far), MassErrors.unknown(np.full(far.sum(), Verdict.OUTLIER)))
        self.corrections[far] = 0

    def settle_corrections(self) -> None:
        method = self.steps.method
        if method == "none":
            return
        if method == "nearest-formula":
            self.notes.warn("The nearest formula finds only a small part of a mass error.")
        self.corrections, covered = self.errors.corrections(), np.zeros(len(self.codes), bool)
        for code in np.unique(self.codes).tolist():
            rows = self.codes == code
            if method == "isotopes":
                self._decline_outliers(rows)
            error, spread = self._run_error(rows)
            label = Acquisition(code).label
            if self.steps.per_run:
                self.corrections[rows], covered[rows] = error or 0.0, error is not None
            if error is None or spread is None:
                self.notes.warn(
                    f"Too few {label} spectra gave an estimate to state the run's error."
                )
                continue
            if method == "fragments" and not self.steps.per_run:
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

    def cleaned(self) -> Iterator[SpectrumBatch]:
        start = 0
        for batch, bits in zip(self.spool.batches(), self._kept, strict=True):
            kept = np.unpackbits(bits, count=len(batch.peaks.mz)).astype(bool)
            peaks = isotopes.only(batch.peaks, kept)
            moved = corrected(peaks, self.corrections[start : start + len(batch)]).mz
            mz = np.where(moved == peaks.mz, peaks.mz, moved.round(_MZ_DECIMALS))
            yield replace(batch, peaks=PeakLists(mz, peaks.intensity, peaks.offsets))
            start += len(batch)

    @property
    def _denoised(self) -> np.ndarray:
        return (self.denoising == Verdict.USABLE) & self.steps.denoise

    def summary(self) -> Table:
        table: list[tuple[Any, ...]] = []
        for code in np.unique(self.codes).tolist():
            rows, tried = self.codes == code, self.steps.method != "none"
            counts = [
                int(each[rows].sum()) for each in (rows, self._denoised, self.before, self.after)
            ]
            estimated = int(self.errors.estimated[rows].sum())
            figures = [each and round(each, 2) for each in self._run_error(rows)]
            outcome = (estimated, (counts[0] - estimated) * tried, *figures)
            moved = int(np.count_nonzero(self.corrections[rows]))
            table.append((self.name, Acquisition(code).label, *counts, *outcome, moved))
        return Table(RUN_COLUMNS, table)

    def spectrum_table(self) -> Table:
        spectra, errors = self.spool.spectra, self.errors
        verdicts = (
            self.denoising * self.steps.denoise if self.steps.method == "none" else errors.verdict
        )
        columns = (
            [self.name] * len(spectra),
            spectra.native_id,
            nullable(spectra.scan, spectra.scan >= 0),
            nullable(spectra.retention_time),
            [Acquisition(code).label for code in self.codes.tolist()],
            *(each.tolist() for each in (self.clusters, self._denoised, self.before, self.after)),
            *(
                nullable(each.round(2))
                for each in (errors.ppm, errors.standard_error, self.corrections)
            ),
            [Verdict(verdict).reason for verdict in verdicts.tolist()],
        )
        return Table(SPECTRUM_COLUMNS, list(zip(*columns, strict=True)))
