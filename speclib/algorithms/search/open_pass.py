"""Open search: candidates from the fragment index, compared with shifted peaks."""

from collections.abc import Iterator

import numpy as np

from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.vectors import Processing, Vectors, pick, profile_picked
from speclib.algorithms.search.closed_pass import ClosedPass, QueryChunk, ScoredPairs
from speclib.algorithms.search.decoys import move_peaks
from speclib.algorithms.search.match_features import PickedPeaks, match_features
from speclib.algorithms.search.references import References
from speclib.algorithms.search.shifts import INDEXED_PEAKS, LOOKED_UP_PEAKS, FragmentIndex, locate
from speclib.model.spectrum import PeakLists, ragged_offsets, ragged_take

# A smaller shift would be a precursor that is merely a little off.
_SMALLEST_SHIFT = 0.5
_FINEST_INDEX = 0.005


class OpenPass(ClosedPass):
    def __init__(self, chunk: QueryChunk) -> None:
        super().__init__(chunk)
        self.scanned = None  # a shift can bring a peak into range
        self.largest = float(chunk.parameters.largest_shift or 0)
        reach = self.largest / chunk.charge
        self.windows = chunk.precursor_mz[:, None, None] + [-reach, reach]
        tolerance = chunk.parameters.calibration.precursor_tol
        closed = (tolerance.absolute + tolerance.relative * chunk.precursor_mz) * chunk.charge
        self.smallest = np.minimum(np.maximum(closed, _SMALLEST_SHIFT), self.largest)
        self.looked_up = self.queries.strongest(LOOKED_UP_PEAKS)

    def scored_pairs(
        self, references: References, averages: Vectors | None
    ) -> Iterator[ScoredPairs]:
        slab, rows, charge = references.slab, references.by_mass, self.chunk.charge
        entry_mz = references.precursor_mz[rows]
        first, end = np.searchsorted(entry_mz, self.windows.reshape(-1, 2)).T
        self.candidates += end - first
        peaks, codes = _picked_rows(references, rows)
        strongest = Processing(max_peaks=INDEXED_PEAKS)
        kept = PickedPeaks(peaks, *pick(peaks, entry_mz, rows * 0, slab.acquisition, strongest))
        width = max(self.parameters.tolerance_against(slab.acquisition).at(1000), _FINEST_INDEX)
        index = FragmentIndex(kept.compact(), codes[kept.positions], entry_mz * charge, width)
        masses = self.chunk.precursor_mz * charge
        # More than are kept, so that a rival of another sequence is among them.
        wanted = self.parameters.keep + 3
        queries, places, scores = index.best(
            self.looked_up, masses, self.smallest, self.largest, wanted
        )
        yield ScoredPairs(queries, rows[places], scores)

    def add_features(self, hits: np.ndarray, references: References) -> None:
        queries, rows = hits["query"].copy(), hits["row"].astype(np.int64)
        shifts = (self.chunk.precursor_mz[queries] - hits["entry_mz"]) * self.chunk.charge
        lengths, acquisition = hits["length"].astype(np.int64), references.slab.acquisition
        tolerance = self.parameters.tolerance_against(acquisition)
        spectra = (self.queries.peaks, self.queries.prominent, queries)
        sites, hits["shifted_evidence"] = locate(
            *spectra, references.picked, references.codes, rows, lengths, shifts, tolerance
        )
        hits["sites"] = sites
        residue_offsets = ragged_offsets(lengths)
        changes = np.zeros(residue_offsets[-1])
        changes[residue_offsets[:-1] + sites["best"]] = shifts
        peaks, codes = move_peaks(
            *_picked_rows(references, rows), changes, residue_offsets, as_decoys=False
        )
        shifted, each = (
            PickedPeaks(peaks, np.arange(len(codes)), peaks.offsets),
            np.arange(len(rows)),
        )
        shifted = shifted.within(self.parameters.calibration.scanned)
        hits["features"] = match_features(*spectra, shifted, codes, each, tolerance)
        processing = self.parameters.processing_against(acquisition)
        vectors = profile_picked(peaks, shifted.positions, shifted.offsets, processing)
        hits["similarity"] = similarities(
            self.queries.vectors(processing),
            queries,
            vectors,
            each,
            self.parameters.settings.similarity,
        )


def _picked_rows(references: References, rows: np.ndarray) -> tuple[PeakLists, np.ndarray]:
    picked = references.picked
    places, offsets = ragged_take(picked.offsets, rows)
    positions = picked.positions[places]
    return PickedPeaks(picked.peaks, positions, offsets).compact(), references.codes[positions]
