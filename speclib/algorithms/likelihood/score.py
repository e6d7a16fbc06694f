"""The likelihood-ratio score of a peptide against a spectrum (Liu, Shan, Xin and Ma 2010).

Each ion adds f(s) = ln(P(s | true ion) / P(s | random m/z)), where s is the significance of the
peak that it matches. There is one curve f for each ion type and position.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from speclib.algorithms.likelihood.significance import (
    copy_fragments,
    estimated_length,
    peak_significance,
    reference_intensity,
)
from speclib.algorithms.peaks.fragments import C_TERMINUS, N_TERMINUS, Backbones
from speclib.algorithms.peaks.strongest import strongest_near
from speclib.compiled import in_threads, kernel
from speclib.model import ions
from speclib.model.acquisition import Acquisition, Fragmentation
from speclib.model.masses import AMMONIA, PROTON, WATER
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

POSITIONS = ("first", "second", "middle", "second last", "last")  # of the bond, from the N-terminus
KNOTS = 5
_PAIRS_PER_TASK = 4096

_A, _B, _C, _Y, _Z = (ions.SERIES_MASSES[s] for s in (ions.A, ions.B, ions.C, ions.Y, ions.Z))
HOLDS_C_TERMINUS, ADDED_MASS, ION_CHARGE = range(3)  # the columns of an ion type
# Name -> (holds the C-terminus, mass added to its residues, charge).
ION_TYPES = {
    "z+1": (True, _Z, 1),
    "z+1^2": (True, _Z, 2),
    "c": (False, _C, 1),
    "c-H2O": (False, _C - WATER, 1),
    "y": (True, _Y, 1),
    "y^2": (True, _Y, 2),
    "y-H2O": (True, _Y - WATER, 1),
    "y-NH3": (True, _Y - AMMONIA, 1),
    "b": (False, _B, 1),
    "b^2": (False, _B, 2),
    "b-H2O": (False, _B - WATER, 1),
    "b-NH3": (False, _B - AMMONIA, 1),
    "a": (False, _A, 1),
}
# ETD has the paper's eight. The others have the eight that are usual for them.
SCORED_IONS = {
    Fragmentation.ETD: ("z+1", "c", "y", "b", "a", "y-H2O", "c-H2O", "z+1^2"),
    Fragmentation.EThcD: ("z+1", "c", "y", "b", "a", "y-H2O", "y^2", "z+1^2"),
    Fragmentation.CID: ("y", "b", "y^2", "b^2", "y-H2O", "b-H2O", "y-NH3", "b-NH3"),
    Fragmentation.HCD: ("y", "b", "y^2", "a", "y-H2O", "b-H2O", "y-NH3", "b-NH3"),
}


def ion_table(acquisition: Acquisition) -> np.ndarray:
    """(ion types, 3): the class's scored ones, as in ION_TYPES."""
    return np.array([ION_TYPES[name] for name in SCORED_IONS[acquisition.fragmentation]], float)


@kernel
def position_of(bond: int, bonds: int) -> int:
    """Which of POSITIONS a bond has, counting bonds from 0."""
    return bond if bond < 2 else max(2, 5 - (bonds - bond))


@kernel
def ladder(
    residues: np.ndarray, termini: np.ndarray, ion_type: np.ndarray, targets: np.ndarray
) -> None:
    """Write the m/z of one ion type at each bond, from the N-terminus on.

    `residues` is (length,), `termini` (2,), `ion_type` a row of `ion_table`, and `targets` (length
    - 1 or more,).
    """
    bonds = len(residues) - 1
    from_c_terminus = ion_type[HOLDS_C_TERMINUS] > 0
    mass = ion_type[ADDED_MASS] + termini[C_TERMINUS if from_c_terminus else N_TERMINUS]
    for step in range(bonds):
        mass += residues[bonds - step if from_c_terminus else step]
        targets[bonds - 1 - step if from_c_terminus else step] = (
            mass / ion_type[ION_CHARGE] + PROTON
        )


@kernel
def _score_pairs(
    spectra: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    peptides: tuple[np.ndarray, np.ndarray, np.ndarray],
    pairs: tuple[np.ndarray, np.ndarray, np.ndarray],
    model: tuple[np.ndarray, np.ndarray, np.ndarray, int, float, float],
    scratch: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    scores: np.ndarray,
    matched: np.ndarray,
) -> None:
    all_mz, all_intensity, offsets, precursor_mz = spectra
    all_residues, termini, residue_offsets = peptides
    rows, peptide_rows, charges = pairs
    ion_types, knots, values, acquisition, absolute, relative = model
    kept_mz, kept_intensity, significances, targets = scratch
    count, reference, length = 0, 0.0, 0.0
    for pair in range(len(rows)):
        row, charge, peptide = rows[pair], charges[pair], peptide_rows[pair]
        if pair == 0 or row != rows[pair - 1] or charge != charges[pair - 1]:
            start, end = offsets[row], offsets[row + 1]
            count = copy_fragments(
                all_mz[start:end],
                all_intensity[start:end],
                precursor_mz[row],
                charge,
                acquisition,
                kept_mz,
                kept_intensity,
            )
            reference = reference_intensity(kept_intensity[:count])
            length = estimated_length(precursor_mz[row], charge)
            for peak in range(count):
                significances[peak] = -1.0
        mz, intensity = kept_mz[:count], kept_intensity[:count]
        residues = all_residues[residue_offsets[peptide] : residue_offsets[peptide + 1]]
        bonds, total, hits = len(residues) - 1, 0.0, 0
        cursor: Any = np.int64(0)  # a literal would make Numba compile its callee twice
        for kind in range(len(ion_types)):
            if ion_types[kind, ION_CHARGE] > max(charge, 1):
                continue
            ladder(residues, termini[peptide], ion_types[kind], targets)
            for bond in range(bonds):
                width = absolute + relative * targets[bond]
                peak, cursor = strongest_near(mz, intensity, targets[bond], width, cursor)
                position = position_of(bond, bonds)
                if peak < 0:
                    total += values[kind, position, KNOTS - 1]
                    continue
                hits += 1
                if significances[peak] < 0:
                    significances[peak] = peak_significance(mz, intensity, peak, reference, length)
                total += values[kind, position, 0]
                for k in range(1, KNOTS):
                    low, high = knots[kind, position, k - 1], knots[kind, position, k]
                    if significances[peak] > low:
                        rise = values[kind, position, k] - values[kind, position, k - 1]
                        total += rise * min(1.0, (significances[peak] - low) / (high - low))
        scores[pair], matched[pair] = total, hits


class LikelihoodScores(NamedTuple):
    score: np.ndarray  # natural log of the likelihood ratio
    matched: np.ndarray  # ions of the scored types that match a peak


@dataclass(frozen=True, slots=True, eq=False)
class LikelihoodModel:
    """Curves for one acquisition class. It holds nothing of any peptide's identity."""

    acquisition: Acquisition
    tolerance: Tolerance
    knots: np.ndarray  # (ion type, position, KNOTS): significances, ascending
    values: np.ndarray  # f at those significances; the last is also f of "no match"
    spectra: int  # how many it was trained on
    pooled_curves: int  # how many had too few matches to stand alone

    def score(
        self,
        peaks: PeakLists,
        precursor_mz: np.ndarray,
        backbones: Backbones,
        charges: np.ndarray,
        rows: np.ndarray | None = None,
        peptide_rows: np.ndarray | None = None,
        threads: int | None = None,
    ) -> LikelihoodScores:
        """Pair i is spectrum `rows[i]` against peptide `peptide_rows[i]` at `charges[i]`.

        Both default to 0, 1, 2, ... Pairs of one spectrum are fastest side by side.

        `precursor_mz` is (spectra,); the other arrays and the scores are (pairs,).
        """
        charges = np.array(charges, np.int64)
        rows = _row_numbers(rows, len(charges), min(len(peaks), len(precursor_mz)))
        peptide_rows = _row_numbers(peptide_rows, len(charges), len(backbones))
        result = LikelihoodScores(np.empty(len(charges)), np.empty(len(charges), np.int64))
        spectra = (peaks.mz, peaks.intensity, peaks.offsets, np.array(precursor_mz, np.float64))
        peptides = (backbones.residues, backbones.termini, backbones.offsets)
        curves = (ion_table(self.acquisition), self.knots, self.values)
        model = (*curves, int(self.acquisition), self.tolerance.absolute, self.tolerance.relative)
        room, longest = peaks.counts.max(initial=0), np.diff(backbones.offsets).max(initial=0)

        def work(start: int) -> None:
            part = slice(start, start + _PAIRS_PER_TASK)
            pairs = (rows[part], peptide_rows[part], charges[part])
            scratch = np.empty(room), np.empty(room, np.float32), np.empty(room), np.empty(longest)
            scores, matched = result.score[part], result.matched[part]
            _score_pairs(spectra, peptides, pairs, model, scratch, scores, matched)

        in_threads(work, range(0, len(charges), _PAIRS_PER_TASK), threads)
        return result

    def to_record(self) -> dict[str, Any]:
        return {
            "class": self.acquisition.label,
            "tolerance": [self.tolerance.value, self.tolerance.unit],
            "knots": self.knots.tolist(),
            "values": self.values.tolist(),
            "spectra": self.spectra,
            "pooled_curves": self.pooled_curves,
        }

    @classmethod
    def from_record(cls, stored: dict[str, Any]) -> "LikelihoodModel":
        """Raises ValueError, KeyError or TypeError if `stored` is not such a model."""
        acquisition = Acquisition.parse(str(stored["class"]))
        shape = (len(SCORED_IONS[acquisition.fragmentation]), len(POSITIONS), KNOTS)
        return cls(
            acquisition,
            Tolerance(*stored["tolerance"]),
            np.array(stored["knots"], np.float64).reshape(shape),
            np.array(stored["values"], np.float64).reshape(shape),
            int(stored["spectra"]),
            int(stored["pooled_curves"]),
        )


def _row_numbers(given: np.ndarray | None, count: int, limit: int) -> np.ndarray:
    """Checked here, since compiled code would read out of bounds."""
    rows = np.arange(count, dtype=np.int64) if given is None else np.array(given, np.int64)
    if len(rows) != count or (count and not 0 <= rows.min() <= rows.max() < limit):
        raise IndexError(f"Each of the {count} pairs needs a row number below {limit}.")
    return rows
