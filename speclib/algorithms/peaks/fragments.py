"""The fragment ions of peptides, and the peaks that they explain."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from speclib.compiled import in_threads, kernel
from speclib.model import ions, masses
from speclib.model.acquisition import Acquisition
from speclib.model.ions import (
    CHARGE_SHIFT,
    ISOTOPE_SHIFT,
    LOSS_SHIFT,
    MAX_FRAGMENT_CHARGE,
    MAX_ORDINAL,
    ORDINAL_SHIFT,
)
from speclib.model.masses import HYDROGEN, ISOTOPE_SPACING, PROTON
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.model.tolerance import Tolerance

_RESIDUE_MASSES = np.zeros(128)
_RESIDUE_MASSES[[ord(letter) for letter in masses.RESIDUES]] = list(masses.RESIDUES.values())
_SERIES_MASSES = np.array(ions.SERIES_MASSES)
_LOSS_MASSES = np.array(ions.LOSS_MASSES)
N_TERMINUS, C_TERMINUS = range(2)  # the columns of `Backbones.termini`
_ROWS_A_TASK = 1250
_CELLS, _NARROWEST_CELL = 1 << 14, 0.125  # of m/z, counted round and round
_ONE = np.uint64(1)
_PHOSPHO = 79.96633
_LOSES_PHOSPHATE = (masses.RESIDUES["S"] + _PHOSPHO, masses.RESIDUES["T"] + _PHOSPHO)
_OXIDISED_METHIONINE = masses.RESIDUES["M"] + 15.99491


@dataclass(frozen=True, slots=True, eq=False)
class Backbones:
    """Peptides as arrays. Row i has the residues `offsets[i]:offsets[i + 1]`."""

    residues: np.ndarray  # float64: the mass of each residue with its modifications
    letters: np.ndarray  # uint8: its ASCII letter
    termini: np.ndarray  # float64 (rows, 2): the masses of N- and C-terminal modifications
    offsets: np.ndarray

    @classmethod
    def of(cls, peptides: Sequence[Peptide]) -> "Backbones":
        text = "".join([peptide.sequence for peptide in peptides])
        letters = np.frombuffer(bytearray(text, "ascii"), np.uint8)
        offsets = ragged_offsets([len(peptide.sequence) for peptide in peptides])
        residues, termini = _RESIDUE_MASSES[letters], np.zeros((len(peptides), 2))
        for row, peptide in enumerate(peptides):
            for position, modification in peptide.modifications:
                if 0 < position <= len(peptide.sequence):
                    residues[offsets[row] + position - 1] += modification.mass
                else:
                    termini[row, C_TERMINUS if position else N_TERMINUS] += modification.mass
        return cls(residues, letters, termini, offsets)

    def __len__(self) -> int:
        return len(self.offsets) - 1


@kernel
def prefix_masses(residues: np.ndarray, n_terminus: float, c_terminus: float) -> np.ndarray:
    """Element i is the mass of the first i residues, with the terminal modifications they reach.

    `residues` is (length,), and the result (length + 1,).
    """
    prefix = np.zeros(len(residues) + 1)
    total = n_terminus
    for i in range(len(residues)):
        total += residues[i]
        prefix[i + 1] = total
    prefix[-1] += c_terminus
    return prefix


@kernel
def ion_mz(code: int, prefix: np.ndarray) -> float:
    """The m/z of the ion with this code (model.ions), given the peptide's `prefix_masses`."""
    series, ordinal = code & 7, code >> ORDINAL_SHIFT & MAX_ORDINAL
    if series == ions.PRECURSOR:
        mass = prefix[-1]
    elif series == ions.IMMONIUM:
        mass = prefix[ordinal] - prefix[ordinal - 1]
    elif series >= ions.Y:
        mass = prefix[-1] - prefix[len(prefix) - 1 - ordinal]
    else:
        mass = prefix[ordinal]
    mass += _SERIES_MASSES[series] - _LOSS_MASSES[code >> LOSS_SHIFT & 7]
    mass += (code >> ISOTOPE_SHIFT) * ISOTOPE_SPACING
    return mass / ((code >> CHARGE_SHIFT & 3) + 1) + PROTON


@kernel
def _add_series(
    codes: np.ndarray, count: int, series: int, first: int, last: int, charge: int, loss: int
) -> int:
    for ordinal in range(first, min(last, MAX_ORDINAL) + 1):
        codes[count] = (
            series | ordinal << ORDINAL_SHIFT | charge - 1 << CHARGE_SHIFT | loss << LOSS_SHIFT
        )
        count += 1
    return count


@kernel
def _shortest_holding(residues: np.ndarray, loss: int, from_c_terminus: bool) -> int:
    """The length of the shortest fragment that holds a residue with this labile modification."""
    for length in range(1, len(residues) + 1):
        mass = residues[-length] if from_c_terminus else residues[length - 1]
        if loss == ions.SULFOXIDE_LOSS:
            if abs(mass - _OXIDISED_METHIONINE) < 0.002:
                return length
        elif min(abs(mass - _LOSES_PHOSPHATE[0]), abs(mass - _LOSES_PHOSPHATE[1])) < 0.002:
            return length
    return len(residues) + 1


@kernel
def expected_ions(residues: np.ndarray, charge: int, acquisition: int, minor: bool) -> np.ndarray:
    """Codes of the ions to expect, the likeliest first. `minor` adds losses and the precursor.

    `residues` (length,) holds their masses.
    """
    last = len(residues) - 1
    electrons, pure_etd = acquisition >= 30, acquisition // 10 == 3
    top_charge = max(1, min(charge - 1, MAX_FRAGMENT_CHARGE))
    codes = np.empty(64 * (min(last, MAX_ORDINAL) + 2), np.uint16)
    # Typed values, since Numba would compile `_add_series` once more for each literal.
    numbers: Any = np.arange(8)
    count, a, b, c, y, z, precursor, immonium = numbers
    zero, one, two = numbers[:3]
    for fragment_charge in range(1, top_charge + 1):
        if electrons:
            count = _add_series(codes, count, z, one, last, fragment_charge, zero)
            count = _add_series(codes, count, c, one, last, fragment_charge, zero)
        if minor or not pure_etd:
            count = _add_series(codes, count, y, one, last, fragment_charge, zero)
        if not pure_etd:
            count = _add_series(codes, count, b, one, last, fragment_charge, zero)
    if not minor:
        return codes[:count]
    for loss in range(len(_LOSS_MASSES) - 1, -1, -1):
        first_b = first_y = one
        if loss >= ions.PHOSPHATE_LOSS:
            first_b = _shortest_holding(residues, loss, loss < 0)
            first_y = _shortest_holding(residues, loss, loss > 0)
        if first_b <= len(residues) and charge <= MAX_FRAGMENT_CHARGE:
            count = _add_series(codes, count, precursor, zero, zero, max(charge, 1), loss)
        if loss and not pure_etd:
            for fragment_charge in range(1, min(top_charge, 2) + 1):
                count = _add_series(codes, count, y, first_y, last, fragment_charge, loss)
                count = _add_series(codes, count, b, first_b, last, fragment_charge, loss)
    if not pure_etd:
        count = _add_series(codes, count, a, two, last, one, zero)
        if charge == 2:
            # A doubly charged precursor keeps both charges only on its longer pieces.
            for loss in range(ions.AMMONIA_LOSS + 1):
                count = _add_series(codes, count, y, max(two, last // 2), last, two, loss)
            count = _add_series(codes, count, b, max(two, last - 2), last, two, zero)
    if acquisition // 10 == 2 or acquisition % 10 == 2:
        count = _add_series(codes, count, immonium, one, last + 1, one, zero)
    return codes[:count]


@kernel
def first_at_or_above(ordered: np.ndarray, value: float) -> int:
    """The position in `ordered` (n,) of the first that is `value` or more, or n."""
    low, span = np.uint64(0), np.uint64(len(ordered))
    # Arithmetic in place of a branch, which could not be predicted.
    while span:
        half = span >> _ONE
        low += (span - half) & -np.uint64(ordered[low + half] < value)
        span = half
    return int(np.int64(low))


@kernel
def _strongest_free_peak(
    mz: np.ndarray, intensity: np.ndarray, codes: np.ndarray, centre: float, width: float
) -> int:
    best, peak = -1, first_at_or_above(mz, centre - width)
    while peak < len(mz) and mz[peak] <= centre + width:
        if codes[peak] == 0 and (best < 0 or intensity[peak] > intensity[best]):
            best = peak
        peak += 1
    return best


@kernel
def _annotate(
    mz: np.ndarray,
    intensity: np.ndarray,
    offsets: np.ndarray,
    residues: np.ndarray,
    termini: np.ndarray,
    residue_offsets: np.ndarray,
    charges: np.ndarray,
    acquisitions: np.ndarray,
    absolute: np.ndarray,
    relative: float,
    minor: bool,
    codes: np.ndarray,
) -> None:
    marks = np.zeros(_CELLS, np.uint16)
    for row in range(len(charges)):
        start, end = offsets[row], offsets[row + 1]
        row_mz, heights, found = mz[start:end], intensity[start:end], codes[start:end]
        # Most ions have no peak near, which the mark of their cell shows without a search.
        mark, per_cell = np.uint16(row + 1), 1 / max(2 * absolute[row], _NARROWEST_CELL)
        for value in row_mz:
            marks[int(value * per_cell) & _CELLS - 1] = mark
        chain = residues[residue_offsets[row] : residue_offsets[row + 1]]
        prefix = prefix_masses(chain, termini[row, N_TERMINUS], termini[row, C_TERMINUS])
        for code in expected_ions(chain, charges[row], acquisitions[row], minor):
            centre = ion_mz(code + 0, prefix)  # widened, as the other callers' codes are
            width = absolute[row] + relative * centre
            low, high = int((centre - width) * per_cell), int((centre + width) * per_cell)
            is_marked = (marks[low & _CELLS - 1] == mark) | (marks[high & _CELLS - 1] == mark)
            if not is_marked and high - low < 2:
                continue
            peak = _strongest_free_peak(row_mz, heights, found, centre, width)
            if peak >= 0:
                found[peak] = code
        if not minor:
            continue
        for peak in range(end - start):
            code = np.int64(found[peak])
            if code == 0 or code >> ISOTOPE_SHIFT >= 2 or code & 7 == ions.IMMONIUM:
                continue
            charge = (code >> CHARGE_SHIFT & 3) + 1
            # Electron transfer also moves a hydrogen onto z ions, which looks like an isotope.
            step = HYDROGEN if code & 7 == ions.Z else ISOTOPE_SPACING
            centre = row_mz[peak] + step / charge
            width = min(absolute[row] + relative * centre, 0.45 / charge)
            heavier = _strongest_free_peak(row_mz, heights, found, centre, width)
            limit = 1 + centre * charge / 1000
            if heavier >= 0 and (code & 7 == ions.Z or heights[heavier] <= limit * heights[peak]):
                found[heavier] = code + (1 << ISOTOPE_SHIFT)


def class_tolerances(acquisitions: np.ndarray) -> np.ndarray:
    """The default fragment tolerance, in Da, for each acquisition code.

    Both are (rows,).
    """
    widths = np.zeros(max(Acquisition) + 1)
    for acquisition in Acquisition:
        widths[acquisition] = acquisition.fragment_tolerance.absolute
    return widths[acquisitions]


def annotate(
    peaks: PeakLists,
    backbones: Backbones,
    charges: np.ndarray,
    acquisitions: np.ndarray,
    tolerance: Tolerance | None = None,
    minor: bool = True,
) -> np.ndarray:
    """An ion code for each peak of each row. Each ion takes the strongest free peak near it.

    Without `minor`, only the class's main backbone series count.

    `charges` and `acquisitions` are (rows,), like `peaks` and `backbones`. The result is like
    `peaks.mz`.
    """
    acquisitions = np.asarray(acquisitions, np.int64)
    absolute = (
        np.full(len(peaks), tolerance.absolute) if tolerance else class_tolerances(acquisitions)
    )
    codes = np.zeros(len(peaks.mz), np.uint16)
    charges = np.asarray(charges, np.int64)

    def annotate_from(first: int) -> None:
        rows, bounds = slice(first, first + _ROWS_A_TASK), slice(first, first + _ROWS_A_TASK + 1)
        _annotate(
            peaks.mz,
            peaks.intensity,
            peaks.offsets[bounds],
            backbones.residues,
            backbones.termini[rows],
            backbones.offsets[bounds],
            charges[rows],
            acquisitions[rows],
            absolute[rows],
            tolerance.relative if tolerance else 0.0,
            minor,
            codes,
        )

    in_threads(annotate_from, range(0, len(peaks), _ROWS_A_TASK))
    return codes


@kernel
def row_sums(values: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """(rows,), each added up in order as 64-bit floats."""
    sums = np.zeros(len(offsets) - 1)
    for row in range(len(sums)):
        total = 0.0
        for i in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            total += values[i]
        sums[row] = total
    return sums


def explained_share(peaks: PeakLists, codes: np.ndarray) -> np.ndarray:
    """For each row, the share of its intensity that is annotated (0 for a row with no peaks).

    `codes` is like `peaks.mz`.
    """
    total = row_sums(peaks.intensity, peaks.offsets)
    explained = row_sums(peaks.intensity * (codes != 0), peaks.offsets)
    return explained / np.where(total > 0, total, 1)


def fragment_ions(
    peptide: Peptide, charge: int, acquisition: Acquisition, minor: bool = False
) -> tuple[np.ndarray, np.ndarray]:
    """The m/z values, ascending, and the codes of one peptide's ions."""
    backbone = Backbones.of([peptide])
    prefix = prefix_masses(backbone.residues, *backbone.termini[0])
    codes = expected_ions(backbone.residues, int(charge), int(acquisition), minor)
    mz = np.array([ion_mz(code, prefix) for code in codes.tolist()])
    order = np.argsort(mz, kind="stable")
    return mz[order], codes[order]
