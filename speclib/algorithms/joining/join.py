"""Which spectrum each identification belongs to.

Files name spectra in ways that collide, so every reading of their references is tried. The
precursors choose one reading for the file as a whole, and then vet each identification.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from speclib.algorithms.joining.chemistry import appraise
from speclib.algorithms.joining.choice import JoinError, ReadingChooser
from speclib.algorithms.joining.precursors import COARSE, EXACT, PrecursorCheck
from speclib.algorithms.joining.readings import REINTERPRETED, SEVERAL, SpectrumLookup
from speclib.algorithms.joining.second_opinion import drop_contradicted
from speclib.algorithms.joining.settling import PeaksOf, Settled, Settler
from speclib.model.declarations import UNDECLARED, Declarations
from speclib.model.errors import UsageError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.peptide import parse_ion
from speclib.model.precursor import CO_ISOLATED
from speclib.model.spectrum import SpectrumBatch
from speclib.model.treatments import describe

__all__ = ["JoinError", "join", "labelled"]

Joined = list[tuple[int, Identification]]

_MISFIT = "whose peptide does not fit the spectrum's precursor"
_UNDECIDED = "that fit in several forms, between which the fragments cannot decide"
_CONTRADICTED = "whose fragments show another form than was declared"
_OFFSET = "with a mass offset from their precursor, as in an open or wide search"


class _Claim(NamedTuple):
    row: int
    match: Identification
    is_doubtful: bool  # it needs an isotope error, and even then fits poorly


def join(
    identifications: Iterable[Identification],
    spectra: SpectrumBatch,
    notes: Notes,
    peaks_of: PeaksOf | None = None,
    declared: Declarations = UNDECLARED,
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
            treated = list(_with_declared(matches, declared))
            joined += _attach(ReadingChooser(treated, lookup, peaks_of, declared), matches, notes)
        except JoinError as error:
            failures.append((len(matches), str(error)))
    if failures and len(failures) == len(groups):
        raise JoinError(max(failures)[1])
    for count, reason in failures:
        notes.skip("identifications that could not be matched to this run", count)
        notes.warn(reason)
    return _one_a_row(joined, notes)


def labelled(
    spectra: SpectrumBatch,
    notes: Notes,
    peaks_of: PeaksOf | None = None,
    declared: Declarations = UNDECLARED,
) -> Joined:
    """(row, identification) for the spectra that name their own peptide and fit it."""
    rows, matches, problem = [], [], ""
    for row, label in enumerate(spectra.label):
        if not label:
            continue
        if any(name[row][:6].upper() == "DECOY_" for name in (spectra.native_id, spectra.title)):
            notes.skip("labels of a library's decoy spectra")
            continue
        try:
            peptide, charge = parse_ion(declared.respelt(label))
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
    if peaks_of is None and len(spectra.peaks.mz):
        peaks_of = spectra.peaks.take
    check = PrecursorCheck(list(_with_declared(matches, declared)))
    settler = Settler(check, np.arange(len(rows)), np.array(rows), spectra, peaks_of, declared)
    # There is no doubt here about which spectrum is meant, so a coarse fit will do.
    settled = settler.settle(appraise(check, settler.pairs, declared).chemistry.accuracy, COARSE)
    notes.skip(f"labels {_UNDECIDED}", len(settled.undecided))
    notes.skip(f"labels {_MISFIT}", len(rows) - len(settled.forms) - len(settled.undecided))
    notes.skip(f"labels {_CONTRADICTED}", len(drop_contradicted(settler, settled, matches, notes)))
    return [(claim.row, claim.match) for claim in _claims(settler, settled, notes)]


def _with_declared(
    matches: Iterable[Identification], declared: Declarations
) -> Iterable[Identification]:
    if not declared.fixed:
        return matches
    applied = cache(declared.applied_to)

    def treated(match: Identification) -> Identification:
        peptide, stated = applied(match.peptide), match.stated_mass
        # A stated mass that lacks what was declared, as MaxQuant's may lack a tag, says no more.
        if stated and match.peptide.mass - 0.6 <= stated <= peptide.mass + 0.6:
            stated = peptide.mass
        return replace(match, peptide=peptide, stated_mass=stated)

    return map(treated, matches)


def _attach(chooser: ReadingChooser, written: list[Identification], notes: Notes) -> list[_Claim]:
    trial, check, declared = chooser.choose(), chooser.precursors, chooser.declared
    which, rows = trial.which, trial.reading.rows[trial.which]
    settler = Settler(check, which, rows, chooser.spectra, chooser.peaks_of, declared)
    least_grade = EXACT if trial.is_of_second_peptides else None
    settled = settler.settle(trial.fit.chemistry.accuracy, least_grade)
    everyone = np.arange(len(which))
    contradicted = np.isin(everyone, list(drop_contradicted(settler, settled, written, notes)))
    undecided = np.isin(everyone, list(settled.undecided))
    unexplained = np.isin(everyone, list(settled.unexplained))
    # A runner-up does not get a spectrum whose best match fits, if only in a form unknown.
    is_barred = ~check.is_leader[which] & np.isin(
        rows, rows[undecided | unexplained | contradicted]
    )
    for at in np.flatnonzero(is_barred).tolist():
        settled.drop(at)
    left = ~np.isin(everyone, list(settled.forms))
    is_second = ~check.is_selected[which] | np.isin(rows, rows[~left]) | trial.is_of_second_peptides
    is_offset = check.reported(which, settler.pairs.mz) & np.isfinite(check.observed[which])
    several = np.count_nonzero(trial.reading.rows == SEVERAL)
    notes.skip(
        "identifications whose spectrum is not in the run",
        len(check.mass) - len(which) - int(several),
    )
    notes.skip("identifications that name several spectra alike", int(several))
    for what, applies in (
        ("of a spectrum that has one as good or better", ~check.is_leader[which]),
        (_UNDECIDED, undecided),
        (_CONTRADICTED, contradicted),
        ("of a second peptide, not the precursor that was selected", is_second),
        (_OFFSET, is_offset),
        ("whose row states a mass or a label that their peptide lacks", unexplained),
        (_MISFIT, left),
    ):
        notes.skip(f"identifications {what}", int(np.count_nonzero(left & applies)))
        if what == _MISFIT and np.count_nonzero(left) > max(2, 0.05 * len(which)):
            notes.warn(
                "If the sample has a fixed modification or a label that the file leaves unsaid, or "
                "one was declared wrongly, give the file again with --fixed-mod or --label."
            )
        left = left & ~applies
    notes.facts["joined_by"] = trial.reading.name
    if trial.reading.trust == REINTERPRETED:
        notes.warn(f"Identifications were matched to spectra by {trial.reading.name}.")
    return _claims(settler, settled, notes)


def _claims(settler: Settler, settled: Settled, notes: Notes) -> list[_Claim]:
    """The matches that fit, with the charge and the modifications that their spectra show."""
    claims, recharged = [], 0
    which, rows, hints = (
        x.tolist() for x in (settler.pairs.which, settler.rows, settler.pairs.hint)
    )
    for at, (peptide, charge, is_doubtful) in sorted(settled.forms.items()):
        match = settler.check.matches[which[at]]
        if peptide is not match.peptide or charge != match.charge:
            match = replace(match, peptide=peptide, charge=charge)
        claims.append(_Claim(rows[at], match, is_doubtful))
        recharged += 0 < hints[at] != charge
    told = (*(settler.declared.channels or ()), *settler.declared.searched)
    for treatment, count in sorted(settled.treated.items()):
        flag = "--label" if treatment[0].is_heavy else "--fixed-mod"
        why = f"the file does not state it, but the spectra show it. {flag} overrules this"
        notes.warn(
            f"Added {describe(treatment)} to {count:,} peptides"
            + (", as was searched." if treatment in told else f": {why}.")
        )
    if settled.near_isobars:
        notes.warn(
            f"{len(settled.near_isobars):,} peptides were taken as deamidated, citrullinated or "
            "amidated: their fragments show that, and not an isotope error."
        )
    if recharged:
        notes.warn(
            f"{recharged:,} spectra state another charge than their peptide's, which was used."
        )
    return claims


def _one_a_row(claims: list[_Claim], notes: Notes) -> Joined:
    by_row: dict[int, _Claim] = {}
    rivals = defaultdict(list)
    for claim in claims:
        if by_row.setdefault(claim.row, claim) is not claim:
            rivals[claim.row].append(claim)
    for row, others in rivals.items():
        best, *rest = sorted((by_row[row], *others), key=_merit)
        equals = [each.match for each in rest if _merit(each)[:3] == _merit(best)[:3]]
        if best.match.score is None and any(each.peptide != best.match.peptide for each in equals):
            notes.skip("identifications that disagree about a spectrum, unscored", len(rest) + 1)
            del by_row[row]
        else:
            notes.skip("identifications of a spectrum that has one as good or better", len(rest))
            by_row[row] = best
    return [(row, by_row[row].match) for row in sorted(by_row)]


def _merit(claim: _Claim) -> tuple[bool, bool, bool, float, bool, str, int]:
    """Lowest for the best. A tie goes to the decoy, which errs on the safe side."""
    match = claim.match
    score = -np.inf if match.score is None else match.score
    is_second = CO_ISOLATED in match.scores
    return (
        is_second,
        claim.is_doubtful,
        match.is_runner_up,
        -score,
        not match.is_decoy,
        str(match.peptide),
        match.charge,
    )
