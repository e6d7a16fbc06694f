"""What `quorum` and `max_replicates` do to a consensus, judged by left-out real spectra.

SPECLIB_REAL_DATA=FOLDER python benchmarks/consensus_settings.py
"""

import numpy as np
from real_sets import load, print_table

from speclib.algorithms.evaluation.settings import LibraryModel
from speclib.algorithms.evaluation.trials import LabelledSpectra, Trials, plan_trials
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share
from speclib.model.settings import Settings
from speclib.model.spectrum import ragged_offsets

SETS = ("proteometools", "qtof", "iontrap", "bsa", "hela")
QUORUMS = (0.0, 0.3, 0.5, 0.6, 1.0)
REPLICATES = (1, 2, 3, 5, 8, 12, 20, 50)
MANY = 15


def measure(
    data: LabelledSpectra, trials: Trials, settings: Settings, rows: np.ndarray
) -> list[float]:
    """Cosine with the left-out spectrum, explained intensity and peaks, over the trials `rows`."""
    model = LibraryModel(data, trials, settings)
    scores, own = model.scores(settings), trials.own[rows]
    peaks, ions = model.consensus.take(own), trials.ions[own]
    chains = Backbones.of([data.peptides[ion] for ion in ions])
    codes = annotate(peaks, chains, data.charges[ions], np.full(len(ions), data.acquisition))
    means = scores.same[rows].mean(), explained_share(peaks, codes).mean()
    return [*map(float, means), round(peaks.counts.mean())]


def intruders_caught(data: LabelledSpectra, trials: Trials) -> str:
    """Give each ion of several spectra the best spectrum of its nearest rival as well."""
    ions, first = np.unique(data.ion_of[trials.tested], return_index=True)
    groups = [
        [*range(data.groups[ion], data.groups[ion + 1]), data.groups[rival]]
        for ion, rival in zip(ions, trials.rivals[first, 0], strict=True)
    ]
    offsets, spectra = ragged_offsets(list(map(len, groups))), np.concatenate(groups)
    tolerance = data.acquisition.fragment_tolerance
    used = consensus(data.peaks.take(spectra), offsets, tolerance, 0.5).used
    return f"{np.sum(~used[offsets[1:] - 1])} of {len(ions)}"


def main() -> None:
    by_quorum, by_count, outliers = [], [], []
    for name in SETS:
        data = load(name).by_ion()
        trials = plan_trials(data, leave_run_out=False)
        sizes = np.diff(trials.offsets)[trials.own]
        for label, rows in (("2", sizes == 2), ("3 or more", sizes > 2)):
            if rows.sum() >= 10:
                found = [measure(data, trials, Settings(quorum=q), rows) for q in QUORUMS]
                cells = (f"{c:.3f}, {e:.2f}, {p}" for c, e, p in found)
                by_quorum.append((name, label, int(rows.sum()), *cells))
        if (rows := sizes >= MANY).any():
            found = [measure(data, trials, Settings(max_replicates=n), rows) for n in REPLICATES]
            ions = len(np.unique(trials.ions[trials.own[rows]]))
            by_count.append((name, ions, *(each[0] for each in found)))
        used = consensus(data.peaks, data.groups, data.acquisition.fragment_tolerance, 0.5).used
        dropped = f"{np.sum(~used)} of {len(trials.tested)}"
        outliers.append((name, dropped, intruders_caught(data, trials)))
    quorums = [f"quorum {quorum:g}" for quorum in QUORUMS]
    title = "Cosine with the left-out spectrum, explained intensity, and peaks"
    print_table(title, ("set", "replicates", "trials", *quorums), by_quorum)
    print_table("Outliers", ("set", "replicates left out", "intruders left out"), outliers)
    title = f"Cosine by max_replicates, for ions with over {MANY} spectra"
    print_table(title, ("set", "ions", *REPLICATES), by_count)


if __name__ == "__main__":
    main()
