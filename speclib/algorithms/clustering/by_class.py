"""Duplicates among the spectra of one run."""

from collections import defaultdict
from collections.abc import Callable, Iterable

import numpy as np

from speclib.algorithms.clustering.groups import Groups
from speclib.algorithms.clustering.matching_pairs import MatchRule
from speclib.algorithms.clustering.reduction import Reduced, reduce_spectra
from speclib.algorithms.clustering.representatives import cluster, default_rule
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import SpectrumBatch


def mark_duplicates(batches: Iterable[SpectrumBatch]) -> np.ndarray:
    """For each spectrum of a run, the row of its representative, or -1 if it is no duplicate."""
    groups = group_by_class(batches)
    return np.where(groups.is_duplicate, groups.representative, -1)


def group_by_class(
    batches: Iterable[SpectrumBatch],
    rule_for: Callable[[Acquisition], MatchRule] = default_rule,
    group: Callable[[Reduced, MatchRule], Groups] = cluster,
) -> Groups:
    """Groups within each acquisition class. Only the reduced spectra are held in memory."""
    reduced: dict[Acquisition, list[Reduced]] = defaultdict(list)
    rows: dict[Acquisition, list[np.ndarray]] = defaultdict(list)
    count = 0
    for batch in batches:
        codes = batch.acquisition
        for acquisition in map(Acquisition, np.unique(codes).tolist()):
            chosen = np.flatnonzero(codes == acquisition)
            part = batch if len(chosen) == len(batch) else batch.take(chosen)
            reduced[acquisition].append(reduce_spectra(part, rule_for(acquisition).reduction))
            rows[acquisition].append(count + chosen)
        count += len(batch)
    parts = []
    for acquisition, chunks in rows.items():
        spectra = Reduced.concatenate(reduced.pop(acquisition))
        parts.append((np.concatenate(chunks), group(spectra, rule_for(acquisition))))
    return Groups.combine(count, parts)
