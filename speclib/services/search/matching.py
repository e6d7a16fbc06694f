"""One unit of a search: queries of one charge and precursor range, against their candidates."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority
from speclib.algorithms.distances.measures import Configuration
from speclib.algorithms.peaks.vectors import Processing, Vectors, pick, profile_picked, similarities
from speclib.algorithms.search.candidates import best_pairs, covering_ranges, pairs_within, spans
from speclib.algorithms.search.hits import HIT, keep_best
from speclib.algorithms.search.match_features import Picked, match_features, prominence
from speclib.model.acquisition import Acquisition, Resolution
from speclib.model.masses import ISOTOPE_SPACING
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance
from speclib.services.search.references import References, build_references, members_needed
from speclib.store.slabs import SlabReader

if TYPE_CHECKING:
    from speclib.algorithms.likelihood.score import LikelihoodModel

_MATCHED_PEAKS = 150  # of a query, when it is matched peak by peak


@dataclass(frozen=True, kw_only=True)
class Calibration:
    """The tolerances of a pass. Drifts are taken off the queries' m/z values first."""

    precursor_tol: Tolerance
    fragment_tol: Tolerance
    isotope_errors: int
    precursor_drift_ppm: float = 0.0
    fragment_drift_ppm: float = 0.0
    matches: int = 0  # the first pass's confident matches, on which it rests

    def isotopes(self, mz: np.ndarray, charge: int | np.ndarray) -> np.ndarray:
        """How many isotope errors to allow: none where the tolerance reaches the next isotope."""
        reach = self.precursor_tol.absolute + self.precursor_tol.relative * mz
        return np.where(2 * reach * charge < ISOTOPE_SPACING, self.isotope_errors, 0)

    def windows(self, mz: np.ndarray, charge: int) -> np.ndarray:
        """(query, isotope error, low and high): the m/z of the entries that each may match."""
        steps = np.arange(self.isotope_errors + 1)
        centres = mz[:, None] - steps * ISOTOPE_SPACING / charge
        absolute, relative = self.precursor_tol.absolute, self.precursor_tol.relative
        edges = np.stack([centres - absolute, centres + absolute], axis=-1)
        edges /= [1 + relative, 1 - min(relative, 0.99)]
        edges[steps > self.isotopes(mz, charge)[:, None]] = -1.0
        return edges


@dataclass(frozen=True, kw_only=True)
class Method:
    """How a pass compares spectra."""

    settings: Settings
    acquisition: Acquisition  # of the queries
    calibration: Calibration
    keep: int  # candidates for each query
    measure: Configuration | None = None
    largest_shift: float | None = None  # makes it an open pass
    likelihood: "LikelihoodModel | None" = None

    def tolerance_against(self, entries: Acquisition) -> Tolerance:
        """The coarser resolution decides, unless the user has given a tolerance."""
        coarser = self.acquisition.is_high_resolution and not entries.is_high_resolution
        if coarser and self.settings.fragment_tol is None:
            return entries.fragment_tolerance
        return self.calibration.fragment_tol

    def processing_against(self, entries: Acquisition) -> Processing:
        resolution = min(self.acquisition.resolution, entries.resolution)
        shared = Acquisition.of(self.acquisition.fragmentation, Resolution(resolution))
        # Bins stay the class's when the tolerance is finer: similarities then compare across runs.
        tolerances = (self.tolerance_against(entries), shared.fragment_tolerance)
        widest = self.settings.fragment_tol or max(tolerances, key=lambda each: each.at(1000))
        return Processing.for_class(shared, replace(self.settings, fragment_tol=widest))


@dataclass(frozen=True, eq=False)
class Unit:
    method: Method
    charge: int
    precursor_mz: np.ndarray  # drift is already taken off, as it is from the peaks
    peaks: PeakLists


@dataclass(eq=False)
class Found:
    hits: np.ndarray  # of HIT, by query and rank
    candidates: np.ndarray  # for each query, the targets and decoys that it was compared with
    incomparable: set[Acquisition]  # classes of entries in reach that have other ion types


class Queries:
    """A unit's spectra in the forms that comparing needs."""

    def __init__(self, unit: Unit) -> None:
        self.unit, self.method = unit, unit.method
        charges = np.full(len(unit.peaks), unit.charge)
        self._ions = (unit.peaks, unit.precursor_mz, charges, unit.method.acquisition)
        self._priority = peak_priority(*self._ions, unit.method.settings)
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

    def _picked(self, processing: Processing) -> Picked:
        return Picked(self.unit.peaks, *pick(*self._ions, processing, self._priority))


class ClosedPass:
    """Compares each query with every reference in its precursor windows."""

    def __init__(self, unit: Unit) -> None:
        self.unit, self.method, self.queries = unit, unit.method, Queries(unit)
        self.windows = self.method.calibration.windows(unit.precursor_mz, unit.charge)
        self.candidates = np.zeros(len(unit.peaks), np.int64)
        self.floor = -np.inf if self.method.measure else 0.0

    def scored_pairs(
        self, references: References, averages: Vectors | None
    ) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """(query, reference row, score), with each query's pairs together."""
        starts, counts = spans(self.windows, references.precursor_mz[references.by_mass])
        self.candidates += counts.sum(axis=1)
        processing = self.method.processing_against(references.slab.acquisition)
        if self.method.measure:
            from speclib.algorithms.distances.peak_distances import distances

            lists = (self.queries.strongest(processing.max_peaks), references.picked.compact())
            tolerance = self.method.tolerance_against(references.slab.acquisition)
        else:
            ours = self.queries.vectors(processing)
            theirs = references.vectors() if averages is None else averages
        for queries, places in pairs_within(starts, counts):
            rows = references.by_mass[places]
            if self.method.measure:
                scores = 1 - distances(*lists, queries, rows, self.method.measure, tolerance, 1)
            else:
                scores = similarities(ours, queries, theirs, rows, self.method.settings.similarity)
            yield queries, rows, scores

    def describe(self, hits: np.ndarray, references: References) -> None:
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
            self.method.tolerance_against(references.slab.acquisition),
        )
        if model := self.method.likelihood:
            spectra = (self.unit.peaks, self.unit.precursor_mz, references.backbones_of(rows))
            hits["likelihood"] = model.score(*spectra, hits["charge"], queries, threads=1).score

    def run(self, reader: SlabReader) -> Found:
        method, charge = self.method, self.unit.charge
        best, incomparable = np.empty(0, HIT), set()
        ranges = covering_ranges(self.windows)
        for slab in reader.slabs(charge, ranges, members_needed(method.settings)):
            if slab.acquisition.transfers_electrons != method.acquisition.transfers_electrons:
                incomparable.add(slab.acquisition)
                continue
            processing = method.processing_against(slab.acquisition)
            references, averages = build_references(slab, charge, method.settings, processing)
            pairs = self.scored_pairs(references, averages)
            best = keep_best([best, *(self._hits(references, *p) for p in pairs)], method.keep)
            fresh = np.flatnonzero(best["row"] >= 0)
            described = best.take(fresh)
            self.describe(described, references)
            described["row"] = -1
            best.put(fresh, described)
        return Found(best, self.candidates, incomparable)

    def _hits(
        self, references: References, queries: np.ndarray, rows: np.ndarray, scores: np.ndarray
    ) -> np.ndarray:
        keys = (references.identities, references.sequences)
        chosen, rivals = best_pairs(queries, rows, scores, *keys, self.method.keep, self.floor)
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
            ("charge", self.unit.charge),
        ):
            hits[name] = values
        return hits
