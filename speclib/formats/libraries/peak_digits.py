"""The usual peak lines, as `%` writes them to the letter, but several times as fast."""

import numpy as np

from speclib.compiled import kernel

_LF, _POINT, _ZERO = b"\n.0"
_POWERS_OF_TEN = 10 ** np.arange(13)
_LONGEST_NUMBERS = 32  # with the marks between them


def written_lines(
    mz: np.ndarray, intensity: np.ndarray, between: str, endings: list[str]
) -> str | None:
    """`%.5f`, `between`, `%.9g` and the ending, for each peak. None if any number is unusual.

    Each intensity is a float32's value, or has at most nine digits. Endings end with a line feed.
    """
    rest = np.frombuffer("".join(endings).encode(), np.uint8)
    text = np.empty(len(rest) + _LONGEST_NUMBERS * len(mz), np.uint8)
    size = _write(np.array(mz, np.float64), intensity, ord(between), rest, text)
    return None if size < 0 else text[:size].tobytes().decode()


@kernel
def _put_decimal(text: np.ndarray, at: int, digits: int, decimals: int) -> int:
    """digits / 10**decimals. Returns where it ends."""
    length = decimals + 1
    while length < len(_POWERS_OF_TEN) and digits >= _POWERS_OF_TEN[length]:
        length += 1
    end, rest = at + length + (decimals > 0), np.uint64(digits)
    for place in range(end - 1, at - 1, -1):
        if decimals and place == end - 1 - decimals:
            text[place] = _POINT
        else:
            text[place], rest = np.uint64(_ZERO) + rest % np.uint64(10), rest // np.uint64(10)
    return end


@kernel
def _write(
    mz: np.ndarray, intensity: np.ndarray, between: int, endings: np.ndarray, text: np.ndarray
) -> int:
    at = taken = 0
    for peak in range(len(mz)):
        steps, height, decimals = mz[peak] * 1e5, intensity[peak], 0
        # So near a half, the product's own rounding could decide.
        if not (
            0 < steps < 1e10 and abs(steps - np.rint(steps)) < 0.49999 and 1e-4 <= height < 1e9
        ):
            return -1
        at = _put_decimal(text, at, int(np.rint(steps)), int(np.int64(5)))
        text[at] = between
        # A float32 times such a power of ten is exact.
        while decimals < 12 and height * _POWERS_OF_TEN[decimals] < 1e8:
            decimals += 1
        digits = int(np.rint(height * _POWERS_OF_TEN[decimals]))
        while decimals and digits % 10 == 0:
            digits, decimals = digits // 10, decimals - 1
        at = _put_decimal(text, at + 1, digits, decimals)
        while True:
            text[at], at, taken = endings[taken], at + 1, taken + 1
            if text[at - 1] == _LF:
                break
    return at
