"""Candidate peptides as a table gives them, with the spectra that it names."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from speclib.algorithms.likelihood.candidates import Candidate, candidate, check_size
from speclib.formats.delimited import DelimitedTable, column_key
from speclib.formats.source import file_stem
from speclib.model.errors import InputError, UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, parse_ion
from speclib.model.spectrum import SpectrumBatch

_SPECTRUM = ("spectrum_id", "spectrum", "title", "spectrum_title")
_SCAN = ("scan", "scan_number", "scannr", "scan_num")
_PEPTIDE = ("peptide", "modified_sequence", "candidate", "candidates", "peptides", "sequence")
_MAX_STATED_CHARGE = 100


class SpectrumNames:
    """An id, a title, `scan=N`, `index=N`, or a bare scan number."""

    def __init__(self, spectra: SpectrumBatch) -> None:
        self._rows: dict[str, set[int]] = defaultdict(set)
        for row, scan in enumerate(spectra.scan.tolist()):
            scans = (f"scan={scan}", str(scan)) if scan >= 0 else ()
            for name in filter(None, (spectra.native_id[row], spectra.title[row], *scans)):
                self._rows[name].add(row)
        # A position must always be able to settle an ambiguity.
        self._rows.update({f"index={at}": {row} for row, at in enumerate(spectra.index.tolist())})

    def row(self, name: str) -> int:
        # An apostrophe may have kept a spreadsheet from reading the name as a formula.
        rows = self._rows.get(name) or self._rows.get(name.removeprefix("'"), set())
        if len(rows) != 1:
            raise UsageError(
                f"The run has {len(rows) or 'no'} MS/MS spectra called {name[:200]!r}. Give an id "
                "or title, scan=N, or index=N (counting from 0)."
            )
        return next(iter(rows))


def from_table(path: Path, spectra: SpectrumBatch, run: str, notes: Notes) -> list[Candidate]:
    """A row for each candidate, or several in one cell between semicolons."""
    needed = [set(map(column_key, names)) for names in (_SPECTRUM + _SCAN, _PEPTIDE)]
    expected = "the columns spectrum (or scan) and peptide"
    table = DelimitedTable(path, lambda keys: all(keys & each for each in needed), expected)
    names, found = SpectrumNames(spectra), []
    name_at, scan_at, peptide_at = (table.column(*each) for each in (_SPECTRUM, _SCAN, _PEPTIDE))
    charge_at, run_at = table.column("charge", "z"), table.column("run")
    for cells in table:
        written = "" if run_at is None else cells[run_at]
        if written and run.casefold() not in (written.casefold(), file_stem(written).casefold()):
            notes.skip(f"rows of {path.name} that name a run other than {run}")
            continue
        name = "" if name_at is None else cells[name_at]
        if not name:
            scan = None if scan_at is None else table.integer(cells[scan_at], scan_at)
            if scan is None:
                raise table.error("names no spectrum")
            name = f"scan={scan}"
        text = "" if charge_at is None else cells[charge_at].strip("+")
        charge = table.integer(text, charge_at) or 0
        if not 0 <= charge <= _MAX_STATED_CHARGE:
            raise table.error(f"{charge} is not a peptide's charge")
        try:
            row = names.row(name)
            for peptide, own_charge in _ions_in(cells[peptide_at or 0]):
                found.append(candidate(spectra, row, peptide, own_charge or charge))
        except UsageError as error:
            raise table.error("cannot be used", str(error)) from None
        check_size(len(found))
    if not found:
        raise InputError(path, f"has no candidates for {run}", " ".join(notes.lines()))
    return found


def _ions_in(cell: str) -> Iterator[tuple[Peptide, int]]:
    try:
        yield parse_ion(cell)
    except UsageError:
        if not cell.strip("; "):
            raise
        yield from (parse_ion(part) for part in cell.split(";") if part.strip())
