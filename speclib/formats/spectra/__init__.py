"""Readers of spectra. Those that need Numba or lxml are imported only to read a file."""

import re
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path

from speclib.formats.format import Format, Head, Kind
from speclib.formats.spectra import apl, dta_pkl, peak_list
from speclib.formats.vendors import THERMO_SIGNATURE
from speclib.formats.xml import root_name
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_BEGIN_IONS = re.compile(r"^[ \t]*BEGIN[ \t]+IONS[ \t]*$", re.IGNORECASE | re.MULTILINE)
_MS2_SCAN = re.compile(r"^S([ \t]+\d+){1,2}[ \t]+\d[\d.,]*[ \t]*\n[ \t\n]*[IZD\d]", re.MULTILINE)
_WORTH_THE_FAST_PATH = 1 << 22  # bytes; a smaller file is read before the kernels have loaded


def _reader(module: str) -> Callable[[Path, Notes], Iterator[SpectrumBatch]]:
    return lambda path, notes: import_module(f"{__name__}.{module}").read(path, notes)


def _read_mzml(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    is_large = path.is_file() and path.stat().st_size >= _WORTH_THE_FAST_PATH
    return _reader("mzml_fast" if is_large else "mzml")(path, notes)


def _is_mzml(head: Head) -> bool:
    return root_name(head) in ("mzML", "indexedmzML")


def _is_mzmlb(head: Head) -> bool:
    # The name of its main dataset can lie anywhere in the file.
    is_named = b"mzML" in head.data or head.name.endswith(".mzmlb")
    return head.data.startswith(b"\x89HDF\r\n\x1a\n") and is_named


def _is_thermo(head: Head) -> bool:
    """What cannot be read is refused at once, so that in a folder it is only passed over."""
    if not head.data.startswith(THERMO_SIGNATURE):
        return False
    import_module(f"{__name__}.thermo").describe(head.path)
    return True


def _is_mzxml(head: Head) -> bool:
    return root_name(head) in ("mzXML", "msRun")


def _is_mgf(head: Head) -> bool:
    # Search engines' XML results can quote their input.
    return not root_name(head) and bool(_BEGIN_IONS.search(head.text))


def _is_ms2(head: Head) -> bool:
    # SQT results and MS1 files also have H and S lines, but other fields on them.
    return not head.name.endswith(".ms1") and bool(_MS2_SCAN.search(head.text))


THERMO = "Thermo raw"
FORMATS = (
    Format(THERMO, Kind.SPECTRA, (), _is_thermo, _reader("thermo")),
    Format("mzML", Kind.SPECTRA, (".mzml",), _is_mzml, _read_mzml),
    Format("mzMLb", Kind.SPECTRA, (".mzmlb",), _is_mzmlb, _reader("mzmlb")),
    Format("mzXML", Kind.SPECTRA, (".mzxml",), _is_mzxml, _reader("mzxml")),
    Format("MGF", Kind.SPECTRA, (".mgf",), _is_mgf, _reader("mgf")),
    Format("MS2", Kind.SPECTRA, (".ms2",), _is_ms2, _reader("ms2")),
    Format("APL", Kind.SPECTRA, (".apl",), apl.recognises, apl.read),
    Format("PKL", Kind.SPECTRA, (".pkl",), dta_pkl.is_pkl, dta_pkl.read_pkl),
    Format("DTA", Kind.SPECTRA, (".dta", "_dta.txt"), dta_pkl.is_dta, dta_pkl.read_dta),
    Format("peak list", Kind.SPECTRA, (), peak_list.recognises, peak_list.read),
)
