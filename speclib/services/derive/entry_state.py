"""An entry while it is being worked out."""

from dataclasses import dataclass, fields
from operator import attrgetter
from typing import Any

from speclib.model.confidence import NOTHING_ADMITTED
from speclib.store.tables import LIVE, Action, Entry, EntryKind

UNCONDITIONAL, NEVER_ADMITTED = NOTHING_ADMITTED, -NOTHING_ADMITTED


@dataclass(slots=True)
class EntryState:
    """The columns of Entry, in three groups that change at different rates."""

    id: int
    peptide: str
    charge: int
    acquisition: int
    kind: int
    precursor_mz: float = 0.0
    sequence: str = ""
    leucine_sequence: str = ""
    release_id: int = LIVE
    # With every new replicate:
    level: int | None = None
    trusted: bool = False
    curation: str = ""
    replicates: int = 0
    runs: int = 0
    retention_time: float | None = None
    ion_mobility: float | None = None
    reported_proteins: str = ""
    proteins: str = ""
    genes: str = ""
    members: bytes = b""
    stale: bool = False
    # Only when its best replicates change:
    replicates_used: int = 0
    source_run_id: int | None = None
    is_predicted: bool = False
    energy: float | None = None
    unexplained: float = 0.0
    sketch: int = 0
    backbone: bytes = b""
    peaks: bytes = b""
    vector: bytes = b""

    @property
    def admitted_from(self) -> int:
        """The strictest admission level that lets it into the library."""
        if self.kind == EntryKind.DECOY or self.curation == Action.EXCLUDE:
            return NEVER_ADMITTED
        if self.trusted or self.curation == Action.PIN:
            return UNCONDITIONAL
        return NEVER_ADMITTED if self.level is None else self.level


ALL = tuple(each.name for each in fields(EntryState))
SUMMARY = ALL[ALL.index("level") : ALL.index("replicates_used")]
CONSENSUS = ALL[ALL.index("replicates_used") :]
WITHOUT_CONSENSUS = ALL[: ALL.index("replicates_used")]

all_values = attrgetter(*ALL)
summary_values = attrgetter(*SUMMARY)


def columns(names: tuple[str, ...]) -> list[Any]:
    return [getattr(Entry, name) for name in names]
