import numpy as np
import pytest

from speclib import Peptide
from speclib.formats.libraries.peak_digits import written_lines
from speclib.formats.libraries.peak_text import peak_lines, short_intensities
from speclib.model.entry import LibrarySpectrum

EDGES = [1e-4, 1.00001e-4, 0.1, 1, 10, 12345.53125, 99999.996, 1e8, 999999940]


def as_python_writes(mz, intensity, labels):
    peaks = zip(mz, short_intensities(intensity), labels, strict=True)
    return "".join(f'{x:.5f}\t{y:.9g}\t"{label}"\n' for x, y, label in peaks)


@pytest.mark.parametrize("decimals", [0, 5, 12])
def test_compiled_lines_are_pythons_own(decimals):
    rng = np.random.default_rng(decimals)
    intensity = np.append(10 ** rng.uniform(-3.9, 8.9, 1000), EDGES[1:]).astype(np.float32)
    mz = np.sort(rng.uniform(1, 40_000, len(intensity)).round(decimals))
    labels = rng.choice(["?", "y7-18^2", "IC[Café]"], len(mz)).tolist()
    endings = [f'\t"{label}"\n' for label in labels]
    heights = np.array(short_intensities(intensity))
    assert written_lines(mz, heights, "\t", endings) == as_python_writes(mz, intensity, labels)


@pytest.mark.parametrize("mz", [0.000005, 100.000005, 100.000015, 2.5e7])
@pytest.mark.parametrize("height", [*EDGES, 9.9999e-5, 1e9, 3e38, 1e-30])
def test_unusual_numbers_are_written_as_python_writes_them(mz, height):
    intensity = np.array([height], np.float32)
    for each in (np.array([mz]), np.array([500.25])):
        spectrum = LibrarySpectrum(Peptide("PEPTIDEK"), 2, 500.0, each, intensity)
        assert peak_lines(spectrum, ["b2"], '"') == as_python_writes(each, intensity, ["b2"])
