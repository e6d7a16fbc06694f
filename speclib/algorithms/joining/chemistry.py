"""Which fixed modifications and labels a file leaves unsaid, and how accurate its precursors are.

Treatments are taken one at a time: the one that makes most precursors fit, or fit better. Each
goes by its own sites, so any mixture of them can be found. Fragments choose between treatments
that weigh the same, and must bear out one that few peptides show.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from speclib.algorithms.joining.precursors import (
    ACCURATE,
    COARSE,
    EXACT,
    NO_FIT,
    NO_ODDS,
    Accuracy,
    Combination,
    Fits,
    Pairs,
    PrecursorCheck,
    evenly,
)
from speclib.model.declarations import Declarations
from speclib.model.forms import MARGIN, Ladders
from speclib.model.peptide import Peptide
from speclib.model.treatments import (
    CARBAMIDOMETHYL,
    EVERYDAY,
    Treatment,
    combinations,
    places_of,
    uncommon,
    with_fixed,
)

# The spectra of the pairs at these positions.
LaddersOf = Callable[[np.ndarray], list[Ladders]]

_SAMPLE, _POOR_SAMPLE, _LOOKED_AT = 1500, 300, 30
_MOST_TREATMENTS, _MOST_RIVALS = 8, 6
_ENOUGH_PEPTIDES = 5  # for the precursors alone to show a treatment
_LEAST_SHARE = 0.15  # of the misfits that have its sites
_RIVAL_SHARE = 0.7  # of the best gain
_ACCURATE_SHARE = 0.7


@dataclass(frozen=True)
class Chemistry:
    treatments: tuple[Treatment, ...]
    accuracy: Accuracy

    @classmethod
    def supposed(cls, declared: Declarations, accuracy: Accuracy) -> "Chemistry":
        """What is tried before any precursor has been seen."""
        offered = [each for each in (*declared.searched, CARBAMIDOMETHYL) if declared.allows(each)]
        return cls(tuple(dict.fromkeys((*(declared.channels or ()), *offered))), accuracy)

    @cached_property
    def combinations(self) -> list[Combination]:
        return combinations(self.treatments)


class Appraisal(NamedTuple):
    """A quick look at some pairs, by their precursors alone."""

    chemistry: Chemistry
    best: Fits
    grade: np.ndarray  # (pairs,)


class _Proposal(NamedTuple):
    treatment: Treatment
    at: np.ndarray  # the pairs that it makes fit, or fit better
    combinations: list[Combination]  # as which they do
    charges: np.ndarray
    odds: np.ndarray
    gain: float  # in log-odds
    is_plain: bool  # the precursors leave no doubt that something of this mass is there


def appraise(
    check: PrecursorCheck, pairs: Pairs, declared: Declarations, thorough: bool = False
) -> Appraisal:
    """The file is accurate if most of the precursors that fit at all do so accurately."""

    def under(accuracy: Accuracy) -> Appraisal:
        chemistry = Chemistry.supposed(declared, accuracy)
        chemistry = Learner(check, pairs, declared, thorough=thorough).learn(chemistry)
        best = all_fits(check, pairs, chemistry.combinations, chemistry.accuracy).best()
        return Appraisal(chemistry, best, best.spread_over(len(pairs.mz), best.grade, NO_FIT))

    high = under(Accuracy(True))
    if np.sum(high.grade >= ACCURATE) >= 0.9 * len(pairs.mz):
        return high
    low = under(Accuracy(False))
    leads, fitting = check.is_leader[pairs.which], low.grade > NO_FIT
    accurate, any_way = (np.sum(leads & (high.grade >= grade)) for grade in (ACCURATE, COARSE))
    # Coarsely, some label or other can be made to fit a few more.
    if accurate >= max(_ACCURATE_SHARE * any_way, 0.5 * np.sum(leads & fitting)):
        return high
    # Second peptides fit coarsely, yet most precursors have a match that fits exactly.
    exact, every = (len(np.unique(pairs.mz[each])) for each in (high.grade == EXACT, fitting))
    return high if exact >= _ACCURATE_SHARE * every else low


def all_fits(
    check: PrecursorCheck, pairs: Pairs, tried: Sequence[Combination], accuracy: Accuracy
) -> Fits:
    """As `check.fits`. No treatment is light enough to rival an exact fit as written."""
    written = check.fits(pairs, tried[:1], accuracy)
    is_open = np.ones(len(pairs.mz), bool)
    if accuracy.is_high:
        written = written.take(written.grade == EXACT)
        is_open[written.at] = False
    at = np.flatnonzero(is_open)
    others = check.fits(pairs.take(at), tried, accuracy)
    others = others._replace(at=at[others.at])
    if not accuracy.is_high:
        return others
    return Fits(*map(np.concatenate, zip(written, others, strict=True)))


class Learner:
    """`thorough` goes beyond the everyday treatments, to all of Unimod, where they could matter."""

    def __init__(
        self,
        check: PrecursorCheck,
        pairs: Pairs,
        declared: Declarations,
        ladders_of: LaddersOf | None = None,
        thorough: bool = False,
    ) -> None:
        self.check, self.declared, self.thorough = check, declared, thorough
        selected = np.flatnonzero(check.is_selected[pairs.which] & np.isfinite(pairs.mz))
        self.sample = evenly(selected if len(selected) else np.arange(len(pairs.mz)), _SAMPLE)
        self.pairs = pairs.take(self.sample)
        self.matches = [check.matches[i] for i in self.pairs.which.tolist()]
        # Decoys explain no fragments, and must be given the labels that their targets are.
        self.ladders_of = None if all(each.is_decoy for each in self.matches) else ladders_of

    def learn(self, chemistry: Chemistry) -> Chemistry:
        for _ in range(_MOST_TREATMENTS):
            chemistry, best = self._calibrated(chemistry)
            odds = best.spread_over(len(self.sample), best.odds, NO_ODDS)
            poor = evenly(np.flatnonzero(odds < -MARGIN), _POOR_SAMPLE)
            if not len(poor):
                break
            proposals = self._proposals(chemistry, EVERYDAY, poor, best)
            is_needed = proposals or np.mean(odds == NO_ODDS) >= _LEAST_SHARE
            if self.thorough and chemistry.accuracy.is_high and is_needed:
                proposals += self._proposals(chemistry, uncommon(), poor, best)
            chosen = self._chosen(proposals, chemistry, best)
            if chosen is None:
                break
            chemistry = replace(chemistry, treatments=(*chemistry.treatments, chosen))
        return chemistry

    def _calibrated(self, chemistry: Chemistry) -> tuple[Chemistry, Fits]:
        best = all_fits(self.check, self.pairs, chemistry.combinations, chemistry.accuracy).best()
        if not chemistry.accuracy.is_high:
            return chemistry, best
        sure = best.take((best.grade >= ACCURATE) & (best.isotope == 0))
        accuracy = Accuracy.of(sure.error / self.pairs.mz[sure.at])
        best = all_fits(self.check, self.pairs, chemistry.combinations, accuracy).best()
        return replace(chemistry, accuracy=accuracy), best

    def _proposals(
        self, chemistry: Chemistry, offered: Sequence[Treatment], poor: np.ndarray, best: Fits
    ) -> list[_Proposal]:
        odds = best.spread_over(len(self.sample), best.odds, NO_ODDS)
        present = best.spread_over(len(self.sample), best.combination, 0)
        offered = [t for t in offered if t not in chemistry.treatments and self.declared.allows(t)]
        used = [frozenset().union(*map(places_of, each)) for each in chemistry.combinations]
        tried = [
            (*each, treatment)
            for treatment in offered
            for each, places in zip(chemistry.combinations, used, strict=True)
            if not places & places_of(treatment)
        ]
        if not tried:
            return []
        fits = self.check.fits(self.pairs.take(poor), tried, chemistry.accuracy)
        fits = fits._replace(at=poor[fits.at])
        fits = fits.take((fits.isotope == 0) & (fits.odds > np.maximum(odds[fits.at] + 1, -8)))
        numbers = {treatment: i for i, treatment in enumerate(offered)}
        owners = np.array([numbers[each[-1]] for each in tried])[fits.combination]
        heavy = [
            frozenset().union(*(places_of(t) for t in each if t[0].is_heavy))
            for each in chemistry.combinations
        ]
        proposals = []
        for number in np.unique(owners).tolist():
            own = fits.take(owners == number).best()
            is_rival = np.array([bool(each & places_of(offered[number])) for each in heavy])
            is_plain = self._is_plain(offered[number], own.at, poor, odds, is_rival[present])
            if is_plain is not None:
                forms = [tried[i] for i in own.combination.tolist()]
                gain = float(np.sum(own.odds - odds[own.at]))
                proposals.append(
                    _Proposal(offered[number], own.at, forms, own.charge, own.odds, gain, is_plain)
                )
        return proposals

    def _is_plain(
        self,
        treatment: Treatment,
        at: np.ndarray,
        poor: np.ndarray,
        odds: np.ndarray,
        in_channel: np.ndarray,
    ) -> bool | None:
        """None if the precursors speak against it, and False if the fragments must bear it out."""
        peptides = len({self.matches[i].peptide.sequence for i in at.tolist()})
        if peptides < 3 and treatment not in EVERYDAY:
            return None
        bears = self.check.added(self.pairs.which, [treatment])[0] != 0
        is_common = len(at) >= _LEAST_SHARE * np.sum(bears[poor] & (odds[poor] == NO_ODDS))
        if not treatment[0].is_heavy:
            # A reagent reaches most of its sites. What is on fewer is an open search's offset.
            count = len(at) * np.sum(odds < -MARGIN) / len(poor)
            without = np.sum(bears & (odds >= -MARGIN) & ~in_channel)
            if count < without or not is_common:
                return None
        if self.ladders_of is None:
            return True if is_common and (peptides >= 3 or treatment in EVERYDAY) else None
        return bool(is_common) and peptides >= _ENOUGH_PEPTIDES and treatment in EVERYDAY

    def _chosen(
        self, proposals: list[_Proposal], chemistry: Chemistry, best: Fits
    ) -> Treatment | None:
        def merit(each: _Proposal) -> float:
            return each.gain + len(each.at) * (each.treatment in EVERYDAY)

        proposals = sorted(proposals, key=merit, reverse=True)
        if not proposals or self.ladders_of is None:
            return proposals[0].treatment if proposals else None
        current = dict(zip(best.at.tolist(), best.combination.tolist(), strict=True))
        everyday = [each for each in proposals if each.treatment in EVERYDAY]
        held: list[tuple[float, Treatment, float]] = []
        for proposal in proposals[: 3 * _MOST_RIVALS]:
            if held and (len(held) == _MOST_RIVALS or merit(proposal) < _RIVAL_SHARE * held[0][2]):
                break
            usual = [] if proposal.treatment in EVERYDAY else everyday
            gains, leads = self._shown(proposal, usual, chemistry, current, self.ladders_of)
            if proposal.is_plain or (np.mean(leads) >= MARGIN and np.sum(leads) >= 3 * MARGIN):
                total = merit(proposal) + len(proposal.at) * max(float(np.mean(gains)), 0.0)
                held.append((total, proposal.treatment, merit(proposal)))
        return max(held, key=lambda each: each[0])[1] if held else None

    def _shown(
        self,
        proposal: _Proposal,
        usual: list[_Proposal],
        chemistry: Chemistry,
        current: dict[int, int],
        ladders_of: LaddersOf,
    ) -> tuple[list[float], list[float]]:
        """What the best matches' fragments gain over their present form, and any without it.

        An uncommon treatment must outdo the `usual` ones too: 18O weighs what Lys4 does, and what
        Arg10 has over Arg6.
        """
        matches = [self.matches[i] for i in proposal.at.tolist()]
        ranks = sorted(
            range(len(matches)), key=lambda i: (matches[i].is_decoy, -(matches[i].score or 0))
        )
        ranks = ranks[: min(_LOOKED_AT, max(_ENOUGH_PEPTIDES, len(ranks) // 2))]
        gains, leads = [], []
        for i, ladders in zip(ranks, ladders_of(self.sample[proposal.at[ranks]]), strict=True):
            chosen = proposal.combinations[i]
            present = chemistry.combinations[current.get(int(proposal.at[i]), 0)]
            shown = partial(_evidence, ladders, matches[i].peptide, int(proposal.charges[i]))
            new, old = shown(chosen), shown(present)
            rivals = [
                shown(each.combinations[k]) + float(each.odds[k] - proposal.odds[i])
                for each in usual
                for k in np.flatnonzero(each.at == proposal.at[i]).tolist()
            ]
            gains.append(new - old)
            leads.append(new - max(old, shown(chosen[:-1]), *rivals))
        return gains, leads


def _evidence(ladders: Ladders, peptide: Peptide, charge: int, chosen: Combination) -> float:
    return ladders.evidence(with_fixed(peptide, chain(*chosen)), charge)
