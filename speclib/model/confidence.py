"""Confidences: error probabilities as whole numbers, comparable across runs and engines.

A confidence is -100 log10 of the odds that a match is false, like a Phred score in finer steps:
200 is one in a hundred.
"""

from enum import StrEnum

STEPS_PER_DECADE = 100
MIN_CONFIDENCE, MAX_CONFIDENCE = -300, 3000
PREFILTERED_CONFIDENCE = 200  # ranks replicates that have no error estimate among those that do
CURATED_CONFIDENCE = MAX_CONFIDENCE + 1
NOTHING_ADMITTED = MAX_CONFIDENCE + 2
MILLION = 1_000_000
SURE_SITE = 0.75  # the usual least probability of a localised modification


class Basis(StrEnum):
    """Where a search's error rates come from."""

    DECOYS = "decoys"
    Q_VALUES = "q-values"
    PROBABILITIES = "probabilities"
    PREFILTERED = "prefiltered"  # it has none, and is taken on its word
    HELD_BACK = "held back"  # it has none, and does not look filtered
    DECOYS_ONLY = "decoys only"  # a file of decoys whose targets have not come
