"""Feed mutated input to the peak-line scanner, the numpress decoders and the spectrum readers.

    python benchmarks/fuzz_peak_lines.py [SCANNER_SECONDS [SEED]]

Kernels are compiled afresh with bounds checks. Anything but a valid result or an InputError
stops the run and prints the input.
"""

import contextlib
import faulthandler
import os
import random
import re
import struct
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

_TOKENS = [
    *(bytes([byte]) for byte in b'0159 \t\n\r.,;eE+-"#=<>&/\0\xff'),
    *b"nan inf 1e999 1e-999 -1 0 \xef\xbb\xbf \xc2\xa0 \xc2\xb2 \xd9\xa3 \xe2\x80\xa8".split(),
    *(b"9" * length for length in (15, 18, 19, 40, 5000)),
    *b"BEGIN IONS\n|END IONS\n|\nS 1 1 |\nZ |\nI EZ 2 9 1 |\n=====|\nSCANS=|\nCHARGE=".split(b"|"),
    *b"\nPEPMASS=|\nMSLEVEL=|\nRTINMINUTES=|\nTITLE=scan=|\nACQUISITION_CLASS=| and ".split(b"|"),
]
_NUMBER = rb"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?"
_PLAIN_PEAK = re.compile(rb"[ \t]*(%s)[ \t]+(%s)(?:[ \t\"#].*)?" % (_NUMBER, _NUMBER), re.DOTALL)
_SECONDS_TO_A_HANG = 120


def mutated(data: bytes, rng: random.Random) -> bytes:
    for _ in range(rng.choice((1, 1, 2, 4, 12))):
        # Headers are at the start, and have more to go wrong than peaks.
        at = rng.randint(0, rng.choice((min(len(data), 90), len(data))))
        source = rng.randint(0, len(data))
        insert = rng.choice((b"", rng.choice(_TOKENS), rng.choice(_TOKENS), data[source:][:30]))
        data = data[:at] + insert + data[at + rng.choice((0, 0, 1, 1, 5, 40, 9999)) :]
    return data


def check_scanner(data: bytes) -> None:
    """Without commas and semicolons, a regular expression and `float` say what is right."""
    from speclib.formats.peak_lines import scan

    scan(data).keys_and_values("=")
    plain = data.translate(None, b",;")
    scanned = scan(plain)
    matches = filter(None, map(_PLAIN_PEAK.fullmatch, plain.split(b"\n")))
    expected = np.array([[float(each) for each in m.groups()] for m in matches]).reshape(-1, 2)
    with np.errstate(over="ignore"):
        columns = (expected[:, 0], expected[:, 1].astype(np.float32))
    if not all(map(np.array_equal, (scanned.mz, scanned.intensity), columns)):
        raise AssertionError("the scanner disagrees with float")


def check_numpress(data: bytes) -> None:
    from speclib.formats.spectra import numpress

    for decode in (numpress.decode_linear, numpress.decode_pic, numpress.decode_slof):
        with contextlib.suppress(ValueError):
            decode(data)


def check_reader(path: Path, data: bytes) -> None:
    from speclib.algorithms.peaks.acquisition import ClassJudge
    from speclib.formats.registry import read_spectra
    from speclib.model.errors import InputError
    from speclib.model.notes import Notes

    path.write_bytes(data)
    judge = ClassJudge()
    with contextlib.suppress(InputError):
        for batch in read_spectra(path, Notes()):
            for mz, intensity in batch.peaks:
                is_valid = np.isfinite(mz + intensity) & (intensity > 0) & (mz > 0)
                if not is_valid.all() or (np.diff(mz) < 0).any():
                    raise AssertionError("the peaks are out of order or invalid")
            judge.observe(batch)
            judge.assign(batch, Notes())


def fuzz(
    name: str, check: Callable[[bytes], None], start: bytes, seconds: float, seed: int
) -> None:
    rng, count = random.Random(seed), 0
    check(start)
    end = time.process_time() + seconds
    while time.process_time() < end:
        data = mutated(start, rng)
        if count % 500 == 0:
            faulthandler.dump_traceback_later(_SECONDS_TO_A_HANG, exit=True)
        try:
            check(data)
        except Exception:
            print(f"{name} failed on {data!r}")
            raise
        count += 1
    faulthandler.cancel_dump_traceback_later()
    print(f"{name}: {count:,} inputs, no fault", flush=True)


def main(seconds: float = 120, seed: float = 0) -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(NUMBA_BOUNDSCHECK="1", NUMBA_CACHE_DIR=folder)
        from reader_scaling import DOCUMENTS

        warnings.simplefilter("error", RuntimeWarning)
        texts = {name: document(2).encode() for name, document in DOCUMENTS.items()}
        lines = b'A=1\n1.5 2\n1,5;2,5\n1 2; 3 4;\n1.2345678901234567\t1e3 "x"\n9,8\n'
        fuzz("scanner", check_scanner, lines, seconds, int(seed))
        packed = struct.pack(">d", 1e5) + bytes(range(0, 256, 8))
        fuzz("numpress", check_numpress, packed, seconds / 10, int(seed))
        for name, text in texts.items():
            short = re.sub(rb"((?:[\d.]+[ ,][\d.]+\n){4})(?:[\d.]+[ ,][\d.]+\n)+", rb"\1", text)
            check = partial(check_reader, Path(folder, name))
            fuzz(name, check, short, seconds / 4, int(seed))


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
