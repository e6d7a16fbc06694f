"""Peptides that were isolated along with the selected one: their candidates, and their peaks."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from speclib.algorithms.peaks.fragments import Backbones, annotate
from speclib.algorithms.search.closed_pass import ClosedPass, QueryChunk
from speclib.algorithms.search.hits import PassHits
from speclib.algorithms.search.parameters import Calibration, PassParameters
from speclib.algorithms.search.precursor_fit import ISOTOPE_LESS_DEAMIDATION
from speclib.model.masses import ISOTOPE_SPACING
from speclib.model.peptide import Peptide
from speclib.model.slab import Slab
from speclib.model.spectrum import PeakLists, SpectrumBatch, ragged_offsets, ragged_take


class CoisolatedPass(ClosedPass):
    """Compares each query with the references whose first or second isotope was let through."""

    def __init__(self, chunk: QueryChunk) -> None:
        super().__init__(chunk)
        self.windows = (chunk.isolation - [ISOTOPE_SPACING / chunk.charge, 0])[:, None, :]

    def run(self, slabs: Iterable[Slab]) -> PassHits:
        return super().run(map(_explained_only, slabs))


def _explained_only(slab: Slab) -> Slab:
    """An entry's other peaks can be a second peptide's, and would find that one by any name."""
    kept = slab.ions != 0
    return replace(slab, peaks=_where(slab.peaks, kept), ions=slab.ions[kept])


def _where(peaks: PeakLists, kept: np.ndarray) -> PeakLists:
    return PeakLists(peaks.mz[kept], peaks.intensity[kept], ragged_offsets(kept)[peaks.offsets])


def without_ions(
    peaks: PeakLists,
    rows: np.ndarray,
    peptides: Sequence[Peptide],
    charges: np.ndarray,
    parameters: PassParameters,
) -> PeakLists:
    """`peaks`, less those of `rows` that the row's peptide explains, losses and isotopes too.

    The peptide's ions go, and not its entry's peaks: an entry can hold a second peptide itself.
    """
    calibration = parameters.calibration
    codes = annotate(
        calibration.corrected(peaks.take(rows)),
        Backbones.of(peptides),
        charges,
        np.full(len(rows), parameters.acquisition),
        calibration.fragment_tol,
    )
    kept = np.ones(len(peaks.mz), bool)
    kept[ragged_take(peaks.offsets, rows)[0]] = codes == 0
    return _where(peaks, kept)


def could_be_deamidated(
    hits: np.ndarray, spectra: SpectrumBatch, calibration: Calibration
) -> np.ndarray:
    """Hits whose deamidated form would be the selected peptide, and share most of its peaks."""
    charges, stated = hits["charge"], spectra.charge[hits["query"]]
    observed = spectra.precursor_mz[hits["query"]] / (1 + calibration.precursor_drift_ppm * 1e-6)
    expected = hits["entry_mz"] + (ISOTOPE_SPACING - ISOTOPE_LESS_DEAMIDATION) / charges
    tolerance = calibration.precursor_tol
    near = np.abs(observed - expected) <= tolerance.relative * observed + tolerance.absolute
    return near & ((stated == charges) | (stated == 0))
