"""List clusters and their members.

Peptides are looked up when asked for, never stored with a cluster. So they follow curation and
retraction at once, and one that is passed on to another member cannot become evidence.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from speclib.formats.atomic import writing_text
from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.spectrum import SpectrumBatch
from speclib.model.table import Table
from speclib.services.clusters.members import (
    CONFLICT,
    MEMBER_COLUMNS,
    ClusteredSpectrum,
    read_members,
    status_of,
)
from speclib.services.output_guard import guard_outputs
from speclib.store import cluster_queries as queries
from speclib.store import clusters as stored
from speclib.store.blobs import read_peak_blobs
from speclib.store.bulk import chunks
from speclib.store.database import Database
from speclib.store.view import View, viewing

CLUSTER_COLUMNS = (
    *("cluster_id", "precursor_mz", "charge", "class", "spectra", "runs", "status"),
    *("identified", "passed_on", "peptides", "run", "spectrum_id"),
)
_AT_ONCE = 2000


@dataclass(frozen=True, kw_only=True)
class ClusterSelection(queries.ClusterFilter):
    def __post_init__(self) -> None:
        if self.conflicts and self.unknown:
            raise UsageError("Ask for conflicts or for unknown clusters, not both.")


def count_clusters(view: View, selection: ClusterSelection, at_most: int | None = None) -> int:
    return queries.count_clusters(view, selection, at_most)


def list_clusters(
    view: View, selection: ClusterSelection, limit: int | None = None, offset: int = 0
) -> Table:
    """The largest first. `run` and `spectrum_id` name the representative."""
    rows = []
    for cluster, members in _with_members(view, selection, limit, offset):
        votes = Counter(member.peptide for member in members if member.is_evidence)
        status = status_of(members)
        votes = votes or Counter(member.peptide for member in members if member.peptide)
        ranked = sorted(votes.items(), key=lambda vote: (-vote[1], vote[0]))
        peptides = "; ".join(f"{p} ({count})" if status == CONFLICT else p for p, count in ranked)
        rows.append(
            (
                *(stored.cluster_label(cluster.id), round(cluster.precursor_mz, 6)),
                *(cluster.charge or None, Acquisition(cluster.acquisition).label),
                *(cluster.spectra, cluster.runs, status),
                sum(member.is_evidence for member in members),
                sum(member.origin == "cluster" for member in members),
                *(peptides, members[0].run, members[0].spectrum_id),
            )
        )
    return Table(CLUSTER_COLUMNS, rows)


def list_members(
    view: View, selection: ClusterSelection, limit: int | None = None, offset: int = 0
) -> Table:
    """The members of the same clusters as `list_clusters` gives, each representative first."""
    found = _with_members(view, selection, limit, offset)
    return Table(MEMBER_COLUMNS, [member.row() for _, members in found for member in members])


def consensus_spectra(
    view: View, selection: ClusterSelection, limit: int | None = None
) -> Iterator[SpectrumBatch]:
    """Titled by cluster id, with the members' mean precursor, and without any peptide."""
    for part in chunks(_chosen(view, selection, limit, 0), _AT_ONCE):
        blobs = queries.consensus_blobs(view, [cluster.id for cluster in part])
        acquisition = np.array([cluster.acquisition for cluster in part])
        yield SpectrumBatch.build(
            read_peak_blobs(blobs),
            native_id=[stored.cluster_label(cluster.id) for cluster in part],
            precursor_mz=[round(cluster.precursor_mz, 6) for cluster in part],
            charge=[cluster.charge for cluster in part],
            fragmentation=acquisition // 10,
            resolution=acquisition % 10,
        )


def export_clusters(
    database: Database, selection: ClusterSelection, path: Path, limit: int | None = None
) -> int:
    """Write the consensus spectra as MGF, and give their number."""
    from speclib.formats.spectra.mgf_writer import write_mgf

    if path.suffix.lower() != ".mgf":
        raise UsageError(f"Clusters are written as MGF. Give {path.name} the suffix .mgf.")
    guard_outputs([path], library=database)
    count = 0
    with writing_text(path) as stream, viewing(database) as view:
        for batch in consensus_spectra(view, selection, limit):
            write_mgf(stream, batch)
            count += len(batch)
    return count


def outdated_warning(view: View) -> str | None:
    """What to tell the user if `cluster` has work to do."""
    active = stored.active_runs(view.connection, view.settings)
    clustered = stored.clustered_runs(view.connection)
    if active and not clustered:
        return "The spectra have not been clustered yet. Run `speclib cluster`."
    now, before = ({run.run_id for run in runs} for runs in (active, clustered))
    reasons = {
        "runs were added": now - before,
        "runs were taken out, and clusters that held them are not shown": before - now,
        "settings changed": {run.run_id for run in active - clustered} & before,
        "the last clustering has not finished": stored.pending_ranges(view.connection),
    }
    if found := [reason for reason, holds in reasons.items() if holds]:
        return f"The clusters are out of date: {'; '.join(found)}. Run `speclib cluster`."
    return None


def _chosen(
    view: View, selection: ClusterSelection, limit: int | None, offset: int
) -> list[queries.ClusterRow]:
    found = queries.find_clusters(view, selection, limit, offset)
    by_id_alone = selection.cluster and selection == ClusterSelection(cluster=selection.cluster)
    if by_id_alone and not found and not offset:
        raise LibraryError(
            f"There is no cluster {selection.cluster}. Ids can change as runs come and go; "
            "`speclib clusters` lists the present ones."
        )
    return found


def _with_members(
    view: View, selection: ClusterSelection, limit: int | None, offset: int
) -> Iterator[tuple[queries.ClusterRow, list[ClusteredSpectrum]]]:
    for part in chunks(_chosen(view, selection, limit, offset), _AT_ONCE):
        members = read_members(view, part)
        yield from ((cluster, members[cluster.id]) for cluster in part)
