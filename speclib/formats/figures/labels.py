"""Put labels over peaks so that they cover neither each other nor any peak.

Heights here grow away from the baseline, so one layout serves both halves of a mirror plot.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from speclib.formats.figures.drawing import FONT_SIZE, Corners

LABEL_HEIGHT = FONT_SIZE + 3
_GAP = 2.0
_RISE = 8.0
BESIDE = 3.0  # how far to one side of its peak a label may begin


class Wish(NamedTuple):
    peak: int
    width: float
    reach: float  # how far above its peak the label may sit


class Place(NamedTuple):
    peak: int
    x: float  # of the label's middle
    bottom: float
    is_lifted: bool  # it needs a line to its peak


def place_labels(
    xs: np.ndarray, heights: np.ndarray, wishes: Iterable[Wish], room: Corners
) -> list[Place]:
    """Grant the wishes in their order. One that finds no free place within `room` is left out."""
    left, _, right, top = room
    skyline = np.zeros(int(right) + 3)
    for side in (0, 1):
        np.maximum.at(skyline, xs.astype(int) + side, heights)
    taken: list[Corners] = []
    places = []
    for peak, width, reach in wishes:
        x, tip = float(xs[peak]), float(heights[peak])
        span = width + BESIDE + _GAP
        near = [box for box in taken if box[0] < x + span and box[2] > x - span]
        options = []
        shifts = (0.3 * width, 0.5 * width, 0.5 * width + BESIDE)
        for shift in (0, *shifts, *(-each for each in shifts)):
            start = min(max(x + shift - width / 2, left), right - width)
            floor = max(tip, float(skyline[int(start) : int(start + width) + 2].max())) + _GAP
            bottom = _lowest_free(near, start - 1, start + width + 1, floor)
            is_lifted = bottom - tip > _RISE
            if is_lifted and abs(shift) > width / 2:
                continue
            is_crossed = is_lifted and any(
                a < x + 1 and c > x - 1 and c - a > _GAP and b < bottom and d > tip
                for a, b, c, d in near
            )
            if bottom - tip <= reach and bottom + LABEL_HEIGHT <= top and not is_crossed:
                options.append(
                    (bottom + abs(shift) / width * LABEL_HEIGHT * 2, start, bottom, is_lifted)
                )
        if options:
            _, start, bottom, is_lifted = min(options)
            taken.append((start, bottom, start + width, bottom + LABEL_HEIGHT))
            if is_lifted:
                taken.append((x - 0.5, tip, x + 0.5, bottom))
            places.append(Place(peak, start + width / 2, bottom, is_lifted))
    return places


def _lowest_free(boxes: list[Corners], start: float, end: float, bottom: float) -> float:
    for low, high in sorted((b, d) for a, b, c, d in boxes if a < end and c > start):
        if low < bottom + LABEL_HEIGHT and high > bottom:
            bottom = high
    return bottom
