"""Answer questions by peptide, protein or m/z, down to the scans behind an entry."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from sqlalchemy import RowMapping, Select, and_, bindparam, case, func, literal_column, select

from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.mobility import MobilityKind
from speclib.model.table import Table
from speclib.services.browse.flags import FLAGS, flag_conditions
from speclib.services.browse.selection import Selection
from speclib.store.bulk import among, chunks
from speclib.store.entries import OWN_SCALE, OWN_TIME_UNIT
from speclib.store.ids import entry_label, is_entry_label, text_id
from speclib.store.tables import (
    LIVE,
    Action,
    Annotation,
    AnnotationSet,
    Entry,
    EntryKind,
    Origin,
    Replicate,
    Run,
    RunState,
    StoredSpectrum,
)
from speclib.store.view import View, built_once

ENTRY_COLUMNS = (
    *("entry_id", "peptide", "sequence", "charge", "precursor_mz", "class", "replicates", "runs"),
    *("q_value", "retention_time", "ion_mobility", "proteins", "genes", "source", "predicted"),
    *("replicates_used", "unexplained", "flags", "status", "site_probability", "error_basis"),
    *("time_unit", "time_basis", "time_scale", "time_spread"),
    *("mobility_unit", "ccs", "faims_voltage"),
)
SPECTRUM_COLUMNS = (
    *("entry_id", "peptide", "charge", "run", "spectrum_id", "scan", "precursor_mz"),
    *("retention_time", "ion_mobility", "origin", "engine", "score", "q_value", "is_replicate"),
    *("among_best", "is_duplicate", "run_id", "spectrum_key", "source_path", "checksum"),
    *("site_probability", "mobility_unit", "ccs", "faims_voltage", "time_unit"),
)
RUN_COLUMNS = ("peptide", "charge", "run", "replicates", "library_matches", "entry_id", "run_id")
_ORIGINS = {
    None: "curator",
    Origin.SEARCH_ENGINE: "search engine",
    Origin.IMPORT: "import",
    Origin.LIBRARY_MATCH: "library match",
}
_ORDER = (Entry.leucine_sequence, Entry.peptide, Entry.charge, Entry.acquisition, Entry.kind)
SORTS: dict[str, Any] = {
    "peptide": Entry.leucine_sequence,
    "mz": Entry.precursor_mz,
    "class": Entry.acquisition,
    "replicates": Entry.replicates,
    "runs": Entry.runs,
    "q_value": -Entry.confidence,
    "protein": func.nullif(Entry.proteins, ""),
}
_SPECTRUM = (
    *(Run.name.label("run"), StoredSpectrum.native_id.label("spectrum_id"), StoredSpectrum.scan),
    *(StoredSpectrum.precursor_mz, StoredSpectrum.retention_time, StoredSpectrum.ion_mobility),
    *(StoredSpectrum.mobility_kind, StoredSpectrum.ccs, StoredSpectrum.faims_voltage),
    *(AnnotationSet.origin, AnnotationSet.engine, Annotation.score),
    *(StoredSpectrum.duplicate_of, StoredSpectrum.run_id, StoredSpectrum.id.label("spectrum_key")),
    *(Run.source_path, Run.file_checksum.label("checksum"), Run.time_unit),
)


def finder(spectra: bool, runs: bool) -> Callable[[View, Selection, int | None], Table]:
    if spectra and runs:
        raise UsageError("Ask for the spectra or for the runs, not both.")
    return find_spectra if spectra else find_runs if runs else find_entries


def count_entries(view: View, selection: Selection, at_most: int | None = None) -> int:
    found = select(Entry.id).where(*selection.conditions(view)).limit(at_most).subquery()
    return view.connection.scalar(select(func.count()).select_from(found)) or 0


def find_entries(
    view: View, selection: Selection, limit: int | None = None, offset: int = 0, sort: str = ""
) -> Table:
    """`sort` is one of SORTS, with a minus before it for the other way round."""
    peptide, unexplained_limit = selection.peptide or "", view.settings.unexplained_limit
    is_sequence = re.fullmatch("[A-Za-z]{1,200}", peptide) and not is_entry_label(peptide)
    if is_sequence and not sort and selection == Selection(peptide=peptide):
        # The commonest question by far gets a statement that is never built again.
        chosen = _by_sequence(view, unexplained_limit, limit, offset)
        sequence = peptide.upper()
        given = {"sequence": sequence, "folded": sequence.replace("I", "L")}
    else:
        chosen = _described(view, unexplained_limit).where(*selection.conditions(view))
        if sort:
            chosen = chosen.order_by(None).order_by(_sorted_by(sort), *_ORDER)
        chosen, given = chosen.limit(limit).offset(offset or None), {}
    rows = view.connection.execute(chosen, given).mappings()
    return Table.of(ENTRY_COLUMNS, (_entry_facts(view, row) for row in rows))


def _sorted_by(sort: str) -> Any:
    column = SORTS[sort.removeprefix("-")]
    return (column.desc() if sort.startswith("-") else column.asc()).nulls_last()


def _entry_facts(view: View, row: RowMapping) -> dict[str, Any]:
    is_timed = row["retention_time"] is not None
    return {
        **row,
        "entry_id": entry_label(row["id"]),
        "precursor_mz": round(row["precursor_mz"], 6),
        "class": Acquisition(row["acquisition"]).label,
        "source": row["source"] or "own",
        "predicted": row["is_predicted"],
        "flags": ";".join(name for name in FLAGS if row[f"flag_{name}"]),
        "status": _status(row),
        "time_unit": (row["time_unit"] or view.state.time_unit) if is_timed else "",
        "time_scale": (row["time_scale"] or view.state.time_reference) if is_timed else "",
        "mobility_unit": MobilityKind(row["mobility_kind"]).unit,
    }


@built_once
def _described(view: View, unexplained_limit: float) -> Select:
    """The limit is an argument only because the flags depend on it."""
    flags = flag_conditions(view)
    source = select(Run.name).where(Run.id == Entry.source_run_id).scalar_subquery()
    return select(
        *(Entry.id, Entry.peptide, Entry.sequence, Entry.charge, Entry.precursor_mz),
        *(Entry.acquisition, Entry.replicates, Entry.runs, view.q_value, Entry.retention_time),
        *(Entry.ion_mobility, Entry.proteins, Entry.genes, source.label("source")),
        *(Entry.is_predicted, Entry.replicates_used, Entry.unexplained, Entry.curation),
        *(Entry.kind, Entry.confidence.label("confidence"), view.admitted().label("admitted")),
        *(view.visible().label("visible"), Entry.site_probability),
        *(Entry.time_basis, Entry.time_spread, OWN_SCALE, OWN_TIME_UNIT),
        *(Entry.mobility_kind, Entry.ccs, Entry.faims_voltage),
        case((view.covered(), Entry.basis), else_="").label("error_basis"),
        *(condition.label(f"flag_{name}") for name, condition in flags.items()),
    ).order_by(*_ORDER)


@built_once
def _by_sequence(view: View, unexplained_limit: float, limit: int | None, offset: int) -> Select:
    named = (Entry.leucine_sequence == bindparam("folded"), Entry.sequence == bindparam("sequence"))
    chosen = _described(view, unexplained_limit).where(view.visible(), *named)
    return chosen.limit(limit).offset(offset or None)


def _status(row: RowMapping) -> str:
    if row["curation"] == Action.EXCLUDE:
        return "excluded"
    if not row["admitted"]:
        return "below threshold"
    if not row["visible"]:
        return "superseded"
    if row["curation"] == Action.PIN:
        return "pinned"
    return (
        "prefiltered" if row["confidence"] is None and row["kind"] == EntryKind.OWN else "admitted"
    )


def find_spectra(
    view: View, selection: Selection, limit: int | None = None, offset: int = 0
) -> Table:
    """The replicates of the chosen entries, best first, then any stored library matches.

    `limit` and `offset` count entries.
    """
    from speclib.store.members import decode_members  # NumPy would slow other queries down

    chosen = select(Entry).where(*selection.conditions(view)).order_by(*_ORDER)
    entries = view.session.scalars(chosen.limit(limit).offset(offset or None)).all()
    rows: list[dict[str, Any]] = []
    listed = set()
    for some in chunks(entries, 5000):
        replicates, matches = _replicates(view, some), _matches(view, some)
        members = decode_members([entry.members for entry in some])
        best = defaultdict(set)
        for row, spectrum_id in members.rows(("owner", "spectrum_id")):
            best[row].add(spectrum_id)
        for row, entry in enumerate(some):
            rows.extend(_spectrum_rows(entry, replicates[entry.id], best[row]))
            # A stored match names an ion, which may have an entry in several classes.
            if (ion := (text_id(entry.peptide), entry.charge)) not in listed:
                listed.add(ion)
                rows.extend(_spectrum_rows(entry, matches[ion], None))
    wanted = selection.runs
    return Table.of(SPECTRUM_COLUMNS, (r for r in rows if wanted is None or r["run_id"] in wanted))


def find_runs(view: View, selection: Selection, limit: int | None = None) -> Table:
    """In which runs each entry was seen, as a replicate or as a stored library match."""
    seen: dict[tuple[str, int], dict[str, Any]] = {}
    for each in find_spectra(view, selection, limit).records():
        blank = {**each, "replicates": 0, "library_matches": 0}
        counts = seen.setdefault((each["entry_id"], each["run_id"]), blank)
        counts["replicates" if each["is_replicate"] else "library_matches"] += 1
    return Table.of(RUN_COLUMNS, seen.values())


def _spectrum_rows(
    entry: Entry, spectra: list[RowMapping], best: set[int] | None
) -> Iterator[dict[str, Any]]:
    for row in spectra:
        yield {
            **row,
            "entry_id": entry_label(entry.id),
            "peptide": entry.peptide,
            "charge": entry.charge,
            "origin": _ORIGINS[row["origin"]],
            "engine": row["engine"] or "",
            "mobility_unit": MobilityKind(row["mobility_kind"]).unit,
            "is_replicate": best is not None,
            "among_best": row["spectrum_key"] in (best or ()),
            "is_duplicate": row["duplicate_of"] is not None,
        }


def _replicates(view: View, entries: Sequence[Entry]) -> dict[int, list[RowMapping]]:
    its_annotation = and_(
        Annotation.spectrum_id == Replicate.spectrum_id, Annotation.set_id == Replicate.set_id
    )
    chosen = (
        select(*_SPECTRUM, Replicate.q_value, Replicate.site_probability, Replicate.entry_id)
        .select_from(Replicate)
        .join(StoredSpectrum, StoredSpectrum.id == Replicate.spectrum_id)
        .join(Run, Run.id == Replicate.run_id)
        .outerjoin(Annotation, its_annotation)
        .outerjoin(AnnotationSet, AnnotationSet.id == Replicate.set_id)
        .where(among(view.connection, Replicate.entry_id, (entry.id for entry in entries)))
        .where(Replicate.release_id == view.release_id)
        .order_by(Replicate.confidence.desc(), Replicate.strength.desc(), Replicate.tiebreak)
    )
    found = defaultdict(list)
    for row in view.connection.execute(chosen).mappings():
        found[row["entry_id"]].append(row)
    return found


def _matches(view: View, entries: Sequence[Entry]) -> dict[tuple[int, int], list[RowMapping]]:
    found: dict[tuple[int, int], list[RowMapping]] = defaultdict(list)
    if view.release_id != LIVE:
        return found
    peptides = {text_id(entry.peptide) for entry in entries}
    chosen = (
        select(*_SPECTRUM, Annotation.q_value, Annotation.site_probability)
        .add_columns(Annotation.peptide_id, Annotation.charge)
        .select_from(Annotation)
        .join(StoredSpectrum, StoredSpectrum.id == Annotation.spectrum_id)
        .join(AnnotationSet, AnnotationSet.id == Annotation.set_id)
        .join(Run, Run.id == AnnotationSet.run_id)
        # Written out, since a planner uses a partial index only for a literal.
        .where(Annotation.origin == literal_column(f"{Origin.LIBRARY_MATCH:d}"))
        .where(among(view.connection, Annotation.peptide_id, peptides))
        .where(~AnnotationSet.replaced, Run.state == RunState.ACTIVE.value)
        .order_by(Run.name, StoredSpectrum.id)
    )
    for row in view.connection.execute(chosen).mappings():
        found[row["peptide_id"], row["charge"]].append(row)
    return found
