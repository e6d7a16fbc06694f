"""Learn the curves of the likelihood-ratio score from spectra of known peptides."""

from typing import Any, NamedTuple

import numpy as np

from speclib.algorithms.likelihood.score import (
    ION_CHARGE,
    KNOTS,
    POSITIONS,
    LikelihoodModel,
    ion_table,
    ladder,
    position_of,
)
from speclib.algorithms.likelihood.significance import significance
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.peaks.strongest import strongest_near
from speclib.compiled import kernel
from speclib.model.acquisition import Acquisition
from speclib.model.masses import CLUSTER_SPACING
from speclib.model.spectrum import PeakLists, ragged_offsets, ragged_take
from speclib.model.tolerance import Tolerance

MIN_SPECTRA, MAX_SPECTRA = 10, 1000
# A position with fewer ions takes its ion type's pooled curve; with fewer matches, its intervals.
MIN_IONS, MIN_MATCHES = 50, 20
# The paper does not say how it draws random m/z. These lie near each ion and on its grid of whole
# masses, where chance matches really are, and avoid the usual losses and the residue masses.
_SHIFTS = np.array([-51, -39, -31, -23, -9, 9, 23, 31, 39, 51]) * CLUSTER_SPACING


class IonMatches(NamedTuple):
    """For each ion of the training peptides. Infinite where no peak matches."""

    curve: np.ndarray  # ion type x len(POSITIONS) + position
    significance: np.ndarray  # of the peak that it matches
    by_chance: np.ndarray  # (ions, 10): the same at random m/z
    weakest: float  # the mean of the largest tenth of all peaks' significances


@kernel
def _list_ions(
    residues: np.ndarray,
    termini: np.ndarray,
    offsets: np.ndarray,
    charges: np.ndarray,
    ion_types: np.ndarray,
    targets: np.ndarray,
    curves: np.ndarray,
    ion_offsets: np.ndarray,
) -> None:
    count = 0
    for row in range(len(charges)):
        chain = residues[offsets[row] : offsets[row + 1]]
        bonds = len(chain) - 1
        for kind in range(len(ion_types)):
            if ion_types[kind, ION_CHARGE] <= max(charges[row], 1):
                ladder(chain, termini[row], ion_types[kind], targets[count:])
                for bond in range(bonds):
                    curves[count] = kind * len(POSITIONS) + position_of(bond, bonds)
                    count += 1
        ion_offsets[row + 1] = count


@kernel
def _significances_at(
    mz: np.ndarray,
    intensity: np.ndarray,
    significances: np.ndarray,
    offsets: np.ndarray,
    targets: np.ndarray,
    ion_offsets: np.ndarray,
    absolute: float,
    relative: float,
    found: np.ndarray,
) -> None:
    for row in range(len(offsets) - 1):
        start, end = offsets[row], offsets[row + 1]
        cursor: Any = np.int64(0)
        row_mz, heights = mz[start:end], intensity[start:end]
        for draw in range(targets.shape[1]):
            for ion in range(ion_offsets[row], ion_offsets[row + 1]):
                target = targets[ion, draw]
                width = absolute + relative * target
                peak, cursor = strongest_near(row_mz, heights, target, width, cursor)
                found[ion, draw] = significances[start + peak] if peak >= 0 else np.inf


def match_ions(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    backbones: Backbones,
    charges: np.ndarray,
    acquisition: Acquisition,
    tolerance: Tolerance,
) -> IonMatches:
    """What the ions of row i's peptide, and ten chance m/z values for each, find in spectrum i.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    charges, ion_types = np.array(charges, np.int64), ion_table(acquisition)
    room = len(ion_types) * len(backbones.residues)
    mz, curves = np.empty(room), np.empty(room, np.int64)
    ion_offsets = np.zeros(len(charges) + 1, np.int64)
    chains = (backbones.residues, backbones.termini, backbones.offsets)
    _list_ions(*chains, charges, ion_types, mz, curves, ion_offsets)
    mz, curves = mz[: ion_offsets[-1]], curves[: ion_offsets[-1]]
    fragment_charge = ion_types[curves // len(POSITIONS), ION_CHARGE]
    targets = mz[:, None] + np.append(0.0, _SHIFTS) / fragment_charge[:, None]

    significances = significance(peaks, precursor_mz, charges, acquisition)
    kept = np.isfinite(significances)
    significances, offsets = significances[kept], ragged_offsets(kept)[peaks.offsets]
    found = np.empty(targets.shape)
    spectra = (peaks.mz[kept], peaks.intensity[kept], significances, offsets)
    _significances_at(*spectra, targets, ion_offsets, tolerance.absolute, tolerance.relative, found)
    weakest = (
        np.sort(significances)[len(significances) * 9 // 10 :].mean() if len(significances) else 0.0
    )
    unshifted, shifted = found[:, 0], found[:, 1:]
    return IonMatches(curves, unshifted, shifted, float(weakest))


def fit_curve(
    significances: np.ndarray,
    by_chance: np.ndarray,
    weakest: float,
    shape: np.ndarray | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """Knots and values of one curve. The matches in `shape` stand in for too few of its own.

    `significances` is (ions,), `by_chance` (ions, draws) and `shape` (n,); both results are
    (KNOTS,). The matches are cut into quarters. Each knot lies at a quarter's mean, with the value
    ln(share of ions in it / share of random m/z in it).
    """
    matched = np.sort(significances[np.isfinite(significances)])
    chance = np.sort(by_chance[np.isfinite(by_chance)])
    shape = matched if shape is None else np.sort(shape[np.isfinite(shape)])
    knots, values = np.zeros(KNOTS), np.zeros(KNOTS)
    if not (len(shape) and len(significances)):
        return knots, values
    # Equal values stay together, so an interval can be larger than a quarter, or empty.
    edges = np.append(shape[(np.arange(1, 4) * len(shape) + 3) // 4 - 1], np.inf)
    ends = np.searchsorted(shape, edges, "right")
    chance_counts = np.diff(np.searchsorted(chance, edges, "right"), prepend=0)
    for k, members in enumerate(np.split(shape, ends[:-1])):
        if len(members):
            true_share = _share(len(matched), len(significances)) * len(members) / len(shape)
            knots[k:] = members.mean()
            values[k:] = np.log(true_share / _share(chance_counts[k], by_chance.size))
    missed = _share(len(significances) - len(matched), len(significances))
    knots[-1] = max(weakest, knots[-2] + 0.01)
    values[-1] = np.log(missed / _share(by_chance.size - len(chance), by_chance.size))
    return knots, values


def _share(count: int, total: int) -> float:
    """What was never seen counts as half a sighting, which keeps every logarithm finite."""
    return max(count, 0.5) / total


def train(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    backbones: Backbones,
    charges: np.ndarray,
    acquisition: Acquisition,
    tolerance: Tolerance | None = None,
    limit: int = MAX_SPECTRA,
) -> LikelihoodModel | None:
    """A model from rows of one class and their true peptides; None if they are too few.

    Of more than `limit` rows, an evenly spaced sample is used.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    if len(peaks) < MIN_SPECTRA:
        return None
    count = min(len(peaks), limit)
    rows = np.arange(count) * len(peaks) // count
    places, offsets = ragged_take(backbones.offsets, rows)
    sample = Backbones(
        backbones.residues[places], backbones.letters[places], backbones.termini[rows], offsets
    )
    tolerance = tolerance or acquisition.fragment_tolerance
    precursor_mz, charges = np.asarray(precursor_mz)[rows], np.asarray(charges)[rows]
    found = match_ions(peaks.take(rows), precursor_mz, sample, charges, acquisition, tolerance)
    shape = (len(ion_table(acquisition)), len(POSITIONS), KNOTS)
    knots, values, pooled = np.zeros(shape), np.zeros(shape), 0
    for kind in range(shape[0]):
        of_kind = np.flatnonzero(found.curve // len(POSITIONS) == kind)
        significances, by_chance = found.significance[of_kind], found.by_chance[of_kind]
        if np.isfinite(significances).sum() < MIN_MATCHES:
            pooled += len(POSITIONS)
            continue  # an ion type that is hardly ever seen says nothing
        for position in range(len(POSITIONS)):
            here = found.curve[of_kind] % len(POSITIONS) == position
            thin = here.sum() < MIN_IONS or np.isfinite(significances[here]).sum() < MIN_MATCHES
            if here.sum() < MIN_IONS:
                here[:] = True
            knots[kind, position], values[kind, position] = fit_curve(
                significances[here], by_chance[here], found.weakest, significances if thin else None
            )
            pooled += int(thin)
    # Rounded, so that the last bit of a logarithm cannot differ between machines.
    return LikelihoodModel(acquisition, tolerance, knots.round(6), values.round(6), count, pooled)
