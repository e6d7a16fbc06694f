"""Liu et al. 2007 on the labelled real sets: Tables 1 and 2, and Figures 1, 2 and 5 as numbers."""

import numpy as np
from real_sets import load, print_table

from speclib.algorithms.evaluation.liu import CANDIDATES, CONFIGURATIONS, repeat_liu
from speclib.algorithms.evaluation.trials import plan_trials

SETS = ("qtof", "iontrap", "bsa", "hela")
PUBLISHED_AREAS = (0.993, 0.992, 0.993, 0.997, 0.998, 0.987, 0.999, 0.999)
PUBLISHED_CANDIDATES = ((0.993, 0.983), (0.942, 0.900), (0.826, 0.762), (0.764, 0.685))


def main() -> None:
    tables, sizes = {}, []
    for name in (*SETS, "proteometools"):
        data = load(name).by_ion()
        trials = plan_trials(data, leave_run_out=False)
        tolerance = data.acquisition.fragment_tolerance
        tables[name] = repeat_liu(data, trials, tolerance, np.random.default_rng(0)).tables
        tested = len(trials.tested), len(np.unique(data.ion_of[trials.tested]))
        sizes.append((name, data.acquisition.label, len(data.peaks), len(data.peptides), *tested))
    print_table("Data", ("set", "class", "spectra", "ions", "spectra tested", "ions tested"), sizes)

    def areas(column: str) -> list[list[float]]:
        return [tables[name]["configurations"].column(column) for name in SETS]

    described = [f"{n}: {', '.join(words)}" for n, words in enumerate(CONFIGURATIONS, 1)]
    print_table(
        "Table 1: ROC area",
        ("configuration", "published", *SETS),
        zip(described, PUBLISHED_AREAS, *areas("roc_area"), strict=True),
    )
    print_table(
        "The same against the best of the rivals",
        ("configuration", *SETS),
        zip(described, *areas("roc_area_best_rival"), strict=True),
    )
    ours = [[row[1:] for row in tables[name]["candidates"].rows] for name in SETS]
    print_table(
        "Table 2: ROC area by number of candidates, average / best replicate",
        ("candidates", "published", *SETS),
        (
            (count, *(f"{average:.3f} / {best:.3f}" for average, best in pairs))
            for count, *pairs in zip(CANDIDATES, PUBLISHED_CANDIDATES, *ours, strict=True)
        ),
    )
    for title, key, names in (
        ("Figure 2: the three similarities", "similarities", SETS),
        ("Figure 5: separation by cluster size", "cluster_sizes", SETS),
        ("Figure 1: the Poisson check", "poisson", list(tables)),
    ):
        rows = [(name, *row) for name in names for row in tables[name][key].rows]
        print_table(title, ("set", *tables[SETS[0]][key].columns), rows)


if __name__ == "__main__":
    main()
