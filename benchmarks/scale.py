"""Grow a simulated library run by run, and time what must not slow down as it grows.

    python benchmarks/scale.py sqlite|postgresql [--runs 100] [--spectra 20000] [--jobs 2]

PostgreSQL is a private server. So that a busy machine cannot tilt the comparison, the first runs
are timed in a second library, by turns with the last runs of the large one.
Half of each run's spectra are of a sample of 300,000 peptides, whose abundances span several
orders of magnitude; the others get chance answers, half of them decoys.
"""

import argparse
import logging
import os
import resource
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from speclib import Library
from speclib.model.masses import PROTON, RESIDUES, WATER

LETTERS = np.frombuffer(b"GASPVTLNDQEMHFYWKR", np.uint8)
MASSES = np.array([RESIDUES[chr(letter)] for letter in LETTERS])
LONGEST, PEAKS, SAMPLE = 21, 100, 300_000


def random_peptides(rng: np.random.Generator, count: int) -> tuple[np.ndarray, ...]:
    """Residue numbers, lengths, and b and y intensities."""
    residues, lengths = rng.integers(16, size=(count, LONGEST)), rng.integers(8, LONGEST + 1, count)
    residues[np.arange(count), lengths - 1] = rng.integers(16, 18, count)
    heights = rng.lognormal(8, 0.8, (count, 2 * LONGEST)).astype(np.float32)
    return residues, lengths, heights


def sequences(residues: np.ndarray, lengths: np.ndarray) -> list[str]:
    return [row[:n].tobytes().decode() for row, n in zip(LETTERS[residues], lengths, strict=True)]


def peak_lines(mz: np.ndarray, intensity: np.ndarray) -> np.ndarray:
    """Fixed-width text, a row a spectrum. Formatting each number would take most of the time."""
    text = np.frombuffer(b"0000.0000 000000\n" * mz.size, np.uint8).reshape(*mz.shape, -1).copy()
    for values, places in ((mz * 1e4, (8, 7, 6, 5, 3, 2, 1, 0)), (intensity + 1, range(15, 9, -1))):
        rest = values.astype(np.uint32)
        for place in places:
            rest, digit = np.divmod(rest, 10)
            text[..., place] += digit.astype(np.uint8)
    return text.reshape(len(mz), -1)


def write_run(folder: Path, number: int, count: int, sample: tuple, weights: np.ndarray) -> list:
    rng, real = np.random.default_rng(number), count // 2
    drawn = rng.choice(SAMPLE, real, p=weights)
    residues, lengths, heights = (
        np.concatenate([known[drawn], absent])
        for known, absent in zip(sample, random_peptides(rng, count - real), strict=True)
    )
    prefix = np.cumsum(MASSES[residues] * (np.arange(LONGEST) < lengths[:, None]), axis=1)
    mass = prefix[:, -1] + WATER
    mz, intensity = rng.uniform(110, 1800, (count, PEAKS)), rng.lognormal(5, 0.7, (count, PEAKS))
    seen = np.tile(np.arange(LONGEST) < lengths[:, None] - 1, 2) & (
        rng.random(heights.shape) < 0.85
    )
    ions = (np.hstack([prefix, mass[:, None] - prefix]) + PROTON) * rng.normal(1, 4e-6, seen.shape)
    mz[:, : 2 * LONGEST][seen] = ions[seen]
    intensity[:, : 2 * LONGEST][seen] = (heights * rng.lognormal(0, 0.3, seen.shape))[seen]
    order = np.argsort(mz, axis=1)
    lines = peak_lines(*(np.take_along_axis(each, order, 1) for each in (mz, intensity)))
    charges = np.where(lengths < 16, 2, 3)
    precursors = (mass / charges + PROTON) * rng.normal(1, 2e-6, count)
    times = (300 + 3000 * (mass * 7 % 1)) * rng.uniform(0.9, 1.2) + rng.normal(0, 5, count)
    scores = np.append(rng.normal(5, 1.8, real), -np.log10(rng.random(count - real)))
    decoys = np.append(np.zeros(real, int), rng.integers(2, size=count - real))
    proteins = np.append(drawn // 15, rng.integers(SAMPLE // 15, size=count - real))
    names = sequences(residues, lengths)
    run, table = folder / f"run{number}.mgf", folder / f"run{number}.tsv"
    with open(run, "wb") as spectra, open(table, "w") as answers:
        answers.write("scan\tpeptide\tcharge\tscore\tdecoy\tprotein\n")
        for scan, i in enumerate(np.argsort(times).tolist(), 1):
            head = f"BEGIN IONS\nTITLE={number}.{scan}\nPEPMASS={precursors[i]:.5f}\n"
            head += f"CHARGE={charges[i]}+\nRTINSECONDS={times[i]:.1f}\nSCANS={scan}\n"
            spectra.write(head.encode() + lines[i].tobytes() + b"END IONS\n")
            answer = (scan, names[i], charges[i], f"{scores[i]:.4f}", decoys[i], f"P{proteins[i]}")
            answers.write("\t".join(map(str, answer)) + "\n")
    return [run, table]


def as_process(*words: object) -> str:
    # Through a small launcher, since a child's peak memory starts from its parent's.
    launcher = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=2);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-c", launcher, sys.executable, "-m", "speclib", *map(str, words)]
    start = time.perf_counter()
    peak = int(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return f"{time.perf_counter() - start:.0f} s, {peak / 1024:.0f} MiB a process"


def grow(db: str, small_db: str, folder: Path, args: argparse.Namespace) -> None:
    rng = np.random.default_rng(0)
    sample, weights = random_peptides(rng, SAMPLE), rng.lognormal(0, 2, SAMPLE)

    def ingest(library: Library, number: int) -> float:
        files = write_run(folder, number, args.spectra, sample, weights / weights.sum())
        start = time.perf_counter()
        library.ingest(files)
        seconds = time.perf_counter() - start
        print(f"run {number}: {seconds:.2f} s", file=sys.stderr)
        for file in files:
            file.unlink()
        return seconds

    with Library(db) as library, Library(small_db) as small:
        first, last = [], []
        for number in range(1, args.runs + 1):
            last.append(ingest(library, number))
            if number > args.runs - 7:
                first.append(ingest(small, len(first) + 1))
        for name, early, late in (
            ("fifth and last run", first[4], last[-1]),
            ("medians of runs 3 to 7 and the last 5", np.median(first[2:]), np.median(last[-5:])),
        ):
            print(f"{name}: {early:.2f} s, {late:.2f} s, ratio {late / early:.2f}")
        print(
            f"peak MiB, simulation too: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10}"
        )
        waits = []
        asked = rng.choice(SAMPLE, 300, p=weights / weights.sum())
        for sequence in sequences(sample[0][asked], sample[1][asked]):
            start = time.perf_counter()
            library.query(sequence)
            waits.append(1000 * (time.perf_counter() - start))
        print(f"query: median {np.median(waits):.1f} ms, slowest {max(waits[1:]):.1f} ms")
        stats = library.stats()
    print(f"{stats['spectra']:,} spectra, {stats['entries']:,} entries")
    print(f"{size_of(db) / stats['spectra']:,.0f} bytes a spectrum of {PEAKS} peaks")
    for command in (["rebuild", "--all"], ["cluster"]):
        print(*command, as_process(*command, "--jobs", args.jobs, "--db", db), flush=True)


def size_of(db: str) -> int:
    if "://" not in db:
        return os.path.getsize(db)
    import psycopg

    with psycopg.connect(db) as connection:
        return connection.execute("SELECT pg_database_size(current_database())").fetchone()[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("engine", choices=["sqlite", "postgresql"])
    parser.add_argument("--runs", type=int, default=100)
    parser.add_argument("--spectra", type=int, default=20_000)
    parser.add_argument("--jobs", type=int, default=2)
    args = parser.parse_args()
    logging.disable()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        large, small = str(folder / "large.speclib"), str(folder / "small.speclib")
        if args.engine == "postgresql":
            sys.path.append(str(Path(__file__).parents[1] / "tests"))
            from postgres_server import PostgresServer

            server = stack.enter_context(PostgresServer("shared_buffers=2GB", "max_wal_size=8GB"))
            large, small = server.new_database(), server.new_database()
        grow(large, small, folder, args)


if __name__ == "__main__":
    main()
