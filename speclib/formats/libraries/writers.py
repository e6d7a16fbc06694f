"""The formats that a library can be written in."""

import gzip
import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TextIO

from speclib.formats.libraries.blib_writer import write_blib
from speclib.formats.libraries.dlib import write_dlib
from speclib.formats.libraries.mgf import write_labelled_mgf
from speclib.formats.libraries.msp_writer import write_msp, write_msp_for_openms, write_sptxt
from speclib.formats.libraries.mzspeclib_json import write_mzspeclib_json
from speclib.formats.libraries.mzspeclib_text import write_mzspeclib_text
from speclib.formats.libraries.shortfalls import BLIB, DLIB, MSP, TEXT, TRANSITIONS, Shortfall
from speclib.formats.libraries.sqlite_files import with_deltas
from speclib.formats.libraries.transitions_writer import write_transitions
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

Spectra = Iterable[LibrarySpectrum]
Write = Callable[[Path, Spectra, Notes], None]


@dataclass(frozen=True, slots=True)
class Writer:
    name: str
    suffixes: tuple[str, ...]
    write: Write  # fills an empty file, as `atomic.replacing` gives
    marks_decoys: bool = True
    marks_sites: bool = True
    one_per_ion: bool = False
    is_assay_table: bool = False  # it holds only fragments, and needs a time in every row
    shortfalls: tuple[Shortfall, ...] = TEXT
    # Its spelling of a peptide, if two peptides can share one.
    spelling: Callable[[Peptide], str] | None = None


@dataclass(frozen=True, slots=True)
class _Text:
    to_stream: Callable[[TextIO, Spectra, Notes], None]
    compressed: bool = False

    def __call__(self, path: Path, spectra: Spectra, notes: Notes) -> None:
        with open(path, "wb") as file:
            # With no name and no time in its header, a gzip file depends on its content alone.
            raw = gzip.GzipFile("", "wb", 6, file, mtime=0) if self.compressed else file
            with io.TextIOWrapper(raw, "utf-8", errors="replace", newline="") as stream:
                self.to_stream(stream, spectra, notes)


def _summed(peptide: Peptide) -> str:
    return with_deltas(peptide)[0]


WRITERS = {
    writer.name: writer
    for writer in (
        Writer(
            "mzspeclib", (".mzspeclib.txt", ".mzspeclib", ".mzlb.txt"), _Text(write_mzspeclib_text)
        ),
        Writer("mzspeclib-json", (".json",), _Text(write_mzspeclib_json)),
        Writer("msp", (".msp",), _Text(write_msp), shortfalls=MSP),
        Writer("msp-openms", (), _Text(write_msp_for_openms)),
        Writer("sptxt", (".sptxt",), _Text(write_sptxt)),
        Writer("mgf", (".mgf",), _Text(write_labelled_mgf)),
        Writer(
            "blib",
            (".blib",),
            write_blib,
            marks_decoys=False,
            marks_sites=False,
            one_per_ion=True,
            spelling=_summed,
            shortfalls=BLIB,
        ),
        Writer(
            "dlib",
            (".dlib",),
            write_dlib,
            marks_decoys=False,
            marks_sites=False,
            one_per_ion=True,
            spelling=_summed,
            shortfalls=DLIB,
        ),
        Writer(
            "tsv",
            (".tsv",),
            _Text(write_transitions),
            one_per_ion=True,
            is_assay_table=True,
            shortfalls=TRANSITIONS,
        ),
    )
}


def choose_writer(path: Path, name: str | None = None) -> Writer:
    """The format of this name, or else the one that the path's suffix stands for."""
    if name is not None:
        writer = WRITERS.get(name.lower())
        if writer is None:
            raise UsageError(f"{name!r} is not a library format. Use: {', '.join(WRITERS)}.")
    else:
        plain = path.name.lower().removesuffix(".gz")
        writer = next((each for each in WRITERS.values() if plain.endswith(each.suffixes)), None)
        if writer is None:
            suffixes = ".mzSpecLib.txt, .mzSpecLib.json, .msp, .sptxt, .mgf, .blib, .dlib or .tsv"
            raise UsageError(
                f"The name {path.name} does not say which format to write. "
                f"End it in {suffixes}, or give --as."
            )
    if not path.name.lower().endswith(".gz"):
        return writer
    if not isinstance(writer.write, _Text):
        raise UsageError(f"No program opens a compressed {writer.name} file. Leave out .gz.")
    return replace(writer, write=replace(writer.write, compressed=True))
