import numpy as np
import pytest

from speclib.algorithms.peaks.strongest import keep_strongest, room_for_keys, strongest


@pytest.mark.parametrize("distinct", [1, 4, 10_000])
def test_the_picker_agrees_with_a_stable_sort(distinct):
    rng = np.random.default_rng(distinct)
    for count in (0, 1, 2, 9, 10, 11, 300):
        heights = rng.integers(0, distinct, count).astype(np.float32)
        for limit in (1, 10, 40):
            expected = np.argsort(-heights, kind="stable")[:limit]
            assert strongest(heights, limit).tolist() == expected.tolist()
            positions = np.arange(count)
            kept = keep_strongest(heights, positions, limit, room_for_keys(count))
            assert positions[:kept].tolist() == sorted(expected)
