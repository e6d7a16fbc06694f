"""The stored spectra of some precursor ranges, reduced for grouping."""

from collections.abc import Iterable, Sequence

import numpy as np
from sqlalchemy import Connection

from speclib.algorithms.clustering.reduction import ReducedSpectra, reduce_spectra
from speclib.algorithms.clustering.representatives import default_rule
from speclib.model.acquisition import Acquisition
from speclib.store.clusters import RANGE_SPAN, RunStamp, spectra_between
from speclib.store.tables import RUN_SPAN


def class_of(range_id: int) -> Acquisition:
    return Acquisition(range_id // RANGE_SPAN)


def read_reduced(
    connection: Connection,
    runs: Iterable[RunStamp],
    acquisition: Acquisition,
    ranges: Sequence[int],
    margin: float,
) -> tuple[np.ndarray, ReducedSpectra] | None:
    """Ids and spectra within `margin` of `ranges`, in an order that owes nothing to run ids."""
    run_ids = [run.run_id for run in sorted(runs, key=lambda run: run.checksum)]
    reduction = default_rule(acquisition).reduction
    id_parts, parts = [], []
    for low, high in _stretches(ranges, margin):
        for ids, batch in spectra_between(connection, run_ids, acquisition, low, high):
            id_parts.append(ids)
            parts.append(reduce_spectra(batch, reduction))
    if not parts:
        return None
    ids, spectra = np.concatenate(id_parts), ReducedSpectra.concatenate(parts)
    run_order = np.zeros(max(run_ids) + 1, np.int64)
    run_order[run_ids] = np.arange(len(run_ids))
    order = np.lexsort((ids, run_order[ids // RUN_SPAN], spectra.precursor_mz))
    return ids[order], spectra.take(order)


def _stretches(ranges: Sequence[int], margin: float) -> list[list[float]]:
    """The m/z intervals that cover the ascending ranges and their margins, without overlap."""
    stretches: list[list[float]] = []
    for start in (each % RANGE_SPAN for each in ranges):
        if not stretches or start - margin > stretches[-1][1]:
            stretches.append([start - margin, 0.0])
        stretches[-1][1] = start + 1 + margin
    return stretches
