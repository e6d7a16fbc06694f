"""Time every library format's writer and reader at two sizes, then fuzz the readers.

    python benchmarks/library_files.py [ENTRIES [FUZZ_SECONDS_A_FORMAT [SEED]]]

The entries are simulated. Anything but entries or an InputError stops the fuzzing, and prints
the input.
"""

import contextlib
import sys
import tempfile
import time
import warnings
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from fuzz_peak_lines import fuzz

from speclib.formats.libraries.writers import WRITERS, Writer
from speclib.formats.registry import read_library
from speclib.model import ions
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide


def entries(count: int, peaks: int) -> list[LibrarySpectrum]:
    rng, found = np.random.default_rng(0), []
    codes = np.array([ions.Ion(ions.Y, 1 + i % 9).code for i in range(peaks)], np.uint16)
    for number in range(count):
        sequence = "".join(rng.choice(list("ADEFGHLNPQSTVY"), 12))
        peptide = Peptide.parse(f"{sequence}{'M[Oxidation]' * (number % 2)}K")
        mz, heights = np.sort(rng.uniform(100, 1500, peaks)), rng.uniform(1, 1e4, peaks)
        plain = LibrarySpectrum(peptide, 2, peptide.mz(2), mz, heights.astype(np.float32), codes)
        found.append(replace(plain, retention_time=600.5, proteins=(f"P{number // 10}",)))
    return found


def cpu_seconds(writer: Writer, path: Path, spectra: list[LibrarySpectrum]) -> tuple[float, float]:
    """Of writing, and of reading back."""
    path.write_bytes(b"")
    start = time.process_time()
    writer.write(path, spectra, Notes())
    written = time.process_time()
    if sum(1 for _ in read_library(path, Notes())) != len(spectra):
        raise SystemExit(f"{writer.name} lost entries")
    return written - start, time.process_time() - written


def check(path: Path, data: bytes) -> None:
    path.write_bytes(data)
    with contextlib.suppress(InputError):
        for each in read_library(path, Notes()):
            finite = np.isfinite([each.precursor_mz, each.retention_time or 0, each.mz[-1]]).all()
            if not (finite and each.charge > 0 and (np.diff(each.mz) >= 0).all()):
                raise ValueError(f"not a valid entry: {each}")


def main(count: float = 1000, seconds: float = 20, seed: float = 0) -> None:
    warnings.simplefilter("error", RuntimeWarning)
    many, few = entries(10 * int(count), peaks=50), entries(2, peaks=3)
    with tempfile.TemporaryDirectory() as folder:
        for writer in WRITERS.values():
            path = Path(folder, f"library{writer.suffixes[0]}")
            cpu_seconds(writer, path, few)
            sample = path.read_bytes()
            small = cpu_seconds(writer, path, many[: int(count)])
            large = cpu_seconds(writer, path, many)
            print(
                f"{writer.name}: {len(many):,} entries written in {large[0]:.2f} s "
                f"({large[0] / small[0]:.1f} x the time of a tenth), "
                f"read in {large[1]:.2f} s ({large[1] / small[1]:.1f} x)"
            )
            if seconds:
                fuzz(writer.name, partial(check, path), sample, seconds, int(seed))


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
