"""Fuzz the readers of programs' own files: python benchmarks/fuzz_search_files.py WHAT [SECONDS]

WHAT is dat, msf, sage or diann, for a small file that is made here, or the path of a Thermo raw
file. A damaged file must be read or be refused with InputError, and a cut one must be refused.
A raw file's checksum is mended, as if the damage lay beyond the 10 MiB that it covers.
"""

import random
import re
import sqlite3
import sys
import tempfile
import time
import zlib
from collections import Counter
from contextlib import closing
from pathlib import Path

from speclib.formats.format import Kind
from speclib.formats.registry import detect, read_identifications
from speclib.model.errors import InputError
from speclib.model.notes import Notes

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
import search_files as made

WORDS = [b"", *b"-1 0 1e999 nan -9e9".split(), b"9" * 30, b"X", b"Mr", b"%00", b"\xff", b"\n"]
CELLS = [None, -1, 0, 2, 2**62, 1e300, -0.5, "", "x", "1", "S(9999): 5", b"PK\x03\x04", "A" * 2000]


def seed_file(what: str, path: Path) -> bytes:
    if what == "dat":
        hits = made.hit("MCR", "01000", 73.016379), made.hit("MCR", "00100", 73.016379)
        decoy = made.hit("AGR", written="AXR", subst="2,X,G")
        fields = {"title": "a.1.1.2", "scans": "3-4", "rtinseconds": 5, "charge": "2+", "index": 0}
        queries = [made.query(*hits, decoys=[decoy], **fields), made.query(made.hit("AAK"))]
        return made.mascot(queries, "C=160.030649\ndelta1=15.994915,Oxidation (M)").encode()
    if what == "msf":
        more = """INSERT INTO PeptidesAminoAcidModifications VALUES (1, 1, 1);
            INSERT INTO PeptidesTerminalModifications VALUES (2, 2);
            INSERT INTO CustomDataPeptides VALUES (1, 2, 'S(2): 60.0');
            INSERT INTO Peptides_decoy VALUES (1, 2, 1, 1, 'GGSK');"""
        return made.msf(path, ["ASTK", "PEPTIDEK"], more).read_bytes()
    if what in ("sage", "diann"):
        rows = made.sage_rows() if what == "sage" else made.diann_rows()
        return made.parquet(path, rows, compression="none").read_bytes()
    return Path(what).read_bytes()


def with_other_bytes(content: bytes, rng: random.Random) -> bytes:
    changed = bytearray(content)
    for _ in range(rng.randint(1, 3)):
        # Binary files keep their index at the end.
        at = rng.randrange(rng.choice((0, len(content) * 19 // 20)), len(content))
        size = min(rng.choice((1, 1, 4, 200)), len(content) - at)
        changed[at : at + size] = rng.choice((bytes(size), rng.randbytes(size)))
    return bytes(changed)


def with_other_words(content: bytes, rng: random.Random) -> bytes:
    parts = re.split(rb"([=,:;\n])" if rng.random() < 0.7 else rb"(?<=\n)", content)
    for _ in range(rng.randint(1, 3)):
        parts[rng.randrange(len(parts))] = rng.choice(rng.choice((WORDS, parts)))
    return b"".join(parts)


def change_a_cell(path: Path, rng: random.Random) -> None:
    with closing(sqlite3.connect(path, isolation_level=None)) as db:
        db.execute("PRAGMA synchronous = OFF")
        (table,) = rng.choice(db.execute("SELECT name FROM sqlite_master").fetchall())
        column = rng.choice(db.execute(f"PRAGMA table_info({table})").fetchall())[1]
        db.execute(f"UPDATE {table} SET {column} = ? WHERE rowid = 1", [rng.choice(CELLS)])


def with_checksum(content: bytes) -> bytes:
    blank = content[:148] + bytes(4) + content[152:]
    return content[:148] + zlib.adler32(blank[: 10 << 20], 0).to_bytes(4, "little") + content[152:]


def read(path: Path) -> list[bytes]:
    """The peaks and precursors, if it holds spectra."""
    found = detect(path, by_suffix=False)
    if found.is_whole_search:
        list(read_identifications(path, Notes()))
    content = list(found.read(path, Notes()))
    return [
        values.tobytes()
        for batch in (content if found.kind is Kind.SPECTRA else ())
        for values in (batch.peaks.mz, batch.peaks.intensity, batch.precursor_mz)
    ]


def main(what: str, seconds: str = "60") -> None:
    rng, outcomes, is_raw = random.Random(0), Counter[str](), Path(what).is_file()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "fuzzed.msf" if what == "msf" else "fuzzed")
        path.write_bytes(whole := seed_file(what, path))
        expected, end = read(path), time.process_time() + float(seconds)
        while time.process_time() < end:
            is_cut, by_meaning = rng.random() < 0.05, rng.random() < 0.8
            if is_cut:
                content = whole[: rng.randrange(len(whole) - 1)]
            elif by_meaning and what in ("dat", "msf"):
                content = with_other_words(whole, rng) if what == "dat" else whole
            else:
                content = with_other_bytes(whole, rng)
            path.write_bytes(with_checksum(content) if is_raw else content)
            if what == "msf" and by_meaning and not is_cut:
                change_a_cell(path, rng)
            try:
                is_same = read(path) == expected
            except InputError:
                outcomes["refused"] += 1
                continue
            except BaseException:
                print(f"Fault on file {outcomes.total() + 1}")
                raise
            if is_cut and not (is_raw and is_same):
                raise SystemExit(f"A file that was cut to {len(content)} bytes was read")
            outcomes["read" if is_same else "read with other peaks or precursors"] += 1
    print(f"{outcomes.total():,} files, no fault:", dict(outcomes))


if __name__ == "__main__":
    main(*sys.argv[1:])
