"""Peaks and their annotations as the text formats write them."""

from functools import cache

import numpy as np

from speclib.model import ions
from speclib.model.entry import LibrarySpectrum
from speclib.model.ions import Ion


def peak_lines(spectrum: LibrarySpectrum, labels: list[str] | None = None, quote: str = "") -> str:
    """A line for each peak: m/z, intensity and, if given, its label."""
    columns = [spectrum.mz.tolist(), short_intensities(spectrum.intensity)]
    line = "%.5f %.9g\n"
    if labels is not None:
        columns.append(labels)
        line = f"%.5f\t%.9g\t{quote}%s{quote}\n"
    return "".join([line % peak for peak in zip(*columns, strict=True)])


def short_intensities(intensity: np.ndarray) -> list[float]:
    """Values that `%.9g` prints as 0.1, not 0.100000001, and that read back as the same float32.

    `intensity` has shape (peaks,).
    """
    exact = intensity.astype(np.float64)
    scale = 10.0 ** (6 - np.floor(np.log10(exact)))
    rounded = np.rint(exact * scale) / scale
    return np.where(rounded.astype(np.float32) == intensity, rounded, exact).tolist()


def mzpaf_labels(spectrum: LibrarySpectrum) -> list[str]:
    """Such as `y7-H2O^2` and `IC[Carbamidomethyl]`."""
    return [_mzpaf(code) or _immonium(code, spectrum) for code in _codes(spectrum)]


def nist_labels(spectrum: LibrarySpectrum, isotope_last: bool = False) -> list[str]:
    """Such as `y7-18^2` and `y9i^2`, as NIST writes them. SpectraST writes `y9^2i`."""
    sequence = spectrum.peptide.sequence
    return [
        _nist(code, isotope_last) or f"I{sequence[Ion.unpack(code).ordinal - 1]}A"
        for code in _codes(spectrum)
    ]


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
