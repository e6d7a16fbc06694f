"""`query` of a long list against `query` of one peptide, as whole processes.

The library is made once in FOLDER. Its entries have few peaks, which a query never reads.

    python benchmarks/list_query.py FOLDER [--library 200000] [--listed 5000] [--repeats 5]
"""

import argparse
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import numpy as np
from workload import peptide_number

from speclib import Library

_PEPTIDES_A_PROTEIN = 10


def build(folder: Path, entries: int) -> None:
    rng = np.random.default_rng(1)
    with open(folder / "library.msp", "w", encoding="utf-8") as stream:
        for number in range(entries):
            peptide = peptide_number(number, 1)
            protein = f"X{number // _PEPTIDES_A_PROTEIN}"
            stream.write(
                f"Name: {peptide}/2\nComment: Parent={peptide.mz(2):.5f} Protein={protein}\n"
            )
            peaks = "".join(f"{mz:.4f}\t100\n" for mz in np.sort(rng.uniform(150, 1500, 6)))
            stream.write(f"Num peaks: 6\n{peaks}\n")
    with Library(folder / "library.speclib") as library:
        library.import_library(folder / "library.msp", acquisition="HCD-high")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--library", type=int, default=200_000)
    parser.add_argument("--listed", type=int, default=5000)
    parser.add_argument("--repeats", type=int, default=5)
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    if not (args.folder / "library.speclib").exists():
        build(args.folder, args.library)
    chosen = np.random.default_rng(2).choice(args.library, args.listed, replace=False).tolist()
    peptides = [str(peptide_number(number, 1)) for number in chosen]
    lists = {
        "peptides.txt": peptides,
        "ions.txt": [f"K.{each}.A/2" for each in peptides],
        "proteins.txt": [f"X{n // _PEPTIDES_A_PROTEIN}" for n in chosen[::_PEPTIDES_A_PROTEIN]],
    }
    for name, items in lists.items():
        (args.folder / name).write_text("\n".join(items))
    questions = {
        "one peptide": [peptides[0]],
        f"{args.listed:,} sequences": ["--peptides", "peptides.txt"],
        f"{args.listed:,} ions in an engine's notation": ["--peptides", "ions.txt"],
        f"{len(lists['proteins.txt']):,} proteins": ["--proteins", "proteins.txt"],
    }
    seconds: dict[str, list[float]] = {name: [] for name in questions}
    rows = {}
    for _ in range(args.repeats):  # in turn, so that a busy machine slows all alike
        for name, words in questions.items():
            command = [sys.executable, "-m", "speclib", "query", "--db", "library.speclib", *words]
            start = time.perf_counter()
            done = subprocess.run(command, cwd=args.folder, capture_output=True, check=True)
            seconds[name].append(time.perf_counter() - start)
            rows[name] = done.stdout.count(b"\n") - 1
    for name, times in seconds.items():
        ratio = median(times) / median(seconds["one peptide"])
        print(f"| {name} | {rows[name]:,} entries | {median(times):.2f} s | {ratio:.1f} |")


if __name__ == "__main__":
    main()
