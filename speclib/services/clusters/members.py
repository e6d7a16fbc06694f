"""What is now known about the members of clusters, and the peptides that they pass on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, fields

from speclib.model.acquisition import Acquisition
from speclib.model.masses import PROTON
from speclib.model.precursor import fits_accurately
from speclib.store import cluster_queries as queries
from speclib.store.clusters import cluster_label
from speclib.store.ids import entry_label
from speclib.store.view import View

IDENTIFIED, CONFLICT, MATCHED, UNKNOWN = "identified", "conflict", "library match", "unknown"


@dataclass(slots=True)
class ClusteredSpectrum:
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

    def row(self) -> tuple[object, ...]:
        return tuple(getattr(self, name) for name in MEMBER_COLUMNS)


MEMBER_COLUMNS = tuple(field.name for field in fields(ClusteredSpectrum))


def status_of(members: Sequence[ClusteredSpectrum]) -> str:
    peptides = {member.peptide.replace("I", "L") for member in members if member.is_evidence}
    if peptides:
        return CONFLICT if len(peptides) > 1 else IDENTIFIED
    return MATCHED if any(member.peptide for member in members) else UNKNOWN


def read_members(
    view: View, clusters: Sequence[queries.ClusterRow]
) -> dict[int, list[ClusteredSpectrum]]:
    """By cluster id: the representative, and then the others from the most similar down."""
    ids, members = [cluster.id for cluster in clusters], _described(view, clusters)
    for rejected in queries.rejected_members(view, ids):
        members[rejected.cluster_id][rejected.spectrum_id].origin = "rejected"
    for matched in queries.matched_members(view, ids):
        member = members[matched.cluster_id][matched.spectrum_id]
        member.peptide, member.origin = matched.peptide, MATCHED
    best: dict[int, queries.IdentifiedMember] = {}
    for row in queries.identified_members(view, ids):
        member = members[row.cluster_id][row.spectrum_id]
        member.peptide, member.entry_id = row.peptide, entry_label(row.entry_id)
        member.origin = "curator" if row.set_id is None else "search engine"
        member.is_evidence = True
        best.setdefault(row.cluster_id, row)
    for cluster_id, donor in best.items():
        _pass_on(donor, members[cluster_id])

    def place(member: ClusteredSpectrum) -> tuple[bool, float, str]:
        return not member.is_representative, -member.similarity, member.run

    return {number: sorted(found.values(), key=place) for number, found in members.items()}


def _described(
    view: View, clusters: Sequence[queries.ClusterRow]
) -> dict[int, dict[int, ClusteredSpectrum]]:
    """By cluster id, and then by spectrum id."""
    representatives = {cluster.id: cluster.representative_id for cluster in clusters}
    members: dict[int, dict[int, ClusteredSpectrum]] = defaultdict(dict)
    for row in queries.member_spectra(view, representatives):
        members[row.cluster_id][row.spectrum_id] = ClusteredSpectrum(
            cluster_id=cluster_label(row.cluster_id),
            run=row.run,
            spectrum_id=row.native_id,
            scan=row.scan,
            precursor_mz=row.precursor_mz,
            charge=row.charge or None,
            retention_time=row.retention_time,
            similarity=row.similarity,
            is_representative=row.spectrum_id == representatives[row.cluster_id],
            run_id=row.run_id,
            spectrum_key=row.spectrum_id,
        )
    return members


def _pass_on(donor: queries.IdentifiedMember, members: dict[int, ClusteredSpectrum]) -> None:
    """Give the best member's peptide to those that have none, and whose precursor allows it."""
    if status_of(list(members.values())) == CONFLICT:
        return
    mass = (donor.precursor_mz - PROTON) * donor.charge

    def is_accurate(member: ClusteredSpectrum) -> bool:
        return fits_accurately(mass, donor.charge, member.precursor_mz)

    strict = Acquisition(donor.acquisition).is_high_resolution
    strict = strict and is_accurate(members[donor.spectrum_id])
    for member in members.values():
        if member.origin or member.charge not in (None, donor.charge):
            continue
        if not strict or is_accurate(member):
            member.peptide, member.origin = donor.peptide, "cluster"
            member.entry_id = entry_label(donor.entry_id)
