"""Which spectra of a run count as evidence, and for which ion.

This depends on the run alone, so every change to a library is "work this out again for one run,
and apply the difference".
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sqlalchemy import select

from speclib.model.confidence import MILLION, error_probability
from speclib.store.ids import entry_id, spectrum_range
from speclib.store.interning import collision
from speclib.store.psms import StoredPsm, passing_psms, reassigned_psms
from speclib.store.replicates import ReplicateRow, replicates_between
from speclib.store.tables import (
    AnnotationSet,
    Basis,
    EntryKind,
    Origin,
    Run,
    RunKind,
    RunState,
    SpectrumDecision,
)
from speclib.store.view import View

SLICE = 250_000  # spectra worked on at once, which bounds the memory that a huge import needs
_DECOY = int(EntryKind.DECOY)


class Ion(NamedTuple):
    """What an entry stands for."""

    peptide: str
    charge: int
    acquisition: int
    kind: int


class AcceptedPsm(NamedTuple):
    row: ReplicateRow
    ion: Ion
    peptide_id: int
    mass: float
    proteins: str


@dataclass
class Difference:
    """Between the replicates that some of a run's spectra should give and those stored."""

    wanted: list[AcceptedPsm]
    added: list[AcceptedPsm] = field(default_factory=list)
    removed: list[ReplicateRow] = field(default_factory=list)
    is_first: bool = False  # the run had no replicates, so `added` can be merged into entries


def slices(run: Run) -> Iterator[tuple[int, int]]:
    first = spectrum_range(run.id)[0]
    for start in range(0, max(run.spectra, 1), SLICE):
        yield first + start, first + start + SLICE - 1


def difference(view: View, run: Run, ids: tuple[int, int]) -> Difference:
    """`ids` is one of the run's `slices`."""
    wanted = _accepted(view, run, ids) if run.state == RunState.ACTIVE else []
    stored = replicates_between(view, ids)
    if not stored:
        return Difference(wanted, wanted, is_first=run.spectra <= SLICE or run.kind != RunKind.RUN)
    added = [each for each in wanted if each.row not in stored]
    return Difference(wanted, added, list(stored.difference(each.row for each in wanted)))


def _accepted(view: View, run: Run, ids: tuple[int, int]) -> list[AcceptedPsm]:
    targets: dict[int, AcceptedPsm] = {}
    decoys: dict[tuple[int, int], AcceptedPsm] = {}
    current = [
        each
        for each in run.annotation_sets
        if each.origin != Origin.LIBRARY_MATCH and not each.replaced
    ]
    ions: dict[int, Ion] = {}
    # Where searches of one run disagree, the surer one wins; checksums settle ties.
    for source in sorted(current, key=lambda each: each.checksum):
        for each in _as_replicates(passing_psms(view, source, ids), run, source, ions):
            row = each.row
            if each.ion.kind == _DECOY:
                rival = decoys.setdefault((row.spectrum_id, row.entry_id), each)
                if row.confidence > rival.row.confidence:
                    decoys[row.spectrum_id, row.entry_id] = each
            elif row.confidence > targets.setdefault(row.spectrum_id, each).row.confidence:
                targets[row.spectrum_id] = each
    decided = select(SpectrumDecision).where(SpectrumDecision.spectrum_id.between(*ids))
    for decision in view.session.scalars(decided):
        targets.pop(decision.spectrum_id, None)
    curated = _as_replicates(reassigned_psms(view, ids), run, None, ions)
    return [*targets.values(), *curated, *decoys.values()]


def _as_replicates(
    psms: list[StoredPsm], run: Run, source: AnnotationSet | None, ions: dict[int, Ion]
) -> Iterator[AcceptedPsm]:
    """`source` is None for a curator's matches. `ions` gathers the ions by their entries' ids."""
    run_id, is_import = run.id, run.kind == RunKind.IMPORT
    target_kind = int(EntryKind.IMPORTED if is_import else EntryKind.OWN)
    tiebreak = int((run.checksum or "0")[:15], 16) - spectrum_range(run_id)[0]
    set_id, basis = (source.id, source.basis) if source else (None, Basis.PREFILTERED)
    trusted = basis == Basis.PREFILTERED
    estimated = basis in (Basis.Q_VALUES, Basis.PROBABILITIES)
    for psm in psms:
        ion = Ion(
            psm.proforma, psm.charge, psm.acquisition, _DECOY if psm.is_decoy else target_kind
        )
        number = entry_id(*ion)
        if ions.setdefault(number, ion) != ion:
            raise collision(psm.proforma, ions[number].peptide)
        row = ReplicateRow(
            psm.spectrum_id,
            number,
            run_id,
            set_id,
            psm.confidence,
            trusted,
            round(error_probability(psm.confidence) * MILLION) if estimated else 0,
            0.0 if is_import else psm.total_intensity,  # imports share no scale of intensity
            tiebreak + psm.spectrum_id,
            psm.retention_time,
            psm.ion_mobility,
        )
        yield AcceptedPsm(row, ion, psm.peptide_id, psm.mass, psm.proteins)
