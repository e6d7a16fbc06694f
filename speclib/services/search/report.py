"""A search as one HTML file that needs nothing else: its scores, its FDR and its mass errors."""

from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from speclib.formats.atomic import writing_text
from speclib.formats.figures.chart import Chart
from speclib.formats.figures.drawing import BLUE, GREEN, RED, printable
from speclib.formats.figures.svg import as_svg
from speclib.model.table import Table
from speclib.model.version import VERSION
from speclib.services.browse.details import file_name

if TYPE_CHECKING:
    from speclib.services.search import SearchResult

Columns = dict[str, np.ndarray]
_BINS, _MOST_DOTS, _MOST_SHIFTS = 40, 3000, 30
_HEAD = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>speclib search report</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1b2430; max-width: 60rem; margin: 0 auto;
  padding: 1rem; overflow-wrap: anywhere; }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; } .summary { font-size: 1.15rem; }
.figures { display: grid; gap: 1.5rem;
  grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr)); }
figure { margin: 0; break-inside: avoid; } svg { max-width: 100%; height: auto; }
figcaption, footer { color: #566170; font-size: .9rem; } footer { margin-top: 2rem; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; overflow-wrap: normal; }
th, td { text-align: left; padding: .25rem 1.2rem .25rem 0; border-bottom: 1px solid #dde2e8; }
</style>
</head>
<body>
<h1>Search report</h1>"""


def write_report(path: Path, result: "SearchResult") -> None:
    with writing_text(path) as stream:
        stream.writelines(f"{part}\n" for part in _parts(result))


def _parts(result: "SearchResult") -> Iterator[str]:
    leading = result.columns["rank"] == 1
    best = {name: values[leading] for name, values in result.columns.items()}
    accepted = {name: values[best["accepted"] & ~best["is_decoy"]] for name, values in best.items()}
    release = f", release {result.options.release}" if result.options.release else ""
    yield _HEAD
    yield f'<p class="summary">{_text(result.summary())}</p>'
    yield f"<p>Library: {_text(file_name(result.library.partition('?')[0]) + release)}.</p>"
    if leading.any():
        yield from _section("Scores and FDR", _confidence_charts(best, accepted, result))
    if len(accepted["rank"]):
        yield from _section("Mass errors of the accepted matches", _error_charts(accepted))
    if result.shifts.rows:
        yield from _table(
            "Mass shifts", Table(result.shifts.columns, result.shifts.rows[:_MOST_SHIFTS])
        )
    counts = np.bincount(accepted["run_number"], minlength=len(result.runs)).tolist()
    runs = [
        (run.name, run.spectra, f"not searched: {run.failure.problem}" if run.failure else count)
        for run, count in zip(result.runs, counts, strict=True)
    ]
    yield from _table("Runs", Table(("run", "spectra", "accepted matches"), runs))
    yield from _table("Tolerances", result.tolerances)
    if lines := result.notes.lines():
        yield f"<h2>Notes</h2><ul>{''.join(f'<li>{_text(line)}</li>' for line in lines)}</ul>"
    yield f"<footer>speclib {VERSION}</footer></body></html>"


def _confidence_charts(
    best: Columns, accepted: Columns, result: "SearchResult"
) -> Iterator[tuple[Chart, str]]:
    sides = (~best["is_decoy"], best["is_decoy"])
    about = {
        "score": f"The {result.score_kind} score of each spectrum's best hit. Where they are "
        "wrong, targets should be as many as decoys.",
        "similarity": "The similarity of the same hits.",
    }
    for name, caption in about.items():
        edges = _edges(best[name])
        counts = [np.histogram(best[name][rows], edges)[0].tolist() for rows in sides]
        x = (name.capitalize(), edges[0], edges[-1])
        chart = Chart(caption, x, ("Spectra", 0, max(map(max, counts)) * 1.1))
        chart.bars(edges, counts[0], BLUE)
        chart.steps(edges, counts[1], RED)
        chart.legend({"targets": BLUE, "decoys": RED})
        if name == "score" and len(accepted[name]) and not result.options.open:
            chart.mark(accepted[name].min(), "lowest accepted")
        yield chart, caption
    yield _fdr_chart(best, result.fdr), "How many would be accepted at each false discovery rate."


def _fdr_chart(best: Columns, fdr: float) -> Chart:
    targets = ~best["is_decoy"]
    lowest: dict[str, float] = {}
    for peptide, q in zip(best["peptide"][targets], best["peptide_q_value"][targets], strict=True):
        lowest[peptide] = min(q, lowest.get(peptide, q))
    q_values = {"matches": best["q_value"][targets], "peptides": np.array(list(lowest.values()))}
    limit = min(max(0.1, 2 * fdr, 1.5 * q_values["matches"].min(initial=1)), 1)
    rates = np.linspace(0, limit, 401)
    counts = {name: np.searchsorted(np.sort(q), rates, "right") for name, q in q_values.items()}
    axes = ("FDR (%)", 0, 100 * limit), ("Accepted", 0, max(c[-1] for c in counts.values()) * 1.15)
    chart = Chart("Accepted matches and peptides against FDR", *axes)
    colours = {"matches": BLUE, "peptides": GREEN}
    for name, colour in colours.items():
        chart.steps((100 * rates).tolist(), counts[name][:-1].tolist(), colour)
    chart.legend(colours)
    chart.mark(100 * fdr, f"{100 * fdr:g}%")
    return chart


def _error_charts(accepted: Columns) -> Iterator[tuple[Chart, str]]:
    names = {
        "precursor_error_ppm": "Precursor error, as read (ppm)",
        "fragment_error_ppm": "Mean fragment error, less drift (ppm)",
    }
    for column, name in names.items():
        errors = accepted[column][np.isfinite(accepted[column])]
        if not len(errors):
            continue
        low, middle, high = np.percentile(errors, [25, 50, 75])
        # A few far errors would squeeze all others into one bar.
        reach = 5 * (high - low) or np.inf
        shown = errors[np.abs(errors - middle) <= reach]
        edges = _edges(np.append(shown, 0))
        counts = np.histogram(shown, edges)[0].tolist()
        chart = Chart(name, (name, edges[0], edges[-1]), ("Matches", 0, max(counts) * 1.1))
        chart.bars(edges, counts, BLUE)
        chart.mark(0)
        beyond = f" Beyond the axis: {len(errors) - len(shown):,}." * (len(shown) < len(errors))
        yield chart, f"Median {middle:+.1f} ppm; half lie from {low:+.1f} to {high:+.1f}.{beyond}"
        if column == "precursor_error_ppm":
            within = np.abs(accepted[column] - middle) <= reach
            yield _drift_chart(accepted["precursor_mz"][within], shown, name, edges)


def _drift_chart(
    mz: np.ndarray, errors: np.ndarray, name: str, edges: list[float]
) -> tuple[Chart, str]:
    step = -(-len(mz) // _MOST_DOTS)
    caption = "The same errors by m/z" + (f", for one match in {step}." if step > 1 else ".")
    x = ("Precursor m/z", mz.min() - 10, mz.max() + 10)
    chart = Chart(caption, x, (name, edges[0], edges[-1]), whole="")
    chart.dots(zip(mz[::step].tolist(), errors[::step].tolist(), strict=True), BLUE, 2, 0.35)
    return chart, caption


def _edges(values: np.ndarray) -> list[float]:
    finite = values[np.isfinite(values)]
    low, high = (float(finite.min()), float(finite.max())) if len(finite) else (0, 1)
    margin = (high - low) * 0.02 or 0.5
    return np.linspace(low - margin, high + margin, _BINS + 1).tolist()


def _section(title: str, charts: Iterable[tuple[Chart, str]]) -> Iterator[str]:
    yield f'<h2>{title}</h2><div class="figures">'
    for chart, caption in charts:
        yield f"<figure>{as_svg(chart.drawing)}<figcaption>{_text(caption)}</figcaption></figure>"
    yield "</div>"


def _table(title: str, table: Table) -> Iterator[str]:
    heads = (
        name.replace("_ppm", " (ppm)").replace("_", " ").capitalize() for name in table.columns
    )
    yield f'<h2>{title}</h2><div class="scroll"><table>'
    yield f"<tr>{''.join(f'<th>{head}</th>' for head in heads)}</tr>"
    for row in table.rows:
        yield f"<tr>{''.join(f'<td>{_text(cell)}</td>' for cell in row)}</tr>"
    yield "</table></div>"


def _text(value: Any) -> str:
    return escape(printable(f"{value:,}" if isinstance(value, int) else str(value)))
