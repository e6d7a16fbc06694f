"""Ids that follow from content, so that they are the same in every copy of a library."""

import re
from hashlib import blake2b

from speclib.model.errors import UsageError
from speclib.store.tables import RUN_SPAN

_ENTRY = re.compile(r"E([0-7][0-9a-f]{15})", re.IGNORECASE)


def text_id(text: str) -> int:
    """63 bits, which fit a signed 64-bit column."""
    return int.from_bytes(blake2b(text.encode(), digest_size=8).digest(), "big") >> 1


def entry_id(proforma: str, charge: int, acquisition: int, kind: int) -> int:
    return text_id(f"{proforma}/{charge}@{acquisition:d}") & ~3 | kind


def entry_label(number: int) -> str:
    """An entry's id as users see it. The letter keeps spreadsheets from rounding it."""
    return f"E{number:016x}"


def is_entry_label(text: str) -> bool:
    return bool(_ENTRY.fullmatch(text.strip()))


def parse_entry_label(text: str) -> int:
    if not is_entry_label(text):
        raise UsageError(f"{text!r} is not an entry id. `speclib query` lists them.")
    return int(text.strip()[1:], 16)


def spectrum_range(run_id: int) -> tuple[int, int]:
    """The first and the last id that a spectrum of this run can have."""
    return run_id * RUN_SPAN, (run_id + 1) * RUN_SPAN - 1
