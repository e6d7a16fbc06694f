"""What all of a run's identification files come to, whenever each of them came."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from speclib.algorithms.peaks.chance import explained
from speclib.algorithms.statistics.run_errors import RunErrors
from speclib.model.confidence import MILLION, Basis
from speclib.model.notes import Notes
from speclib.model.peptide import parse_peptide
from speclib.services.derive.estimates import estimate, fragment_evidence
from speclib.services.derive.searches import Search, accurate, searches_of
from speclib.store.psms import StoredPsm
from speclib.store.tables import AnnotationSet, Run
from speclib.store.view import View


class RatedPsm(NamedTuple):
    psm: StoredPsm
    confidence: int
    basis: Basis
    q_value: float | None = None
    score_name: str = ""


@dataclass
class Assessment:
    passing: list[RatedPsm] = field(default_factory=list)  # a target a spectrum, and the decoys
    bases: dict[AnnotationSet, Basis] = field(default_factory=dict)
    false_counts: Counter[int] = field(default_factory=Counter)  # see FalseCounts
    counts_decoys: bool = False
    unsure_sites: int = 0


def assess(view: View, run: Run, notes: Notes) -> Assessment:
    found, searches = Assessment(), searches_of(view, run, notes)
    targets: dict[int, list[RatedPsm]] = defaultdict(list)
    decoys: dict[tuple[int, int, int], RatedPsm] = {}
    for search in searches:
        for each in _rate(view, search, found, notes):
            psm = each.psm
            if not psm.is_decoy:
                targets[psm.spectrum_id].append(each)
                continue
            key = psm.spectrum_id, psm.peptide_id, psm.charge
            if each.confidence > decoys.setdefault(key, each).confidence:
                decoys[key] = each
    chosen = [*_one_a_spectrum(view, list(targets.values()), notes), *decoys.values()]
    if (count := sum(not each.is_decoy_file for each in searches)) > 1:
        notes.warn(
            f"The run has {count} sets of identifications; for each spectrum the best supported "
            "counts. To keep only one, give it again with --replace."
        )
    least = view.settings.min_site_probability
    for each in _with_stated_sites(chosen, searches):
        if each.psm.site_probability is None or each.psm.site_probability >= least:
            found.passing.append(each)
        else:
            found.unsure_sites += not each.psm.is_decoy
    notes.skip(
        f"matches whose modification's site has a probability below {least:g} (the setting "
        "min_site_probability)",
        found.unsure_sites,
    )
    return found


def _rate(view: View, search: Search, found: Assessment, notes: Notes) -> list[RatedPsm]:
    """The matches that pass the search's own cut. The rest of its estimate goes into `found`."""
    if search.is_decoy_file:
        found.bases[search.source] = Basis.DECOYS_ONLY
        notes.warn(
            f"{search.name} holds only decoys. They are kept for a file of targets that has the "
            "same score, and count once that is ingested."
        )
        return []
    basis, errors, _ = estimate(view, search, notes)
    found.bases.update({each: basis for each in (search.source, search.decoy_source) if each})
    found.false_counts.update(_in_millionths(errors))
    found.counts_decoys |= errors.counts_decoys
    rows, score_name = np.flatnonzero(errors.passes), search.source.score_name
    columns = rows.tolist(), errors.confidence[rows].tolist(), errors.q_value[rows].tolist()
    return [
        RatedPsm(search.psms[row], confidence, basis, None if q != q else q, score_name)
        for row, confidence, q in zip(*columns, strict=True)
    ]


def _in_millionths(errors: RunErrors) -> dict[int, int]:
    confidences, place = np.unique(errors.false_confidences, return_inverse=True)
    sums = np.floor(np.bincount(place, errors.false_counts, len(confidences)) * MILLION + 1e-6)
    return {at: int(n) for at, n in zip(confidences.tolist(), sums.tolist(), strict=True) if n}


def _one_a_spectrum(view: View, spectra: list[list[RatedPsm]], notes: Notes) -> list[RatedPsm]:
    """Where searches name different ions, the precursor decides, then a localiser, then their own
    estimates or scores, then the fragments. A spectrum that none settles is no evidence.
    """
    disputed = [each for each in spectra if len(each) > 1 and not _agree(each)]
    if disputed:
        _keep_best(disputed, accurate([each.psm for rivals in disputed for each in rivals]))
        for merits in (_has_the_word_on_sites, _comparable_merits):
            _keep_best(disputed, np.concatenate(list(map(merits, disputed))))
        disputed = [each for each in disputed if not _agree(each)]
    if disputed:
        psms = [each.psm for rivals in disputed for each in rivals]
        _keep_best(disputed, explained(*fragment_evidence(view, psms)))
    settled = [each for each in spectra if len(each) == 1 or _agree(each)]
    notes.skip(
        "spectra to which files give different peptides, with nothing to choose between them",
        len(spectra) - len(settled),
    )
    return [max(rivals, key=attrgetter("confidence")) for rivals in settled]


def _agree(rivals: list[RatedPsm]) -> bool:
    return len({(each.psm.peptide_id, each.psm.charge) for each in rivals}) == 1


def _has_the_word_on_sites(rivals: list[RatedPsm]) -> list[float]:
    """A match whose sites nobody weighed yields to an isomer whose sites a localiser did."""
    psms = [(each.psm, parse_peptide(each.psm.proforma).sequence) for each in rivals]
    weighed = {sequence for psm, sequence in psms if psm.site_probability is not None}
    return [psm.site_probability is not None or bare not in weighed for psm, bare in psms]


def _comparable_merits(rivals: list[RatedPsm]) -> list[float]:
    """Higher is better. All are equal where the rivals have no common scale."""
    if all(each.basis is not Basis.PREFILTERED for each in rivals):
        return [each.confidence for each in rivals]
    names = {each.score_name for each in rivals}
    # A column called just "score" can mean anything.
    is_shared = len(names) == 1 and not names & {"", "score", "engine score"}
    return [(each.psm.score or 0.0) if is_shared else 0.0 for each in rivals]


def _keep_best(spectra: list[list[RatedPsm]], merits: np.ndarray) -> None:
    """Cut each list of rivals down to the ions of highest merit. `merits` has one a rival."""
    remaining = iter(merits.tolist())
    for rivals in spectra:
        rated = [(next(remaining), each) for each in rivals]
        best = max(merit for merit, _ in rated)
        ions = {(each.psm.peptide_id, each.psm.charge) for merit, each in rated if merit == best}
        rivals[:] = [each for each in rivals if (each.psm.peptide_id, each.psm.charge) in ions]


def _with_stated_sites(chosen: list[RatedPsm], searches: list[Search]) -> list[RatedPsm]:
    """A localiser's verdict holds for that peptide on that spectrum, whichever file won."""
    stated: dict[tuple[int, int], float] = {}
    for search in searches if len(searches) > 1 else ():
        for psm in search.psms:
            if psm.site_probability is not None:
                key = psm.spectrum_id, psm.peptide_id
                stated[key] = max(stated.get(key, 0.0), psm.site_probability)
    return [
        each._replace(psm=each.psm._replace(site_probability=stated[key]))
        if (key := (each.psm.spectrum_id, each.psm.peptide_id)) in stated
        else each
        for each in chosen
    ]
