"""A pass over the library: queries are cut into units, which run in threads or on workers."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.hits import keep_best
from speclib.compiled import in_threads
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.services.search.matching import ClosedPass, Found, Method, Unit
from speclib.services.workers import Workers
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.slabs import SlabReader, highest_charge
from speclib.store.view import View, viewing

# Queries a unit. An open unit reads much of the library, so it takes more.
_CLOSED_UNIT, _OPEN_UNIT, _SMALLEST_UNIT = 1500, 8000, 250


@dataclass(frozen=True)
class Snapshot:
    """The state of the library that a search began with."""

    address: Address
    release: str | None
    revision: int


def run_unit(reader: SlabReader, unit: Unit) -> Found:
    if unit.method.largest_shift is None:
        return ClosedPass(unit).run(reader)
    from speclib.services.search.open_pass import OpenPass

    return OpenPass(unit).run(reader)


def run_unit_elsewhere(task: tuple[Snapshot, Unit]) -> Found | None:
    """None if the library has changed since: only the search's own connection still sees that."""
    snapshot, unit = task
    with Database(snapshot.address) as database, viewing(database, snapshot.release) as view:
        unchanged = view.state.revision == snapshot.revision
        return run_unit(SlabReader(view), unit) if unchanged else None


class Passes:
    def __init__(
        self, view: View, snapshot: Snapshot, workers: Workers, threads: int | None
    ) -> None:
        self._reader, self._highest_charge = SlabReader(view), highest_charge(view)
        self._snapshot, self._workers, self._threads = snapshot, workers, threads

    def run(self, spectra: SpectrumBatch, rows: np.ndarray, method: Method) -> Found:
        """Search these rows of `spectra`. The answer counts queries by their rows there."""
        plan = list(self._plan(spectra, rows, method))
        calibration = method.calibration

        def unit(step: tuple[int, np.ndarray]) -> Unit:
            charge, members = step
            peaks = spectra.peaks.take(members)
            mz = peaks.mz / (1 + calibration.fragment_drift_ppm * 1e-6)
            precursors = spectra.precursor_mz[members] / (
                1 + calibration.precursor_drift_ppm * 1e-6
            )
            return Unit(method, charge, precursors, PeakLists(mz, peaks.intensity, peaks.offsets))

        def here(step: tuple[int, np.ndarray]) -> Found:
            return run_unit(self._reader, unit(step))

        if self._workers.in_process:
            answers = in_threads(here, plan, self._threads)
        else:
            tasks = ((self._snapshot, unit(step)) for step in plan)
            remote = self._workers.map(run_unit_elsewhere, tasks)
            answers = [found or here(step) for step, found in zip(plan, remote, strict=True)]
        candidates = np.zeros(len(spectra), np.int64)
        for (_, members), found in zip(plan, answers, strict=True):
            found.hits["query"] = members[found.hits["query"]]
            candidates[members] += found.candidates
        hits = keep_best([found.hits for found in answers], method.keep)
        return Found(hits, candidates, set().union(*(found.incomparable for found in answers)))

    def _plan(
        self, spectra: SpectrumBatch, rows: np.ndarray, method: Method
    ) -> Iterator[tuple[int, np.ndarray]]:
        """(charge, rows) by precursor range. A spectrum of unknown charge is tried at each."""
        rows = rows[np.argsort(spectra.precursor_mz[rows], kind="stable")]
        given, possible = spectra.charge[rows], spectra.possible_charges[rows]
        size = _CLOSED_UNIT if method.largest_shift is None else _OPEN_UNIT
        for charge in range(1, self._highest_charge + 1):
            allowed = (possible == 0) | (possible >> min(charge, 63) & 1 == 1)
            members = rows[(given == charge) | (given == 0) & allowed]
            if len(members):
                parts = max(-(-len(members) // size), 1 + (len(members) > 2 * _SMALLEST_UNIT))
                yield from ((charge, part) for part in np.array_split(members, parts))
