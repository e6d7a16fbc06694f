"""What `--chimeric` finds: in sums of two real spectra, and in a real run.

python benchmarks/chimeric.py
"""

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from real_sets import print_table
from search_sets import HELD_OUT_SEED, Known, as_batch, folded, jurkat_split, large, new_library

from speclib.services.search import SearchOptions, search
from speclib.store.database import Database

RATIOS = (1, 2, 5, 10)
WIDTH, RESOLVED = 2.0, 15e-6
OPTIONS = SearchOptions(chimeric=True, isolation_width=WIDTH)


def neighbours(queries: list[Known]) -> list[tuple[Known, Known]]:
    """Each spectrum with a random one of another sequence, whose precursor is in its window."""
    rng, mz = np.random.default_rng(0), np.array([each.spectrum.precursor_mz for each in queries])
    sequences = np.array([folded(each.peptide.sequence) for each in queries])
    pairs = []
    for row, first in enumerate(queries):
        distances = np.abs(mz - mz[row])
        near = (distances > 0.05) & (distances < WIDTH / 2) & (sequences != sequences[row])
        if near.any():
            pairs.append((first, queries[rng.choice(np.flatnonzero(near))]))
    return pairs


def added(first: Known, second: Known, ratio: float) -> Known:
    """The second has 1 / `ratio` of the first's total intensity. Unresolved peaks merge."""
    a, b = first.spectrum, second.spectrum
    mz = np.concatenate([a.mz, b.mz])
    heights = np.concatenate(
        [a.intensity, b.intensity * a.intensity.sum() / b.intensity.sum() / ratio]
    )
    order = np.argsort(mz)
    mz, heights = mz[order], heights[order]
    peak = np.cumsum(np.diff(mz, prepend=0) > RESOLVED * mz) - 1
    sums = np.bincount(peak, heights)
    return replace(
        first, spectrum=replace(a, mz=np.bincount(peak, mz * heights) / sums, intensity=sums)
    )


def sums_of_pairs(database: Database, pairs: list[tuple[Known, Known]], ratio: int) -> list[object]:
    rows = search(
        database, as_batch(added(*pair, ratio) for pair in pairs), OPTIONS
    ).table.records()
    found = {(row["spectrum_id"], folded(row["sequence"]), row["is_coisolated"]) for row in rows}
    shares = (
        np.mean(
            [
                (pair[0].spectrum.identifier, folded(pair[which].peptide.sequence), marked) in found
                for pair in pairs
            ]
        )
        for which, marked in ((0, False), (1, True), (1, False))
    )
    return [f"{ratio}:1", len(pairs), *(f"{share:.1%}" for share in shares)]


def main() -> None:
    library, queries = jurkat_split(HELD_OUT_SEED)
    ions = {each.ion for each in library}
    pairs = neighbours([each for each in queries if each.ion in ions])
    with tempfile.TemporaryDirectory() as scratch:
        with new_library(Path(scratch, "half"), library) as database:
            rows = [sums_of_pairs(database, pairs, ratio) for ratio in RATIOS]
            print("Half of the run:", search(database, as_batch(queries), OPTIONS).summary())
        with new_library(Path(scratch, "all"), large("jurkat")) as database:
            print("All of it:", search(database, as_batch(large("jurkat")), OPTIONS).summary())
    columns = ("ratio", "pairs", "first found", "second found", "second taken for the first")
    print_table("Sums of two spectra, at 1% FDR", columns, rows)


if __name__ == "__main__":
    main()
