"""Distances between the spectra or fingerprints of files. No library is involved."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np

from speclib.algorithms.distances.measures import Configuration, all_configurations
from speclib.algorithms.distances.peak_distances import distance_grid, distances
from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.vectors import MAX_MZ, Processing, profile
from speclib.formats.atomic import writing_text
from speclib.formats.tsv import as_text
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.settings import SIMILARITIES, parse_setting
from speclib.model.table import Table
from speclib.model.tolerance import Tolerance
from speclib.services.files.compare_inputs import NamedSpectra, select_spectra

DEFAULT_MEASURE = "dot-sqrt-vector"
MAX_LISTED = 1_000_000
_FINGERPRINT_TOLERANCE = Tolerance(0.2, "Da")  # as published for MALDI
_PAIRS_AT_ONCE = 200_000
_NOT_FROM_SIMILARITY = ("euclidean", "manhattan", "canberra", "simindex")
_DECIMALS = 12


@dataclass(frozen=True, kw_only=True)
class CompareOptions:
    """None leaves a value to the data, or to the paper that the measure comes from."""

    measures: Sequence[str] = (DEFAULT_MEASURE,)  # "all" stands for every one
    fragment_tol: Tolerance | None = None  # this and `length`: for measures that match peaks
    length: int | None = None
    transform: str | None = None  # this and the rest: for cosine, pearson and shared
    bin_width: float | None = None
    spread: float | None = None


class Comparison:
    """The spectra that `sources` name (files, or FILE#SPECTRUM), ready to be compared."""

    def __init__(
        self, sources: Sequence[str | PathLike[str]], options: CompareOptions, notes: Notes
    ) -> None:
        self._similarities, self._configurations = _measures(options)
        processing = _processing(options)
        judge = bool(self._configurations) and options.fragment_tol is None
        selection = select_spectra(sources, judge, notes)
        self.names, self._peaks, self._notes = selection.names, selection.peaks, notes
        self._tolerance = options.fragment_tol or _FINGERPRINT_TOLERANCE
        if judge:
            self._tolerance = _inferred_tolerance(selection, notes)
        self._length = options.length or 2 * int(self._peaks.counts.max())
        if options.length is None and any(each.padded for each in self._configurations):
            notes.warn(f"Padded to {self._length}, twice the longest list. --length overrides.")
        if self._similarities:
            beyond = int(np.sum(self._peaks.mz >= MAX_MZ))
            notes.skip(f"peaks above m/z {MAX_MZ:,.0f}, which binned measures lack", beyond)
            unknown = np.zeros(len(self.names))  # precursor peaks stay, so nothing else is needed
            self._vectors = profile(self._peaks, unknown, unknown, Acquisition.CID_LOW, processing)

    def pairs(self) -> Table:
        """A row for each pair and measure. The distance is missing where it is infinite."""
        names, measures = self.names, len(self._similarities) + len(self._configurations)
        count = len(names) * (len(names) - 1) // 2 * measures
        if count > MAX_LISTED:
            raise UsageError(
                f"That would list {count:,} distances; the limit is {MAX_LISTED:,}. "
                "Write a matrix of one measure with -o, or choose fewer spectra."
            )
        first, second = np.triu_indices(len(names), 1)
        found = {name: self._binned(name, first, second) for name in self._similarities}
        given = self._peaks, self._peaks, first, second
        grid = dict(distance_grid(*given, self._configurations, self._tolerance, self._length))
        found |= {each.name: grid[each] for each in self._configurations}
        columns = {name: _cells(name, self._tidy(values)) for name, values in found.items()}
        rows = [
            (names[i], names[j], name, *cells[pair])
            for pair, (i, j) in enumerate(zip(first.tolist(), second.tolist(), strict=True))
            for name, cells in columns.items()
        ]
        return Table(("first", "second", "measure", "distance", "similarity"), rows)

    def matrix(self, progress: Progress = silent) -> np.ndarray:
        """The symmetric matrix of distances. The diagonal is measured too: it is not always 0."""
        if len(self._similarities) + len(self._configurations) > 1:
            raise UsageError("A matrix holds one measure. Give only one --measure.")
        size = len(self.names)
        matrix, step = np.empty((size, size)), max(_PAIRS_AT_ONCE // size, 1)
        for start in range(0, size, step):
            progress(f"{start:,} of {size:,} spectra compared")
            first, second = np.triu_indices(min(step, size - start), start, size)
            first += start
            if self._similarities:
                found = self._binned(self._similarities[0], first, second)
            else:
                given = self._peaks, self._peaks, first, second, self._configurations[0]
                found = distances(*given, self._tolerance, length=self._length)
            matrix[first, second] = matrix[second, first] = self._tidy(found)
        return matrix

    def _binned(self, measure: str, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        return 1 - similarities(self._vectors, first, self._vectors, second, measure)

    def _tidy(self, found: np.ndarray) -> np.ndarray:
        if np.isinf(found).any():
            self._notes.warn("Some distances are infinite or undefined. Try another scaling.")
        return np.round(found, _DECIMALS) + 0.0  # the sum turns -0.0 into 0.0


def write_matrix(path: Path, names: Sequence[str], matrix: np.ndarray) -> None:
    """With names along both edges; separated by commas for .csv, otherwise by tabs.

    `matrix` is (names, names).
    """
    delimiter = "," if path.suffix.lower() == ".csv" else "\t"
    with writing_text(path) as stream:
        # The csv module leaves a lone carriage return unquoted, which would start a new row.
        names = [name.replace("\r", " ") for name in names]
        writer = csv.writer(stream, delimiter=delimiter, lineterminator="\n")
        writer.writerow(["spectrum", *map(as_text, names)])
        for name, row in zip(names, matrix, strict=True):
            writer.writerow([as_text(name), *row.tolist()])


def _cells(name: str, found: np.ndarray) -> list[tuple[float | None, float | None]]:
    mirrored = not name.startswith(_NOT_FROM_SIMILARITY)
    return [
        (None, None) if each == np.inf else (each, round(1 - each, _DECIMALS) if mirrored else None)
        for each in found.tolist()
    ]


def _measures(options: CompareOptions) -> tuple[list[str], list[Configuration]]:
    """The binned and the peak-matching measures. An option that would do nothing is refused."""
    names = list(dict.fromkeys(name.strip().lower() for name in options.measures))
    if "all" in names:
        return list(SIMILARITIES), all_configurations()
    binned = [name for name in names if name in SIMILARITIES]
    others = [name for name in names or [DEFAULT_MEASURE] if name not in binned]
    matched = list(dict.fromkeys(map(Configuration.parse, others)))
    if not binned and (options.transform, options.bin_width, options.spread) != (None,) * 3:
        raise UsageError(
            "--transform, --bin-width and --spread are for cosine, pearson and shared. "
            "Other measures have the transform in their name, as in dot-log."
        )
    if not matched and options.fragment_tol:
        raise UsageError("cosine, pearson and shared use bins. Give --bin-width, not a tolerance.")
    if options.length is not None and not any(each.padded for each in matched):
        raise UsageError("--length is for padded measures, such as hubert-padded.")
    return binned, matched


def _processing(options: CompareOptions) -> Processing:
    given = {key: getattr(options, key) for key in ("transform", "bin_width", "spread")}
    checked = {key: parse_setting(key, value) for key, value in given.items() if value is not None}
    processing = Processing(**checked)
    if (options.spread or 0) > processing.bin_width:
        raise UsageError("The spread cannot be wider than the bins.")
    return processing


def _inferred_tolerance(selection: NamedSpectra, notes: Notes) -> Tolerance:
    """The widest that any of the spectra needs."""
    reasons = {each.fragment_tolerance: f"{each.label} spectra" for each in selection.classes}
    if selection.has_fingerprints:
        reasons[_FINGERPRINT_TOLERANCE] = "fingerprints (lists without a precursor)"
    widest = max(reasons, key=lambda tolerance: tolerance.value)
    notes.warn(
        f"Peaks match within {widest}, as suits {reasons[widest]}. --fragment-tol overrides."
    )
    return widest
