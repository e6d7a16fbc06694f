"""CPU time to parse, read and join simulated identifications, at one size and at ten times it.

python benchmarks/identifications.py
"""

import gc
import random
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

from speclib.algorithms.joining.join import join
from speclib.formats.registry import read_identifications
from speclib.model.notes import Notes
from speclib.model.peptide import parse_peptide
from speclib.model.spectrum import PeakLists, SpectrumBatch

QUERY = (
    '<spectrum_query spectrum="a.{0}.{0}.2" spectrumNativeID="scan={0}" start_scan="{0}" '
    'assumed_charge="2"><search_result><search_hit hit_rank="1" peptide="{1}" protein="P{0}">'
    '<search_score name="expect" value="{0}e-9"/></search_hit></search_result></spectrum_query>\n'
)


def seconds(work: Callable[[], object]) -> float:
    parse_peptide.cache_clear()
    gc.collect()
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(count: int, folder: Path) -> dict[str, float]:
    rng = random.Random(count)
    plain = ["".join(rng.choices("ADEFGHILNPQSTVWY", k=12)) + "K" for _ in range(count)]
    modified = [f"{each[:4]}C[Carbamidomethyl]{each[4:]}" for each in plain]
    scans = 2 * np.arange(count) + 2
    rows = list(zip(scans.tolist(), plain, strict=True))
    table, pepxml = folder / "a.tsv", folder / "a.pep.xml"
    lines = "".join(f"{scan}\t{each}\t2\t{scan}e-9\n" for scan, each in rows)
    table.write_text(f"scan\tpeptide\tcharge\texpect\n{lines}", "utf-8")
    queries = "".join(QUERY.format(*row) for row in rows)
    pepxml.write_text(f"<msms_pipeline_analysis>{queries}</msms_pipeline_analysis>", "utf-8")
    run = SpectrumBatch.build(
        PeakLists.empty(count),
        native_id=[f"scan={scan}" for scan in scans],
        index=scans - 1,
        scan=scans,
        precursor_mz=[parse_peptide(each).mz(2) for each in plain],
    )
    matches = list(read_identifications(pepxml, Notes()))
    by_scan = list(read_identifications(table, Notes()))
    long = "C[+57.0215]" * (count // 50)
    return {
        "parse plain peptides": seconds(lambda: [parse_peptide(each) for each in plain]),
        "parse modified peptides": seconds(lambda: [parse_peptide(each) for each in modified]),
        "parse one long peptide": seconds(lambda: parse_peptide(long)),
        "read a table": seconds(lambda: list(read_identifications(table, Notes()))),
        "read pepXML": seconds(lambda: list(read_identifications(pepxml, Notes()))),
        "join by id": seconds(lambda: join(matches, run, Notes())),
        "join by scan number": seconds(lambda: join(by_scan, run, Notes())),
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        small, large = (measure(count, Path(name)) for count in (5_000, 50_000))
    print(f"{'':24} {'5,000':>8} {'50,000':>8}  ratio")
    for task, taken in large.items():
        print(f"{task:24} {small[task]:8.3f} {taken:8.3f} {taken / max(small[task], 1e-6):6.1f}")
