"""A peak's significance (Liu, Shan, Xin and Ma 2010). As with a p-value, lower is more significant.

    0.22 ln(global rank / length) + 0.40 ln(local rank)
    + 0.05 ln(reference / height) + 0.33 ln(min(local highest, reference) / height)

Local means within 57 m/z, and the length is the peptide's estimated one. Each quotient is held at
1 or more: that keeps the paper's promise that no significance is below 0.
"""

import math

import numpy as np

from speclib.algorithms.peaks.precursor_peaks import from_precursor
from speclib.algorithms.peaks.strongest import strongest
from speclib.compiled import kernel
from speclib.model.errors import UsageError
from speclib.model.masses import PROTON
from speclib.model.spectrum import PeakLists

GLOBAL_RANK, LOCAL_RANK, GLOBAL_RATIO, LOCAL_RATIO = 0.22, 0.40, 0.05, 0.33
MAX_PEAKS = 200_000  # the work grows with the square of a spectrum's peaks
_RESIDUE_MASS = 112.0
_NEIGHBOURHOOD = 57.0
_ASSUMED_CHARGE = 2


@kernel
def estimated_length(precursor_mz: float, charge: int) -> float:
    length = (precursor_mz - PROTON) * (charge if charge > 0 else _ASSUMED_CHARGE) / _RESIDUE_MASS
    return length if length > 1 else 1.0  # NaN too


@kernel
def copy_fragments(
    mz: np.ndarray,
    intensity: np.ndarray,
    precursor_mz: float,
    charge: int,
    acquisition: int,
    kept_mz: np.ndarray,
    kept_intensity: np.ndarray,
) -> int:
    """Copy the peaks that do not derive from the precursor, and count them.

    `mz` and `intensity` are (peaks,), of one spectrum; the kept arrays are at least as long.
    """
    count = 0
    for peak in range(len(mz)):
        if not from_precursor(mz[peak], precursor_mz, charge, acquisition):
            kept_mz[count], kept_intensity[count] = mz[peak], intensity[peak]
            count += 1
    return count


@kernel
def reference_intensity(intensity: np.ndarray) -> float:
    """The mean of the 3rd to 10th highest of `intensity` (peaks,), or the lowest of one or two."""
    top = strongest(intensity, int(np.int64(10)))  # a literal would be compiled for anew
    if len(top) < 3:
        return float(intensity[top[-1]]) if len(top) else 0.0
    total = 0.0
    for peak in top[2:]:
        total += intensity[peak]
    return total / (len(top) - 2)


@kernel
def peak_significance(
    mz: np.ndarray, intensity: np.ndarray, peak: int, reference: float, length: float
) -> float:
    """Of one peak. `mz` (ascending) and `intensity` are (peaks,), of its spectrum.

    Counting beats sorting here: a score needs only the few matched peaks.
    """
    height = intensity[peak]
    global_rank = 0
    for other in range(len(intensity)):
        global_rank += intensity[other] >= height
    local_rank, highest = 0, height
    other = peak
    while other >= 0 and mz[other] >= mz[peak] - _NEIGHBOURHOOD:
        local_rank += intensity[other] >= height
        highest = max(highest, intensity[other])
        other -= 1
    other = peak + 1
    while other < len(mz) and mz[other] <= mz[peak] + _NEIGHBOURHOOD:
        local_rank += intensity[other] >= height
        highest = max(highest, intensity[other])
        other += 1
    return (
        GLOBAL_RANK * math.log(max(1.0, global_rank / length))
        + LOCAL_RANK * math.log(local_rank)
        + GLOBAL_RATIO * math.log(max(1.0, reference / height))
        + LOCAL_RATIO * math.log(max(1.0, min(highest, reference) / height))
    )


@kernel
def _significances(
    mz: np.ndarray,
    intensity: np.ndarray,
    offsets: np.ndarray,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: int,
    kept_mz: np.ndarray,
    kept_intensity: np.ndarray,
    significances: np.ndarray,
) -> None:
    for row in range(len(charges)):
        start, end = offsets[row], offsets[row + 1]
        count = copy_fragments(
            mz[start:end],
            intensity[start:end],
            precursor_mz[row],
            charges[row],
            acquisition,
            kept_mz,
            kept_intensity,
        )
        row_mz, heights = kept_mz[:count], kept_intensity[:count]
        reference = reference_intensity(heights)
        length = estimated_length(precursor_mz[row], charges[row])
        place = start
        for peak in range(count):
            while mz[place] < row_mz[peak]:
                place += 1
            significances[place] = peak_significance(row_mz, heights, peak, reference, length)
            place += 1


def significance(
    peaks: PeakLists, precursor_mz: np.ndarray, charges: np.ndarray, acquisition: int
) -> np.ndarray:
    """For each of `peaks.mz`; infinite for those that derive from the precursor.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    significances = np.full(len(peaks.mz), np.inf)
    room = peaks.counts.max(initial=0)
    if room > MAX_PEAKS:
        raise UsageError(
            f"A spectrum has {room:,} peaks; significance is worked out for up to {MAX_PEAKS:,}. "
            "Convert the run again with peak picking."
        )
    _significances(
        peaks.mz,
        peaks.intensity,
        peaks.offsets,
        np.array(precursor_mz, np.float64),
        np.array(charges, np.int64),
        int(acquisition),
        np.empty(room),
        np.empty(room, np.float32),
        significances,
    )
    return significances
