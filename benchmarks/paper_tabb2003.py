"""Tabb et al. 2003 on real data: duplicates per run, and how often grouping is wrong."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from real_sets import LABELLED, RealSet, data_folder, load, print_table
from search_sets import as_batch, large

from speclib.algorithms.peaks.fragments import fragment_ions
from speclib.formats.registry import read_spectra
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.progress import silent
from speclib.model.spectrum import SpectrumBatch
from speclib.model.tolerance import Tolerance
from speclib.services.files.dedupe import REPORT_COLUMNS, GroupingMethod, report_row
from speclib.services.ingest.spool import Spool

SETS = (*LABELLED, "bsa")
PUBLISHED, OURS = GroupingMethod(name="nodupe"), GroupingMethod()
RUNS = {
    "LCQ": "unlabelled_runs/Q_GF012_005_15_L12_P_auto1.mzXML",
    **{name: f"bsa/{name}.mzML.gz" for name in ("BSA1", "BSA2", "BSA3")},
}


class Outcome(NamedTuple):
    clustered: int
    wrong: list[tuple[int, int]]  # a spectrum, and one that bears its group's commonest label
    doubtful: int  # of those

    @property
    def confirmed(self) -> int:
        return len(self.wrong) - self.doubtful


def labels_of(real: RealSet) -> list[str]:
    return [str(peptide).replace("I", "L") for peptide in real.peptides]


def judge(real: RealSet, method: GroupingMethod) -> Outcome:
    """All runs of a set are grouped together."""
    groups, labels = method.group([real.spectra]), labels_of(real)
    leaders = np.flatnonzero(~groups.is_duplicate & (groups.size > 1))
    rows, offsets = groups.members(leaders, groups.cosine)
    wrong = []
    for members in np.split(rows, offsets[1:-1]) if len(rows) else ():
        [(commonest, _)] = Counter(labels[row] for row in members).most_common(1)
        bearer = next(row for row in members if labels[row] == commonest)
        wrong += [(row, bearer) for row in members if labels[row] != commonest]
    doubtful = sum(favours_other(real, a, b) or favours_other(real, b, a) for a, b in wrong)
    return Outcome(len(rows), wrong, doubtful)


def explained(real: RealSet, row: int, labelled_like: int) -> float:
    """The share of a spectrum's intensity in the main fragment ions of a row's label."""
    mz, intensity = real.spectra.peaks[row]
    charge = int(real.spectra.charge[row])
    ions, _ = fragment_ions(real.peptides[labelled_like], charge, real.acquisition)
    near = np.abs(mz[:, None] - ions).min(axis=1) <= real.acquisition.fragment_tolerance.absolute
    return float(intensity[near].sum() / intensity.sum())


def favours_other(real: RealSet, row: int, other: int) -> bool:
    return explained(real, row, other) > explained(real, row, row)


def share(count: int, total: int) -> str:
    return f"{count} ({100 * count / total:.1f}%)" if total else "0"


def duplicates_per_run() -> None:
    bsa, rows = load("bsa"), []
    for name, relative in RUNS.items():
        path, notes = data_folder() / "sets" / relative, Notes()
        with Spool(path, notes) as spool:
            spool.fill(read_spectra(path, notes), None, silent)
            spectra = SpectrumBatch.concatenate(list(spool.batches()))
        named = zip(bsa.runs, bsa.spectra.native_id, bsa.ions, strict=True)
        ions = {spectra.native_id.index(each): ion for run, each, ion in named if run == name}
        for method in (PUBLISHED, OURS):
            groups = method.group([spectra])
            report = dict(zip(REPORT_COLUMNS, report_row(name, groups), strict=True))
            after = {ion for row, ion in ions.items() if not groups.is_duplicate[row]}
            shown = ("spectra", "percent_matched", "percent_duplicate", "mean_group_size")
            peptides = (len(set(ions.values())), len(after)) if ions else (None, None)
            rows.append((name, method.name, *(str(report[key]) for key in shown), *peptides))
    columns = ("run", "method", "spectra", "% matched", "% duplicate", "mean group")
    print_table("Duplicates per run", (*columns, "ions before", "ions after"), rows)


def accuracy() -> None:
    rows, totals = [], np.zeros(8, np.int64)
    for real in map(load, SETS):
        counts = [len(real.spectra), int((np.bincount(real.ions)[real.ions] > 1).sum())]
        for outcome in (judge(real, PUBLISHED), judge(real, OURS)):
            counts += [outcome.clustered, len(outcome.wrong), outcome.confirmed]
        rows.append((real.name, real.acquisition.label, *_accuracy_cells(counts)))
        totals += counts
    measures = [f"{m}: {c}" for m in ("nodupe", "speclib") for c in ("clustered", "wrong", "sure")]
    print_table(
        "Spectra clustered, wrongly clustered, and surely so (no label in doubt)",
        ("set", "class", "spectra", "with a replicate", *measures),
        [*rows, ("all", "", *_accuracy_cells(totals.tolist()))],
    )


def _accuracy_cells(counts: list[int]) -> list[str]:
    cells = [str(counts[0]), share(counts[1], counts[0])]
    for clustered, wrong, confirmed in (counts[2:5], counts[5:]):
        cells += [share(clustered, counts[0]), share(wrong, clustered), share(confirmed, clustered)]
    return cells


def complex_run() -> None:
    known = large("jurkat")
    peptides, runs = [each.peptide for each in known], [each.run for each in known]
    real = RealSet("jurkat", known[0].acquisition, as_batch(known), peptides, runs)
    bare = replace(real, peptides=[Peptide(each.sequence) for each in peptides])
    methods = {
        "nodupe": PUBLISHED,
        "speclib, 0.05 m/z": GroupingMethod(precursor_tol=Tolerance(0.05, "Da")),
        "speclib": OURS,
    }
    rows = []
    for name, method in methods.items():
        outcomes = judge(real, method), judge(bare, method)
        rows.append(
            (name, outcomes[0].clustered, *(share(len(o.wrong), o.clustered) for o in outcomes))
        )
    print_table("jurkat", ("method", "clustered", "wrong", "of another sequence"), rows)


def disagreements() -> None:
    rows = []
    for real in map(load, SETS):
        for a, b in judge(real, OURS).wrong:
            fits = [f"{explained(real, r, a):.2f} / {explained(real, r, b):.2f}" for r in (a, b)]
            doubtful = favours_other(real, a, b) or favours_other(real, b, a)
            rows.append((real.name, real.peptides[a], real.peptides[b], *fits, doubtful))
    print_table(
        "Every disagreement under the defaults, with the intensity that label A / B explains",
        ("set", "label A", "label B", "spectrum A", "spectrum B", "doubtful"),
        rows,
    )


def chance_matches(real: RealSet, method: GroupingMethod) -> np.ndarray:
    """Among one spectrum of each sequence, whatever their precursors: matches, and pairs."""
    sequences = [peptide.sequence.replace("I", "L") for peptide in real.peptides]
    distinct = real.spectra.take(np.unique(sequences, return_index=True)[1])
    groups = replace(method, precursor_tol=Tolerance(1e4, "Da")).group([distinct])
    return np.array([groups.matches.sum() // 2, len(distinct) * (len(distinct) - 1) // 2])


def thresholds() -> None:
    variants = {"nodupe": PUBLISHED, "defaults": OURS}
    variants |= {f"cosine {c}": GroupingMethod(min_similarity=c) for c in (0.4, 0.7)}
    variants |= {
        f"precursor {t}": GroupingMethod(precursor_tol=Tolerance(t, "Da")) for t in (0.02, 0.6)
    }
    rows = []
    for name, method in variants.items():
        cells = []
        for high in (False, True):
            sets = [real for real in map(load, SETS) if real.acquisition.is_high_resolution == high]
            outcomes = [judge(real, method) for real in sets]
            matches, pairs = sum(chance_matches(real, method) for real in sets)
            cells += [sum(each.clustered for each in outcomes)]
            cells += [sum(len(each.wrong) for each in outcomes), f"{matches} of {pairs:,}"]
        rows.append((name, *cells))
    measures = [f"{r}: {c}" for r in ("low", "high") for c in ("clustered", "wrong", "chance")]
    print_table("Thresholds, by resolution", ("rule", *measures), rows)


def main() -> None:
    duplicates_per_run()
    accuracy()
    complex_run()
    disagreements()
    thresholds()


if __name__ == "__main__":
    main()
