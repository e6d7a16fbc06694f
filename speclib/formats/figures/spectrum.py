"""An annotated spectrum, or two of them as a mirror plot."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from speclib.formats.figures.drawing import (
    INK,
    MUTED,
    Drawing,
    Lines,
    Scale,
    Text,
    Tip,
    text_width,
    wrapped,
)
from speclib.formats.figures.labels import LABEL_HEIGHT, Wish, place_labels
from speclib.formats.figures.ladder import SERIES_COLOURS, draw_ladder, ladder_height
from speclib.model import ions
from speclib.model.errors import UsageError
from speclib.model.peptide import Peptide

MIN_WIDTH, NARROWEST_RANGE, MAX_MZ = 240, 0.01, 1e6
_LEFT, _RIGHT, _AXIS, _HEADROOM, _LINE = 52.0, 15.0, 36.0, 26.0, 16.0
_TITLE_SIZE = 12.0
_MAIN_SERIES = (ions.B, ions.C, ions.Y, ions.Z, ions.PRECURSOR)
_MOST_LABELS = 150
# The share of the tallest peak in view that earns a label.
_LEAST_MAIN, _LEAST_MINOR, _LEAST_OTHER = 0.01, 0.05, 0.25
_LOWERED = str.maketrans("234", "₂₃₄")
_CHARGES = ("", "", "²⁺", "³⁺", "⁴⁺")


@dataclass(frozen=True, slots=True, eq=False)
class Panel:
    """One spectrum. `codes` (model.ions) and `expected_mz` have a value for each peak."""

    mz: np.ndarray
    intensity: np.ndarray
    codes: np.ndarray
    expected_mz: np.ndarray  # NaN where unexplained
    peptide: Peptide | None
    charge: int
    caption: str

    @property
    def title(self) -> str:
        if self.peptide is None:
            return ""
        return f"{self.peptide}/{self.charge}" if self.charge else str(self.peptide)

    def ion_name(self, peak: int) -> str:
        ion = ions.Ion.unpack(self.codes[peak])
        if self.peptide is None or ion.series == ions.UNEXPLAINED:
            return ""
        if ion.series == ions.IMMONIUM:
            return f"Imm {self.peptide.sequence[ion.ordinal - 1]}"
        name = (
            "M" if ion.series == ions.PRECURSOR else f"{ions.SERIES_NAMES[ion.series]}{ion.ordinal}"
        )
        if ion.loss:
            name += "\N{MINUS SIGN}" + ions.LOSS_NAMES[ion.loss].translate(_LOWERED)
        isotope = ("", "+i", "+2i", "+3i")[ion.isotope]
        return name + _CHARGES[ion.charge] + isotope


def draw_spectra(
    panels: Sequence[Panel],
    width: float,
    height: float | None = None,
    mz_range: tuple[float, float] | None = None,
) -> Drawing:
    """One panel, or two with the second upside down. Each is scaled to its own tallest peak.

    The drawing is taller than `height` where that leaves the peaks no room.
    """
    upper, lower = panels[0], panels[1] if len(panels) > 1 else None
    along = Scale(*_range(panels, mz_range), _LEFT, max(width, MIN_WIDTH) - _RIGHT)
    about = "; below, ".join(f"{each.title} {each.caption}".strip() for each in panels)
    drawing = Drawing(along.end + _RIGHT, 0, f"{'Mirror plot' if lower else 'Spectrum'}: {about}")
    drawing.zoom = along

    top = _draw_heading(drawing, upper, 4, upper.title)
    lower_title = lower.title if lower and lower.title != upper.title else ""
    # Drawn aside first, to learn its height.
    foot = _draw_heading(Drawing(drawing.width, 0, ""), lower, 0, lower_title) if lower else 0
    room = min(max(width * 0.3, 190), 290) * (0.8 if lower else 1)
    if height is not None:
        room = max((height - top - foot - _AXIS) / len(panels), 70)
    baseline, bottom = top + room, top + room * len(panels)

    shares = [100 * (each.intensity / each.intensity.max(initial=1e-30)) for each in panels]
    in_view = [np.flatnonzero((each.mz >= along.low) & (each.mz <= along.high)) for each in panels]
    tallest = max(float(s[rows].max(initial=0)) for s, rows in zip(shares, in_view, strict=True))
    tallest = max(tallest, 1e-6) if tallest else 100.0
    for side, panel, share, rows in zip((-1, 1), panels, shares, in_view, strict=False):
        up = Scale(0, tallest, baseline, baseline + side * (room - _HEADROOM))
        drawing.left_axis(up, _LEFT, up.ticks(30)[side > 0 :])
        _draw_peaks(drawing, panel, share, _distinguishable(panel, rows, along), along, up)
    if lower:
        drawing.add(Lines([(_LEFT, baseline, along.end, baseline)], INK, 0.8))
        _draw_heading(drawing, lower, bottom + _AXIS, lower_title)
    drawing.bottom_axis(along, bottom, along.ticks(60))
    middle = baseline if lower else baseline - (room - _HEADROOM) / 2
    name = "Relative intensity (%)" if room * len(panels) > 150 else "Intensity (%)"
    drawing.add(
        Text((along.start + along.end) / 2, bottom + 31, "m/z", style="italic"),
        Text(13, middle, name, upright=False),
    )
    drawing.height = bottom + _AXIS + foot
    return drawing


def _range(panels: Sequence[Panel], given: tuple[float, float] | None) -> tuple[float, float]:
    if given:
        if not (0 <= given[0] <= given[1] - NARROWEST_RANGE * 0.999 and given[1] <= MAX_MZ):
            raise UsageError(
                f"Give an m/z range from low to high, at least {NARROWEST_RANGE} wide."
            )
        return given
    mz = np.concatenate([each.mz for each in panels])
    low, high = (float(mz.min()), float(mz.max())) if len(mz) else (100.0, 1000.0)
    margin = max((high - low) * 0.04, high * 0.01, 5)
    return max(low - margin, 0), high + margin


def _draw_heading(drawing: Drawing, panel: Panel, y: float, title: str) -> float:
    """Title, caption and ladder from `y` down. Returns where they end."""
    left = _LEFT if drawing.width > 500 else 6
    width = drawing.width - _RIGHT - left
    for line in wrapped(title, width / 1.15, _TITLE_SIZE):  # bold is that much wider
        y += _LINE
        drawing.add(Text(left, y - 4, line, anchor="start", size=_TITLE_SIZE, style="bold"))
    for line in wrapped(panel.caption, width):
        y += _LINE
        drawing.add(Text(left, y - 4, line, MUTED, "start"))
    if panel.peptide:
        draw_ladder(drawing, panel.peptide, set(panel.codes.tolist()), left, left + width, y)
    return y + ladder_height(panel.peptide, width) + 2


def _distinguishable(panel: Panel, rows: np.ndarray, along: Scale) -> np.ndarray:
    """Annotated peaks, and of the others the tallest in each quarter of a pixel."""
    by_height = rows[np.argsort(-panel.intensity[rows], kind="stable")]
    pixels = (panel.mz[by_height] - along.low) / (along.high - along.low) * along.end
    kept = panel.codes[by_height] != 0
    kept[np.unique((pixels * 4).astype(int), return_index=True)[1]] = True
    return by_height[kept]


def _draw_peaks(
    drawing: Drawing, panel: Panel, shares: np.ndarray, rows: np.ndarray, along: Scale, up: Scale
) -> None:
    """`rows` come tallest first."""
    peaks, side = rows.tolist(), 1 if up.end > up.start else -1
    xs = [along(mz) for mz in panel.mz[rows].tolist()]
    tips = [up(share) for share in shares[rows].tolist()]
    series = (panel.codes[rows] & 7).tolist()
    # With no annotated peak to stand out from them, the others need not be faint.
    colours = SERIES_COLOURS if panel.peptide else {ions.UNEXPLAINED: MUTED}
    for kind in sorted(set(series)):
        sticks = [
            (x, up.start, x, y) for x, y, s in zip(xs, tips, series, strict=True) if s == kind
        ]
        drawing.add(Lines(sticks, colours[kind], 1.3 if kind else 0.9))
    for peak, x, y in zip(peaks, xs, tips, strict=True):
        drawing.tips.append(
            Tip(x, min(y, up.start), max(y, up.start), _tip(panel, peak, shares[peak]))
        )

    texts, wishes = _wishes(panel, peaks, (shares[rows] / up.high).tolist(), along)
    heights = np.abs(np.array(tips) - up.start)
    room = (along.start + 2, 0.0, drawing.width - 1, abs(up.end - up.start) + _HEADROOM - 2)
    for at, x, bottom, is_lifted in place_labels(np.array(xs), heights, wishes, room):
        colour = colours[series[at]] if series[at] else MUTED
        edge = up.start + side * bottom
        drawing.add(Text(x, edge + (LABEL_HEIGHT - 3.5 if side > 0 else -3.5), texts[at], colour))
        if is_lifted:
            drawing.add(Lines([(xs[at], tips[at] + side * 2, xs[at], edge)], colour, 0.6, True))


def _wishes(
    panel: Panel, peaks: list[int], shares: list[float], along: Scale
) -> tuple[dict[int, str], list[Wish]]:
    """The peaks that deserve a label, the most deserving first. Zooming in admits more."""
    span = along.high - along.low
    is_close = span < 60
    texts, ranked, named = {}, [], set()
    for at, (peak, share) in enumerate(zip(peaks, shares, strict=True)):
        if share < _LEAST_MAIN:
            break
        ion = ions.Ion.unpack(panel.codes[peak])
        # From afar, an ion is named once, on the tallest peak of its isotope cluster.
        if ion.series and not is_close:
            if ion._replace(isotope=0) in named:
                continue
            ion = ion._replace(isotope=0)
            named.add(ion)
        if ion.series in _MAIN_SERIES and not ion.loss and not ion.isotope:
            weight, reach, least = 5.0, 60.0, _LEAST_MAIN
        elif ion.series:
            weight, reach, least = 1.0, 22.0, _LEAST_MAIN if is_close else _LEAST_MINOR
        else:
            weight, reach = 0.5, 5.0
            least = _LEAST_MINOR if is_close or not panel.peptide else _LEAST_OTHER
        if share >= least:
            texts[at] = panel.ion_name(peak) or f"{panel.mz[peak]:.{3 if is_close else 2}f}"
            ranked.append((-weight * share, Wish(at, text_width(texts[at]), reach)))
    return texts, [wish for _, wish in sorted(ranked)[:_MOST_LABELS]]


def _tip(panel: Panel, peak: int, share: float) -> str:
    text = f"m/z {panel.mz[peak]:.4f}\n{share:.1f}% of the tallest"
    if not panel.codes[peak]:
        return text
    error = panel.mz[peak] - panel.expected_mz[peak]
    ppm = error / panel.expected_mz[peak] * 1e6
    return f"{panel.ion_name(peak)}\n{text}\nerror {error:+.4f} ({ppm:+.0f} ppm)"
