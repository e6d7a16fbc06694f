"""Time whole processes on the simulated workload, as ratios to a yardstick timed in the same run.

The yardstick is a process that only iterates over the queries with pyteomics. FOLDER gets the
workload (workload.py) unless it has one, and keeps the imported library for later runs.

    python benchmarks/search_speed.py FOLDER [--steps import ingest search open flash]
    python benchmarks/search_speed.py FOLDER --library 2000000 --steps search
    python benchmarks/search_speed.py FOLDER --queries 500000 --steps search

`flash` times the hybrid search of ms_entropy, if that is installed, on some of the queries.
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

from real_sets import print_table
from workload import write_workload

STEPS = ("import", "ingest", "search", "open", "flash")
YARDSTICK = (
    "import sys; from pyteomics import mgf\nfor _ in mgf.read(sys.argv[1], use_index=False): pass"
)
FLASH_QUERIES = 1000


def timed(*arguments: object) -> tuple[float, float, float]:
    """Seconds, CPU seconds and peak MiB of a Python process. Needs a Unix."""
    start = time.perf_counter()
    with tempfile.TemporaryFile() as told:
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=told, stderr=told)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            told.seek(0)
            raise SystemExit(told.read().decode())
    memory = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, memory


def speclib(*arguments: object) -> tuple[float, float, float]:
    return timed("-m", "speclib", *arguments)


def correctness(path: Path) -> str:
    with open(path, encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    wrong = sum(
        not row["spectrum_id"].endswith(f" {row['peptide']}/{row['charge']}") for row in rows
    )
    return f"{len(rows):,} matches, {wrong / max(len(rows), 1):.2%} wrong"


def flash_seconds(folder: Path) -> float:
    """Scoring alone, scaled to all the queries: neither indexing nor reading is counted."""
    import numpy as np
    from ms_entropy import FlashEntropySearch

    from speclib.formats.registry import read_library, read_spectra
    from speclib.model.notes import Notes

    def peaks(mz: np.ndarray, intensity: np.ndarray) -> np.ndarray:
        return np.column_stack([mz, intensity]).astype(np.float32)

    flash = FlashEntropySearch()
    entries = read_library(folder / "library.msp", Notes())
    flash.build_index(
        [{"precursor_mz": e.precursor_mz, "peaks": peaks(e.mz, e.intensity)} for e in entries]
    )
    batches = list(read_spectra(folder / "queries.mgf", Notes()))
    queries = (pair for b in batches for pair in zip(b.precursor_mz, b.peaks, strict=True))
    sample = [(mz, peaks(*lists)) for mz, lists in islice(queries, FLASH_QUERIES)]
    start = time.perf_counter()
    for mz, listed in sample:
        flash.search(mz, listed, method="hybrid")
    return (time.perf_counter() - start) * sum(map(len, batches)) / len(sample)


def measure(folder: Path, steps: list[str], repeats: int, scratch: Path) -> dict[str, tuple]:
    library, queries, out = folder / "library.speclib", folder / "queries.mgf", scratch / "out.tsv"
    search = ("search", queries, "--db", library, "-o", out)
    if not library.exists():
        speclib("import", folder / "library.msp", "--db", library)
    speclib(*search)  # compiles, and fills the system's file cache
    found: dict[str, tuple] = {"yardstick": (*timed("-c", YARDSTICK, queries), "")}
    for step, source in (("import", "library.msp"), ("ingest", "labelled.mgf")):
        if step in steps:
            found[step] = (*speclib(step, folder / source, "--db", scratch / f"{step}.speclib"), "")
    if "search" in steps:
        found["search"] = (
            *sorted(speclib(*search) for _ in range(repeats))[repeats // 2],
            correctness(out),
        )
    if "open" in steps:
        found["search --open 500"] = (*speclib(*search, "--open", 500), correctness(out))
    if "flash" in steps and find_spec("ms_entropy"):
        found["Flash hybrid search"] = (flash_seconds(folder), None, None, "scoring only")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--steps", nargs="+", choices=STEPS, default=list(STEPS))
    parser.add_argument("--library", type=int, default=200_000)
    parser.add_argument("--queries", type=int, default=50_000)
    parser.add_argument("--repeats", type=int, default=3, help="of the search; the median counts")
    given = parser.parse_args()
    write_workload(given.folder, given.library, given.queries)
    with tempfile.TemporaryDirectory(dir=given.folder) as scratch:
        found = measure(given.folder, given.steps, given.repeats, Path(scratch))
    unit = found["yardstick"][0]
    rows = [
        (
            name,
            f"{wall:.1f}",
            f"{wall / unit:.2f}",
            cpu and f"{cpu:.1f}",
            memory and round(memory),
            remark,
        )
        for name, (wall, cpu, memory, remark) in found.items()
    ]
    print_table(
        "Whole processes", ("step", "seconds", "yardsticks", "CPU seconds", "MiB", ""), rows
    )


if __name__ == "__main__":
    main()
