from dataclasses import replace

import numpy as np
import plain_grouping
import pytest

from speclib.algorithms.clustering import matching_pairs
from speclib.algorithms.clustering.groups import Groups
from speclib.algorithms.clustering.reduction import reduce_spectra
from speclib.algorithms.clustering.representatives import (
    default_rule,
    group_around_representatives,
    influence,
)
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.model.tolerance import Tolerance

LOW, HIGH = default_rule(Acquisition.CID_LOW), default_rule(Acquisition.HCD_HIGH)
LADDER = np.arange(210.0, 410, 20)


def grouped(spectra, rule):
    return group_around_representatives(
        reduce_spectra(SpectrumBatch.of(spectra), rule.reduction), rule
    )


def even(mz, precursor=600.0, charge=2):
    return Spectrum(mz, np.ones(len(mz)), precursor, charge)


@pytest.mark.parametrize(
    "rule",
    [
        LOW,
        replace(LOW, max_shifted=0.02),
        HIGH,
        replace(HIGH, precursor_tolerance=Tolerance(90, "ppm")),
    ],
)
@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_all_pairs(rule, seed, monkeypatch):
    monkeypatch.setattr(matching_pairs, "_BLOCK", 7)
    span = 4 * rule.precursor_tolerance.at(600)
    spectra = plain_grouping.crowded_spectra(seed, 100, precursor_span=span)
    groups = grouped(spectra, rule)
    assert groups.representative.tolist() == plain_grouping.cluster(spectra, rule)
    assert groups.is_duplicate.sum() > 20


@pytest.mark.parametrize("max_neighbours", [3, 5000])
def test_a_range_with_its_margins_gives_the_groups_of_the_whole(max_neighbours):
    rule = replace(LOW, max_neighbours=max_neighbours)
    spectra = plain_grouping.crowded_spectra(1, 1000, ions=3, precursor_span=20)
    reduced = reduce_spectra(SpectrumBatch.of(spectra), rule.reduction)
    whole = group_around_representatives(reduced, rule).representative

    def agrees(middle, margin):
        distance = np.abs(reduced.precursor_mz - middle)
        rows = np.flatnonzero(distance < 0.5 + margin)
        part = Groups.combine(
            1000, [(rows, group_around_representatives(reduced.take(rows), rule))]
        ).representative
        led_from_here = (distance[whole] < 0.5) | (distance[part] < 0.5)
        return (whole == part)[led_from_here].all()

    assert all(agrees(middle, influence(rule)) for middle in range(600, 621))
    assert not all(agrees(middle, 0.2) for middle in range(600, 621))


def test_fragments_match_by_distance_at_high_resolution():
    spectra = [even(LADDER + 0.004), even(LADDER + 0.026), even(LADDER + 0.1)]
    assert grouped(spectra, HIGH).size.tolist() == [2, 2, 1]
    assert grouped(spectra, LOW).size.tolist() == [3, 3, 3]


@pytest.mark.parametrize(("moved", "size"), [([1], 2), ([1, 1], 1), ([-1, -1], 1), ([1, -1], 2)])
def test_fragments_1_da_off_in_one_direction_mark_another_peptide(moved, size):
    other = LADDER + np.pad(moved, (10 - len(moved), 0))
    assert grouped([even(LADDER), even(other)], LOW).size.tolist() == [size, size]


def test_stated_charges_must_agree_and_an_unknown_one_joins():
    assert grouped([even(LADDER, charge=2), even(LADDER, charge=3)], LOW).size.tolist() == [1, 1]
    groups = grouped([even(LADDER, charge=0), even(LADDER, charge=3)], LOW)
    assert groups.agreed_charge(np.array([0, 3])).tolist() == [3, 3]


@pytest.mark.parametrize("common", [[126.13, 127.13, 128.13, 129.13, 130.14], [599.5, 600, 600.5]])
def test_reporter_ions_and_the_precursor_make_no_match(common):
    heights = [1] * 10 + [1000] * len(common)
    pair = [Spectrum([*(LADDER + shift), *common], heights, 600, 2) for shift in (0, 7)]
    assert not grouped(pair, replace(HIGH, min_shared=1)).matches.any()


def test_a_few_shared_peaks_make_no_match():
    assert grouped([even(LADDER[:5])] * 2, HIGH).size.tolist() == [1, 1]
    assert grouped([even(LADDER[:6])] * 2, HIGH).size.tolist() == [2, 2]


def test_members_come_representative_first_then_strongest():
    groups = Groups(np.array([2, 1, 2, 2, 1, 5]), np.zeros(6), np.ones(6))
    strength = np.array([5, 1, 2, 9, 3, 4])
    rows, offsets = groups.members(np.array([1, 2]), strength)
    assert (rows.tolist(), offsets.tolist()) == ([1, 4, 2, 3, 0], [0, 2, 5])
    rows, offsets = groups.members(np.array([2, 5]), strength, at_most=2)
    assert (rows.tolist(), offsets.tolist()) == ([2, 3, 5], [0, 2, 3])
    assert groups.mean_precursor(strength).tolist() == pytest.approx(
        [16 / 3, 2, 16 / 3, 16 / 3, 2, 4]
    )
