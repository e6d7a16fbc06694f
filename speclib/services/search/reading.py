"""The spectra to search, in blocks of one class that are small enough to hold."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.formats.registry import read_spectra
from speclib.formats.source import file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress
from speclib.model.spectrum import SpectrumBatch

Spectra = SpectrumBatch | str | os.PathLike[str] | Sequence[str | os.PathLike[str]]

BLOCK_PEAKS, BLOCK_SPECTRA = 20_000_000, 100_000
# Smaller files are searched together, since none could set its own tolerances.
_FEW_SPECTRA = 30
_HIGHEST_PRECURSOR = 100_000.0
_IN_MEMORY = "spectra"


@dataclass(eq=False)
class QuerySource:
    """A file of spectra to search, or a batch in memory: one run of the result."""

    name: str
    source: Path | SpectrumBatch
    notes: Notes = field(default_factory=Notes)
    failure: InputError | None = None
    spectra: int = 0  # read, searchable or not

    @property
    def path(self) -> Path | None:
        return self.source if isinstance(self.source, Path) else None

    def batches(self, notes: Notes) -> Iterable[SpectrumBatch]:
        return read_spectra(self.source, notes) if isinstance(self.source, Path) else [self.source]


@dataclass(eq=False)
class QueryBlock:
    """Spectra of one class that are calibrated together."""

    acquisition: Acquisition
    spectra: SpectrumBatch
    runs: np.ndarray  # for each spectrum, its run's number
    places: np.ndarray  # and its place among the spectra read from that run


def list_runs(given: Spectra, notes: Notes) -> list[QuerySource]:
    """One for each distinct file, in an order that does not depend on the one given."""
    if isinstance(given, SpectrumBatch):
        return [QuerySource(_IN_MEMORY, given)]
    paths = [Path(each) for each in ([given] if isinstance(given, str | os.PathLike) else given)]
    if not paths:
        raise UsageError("Give at least one file of spectra to search.")
    distinct = {os.path.realpath(path): path for path in paths}
    notes.skip("files that were given twice", len(paths) - len(distinct))
    ordered = [distinct[real] for real in sorted(distinct)]
    names = [file_stem(path.name) for path in ordered]
    for longer in (lambda path: path.name, str):
        counts = Counter(names)
        names = [n if counts[n] == 1 else longer(p) for n, p in zip(names, ordered, strict=True)]
    return sorted(map(QuerySource, names, ordered), key=lambda run: run.name)


def read_blocks(
    runs: Sequence[QuerySource], acquisition: Acquisition | None, progress: Progress
) -> Iterator[QueryBlock]:
    """A run that cannot be read gets its `failure`, perhaps after some of its blocks have come."""
    small: list[QueryBlock] = []
    for number, run in enumerate(runs):
        if run.failure:
            continue
        run.notes, run.spectra = Notes(), 0
        try:
            for block in _blocks_of(run, number, acquisition, progress):
                if run.spectra >= _FEW_SPECTRA:
                    yield block
                else:
                    small.append(block)
                del block
        except InputError as error:
            run.failure = error
        if sum(len(block.runs) for block in small) > BLOCK_SPECTRA // 10:
            yield from _pooled(small, runs)
    yield from _pooled(small, runs)


def _pooled(small: list[QueryBlock], runs: Sequence[QuerySource]) -> Iterator[QueryBlock]:
    for acquisition in Acquisition:
        blocks = [b for b in small if b.acquisition is acquisition and not runs[b.runs[0]].failure]
        if blocks:
            yield QueryBlock(
                acquisition,
                SpectrumBatch.concatenate([block.spectra for block in blocks]),
                np.concatenate([block.runs for block in blocks]),
                np.concatenate([block.places for block in blocks]),
            )
    small.clear()


def _blocks_of(
    run: QuerySource, number: int, acquisition: Acquisition | None, progress: Progress
) -> Iterator[QueryBlock]:
    first = searchable = 0
    for spectra in _stretches(run, progress):
        judge = ClassJudge(acquisition)
        judge.observe(spectra)
        spectra = judge.assign(spectra, run.notes)
        classes = np.where(_searchable(spectra, run.notes), spectra.acquisition, 0)
        for code in np.unique(classes[classes > 0]).tolist():
            rows = np.flatnonzero(classes == code)
            searchable += len(rows)
            chosen = spectra if len(rows) == len(spectra) else spectra.take(rows)
            yield QueryBlock(Acquisition(code), chosen, np.full(len(rows), number), first + rows)
            del chosen
        first += len(spectra)
        del spectra
    if not searchable:
        remedy = " ".join([*run.notes.lines(), "A search needs MS2 peaks and a precursor m/z."])
        raise InputError(run.path or run.name, "holds no spectrum that can be searched", remedy)


def _stretches(run: QuerySource, progress: Progress) -> Iterator[SpectrumBatch]:
    """The run, cut at places that do not depend on how its reader batches it."""
    held: list[SpectrumBatch] = []
    peaks = count = 0
    for batch in run.batches(run.notes):
        run.spectra += len(batch)
        progress(f"{run.name}: {run.spectra:,} spectra read")
        while True:
            room = int(np.searchsorted(batch.peaks.offsets, BLOCK_PEAKS - peaks))
            room = min(room, BLOCK_SPECTRA - count)
            if room >= len(batch):
                break
            held.append(batch.take(np.arange(room)))
            batch, peaks, count = batch.take(np.arange(room, len(batch))), 0, 0
            yield _emptied(held)
        held.append(batch)
        peaks, count = peaks + len(batch.peaks.mz), count + len(batch)
    if count:
        yield _emptied(held)


def _emptied(held: list[SpectrumBatch]) -> SpectrumBatch:
    whole = SpectrumBatch.concatenate(held)
    held.clear()
    return whole


def _searchable(spectra: SpectrumBatch, notes: Notes) -> np.ndarray:
    usable = np.ones(len(spectra), bool)
    known = (spectra.precursor_mz > 0) & (spectra.precursor_mz < _HIGHEST_PRECURSOR)
    for fine, what in (
        (known, "spectra without a precursor m/z"),
        (spectra.peaks.counts > 0, "spectra without peaks"),
        (spectra.charge >= 0, "spectra of negative ions"),
    ):
        notes.skip(what, int(np.sum(usable & ~fine)))
        usable &= fine
    return usable
