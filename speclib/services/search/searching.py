"""A search from start to end: read, calibrate, match, rescore, and look further if asked."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import compress
from typing import TYPE_CHECKING

import numpy as np

from speclib.algorithms.cleaning.processing import process
from speclib.algorithms.search.calibration import FEW_MATCHES, calibrate, usual_calibration
from speclib.algorithms.search.hits import PassHits
from speclib.algorithms.search.parameters import Calibration, PassParameters
from speclib.algorithms.search.psms import PSM_FEATURES, CandidatePsms, describe_psms, pool_psms
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import SpectrumBatch
from speclib.model.table import Table
from speclib.services.search import remarks
from speclib.services.search.coisolated import coisolated_psms, with_windows
from speclib.services.search.naming import HitNamer
from speclib.services.search.options import SearchOptions
from speclib.services.search.outputs import store
from speclib.services.search.passes import Passes, Snapshot
from speclib.services.search.reading import QueryBlock, QuerySource, Spectra, list_runs, read_blocks
from speclib.services.search.result import TOLERANCE_COLUMNS, SearchResult
from speclib.services.search.sites import with_site_fragments
from speclib.services.search.tabulating import (
    Columns,
    PassResult,
    conclude,
    with_open_hits,
    with_spectra,
)
from speclib.services.workers import Workers
from speclib.store.database import Database
from speclib.store.slabs import trained_classes
from speclib.store.view import View, viewing

if TYPE_CHECKING:
    from speclib.algorithms.likelihood.score import LikelihoodModel

_SPARE_CANDIDATES = 1


def search(
    database: Database,
    spectra: Spectra,
    options: SearchOptions | None = None,
    progress: Progress = silent,
) -> SearchResult:
    """Search files, pooled for error control, or one batch, against one state of the library.

    A file that cannot be read is listed in `failures`. If none can, its error is raised.
    """
    options, notes = options or SearchOptions(), Notes()
    runs = list_runs(spectra, notes)
    if options.store and runs[0].path is None:
        raise UsageError("Only the matches of files can be stored.")
    with (
        Workers(database, options.jobs, options.scheduler) as workers,
        viewing(database, options.release) as view,
    ):
        if not view.state.entries:
            raise LibraryError(
                f"{database.address} has no entries to search. Add some with `speclib ingest` "
                "or `speclib import`."
            )
        snapshot = Snapshot(database.address, options.release, view.state.revision)
        passes = Passes(view, snapshot, workers, options.threads)
        result = _Search(view, passes, runs, options, notes, progress).run(str(database.address))
    if options.store:
        store(database, result, progress)
    return result


@dataclass(eq=False)
class _SearchedBlock:
    """What is left of a block once it has been searched."""

    block: QueryBlock  # without peaks
    parameters: PassParameters


def _psms(found: PassHits, block: QueryBlock, parameters: PassParameters) -> CandidatePsms:
    return describe_psms(found, block.spectra, parameters, one_run=bool(np.ptp(block.runs) == 0))


def _runs_with_repeats(
    spectra: SpectrumBatch, runs: np.ndarray, names: list[str]
) -> tuple[frozenset[str], frozenset[str]]:
    """The runs whose scan numbers do not tell their spectra apart, and those whose ids do not."""
    scans, ids = set(), set()
    order = np.argsort(runs, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(runs[order])) + 1):
        numbers, name = spectra.scan[rows], names[runs[rows[0]]]
        if numbers.min() < 0 or len(np.unique(numbers)) < len(rows):
            scans.add(name)
        if len({spectra.native_id[row] for row in rows.tolist()}) < len(rows):
            ids.add(name)
    return frozenset(scans), frozenset(ids)


class _Search:
    def __init__(
        self,
        view: View,
        passes: Passes,
        runs: list[QuerySource],
        options: SearchOptions,
        notes: Notes,
        progress: Progress,
    ) -> None:
        self.view, self.passes, self.runs, self.options = view, passes, runs, options
        self.notes, self.progress, self.namer = notes, progress, HitNamer(view, passes.names)
        self.settings = options.applied_to(view.settings)
        self.searched: list[_SearchedBlock] = []
        self.incomparable: set[tuple[Acquisition, Acquisition]] = set()

    def run(self, library: str) -> SearchResult:
        closed = self._conclude(self._closed_pass())
        blocks = [each.block for each in self.searched]
        spectra = SpectrumBatch.concatenate([block.spectra for block in blocks])
        pass_results, columns, further = {"matches": closed}, closed.columns, None
        windowless = self._count_windowless(spectra)
        if self.options.open:
            left = np.ones(len(spectra), bool)
            left[columns["query"][columns["settled"]]] = False
            shifted = pass_results["shifted matches"] = self._conclude(self._open_pass(left))
            columns = with_open_hits(columns, shifted.columns, len(spectra))
        runs = np.concatenate([block.runs for block in blocks])
        places = np.concatenate([block.places for block in blocks])
        described = (spectra, runs, places, [run.name for run in self.runs])
        if self.options.chimeric:
            found = self._coisolated_pass(closed.columns, columns)
            pass_results["co-isolated peptides"] = found
            further = with_spectra(found.columns, *described)
            self.notes.skip("spectra with no isolation window when looking for more", windowless)
        columns = with_spectra(columns, *described)
        result = SearchResult(
            columns,
            dict(zip(PSM_FEATURES, columns.pop("features").T, strict=True)),
            self.options,
            self.settings,
            library,
            self.runs,
            len(spectra),
            closed.score_kind,
            Table(TOLERANCE_COLUMNS, [self._tolerances(each) for each in self.searched]),
            self.notes,
            further,
            *_runs_with_repeats(spectra, runs, described[-1]),
        )
        calibrations = [each.parameters.calibration for each in self.searched]
        remarks.explain(result, spectra, calibrations, pass_results, self.incomparable)
        self.notes.warnings.extend(self.view.warnings())
        return result

    def _closed_pass(self) -> list[CandidatePsms]:
        parts = []
        for block in read_blocks(self.runs, self.options.acquisition_class, self.progress):
            block = self._cleaned(block, self.notes)
            self.progress(f"{self._name(block)}: searching {len(block.runs):,} spectra")
            parameters = self._parameters(block)
            found = self.passes.run(block.spectra, np.arange(len(block.runs)), parameters)
            self.incomparable.update((block.acquisition, each) for each in found.incomparable)
            psms = _psms(found, block, parameters)
            parts.append(with_site_fragments(psms, block.spectra.peaks, parameters, self.namer))
            block = replace(block, spectra=block.spectra.without_peaks())
            self.searched.append(_SearchedBlock(block, parameters))
        sound = [not self.runs[each.block.runs[0]].failure for each in self.searched]
        if not any(sound):
            failures = [run.failure for run in self.runs if run.failure]
            others = "".join(f"\n{failure}" for failure in failures[1:])
            first = failures[0]
            raise InputError(first.path, first.problem, first.remedy + others, first.place)
        self.searched = list(compress(self.searched, sound))
        return list(compress(parts, sound))

    def _read_again(self) -> Iterator[tuple[QueryBlock, PassParameters, int]]:
        """Each block with the peaks that were not kept, and the number of its first query."""
        blocks = read_blocks(self.runs, self.options.acquisition_class, self.progress)
        start = 0
        for searched in self.searched:
            block = next(blocks, None)
            if block is None or not np.array_equal(block.places, searched.block.places):
                run = self.runs[searched.block.runs[0]]
                raise InputError(run.path or run.name, "changed during the search", "Search again.")
            yield self._cleaned(block, Notes()), searched.parameters, start
            start += len(block.runs)
        next(blocks, None)  # lets the reader finish its notes

    def _open_pass(self, left: np.ndarray) -> list[CandidatePsms]:
        parts = []
        for block, closed, start in self._read_again():
            rows = np.flatnonzero(left[start : start + len(block.runs)])
            self.progress(f"{self._name(block)}: looking for shifts in {len(rows):,} spectra")
            parameters = replace(
                closed, largest_shift=self.options.open, likelihood=None, keep=closed.keep + 2
            )
            parts.append(_psms(self.passes.run(block.spectra, rows, parameters), block, parameters))
        return parts

    def _count_windowless(self, spectra: SpectrumBatch) -> int:
        windows = with_windows(spectra, self.options.isolation_width).isolation_low
        if self.options.chimeric and np.isnan(windows).all():
            raise UsageError(
                "These spectra do not state their isolation windows, which --chimeric needs. "
                "Give the width that the instrument used, as in --isolation-width 1.6."
            )
        return int(np.isnan(windows).sum())

    def _coisolated_pass(self, closed: Columns, final: Columns) -> PassResult:
        """No spectrum's best unshifted hit, or accepted shifted one, can be found again."""
        unshifted, shifted = closed["rank"] == 1, final["accepted"] & (final["shift_site"] != "")
        own = {n: np.concatenate([closed[n][unshifted], final[n][shifted]]) for n in closed}
        parts, queries, plain = [], [], self.options.by_similarity
        for block, parameters, start in self._read_again():
            self.progress(f"{self._name(block)}: looking for co-isolated peptides")
            end = start + len(block.runs)
            block.spectra = with_windows(block.spectra, self.options.isolation_width)
            inside = (own["query"] >= start) & (own["query"] < end)
            here = {name: values[inside] for name, values in own.items()}
            here["query"] -= start
            for psms in coisolated_psms(self.passes, self.namer, block, parameters, here, plain):
                parts.append(psms)
                queries.append(np.arange(start, end))
        # Each round of a spectrum competes as a query of its own.
        psms = pool_psms(parts, [len(each) for each in queries])
        found = conclude(psms, self.namer, self.settings.fdr, 1, plain)
        found.columns["query"] = np.concatenate(queries)[found.columns["query"]]
        return found

    def _conclude(self, parts: list[CandidatePsms]) -> PassResult:
        self.progress("Scoring the matches")
        psms = pool_psms(parts, [len(each.block.runs) for each in self.searched])
        parts.clear()
        options = self.options
        return conclude(psms, self.namer, self.settings.fdr, options.top, options.by_similarity)

    def _cleaned(self, block: QueryBlock, notes: Notes) -> QueryBlock:
        spectra, settings = block.spectra, self.settings
        if settings.recalibrate == "fragments":
            # For spectra that are not yet identified, the first pass does just that.
            settings = replace(settings, recalibrate="none")
        ions = (spectra.peaks, spectra.precursor_mz, spectra.charge, block.acquisition)
        peaks = process(*ions, settings, notes=notes)
        return replace(block, spectra=replace(spectra, peaks=peaks))

    def _parameters(self, block: QueryBlock) -> PassParameters:
        options = self.options
        parameters = PassParameters(
            settings=self.settings,
            acquisition=block.acquisition,
            calibration=usual_calibration(self.settings, block.acquisition, options.isotope_errors),
            # Decoys take about half of the places.
            keep=2 * options.top + _SPARE_CANDIDATES,
            measure=options.measure,
            likelihood=self._likelihood(block.acquisition),
        )
        calibration = calibrate(self.passes.run, block.spectra, parameters)
        return replace(parameters, calibration=self._better_founded(block, calibration))

    def _likelihood(self, acquisition: Acquisition) -> "LikelihoodModel | None":
        """The class's trained score, if `speclib train` has been run: it slows a search."""
        if not self.options.rescore or acquisition not in trained_classes(self.view):
            return None
        from speclib.services.scoring.models import current_model

        trained = current_model(self.view, acquisition, self.notes)
        return trained.model if trained else None

    def _better_founded(self, block: QueryBlock, calibration: Calibration) -> Calibration:
        """The end of a long run, where little elutes, keeps the tolerances that came before."""
        for earlier in reversed(self.searched):
            same_run = earlier.block.runs[0] == block.runs[0]
            if same_run and earlier.block.acquisition is block.acquisition:
                return (
                    earlier.parameters.calibration
                    if calibration.matches < FEW_MATCHES
                    else calibration
                )
        return calibration

    def _name(self, block: QueryBlock) -> str:
        first, count = self.runs[block.runs[0]].name, len(np.unique(block.runs))
        return first if count == 1 else f"{first} and {count - 1} more"

    def _tolerances(self, searched: _SearchedBlock) -> tuple[object, ...]:
        block, found = searched.block, searched.parameters.calibration
        return (
            *(self._name(block), block.acquisition.label, len(block.runs), found.matches),
            *(str(found.precursor_tol), found.precursor_drift_ppm),
            *(str(found.fragment_tol), found.fragment_drift_ppm),
        )
