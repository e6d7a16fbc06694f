"""Peak significance and the likelihood-ratio score (Liu, Shan, Xin and Ma 2010) on real spectra.

Every score is trained as a library trains it, on consensus spectra, and never on the sequence that
it is tested on: the sequences are split into five folds.
"""

import zlib
from functools import cache

import numpy as np
from real_sets import load, print_table

from speclib.algorithms.likelihood.score import POSITIONS, SCORED_IONS, LikelihoodModel, ion_table
from speclib.algorithms.likelihood.significance import significance
from speclib.algorithms.likelihood.training import match_ions, train
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones, annotate
from speclib.algorithms.peaks.precursor_peaks import precursor_peaks
from speclib.algorithms.search.decoys import reordered, shuffle
from speclib.algorithms.statistics.roc import roc_area
from speclib.algorithms.statistics.variance import mean_and_error
from speclib.model.masses import PROTON, RESIDUES, WATER
from speclib.model.peptide import Peptide
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists

SETS = ("etd", "iontrap", "bsa", "qtof", "hela", "massivekb")
FOLDS, RIVALS = 5, 30
GRID = 0.02  # Da, for sequencing
ALPHABET = np.array([*(RESIDUES[each] for each in "GASPVTLNDQKEMHFRYW"), 160.03065, 147.0354])


def fold_of(peptide: Peptide) -> int:
    return zlib.crc32(peptide.sequence.replace("I", "L").encode()) % FOLDS


@cache
def model_without(name: str, fold: int) -> LikelihoodModel:
    data = load(name).by_ion()
    tolerance = data.acquisition.fragment_tolerance
    entries = consensus(data.peaks, data.groups, tolerance, Settings().quorum).peaks
    rows = np.flatnonzero([fold_of(peptide) != fold for peptide in data.peptides])
    known = Backbones.of([data.peptides[row] for row in rows])
    mz, charges, acquisition = data.describe(rows)
    return train(entries.take(rows), mz, known, charges, acquisition)


def permutations(peptide: Peptide, rng: np.random.Generator, local: bool) -> list[Peptide]:
    """Other orders of two to four neighbours, or of all residues but the last."""
    length, found = len(peptide.sequence), {str(peptide).replace("I", "L"): peptide}
    for _ in range(10 * RIVALS):
        width = min(rng.integers(2, 5), length - 1) if local else length - 1
        start, order = rng.integers(length - width), np.arange(length)
        rng.shuffle(order[start : start + width])
        rival = reordered(peptide, order.tolist())
        found.setdefault(str(rival).replace("I", "L"), rival)
        if len(found) > RIVALS:
            break
    return list(found.values())


def firsts(name: str, local: bool) -> np.ndarray:
    """For each spectrum and method, the chance that the true peptide ranks first. Ties share."""
    data, rng, results = load(name), np.random.default_rng(1), []
    spectra = data.spectra
    for row, peptide in enumerate(data.peptides):
        backbones = Backbones.of(permutations(peptide, rng, local))
        rows = np.full(len(backbones), row)
        charges, peaks = spectra.charge[rows], spectra.peaks.take(rows)
        model = model_without(name, fold_of(peptide))
        found = model.score(peaks, spectra.precursor_mz[rows], backbones, charges)
        codes = annotate(peaks, backbones, charges, spectra.acquisition[rows], minor=False)
        main = (codes != 0).reshape(len(rows), -1).sum(axis=1)
        methods = found.score.round(6), main, found.matched
        results.append([(each[0] == each.max()) / (each == each.max()).sum() for each in methods])
    return np.array(results)


def against_permutations() -> None:
    rows = []
    for local in (True, False):
        for name in SETS:
            found = firsts(name, local)
            best_count = found[:, 1 + found[:, 1:].mean(axis=0).argmax()]
            gain, error = mean_and_error(found[:, 0] - best_count, load(name).ions)
            rivals = "neighbours swapped" if local else "shuffled"
            rows.append(
                (rivals, name, len(found), *found.mean(axis=0), f"{gain:+.3f} ± {error:.3f}")
            )
    columns = ("rivals", "set", "spectra", "score", "count, main ions", "count, eight ion types")
    print_table("True peptide first among permutations", (*columns, "gain ± s.e."), rows)


def bond_scores(
    model: LikelihoodModel, mz: np.ndarray, significances: np.ndarray, total: float
) -> tuple[np.ndarray, np.ndarray]:
    """For a bond at each prefix mass: its score, and its matched less its missing main ions."""
    prefix = np.arange(round(total / GRID) + 3) * GRID
    scores, counts, width = np.zeros(len(prefix)), np.zeros(len(prefix)), model.tolerance.absolute
    middle = POSITIONS.index("middle")
    for kind, (from_c_terminus, added, charge) in enumerate(ion_table(model.acquisition)):
        found = np.full(len(prefix), np.inf)
        for peak in np.argsort(-significances):
            residues = (mz[peak] - PROTON) * charge - added
            centre = total - residues if from_c_terminus else residues
            start, end = np.searchsorted(prefix, centre + width * charge * np.array([-1, 1]))
            found[start:end] = significances[peak]
        scores += np.interp(found, model.knots[kind, middle], model.values[kind, middle])
        counts += np.where(np.isfinite(found), 1, -1) * (kind < 2)
    return scores, counts


def best_path(bonds: np.ndarray) -> np.ndarray:
    """The residue masses whose bonds have the highest total, by dynamic programming."""
    steps = np.rint(ALPHABET / GRID).astype(int)
    best, came = np.full(len(bonds), -np.inf), np.zeros(len(bonds), int)
    best[0] = 0
    for start in range(steps.min(), len(bonds), steps.min()):
        here = np.arange(start, min(start + steps.min(), len(bonds)))
        before = np.where(
            here >= steps[:, None], best[np.maximum(here - steps[:, None], 0)], -np.inf
        )
        best[here], came[here] = before.max(axis=0) + bonds[here], before.argmax(axis=0)
    place, path = len(bonds) - 5 + best[-5:].argmax(), []
    while place > 0:
        path.append(ALPHABET[came[place]])
        place -= steps[came[place]]
    return np.array(path[::-1])


def correct_residues(predicted: np.ndarray, true: np.ndarray) -> np.ndarray:
    """Those of the right mass (so I is L), starting within 0.6 Da of the right place."""
    starts, true_starts = np.cumsum(predicted) - predicted, np.cumsum(true) - true
    alike = np.abs(predicted[:, None] - true) < 0.01
    return (alike & (np.abs(starts[:, None] - true_starts) <= 0.6)).any(axis=1)


def de_novo() -> None:
    """The paper's Table 1, with a bare sequencer and counting where it had PEAKS and its score."""
    rows = []
    for name in ("etd", "bsa"):
        data, tallies = load(name), []
        spectra = data.spectra
        significances = significance(
            spectra.peaks, spectra.precursor_mz, spectra.charge, data.acquisition
        )
        by_row = PeakLists(spectra.peaks.mz, significances, spectra.peaks.offsets)
        for row in np.unique(data.ions, return_index=True)[1]:
            peptide = data.peptides[row]
            true = Backbones.of([peptide])
            spelt = np.abs(true.residues[:, None] - ALPHABET).min(axis=1) < 0.01
            if true.termini.any() or not spelt.all():
                continue
            model = model_without(name, fold_of(peptide))
            for bonds in bond_scores(model, *by_row[row], peptide.mass - WATER):
                right = correct_residues(best_path(bonds), true.residues)
                longest = max(map(len, "".join("01"[each] for each in right.tolist()).split("0")))
                tallies.append((right.sum(), len(spelt), len(right), longest >= 3, longest >= 6))
        for i, method in enumerate(("score", "counting")):
            right, real, predicted, three, six = np.sum(tallies[i::2], axis=0)
            count = len(tallies) // 2
            shares = right / real, right / predicted, three / count, six / count
            rows.append((name, method, count, *shares))
    columns = ("set", "method", "peptides", "accuracy I", "accuracy II", "3 in a row", "6 in a row")
    print_table("Sequencing de novo", columns, rows)


def signal_and_noise() -> None:
    rows = []
    for name in SETS:
        data = load(name)
        peaks, mz, charges = data.spectra.peaks, data.spectra.precursor_mz, data.spectra.charge
        backbones, kind = Backbones.of(data.peptides), data.acquisition
        found = match_ions(peaks, mz, backbones, charges, kind, kind.fragment_tolerance)
        first = found.curve < len(POSITIONS)
        seen = [np.isfinite(each[first]).mean() for each in (found.significance, found.by_chance)]
        fragment = ~precursor_peaks(peaks, mz, charges, kind)
        signal = annotate(peaks, backbones, charges, data.spectra.acquisition, minor=False) != 0
        noise = annotate(peaks, backbones, charges, data.spectra.acquisition) == 0
        relative = np.concatenate([heights / heights.max() for _, heights in peaks])
        measures = -significance(peaks, mz, charges, kind), relative
        areas = [roc_area(each[signal & fragment], each[noise & fragment]) for each in measures]
        rows.append((name, SCORED_IONS[kind.fragmentation][0], *seen, *areas))
    columns = ("set", "ion", "matched", "random matched", "ROC, significance", "ROC, intensity")
    print_table("Fragments against unexplained peaks", columns, rows)


def targets_and_decoys() -> None:
    """Each spectrum against ten wrong entries that the model was trained on, and their decoys."""
    rows, rng = [], np.random.default_rng(2)
    for name in SETS[1:]:
        data, model = load(name), model_without(name, 0)
        held_out = np.array([fold_of(peptide) == 0 for peptide in data.peptides])
        tested = np.repeat(np.flatnonzero(held_out), 10)
        wrong = rng.choice(np.flatnonzero(~held_out), len(tested))
        targets = Backbones.of([data.peptides[row] for row in wrong])
        order = shuffle(targets)[0]
        moved = targets.residues[order], targets.letters[order]
        spectra = data.spectra
        target, decoy = (
            model.score(
                spectra.peaks, spectra.precursor_mz, each, spectra.charge[tested], tested
            ).score
            for each in (targets, Backbones(*moved, targets.termini, targets.offsets))
        )
        wins = (target > decoy) + (target == decoy) / 2
        rows.append(
            (name, len(wins), *mean_and_error(wins, np.unique(wrong, return_inverse=True)[1]))
        )
    print_table("A wrong target beats its decoy", ("set", "pairs", "share", "s.e."), rows)


def main() -> None:
    against_permutations()
    de_novo()
    signal_and_noise()
    targets_and_decoys()


if __name__ == "__main__":
    main()
