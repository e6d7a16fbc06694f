"""One entry, one scan or one run at a time, as pages and plots need them."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from sqlalchemy import Select, func, select

from speclib.model.acquisition import Acquisition
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import LibraryError, UsageError
from speclib.model.mobility import MobilityKind
from speclib.model.spectrum import SpectrumBatch
from speclib.model.table import Table
from speclib.model.text import storable
from speclib.services.browse.overview import describe_run, resolve_run
from speclib.services.browse.query import count_entries, find_entries
from speclib.services.browse.selection import Selection
from speclib.services.manage.curation import resolve_spectrum
from speclib.store.bulk import among
from speclib.store.database import Database
from speclib.store.entries import entry_rows, library_spectra
from speclib.store.entry_decisions import deciding_key
from speclib.store.ids import entry_label, parse_entry_label, spectrum_range
from speclib.store.runs import find_run
from speclib.store.spectra import read_spectra
from speclib.store.tables import (
    LIVE,
    Entry,
    EntryDecision,
    EntryKind,
    Replicate,
    Run,
    SpectrumDecision,
    StoredSpectrum,
)
from speclib.store.view import View, viewing

MAX_KEY = 2**63 - 1
_LISTED = 6
_SHOWN_AS_STORED = (
    *("run_id", "title", "file_index", "scan", "precursor_mz", "retention_time", "ion_mobility"),
    *("ccs", "faims_voltage", "energy", "duplicate_of"),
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
    parse_entry_label(entry_id)  # or a peptide would pass for an id
    found = find_entries(view, Selection(peptide=entry_id, everything=True)).records()
    if not found:
        raise LibraryError(f"There is no entry {entry_id}. Its runs may have been retracted.")
    return EntryDetails(found[0], read_consensus(view, entry_id))


def read_consensus(view: View, entry_id: str) -> LibrarySpectrum:
    found = next(library_spectra(view, [parse_entry_label(entry_id)]))
    if not found:
        raise LibraryError(f"There is no entry {entry_id}.")
    return found[0]


def resolve_entry(view: View, text: str, acquisition: Acquisition | None = None) -> EntryDetails:
    """The one entry that an id or a peptide names. Admitted entries go before the others."""
    for everything in (False, True):
        selection = Selection(peptide=text, acquisition=acquisition, everything=everything)
        found = find_entries(view, selection, _LISTED + 1).records()
        if len(found) == 1:
            return read_entry(view, found[0]["entry_id"])
        if found:
            listed = [
                "\n  {entry_id}  {peptide}/{charge}  {class}  {source}, {status}".format_map(each)
                for each in found
            ]
            listed[_LISTED:] = ["\n  and more"] if len(found) > _LISTED else []
            raise UsageError(f"{text!r} fits several entries. Name one by its id:{''.join(listed)}")
    raise LibraryError(f"There is no entry {text!r}. `speclib query` lists them.")


def relatives(view: View, entry: EntryDetails) -> list[dict[str, Any]]:
    """The library's other entries of its sequence: other charges, forms and classes."""
    found = find_entries(view, Selection(peptide=entry.facts["sequence"])).records()
    return [each for each in found if each["entry_id"] != entry.facts["entry_id"]]


def read_vector(view: View, entry: EntryDetails) -> Table:
    """Its stored average of its replicates' vectors: the filled bins, with their centres."""
    from speclib.algorithms.peaks.vectors import Processing
    from speclib.store.peak_blobs import decode_vectors

    number = parse_entry_label(entry.facts["entry_id"])
    ((_, vector, is_stale),) = entry_rows(view, [number], Entry.vector, Entry.stale)
    if is_stale:  # its bins are of a width that is no longer known
        raise LibraryError("This entry was built under earlier settings. Run `speclib rebuild`.")
    bins, values, _ = decode_vectors([vector])
    binning = Processing.for_class(Acquisition.parse(entry.facts["class"]), view.settings)
    centres = (bins + 0.5 - binning.offset) * binning.bin_width
    rows = zip(bins.tolist(), centres.tolist(), values.tolist(), strict=True)
    return Table(("bin", "mz", "value"), list(rows))


def lookalikes(view: View, entry_id: str) -> list[dict[str, Any]]:
    """Those of the entry's lookalikes that are in the library, the most alike first."""
    entry = view.entry(parse_entry_label(entry_id))
    return [
        {
            "entry_id": entry_label(each.other.id),
            "peptide": each.other.peptide,
            "charge": each.other.charge,
            "similarity": each.similarity,
        }
        for each in (entry.lookalikes if entry else ())
        if count_entries(view, Selection(peptide=entry_label(each.other_id)))
    ]


def decision_on(view: View, subject: str | int) -> EntryDecision | SpectrumDecision | None:
    """The decision now in force on an entry's id or a spectrum's key, if there is one."""
    if view.release_id != LIVE:
        return None
    if isinstance(subject, str):
        entry = view.entry(parse_entry_label(subject))
        decided = {each.entry_id: each for each in view.session.scalars(select(EntryDecision))}
        key = entry and deciding_key({key: each.action for key, each in decided.items()}, entry)
        return decided[key] if key else None
    return view.session.get(SpectrumDecision, subject)


def read_scan(view: View, key: int) -> ScanDetails:
    spectrum = view.session.get(StoredSpectrum, min(max(key, 0), MAX_KEY))
    if spectrum is None:
        raise LibraryError(f"There is no spectrum {key}. Its run may have been purged.")
    (facts,), run = _with_entries(view, [spectrum]), spectrum.run
    facts.update(run=run.name, run_state=run.state, run_kind=run.kind)
    facts.update(source_path=run.source_path, checksum=run.file_checksum)
    return ScanDetails(facts, read_spectra(view.connection, [key]))


def scan_key(view: View, run: str | int, spectrum: str) -> int:
    """Of the spectrum with this id, title or scan number."""
    source = resolve_run(view, run, for_scan=True)
    return resolve_spectrum(view, source, storable(spectrum.strip())).id


def read_run(database: Database, run_id: int) -> dict[str, Any]:
    with viewing(database) as view:
        if run := find_run(view, Run.id == run_id):
            return describe_run(run)
    raise LibraryError(f"There is no run {run_id}. It may have been purged.")


def list_scans(
    view: View, run_id: int, limit: int, offset: int = 0, accepted: bool = False
) -> list[dict[str, Any]]:
    """In the order of the run's file. With `accepted`, only those that are replicates."""
    first, last = spectrum_range(run_id)
    which: Any = StoredSpectrum.id.between(first + offset, last)
    if accepted:
        keys = _accepted(view, run_id).order_by(Replicate.spectrum_id).limit(limit).offset(offset)
        which = among(view.connection, StoredSpectrum.id, view.connection.scalars(keys))
    chosen = select(StoredSpectrum).where(which).order_by(StoredSpectrum.id).limit(limit)
    return _with_entries(view, view.session.scalars(chosen))


def count_accepted(view: View, run_id: int) -> int:
    counted = select(func.count()).select_from(_accepted(view, run_id).subquery())
    return view.connection.scalar(counted) or 0


def _accepted(view: View, run_id: int) -> Select:
    chosen = select(Replicate.spectrum_id).distinct()
    return chosen.where(
        Replicate.spectrum_id.between(*spectrum_range(run_id)),
        Replicate.release_id == view.release_id,
        Replicate.entry_id % 4 != EntryKind.DECOY.value,
    )


def _scan_facts(spectrum: StoredSpectrum) -> dict[str, Any]:
    return {
        "spectrum_key": spectrum.id,
        "spectrum_id": spectrum.native_id,
        **{name: getattr(spectrum, name) for name in _SHOWN_AS_STORED},
        "charge": spectrum.charge or None,
        "class": Acquisition(spectrum.acquisition).label,
        "time_unit": spectrum.run.time_unit,
        "mobility_unit": MobilityKind(spectrum.mobility_kind).unit,
        **dict.fromkeys(("entry_id", "peptide", "peptide_charge")),
        "is_admitted": False,
    }


def _with_entries(view: View, spectra: Iterable[StoredSpectrum]) -> list[dict[str, Any]]:
    """Each scan with the entry whose replicate it is, if any."""
    scans = {each.id: _scan_facts(each) for each in list(spectra)}
    chosen = (
        select(Replicate.spectrum_id, Entry.id, Entry.peptide, Entry.charge, view.admitted())
        .join(Entry, Entry.id == Replicate.entry_id)
        .where(among(view.connection, Replicate.spectrum_id, scans))
        .where(Replicate.release_id == view.release_id, Entry.release_id == view.release_id)
        .where(Entry.kind != EntryKind.DECOY.value)
        .order_by(Replicate.confidence, Entry.id)
    )
    for key, number, peptide, charge, admitted in view.connection.execute(chosen):
        scans[key].update(entry_id=entry_label(number), peptide=peptide)
        scans[key].update(peptide_charge=charge, is_admitted=bool(admitted))
    return list(scans.values())
