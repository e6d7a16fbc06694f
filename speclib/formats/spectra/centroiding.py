"""Profile spectra, which sample each peak at several m/z values, reduced to one value a peak."""

import numpy as np

# Ion traps sample every 0.07 to 0.1 m/z, and every 0.33 in their fastest scans.
_WIDEST_STEP = 0.11
_WIDEST_DECLARED_STEP = 0.35
_FEWEST_UNDECLARED_POINTS = 20
_PROBES = 8
_STEPS_IN_A_GAP = 3.5
_STEP_WINDOW = 32
_SHALLOW_VALLEY = 0.85
_FOOT = 0.2


def may_be_profile(mz: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """Rows with close neighbours at two or more of a few probes: a quick first sieve.

    `mz` has shape (points,), and `offsets` (spectra + 1,).
    """
    counts = np.diff(offsets)
    rows = np.flatnonzero(counts >= _FEWEST_UNDECLARED_POINTS)
    probes = offsets[rows, None] + counts[rows, None] * np.arange(1, _PROBES + 1) // (_PROBES + 1)
    with np.errstate(invalid="ignore", over="ignore"):
        close = np.abs(mz[probes + 2] - mz[probes]) < 2 * _WIDEST_STEP
    return rows[close.sum(axis=1) >= 2]


def is_profile(mz: np.ndarray, declared: bool) -> bool:
    """Whether the points lie on a fine, even grid. Some files declare centroids as profiles.

    `mz` is one spectrum's, of shape (points,).
    """
    if len(mz) < 3:
        return False
    steps = np.diff(mz)
    wider, narrower = np.maximum(steps[1:], steps[:-1]), np.minimum(steps[1:], steps[:-1])
    limit, share = (_WIDEST_DECLARED_STEP, 0.2) if declared else (_WIDEST_STEP, 0.5)
    return bool(np.mean((wider < limit) & (0.7 * wider < narrower)) > share)


def centroid(mz: np.ndarray, intensity: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each peak's centre of mass above its foot, and its height. `mz` ascends.

    Two arrays of shape (points,) give two of shape (peaks,).
    """
    heights = intensity.astype(np.float64)
    joined = _adjacent(mz) & (heights[1:] > 0) & (heights[:-1] > 0)
    starts = _peak_starts(heights, joined)
    tops = np.maximum.reduceat(heights, starts)
    weights = np.maximum(heights - _FOOT * np.repeat(tops, np.diff(starts, append=len(mz))), 0)
    real = tops > 0
    centres = np.add.reduceat(weights * mz, starts)[real] / np.add.reduceat(weights, starts)[real]
    return centres, tops[real].astype(np.float32)


def _adjacent(mz: np.ndarray) -> np.ndarray:
    """Which steps are the instrument's own, and not gaps where empty points were left out."""
    steps = np.diff(mz)
    padded = np.pad(np.where(steps > 0, steps, np.inf), _STEP_WINDOW, constant_values=np.inf)
    finest = np.lib.stride_tricks.sliding_window_view(padded, 2 * _STEP_WINDOW + 1).min(axis=1)
    return steps <= np.minimum(_STEPS_IN_A_GAP * finest, _WIDEST_DECLARED_STEP)


def _peak_starts(heights: np.ndarray, joined: np.ndarray) -> np.ndarray:
    """Peaks part at gaps and at valleys, but not at the dents that counting noise leaves."""
    smooth = 2 * heights
    smooth[1:] += heights[:-1] * joined
    smooth[:-1] += heights[1:] * joined
    gap = np.concatenate(([True], ~joined))
    valley = np.zeros(len(heights), bool)
    valley[1:-1] = (smooth[1:-1] <= smooth[:-2]) & (smooth[1:-1] < smooth[2:]) & joined[1:]
    starts = np.flatnonzero(gap | valley)
    tops = np.maximum.reduceat(smooth, starts)
    deep = smooth[starts[1:]] < _SHALLOW_VALLEY * np.minimum(tops[1:], tops[:-1])
    return starts[np.concatenate(([True], gap[starts[1:]] | deep))]
