"""A search engine's answer for one spectrum, as its file gives it."""

from dataclasses import dataclass, field

from speclib.model.peptide import Peptide


@dataclass(slots=True)
class Identification:
    """Every way in which the file names the spectrum is kept: the join decides between them."""

    peptide: Peptide
    charge: int = 0  # 0 where the file gives none; the join settles it
    run: str = ""  # as written: a name or a path, or nothing
    native_id: str = ""
    title: str = ""
    scan: int | None = None
    index: int | None = None
    precursor_mz: float | None = None  # observed
    # The neutral mass that the row gives the peptide, which may show what its spelling lacks.
    stated_mass: float | None = None
    is_heavy: bool = False  # the row says that it is of a labelled channel, but not how
    retention_time: float | None = None  # seconds
    ion_mobility: float | None = None  # these four as in model.mobility
    mobility_kind: int = 0
    ccs: float | None = None
    faims_voltage: float | None = None
    # Higher is better, on one scale for the whole file. Expectation values and error
    # probabilities come as -log10, so that the scale is roughly linear in the log-odds.
    score: float | None = None
    q_value: float | None = None
    error_probability: float | None = None
    # The lowest localisation probability, 0 to 1, of the modified residues as they are placed.
    site_probability: float | None = None
    is_runner_up: bool = False  # it counts only if the spectrum's better matches miss the precursor
    is_decoy: bool = False
    proteins: tuple[str, ...] = ()
    engine: str = ""
    scores: dict[str, float] = field(default_factory=dict)  # the engine's main ones, as named
