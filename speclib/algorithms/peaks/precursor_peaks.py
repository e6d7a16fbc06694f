"""Peaks that derive from the precursor. They are often strong, and say nothing of the sequence."""

import numpy as np

from speclib.compiled import kernel
from speclib.model.masses import AMMONIA, ISOTOPE_SPACING, WATER
from speclib.model.spectrum import PeakLists

# Whatever else was isolated lies this near in m/z.
_ISOLATION = 1.0
# The side chains that a charge-reduced ion loses weigh up to 60.02 Da (aspartate).
_SIDE_CHAINS = 60.1
# Where the charge is unknown, the reduced species of every charge up to this one are left out.
_USUAL_CHARGES = 4
_LOW_RESOLUTION, _HIGH_RESOLUTION = 0.5, 0.03


@kernel
def precursor_reach(acquisition: int) -> float:
    """No peak that derives from the precursor lies this far from it in m/z."""
    return np.inf if acquisition >= 30 else 20.0


@kernel
def from_precursor(mz: float, precursor_mz: float, charge: int, acquisition: int) -> bool:
    """Whether a peak at `mz` derives from the precursor. A `charge` of 0 is unknown.

    That is the precursor with its isotopes and its losses of water and ammonia; after electron
    transfer, also each charge-reduced species and the 60 Da below it.
    """
    slack = _HIGH_RESOLUTION if acquisition % 10 == 2 else _LOW_RESOLUTION
    offset = mz - precursor_mz
    if abs(offset) <= _ISOLATION + slack:
        return True
    if acquisition >= 30:
        for original in range(max(charge, 2), (charge if charge > 0 else _USUAL_CHARGES) + 1):
            for reduced in range(1, original):
                excess, margin = mz * reduced - precursor_mz * original, slack * reduced
                # The isolation window widens as the charge falls, and isotopes lie above it.
                if -_SIDE_CHAINS - margin <= excess <= _ISOLATION * original + 2 + margin:
                    return True
    if charge < 1:
        return False
    if 0 <= offset <= 3 * ISOTOPE_SPACING / charge + slack:
        return True
    if -WATER / charge - slack <= offset <= (ISOTOPE_SPACING - AMMONIA) / charge + slack:
        # A fine measurement leaves room for fragments between the three.
        for loss in (WATER, AMMONIA, AMMONIA - ISOTOPE_SPACING):
            if abs(offset + loss / charge) <= slack:
                return True
    return False


@kernel
def _mark(
    mz: np.ndarray,
    offsets: np.ndarray,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: int,
    marks: np.ndarray,
) -> None:
    for row in range(len(charges)):
        precursor, charge, limit = precursor_mz[row], charges[row], precursor_reach(acquisition)
        for peak in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            is_near = abs(mz[peak] - precursor) < limit
            marks[peak] = is_near and from_precursor(mz[peak], precursor, charge, acquisition)


def precursor_peaks(
    peaks: PeakLists, precursor_mz: np.ndarray, charges: np.ndarray, acquisition: int
) -> np.ndarray:
    """A mask over `peaks.mz`: true for the peaks that derive from their row's precursor.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    marks = np.empty(len(peaks.mz), np.bool_)
    _mark(
        peaks.mz,
        peaks.offsets,
        np.array(precursor_mz, np.float64),
        np.array(charges, np.int64),
        int(acquisition),
        marks,
    )
    return marks
