"""Peptide-spectrum matches (PSMs), written and read in bulk."""

import json
from collections.abc import Iterable, Sequence
from itertools import starmap
from typing import Any, NamedTuple

from sqlalchemy import case, func, select

from speclib.model.peptide import Peptide
from speclib.model.table import transposed
from speclib.store.bulk import among, chunks, insert_columns, insert_rows, plain_rows
from speclib.store.ids import spectrum_range
from speclib.store.interning import store_peptides
from speclib.store.tables import (
    Action,
    Annotation,
    AnnotationSet,
    Origin,
    Run,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.view import View


class Psm(NamedTuple):
    """That one spectrum, by its row in the run, is one peptide ion."""

    row: int
    peptide: Peptide
    proforma: str
    charge: int
    is_decoy: bool
    score: float | None
    q_value: float | None
    error_probability: float | None
    site_probability: float | None
    precedence: int
    proteins: str
    details: str
    retention_time: float | None = None
    ion_mobility: float | None = None
    mobility_kind: int = 0
    ccs: float | None = None
    faims_voltage: float | None = None


class StoredPsm(NamedTuple):
    """A match, with what an entry needs to know of its spectrum and its peptide."""

    spectrum_id: int
    acquisition: int
    total_intensity: float
    peptide_id: int
    proforma: str
    mass: float
    precursor_mz: float | None
    charge: int
    retention_time: float | None
    ion_mobility: float | None
    mobility_kind: int
    ccs: float | None
    faims_voltage: float | None
    set_id: int | None = None  # none where a curator made the match
    precedence: int = 0
    proteins: str = ""
    is_decoy: bool = False
    score: float | None = None
    q_value: float | None = None
    error_probability: float | None = None
    site_probability: float | None = None


_SPECTRUM_AND_PEPTIDE = (
    StoredSpectrum.id,
    StoredSpectrum.acquisition,
    StoredSpectrum.total_intensity,
    StoredPeptide.id,
    StoredPeptide.proforma,
    StoredPeptide.mass,
    StoredSpectrum.precursor_mz,
)


def insert_psms(view: View, source: AnnotationSet, psms: Sequence[Psm]) -> None:
    connection, set_id, origin = view.connection, source.id, source.origin
    first = spectrum_range(source.run.id)[0]
    ids = store_peptides(connection, {psm.proforma: psm.peptide for psm in psms})
    for some in chunks(psms, 5000):
        columns = dict(zip(Psm._fields, transposed(some), strict=True))
        del columns["peptide"]
        made = {
            "spectrum_id": [first + row for row in columns.pop("row")],
            "set_id": [set_id] * len(some),
            "origin": [origin] * len(some),
            "peptide_id": list(map(ids.__getitem__, columns.pop("proforma"))),
        }
        insert_columns(connection, Annotation, made | columns)


def copy_psms(view: View, source: AnnotationSet, copy: AnnotationSet, rows: Sequence[int]) -> int:
    """To the spectra of another run, by its row (or -1) for each of ours. Returns how many."""
    connection, ours = view.connection, spectrum_range(source.run_id)
    first = spectrum_range(copy.run.id)[0]
    rest = [each for each in Annotation.__table__.c if not each.primary_key]
    its = Annotation.spectrum_id.between(*ours), Annotation.set_id == source.id
    moved = [
        (first + rows[number - ours[0]], copy.id, *values)
        for number, *values in connection.execute(select(Annotation.spectrum_id, *rest).where(*its))
        if rows[number - ours[0]] >= 0
    ]
    insert_rows(connection, Annotation, ("spectrum_id", "set_id", *(e.key for e in rest)), moved)
    return len(moved)


def psms_of(view: View, source: AnnotationSet, ids: tuple[int, int]) -> list[StoredPsm]:
    """Those of a set, in order, for the spectra from one id to another."""
    return list(map(StoredPsm._make, view.connection.execute(_of_set(source, ids)).all()))


def psm_values_of(
    view: View, source: AnnotationSet, ids: tuple[int, int], names: Sequence[str]
) -> list[tuple[Any, ...]]:
    """Just these fields of the same, since every column takes its time."""
    whole = _of_set(source, ids)
    columns = dict(zip(StoredPsm._fields, whole.selected_columns, strict=True))
    return plain_rows(view.connection, whole.with_only_columns(*map(columns.__getitem__, names)))


def _of_set(source: AnnotationSet, ids: tuple[int, int]) -> Any:
    return (
        select(
            *_SPECTRUM_AND_PEPTIDE,
            Annotation.charge,
            func.coalesce(StoredSpectrum.retention_time, Annotation.retention_time),
            func.coalesce(StoredSpectrum.ion_mobility, Annotation.ion_mobility),
            case(
                (StoredSpectrum.ion_mobility.is_(None), Annotation.mobility_kind),
                else_=StoredSpectrum.mobility_kind,
            ),
            func.coalesce(StoredSpectrum.ccs, Annotation.ccs),
            func.coalesce(StoredSpectrum.faims_voltage, Annotation.faims_voltage),
            *(getattr(Annotation, name) for name in StoredPsm._field_defaults),
        )
        .select_from(Annotation)
        .join(StoredSpectrum, StoredSpectrum.id == Annotation.spectrum_id)
        .join(StoredPeptide, StoredPeptide.id == Annotation.peptide_id)
        # One range only: PostgreSQL takes a new run's range for one row, and would cross two.
        .where(Annotation.spectrum_id.between(*ids))
        .where(Annotation.set_id == source.id)
        .order_by(Annotation.spectrum_id)
    )


def reassigned_psms(view: View, ids: tuple[int, int]) -> list[StoredPsm]:
    """The matches that curators have made."""
    chosen = (
        select(*_SPECTRUM_AND_PEPTIDE, SpectrumDecision.charge)
        .add_columns(StoredSpectrum.retention_time, StoredSpectrum.ion_mobility)
        .add_columns(StoredSpectrum.mobility_kind, StoredSpectrum.ccs, StoredSpectrum.faims_voltage)
        .select_from(SpectrumDecision)
        .join(StoredSpectrum, StoredSpectrum.id == SpectrumDecision.spectrum_id)
        .join(StoredPeptide, StoredPeptide.id == SpectrumDecision.peptide_id)
        .where(SpectrumDecision.spectrum_id.between(*ids))
        .where(SpectrumDecision.action == Action.REASSIGN.value)
    )
    return list(starmap(StoredPsm, view.connection.execute(chosen)))


def declared_by_imports(view: View, spectrum_ids: Iterable[int]) -> dict[int, dict[str, Any]]:
    chosen = select(Annotation.spectrum_id, Annotation.details).where(
        among(view.connection, Annotation.spectrum_id, spectrum_ids),
        Annotation.origin == Origin.IMPORT.value,
        Annotation.details != "",
    )
    return {number: json.loads(text) for number, text in view.connection.execute(chosen)}


def peptides_of(view: View, source: AnnotationSet) -> list[str]:
    """The ProForma of each of a set's distinct peptides."""
    its = (
        Annotation.spectrum_id.between(*spectrum_range(source.run_id)),
        Annotation.set_id == source.id,
    )
    named = select(StoredPeptide.proforma).join(
        Annotation, Annotation.peptide_id == StoredPeptide.id
    )
    return list(view.connection.scalars(named.where(*its).distinct()))


def engine_scores_of(view: View, source: AnnotationSet, most: int) -> list[dict[str, float]]:
    its = (
        Annotation.spectrum_id.between(*spectrum_range(source.run_id)),
        Annotation.set_id == source.id,
    )
    stored = view.connection.scalars(select(Annotation.details).where(*its).limit(most))
    return [json.loads(details or "{}") for details in stored]


def imported_ions(view: View, run: Run) -> list[tuple[str, int, int]]:
    """The ProForma, charge and precedence of each of an import's spectra, in their order."""
    its = (
        Annotation.spectrum_id.between(*spectrum_range(run.id)),
        Annotation.origin == Origin.IMPORT.value,
    )
    columns = select(StoredPeptide.proforma, Annotation.charge, Annotation.precedence)
    chosen = columns.join(Annotation, Annotation.peptide_id == StoredPeptide.id).where(*its)
    return plain_rows(view.connection, chosen.order_by(Annotation.spectrum_id))
