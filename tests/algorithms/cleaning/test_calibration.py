import numpy as np
import pytest
from builders import peptides
from fragment_spectra import arrays, electron_transfer, with_isotopes
from pyteomics import mass

from speclib.algorithms.cleaning.calibration import (
    MassErrors,
    Verdict,
    corrected,
    errors_from_fragments,
    fit_slope,
)
from speclib.algorithms.cleaning.formulas import fragment_formulas
from speclib.algorithms.cleaning.isotope_calibration import errors_from_isotopes, nearest_formula
from speclib.algorithms.cleaning.isotopes import find_isotope_clusters
from speclib.algorithms.peaks.fragments import Backbones
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import PeakLists

HIGH = Acquisition.CID_HIGH
IONS = peptides(20)
SHIFTS = np.linspace(-200, 200, 20)


def shifted(shifts=SHIFTS):
    rng = np.random.default_rng(0)
    return arrays(
        [with_isotopes(*each, rng=rng, ppm=ppm) for *each, ppm in zip(IONS, shifts, strict=True)]
    )


def blind(peaks, mz, charges, acquisition=HIGH):
    given = peaks, mz, charges, acquisition
    return errors_from_isotopes(*given, find_isotope_clusters(*given))


def test_the_slope_is_that_of_least_squares_without_the_outlier():
    true, error = (
        np.array([200.0, 500, 700, 1100, 900]),
        np.array([0.011, 0.024, 0.037, 0.054, 0.3]),
    )
    (slope,), (squares,), *_ = np.linalg.lstsq(true[:4, None], error[:4])
    scatter = np.sqrt(squares / 3)
    expected = slope, scatter / np.linalg.norm(true[:4]), scatter, 4
    assert fit_slope(true, error, 45e-6, 0.03) == pytest.approx(expected)


def test_the_nearest_formula_is_that_of_a_full_scan():
    known, rng = fragment_formulas(False).vectors[::7], np.random.default_rng(0)
    for observed in rng.uniform([1, 0, 0], [3100, 1.5, 1], (40, 3)):
        expected = known[np.linalg.norm(known - observed, axis=1).argmin()]
        assert (nearest_formula(observed, known) == expected).all()


def test_known_peptides_reveal_the_error_and_its_correction_removes_it():
    peaks, _, charges = shifted()
    found = errors_from_fragments(peaks, Backbones.of(IONS), charges, HIGH)
    assert found.ppm == pytest.approx(SHIFTS, abs=2)
    mended = corrected(peaks, found.corrections())
    after = errors_from_fragments(mended, Backbones.of(IONS), charges, HIGH)
    assert after.ppm == pytest.approx(0, abs=0.5)


def test_c_and_z_ions_reveal_the_error_too():
    rng = np.random.default_rng(0)
    peaks, _, charges = arrays([electron_transfer(each, rng, scatter=0.001) for each in IONS])
    off = PeakLists(peaks.mz * 1.00004, peaks.intensity, peaks.offsets)
    found = errors_from_fragments(off, Backbones.of(IONS), charges, Acquisition.ETD_HIGH)
    assert found.ppm == pytest.approx(40, abs=2)


def test_wrong_peptides_give_no_estimate():
    peaks, _, charges = shifted()
    found = errors_from_fragments(peaks, Backbones.of(peptides(20, seed=9)), charges, HIGH)
    assert (found.verdict == Verdict.FEW_FRAGMENTS).sum() >= 19


def test_isotopes_reveal_the_error_without_a_peptide():
    found = blind(*shifted())
    assert found.estimated.sum() >= 18
    assert found.ppm[found.estimated] == pytest.approx(SHIFTS[found.estimated], abs=12)


def test_each_spectrum_is_judged_on_its_own():
    peaks, mz, charges = shifted()
    rows = np.array([7, 2])
    alone = blind(peaks.take(rows), mz[rows], charges[rows])
    assert (alone.ppm == blind(peaks, mz, charges).ppm[rows]).all()


def test_it_declines_what_it_cannot_know():
    assert (blind(*shifted(), Acquisition.CID_LOW).verdict == Verdict.LOW_RESOLUTION).all()
    assert (blind(*shifted(np.full(20, 450))).verdict == Verdict.UNCERTAIN).sum() >= 18
    rng = np.random.default_rng(0)
    bare = blind(*arrays([electron_transfer(each, rng, scatter=0) for each in IONS]))
    assert (bare.verdict == Verdict.FEW_CLUSTERS).all() and not bare.corrections().any()


def test_only_clear_errors_are_corrected():
    verdicts = np.array([Verdict.USABLE, Verdict.USABLE, Verdict.UNCERTAIN])
    errors = MassErrors(np.array([9.0, -11, 90]), np.array([5.0, 5, 20]), verdicts)
    assert errors.corrections().tolist() == [0, -11, 0]
    assert errors.corrections(otherwise=-8).tolist() == [9, -8, -8]


def test_glycopeptides_are_declined():
    scan = with_isotopes(IONS[0], np.random.default_rng(0), ppm=60)
    sugars = [mass.calculate_mass(formula=f, charge=1) for f in ("C8H13NO5", "C8H11NO4", "C7H7NO2")]
    assert blind(*arrays([scan])).verdict == Verdict.USABLE
    mz = np.append(scan.mz, np.array(sugars) * 1.00006)
    scan.mz, scan.intensity = np.sort(mz), np.append(scan.intensity, [5000] * 3)[np.argsort(mz)]
    assert blind(*arrays([scan])).verdict == Verdict.GLYCAN
