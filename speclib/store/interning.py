"""Peptides and protein names, each stored once under an id that follows from its text."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from sqlalchemy import Connection, select

from speclib.model.errors import LibraryError
from speclib.model.peptide import Peptide
from speclib.store.bulk import among, chunks, insert_columns, plain_rows
from speclib.store.ids import text_id
from speclib.store.tables import Protein, StoredPeptide


def store_peptides(connection: Connection, peptides: Mapping[str, Peptide]) -> dict[str, int]:
    """The id of each peptide, by its ProForma."""

    return _intern(
        connection,
        StoredPeptide,
        "proforma",
        peptides,
        sequence=lambda text: peptides[text].sequence,
        mass=lambda text: peptides[text].mass,
    )


def store_proteins(connection: Connection, names: Iterable[str]) -> dict[str, int]:
    return _intern(connection, Protein, "name", set(names), folded_name=str.casefold)


def collision(first: str, second: str) -> LibraryError:
    return LibraryError(
        f"{first} and {second} have the same id, against very long odds. "
        "Leave one of them out of the file."
    )


def _intern(
    connection: Connection, table: Any, key: str, texts: Iterable[str], **rest: Callable[[str], Any]
) -> dict[str, int]:
    """`key` is the column of the texts; `rest` give the other columns."""
    ids = {text: text_id(text) for text in texts}
    by_id = dict(zip(ids.values(), ids, strict=True))
    if len(by_id) < len(ids):
        raise next(collision(text, by_id[n]) for text, n in ids.items() if by_id[n] != text)
    text_column = getattr(table, key)
    for some in chunks(list(by_id), 50_000):
        wanted = select(table.id, text_column).where(among(connection, table.id, some))
        for number, stored in plain_rows(connection, wanted):
            if (text := by_id.pop(number)) != stored:
                raise collision(text, stored)
    # Made in the order given, which is that of memory, and written in that of the table.
    new: dict[str, list[Any]] = {"id": list(by_id), key: list(by_id.values())}
    new |= {name: list(map(value_of, by_id.values())) for name, value_of in rest.items()}
    order = np.argsort(new["id"])
    in_order = {name: np.array(values, object)[order].tolist() for name, values in new.items()}
    insert_columns(connection, table, in_order)
    return ids
