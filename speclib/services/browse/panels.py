"""Entries and scans as panels of a figure, with their peaks annotated."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.algorithms.peaks.fragments import Backbones, annotate, ion_mz, prefix_masses
from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.vectors import Processing, profile
from speclib.formats.figures.drawing import NO_BREAK
from speclib.formats.figures.spectrum import Panel
from speclib.formats.registry import read_spectra
from speclib.model import ions
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.tolerance import Tolerance
from speclib.services.browse.details import EntryDetails, ScanDetails
from speclib.store.spectra import read_peaks
from speclib.store.view import View

Ion = tuple[Peptide, int]


class Fragment(NamedTuple):
    label: str
    mz: float
    calculated_mz: float
    error_ppm: float
    intensity: float  # as a share of the highest peak


def entry_panel(entry: EntryDetails, tolerance: Tolerance | None = None) -> Panel:
    """With its stored annotations, unless a tolerance is given."""
    spectrum, facts = entry.spectrum, entry.facts
    if facts["source"] != "own":
        what = f"Library: {'predicted' if facts['predicted'] else 'imported'}, {facts['source']}"
    elif facts["replicates_used"] > 1:
        what = f"Library: consensus of {facts['replicates_used']} replicates"
    else:
        what = "Library: one spectrum"
    caption = f"{what} · {facts['class']} · m/z{NO_BREAK}{spectrum.precursor_mz:.4f}"
    ion, codes = (spectrum.peptide, spectrum.charge), spectrum.ions
    if tolerance or codes is None:
        peaks = PeakLists.of([(spectrum.mz, spectrum.intensity)])
        codes = _codes(peaks, ion, Acquisition.parse(facts["class"]), tolerance)
    return Panel(spectrum.mz, spectrum.intensity, codes, _expected(codes, ion[0]), *ion, caption)


def fragments(entry: EntryDetails) -> list[Fragment]:
    """Its annotated peaks, in order of m/z."""
    panel, sequence = entry_panel(entry), entry.spectrum.peptide.sequence
    heights = panel.intensity / panel.intensity.max(initial=np.finfo(np.float32).tiny)
    peaks = zip(
        panel.codes.tolist(),
        panel.mz.tolist(),
        panel.expected_mz.tolist(),
        heights.tolist(),
        strict=True,
    )
    return [
        Fragment(_label(code, sequence), mz, expected, 1e6 * (mz / expected - 1), height)
        for code, mz, expected, height in peaks
        if code
    ]


def spectrum_panel(
    spectrum: SpectrumBatch, name: str, ion: Ion | None, tolerance: Tolerance | None = None
) -> Panel:
    """The first spectrum of a batch whose classes are assigned, read as `ion`."""
    mz, intensity = spectrum.peaks[0]
    acquisition, precursor = Acquisition(int(spectrum.acquisition[0])), spectrum.precursor_mz[0]
    caption = f"{name} · {acquisition.label}"
    caption += f" · m/z{NO_BREAK}{precursor:.4f}" if np.isfinite(precursor) else ""
    if ion is None:
        blank = np.zeros(len(mz), np.uint16), np.full(len(mz), np.nan)
        return Panel(mz, intensity, *blank, None, int(spectrum.charge[0]), caption)
    codes = _codes(PeakLists.of([(mz, intensity)]), ion, acquisition, tolerance)
    return Panel(mz, intensity, codes, _expected(codes, ion[0]), *ion, caption)


def scan_name(run: str, spectrum: SpectrumBatch) -> str:
    scan = spectrum.scan[0]
    return f"{run}, scan {scan}" if scan >= 0 else f"{run}, {spectrum.native_id[0][:80]}"


def accepted_ion(scan: ScanDetails) -> Ion | None:
    peptide = scan.facts["peptide"]
    return (Peptide.parse(peptide), scan.facts["peptide_charge"]) if peptide else None


def likeness(view: View, entry: EntryDetails, keys: list[int]) -> list[float]:
    """The cosine of each stored spectrum with the entry's peaks, binned as a search bins them."""
    spectrum, acquisition = entry.spectrum, Acquisition.parse(entry.facts["class"])
    own = PeakLists.of([(spectrum.mz, spectrum.intensity)])
    peaks = PeakLists.concatenate([own, read_peaks(view.connection, keys)])
    ions = np.full(len(peaks), spectrum.precursor_mz), np.full(len(peaks), spectrum.charge)
    vectors = profile(peaks, *ions, acquisition, Processing.for_class(acquisition, view.settings))
    rows = np.arange(1, len(peaks))
    return similarities(vectors, np.zeros_like(rows), vectors, rows).tolist()


def spectrum_in_file(
    path: Path, wanted: str | None, acquisition: Acquisition | None, notes: Notes
) -> SpectrumBatch:
    """The spectrum with this id, title or scan number; without one, the file's only spectrum."""
    judge, found = ClassJudge(acquisition), []
    number = int(wanted) if wanted and wanted.isdecimal() and len(wanted) < 18 else None
    for batch in read_spectra(path, Notes()):
        judge.observe(batch)
        names = zip(batch.native_id, batch.title, batch.scan.tolist(), strict=True)
        rows = [
            i for i, each in enumerate(names) if not wanted or wanted in each or each[2] == number
        ]
        found += [batch.take(np.array([row])) for row in rows[:2]]
        if len(found) > 1:
            ids = " or ".join(repr(each.native_id[0]) for each in found[:2])
            problem = (
                f"has several spectra that fit {wanted!r}" if wanted else "has several spectra"
            )
            raise InputError(path, problem, f"Give --scan a scan number, or an id such as {ids}.")
    if not found:
        problem = f"has no MS2 spectrum {wanted!r}" if wanted else "has no MS2 spectrum"
        raise InputError(path, problem, "Give --scan a scan number, an id or a title.")
    return judge.assign(found[0], notes)


def _codes(
    peaks: PeakLists, ion: Ion, acquisition: Acquisition, tolerance: Tolerance | None
) -> np.ndarray:
    charges, classes = np.array([ion[1]]), np.array([int(acquisition)])
    return annotate(peaks, Backbones.of([ion[0]]), charges, classes, tolerance)


def _label(code: int, sequence: str) -> str:
    ion = ions.Ion.unpack(code)
    return ion.label(sequence).replace("I", "Imm ", ion.series == ions.IMMONIUM)


def _expected(codes: np.ndarray, peptide: Peptide) -> np.ndarray:
    backbone = Backbones.of([peptide])
    prefix = prefix_masses(backbone.residues, *backbone.termini[0])
    return np.array([ion_mz(code, prefix) if code else np.nan for code in codes.tolist()])
