"""Peaks of mass errors beside the main one, as where a lock mass was lost or runs were joined."""

from collections.abc import Iterator
from math import comb

import numpy as np

from speclib.algorithms.search.precursor_fit import FINEST_PPM
from speclib.algorithms.statistics.error_peak import fit_error_peak
from speclib.algorithms.statistics.fits import robust_spread

CONTROL_ISOTOPES = 2  # strays show as such by falling on these too, so they are always searched
SHARP_PEAK = 8.0  # as the gain of its fit
BROAD_PPM = 20.0  # strays alone can make a hump of a greater spread
_MOST_PEAKS, _LEAST_SHARE = 3, 0.05
_BY_CHANCE = 1e-4  # for one place, and a peak is the best of ten or more


def entry_votes(entries: np.ndarray) -> np.ndarray:
    """One for each entry, shared by its matches: a relative of one peptide makes no peak."""
    _, entry, counts = np.unique(entries, return_inverse=True, return_counts=True)
    return 1 / counts[entry]


def further_peaks(
    ppm: np.ndarray,
    reach: np.ndarray,
    entries: np.ndarray,
    members: np.ndarray,
    isotopes: np.ndarray,
) -> Iterator[np.ndarray]:
    """A mask for each narrow peak beside that of the mask `members`. All arrays are (matches,).

    Peptides' masses lie on a lattice (CH4 for O is 0.036 Da), so strays gather in lumps too. But
    they do so on the control isotopes as well.
    """
    left, least = ~members, _LEAST_SHARE * len(np.unique(entries[members]))
    for _ in range(_MOST_PEAKS):
        rows = np.flatnonzero(left & (isotopes == 0))
        if not len(rows):
            return
        votes = entry_votes(entries[rows])
        peak = fit_error_peak(ppm[rows], reach[rows], FINEST_PPM, weights=votes)
        errors = ppm[rows[peak.members]]
        if peak.gain < SHARP_PEAK or not len(errors) or robust_spread(errors) > BROAD_PPM:
            return
        found = left & (ppm >= errors.min()) & (ppm <= errors.max())
        own, *controls = (
            len(np.unique(entries[found & (isotopes == each)]))
            for each in range(CONTROL_ISOTOPES + 1)
        )
        if own < max(least, 2 * sum(controls)) or _chance(own, sum(controls)) > _BY_CHANCE:
            return
        yield found
        left = left & ~found


def _chance(own: int, controls: int) -> float:
    """That of so few on the control isotopes, if all isotopes are as likely."""
    total = own + controls
    ways: int = sum(comb(total, few) * CONTROL_ISOTOPES**few for few in range(controls + 1))
    return float(ways / (CONTROL_ISOTOPES + 1) ** total)
