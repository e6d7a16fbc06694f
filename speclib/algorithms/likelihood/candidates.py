"""Which peptides are to be tried on which spectra."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from speclib.model import precursor
from speclib.model.errors import UsageError
from speclib.model.masses import PROTON
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import SpectrumBatch

MAX_PAIRS = 2_000_000


class Candidate(NamedTuple):
    row: int
    peptide: Peptide
    charge: int

    def fits(self, spectra: SpectrumBatch) -> bool:
        ion = self.peptide.mass, self.charge, float(spectra.precursor_mz[self.row])
        return precursor.fits_accurately(*ion) or precursor.fits_coarsely(*ion)


def candidate(spectra: SpectrumBatch, row: int, peptide: Peptide, charge: int) -> Candidate:
    """The charge is the candidate's own, or else the spectrum's, or else the one that fits best."""
    if charge <= 0:
        charge = int(spectra.charge[row])
    if charge <= 0:
        best = peptide.mass / max(1.0, float(spectra.precursor_mz[row]) - PROTON)
        charge = min(max(round(best), 1), precursor.MAX_CHARGE)
    return Candidate(row, peptide, charge)


def everywhere(
    spectra: SpectrumBatch, ions: Sequence[tuple[Peptide, int]], every: bool, notes: Notes
) -> list[Candidate]:
    """Each peptide on the spectra whose precursor it fits, or on `every` one."""
    if every:
        check_size(len(spectra) * len(ions))
    found: list[Candidate] = []
    for peptide, stated in ions:
        charges = np.full(len(spectra), stated) if stated else spectra.charge
        guessed = np.rint(peptide.mass / np.maximum(spectra.precursor_mz - PROTON, 1))
        expected = peptide.mass / np.where(charges > 0, charges, np.maximum(guessed, 1)) + PROTON
        near = np.abs(spectra.precursor_mz - expected) < 5 + 0.001 * expected
        tried = (
            candidate(spectra, row, peptide, stated)
            for row in np.flatnonzero(near | every).tolist()
        )
        fitting = [each for each in tried if every or each.fits(spectra)]
        if not fitting:
            notes.warn(
                f"{peptide} fits no spectrum's precursor. Are its modifications written out?"
            )
        found += fitting
        check_size(len(found))
    left_out = len(spectra) * len(ions) - len(found)
    notes.skip("pairs of spectrum and peptide whose masses differ (--all scores them)", left_out)
    return found


def check_size(pairs: int) -> None:
    if pairs > MAX_PAIRS:
        raise UsageError(f"That is over {MAX_PAIRS:,} pairs of spectrum and peptide. Give fewer.")
