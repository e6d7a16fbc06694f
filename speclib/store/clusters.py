"""Stored clusters, and the record of which runs and precursor ranges they cover.

A range is one whole m/z of precursors in one acquisition class. Its id is the class's code times
`RANGE_SPAN`, plus that m/z.
"""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from sqlalchemy import Connection, delete, func, insert, select, update

from speclib.model.errors import UsageError
from speclib.model.settings import Settings
from speclib.model.spectrum import SpectrumBatch
from speclib.store.blobs import read_peak_blobs
from speclib.store.bulk import among, chunks, insert_rows
from speclib.store.ids import spectrum_range
from speclib.store.tables import (
    Cluster,
    ClusteredRun,
    ClusterMember,
    ClusterWindow,
    PendingRange,
    Run,
    RunKind,
    RunState,
    StoredSpectrum,
)

RANGE_SPAN = 1_000_000
# Raise it whenever the same spectra would be clustered otherwise; libraries then start afresh.
METHOD_VERSION = 2

_HIGHEST_PRECURSOR = 100_000
_BATCH = 5000
_LABEL = re.compile(r"C([0-7][0-9a-f]{15})", re.IGNORECASE)


class RunStamp(NamedTuple):
    """If the active runs' stamps are those last clustered, the clusters hold."""

    run_id: int
    checksum: str
    parameters: str


class NewCluster(NamedTuple):
    id: int
    range_id: int
    representative_id: int
    acquisition: int
    precursor_mz: float
    charge: int
    spectra: int
    runs: int
    peaks: bytes


class NewMember(NamedTuple):
    spectrum_id: int
    cluster_id: int
    similarity: float


class ClusterTotals(NamedTuple):
    clusters: int
    spectra: int


def cluster_label(number: int) -> str:
    return f"C{number:016x}"


def parse_cluster_label(text: str) -> int:
    match = _LABEL.fullmatch(text.strip())
    if not match:
        raise UsageError(f"{text!r} is not a cluster id. `speclib clusters` lists them.")
    return int(match[1], 16)


def range_ids(acquisition: np.ndarray | int, precursor_mz: np.ndarray) -> np.ndarray:
    """(spectra,), as the arguments are."""
    return np.asarray(acquisition, np.int64) * RANGE_SPAN + precursor_mz.astype(np.int64)


def active_runs(connection: Connection, settings: Settings) -> set[RunStamp]:
    used = f"{METHOD_VERSION} {settings.max_replicates} {settings.quorum} {settings.fragment_tol}"
    active = select(Run.id, Run.checksum, Run.classes).where(
        Run.kind == RunKind.RUN.value, Run.state == RunState.ACTIVE.value
    )
    return {
        RunStamp(run.id, run.checksum, f"{used} {run.classes}")
        for run in connection.execute(active)
    }


def clustered_runs(connection: Connection) -> set[RunStamp]:
    stamps = select(ClusteredRun.run_id, ClusteredRun.checksum, ClusteredRun.parameters)
    return {RunStamp(*row) for row in connection.execute(stamps)}


def totals(connection: Connection) -> ClusterTotals:
    clusters, spectra = connection.execute(select(func.count(), func.sum(Cluster.spectra))).one()
    return ClusterTotals(clusters, spectra or 0)


def windows(connection: Connection) -> dict[int, float]:
    """By class, in ppm: those of the clustered runs."""
    rows = connection.execute(select(ClusterWindow.acquisition, ClusterWindow.ppm))
    return {row.acquisition: row.ppm for row in rows}


def replace_windows(connection: Connection, measured: dict[int, float]) -> None:
    connection.execute(delete(ClusterWindow))
    insert_rows(connection, ClusterWindow, ["acquisition", "ppm"], measured.items())


def pending_ranges(connection: Connection) -> list[int]:
    return list(connection.scalars(select(PendingRange.id).order_by(PendingRange.id)))


def add_pending(connection: Connection, ranges: set[int]) -> None:
    fresh = sorted(ranges.difference(pending_ranges(connection)))
    insert_rows(connection, PendingRange, ["id"], ([each] for each in fresh))


def count_by_range(connection: Connection, run_id: int) -> list[list[int]]:
    """Pairs of a range id and the number of the run's spectra in it."""
    precursors = select(StoredSpectrum.acquisition, StoredSpectrum.precursor_mz).where(
        StoredSpectrum.id.between(*spectrum_range(run_id))
    )
    rows = [tuple(row) for row in connection.execute(precursors).all()]
    acquisition, mz = np.array(rows, np.float64).reshape(-1, 2).T
    usable = (mz > 0) & (mz < _HIGHEST_PRECURSOR)
    counted = np.unique(range_ids(acquisition[usable], mz[usable]), return_counts=True)
    return np.column_stack(counted).tolist()


def recorded_counts(connection: Connection, run_ids: Iterable[int]) -> Iterator[list[int]]:
    """What `count_by_range` gave for each of these clustered runs, one after the other."""
    stored = select(ClusteredRun.ranges).where(among(connection, ClusteredRun.run_id, run_ids))
    for ranges in connection.scalars(stored):
        yield from json.loads(ranges)


def add_run(connection: Connection, stamp: RunStamp, counts: list[list[int]]) -> None:
    connection.execute(insert(ClusteredRun).values(**stamp._asdict(), ranges=json.dumps(counts)))


def remove_run(connection: Connection, run_id: int) -> None:
    connection.execute(delete(ClusteredRun).where(ClusteredRun.run_id == run_id))


def forget_run(connection: Connection, run_id: int) -> None:
    """Delete the clusters that a run is part of. A purge must do so first: they hold its peaks."""
    members = ClusterMember.spectrum_id.between(*spectrum_range(run_id))
    holding = select(ClusterMember.cluster_id).where(members)
    connection.execute(delete(Cluster).where(Cluster.id.in_(holding)))
    connection.execute(
        update(ClusteredRun).where(ClusteredRun.run_id == run_id).values(checksum="")
    )


def spectra_between(
    connection: Connection, run_ids: Iterable[int], acquisition: int, low: float, high: float
) -> Iterator[tuple[np.ndarray, SpectrumBatch]]:
    """Ids, and spectra with no more than peaks, precursor and class. In no particular order."""
    stored = StoredSpectrum
    wanted = select(stored.id, stored.precursor_mz, stored.charge, stored.peaks)
    wanted = wanted.where(stored.acquisition == acquisition)
    # The index alone gives the ids; the rows are then read in the order in which they lie.
    chosen = select(stored.id).where(
        among(connection, stored.run_id, run_ids),
        stored.precursor_mz > max(low, 0.0),
        stored.precursor_mz < min(high, _HIGHEST_PRECURSOR),
    )
    for ids in chunks(sorted(connection.scalars(chosen).all()), _BATCH):
        rows = connection.execute(wanted.where(among(connection, stored.id, ids))).all()
        if not rows:
            continue
        numbers, mz, charge, blobs = zip(*rows, strict=True)
        fragmentation, resolution = divmod(acquisition, 10)
        yield (
            np.array(numbers, np.int64),
            SpectrumBatch.build(
                read_peak_blobs(blobs),
                precursor_mz=mz,
                charge=charge,
                fragmentation=fragmentation,
                resolution=resolution,
            ),
        )


def replace_clusters(
    connection: Connection,
    ranges: Sequence[int],
    clusters: Iterable[NewCluster],
    members: Iterable[NewMember],
) -> None:
    """The ranges cease to be pending."""
    connection.execute(delete(Cluster).where(among(connection, Cluster.range_id, ranges)))
    insert_rows(connection, Cluster, NewCluster._fields, clusters)
    insert_rows(connection, ClusterMember, NewMember._fields, members)
    connection.execute(delete(PendingRange).where(among(connection, PendingRange.id, ranges)))
