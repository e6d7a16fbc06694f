"""Reading stored clusters: those that a filter selects, and what is known of their members."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from sqlalchemy import ColumnElement, Select, distinct, func, select

from speclib.store.bulk import among
from speclib.store.clusters import active_runs, clustered_runs, parse_cluster_label
from speclib.store.tables import (
    LIVE,
    RUN_SPAN,
    Action,
    Annotation,
    AnnotationSet,
    Cluster,
    ClusterMember,
    Entry,
    Origin,
    Replicate,
    Run,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.view import View

AnySelect: TypeAlias = "Select[*tuple[Any, ...]]"
_MEMBER_KEY = (ClusterMember.cluster_id, ClusterMember.spectrum_id)


@dataclass(frozen=True, kw_only=True)
class ClusterFilter:
    cluster: str | None = None  # an id
    conflicts: bool = False  # members disagree about the peptide
    unknown: bool = False  # no member is identified
    min_spectra: int = 2
    min_runs: int = 1


class ClusterRow(NamedTuple):
    id: int
    representative_id: int
    acquisition: int
    precursor_mz: float
    charge: int
    spectra: int
    runs: int


class MemberKey(NamedTuple):
    cluster_id: int
    spectrum_id: int


class MemberSpectrum(NamedTuple):
    cluster_id: int
    spectrum_id: int
    similarity: float
    run_id: int
    run: str
    native_id: str
    scan: int | None
    precursor_mz: float
    charge: int
    retention_time: float | None


class MatchedMember(NamedTuple):
    cluster_id: int
    spectrum_id: int
    peptide: str


class IdentifiedMember(NamedTuple):
    """A member that is a replicate of an admitted entry, and that entry's ion."""

    cluster_id: int
    spectrum_id: int
    set_id: int | None  # None if a curator assigned it
    entry_id: int
    peptide: str
    charge: int
    precursor_mz: float
    acquisition: int


def count_clusters(view: View, wanted: ClusterFilter, at_most: int | None = None) -> int:
    found = select(Cluster.id).where(*_conditions(view, wanted)).limit(at_most).subquery()
    return view.connection.scalar(select(func.count()).select_from(found)) or 0


def find_clusters(
    view: View, wanted: ClusterFilter, limit: int | None, offset: int
) -> list[ClusterRow]:
    """The largest first."""
    chosen = (
        select(*(getattr(Cluster, name) for name in ClusterRow._fields))
        .where(*_conditions(view, wanted))
        .order_by(Cluster.spectra.desc(), Cluster.id.desc())
    )
    return list(map(ClusterRow._make, view.connection.execute(chosen.limit(limit).offset(offset))))


def consensus_blobs(view: View, cluster_ids: Sequence[int]) -> list[bytes]:
    """In the order of the ids."""
    these = among(view.connection, Cluster.id, cluster_ids)
    found = view.connection.execute(select(Cluster.id, Cluster.peaks).where(these))
    blobs = {row.id: row.peaks for row in found}
    return [blobs[number] for number in cluster_ids]


def member_spectra(view: View, cluster_ids: Iterable[int]) -> list[MemberSpectrum]:
    """In order of spectrum id."""
    spectrum = StoredSpectrum
    chosen = (
        select(*_MEMBER_KEY, ClusterMember.similarity, spectrum.run_id, Run.name)
        .add_columns(spectrum.native_id, spectrum.scan, spectrum.precursor_mz)
        .add_columns(spectrum.charge, spectrum.retention_time)
        .join(spectrum, spectrum.id == ClusterMember.spectrum_id)
        .join(Run, Run.id == spectrum.run_id)
    )
    found = map(MemberSpectrum._make, _of_clusters(view, chosen, cluster_ids))
    return sorted(found, key=lambda member: member.spectrum_id)


def rejected_members(view: View, cluster_ids: Iterable[int]) -> Iterator[MemberKey]:
    rejected = select(*_MEMBER_KEY).where(
        SpectrumDecision.action == Action.REJECT.value,
        SpectrumDecision.spectrum_id == ClusterMember.spectrum_id,
    )
    return map(MemberKey._make, _of_clusters(view, rejected, cluster_ids))


def matched_members(view: View, cluster_ids: Iterable[int]) -> Iterator[MatchedMember]:
    matched = _library_matches(*_MEMBER_KEY, StoredPeptide.proforma)
    matched = matched.join(StoredPeptide, StoredPeptide.id == Annotation.peptide_id)
    return map(MatchedMember._make, _of_clusters(view, matched, cluster_ids))


def identified_members(view: View, cluster_ids: Iterable[int]) -> Iterator[IdentifiedMember]:
    """The best replicate first."""
    ion = (Entry.id, Entry.peptide, Entry.charge, Entry.precursor_mz, Entry.acquisition)
    accepted = _accepted_peptides(view, *_MEMBER_KEY, Replicate.set_id, *ion)
    accepted = accepted.order_by(
        Replicate.confidence.desc(), Replicate.strength.desc(), Replicate.tiebreak
    )
    return map(IdentifiedMember._make, _of_clusters(view, accepted, cluster_ids))


def _of_clusters(view: View, members: AnySelect, ids: Iterable[int]) -> Sequence[Sequence[Any]]:
    these = among(view.connection, ClusterMember.cluster_id, ids)
    return view.connection.execute(members.where(these)).all()


def _accepted_peptides(view: View, *columns: Any) -> AnySelect:
    """`columns` of the members that are replicates of admitted entries."""
    return (
        select(*columns)
        .select_from(ClusterMember)
        .join(Replicate, Replicate.spectrum_id == ClusterMember.spectrum_id)
        .join(Entry, Entry.id == Replicate.entry_id)
        .where(Replicate.release_id == LIVE, view.admitted())
    )


def _library_matches(*columns: Any) -> AnySelect:
    """`columns` of the members that a stored search has matched, unless a curator overruled it."""
    decided = select(SpectrumDecision).where(SpectrumDecision.spectrum_id == Annotation.spectrum_id)
    return (
        select(*columns)
        .select_from(ClusterMember)
        .join(Annotation, Annotation.spectrum_id == ClusterMember.spectrum_id)
        .join(AnnotationSet, AnnotationSet.id == Annotation.set_id)
        .where(AnnotationSet.origin == Origin.LIBRARY_MATCH.value, ~AnnotationSet.replaced)
        .where(~Annotation.is_decoy, ~decided.exists())
    )


def _conditions(view: View, wanted: ClusterFilter) -> Iterator[ColumnElement[bool]]:
    def first_of(chosen: AnySelect) -> Any:
        # Unlike NOT EXISTS, PostgreSQL answers this from the index even with stale statistics.
        its = chosen.where(ClusterMember.cluster_id == Cluster.id).correlate(Cluster)
        return its.limit(1).scalar_subquery()

    yield Cluster.spectra >= min(wanted.min_spectra, 2**31 - 1)
    yield Cluster.runs >= min(wanted.min_runs, 2**31 - 1)
    if wanted.cluster is not None:
        yield Cluster.id == parse_cluster_label(wanted.cluster)
    if wanted.conflicts:
        peptides = func.count(distinct(func.replace(Entry.peptide, "I", "L")))
        yield first_of(_accepted_peptides(view, peptides)) > 1
    if wanted.unknown:
        yield first_of(_accepted_peptides(view, Entry.id)).is_(None)
        yield first_of(_library_matches(ClusterMember.spectrum_id)).is_(None)
    # Their consensus holds the peaks of a run that has been taken out, so they go as a whole.
    active = {run.run_id for run in active_runs(view.connection, view.settings)}
    if gone := {run.run_id for run in clustered_runs(view.connection)} - active:
        holds_one = among(view.connection, ClusterMember.spectrum_id // RUN_SPAN, gone)
        yield first_of(select(ClusterMember.spectrum_id).where(holds_one)).is_(None)
