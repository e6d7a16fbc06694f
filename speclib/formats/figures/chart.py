"""Small charts: histograms, curves and dots between two axes."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from speclib.formats.figures.drawing import (
    MUTED,
    Boxes,
    Dots,
    Drawing,
    Lines,
    Point,
    Scale,
    Text,
    Tip,
    text_width,
)

_TOP, _BOTTOM, _RIGHT = 26.0, 38.0, 14.0
_GRID = "#e8ebef"


class Chart:
    """Each axis is (name, lowest value, highest value). `whole` names those that count: x, y."""

    def __init__(
        self,
        description: str,
        x: tuple[str, float, float],
        y: tuple[str, float, float],
        whole: str = "y",
        width: float = 440,
        height: float = 270,
    ) -> None:
        self.drawing = drawing = Drawing(width, height, description)
        self.y = Scale(*_widened(*y[1:]), height - _BOTTOM, _TOP)
        levels = self.y.ticks(32, "y" in whole)
        left = 28 + max((text_width(text) for _, text in levels), default=0)
        self.x = Scale(*_widened(*x[1:]), left, width - _RIGHT)
        drawing.add(Lines([(left, level, self.x.end, level) for level, _ in levels], _GRID))
        drawing.left_axis(self.y, left, levels)
        drawing.bottom_axis(self.x, self.y.start, self.x.ticks(45, "x" in whole))
        drawing.add(
            Text((left + self.x.end) / 2, height - 5, x[0]),
            Text(12, (self.y.start + _TOP) / 2, y[0], upright=False),
        )

    def bars(self, edges: Sequence[float], counts: Iterable[float], colour: str) -> None:
        boxes = [
            (self.x(low), self.y.start, self.x(high), self.y(count))
            for (low, high), count in zip(pairwise(edges), counts, strict=True)
            if count
        ]
        self.drawing.add(Boxes(boxes, colour, 0.7))

    def curve(self, points: Iterable[Point], colour: str) -> None:
        pixels = self._pixels(points)
        self.drawing.add(Lines([(*a, *b) for a, b in pairwise(pixels) if a != b], colour, 1.8))

    def steps(self, edges: Sequence[float], levels: Iterable[float], colour: str) -> None:
        spans = zip(pairwise(edges), levels, strict=True)
        self.curve(((edge, level) for span, level in spans for edge in span), colour)

    def dots(
        self, points: Iterable[Point], colour: str, radius: float = 3, opacity: float = 1
    ) -> None:
        self.drawing.add(Dots(self._pixels(points), colour, radius, opacity))

    def tip(self, point: Point, text: str) -> None:
        self.drawing.tips.append(Tip(self.x(point[0]), self.y(point[1]), self.y.start, text))

    def mark(self, value: float, text: str = "") -> None:
        """A dotted vertical line."""
        x = self.x(value)
        self.drawing.add(Lines([(x, self.y.start, x, _TOP - 4)], MUTED, 1, dotted=True))
        if x + 4 + text_width(text) > self.drawing.width:
            self.drawing.add(Text(x - 4, _TOP + 5, text, MUTED, "end"))
        elif text:
            self.drawing.add(Text(x + 4, _TOP + 5, text, MUTED, "start"))

    def legend(self, colours: Mapping[str, str]) -> None:
        x = self.x.start
        for name, colour in colours.items():
            self.drawing.add(Boxes([(x, 4, x + 10, 14)], colour))
            self.drawing.add(Text(x + 14, 13, name, anchor="start"))
            x += 24 + text_width(name)

    def _pixels(self, points: Iterable[Point]) -> list[Point]:
        return [(round(self.x(x), 1), round(self.y(y), 1)) for x, y in points]


def _widened(low: float, high: float) -> tuple[float, float]:
    return (low, high) if high - low > 1e-9 * max(abs(low), 1) else (low, low + 1)
