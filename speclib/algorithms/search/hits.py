"""Candidate matches as one record array, and the keeping of each query's best."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.match_features import FEATURES
from speclib.model.acquisition import Acquisition
from speclib.model.groups import ranks_within

# Of a shift, as residues from 0: the one that carries it best, and the first and last plausible.
SHIFT_SITES = np.dtype([("best", "i2"), ("first", "i2"), ("last", "i2")], align=True)
HIT = np.dtype(
    [
        ("query", "i8"),
        ("entry_id", "i8"),
        ("identity", "i8"),  # see References
        ("sequence", "i8"),
        ("entry_mz", "f8"),
        ("rank_score", "f8"),  # what candidates are chosen by
        ("rival", "f8"),  # the best rank_score of another sequence
        ("similarity", "f8"),
        ("entry_time", "f4"),
        ("likelihood", "f4"),
        ("shifted_evidence", "f4"),
        ("features", "f4", len(FEATURES)),
        ("row", "i4"),  # among the references at hand; -1 once its features are known
        ("sites", SHIFT_SITES),
        ("length", "i2"),
        ("charge", "i2"),
        ("entry_class", "i1"),
        ("attempt", "i1"),  # of a decoy's shuffle
        ("is_decoy", "?"),
    ],
    align=True,
)
_SURE_EVIDENCE = 6.0


@dataclass(eq=False)
class PassHits:
    """What a pass over the library found."""

    hits: np.ndarray  # of HIT, by query and rank
    candidates: np.ndarray  # (queries,): the targets and decoys that each was compared with
    incomparable: set[Acquisition]  # classes of entries in reach that have other ion types
    names: dict[int, str]  # as in `Slab`, by entry id, for at least these hits


def feature(hits: np.ndarray, name: str) -> np.ndarray:
    return hits["features"][:, FEATURES.index(name)]


def is_sure(hits: np.ndarray, candidates: np.ndarray) -> np.ndarray:
    """Hits too good for chance: evidence - ln(candidates) >= 6. Both arguments are (hits,).

    Being a decoy is no bar: what they teach must favour neither.
    """
    return feature(hits, "evidence") - np.log(candidates) >= _SURE_EVIDENCE


def has_evidence(hits: np.ndarray) -> np.ndarray:
    """Hits with a matched ion, whose fragments speak for them at all.

    That must not be owed to the entry's unexplained peaks, which can be another peptide's.
    """
    least = np.maximum(feature(hits, "unannotated_evidence"), 0)
    return (feature(hits, "evidence") > least) & (feature(hits, "matched_ions") > 0)


def sequence_families(hits: np.ndarray) -> np.ndarray:
    """For each hit, a number that a bare sequence shares with its decoy."""
    return np.where(hits["is_decoy"], ~hits["sequence"], hits["sequence"])


def joined(parts: Iterable[np.ndarray]) -> np.ndarray:
    # As raw bytes, since NumPy would copy records field by field.
    raw = [part.view(np.uint8) for part in parts]
    return np.concatenate([np.empty(0, np.uint8), *raw]).view(HIT)


def order_by_score(hits: np.ndarray, scores: np.ndarray) -> np.ndarray:
    """The rows of hits that are already by query, each query's best by `scores` (hits,) first.

    A query has few hits, so comparing neighbours is faster than sorting.
    """
    queries, identities = hits["query"].copy(), hits["identity"].copy()
    places = np.arange(len(hits))
    for step in range(1, len(hits)):
        together = queries[step:] == queries[:-step]
        if not together.any():
            break
        later, earlier = scores[step:], scores[:-step]
        tied = (later == earlier) & (identities[step:] < identities[:-step])
        overtakes = together & ((later > earlier) | tied)
        places[step:] -= overtakes
        places[:-step] += overtakes
    order = np.empty_like(places)
    order[places] = np.arange(len(hits))
    return order


def _count_queries(hits: np.ndarray) -> int:
    return int(np.count_nonzero(np.diff(hits["query"], prepend=-1)))


def keep_best(parts: Iterable[np.ndarray], keep: int) -> np.ndarray:
    """The best `keep` hits of each query, by query, with their rivals brought up to date."""
    filled = [part for part in parts if len(part)]
    hits = filled[0] if len(filled) == 1 else joined(filled)
    if (np.diff(hits["query"]) < 0).any():
        hits = hits.take(np.argsort(hits["query"], kind="stable"))
    if sum(map(_count_queries, filled)) == _count_queries(hits):
        return hits  # no query is in two parts
    order = order_by_score(hits, hits["rank_score"].copy())
    scores, sequences = hits["rank_score"][order], hits["sequence"][order]
    ranks = ranks_within(hits["query"][order])
    leaders = np.arange(len(order)) - ranks
    alike = sequences == sequences[leaders]
    others = np.where(alike, hits["rival"][order], scores)
    seconds = np.maximum.reduceat(others, np.flatnonzero(ranks == 0))[np.cumsum(ranks == 0) - 1]
    best = hits.take(order[ranks < keep])
    best["rival"] = np.where(alike, seconds, scores[leaders])[ranks < keep]
    return best
