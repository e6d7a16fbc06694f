import numpy as np
import pytest
from pyteomics import mass

from speclib import Peptide
from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share, fragment_ions
from speclib.model.acquisition import Acquisition
from speclib.model.ions import Ion
from speclib.model.spectrum import PeakLists

SEQUENCE = "LVNELTEFAK"


def by_label(peptide, charge, acquisition, minor=False):
    mz, codes = fragment_ions(peptide, charge, acquisition, minor)
    return {Ion.unpack(code).label(peptide.sequence): x for x, code in zip(mz, codes, strict=True)}


@pytest.mark.parametrize(
    ("acquisition", "label", "piece", "ion_type", "charge"),
    [
        (Acquisition.HCD_HIGH, "b3", "LVN", "b", 1),
        (Acquisition.HCD_HIGH, "y4^2", "EFAK", "y", 2),
        (Acquisition.HCD_HIGH, "a2", "LV", "a", 1),
        (Acquisition.CID_LOW, "y5-H2O", "TEFAK", "y-H2O", 1),
        (Acquisition.CID_LOW, "b4-NH3", "LVNE", "b-NH3", 1),
        (Acquisition.CID_LOW, "p^3", SEQUENCE, "M", 3),
        (Acquisition.ETD_LOW, "c5", "LVNEL", "c", 1),
        (Acquisition.ETD_LOW, "z3", "FAK", "z-dot", 1),
    ],
)
def test_ions_are_where_pyteomics_puts_them(acquisition, label, piece, ion_type, charge):
    expected = mass.fast_mass(piece, ion_type=ion_type, charge=charge)
    found = by_label(Peptide(SEQUENCE), 3, acquisition, minor=True)
    assert found[label] == pytest.approx(expected, abs=1e-5)


def test_modifications_move_only_the_ions_that_hold_them():
    plain = by_label(Peptide("AMSTK"), 2, Acquisition.HCD_HIGH)
    modified = by_label(Peptide.parse("[Acetyl]-AMS[Phospho]TK"), 2, Acquisition.HCD_HIGH, True)
    shifts = {label: modified[label] - plain[label] for label in ("b2", "b3", "y2", "y3")}
    expected = {"b2": 42.01057, "b3": 121.97690, "y2": 0, "y3": 79.96633}
    assert shifts == pytest.approx(expected, abs=1e-4)
    assert "y3-H3PO4" in modified
    assert "y2-H3PO4" not in modified


def test_an_ion_takes_its_strongest_peak_and_then_its_isotope():
    y4 = mass.fast_mass("EFAK", ion_type="y", charge=1)
    peaks = PeakLists.of([([y4 - 0.01, y4, y4 + 1.0034, 777.7], [1, 6, 2, 1])])
    codes = annotate(peaks, Backbones.of([Peptide(SEQUENCE)]), np.array([2]), np.array([22]))
    assert [Ion.unpack(code).label(SEQUENCE) for code in codes] == ["?", "y4", "y4+i", "?"]
    assert explained_share(peaks, codes) == pytest.approx([0.8])


def test_very_long_and_very_short_peptides_are_safe():
    for sequence in ("K", "ASTM" * 100):
        mz, _ = fragment_ions(Peptide(sequence), 9, Acquisition.ETHCD_HIGH, minor=True)
        assert len(mz) > 0
        assert (mz > 0).all()
