"""The tolerances and choices under which one pass over the library compares spectra."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from speclib.algorithms.distances.measures import Configuration
from speclib.algorithms.peaks.vectors import Processing
from speclib.model.acquisition import Acquisition, Resolution
from speclib.model.masses import ISOTOPE_SPACING
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

if TYPE_CHECKING:
    from speclib.algorithms.likelihood.score import LikelihoodModel


class ErrorGroup(NamedTuple):
    """Selected precursors whose errors make one peak. All but the share are in ppm."""

    offset: float  # of its centre from the drift
    spread: float
    half_width: float
    share: float  # of all selected precursors


@dataclass(frozen=True, kw_only=True)
class Calibration:
    """The tolerances of a pass. Drifts are taken off the queries' m/z values first."""

    precursor_tol: Tolerance
    fragment_tol: Tolerance
    isotope_errors: int
    precursor_drift_ppm: float = 0.0
    fragment_drift_ppm: float = 0.0
    # Co-isolated peptides in 1 ppm of one isotope's window, for each selected one.
    strays_per_ppm: float = 0.0
    scanned: tuple[float, float] | None = None  # the m/z range in which the run has any peaks
    matches: int = 0  # the first pass's confident matches, on which it rests
    outside: int = 0  # those of them that the measured precursor tolerance leaves out
    # The largest first. Several, where the instrument's calibration changed; none, without a peak.
    groups: tuple[ErrorGroup, ...] = ()
    measured: "Calibration | None" = None  # what a given precursor tolerance took the place of

    def corrected(self, peaks: PeakLists) -> PeakLists:
        return replace(peaks, mz=peaks.mz / (1 + self.fragment_drift_ppm * 1e-6))

    def isotopes(self, mz: np.ndarray, charge: int | np.ndarray) -> np.ndarray:
        """The isotope errors allowed at each `mz`: none where the tolerance reaches the next."""
        reach = self.precursor_tol.absolute + self.precursor_tol.relative * mz
        return np.where(2 * reach * charge < ISOTOPE_SPACING, self.isotope_errors, 0)

    def windows(self, mz: np.ndarray, charge: int) -> np.ndarray:
        """(queries, isotopes, 2): the lowest and highest entry m/z for each of `mz` (queries,)."""
        steps = np.arange(self.isotope_errors + 1)
        centres = mz[:, None] - steps * ISOTOPE_SPACING / charge
        absolute, relative = self.precursor_tol.absolute, self.precursor_tol.relative
        edges = np.stack([centres - absolute, centres + absolute], axis=-1)
        edges /= [1 + relative, 1 - min(relative, 0.99)]
        edges[steps > self.isotopes(mz, charge)[:, None]] = -1.0
        return edges


@dataclass(frozen=True, kw_only=True)
class PassParameters:
    """How a pass compares spectra."""

    settings: Settings
    acquisition: Acquisition  # of the queries
    calibration: Calibration
    keep: int  # candidates for each query
    measure: Configuration | None = None
    largest_shift: float | None = None  # makes it an open pass
    coisolated: bool = False  # makes it a pass over the isolation windows
    likelihood: "LikelihoodModel | None" = None

    def tolerance_against(self, entries: Acquisition) -> Tolerance:
        """The coarser resolution decides, unless the user has given a tolerance."""
        coarser = self.acquisition.is_high_resolution and not entries.is_high_resolution
        if coarser and self.settings.fragment_tol is None:
            return entries.fragment_tolerance
        return self.calibration.fragment_tol

    def processing_against(self, entries: Acquisition) -> Processing:
        resolution = min(self.acquisition.resolution, entries.resolution)
        shared = Acquisition.of(self.acquisition.fragmentation, Resolution(resolution))
        # Bins stay the class's when the tolerance is finer: similarities then compare across runs.
        tolerances = (self.tolerance_against(entries), shared.fragment_tolerance)
        widest = self.settings.fragment_tol or max(tolerances, key=lambda each: each.at(1000))
        return Processing.for_class(shared, replace(self.settings, fragment_tol=widest))
