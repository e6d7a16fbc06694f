"""How far bridged retention times lie from the true ones, on real runs."""

import os
from collections import defaultdict
from itertools import permutations
from pathlib import Path

import numpy as np

from speclib.algorithms.statistics.alignment import fit_alignment
from speclib.algorithms.statistics.retention_model import TimedPeptides, fit_bridge
from speclib.formats.registry import read_identifications
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

Times = dict[Peptide, float]

FILES = ("silac_ubiquitin_msms.txt.gz", "jurkat_silac_ptyr_msms.txt.gz")
SPLITS = 50
# Peptides that teach (None: all others), peptides that are placed, and whether only late ones are.
DESIGNS = ((None, 100, False), (100, 100, False), (None, 100, True), (None, 11, False))


def read_runs() -> dict[str, Times]:
    seen: dict[str, dict[Peptide, list[float]]] = defaultdict(lambda: defaultdict(list))
    for name in FILES:
        path = Path(os.environ["SPECLIB_MORE_DATA"], "results", name)
        for match in read_identifications(path, Notes()):
            if (
                match.retention_time
                and not match.is_decoy
                and (match.error_probability or 0) <= 0.05
            ):
                run = "pTyr" if "pTyr" in match.run else f"diGly {match.run[-1]}"
                seen[run][match.peptide].append(match.retention_time)
    return {run: {p: float(np.median(t)) for p, t in seen[run].items()} for run in sorted(seen)}


def timed(times: Times, peptides: list[Peptide]) -> TimedPeptides:
    return TimedPeptides(peptides, np.array([times[each] for each in peptides]))


def gradient_of(times: Times) -> float:
    return float(np.ptp(np.quantile(list(times.values()), [0.01, 0.99])))


def split_errors(times: Times, teachers: int | None, pupils: int, late: bool) -> list[float]:
    """The median error of each split that was bridged. Forms of one sequence stay on one side."""
    gradient, first, errors = gradient_of(times), min(times.values()), []
    earliest = np.median(list(times.values())) if late else 0
    for seed in range(SPLITS):
        order = [list(times)[i] for i in np.random.default_rng(seed).permutation(len(times))]
        few = timed(times, [each for each in order if times[each] > earliest][:pupils])
        taken = {each.sequence for each in few.peptides}
        rest = timed(times, [each for each in order if each.sequence not in taken][:teachers])
        place = (few.times - first) / gradient
        bent = 300 + 2000 * place + 1500 * place**2
        if bridge := fit_bridge(TimedPeptides(few.peptides, bent), rest):
            errors.append(float(np.median(abs(bridge.apply(bent) - few.times))) / gradient)
    return errors


def between_samples(source: Times, target: Times) -> str:
    """The shared peptides are hidden from the model, and then judge it."""
    shared = [each for each in source if each in target]
    hidden = {each.sequence for each in source} & {each.sequence for each in target}
    bridge = fit_bridge(
        *(timed(run, [p for p in run if p.sequence not in hidden]) for run in (source, target))
    )
    x, y = timed(source, shared).times, timed(target, shared).times
    errors = [
        f"{np.median(abs(fit.apply(x) - y)) / gradient_of(target):.1%}" if fit else "no fit"
        for fit in (bridge, fit_alignment(x, y))
    ]
    return f"{len(shared)} shared; bridged {errors[0]}; aligned on those very peptides {errors[1]}"


def main() -> None:
    runs = read_runs()
    for name, times in runs.items():
        print(f"{name}: {len(times)} peptides over {gradient_of(times) / 60:.0f} minutes")
        for design in DESIGNS:
            errors = split_errors(times, *design)
            middle, worst = np.quantile(errors, [0.5, 1])
            print(f"  {design}: median {middle:.1%}, worst {worst:.1%}, {len(errors)} bridged")
    for source, target in permutations(runs, 2):
        if "pTyr" in (source, target):
            print(f"{source} onto {target}: {between_samples(runs[source], runs[target])}")


if __name__ == "__main__":
    main()
