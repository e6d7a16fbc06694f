"""The labelled real data sets that the benchmarks share, from the folder SPECLIB_REAL_DATA."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
from pyteomics import mgf

from speclib.algorithms.evaluation.trials import LabelledSpectra
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, parse_peptide
from speclib.model.spectrum import PeakLists, Spectrum, SpectrumBatch, ragged_offsets

LABELLED = {
    "hela": ("hela_3runs_blib/labelled.mgf", Acquisition.HCD_HIGH),
    "proteometools": ("hcd_proteometools_replicates/labelled.mgf", Acquisition.HCD_HIGH),
    "massivekb": ("hcd_massivekb_500/labelled.mgf", Acquisition.HCD_HIGH),
    "qtof": ("mascot_dat/labelled_qtof.mgf", Acquisition.CID_HIGH),
    "iontrap": ("mascot_dat/labelled_iontrap_cid.mgf", Acquisition.CID_LOW),
    "etd": ("etd_yeast_iontrap/labelled.mgf", Acquisition.ETD_LOW),  # model-labelled
}


@dataclass(frozen=True)
class RealSet:
    """A row for each spectrum. `spectra` has the precursors, charges and class filled in."""

    name: str
    acquisition: Acquisition
    spectra: SpectrumBatch
    peptides: list[Peptide]
    runs: list[str]

    @property
    def ions(self) -> np.ndarray:
        """A number for each spectrum, shared by those of one peptide and charge."""
        ions = zip(self.peptides, self.spectra.charge.tolist(), strict=True)
        return np.unique([f"{p}/{z}" for p, z in ions], return_inverse=True)[1]

    def by_ion(self) -> LabelledSpectra:
        """Grouped by ion, the most intense first, as a library ranks matches without scores."""
        ions, peaks = self.ions, self.spectra.peaks
        order = np.lexsort(([-heights.sum() for _, heights in peaks], ions))
        groups = ragged_offsets(np.bincount(ions))
        firsts = order[groups[:-1]]
        peptides, charges = [self.peptides[row] for row in firsts], self.spectra.charge[firsts]
        mz = [peptide.mz(int(charge)) for peptide, charge in zip(peptides, charges, strict=True)]
        runs = np.unique(self.runs, return_inverse=True)[1][order]
        return LabelledSpectra(
            self.acquisition, peaks.take(order), runs, groups, peptides, charges, np.array(mz)
        )


def data_folder() -> Path:
    folder = os.environ.get("SPECLIB_REAL_DATA", "")
    if not folder or not Path(folder, "sets").is_dir():
        raise SystemExit("Set SPECLIB_REAL_DATA to the folder of real public data.")
    return Path(folder)


@cache
def load(name: str) -> RealSet:
    """One of LABELLED, or `bsa`."""
    if name == "bsa":
        return _bsa()
    path, acquisition = LABELLED[name]
    with mgf.read(str(data_folder() / "sets" / path), use_index=False) as reader:
        records = [(each["params"], each["m/z array"], each["intensity array"]) for each in reader]
    spectra = [
        Spectrum(
            mz, heights, p["pepmass"][0], int(p["charge"][0]), p.get("rtinseconds"), p["title"]
        )
        for p, mz, heights in records
    ]
    peptides = [parse_peptide(params["seq"]) for params, *_ in records]
    runs = [params["run"] for params, *_ in records]
    return RealSet(name, acquisition, _in_class(spectra, acquisition), peptides, runs)


def _bsa() -> RealSet:
    """Three ion-trap runs of albumin: Comet's matches that outscore every decoy of all three."""
    from speclib.algorithms.joining.join import join
    from speclib.formats.registry import read_identifications, read_spectra

    found = []
    for run in ("BSA1", "BSA2", "BSA3"):
        stem, notes = data_folder() / "sets" / "bsa" / run, Notes()
        batch = SpectrumBatch.concatenate(list(read_spectra(stem.with_suffix(".mzML.gz"), notes)))
        matches = list(read_identifications(stem.with_suffix(".pep.xml.gz"), notes))
        for row, match in join(matches, batch.without_peaks(), notes, batch.peaks.take):
            details = batch.precursor_mz[row], match.charge, batch.retention_time[row]
            found.append((match, Spectrum(*batch.peaks[row], *details, batch.native_id[row]), run))
    best_decoy = max(match.score for match, *_ in found if match.is_decoy)
    matches, spectra, runs = zip(*(f for f in found if f[0].score > best_decoy), strict=True)
    batch = _in_class(spectra, Acquisition.CID_LOW)
    return RealSet("bsa", Acquisition.CID_LOW, batch, [m.peptide for m in matches], list(runs))


def _in_class(spectra: Sequence[Spectrum], acquisition: Acquisition) -> SpectrumBatch:
    return replace(
        SpectrumBatch.of(spectra),
        fragmentation=np.full(len(spectra), acquisition.fragmentation, np.int8),
        resolution=np.full(len(spectra), acquisition.resolution, np.int8),
    )


def fingerprints() -> tuple[PeakLists, np.ndarray]:
    """MALDI peak lists of sheep bone in triplicate, and the number of each one's sample."""
    paths = sorted((data_folder() / "sets" / "pmf_zooms_sheep").glob("*.csv"))
    tables = [np.loadtxt(path, delimiter=",", skiprows=1, usecols=(0, 1)) for path in paths]
    lists = [Spectrum(table[:, 0], table[:, 1], np.nan) for table in tables]
    samples = np.unique([path.stem.split("_")[0] for path in paths], return_inverse=True)[1]
    return SpectrumBatch.of(lists).peaks, samples


def print_table(title: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, for the docs."""
    print(f"\n{title}\n")
    for row in (columns, ["---"] * len(columns), *rows):
        cells = ("" if c is None else f"{c:.3f}" if isinstance(c, float) else str(c) for c in row)
        print(f"| {' | '.join(cells)} |")
