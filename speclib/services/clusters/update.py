"""Cluster the spectra of all active runs, reworking only the precursor ranges that changed.

One short transaction notes which ranges a change of runs or parameters can have reached. Each unit
of ranges is then worked out from a snapshot and stored in a transaction of its own, so the command
can be stopped at any point, and the next one does what is left.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
from sqlalchemy import Connection

from speclib.algorithms.clustering.groups import Groups, count_distinct
from speclib.algorithms.clustering.representatives import (
    default_rule,
    group_around_representatives,
    influence,
)
from speclib.algorithms.peaks.consensus import consensus
from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError
from speclib.model.progress import Progress, silent
from speclib.model.settings import Settings
from speclib.services.clusters.reading import class_of, read_reduced
from speclib.services.clusters.windows import measure_windows
from speclib.services.workers import Workers
from speclib.store import clusters as stored
from speclib.store.address import Address
from speclib.store.blobs import MZ_STEPS, to_fixed
from speclib.store.clusters import NewCluster, NewMember, RunStamp
from speclib.store.database import Database
from speclib.store.ids import text_id
from speclib.store.peak_blobs import encode_peaks
from speclib.store.spectra import read_peaks
from speclib.store.tables import RUN_SPAN
from speclib.store.view import changing, viewing

SPECTRA_PER_UNIT = 50_000
_REPLICATES_AT_ONCE = 6000
_ATTEMPTS = 5


@dataclass(frozen=True, slots=True)
class ClusterSummary:
    spectra: int  # of active runs, with a precursor
    clustered: int
    clusters: int
    ranges: int  # of 1 m/z in one class, that hold spectra
    ranges_reworked: int
    windows: dict[str, str]  # each class's precursor window


@dataclass(frozen=True, slots=True)
class _Unit:
    address: Address
    runs: frozenset[RunStamp]
    settings: Settings
    acquisition: Acquisition
    ranges: tuple[int, ...]
    window_ppm: float | None


def cluster_library(
    database: Database,
    *,
    everything: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
    progress: Progress = silent,
) -> ClusterSummary:
    """Bring the clusters up to date. `everything` reworks the ranges that did not change too."""
    reworked: set[int] = set()
    with Workers(database, jobs, scheduler) as workers:
        for attempt in range(_ATTEMPTS):
            progress("Finding the precursor ranges that changed")
            units, counts = _plan(database, everything and not attempt, workers.jobs)
            finished = True
            for number, was_stored in enumerate(workers.map(_rework, units)):
                progress(f"Clustered {number + 1:,} of {len(units):,} parts")
                reworked.update(units[number].ranges)
                finished &= was_stored
            if finished:
                return _summary(database, counts, reworked)
    raise LibraryError("The library's runs kept changing. Run `speclib cluster` again to finish.")


def _plan(database: Database, everything: bool, jobs: int) -> tuple[list[_Unit], Counter[int]]:
    """Note what is pending. Gives the units of work, and the number of spectra in each range."""
    # Counting and measuring read spectra, which ingests should not have to wait for.
    with viewing(database) as view:
        connection = view.connection
        seen, before = (
            stored.active_runs(connection, view.settings),
            stored.clustered_runs(connection),
        )
        counted = {
            run: np.array(stored.count_by_range(connection, run.run_id)) for run in seen - before
        }
        measured = None
        if seen != before:
            kept = stored.recorded_counts(connection, [run.run_id for run in seen & before])
            new = (pair for pairs in counted.values() for pair in pairs.tolist())
            measured = measure_windows(connection, seen, _totals(chain(kept, new)))
    with changing(database) as view:
        connection, settings = view.connection, view.settings
        active, before = stored.active_runs(connection, settings), stored.clustered_runs(connection)
        active_ids = {run.run_id for run in active}
        outdated = [run.run_id for run in before - active]
        changed = {each for each, _ in stored.recorded_counts(connection, outdated)}
        for run_id in outdated:
            if run_id not in active_ids:
                stored.forget_run(connection, run_id)
            stored.remove_run(connection, run_id)
        for run in active - before:
            known = counted.get(run)
            pairs = (
                stored.count_by_range(connection, run.run_id) if known is None else known.tolist()
            )
            stored.add_run(connection, run, pairs)
            changed.update(each for each, _ in pairs)
        counts = _totals(stored.recorded_counts(connection, active_ids))
        windows = old = stored.windows(connection)
        if active != before:
            if measured is None or active != seen:
                measured = measure_windows(connection, active, counts)
            stored.replace_windows(connection, windows := measured)
        changed.update(r for r in counts if windows.get(class_of(r)) != old.get(class_of(r)))
        if everything:
            changed.update(counts)
        reached = {near for each in changed for near in _within_influence(each) if near in counts}
        stored.add_pending(connection, changed | reached)
        pending = stored.pending_ranges(connection)

    # A few units for each worker, since results do not depend on where units are cut.
    size = min(SPECTRA_PER_UNIT, sum(counts[each] for each in pending) // (2 * jobs - 1) + 1)
    units = [
        _Unit(
            database.address,
            frozenset(active),
            settings,
            class_of(ranges[0]),
            ranges,
            windows.get(class_of(ranges[0])),
        )
        for ranges in _packed(pending, counts, size)
    ]
    return units, counts


def _totals(pairs: Iterable[list[int]]) -> Counter[int]:
    counts: Counter[int] = Counter()
    for each, count in pairs:
        counts[each] += count
    return counts


def _within_influence(range_id: int) -> range:
    reach = math.ceil(_margin(class_of(range_id)))
    return range(range_id - reach, range_id + reach + 1)


def _margin(acquisition: Acquisition) -> float:
    return influence(default_rule(acquisition)) + 1e-6  # and room for rounding


def _packed(ranges: list[int], counts: Counter[int], size: int) -> Iterator[tuple[int, ...]]:
    """Consecutive ranges of one class, with about `size` spectra in all."""
    start = total = 0
    for end, each in enumerate(ranges, 1):
        total += counts[each]
        if total >= size or end == len(ranges) or class_of(ranges[end]) != class_of(each):
            yield tuple(ranges[start:end])
            start, total = end, 0


def _summary(database: Database, counts: Counter[int], reworked: set[int]) -> ClusterSummary:
    with database.read() as connection:
        totals, measured = stored.totals(connection), stored.windows(connection)
    windows = {
        each.label: f"{measured[each]:g}ppm"
        if each in measured
        else str(default_rule(each).precursor_tolerance)
        for each in sorted(set(map(class_of, counts)))
    }
    return ClusterSummary(
        counts.total(),
        totals.spectra,
        totals.clusters,
        len(counts),
        len(reworked & counts.keys()),
        windows,
    )


def _rework(unit: _Unit) -> bool:
    """False if a purge, or another `cluster` command, has changed the runs in the meantime."""
    with Database(unit.address) as database:
        with database.read() as connection:
            if stored.clustered_runs(connection) != unit.runs:
                return False
            clusters, members = _work_out(connection, unit)
        with database.write() as connection:
            if stored.clustered_runs(connection) != unit.runs:
                return False
            stored.replace_clusters(connection, unit.ranges, clusters, members)
    return True


def _work_out(connection: Connection, unit: _Unit) -> tuple[list[NewCluster], list[NewMember]]:
    margin = _margin(unit.acquisition)
    found = read_reduced(connection, unit.runs, unit.acquisition, unit.ranges, margin)
    if found is None:
        return [], []
    ids, spectra = found
    rule = replace(default_rule(unit.acquisition), measured_ppm=unit.window_ppm)
    groups = group_around_representatives(spectra, rule)
    ranges = stored.range_ids(unit.acquisition, spectra.precursor_mz)
    # Clusters led from the margins lack some of their surroundings, and are another unit's.
    leaders = np.flatnonzero(
        ~groups.is_duplicate & (groups.size > 1) & np.isin(ranges, unit.ranges)
    )
    rows, offsets = groups.members(leaders, spectra.intensity)
    sizes = np.diff(offsets)
    owner = np.repeat(np.arange(len(leaders)), sizes)

    checksums = {run.run_id: run.checksum for run in unit.runs}
    places = (divmod(number, RUN_SPAN) for number in ids[leaders].tolist())
    cluster_ids = np.array([text_id(f"{checksums[run]}:{row}") for run, row in places], np.int64)
    clusters = map(
        NewCluster,
        cluster_ids.tolist(),
        ranges[leaders].tolist(),
        ids[leaders].tolist(),
        [int(unit.acquisition)] * len(leaders),
        groups.mean_precursor(spectra.precursor_mz)[leaders].tolist(),
        groups.agreed_charge(spectra.charge)[leaders].tolist(),
        sizes.tolist(),
        count_distinct(ids[rows] // RUN_SPAN, offsets).tolist(),
        _consensus_blobs(connection, unit, ids, groups, leaders, spectra.intensity),
    )
    similarity = np.minimum(groups.cosine[rows], 1).round(4)
    members = map(NewMember, ids[rows].tolist(), cluster_ids[owner].tolist(), similarity.tolist())
    return sorted(clusters), sorted(members)


def _consensus_blobs(
    connection: Connection,
    unit: _Unit,
    ids: np.ndarray,
    groups: Groups,
    leaders: np.ndarray,
    strength: np.ndarray,
) -> Iterator[bytes]:
    settings = unit.settings
    tolerance = settings.fragment_tol or unit.acquisition.fragment_tolerance
    rows, offsets = groups.members(leaders, strength, settings.max_replicates)
    step = _REPLICATES_AT_ONCE // settings.max_replicates
    for first in range(0, len(leaders), step):
        bounds = offsets[first : first + step + 1]
        replicates = read_peaks(connection, ids[rows[bounds[0] : bounds[-1]]].tolist())
        peaks = consensus(replicates, bounds - bounds[0], tolerance, settings.quorum).peaks
        yield from encode_peaks(replace(peaks, mz=to_fixed(peaks.mz) / MZ_STEPS)).split()
