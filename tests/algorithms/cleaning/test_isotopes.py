from collections import Counter

import numpy as np
import pytest
from builders import peptides
from fragment_spectra import abundances, arrays, series, with_isotopes
from pyteomics import mass

from speclib.algorithms.cleaning import formulas
from speclib.algorithms.cleaning.isotopes import (
    ISOTOPE,
    LONE,
    deviation,
    find_isotope_clusters,
    signal_peaks,
)
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import PeakLists

HIGH = Acquisition.CID_HIGH


def vector(composition):
    return formulas.pattern_vectors(np.array([composition.get(each, 0) for each in "CHNOS"]))


def clusters_of(mz, intensity, charge=2):
    return find_isotope_clusters(PeakLists.of([(mz, intensity)]), [2000.0], [charge], HIGH)


@pytest.mark.parametrize("sequence", ["G", "MCW", "LVNELTEFAK", "YICDNQDTISSKMMHR"])
def test_pattern_vectors_are_those_of_pyteomics(sequence):
    composition = mass.Composition(sequence=sequence)
    expected = [mass.calculate_mass(sequence=sequence, charge=1), *abundances(composition)[1:]]
    assert vector(composition) == pytest.approx(expected, rel=1e-8)


def test_ratios_agree_with_a_count_of_isotopologues():
    found, lightest = Counter(), mass.calculate_mass(formula="C2H3NOS")
    for each, share in mass.isotopologues(
        formula="C2H3NOS", report_abundance=True, isotope_threshold=1e-4, overall_threshold=1e-9
    ):
        found[round(mass.calculate_mass(composition=each) - lightest)] += share
    expected = [found[1] / found[0], found[2] / found[0]]
    assert vector(mass.Composition(formula="C2H3NOS"))[1:] == pytest.approx(expected, rel=1e-4)


def test_residue_formulas_are_those_of_pyteomics():
    added = {"": "", "[Carbamidomethyl]": "C2H3NO", "[Oxidation]": "O"}
    for name, (*atoms, _) in formulas.RESIDUES.items():
        expected = mass.std_aa_comp[name[0]] + mass.Composition(formula=added[name[1:]])
        assert atoms == [expected[element] for element in "CHNOS"]


def test_real_fragments_lie_in_the_expected_ranges():
    ranges = formulas.fragment_formulas(False).ranges
    for start in range(15):
        weight, *ratios = vector(mass.Composition(sequence="MPCTEDYLSLILNWGK"[start:]))
        least, _, greatest = ranges[int(weight / formulas.BAND)].T
        assert (least <= ratios).all() and (ratios <= greatest).all()


def test_the_deviation_is_zero_inside_the_range():
    found = [deviation(ratio, 0.4, 0.5, 0.7) for ratio in (0.1, 0.4, 0.6, 0.7, 0.8)]
    assert found == pytest.approx([0.6, 0, 0, 0, 0.2])


@pytest.mark.parametrize("charge", [1, 2, 3])
def test_a_cluster_gives_its_charge_and_ratios(charge):
    pattern = abundances(mass.Composition(sequence="LVNELTEFAK"), 4)
    mz = mass.calculate_mass(sequence="LVNELTEFAK", charge=charge) + np.arange(4) * 1.003 / charge
    found = clusters_of([100, *mz], [1, *1000 * pattern], charge=3)
    assert found.roles.tolist() == [LONE, charge, ISOTOPE, ISOTOPE, ISOTOPE]
    assert found.ratios[1] == pytest.approx(pattern[1:3])


@pytest.mark.parametrize(
    ("mz", "intensity"),
    [([300.16, 301.163], [100, 90]), ([1500.8, 1501.803], [100, 5]), ([600.3, 601.4], [100, 33])],
    ids=["too high", "too low", "wrong spacing"],
)
def test_neighbours_that_fit_no_fragment_are_no_cluster(mz, intensity):
    assert clusters_of([100, *mz], [0.1, *intensity]).counts.tolist() == [0]


def test_a_water_loss_is_told_from_the_ammonia_loss_above_it():
    pattern = abundances(mass.Composition(sequence="ELTEK"))
    intensity = 1000 * np.append(pattern, 0) + 800 * np.append(0, pattern)
    found = clusters_of([100, 601.319, 602.311, 603.308, 604.309], [1, *intensity])
    assert found.roles.tolist() == [LONE, 1, 1, ISOTOPE, ISOTOPE]
    assert found.ratios[2, 0] == pytest.approx(pattern[1], abs=0.03)


def test_denoising_keeps_fragments_and_drops_noise():
    ions, rng = peptides(20), np.random.default_rng(0)
    given = *arrays([with_isotopes(each, rng) for each in ions]), HIGH
    peaks, clusters = given[0], find_isotope_clusters(*given)
    kept = signal_peaks(*given, clusters, clusters_only=True)
    fragments = np.concatenate([series(each.sequence, kind) for each in ions for kind in "by"])
    is_fragment = (np.abs(peaks.mz[:, None] - fragments).min(axis=1) < 0.004) & (
        peaks.intensity > 500
    )
    assert clusters.enough.all() and kept[is_fragment].mean() > 0.95
    assert kept[(peaks.intensity > 10) & (peaks.intensity < 40)].mean() < 0.15


def test_strong_lone_peaks_stay_unless_only_clusters_are_wanted():
    scan = with_isotopes(peptides(1)[0], np.random.default_rng(0))
    scan.mz, scan.intensity = np.append(86.096, scan.mz), np.append(9000, scan.intensity)
    given = *arrays([scan]), HIGH
    clusters = find_isotope_clusters(*given)
    assert signal_peaks(*given, clusters)[0] and not signal_peaks(*given, clusters, True)[0]


def test_spectra_without_usable_clusters_keep_every_peak():
    rng = np.random.default_rng(0)
    dense_noise = np.sort(rng.uniform(100, 1500, 3000)), rng.lognormal(0, 1, 3000)
    peaks = PeakLists.of([dense_noise, ([], []), ([200.0], [1.0])])
    resolved = arrays([with_isotopes(peptides(1)[0], rng)])
    for given in (peaks, [700, 700, np.nan], [2, 2, 0], HIGH), (*resolved, Acquisition.CID_LOW):
        clusters = find_isotope_clusters(*given)
        assert not clusters.enough.any() and signal_peaks(*given, clusters).all()
