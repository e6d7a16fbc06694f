"""Arithmetic on rows that lie in groups. `owners` names each row's group, and never falls."""

from collections.abc import Callable
from typing import Any

import numpy as np


def rows_of(ids: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Where each of `wanted` lies in `ids`, which are distinct and hold them all."""
    order = np.argsort(ids)
    return order[np.searchsorted(ids[order], wanted)]


def ranks_within(owners: np.ndarray) -> np.ndarray:
    """0, 1, 2, ... along each stretch of equal values."""
    places = np.arange(len(owners))
    starts = np.diff(owners, prepend=-1) != 0
    return places - np.maximum.accumulate(np.where(starts, places, 0))


def first_few(owners: np.ndarray, among: np.ndarray, most: np.ndarray | int) -> np.ndarray:
    """A mask: the first `most` (for each row, or for all) of each group that are `among`."""
    ranks = np.zeros(len(owners), np.int64)
    ranks[among] = ranks_within(owners[among])
    return among & (ranks < most)


def first_of_each(owners: np.ndarray, keys: np.ndarray) -> np.ndarray:
    """A mask: the rows whose key is new in their group. Here `owners` may be in any order."""
    order, found = np.lexsort((keys, owners)), np.ones(len(owners), bool)
    found[order[1:]] = (np.diff(owners[order]) != 0) | (np.diff(keys[order]) != 0)
    return found


def summarised(
    function: Callable[[list[Any]], float], owners: np.ndarray, values: np.ndarray, groups: int
) -> np.ndarray:
    """(groups,): `function` of each group's values. One value stands for itself; none gives NaN."""
    found, counts = np.full(groups, np.nan), np.bincount(owners, minlength=groups)
    found[owners] = values
    several, listed = np.flatnonzero(counts > 1), values.tolist()
    bounds = zip(np.cumsum(counts)[several].tolist(), counts[several].tolist(), strict=True)
    found[several] = [function(listed[end - count : end]) for end, count in bounds]
    return found
