"""Peptides and protein names, each stored once under an id that follows from its text."""

from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Any

from sqlalchemy import Connection, select

from speclib.model.errors import LibraryError
from speclib.model.peptide import Peptide
from speclib.store.bulk import among, chunks, insert_rows, plain_rows
from speclib.store.ids import text_id
from speclib.store.tables import Protein, StoredPeptide


def store_peptides(connection: Connection, peptides: Mapping[str, Peptide]) -> dict[str, int]:
    """The id of each peptide, by its ProForma."""

    def rest(proforma: str) -> tuple[Any, ...]:
        return peptides[proforma].sequence, peptides[proforma].mass

    return _intern(connection, StoredPeptide, ("proforma", "sequence", "mass"), peptides, rest)


def store_proteins(connection: Connection, names: Iterable[str]) -> dict[str, int]:
    return _intern(
        connection, Protein, ("name", "folded_name"), set(names), lambda name: (name.casefold(),)
    )


def collision(first: str, second: str) -> LibraryError:
    return LibraryError(
        f"{first} and {second} have the same id, against very long odds. "
        "Leave one of them out of the file."
    )


def _intern(
    connection: Connection,
    table: Any,
    columns: tuple[str, ...],
    texts: Iterable[str],
    rest: Callable[[str], tuple[Any, ...]],
) -> dict[str, int]:
    ids = {text: text_id(text) for text in texts}
    by_id = dict(zip(ids.values(), ids, strict=True))
    if len(by_id) < len(ids):
        raise next(collision(text, by_id[n]) for text, n in ids.items() if by_id[n] != text)
    text_column = getattr(table, columns[0])
    for some in chunks(list(by_id), 50_000):
        wanted = select(table.id, text_column).where(among(connection, table.id, some))
        for number, stored in plain_rows(connection, wanted):
            if (text := by_id.pop(number)) != stored:
                raise collision(text, stored)
    # Made in the order given, which is that of memory, and written in that of the table.
    rows = [(number, text, *rest(text)) for number, text in by_id.items()]
    rows.sort(key=itemgetter(0))
    insert_rows(connection, table, ("id", *columns), rows)
    return ids
