"""How fast `speclib serve` answers peptide look-ups from many clients, also during an ingest.

    python benchmarks/web_load.py [--entries 200000] [--clients 20] [--db EMPTY_DATABASE]

The library is simulated. Each client asks again as soon as it is answered, by turns for the page
and for JSON. One look-up in ten is for a peptide that the library lacks. Every answer is checked.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from itertools import count
from pathlib import Path

import numpy as np

from speclib.model.peptide import Peptide
from speclib.sample_data import simulate, writers

SPECLIB = [sys.executable, "-m", "speclib"]
ROUTES = ("/entries?q=", "/api/v1/entries?peptide=")


def observed(peptides: list[Peptide], rng: np.random.Generator) -> list[simulate.Scan]:
    return [
        simulate.identify(simulate.observe(each, rng), each, rng, f"sim|P{number // 10}|TEST")
        for number, each in enumerate(peptides)
    ]


def client(port: int, seed: int, known: list[str], goes_on: Callable[[], bool]) -> list[float]:
    rng, times = np.random.default_rng(seed), []
    with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        for turn in count():
            if not goes_on():
                break
            is_known = rng.random() > 0.1
            sequence = known[rng.integers(len(known))] + ("" if is_known else "KKW")
            start = time.perf_counter()
            connection.request("GET", ROUTES[turn % 2] + sequence)
            response = connection.getresponse()
            body = response.read()
            times.append(time.perf_counter() - start)
            if response.status != 200 or is_known != (b"/entries/E" in body or b"entry_id" in body):
                raise SystemExit(f"Wrong answer for {sequence}: {response.status} {body[:200]!r}")
    return times


def load(name: str, port: int, clients: int, known: list[str], goes_on: Callable[[], bool]) -> None:
    start = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        parts = pool.map(lambda seed: client(port, seed, known, goes_on), range(clients))
        times = 1000 * np.concatenate(list(parts))
    seconds = time.perf_counter() - start
    median, high, longest = np.percentile(times, [50, 95, 100])
    print(
        f"{name:14} {len(times):6,} look-ups in {seconds:.0f} s ({len(times) / seconds:.0f}/s): "
        f"median {median:.0f} ms, 95th percentile {high:.0f} ms, longest {longest:.0f} ms",
        flush=True,
    )


def measure(folder: Path, given: argparse.Namespace) -> None:
    rng = np.random.default_rng(7)
    peptides = [simulate.random_peptide(rng) for _ in range(given.entries)]
    known = [each.sequence for each in peptides]
    # Half of the run's peptides are in the library already.
    half = given.entries // 8
    ingested = peptides[:half] + [simulate.random_peptide(rng) for _ in range(half)]
    run = writers.write_mgf(folder / "run.mgf", observed(ingested, rng), labelled=True)
    library = writers.write_msp(folder / "library.msp", observed(peptides, rng))
    db = ["--db", given.db or str(folder / "load.speclib")]
    subprocess.run([*SPECLIB, "import", library, *db], check=True)

    command = [*SPECLIB, "serve", "--port", "0", *db]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r":(\d+)$", server.stdout.readline() if server.stdout else "")
            if not address:
                raise SystemExit("The server did not start.")
            port = int(address[1])
            for name, seconds in (("warming up", 2), ("quiet", given.seconds)):
                end = time.monotonic() + seconds
                load(name, port, given.clients, known, lambda end=end: time.monotonic() < end)  # type: ignore[misc]
            with subprocess.Popen([*SPECLIB, "ingest", run, *db]) as ingest:
                load("during ingest", port, given.clients, known, lambda: ingest.poll() is None)
            if ingest.returncode:
                raise SystemExit("The ingest failed.")
        finally:
            server.terminate()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--entries", type=int, default=200_000)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=15)
    parser.add_argument("--db", help="default: a temporary SQLite file")
    with tempfile.TemporaryDirectory() as temporary:
        measure(Path(temporary), parser.parse_args())
