"""Read and write the text form of mzSpecLib."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

from speclib.formats.libraries.mzspeclib_terms import (
    LIBRARY_ATTRIBUTES,
    Attribute,
    Record,
    Term,
    analyte_attributes,
    candidate,
    declared_peaks,
    spectrum_attributes,
)
from speclib.formats.libraries.peak_text import mzpaf_labels, peak_lines
from speclib.formats.libraries.screening import Candidate, screened
from speclib.formats.peak_arrays import tidy_peaks
from speclib.formats.source import FETCH_AGAIN
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError
from speclib.model.notes import Notes

_SPECTRUM_START = re.compile(rb"^[ \t]*<Spectrum\b", re.MULTILINE | re.IGNORECASE)
_SECTION = re.compile(r"<(\w++)\s*+(?:(\w++)\s*+=\s*+([^>]*+)|[^>]*+)>")
_ATTRIBUTE = re.compile(r'(?:\[([^\]]*+)\])?([^|=\s]++)\|(?:"[^"]*+"|[^=]*+)=(.*)')
# Text that a reader would take for a number, a term or a quoted string.
_NEEDS_QUOTES = re.compile(r'[-+.0-9"\s]|\w+:\w+\||(?i:nan|inf|infinity|true|false)$|.*\s$')


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    return screened(path, _candidates(path, notes), notes)


def _candidates(path: Path, notes: Notes) -> Iterator[Candidate]:
    from speclib.formats.peak_lines import scan_records

    sets: dict[str, dict[str, list[Attribute]]] = {"spectrum": {}, "analyte": {}}
    target: list[Attribute] = []
    cut: InputError | None = None
    miscounted = 0
    for scanned in scan_records(path, _SPECTRUM_START):
        records: list[Record] = []
        starts, has_peaks = [], False
        for i, line in enumerate(scanned.lines):
            if line[0] == "#":
                continue
            if attribute := _ATTRIBUTE.match(line):
                group, key, value = attribute.groups("")
                target.append(Attribute(key, _unquoted(value.strip()), group))
                continue
            section = _SECTION.match(line)
            if not section:
                problem = f"is truncated or damaged: {line[:40]!r} is no attribute, section or peak"
                raise InputError(path, problem, FETCH_AGAIN, f"line {scanned.line_numbers[i]}")
            kind, target = section[1].lower(), []
            if kind == "spectrum":
                records.append(Record(target))
                starts.append(i)
                has_peaks = False
            elif kind == "attributeset" and section[2]:
                sets.setdefault(section[2].lower(), {})[section[3].strip()] = target
            elif kind == "analyte" and records:
                records[-1].analytes.append(target)
            elif kind == "interpretation" and records:
                target = records[-1].interpretation
            has_peaks |= kind == "peaks"
        if not records:
            continue
        offsets = scanned.peaks_before[[*starts, -1]]
        peaks = tidy_peaks(scanned.mz, scanned.intensity, offsets, notes)
        for row, record in enumerate(records):
            declared, found = declared_peaks(record), offsets[row + 1] - offsets[row]
            miscounted += declared not in (None, found)
            yield candidate(record, sets["spectrum"], sets["analyte"], peaks[row], notes)
        cut = None
        if found < (declared or 0) or not (has_peaks or found or len(record.analytes) > 1):
            problem = "is truncated: its last spectrum lacks peaks"
            cut = InputError(path, problem, FETCH_AGAIN, f"line {scanned.line_numbers[starts[-1]]}")
    if cut:
        raise cut
    if miscounted:
        notes.warn(f"{miscounted:,} entries have more or fewer peaks than they declare.")


def _unquoted(value: str) -> str:
    return value[1:-1] if len(value) > 1 and value[0] == '"' == value[-1] else value


def write_mzspeclib_text(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    stream.write("<mzSpecLib>\n" + "".join(f"{a.key}={a.value}\n" for a in LIBRARY_ATTRIBUTES))
    for count, spectrum in enumerate(spectra, 1):
        stream.write(
            f"<Spectrum={count}>\n{_lines(spectrum_attributes(spectrum, notes))}"
            f"<Analyte=1>\n{_lines(analyte_attributes(spectrum))}"
            f"<Peaks>\n{peak_lines(spectrum, mzpaf_labels(spectrum))}\n"
        )


def _lines(attributes: Iterable[Attribute]) -> str:
    lines = []
    for key, value, group in attributes:
        if isinstance(value, str) and not isinstance(value, Term):
            value = " ".join(value.splitlines())
            value = f'"{value}"' if _NEEDS_QUOTES.match(value) else value
        lines.append(f"[{group}]{key}={value}\n" if group else f"{key}={value}\n")
    return "".join(lines)
