"""A drawing as SVG, with no style sheet or script: fit for a file and for a strict page."""

import json
from html import escape

from speclib.formats.figures.drawing import Boxes, Dots, Drawing, Lines, Shape, Text, printable

_STYLES = {"normal": "", "bold": ' font-weight="bold"', "italic": ' font-style="italic"'}


def as_svg(drawing: Drawing, interactive: bool = False) -> str:
    """`interactive` adds what a page's script needs for hover and zoom."""
    width, height = f"{drawing.width:.0f}", f"{drawing.height:.0f}"
    data = ""
    if interactive:
        tips = [(*(round(value, 1) for value in tip[:3]), tip.text) for tip in drawing.tips]
        data = f' data-tips="{escape(json.dumps(tips, ensure_ascii=False))}"'
        if drawing.zoom:
            data += f' data-zoom="{json.dumps(drawing.zoom)}"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" font-family="Arial, Helvetica, sans-serif" '
            f'role="img" aria-label="{escape(printable(drawing.description))}"{data}>',
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
            *map(_element, drawing.shapes),
            "</svg>\n",
        ]
    )


def _element(shape: Shape) -> str:
    match shape:
        case Text(x, y, text):
            turn = "" if shape.upright else f' transform="rotate(-90 {x:.1f} {y:.1f})"'
            return (
                f'<text x="{x:.1f}" y="{y:.1f}" font-size="{shape.size:g}" fill="{shape.colour}" '
                f'text-anchor="{shape.anchor}"{_STYLES[shape.style]}{turn}>'
                f"{escape(printable(text))}</text>"
            )
        case Lines(segments):
            path = "".join("M{:.2f} {:.2f}L{:.2f} {:.2f}".format(*each) for each in segments)
            dashes = ' stroke-dasharray="1.5 2"' if shape.dotted else ""
            return (
                f'<path d="{path}" fill="none" stroke="{shape.colour}" '
                f'stroke-width="{shape.width:g}"{dashes}/>'
            )
        case Boxes(corners):
            path = "".join(f"M{a:.1f} {b:.1f}H{c:.1f}V{d:.1f}H{a:.1f}z" for a, b, c, d in corners)
            return f'<path d="{path}" fill="{shape.colour}" fill-opacity="{shape.opacity:g}"/>'
        case Dots(points):
            dots = (f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{shape.radius:g}"/>' for x, y in points)
            return f'<g fill="{shape.colour}" fill-opacity="{shape.opacity:g}">{"".join(dots)}</g>'
