"""False entries as runs accumulate: library-wide control against the union of per-run lists.

Simulated, with known truth. Every run is searched with decoys and filtered at 1% FDR.

    python benchmarks/error_growth.py [--runs 50] [--seeds 3]
"""

import argparse
import logging
import tempfile
from pathlib import Path

import numpy as np

from speclib import Library
from speclib.algorithms.statistics.error_control import q_values
from speclib.sample_data import simulate, writers


def simulate_library(
    folder: Path, runs: int, seed: int, peptides: int = 1500, spectra: int = 500
) -> dict[str, float]:
    """Half of each run's spectra are of the sample's peptides; the rest get chance answers."""
    rng = np.random.default_rng(seed)
    sample = [simulate.random_peptide(rng) for _ in range(peptides)]
    union = set()
    with Library(folder / "library.speclib") as library:
        for run in range(runs):
            scans = []
            for number in rng.integers(peptides, size=spectra).tolist():
                peptide, other = sample[number], simulate.random_peptide(rng)
                right, wrong = (simulate.observe(p, rng, noise_peaks=5) for p in (peptide, other))
                scans += [
                    simulate.identify(right, peptide, rng),
                    simulate.misidentify(wrong, other, rng),
                ]
            is_decoy = np.array([scan.is_decoy for scan in scans])
            passing = q_values(np.array([-scan.expect for scan in scans]), is_decoy) <= 0.01
            union.update(str(scans[row].answer) for row in np.flatnonzero(passing & ~is_decoy))
            library.ingest(
                writers.write_mgf(folder / f"run{run}.mgf", scans),
                writers.write_pepxml(folder / f"run{run}.pep.xml", scans, f"run{run}"),
                acquisition="HCD-high",
            )
        entries = set(library.query().peptide)
    truth = set(map(str, sample))
    return {
        "union": len(union),
        "union false": len(union - truth),
        "library": len(entries),
        "library false": len(entries - truth),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=50)
    parser.add_argument("--seeds", type=int, default=3)
    args = parser.parse_args()
    logging.disable()
    results = []
    for seed in range(args.seeds):
        with tempfile.TemporaryDirectory() as folder:
            results.append(simulate_library(Path(folder), args.runs, seed))
        print(f"seed {seed}: {results[-1]}", flush=True)
    for name in ("union", "library"):
        total, false = (sum(each[key] for each in results) for key in (name, f"{name} false"))
        print(f"{name}: {total / args.seeds:,.0f} ions on average, {false / total:.2%} false")


if __name__ == "__main__":
    main()
