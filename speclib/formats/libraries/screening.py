"""What every library reader does with its entries: check them, count what fails, and say so."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.formats.libraries.normalised_times import with_times_judged
from speclib.formats.peak_arrays import tidy_peaks
from speclib.model.decoy_marks import is_decoy_protein
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError, UsageError
from speclib.model.masses import PROTON
from speclib.model.modifications import NAMED
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, make_peptide, parse_peptide
from speclib.model.precursor import LABELS, fit_precursor, fits_accurately, free_sites, with_fixed

MAX_CHARGE = 30
MAX_MZ = 40_000


class Unusable(NamedTuple):
    """Stands for an entry that cannot be used."""

    reason: str  # a plural phrase
    example: str = ""


Candidate = LibrarySpectrum | Unusable

NO_PEPTIDE = Unusable("entries with no peptide")
NO_PEAKS = Unusable("entries with no peaks")
UNREADABLE = "entries whose peptide or modifications cannot be read"
_NO_CHARGE = f"entries with no charge from 1 to {MAX_CHARGE}"
_WRONG_MASS = "entries whose precursor m/z does not fit their peptide"
_REMEDIES = {
    NO_PEPTIDE.reason: "A library holds identified peptides: not small molecules or unknowns.",
    NO_PEAKS.reason: "Export the library again, with its spectra.",
    UNREADABLE: "Give modifications as Unimod names, accessions or masses.",
    _WRONG_MASS: "Check that the file lists every modification.",
}


def read_peptide(text: str) -> Peptide | Unusable:
    if not text:
        return NO_PEPTIDE
    try:
        return parse_peptide(text)
    except UsageError as error:
        return Unusable(UNREADABLE, str(error))


def tidy(mz: np.ndarray, intensity: np.ndarray, notes: Notes) -> tuple[np.ndarray, np.ndarray]:
    """One entry's peaks, two arrays of shape (peaks,), in order and above zero."""
    return tidy_peaks(mz, intensity, np.array([0, len(mz)]), notes)[0]


def screened(
    path: Path, candidates: Iterable[Candidate], notes: Notes
) -> Iterator[LibrarySpectrum]:
    """The usable entries, with their peptide's exact m/z as the precursor.

    A candidate's `precursor_mz` is the file's, or 0 if it gives none; its `charge` may be 0 too.
    """
    skipped: Counter[str] = Counter()
    examples: dict[str, str] = {}
    doubts: Counter[str] = Counter()
    kept = 0
    for candidate in with_times_judged(candidates, notes):
        if isinstance(candidate, LibrarySpectrum):
            fault = _settle(candidate, doubts)
            if fault is None:
                kept += 1
                yield candidate
                continue
            candidate = fault
        skipped[candidate.reason] += 1
        examples.setdefault(candidate.reason, candidate.example)
    if not kept:
        raise _nothing_usable(path, skipped, examples)
    for reason, count in skipped.items():
        notes.skip(reason, count)
        if examples[reason]:
            notes.warn(f"The first of the {reason}: {examples[reason].rstrip('.')}.")
    for doubt, count in doubts.items():
        notes.warn(f"{count:,} of {kept:,} entries {doubt}.")


def _settle(spectrum: LibrarySpectrum, doubts: Counter[str]) -> Unusable | None:
    if not len(spectrum.mz):
        return NO_PEAKS
    if spectrum.mz[-1] > MAX_MZ:
        return Unusable(f"entries with a peak beyond m/z {MAX_MZ:,}", spectrum.name[:80])
    charge, stated, mass = spectrum.charge, spectrum.precursor_mz, spectrum.peptide.mass
    if charge > MAX_CHARGE or not (charge or stated):
        return Unusable(_NO_CHARGE, spectrum.name[:80])
    if not stated:
        doubts["give no precursor m/z, so their peptide's mass could not be checked"] += 1
    elif not charge or abs(mass / charge + PROTON - stated) > 0.005:
        fitted = _fitted(spectrum.peptide, charge, stated) if stated < 1e6 else None
        if fitted is None:
            example = f"{spectrum.peptide.proforma[:80]}/{charge or '?'} at m/z {stated:.4f}"
            return Unusable(_WRONG_MASS, example)
        if fitted[0] != spectrum.peptide:
            known = {each.label for _, each in spectrum.peptide.modifications}
            added = {each.label for _, each in fitted[0].modifications}
            names = " and ".join(sorted(added - known or added))
            doubts[f"were given {names}, which only their precursor m/z shows"] += 1
        spectrum.peptide, spectrum.charge = fitted
        charge, mass = spectrum.charge, spectrum.peptide.mass
        if not fits_accurately(mass, charge, stated):
            doubts["have a precursor m/z that fits only as closely as an ion trap's would"] += 1
    if mass <= 0:
        return Unusable(_WRONG_MASS, spectrum.name[:80])
    spectrum.precursor_mz = mass / charge + PROTON
    spectrum.replicates = max(spectrum.replicates, spectrum.replicates_used)
    if spectrum.proteins and all(map(is_decoy_protein, spectrum.proteins)):
        spectrum.is_decoy = True
    return None


def _fitted(peptide: Peptide, charge: int, stated: float) -> tuple[Peptide, int] | None:
    fitted = fit_precursor(peptide, charge, stated)
    if charge and not (fitted and fits_accurately(fitted[0].mass, charge, stated)):
        # Assay libraries list heavy standards under the light sequence, at their exact m/z.
        for rules in LABELS:
            heavy = with_fixed(peptide, rules)
            if rules[0].name.startswith("Label") and abs(heavy.mz(charge) - stated) < 0.002:
                return heavy, charge
    if charge and not fitted:
        # MassIVE-KB leaves out the fixed TMT of an N-terminus that has a second group.
        tag = NAMED["TMT6plex"]
        listed = [(at, tag if each.name == "TMT" else each) for at, each in peptide.modifications]
        tagged = make_peptide(peptide.sequence, [(0, tag), *listed])
        if not free_sites(tagged, "K") and fits_accurately(tagged.mass, charge, stated):
            return tagged, charge
    return fitted


def _nothing_usable(path: Path, skipped: Counter[str], examples: dict[str, str]) -> InputError:
    if not skipped:
        return InputError(path, "holds no library entries", "Check that it is the right file.")
    reasons = "; ".join(f"{count:,} {reason}" for reason, count in skipped.most_common())
    commonest = skipped.most_common(1)[0][0]
    if examples[commonest]:
        reasons += f" (such as: {examples[commonest].rstrip('.')})"
    remedy = _REMEDIES.get(commonest, "Check that it is the right file.")
    return InputError(path, f"has no usable entry, only {reasons}", remedy)
