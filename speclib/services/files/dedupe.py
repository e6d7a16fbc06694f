"""Find the duplicate spectra in files, with no library."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from speclib.algorithms.clustering.duplicates import GroupingMethod
from speclib.algorithms.clustering.groups import Groups
from speclib.algorithms.peaks.consensus import consensus
from speclib.formats.atomic import writing_text
from speclib.formats.registry import read_spectra
from speclib.formats.source import file_stem, read_head
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.formats.tsv import write_tsv
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.table import Table
from speclib.services.ingest.spool import Spool
from speclib.store.records import nullable

__all__ = ["REPORT_COLUMNS", "Deduplication", "GroupingMethod", "dedupe", "report_row"]

REPORT_COLUMNS = (
    *("run", "spectra", "matched", "duplicates", "percent_matched", "percent_duplicate"),
    *("groups", "mean_group_size", "largest_group", "group_sizes"),
)
GROUP_COLUMNS = (
    *("run", "spectrum_id", "scan", "precursor_mz", "charge", "retention_time", "matches"),
    *("group", "group_size", "group_precursor_mz", "is_duplicate", "representative", "similarity"),
)
_WRITTEN_AT_ONCE = 2000


@dataclass
class Deduplication:
    report: Table  # a row for each file
    notes: list[tuple[str, Notes]] = field(default_factory=list)  # with the run's name


def dedupe(
    paths: Sequence[Path],
    method: GroupingMethod | None = None,
    *,
    acquisition: Acquisition | None = None,
    output: Path | None = None,
    merge: bool = False,
    groups_table: Path | None = None,
    progress: Progress = silent,
) -> Deduplication:
    """Each file is a run of its own. If one cannot be read, nothing is written.

    `output` gets the spectra that are no duplicates; with `merge`, a representative is replaced by
    its group's consensus, at the group's mean precursor.
    """
    _check_files(paths, output, merge, groups_table)
    names = _run_names(paths)
    report, all_notes = [], []
    described: list[tuple[Any, ...]] = []
    with ExitStack() as stack:
        kept = stack.enter_context(writing_text(output)) if output else None
        listing = stack.enter_context(writing_text(groups_table)) if groups_table else None
        for path, name in zip(paths, names, strict=True):
            notes = Notes()
            with Spool(path, notes) as spool:
                spool.fill(read_spectra(path, notes), acquisition, progress)
                progress(f"{name}: comparing {len(spool.spectra):,} spectra")
                groups = (method or GroupingMethod()).group(spool.batches(), notes)
                if kept:
                    _write_kept(kept, spool, groups, merge, f"{name}: " * (len(paths) > 1))
            if lacking := np.count_nonzero(~(spool.spectra.precursor_mz > 0)):
                notes.warn(f"{lacking:,} spectra have no precursor m/z, and were not compared.")
            report.append(report_row(name, groups))
            all_notes.append((name, notes))
            if listing:
                described.extend(_group_rows(name, spool.spectra, groups))
        if listing:
            write_tsv(listing, Table(GROUP_COLUMNS, described))
    return Deduplication(Table(REPORT_COLUMNS, report), all_notes)


def report_row(name: str, groups: Groups) -> tuple[Any, ...]:
    """A spectrum is matched if any other is like it. A group has two spectra or more."""
    spectra = len(groups.matches)
    matched, duplicates = int(np.count_nonzero(groups.matches)), int(groups.is_duplicate.sum())
    sizes = groups.size[~groups.is_duplicate & (groups.size > 1)].tolist()
    return (
        *(name, spectra, matched, duplicates),
        *(round(100 * matched / spectra, 1), round(100 * duplicates / spectra, 1)),
        *(len(sizes), round(sum(sizes) / len(sizes), 1) if sizes else None),
        max(sizes, default=None),
        ", ".join(f"{count} of {size}" for size, count in sorted(Counter(sizes).items())),
    )


def _check_files(
    paths: Sequence[Path], output: Path | None, merge: bool, groups_table: Path | None
) -> None:
    if merge and not output:
        raise UsageError("Merged spectra need a file to go to. Name one with -o.")
    for written, suffixes in ((output, (".mgf",)), (groups_table, (".tsv", ".txt"))):
        if written and written.suffix.lower() not in suffixes:
            raise UsageError(f"Give {written.name} the suffix {suffixes[0]}, which is its format.")
    for path in paths:
        read_head(path)  # a mistyped name should not wait for the files before it


def _run_names(paths: Sequence[Path]) -> list[str]:
    """Files of one name go by their paths."""
    stems = Counter(map(file_stem, paths))
    return [file_stem(path) if stems[file_stem(path)] == 1 else str(path) for path in paths]


def _group_rows(name: str, spectra: SpectrumBatch, groups: Groups) -> Iterator[tuple[Any, ...]]:
    grouped = groups.size > 1
    number = np.cumsum(grouped & ~groups.is_duplicate)[groups.representative]
    return zip(
        [name] * len(spectra),
        spectra.native_id,
        nullable(spectra.scan, spectra.scan >= 0),
        nullable(spectra.precursor_mz),
        nullable(spectra.charge, spectra.charge != 0),
        nullable(spectra.retention_time),
        groups.matches.tolist(),
        nullable(number, grouped),
        groups.size.tolist(),
        nullable(groups.mean_precursor(spectra.precursor_mz).round(6)),
        groups.is_duplicate.tolist(),
        [spectra.native_id[row] for row in groups.representative.tolist()],
        nullable(np.minimum(groups.cosine, 1).round(4), groups.is_duplicate),
        strict=True,
    )


def _write_kept(stream: TextIO, spool: Spool, groups: Groups, merge: bool, prefix: str) -> None:
    spectra, kept, grouped = spool.spectra, np.flatnonzero(~groups.is_duplicate), groups.size > 1
    if merge:
        mean = groups.mean_precursor(spectra.precursor_mz).round(6)
        spectra = replace(
            spectra,
            precursor_mz=np.where(grouped, mean, spectra.precursor_mz),
            charge=groups.agreed_charge(spectra.charge),
        )
    for start in range(0, len(kept), _WRITTEN_AT_ONCE):
        rows = kept[start : start + _WRITTEN_AT_ONCE]
        batch = spectra.take(rows)
        peaks = _merged(spool, groups, rows) if merge else spool.peaks_of(rows)
        titles = [prefix + (a or b) for a, b in zip(batch.title, batch.native_id, strict=True)]
        write_mgf(stream, replace(batch, peaks=peaks, title=titles))


def _merged(spool: Spool, groups: Groups, leaders: np.ndarray) -> PeakLists:
    """The consensus of each one's group, with a library's default settings."""
    usual, codes = Settings(), spool.spectra.acquisition[leaders]
    parts = []
    for code in np.unique(codes).tolist():
        chosen = leaders[codes == code]
        rows, offsets = groups.members(chosen, spool.total_intensity, usual.max_replicates)
        tolerance = Acquisition(code).fragment_tolerance
        parts.append(consensus(spool.peaks_of(rows), offsets, tolerance, usual.quorum).peaks)
    return PeakLists.concatenate(parts).take(np.argsort(np.argsort(codes, kind="stable")))
