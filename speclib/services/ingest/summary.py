"""An ingest's report in words: a line for each run, and each kind of note once."""

import re
from collections import defaultdict
from collections.abc import Sequence

from speclib.services.ingest.report import Report, RunReport, Status

# A count or a rate. Digits within a name, a mass or a place in a file are not.
_AMOUNT = re.compile(
    r"(?<![^\s(])(?<!scan )(?<!line )(?<!m/z )"
    r"(\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?)(?=%|[\s),;]|\.?$|\. )"
)
_EXAMPLES = re.compile(r" \((?:[^()]+/\d+, )*[^()]+/\d+(?:, \.\.\.)?\)")
_RUN = "\0"
_NAMED = 4


def run_line(run: RunReport) -> str:
    if run.status is Status.UNCHANGED:
        return f"{run.run}: already in the library; nothing changed."
    spectra = "read" if run.status is Status.ADDED else "already stored"
    duplicates = f", {run.duplicates:,} marked as duplicates" if run.duplicates else ""
    removed = f", {run.entries_removed:,} removed" if run.entries_removed else ""
    displaced = f", {run.entries_displaced:,} imported displaced" if run.entries_displaced else ""
    return (
        f"{run.run}: {run.spectra:,} spectra {spectra} ({run.classes}{duplicates}); "
        f"{run.identifications:,} identifications attached, {run.replicates:,} accepted; "
        f"entries: {run.entries_new:,} new, {run.entries_updated:,} updated{removed}{displaced}."
    )


def merged_notes(report: Report) -> list[str]:
    """Notes that differ only in their run, their examples and their amounts are one, with the
    range of each amount.
    """
    kinds: dict[tuple[str, ...], list[tuple[str, str, list[str]]]] = defaultdict(list)
    for run in report.runs:
        own_name = re.compile(rf"(?<!\S){re.escape(run.run)}(?=\.\w)")  # as its files begin
        for line in run.notes.lines():
            parts = _AMOUNT.split(own_name.sub(_RUN, _EXAMPLES.sub("", line)))
            kinds[tuple(parts[::2])].append((run.run, line, parts[1::2]))
    lines = []
    for wording, cases in kinds.items():
        runs = list(dict.fromkeys(run for run, _, _ in cases))
        if len(runs) == 1:
            lines += [f"{run}: {line}" for run, line, _ in cases]
            continue
        ranges = map(_range, zip(*(amounts for _, _, amounts in cases), strict=True))
        text = "".join(words + amount for words, amount in zip(wording, [*ranges, ""], strict=True))
        lines.append(f"{_whose(runs, report)}: {text.replace(_RUN, '*')}")
    return lines


def _range(amounts: Sequence[str]) -> str:
    low, *_, high = sorted(amounts, key=lambda each: float(each.replace(",", "")))
    return low if low == high else f"{low} to {high}"


def _whose(runs: list[str], report: Report) -> str:
    others = [name for name in dict.fromkeys(run.run for run in report.runs) if name not in runs]
    if len(runs) > _NAMED and len(others) < len(runs):
        return f"Each of the {len(runs):,} runs" + (
            f" other than {', '.join(others)}" * bool(others)
        )
    return f"Each of {', '.join(runs)}"
