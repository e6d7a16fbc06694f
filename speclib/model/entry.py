"""One spectrum of a library, as it is read from or written to a library file."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.peptide import Peptide

if TYPE_CHECKING:
    import numpy as np


AMBIGUOUS_SITE = "ambiguous_site"  # the flag, as tables and exports name it


class TimeUnit(StrEnum):
    SECONDS = "seconds"
    IRT = "iRT"  # iRT, or another normalised scale without a unit


@dataclass(slots=True, eq=False)
class LibrarySpectrum:
    peptide: Peptide
    charge: int
    precursor_mz: float
    mz: "np.ndarray"  # float64, ascending
    intensity: "np.ndarray"  # float32, above zero
    ions: "np.ndarray | None" = None  # a code for each peak (model.ions); set for writers
    fragmentation: Fragmentation = Fragmentation.UNKNOWN
    resolution: Resolution = Resolution.UNKNOWN
    energy: float | None = None
    retention_time: float | None = None
    time_unit: TimeUnit = TimeUnit.SECONDS
    ion_mobility: float | None = None
    proteins: tuple[str, ...] = ()
    genes: tuple[str, ...] = ()
    replicates: int = 1
    replicates_used: int = 1
    q_value: float | None = None
    is_decoy: bool = False
    is_predicted: bool = False
    has_ambiguous_site: bool = False
    name: str = ""  # the file's own name for it
