"""Isotope pattern vectors (M, T1, T2) of formulas, and the formulas that peptide fragments have."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from speclib.model.masses import PROTON

# Of C, H, N, O and S. Tests hold them to pyteomics, which is too slow to import here.
ELEMENT_MASSES = np.array([12.0, 1.00782503207, 14.0030740048, 15.99491461956, 31.972071])
ONE_HEAVIER = np.array(
    [0.0107 / 0.9893, 0.000115 / 0.999885, 0.00364 / 0.99636, 0.00038 / 0.99757, 0.0075 / 0.9499]
)
TWO_HEAVIER = np.array([0.0, 0.0, 0.0, 0.00205 / 0.99757, 0.0425 / 0.9499])

# Residue -> (C, H, N, O, S, rough percentage in proteins). Cysteine is carbamidomethylated.
RESIDUES = {
    "K": (6, 12, 2, 1, 0, 1.0), "R": (6, 12, 4, 1, 0, 1.0),  # inside a tryptic peptide
    "A": (3, 5, 1, 1, 0, 8.3), "C[Carbamidomethyl]": (5, 8, 2, 2, 1, 1.4),
    "D": (4, 5, 1, 3, 0, 5.5), "E": (5, 7, 1, 3, 0, 6.7), "F": (9, 9, 1, 1, 0, 3.9),
    "G": (2, 3, 1, 1, 0, 7.1), "H": (6, 7, 3, 1, 0, 2.3), "L": (6, 11, 1, 1, 0, 15.6),
    "M": (5, 9, 1, 1, 1, 1.7), "M[Oxidation]": (5, 9, 1, 2, 1, 0.7), "N": (4, 6, 2, 2, 0, 4.1),
    "P": (5, 7, 1, 1, 0, 4.7), "Q": (5, 8, 2, 2, 0, 3.9), "S": (3, 5, 1, 2, 0, 6.6),
    "T": (4, 7, 1, 2, 0, 5.4), "V": (5, 9, 1, 1, 0, 6.9), "W": (11, 10, 2, 1, 0, 1.1),
    "Y": (9, 9, 1, 2, 0, 2.9),
}  # fmt: skip
RESIDUE_ATOMS = np.array([atoms for *atoms, _ in RESIDUES.values()])
_ABUNDANCE = np.array([percentage for *_, percentage in RESIDUES.values()])
_WATER, _AMMONIA = np.array([0, 2, 0, 1, 0]), np.array([0, 3, 1, 0, 0])
_CARBON_MONOXIDE, _HYDROGEN = np.array([1, 0, 0, 1, 0]), np.array([0, 1, 0, 0, 0])
# (Holds the C-terminus, what it adds to its residues, how many of 20 fragments are of this kind).
_COLLISION = (
    (True, _WATER, 8), (True, 0, 1), (True, _WATER - _AMMONIA, 1),
    (False, 0, 6), (False, -_CARBON_MONOXIDE, 2), (False, -_WATER, 1), (False, -_AMMONIA, 1),
)  # fmt: skip
_ELECTRON_TRANSFER = (
    (True, _WATER - _AMMONIA + _HYDROGEN, 6), (True, _WATER - _AMMONIA + 2 * _HYDROGEN, 2),
    (True, _WATER, 4), (False, _AMMONIA, 6), (False, 0, 2),
)  # fmt: skip
_PEPTIDES, _LENGTH = 20_000, 32
MAX_MASS = 3000.0
BAND = 50.0
MASS = 0  # the column of M in a pattern vector
T1, T2 = range(2)  # the heights of the next two isotope peaks, over the first
LEAST, MEAN, GREATEST = range(3)


def pattern_vectors(formulas: np.ndarray) -> np.ndarray:
    """(n, 3) of M, T1, T2 for (n, 5) counts of C, H, N, O, S. M includes one proton."""
    first = (formulas * ONE_HEAVIER).sum(axis=-1)
    second = (formulas * (TWO_HEAVIER - ONE_HEAVIER**2 / 2)).sum(axis=-1) + first**2 / 2
    return np.stack([(formulas * ELEMENT_MASSES).sum(axis=-1) + PROTON, first, second], axis=-1)


@dataclass(frozen=True, slots=True, eq=False)
class FragmentFormulas:
    vectors: np.ndarray  # (M, T1, T2) of each distinct formula, by mass
    counts: np.ndarray  # how many fragments had it
    ranges: np.ndarray  # [BAND of mass, T1 or T2, LEAST or MEAN or GREATEST]


@cache
def fragment_formulas(electron_transfer: bool) -> FragmentFormulas:
    """The fragments of random tryptic peptides, which stand in for the paper's protein database."""
    # NumPy promises that this generator's stream never changes.
    draws = np.random.RandomState(2009).random_sample((_PEPTIDES, _LENGTH))
    chains = np.searchsorted(np.cumsum(_ABUNDANCE) / _ABUNDANCE.sum(), draws)
    usual = _ELECTRON_TRANSFER if electron_transfer else _COLLISION
    kinds = [(end, addition) for end, addition, share in usual for _ in range(share)]
    # A formula packed into one integer adds like a formula, and sorts quickly.
    places = 1024 ** np.arange(5, dtype=np.int64)
    packed = RESIDUE_ATOMS.astype(np.int64) @ places
    fragments = []
    for number, (tryptic_end, addition) in enumerate(kinds):
        some = chains[number :: len(kinds)].copy()
        if tryptic_end:
            some[:, 0] = np.arange(len(some)) % 2
        fragments.append(packed[some].cumsum(axis=1) + (addition * places).sum())
    distinct, counts = np.unique(np.concatenate(fragments), return_counts=True)
    vectors = pattern_vectors(distinct[:, None] // places % 1024)
    order = np.argsort(vectors[:, MASS], kind="stable")
    order = order[vectors[order, MASS] < MAX_MASS]
    vectors, counts = vectors[order], counts[order].astype(np.float64)
    starts = np.searchsorted(vectors[:, MASS], np.arange(0, MAX_MASS, BAND))
    ratios = vectors[:, MASS + 1 :]
    mean = (
        np.add.reduceat(ratios * counts[:, None], starts) / np.add.reduceat(counts, starts)[:, None]
    )
    least, greatest = np.minimum.reduceat(ratios, starts), np.maximum.reduceat(ratios, starts)
    return FragmentFormulas(vectors, counts, np.stack([least, mean, greatest], axis=-1))
