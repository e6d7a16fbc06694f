"""The share of false proteins after many runs, with and without `--protein-fdr 0.01`.

The runs are those of error_rates.py. The sample's peptides belong to few proteins, and a wrong
answer lands on any protein of the database, or on any decoy.

    python benchmarks/protein_error_rates.py [--seeds 4] [--runs 50] [--forms decoys mixture]
"""

import argparse
import logging
import tempfile
from pathlib import Path

import numpy as np
from error_rates import FORMS, Counts, simulate_runs, write_form, write_spectra

from speclib import Library
from speclib.sample_data import simulate

PRESENT, IN_DATABASE = 300, 5000


def measure(
    folder: Path, form: str, runs: int, peptides: int, recurring: bool, seed: int
) -> tuple[Counts, Counts]:
    """The proteins of the whole library, and of an export at 1% protein FDR."""
    rng = np.random.default_rng([seed, recurring, 1])
    sample = [simulate.random_peptide(rng) for _ in range(peptides)]
    # Each protein has one peptide, and the abundant ones share the rest.
    owners = [*range(PRESENT), *(PRESENT * rng.random(peptides - PRESENT) ** 3).astype(int)]
    protein_of = {peptide: f"X{number}" for peptide, number in zip(sample, owners, strict=True)}
    truth, now, later = set(protein_of.values()), [], []
    for number, matches in zip(range(runs), simulate_runs(sample, recurring, rng), strict=False):
        for each in matches:
            name = f"{'DECOY_' if each.is_decoy else ''}X{rng.integers(IN_DATABASE)}"
            protein_of.setdefault(each.peptide, name)
        named = [each._replace(protein=protein_of[each.peptide]) for each in matches]
        its_form = FORMS[(number + seed) % 6] if form == "mixture" else form
        first, second = write_form(folder / f"r{number}", its_form, named)
        now += [write_spectra(folder / f"r{number}.mgf", named), *first]
        later += second
    with Library(folder / "library.speclib") as library:
        for files in filter(None, (now, later)):
            library.ingest(files, acquisition="HCD-high")
        library.export(folder / "kept.mgf", protein_fdr=0.01)
        everything = set(library.query().proteins)
    lines = (folder / "kept.mgf").read_text().splitlines()
    kept = {line.removeprefix("PROTEINS=") for line in lines if line.startswith("PROTEINS=")}
    whole, filtered = (Counts(len(each & truth), len(each - truth)) for each in (everything, kept))
    return whole, filtered


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=4)
    parser.add_argument("--runs", type=int, default=50)
    parser.add_argument("--peptides", type=int, default=800)
    parser.add_argument("--forms", nargs="+", choices=FORMS, default=["decoys", "mixture"])
    args = parser.parse_args()
    logging.disable()
    print("| Results | Wrong answers | Whole library | At 1% protein FDR |")
    for form in args.forms:
        for recurring in (False, True):
            found = []
            for seed in range(args.seeds):
                with tempfile.TemporaryDirectory() as folder:
                    found.append(
                        measure(Path(folder), form, args.runs, args.peptides, recurring, seed)
                    )
            cells = [
                f"{false / (true + false):.1%} ({false} of {true + false:,})"
                for true, false in np.sum(found, axis=0)
            ]
            print(
                f"| {form} | {'recur' if recurring else 'never recur'} | {' | '.join(cells)} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
