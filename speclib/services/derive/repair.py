"""Find, and mend, derived rows that no longer follow from the entries."""

from sqlalchemy import ColumnElement, delete, exists, select

from speclib.services.derive import lookalikes
from speclib.store.bulk import chunks, delete_rows, insert_rows
from speclib.store.ids import text_id
from speclib.store.interning import store_proteins
from speclib.store.tables import LIVE, Entry, EntryKind, EntryProtein, Lookalike, Replicate
from speclib.store.text import split_names
from speclib.store.view import View

_TARGETS = (Entry.release_id == LIVE, Entry.kind != EntryKind.DECOY.value)


def orphaned(table: type[Replicate] | type[EntryProtein]) -> tuple[ColumnElement[bool], ...]:
    its_entry = exists().where(Entry.id == table.entry_id, Entry.release_id == LIVE)
    return table.release_id == LIVE, ~its_entry


def drop_orphans(view: View) -> None:
    """Forget replicates whose entry is missing, so that syncing their runs makes it anew."""
    for table in (Replicate, EntryProtein):
        view.connection.execute(delete(table).where(*orphaned(table)))


def protein_link_faults(view: View) -> tuple[list[tuple[str, int]], set[tuple[int, int]]]:
    """The missing (name, entry) links, and the surplus (protein id, entry) ones."""
    linked = select(EntryProtein.protein_id, EntryProtein.entry_id)
    surplus = {(a, b) for a, b in view.connection.execute(linked.filter_by(release_id=LIVE))}
    missing = []
    named = select(Entry.id, Entry.proteins, Entry.genes).where(*_TARGETS)
    for number, proteins, genes in view.connection.execute(named):
        for name in {*split_names(proteins), *split_names(genes)}:
            if (link := (text_id(name), number)) in surplus:
                surplus.remove(link)
            else:
                missing.append((name, number))
    return missing, surplus


def all_lookalikes(view: View) -> lookalikes.Pairs:
    placed = select(Entry.charge, Entry.precursor_mz, Entry.id).where(*_TARGETS)
    entries = sorted((a, b, c) for a, b, c in view.connection.execute(placed))
    pairs: lookalikes.Pairs = {}
    for some in chunks(entries, 20_000):
        pairs.update(lookalikes.find_lookalikes(view, some))
    return pairs


def repair_indexes(view: View) -> None:
    connection, keys = view.connection, ("protein_id", "entry_id", "release_id")
    missing, surplus = protein_link_faults(view)
    delete_rows(connection, EntryProtein, keys, [(*link, LIVE) for link in surplus])
    ids = store_proteins(connection, (name for name, _ in missing))
    insert_rows(
        connection, EntryProtein, keys, [(ids[name], entry, LIVE) for name, entry in missing]
    )
    connection.execute(delete(Lookalike).where(Lookalike.release_id == LIVE))
    lookalikes.store_lookalikes(view, all_lookalikes(view))
