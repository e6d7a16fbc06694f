"""One entry, one scan or one run at a time, as pages and plots need them."""

from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from sqlalchemy import select

from speclib.model.acquisition import Acquisition
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import LibraryError, UsageError
from speclib.model.spectrum import SpectrumBatch
from speclib.services.browse.overview import list_runs, resolve_run
from speclib.services.browse.query import find_entries
from speclib.services.browse.selection import Selection
from speclib.services.manage.curation import resolve_spectrum
from speclib.store.bulk import among
from speclib.store.database import Database
from speclib.store.entries import library_spectra
from speclib.store.ids import entry_label, parse_entry_label, spectrum_range
from speclib.store.spectra import read_spectra
from speclib.store.tables import (
    LIVE,
    Entry,
    EntryDecision,
    EntryKind,
    Lookalike,
    Replicate,
    Run,
    SpectrumDecision,
    StoredSpectrum,
)
from speclib.store.text import storable
from speclib.store.view import View

MAX_KEY = 2**63 - 1
_LISTED = 6
_SCAN = (
    StoredSpectrum.id.label("spectrum_key"),
    StoredSpectrum.run_id,
    StoredSpectrum.native_id.label("spectrum_id"),
    *(StoredSpectrum.title, StoredSpectrum.file_index, StoredSpectrum.scan),
    *(StoredSpectrum.precursor_mz, StoredSpectrum.charge, StoredSpectrum.retention_time),
    *(StoredSpectrum.ion_mobility, StoredSpectrum.energy, StoredSpectrum.acquisition),
    StoredSpectrum.duplicate_of,
)


@dataclass(frozen=True, slots=True)
class EntryDetails:
    facts: dict[str, Any]  # under query.ENTRY_COLUMNS
    spectrum: LibrarySpectrum


@dataclass(frozen=True, slots=True)
class ScanDetails:
    facts: dict[str, Any]
    spectrum: SpectrumBatch  # of one row


def file_name(path: str) -> str:
    """Without its folders, of either system. They are no business of a page's reader."""
    return PureWindowsPath(path).name


def read_entry(view: View, entry_id: str) -> EntryDetails:
    """Whether or not it is admitted: its `status` says."""
    number = parse_entry_label(entry_id)
    found = find_entries(view, Selection(peptide=entry_id, everything=True)).records()
    if not found:
        raise LibraryError(f"There is no entry {entry_id}. Its runs may have been retracted.")
    return EntryDetails(found[0], next(library_spectra(view, [number]))[0])


def resolve_entry(view: View, text: str, acquisition: Acquisition | None = None) -> EntryDetails:
    """The one entry that an id or a peptide names. Admitted entries go before the others."""
    for everything in (False, True):
        selection = Selection(peptide=text, acquisition=acquisition, everything=everything)
        found = find_entries(view, selection, _LISTED + 1).records()
        if len(found) == 1:
            return read_entry(view, found[0]["entry_id"])
        if found:
            listed = [
                f"\n  {e['entry_id']}  {e['peptide']}/{e['charge']}  {e['class']}" for e in found
            ]
            listed[_LISTED:] = ["\n  and more"] if len(found) > _LISTED else []
            raise UsageError(f"{text!r} fits several entries. Name one by its id:{''.join(listed)}")
    raise LibraryError(f"There is no entry {text!r}. `speclib query` lists them.")


def lookalikes(view: View, entry_id: str) -> list[dict[str, Any]]:
    chosen = (
        select(Entry.id, Entry.peptide, Entry.charge, Lookalike.similarity)
        .join(Lookalike, Lookalike.other_id == Entry.id)
        .where(Lookalike.entry_id == parse_entry_label(entry_id), view.visible())
        .where(Lookalike.release_id == view.release_id)
        .order_by(Lookalike.similarity.desc(), Entry.id)
    )
    found = view.connection.execute(chosen)
    return [{**row._asdict(), "entry_id": entry_label(row.id)} for row in found]


def decision_on(view: View, subject: str | int) -> Any:
    """The decision now in force on an entry's id or a spectrum's key, if there is one."""
    chosen: Any = select(SpectrumDecision).where(SpectrumDecision.spectrum_id == subject)
    if isinstance(subject, str):
        chosen = select(EntryDecision).where(EntryDecision.entry_id == parse_entry_label(subject))
    return view.connection.execute(chosen).first() if view.release_id == LIVE else None


def read_scan(view: View, key: int) -> ScanDetails:
    run = (Run.name.label("run"), Run.state.label("run_state"), Run.kind.label("run_kind"))
    chosen = select(
        *_SCAN, *run, Run.time_unit, Run.source_path, Run.file_checksum.label("checksum")
    )
    chosen = chosen.join(Run).where(StoredSpectrum.id == min(max(key, 0), MAX_KEY))
    if not (found := _with_entries(view, view.connection.execute(chosen))):
        raise LibraryError(f"There is no spectrum {key}. Its run may have been purged.")
    return ScanDetails(found[0], read_spectra(view.connection, [key]))


def scan_key(view: View, run: str | int, spectrum: str) -> int:
    """Of the spectrum with this id, title or scan number."""
    source = resolve_run(view.connection, run)
    return resolve_spectrum(view.connection, source, storable(spectrum.strip())).id


def read_run(database: Database, run_id: int) -> dict[str, Any]:
    for run in list_runs(database).records():
        if run["run_id"] == run_id:
            return run
    raise LibraryError(f"There is no run {run_id}. It may have been purged.")


def list_scans(view: View, run_id: int, limit: int, offset: int = 0) -> list[dict[str, Any]]:
    """In the order of the run's file."""
    first, last = spectrum_range(run_id)
    chosen = select(*_SCAN, Run.time_unit).join(Run)
    chosen = chosen.where(StoredSpectrum.id.between(first + offset, last))
    found = view.connection.execute(chosen.order_by(StoredSpectrum.id).limit(limit))
    return _with_entries(view, found)


def _with_entries(view: View, rows: Any) -> list[dict[str, Any]]:
    """Each scan with the entry whose replicate it is, if any."""
    scans = {row.spectrum_key: row._asdict() for row in rows}
    for scan in scans.values():
        scan["class"] = Acquisition(scan.pop("acquisition")).label
        scan.update(charge=scan["charge"] or None, entry_id=None, peptide=None)
        scan.update(peptide_charge=None, is_admitted=False)
    chosen = (
        select(Replicate.spectrum_id, Entry.id, Entry.peptide, Entry.charge, view.admitted())
        .join(Entry, Entry.id == Replicate.entry_id)
        .where(among(view.connection, Replicate.spectrum_id, scans))
        .where(Replicate.release_id == view.release_id, Entry.release_id == view.release_id)
        .where(Entry.kind != EntryKind.DECOY.value)
        .order_by(Replicate.level, Entry.id)
    )
    for key, number, peptide, charge, admitted in view.connection.execute(chosen):
        scans[key].update(entry_id=entry_label(number), peptide=peptide)
        scans[key].update(peptide_charge=charge, is_admitted=bool(admitted))
    return list(scans.values())
