"""Where else a modification could sit, and whether a spectrum's fragments rule that out."""

from collections.abc import Sequence

import numpy as np

from speclib.algorithms.peaks.fragments import Backbones, annotate
from speclib.algorithms.peaks.strongest import strongest
from speclib.model.acquisition import Acquisition, Resolution
from speclib.model.peptide import Peptide
from speclib.model.sites import positional_isomers
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

# At low resolution, most ions would find one of the weaker peaks by chance.
_LOW_RESOLUTION_PEAKS = 100
_ISOMERS_AT_ONCE = 5000


def site_margins(
    peaks: PeakLists,
    peptides: Sequence[Peptide],
    charges: np.ndarray,
    acquisition: Acquisition,
    tolerance: Tolerance | None = None,
) -> np.ndarray:
    """By how many site-determining fragments each peptide beats its nearest positional isomer.

    That is: the peaks that only the peptide explains, less those that only the isomer does, for
    the isomer where this is least. `charges` and the result are (rows,); it is NaN with no isomer.
    """
    modified = ((row, own) for row, own in enumerate(peptides) if own.modifications)
    pairs = [(row, each) for row, own in modified for each in positional_isomers(own)]
    limit = _LOW_RESOLUTION_PEAKS if acquisition.resolution is Resolution.LOW else 0
    counted = {row: _strongest_peaks(*peaks[row], limit) for row in {row for row, _ in pairs}}
    margins = np.full(len(peptides), np.nan)
    for start in range(0, len(pairs), _ISOMERS_AT_ONCE):
        owners, isomers = zip(*pairs[start : start + _ISOMERS_AT_ONCE], strict=True)
        rows = np.array(owners)
        repeated = PeakLists.of(map(counted.__getitem__, owners))
        described = charges[rows], np.full(len(rows), int(acquisition)), tolerance
        own, other = (
            annotate(repeated, Backbones.of(each), *described, minor=False) != 0
            for each in ([peptides[row] for row in owners], isomers)
        )
        pair = np.repeat(np.arange(len(rows)), repeated.counts)
        np.fmin.at(margins, rows, np.bincount(pair, own.astype(int) - other, len(rows)))
    return margins


def _strongest_peaks(
    mz: np.ndarray, intensity: np.ndarray, limit: int
) -> tuple[np.ndarray, np.ndarray]:
    kept = np.sort(strongest(intensity, limit)) if limit else slice(None)
    return mz[kept], intensity[kept]
