"""Simulated spectra with isotope peaks or c and z ions, whose masses come from pyteomics."""

import zlib
from functools import cache

import numpy as np
from pyteomics import mass

from speclib.model.spectrum import PeakLists
from speclib.sample_data.simulate import Scan

ELECTRON = 0.000548580


def abundances(composition, count=3):
    """The first isotope peaks relative to the monoisotopic one, by expanding the polynomial."""
    pattern = np.array([1.0])
    for element, atoms in composition.items():
        natural = {n: share for n, (_, share) in mass.nist_mass[element].items() if n and share}
        one = [natural.get(min(natural) + extra, 0) for extra in range(count)]
        for _ in range(atoms):
            pattern = np.convolve(pattern, one)[:count]
    return pattern / pattern[0]


@cache
def series(sequence, ion_type, charge=1):
    """The m/z at each bond, from the N-terminus on. `z-dot` is the radical z+1 ion."""
    return np.array(
        [mass.fast_mass(piece, ion_type, charge) for piece in pieces(sequence, ion_type)]
    )


def pieces(sequence, ion_type):
    return [sequence[i:] if ion_type[0] in "yz" else sequence[:i] for i in range(1, len(sequence))]


def heights(sequence, count):
    return 3000 * np.random.default_rng(zlib.crc32(sequence.encode())).lognormal(0, 0.5, count)


def _scan(peptide, charge, mz, intensity, rng, noise):
    mz = np.append(mz, rng.uniform(150, peptide.mass, noise))
    intensity = np.append(intensity, rng.uniform(10, 40, noise))
    order = np.argsort(mz)
    return Scan(mz[order], intensity[order], peptide.mz(charge), charge, 600.0, peptide)


@cache
def _isotope_peaks(sequence):
    mz, shares = [], []
    for ion_type in "by":
        for piece, lightest in zip(
            pieces(sequence, ion_type), series(sequence, ion_type), strict=True
        ):
            mz.append(lightest + np.array([0, 1.003, 2.0056]))
            shares.append(abundances(mass.Composition(sequence=piece, ion_type=ion_type)))
    return np.ravel(mz), np.ravel(heights(sequence, len(mz))[:, None] * shares)


def with_isotopes(peptide, rng, ppm=0.0, noise=100):
    """b and y ions with two isotopes each, off by `ppm`, among weak noise."""
    mz, intensity = _isotope_peaks(peptide.sequence)
    mz = mz * (1 + ppm * 1e-6) + rng.normal(0, 0.001, len(mz))
    scan = _scan(peptide, 2, mz, intensity, rng, noise)
    scan.expect = 1e-8
    return scan


def electron_transfer(peptide, rng, supplemental=False, scatter=0.08):
    """A triply charged precursor's c and z ions, under its much stronger charge-reduced forms."""
    kinds = ["c", "z-dot", *["b", "y"] * supplemental]
    mz = np.concatenate([series(peptide.sequence, kind) for kind in kinds])
    intensity = heights(peptide.sequence, len(mz)) * rng.lognormal(0, 0.2, len(mz))
    seen = rng.random(len(mz)) < 0.85
    ion = 3 * peptide.mz(3)
    reduced = [ion / 3, (ion + ELECTRON) / 2, (ion - 17.027) / 2, ion + 2 * ELECTRON, ion - 45.02]
    mz = np.append(mz[seen], reduced)
    intensity = np.append(intensity[seen], [2e5, 3e5, 4e4, 1e5, 3e4])
    return _scan(peptide, 3, mz + rng.normal(0, scatter, len(mz)), intensity, rng, 40)


def arrays(scans):
    """The peaks, precursors and charges, as the algorithms take them."""
    peaks = PeakLists.of((scan.mz, scan.intensity) for scan in scans)
    return peaks, np.array([s.precursor_mz for s in scans]), np.array([s.charge for s in scans])
