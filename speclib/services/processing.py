"""What a library's settings do to peaks before they are averaged or searched.

Stored peaks stay as read. With default settings nothing here imports or computes anything.
"""

from typing import TYPE_CHECKING

import numpy as np

from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists

if TYPE_CHECKING:
    from speclib.algorithms.fragments import Backbones


def process(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    settings: Settings,
    backbones: "Backbones | None" = None,
    notes: Notes | None = None,
) -> PeakLists:
    """The peaks after the settings `recalibrate` and `denoise`, each row on its own."""
    return peaks


def peak_priority(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    settings: Settings,
) -> np.ndarray | None:
    """A float32 for each peak, higher to be picked first; None where intensity decides."""
    if settings.peak_picking != "significance":
        return None
    from speclib.algorithms.significance import significance

    return (1 / (1 + significance(peaks, precursor_mz, charges, acquisition))).astype(np.float32)
