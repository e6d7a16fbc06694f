"""A curator's decisions. They are stored apart from the entries, so they outlive rebuilds."""

from collections.abc import Sequence

from sqlalchemy import or_, select
from sqlalchemy.orm import joinedload

from speclib.model.errors import LibraryError, UsageError
from speclib.model.peptide import Peptide, parse_ion
from speclib.model.precursor import fit_precursor
from speclib.model.table import Table
from speclib.model.text import storable
from speclib.services.browse.overview import resolve_run
from speclib.services.manage.entry_curation import decide_entry, named_entry
from speclib.store.database import Database
from speclib.store.history import record, signed, written_time
from speclib.store.ids import spectrum_range
from speclib.store.interning import store_peptides
from speclib.store.tables import (
    Action,
    EntryDecision,
    Run,
    RunKind,
    SpectrumDecision,
    StoredSpectrum,
)
from speclib.store.view import View, changing, viewing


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
        return decide_entry(database, str(target[0]), chosen, reason, who)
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

    with changing(database) as view:
        source = resolve_run(view, run, for_scan=True)
        found = resolve_spectrum(view, source, storable(str(spectrum)))
        subject = f"{source.name} {found.native_id}"
        _withdraw(view, found.decision, action, subject)
        if action is not None:
            decision = SpectrumDecision(action=action.value, reason=storable(reason))
            if action is Action.REASSIGN:
                if source.kind == RunKind.IMPORT:
                    raise UsageError("An imported spectrum can be rejected, but not reassigned.")
                ion, decision.charge = _fitting(peptide or "", found, subject)
                ids = store_peptides(view.connection, {ion.proforma: ion})
                decision.peptide_id = ids[ion.proforma]
                subject += f" to {ion}/{decision.charge}"
            found.decision = signed(decision, who)
        record(view, action.value if action else "clear", subject, reason, who)
        refresh_run(view, source)
    return subject


def _withdraw(
    view: View,
    earlier: SpectrumDecision | None,
    action: Action | None,
    subject: str,
) -> None:
    if earlier is not None:
        view.session.delete(earlier)
        view.session.flush()
    elif action is None:
        raise LibraryError(f"There is no decision on {subject} to withdraw.")


def list_decisions(database: Database) -> Table:
    on_spectra = select(SpectrumDecision).options(
        joinedload(SpectrumDecision.spectrum).joinedload(StoredSpectrum.run),
        joinedload(SpectrumDecision.peptide),
    )
    rows: list[tuple[str, str, str, str, str, str, int | None]] = []
    with viewing(database) as view:
        for on in view.session.scalars(select(EntryDecision)):
            rows.append((*_signed(on), on.subject, on.reason, named_entry(on), None))
        for each in view.session.scalars(on_spectra):
            target = f" to {each.peptide.proforma}/{each.charge}" if each.peptide else ""
            subject = f"{each.spectrum.run.name} {each.spectrum.native_id}{target}"
            rows.append((*_signed(each), subject, each.reason, "", each.spectrum_id))
    columns = ("when", "who", "action", "subject", "reason", "entry_id", "spectrum_key")
    rows.sort(key=lambda row: row[:5])
    return Table(columns, rows)


def _signed(decision: SpectrumDecision | EntryDecision) -> tuple[str, str, str]:
    return written_time(decision.created_at), decision.created_by, decision.action


def resolve_spectrum(view: View, run: Run, text: str) -> StoredSpectrum:
    in_run = select(StoredSpectrum).where(StoredSpectrum.id.between(*spectrum_range(run.id)))
    readings = [StoredSpectrum.native_id == text, StoredSpectrum.title == text]
    if text.removeprefix("#").isdecimal() and len(text) < 18:
        column = StoredSpectrum.id if text.startswith("#") else StoredSpectrum.scan
        readings.append(column == int(text.removeprefix("#")))
    found = view.session.scalars(in_run.where(or_(*readings)).limit(6)).all() if text else []
    if not found:
        raise LibraryError(
            f"{run.name} has no spectrum {text!r}. `speclib query --spectra` lists ids and scans."
        )
    if len(found) > 1:
        keys = ", ".join(f"'#{row.id}' (m/z {row.precursor_mz})" for row in found)
        raise LibraryError(f"{text!r} fits several spectra of {run.name}. Name one of: {keys}.")
    return found[0]


def _fitting(text: str, spectrum: StoredSpectrum, subject: str) -> tuple[Peptide, int]:
    peptide, charge = parse_ion(text)
    charge = charge or spectrum.charge
    fitted = spectrum.precursor_mz and fit_precursor(peptide, charge, spectrum.precursor_mz)
    if not fitted:
        raise LibraryError(
            f"{peptide} does not fit the precursor of {subject} (m/z {spectrum.precursor_mz}, "
            f"charge {charge or 'unknown'}). Check its modifications, or add a charge, as in /2."
        )
    return fitted
