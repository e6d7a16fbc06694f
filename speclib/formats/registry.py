"""Which format a file is in, judged by its content first and its suffix second."""

from collections.abc import Iterable, Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from speclib.formats import parquet, searches
from speclib.formats.format import Format, Kind
from speclib.formats.source import read_head, warn_of_code_page
from speclib.model.declarations import UNDECLARED, Declarations
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_USED_BY = {
    Kind.SPECTRA: "Give it to `speclib ingest` or `speclib search`.",
    Kind.IDENTIFICATIONS: "Give it to `speclib ingest`, with its run.",
    Kind.LIBRARY: "Give it to `speclib import`.",
}
# Results that their own programs can export in a form that is read.
_EXPORT_AS = {
    ".parquet": "Of Parquet files, it reads Sage's results and DIA-NN's libraries.",
    ".xlsx": "Save the sheet as CSV.",
    ".xls": "Save the sheet as CSV.",
    ".msr": "Export it from Mascot as .dat, mzIdentML or pepXML.",
    ".kit": "Export the library from Spectronaut as TSV.",
}
_PACKAGES = {
    Kind.SPECTRA: "spectra",
    Kind.LIBRARY: "libraries",
    Kind.IDENTIFICATIONS: "identifications",
}


class UnknownFormatError(InputError):
    """No reader claims the file. In a folder, such files are passed over."""


@cache
def formats_of(kind: Kind) -> tuple[Format, ...]:
    own = import_module(f"speclib.formats.{_PACKAGES[kind]}").FORMATS
    return (*(each for each in searches.FORMATS if each.kind is kind), *own)


def detect(path: Path, prefer: Kind = Kind.SPECTRA, by_suffix: bool = True) -> Format:
    """The file's format. `prefer` settles files that are of two kinds, as labelled MGF is."""
    head = read_head(path)
    kinds = sorted(_PACKAGES, key=lambda kind: kind is not prefer)
    for kind in kinds:
        for candidate in formats_of(kind):
            if candidate.recognises(head):
                return candidate
    for kind in kinds:
        for candidate in formats_of(kind):
            if by_suffix and head.name.endswith(candidate.suffixes):
                return candidate
    parquet.refuse_if_cut(head)
    remedy = _EXPORT_AS.get(Path(head.name).suffix, "docs/formats.md lists the formats.")
    raise UnknownFormatError(path, "is in no format that speclib reads", remedy)


def read_spectra(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return _read(path, Kind.SPECTRA, notes)


def read_identifications(
    path: Path,
    notes: Notes,
    decoy_prefixes: Iterable[str] = (),
    declared: Declarations = UNDECLARED,
) -> Iterator[Identification]:
    """`decoy_prefixes` mark decoy proteins, as do the usual marks and the file's own."""
    return _read(path, Kind.IDENTIFICATIONS, notes, decoy_prefixes, declared)


def read_library(
    path: Path, notes: Notes, declared: Declarations = UNDECLARED
) -> Iterator[LibrarySpectrum]:
    return _read(path, Kind.LIBRARY, notes, declared)


def _read(path: Path, kind: Kind, notes: Notes, *told: Any) -> Iterator[Any]:
    found = detect(path, kind)
    if found.kind is not kind:
        problem = f"holds {found.kind} ({found.name}), not {kind}"
        raise InputError(path, problem, _USED_BY[found.kind])
    notes.facts["format"] = found.name
    warn_of_code_page(path, notes)
    return found.read(path, notes, *told)
