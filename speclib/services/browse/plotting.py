"""Draw the chosen spectra into a file."""

from contextlib import nullcontext
from dataclasses import dataclass
from numbers import Real
from pathlib import Path

from speclib.formats.figures.files import PIXELS_PER_INCH, figure_format, write_figure
from speclib.formats.figures.spectrum import draw_spectra
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.services.browse.plot_choice import Choice, choose_panels
from speclib.services.output_guard import guard_outputs
from speclib.store.database import Database
from speclib.store.view import viewing

_PIXELS_PER_MILLIMETRE = PIXELS_PER_INCH / 25.4
_LIMITS = {"width": (64, 1000), "height": (40, 1000), "dpi": (30, 2400)}


@dataclass(frozen=True, kw_only=True)
class Layout:
    width: float  # both in mm
    height: float | None
    dpi: int
    mz_range: tuple[float, float] | None

    def __post_init__(self) -> None:
        for name, (low, high) in _LIMITS.items():
            value = getattr(self, name)
            is_optional = name == "height" and value is None
            if not is_optional and not (isinstance(value, Real) and low <= float(value) <= high):
                raise UsageError(f"{name} cannot be {value!r}. Use a number from {low} to {high}.")


def write_plot(
    path: Path,
    library: Database | str,
    choice: Choice,
    layout: Layout,
    release: str | None,
    notes: Notes,
) -> float:
    """Returns its height in mm. `library` is only an address where the choice needs none."""
    figure_format(path)
    guard_outputs([path], [choice.file], library)
    with nullcontext() if isinstance(library, str) else viewing(library, release) as view:
        panels = choose_panels(view, choice, notes)
    width = layout.width * _PIXELS_PER_MILLIMETRE
    height = layout.height * _PIXELS_PER_MILLIMETRE if layout.height else None
    drawing = draw_spectra(panels, width, height, layout.mz_range)
    write_figure(path, drawing, layout.dpi)
    return drawing.height / _PIXELS_PER_MILLIMETRE
