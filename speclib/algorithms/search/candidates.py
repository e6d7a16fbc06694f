"""Which references a query is compared with, and which of them are kept."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from speclib.compiled import kernel
from speclib.model.spectrum import ragged_offsets

_PAIRS_AT_ONCE = 1_000_000


def covering_ranges(windows: np.ndarray) -> np.ndarray:
    """Ascending, disjoint [low, high) rows that cover `windows` (..., 2) with a little to spare."""
    lows, highs = windows.reshape(-1, 2).T
    lows = np.sort(np.floor(lows * 200 - 0.5)) / 200
    highs = np.sort(np.ceil(highs * 200 + 0.5)) / 200
    apart = lows[1:] > highs[:-1]
    return np.column_stack([lows[np.append(True, apart)], highs[np.append(apart, True)]])


def spans(windows: np.ndarray, ordered_mz: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each of `windows` (..., 2) starts in `ordered_mz`, and how many values it holds."""
    lows, highs = windows[..., 0], windows[..., 1]
    starts = np.searchsorted(ordered_mz, lows, "left")
    return starts, np.searchsorted(ordered_mz, highs, "right") - starts


def pairs_within(starts: np.ndarray, counts: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """(query, position) for each member of `spans`, whole queries at a time, in bounded memory.

    `starts` and `counts` are (queries, windows).
    """
    per_query = counts.sum(axis=1)
    parts = np.flatnonzero(np.diff(np.cumsum(per_query) // _PAIRS_AT_ONCE)) + 1
    for first, last in pairwise([0, *parts.tolist(), len(counts)]):
        lengths = counts[first:last].ravel()
        offsets = ragged_offsets(lengths)
        positions = np.repeat(starts[first:last].ravel() - offsets[:-1], lengths)
        positions += np.arange(len(positions))
        yield np.repeat(np.arange(first, last), per_query[first:last]), positions


@kernel
def _best_pairs(
    queries: np.ndarray,
    rows: np.ndarray,
    scores: np.ndarray,
    identities: np.ndarray,
    sequences: np.ndarray,
    keep: int,
    floor: float,
    chosen: np.ndarray,
    rivals: np.ndarray,
) -> int:
    filled = start = 0
    while start < len(queries):
        first, end = filled, start
        while end < len(queries) and queries[end] == queries[start]:
            pair, score, identity = end, scores[end], identities[rows[end]]
            end += 1
            if not score > floor or (filled - first == keep and score < scores[chosen[filled - 1]]):
                continue
            at = first
            while at < filled and identities[rows[chosen[at]]] != identity:
                at += 1
            if at < filled and score <= scores[chosen[at]]:
                continue
            filled = min(max(filled, at + 1), first + keep)
            while at > first:
                ahead = chosen[at - 1]
                if scores[ahead] > score or (
                    scores[ahead] == score and identities[rows[ahead]] < identity
                ):
                    break
                chosen[at], at = ahead, at - 1
            chosen[at] = pair
        if filled > first:
            leader, second = sequences[rows[chosen[first]]], floor
            for pair in range(start, end):
                if scores[pair] > second and sequences[rows[pair]] != leader:
                    second = scores[pair]
            for at in range(first, filled):
                rivals[at] = (
                    second if sequences[rows[chosen[at]]] == leader else scores[chosen[first]]
                )
        start = end
    return filled


def best_pairs(
    queries: np.ndarray,
    rows: np.ndarray,
    scores: np.ndarray,
    identities: np.ndarray,
    sequences: np.ndarray,
    keep: int,
    floor: float,
) -> tuple[np.ndarray, np.ndarray]:
    """The best `keep` pairs above `floor` of each query, and each one's rival.

    `queries`, `rows` and `scores` are (pairs,), with a query's pairs together; `identities` and
    `sequences` are (reference rows,). Of rows with one identity only the best is kept, and the
    lower identity wins a tie. A rival is the best score of any other sequence, or `floor`.
    """
    chosen, rivals = np.empty(len(queries) + 1, np.int64), np.empty(len(queries) + 1)
    count = _best_pairs(queries, rows, scores, identities, sequences, keep, floor, chosen, rivals)
    return chosen[:count], rivals[:count]
