"""From the described hits of a pass to the columns of a result."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.hits import feature
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search.calibration import is_sure
from speclib.services.search.confidence import (
    group_by_shift,
    peptide_q_values,
    rank_hits,
    score_hits,
)
from speclib.services.search.features import Described
from speclib.services.search.naming import Namer, Names, name_shift
from speclib.store.ids import entry_label

Columns = dict[str, np.ndarray]
_CLASS_LABELS = np.full(max(Acquisition) + 1, "", object)
_CLASS_LABELS[list(Acquisition)] = [each.label for each in Acquisition]


@dataclass(eq=False)
class Outcome:
    columns: Columns  # with `query`, and `features` as a matrix
    score_kind: str
    withheld: int
    deamidated: int  # spectra with a sure hit that was set aside as such


def conclude(described: Described, namer: Namer, fdr: float, top: int, plain: bool) -> Outcome:
    """Score, rank and name the hits of one kind of pass, over all runs."""
    hits = described.hits
    is_open = bool(np.isfinite(described.shifts).any())
    groups, centres = np.zeros(len(hits), np.int64), described.shifts
    if is_open:
        groups, centres = group_by_shift(described, fdr)
    scores, kind = score_hits(described, plain)
    while True:
        known = len(namer.false_decoys)
        usable = ~described.deamidated & ~np.isin(hits["identity"], list(namer.false_decoys))
        ranked = rank_hits(described, scores, usable, groups, fdr)
        kept = ranked.ranks == 0 if top == 1 else ranked.ranks >= 0
        rows, leading = ranked.rows[kept], ranked.ranks[kept] == 0
        names = namer.names(hits, rows)
        if len(namer.false_decoys) == known:
            break
    deamidated = np.unique(
        hits["query"][described.deamidated & is_sure(hits, described.candidates)]
    )
    deamidated = np.setdiff1d(deamidated, hits["query"][ranked.rows[ranked.accepted]])
    hits = hits.take(rows)
    columns = {
        "query": hits["query"],
        "features": described.features[rows],
        "charge": hits["charge"],
        "rank": ranked.ranks[kept] + 1,
        **{name: _texts([each[i] for each in names]) for i, name in enumerate(Names._fields)},
        "similarity": np.round(hits["similarity"], 6),
        "score": ranked.scores[kept],
        "q_value": ranked.q_values[kept],
        "peptide_q_value": np.ones(len(rows)),
        "error_probability": _three_digits(ranked.error_probabilities[kept]),
        "is_decoy": hits["is_decoy"],
        "accepted": ranked.accepted[kept],
        "entry_id": _texts(list(map(entry_label, hits["entry_id"].tolist()))),
        "entry_class": _CLASS_LABELS[hits["entry_class"]],
        "entry_mz": np.round(hits["entry_mz"], 6),
        "precursor_error_ppm": np.round(described.error_ppm[rows], 2),
        "isotope_error": described.isotopes[rows].astype(np.int64),
        "fragment_error_ppm": np.round(feature(hits, "fragment_error_ppm").astype(float), 1),
        "matched_ions": feature(hits, "matched_ions").astype(np.int64),
        "mass_shift": np.round(described.shifts[rows], 4),
        "shift_centre": centres[rows],
        **{
            name: np.full(len(rows), "", object)
            for name in ("shift_site", "shift_range", "shift_name")
        },
    }
    peptides = columns["peptide"][leading].tolist()
    if is_open:
        _name_shifts(columns, names, hits["sites"], described.shift_tolerances[rows])
        shifts = columns["mass_shift"][leading].tolist()
        peptides = [f"{each}{round(shift):+}" for each, shift in zip(peptides, shifts, strict=True)]
    columns["peptide_q_value"][leading] = peptide_q_values(
        peptides, columns["score"][leading], columns["is_decoy"][leading], groups[rows][leading]
    )
    return Outcome(columns, kind, ranked.withheld, len(deamidated))


def _name_shifts(
    columns: Columns, names: list[Names], sites: np.ndarray, tolerances: np.ndarray
) -> None:
    columns["precursor_error_ppm"][:] = np.nan
    shifts = zip(columns["shift_centre"].tolist(), tolerances.tolist(), sites.tolist(), strict=True)
    for row, (shift, tolerance, span) in enumerate(shifts):
        name, site = "", span[0]
        if columns["accepted"][row]:
            name, site = name_shift(names[row], shift, tolerance, span)
        columns["shift_name"][row] = name
        columns["shift_site"][row] = f"{names[row].sequence[site]}{site + 1}"
        # Not "3-5", which a spreadsheet would turn into a date.
        columns["shift_range"][row] = f"{span[1] + 1}..{span[2] + 1}"


def with_open_hits(closed: Columns, shifted: Columns, count: int) -> Columns:
    """For each of `count` queries, the hits of the pass whose best is accepted or scores higher."""
    standing = np.full((2, count), -np.inf)
    for side, columns in enumerate((closed, shifted)):
        leading = columns["rank"] == 1
        merit = np.where(columns["accepted"], np.inf, columns["score"])
        standing[side, columns["query"][leading]] = merit[leading]
    opened = standing[1] > standing[0]
    first, second = ~opened[closed["query"]], opened[shifted["query"]]
    return {name: np.concatenate([closed[name][first], shifted[name][second]]) for name in closed}


def with_spectra(
    columns: Columns, spectra: SpectrumBatch, runs: np.ndarray, places: np.ndarray, names: list[str]
) -> Columns:
    """The columns with those that describe the spectra, in order of run, spectrum and rank."""
    queries = columns["query"]
    order = np.lexsort((columns["rank"], places[queries], runs[queries]))
    queries = queries[order]
    return {name: values[order] for name, values in columns.items()} | {
        "run_number": runs[queries],
        "place": places[queries],
        "run": _texts(names)[runs[queries]],
        "spectrum_id": _texts(spectra.native_id)[queries],
        "spectrum_index": spectra.index[queries],
        "scan": spectra.scan[queries],
        "retention_time": np.round(spectra.retention_time[queries], 4),
        "precursor_mz": spectra.precursor_mz[queries],
    }


def _texts(values: list[str]) -> np.ndarray:
    return np.array(values, object)


def _three_digits(values: np.ndarray) -> np.ndarray:
    return np.array([float(f"{value:.3g}") for value in values.tolist()])
