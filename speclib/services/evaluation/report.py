"""An evaluation as a folder of tables and plots."""

from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from speclib.algorithms.distances.measures import Configuration
from speclib.algorithms.evaluation.liu import CONFIGURATIONS
from speclib.algorithms.statistics.roc import roc_area, roc_curve
from speclib.formats.atomic import replacing, writing_text
from speclib.formats.tsv import write_tsv
from speclib.model.acquisition import Acquisition
from speclib.services.evaluation.evaluate import ClassResults, Evaluation
from speclib.services.output_guard import guard_outputs
from speclib.store.database import Database

_PLOTS = ("roc", "scores", "grid")
# Okabe and Ito's colours, which people with colour blindness can tell apart.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
Curves = Mapping[str, tuple[np.ndarray, np.ndarray]]  # label -> same and different scores


def write_report(evaluation: Evaluation, folder: Path, database: Database) -> list[Path]:
    """Write NAME.tsv for each table and, if matplotlib is there, plots for each class."""
    folder.mkdir(parents=True, exist_ok=True)
    pictures = [f"{plot}-{each.label}.png" for plot in _PLOTS for each in Acquisition]
    names = [*(f"{name}.tsv" for name in evaluation.tables), *pictures]
    guard_outputs((folder / name for name in names), library=database)
    written = []
    for name, table in evaluation.tables.items():
        written.append(folder / f"{name}.tsv")
        with writing_text(written[-1]) as stream:
            write_tsv(stream, table)
    if find_spec("matplotlib") is None:
        evaluation.notes.warn("No plots were drawn. For them: pip install 'speclib-ms[plot]'.")
    else:
        for results in evaluation.classes:
            for name, figure in _figures(results).items():
                written.append(folder / f"{name}-{results.acquisition.label}.png")
                with replacing(written[-1]) as temporary:
                    figure.savefig(temporary, format="png", dpi=150)
    ours = ["grid.tsv", "variance.tsv", *pictures]
    stale = [name for name in ours if folder / name not in written and (folder / name).exists()]
    if stale:
        evaluation.notes.warn(f"Left from an earlier evaluation in {folder}: {', '.join(stale)}.")
    return written


def _figures(results: ClassResults) -> dict[str, Any]:
    label, liu = results.acquisition.label, results.liu
    curves = [
        (f"{number}: {', '.join(words)}", (scores.same, scores.different.ravel()))
        for number, (words, scores) in enumerate(
            zip(CONFIGURATIONS, liu.configurations, strict=True), 1
        )
    ]
    panels = {"Intensity transforms": dict(curves[:5]), "Reference models": dict(curves[4:])}
    figures = {
        "roc": _roc_figure(f"{label}: the eight configurations of Liu et al.", panels),
        "scores": _histograms(results),
    }
    if results.wolski:
        leaders = list(results.wolski.leaders.items())
        figures["grid"] = _roc_figure(
            f"{label}: the best configuration of each measure of Wolski et al.",
            {
                "Binary measures": {n: s for n, s in leaders if Configuration.parse(n).is_binary},
                "Intensity measures": {
                    n: s for n, s in leaders if not Configuration.parse(n).is_binary
                },
            },
        )
    return figures


def _figure(title: str, panels: int, height: float) -> tuple[Any, Any]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(11, height), layout="constrained")
    figure.suptitle(title)
    return figure, figure.subplots(1, panels)


def _roc_figure(title: str, panels: Mapping[str, Curves]) -> Any:
    figure, axes = _figure(title, len(panels), 6)
    for panel, (heading, curves) in zip(axes, panels.items(), strict=True):
        smallest = 1 / max(len(different) for _, different in curves.values())
        for place, (name, scores) in enumerate(curves.items()):
            # Each line is thinner than the last, so that curves which coincide all show.
            style = {"color": _COLOURS[place], "linewidth": 0.9 + 0.5 * (len(curves) - 1 - place)}
            panel.plot(*roc_curve(*scores), label=f"{name} ({roc_area(*scores):.4f})", **style)
        # Good methods differ only at low rates. The scale is linear below the first false pair.
        panel.set_xscale("symlog", linthresh=10 ** np.floor(np.log10(smallest)), linscale=0.3)
        panel.set(title=heading, xlabel="False-positive rate", ylabel="Sensitivity")
        panel.set(xlim=(0, 1), ylim=(0, 1.02))
        panel.grid(alpha=0.3)
        panel.legend(
            loc="upper center",
            bbox_to_anchor=(0.5, -0.13),
            fontsize=8,
            frameon=False,
            title="ROC area in brackets",
            title_fontsize=8,
        )
    return figure


def _histograms(results: ClassResults) -> Any:
    title = f"{results.acquisition.label}: scores against the best replicate"
    figure, axes = _figure(title, len(results.liu.similarities), 3.6)
    edges = np.linspace(-0.2, 1, 49)
    for panel, (name, scores) in zip(axes, results.liu.similarities.items(), strict=True):
        kinds = {"same ion": scores.same, "other peptides": scores.different.ravel()}
        for colour, (kind, values) in zip(_COLOURS, kinds.items(), strict=False):
            shares = np.histogram(np.clip(values, edges[0], edges[-1]), edges)[0] / len(values)
            panel.stairs(shares, edges, fill=True, alpha=0.6, color=colour, label=kind)
        panel.set(xlabel=name, ylabel="Share of pairs")
    axes[-1].legend(frameon=False)
    return figure
