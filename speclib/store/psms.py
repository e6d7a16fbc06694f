"""Peptide-spectrum matches (PSMs), written and read in bulk."""

import json
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, false, func, literal, or_, select

from speclib.model.confidence import CURATED_CONFIDENCE
from speclib.model.peptide import Peptide
from speclib.store.bulk import among, chunks, insert_rows
from speclib.store.ids import spectrum_range
from speclib.store.interning import store_peptides
from speclib.store.tables import (
    Action,
    Annotation,
    AnnotationSet,
    Basis,
    Origin,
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
    confidence: int
    above_decoys: bool
    proteins: str
    details: str
    retention_time: float | None = None
    ion_mobility: float | None = None


class StoredPsm(NamedTuple):
    """A match, with what an entry needs to know of its spectrum and its peptide."""

    spectrum_id: int
    acquisition: int
    total_intensity: float
    peptide_id: int
    proforma: str
    mass: float
    charge: int
    retention_time: float | None
    ion_mobility: float | None
    confidence: int
    proteins: str
    is_decoy: bool


_FIRST_COLUMN = Psm._fields.index("charge")
_SPECTRUM_AND_PEPTIDE = (
    StoredSpectrum.id,
    StoredSpectrum.acquisition,
    StoredSpectrum.total_intensity,
    StoredPeptide.id,
    StoredPeptide.proforma,
    StoredPeptide.mass,
)


def insert_psms(view: View, source: AnnotationSet, psms: Sequence[Psm]) -> None:
    connection, set_id, origin = view.connection, source.id, source.origin
    first = spectrum_range(source.run.id)[0]
    columns = ("spectrum_id", "set_id", "origin", "peptide_id", *Psm._fields[_FIRST_COLUMN:])
    for some in chunks(psms, 250_000):
        ids = store_peptides(connection, {psm.proforma: psm.peptide for psm in some})
        rows = (
            (first + psm.row, set_id, origin, ids[psm.proforma], *psm[_FIRST_COLUMN:])
            for psm in some
        )
        insert_rows(connection, Annotation, columns, rows)


def passing_psms(view: View, source: AnnotationSet, ids: tuple[int, int]) -> list[StoredPsm]:
    """Those of a set that pass the run's own cut, for the spectra from one id to another."""
    chosen = (
        select(
            *_SPECTRUM_AND_PEPTIDE,
            Annotation.charge,
            func.coalesce(StoredSpectrum.retention_time, Annotation.retention_time),
            func.coalesce(StoredSpectrum.ion_mobility, Annotation.ion_mobility),
            *(Annotation.confidence, Annotation.proteins, Annotation.is_decoy),
        )
        .select_from(Annotation)
        .join(StoredSpectrum, StoredSpectrum.id == Annotation.spectrum_id)
        .join(StoredPeptide, StoredPeptide.id == Annotation.peptide_id)
        # One range only: PostgreSQL takes a new run's range for one row, and would cross two.
        .where(Annotation.spectrum_id.between(*ids))
        .where(Annotation.set_id == source.id, _passes(view, source))
        .order_by(Annotation.spectrum_id)
    )
    return list(map(StoredPsm._make, view.connection.execute(chosen).all()))


def reassigned_psms(view: View, ids: tuple[int, int]) -> list[StoredPsm]:
    """The matches that curators have made."""
    chosen = (
        select(*_SPECTRUM_AND_PEPTIDE, SpectrumDecision.charge)
        .add_columns(StoredSpectrum.retention_time, StoredSpectrum.ion_mobility)
        .add_columns(literal(CURATED_CONFIDENCE), literal(""), false())
        .select_from(SpectrumDecision)
        .join(StoredSpectrum, StoredSpectrum.id == SpectrumDecision.spectrum_id)
        .join(StoredPeptide, StoredPeptide.id == SpectrumDecision.peptide_id)
        .where(SpectrumDecision.spectrum_id.between(*ids))
        .where(SpectrumDecision.action == Action.REASSIGN.value)
    )
    return list(map(StoredPsm._make, view.connection.execute(chosen)))


def declared_by_imports(view: View, spectrum_ids: Iterable[int]) -> dict[int, dict[str, Any]]:
    chosen = select(Annotation.spectrum_id, Annotation.details).where(
        among(view.connection, Annotation.spectrum_id, spectrum_ids),
        Annotation.origin == Origin.IMPORT.value,
        Annotation.details != "",
    )
    return {number: json.loads(text) for number, text in view.connection.execute(chosen)}


def _passes(view: View, source: AnnotationSet) -> ColumnElement[bool]:
    if source.basis == Basis.PREFILTERED:
        return ~Annotation.is_decoy
    within = Annotation.q_value <= view.settings.replicate_fdr
    if source.basis != Basis.DECOYS:
        return within & ~Annotation.is_decoy
    # A run's cut falls just above a decoy. Leaving that decoy out would hide one false match a
    # run from library-wide error control: the "+ 1" of each run's own estimate.
    first_left_out = (
        select(Annotation.spectrum_id)
        .where(Annotation.spectrum_id.between(*spectrum_range(source.run_id)))
        .where(Annotation.set_id == source.id, Annotation.is_decoy, ~within)
        .order_by(Annotation.confidence.desc(), Annotation.spectrum_id)
        .limit(1)
    )
    at_cut = among(view.connection, Annotation.spectrum_id, view.connection.scalars(first_left_out))
    return or_(within, Annotation.above_decoys, at_cut)
