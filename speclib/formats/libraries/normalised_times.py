"""Notice iRT values in a field that is meant for minutes or seconds: some of them are negative."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TypeVar

from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.notes import Notes

# The earliest tenth or so of all peptides have a negative iRT, so one shows long before this.
_LOOK_AHEAD = 2000
_PLACEHOLDERS = (-1, -60, -99, -999, -9999)

Item = TypeVar("Item")


def with_times_judged(entries: Iterable[Item], notes: Notes) -> Iterator[Item]:
    remaining = iter(entries)
    first = list(islice(remaining, _LOOK_AHEAD))
    is_normalised = any(map(_is_negative, first))
    if is_normalised:
        notes.warn(
            "Some retention times are negative, so none is a time on a clock. All were kept as "
            "they are written, on a normalised scale such as iRT."
        )
    for each in chain(first, remaining):
        if isinstance(each, LibrarySpectrum) and each.written_time is not None:
            if is_normalised and each.written_time not in _PLACEHOLDERS[-2:]:
                each.retention_time, each.time_unit = each.written_time, TimeUnit.IRT
            elif each.written_time < 0:
                each.retention_time = None
                if _is_negative(each):
                    notes.skip("negative retention times, which suggest that the others are iRT")
        yield each


def _is_negative(entry: object) -> bool:
    time = entry.written_time if isinstance(entry, LibrarySpectrum) else None
    return time is not None and time < 0 and time not in _PLACEHOLDERS
