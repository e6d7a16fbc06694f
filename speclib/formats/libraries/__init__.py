"""Readers of libraries. Each yields LibrarySpectrum, with decoys marked."""

import re
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path

from speclib.formats.format import Format, Head, Kind
from speclib.model.entry import LibrarySpectrum
from speclib.model.notes import Notes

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


def _format(name: str, module: str, suffixes: str, recognises: Callable[[Head], bool]) -> Format:
    def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
        # Imported on use: recognising a file must not pay for Numba.
        return import_module(f"{__name__}.{module}").read(path, notes)

    return Format(name, Kind.LIBRARY, tuple(suffixes.split()), recognises, read)


FORMATS = (
    _format("sptxt", "msp", ".sptxt", _is_sptxt),
    _format("MSP", "msp", ".msp", _is_msp),
)
