"""Time `ingest` and `search` of whole mzML runs, as ratios to a decode timed in the same run.

A decode is a process that only decodes and inflates the first run's arrays, which must be zlib.
Each run's pepXML lies beside it as NAME.pep.xml. Memory is that of the largest process.

    python benchmarks/run_speed.py RUN.mzML [RUN.mzML ...]
"""

import argparse
import tempfile
from pathlib import Path

from real_sets import print_table
from search_speed import speclib, timed

DECODE = """
import binascii, mmap, sys, zlib
with open(sys.argv[1], "rb") as file:
    data, at = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), 0
    while (at := data.find(b"<binary>", at) + 8) >= 8:
        zlib.decompress(binascii.a2b_base64(data[at : (at := data.find(b"<", at))]))
"""


def median_of(repeats: int, measure):
    return sorted(measure(number) for number in range(repeats))[repeats // 2]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("runs", type=Path, nargs="+")
    parser.add_argument("--repeats", type=int, default=3, help="the median counts")
    given = parser.parse_args()
    first, repeats = given.runs[0], given.repeats
    pairs = [path for run in given.runs for path in (run, run.with_suffix(".pep.xml"))]
    with tempfile.TemporaryDirectory(dir=first.parent) as scratch:
        one, whole, out = (Path(scratch, name) for name in ("0.speclib", "all.speclib", "out.tsv"))
        found = {
            "decode": median_of(repeats, lambda _: timed("-c", DECODE, first)),
            "ingest": median_of(
                repeats, lambda n: speclib("ingest", *pairs[:2], "--db", one.with_stem(str(n)))
            ),
            "search": median_of(
                repeats, lambda _: speclib("search", first, "--db", one, "-o", out)
            ),
            "export as MSP": speclib("export", Path(scratch, "out.msp"), "--db", one),
        }
        sizes = {"ingest": one}
        if len(given.runs) > 1:
            found["ingest of all"] = speclib("ingest", *pairs, "--db", whole)
            sizes["ingest of all"] = whole
        stored = {name: f"{path.stat().st_size / 1e6:.1f}" for name, path in sizes.items()}
    unit = found["decode"][0]
    rows = [
        (name, f"{wall:.1f}", f"{wall / unit:.2f}", f"{cpu:.1f}", round(memory), stored.get(name))
        for name, (wall, cpu, memory) in found.items()
    ]
    print_table("Whole processes", ("step", "seconds", "decodes", "CPU seconds", "MiB", "MB"), rows)


if __name__ == "__main__":
    main()
