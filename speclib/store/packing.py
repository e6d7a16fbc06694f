"""Blobs of peaks or vectors made smaller, and given back byte for byte.

Taken as whole numbers, m/z values (or bins) become their steps, and intensities their distance from
a middling one. Low bits that are zero throughout go, and the rest is Rice-coded. This takes real
peaks further than zstd after a byte shuffle does.

A packed blob holds its layout and the inner one (a byte each), the number of peaks (4 bytes), and
for each column a base (8), a shift (1), a width (1), that many low bits of each value, and then
each value's high part as that many zeros and a one. Bits fill bytes from the lowest on. Signed
values are folded: 0, -1, 1, -2 become 0, 1, 2, 3.
"""

import numpy as np

from speclib.compiled import kernel
from speclib.store.blobs import DOUBLE_PEAKS, PACKED, Joined, damaged

_DOUBLE = DOUBLE_PEAKS.number  # the inner layout whose m/z takes 8 bytes, not 4
_WIDEST, _HEADER, _COLUMN_HEADER = 56, 6, 10


def packed(blobs: Joined) -> Joined:
    """A blob that would not shrink stays as it is."""
    found = Joined.empty(blobs.bounds[-1], np.zeros_like(blobs.bounds))
    _pack(*blobs, *found)
    return found


def unpacked(blobs: Joined) -> Joined:
    """The reverse. Blobs of other layouts pass through."""
    edges = np.zeros_like(blobs.bounds)
    if not _sizes(*blobs, edges) or not _unpack(*blobs, *(found := Joined.empty(edges[-1], edges))):
        raise damaged()
    return found


@kernel
def word_at(data: np.ndarray, at: int) -> int:
    word, first = np.uint64(0), np.uint64(at)
    for i in range(8):
        word |= np.uint64(data[first + np.uint64(i)]) << np.uint64(8 * i)
    return int(np.int64(word))


@kernel
def put_bytes(out: np.ndarray, at: int, value: int | np.int64, size: int) -> None:
    for i in range(size):
        out[np.uint64(at + i)] = value >> 8 * i


@kernel
def _pack_column(
    values: np.ndarray, signed: int, base: int, out: np.ndarray, at: int, limit: int
) -> int:
    """Returns where it ends, or `limit` if it does not fit before that. `signed` is 0 or 1."""
    everything, shift, count = 0, 0, len(values)
    for i in range(count):
        everything |= values[i]
    while everything and not everything >> shift & 1:
        shift += 1
    everything = upper = lower = 0
    for i in range(count):
        values[i] = values[i] >> shift << signed ^ values[i] >> 63 & -signed
        everything |= values[i]
        upper, lower = upper + (values[i] >> 28), lower + (values[i] & 0xFFFFFFF)
    mean = upper * 2.0**28 + lower  # as yet their sum, which no whole number could hold
    if everything >> _WIDEST:
        return limit
    width, high_bits = 0, count
    while mean >= 2 * count:
        mean, width = mean / 2, width + 1
    for i in range(count):
        high_bits += values[i] >> width
    highs = at + _COLUMN_HEADER + (count * width + 7 >> 3)
    end = highs + (high_bits + 7 >> 3)
    if end >= limit:
        return limit
    put_bytes(out, at, base, 8)
    out[at + 8], out[at + 9] = shift, width
    at, held, filled, mask = at + _COLUMN_HEADER, 0, 0, (1 << width) - 1
    for value in values:
        held |= (value & mask) << filled
        filled += width
        put_bytes(out, at, held, 8)
        at, held, filled = at + (filled >> 3), held >> (filled & 56), filled & 7
    out[highs:end] = 0
    bit = -1
    for value in values:
        bit += (value >> width) + 1
        out[np.uint64(highs + (bit >> 3))] |= 1 << (bit & 7)
    return end


@kernel
def _pack(data: np.ndarray, bounds: np.ndarray, out: np.ndarray, edges: np.ndarray) -> None:
    for row in range(len(bounds) - 1):
        start, size, to = bounds[row], bounds[row + 1] - bounds[row], edges[row]
        wide = 8 if data[start] == _DOUBLE else 4
        count, mask = (size - 1) // (wide + 4), -1 if wide == 8 else 0xFFFFFFFF
        at = limit = to + size
        if count:
            steps, heights = np.empty(count, np.int64), np.empty(count, np.int64)
            first = last = word_at(data, start + 1) & mask
            total = 0
            for i in range(count):
                record = start + 1 + i * (wide + 4)
                mz = word_at(data, record) & mask
                steps[i], last, heights[i] = (
                    mz - last,
                    mz,
                    word_at(data, record + wide) & 0xFFFFFFFF,
                )
                total += heights[i]
            mean, nearest = total // count, 1 << 62
            for i in range(count):
                nearest = min(nearest, abs(heights[i] - mean) << 28 | i)
            middle = heights[nearest & 0xFFFFFFF]
            for i in range(count):
                heights[i] -= middle
            out[to], out[to + 1] = PACKED, data[start]
            put_bytes(out, to + 2, count, 4)
            at = _pack_column(steps, 0, first, out, to + _HEADER, limit)
            at = _pack_column(heights, 1, middle, out, at, limit)
        if at == limit:
            for i in range(size):
                out[np.uint64(to + i)] = data[np.uint64(start + i)]
        edges[row + 1] = at


@kernel
def _sizes(data: np.ndarray, bounds: np.ndarray, edges: np.ndarray) -> bool:
    for row in range(len(bounds) - 1):
        start, size = bounds[row], bounds[row + 1] - bounds[row]
        if size and data[start] == PACKED:
            if size < _HEADER:
                return False
            count = word_at(data, start + 2) & 0xFFFFFFFF
            if count > 4 * size:
                return False
            size = 1 + count * (12 if data[start + 1] == _DOUBLE else 8)
        edges[row + 1] = edges[row] + size
    return True


@kernel
def _unpack_column(data: np.ndarray, at: int, end: int, signed: int, values: np.ndarray) -> int:
    """Without the base. Returns where it ends, which is past `end` if it is damaged.

    `values` has 8 places to spare, so that a whole byte's bits are taken without a branch.
    """
    if at + _COLUMN_HEADER > end or data[at + 9] > _WIDEST:
        return end + 1
    shift, width = int(np.int64(data[at + 8] & 63)), int(np.int64(data[at + 9]))
    count, lows, found, zeros = len(values) - 8, at + _COLUMN_HEADER, 0, 0
    at = lows + (count * width + 7 >> 3)
    while found < count and at < end:
        byte = int(np.int64(data[at]))
        for place in range(8):
            bit = byte >> place & 1
            values[np.uint64(found)] = zeros
            found, zeros = found + bit, zeros + 1 & bit - 1
        at += 1
    if found != count:
        return end + 1
    for i in range(count):
        low = word_at(data, lows + (i * width >> 3)) >> (i * width & 7) & (1 << width) - 1
        value = values[i] << width | low
        values[i] = (value >> signed ^ -(value & signed)) << shift
    return at


@kernel
def _unpack(data: np.ndarray, bounds: np.ndarray, out: np.ndarray, edges: np.ndarray) -> bool:
    for row in range(len(bounds) - 1):
        start, end, to = bounds[row], bounds[row + 1], edges[row]
        if start == end or data[start] != PACKED:
            for i in range(end - start):
                out[np.uint64(to + i)] = data[np.uint64(start + i)]
            continue
        count = word_at(data, start + 2) & 0xFFFFFFFF
        steps, heights = np.empty(count + 8, np.int64), np.empty(count + 8, np.int64)
        second = _unpack_column(data, start + _HEADER, end, 0, steps)
        if _unpack_column(data, second, end, 1, heights) != end:
            return False
        out[to], mz, middle = data[start + 1], word_at(data, start + _HEADER), word_at(data, second)
        for i in range(count):
            mz += steps[i]
            if data[start + 1] == _DOUBLE:
                put_bytes(out, to + 1 + 12 * i, mz, 8)
                put_bytes(out, to + 9 + 12 * i, middle + heights[i], 4)
            else:
                put_bytes(out, to + 1 + 8 * i, mz & 0xFFFFFFFF | middle + heights[i] << 32, 8)
    return True
