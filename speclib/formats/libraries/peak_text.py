"""Peaks and their annotations as the text formats write them."""

from functools import cache

import numpy as np

from speclib.model import ions
from speclib.model.entry import LibrarySpectrum
from speclib.model.ions import Ion


def peak_lines(spectrum: LibrarySpectrum, labels: list[str] | None = None, quote: str = "") -> str:
    """A line for each peak: m/z, intensity and, if given, its label."""
    from speclib.formats.libraries.peak_digits import written_lines  # it loads Numba

    between, endings = " ", ["\n"] * len(spectrum.mz)
    if labels is not None:
        ending_of = {label: f"\t{quote}{label}{quote}\n" for label in set(labels)}
        between, endings = "\t", list(map(ending_of.__getitem__, labels))
    heights = _short(spectrum.intensity)
    if (text := written_lines(spectrum.mz, heights, between, endings)) is not None:
        return text
    peaks = zip(spectrum.mz.tolist(), heights.tolist(), endings, strict=True)
    return "".join([f"{mz:.5f}{between}{height:.9g}{ending}" for mz, height, ending in peaks])


def short_intensities(intensity: np.ndarray) -> list[float]:
    """Values that `%.9g` prints as 0.1, not 0.100000001, and that read back as the same float32.

    `intensity` has shape (peaks,).
    """
    return _short(intensity).tolist()


def _short(intensity: np.ndarray) -> np.ndarray:
    exact = intensity.astype(np.float64)
    scale = 10.0 ** (6 - np.floor(np.log10(exact)))
    rounded = np.rint(exact * scale) / scale
    return np.where(rounded.astype(np.float32) == intensity, rounded, exact)


def mzpaf_labels(spectrum: LibrarySpectrum) -> list[str]:
    """Such as `y7-H2O^2` and `IC[Carbamidomethyl]`."""
    codes = _codes(spectrum)
    labels = {code: _mzpaf(code) or _immonium(code, spectrum) for code in set(codes)}
    return list(map(labels.__getitem__, codes))


def nist_labels(spectrum: LibrarySpectrum, isotope_last: bool = False) -> list[str]:
    """Such as `y7-18^2` and `y9i^2`, as NIST writes them. SpectraST writes `y9^2i`."""
    sequence, codes = spectrum.peptide.sequence, _codes(spectrum)
    labels = {
        code: _nist(code, isotope_last) or f"I{sequence[Ion.unpack(code).ordinal - 1]}A"
        for code in set(codes)
    }
    return list(map(labels.__getitem__, codes))


def _codes(spectrum: LibrarySpectrum) -> list[int]:
    return [0] * len(spectrum.mz) if spectrum.ions is None else spectrum.ions.tolist()


@cache
def _mzpaf(code: int) -> str:
    ion = Ion.unpack(code)
    return "" if ion.series == ions.IMMONIUM else ion.label("")


def _immonium(code: int, spectrum: LibrarySpectrum) -> str:
    ion, peptide = Ion.unpack(code), spectrum.peptide
    carried = [each for position, each in peptide.modifications if position == ion.ordinal]
    label = ion.label(peptide.sequence)
    if not carried:
        return label
    # mzPAF allows one bracket here, and its parsers only plain names in it.
    if len(carried) == 1 and carried[0].name.isalnum():
        return f"{label}[{carried[0].name}]"
    return f"{label}[{sum(each.mass for each in carried):+.4f}]"


@cache
def _nist(code: int, isotope_last: bool) -> str:
    ion = Ion.unpack(code)
    if ion.series in (ions.UNEXPLAINED, ions.IMMONIUM):
        return "?" if ion.series == ions.UNEXPLAINED else ""
    text = ions.SERIES_NAMES[ion.series] + str(ion.ordinal or "")
    if ion.loss:
        text += f"-{ions.LOSS_MASSES[ion.loss]:.0f}"
    charge, isotope = f"^{ion.charge}" if ion.charge > 1 else "", "i" if ion.isotope else ""
    return text + (charge + isotope if isotope_last else isotope + charge)
