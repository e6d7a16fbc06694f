"""Readers of libraries. Each yields LibrarySpectrum, with decoys marked."""

import re
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path

from speclib.formats.delimited import find_header
from speclib.formats.format import Format, Head, Kind
from speclib.formats.libraries import transition_columns
from speclib.formats.parquet import has_columns
from speclib.model.declarations import UNDECLARED, Declarations
from speclib.model.entry import LibrarySpectrum
from speclib.model.notes import Notes

_MZSPECLIB_START = re.compile(r"(?:\s|#.*+)*+<mzSpecLib", re.IGNORECASE)
_MGF_START = re.compile(r"^[ \t]*+BEGIN IONS", re.MULTILINE | re.IGNORECASE)
_MSP_NAME = re.compile(r"^[ \t]*+name[ \t]*+:", re.MULTILINE | re.IGNORECASE)
_MSP_COUNT_OR_PEAK = re.compile(
    r"^[ \t]*+(num ?peaks[ \t]*+:|[0-9][0-9.,]*+[ \t]++[0-9])", re.MULTILINE | re.IGNORECASE
)


def _is_msp(head: Head) -> bool:
    name = _MSP_NAME.search(head.text)
    if not name or head.text.lstrip().startswith(("<", "{", "SQLite")):
        return False
    return _MSP_COUNT_OR_PEAK.search(head.text, name.end()) is not None


def _is_sptxt(head: Head) -> bool:
    return "\nLibID:" in head.text and _is_msp(head)


def _is_sqlite_with(table: bytes) -> Callable[[Head], bool]:
    # The schema starts on the first page, and holds the statement that made each table.
    return lambda head: head.data.startswith(b"SQLite format 3\0") and table in head.data


def _is_mzspeclib_text(head: Head) -> bool:
    return _MZSPECLIB_START.match(head.text) is not None


def _is_mzspeclib_json(head: Head) -> bool:
    signs = ('"MS:1003186"', '"spectrum_attribute_sets"', '"analyte_attribute_sets"', '"analytes"')
    return head.text.lstrip().startswith("{") and any(sign in head.text for sign in signs)


def _is_table(head: Head) -> bool:
    return find_header(head.text, transition_columns.accepts) is not None


def _is_diann_parquet(head: Head) -> bool:
    columns = ("Modified.Sequence", "Product.Mz", "Relative.Intensity")
    return has_columns(head, columns, "lib.parquet")


def _is_mgf(head: Head) -> bool:
    return _MGF_START.search(head.text) is not None


def _format(name: str, module: str, suffixes: str, recognises: Callable[[Head], bool]) -> Format:
    def read(
        path: Path, notes: Notes, declared: Declarations = UNDECLARED
    ) -> Iterator[LibrarySpectrum]:
        # Imported on use: recognising a file must not pay for Numba.
        entries = import_module(f"{__name__}.{module}").read(path, notes)
        return import_module(f"{__name__}.screening").under(declared, entries)

    return Format(name, Kind.LIBRARY, tuple(suffixes.split()), recognises, read)


FORMATS = (
    _format("DIA-NN Parquet", "diann_parquet", "", _is_diann_parquet),
    _format("blib", "blib", ".blib", _is_sqlite_with(b"RefSpectra")),
    _format("dlib", "dlib", ".dlib .elib", _is_sqlite_with(b"MassEncodedLength")),
    _format(
        "mzSpecLib", "mzspeclib_text", ".mzspeclib .mzspeclib.txt .mzlb.txt", _is_mzspeclib_text
    ),
    _format("mzSpecLib JSON", "mzspeclib_json", ".mzspeclib.json .mzlb.json", _is_mzspeclib_json),
    _format("MGF", "mgf", "", _is_mgf),
    _format("sptxt", "msp", ".sptxt", _is_sptxt),
    _format("MSP", "msp", ".msp", _is_msp),
    _format("transition table", "transitions", "", _is_table),
)
