"""The matches as TSV."""

from typing import TextIO

from speclib.formats.results import Description
from speclib.formats.tsv import write_tsv
from speclib.model.table import Table


def write(stream: TextIO, table: Table, description: Description) -> None:
    write_tsv(stream, table, signed_zeros=False)
