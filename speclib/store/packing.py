"""Peak blobs made smaller, and given back byte for byte.

Taken as whole numbers, m/z values become their steps, and intensities their distance from the
lowest. Low bits that are zero throughout go. Each 16 values then get just the bits that the largest
needs. This takes real peaks further than zstd after a byte shuffle does, and is quicker.

A packed blob holds its layout and the inner one (a byte each), the number of peaks (4 bytes), and
for each column a base (8), a shift (1) and blocks: a width (1), then that many bits a value.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from speclib.compiled import kernel
from speclib.model.spectrum import ragged_offsets

PACKED = 34
_DOUBLE = 3  # the inner layout whose m/z takes 8 bytes, not 4
_BLOCK, _WIDEST, _HEADER, _SLACK = 16, 56, 6, 256


def packed(blobs: Sequence[bytes]) -> list[bytes]:
    """Blobs of the peak layouts. One that would not shrink stays as it is."""
    data, bounds = _joined(blobs)
    out, edges = np.empty(len(data) + _SLACK, np.uint8), np.zeros(len(bounds), np.int64)
    _pack(data, bounds, out, edges)
    return _split(out, edges)


def unpacked(blobs: Sequence[bytes]) -> list[bytes] | None:
    """The reverse; None if one is damaged. Blobs of other layouts pass through."""
    data, bounds = _joined(blobs)
    edges = np.zeros(len(bounds), np.int64)
    if not _sizes(data, bounds, edges):
        return None
    out = np.empty(edges[-1], np.uint8)
    return _split(out, edges) if _unpack(data, bounds, out, edges) else None


def _joined(blobs: Sequence[bytes]) -> tuple[np.ndarray, np.ndarray]:
    """With room to read a whole word at the end."""
    data = np.frombuffer(b"".join([*blobs, bytes(8)]), np.uint8)
    return data, ragged_offsets(np.fromiter(map(len, blobs), np.int64, len(blobs)))


def _split(data: np.ndarray, edges: np.ndarray) -> list[bytes]:
    view = data.data
    return [view[a:b].tobytes() for a, b in pairwise(edges.tolist())]


@kernel
def _word(data: np.ndarray, at: int) -> int:
    word, first = np.uint64(0), np.uint64(at)
    for i in range(8):
        word |= np.uint64(data[first + np.uint64(i)]) << np.uint64(8 * i)
    return int(np.int64(word))


@kernel
def _put(out: np.ndarray, at: int, value: int, size: int) -> None:
    for i in range(size):
        out[np.uint64(at + i)] = value >> 8 * i


@kernel
def _pack_column(values: np.ndarray, base: int, out: np.ndarray, at: int, limit: int) -> int:
    """Returns where it ends, or `limit` if it does not fit before that."""
    everything, shift = 0, 0
    for value in values:
        everything |= value
    while everything > 0 and not everything >> shift & 1:
        shift += 1
    if everything < 0 or everything >> shift >> _WIDEST or at >= limit:
        return limit
    _put(out, at, base, 8)
    out[at + 8] = shift
    at += 9
    for first in range(0, len(values), _BLOCK):
        block, largest, width = values[first : first + _BLOCK], 0, 0
        for value in block:
            largest |= value
        while largest >> shift >> width:
            width += 1
        out[at] = width
        at, held, count = at + 1, 0, 0
        for value in block:
            held |= value >> shift << count
            count += width
            _put(out, at, held, 8)
            at, held, count = at + (count >> 3), held >> (count & 56), count & 7
        at += count > 0
        if at >= limit:
            return limit
    return at


@kernel
def _pack(data: np.ndarray, bounds: np.ndarray, out: np.ndarray, edges: np.ndarray) -> None:
    for row in range(len(bounds) - 1):
        start, size, to = bounds[row], bounds[row + 1] - bounds[row], edges[row]
        wide = 8 if data[start] == _DOUBLE else 4
        count, mask = (size - 1) // (wide + 4), -1 if wide == 8 else 0xFFFFFFFF
        at = limit = to + size
        if count:
            steps, heights = np.empty(count, np.int64), np.empty(count, np.int64)
            first = last = _word(data, start + 1) & mask
            for i in range(count):
                record = start + 1 + i * (wide + 4)
                mz = _word(data, record) & mask
                steps[i], last, heights[i] = mz - last, mz, _word(data, record + wide) & 0xFFFFFFFF
            lowest = heights.min()
            heights -= lowest
            out[to], out[to + 1] = PACKED, data[start]
            _put(out, to + 2, count, 4)
            at = _pack_column(steps, first, out, to + _HEADER, limit)
            at = _pack_column(heights, lowest, out, at, limit)
        if at == limit:
            for i in range(size):
                out[to + i] = data[start + i]
        edges[row + 1] = at


@kernel
def _sizes(data: np.ndarray, bounds: np.ndarray, edges: np.ndarray) -> bool:
    for row in range(len(bounds) - 1):
        start, size = bounds[row], bounds[row + 1] - bounds[row]
        if size and data[start] == PACKED:
            if size < _HEADER:
                return False
            count = _word(data, start + 2) & 0xFFFFFFFF
            if count > _BLOCK * size:
                return False
            size = 1 + count * (12 if data[start + 1] == _DOUBLE else 8)
        edges[row + 1] = edges[row] + size
    return True


@kernel
def _unpack_column(data: np.ndarray, at: int, end: int, values: np.ndarray) -> int:
    """Without the base. Returns where it ends, which is past `end` if it is damaged."""
    if at + 9 > end:
        return end + 1
    shift, first = int(np.int64(data[at + 8] & 63)), 0
    at += 9
    while first < len(values):
        block, width = values[first : first + _BLOCK], int(np.int64(data[at]))
        size, mask = 1 + (len(block) * width + 7 >> 3), (1 << min(width, _WIDEST)) - 1
        if width > _WIDEST or at + size > end:
            return end + 1
        for i in range(len(block)):
            block[i] = (_word(data, at + 1 + (i * width >> 3)) >> (i * width & 7) & mask) << shift
        at, first = at + size, first + _BLOCK
    return at


@kernel
def _unpack(data: np.ndarray, bounds: np.ndarray, out: np.ndarray, edges: np.ndarray) -> bool:
    for row in range(len(bounds) - 1):
        start, end, to = bounds[row], bounds[row + 1], edges[row]
        if start == end or data[start] != PACKED:
            for i in range(end - start):
                out[to + i] = data[start + i]
            continue
        count = _word(data, start + 2) & 0xFFFFFFFF
        steps, heights = np.empty(count, np.int64), np.empty(count, np.int64)
        middle = _unpack_column(data, start + _HEADER, end, steps)
        if _unpack_column(data, middle, end, heights) != end:
            return False
        out[to], mz, lowest = data[start + 1], _word(data, start + _HEADER), _word(data, middle)
        for i in range(count):
            mz += steps[i]
            if data[start + 1] == _DOUBLE:
                _put(out, to + 1 + 12 * i, mz, 8)
                _put(out, to + 9 + 12 * i, lowest + heights[i], 4)
            else:
                _put(out, to + 1 + 8 * i, mz & 0xFFFFFFFF | lowest + heights[i] << 32, 8)
    return True
