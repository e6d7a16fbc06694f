"""Grouping of spectra over all pairs, in plain Python: what the compiled code is held to."""

import math
from collections import defaultdict

import numpy as np

from speclib.model.spectrum import Spectrum


def crowded_spectra(seed, count=60, ions=6, precursor_span=8.0):
    """Noisy mixtures of a few ions, so that matches are marginal and form chains."""
    rng = np.random.default_rng(seed)
    mz = rng.uniform(200, 480, (ions, 25))
    heights = rng.lognormal(0, 1, mz.shape)
    spectra = []
    for _ in range(count):
        amounts = rng.dirichlet([0.3] * ions)[:, None]
        seen = rng.random(mz.shape) < 0.9 * np.sqrt(amounts / amounts.max())
        intensity = heights * amounts * rng.lognormal(0, 0.3, mz.shape)
        positions = mz + rng.normal(0, 0.008, mz.shape)
        precursor, charge = 600 + rng.uniform(0, precursor_span), rng.choice([0, 2, 2, 2, 3])
        spectra.append(Spectrum(positions[seen], intensity[seen], precursor, int(charge)))
    return spectra


def cosine(a, b, reach=0):
    """And the number of shared peaks."""
    products = [a[i] * b[j] for i in a for j in range(i - reach, i + reach + 1) if j in b]
    norms = math.hypot(*a.values()) * math.hypot(*b.values())
    return sum(products) / norms if products else 0.0, len(products)


def nodupe_vector(spectrum):
    bins = defaultdict(float)
    for mz, height in zip(spectrum.mz, spectrum.intensity.tolist(), strict=True):
        bins[round(mz / 1.00057)] += height
    total = sum(bins.values())
    roots = {place: math.sqrt(height / total) for place, height in bins.items()}
    kept, half = {}, math.fsum(roots.values()) / 2
    for place in sorted(roots, key=roots.get, reverse=True):
        if math.fsum(kept.values()) <= half:
            kept[place] = roots[place]
    return kept


def nodupe(spectra):
    """Each spectrum's match count, and whether it is a duplicate."""
    vectors = [nodupe_vector(each) for each in spectra]
    similar = [
        [
            j
            for j, b in enumerate(spectra)
            if i != j
            and abs(a.precursor_mz - b.precursor_mz) <= 3
            and math.acos(min(cosine(vectors[i], vectors[j])[0], 1)) < 1.1
        ]
        for i, a in enumerate(spectra)
    ]
    merit = [
        (len(similar[i]), 1 - len(vectors[i]) / len(each.mz), -i) for i, each in enumerate(spectra)
    ]
    duplicate = [any(merit[j] > merit[i] for j in similar[i]) for i in range(len(spectra))]
    return [len(each) for each in similar], duplicate


def strongest_peaks(spectrum, reduction):
    """For spectra with no peak near the precursor."""
    merged = []  # the bin and height of the tallest peak, and the sum
    for mz, height in zip(spectrum.mz, spectrum.intensity.tolist(), strict=True):
        place = round(mz / reduction.bin_width)
        if mz < reduction.lowest_mz:
            continue
        if merged and place - merged[-1][0] <= 2 * reduction.reach:
            before, tallest, total = merged.pop()
            merged.append(
                (place if height > tallest else before, max(height, tallest), total + height)
            )
        else:
            merged.append((place, height, height))
    merged.sort(key=lambda peak: -peak[2])
    return {place: math.sqrt(total) for place, _, total in merged[: reduction.max_peaks]}


def shifted(a, b):
    up, down = (
        sum(a[i] * b[i + step] for i in a.keys() - b.keys() if i + step in b.keys() - a.keys())
        for step in (1, -1)
    )
    return abs(up - down) / math.hypot(*a.values()) / math.hypot(*b.values())


def cluster(spectra, rule):
    """Each spectrum's representative."""
    vectors = [strongest_peaks(each, rule.reduction) for each in spectra]
    similar = [{} for _ in spectra]
    for i, a in enumerate(spectra):
        for j, b in enumerate(spectra[:i]):
            window = rule.precursor_tolerance.at(max(a.precursor_mz, b.precursor_mz))
            if abs(a.precursor_mz - b.precursor_mz) > window or len({a.charge, b.charge} - {0}) > 1:
                continue
            value, shared = cosine(vectors[i], vectors[j], rule.reduction.reach)
            if value > rule.min_cosine and shared >= rule.min_shared:
                similar[i][j] = similar[j][i] = value
    merit = [(len(similar[i]), math.hypot(*each.values()), -i) for i, each in enumerate(vectors)]
    representative, free = list(range(len(spectra))), set(range(len(spectra)))
    for _ in range(2):
        leaders = {i for i in free if all(merit[i] > merit[j] for j in free & similar[i].keys())}
        free -= leaders
        for i in sorted(free):
            if near := leaders & similar[i].keys():
                closest = max(near, key=similar[i].get)
                if shifted(vectors[i], vectors[closest]) <= (rule.max_shifted or math.inf):
                    representative[i] = closest
                    free.remove(i)
    return representative
