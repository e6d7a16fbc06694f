"""One peak list from the replicate spectra of an ion."""

from dataclasses import dataclass

import numpy as np

from speclib.compiled import in_threads, kernel
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.model.tolerance import Tolerance

_GROUPS_PER_TASK = 500
# A tolerance narrower than this, in Da, belongs to an analyser whose error grows with m/z.
_HIGH_RESOLUTION = 0.1
# There, peaks merge within this many times the replicates' own typical error, or the floor.
_ERRORS_PER_WINDOW, _NARROWEST_WINDOW = 8.0, 40e-6
# An outlier agrees with the rest (by cosine) less than this, or than this share of the best.
_LEAST_AGREEMENT, _LEAST_SHARE_OF_BEST = 0.15, 0.4
# Columns of a merged peak: its m/z, summed intensity, m/z range and number of members.
_MZ, _SUM, _LOW, _HIGH, _MEMBERS = range(5)


@dataclass(frozen=True, slots=True, eq=False)
class Consensus:
    peaks: PeakLists  # a row for each group
    used: np.ndarray  # for each replicate: False if it was left out as an outlier


def consensus(
    replicates: PeakLists, group_offsets: np.ndarray, tolerance: Tolerance, quorum: float
) -> Consensus:
    """The consensus of each group of rows, which come best first.

    Replicates are scaled to equal total intensity. A merged peak takes at most one peak of each,
    and is kept if `quorum` of them (rounded up) show it. Its m/z is the intensity-weighted mean,
    and its intensity the mean over all that were used. Where replicates have nothing in common,
    the best one stands alone.

    `group_offsets` is (groups + 1,), and counts rows of `replicates`.
    """
    groups = np.array(group_offsets, np.int64)
    mz, intensity = np.array(replicates.mz, np.float64), np.array(replicates.intensity, np.float32)
    offsets = np.array(replicates.offsets, np.int64)
    counts, used = np.zeros(len(groups) - 1, np.int64), np.zeros(len(replicates), np.bool_)
    limits = tolerance.absolute, tolerance.relative, float(quorum)

    def build(first: int) -> None:
        last = first + _GROUPS_PER_TASK
        _build(mz, intensity, offsets, groups[first : last + 1], *limits, used, counts[first:last])

    in_threads(build, range(0, len(counts), _GROUPS_PER_TASK))
    bounds = ragged_offsets(counts)
    kept = np.repeat(offsets[groups[:-1]] - bounds[:-1], counts) + np.arange(bounds[-1])
    return Consensus(PeakLists(mz[kept], intensity[kept], bounds), used)


@kernel
def _typical_error(
    mz: np.ndarray, shares: np.ndarray, a: int, a_end: int, b: int, b_end: int, limit: float
) -> float:
    """How far, as a fraction of m/z, the peaks of one list lie from their nearest in another.

    Roots are averaged, so that the odd pair of different ions counts for little.
    """
    error = weight = 0.0
    for i in range(a, a_end):
        while b + 1 < b_end and abs(mz[b + 1] - mz[i]) <= abs(mz[b] - mz[i]):
            b += 1
        gap = abs(mz[b] - mz[i])
        if gap <= limit:
            share = min(shares[i], shares[b])
            error += share * np.sqrt(gap / mz[i])
            weight += share
    return (error / weight) ** 2 if weight > 0 else 0.0


@kernel
def _merge(
    mz: np.ndarray,
    shares: np.ndarray,
    offsets: np.ndarray,
    used: np.ndarray,
    absolute: float,
    relative: float,
    merged: np.ndarray,
    order: np.ndarray,
    home: np.ndarray,
) -> int:
    """Fill `merged`, their `order` by m/z and each peak's `home`. Returns how many there are."""
    reach, best, accuracy = absolute + relative * 1000, -1, 1.0
    if reach < _HIGH_RESOLUTION:
        accuracy = _NARROWEST_WINDOW
        for row in range(len(used)):
            if used[row] and best < 0:
                best = row
            elif used[row]:
                a, b = offsets[row], offsets[best]
                error = _typical_error(mz, shares, a, offsets[row + 1], b, offsets[best + 1], reach)
                accuracy = max(accuracy, _ERRORS_PER_WINDOW * error)
    size, suitor, bid = 0, np.empty(len(mz), np.int64), np.zeros(len(mz))
    for row in range(len(used)):
        if not used[row]:
            continue
        start, end, first, known = offsets[row], offsets[row + 1], 0, size
        # A peak joins a merged peak if each is the other's choice: near, and alike in strength.
        for i in range(start, end):
            x = mz[i]
            width = min(absolute + relative * x, accuracy * x)
            while first < known and merged[order[first], _MZ] <= x - width:
                first += 1
            k, choice, top = first, -1, 0.0
            while k < known and merged[order[k], _MZ] < x + width:
                m = order[k]
                k += 1
                if max(x, merged[m, _HIGH]) - min(x, merged[m, _LOW]) < 2 * width:
                    strength = min(shares[i], merged[m, _SUM] / merged[m, _MEMBERS])
                    fit = strength * (1 - abs(x - merged[m, _MZ]) / width) * merged[m, _MEMBERS]
                    if fit > top:
                        choice, top = m, fit
            home[i] = choice
            if choice >= 0 and top > bid[choice]:
                suitor[choice], bid[choice] = i, top
        for i in range(start, end):
            x, m = mz[i], home[i]
            if m < 0 or suitor[m] != i:
                m = home[i] = size
                size += 1
                merged[m, _MZ] = merged[m, _LOW] = merged[m, _HIGH] = x
                merged[m, _SUM] = merged[m, _MEMBERS] = 0.0
            bid[m] = 0.0
            merged[m, _SUM] += shares[i]
            merged[m, _MEMBERS] += 1
            merged[m, _MZ] += (x - merged[m, _MZ]) * shares[i] / merged[m, _SUM]
            merged[m, _LOW], merged[m, _HIGH] = min(x, merged[m, _LOW]), max(x, merged[m, _HIGH])
        _restore_order(merged, order, known, size)
    return size


@kernel
def _restore_order(merged: np.ndarray, order: np.ndarray, known: int, size: int) -> None:
    """Weave the new peaks (`known` onwards, ascending) in, then mend neighbours that swapped."""
    old, new = known - 1, size - 1
    for place in range(size - 1, -1, -1):
        if new < known:
            break
        if old >= 0 and merged[order[old], _MZ] > merged[new, _MZ]:
            order[place] = order[old]
            old -= 1
        else:
            order[place] = new
            new -= 1
    for place in range(1, size):
        k = place
        while k and merged[order[k - 1], _MZ] > merged[order[k], _MZ]:
            order[k - 1], order[k] = order[k], order[k - 1]
            k -= 1


@kernel
def _drop_outliers(
    shares: np.ndarray, offsets: np.ndarray, home: np.ndarray, size: int, used: np.ndarray
) -> bool:
    """Judge each replicate by its cosine with the sum of the others, on root intensities."""
    total, agreement = np.zeros(size), np.zeros(len(used))
    squares = best = 0.0
    for i in range(len(shares)):
        total[home[i]] += np.sqrt(shares[i])
    for m in range(size):
        squares += total[m] * total[m]
    for row in range(len(used)):
        product = 0.0
        for i in range(offsets[row], offsets[row + 1]):
            product += np.sqrt(shares[i]) * total[home[i]]
        if used[row]:  # its own vector has length 1
            agreement[row] = (product - 1) / np.sqrt(max(squares - 2 * product + 1, 1e-12))
            best = max(best, agreement[row])
    dropped = False
    for row in range(len(used)):
        if used[row] and agreement[row] < max(_LEAST_AGREEMENT, _LEAST_SHARE_OF_BEST * best):
            used[row], dropped = False, True
    return dropped


@kernel
def _build(
    all_mz: np.ndarray,
    all_intensity: np.ndarray,
    all_offsets: np.ndarray,
    groups: np.ndarray,
    absolute: float,
    relative: float,
    quorum: float,
    all_used: np.ndarray,
    counts: np.ndarray,
) -> None:
    """Overwrite the start of each group's peaks with its consensus, of `counts` peaks."""
    for group in range(len(counts)):
        first, rows = groups[group], groups[group + 1] - groups[group]
        start, end = all_offsets[first], all_offsets[first + rows]
        mz, intensity = all_mz[start:end], all_intensity[start:end]
        used, offsets = all_used[first : first + rows], np.zeros(rows + 1, np.int64)
        shares, totals, best = np.empty(len(mz)), np.zeros(rows), 0
        for row in range(rows):
            offsets[row + 1] = all_offsets[first + row + 1] - start
            for i in range(offsets[row], offsets[row + 1]):
                totals[row] += intensity[i]
            for i in range(offsets[row], offsets[row + 1]):
                shares[i] = intensity[i] / totals[row]
            used[row] = totals[row] > 0
            if used[row] and not used[best]:
                best = row
        count = 0
        if rows > 1:
            merged = np.empty((len(mz), 5))
            order, home = np.empty(len(mz), np.int64), np.empty(len(mz), np.int64)
            size = _merge(mz, shares, offsets, used, absolute, relative, merged, order, home)
            if _drop_outliers(shares, offsets, home, size, used):
                size = _merge(mz, shares, offsets, used, absolute, relative, merged, order, home)
            voters, scale = 0, 0.0
            for row in range(rows):
                voters += used[row]
                scale += used[row] * totals[row]
            for place in range(size):
                peak = merged[order[place]]
                if peak[_MEMBERS] >= quorum * voters - 1e-9:
                    mz[count], intensity[count] = peak[_MZ], peak[_SUM] * scale / voters / voters
                    count += 1
        if count == 0 and rows:
            for row in range(rows):
                used[row] = row == best
            for i in range(offsets[best], offsets[best + 1]):
                mz[count], intensity[count] = mz[i], intensity[i]
                count += 1
        counts[group] = count
