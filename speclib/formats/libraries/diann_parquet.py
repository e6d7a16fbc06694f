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


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    open_table = partial(ParquetTable, wanted=(*chain(*COLUMNS.values()),))
    return transitions.read(path, notes, open_table)
