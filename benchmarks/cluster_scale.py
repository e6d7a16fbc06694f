"""Time and memory of `speclib cluster` on simulated, unidentified runs. Needs a POSIX system.

python benchmarks/cluster_scale.py DB [RUNS [CLASS]]
"""

import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.progress import silent
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.services.intake.deposit import NewRun, deposit_run
from speclib.services.intake.spool import Spool
from speclib.store.database import Database
from speclib.store.tables import RunKind

SPECTRA_A_RUN, IONS, FRAGMENTS, NOISE = 20_000, 300_000, 30, 50


def simulated_run(seed: int, count: int) -> SpectrumBatch:
    """Draws from one pool of ions, a few of them common. Precursors gather as peptides' do."""
    pool, rng = np.random.default_rng(0), np.random.default_rng([seed, 1])
    ions = (IONS * rng.random(count) ** 3).astype(int)
    charge = pool.choice([2, 2, 3], IONS)[ions]
    mass = (
        pool.integers(400, 1100, IONS)[ions] * charge + pool.integers(0, 6, IONS)[ions]
    ) * 1.0005
    mass += pool.normal(0, 0.05, IONS)[ions]
    mz = pool.uniform(150, 1500, (IONS, FRAGMENTS))[ions] + rng.normal(0, 0.003, (count, FRAGMENTS))
    heights = pool.uniform(5, 100, (IONS, FRAGMENTS))[ions] * rng.lognormal(0, 0.3, mz.shape)
    mz = np.hstack([mz, rng.uniform(150, 1500, (count, NOISE))]).round(4)
    heights = np.hstack([heights, rng.uniform(1, 15, (count, NOISE))])
    order = mz.argsort(axis=1)
    mz, heights = (np.take_along_axis(each, order, 1).ravel() for each in (mz, heights))
    peaks = PeakLists(mz, heights.astype(np.float32), np.arange(count + 1) * (FRAGMENTS + NOISE))
    precursors = mass / charge * rng.normal(1, 3e-6, count)
    return SpectrumBatch.build(peaks, precursor_mz=precursors, charge=charge)


def add_run(db: str, seed: int, count: int, acquisition: Acquisition) -> None:
    with Database(db, create=True) as database, Spool(Path(f"run{seed}"), Notes()) as spool:
        spool.fill([simulated_run(seed, count)], acquisition, silent)
        new = NewRun(spool, RunKind.RUN, spool.checksum, "", np.full(count, -1))
        with database.write() as connection:
            deposit_run(connection, new, "benchmark")


def measure(db: str, *command: str) -> None:
    start = time.perf_counter()
    output = subprocess.DEVNULL if command[0] == "clusters" else None
    arguments = [sys.executable, "-m", "speclib", *command, "--db", db]
    process = subprocess.Popen(arguments, stdout=output, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"speclib {' '.join(command)} failed.")
    print(
        f"speclib {' '.join(command)}: {usage.ru_utime + usage.ru_stime:.1f} s of CPU, "
        f"{time.perf_counter() - start:.1f} s in all, {usage.ru_maxrss / 1024:.0f} MiB",
        flush=True,
    )


def main(db: str, runs: str = "100", label: str = "HCD-high") -> None:
    acquisition = Acquisition.parse(label)
    for seed in range(1, int(runs) + 1):
        add_run(db, seed, SPECTRA_A_RUN, acquisition)
    measure(db, "cluster")
    measure(db, "cluster")
    add_run(db, 0, 20, acquisition)
    measure(db, "cluster")
    for view in ("--unknown", "--conflicts"):
        measure(db, "clusters", view, "--limit", "50")


if __name__ == "__main__":
    main(*sys.argv[1:])
