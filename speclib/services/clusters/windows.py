"""Each class's precursor window, from a sample of ranges that the active runs alone decide."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
from sqlalchemy import Connection

from speclib.algorithms.clustering.representatives import default_rule, group_around_representatives
from speclib.algorithms.clustering.window import measure_window
from speclib.model.acquisition import Acquisition
from speclib.services.clusters.reading import class_of, read_reduced
from speclib.store.clusters import RunStamp
from speclib.store.tables import RUN_SPAN

SAMPLED_SPECTRA = 20_000


def measure_windows(
    connection: Connection, runs: Iterable[RunStamp], counts: Counter[int]
) -> dict[int, float]:
    """In ppm, for the classes that get one. `counts` has the spectra in each range."""
    windows = {}
    for acquisition in sorted(set(map(class_of, counts))):
        found = read_reduced(connection, runs, acquisition, _sample(counts, acquisition), 0.0)
        if found:
            (ids, spectra), rule = found, default_rule(acquisition)
            groups = group_around_representatives(spectra, rule)
            if window := measure_window(spectra.precursor_mz, groups, rule, ids // RUN_SPAN):
                windows[int(acquisition)] = window
    return windows


def _sample(counts: Counter[int], acquisition: Acquisition) -> list[int]:
    # Multiples of the golden ratio spread any first few ranges evenly over all.
    own = (each for each in counts if class_of(each) is acquisition)
    ranges = sorted(own, key=lambda each: each * 0.6180339887 % 1)
    totals = np.cumsum([counts[each] for each in ranges])
    return sorted(ranges[: np.searchsorted(totals, SAMPLED_SPECTRA) + 1])
