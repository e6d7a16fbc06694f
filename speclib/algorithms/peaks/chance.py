"""Whether peptides explain their spectra, and do so better than shuffled peptides would."""

from dataclasses import replace

import numpy as np

from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.model.tolerance import Tolerance

# A search's wrong answer is the best of many candidates, so it beats any one shuffle.
SHUFFLES = 60
_FEWEST_PEAKS, _FEWEST_SPECTRA = 10, 20
_SPECTRA_AT_ONCE = 50
# A time-of-flight analyser that has drifted is further off than its class allows.
_MISCALIBRATED = Tolerance(0.1, "Da")


def explained(
    peaks: PeakLists,
    backbones: Backbones,
    charges: np.ndarray,
    acquisitions: np.ndarray,
    tolerance: Tolerance | None = None,
) -> np.ndarray:
    """The share of the square roots of intensity that the main ion series explain. All: (rows,)."""
    codes = annotate(peaks, backbones, charges, acquisitions, tolerance, minor=False)
    return explained_share(replace(peaks, intensity=np.sqrt(peaks.intensity)), codes)


def chance_share(
    peaks: PeakLists, backbones: Backbones, charges: np.ndarray, acquisitions: np.ndarray
) -> float:
    """The share of the peptides that explain no more than the best of their shuffles does.

    It is 0 where there are too few spectra, or peaks, to tell. Arrays are (rows,).
    """
    judged = np.flatnonzero(peaks.counts >= _FEWEST_PEAKS)
    if len(judged) < _FEWEST_SPECTRA:
        return 0.0
    evidence = peaks, backbones, charges, acquisitions
    share = _beaten(*evidence, judged, None)
    accurate = [each for each in Acquisition if each.is_high_resolution]
    if share and np.isin(acquisitions, accurate).all():
        wider = _beaten(*evidence, judged, _MISCALIBRATED)
        # A second try helps some wrong peptides by luck, but not half of them.
        if wider < share / 2:
            return wider
    return share


def _beaten(
    peaks: PeakLists,
    backbones: Backbones,
    charges: np.ndarray,
    acquisitions: np.ndarray,
    judged: np.ndarray,
    tolerance: Tolerance | None,
) -> float:
    own = explained(peaks, backbones, charges, acquisitions, tolerance)
    rng, beaten = np.random.default_rng(0), 0
    for start in range(0, len(judged), _SPECTRA_AT_ONCE):
        some = judged[start : start + _SPECTRA_AT_ONCE]
        rows = np.repeat(some, SHUFFLES)
        shuffles, is_new = _shuffled(backbones, rows, rng)
        theirs = explained(peaks.take(rows), shuffles, charges[rows], acquisitions[rows], tolerance)
        best = np.where(is_new, theirs, -1).reshape(-1, SHUFFLES).max(axis=1)
        beaten += int(np.count_nonzero(best >= own[some]))
    return beaten / len(judged)


def _shuffled(
    backbones: Backbones, rows: np.ndarray, rng: np.random.Generator
) -> tuple[Backbones, np.ndarray]:
    """The last residue stays. Also tells which shuffles have moved most of their fragments."""
    lengths = np.diff(backbones.offsets)[rows]
    offsets = ragged_offsets(lengths)
    owner = np.repeat(np.arange(len(rows)), lengths)
    source = np.arange(offsets[-1]) - offsets[owner] + backbones.offsets[rows][owner]
    keys = rng.random(len(owner))
    keys[offsets[1:] - 1] = 2
    moved = source[np.lexsort((keys, owner))]
    shift = np.cumsum(backbones.residues[moved] - backbones.residues[source])
    is_new = np.bincount(owner, np.abs(shift) > 0.5, len(rows)) > (lengths - 1) / 2
    residues, letters = backbones.residues[moved], backbones.letters[moved]
    return Backbones(residues, letters, backbones.termini[rows], offsets), is_new
