"""DIA-NN's libraries in Parquet: a transition table by other means."""

from collections.abc import Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from speclib.formats.libraries import transitions
from speclib.formats.libraries.transition_columns import COLUMNS
from speclib.formats.parquet import ParquetTable
from speclib.model.entry import LibrarySpectrum
from speclib.model.notes import Notes

_USUAL_Q = 0.01


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    open_table = partial(ParquetTable, wanted=(*chain(*COLUMNS.values()),))
    doubtful: list[float] = []
    for entry in transitions.read(path, notes, open_table):
        if not entry.is_decoy and entry.q_value and entry.q_value > _USUAL_Q:
            doubtful.append(entry.q_value)
        yield entry
    if doubtful:
        notes.warn(
            f"{len(doubtful):,} entries have a Q.Value above {_USUAL_Q}, up to "
            f"{max(doubtful):.2g}. An import takes them on trust: filter the file if need be."
        )
