"""A run's identification files as searches: a file, or a file of targets with its decoys' file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import accumulate
from operator import and_, eq
from pathlib import PureWindowsPath

import numpy as np

from speclib.algorithms.joining.precursors import fits_accurately
from speclib.model.notes import Notes
from speclib.store.ids import spectrum_range
from speclib.store.psms import StoredPsm, psms_of
from speclib.store.tables import AnnotationSet, Origin, Run
from speclib.store.view import View

# A file that has this many precursors, and this share of them, right to a few ppm shows that the
# instrument was accurate.
_ACCURATE_COUNT, _ACCURATE_SHARE = 5, 0.7
_DECOY_FILE_SHARE = 0.9
_STRAY_DECOYS = 0.1  # of a decoy file's size: a target file with more has decoys of its own


@dataclass(frozen=True, slots=True, eq=False)
class Search:
    source: AnnotationSet
    psms: list[StoredPsm]  # at most one a spectrum
    decoy_source: AnnotationSet | None = None

    @property
    def name(self) -> str:
        return PureWindowsPath(self.source.source_path).name

    @property
    def decoys(self) -> int:
        return sum(psm.is_decoy for psm in self.psms)

    @property
    def is_decoy_file(self) -> bool:
        return self.decoy_source is None and self.decoys > _DECOY_FILE_SHARE * len(self.psms)


def searches_of(view: View, run: Run, notes: Notes) -> list[Search]:
    """In an order that follows from their content."""
    current = (each for each in run.sets_from(Origin.SEARCH_ENGINE) if not each.replaced)
    found = [
        Search(source, psms_of(view, source, spectrum_range(run.id)))
        for source in sorted(current, key=lambda each: each.checksum)
    ]
    return _paired(_as_accurate_as_the_run(found, notes), notes) if len(found) > 1 else found


def accurate(psms: Sequence[StoredPsm]) -> np.ndarray:
    """Which of the matches fit their spectrum's precursor to a few ppm."""
    mass = np.array([psm.mass for psm in psms])
    charge = np.array([psm.charge for psm in psms], np.int64)
    return fits_accurately(mass, charge, np.array([psm.precursor_mz for psm in psms], np.float64))


def _as_accurate_as_the_run(searches: list[Search], notes: Notes) -> list[Search]:
    """A file alone cannot tell an ion trap's precursors from peptides that were not selected."""
    fits = [accurate(each.psms) for each in searches]
    is_accurate = [each.sum() >= _ACCURATE_SHARE * len(each) for each in fits]
    if not any(
        ok and fit.sum() >= _ACCURATE_COUNT for ok, fit in zip(is_accurate, fits, strict=True)
    ):
        return searches
    kept = []
    for search, fit, ok in zip(searches, fits, is_accurate, strict=True):
        psms = search.psms if ok else [search.psms[i] for i in np.flatnonzero(fit).tolist()]
        notes.skip(
            f"matches of {search.name} that miss the precursor, which the run's other "
            "identifications show to be accurate",
            len(search.psms) - len(psms),
        )
        kept.append(replace(search, psms=psms))
    return kept


def _paired(searches: list[Search], notes: Notes) -> list[Search]:
    """Each decoy file competes with the target file, of the same score, that is nearest to it."""
    decoy_files = [each for each in searches if each.is_decoy_file]
    pairs = [
        (_distance(targets, decoys), i, j)
        for i, targets in enumerate(searches)
        for j, decoys in enumerate(searches)
        if decoys in decoy_files and targets not in decoy_files and _could_pair(targets, decoys)
    ]
    result: dict[int, Search] = dict(enumerate(searches))
    for _, i, j in sorted(pairs):
        if j in result and result[i].decoy_source is None:
            decoys = result.pop(j)
            result[i] = Search(searches[i].source, _winners(searches[i], decoys), decoys.source)
            notes.warn(f"{decoys.name} was taken to hold the decoys of {searches[i].name}.")
    return list(result.values())


def _distance(targets: Search, decoys: Search) -> tuple[int, float, float]:
    """By folder, then by name. Engines reuse names, and then the worse scores must be alike."""
    ours, theirs = (
        PureWindowsPath(each.source.source_path).parent.parts for each in (targets, decoys)
    )
    apart = len(ours) + len(theirs) - 2 * sum(accumulate(map(eq, ours, theirs), and_))
    low = [np.percentile(_scores(each), 10) for each in (targets, decoys)]
    return apart, -SequenceMatcher(None, targets.name, decoys.name).ratio(), abs(low[0] - low[1])


def _scores(search: Search) -> np.ndarray:
    return np.array([psm.score for psm in search.psms if psm.score is not None])


def _could_pair(targets: Search, decoys: Search) -> bool:
    engines = {targets.source.engine, decoys.source.engine} - {""}
    return (
        targets.source.score_name == decoys.source.score_name
        and len(engines) <= 1
        and all(any(psm.score is not None for psm in each.psms) for each in (targets, decoys))
        and targets.decoys <= _STRAY_DECOYS * len(decoys.psms)
    )


def _winners(targets: Search, decoys: Search) -> list[StoredPsm]:
    """Each spectrum's better match. A tie goes to the decoy, which errs on the safe side."""

    def score(psm: StoredPsm) -> float:
        return -np.inf if psm.score is None else psm.score

    if targets.source.score_name == "score" and _is_lower_better(targets, decoys):
        targets, decoys = (
            replace(each, psms=[psm._replace(score=psm.score and -psm.score) for psm in each.psms])
            for each in (targets, decoys)
        )
    best = {psm.spectrum_id: psm._replace(is_decoy=True) for psm in decoys.psms}
    for psm in targets.psms:
        if psm.spectrum_id not in best or score(psm) > score(best[psm.spectrum_id]):
            best[psm.spectrum_id] = psm
    return [best[number] for number in sorted(best)]


def _is_lower_better(targets: Search, decoys: Search) -> bool:
    """A column called just `score` may run either way. Right answers lie beyond the decoys."""
    ours, (low, high) = _scores(targets), np.percentile(_scores(decoys), [1, 99])
    return bool(np.mean(ours < low) > np.mean(ours > high) + 0.1)
