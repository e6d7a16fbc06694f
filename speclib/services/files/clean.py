"""Denoise and recalibrate one run, from file to file."""

from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from speclib.algorithms.cleaning.calibration import (
    Verdict,
)
from speclib.algorithms.cleaning.whole_run import RunCleaner
from speclib.formats.atomic import writing_text
from speclib.formats.registry import read_spectra
from speclib.formats.source import file_stem, read_head
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.formats.tsv import write_tsv
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import SpectrumBatch
from speclib.model.table import Table
from speclib.services.files.clean_identified import confident_ions
from speclib.services.ingest.spool import Spool
from speclib.store.records import nullable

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
    steps, notes, name = steps or Steps(), Notes(), file_stem(path.name)
    _check_files([path, steps.identifications], output, report)
    with ExitStack() as stack:
        spool = stack.enter_context(Spool(path, notes))
        mgf, tsv = (each and stack.enter_context(writing_text(each)) for each in (output, report))
        spool.fill(read_spectra(path, notes), acquisition, progress)
        known = confident_ions(spool, steps.identifications) if steps.method == "fragments" else {}
        run = RunCleaner(
            spool.spectra.acquisition,
            known,
            notes,
            method=steps.method,
            denoise=steps.denoise,
            clusters_only=steps.clusters_only,
            per_run=steps.per_run,
        )
        run.measure(spool.batches(), lambda step: progress(f"{path.name}: {step}"))
        run.settle_corrections()
        if mgf:
            progress(f"{path.name}: writing")
            for batch in run.cleaned(spool.batches()):
                write_mgf(mgf, batch)
        spectra = _spectrum_table(name, spool.spectra, run)
        if tsv:
            write_tsv(tsv, spectra)
    return Cleaning(_summary(name, run), spectra, notes)


def _check_files(inputs: list[Path | None], output: Path | None, report: Path | None) -> None:
    for written, suffixes in ((output, (".mgf",)), (report, (".tsv", ".txt"))):
        if written and written.suffix.lower() not in suffixes:
            raise UsageError(f"Give {written.name} the suffix {suffixes[0]}, which is its format.")
    for path in filter(None, inputs):
        read_head(path)


def _summary(name: str, run: RunCleaner) -> Table:
    table = []
    for code in np.unique(run.codes).tolist():
        rows, tried = run.codes == code, run.method != "none"
        counts = [int(each[rows].sum()) for each in (rows, run.denoised, run.before, run.after)]
        estimated = int(run.errors.estimated[rows].sum())
        figures = [each and round(each, 2) for each in run.error_of(rows)]
        outcome = (estimated, (counts[0] - estimated) * tried, *figures)
        moved = int(np.count_nonzero(run.corrections[rows]))
        table.append((name, Acquisition(code).label, *counts, *outcome, moved))
    return Table(RUN_COLUMNS, table)


def _spectrum_table(name: str, spectra: SpectrumBatch, run: RunCleaner) -> Table:
    errors = run.errors
    verdicts = run.denoising * run.denoise if run.method == "none" else errors.verdict
    columns = (
        [name] * len(spectra),
        spectra.native_id,
        nullable(spectra.scan, spectra.scan >= 0),
        nullable(spectra.retention_time),
        [Acquisition(code).label for code in run.codes.tolist()],
        *(each.tolist() for each in (run.clusters, run.denoised, run.before, run.after)),
        *(nullable(each.round(2)) for each in (errors.ppm, errors.standard_error, run.corrections)),
        [Verdict(verdict).reason for verdict in verdicts.tolist()],
    )
    return Table(SPECTRUM_COLUMNS, list(zip(*columns, strict=True)))
