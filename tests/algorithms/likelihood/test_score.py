import json
from math import log

import numpy as np
import pytest
from builders import peptides
from fragment_spectra import arrays, electron_transfer, series

from speclib.algorithms.likelihood.score import ION_TYPES, LikelihoodModel, ladder, position_of
from speclib.algorithms.likelihood.significance import significance
from speclib.algorithms.likelihood.training import fit_curve, train
from speclib.algorithms.peaks.fragments import Backbones
from speclib.model.acquisition import Acquisition
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists
from speclib.sample_data.simulate import shuffled

ETD = Acquisition.ETD_LOW
PUBLISHED_IONS = [
    *[(kind, 1) for kind in ("z-dot", "c", "y", "b", "a", "y-H2O", "c-H2O")],
    ("z-dot", 2),
]


def spectra(ions, seed=0):
    rng = np.random.default_rng(seed)
    return arrays([electron_transfer(each, rng) for each in ions])


def trained(ions, seed=0, **options):
    peaks, mz, charges = spectra(ions, seed)
    return train(peaks, mz, Backbones.of(ions), charges, ETD, **options)


@pytest.fixture(scope="module")
def model():
    return trained(peptides(80))


@pytest.mark.parametrize("name", ION_TYPES)
def test_ion_masses_are_those_of_pyteomics(name):
    chain, found = Backbones.of([Peptide("SAMPLER")]), np.empty(6)
    ladder(chain.residues, np.array([42.0, -1.0]), np.array(ION_TYPES[name], float), found)
    kind, _, charge = name.replace("z+1", "z-dot").partition("^")
    terminus = (-1.0 if kind[0] in "yz" else 42.0) / int(charge or 1)
    assert found == pytest.approx(series("SAMPLER", kind, int(charge or 1)) + terminus, abs=1e-5)


def test_there_are_two_positions_at_each_end_and_a_middle():
    assert [position_of(bond, 7) for bond in range(7)] == [0, 1, 2, 2, 2, 3, 4]


def test_a_curve_worked_out_on_paper():
    # Eight of ten ions match, two in each interval; of 100 random values 1, 2, 4 and 13 do.
    levels = np.array([0, 0.2, 0.4, 0.6, 1.0, 1.2, 2.0, 2.4, np.inf, np.inf])
    chance = np.repeat([0.1, 0.5, 1.1, 3.0, np.inf], [1, 2, 4, 13, 80])
    knots, values = fit_curve(levels, chance, weakest=3.5)
    assert knots == pytest.approx([0.1, 0.5, 1.1, 2.2, 3.5])
    assert values == pytest.approx([log(20), log(10), log(5), log(20 / 13), log(0.2 / 0.8)])


def test_a_curve_stays_finite_with_ties_and_with_nothing_missed():
    knots, values = fit_curve(np.zeros(30), np.full(300, np.inf), weakest=0.0)
    assert np.isfinite(values).all() and (np.diff(knots) >= 0).all()
    assert values[0] > 0 > values[-1]


def test_the_score_is_the_sum_over_all_ions(model):
    ions = peptides(6, seed=5)
    peaks, mz, charges = spectra(ions)
    all_levels = significance(peaks, mz, charges, ETD)
    rows, tried = np.repeat(np.arange(6), 6), np.tile(np.arange(6), 6)
    found = model.score(peaks, mz, Backbones.of(ions), charges[rows], rows, tried)
    for pair, (row, peptide) in enumerate(zip(rows, tried, strict=True)):
        levels = all_levels[peaks.offsets[row] : peaks.offsets[row + 1]]
        total, matched, sequence = 0, 0, ions[peptide].sequence
        positions = [0, 1, *[2] * (len(sequence) - 5), 3, 4]
        for kind, ion in enumerate(PUBLISHED_IONS):
            for position, target in zip(positions, series(sequence, *ion), strict=True):
                near = (np.abs(peaks[row][0] - target) <= 0.5) & np.isfinite(levels)
                level = levels[near][peaks[row][1][near].argmax()] if near.any() else np.inf
                total += np.interp(level, model.knots[kind, position], model.values[kind, position])
                matched += near.any()
        assert (found.score[pair], found.matched[pair]) == (pytest.approx(total), matched)


def test_training_learns_that_electron_transfer_gives_c_and_z_ions(model):
    strong_match = model.values[:, 2, 0]
    assert strong_match[:2].min() > 2 > np.abs(strong_match[2:]).max()
    ions, rng = peptides(30, seed=7), np.random.default_rng(0)
    peaks, mz, charges = spectra(ions)
    true, wrong = (
        model.score(peaks, mz, Backbones.of(each), charges).score
        for each in (ions, [shuffled(peptide, rng) for peptide in ions])
    )
    assert (true > wrong).all()


def test_training_does_not_depend_on_the_order_of_spectra(model):
    ions, order = peptides(80), np.random.default_rng(1).permutation(80)
    peaks, mz, charges = spectra(ions)
    chains = Backbones.of([ions[row] for row in order])
    again = train(peaks.take(order), mz[order], chains, charges[order], ETD)
    assert again.to_record() == model.to_record()


def test_thin_data_is_pooled_or_refused_and_much_data_is_sampled(model):
    assert trained(peptides(9)) is None
    thin = trained(peptides(80), limit=12)
    assert thin.spectra == 12 and thin.pooled_curves > model.pooled_curves
    assert (thin.values[0, 0] == thin.values[0, 4]).all()
    assert (model.values[0, 0] != model.values[0, 4]).any()


def test_threads_and_storage_change_no_score(model):
    ions = peptides(10, seed=3)
    peaks, mz, charges = spectra(ions)
    pairs = np.random.default_rng(0).integers(10, size=(2, 9000))
    given = peaks, mz, Backbones.of(ions), charges[pairs[0]], *pairs
    stored = LikelihoodModel.from_record(json.loads(json.dumps(model.to_record())))
    assert (model.score(*given, threads=1).score == stored.score(*given, threads=3).score).all()


def test_empty_spectra_single_residues_and_bad_rows(model):
    nothing, chains = PeakLists.of([([], [])]), Backbones.of([Peptide("K"), Peptide("SAMPLER")])
    found = model.score(nothing, [np.nan], chains, [0, 2], rows=[0, 0])
    assert found.score[0] == 0 > found.score[1] and not found.matched.any()
    with pytest.raises(IndexError):
        model.score(nothing, [400.0], chains, [2, 2])
