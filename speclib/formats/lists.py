"""Lists of peptides or proteins: one a line, several in a line, or a column of a spreadsheet."""

import csv
import re
import shutil
from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

from speclib.formats.delimited import column_key
from speclib.formats.source import EmptyFileError, read_head, text_lines, warn_of_code_page
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.protein_names import without_descriptions


class Listed(StrEnum):
    PEPTIDES = "peptides"
    PROTEINS = "proteins"
    EITHER = "peptides or proteins"


# Column names, the most wanted first. A bare sequence finds every form, however it is spelled.
_OF_PEPTIDES = (
    *("peptide", "peptides", "peptidesequence", "peptidesequences", "strippedsequence"),
    *("strippedpeptide", "pepstrippedsequence", "basesequence", "sequence", "sequences", "pepseq"),
    *("modifiedsequence", "modifiedpeptide", "peptidemodifiedsequence", "proforma", "entryid"),
    "annotatedsequence",
)
_OF_PROTEINS = (
    *("accession", "accessions", "proteinaccession", "proteinaccessions", "uniprot", "uniprotid"),
    *("uniprotaccession", "majorityproteinids", "proteinid", "proteinids", "proteingroup"),
    *("pgproteingroups", "masterproteinaccessions", "protein", "proteins", "entry", "gene"),
    *("genes", "genename", "genenames", "genesymbol", "symbol", "proteinname", "proteinnames"),
)
_HEADERS = {
    Listed.PEPTIDES: _OF_PEPTIDES,
    Listed.PROTEINS: _OF_PROTEINS,
    Listed.EITHER: _OF_PEPTIDES + _OF_PROTEINS,
}
_BRACKETED = r"\[[^\[\]\n]{0,100}\]|\((?:[^()\n]|\([^()\n]{0,50}\)){0,100}\)"
_WORD = re.compile(rf"(?:{_BRACKETED}|[^\s,;])+")
_RESIDUES = re.compile(r"(?:[A-Z-]\.)?[_-]*[A-Za-z*?]{4,}[_-]*(?:\.[A-Z-])?(?:/\+?\d+\+?)?")
_UNSEEN = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060")) | {0xA0: " "}
_TITLE_LINES = 5
_REMEDY = "Give one a line, or save the column as CSV or text."


def read_list(path: Path, kind: Listed, notes: Notes, name: str = "") -> list[str]:
    """`name` stands for the file in messages."""
    name = name or str(path)
    try:
        head = read_head(path)
        if head.data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise InputError(path, "is a workbook or an archive, not text", _REMEDY)
        items = parse_list(text_lines(path), kind, notes, name)
    except EmptyFileError:
        items = []
    except InputError as error:
        raise InputError(name, error.problem, error.remedy, error.place) from None
    if not items:
        raise InputError(name, f"lists no {kind}", _REMEDY)
    if not all(map(str.isascii, items)):
        warn_of_code_page(path, notes)
    return items


def read_piped_list(stream: BinaryIO, kind: Listed, notes: Notes) -> list[str]:
    with TemporaryDirectory(prefix="speclib-") as folder:
        with open(path := Path(folder, "list"), "wb") as file:
            shutil.copyfileobj(stream, file)
        return read_list(path, kind, notes, "Standard input")


def parse_list(lines: Iterable[str], kind: Listed, notes: Notes, name: str) -> list[str]:
    """The distinct items, in their order."""
    cleaned = (line.translate(_UNSEEN) for line in lines)
    kept = [line for line in cleaned if line.strip(' \t\r,;"')]
    kept = [line for line in kept if not re.match(r'"?sep=.?"?\s*$|#(?![\t,;])', line)]
    if kept and kept[0].startswith(">") and kind is not Listed.PEPTIDES:
        items = [word for line in kept if line.startswith(">") for word in line[1:].split()[:1]]
    else:
        cells = _under_a_header(kept, kind, notes, name)
        cells = _without_a_header(kept, kind, notes, name) if cells is None else cells
        if kind is not Listed.PEPTIDES and (bare := [*map(without_descriptions, cells)]) != cells:
            notes.warn(f"{name}: took the words after an accession for its description.")
            cells = bare
        items = [item for cell in cells for item in _items(cell, kind)]
    return list(dict.fromkeys(filter(None, (item.strip(" \t\"'") for item in items))))


def words(text: str) -> list[str]:
    """Split at spaces, commas and semicolons, but not within a modification's brackets."""
    return _WORD.findall(text)


def _items(cell: str, kind: Listed) -> list[str]:
    """Words in lower case are a protein's description, which stays whole."""
    bare = re.sub(_BRACKETED, "", cell)
    is_prose = kind is not Listed.PEPTIDES and re.search(r"\s[a-z]{3,}\b|[a-z]{4,},?\s", bare)
    return re.split(r"[;\t\n]", cell) if is_prose and "|" not in bare else words(cell)


def _rows(lines: Sequence[str], separator: str) -> list[list[str]]:
    """A quoted cell may hold line breaks, but a quotation mark that never closes is just text."""
    try:
        rows = list(csv.reader((f"{line}\n" for line in lines), delimiter=separator, strict=True))
    except csv.Error:
        rows = [line.split(separator) for line in lines]
    return [[cell.strip() for cell in row] for row in rows]


def _under_a_header(lines: list[str], kind: Listed, notes: Notes, name: str) -> list[str] | None:
    for number, line in enumerate(lines[:_TITLE_LINES]):
        separator = max("\t,;", key=line.count)
        (header,) = _rows([line], separator)
        keys = [column_key(cell) for cell in header]
        wanted = next((key for key in _HEADERS[kind] if key in keys), None)
        # In capitals and by itself, this is the best known of all peptides.
        if wanted and not re.match(r"PEPTIDES?(?![\t,;].*[a-z])", line.strip()):
            place = keys.index(wanted)
            if len(header) > 1:
                notes.warn(f"{name}: took the column {header[place]!r}.")
            if number:
                notes.warn(f"{name}: took what stands above {header[place]!r} for a title.")
            rows = _rows(lines[number + 1 :], separator)
            return [row[place] for row in rows if place < len(row) and row != header]
    return None


def _without_a_header(lines: list[str], kind: Listed, notes: Notes, name: str) -> list[str]:
    """Of lines that all have the same columns, the first column that suits; else everything."""
    for separator in "\t;,":
        if len(lines) < 2 or not all(separator in line for line in lines):
            continue
        rows = _rows(lines, separator)
        if len(set(map(len, rows))) > 1 and separator != "\t":
            continue
        columns = [[row[i] for row in rows if i < len(row)] for i in range(max(map(len, rows)))]
        suited = _suited(columns, kind)
        cells = [cell for row in rows for cell in row if cell]
        # A column that repeats itself, as one of species does, is a label.
        if len(suited) == len(columns) and len(set(cells)) == len(cells):
            notes.warn(f"{name}: took all {len(columns)} columns.")
            return cells
        notes.warn(f"{name}: took column {suited[0] + 1} of {len(columns)}.")
        return columns[suited[0]]
    return lines


def _suited(columns: list[list[str]], kind: Listed) -> list[int]:
    """Lower case counts only where nothing is in capitals, since any word could be a peptide."""
    for case in (str, str.upper):
        if found := [n for n, cells in enumerate(columns) if _suits([*map(case, cells)], kind)]:
            return found
    return [0]


def _suits(cells: list[str], kind: Listed) -> bool:
    """Whether most are peptides, or names such as P02769 and ALB rather than words or numbers."""
    bare = [re.sub(_BRACKETED, "", cell) for cell in cells]
    if kind is Listed.PEPTIDES:
        fitting = [_RESIDUES.fullmatch(cell) for cell in bare if cell.isupper()]
    else:
        fitting = [re.fullmatch(r"(?=.*[A-Z])(?![A-Z][a-z]{4,}$)\S{3,}", cell) for cell in bare]
    return 2 * sum(map(bool, fitting)) > len(cells)
