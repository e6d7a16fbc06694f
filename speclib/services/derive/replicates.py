"""Which spectra of a run count as evidence, and for which ion.

This depends on the run alone, so every change to a library is "work this out again for one run,
and apply the difference".
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sqlalchemy import func, or_, select

from speclib.model.confidence import CURATED_LEVEL, MILLION, error_probability
from speclib.store.bulk import among, delete_rows, insert_rows
from speclib.store.ids import entry_id, spectrum_range
from speclib.store.interning import collision
from speclib.store.tables import (
    LIVE,
    Action,
    Annotation,
    AnnotationSet,
    Basis,
    EntryKind,
    Origin,
    Replicate,
    RunKind,
    RunState,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.view import View

SLICE = 250_000  # spectra worked on at once, which bounds the memory that a huge import needs


class Ion(NamedTuple):
    """What an entry stands for."""

    peptide: str
    charge: int
    acquisition: int
    kind: int


class Accepted(NamedTuple):
    """A row of the replicate table."""

    spectrum_id: int
    entry_id: int
    run_id: int
    set_id: int | None
    level: int
    trusted: bool
    expected_false: int
    strength: float
    tiebreak: int
    retention_time: float | None
    ion_mobility: float | None


ACCEPTED_COLUMNS = [getattr(Replicate, name) for name in Accepted._fields]


class Evidence(NamedTuple):
    row: Accepted
    ion: Ion
    peptide_id: int
    mass: float
    proteins: str


@dataclass
class Difference:
    """Between the replicates that some of a run's spectra should give and those stored."""

    wanted: list[Evidence]
    added: list[Evidence] = field(default_factory=list)
    removed: list[Accepted] = field(default_factory=list)
    is_first: bool = False  # the run had no replicates, so `added` can be merged into entries


def slices(run: Any) -> Iterator[tuple[int, int]]:
    first = spectrum_range(run.id)[0]
    for start in range(0, max(run.spectra, 1), SLICE):
        yield first + start, first + start + SLICE - 1


def difference(view: View, run: Any, ids: tuple[int, int]) -> Difference:
    """`run` is a row of Run, and `ids` one of its `slices`."""
    wanted = _evidence(view, run, ids) if run.state == RunState.ACTIVE else []
    in_slice = (Replicate.spectrum_id.between(*ids), Replicate.release_id == LIVE)
    stored = set(
        map(Accepted._make, view.connection.execute(select(*ACCEPTED_COLUMNS).where(*in_slice)))
    )
    if not stored:
        return Difference(wanted, wanted, is_first=run.spectra <= SLICE or run.kind != RunKind.RUN)
    added = [each for each in wanted if each.row not in stored]
    return Difference(wanted, added, list(stored.difference(each.row for each in wanted)))


def store_difference(view: View, change: Difference) -> None:
    keys = [(row.spectrum_id, LIVE, row.entry_id) for row in change.removed]
    delete_rows(view.connection, Replicate, ("spectrum_id", "release_id", "entry_id"), keys)
    rows = ((*each.row, LIVE) for each in change.added)
    insert_rows(view.connection, Replicate, (*Accepted._fields, "release_id"), rows)


def _evidence(view: View, run: Any, ids: tuple[int, int]) -> list[Evidence]:
    builder = _Builder(run)
    targets: dict[int, Evidence] = {}
    decoys: dict[tuple[int, int], Evidence] = {}
    current = select(AnnotationSet).where(
        AnnotationSet.run_id == run.id,
        AnnotationSet.origin != Origin.LIBRARY_MATCH.value,
        ~AnnotationSet.replaced,
    )
    # Where searches of one run disagree, the surer one wins; checksums settle ties.
    for source in view.connection.execute(current.order_by(AnnotationSet.checksum)).all():
        for each in builder.from_annotations(view, source, ids):
            found: dict[Any, Evidence] = decoys if each.ion.kind == EntryKind.DECOY else targets
            key = each.row[:2] if found is decoys else each.row.spectrum_id
            if key not in found or each.row.level > found[key].row.level:
                found[key] = each
    decided = SpectrumDecision.spectrum_id.between(*ids)
    for spectrum_id in view.connection.scalars(select(SpectrumDecision.spectrum_id).where(decided)):
        targets.pop(spectrum_id, None)
    return [*targets.values(), *builder.from_curation(view, ids), *decoys.values()]


_SPECTRUM_AND_PEPTIDE = (
    StoredSpectrum.id,
    StoredSpectrum.acquisition,
    StoredSpectrum.total_intensity,
    StoredPeptide.id,
    StoredPeptide.proforma,
    StoredPeptide.mass,
)


class _Builder:
    def __init__(self, run: Any) -> None:
        self.run_id = run.id
        self.is_import = run.kind == RunKind.IMPORT
        self.target_kind = int(EntryKind.IMPORTED if self.is_import else EntryKind.OWN)
        self.tiebreak = int((run.checksum or "0")[:15], 16) - spectrum_range(run.id)[0]
        self.ions: dict[int, Ion] = {}

    def from_annotations(self, view: View, source: Any, ids: tuple[int, int]) -> Iterator[Evidence]:
        described = (
            Annotation.charge,
            func.coalesce(StoredSpectrum.retention_time, Annotation.retention_time),
            func.coalesce(StoredSpectrum.ion_mobility, Annotation.ion_mobility),
            *(Annotation.level, Annotation.proteins, Annotation.is_decoy),
        )
        chosen = (
            select(*_SPECTRUM_AND_PEPTIDE, *described)
            .select_from(Annotation)
            .join(StoredSpectrum, StoredSpectrum.id == Annotation.spectrum_id)
            .join(StoredPeptide, StoredPeptide.id == Annotation.peptide_id)
            # One range only: PostgreSQL takes a new run's range for one row, and would cross two.
            .where(Annotation.spectrum_id.between(*ids))
            .where(Annotation.set_id == source.id, _passes(view, source))
            .order_by(Annotation.spectrum_id)
        )
        trusted = source.basis == Basis.PREFILTERED
        estimated = source.basis in (Basis.Q_VALUES, Basis.PROBABILITIES)
        for row in view.connection.execute(chosen).all():
            yield self._one(*row, source.id, trusted, estimated)

    def from_curation(self, view: View, ids: tuple[int, int]) -> Iterator[Evidence]:
        chosen = (
            select(*_SPECTRUM_AND_PEPTIDE, SpectrumDecision.charge)
            .add_columns(StoredSpectrum.retention_time, StoredSpectrum.ion_mobility)
            .select_from(SpectrumDecision)
            .join(StoredSpectrum, StoredSpectrum.id == SpectrumDecision.spectrum_id)
            .join(StoredPeptide, StoredPeptide.id == SpectrumDecision.peptide_id)
            .where(SpectrumDecision.spectrum_id.between(*ids))
            .where(SpectrumDecision.action == Action.REASSIGN.value)
        )
        for row in view.connection.execute(chosen):
            yield self._one(*row, CURATED_LEVEL, "", False, None, True, False)

    def _one(self, *values: Any) -> Evidence:
        spectrum, acquisition, strength, peptide_id, proforma, mass = values[:6]
        charge, time, mobility, level, proteins, is_decoy, set_id, trusted, estimated = values[6:]
        ion = Ion(proforma, charge, acquisition, _DECOY if is_decoy else self.target_kind)
        number = entry_id(*ion)
        if self.ions.setdefault(number, ion) != ion:
            raise collision(proforma, self.ions[number].peptide)
        row = Accepted(
            spectrum,
            number,
            self.run_id,
            set_id,
            level,
            trusted,
            round(error_probability(level) * MILLION) if estimated else 0,
            0.0 if self.is_import else strength,  # an import's intensities have no common scale
            self.tiebreak + spectrum,
            time,
            mobility,
        )
        return Evidence(row, ion, peptide_id, mass, proteins)


_DECOY = int(EntryKind.DECOY)


def _passes(view: View, source: Any) -> Any:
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
        .order_by(Annotation.level.desc(), Annotation.spectrum_id)
        .limit(1)
    )
    at_cut = among(view.connection, Annotation.spectrum_id, view.connection.scalars(first_left_out))
    return or_(within, Annotation.above_decoys, at_cut)
