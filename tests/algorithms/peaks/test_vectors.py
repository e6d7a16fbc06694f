from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cosine, dice
from scipy.stats import pearsonr

from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.vectors import Processing, average, profile
from speclib.model.acquisition import Acquisition
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance


def vectors_of(rows, precursor=5000.0, priority=None, **processing):
    peaks, count = PeakLists.of(rows), len(rows)
    return profile(
        peaks,
        [precursor] * count,
        [2] * count,
        Acquisition.CID_LOW,
        Processing(**processing),
        priority,
    )


def as_dict(vectors, row=0):
    return dict(zip(*(column.tolist() for column in vectors[row]), strict=True))


def dense(vectors, row, length):
    full = np.zeros(length)
    full[vectors[row][0]] = vectors[row][1]
    return full


def test_a_peak_near_an_edge_is_shared_by_overlap():
    # 100.98 +- 0.05 lies 0.07 in bin 100 and 0.03 in bin 101.
    found = as_dict(vectors_of([([100.98, 200.5], [100, 16])]))
    assert found == pytest.approx({100: 7, 101: 3, 200: 4})


@pytest.mark.parametrize(
    ("transform", "expected"),
    [("none", 9), ("sqrt", 3), ("log", np.log(10)), ("weighted", 3 * 10.5**2)],
)
def test_transforms(transform, expected):
    assert as_dict(vectors_of([([10.5], [9])], transform=transform)) == pytest.approx(
        {10: expected}
    )


def test_the_precursor_goes_before_the_strongest_peaks_are_picked():
    row = ([100.5, 200.5, 300.5, 400.5, 500.5], [4, 9, 4, 1, 100])
    found = vectors_of([row], precursor=500.4, max_peaks=2, remove_precursor=True)
    assert as_dict(found) == {100: 2, 200: 3}
    by_priority = vectors_of([row], priority=np.array([0, 0, 1, 2, 0]), max_peaks=2)
    assert as_dict(by_priority) == {300: 2, 400: 1}


@given(st.integers(0, 10**6), st.sampled_from([0, 0.1, 0.5, 0.7]), st.integers(0, 30))
def test_profiles_equal_a_dense_integration(seed, spread, max_peaks):
    rng = np.random.default_rng(seed)
    rows = [(np.sort(rng.uniform(2, 20, n)), rng.integers(1, 9, n)) for n in (40, 0, 1, 25)]
    found = vectors_of(rows, bin_width=0.7, offset=0.5, spread=spread, max_peaks=max_peaks)
    edges = (np.arange(41) - 0.5) * 0.7
    for row, (mz, heights) in enumerate(rows):
        expected = np.zeros(40)
        for peak in np.argsort(-heights, kind="stable")[: max_peaks or None]:
            below = np.clip((edges - mz[peak]) / (spread or 1e-12) + 0.5, 0, 1)
            expected += np.diff(below) * np.sqrt(heights[peak])
        assert (np.diff(found[row][0]) > 0).all()
        assert dense(found, row, 40) == pytest.approx(expected, abs=1e-5)


def test_replicates_weigh_alike_in_an_average():
    rows = [([1.5, 2.5], [3, 4]), ([2.5, 7.5], [800, 600]), ([3.5], [5])]
    averaged = average(vectors_of(rows, transform="none"), [0, 2, 2, 3])
    assert as_dict(averaged, 0) == pytest.approx({1: 0.3, 2: 0.8, 7: 0.3})
    assert as_dict(averaged, 1) == {}
    assert as_dict(averaged, 2) == {3: 1}


def test_bins_follow_the_class_and_the_settings():
    assert Processing.for_class(Acquisition.CID_LOW, Settings()).bin_width == 1.0005
    assert Processing.for_class(Acquisition.HCD_HIGH, Settings()).bin_width < 0.05
    coarse = Settings(fragment_tol=Tolerance(0.5, "Da"))
    assert Processing.for_class(Acquisition.HCD_HIGH, coarse).bin_width == 1.0005
    chosen = Processing.for_class(
        Acquisition.HCD_HIGH, Settings(bin_width=1, spread=0, max_peaks=0)
    )
    assert (chosen.bin_width, chosen.spread, chosen.max_peaks) == (1, 0, 0)


def test_similarities_equal_scipy():
    rng = np.random.default_rng(1)
    vectors = vectors_of([(np.sort(rng.uniform(5, n, 30)), rng.random(30)) for n in (60, 90, 70)])
    left, right = np.array(list(product(range(3), repeat=2))).T
    oracles = {
        "cosine": lambda x, y: 1 - cosine(x, y),
        "pearson": lambda x, y: pearsonr(x, y)[0],
        "shared": lambda x, y: 1 - dice(x > 0, y > 0),
    }
    for name, oracle in oracles.items():
        found = similarities(vectors, left, vectors, right, name)
        for i, j, value in zip(left, right, found, strict=True):
            length = max(vectors[i][0][-1], vectors[j][0][-1]) + 1
            assert value == pytest.approx(
                oracle(dense(vectors, i, length), dense(vectors, j, length))
            )


@pytest.mark.parametrize("name", ["cosine", "pearson", "shared"])
def test_an_empty_spectrum_resembles_nothing(name):
    vectors = vectors_of([([], []), ([10.5], [1])])
    assert similarities(vectors, [0, 0, 1], vectors, [0, 1, 0], name).tolist() == [0, 0, 0]


@pytest.mark.parametrize("bin_width", [1.0, 0.02])
def test_no_pair_depends_on_those_beside_it(bin_width):
    """Left vectors share an index: a few where bins are crowded, and 32 where they are not."""
    rng = np.random.default_rng(2)
    common = np.sort(rng.uniform(100, 600, 60))
    rows = [(common[rng.random(60) < share], 1 + rng.random(60)) for share in rng.random(100)]
    vectors = vectors_of([(mz, y[: len(mz)]) for mz, y in rows], bin_width=bin_width, spread=0.01)
    full = np.array([dense(vectors, row, int(601 / bin_width)) for row in range(100)], float)
    unit = full / np.maximum(np.linalg.norm(full, axis=1, keepdims=True), 1e-30)
    left, right = np.sort(rng.integers(0, 100, 3000)), rng.integers(0, 100, 3000)
    found = similarities(vectors, left, vectors, right)
    assert found == pytest.approx((unit @ unit.T)[left, right], abs=1e-12)
    order = rng.permutation(3000)
    assert (
        similarities(vectors, right[order], vectors, left[order]).tolist() == found[order].tolist()
    )
