"""From the candidate PSMs of a pass to the columns of a result."""

import math
from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.hits import feature, is_sure, sequence_families
from speclib.algorithms.search.psms import CandidatePsms
from speclib.algorithms.search.ranking import RankedPsms, peptide_q_values, rank_psms
from speclib.algorithms.search.scoring import linear_scores, seen_elsewhere, similarity_scores
from speclib.algorithms.search.shift_groups import group_by_shift
from speclib.model.acquisition import Acquisition
from speclib.model.slab import EntryNames
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search.naming import HitNamer, ShiftSites, name_shift
from speclib.store.ids import entry_label

Columns = dict[str, np.ndarray]
_CLASS_LABELS = np.full(max(Acquisition) + 1, "", object)
_CLASS_LABELS[list(Acquisition)] = [each.label for each in Acquisition]


@dataclass(eq=False)
class PassResult:
    """The ranked and named hits of one pass."""

    columns: Columns  # with `query`, and `features` as a matrix
    score_kind: str
    could_learn: bool
    withheld: int
    deamidated: int  # spectra with a sure hit that was set aside as such
    strays: int  # and those with one whose precursor does not fit the run's
    accepted_strays: int  # how many of the accepted matches are expected to be such all the same


def conclude(psms: CandidatePsms, namer: HitNamer, fdr: float, top: int, plain: bool) -> PassResult:
    """Score, rank and name the hits of one kind of pass, over all runs."""
    is_open = bool(np.isfinite(psms.shifts).any())
    groups, centres = np.zeros(len(psms.hits), np.int64), psms.shifts
    if is_open:
        by_shift = group_by_shift(psms, fdr)
        groups, centres = by_shift.fdr_groups, by_shift.centres
        psms = psms.with_feature("shift_frequency", by_shift.frequency)
    if not plain:
        psms = psms.with_feature("seen_elsewhere", seen_elsewhere(psms))
    scores = similarity_scores(psms) if plain else linear_scores(psms)
    # Naming can show a decoy to be a target of the library. It then leaves, and others move up.
    while True:
        known = len(namer.false_decoys)
        usable = psms.fits & ~np.isin(psms.hits["identity"], list(namer.false_decoys))
        ranked = rank_psms(psms, scores.values, usable, groups, fdr)
        kept = ranked.ranks == 0 if top == 1 else ranked.ranks >= 0
        rows = ranked.rows[kept]
        names = namer.names(psms.hits, rows)
        if len(namer.false_decoys) == known:
            break
    columns = _columns(psms, ranked, kept, names) | {"shift_centre": centres[rows]}
    if is_open:
        columns |= _shift_columns(
            columns, names, psms.hits["sites"][rows], psms.shift_tolerances[rows]
        )
    columns["peptide_q_value"] = _peptide_q_values(columns, groups[rows], is_open)
    # A decoy within the FDR must hold its spectrum as a target does, or later passes would thin
    # out the very decoys that the targets' q-values rest on.
    within = columns["competes"] & (columns["q_value"] <= fdr)
    columns["settled"] = columns["accepted"] | (columns["is_decoy"] & within)
    return PassResult(
        columns=columns,
        score_kind=scores.kind,
        could_learn=scores.could_learn,
        withheld=int(ranked.withheld.sum()),
        deamidated=_count_set_aside(psms, ranked, psms.deamidated),
        strays=_count_set_aside(psms, ranked, psms.stray),
        accepted_strays=round(math.fsum(psms.stray_chance[ranked.rows[ranked.accepted]])),
    )


def _count_set_aside(psms: CandidatePsms, ranked: RankedPsms, aside: np.ndarray) -> int:
    queries = psms.hits["query"]
    set_aside = queries[aside & is_sure(psms.hits, psms.candidates)]
    return len(np.setdiff1d(set_aside, queries[ranked.rows[ranked.accepted]]))


def _columns(
    psms: CandidatePsms, ranked: RankedPsms, kept: np.ndarray, names: list[EntryNames]
) -> Columns:
    rows = ranked.rows[kept]
    hits = psms.hits.take(rows)
    return {
        "query": hits["query"],
        "family": sequence_families(hits),
        "competes": ranked.competes[kept],
        "features": psms.features[rows],
        "charge": hits["charge"],
        "rank": ranked.ranks[kept] + 1,
        "peptide": _texts([each.peptide for each in names]),
        "sequence": _texts([each.sequence for each in names]),
        "proteins": _texts([each.proteins for each in names]),
        "similarity": np.round(hits["similarity"], 6),
        "score": ranked.scores[kept],
        "q_value": ranked.q_values[kept],
        "error_probability": _three_digits(ranked.error_probabilities[kept]),
        "is_decoy": hits["is_decoy"],
        "accepted": ranked.accepted[kept],
        "entry_id": _texts(list(map(entry_label, hits["entry_id"].tolist()))),
        "entry_class": _CLASS_LABELS[hits["entry_class"]],
        "entry_mz": np.round(hits["entry_mz"], 6),
        "precursor_error_ppm": np.round(psms.error_ppm[rows], 2),
        "isotope_error": psms.isotopes[rows].astype(np.int64),
        "fragment_error_ppm": np.round(feature(hits, "fragment_error_ppm").astype(float), 1),
        "matched_ions": feature(hits, "matched_ions").astype(np.int64),
        "site_fragments": psms.site_fragments[rows],
        "mass_shift": np.round(psms.shifts[rows], 4),
        **{
            name: np.full(len(rows), "", object)
            for name in ("shift_site", "shift_range", "shift_name")
        },
    }


def _peptide_q_values(columns: Columns, groups: np.ndarray, is_open: bool) -> np.ndarray:
    """For hits that compete; others have 1. A peptide counts anew with each nominal shift."""
    leading = columns["competes"]
    peptides = columns["peptide"][leading].tolist()
    if is_open:
        shifts = columns["mass_shift"][leading].tolist()
        peptides = [f"{each}{round(shift):+}" for each, shift in zip(peptides, shifts, strict=True)]
    found = np.ones(len(leading))
    found[leading] = peptide_q_values(
        peptides, columns["score"][leading], columns["is_decoy"][leading], groups[leading]
    )
    return found


def _shift_columns(
    columns: Columns, names: list[EntryNames], sites: np.ndarray, tolerances: np.ndarray
) -> Columns:
    """The columns that an open pass fills otherwise. Only accepted shifts get a name."""
    shift_names, residues, ranges = [], [], []
    shifts = zip(columns["shift_centre"].tolist(), tolerances.tolist(), sites.tolist(), strict=True)
    for row, (shift, tolerance, record) in enumerate(shifts):
        span = ShiftSites(*record)
        name, site = "", span.best
        if columns["accepted"][row]:
            name, site = name_shift(names[row], shift, tolerance, span)
        shift_names.append(name)
        residues.append(f"{names[row].sequence[site]}{site + 1}")
        # Not "3-5", which a spreadsheet would turn into a date.
        ranges.append(f"{span.first + 1}..{span.last + 1}")
    return {
        "precursor_error_ppm": np.full(len(names), np.nan),
        "shift_name": _texts(shift_names),
        "shift_site": _texts(residues),
        "shift_range": _texts(ranges),
    }


def with_open_hits(closed: Columns, shifted: Columns, count: int) -> Columns:
    """For each of `count` queries, the hits of the pass whose best is settled or scores higher."""
    opened = _standing(shifted, count) > _standing(closed, count)
    first, second = ~opened[closed["query"]], opened[shifted["query"]]
    return {name: np.concatenate([closed[name][first], shifted[name][second]]) for name in closed}


def _standing(columns: Columns, count: int) -> np.ndarray:
    """For each query, its best score: infinite if settled, and minus that if it has no hit."""
    leading, standing = columns["rank"] == 1, np.full(count, -np.inf)
    merit = np.where(columns["settled"], np.inf, columns["score"])
    standing[columns["query"][leading]] = merit[leading]
    return standing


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
    distinct, places = np.unique(values, return_inverse=True)
    return np.array([float(f"{value:.3g}") for value in distinct.tolist()])[places]
