"""Peptides and protein names, each stored once under an id that follows from its text."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from sqlalchemy import Connection, select

from speclib.model.errors import LibraryError
from speclib.model.peptide import Peptide
from speclib.store.bulk import among, chunks, insert_rows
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
    text_column = getattr(table, columns[0])
    for some in chunks(sorted(zip(ids.values(), ids, strict=True)), 50_000):
        wanted = among(connection, table.id, [number for number, _ in some])
        found = connection.execute(select(table.id, text_column).where(wanted))
        stored = {number: text for number, text in found}
        new = []
        for number, text in some:
            if number not in stored:
                stored[number] = text
                new.append((number, text, *rest(text)))
            elif stored[number] != text:
                raise collision(text, stored[number])
        insert_rows(connection, table, ("id", *columns), new)
    return ids
