"""A curator's decisions. They are stored apart from the entries, so they outlive rebuilds."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, delete, insert, or_, select

from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.notation import parse_ion
from speclib.model.peptide import Peptide
from speclib.model.precursor import fit_precursor
from speclib.model.table import Table
from speclib.services.browse.overview import resolve_run
from speclib.services.browse.selection import Selection
from speclib.store.database import Database
from speclib.store.history import record, signature, written_time
from speclib.store.ids import entry_label, is_entry_label, parse_entry_label, spectrum_range
from speclib.store.interning import store_peptides
from speclib.store.tables import (
    Action,
    Entry,
    EntryDecision,
    Run,
    RunKind,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.text import storable
from speclib.store.view import View


def decide(
    database: Database,
    action: str | None,
    target: Sequence[str | int],
    reason: str,
    peptide: str | None = None,
    who: str | None = None,
) -> str:
    """Record a decision on (entry,) or (run, spectrum); no action withdraws one.

    An entry is named by its id or its ion, a spectrum by its id or scan. Returns the subject.
    """
    if not reason.strip():
        raise UsageError("Give a reason; it is kept in the history.")
    if (action == Action.REASSIGN) != bool(peptide):
        raise UsageError("Give a peptide to reassign, and only then.")
    chosen = Action(action) if action in tuple(Action) else None
    if len(target) == 1 and action in (None, Action.EXCLUDE, Action.PIN):
        return _decide_entry(database, str(target[0]), chosen, reason, who)
    if len(target) == 2 and action in (None, Action.REJECT, Action.REASSIGN):
        return _decide_spectrum(database, target[0], target[1], chosen, reason, peptide, who)
    raise UsageError("Exclude or pin one entry; reject or reassign a run's spectrum.")


def _decide_spectrum(
    database: Database,
    run: str | int,
    spectrum: str | int,
    action: Action | None,
    reason: str,
    peptide: str | None,
    who: str | None,
) -> str:
    from speclib.services.derive.refresh import refresh_run

    with database.write() as connection:
        source = resolve_run(connection, run)
        found = resolve_spectrum(connection, source, storable(str(spectrum)))
        subject = f"{source.name} {found.native_id}"
        its = SpectrumDecision.spectrum_id == found.id
        withdrawn = connection.execute(delete(SpectrumDecision).where(its)).rowcount
        if action is None and not withdrawn:
            raise LibraryError(f"There is no decision on {subject} to withdraw.")
        if action is not None:
            row = {"spectrum_id": found.id, "action": action.value, "reason": storable(reason)}
            if action is Action.REASSIGN:
                if source.kind == RunKind.IMPORT:
                    raise UsageError("An imported spectrum can be rejected, but not reassigned.")
                ion, charge = _fitting(peptide or "", found, subject)
                ids = store_peptides(connection, {ion.proforma: ion})
                row.update(peptide_id=ids[ion.proforma], charge=charge)
                subject += f" to {ion}/{charge}"
            connection.execute(insert(SpectrumDecision).values(**row, **signature(who)))
        record(connection, action.value if action else "clear", subject, reason, who)
        refresh_run(connection, source.id)
    return subject


def _decide_entry(
    database: Database, entry: str, action: Action | None, reason: str, who: str | None
) -> str:
    from speclib.services.derive.refresh import Refresh

    with database.write() as connection:
        number, subject = _resolve_entry(connection, entry)
        its = EntryDecision.entry_id == number
        withdrawn = connection.execute(delete(EntryDecision).where(its)).rowcount
        if action is None and not withdrawn:
            raise LibraryError(f"There is no decision on {subject} to withdraw.")
        if action is not None:
            row = {"action": action.value, "subject": subject, "reason": storable(reason)}
            connection.execute(
                insert(EntryDecision).values(entry_id=number, **row, **signature(who))
            )
        record(connection, action.value if action else "clear", subject, reason, who)
        refresh = Refresh(connection)
        refresh.entries([number])
        refresh.finish()
    return subject


def list_decisions(database: Database) -> Table:
    on_spectra = (
        select(SpectrumDecision, Run.name, StoredSpectrum.native_id, StoredPeptide.proforma)
        .join(StoredSpectrum, StoredSpectrum.id == SpectrumDecision.spectrum_id)
        .join(Run)
        .outerjoin(StoredPeptide, StoredPeptide.id == SpectrumDecision.peptide_id)
    )
    rows: list[tuple[Any, ...]] = []
    with database.read() as connection:
        for on in connection.execute(select(EntryDecision)):
            rows.append((*_signed(on), on.subject, on.reason, entry_label(on.entry_id), None))
        for row in connection.execute(on_spectra):
            target = f" to {row.proforma}/{row.charge}" if row.proforma else ""
            subject = f"{row.name} {row.native_id}{target}"
            rows.append((*_signed(row), subject, row.reason, "", row.spectrum_id))
    columns = ("when", "who", "action", "subject", "reason", "entry_id", "spectrum_key")
    rows.sort(key=lambda row: row[:5])
    return Table(columns, rows)


def _signed(decision: Any) -> tuple[str, str, str]:
    return written_time(decision.created_at), decision.created_by, decision.action


def resolve_spectrum(connection: Connection, run: Any, text: str) -> Any:
    described = (StoredSpectrum.native_id, StoredSpectrum.precursor_mz, StoredSpectrum.charge)
    in_run = select(StoredSpectrum.id, *described)
    in_run = in_run.where(StoredSpectrum.id.between(*spectrum_range(run.id)))
    readings = [StoredSpectrum.native_id == text, StoredSpectrum.title == text]
    if text.removeprefix("#").isdecimal() and len(text) < 18:
        column = StoredSpectrum.id if text.startswith("#") else StoredSpectrum.scan
        readings.append(column == int(text.removeprefix("#")))
    found = connection.execute(in_run.where(or_(*readings)).limit(6)).all() if text else []
    if not found:
        raise LibraryError(
            f"{run.name} has no spectrum {text!r}. `speclib query --spectra` lists ids and scans."
        )
    if len(found) > 1:
        keys = ", ".join(f"'#{row.id}' (m/z {row.precursor_mz})" for row in found)
        raise LibraryError(f"{text!r} fits several spectra of {run.name}. Name one of: {keys}.")
    return found[0]


def _fitting(text: str, spectrum: Any, subject: str) -> tuple[Peptide, int]:
    peptide, charge = parse_ion(text)
    charge = charge or spectrum.charge
    fitted = spectrum.precursor_mz and fit_precursor(peptide, charge, spectrum.precursor_mz)
    if not fitted:
        raise LibraryError(
            f"{peptide} does not fit the precursor of {subject} (m/z {spectrum.precursor_mz}, "
            f"charge {charge or 'unknown'}). Check its modifications, or add a charge, as in /2."
        )
    return fitted


def _resolve_entry(connection: Connection, text: str) -> tuple[int, str]:
    if is_entry_label(text):
        # The entry may be gone with its runs, while a decision on it remains.
        its = EntryDecision.entry_id == parse_entry_label(text)
        if decided := connection.execute(select(EntryDecision).where(its)).first():
            return decided.entry_id, decided.subject
    chosen = select(Entry.id, Entry.peptide, Entry.charge, Entry.acquisition).order_by(Entry.id)
    conditions = Selection(peptide=text, everything=True).conditions(View(connection))
    found = {
        number: f"{entry_label(number)} {peptide}/{charge} {Acquisition(code).label}"
        for number, peptide, charge, code in connection.execute(chosen.where(*conditions).limit(8))
    }
    if not found:
        raise LibraryError(f"There is no entry {text!r}. `speclib query --all` lists them.")
    if len(found) > 1:
        listed = "; ".join(found.values())
        raise LibraryError(f"{text!r} fits several entries. Name one by its id: {listed}.")
    return found.popitem()
