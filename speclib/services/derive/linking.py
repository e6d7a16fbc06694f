"""Fit runs to each other through the landmarks that they share.

Every result follows from the runs' content alone. Each step is remembered with its run, under a
key made of all that it depends on, so a change reads only the landmarks that are new to a step.
"""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, partial
from hashlib import sha256
from heapq import nlargest
from typing import Any, Generic, TypeVar

import numpy as np

from speclib.algorithms.statistics.alignment import MIN_POINTS, Alignment
from speclib.store.landmarks import Landmarks, read_landmarks
from speclib.store.tables import RunScale
from speclib.store.view import View

IDENTITY = "identity"
_MOST_PARTNERS = 8  # so that a new run seldom changes what another was fitted to
_KEPT_IN_MEMORY = 32
_KEY_LENGTH = 16

Scale = TypeVar("Scale", bound=RunScale)
Value = TypeVar("Value")


def fit_text(alignment: Alignment | None) -> str:
    """A fit as it is stored. Empty means none."""
    return json.dumps([alignment.x, alignment.y]) if alignment else ""


def alignment_of(fit: str) -> Alignment:
    return Alignment(*map(tuple, json.loads(fit)))


def followed_by(fit: str, alignment: Alignment) -> str:
    return fit_text(alignment if fit == IDENTITY else alignment_of(fit).then(alignment))


class Linker(Generic[Scale]):
    """For one pass over all runs. End it with `save`."""

    def __init__(
        self, view: View, fit: Callable[[np.ndarray, np.ndarray], Alignment | None]
    ) -> None:
        self._fit = fit
        self._landmarks = lru_cache(_KEPT_IN_MEMORY)(partial(read_landmarks, view))
        self._stored: dict[Scale, dict[str, Any]] = {}
        self._used: dict[Scale, dict[str, Any]] = {}

    def gather(
        self,
        leader: Scale,
        own_fit: str,
        others: Sequence[Scale],
        *fallbacks: Callable[[Scale], str],
    ) -> dict[Scale, str]:
        """The fits of the leader and of all that can be joined to it.

        Runs are fitted to the leader, then round by round to those already fitted. When no more
        can be, each fallback in turn may give fits that rest on no shared landmark.
        """
        fits, waiting = {leader: own_fit}, list(others)
        chained: Callable[[Scale], str] = partial(self._fit_to_some, fits=fits)
        while waiting:
            for way in (chained, *fallbacks):
                if joined := {each: fit for each in waiting if (fit := way(each))}:
                    break
            else:
                break
            fits.update(joined)
            waiting = [each for each in waiting if each not in joined]
        return fits

    def pooled(self, fits: Mapping[Scale, str]) -> Landmarks:
        """The median of each landmark of these runs, after their fits."""
        ids, values = [], []
        for scale, fit in fits.items():
            own = self._landmarks(scale)
            ids.append(own.ids)
            values.append(own.values if fit == IDENTITY else alignment_of(fit).apply(own.values))
        return Landmarks.medians(np.concatenate(ids), np.concatenate(values))

    def remembered(self, scale: Scale, key: str, work_out: Callable[[], Value]) -> Value:
        """`key` must cover all that the value depends on, apart from this run's landmarks."""
        if scale not in self._stored:
            self._stored[scale], self._used[scale] = json.loads(scale.memo or "{}"), {}
        stored = self._stored[scale]
        if key not in stored:
            stored[key] = work_out()
        value: Value = self._used[scale].setdefault(key, stored[key])
        return value

    def save(self, scales: Iterable[Scale]) -> None:
        """What this pass did not ask for is forgotten."""
        for scale in scales:
            scale.memo = json.dumps(
                self._used.get(scale, {}), separators=(",", ":"), sort_keys=True
            )

    def _fit_to_some(self, scale: Scale, fits: Mapping[Scale, str]) -> str:
        """To those of the fitted runs that share most with it."""
        if scale.landmark_count < MIN_POINTS:
            return ""
        shared = {other: count for other in fits if (count := self._shared(scale, other))}
        partners = nlargest(
            _MOST_PARTNERS, shared, lambda each: (shared[each], each.landmark_checksum)
        )
        if sum(shared[each] for each in partners) < MIN_POINTS:
            return ""
        theirs = {each: fits[each] for each in partners}

        def fitted() -> str:
            return fit_text(self._fit(*self._landmarks(scale).paired(self.pooled(theirs))))

        return self.remembered(scale, key_of(theirs), fitted)

    def _shared(self, scale: Scale, other: Scale) -> int:
        def counted() -> int:
            return len(self._landmarks(scale).paired(self._landmarks(other))[0])

        return self.remembered(scale, other.landmark_checksum[:_KEY_LENGTH], counted)


def key_of(*groups: Mapping[Scale, str]) -> str:
    content = [[(each.landmark_checksum, fit) for each, fit in group.items()] for group in groups]
    return "fit " + sha256(repr(content).encode()).hexdigest()[:_KEY_LENGTH]
