import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from speclib.algorithms.peaks.consensus import consensus
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.model.tolerance import Tolerance

LOW, HIGH = Tolerance(0.5, "Da"), Tolerance(0.03, "Da")


def of(*replicates, tolerance=LOW, quorum=0.5):
    """Each replicate is {m/z: intensity}."""
    rows = PeakLists.of((sorted(r), [r[mz] for mz in sorted(r)]) for r in replicates)
    result = consensus(rows, np.array([0, len(rows)]), tolerance, quorum)
    return *result.peaks[0], result.used.tolist()


def test_a_single_replicate_is_kept_exactly():
    mz, intensity, used = of({100.0: 3.3, 100.1: 7.7})
    assert (mz.tolist(), used) == ([100.0, 100.1], [True])
    assert intensity.tolist() == np.float32([3.3, 7.7]).tolist()


def test_replicates_count_alike_however_strong():
    # Shares (1/4, 3/4) and (3/4, 1/4); the mean total is 202.
    mz, intensity, _ = of({100.0: 1, 200.0: 3}, {100.2: 300, 200.2: 100})
    assert mz == pytest.approx([100.15, 200.05])
    assert intensity == pytest.approx([101, 101])


def test_two_replicates_keep_their_own_peaks_at_half_height():
    mz, intensity, _ = of({100: 8, 200: 2}, {100: 8, 300: 2})
    assert dict(zip(mz, intensity, strict=True)) == {100: 8, 200: 1, 300: 1}


@pytest.mark.parametrize(
    ("quorum", "expected"), [(0, [100, 200, 300]), (0.5, [100, 200]), (1, [100])]
)
def test_the_quorum_is_rounded_up(quorum, expected):
    mz, *_ = of({100: 9, 200: 1, 300: 1}, {100: 9, 200: 1}, {100: 9}, quorum=quorum)
    assert mz.tolist() == expected


def test_resolved_reporter_ions_stay_apart():
    n, c = 127.1248, 127.1311
    replicates = {n: 9, c: 1, 500: 9}, {n + 2e-4: 1, c + 2e-4: 9, 500.001: 9}
    assert of(*replicates, tolerance=HIGH)[0] == pytest.approx([n, c, 500], abs=1e-3)
    apart = {n: 5, 500: 9, 600: 9, 700: 9}, {c: 5, 500.001: 9, 600.001: 9, 699.999: 9}
    assert of(*apart, tolerance=HIGH)[0] == pytest.approx([n, c, 500, 600, 700], abs=1e-3)


def test_a_less_accurate_instrument_gets_the_whole_tolerance():
    mz, *_ = of({300: 1, 400: 1, 500: 1}, {300.02: 1, 399.98: 1, 500.02: 1}, tolerance=HIGH)
    assert mz == pytest.approx([300.01, 399.99, 500.01])


def test_a_strong_peak_joins_its_like_and_not_nearer_noise():
    mz, intensity, _ = of({500.0: 100}, {499.95: 1, 500.2: 99})
    assert mz == pytest.approx([499.95, 500.1], abs=1e-3)
    assert intensity == pytest.approx([0.5, 99.5])


def test_peaks_do_not_chain():
    ladder = [{100 + 0.3 * step: 3.0**step, 900: 1e7} for step in range(12)]
    assert len(of(*ladder, quorum=0)[0]) >= 1 + 3  # a window of 1 Da holds four of the rungs


@pytest.mark.parametrize("place", range(4))
def test_an_outlier_is_left_out_wherever_it_ranks(place):
    replicates = [{100: 5, 200: 3, 300: 2}] * 3
    replicates.insert(place, {100: 0.1, 150: 5, 250: 5})
    mz, intensity, used = of(*replicates, quorum=0)
    assert used == [row != place for row in range(4)]
    assert (mz.tolist(), intensity.tolist()) == ([100, 200, 300], [5, 3, 2])


def test_with_nothing_in_common_the_best_that_has_peaks_stands_alone():
    mz, intensity, used = of({}, {100: 5}, {200: 7})
    assert (mz.tolist(), intensity.tolist(), used) == ([100], [5], [False, True, False])


def test_no_groups_and_empty_groups():
    assert len(consensus(PeakLists.of([]), np.array([0]), LOW, 0.5).peaks) == 0
    assert consensus(PeakLists.of([]), np.array([0, 0]), LOW, 0.5).peaks.counts.tolist() == [0]


@given(st.integers(0, 10**6), st.sampled_from([LOW, HIGH, Tolerance(20, "ppm")]))
def test_groups_are_independent_ordered_and_conserve_intensity(seed, tolerance):
    rng = np.random.default_rng(seed)
    groups = ragged_offsets(rng.integers(1, 6, 4))
    truth = rng.uniform(100, 100 + 40 * tolerance.at(100), 30)
    rows = PeakLists.of(
        (np.sort(rng.choice(truth, 20) + rng.normal(0, tolerance.at(100) / 4, 20)), rng.random(20))
        for _ in range(groups[-1])
    )
    together = consensus(rows, groups, tolerance, 0)
    for group, (mz, intensity) in enumerate(together.peaks):
        members = np.arange(groups[group], groups[group + 1])
        alone = consensus(rows.take(members), np.array([0, len(members)]), tolerance, 0)
        assert mz.tolist() == alone.peaks.mz.tolist() == sorted(mz)
        assert len(mz) >= 20
        totals = [rows[row][1].sum() for row in members[alone.used]]
        assert intensity.sum() == pytest.approx(np.mean(totals), rel=1e-5)
