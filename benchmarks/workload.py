"""Write a simulated workload: a library (MSP), queries (MGF) and a labelled run (MGF).

It shows speed and scaling, never accuracy. Entries have about 75 peaks and queries about 175. Three
queries in five are of a library peptide; each title ends in the query's ion, or in "absent".

    python benchmarks/workload.py FOLDER [--library 200000] [--queries 50000] [--seed 1]
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.atomic import writing_text
from speclib.model.peptide import Peptide
from speclib.sample_data.simulate import Scan, observe

_INNER, _LAST = np.frombuffer(b"GASPVTLNDQEMHFYW", np.uint8), np.frombuffer(b"KR", np.uint8)
_LIBRARY_NOISE, _QUERY_NOISE, _PRESENT = 50, 150, 0.6


def peptide_number(number: int, seed: int) -> Peptide:
    """A peptide of 8 to 22 residues. Made afresh each time, so that no list need be held."""
    rng = np.random.default_rng([seed, number])
    inner = rng.choice(_INNER, rng.integers(7, 22))
    return Peptide((inner.tobytes() + rng.choice(_LAST).tobytes()).decode())


def _peak_lines(scan: Scan, pattern: str) -> str:
    return (
        pattern * len(scan.mz) % tuple(np.column_stack([scan.mz, scan.intensity]).ravel().tolist())
    )


def library_text(entries: int, seed: int) -> Iterator[str]:
    rng = np.random.default_rng([seed, 0, 0])
    for number in range(entries):
        peptide = peptide_number(number, seed)
        scan = observe(peptide, rng, noise_peaks=_LIBRARY_NOISE)
        yield f"Name: {peptide}/{scan.charge}\nComment: Mods=0 Parent={scan.precursor_mz}\n"
        yield f"Num peaks: {len(scan.mz)}\n" + _peak_lines(scan, '%.4f\t%.1f\t"?"\n') + "\n"


def run_text(entries: int, queries: int, seed: int, labelled: bool = False) -> Iterator[str]:
    rng = np.random.default_rng([seed, 0, 1])
    for number in range(1, queries + 1):
        present = rng.random() < _PRESENT
        peptide = peptide_number(int(rng.integers(entries)) if present else entries + number, seed)
        scan = observe(peptide, rng, time=number / 10, noise_peaks=_QUERY_NOISE)
        truth = f"{peptide}/{scan.charge}" if present else "absent"
        yield f"BEGIN IONS\nTITLE=queries.{number}.{number}.{scan.charge} {truth}\n"
        yield f"PEPMASS={scan.precursor_mz}\nCHARGE={scan.charge}+\n"
        yield f"RTINSECONDS={scan.time}\nSCANS={number}\n" + (
            f"SEQ={peptide}\n" if labelled else ""
        )
        yield _peak_lines(scan, "%.4f %.1f\n") + "END IONS\n"


def write_workload(
    folder: Path,
    entries: int = 200_000,
    queries: int = 50_000,
    seed: int = 1,
    labelled: bool = True,
) -> None:
    """Files that are already there are kept."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in (
        ("library.msp", library_text(entries, seed)),
        ("queries.mgf", run_text(entries, queries, seed)),
        ("labelled.mgf", run_text(entries, min(queries, 50_000), seed, labelled=True)),
    ):
        if not (folder / name).exists() and (labelled or name != "labelled.mgf"):
            with writing_text(folder / name) as stream:
                stream.writelines(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--library", type=int, default=200_000)
    parser.add_argument("--queries", type=int, default=50_000)
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    write_workload(given.folder, given.library, given.queries, given.seed)


if __name__ == "__main__":
    main()
