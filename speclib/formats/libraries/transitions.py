"""Read the tables of DIA programs, which have a row for each fragment."""

import re
from array import array
from collections.abc import Iterator
from operator import itemgetter
from pathlib import Path

import numpy as np

from speclib.formats.delimited import DelimitedTable, OpenTable
from speclib.formats.libraries.fields import is_yes, positive, probability, take_hint
from speclib.formats.libraries.fields import number as any_number
from speclib.formats.libraries.names import split_foreign, split_joined
from speclib.formats.libraries.screening import (
    NO_PEPTIDE,
    Candidate,
    Unusable,
    read_peptide,
    screened,
    tidy,
)
from speclib.formats.libraries.transition_columns import COLUMNS, NO_PROTEIN, accepts
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.mobility import Mobility, kind_named
from speclib.model.notes import Notes

_USUAL_Q = 0.01
_IDENTITY = ("peptide", "charge", "group", "decoy", "energy", "voltage")
# spectrast2tsv writes `(13C(6) 15N(4) Silac label)`.
_SILAC = re.compile(r"\(((?:[0-9]{1,2}[CNH]\([0-9]\) ){1,3})Silac label\)")


def read(
    path: Path, notes: Notes, open_table: OpenTable = DelimitedTable
) -> Iterator[LibrarySpectrum]:
    doubtful: list[float] = []
    for entry in screened(path, _candidates(path, notes, open_table), notes, is_assay=True):
        if not entry.is_decoy and entry.q_value and entry.q_value > _USUAL_Q:
            doubtful.append(entry.q_value)
        yield entry
    if doubtful:
        notes.warn(
            f"{len(doubtful):,} entries have a q-value above {_USUAL_Q}, up to "
            f"{max(doubtful):.2g}. An import takes them on trust: filter the file if need be."
        )


def _candidates(path: Path, notes: Notes, open_table: OpenTable) -> Iterator[Candidate]:
    table = open_table(path, accepts, "a peptide, a fragment m/z and an intensity")
    found = {field: table.column(*names) for field, names in COLUMNS.items()}
    columns = {field: position for field, position in found.items() if position is not None}
    identity = itemgetter(*(columns[field] for field in _IDENTITY if field in columns))
    at_mz, at_intensity, at_detecting = columns["mz"], columns["intensity"], found["detecting"]
    # Light and heavy forms may differ in nothing but their precursor m/z.
    at_precursor = columns.get("precursor", columns["peptide"])
    spellings = [at for name in COLUMNS["peptide"][:-1] if (at := table.column(name)) is not None]
    # Tables get sorted by any column, so no precursor is complete before the last row.
    precursors: dict[tuple[object, str], tuple[Candidate, array[float]]] = {}
    for row in table:
        if at_detecting is not None and row[at_detecting] and not is_yes(row[at_detecting]):
            notes.skip("fragments that the table lists only to place modifications")
            continue
        key = identity(row), row[at_precursor]
        if key not in precursors:
            precursors[key] = _precursor(table, columns, spellings, row), array("d")
        mz = table.number(row[at_mz], at_mz)
        intensity = table.number(row[at_intensity], at_intensity)
        if mz is None or intensity is None:
            notes.skip("fragments with no m/z or no intensity")
        else:
            precursors[key][1].extend((mz, intensity))
    with_mz = {key[0] for key, (each, _) in precursors.items() if getattr(each, "precursor_mz", 0)}
    for key in list(precursors):
        candidate, pairs = precursors.pop(key)
        if isinstance(candidate, LibrarySpectrum):
            if not candidate.precursor_mz and key[0] in with_mz:
                notes.skip("fragments with no precursor m/z", len(pairs) // 2)
                continue
            candidate.mz, candidate.intensity = _peaks(
                np.array(pairs[::2]), np.array(pairs[1::2]), notes
            )
        yield candidate


def _peaks(mz: np.ndarray, intensity: np.ndarray, notes: Notes) -> tuple[np.ndarray, np.ndarray]:
    """Some tables list a precursor's fragments again for each protein, run or energy."""
    _, first = np.unique(mz, return_index=True)
    # Two fragments can have one m/z by chance, but not a quarter of them.
    if 4 * len(first) <= 3 * len(mz):
        notes.skip("repeats of a precursor's fragments", len(mz) - len(first))
        mz, intensity = mz[first], intensity[first]
    return tidy(mz, intensity, notes)


def _precursor(
    table: DelimitedTable, columns: dict[str, int], spellings: list[int], row: list[str]
) -> Candidate:
    cells = {field: row[position] for field, position in columns.items()}

    def number(field: str) -> float | None:
        return table.number(cells[field], columns[field]) if field in cells else None

    if not spellings:
        return NO_PEPTIDE
    written, *others = (
        _SILAC.sub(lambda label: f"[Label:{label[1].replace(' ', '')}]", row[column])
        for column in spellings
    )
    # Spectronaut spells labels in a column of their own, and one column may name what none reads.
    others = [each for each in others if each and not each.strip("_").isalpha() and each != written]
    readings = [*map(read_peptide, (written, *others))]
    readable = [each for each in readings if not isinstance(each, Unusable)]
    peptide = max(readable, key=lambda each: len(each.modifications), default=readings[0])
    if isinstance(peptide, Unusable):
        return peptide
    charge = table.integer(cells.get("charge", "").strip("+"), columns.get("charge"))
    split = split_joined if "time unit" in cells else split_foreign  # only speclib has that column
    time = number("normalised time")
    spectrum = LibrarySpectrum(
        peptide,
        max(charge or 0, 0),
        positive(number("precursor")) or 0.0,
        np.empty(0),
        np.empty(0, np.float32),
        energy=positive(number("energy")),
        retention_time=time if time is not None and np.isfinite(time) else None,
        time_unit=TimeUnit.SECONDS if cells.get("time unit") == "seconds" else TimeUnit.IRT,
        proteins=split(cells.get("proteins", "")),
        genes=split(cells.get("genes", "")),
        q_value=probability(number("q-value")),
        is_decoy=is_yes(cells.get("decoy")) or cells.get("group", "").upper().startswith("DECOY_"),
        is_predicted="prosit" in cells or is_yes(cells.get("predicted")),
        name=cells.get("group") or written,
        spellings=(written, *others),
    )
    if "time unit" in cells and spectrum.proteins == (NO_PROTEIN,):
        spectrum.proteins = ()
    if "time basis" in cells and not cells.get("time unit"):
        spectrum.retention_time = None  # its 0 only fills the column
    kind = kind_named(cells.get("mobility unit", ""))
    ccs, voltage = (any_number(cells.get(field)) for field in ("ccs", "voltage"))
    Mobility.stated(number("mobility"), kind, ccs, voltage).give_to(spectrum)
    take_hint(spectrum, cells.get("class", ""))
    return spectrum
