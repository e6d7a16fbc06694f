from statistics import median

import numpy as np

from speclib.model.groups import first_few, first_of_each, ranks_within, rows_of, summarised

OWNERS = np.array([0, 0, 0, 2, 3, 3])


def test_rows_are_counted_within_their_groups():
    assert ranks_within(OWNERS).tolist() == [0, 1, 2, 0, 0, 1]
    among = np.array([False, True, True, False, True, True])
    assert np.flatnonzero(first_few(OWNERS, among, np.array([1, 1, 1, 1, 2, 2]))).tolist() == [
        1,
        4,
        5,
    ]
    assert np.flatnonzero(first_of_each(OWNERS, np.array([7, 5, 7, 7, 7, 7]))).tolist() == [
        0,
        1,
        3,
        4,
    ]
    assert rows_of(np.array([9, 4, 6]), np.array([6, 9, 6])).tolist() == [2, 0, 2]


def test_an_empty_group_has_no_summary():
    found = summarised(median, OWNERS, np.array([5.0, 1, 2, 8, 3, 4]), 5)
    assert np.array_equal(found, [2, np.nan, 8, 3.5, np.nan], equal_nan=True)
