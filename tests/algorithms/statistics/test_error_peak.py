import numpy as np
import pytest
from scipy import stats

from speclib.algorithms.statistics.error_peak import fit_error_peak, student_density


def test_the_density_is_scipys():
    errors = np.linspace(-20, 20, 9)
    assert student_density(errors, 2.5) == pytest.approx(stats.t(4, scale=2.5).pdf(errors))


@pytest.mark.parametrize(("centre", "scale"), [(0, 1.5), (60, 2), (-30, 12)])
@pytest.mark.parametrize("others", [0, 300, 1200])
def test_the_peak_is_found_however_many_others_there_are(centre, scale, others):
    rng = np.random.default_rng(0)
    errors = np.append(centre + scale * rng.standard_t(4, 300), rng.uniform(-200, 200, others))
    peak = fit_error_peak(errors, 200.0, 1.0)
    assert peak.centre == pytest.approx(centre, abs=scale / 3)
    assert peak.scale == pytest.approx(scale, rel=0.25)
    assert peak.members[:300].mean() > 0.7 and peak.gain > 30
    backwards = fit_error_peak(errors[::-1], 200.0, 1.0)
    assert (backwards.centre, backwards.scale) == (peak.centre, peak.scale)
    assert np.array_equal(backwards.members[::-1], peak.members)


def test_a_flat_spread_has_no_peak_to_speak_of():
    rng = np.random.default_rng(0)
    gains = [fit_error_peak(rng.uniform(-100, 100, 80), 100.0, 1.0).gain for _ in range(30)]
    assert max(gains) < 8
