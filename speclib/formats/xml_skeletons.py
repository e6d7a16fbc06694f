"""Cut repeated XML elements into a skeleton, which many share, and the values that fill it.

This is no XML parser. It only finds text that is safe to lift out: a parser still has to read each
distinct skeleton once, and confirm what its slots are.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from speclib.compiled import kernel

SLOT = b"\0"  # stands for a value in a skeleton. XML cannot hold this byte.
_QUOTE, _EQUALS, _LESS, _MORE, _AMPERSAND = b'"=<>&'
_ENTITIES = np.frombuffer(b"quot;amp;apos;lt;gt;", np.uint8)
_ENTITY_STARTS = np.array([0, 5, 9, 14, 17, 20])
_BASE64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_PADDING, _FOREIGN = 64, 128
_SIXTETS = np.full(256, _FOREIGN, np.uint8)
_SIXTETS[list(_BASE64)], _SIXTETS[_EQUALS] = np.arange(64), _PADDING
_BINARY = np.frombuffer(b"<binary>", np.uint8)


class Cut(NamedTuple):
    """Element i has the slots `slot_offsets[i]:slot_offsets[i + 1]`."""

    starts: np.ndarray  # (elements,): where each lies in the text
    ends: np.ndarray
    skeletons: list[bytes]
    slot_offsets: np.ndarray  # (elements + 1,)
    slot_starts: np.ndarray  # (slots,)
    slot_ends: np.ndarray


def cut_elements(text: bytes, name: bytes, attributes: tuple[bytes, ...]) -> Cut:
    """The whole elements of this name. Their slots are the values of attributes whose names end in
    one of `attributes`, and the base64 in `<binary>`. A value that is not plain ASCII stays in.
    """
    data = np.frombuffer(text, np.uint8)
    endings = np.frombuffer(b"".join(attributes), np.uint8)
    bounds = np.cumsum([0, *map(len, attributes)])
    opening, closing = (np.frombuffer(tag, np.uint8) for tag in (b"<%s " % name, b"</%s>" % name))
    # An element takes more than 8 bytes, and a slot more than 4. Untouched memory costs nothing.
    elements = np.empty((len(data) // 8 + 2, 4), np.int64)
    slots, skeleton = np.empty((len(data) // 4 + 1, 2), np.int32), np.empty(2 * len(data), np.uint8)
    count = _cut(data, opening, closing, endings, bounds, elements, slots, skeleton)
    starts, ends, skeleton_ends, slot_ends = elements[:count].T
    joined, edges = skeleton[: skeleton_ends.max(initial=0)].tobytes(), [0, *skeleton_ends.tolist()]
    used = slots[: slot_ends.max(initial=0)].astype(np.int64)
    skeletons = [joined[a:b] for a, b in pairwise(edges)]
    return Cut(starts.copy(), ends.copy(), skeletons, np.r_[0, slot_ends], *used.T)


def decode_base64(text: bytes, starts: np.ndarray, ends: np.ndarray) -> list[memoryview | None]:
    """Each of these slots decoded, or None where its padding is not the usual one."""
    decoded, edges = (
        np.empty((ends - starts).sum() // 4 * 3, np.uint8),
        np.zeros(len(starts) + 1, np.int64),
    )
    is_sound = np.ones(len(starts), np.bool_)
    _decode(np.frombuffer(text, np.uint8), starts.copy(), ends.copy(), decoded, edges, is_sound)
    joined, bounds = decoded.data, edges.tolist()
    pieces = zip(bounds, bounds[1:], is_sound.tolist(), strict=False)
    return [joined[a:b] if ok else None for a, b, ok in pieces]


def lines_of(text: bytes, starts: np.ndarray, ends: np.ndarray) -> bytes:
    """These slots, each ended by a line feed, which none can hold."""
    lines = np.empty((ends - starts).sum() + len(starts), np.uint8)
    _gather(np.frombuffer(text, np.uint8), starts, ends, lines)
    return lines.tobytes()


@kernel
def _gather(data: np.ndarray, starts: np.ndarray, ends: np.ndarray, lines: np.ndarray) -> None:
    to = 0
    for row in range(len(starts)):
        for at in range(starts[row], ends[row]):
            lines[to] = data[at]
            to += 1
        lines[to] = 10
        to += 1


@kernel
def _has(data: np.ndarray, at: int, word: np.ndarray, first: int, last: int) -> bool:
    """Whether `word[first:last]` stands at `at`."""
    if at < 0 or at + last - first > len(data):
        return False
    for i in range(first, last):  # noqa: SIM110
        if data[at + i - first] != word[i]:
            return False
    return True


@kernel
def _value_end(data: np.ndarray, at: int) -> int:
    """Where the quotation mark that ends a plain value is, or -1."""
    while at < len(data) and data[at] != _QUOTE:
        byte = data[at]
        if byte < 32 or byte > 126 or byte == _LESS:
            return -1
        if byte == _AMPERSAND:
            is_known = False
            for i in range(len(_ENTITY_STARTS) - 1):
                is_known |= _has(data, at + 1, _ENTITIES, _ENTITY_STARTS[i], _ENTITY_STARTS[i + 1])
            if not is_known:
                return -1
        at += 1
    return at if at < len(data) else -1


@kernel
def _base64_end(data: np.ndarray, at: int) -> int:
    while at + 64 <= len(data):
        # Comparisons without a branch, which the compiler makes for many bytes at once.
        block, foreign = data[at : at + 64], np.uint8(0)
        for i in range(64):
            byte = block[i]
            is_letter = np.uint8(np.uint8(byte | np.uint8(32)) - np.uint8(97)) < np.uint8(26)
            is_digit = np.uint8(byte - np.uint8(47)) < np.uint8(11)
            foreign |= np.uint8(not (is_letter | is_digit | (byte == np.uint8(43))))
        if foreign:
            break
        at += 64
    while at < len(data) and _SIXTETS[data[at]] != _FOREIGN:
        at += 1
    return at


@kernel
def _cut(
    data: np.ndarray,
    opening: np.ndarray,
    closing: np.ndarray,
    endings: np.ndarray,
    bounds: np.ndarray,
    elements: np.ndarray,
    slots: np.ndarray,
    skeleton: np.ndarray,
) -> int:
    at = count = filled = used = 0
    start, zero = -1, bounds[0]
    while at < len(data):
        byte = data[np.uint64(at)]
        if start < 0:
            if byte != _LESS or not _has(data, at, opening, zero, len(opening)):
                at += 1
                continue
            start = at
        while byte != _QUOTE and byte != _MORE and byte and at + 1 < len(data):
            skeleton[np.uint64(filled)] = byte
            filled, at = filled + 1, at + 1
            byte = data[np.uint64(at)]
        skeleton[np.uint64(filled)] = byte if byte else 1  # as ill-formed, but no slot
        filled, at = filled + 1, at + 1
        end = -1
        if byte == _QUOTE and data[at - 2] == _EQUALS:
            for i in range(len(bounds) - 1):
                first, last = bounds[i], bounds[i + 1]
                if data[at - 3] == endings[last - 1] and _has(
                    data, at - 2 - last + first, endings, first, last
                ):
                    end = _value_end(data, at)
        elif (
            byte == _MORE
            and data[at - 2] == _BINARY[-2]
            and _has(data, at - 8, _BINARY, zero, zero + 8)
        ):
            end = _base64_end(data, at)
        elif (
            byte == _MORE
            and data[at - 2] == closing[-2]
            and _has(data, at - len(closing), closing, zero, len(closing))
        ):
            elements[count] = start, at, filled, used
            count += 1
            start = -1
        if end >= 0:
            slots[used] = at, end
            skeleton[filled] = 0
            used, filled, at = used + 1, filled + 1, end
            if byte == _QUOTE:
                skeleton[filled] = _QUOTE
                filled, at = filled + 1, at + 1
    return count


@kernel
def _decode(
    data: np.ndarray,
    starts: np.ndarray,
    ends: np.ndarray,
    decoded: np.ndarray,
    edges: np.ndarray,
    is_sound: np.ndarray,
) -> None:
    for row in range(len(starts)):
        text, out = data[starts[row] : ends[row]], decoded[edges[row] :]
        groups, seen, padding = len(text) // 4, np.uint32(0), 0
        while padding < min(2, len(text)) and text[len(text) - 1 - padding] == _EQUALS:
            padding += 1
        for group in range(groups):
            at, to = np.uint64(4 * group), np.uint64(3 * group)
            a, b = np.uint32(_SIXTETS[text[at]]), np.uint32(_SIXTETS[text[at + np.uint64(1)]])
            c, d = (
                np.uint32(_SIXTETS[text[at + np.uint64(2)]]),
                np.uint32(_SIXTETS[text[at + np.uint64(3)]]),
            )
            if group == groups - 1:
                c, d = c if padding < 2 else np.uint32(0), d if padding < 1 else np.uint32(0)
            seen |= a | b | c | d
            bits = a << np.uint32(18) | b << np.uint32(12) | c << np.uint32(6) | d
            out[to] = bits >> np.uint32(16)
            out[to + np.uint64(1)] = bits >> np.uint32(8)
            out[to + np.uint64(2)] = bits
        is_sound[row] = len(text) % 4 == 0 and seen < _PADDING
        edges[row + 1] = edges[row] + (3 * groups - padding) * is_sound[row]
