"""What a search gives back."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from statistics import median
from typing import NamedTuple

import numpy as np

from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.settings import Settings
from speclib.model.table import Table
from speclib.services.search.options import SearchOptions
from speclib.services.search.reading import QuerySource

COLUMNS = (
    "run",
    "spectrum_id",
    "spectrum_index",
    "scan",
    "retention_time",
    "precursor_mz",
    "charge",
    "rank",
    "peptide",
    "sequence",
    "proteins",
    "similarity",
    "score",
    "q_value",
    "peptide_q_value",
    "error_probability",
    "is_decoy",
    "accepted",
    "entry_id",
    "entry_class",
    "entry_mz",
    "precursor_error_ppm",
    "isotope_error",
    "fragment_error_ppm",
    "matched_ions",
)
OPEN_COLUMNS = ("mass_shift", "shift_site", "shift_range", "shift_name")
TOLERANCE_COLUMNS = (
    "run",
    "class",
    "spectra",
    "first_pass_matches",
    "precursor_tol",
    "precursor_drift_ppm",
    "fragment_tol",
    "fragment_drift_ppm",
)


class _ShiftRow(NamedTuple):
    mass_shift: float
    name: str
    matches: int
    peptides: int
    residues: str


@dataclass(frozen=True, eq=False)
class SearchResult:
    """`table` is what the options ask for; the rest serves reports and other outputs."""

    # A value for each kept hit, by run, spectrum and rank. Besides the documented columns:
    # run_number, place (in the run, as read), and in an open search shift_centre.
    columns: dict[str, np.ndarray]
    features: dict[str, np.ndarray]  # as the score saw them
    options: SearchOptions
    settings: Settings  # the library's, with the options applied
    library: str
    runs: list[QuerySource]  # also those that failed
    searched: int  # spectra
    score_kind: str  # learned, fixed or similarity
    tolerances: Table  # under TOLERANCE_COLUMNS
    notes: Notes
    # In a chimeric search, like `columns`. Kept apart, so that none counts as a spectrum's own.
    coisolated: dict[str, np.ndarray] | None = None
    unclear_scans: frozenset[str] = frozenset()  # runs whose scan numbers repeat or are missing
    unclear_ids: frozenset[str] = frozenset()

    @property
    def fdr(self) -> float:
        return self.settings.fdr

    @property
    def failures(self) -> list[InputError]:
        return [run.failure for run in self.runs if run.failure]

    @property
    def paths(self) -> dict[str, Path | None]:
        return {run.name: run.path for run in self.runs if not run.failure}

    @cached_property
    def table(self) -> Table:
        """Accepted matches, or with `all` every top hit; with `top`, their runners-up too."""
        leading, rows = self.columns["rank"] == 1, np.arange(len(self.columns["rank"]))
        leaders = np.maximum.accumulate(np.where(leading, rows, 0))
        shown = np.ones(len(rows), bool)
        if not self.options.all:
            shown = self.columns["accepted"][leaders] & ~self.columns["is_decoy"]
        counted = np.cumsum(shown)
        ranks = counted - counted[leaders] + 1
        shown &= ranks <= self.options.top
        chosen = {name: values[shown] for name, values in (self.columns | {"rank": ranks}).items()}
        if (further := self.coisolated) is None:
            return _as_table(chosen, self._names)
        listed = further["accepted"] | self.options.all
        both = {name: np.concatenate([own, further[name][listed]]) for name, own in chosen.items()}
        both["is_coisolated"] = np.arange(len(both["rank"])) >= shown.sum()
        order = np.lexsort((both["place"], both["run_number"]))
        ordered = {name: values[order] for name, values in both.items()}
        return _as_table(ordered, (*self._names, "is_coisolated"))

    @cached_property
    def top_hits(self) -> Table:
        """The best hit of each spectrum that has one, decoy or target, accepted or not."""
        leading = self.columns["rank"] == 1
        return _as_table({name: self.columns[name][leading] for name in self._names}, self._names)

    @cached_property
    def shifts(self) -> Table:
        """The mass shifts of an open search's accepted matches, the commonest first."""
        groups = defaultdict(list)
        if self.options.open:
            centres = self.columns["shift_centre"]
            for row in np.flatnonzero(self.columns["accepted"] & np.isfinite(centres)).tolist():
                groups[centres[row]].append(row)
        summary = [self._shift_row(rows) for rows in groups.values()]
        summary.sort(key=lambda row: (-row.matches, row.mass_shift))
        return Table(_ShiftRow._fields, [tuple(row) for row in summary])

    def summary(self) -> str:
        """A line on what was found."""
        kept = self.columns["accepted"]
        peptides = self.columns["peptide"][kept].tolist()
        ions = set(zip(peptides, self.columns["charge"][kept].tolist(), strict=True))
        largest = self.columns["q_value"][kept].max(initial=0)
        rate = f"at {100 * self.fdr:.3g}% FDR"
        if largest > self.fdr:
            rate = f"with q-values up to {largest:.3g}"
        sentence = (
            f"{len(peptides):,} of {self.searched:,} spectra matched {rate}: "
            f"{len(set(peptides)):,} peptides, {len(ions):,} ions."
        )
        if (further := self.coisolated) is None:
            return sentence
        found = further["peptide"][further["accepted"]].tolist()
        return (
            f"{sentence} Co-isolated: {len(found):,} matches, of "
            f"{len(set(found)):,} peptides, {len(set(found) - set(peptides)):,} of them new."
        )

    def _shift_row(self, rows: list[int]) -> _ShiftRow:
        shifts, names, sites, peptides = (
            self.columns[name][rows].tolist()
            for name in ("mass_shift", "shift_name", "shift_site", "peptide")
        )
        name = Counter(sorted(names)).most_common(1)[0][0]
        residues = Counter(sorted(site[0] for site in sites)).most_common(3)
        listed = ", ".join(f"{residue} {count}" for residue, count in residues)
        return _ShiftRow(round(median(shifts), 4), name, len(rows), len(set(peptides)), listed)

    @property
    def _names(self) -> tuple[str, ...]:
        return (*COLUMNS, *(OPEN_COLUMNS if self.options.open else ()), "site_fragments")


def _as_table(columns: dict[str, np.ndarray], names: tuple[str, ...]) -> Table:
    cells = []
    for name in names:
        values = columns[name]
        missing = values < 0 if name in ("scan", "spectrum_index") else values != values
        if name == "site_fragments":
            values = np.nan_to_num(values).astype(np.int64)
        if missing.any():
            values = values.astype(object)
            values[missing] = None
        cells.append(values.tolist())
    return Table(names, list(zip(*cells, strict=True)))
