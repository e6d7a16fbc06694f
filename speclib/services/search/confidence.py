"""Scores, ranks and error rates for the hits of all runs together."""

from dataclasses import dataclass, fields

import numpy as np

from speclib.algorithms.search.hits import feature, joined, order_by_score, ranks_within
from speclib.algorithms.statistics.error_control import accepted, error_probabilities, q_values
from speclib.algorithms.statistics.rescoring import rescore, weighted_sums
from speclib.services.search.calibration import is_sure
from speclib.services.search.features import NAMES, WEIGHTS, Described

LEARNED, FIXED, PLAIN = "learned", "fixed", "similarity"
# Where decoys are too few to vouch for a match, chance must explain it less often than this.
_CHANCE = 0.05
_FEW_PEPTIDES = 10
# A shift can take any site, and line up any stretch that two peptides happen to share.
_SHIFT_FREEDOM = 500
_WIDEST_GROUP = 0.5


@dataclass(eq=False)
class Ranked:
    """Hits by query and rank. Rates and verdicts are for rank 0; lower ranks have 1 and False."""

    rows: np.ndarray  # of the described hits
    ranks: np.ndarray
    scores: np.ndarray
    q_values: np.ndarray
    error_probabilities: np.ndarray
    accepted: np.ndarray
    withheld: int  # above every decoy, but no better than chance


def pooled(parts: list[Described]) -> Described:
    if len(parts) == 1:
        return parts[0]
    columns = (np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(Described)[1:])
    return Described(joined(part.hits for part in parts), *columns)


def _families(hits: np.ndarray) -> np.ndarray:
    """A number that a bare sequence shares with its decoy."""
    return np.where(hits["is_decoy"], ~hits["sequence"], hits["sequence"])


def _seen_elsewhere(described: Described) -> np.ndarray:
    """Whether another spectrum surely matches the hit's sequence.

    A decoy shares this with its target, so a chance match gains as much on either.
    """
    hits = described.hits
    family = np.unique(_families(hits), return_inverse=True)[1]
    ranks = ranks_within(hits["query"])
    sure, leaders = (ranks == 0) & is_sure(hits, described.candidates), np.arange(len(hits)) - ranks
    itself = sure[leaders] & (family[leaders] == family)
    return np.bincount(family[sure], minlength=len(hits))[family] > itself


def score_hits(described: Described, plain: bool) -> tuple[np.ndarray, str]:
    """A score for each hit, and which kind it is. Scores are rounded as they will be printed."""
    hits = described.hits
    if plain:
        return np.round(np.clip(hits["rank_score"], -1e15, 1e15), 6), PLAIN
    described.features[:, NAMES.index("seen_elsewhere")] = _seen_elsewhere(described)
    fixed = np.array(list(WEIGHTS.values()))
    scores = weighted_sums(described.features, fixed)
    order = order_by_score(hits, scores)
    leaders = order[ranks_within(hits["query"][order]) == 0]
    learned = rescore(described.features, fixed, leaders, hits["is_decoy"], _families(hits))
    return np.round(
        scores if learned is None else learned, 4
    ), FIXED if learned is None else LEARNED


def group_by_shift(described: Described, fdr: float) -> tuple[np.ndarray, np.ndarray]:
    """Each hit's group for error control, and the centre of its shift. Sets `shift_frequency`.

    A shift has a group of its own once it has matches enough for `fdr` to be reached; many small
    groups would each let a false match in. The others share group -1.
    """
    from speclib.algorithms.search.shifts import group_shifts

    hits, shifts = described.hits, described.shifts
    seeds = (ranks_within(hits["query"]) == 0) & is_sure(hits, described.candidates)
    width = min(float(np.median(described.shift_tolerances)), _WIDEST_GROUP)
    groups, centres = group_shifts(shifts, shifts[seeds], width)
    sizes = np.append(np.bincount(groups[seeds & (groups >= 0)], minlength=len(centres)), 0)[groups]
    # Counted by other peptides: one peptide's replicates must not vouch for each other.
    pairs = _families(hits) >> 24 << 24 | groups + 1
    seeded = np.unique(pairs[seeds & (groups >= 0)])
    peptides = np.bincount(seeded & 0xFFFFFF, minlength=len(centres) + 1)[groups + 1]
    others = peptides - np.isin(pairs, seeded)
    described.features[:, NAMES.index("shift_frequency")] = np.log1p(others)
    typical = np.where(sizes >= 3, np.append(centres, 0)[groups], shifts)
    return np.where(sizes >= max(1 / fdr, 20), groups, -1), typical


def rank_hits(
    described: Described, scores: np.ndarray, usable: np.ndarray, groups: np.ndarray, fdr: float
) -> Ranked:
    """Each spectrum's best usable hit competes within its group."""
    hits = described.hits
    rows = order_by_score(hits, scores)
    rows = rows[usable[rows]]
    ranks = ranks_within(hits["query"][rows])
    ones = np.ones(len(rows))
    ranked = Ranked(rows, ranks, scores[rows], ones, ones.copy(), ones == 0, 0)
    leaders = np.flatnonzero(ranks == 0)
    for group in np.unique(groups[rows[leaders]]):
        places = leaders[groups[rows[leaders]] == group]
        own, is_decoy = ranked.scores[places], hits["is_decoy"][rows[places]]
        ranked.q_values[places] = q = q_values(own, is_decoy)
        ranked.error_probabilities[places] = error_probabilities(own, is_decoy)
        passing = accepted(own, is_decoy, fdr)
        doubtful = passing & _could_be_chance(described, rows[places], passing, q, fdr)
        ranked.accepted[places] = passing & ~doubtful
        ranked.withheld += int(doubtful.sum())
    return ranked


def _could_be_chance(
    described: Described, rows: np.ndarray, passing: np.ndarray, q: np.ndarray, fdr: float
) -> np.ndarray:
    """Beating a few decoys proves little, so such matches must also stand by their own peaks.

    Evidence is a log likelihood ratio: chance reaches e^x at most once in e^x comparisons.
    """
    evidence, candidates = feature(described.hits, "evidence")[rows], described.candidates[rows]
    peptides = len(np.unique(described.hits["sequence"][rows[passing]]))
    if peptides < min(_FEW_PEPTIDES, 1 / fdr):
        # Among so few, even one lucky peptide would be a large share, so all comparisons count.
        freedom = np.where(np.isfinite(described.shifts[rows]), _SHIFT_FREEDOM, 1)
        return evidence < np.log(freedom * candidates.sum() / _CHANCE)
    return (q > fdr) & (evidence < np.log(candidates / _CHANCE))


def peptide_q_values(
    peptides: list[str], scores: np.ndarray, is_decoy: np.ndarray, groups: np.ndarray
) -> np.ndarray:
    """Each match's peptide's q-value, by that peptide's best match within its group."""
    numbers: dict[str, int] = {}
    keys = np.array([numbers.setdefault(each, len(numbers)) for each in peptides], np.int64)
    found = np.ones(len(keys))
    for group in np.unique(groups):
        rows = np.flatnonzero(groups == group)
        distinct, member = np.unique(2 * keys[rows] + is_decoy[rows], return_inverse=True)
        best = np.full(len(distinct), -np.inf)
        np.maximum.at(best, member, scores[rows])
        found[rows] = q_values(best, distinct % 2 == 1)[member]
    return found
