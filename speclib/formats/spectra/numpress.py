"""Decoders of MS-Numpress: linear prediction, positive integers and short logged floats.

pynumpress is only the tests' oracle, because damaged data makes it abort the whole process.
"""

import numpy as np

from speclib.compiled import kernel


def decode_linear(data: bytes) -> np.ndarray:
    """A scale, two integers, and then each value's distance from the line through the last two."""
    if len(data) in (0, 8):
        return np.empty(0)
    if len(data) != 12 and len(data) < 16:
        raise ValueError("the numpress data ends early")
    first = np.frombuffer(data[8:16], "<u4").astype(np.int64)
    steps = np.cumsum(np.concatenate((np.diff(first), _integers(data[16:]).view(np.int32))))
    return np.cumsum(np.concatenate((first[:1], steps))) / _scale(data)


def decode_pic(data: bytes) -> np.ndarray:
    return _integers(data).astype(np.float64)


def decode_slof(data: bytes) -> np.ndarray:
    if len(data) in (0, 8):
        return np.empty(0)
    scale = _scale(data)
    with np.errstate(over="ignore"):
        return np.exp(np.frombuffer(data[8:], "<u2") / scale) - 1


def _scale(data: bytes) -> float:
    scale = float(np.frombuffer(data[:8], ">f8")[0])
    if not 1e-30 < scale < np.inf:
        raise ValueError("the numpress scale is not a positive number")
    return scale


def _integers(data: bytes) -> np.ndarray:
    packed = np.frombuffer(data, np.uint8)
    halves = np.column_stack((packed >> 4, packed & 15)).ravel()
    values = np.empty(len(halves), np.uint32)
    count = _unpack(halves, values)
    if count < 0:
        raise ValueError("the numpress data ends early")
    return values[:count]


@kernel
def _unpack(halves: np.ndarray, values: np.ndarray) -> int:
    """The number of integers, or -1 if the last is incomplete.

    Each starts with a half byte that counts its leading half bytes of zeros (0 to 8) or, from 9,
    of ones. The other half bytes follow, lowest first.
    """
    at = count = 0
    while at < len(halves):
        head = np.int64(halves[at])
        at += 1
        if head == 0 and at == len(halves):  # padding to a whole byte
            break
        stored = 8 - head if head <= 8 else 16 - head
        if at + stored > len(halves):
            return -1
        value = np.int64(0 if head <= 8 else -1 << 4 * stored)
        for place in range(stored):
            value |= np.int64(halves[at + place]) << 4 * place
        values[count] = value & 0xFFFFFFFF
        at += int(stored)
        count += 1
    return count
