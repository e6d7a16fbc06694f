"""Which spectrum each identification belongs to.

Files name spectra in ways that collide, so every reading of their references is tried. The
precursors choose one reading for the file as a whole, and then vet each identification.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from speclib.algorithms.joining.choice import JoinError, PeaksOf, ReadingChooser
from speclib.algorithms.joining.precursors import EXACT, NO_FIT, RULES, PrecursorCheck, PrecursorFit
from speclib.algorithms.joining.readings import REINTERPRETED, SEVERAL, SpectrumLookup
from speclib.model.errors import UsageError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.peptide import parse_ion
from speclib.model.precursor import CO_ISOLATED, free_sites, with_fixed
from speclib.model.spectrum import SpectrumBatch

__all__ = ["JoinError", "join", "labelled"]

Joined = list[tuple[int, Identification]]

_MISFIT = "whose peptide does not fit the spectrum's precursor"


def join(
    identifications: Iterable[Identification],
    spectra: SpectrumBatch,
    notes: Notes,
    peaks_of: PeaksOf | None = None,
) -> Joined:
    """(row, identification) in order of row, at most one a row. `spectra` is one whole run.

    Its peaks are not needed: `peaks_of(rows)` is asked for a few, in ascending order, and only
    where the precursors leave doubt.
    """
    # Files of several engines may have been pooled, each with its own way of naming spectra.
    groups = defaultdict(list)
    for each in identifications:
        shape = (not each.native_id, not each.title, each.scan is None, each.index is None)
        groups[each.engine, shape].append(each)
    if groups and not len(spectra):
        raise JoinError("The run has no MS2 spectra to attach the identifications to.")
    if peaks_of is None and len(spectra.peaks.mz):
        peaks_of = spectra.peaks.take
    lookup, joined, failures = SpectrumLookup(spectra), [], []
    for _, matches in sorted(groups.items()):
        try:
            joined += _attach(ReadingChooser(matches, lookup, peaks_of), notes)
        except JoinError as error:
            failures.append((len(matches), str(error)))
    if failures and len(failures) == len(groups):
        raise JoinError(max(failures)[1])
    for count, reason in failures:
        notes.skip("identifications that could not be matched to this run", count)
        notes.warn(reason)
    return _one_a_row(joined, notes)


def labelled(spectra: SpectrumBatch, notes: Notes) -> Joined:
    """(row, identification) for the spectra that name their own peptide and fit it."""
    rows, matches, problem = [], [], ""
    for row, label in enumerate(spectra.label):
        if not label:
            continue
        if any(name[row][:6].upper() == "DECOY_" for name in (spectra.native_id, spectra.title)):
            notes.skip("labels of a library's decoy spectra")
            continue
        try:
            peptide, charge = parse_ion(label)
        except UsageError as error:
            notes.skip("labels whose peptide cannot be read")
            problem = problem or str(error)
            continue
        rows.append(row)
        matches.append(Identification(peptide, charge, native_id=spectra.native_id[row]))
    if problem:
        notes.warn(problem)
    if not rows:
        return []
    at = np.array(rows)
    fit = PrecursorCheck(matches).fit(
        np.arange(len(at)), spectra.precursor_mz[at], spectra.charge[at]
    )
    # There is no doubt here about which spectrum is meant, so a coarse fit will do.
    notes.skip(f"labels {_MISFIT}", int(np.count_nonzero(fit.grade == NO_FIT)))
    return _settled(matches, at, fit, fit.grade > NO_FIT, spectra, notes)


def _attach(chooser: ReadingChooser, notes: Notes) -> Joined:
    trial = chooser.choose()
    rows, which = trial.reading.rows, trial.which
    mz = chooser.spectra.precursor_mz[rows[which]]
    good = chooser.precursors.accepts(which, mz, trial.fit)
    if trial.is_of_second_peptides:
        good &= trial.fit.grade == EXACT
    lower = ~good & ~chooser.precursors.is_leader[which]
    is_second = ~chooser.is_selected[which] | np.isin(rows[which], rows[which][good])
    second = ~good & ~lower & (is_second | trial.is_of_second_peptides)
    offset = ~good & ~lower & ~second & chooser.precursors.reported(which, mz)
    several = np.count_nonzero(rows == SEVERAL)
    for what, count in (
        ("whose spectrum is not in the run", len(rows) - len(which) - several),
        ("that name several spectra alike", several),
        ("with a mass offset from their precursor, as in an open or wide search", offset.sum()),
        ("of a second peptide, not the precursor that was selected", second.sum()),
        ("of a spectrum that has one as good or better", lower.sum()),
        (_MISFIT, np.count_nonzero(~good & ~offset & ~second & ~lower)),
    ):
        notes.skip(f"identifications {what}", int(count))
    notes.facts["joined_by"] = trial.reading.name
    if trial.reading.trust == REINTERPRETED:
        notes.warn(f"Identifications were matched to spectra by {trial.reading.name}.")
    matches = [chooser.matches[i] for i in which.tolist()]
    return _settled(matches, rows[which], trial.fit, good, chooser.spectra, notes)


def _settled(
    matches: list[Identification],
    rows: np.ndarray,
    fit: PrecursorFit,
    good: np.ndarray,
    spectra: SpectrumBatch,
    notes: Notes,
) -> Joined:
    """The good matches, with the charge and the modifications that their precursors show."""
    joined: Joined = []
    implied: Counter[str] = Counter()
    columns = (np.flatnonzero(good), rows[good], fit.charge[good], fit.rules[good])
    for i, row, charge, rules in zip(*(column.tolist() for column in columns), strict=True):
        match = matches[i]
        if rules or charge != match.charge:
            implied.update(str(r) for r in RULES[rules] if free_sites(match.peptide, r.sites))
            match = replace(match, peptide=with_fixed(match.peptide, RULES[rules]), charge=charge)
        joined.append((row, match))
    for rule, count in sorted(implied.items()):
        twin = " iTRAQ8plex weighs the same as TMTpro." if rule.startswith("TMTpro") else ""
        notes.warn(
            f"Added {rule} to {count:,} peptides: the file does not state it, but the precursors "
            f"show it.{twin} To overrule this, write the modification into the peptides."
        )
    stated = spectra.charge[rows[good]]
    if count := int(np.count_nonzero((stated > 0) & (stated != fit.charge[good]))):
        notes.warn(f"{count:,} spectra state another charge than their peptide's, which was used.")
    return joined


def _one_a_row(joined: Joined, notes: Notes) -> Joined:
    by_row: dict[int, Identification] = {}
    rivals = defaultdict(list)
    for row, match in joined:
        if by_row.setdefault(row, match) is not match:
            rivals[row].append(match)
    for row, others in rivals.items():
        best, *rest = sorted((by_row[row], *others), key=_merit)
        equals = [each for each in rest if each.is_runner_up == best.is_runner_up]
        if best.score is None and any(each.peptide != best.peptide for each in equals):
            notes.skip("identifications that disagree about a spectrum, unscored", len(rest) + 1)
            del by_row[row]
        else:
            notes.skip("identifications of a spectrum that has one as good or better", len(rest))
            by_row[row] = best
    return [(row, by_row[row]) for row in sorted(by_row)]


def _merit(match: Identification) -> tuple[bool, bool, float, bool, str, int]:
    """Lowest for the best. A tie goes to the decoy, which errs on the safe side."""
    score = -np.inf if match.score is None else match.score
    is_second = CO_ISOLATED in match.scores
    return (
        is_second,
        match.is_runner_up,
        -score,
        not match.is_decoy,
        str(match.peptide),
        match.charge,
    )
