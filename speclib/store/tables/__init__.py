"""The tables: evidence, decisions about it, and the library that follows from both.

Ids are given by the program, under the write lock or from content, never by a sequence, so a
library means the same on either engine. A release is a copy of every row that has `release_id`.
No index starts with that column, which would tempt a planner into scanning a whole release.
Partial indexes are partial on PostgreSQL too; only the migration says so, to spare an import.
"""

from speclib.store.schema import Base
from speclib.store.tables.clusters import (
    Cluster,
    ClusteredRun,
    ClusterMember,
    ClusterWindow,
    PendingRange,
)
from speclib.store.tables.codes import (
    LIVE,
    RUN_SPAN,
    Action,
    EntryKind,
    Origin,
    Rivalry,
    RunKind,
    RunState,
)
from speclib.store.tables.decisions import EntryDecision, Event, Setting, SpectrumDecision
from speclib.store.tables.evidence import (
    Annotation,
    AnnotationSet,
    FastaRecord,
    Run,
    RunTag,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.tables.library import (
    ConfidenceBin,
    Entry,
    EntryProtein,
    Lookalike,
    Protein,
    Release,
    Replicate,
    RunMobility,
    RunScale,
    RunTime,
    TrainedModel,
)

METADATA = Base.metadata

__all__ = [
    "LIVE",
    "METADATA",
    "RUN_SPAN",
    "Action",
    "Annotation",
    "AnnotationSet",
    "Cluster",
    "ClusterMember",
    "ClusterWindow",
    "ClusteredRun",
    "ConfidenceBin",
    "Entry",
    "EntryDecision",
    "EntryKind",
    "EntryProtein",
    "Event",
    "FastaRecord",
    "Lookalike",
    "Origin",
    "PendingRange",
    "Protein",
    "Release",
    "Replicate",
    "Rivalry",
    "Run",
    "RunKind",
    "RunMobility",
    "RunScale",
    "RunState",
    "RunTag",
    "RunTime",
    "Setting",
    "SpectrumDecision",
    "StoredPeptide",
    "StoredSpectrum",
    "TrainedModel",
]
