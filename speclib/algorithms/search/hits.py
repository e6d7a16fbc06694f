"""Candidate matches as one record array, and the keeping of each query's best."""

from collections.abc import Iterable

import numpy as np

from speclib.algorithms.search.match_features import FEATURES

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
        ("sites", "i2", 3),  # of a shift: the best residue, and the first and last plausible
        ("length", "i2"),
        ("charge", "i2"),
        ("entry_class", "i1"),
        ("attempt", "i1"),  # of a decoy's shuffle
        ("is_decoy", "?"),
    ],
    align=True,
)


def feature(hits: np.ndarray, name: str) -> np.ndarray:
    return hits["features"][:, FEATURES.index(name)]


def joined(parts: Iterable[np.ndarray]) -> np.ndarray:
    # As raw bytes, since NumPy would copy records field by field.
    raw = [part.view(np.uint8) for part in parts]
    return np.concatenate([np.empty(0, np.uint8), *raw]).view(HIT)


def ranks_within(queries: np.ndarray) -> np.ndarray:
    """0, 1, 2, ... along each stretch of equal values."""
    places = np.arange(len(queries))
    starts = np.diff(queries, prepend=-1) != 0
    return places - np.maximum.accumulate(np.where(starts, places, 0))


def order_by_score(hits: np.ndarray, scores: np.ndarray) -> np.ndarray:
    """The rows of hits that are already by query, each query's best first.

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
