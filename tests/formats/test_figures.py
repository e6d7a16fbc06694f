import json
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from matplotlib.backends.backend_agg import FigureCanvasAgg

from speclib import Peptide, UsageError
from speclib.formats.figures.drawing import Scale, Text, text_width, wrapped
from speclib.formats.figures.files import as_matplotlib
from speclib.formats.figures.labels import BESIDE, LABEL_HEIGHT, Wish, place_labels
from speclib.formats.figures.spectrum import Panel, draw_spectra
from speclib.formats.figures.svg import as_svg
from speclib.model import ions
from speclib.model.ions import Ion


def panel(mz, intensity, annotations, sequence="PEPTIDEK", caption=""):
    codes = np.array([ion.code if ion else 0 for ion in annotations], np.uint16)
    mz, intensity = np.array(mz, float), np.array(intensity, np.float32)
    return Panel(mz, intensity, codes, mz - 0.002, Peptide(sequence), 3, caption)


def texts(drawing):
    return {shape.text: shape for shape in drawing.shapes if isinstance(shape, Text)}


@given(st.lists(st.tuples(st.floats(0, 200), st.floats(1, 100), st.floats(10, 60)), min_size=1))
def test_labels_cover_no_label_and_no_peak(peaks):
    xs, heights, widths = map(np.array, zip(*peaks, strict=True))
    wishes = [Wish(i, width, 200) for i, width in enumerate(widths)]
    places = place_labels(xs, heights, wishes, (0, 0, 200, 130))
    assert places[0].peak == 0
    for place in places:
        half = widths[place.peak] / 2
        assert (
            abs(place.x - xs[place.peak]) <= half + BESIDE + 1e-9
            and place.bottom + LABEL_HEIGHT <= 130
        )
        assert heights[np.abs(xs - place.x) < half].max(initial=0) < place.bottom
    for a, b in combinations(places, 2):
        is_beside = abs(a.x - b.x) >= (widths[a.peak] + widths[b.peak]) / 2
        assert is_beside or abs(a.bottom - b.bottom) >= LABEL_HEIGHT - 1e-9


@pytest.mark.parametrize("width", [330, 680])
def test_no_text_overlaps_or_is_cut_off_as_matplotlib_measures_it(width):
    rng = np.random.default_rng(1)
    kinds = [
        (s, n, z, loss)
        for s in (ions.B, ions.Y)
        for n in range(1, 30)
        for z in (1, 2)
        for loss in (0, 1)
    ]
    annotations = [Ion(*kinds[i]) for i in rng.permutation(len(kinds))]
    mz, intensity = np.sort(rng.uniform(100, 2000, len(kinds))), rng.lognormal(0, 1, len(kinds))
    crowded = panel(mz, intensity, annotations, "MWDG" * 8, "A run with a long name $x$ " * 4)
    figure = as_matplotlib(draw_spectra([crowded, crowded], width))
    figure.set_dpi(288)
    renderer = FigureCanvasAgg(figure).get_renderer()
    boxes = [text.get_window_extent(renderer).padded(-2) for text in figure.axes[0].texts]
    assert (
        sum("H₂O" in text.get_text() or "²⁺" in text.get_text() for text in figure.axes[0].texts)
        > 4
    )
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())


def test_peaks_stand_at_their_mz_and_share_and_the_second_panel_hangs_down():
    upper = panel([200, 300, 900], [40, 10, 80], [Ion(ions.B, 2), Ion(ions.Y, 5, 2, 1), None])
    drawing = draw_spectra([upper, panel([200], [3], [Ion(ions.B, 2)])], 600, mz_range=(100, 500))
    b2, y5, mirrored = drawing.tips
    ticks = texts(drawing)
    assert (b2.x, y5.x) == (ticks["200"].x, ticks["300"].x)
    heights = [tip.bottom - tip.top for tip in (b2, y5, mirrored)]
    assert np.divide(heights, heights[2]) == pytest.approx([0.5, 0.125, 1])
    assert mirrored.top == b2.bottom
    assert y5.text.startswith("y5\N{MINUS SIGN}H₂O²⁺\nm/z 300.0000") and "+7 ppm" in y5.text


def test_the_ladder_marks_the_bonds_that_broke():
    found = texts(
        draw_spectra(
            [panel([1, 2], [1, 1], [Ion(ions.B, 2), Ion(ions.Y, 1)], "ACDEK")], 600, mz_range=(5, 9)
        )
    )
    assert found["C"].x < found["b2"].x < found["D"].x and found["b2"].y > found["C"].y
    assert found["E"].x < found["y1"].x < found["K"].x and found["y1"].y < found["K"].y


def test_any_caption_and_no_peaks_still_give_well_formed_svg():
    drawing = draw_spectra([panel([], [], [], caption='</text>&"\0')], 600)
    root = etree.fromstring(as_svg(drawing, interactive=True))
    assert '</text>&"' in "".join(root.itertext()) and json.loads(root.get("data-tips")) == []


@pytest.mark.parametrize("mz_range", [(5, 5), (9, 1), (-1, 4), (0, np.inf), (np.nan, 4)])
def test_ranges_that_make_no_sense(mz_range):
    with pytest.raises(UsageError, match="from low to high"):
        draw_spectra([panel([], [], [])], 600, mz_range=mz_range)


def test_ticks_are_round():
    assert Scale(99.95, 100.31, 0, 360).ticks(60) == [
        (pytest.approx(50 + 100 * i), f"100.{i}") for i in range(4)
    ]


@given(st.text("Mi] ", max_size=200))
def test_wrapping_loses_nothing(text):
    lines = wrapped(text, 100)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(text_width(line.strip()) <= 100 for line in lines)
