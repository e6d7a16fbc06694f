"""The experiment of Wolski et al. (2005): judge each configuration; share out the variance."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.distances.measures import Configuration, all_configurations
from speclib.algorithms.distances.peak_distances import distance_grid, distances
from speclib.algorithms.statistics.roc import Areas, partial_areas
from speclib.algorithms.statistics.variance import Share, variance_shares
from speclib.compiled import in_threads
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import PeakLists
from speclib.model.table import Table
from speclib.model.tolerance import Tolerance

_FACTORS = ("measure", "transform", "scaling", "noncrossing", "weighted", "theta", "padded")
_DECIMALS = 12  # numbers that differ only by rounding are ties


@dataclass(frozen=True, slots=True)
class WolskiResults:
    tables: dict[str, Table]
    # For each measure's best configuration: the scores of same and of different pairs.
    leaders: dict[str, tuple[np.ndarray, np.ndarray]]


def repeat_wolski(
    peaks: PeakLists,
    same: np.ndarray,
    different: np.ndarray,
    tolerance: Tolerance,
    progress: Progress = silent,
) -> WolskiResults:
    """`same` and `different` are (pairs, 2): rows of `peaks`. Padding is to twice the longest."""
    rows, at = np.unique(np.concatenate([same, different]), return_inverse=True)
    peaks = peaks.take(rows)
    length = 2 * int(peaks.counts.max())
    first, second = at.reshape(-1, 2).T
    pairs = peaks, peaks, first, second
    configurations = all_configurations()
    areas: dict[Configuration, Areas] = {}

    def scores(found: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        rounded = -np.round(found, _DECIMALS)
        return rounded[: len(same)], rounded[len(same) :]

    def judge(noncrossing: bool) -> None:
        wanted = [each for each in configurations if each.noncrossing == noncrossing]
        for each, found in distance_grid(*pairs, wanted, tolerance, length):
            areas[each] = Areas(*np.round(partial_areas(*scores(found)), _DECIMALS).tolist())
            progress(f"{len(areas):,} of {len(configurations):,} configurations judged")

    in_threads(judge, (True, False))

    def merit(each: Configuration) -> tuple[float, float, int]:
        """Among equals, the plainest comes first."""
        return -areas[each].sensitivity_pauc, -areas[each].specificity_pauc, each.name.count("-")

    ranked = sorted(configurations, key=merit)
    grid = Table(
        ("configuration", *_FACTORS, *Areas._fields),
        [(each.name, *map(each.words.get, _FACTORS), *areas[each]) for each in ranked],
    )
    best: dict[str, Configuration] = {}
    for each in ranked:
        best.setdefault(each.measure, each)
    leaders = {
        e.name: scores(distances(*pairs, e, tolerance, length=length)) for e in best.values()
    }
    return WolskiResults({"grid": grid, "variance": _variance(configurations, areas)}, leaders)


def _variance(configurations: list[Configuration], areas: dict[Configuration, Areas]) -> Table:
    rows = []
    for family in ("binary", "intensity"):
        members = [each for each in configurations if each.is_binary == (family == "binary")]
        factors = list(members[0].words)
        levels = [np.unique([e.words[f] for e in members], return_inverse=True)[1] for f in factors]
        for area in ("sensitivity_pauc", "specificity_pauc"):
            cells = np.zeros([level.max() + 1 for level in levels])
            cells[tuple(levels)] = [getattr(areas[each], area) for each in members]
            shares = sorted(variance_shares(cells, factors), key=lambda s: -round(s.percent_ssq, 9))
            rows += [(family, area, *share) for share in shares]
    return Table(("family", "area", *Share._fields), rows)
