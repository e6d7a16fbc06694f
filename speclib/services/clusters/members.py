"""What is now known about the members of clusters, and the peptides that they pass on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

from sqlalchemy import Select, select

from speclib.model.acquisition import Acquisition
from speclib.model.masses import PROTON
from speclib.model.precursor import fits_accurately
from speclib.store.bulk import among
from speclib.store.clusters import cluster_label
from speclib.store.ids import entry_label
from speclib.store.tables import (
    LIVE,
    Action,
    Annotation,
    AnnotationSet,
    Entry,
    Origin,
    Replicate,
    Run,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.tables_clusters import ClusterMember
from speclib.store.view import View

IDENTIFIED, CONFLICT, MATCHED, UNKNOWN = "identified", "conflict", "library match", "unknown"


@dataclass(slots=True)
class Member:
    cluster_id: str
    run: str
    spectrum_id: str
    scan: int | None
    precursor_mz: float
    charge: int | None
    retention_time: float | None
    similarity: float
    is_representative: bool
    run_id: int
    spectrum_key: int
    peptide: str = ""
    origin: str = ""  # search engine, curator, library match, cluster, rejected, or nothing
    is_evidence: bool = False
    entry_id: str = ""

    def row(self) -> tuple[Any, ...]:
        return tuple(getattr(self, name) for name in MEMBER_COLUMNS)


MEMBER_COLUMNS = tuple(field.name for field in fields(Member))


def accepted_peptides(view: View, *columns: Any) -> Select[Any]:
    """`columns` of the members that are replicates of admitted entries."""
    return (
        select(*columns)
        .select_from(ClusterMember)
        .join(Replicate, Replicate.spectrum_id == ClusterMember.spectrum_id)
        .join(Entry, Entry.id == Replicate.entry_id)
        .where(Replicate.release_id == LIVE, view.admitted())
    )


def library_matches(*columns: Any) -> Select[Any]:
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


def status_of(members: Sequence[Member]) -> str:
    peptides = {member.peptide.replace("I", "L") for member in members if member.is_evidence}
    if peptides:
        return CONFLICT if len(peptides) > 1 else IDENTIFIED
    return MATCHED if any(member.peptide for member in members) else UNKNOWN


def read_members(view: View, clusters: Sequence[Any]) -> dict[int, list[Member]]:
    """By cluster id: the representative, and then the others from the most similar down."""
    connection = view.connection
    these = among(connection, ClusterMember.cluster_id, (cluster.id for cluster in clusters))
    key = (ClusterMember.cluster_id, ClusterMember.spectrum_id)
    members = _described(view, clusters, these)

    rejected = select(*key).where(these, SpectrumDecision.action == Action.REJECT.value)
    rejected = rejected.where(SpectrumDecision.spectrum_id == ClusterMember.spectrum_id)
    for cluster_id, spectrum in connection.execute(rejected):
        members[cluster_id][spectrum].origin = "rejected"

    matched = library_matches(*key, StoredPeptide.proforma).where(these)
    matched = matched.join(StoredPeptide, StoredPeptide.id == Annotation.peptide_id)
    for cluster_id, spectrum, peptide in connection.execute(matched):
        member = members[cluster_id][spectrum]
        member.peptide, member.origin = peptide, MATCHED

    ion = (Entry.id, Entry.peptide, Entry.charge, Entry.precursor_mz, Entry.acquisition)
    accepted = accepted_peptides(view, *key, Replicate.set_id, *ion).where(these)
    best_first = (Replicate.confidence.desc(), Replicate.strength.desc(), Replicate.tiebreak)
    best: dict[int, Any] = {}
    for row in connection.execute(accepted.order_by(*best_first)):
        member = members[row.cluster_id][row.spectrum_id]
        member.peptide, member.entry_id, member.is_evidence = row.peptide, entry_label(row.id), True
        member.origin = "curator" if row.set_id is None else "search engine"
        best.setdefault(row.cluster_id, row)
    for cluster_id, donor in best.items():
        _pass_on(donor, members[cluster_id])

    def place(member: Member) -> tuple[Any, ...]:
        return not member.is_representative, -member.similarity, member.run

    return {number: sorted(found.values(), key=place) for number, found in members.items()}


def _described(view: View, clusters: Sequence[Any], these: Any) -> dict[int, dict[int, Member]]:
    spectrum = StoredSpectrum
    chosen = (
        select(ClusterMember.cluster_id, ClusterMember.similarity, spectrum.id, spectrum.run_id)
        .add_columns(Run.name, spectrum.native_id, spectrum.scan, spectrum.precursor_mz)
        .add_columns(spectrum.charge, spectrum.retention_time)
        .join(spectrum, spectrum.id == ClusterMember.spectrum_id)
        .join(Run, Run.id == spectrum.run_id)
        .where(these)
    )
    representatives = {cluster.id: cluster.representative_id for cluster in clusters}
    members: dict[int, dict[int, Member]] = defaultdict(dict)
    for row in sorted(view.connection.execute(chosen), key=lambda row: row[2]):
        number, similarity, key, run_id, run, native_id, scan, mz, charge, time = row
        members[number][key] = Member(
            *(cluster_label(number), run, native_id, scan, mz, charge or None, time, similarity),
            *(key == representatives[number], run_id, key),
        )
    return members


def _pass_on(donor: Any, members: dict[int, Member]) -> None:
    """Give the best member's peptide to those that have none, and whose precursor allows it."""
    if status_of(list(members.values())) == CONFLICT:
        return
    mass = (donor.precursor_mz - PROTON) * donor.charge

    def is_accurate(member: Member) -> bool:
        return fits_accurately(mass, donor.charge, member.precursor_mz)

    strict = Acquisition(donor.acquisition).is_high_resolution
    strict = strict and is_accurate(members[donor.spectrum_id])
    for member in members.values():
        if member.origin or member.charge not in (None, donor.charge):
            continue
        if not strict or is_accurate(member):
            member.peptide, member.origin = donor.peptide, "cluster"
            member.entry_id = entry_label(donor.id)
