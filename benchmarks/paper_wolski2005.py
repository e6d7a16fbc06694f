"""Wolski et al. 2005 on real fingerprints and MS/MS spectra: Tables 3 and 4, Figures 3 and 5."""

from statistics import median

import numpy as np
from real_sets import fingerprints, load, print_table

from speclib.algorithms.distances.measures import BINARY, LEVELS
from speclib.algorithms.evaluation.trials import plan_trials, spectrum_pairs
from speclib.algorithms.evaluation.wolski import repeat_wolski
from speclib.model.table import Table
from speclib.model.tolerance import Tolerance
from speclib.services.evaluation.evaluate import GRID_PAIRS

# The paper's tolerances, for its kinds of instrument.
FINGERPRINT, ION_TRAP = Tolerance(0.2, "Da"), Tolerance(0.7, "Da")
SETS = ("iontrap", "bsa", "qtof", "hela")
LEAST_SHARE_SHOWN = 5
# What the paper recommends, and the plain cosine.
NAMED = (
    "dot-sqrt-vector",
    "dot-log-vector",
    "euclidean-log-vector",
    "manhattan-log-tic",
    "soai-log-vector",
    "euclidean-log-vector-weighted-theta0.5",
    "canberra-log-vector",
    "simindex-log-vector",
    "fowlkes",
    "gower",
    "hubert-theta0.5-padded",
    "rmi-theta0.5-padded",
)


def measure() -> dict[str, dict[str, Table]]:
    peaks, samples = fingerprints()
    pairs = np.column_stack(np.triu_indices(len(peaks), 1))
    is_same = samples[pairs[:, 0]] == samples[pairs[:, 1]]
    inputs = {"fingerprints": (peaks, pairs[is_same], pairs[~is_same], FINGERPRINT)}
    for name in SETS:
        data = load(name).by_ion()
        trials = plan_trials(data, leave_run_out=False)
        same, different = spectrum_pairs(data, trials, GRID_PAIRS, np.random.default_rng(0))
        is_fine = data.acquisition.is_high_resolution
        tolerance = data.acquisition.fragment_tolerance if is_fine else ION_TRAP
        inputs[name] = data.peaks, same, different, tolerance
    rows = [(name, len(same), len(other), tol) for name, (_, same, other, tol) in inputs.items()]
    print_table("Data", ("set", "same pairs", "different pairs", "tolerance"), rows)
    return {name: repeat_wolski(*given).tables for name, given in inputs.items()}


def print_shares(title: str, family: str, results: dict[str, dict[str, Table]]) -> None:
    shares = [
        {
            row["term"]: (row["percent_ssq"], row["percent_msq"])
            for row in tables["variance"].records()
            if (row["family"], row["area"]) == (family, "sensitivity_pauc")
        }
        for tables in results.values()
    ]
    terms = sorted(shares[0], key=lambda term: -sum(each[term][0] for each in shares))
    rows = [
        (term, *("{:.0f} / {:.0f}".format(*each[term]) for each in shares))
        for term in terms
        if " x " not in term or max(each[term][0] for each in shares) >= LEAST_SHARE_SHOWN
    ]
    print_table(f"{title}: %SSQ / %MSQ of the sensitivity area", ("term", *results), rows)


def main() -> None:
    results = measure()
    print_shares("Table 3, binary measures", "binary", results)
    print_shares("Table 4, intensity measures", "intensity", results)
    grids = [
        {row["configuration"]: row for row in tables["grid"].records()}
        for tables in results.values()
    ]

    def areas(keep) -> list[list[float]]:
        return [[row["sensitivity_pauc"] for row in grid.values() if keep(row)] for grid in grids]

    rows = [(f"`{name}`", *(grid[name]["sensitivity_pauc"] for grid in grids)) for name in NAMED]
    rows.append(("best binary", *map(max, areas(lambda row: row["measure"] in BINARY))))
    rows.append(("best intensity", *map(max, areas(lambda row: row["measure"] not in BINARY))))
    print_table("Figure 3: sensitivity area", ("configuration", *results), rows)

    def like_figure_5(word: str):
        wanted = {("dot", word, "vector"), ("soai", word, "vector")}
        return lambda row: (row["measure"], row["transform"], row["scaling"]) in wanted

    print_table(
        "Figure 5: median sensitivity area of dot and soai with vector scaling",
        ("transform", *results),
        [(word, *map(median, areas(like_figure_5(word)))) for word in LEVELS["transform"]],
    )
    leaders = [(name, f"`{next(iter(grid))}`") for name, grid in zip(results, grids, strict=True)]
    print_table("The best configuration", ("set", "configuration"), leaders)


if __name__ == "__main__":
    main()
