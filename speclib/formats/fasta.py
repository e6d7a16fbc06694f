"""Protein sequences in FASTA.

pyteomics is not used for headers, because it refuses those of Ensembl and of NCBI's translations.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from speclib.formats.source import FETCH_AGAIN, read_head, text_lines
from speclib.model.decoy_marks import is_decoy_protein
from speclib.model.errors import InputError
from speclib.model.notes import Notes

MAX_RESIDUES = 50_000_000  # in one record; titin has 36,000

_GENES = (
    re.compile(r"\bGN=([^\s;]+)"),  # UniProt
    re.compile(r"\bgene_symbol:(\S+)"),  # Ensembl
    re.compile(r"\[gene=([^\]]+)\]"),  # NCBI
    re.compile(r"\\GName=([^\s\\]+)"),  # PEFF
    re.compile(r"\bGene_Symbol=(?!-)([^\s;]+)"),  # IPI
    re.compile(r"^ENS\w*P\d[^|]*(?:\|[^|\s]*){5}\|([^|\s]+)\|\d+$"),  # GENCODE
    re.compile(r"\bgene[:=]([^\s;]+)"),  # Ensembl without a symbol, WormBase
)
_NOT_A_RESIDUE = re.compile(r"[^A-Z*]")
# Spaces, the numbers of a numbered listing, and an alignment's gaps.
_LAYOUT = re.compile(r"[\s\d.\-\u200b]+")
_REMEDY = "A FASTA file has a line that starts with > before each protein's sequence."


class Protein(NamedTuple):
    accession: str  # the header's first word, as search engines report it
    gene: str
    description: str
    sequence: str  # capitals, with * where a translation stops


def read_fasta(path: Path, notes: Notes | None = None) -> Iterator[Protein]:
    """The target proteins. Decoys, and records without a sequence, are counted in `notes`."""
    notes = Notes() if notes is None else notes
    read_head(path)
    count = nucleic = 0
    for header, sequence in _records(path):
        accession, *rest = header.split(maxsplit=1)
        if is_decoy_protein(accession):
            notes.skip("decoy proteins")
        elif not sequence:
            notes.skip("proteins without a sequence")
        else:
            count += 1
            nucleic += len(sequence) >= 30 and not sequence.strip("ACGTUN")
            gene = next(filter(None, (pattern.search(header) for pattern in _GENES)), None)
            yield Protein(accession, gene[1] if gene else "", "".join(rest), sequence)
    if not count:
        raise InputError(path, "holds no target proteins", _REMEDY)
    if nucleic > count / 2:
        raise InputError(path, "holds nucleotide sequences", "Give a FASTA file of proteins.")


def _records(path: Path) -> Iterator[tuple[str, str]]:
    header, length = "", 0
    parts: list[str] = []
    for number, written in enumerate(text_lines(path), 1):
        line = written.strip()
        if line.startswith(">"):
            if header:
                yield header, "".join(parts).rstrip("*")
            # NCBI joins the headers of identical proteins with this control character.
            header, parts, length = line[1:].partition("\x01")[0].strip(), [], 0
            if not header:
                raise InputError(path, "a protein has no name", FETCH_AGAIN, f"line {number}")
        elif line and not line.startswith((";", "#")):
            if not header:
                raise InputError(path, "is not FASTA", _REMEDY, f"line {number}")
            parts.append(_residues(path, line, number))
            length += len(parts[-1])
            if length > MAX_RESIDUES:
                problem = f"a sequence is longer than the limit of {MAX_RESIDUES:,} residues"
                raise InputError(path, problem, "Give a FASTA file of proteins.", f"line {number}")
    if header:
        yield header, "".join(parts).rstrip("*")


def _residues(path: Path, line: str, number: int) -> str:
    if line.isascii() and line.isalpha():
        return line.upper()
    residues = _LAYOUT.sub("", line).upper()
    if stray := _NOT_A_RESIDUE.search(residues):
        problem = f"{stray[0]!r} is not an amino acid"
        raise InputError(path, problem, _REMEDY, f"line {number}")
    return residues
