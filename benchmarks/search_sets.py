"""Real spectra as libraries and query files, for the search benchmarks."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from real_sets import data_folder, load

from speclib.formats.atomic import writing_text
from speclib.formats.registry import read_library
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.services.ingest.runs import ingest
from speclib.store.database import Database

NIST_BSA = "formats/msp/nist-bsa_consensus.msp"


@dataclass(frozen=True)
class Known:
    """A spectrum whose peptide its publishers give."""

    spectrum: Spectrum
    peptide: Peptide
    run: str
    acquisition: Acquisition

    @property
    def ion(self) -> tuple[Peptide, int]:
        return self.peptide, self.spectrum.charge


def bsa_runs() -> list[Path]:
    return sorted((data_folder() / "sets" / "bsa").glob("*.mzML.gz"))


def labelled(*names: str) -> list[Known]:
    found = []
    for real in map(load, names):
        batch = real.spectra
        for row, (peptide, run) in enumerate(zip(real.peptides, real.runs, strict=True)):
            details = batch.precursor_mz[row], int(batch.charge[row]), batch.retention_time[row]
            spectrum = Spectrum(*batch.peaks[row], *details, f"{real.name}-{row}")
            found.append(Known(spectrum, peptide, f"{real.name}-{run}", real.acquisition))
    return found


def from_library(name: str, acquisition: Acquisition) -> list[Known]:
    path = data_folder() / name
    return [
        Known(
            Spectrum(
                each.mz, each.intensity, each.precursor_mz, each.charge, None, f"{path.stem}-{i}"
            ),
            each.peptide,
            path.stem,
            acquisition,
        )
        for i, each in enumerate(read_library(path, Notes()))
    ]


def split(known: Iterable[Known]) -> tuple[list[Known], list[Known]]:
    """Library spectra and queries. A repeated ion gives the library its most intense spectrum.

    Ions seen once go to either side by turns, so many queries have no right answer.
    """
    by_ion = defaultdict(list)
    for each in known:
        by_ion[each.ion].append(each)
    library, queries = [], []
    for turn, group in enumerate(by_ion.values()):
        group.sort(key=lambda each: -each.spectrum.intensity.sum())
        kept = len(group) > 1 or turn % 2
        library += group[:kept]
        queries += group[kept:]
    return library, queries


def write_runs(folder: Path, known: Iterable[Known], with_labels: bool = False) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    by_run = defaultdict(list)
    for each in known:
        by_run[each.run].append(each)
    paths = [folder / f"{run.replace('.', '_')}.mgf" for run in by_run]
    for path, members in zip(paths, by_run.values(), strict=True):
        classes = np.array([each.acquisition for each in members], np.int8)
        batch = replace(
            SpectrumBatch.of([each.spectrum for each in members]),
            label=[str(each.peptide) if with_labels else "" for each in members],
            fragmentation=classes // 10,
            resolution=classes % 10,
        )
        with writing_text(path) as stream:
            write_mgf(stream, batch)
    return paths


def new_library(folder: Path, known: Sequence[Known]) -> Database:
    paths = write_runs(folder / "library", known, with_labels=True)
    database = Database(folder / "library.speclib", create=True)
    if failures := ingest(database, paths).failures:
        raise failures[0]
    return database


def same_sequence(first: str, second: str) -> bool:
    return first.replace("I", "L") == second.replace("I", "L")
