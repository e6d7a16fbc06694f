import math

import numpy as np
import plain_grouping
import pytest

from speclib.algorithms.clustering.nodupe import NODUPE, group_by_nodupe
from speclib.algorithms.clustering.reduction import reduce_spectra
from speclib.model.spectrum import Spectrum, SpectrumBatch


def reduced(spectra):
    return reduce_spectra(SpectrumBatch.of(spectra), NODUPE.reduction)


def showing(places, precursor=500.0, noise=0):
    """Equal peaks, and just enough weaker ones that exactly the equal peaks are kept."""
    weak = len(places) + noise
    mz = [*places, *range(1000, 1000 + weak)]
    height = ((len(places) - 0.5) / weak) ** 2
    return Spectrum(mz, [1.0] * len(places) + [height] * weak, precursor)


def test_preprocessing_worked_by_hand():
    # Bins hold 9 + 7, 25, 4, 9 and 1. Their roots sum to 15, and 5 + 4 is the first past 7.5.
    spectrum = Spectrum([99.9, 100.3, 200.1, 300.2, 400.2, 500.3], [9, 7, 25, 4, 9, 1], 450)
    found = reduced([spectrum])
    assert found.bins.tolist() == [100, 200]
    assert found.values == pytest.approx(np.array([4, 5]) / math.sqrt(41))
    assert found.share_removed == pytest.approx([4 / 6])


def test_exactly_half_is_not_enough():
    assert reduced([Spectrum([100, 200, 300, 400], [1, 1, 1, 1], 450)]).bins.tolist() == [
        100, 200, 300,
    ]  # fmt: skip


def test_bins_are_wider_than_one():
    assert reduced([Spectrum([1801.03], [1], 950)]).bins.tolist() == [1800]


@pytest.mark.parametrize(("shared", "matches"), [(9, 0), (10, 1)])
def test_the_angle_must_be_under_1_1_radians(shared, matches):
    # Of 20 equal peaks, 9 in common make 1.104 rad and 10 make 1.047.
    pair = [showing(range(100, 120)), showing(range(120 - shared, 140 - shared))]
    assert group_by_nodupe(reduced(pair)).matches.tolist() == [matches, matches]


@pytest.mark.parametrize(("other", "matches"), [(503.0, 1), (503.01, 0), (497.0, 1), (np.nan, 0)])
def test_precursors_must_be_within_3(other, matches):
    pair = [showing(range(100, 110)), showing(range(100, 110), other)]
    assert group_by_nodupe(reduced(pair)).matches.tolist() == [matches, matches]


def test_the_spectrum_with_most_matches_stays():
    chain = [showing(range(start, start + 10)) for start in (100, 104, 108)]
    groups = group_by_nodupe(reduced(chain))
    assert groups.matches.tolist() == [1, 2, 1]
    assert groups.representative.tolist() == [1, 1, 1]
    assert groups.cosine == pytest.approx([0.6, 1, 0.6])


def test_on_a_tie_the_one_that_lost_more_peaks_stays():
    pair = [showing(range(100, 110)), showing(range(100, 110), noise=5)]
    assert group_by_nodupe(reduced(pair)).representative.tolist() == [1, 1]
    assert group_by_nodupe(reduced(pair[::-1])).representative.tolist() == [0, 0]


def test_spectra_without_usable_peaks_match_nothing():
    spectra = [Spectrum([], [], 500), Spectrum([], [], 500), Spectrum([1e12], [1], 500)]
    assert group_by_nodupe(reduced(spectra)).matches.tolist() == [0, 0, 0]


@pytest.mark.parametrize("seed", range(8))
def test_agrees_with_all_pairs(seed):
    spectra = plain_grouping.crowded_spectra(seed)
    matches, duplicate = plain_grouping.nodupe(spectra)
    groups = group_by_nodupe(reduced(spectra))
    assert groups.matches.tolist() == matches
    assert groups.is_duplicate.tolist() == duplicate
    assert any(duplicate)
    assert not groups.is_duplicate[groups.representative].any()
