"""Real spectra as libraries and query files, for the search benchmarks."""

import os
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
from real_sets import data_folder, load

from speclib.formats.atomic import writing_text
from speclib.formats.registry import read_library, read_spectra
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, parse_peptide
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.services.ingest.runs import ingest
from speclib.store.database import Database

NIST_BSA = "formats/msp/nist-bsa_consensus.msp"
LARGE = {"jurkat": "jurkat/labelled.mgf.gz", "qexactive": "matched-ions/hela_qexactive.mgf.gz"}
HELD_OUT_SEED = 1  # the search was tuned on seed 0 of `jurkat_split`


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


@cache
def large(name: str) -> list[Known]:
    """One of LARGE."""
    path = Path(os.environ.get("SPECLIB_MORE_DATA", ""), LARGE[name])
    if not path.is_file():
        raise SystemExit("Set SPECLIB_MORE_DATA to the folder of larger public data.")
    batch = SpectrumBatch.concatenate(list(read_spectra(path, Notes())))
    precursors = zip(batch.precursor_mz.tolist(), batch.charge.tolist(), strict=True)
    return [
        Known(
            Spectrum(*batch.peaks[row], *precursor, None, f"{name}-{row}"),
            parse_peptide(batch.label[row]),
            name,
            Acquisition.HCD_HIGH,
        )
        for row, precursor in enumerate(precursors)
    ]


def jurkat_split(seed: int) -> tuple[list[Known], list[Known]]:
    """Library spectra and queries, a tenth of which have an entry, as with a young library.

    The library has the first spectrum of each ion of the sequences with a repeated ion, and of
    half of the other sequences.
    """
    known = large("jurkat")
    seen = Counter(each.ion for each in known)
    repeated = {folded(peptide.sequence) for (peptide, _), count in seen.items() if count > 1}
    library: dict[tuple[Peptide, int], Known] = {}
    for each in known:
        sequence = folded(each.peptide.sequence)
        if sequence in repeated or not zlib.crc32(sequence.encode()) >> seed & 1:
            library.setdefault(each.ion, each)
    return list(library.values()), [each for each in known if library.get(each.ion) is not each]


def as_batch(known: Iterable[Known]) -> SpectrumBatch:
    members = list(known)
    classes = np.array([each.acquisition for each in members], np.int8)
    batch = SpectrumBatch.of([each.spectrum for each in members])
    return replace(batch, fragmentation=classes // 10, resolution=classes % 10)


def agreement(rows: Sequence[dict], queries: Iterable[Known]) -> tuple[int, int]:
    """How many of a search's rows have their query's labelled sequence, and how many do not."""
    labels = {each.spectrum.identifier: folded(each.peptide.sequence) for each in queries}
    agreeing = sum(folded(row["sequence"]) == labels[row["spectrum_id"]] for row in rows)
    return agreeing, len(rows) - agreeing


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
        labels = [str(each.peptide) if with_labels else "" for each in members]
        with writing_text(path) as stream:
            write_mgf(stream, replace(as_batch(members), label=labels))
    return paths


def new_library(folder: Path, known: Sequence[Known]) -> Database:
    paths = write_runs(folder / "library", known, with_labels=True)
    database = Database(folder / "library.speclib", create=True)
    if failures := ingest(database, paths).failures:
        raise failures[0]
    return database


def folded(sequence: str) -> str:
    return sequence.replace("I", "L")
