"""Which spectra of a run count as evidence, and for which ion.

This depends on the run alone, so every change to a library is "work this out again for one run,
and apply the difference".
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sqlalchemy import select

from speclib.model.confidence import CURATED_CONFIDENCE, Basis
from speclib.model.mobility import Mobility
from speclib.services.derive.assessment import Assessment, RatedPsm
from speclib.store.ids import entry_id, spectrum_range
from speclib.store.interning import collision
from speclib.store.psms import StoredPsm, psms_of, reassigned_psms
from speclib.store.replicates import ReplicateRow, replicates_between
from speclib.store.tables import (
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
    seen: list[StoredPsm]  # every match that passes, whatever a curator made of it, and theirs
    added: list[AcceptedPsm] = field(default_factory=list)
    removed: list[ReplicateRow] = field(default_factory=list)
    is_first: bool = False  # the run had no replicates, so `added` can be merged into entries


def differences(view: View, run: Run, assessed: Assessment) -> Iterator[Difference]:
    """For one slice of the run's spectra after another. Each is worked out when it is asked for."""
    first = spectrum_range(run.id)[0]
    for start in range(first, first + max(run.spectra, 1), SLICE):
        ids = start, start + SLICE - 1
        is_active = run.state == RunState.ACTIVE
        wanted, seen = _accepted(view, run, assessed, ids) if is_active else ([], [])
        if stored := replicates_between(view, ids):
            added = [each for each in wanted if each.row not in stored]
            yield Difference(
                wanted, seen, added, list(stored.difference(each.row for each in wanted))
            )
        else:
            is_first = run.spectra <= SLICE or run.kind != RunKind.RUN
            yield Difference(wanted, seen, wanted, is_first=is_first)


def _accepted(
    view: View, run: Run, assessed: Assessment, ids: tuple[int, int]
) -> tuple[list[AcceptedPsm], list[StoredPsm]]:
    low, high = ids
    rated = [each for each in assessed.passing if low <= each.psm.spectrum_id <= high]
    for source in run.sets_from(Origin.IMPORT):
        imported = () if source.replaced else psms_of(view, source, ids)
        rated += [RatedPsm(psm, psm.precedence, Basis.PREFILTERED) for psm in imported]
    seen = [each.psm for each in rated]
    decisions = select(SpectrumDecision).where(SpectrumDecision.spectrum_id.between(*ids))
    if decided := {each.spectrum_id for each in view.session.scalars(decisions)}:
        rated = [each for each in rated if each.psm.is_decoy or each.psm.spectrum_id not in decided]
        curated = reassigned_psms(view, ids)
        rated += [RatedPsm(psm, CURATED_CONFIDENCE, Basis.PREFILTERED) for psm in curated]
        seen += curated
    return list(_as_replicates(rated, run)), seen


def _as_replicates(rated: list[RatedPsm], run: Run) -> Iterator[AcceptedPsm]:
    run_id, is_import = run.id, run.kind == RunKind.IMPORT
    target_kind = int(EntryKind.IMPORTED if is_import else EntryKind.OWN)
    tiebreak = int((run.checksum or "0")[:15], 16) - spectrum_range(run_id)[0]
    ions: dict[int, Ion] = {}
    for psm, confidence, basis, q_value, _ in rated:
        kind = _DECOY if psm.is_decoy else target_kind
        ion = Ion(psm.proforma, psm.charge, psm.acquisition, kind)
        number = entry_id(*ion)
        if ions.setdefault(number, ion) != ion:
            raise collision(psm.proforma, ions[number].peptide)
        row = ReplicateRow(
            psm.spectrum_id,
            number,
            run_id,
            psm.set_id,
            confidence,
            basis is Basis.PREFILTERED,
            basis.value,
            q_value,
            psm.site_probability,
            0.0 if is_import else psm.total_intensity,  # imports share no scale of intensity
            tiebreak + psm.spectrum_id,
            psm.retention_time,
            *Mobility.of(psm).settled(),
        )
        yield AcceptedPsm(row, ion, psm.peptide_id, psm.mass, psm.proteins)
