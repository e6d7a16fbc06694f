"""Library entries for the tests of library files, and short ways to read and write them."""

from dataclasses import replace

import numpy as np
from pyteomics import mass

from speclib.formats.libraries.writers import choose_writer
from speclib.formats.registry import read_library
from speclib.model import ions
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.ions import Ion
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

SUFFIXES = ".mzSpecLib.txt .mzSpecLib.json .msp .sptxt .mgf .blib .dlib .tsv".split()  # noqa: SIM905
AWKWARD_PEPTIDES = (
    "LVNELTEFAK",
    "YIC[Carbamidomethyl]DNQDTISSK",
    "[Acetyl]-M[Oxidation]DEFGHS[Phospho]K",
    "[Acetyl]-KDEFGHIR",
    "K[Acetyl]DEFGHILR",
    "[TMT6plex]-K[TMT6plex]AEFGHIK[TMT6plex]",
    "Q[Gln->pyro-Glu]DEFGHILR[Label:13C(6)15N(4)]",
    "PEPTIDEG-[Amidated]",
    "[+12.3456]-AEPT[+123.4567]IDEK[-7.7777]-[+5.4321]",
    "ACUDOEK[GG]R",
    "AC[ICAT-C:13C(9)]DE[Cation:Fe[II]]K",
)
AWKWARD_NAMES = ("sp|P02769|ALBU_BOVIN", "=cmd|' /C calc'!A0", 'a "b"; c/d 100%', "12345", "Müller")


def precursor(sequence, charge, added=0.0):
    return mass.fast_mass(sequence, charge=charge) + added / charge


def entry(text, charge=2, **fields):
    peptide = Peptide.parse(text)
    return LibrarySpectrum(
        peptide,
        charge,
        peptide.mz(charge),
        np.array([147.1128, 262.13975, 1000.5]),
        np.array([0.1, 12345678, 1 / 3], np.float32),
        np.array([Ion(ions.Y, 1).code, Ion(ions.B, 5, 2, 1).code, Ion(ions.Z, 4).code], np.uint16),
        **{"fragmentation": Fragmentation.HCD, "resolution": Resolution.HIGH, **fields},
    )


def awkward_entries():
    plain = [entry(text, 2 + i % 3) for i, text in enumerate(AWKWARD_PEPTIDES)]
    full = replace(
        plain[0],
        retention_time=1234.5,
        energy=27.5,
        ion_mobility=0.91,
        proteins=AWKWARD_NAMES,
        genes=("ALB", "-1+2"),
        replicates=7,
        replicates_used=5,
        q_value=0.00125,
    )
    predicted = replace(plain[1], retention_time=-12.5, time_unit=TimeUnit.IRT, is_predicted=True)
    trapped = replace(
        plain[2], retention_time=0.0, fragmentation=Fragmentation.EThcD, resolution=Resolution.LOW
    )
    return [full, predicted, trapped, *plain[3:]]


def write(path, spectra):
    path.touch()
    choose_writer(path).write(path, spectra, Notes())
    return path


def read(path):
    notes = Notes()
    return list(read_library(path, notes)), notes


def read_text(folder, text, name="library.msp", encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return read(folder / name)
