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
    from speclib.algorithms.peaks.fragments import Backbones


def process(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    settings: Settings,
    backbones: "Backbones | None" = None,
    notes: Notes | None = None,
) -> PeakLists:
    """The peaks after the settings `recalibrate` and `denoise`, each row on its own.

    Without `backbones`, the peptides are unknown, and recalibration from fragments does nothing.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    if not settings.denoise and settings.recalibrate == "none":
        return peaks
    from speclib.algorithms.cleaning import calibration, isotopes
    from speclib.algorithms.cleaning.isotope_calibration import errors_from_isotopes

    described, errors = (precursor_mz, charges, acquisition), None
    notes = notes or Notes()
    if settings.denoise or settings.recalibrate == "isotopes":
        clusters = isotopes.find_isotope_clusters(peaks, *described)
    if settings.recalibrate == "isotopes":
        errors = errors_from_isotopes(peaks, *described, clusters)
    elif settings.recalibrate == "fragments" and backbones is not None:
        errors = calibration.errors_from_fragments(peaks, backbones, charges, acquisition)
    if settings.denoise:
        peaks = isotopes.only(peaks, isotopes.signal_peaks(peaks, *described, clusters))
        note_declined("denoising", calibration.isotope_verdicts(clusters, acquisition), notes)
    if errors is not None:
        peaks = calibration.corrected(peaks, errors.corrections())
        note_declined("recalibration", errors.verdict, notes)
    return peaks


def note_declined(step: str, verdicts: np.ndarray, notes: Notes) -> None:
    """Count the spectra that `step` left alone. `verdicts` is (rows,)."""
    from speclib.algorithms.cleaning.calibration import Verdict

    for verdict, count in enumerate(np.bincount(verdicts).tolist()):
        if verdict != Verdict.USABLE:
            notes.skip(f"spectra in {step}, and kept them ({Verdict(verdict).reason})", count)


def peak_priority(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    settings: Settings,
) -> np.ndarray | None:
    """A float32 for each peak, higher to be picked first; None where intensity decides.

    It is 1 / (1 + significance). `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    if settings.peak_picking != "significance":
        return None
    from speclib.algorithms.likelihood.significance import significance

    return (1 / (1 + significance(peaks, precursor_mz, charges, acquisition))).astype(np.float32)
