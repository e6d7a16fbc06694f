"""How well each published method, and each setting, tells a library's own spectra apart."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.evaluation.liu import LiuResults, repeat_liu
from speclib.algorithms.evaluation.settings import (
    FEWEST_IONS_TO_RECOMMEND,
    LibraryModel,
    alternatives,
    recommend,
)
from speclib.algorithms.evaluation.trials import (
    LabelledSpectra,
    Trials,
    plan_trials,
    spectrum_pairs,
)
from speclib.algorithms.evaluation.wolski import WolskiResults, repeat_wolski
from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.settings import Settings
from speclib.model.table import Table
from speclib.services.evaluation.sample import sample_class
from speclib.store.database import Database
from speclib.store.entry_samples import entry_classes
from speclib.store.view import viewing

_FEWEST_IONS = 5
_SAMPLE_SIZES = range(100, 50_001)
GRID_PAIRS = 2_000, 8_000  # of one ion; of rival ions


@dataclass(frozen=True, slots=True)
class ClassResults:
    acquisition: Acquisition
    tables: dict[str, Table]
    liu: LiuResults
    wolski: WolskiResults | None


@dataclass(frozen=True, slots=True)
class Evaluation:
    tables: dict[str, Table]
    changes: dict[str, str]  # the recommended settings that differ from the present ones
    classes: list[ClassResults]
    notes: Notes


def evaluate(
    database: Database,
    *,
    acquisition: Acquisition | None = None,
    leave_out: str = "auto",
    max_spectra: int = 5_000,
    seed: int = 0,
    grid: bool = True,
    progress: Progress = silent,
) -> Evaluation:
    """Test each class that has enough replicates. The library is not changed.

    `leave_out` is `spectrum`, `run`, or `auto`: the run, where enough ions recur across runs.
    """
    if leave_out not in ("auto", "run", "spectrum"):
        raise UsageError(f"{leave_out!r} cannot be left out. Use auto, run or spectrum.")
    if max_spectra not in _SAMPLE_SIZES or seed < 0:
        raise UsageError("Sample 100 to 50,000 spectra, with a seed of 0 or more.")
    notes = Notes()
    progress("Reading replicates")
    with viewing(database) as view:
        settings = view.settings
        samples = [
            sample_class(view, each, max_spectra, np.random.default_rng(seed), notes)
            for each in entry_classes(view, own_only=True)
            if acquisition in (None, each)
        ]
    if not samples:
        which = f"{acquisition.label} entries" if acquisition else "entries"
        raise LibraryError(
            f"The library has no {which} built from its own runs, so there is nothing to test. "
            "Ingest identified runs first; imported entries have no replicates."
        )
    planned = [(data, *_plan(data, leave_out)) for data in samples]
    lacks = [lack for data, trials, by_run in planned if (lack := _lack(data, trials, by_run))]
    if len(lacks) == len(planned):
        remedy = ", or use --leave-out spectrum" if leave_out == "run" else ""
        raise LibraryError(f"Too little data. {' '.join(lacks)} Ingest more runs{remedy}.")
    for lack in lacks:
        notes.warn(f"Not evaluated. {lack}")

    classes, models = [], []
    for data, trials, by_run in planned:
        if not _lack(data, trials, by_run):
            progress(f"Testing {data.acquisition.label} spectra")
            models.append(LibraryModel(data, trials, settings))
            classes.append(_test_class(models[-1], by_run, settings, seed, grid, progress))
            if leave_out == "auto" and not by_run:
                notes.warn(
                    f"{data.acquisition.label}: few ions recur across runs, so only the tested "
                    "spectrum was left out, which flatters the results. See --leave-out."
                )
    progress("Trying other settings")
    recommendation = recommend(models, settings)
    if sum(_ions_tested(model.data, model.trials) for model in models) < FEWEST_IONS_TO_RECOMMEND:
        notes.warn(
            f"Under {FEWEST_IONS_TO_RECOMMEND} ions could be tested: too few to recommend a change."
        )
    tables = {name: _of_all_classes(classes, name) for name in classes[0].tables}
    tables["recommendation"] = recommendation.table
    return Evaluation(tables, recommendation.changes, classes, notes)


def _plan(data: LabelledSpectra, leave_out: str) -> tuple[Trials, bool]:
    """The trials, and whether they leave out whole runs."""
    if leave_out != "spectrum":
        by_run = plan_trials(data, leave_run_out=True)
        if leave_out == "run" or _ions_tested(data, by_run) >= FEWEST_IONS_TO_RECOMMEND:
            return by_run, True
    return plan_trials(data, leave_run_out=False), False


def _ions_tested(data: LabelledSpectra, trials: Trials) -> int:
    return len(np.unique(data.ion_of[trials.tested]))


def _lack(data: LabelledSpectra, trials: Trials, by_run: bool) -> str | None:
    """Why these trials are too few, if they are."""
    ions, label = _ions_tested(data, trials), data.acquisition.label
    if ions < _FEWEST_IONS:
        seen = "in two runs or more" if by_run else "more than once"
        return f"{label} needs {_FEWEST_IONS} ions that were seen {seen}, and has {ions}."
    return None if trials.rivals.size else f"{label} needs more than one sequence."


def _test_class(
    model: LibraryModel, by_run: bool, settings: Settings, seed: int, grid: bool, progress: Progress
) -> ClassResults:
    data, trials = model.data, model.trials
    tolerance = settings.fragment_tol or data.acquisition.fragment_tolerance
    liu = repeat_liu(data, trials, tolerance, np.random.default_rng(seed))
    sample = {
        "left_out": "run" if by_run else "spectrum",
        "spectra": len(data.peaks),
        "ions": len(data.peptides),
        "spectra_tested": len(trials.tested),
        "ions_tested": _ions_tested(data, trials),
        "rivals": trials.rivals.shape[1],
        "fragment_tol": str(tolerance),
        "seed": seed,
    }
    tables = {"sample": Table(list(sample), [list(sample.values())]), **liu.tables}
    tables["settings"] = alternatives(model, settings)
    wolski = None
    if grid:
        pairs = spectrum_pairs(data, trials, GRID_PAIRS, np.random.default_rng(seed))
        wolski = repeat_wolski(data.peaks, *pairs, tolerance, progress)
        tables |= wolski.tables
    return ClassResults(data.acquisition, tables, liu, wolski)


def _of_all_classes(classes: list[ClassResults], name: str) -> Table:
    rows = [(each.acquisition.label, *row) for each in classes for row in each.tables[name].rows]
    return Table(("class", *classes[0].tables[name].columns), rows)
