"""Instruments' and programs' own formats, most of which speclib leaves to their converters."""

from pathlib import Path

from speclib.model import diann
from speclib.model.errors import InputError

_MSCONVERT = "ProteoWizard's msconvert, with peak picking on"
_THERMO = ("Thermo raw file", f"ThermoRawFileParser or {_MSCONVERT}")
_SCIEX = ("Sciex raw file", _MSCONVERT)
_BRUKER = ("Bruker raw file", _MSCONVERT)
CONVERT_THERMO = f"Convert it to mzML with {_THERMO[1]}."
THERMO_SIGNATURE = b"\x01\xa1" + "Finnigan".encode("utf-16-le")
_FILES = {
    ".raw": _THERMO,
    ".wiff": _SCIEX,
    ".wiff2": _SCIEX,
    ".wiff.scan": _SCIEX,
    ".t2d": _SCIEX,
    ".baf": _BRUKER,
    ".yep": _BRUKER,
    ".tdf": _BRUKER,
    ".tdf_bin": _BRUKER,
    ".tsf": _BRUKER,
    ".d": ("Bruker or Agilent raw file", _MSCONVERT),
    ".lcd": ("Shimadzu raw file", _MSCONVERT),
    ".uimf": ("UIMF raw file", _MSCONVERT),
    ".mz5": ("mz5 file", _MSCONVERT),
}
_FOLDERS = {".d": "Bruker or Agilent raw data folder", ".raw": "Waters raw data folder"}


class VendorFileError(InputError):
    """An instrument's own file or folder."""

    counted_as = "vendor raw files (convert them to mzML with msconvert)"


class MissingRawExtraError(VendorFileError):
    counted_as = 'Thermo raw files (run `pip install ".[raw]"`, or convert them with msconvert)'


def is_vendor_folder(path: Path) -> bool:
    return path.suffix.lower() in _FOLDERS and path.is_dir()


def refuse_vendor_folder(path: Path) -> None:
    if is_vendor_folder(path):
        raise _refusal(path, _FOLDERS[path.suffix.lower()], _MSCONVERT)


def refuse_vendor_file(path: Path, name: str, start: bytes) -> None:
    """Raise if the file's first bytes, or else its lower-case `name`, mark it as a vendor's."""
    if start.startswith(THERMO_SIGNATURE):
        return  # its reader judges it
    if diann.is_diann_library(name, start):
        raise InputError(path, diann.PROBLEM, diann.REMEDY)
    # A converted file that kept the instrument's suffix is still readable.
    if start.lstrip().startswith(b"<?xml") or b"BEGIN IONS" in start:
        return
    for suffix, (what, converter) in _FILES.items():
        if name.endswith(suffix):
            raise _refusal(path, what, converter)


def _refusal(path: Path, what: str, converter: str) -> VendorFileError:
    problem = f"is in a vendor's or binary format that speclib does not read ({what})"
    return VendorFileError(path, problem, f"Convert it to mzML with {converter}.")
