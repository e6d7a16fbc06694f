"""A pass over the library: queries are cut into chunks, which run in threads or on workers."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from speclib.algorithms.search.closed_pass import ClosedPass, QueryChunk
from speclib.algorithms.search.coisolated import CoisolatedPass
from speclib.algorithms.search.hits import PassHits, keep_best
from speclib.algorithms.search.parameters import PassParameters
from speclib.algorithms.search.references import members_needed
from speclib.compiled import in_threads
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import SpectrumBatch
from speclib.services.workers import Workers
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.slabs import SlabReader, highest_charge
from speclib.store.view import View, viewing

# Queries a chunk. An open chunk reads much of the library, so it takes more.
_CLOSED_CHUNK, _OPEN_CHUNK, _SMALLEST_CHUNK = 1500, 8000, 250


@dataclass(frozen=True)
class Snapshot:
    """The state of the library that a search began with."""

    address: Address
    release: str | None
    revision: int


class _PlannedChunk(NamedTuple):
    charge: int
    rows: np.ndarray  # of the spectra


def search_chunk(reader: SlabReader, chunk: QueryChunk) -> PassHits:
    if chunk.parameters.coisolated:
        search: ClosedPass = CoisolatedPass(chunk)
    elif chunk.parameters.largest_shift is None:
        search = ClosedPass(chunk)
    else:
        from speclib.algorithms.search.open_pass import OpenPass

        search = OpenPass(chunk)
    members = members_needed(chunk.parameters.settings)
    return search.run(reader.slabs(chunk.charge, search.precursor_ranges(), members))


def search_chunk_elsewhere(task: tuple[Snapshot, QueryChunk]) -> PassHits | None:
    """None if the library has changed since: only the search's own connection still sees that."""
    snapshot, chunk = task
    with Database(snapshot.address) as database, viewing(database, snapshot.release) as view:
        unchanged = view.state.revision == snapshot.revision
        return search_chunk(SlabReader(view), chunk) if unchanged else None


class Passes:
    def __init__(
        self, view: View, snapshot: Snapshot, workers: Workers, threads: int | None
    ) -> None:
        self._reader, self._highest_charge = SlabReader(view), highest_charge(view)
        self._snapshot, self._workers, self._threads = snapshot, workers, threads
        self.names: dict[int, str] = {}  # of every entry that has been hit, by its id

    def run(self, spectra: SpectrumBatch, rows: np.ndarray, parameters: PassParameters) -> PassHits:
        """Search these rows of `spectra`. The answer counts queries by their rows there."""
        plan = list(self._plan(spectra, rows, parameters))
        calibration = parameters.calibration

        def chunk(step: _PlannedChunk) -> QueryChunk:
            charge, members = step
            peaks = calibration.corrected(spectra.peaks.take(members))
            precursors = spectra.precursor_mz[members] / (
                1 + calibration.precursor_drift_ppm * 1e-6
            )
            window = spectra.isolation_low[members], spectra.isolation_high[members]
            return QueryChunk(parameters, charge, precursors, peaks, np.column_stack(window))

        def here(step: _PlannedChunk) -> PassHits:
            return search_chunk(self._reader, chunk(step))

        if self._workers.in_process:
            answers = in_threads(here, plan, self._threads)
        else:
            tasks = ((self._snapshot, chunk(step)) for step in plan)
            remote = self._workers.map(search_chunk_elsewhere, tasks)
            answers = [found or here(step) for step, found in zip(plan, remote, strict=True)]
        candidates = np.zeros(len(spectra), np.int64)
        for (_, members), found in zip(plan, answers, strict=True):
            found.hits["query"] = members[found.hits["query"]]
            candidates[members] += found.candidates
            self.names.update(found.names)
        hits = keep_best([found.hits for found in answers], parameters.keep)
        incomparable = set[Acquisition]().union(*(found.incomparable for found in answers))
        return PassHits(hits, candidates, incomparable, self.names)

    def _plan(
        self, spectra: SpectrumBatch, rows: np.ndarray, parameters: PassParameters
    ) -> Iterator[_PlannedChunk]:
        """Chunks by charge and precursor range. A spectrum of unknown charge is tried at each."""
        rows = rows[np.argsort(spectra.precursor_mz[rows], kind="stable")]
        given, possible = spectra.charge[rows], spectra.possible_charges[rows]
        size = _CLOSED_CHUNK if parameters.largest_shift is None else _OPEN_CHUNK
        for charge in range(1, self._highest_charge + 1):
            allowed = (possible == 0) | (possible >> min(charge, 63) & 1 == 1)
            members = rows[(given == charge) | (given == 0) & allowed | parameters.coisolated]
            if len(members):
                parts = max(-(-len(members) // size), 1 + (len(members) > 2 * _SMALLEST_CHUNK))
                yield from (_PlannedChunk(charge, part) for part in np.array_split(members, parts))
