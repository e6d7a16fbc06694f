"""What a user should know about a search's guesses and limits, as sentences."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from speclib.algorithms.search.parameters import Calibration
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search.result import SearchResult
from speclib.services.search.tabulating import PassResult

_NOTABLE_SHARE = 0.1  # of the first pass's matches
_FEWEST_STRAYS, _STRAYS_IN_FDRS = 3, 2
_USUAL_MZ = 700.0


def explain(
    result: SearchResult,
    spectra: SpectrumBatch,
    calibrations: list[Calibration],
    pass_results: dict[str, PassResult],
    incomparable: set[tuple[Acquisition, Acquisition]],
) -> None:
    """Add to the result's notes. There is a calibration for each row of its `tolerances`."""
    warn = result.notes.warn
    _tell_runs(result, calibrations)
    _tell_accepted_strays(result, pass_results["matches"])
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


def _tell_runs(result: SearchResult, calibrations: list[Calibration]) -> None:
    speakers = defaultdict(list)
    for run in result.runs:
        for line in [] if run.failure else run.notes.lines():
            speakers[line].append(run.name)
    for row, calibration in zip(result.tolerances.records(), calibrations, strict=True):
        for line in (_tolerance_sentence(result, row), *_precursor_sentences(calibration)):
            speakers[line].append(row["run"])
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
    is_fine = Acquisition.parse(row["class"]).is_high_resolution
    if result.settings.precursor_tol and (result.settings.fragment_tol or not is_fine):
        return f"{sentence}."
    count = row["first_pass_matches"]
    basis = f"from {count:,} first-pass matches" if count else "as a first pass found no sure match"
    return f"{sentence}, {basis}. Override with --precursor-tol and --fragment-tol."


def _precursor_sentences(calibration: Calibration) -> Iterator[str]:
    """Where the precursor tolerance may be losing the selected peptides' matches."""
    if len(calibration.groups) > 1:
        centres = sorted(
            each.offset + calibration.precursor_drift_ppm for each in calibration.groups
        )
        yield (
            f"Precursor errors gather at {' and '.join(f'{round(each):+}' for each in centres)} "
            "ppm, as if the instrument's calibration had changed. The tolerance holds them all."
        )
    if calibration.outside > _NOTABLE_SHARE * calibration.matches:
        yield (
            f"First-pass matches outside the precursor tolerance: {calibration.outside:,}. They "
            "are taken for co-isolated or modified peptides, which --chimeric and --open look "
            "for. If their precursors are just inaccurate, give a wider --precursor-tol."
        )
    if measured := calibration.measured:
        drift, given = measured.precursor_drift_ppm, calibration.precursor_tol
        centre, spread = max(
            ((drift + each.offset, each.spread) for each in measured.groups),
            key=lambda pair: abs(pair[0]) + 2 * pair[1],
        )
        if abs(centre) + 2 * spread > 1e6 * given.at(_USUAL_MZ) / _USUAL_MZ:
            yield (
                f"Precursors are off by {round(centre):+} ppm, give or take {spread:.0f}, so the "
                f"given tolerance of {given} loses matches. Leave it out, and it is measured."
            )


def _tell_accepted_strays(result: SearchResult, closed: PassResult) -> None:
    strays, accepted = closed.accepted_strays, int(closed.columns["accepted"].sum())
    if strays < _FEWEST_STRAYS or strays <= _STRAYS_IN_FDRS * result.fdr * accepted:
        return
    if given := result.settings.precursor_tol:
        result.notes.warn(
            f"The precursors are more accurate than the given tolerance of {given}, and "
            f"{strays:,} of the {accepted:,} accepted matches lie beyond their scatter. These may "
            "be co-isolated or modified peptides, which the FDR does not count. Leave out "
            "--precursor-tol (or the setting precursor_tol), and use --chimeric or --open."
        )
    else:
        result.notes.warn(
            f"An estimated {strays:,} or more of the {accepted:,} accepted matches are of a "
            "co-isolated peptide whose mass happens to fit, which the FDR does not count. If the "
            "precursors scatter more than the instrument should, recalibrate the files."
        )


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
