"""Levels: error probabilities as whole numbers, comparable across runs and engines.

A level is -100 log10 of the odds that a match is false, so 200 is one in a hundred.
"""

LEVELS_PER_DECADE = 100
MIN_LEVEL, MAX_LEVEL = -300, 3000
PREFILTERED_LEVEL = 200  # ranks replicates that have no error estimate among those that do
CURATED_LEVEL = MAX_LEVEL + 1
NOTHING_ADMITTED = MAX_LEVEL + 2
MILLION = 1_000_000


def error_probability(level: int) -> float:
    return min(1.0, 10 ** (-level / LEVELS_PER_DECADE))
