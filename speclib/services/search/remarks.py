"""What a user should know about a search's guesses and limits, as sentences."""

from collections import defaultdict

import numpy as np

from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search.result import SearchResult
from speclib.services.search.tabulating import PassResult


def explain(
    result: SearchResult,
    spectra: SpectrumBatch,
    pass_results: dict[str, PassResult],
    incomparable: set[tuple[Acquisition, Acquisition]],
) -> None:
    """Add to the result's notes."""
    warn = result.notes.warn
    _tell_runs(result)
    if unknown := int(np.sum((spectra.charge == 0) & (spectra.possible_charges == 0))):
        warn(f"Spectra with no charge, each tried at every charge in the library: {unknown:,}.")
    for ours, theirs in sorted(incomparable):
        warn(
            f"{ours.label} spectra were not compared with {theirs.label} entries, whose ions "
            "differ. If the spectra's class is wrong, give it with --class."
        )
    _tell_other_classes(result)
    if not len(result.columns["rank"]) and not pass_results["matches"].strays:
        warn(
            "No spectrum shares peaks with an entry of its charge and precursor m/z. Check that "
            "this is the right library, or widen --precursor-tol."
        )
    for what, pass_result in pass_results.items():
        if len(pass_result.columns["rank"]):
            _tell_confidence(result, pass_result, what)


def _tell_runs(result: SearchResult) -> None:
    speakers = defaultdict(list)
    for run in result.runs:
        for line in [] if run.failure else run.notes.lines():
            speakers[line].append(run.name)
    for row in result.tolerances.records():
        speakers[_tolerance_sentence(result, row)].append(row["run"])
    for line, names in speakers.items():
        names = list(dict.fromkeys(names))
        who = ", ".join(names[:3]) + (f" and {len(names) - 3:,} more" if len(names) > 3 else "")
        result.notes.warn(f"{who}: {line}")


def _tolerance_sentence(result: SearchResult, row: dict) -> str:
    parts = []
    for kind in ("precursor", "fragment"):
        drift = row[f"{kind}_drift_ppm"]
        corrected = f" (drift {drift:+g} ppm)" if drift else ""
        parts.append(f"{kind}s within {row[f'{kind}_tol']}{corrected}")
    sentence = f"Searched as {row['class']}, {parts[0]}, {parts[1]}"
    if result.settings.precursor_tol and result.settings.fragment_tol:
        return f"{sentence}."
    count = row["first_pass_matches"]
    basis = f"from {count:,} first-pass matches" if count else "as a first pass found no sure match"
    return f"{sentence}, {basis}. Override with --precursor-tol and --fragment-tol."


def _tell_other_classes(result: SearchResult) -> None:
    crossing = result.columns["accepted"] & (result.features["other_class"] > 0)
    if crossing.any():
        classes = ", ".join(sorted(set(result.columns["entry_class"][crossing])))
        result.notes.warn(
            f"Matches to entries of another class ({classes}), compared at the coarser of the "
            f"two resolutions: {crossing.sum():,}."
        )


def _tell_confidence(result: SearchResult, pass_result: PassResult, what: str) -> None:
    warn, columns = result.notes.warn, pass_result.columns
    if not pass_result.could_learn:
        warn(f"There are too few {what} to learn a score from, so the fixed score was used.")
    supported = columns["q_value"][columns["accepted"]].max(initial=0)
    if supported > result.fdr:
        warn(
            f"There are too few {what} to show an FDR of {100 * result.fdr:g}%. Those that beat "
            "every decoy and chance were accepted, with their q-values as computed: the data "
            f"supports {100 * supported:.3g}%."
        )
    if pass_result.deamidated:
        warn(
            "Spectra that are 0.984 Da heavier than a like entry, as by deamidation and not by an "
            f"isotope error, and so are left for --open: {pass_result.deamidated:,}."
        )
    if unplaced := int(np.sum(columns["accepted"] & (columns["site_fragments"] <= 0))):
        warn(
            f"Accepted {what} whose fragments fit another site of a modification as well or "
            f"better: {unplaced:,}. See the column site_fragments."
        )
    if pass_result.strays:
        warn(
            f"Spectra whose {what} were set aside, as they may well be of a co-isolated peptide "
            f"and not the selected one: {pass_result.strays:,}. --chimeric looks for those."
        )
    if pass_result.withheld:
        warn(
            f"{what.capitalize()} that beat the few decoys but could be chance, and were not "
            f"accepted: {pass_result.withheld:,}. --all shows them."
        )
