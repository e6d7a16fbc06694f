"""Calibration and denoising by isotope patterns (Zhang et al. 2009) on real spectra."""

from dataclasses import replace

import numpy as np
from real_sets import RealSet, load, print_table

from speclib.algorithms.cleaning.calibration import (
    MassErrors,
    Verdict,
    corrected,
    errors_from_fragments,
)
from speclib.algorithms.cleaning.isotope_calibration import (
    errors_from_isotopes,
    errors_from_nearest_formulas,
)
from speclib.algorithms.cleaning.isotopes import find_isotope_clusters, signal_peaks
from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.algorithms.evaluation.trial_scores import against_vectors
from speclib.algorithms.evaluation.trials import LabelledSpectra, Trials, TrialScores, plan_trials
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones, annotate
from speclib.algorithms.peaks.vectors import Processing, profile
from speclib.algorithms.statistics.roc import area_contributions
from speclib.algorithms.statistics.variance import mean_and_error
from speclib.model.settings import Settings

HIGH_RESOLUTION = ("qtof", "massivekb", "hela", "proteometools")
LARGEST_SHIFT, SEEDS = 100, 5
STEPS = {
    "denoise": {"denoise": True},
    "recalibrate isotopes": {"recalibrate": "isotopes"},
    "recalibrate fragments": {"recalibrate": "fragments"},
    "peak_picking significance": {"peak_picking": "significance"},
}


def revealed(data: RealSet, peaks) -> MassErrors:
    backbones = Backbones.of(data.peptides)
    return errors_from_fragments(peaks, backbones, data.spectra.charge, data.acquisition)


def shifted_estimates(data: RealSet, seed: int) -> tuple[np.ndarray, MassErrors, MassErrors]:
    """Each spectrum gets a shift of its own. The truth is what its known peptide then reveals."""
    spectra = data.spectra
    shifts = np.random.default_rng(seed).uniform(-LARGEST_SHIFT, LARGEST_SHIFT, len(spectra))
    peaks = corrected(spectra.peaks, shifts)
    described = peaks, spectra.precursor_mz, spectra.charge, data.acquisition
    clusters = find_isotope_clusters(*described)
    published = errors_from_nearest_formulas(peaks, data.acquisition, clusters)
    return revealed(data, peaks).ppm, errors_from_isotopes(*described, clusters), published


def calibration() -> None:
    rows, declined = [], []
    for name in HIGH_RESOLUTION:
        data = load(name)
        seeds = range(SEEDS if name == "qtof" else 1)
        truth, ours, published = zip(
            *(shifted_estimates(data, seed) for seed in seeds), strict=True
        )
        verdicts = np.concatenate([each.verdict for each in ours])
        misses = {
            method: np.concatenate([each.ppm for each in found]) - np.concatenate(truth)
            for method, found in (("isotopes", ours), ("nearest-formula", published))
        }
        usable, rich = (
            verdicts == Verdict.USABLE,
            np.tile(data.spectra.peaks.counts >= 300, len(seeds)),
        )
        cases = [("isotopes", "accepted", misses["isotopes"][usable])]
        if name == "qtof":
            tried = usable | (verdicts == Verdict.UNCERTAIN)
            cases += [
                ("isotopes", "accepted, 300+ peaks", misses["isotopes"][usable & rich]),
                ("isotopes", "enough clusters", misses["isotopes"][tried]),
                ("nearest-formula", "enough clusters", misses["nearest-formula"][tried]),
                (
                    "nearest-formula",
                    "the same, 300+ peaks",
                    misses["nearest-formula"][tried & rich],
                ),
                ("none", "enough clusters", -np.concatenate(truth)[tried]),
            ]
        for method, which, miss in cases:
            miss = miss[np.isfinite(miss)]
            figures = (
                f"{np.abs(miss).mean():.1f}",
                f"{miss.mean():+.1f}",
                f"{np.mean(np.abs(miss) < 30):.0%}",
            )
            rows.append((name, method, which, round(len(miss) / len(seeds)), *figures))
        counts = np.rint(np.bincount(verdicts, minlength=len(Verdict)) / len(seeds)).astype(int)
        errors = np.concatenate([each.standard_error for each in ours])
        checked = usable & np.isfinite(misses["isotopes"])
        covered = np.mean(np.abs(misses["isotopes"][checked]) < 2 * errors[checked])
        reasons = counts[[Verdict.FEW_CLUSTERS, Verdict.UNCERTAIN, Verdict.GLYCAN]]
        declined.append((name, len(data.spectra), *reasons, f"{covered:.0%}"))
    columns = ("set", "method", "spectra", "number", "mean error, ppm", "bias", "within 30 ppm")
    print_table(f"Calibration after shifts of up to {LARGEST_SHIFT} ppm", columns, rows)
    columns = ("set", "spectra", "too few clusters", "no clear estimate", "glycan", "within 2 s.e.")
    print_table("Declined", columns, declined)


def run_errors() -> None:
    """The Q-TOF runs as they are, with no shift put in."""
    data, rows = load("qtof"), []
    described = data.spectra.peaks, data.spectra.precursor_mz, data.spectra.charge, data.acquisition
    found = errors_from_isotopes(*described, find_isotope_clusters(*described))
    truth = revealed(data, data.spectra.peaks)
    for run in sorted(set(data.runs)):
        own = np.array(data.runs) == run
        medians = [
            f"{np.median(each.ppm[own & each.estimated]):+.1f}"
            if (own & each.estimated).any()
            else ""
            for each in (found, truth)
        ]
        rows.append((run, own.sum(), (own & found.estimated).sum(), *medians))
    columns = ("run", "spectra", "estimated", "isotopes, ppm", "fragments, ppm")
    print_table("Each run's median error", columns, rows)


def denoising() -> None:
    rows = []
    for name in HIGH_RESOLUTION:
        data = load(name)
        spectra = data.spectra
        # Annotation needs the true masses; denoising gets the peaks as they are.
        true = corrected(spectra.peaks, revealed(data, spectra.peaks).corrections())
        labelled = true, Backbones.of(data.peptides), spectra.charge, spectra.acquisition
        main, explained = (annotate(*labelled, minor=minor) != 0 for minor in (False, True))
        described = spectra.peaks, spectra.precursor_mz, spectra.charge, data.acquisition
        clusters = find_isotope_clusters(*described)
        done = np.repeat(clusters.enough, spectra.peaks.counts)
        for rule, clusters_only in (("default", False), ("clusters only", True)):
            kept = signal_peaks(*described, clusters, clusters_only)
            shares = kept[done & main], kept[done & explained], ~kept[done & ~explained]
            count = f"{clusters.enough.sum()} of {len(spectra)}"
            rows.append((name, count, rule, *(f"{each.mean():.0%}" for each in shares)))
    columns = ("set", "denoised", "rule", "b and y kept", "all annotated kept", "others removed")
    print_table("Denoising", columns, rows)


def match(data: LabelledSpectra, trials: Trials, settings: Settings) -> TrialScores:
    """As a library does it: replicates have known peptides, and searched spectra do not."""

    def vectors(peaks, ions):
        described = data.describe(ions)
        processing = Processing.for_class(data.acquisition, settings)
        return profile(peaks, *described, processing, peak_priority(peaks, *described, settings))

    described = data.peaks, *data.describe(data.ion_of), settings
    replicates = process(*described, Backbones.of([data.peptides[ion] for ion in data.ion_of]))
    rows, offsets = trials.best(settings.max_replicates)
    tolerance = data.acquisition.fragment_tolerance
    entries = consensus(replicates.take(rows), offsets, tolerance, settings.quorum).peaks
    queries = vectors(process(*described), data.ion_of)
    return against_vectors(trials, queries, vectors(entries, trials.ions), settings.similarity)


def library_matching() -> None:
    plain = Settings(denoise=False, recalibrate="none", peak_picking="intensity")
    table = {step: [] for step in ("none", *STEPS)}
    names = ("qtof", "hela", "proteometools", "iontrap", "bsa")
    for name in names:
        data = load(name).by_ion()
        trials = plan_trials(data, leave_run_out=False)
        ions = np.unique(data.ion_of[trials.tested], return_inverse=True)[1]
        base = match(data, trials, plain)
        before = area_contributions(base.same, base.best_rival)
        table["none"].append(f"{before.mean():.3f}; {base.same.mean():.3f}")
        for step, changes in STEPS.items():
            found = match(data, trials, replace(plain, **changes))
            after = area_contributions(found.same, found.best_rival)
            gain, error = mean_and_error(after - before, ions)
            cosine = found.same.mean() - base.same.mean()
            table[step].append(f"{gain:+.3f} ± {error:.3f}; {cosine:+.3f}")
    title = "Left-out replicates: ROC area against the best rival; mean cosine with the own entry"
    print_table(title, ("step", *names), [(step, *cells) for step, cells in table.items()])


def main() -> None:
    calibration()
    run_errors()
    denoising()
    library_matching()


if __name__ == "__main__":
    main()
