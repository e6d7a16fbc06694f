import numpy as np
import pytest

from speclib.algorithms.evaluation.liu import published_scores
from speclib.algorithms.evaluation.trials import LabelledSpectra, plan_trials, spectrum_pairs
from speclib.model.acquisition import Acquisition
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists

PEPTIDES = ["MAIK", "M[Oxidation]ALK", "GGGK", "SSSK", "TTTK"]
GROUPS, RUNS = np.array([0, 3, 4, 6, 7, 8]), np.array([1, 1, 2, 1, 1, 1, 2, 2])
HEIGHTS = np.random.default_rng(0).integers(1, 99, (8, 6))
DATA = LabelledSpectra(
    Acquisition.CID_LOW,
    PeakLists.of((np.arange(6) + 0.5, row) for row in HEIGHTS),
    RUNS,
    GROUPS,
    [Peptide.parse(text) for text in PEPTIDES],
    charges=np.array([2, 2, 2, 2, 3]),
    precursor_mz=np.array([500.0, 501, 520, 510, 500]),
)


def own_members(trials):
    return [trials.members[trials.offsets[r] : trials.offsets[r + 1]].tolist() for r in trials.own]


def test_the_tested_spectrum_or_its_run_is_left_out():
    trials = plan_trials(DATA, leave_run_out=False)
    assert trials.tested.tolist() == [0, 1, 2, 4, 5]
    assert own_members(trials) == [[1, 2], [0, 2], [0, 1], [5], [4]]
    trials = plan_trials(DATA, leave_run_out=True)
    assert (trials.tested.tolist(), own_members(trials)) == ([0, 1, 2], [[2], [2], [0, 1]])


def test_rivals_are_other_sequences_by_charge_then_precursor():
    assert plan_trials(DATA, False).rivals[[0, 3]].tolist() == [[3, 2, 4], [3, 1, 0]]
    assert plan_trials(DATA, False, rivals=1).rivals[0].tolist() == [3]


def test_pairs_are_distinct_bounded_and_rightly_labelled():
    trials = plan_trials(DATA, leave_run_out=True)
    same, different = spectrum_pairs(DATA, trials, (99, 4), np.random.default_rng(0))
    assert same.tolist() == [[0, 2], [1, 2]]
    assert len(set(map(tuple, different.tolist()))) == len(different) == 4
    assert (different[:, 0] < 3).all() and (different[:, 1] > 3).all()


@pytest.mark.parametrize("reference", ["best", "closest", "average"])
def test_reference_models_agree_with_dense_arithmetic(reference):
    vectors = np.sqrt(HEIGHTS / HEIGHTS.sum(axis=1, keepdims=True))

    def expected(tested, ion):
        others = [vectors[row] for row in range(GROUPS[ion], GROUPS[ion + 1]) if row != tested]
        models = {"best": others[:1], "closest": others, "average": [np.mean(others, axis=0)]}
        return max(np.corrcoef(vectors[tested], each)[0, 1] for each in models[reference])

    trials = plan_trials(DATA, leave_run_out=False)
    scores = published_scores(DATA, trials, "sqrt", "profiling", reference)
    for trial, tested in enumerate(trials.tested):
        ions = [DATA.ion_of[tested], *trials.rivals[trial]]
        found = [scores.same[trial], *scores.different[trial]]
        assert found == pytest.approx([expected(tested, ion) for ion in ions], abs=1e-5)
