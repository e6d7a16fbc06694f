"""Confidences: error probabilities as whole numbers, comparable across runs and engines.

A confidence is -100 log10 of the odds that a match is false, like a Phred score in finer steps:
200 is one in a hundred.
"""

STEPS_PER_DECADE = 100
MIN_CONFIDENCE, MAX_CONFIDENCE = -300, 3000
PREFILTERED_CONFIDENCE = 200  # ranks replicates that have no error estimate among those that do
CURATED_CONFIDENCE = MAX_CONFIDENCE + 1
NOTHING_ADMITTED = MAX_CONFIDENCE + 2
MILLION = 1_000_000


def error_probability(confidence: int) -> float:
    return min(1.0, 10 ** (-confidence / STEPS_PER_DECADE))
