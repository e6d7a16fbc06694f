"""The constants and enumerations that columns hold. A stored value never changes its meaning."""

from enum import IntEnum, StrEnum

LIVE = 0  # the release_id of the present state
RUN_SPAN = 10**8  # a spectrum's id is its run's id times this, plus its row in the run


class RunKind(StrEnum):
    RUN = "run"
    IMPORT = "import"


class RunState(StrEnum):
    ACTIVE = "active"
    RETRACTED = "retracted"
    PURGED = "purged"  # only its name and what it is known by remain
    SUPERSEDED = "superseded"  # the library has a fuller copy of this acquisition


class Origin(IntEnum):
    SEARCH_ENGINE = 0
    IMPORT = 1
    LIBRARY_MATCH = 2


class EntryKind(IntEnum):
    """Also the two lowest bits of an entry's id, so an imported entry's own twin is `id - 1`."""

    OWN = 0
    IMPORTED = 1
    DECOY = 2  # counted for error control; it has no peaks


class Rivalry(IntEnum):
    """Between an own entry and an imported one of the same ion; see `derive.rivals`."""

    NONE = 0
    LEADS = 1  # it is the one in the library, if it is admitted
    YIELDS = 2


class Action(StrEnum):
    REJECT = "reject"
    REASSIGN = "reassign"
    EXCLUDE = "exclude"
    PIN = "pin"
