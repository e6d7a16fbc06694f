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


class TimeBasis(StrEnum):
    """How a time came to be on its scale, the most trustworthy first."""

    ALIGNED = "aligned"  # the reference's own, or fitted through shared peptides or standards
    BRIDGED = "bridged"  # fitted through a model of the sequences
    OWN = "own scale"  # not on the library's scale at all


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
    time_basis: str = ""  # a TimeBasis, for writers
    time_scale: int | None = None  # the run whose scale it is on, if not on the library's
    # For readers: the number in a field for minutes or seconds, which may turn out to hold iRT.
    written_time: float | None = None
    ion_mobility: float | None = None  # these four as in model.mobility
    mobility_kind: int = 0
    ccs: float | None = None
    faims_voltage: float | None = None
    proteins: tuple[str, ...] = ()
    genes: tuple[str, ...] = ()
    replicates: int = 1
    replicates_used: int = 1
    q_value: float | None = None
    is_decoy: bool = False
    is_predicted: bool = False
    has_ambiguous_site: bool = False
    name: str = ""  # the file's own name for it
    spellings: tuple[str, ...] = ()  # of the peptide, as written, in case it reads in two ways
