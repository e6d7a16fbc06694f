import numpy as np
import pytest
from builders import peptides

from speclib.algorithms.statistics.alignment import Alignment
from speclib.algorithms.statistics.retention_model import TimedPeptides, fit_bridge
from speclib.formats.registry import read_identifications
from speclib.model.notes import Notes


@pytest.fixture(scope="module")
def real_run(more_data):
    times = {}
    for match in read_identifications(more_data / "results/silac_ubiquitin_msms.txt.gz", Notes()):
        if match.run.endswith("_9") and not match.is_decoy and match.error_probability <= 0.05:
            times.setdefault(match.peptide, []).append(match.retention_time)
    return np.array(list(times), object), np.array([np.median(each) for each in times.values()])


@pytest.mark.parametrize("late_only", [False, True])
def test_a_hundred_real_peptides_on_a_bent_gradient(real_run, late_only):
    ions, times = real_run
    gradient, errors = np.ptp(np.quantile(times, [0.01, 0.99])), []
    bent = 200 + times**2 / 900
    for seed in range(5):
        eligible = np.flatnonzero(times > np.median(times) * late_only)
        few = np.random.default_rng(seed).choice(eligible, 100, replace=False)
        rest = TimedPeptides(np.delete(ions, few), np.delete(times, few))
        bridge = fit_bridge(TimedPeptides(ions[few], bent[few]), rest)
        errors.append(np.median(abs(bridge.apply(bent[few]) - times[few])))
    assert np.median(errors) <= 0.03 * gradient


def test_times_that_do_not_follow_from_the_sequences_are_not_bridged(real_run):
    real = TimedPeptides(*real_run)
    random = TimedPeptides(peptides(100), np.random.default_rng(0).uniform(0, 3600, 100))
    assert fit_bridge(random, real) is fit_bridge(real, random) is None
    assert fit_bridge(TimedPeptides(real.peptides[:9], real.times[:9]), real) is None


def test_mappings_invert_and_chain():
    first, second = Alignment((0, 10, 20, 30), (0, 5, 5, 30)), Alignment((0, 10, 30), (0, 20, 25))
    assert first.inverse().apply([0, 5, 30]).tolist() == [0, 15, 30]
    assert first.then(second).apply([4, 15, 30]).tolist() == pytest.approx([4, 10, 25])
