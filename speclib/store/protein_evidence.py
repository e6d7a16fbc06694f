"""What the library knows of proteins: their names, their FASTA records, and their decoys."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from sqlalchemy import Row, and_, exists, select

from speclib.model.protein_names import folded_parts
from speclib.store.bulk import among
from speclib.store.ids import text_id
from speclib.store.tables import (
    Annotation,
    Entry,
    EntryKind,
    EntryProtein,
    FastaRecord,
    Protein,
    Replicate,
)
from speclib.store.view import View


class Described(NamedTuple):
    accession: str
    gene: str
    description: str
    sequence: str = ""


def linked_names(view: View, holding: str = "*") -> list[str]:
    """The accessions and genes that entries have; at least those that `holding` could find."""
    has_entries = exists().where(
        EntryProtein.protein_id == Protein.id, EntryProtein.release_id == view.release_id
    )
    part = max(folded_parts(holding), key=len)
    chosen = select(Protein.name).where(Protein.folded_name.contains(part, autoescape=True))
    return list(view.connection.scalars(chosen.where(has_entries)))


def entries_by_name(view: View, names: Iterable[str]) -> dict[str, list[int]]:
    by_id = {text_id(name): name for name in names}
    found: dict[str, list[int]] = {name: [] for name in by_id.values()}
    chosen = select(EntryProtein.protein_id, EntryProtein.entry_id).where(
        among(view.connection, EntryProtein.protein_id, by_id),
        EntryProtein.release_id == view.release_id,
    )
    for protein, entry in view.connection.execute(chosen):
        found[by_id[protein]].append(entry)
    return found


def fasta_records(view: View, with_sequences: bool = False) -> list[Described]:
    """None for a release that was made under another FASTA file: only the present one is kept."""
    if not view.state.fasta or view.state.fasta != view.at(None).state.fasta:
        return []
    columns = [getattr(FastaRecord, name) for name in Described._fields[: 3 + with_sequences]]
    rows = view.connection.execute(select(*columns).order_by(FastaRecord.id))
    return [Described(*row) for row in rows]


def admitted_entries(view: View) -> Collection[Row]:
    chosen = select(
        *(Entry.id, Entry.leucine_sequence, Entry.kind, Entry.confidence.label("confidence")),
        *(Entry.proteins, Entry.genes, view.visible().label("visible")),
    )
    return view.connection.execute(chosen.where(view.admitted())).all()


def decoy_matches(view: View) -> Collection[Row]:
    """The sequence, confidence and reported proteins of each decoy that would be admitted."""
    chosen = select(Entry.id).where(
        Entry.release_id == view.release_id,
        Entry.kind == EntryKind.DECOY.value,
        Entry.confidence >= view.state.min_confidence,
    )
    decoys = view.connection.scalars(chosen).all()
    its_replicates = and_(Replicate.entry_id == Entry.id, Replicate.release_id == view.release_id)
    its_annotation = and_(
        Annotation.spectrum_id == Replicate.spectrum_id, Annotation.set_id == Replicate.set_id
    )
    matches = (
        select(Entry.leucine_sequence, Entry.confidence, Annotation.proteins)
        .select_from(Entry)
        .outerjoin(Replicate, its_replicates)
        .outerjoin(Annotation, its_annotation)
        .where(among(view.connection, Entry.id, decoys), Entry.release_id == view.release_id)
    )
    return view.connection.execute(matches.distinct()).all()
