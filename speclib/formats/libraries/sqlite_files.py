"""What blib and dlib share: opening other programs' SQLite files safely, and making our own."""

import os
import shutil
import sqlite3
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

import numpy as np

from speclib.formats.libraries.fields import (
    acquisition_label,
    count,
    mobility_of,
    number,
    positive,
    take_hint,
)
from speclib.formats.libraries.names import join_names, split_joined
from speclib.formats.libraries.screening import read_peptide
from speclib.formats.source import FETCH_AGAIN, open_binary
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.errors import InputError
from speclib.model.mobility import Mobility, kind_named
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

MAX_PEAKS = 5_000_000  # of one entry
_SIGNATURE = b"SQLite format 3\0"

# Neither format has a place for these. Other programs pass over a table that they do not know.
_DETAILS = """
CREATE TABLE SpeclibDetails (
    modifiedSequence TEXT NOT NULL, charge INTEGER NOT NULL, proforma TEXT, acquisitionClass TEXT,
    isPredicted INTEGER, timeUnit TEXT, energy REAL, ionMobility REAL, genes TEXT,
    replicatesUsed INTEGER, ionMobilityUnit TEXT, ccs REAL, faimsVoltage REAL,
    PRIMARY KEY (modifiedSequence, charge));
"""
_DETAIL_COLUMNS = (
    "proforma acquisitionClass isPredicted timeUnit energy ionMobility genes replicatesUsed "
    "ionMobilityUnit ccs faimsVoltage"
)


Cell = int | float | str | bytes | None  # SQLite lets any column hold any of these


class Details(NamedTuple):
    """A row of SpeclibDetails."""

    proforma: Cell
    acquisition: Cell
    is_predicted: Cell
    time_unit: Cell
    energy: Cell
    ion_mobility: Cell
    genes: Cell
    replicates_used: Cell
    mobility_unit: Cell
    ccs: Cell
    faims_voltage: Cell


class ForeignDatabase:
    """Reads tables whose columns differ between versions. Absent ones are NULL, or empty."""

    def __init__(self, path: Path, connection: sqlite3.Connection) -> None:
        self.path, self._connection = path, connection
        listed = connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        self._tables = {str(name).lower() for (name,) in listed}
        self._details = self._present("SpeclibDetails", _DETAIL_COLUMNS)

    def has(self, table: str) -> bool:
        return table.lower() in self._tables

    def rows(self, table: str, columns: str, order: str = "") -> Iterator[tuple[Cell, ...]]:
        if not self.has(table):
            return iter(())
        chosen = self._present(table, columns)
        ordering = f" ORDER BY {order}" if order else ""
        return self._connection.execute(f"SELECT {chosen} FROM {table}{ordering}")

    def _present(self, table: str, columns: str) -> str:
        described = self._connection.execute(f"PRAGMA table_info({table})")
        present = {"rowid", *(name.lower() for _, name, *_ in described)}
        return ", ".join(name if name.lower() in present else "NULL" for name in columns.split())

    def row(self, table: str, columns: str, rowid: Cell) -> tuple[Cell, ...]:
        query = f"SELECT {columns} FROM {table} WHERE rowid = ?"
        return self._connection.execute(query, (rowid,)).fetchone()

    def details(self, sequence: str, charge: Cell) -> Details | None:
        """What speclib wrote of this ion beside the format's own tables, if anything."""
        if not self.has("SpeclibDetails"):
            return None
        row = self._connection.execute(
            f"SELECT {self._details} FROM SpeclibDetails WHERE modifiedSequence = ? AND charge = ?",
            (sequence, charge),
        ).fetchone()
        return Details(*row) if row else None

    def array(self, blob: Cell, dtype: str, size: int | None, entry: str) -> np.ndarray:
        """A blob's numbers. It is compressed unless it has exactly the room for `size` of them."""
        width = np.dtype(dtype).itemsize
        data = blob if isinstance(blob, bytes) else b""
        if data and (size is None or len(data) != size * width):
            inflater = zlib.decompressobj()
            with suppress(zlib.error):
                data = inflater.decompress(data, MAX_PEAKS * width)
            if not inflater.eof or len(data) % width:
                raise self.damaged(entry)
        return np.frombuffer(data, dtype)

    def damaged(self, entry: str) -> InputError:
        problem = f"is damaged: its peaks cannot be decoded, or are more than {MAX_PEAKS:,}"
        return InputError(self.path, problem, FETCH_AGAIN, f"entry {entry[:80]}")


@contextmanager
def reading(path: Path, needed: str = "") -> Iterator[ForeignDatabase]:
    """Opens the file without a lock or a journal, so that nothing appears beside it."""
    with ExitStack() as stack:
        file = _readable_file(path, stack)
        # Only a private copy may be written to, which applies its journal.
        mode = "mode=ro&immutable=1" if file is path else "mode=rw"
        # SQLite takes the path `//server/share` of a network drive only after an empty authority.
        location = file.absolute().as_posix()
        encoded = quote(os.fsencode(location if location[0] == "/" else f"/{location}"), safe="/:")
        try:
            connection = sqlite3.connect(f"file://{encoded}?{mode}", uri=True)
            stack.enter_context(closing(connection))
            connection.text_factory = _decoded
            connection.execute("PRAGMA trusted_schema = OFF")
            database = ForeignDatabase(path, connection)
            if needed and not database.has(needed):
                raise InputError(path, f"has no table {needed}", "Check that it is the right file.")
            yield database
        except (sqlite3.Error, UnicodeDecodeError) as error:  # its message may quote the damage
            raise InputError(path, f"is truncated or damaged ({error})", FETCH_AGAIN) from None


def _readable_file(path: Path, stack: ExitStack) -> Path:
    """The file itself; or a private copy if it is compressed, or a journal holds part of it."""
    with open_binary(path) as stream, open(path, "rb") as raw:
        header = stream.read(100)
        if not header.startswith(_SIGNATURE):
            raise InputError(path, "is not a SQLite file, as its name says it is", FETCH_AGAIN)
        usable, journals = path, _journals(path)
        if journals or raw.read(100) != header:
            folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="speclib-"))
            usable = Path(folder, "library")
            with open(usable, "wb") as copy:
                copy.write(header)
                shutil.copyfileobj(stream, copy)
            for suffix in journals:
                shutil.copyfile(f"{path}{suffix}", f"{usable}{suffix}")
    page_size = max(int.from_bytes(header[16:18]) or 1, 512) if header[16:18] != b"\0\1" else 65536
    # Old versions of SQLite did not keep the count of pages, and say so by these two fields.
    pages = int.from_bytes(header[28:32]) if header[24:28] == header[92:96] else 0
    size = usable.stat().st_size
    if not journals and (size % page_size or size < pages * page_size):
        raise InputError(path, "is truncated: its last pages are missing", FETCH_AGAIN)
    return usable


def _journals(path: Path) -> list[str]:
    beside = {suffix: Path(f"{path}{suffix}") for suffix in ("-wal", "-journal")}
    return [suffix for suffix, file in beside.items() if file.is_file() and file.stat().st_size]


def _decoded(text: bytes) -> str:
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("cp1252", "replace")


def text_of(cell: Cell) -> str:
    return _decoded(cell) if isinstance(cell, bytes) else "" if cell is None else str(cell)


def apply_details(
    spectrum: LibrarySpectrum, details: Details, stored_time: float | None, seconds: int = 1
) -> None:
    """Restore what `add_details` kept. `stored_time` is the time column, in units of `seconds`."""
    if isinstance(exact := read_peptide(text_of(details.proforma)), Peptide):
        spectrum.peptide = exact
    take_hint(spectrum, text_of(details.acquisition))
    spectrum.is_predicted = bool(details.is_predicted)
    spectrum.genes = split_joined(text_of(details.genes))
    spectrum.energy = positive(details.energy)
    value, kind = number(details.ion_mobility), kind_named(text_of(details.mobility_unit))
    Mobility.stated(value, kind, number(details.ccs), number(details.faims_voltage)).give_to(
        spectrum
    )
    spectrum.written_time = None
    spectrum.replicates_used = count(details.replicates_used, 1)
    if details.time_unit == TimeUnit.IRT:
        spectrum.retention_time, spectrum.time_unit = stored_time, TimeUnit.IRT
    elif details.time_unit and stored_time is not None:
        spectrum.retention_time = stored_time * seconds


@contextmanager
def creating(path: Path, schema: str) -> Iterator[sqlite3.Connection]:
    """Fill the empty file at `path`. It needs no journal, being thrown away on failure."""
    try:
        with closing(sqlite3.connect(path.absolute(), isolation_level=None)) as connection:
            connection.executescript(
                "PRAGMA page_size = 4096; PRAGMA journal_mode = OFF; BEGIN;" + schema + _DETAILS
            )
            yield connection
            connection.commit()
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from None


def add_details(
    connection: sqlite3.Connection, sequence: str, spectrum: LibrarySpectrum, notes: Notes
) -> None:
    mobility = mobility_of(spectrum, notes)
    values = (
        *(sequence, spectrum.charge, spectrum.peptide.proforma, acquisition_label(spectrum)),
        spectrum.is_predicted,
        None if spectrum.retention_time is None else spectrum.time_unit.value,
        *(spectrum.energy, mobility.ion_mobility, join_names(spectrum.genes)),
        *(spectrum.replicates_used, mobility.unit, mobility.ccs, mobility.faims_voltage),
    )
    connection.execute(
        f"INSERT INTO SpeclibDetails VALUES ({', '.join('?' * len(values))})", values
    )


def with_deltas(peptide: Peptide) -> tuple[str, dict[int, float]]:
    """`PEPC[+57.021464]K`, and the mass at each position. A terminus counts with its residue."""
    deltas: dict[int, float] = {}
    for position, modification in peptide.modifications:
        residue = min(max(position, 1), len(peptide.sequence))
        deltas[residue] = round(deltas.get(residue, 0.0) + modification.mass, 6)
    parts = list(peptide.sequence)
    for residue, mass in deltas.items():
        parts[residue - 1] += f"[{mass:+.6f}]"
    return "".join(parts), deltas
