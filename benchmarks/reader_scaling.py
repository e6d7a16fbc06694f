"""CPU time of each spectrum reader at one size and at ten times that size.

    python benchmarks/reader_scaling.py [QUERIES.mgf]

With a file, it also times that file against pyteomics' MGF reader.
"""

import base64
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from pathlib import Path

import numpy as np

from speclib.formats.registry import read_spectra
from speclib.model.notes import Notes

_PAIRS = np.sort(np.random.default_rng(0).uniform(100, 1500, (100, 2)), axis=0)
_PEAKS = "".join(f"{mz:.4f} {height:.1f}\n" for mz, height in _PAIRS)


def _encoded(values: np.ndarray, dtype: str) -> str:
    return base64.b64encode(zlib.compress(values.astype(dtype).tobytes())).decode()


def _terms(**values: object) -> str:
    return "".join(f'<cvParam accession="MS:{key[1:]}" value="{values[key]}"/>' for key in values)


_MZML_SPECTRUM = (
    f'<spectrum id="scan=1">{_terms(_1000511=2)}<precursor>{_terms(_1000744=500.25)}</precursor>'
    + "".join(
        f"<binaryDataArray>{_terms(_1000523='', _1000574='', **{kind: ''})}"
        f"<binary>{_encoded(values, '<f8')}</binary></binaryDataArray>"
        for kind, values in zip(("_1000514", "_1000515"), _PAIRS.T, strict=True)
    )
    + "</spectrum>\n"
)
_MZXML_SCAN = (
    '<scan num="1" msLevel="2" peaksCount="100"><precursorMz>500.25</precursorMz>'
    f'<peaks precision="32" compressionType="zlib">{_encoded(_PAIRS, ">f4")}</peaks></scan>\n'
)
_MGF_HEADER = "BEGIN IONS\nTITLE=a.1.1.2\nPEPMASS=500.25 1e4\nCHARGE=2+\nRTINSECONDS=5\n"

# File name -> text of a valid file with this many repeats.
DOCUMENTS: dict[str, Callable[[int], str]] = {
    "spectra.mgf": lambda n: f"{_MGF_HEADER}{_PEAKS}END IONS\n" * n,
    "one_spectrum.mgf": lambda n: f"{_MGF_HEADER}{_PEAKS * n}END IONS\n",
    "spectra.ms2": lambda n: f"S\t1\t1\t500.25\nI\tRTime\t1\nZ\t2\t999.49\n{_PEAKS}" * n,
    "spectra.mzML": lambda n: f"<mzML><run>{_MZML_SPECTRUM * n}</run></mzML>",
    "spectra.mzXML": lambda n: f"<mzXML><msRun>{_MZXML_SCAN * n}</msRun></mzXML>",
    "spectra.pkl": lambda n: f"500.25 1e4 2\n{_PEAKS}\n" * (n // 10 + 1),
    "spectra.dta": lambda n: f"999.49 2\n{_PEAKS}\n" * (n // 10 + 1),
    "peaks.csv": lambda n: "m/z,intensity\n" + _PEAKS.replace(" ", ",") * (n // 10 + 1),
}


def cpu_seconds(path: Path) -> float:
    """The least of three readings, which leaves out imports and compilation."""
    times = []
    for _ in range(3):
        start = time.process_time()
        for _batch in read_spectra(path, Notes()):
            pass
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    print(f"{'file':18}{'MB':>7}{'s':>8}{'s at 10x':>10}{'ratio':>7}")
    with tempfile.TemporaryDirectory() as folder:
        for name, document in DOCUMENTS.items():
            path, times = Path(folder, name), []
            for repeats in (1_000, 10_000):
                path.write_text(document(repeats), encoding="utf-8")
                times.append(cpu_seconds(path))
            size = path.stat().st_size / 1e7
            print(f"{name:18}{size:7.1f}{times[0]:8.3f}{times[1]:10.3f}{times[1] / times[0]:7.1f}")
    for name in sys.argv[1:]:
        from pyteomics import mgf

        ours, start = cpu_seconds(Path(name)), time.process_time()
        count = sum(1 for _ in mgf.read(name, use_index=False))
        theirs = time.process_time() - start
        print(
            f"{count:,} spectra: {ours:.2f} s; pyteomics {theirs:.1f} s; {theirs / ours:.0f} times"
        )


if __name__ == "__main__":
    main()
