"""Seeded, simulated HCD spectra. They show speed and logic, never accuracy."""

import zlib
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from speclib.model.masses import PROTON, RESIDUES, WATER
from speclib.model.peptide import Peptide

_INNER = list("GASPVTLNDQEMHFYW")


@dataclass
class Scan:
    """A spectrum, and what a search engine is to have said of it."""

    mz: np.ndarray
    intensity: np.ndarray
    precursor_mz: float
    charge: int
    time: float
    answer: Peptide | None = None
    expect: float = 1.0
    is_decoy: bool = False
    protein: str = ""


def random_peptide(rng: np.random.Generator) -> Peptide:
    inner = rng.integers(len(_INNER), size=rng.integers(7, 18)).tolist()
    return Peptide("".join(_INNER[i] for i in inner) + "KR"[rng.integers(2)])


def shuffled(peptide: Peptide, rng: np.random.Generator) -> Peptide:
    """Another peptide of the same mass: what a wrong match or a decoy looks like."""
    order = [*rng.permutation(len(peptide.sequence) - 1).tolist(), len(peptide.sequence) - 1]
    moved = {old + 1: new + 1 for new, old in enumerate(order)}
    modifications = sorted((moved.get(at, at), each) for at, each in peptide.modifications)
    return Peptide("".join(peptide.sequence[i] for i in order), tuple(modifications))


def usual_charge(peptide: Peptide) -> int:
    return 2 if len(peptide.sequence) < 16 else 3


def elution(peptide: Peptide) -> float:
    """Where in a gradient, from 0 to 1, the peptide comes off."""
    return zlib.crc32(peptide.sequence.encode()) / 2**32


@lru_cache(maxsize=4096)
def ideal_spectrum(peptide: Peptide) -> tuple[np.ndarray, np.ndarray]:
    """b and y ions, with intensities that belong to the sequence."""
    masses = np.array([RESIDUES[letter] for letter in peptide.sequence])
    for position, modification in peptide.modifications:
        masses[min(max(position - 1, 0), len(masses) - 1)] += modification.mass
    b_ions = np.cumsum(masses)[:-1] + PROTON
    y_ions = np.cumsum(masses[::-1])[:-1] + WATER + PROTON
    rng = np.random.default_rng(zlib.crc32(peptide.sequence.encode()))
    heights = np.repeat([1500.0, 5000.0], len(b_ions)) * rng.lognormal(0, 0.8, 2 * len(b_ions))
    return np.concatenate([b_ions, y_ions]), heights


def observe(
    peptide: Peptide,
    rng: np.random.Generator,
    charge: int | None = None,
    time: float | None = None,
    noise_peaks: int = 30,
) -> Scan:
    """One measurement of the peptide, as yet unidentified."""
    mz, intensity = ideal_spectrum(peptide)
    seen = rng.random(len(mz)) < 0.9
    mz = mz[seen] * (1 + rng.normal(0, 3e-6, seen.sum()))
    intensity = intensity[seen] * rng.lognormal(0, 0.25, len(mz))
    mz = np.append(mz, rng.uniform(110, max(peptide.mass, 400), noise_peaks))
    intensity = np.append(intensity, 150 * rng.lognormal(0, 0.6, noise_peaks))
    order, charge = np.argsort(mz), charge or usual_charge(peptide)
    return Scan(
        mz[order].round(4),
        (intensity[order] * rng.lognormal(0, 0.5)).round(1) + 1,
        round(peptide.mz(charge) * (1 + rng.normal(0, 1.5e-6)), 5),
        charge,
        round(300 + 3000 * elution(peptide) + rng.normal(0, 5) if time is None else time, 2),
    )


def identify(scan: Scan, peptide: Peptide, rng: np.random.Generator, protein: str = "") -> Scan:
    """A right answer. Its score overlaps those of wrong ones, as real scores do."""
    scan.answer, scan.protein = peptide, protein
    scan.expect = 10 ** -rng.normal(5, 1.8)
    return scan


def misidentify(scan: Scan, peptide: Peptide, rng: np.random.Generator) -> Scan:
    """A chance answer, as likely a decoy as a target."""
    scan.answer, scan.is_decoy = shuffled(peptide, rng), bool(rng.integers(2))
    scan.protein = "DECOY_sim|chance" if scan.is_decoy else "sim|chance"
    scan.expect = rng.random()
    return scan
