"""Fuzz the fast mzML path, whose oracle is the element reader, and the packing of peaks.

    python benchmarks/fuzz_mzml.py [SECONDS [SEED]]

Kernels are compiled afresh with bounds checks. A difference stops the run and prints the input.
"""

import os
import random
import sys
import tempfile
from contextlib import suppress
from functools import partial
from pathlib import Path

from fuzz_peak_lines import fuzz

_TESTS = Path(__file__).parents[1] / "tests"


def check_fast_path(path: Path, whole: bytes, rng: random.Random, data: bytes) -> None:
    """`data` is a mutated spectrum. It goes among sound ones, which have set the templates."""
    from test_mzml_fast import assert_same

    parts = whole.split(b"</spectrum>")
    at = rng.randrange(len(parts) - 1)
    spectra = [*(part + b"</spectrum>" for part in parts[: at + 1]), data, data]
    path.write_bytes(b"".join(spectra) + b"</spectrum>".join(parts[at + 1 :]))
    assert_same(path)


def check_packing(data: bytes) -> None:
    from speclib import LibraryError
    from speclib.store.blobs import Joined
    from speclib.store.packing import packed, unpacked
    from speclib.store.peak_blobs import decode_peaks, decode_vectors

    for decode in (decode_peaks, decode_vectors):
        with suppress(LibraryError):
            decode([data, data])
    for layout, size in ((b"\1", 8), (b"\3", 12)):
        blob = layout + data[: len(data) // size * size]
        if unpacked(packed(Joined.of([blob, blob]))).split() != [blob, blob]:
            raise AssertionError("the bytes did not come back")


def main(seconds: float = 180, seed: float = 0) -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(NUMBA_BOUNDSCHECK="1", NUMBA_CACHE_DIR=folder)
        sys.path += [str(_TESTS), str(_TESTS / "formats" / "spectra")]
        from test_mzml_fast import document, spectrum

        from speclib.store.blobs import Joined
        from speclib.store.packing import packed

        rng = random.Random(seed)
        whole = document(seed, count=4).encode()
        check = partial(check_fast_path, Path(folder, "run.mzML"), whole, rng)
        fuzz("mzML", check, spectrum(7, rng).encode(), seconds, int(seed))
        peaks = b"".join((1000 * n).to_bytes(4, "little") + bytes([n, 1, 2, 3]) for n in range(40))
        (blob,) = packed(Joined.of([b"\1" + peaks])).split()
        fuzz("packed peaks", check_packing, blob, seconds / 6, int(seed))


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
