"""Time whole processes on the simulated workload, as ratios to a yardstick timed in the same run.

The yardstick is a process that only iterates over the queries with pyteomics. FOLDER gets the
workload (workload.py) unless it has one, and keeps the imported library for later runs.

    python benchmarks/search_speed.py FOLDER [--steps import ingest search open flash]
    python benchmarks/search_speed.py FOLDER --steps search more-queries more-entries

`flash` times the hybrid search of ms_entropy, if that is installed, on some of the queries.
`more-queries` searches ten copies of the queries in one file. `more-entries` searches a library
with nine more copies of each entry, at other precursors; it needs 6 GB of disk.
"""

import argparse
import csv
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

from real_sets import print_table
from workload import write_workload

STEPS = ("import", "ingest", "search", "open", "flash")
SCALING = ("more-queries", "more-entries")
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


def ten_times_the_queries(queries: Path, scratch: Path) -> Path:
    with open(scratch / "more.mgf", "wb") as more:
        for _ in range(10):
            with open(queries, "rb") as once:
                shutil.copyfileobj(once, more)
    return scratch / "more.mgf"


def ten_times_the_entries(library: Path, scratch: Path) -> Path:
    """Copied in SQL, which takes a minute where writing and importing them takes twenty."""
    larger = Path(shutil.copy(library, scratch / "more.speclib"))
    with closing(sqlite3.connect(larger, isolation_level=None)) as connection:
        connection.executescript("PRAGMA journal_mode=OFF; PRAGMA cache_size=-500000")
        (last,) = connection.execute("SELECT max(rowid) FROM entry").fetchone()
        columns = [row[1] for row in connection.execute("PRAGMA table_info(entry)")]
        changed = {"id": "id + 4 * :copy", "precursor_mz": "precursor_mz + 3.0015 * :copy"}
        values = ", ".join(changed.get(name, f'"{name}"') for name in columns)
        for copy in range(1, 10):
            statement = f"INSERT INTO entry SELECT {values} FROM entry WHERE rowid <= :last"
            connection.execute(statement, {"copy": copy, "last": last})
        connection.execute("PRAGMA journal_mode=WAL")
    return larger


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
    if "more-queries" in steps:
        more = ten_times_the_queries(queries, scratch)
        found["ten times the queries"] = (*speclib("search", more, *search[2:]), correctness(out))
    if "more-entries" in steps:
        larger = ("--db", ten_times_the_entries(library, scratch), "-o", out)
        found["ten times the entries"] = (*speclib(*search[:2], *larger), correctness(out))
    if "flash" in steps and find_spec("ms_entropy"):
        found["Flash hybrid search"] = (flash_seconds(folder), None, None, "scoring only")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--steps", nargs="+", choices=STEPS + SCALING, default=list(STEPS))
    parser.add_argument("--library", type=int, default=200_000)
    parser.add_argument("--queries", type=int, default=50_000)
    parser.add_argument("--repeats", type=int, default=3, help="of the search; the median counts")
    given = parser.parse_args()
    write_workload(given.folder, given.library, given.queries, labelled="ingest" in given.steps)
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
