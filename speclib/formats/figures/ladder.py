"""A peptide's sequence, with a mark at each bond whose fragments were seen."""

import math
from collections.abc import Iterable

from speclib.formats.figures.drawing import (
    AMBER,
    BLUE,
    FAINT,
    GREEN,
    INK,
    PURPLE,
    RED,
    Corners,
    Drawing,
    Lines,
    Text,
)
from speclib.model import ions
from speclib.model.peptide import Peptide

SERIES_COLOURS = {
    ions.UNEXPLAINED: FAINT,
    ions.A: AMBER,
    ions.B: BLUE,
    ions.C: GREEN,
    ions.Y: RED,
    ions.Z: PURPLE,
    ions.PRECURSOR: INK,
    ions.IMMONIUM: AMBER,
}
_WIDEST, _NARROWEST = 24.0, 16.0
_ROW_HEIGHT = 50.0


def ladder_height(peptide: Peptide | None, width: float) -> float:
    return (
        math.ceil(len(peptide.sequence) / _per_row(peptide, width)) * _ROW_HEIGHT if peptide else 0
    )


def draw_ladder(
    drawing: Drawing, peptide: Peptide, codes: Iterable[int], left: float, right: float, top: float
) -> None:
    """N-terminal fragments hook left under the letters; C-terminal ones hook right over them."""
    length, per_row = len(peptide.sequence), _per_row(peptide, right - left)
    step = min(_WIDEST, (right - left) / per_row)

    def centre(position: int) -> tuple[float, float]:
        row, column = divmod(position - 1, per_row)
        return left + (column + 0.5) * step, top + (row + 0.5) * _ROW_HEIGHT

    modified = {min(max(position, 1), length) for position, _ in peptide.modifications}
    for position, letter in enumerate(peptide.sequence, 1):
        x, y = centre(position)
        if position in modified:
            drawing.add(Text(x, y + 5, letter, AMBER, size=13, style="bold"))
        else:
            drawing.add(Text(x, y + 5, letter, size=13))

    seen = [ion for ion in map(ions.Ion.unpack, codes) if not ion.loss and not ion.isotope]
    marked = set()
    for series in (ions.C, ions.Z, ions.B, ions.Y):
        side = -1 if series in (ions.Y, ions.Z) else 1
        hooks: list[Corners] = []
        for ordinal in sorted({ion.ordinal for ion in seen if ion.series == series}):
            bond = ordinal if side > 0 else length - ordinal
            if not 0 < bond < length or (bond, side) in marked:
                continue
            marked.add((bond, side))
            x, y = centre(bond)
            x, end = x + step / 2, y + side * 11
            hooks += [(x, y, x, end), (x + side * 0.6, end, x - side * step * 0.4, end)]
            name = ions.SERIES_NAMES[series] if step >= 20 else ""
            place = (x - side * step * 0.25, end + (10 if side > 0 else -4))
            drawing.add(Text(*place, f"{name}{ordinal}", SERIES_COLOURS[series], size=9))
        if hooks:
            drawing.add(Lines(hooks, SERIES_COLOURS[series], 1.2))


def _per_row(peptide: Peptide, width: float) -> int:
    rows = math.ceil(len(peptide.sequence) / max(width // _NARROWEST, 1))
    return math.ceil(len(peptide.sequence) / rows)
