"""A drawing as a file. SVG needs nothing; PNG and PDF need matplotlib."""

from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from speclib.formats.atomic import replacing, writing_text
from speclib.formats.figures.drawing import Boxes, Dots, Drawing, Lines, Shape, Text, printable
from speclib.formats.figures.svg import as_svg
from speclib.model.errors import SpeclibError, UsageError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PIXELS_PER_INCH = 96
MAX_PIXELS = 200_000_000
_POINTS = 72 / PIXELS_PER_INCH
_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}


def figure_format(path: Path) -> str:
    """The format that the suffix names, if it can be written here."""
    kind = path.suffix.lower().removeprefix(".")
    if kind not in ("png", "svg", "pdf"):
        raise UsageError(f"Give {path.name} the suffix .png, .svg or .pdf.")
    if kind != "svg" and find_spec("matplotlib") is None:
        raise SpeclibError(
            'PNG and PDF need the plot extra: run `pip install ".[plot]"` in the speclib folder. '
            "SVG works without it."
        )
    return kind


def write_figure(path: Path, drawing: Drawing, dpi: int = 300) -> None:
    kind = figure_format(path)
    if kind == "svg":
        with writing_text(path) as stream:
            stream.write('<?xml version="1.0" encoding="UTF-8"?>\n' + as_svg(drawing))
        return
    if kind == "png" and drawing.width * drawing.height * (dpi / PIXELS_PER_INCH) ** 2 > MAX_PIXELS:
        raise UsageError(f"The picture would have over {MAX_PIXELS:,} pixels. Lower --dpi.")
    import matplotlib.style

    # A user's own matplotlib settings would undo the layout. Journals refuse Type 3 fonts.
    with matplotlib.style.context(["default", {"pdf.fonttype": 42}]), replacing(path) as temporary:
        metadata = {"CreationDate": None} if kind == "pdf" else None
        as_matplotlib(drawing).savefig(temporary, format=kind, dpi=dpi, metadata=metadata)


def as_matplotlib(drawing: Drawing) -> "Figure":
    from matplotlib.figure import Figure

    figure = Figure(figsize=(drawing.width / PIXELS_PER_INCH, drawing.height / PIXELS_PER_INCH))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, drawing.width), ylim=(drawing.height, 0))
    axes.set_axis_off()
    for layer, shape in enumerate(drawing.shapes):
        _paint(axes, shape).set_zorder(layer)
    return figure


def _paint(axes: Any, shape: Shape) -> Any:
    from matplotlib.collections import LineCollection, PolyCollection

    match shape:
        case Text(x, y, text):
            return axes.text(
                *(x, y, printable(text)),
                color=shape.colour,
                size=shape.size * _POINTS,
                weight="bold" if shape.style == "bold" else "normal",
                style="italic" if shape.style == "italic" else "normal",
                ha=_ALIGNMENTS[shape.anchor],
                rotation=0 if shape.upright else 90,
                rotation_mode="anchor",
                parse_math=False,
            )
        case Lines(segments):
            lines = LineCollection(
                [(each[:2], each[2:]) for each in segments],
                colors=shape.colour,
                linewidths=shape.width * _POINTS,
                linestyles=":" if shape.dotted else "-",
            )
            return axes.add_collection(lines, autolim=False)
        case Boxes(corners):
            outlines = [[(a, b), (c, b), (c, d), (a, d)] for a, b, c, d in corners]
            boxes = PolyCollection(outlines, facecolors=shape.colour, alpha=shape.opacity)
            return axes.add_collection(boxes, autolim=False)
        case Dots(points):
            return axes.scatter(
                *([point[axis] for point in points] for axis in (0, 1)),
                s=(2 * shape.radius * _POINTS) ** 2,
                color=shape.colour,
                alpha=shape.opacity,
                linewidths=0,
            )
