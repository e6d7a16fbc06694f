"""Choosing entries and reading them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Row, and_, case, exists, false, func, select, update

from speclib.model.acquisition import Acquisition
from speclib.model.confidence import SURE_SITE
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.peptide import Peptide
from speclib.model.text import split_names
from speclib.store.bulk import among, chunks
from speclib.store.tables import LIVE, Entry, EntryKind, Replicate, Rivalry, Run
from speclib.store.view import View

_BATCH = 2000
LIVE_TARGETS = (Entry.release_id == LIVE, Entry.kind != EntryKind.DECOY.value)
# A stated probability decides; without one, no fragment speaks for this site against another.
HAS_AMBIGUOUS_SITE = func.coalesce(
    Entry.site_probability < SURE_SITE, Entry.site_fragments <= 0, false()
)
# Both are NULL unless the entry's time is on a scale of its own.
OWN_SCALE, OWN_TIME_UNIT = (
    select(column).where(Run.id == Entry.time_run_id).scalar_subquery().label(label)
    for column, label in ((Run.name, "time_scale"), (Run.time_unit, "time_unit"))
)


@dataclass(frozen=True, kw_only=True)
class EntryFilter:
    acquisition: Acquisition | None = None
    ids: frozenset[int] | None = None
    runs: frozenset[int] | None = None  # seen in any of these
    min_replicates: int = 0
    precursor_mz: tuple[float, float] | None = None
    proteotypic: bool = False  # only peptides of exactly one protein

    def conditions(self, view: View) -> list[ColumnElement[bool]]:
        found = []
        if self.acquisition is not None:
            found.append(Entry.acquisition == int(self.acquisition))
        if self.min_replicates:
            found.append(Entry.replicates >= self.min_replicates)
        if self.precursor_mz:
            low, high = self.precursor_mz
            found.append(Entry.precursor_mz.between(low, min(high, 1e9)))
        if self.proteotypic:
            found += [Entry.proteins != "", ~Entry.proteins.contains(";")]
        if self.ids is not None:
            found.append(among(view.connection, Entry.id, self.ids))
        if self.runs is not None:
            found.append(_seen_in(view, self.runs))
        return found


def _seen_in(view: View, runs: frozenset[int]) -> ColumnElement[bool]:
    """An import that an own entry yields to stands for that entry's runs too."""
    stands_in = and_(Entry.kind == EntryKind.IMPORTED.value, Entry.rivalry == Rivalry.LEADS.value)
    return exists().where(
        Replicate.entry_id.between(case((stands_in, Entry.id - 1), else_=Entry.id), Entry.id),
        Replicate.release_id == view.release_id,
        among(view.connection, Replicate.run_id, runs),
    )


def entry_ids(view: View, wanted: EntryFilter | None = None) -> list[int]:
    """The visible entries, by precursor m/z: an order that depends on content alone."""
    chosen = and_(view.visible(), *(wanted.conditions(view) if wanted else ()))
    ordered = select(Entry.id).where(chosen).order_by(Entry.precursor_mz, Entry.peptide, Entry.id)
    return list(view.connection.scalars(ordered))


def target_ids(view: View) -> list[int]:
    return list(view.connection.scalars(select(Entry.id).where(*LIVE_TARGETS)))


def mark_all_stale(view: View) -> None:
    view.connection.execute(update(Entry).where(*LIVE_TARGETS).values(stale=True))


def entry_rows(view: View, ids: Sequence[int], *columns: Any) -> list[Row]:
    """`id` and `columns` of those of the entries that exist, in the order of `ids`."""
    found = view.connection.execute(
        select(Entry.id, *columns).where(
            among(view.connection, Entry.id, ids), Entry.release_id == view.release_id
        )
    )
    by_id = {row.id: row for row in found.all()}
    return [by_id[number] for number in ids if number in by_id]


def library_spectra(view: View, ids: Sequence[int]) -> Iterator[list[LibrarySpectrum]]:
    """The entries with their annotated peaks, in the order of `ids`, a batch at a time."""
    from speclib.store.blobs import decode_entry_peaks  # NumPy would slow `query` down

    unneeded = (Entry.id, Entry.members, Entry.reserves, Entry.backbone, Entry.vector)
    columns = [each for each in Entry.__table__.c if each.name not in (c.key for c in unneeded)]
    for batch in chunks(ids, _BATCH):
        rows = entry_rows(
            view,
            batch,
            *columns,
            view.q_value,
            OWN_TIME_UNIT,
            HAS_AMBIGUOUS_SITE.label("ambiguous"),
        )
        peaks, ions = decode_entry_peaks([row.peaks for row in rows])
        yield [
            LibrarySpectrum(
                Peptide.parse(row.peptide),
                row.charge,
                row.precursor_mz,
                *peaks[i],
                ions=ions[peaks.offsets[i] : peaks.offsets[i + 1]],
                fragmentation=Acquisition(row.acquisition).fragmentation,
                resolution=Acquisition(row.acquisition).resolution,
                energy=row.energy,
                retention_time=row.retention_time,
                time_unit=TimeUnit(row.time_unit or view.time_unit),
                time_basis=row.time_basis,
                time_scale=row.time_run_id,
                ion_mobility=row.ion_mobility,
                mobility_kind=row.mobility_kind,
                ccs=row.ccs,
                faims_voltage=row.faims_voltage,
                proteins=split_names(row.proteins),
                genes=split_names(row.genes),
                replicates=row.replicates,
                replicates_used=row.replicates_used,
                q_value=row.q_value,
                is_predicted=row.is_predicted,
                has_ambiguous_site=bool(row.ambiguous),
            )
            for i, row in enumerate(rows)
        ]
