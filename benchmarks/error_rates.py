"""The share of false entries, for each form in which labs bring their search results.

Simulated, with known truth. The same matches are written in every form and ingested at `fdr` 0.01.
Each cell gives the mean false share, and the true ions admitted against the table with decoys.

    python benchmarks/error_rates.py [--seeds 5] [--runs 1 10 50] [--peptides 800] [--forms ...]
"""

import argparse
import logging
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib import Library, Peptide
from speclib.sample_data import simulate

FORMS = ("decoys", "decoy file", "late decoy file", "q-values", "PEPs", "cut at 1%", "mixture")
POOLED = "1% lists, merged"
SEEN = 0.5  # the chance that a run has a spectrum of an analyte
SEPARATION = 3.5  # between right and wrong answers' scores, in standard deviations
CORRELATION = 0.7  # of one analyte's scores in two runs


class Match(NamedTuple):
    scan: int
    peptide: Peptide
    score: float
    is_decoy: bool
    q_value: float  # decoys / targets, so the best have 0
    pep: float  # exact
    protein: str = ""


class Counts(NamedTuple):
    true: int
    false: int


def simulate_runs(
    sample: Sequence[Peptide], recurring: bool, rng: np.random.Generator
) -> Iterator[list[Match]]:
    """As many analytes get a chance answer as are identified: the same one each time, or not."""
    count = len(sample)
    own = rng.normal(size=2 * count)
    peptides: list[Peptide | None] = [*sample, *[None] * count]
    is_decoy = np.r_[np.zeros(count, bool), rng.random(count) < 0.5]
    while True:
        if not recurring:
            own[count:], is_decoy[count:] = rng.normal(size=count), rng.random(count) < 0.5
            peptides[count:] = [None] * count
        seen = np.flatnonzero(rng.random(2 * count) < SEEN)
        noise = CORRELATION**0.5 * own[seen] + (1 - CORRELATION) ** 0.5 * rng.normal(size=len(seen))
        scores = SEPARATION * (seen < count) + noise
        seen, scores = seen[np.argsort(-scores)], np.sort(scores)[::-1]
        rates = is_decoy[seen].cumsum() / np.maximum((~is_decoy[seen]).cumsum(), 1)
        q = np.minimum.accumulate(rates[::-1])[::-1]
        pep = 1 / (1 + 2 * np.exp(SEPARATION * (scores - SEPARATION / 2)))
        matches = []
        for scan, rank in enumerate(rng.permutation(len(seen)).tolist(), 1):
            at = seen[rank]
            peptides[at] = peptides[at] or simulate.random_peptide(rng)
            matches.append(
                Match(scan, peptides[at], scores[rank], is_decoy[at], q[rank], pep[rank])
            )
        yield matches


def write_spectra(path: Path, matches: Sequence[Match]) -> Path:
    """Only the precursors matter here, so each spectrum has one peak."""
    path.write_text(
        "".join(
            f"BEGIN IONS\nPEPMASS={each.peptide.mz(2):.5f}\nCHARGE=2+\nSCANS={each.scan}\n"
            f"{200 + each.peptide.mass * 1e3 % 900:.4f} 100\nEND IONS\n"
            for each in matches
        )
    )
    return path


def write_table(path: Path, matches: Sequence[Match], *columns: str) -> Path:
    names = ("scan", "peptide", *columns, *["protein"] * any(each.protein for each in matches))
    rows = ([str(getattr(each, name)) for name in names] for each in matches)
    path.write_text("".join("\t".join(row) + "\n" for row in (names, *rows)))
    return path


def write_form(stem: Path, form: str, matches: Sequence[Match]) -> tuple[list[Path], list[Path]]:
    """The files that come with the run, and those that come in a later command."""
    targets = [each for each in matches if not each.is_decoy]
    path = stem.with_suffix(".tsv")
    if form == "decoys":
        return [write_table(path, matches, "score", "is_decoy")], []
    if form == "q-values":
        return [write_table(path, targets, "score", "q_value")], []
    if form == "PEPs":
        return [write_table(path, targets, "pep")], []
    if form == "cut at 1%":
        kept = [each for each in matches if each.q_value <= 0.01]
        return [write_table(path, kept, "pep", "is_decoy")], []
    decoys = [each for each in matches if each.is_decoy]
    if form == "decoy file":  # as Percolator writes them
        files = (("target", targets), ("decoy", decoys))
        columns = ("score", "q_value", "pep", "is_decoy")
        return [write_table(stem.with_suffix(f".{n}.tsv"), m, *columns) for n, m in files], []
    late = write_table(stem.with_suffix(".decoy.tsv"), decoys, "score", "is_decoy")
    return [write_table(stem.with_suffix(".target.tsv"), targets, "score")], [late]


def measure(
    folder: Path,
    forms: Sequence[str],
    sizes: Sequence[int],
    peptides: int,
    recurring: bool,
    seed: int,
) -> dict[tuple[str, int], Counts]:
    """By form and number of runs."""
    rng = np.random.default_rng([seed, recurring])
    sample = [simulate.random_peptide(rng) for _ in range(peptides)]
    runs = list(zip(range(max(sizes)), simulate_runs(sample, recurring, rng), strict=False))
    spectra = [write_spectra(folder / f"r{number}.mgf", matches) for number, matches in runs]
    truth, found = set(map(str, sample)), {}

    def counted(ions: set[str]) -> Counts:
        return Counts(len(ions & truth), len(ions - truth))

    for size in sizes:
        kept = (m for _, run in runs[:size] for m in run if m.q_value <= 0.01 and not m.is_decoy)
        found[POOLED, size] = counted({str(each.peptide) for each in kept})
    for place, form in enumerate(forms):
        (results := folder / str(place)).mkdir()
        with Library(results / "library.speclib") as library:
            for start, size in zip((0, *sizes), sizes, strict=False):
                now, later = spectra[start:size], []
                for number, matches in runs[start:size]:
                    its_form = FORMS[(number + seed) % 6] if form == "mixture" else form
                    first, second = write_form(results / f"r{number}", its_form, matches)
                    now, later = now + first, later + second
                for files in filter(None, (now, later)):
                    library.ingest(files, acquisition="HCD-high")
                found[form, size] = counted(set(library.query().peptide))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--runs", type=int, nargs="+", default=[1, 10, 50])
    parser.add_argument("--peptides", type=int, default=800)
    parser.add_argument("--forms", nargs="+", choices=FORMS[1:], default=FORMS[1:])
    args = parser.parse_args()
    logging.disable()
    forms = ("decoys", *args.forms)
    for recurring in (False, True):
        cells = defaultdict(list)
        for seed in range(args.seeds):
            with tempfile.TemporaryDirectory() as folder:
                found = measure(Path(folder), forms, args.runs, args.peptides, recurring, seed)
            for key, counts in found.items():
                cells[key].append(counts)
        print(f"Wrong answers {'recur' if recurring else 'never recur'}; runs: {args.runs}")
        for form in (*forms, POOLED):
            row = []
            for size in args.runs:
                true, false = np.array(cells[form, size]).T
                share = np.mean(false / np.maximum(true + false, 1))
                reference = sum(each.true for each in cells["decoys", size])
                row.append(f"{share:.2%}, {true.sum() / reference:.0%} ({true.mean():.0f})")
            print(f"| {form} | {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
