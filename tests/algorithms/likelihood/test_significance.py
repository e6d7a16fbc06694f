from math import log

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from speclib.algorithms.likelihood.significance import significance
from speclib.algorithms.peaks.precursor_peaks import precursor_peaks
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.spectrum import PeakLists


def removed(mz, charge, acquisition, precursor=500.0):
    peaks = PeakLists.of([(mz, np.ones(len(mz)))])
    return peaks.mz[precursor_peaks(peaks, [precursor], [charge], acquisition)].tolist()


def test_collisions_leave_the_precursor_and_its_near_losses():
    mz = [490.5, 490.995, 491.487, 495.0, 500.0, 501.5, 503.0, 1000.0]
    assert removed(mz, 2, Acquisition.HCD_HIGH) == [490.995, 491.487, 500.0, 501.5]
    assert removed(mz, 2, Acquisition.CID_LOW) == [490.5, 490.995, 491.487, 500.0, 501.5]


@pytest.mark.parametrize("acquisition", [Acquisition.ETD_LOW, Acquisition.ETHCD_HIGH])
def test_electron_transfer_leaves_charge_reduced_species_and_their_losses(acquisition):
    mz = [470.0, 500.0, 715.0, 720.0, 750.0, 760.0, 1430.0, 1440.0, 1483.0, 1500.0, 1510.0]
    assert removed(mz, 3, acquisition) == [500.0, 720.0, 750.0, 1440.0, 1483.0, 1500.0]
    assert removed([667.0, 750.0, 800.0, 1000.0], 0, acquisition) == [667.0, 750.0, 1000.0]
    assert removed([667.0, 750.0, 800.0, 1000.0], 2, acquisition) == [1000.0]
    assert removed(mz, 3, acquisition, precursor=np.nan) == []


def test_levels_of_a_spectrum_worked_out_on_paper():
    # A precursor of 224 Da is two residues long. The reference is the mean of 40, 20 and 10.
    peaks = PeakLists.of([([100, 150, 225.007276, 300, 357, 500], [100, 20, 999, 50, 10, 40])])
    reference = 70 / 3
    expected = [
        0,
        0.22 * log(4 / 2) + 0.40 * log(2) + (0.05 + 0.33) * log(reference / 20),
        np.inf,
        0,
        0.22 * log(5 / 2) + 0.40 * log(2) + (0.05 + 0.33) * log(reference / 10),
        0.22 * log(3 / 2),
    ]
    assert significance(peaks, [225.007276], [1], Acquisition.CID_LOW) == pytest.approx(
        expected, abs=1e-6
    )


@given(st.lists(st.lists(st.tuples(st.integers(100, 600), st.integers(1, 20)), max_size=30)))
def test_levels_follow_the_definitions(spectra):
    rows = [np.array(sorted(each), float).reshape(-1, 2).T for each in spectra]
    expected = []
    for mz, heights in rows:
        ranked = np.sort(heights)[::-1]
        for at, height in zip(mz, heights, strict=True):
            reference = ranked[2:10].mean() if len(ranked) > 2 else ranked[-1]
            near = heights[np.abs(mz - at) <= 57]
            features = (
                (heights >= height).sum() / 8,
                (near >= height).sum(),
                reference / height,
                min(near.max(), reference) / height,
            )
            expected.append(np.log(np.maximum(features, 1)) @ [0.22, 0.40, 0.05, 0.33])
    precursors, charges = np.full(len(rows), 8 * 112 + 1.007276), np.ones(len(rows))
    found = significance(PeakLists.of(rows), precursors, charges, Acquisition.CID_LOW)
    assert found == pytest.approx(expected, abs=1e-6)


def test_an_absurdly_large_spectrum_is_refused():
    peaks = PeakLists.of([(np.linspace(100, 2000, 200_001), np.ones(200_001))])
    with pytest.raises(UsageError, match="200,001 peaks"):
        significance(peaks, [500.0], [2], Acquisition.HCD_HIGH)
