"""Duplicates among the spectra of one run."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from speclib.algorithms.clustering.groups import Groups
from speclib.algorithms.clustering.matching_pairs import MatchRule
from speclib.algorithms.clustering.nodupe import NODUPE, group_by_nodupe
from speclib.algorithms.clustering.reduction import ReducedSpectra, reduce_spectra
from speclib.algorithms.clustering.representatives import default_rule, group_around_representatives
from speclib.algorithms.clustering.window import measure_window
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch
from speclib.model.tolerance import Tolerance


@dataclass(frozen=True, kw_only=True)
class GroupingMethod:
    """`nodupe` is the published method. Thresholds that are not given are the method's own."""

    name: str = "speclib"
    precursor_tol: Tolerance | None = None
    min_similarity: float | None = None

    def __post_init__(self) -> None:
        if self.name not in ("speclib", "nodupe"):
            raise UsageError(f"There is no method {self.name!r}. Use speclib or nodupe.")
        if self.min_similarity is not None and not 0 < self.min_similarity < 1:
            raise UsageError("The least similarity is a cosine between 0 and 1.")
        if self.precursor_tol and self.precursor_tol.relative >= 1:
            raise UsageError("The precursor tolerance must be under 1,000,000 ppm.")

    def rule(self, acquisition: Acquisition) -> MatchRule:
        usual = NODUPE if self.name == "nodupe" else default_rule(acquisition)
        return replace(
            usual,
            precursor_tolerance=self.precursor_tol or usual.precursor_tolerance,
            min_cosine=self.min_similarity or usual.min_cosine,
        )

    def group(self, batches: Iterable[SpectrumBatch], notes: Notes | None = None) -> Groups:
        return _group_by_class(batches, self.rule, partial(self._group_one_class, notes or Notes()))

    def _group_one_class(
        self, notes: Notes, spectra: ReducedSpectra, acquisition: Acquisition
    ) -> Groups:
        rule = self.rule(acquisition)
        if self.name == "nodupe":
            return group_by_nodupe(spectra, rule)
        groups, one_run = group_around_representatives(spectra, rule), np.zeros(len(spectra))
        if self.precursor_tol or not (
            window := measure_window(spectra.precursor_mz, groups, rule, one_run)
        ):
            return groups
        notes.warn(
            f"{acquisition.label} precursors were compared within {window:g}ppm, as their scatter "
            "allows. --precursor-tol overrides this."
        )
        # What matches nothing in the wide window matches nothing in the narrow one.
        rows = np.flatnonzero(groups.matches)
        narrow = group_around_representatives(
            spectra.take(rows), replace(rule, measured_ppm=window)
        )
        return Groups.combine(len(spectra), [(rows, narrow)])


def mark_duplicates(batches: Iterable[SpectrumBatch]) -> np.ndarray:
    """For each spectrum of a run, the row of its representative, or -1 if it is no duplicate."""
    groups = GroupingMethod().group(batches)
    return np.where(groups.is_duplicate, groups.representative, -1)


def _group_by_class(
    batches: Iterable[SpectrumBatch],
    rule_for: Callable[[Acquisition], MatchRule],
    group: Callable[[ReducedSpectra, Acquisition], Groups],
) -> Groups:
    """Groups within each acquisition class. Only the reduced spectra are held in memory."""
    reduced: dict[Acquisition, list[ReducedSpectra]] = defaultdict(list)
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
        spectra = ReducedSpectra.concatenate(reduced.pop(acquisition))
        parts.append((np.concatenate(chunks), group(spectra, acquisition)))
    return Groups.combine(count, parts)
