"""Which spectra of a run count as evidence, and for which ion.

This depends on the run alone, so every change to a library is "work this out again for one run,
and apply the difference".
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import starmap
from typing import Any

import numpy as np
from sqlalchemy import select

from speclib.model.confidence import CURATED_CONFIDENCE, Basis
from speclib.model.mobility import Mobility
from speclib.model.table import transposed
from speclib.services.derive.assessment import Assessment
from speclib.store.entry_state import ION, Entries
from speclib.store.ids import entry_id, spectrum_range
from speclib.store.interning import collision
from speclib.store.psms import StoredPsm, psm_values_of, reassigned_psms
from speclib.store.records import Flag, Real, Text, Whole
from speclib.store.replicates import Replicates, Support, replicates_between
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

_RENAMED = {"proforma": "peptide", "total_intensity": "strength", "precedence": "confidence"}
_STATED_BY_IMPORTS = (
    *("spectrum_id", "acquisition", "peptide_id", "proforma", "mass", "charge", "set_id"),
    *("precedence", "proteins", "retention_time", *Mobility._fields),
)


@dataclass(slots=True, eq=False)
class AcceptedPsms(Support):
    peptide: Text
    charge: Whole
    acquisition: Whole
    kind: Whole
    peptide_id: Whole
    mass: Real
    is_decoy: Flag


@dataclass
class Difference:
    """Between the replicates that some of a run's spectra should give and those stored."""

    wanted: AcceptedPsms
    seen: AcceptedPsms  # every match that passes, whatever a curator made of it, and theirs
    added: AcceptedPsms
    removed: Replicates
    is_first: bool = False  # the run had no replicates, so `added` can be merged into entries


def differences(view: View, run: Run, assessed: Assessment) -> Iterator[Difference]:
    """For one slice of the run's spectra after another. Each is worked out when it is asked for."""
    first, names = spectrum_range(run.id)[0], Replicates.names()
    for start in range(first, first + max(run.spectra, 1), SLICE):
        ids = start, start + SLICE - 1
        wanted = seen = AcceptedPsms.build(0)
        if run.state == RunState.ACTIVE:
            wanted, seen = _accepted(view, run, assessed, ids)
        if stored := replicates_between(view, ids):
            rows = wanted.rows(names)
            added = wanted.take(np.array([row not in stored for row in rows], bool))
            removed = Replicates.salvaged(names, list(stored.difference(rows)))[0]
            yield Difference(wanted, seen, added, removed)
        else:
            is_first = run.spectra <= SLICE or run.kind != RunKind.RUN
            yield Difference(wanted, seen, wanted, Replicates.build(0), is_first)


def _accepted(
    view: View, run: Run, assessed: Assessment, ids: tuple[int, int]
) -> tuple[AcceptedPsms, AcceptedPsms]:
    low, high = ids
    passing = [each for each in assessed.passing if low <= each.psm.spectrum_id <= high]
    rated = _as_columns(StoredPsm._fields, [each.psm for each in passing])
    rated.confidence[:] = [each.confidence for each in passing]
    rated.basis[:] = [str(each.basis) for each in passing]
    rated.q_value[:] = [each.q_value for each in passing]
    imports = (each for each in run.sets_from(Origin.IMPORT) if not each.replaced)
    stated = (psm_values_of(view, source, ids, _STATED_BY_IMPORTS) for source in imports)
    imported = (_as_columns(_STATED_BY_IMPORTS, each) for each in stated)
    rated = seen = AcceptedPsms.concatenate([rated, *imported])
    decisions = select(SpectrumDecision).where(SpectrumDecision.spectrum_id.between(*ids))
    if decided := [each.spectrum_id for each in view.session.scalars(decisions)]:
        curated = _as_columns(StoredPsm._fields, reassigned_psms(view, ids))
        curated.confidence[:] = CURATED_CONFIDENCE
        undecided = rated.take(rated.is_decoy | ~np.isin(rated.spectrum_id, decided))
        rated, seen = (AcceptedPsms.concatenate([each, curated]) for each in (undecided, rated))
    return _as_replicates(rated, run), seen


def _as_columns(names: Sequence[str], psms: Sequence[tuple[Any, ...]]) -> AcceptedPsms:
    """As yet they are taken on their word, with their precedence as their confidence."""
    found = AcceptedPsms.of_rows([_RENAMED.get(name, name) for name in names], psms)
    found.basis.fill(Basis.PREFILTERED.value)
    found.q_value[:] = np.nan
    return found


def _as_replicates(rated: AcceptedPsms, run: Run) -> AcceptedPsms:
    is_import = run.kind == RunKind.IMPORT
    target_kind = EntryKind.IMPORTED if is_import else EntryKind.OWN
    tiebreak = int((run.checksum or "0")[:15], 16) - spectrum_range(run.id)[0]
    found = AcceptedPsms.of(
        rated,
        run_id=run.id,
        kind=np.where(rated.is_decoy, EntryKind.DECOY, target_kind),
        trusted=rated.basis == Basis.PREFILTERED.value,
        strength=0.0 if is_import else rated.strength,  # imports share no scale of intensity
        tiebreak=tiebreak + rated.spectrum_id,
    )
    found.entry_id[:] = list(map(entry_id, *found.columns(ION).values()))
    _, first, which = np.unique(found.entry_id, return_index=True, return_inverse=True)
    repeats = np.flatnonzero(first[which] != np.arange(len(found)))
    refuse_collisions(found.take(repeats), found.take(first[which[repeats]]))
    rows = np.flatnonzero(~np.isnan(found.ion_mobility))
    settled = [each.settled() for each in mobilities(found.take(rows))]
    columns = dict(zip(Mobility._fields, transposed(settled), strict=bool(settled)))
    found.put(rows, Replicates.build(len(rows), **columns), Mobility._fields)
    return found


def mobilities(psms: AcceptedPsms) -> Iterator[Mobility]:
    return starmap(Mobility, psms.rows(Mobility._fields))


def refuse_collisions(psms: AcceptedPsms, others: AcceptedPsms | Entries) -> None:
    """Row for row, both have the same entry id."""
    if len(rows := np.flatnonzero(psms.differs(others, ION))):
        raise collision(psms.peptide[rows[0]], others.peptide[rows[0]])
