"""Closed search: queries of one charge and precursor range, against their candidates."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority
from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.vectors import Processing, Vectors, pick, profile_picked
from speclib.algorithms.search.candidates import best_pairs, covering_ranges, pairs_within, spans
from speclib.algorithms.search.hits import HIT, PassHits, keep_best
from speclib.algorithms.search.match_features import PickedPeaks, match_features, prominence
from speclib.algorithms.search.parameters import PassParameters
from speclib.algorithms.search.references import References, build_references
from speclib.model.slab import Slab
from speclib.model.spectrum import PeakLists

_MATCHED_PEAKS = 150  # of a query, when it is matched peak by peak


@dataclass(frozen=True, eq=False)
class QueryChunk:
    """Spectra of one charge and neighbouring precursors: one task for a thread or a worker."""

    parameters: PassParameters
    charge: int
    precursor_mz: np.ndarray  # drift is already taken off, as it is from the peaks
    peaks: PeakLists
    isolation: np.ndarray  # (queries, 2): the lowest and highest m/z let through, or NaN


class ScoredPairs(NamedTuple):
    """Three arrays of (pairs,), with each query's pairs together."""

    queries: np.ndarray
    rows: np.ndarray  # of the references
    scores: np.ndarray


class PreparedQueries:
    """A chunk's spectra in the forms that comparing needs."""

    def __init__(self, chunk: QueryChunk) -> None:
        self.chunk, self.parameters = chunk, chunk.parameters
        charges = np.full(len(chunk.peaks), chunk.charge)
        self._ions = (chunk.peaks, chunk.precursor_mz, charges, chunk.parameters.acquisition)
        self._priority = peak_priority(*self._ions, chunk.parameters.settings)
        self._vectors: dict[Processing, Vectors] = {}
        self.peaks = self.strongest(_MATCHED_PEAKS)
        self.prominent = prominence(self.peaks)

    def strongest(self, count: int) -> PeakLists:
        return self._picked(Processing(max_peaks=count, remove_precursor=True)).compact()

    def vectors(self, processing: Processing) -> Vectors:
        if processing not in self._vectors:
            picked = self._picked(processing)
            found = profile_picked(picked.peaks, picked.positions, picked.offsets, processing)
            self._vectors[processing] = found
        return self._vectors[processing]

    def _picked(self, processing: Processing) -> PickedPeaks:
        return PickedPeaks(self.chunk.peaks, *pick(*self._ions, processing, self._priority))


class ClosedPass:
    """Compares each query with every reference in its precursor windows."""

    def __init__(self, chunk: QueryChunk) -> None:
        self.chunk, self.parameters, self.queries = chunk, chunk.parameters, PreparedQueries(chunk)
        self.windows = self.parameters.calibration.windows(chunk.precursor_mz, chunk.charge)
        self.candidates = np.zeros(len(chunk.peaks), np.int64)
        self.scanned = self.parameters.calibration.scanned
        self.floor = -np.inf if self.parameters.measure else 0.0

    def scored_pairs(
        self, references: References, averages: Vectors | None
    ) -> Iterator[ScoredPairs]:
        starts, counts = spans(self.windows, references.precursor_mz[references.by_mass])
        self.candidates += counts.sum(axis=1)
        processing = self.parameters.processing_against(references.slab.acquisition)
        if self.parameters.measure:
            from speclib.algorithms.distances.peak_distances import distances

            lists = (self.queries.strongest(processing.max_peaks), references.picked.compact())
            tolerance = self.parameters.tolerance_against(references.slab.acquisition)
        else:
            ours = self.queries.vectors(processing)
            theirs = references.vectors() if averages is None else averages
        for queries, places in pairs_within(starts, counts):
            rows = references.by_mass[places]
            if self.parameters.measure:
                scores = 1 - distances(*lists, queries, rows, self.parameters.measure, tolerance, 1)
            else:
                scores = similarities(
                    ours, queries, theirs, rows, self.parameters.settings.similarity
                )
            yield ScoredPairs(queries, rows, scores)

    def add_features(self, hits: np.ndarray, references: References) -> None:
        """Fill in the features of hits that are worth them."""
        queries, rows = hits["query"], hits["row"].astype(np.int64)
        hits["similarity"] = hits["rank_score"]
        hits["features"] = match_features(
            self.queries.peaks,
            self.queries.prominent,
            queries,
            references.picked,
            references.codes,
            rows,
            self.parameters.tolerance_against(references.slab.acquisition),
        )
        if model := self.parameters.likelihood:
            spectra = (self.chunk.peaks, self.chunk.precursor_mz, references.backbones_of(rows))
            hits["likelihood"] = model.score(*spectra, hits["charge"], queries, threads=1).score

    def precursor_ranges(self) -> np.ndarray:
        """(ranges, 2): the lowest and highest m/z of the entries that `run` needs."""
        return covering_ranges(self.windows)

    def run(self, slabs: Iterable[Slab]) -> PassHits:
        parameters, charge = self.parameters, self.chunk.charge
        best, incomparable, names = np.empty(0, HIT), set(), dict[int, str]()
        for slab in slabs:
            if slab.acquisition.transfers_electrons != parameters.acquisition.transfers_electrons:
                incomparable.add(slab.acquisition)
                continue
            processing = parameters.processing_against(slab.acquisition)
            references, averages = build_references(
                slab, charge, parameters.settings, processing, self.scanned
            )
            pairs = self.scored_pairs(references, averages)
            best = keep_best([best, *(self._hits(references, p) for p in pairs)], parameters.keep)
            fresh = np.flatnonzero(best["row"] >= 0)
            new = best.take(fresh)
            self.add_features(new, references)
            named = np.unique(references.entries[new["row"]])
            names.update(
                zip(
                    slab.ids[named].tolist(),
                    map(slab.names.__getitem__, named.tolist()),
                    strict=True,
                )
            )
            new["row"] = -1
            best.put(fresh, new)
        return PassHits(best, self.candidates, incomparable, names)

    def _hits(self, references: References, pairs: ScoredPairs) -> np.ndarray:
        queries, rows, scores = pairs
        keys = (references.identities, references.sequences)
        chosen, rivals = best_pairs(queries, rows, scores, *keys, self.parameters.keep, self.floor)
        rows, slab = rows[chosen], references.slab
        entries = references.entries[rows]
        hits = np.zeros(len(chosen), HIT)
        for name, values in (
            ("query", queries[chosen]),
            ("rank_score", scores[chosen]),
            ("rival", rivals),
            ("row", rows),
            ("identity", references.identities[rows]),
            ("sequence", references.sequences[rows]),
            ("is_decoy", references.is_decoy[rows]),
            ("entry_id", slab.ids[entries]),
            ("entry_mz", slab.precursor_mz[entries]),
            ("entry_time", slab.retention_time[entries]),
            ("entry_class", slab.acquisition),
            ("length", np.diff(references.backbones.offsets)[entries]),
            ("attempt", references.attempts[entries]),
            ("charge", self.chunk.charge),
        ):
            hits[name] = values
        return hits
