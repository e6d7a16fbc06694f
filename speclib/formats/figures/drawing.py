"""Shapes on a canvas, in pixels of 1/96 inch from its top left corner."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

INK, MUTED, FAINT = "#1b2430", "#566170", "#a9b1bb"
# After Okabe and Ito's palette for colour blindness, darkened so that small labels can be read.
BLUE, RED, GREEN, PURPLE, AMBER = "#0065a8", "#c2410c", "#007a5a", "#a2458a", "#8a6400"
FONT_SIZE = 11.0
NO_BREAK = "\N{NO-BREAK SPACE}"

# In ems, for DejaVu Sans: the widest of the fonts that may draw the text.
_WIDTHS = {
    **dict.fromkeys("acdeghknopqsuvxyzb0123456789EFLPSTY", 0.64),
    **dict.fromkeys("ijlI .,:;/'|·" + NO_BREAK, 0.34),
    **dict.fromkeys("frt()[]-²³⁴₂₃₄", 0.42),
    **dict.fromkeys("ABCKRVXZ", 0.71),
    **dict.fromkeys("DGHNOQU", 0.79),
    **dict.fromkeys("M+=\N{MINUS SIGN}", 0.87),
    "⁺": 0.55,
}

Point = tuple[float, float]
Corners = tuple[float, float, float, float]  # x, y, x, y


@dataclass(frozen=True, slots=True)
class Text:
    x: float
    y: float  # of the baseline
    text: str
    colour: str = INK
    anchor: Literal["start", "middle", "end"] = "middle"
    size: float = FONT_SIZE
    style: Literal["normal", "bold", "italic"] = "normal"
    upright: bool = True  # if not, it reads upwards


@dataclass(frozen=True, slots=True)
class Lines:
    segments: list[Corners]
    colour: str = INK
    width: float = 1.0
    dotted: bool = False


@dataclass(frozen=True, slots=True)
class Boxes:
    corners: list[Corners]
    colour: str
    opacity: float = 1.0


@dataclass(frozen=True, slots=True)
class Dots:
    points: list[Point]
    colour: str
    radius: float = 2.5
    opacity: float = 1.0


Shape = Text | Lines | Boxes | Dots


class Tip(NamedTuple):
    """What a page shows when the pointer is near a vertical line."""

    x: float
    top: float
    bottom: float
    text: str


class Scale(NamedTuple):
    """Takes the values `low` to `high` to the pixels `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self, spacing: float, whole: bool = False) -> list[tuple[float, str]]:
        """The pixels and texts of round values, about `spacing` pixels apart or more."""
        least = (self.high - self.low) * min(spacing / abs(self.end - self.start), 0.5)
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * each for each in (1, 2, 5, 10) if power * each >= least * 0.999)
        step = max(step, 1) if whole else step
        decimals = max(0, -math.floor(math.log10(step) + 1e-9))
        counts = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        grouping = "," if self.high >= 10_000 else ""
        texts = (f"{count * step:{grouping}.{decimals}f}" for count in counts)
        return [
            (self(count * step), text.replace("-", "\N{MINUS SIGN}"))
            for count, text in zip(counts, texts, strict=True)
        ]


@dataclass(slots=True)
class Drawing:
    width: float
    height: float
    description: str  # for those who cannot see it
    shapes: list[Shape] = field(default_factory=list)
    tips: list[Tip] = field(default_factory=list)
    zoom: Scale | None = None  # the horizontal scale, where a page may zoom along it

    def add(self, *shapes: Shape) -> None:
        self.shapes.extend(shapes)

    def bottom_axis(self, scale: Scale, y: float, ticks: list[tuple[float, str]]) -> None:
        self.add(Lines([(scale.start, y, scale.end, y), *((x, y, x, y + 4) for x, _ in ticks)]))
        for x, text in ticks:
            if x + text_width(text) / 2 <= self.width:
                self.add(Text(x, y + 16, text))

    def left_axis(self, scale: Scale, x: float, ticks: list[tuple[float, str]]) -> None:
        self.add(Lines([(x, scale.start, x, scale.end), *((x - 4, y, x, y) for y, _ in ticks)]))
        self.add(*(Text(x - 7, y + 4, text, anchor="end") for y, text in ticks))


def text_width(text: str, size: float = FONT_SIZE) -> float:
    return size * sum(_WIDTHS.get(character, 1.0) for character in text)


def printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == NO_BREAK else " " for c in text)


def wrapped(text: str, width: float, size: float = FONT_SIZE) -> list[str]:
    """Lines that fit `width`, broken after a space or a modification where there is one."""
    lines, line, used = [], "", 0.0
    for character in printable(text):
        used += text_width(character, size)
        if used > width and line:
            cut = max(line.rfind(" "), line.rfind("]")) + 1
            cut = cut if cut > 1 and character != " " else len(line)
            done, line = line[:cut].rstrip(), line[cut:]
            lines.append(done)
            used = text_width(line + character, size)
        line = (line + character).lstrip()
    return [*lines, line] if line else lines
