"""What every library reader does with its entries: check them, count what fails, and say so."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextvars import ContextVar, copy_context
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.formats.libraries.entry_forms import (
    CALCULATED_WIDTH,
    Precursors,
    entry_form,
    has_rough_mass,
)
from speclib.formats.libraries.normalised_times import with_times_judged
from speclib.formats.peak_arrays import tidy_peaks
from speclib.model.declarations import UNDECLARED, Declarations
from speclib.model.decoy_marks import is_decoy_protein
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError, UsageError
from speclib.model.forms import Form
from speclib.model.masses import PROTON
from speclib.model.modifications import rounding_of
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, parse_peptide
from speclib.model.precursor import fits_accurately, fits_coarsely

MAX_CHARGE = 30
MAX_MZ = 40_000
_JUDGED_BY = 200  # entries
# What the user declared of the file that is being read. See `under`.
DECLARED: ContextVar[Declarations] = ContextVar("declared", default=UNDECLARED)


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
    UNREADABLE: "Give modifications as Unimod names, accessions or masses, or use --mod-name.",
    _WRONG_MASS: "Check that the file lists every modification, or use --fixed-mod or --label.",
}


def under(declared: Declarations, entries: Iterator[LibrarySpectrum]) -> Iterator[LibrarySpectrum]:
    """A reader's entries, read with `DECLARED` set, so that no reader need pass it along."""
    context = copy_context()
    context.run(DECLARED.set, declared)
    while (entry := context.run(next, entries, None)) is not None:
        yield entry


def read_peptide(text: str) -> Peptide | Unusable:
    if not text:
        return NO_PEPTIDE
    try:
        return parse_peptide(DECLARED.get().respelt(text))
    except UsageError as error:
        return Unusable(UNREADABLE, str(error))


def tidy(mz: np.ndarray, intensity: np.ndarray, notes: Notes) -> tuple[np.ndarray, np.ndarray]:
    """One entry's peaks, two arrays of shape (peaks,), in order and above zero."""
    return tidy_peaks(mz, intensity, np.array([0, len(mz)]), notes)[0]


def screened(
    path: Path, candidates: Iterable[Candidate], notes: Notes, is_assay: bool = False
) -> Iterator[LibrarySpectrum]:
    """The usable entries, with their peptide's exact m/z as the precursor.

    A candidate's `precursor_mz` is the file's, or 0 if it gives none; its `charge` may be 0 too.
    The first entries show what the precursors are. An assay's are expected to be calculated.
    """
    skipped: Counter[str] = Counter()
    examples: dict[str, str] = {}
    doubts: Counter[str] = Counter()
    kept = 0
    rest, declared = iter(with_times_judged(candidates, notes)), DECLARED.get()
    first = list(islice(rest, _JUDGED_BY))
    kind = _kind_of(first, is_assay)
    # A library of measured precursors may pool instruments.
    may_be_coarse = kind is Precursors.ACCURATE and not is_assay
    for candidate in chain(first, rest):
        if isinstance(candidate, LibrarySpectrum):
            fault = _settle(candidate, kind, may_be_coarse, declared, doubts)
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


def _settle(
    spectrum: LibrarySpectrum,
    kind: Precursors,
    may_be_coarse: bool,
    declared: Declarations,
    doubts: Counter[str],
) -> Unusable | None:
    if not len(spectrum.mz):
        return NO_PEAKS
    if spectrum.mz[-1] > MAX_MZ:
        return Unusable(f"entries with a peak beyond m/z {MAX_MZ:,}", spectrum.name[:80])
    spectrum.peptide = declared.applied_to(spectrum.peptide)
    charge, stated, mass = spectrum.charge, spectrum.precursor_mz, spectrum.peptide.mass
    if charge > MAX_CHARGE or not (charge or stated):
        return Unusable(_NO_CHARGE, spectrum.name[:80])
    if not stated:
        doubts["give no precursor m/z, so their peptide's mass could not be checked"] += 1
    elif not charge or _is_in_doubt(spectrum, abs(mass / charge + PROTON - stated), kind):
        form = entry_form(spectrum, kind, declared) if stated < 1e6 else None
        if form is None and may_be_coarse and stated < 1e6:
            form = _coarse_form(spectrum, declared)
        if form is None:
            example = f"{spectrum.peptide.proforma[:80]}/{charge or '?'} at m/z {stated:.4f}"
            return Unusable(_WRONG_MASS, example)
        if form.peptide != spectrum.peptide:
            doubts[_change(spectrum.peptide, form.peptide)] += 1
        spectrum.peptide, spectrum.charge = form.peptide, form.charge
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


def _coarse_form(spectrum: LibrarySpectrum, declared: Declarations) -> Form | None:
    """None too if it fits accurately: then it was refused for having a rival."""
    form = entry_form(spectrum, Precursors.COARSE, declared)
    if form and fits_accurately(form.peptide.mass, form.charge, spectrum.precursor_mz):
        return None
    return form


def _is_in_doubt(spectrum: LibrarySpectrum, error: float, kind: Precursors) -> bool:
    if kind is Precursors.CALCULATED and spectrum.peptide.modifications:
        # Sulfo and phospho are 0.003 m/z apart at charge 3.
        return error > 0.001 or has_rough_mass(spectrum.peptide)
    return error > CALCULATED_WIDTH


def _kind_of(candidates: list[Candidate], is_assay: bool) -> Precursors:
    """What the precursors are, by those of the first entries that fit their peptide at all."""
    ions = [
        (each.peptide.mass, each.charge, each.precursor_mz)
        for each in candidates
        if isinstance(each, LibrarySpectrum) and each.charge > 0 and 0 < each.precursor_mz < 1e6
        if not has_rough_mass(each.peptide)
    ]
    ions = [ion for ion in ions if fits_coarsely(*ion) or fits_accurately(*ion)]
    exact = sum(
        abs(mass / charge + PROTON - mz) <= 0.0006 + rounding_of(mz) for mass, charge, mz in ions
    )
    if is_assay:
        is_measured = len(ions) >= 10 and exact < 0.5 * len(ions)
        return Precursors.ACCURATE if is_measured else Precursors.CALCULATED
    if ions and exact >= 0.9 * len(ions):
        return Precursors.CALCULATED
    is_accurate = sum(fits_accurately(*ion) for ion in ions) >= 0.7 * len(ions)
    return Precursors.ACCURATE if is_accurate else Precursors.COARSE


def _change(written: Peptide, read: Peptide) -> str:
    known, now = ({each.label for _, each in p.modifications} for p in (written, read))
    names = " and ".join(sorted({"15N" if "Label:15N" in x else x for x in now - known or now}))
    if known - {"TMT"} <= now and len(read.modifications) >= len(written.modifications):
        return f"were given {names}, which only their precursor m/z shows"
    return (
        "have a rounded or doubtful modification, which their precursor m/z and fragments settled"
    )


def _nothing_usable(path: Path, skipped: Counter[str], examples: dict[str, str]) -> InputError:
    if not skipped:
        return InputError(path, "holds no library entries", "Check that it is the right file.")
    reasons = "; ".join(f"{count:,} {reason}" for reason, count in skipped.most_common())
    commonest = skipped.most_common(1)[0][0]
    if examples[commonest]:
        reasons += f" (such as: {examples[commonest].rstrip('.')})"
    remedy = _REMEDIES.get(commonest, "Check that it is the right file.")
    return InputError(path, f"has no usable entry, only {reasons}", remedy)
