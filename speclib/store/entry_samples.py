"""The visible entries that a score is trained on, or that an evaluation samples."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import select

from speclib.model.acquisition import Acquisition
from speclib.store.entries import entry_rows
from speclib.store.tables import Entry, EntryKind
from speclib.store.view import View


class TrainingEntry(NamedTuple):
    id: int
    charge: int
    precursor_mz: float
    backbone: bytes
    peaks: bytes


class EntrySize(NamedTuple):
    id: int
    replicates: int


class EntryIon(NamedTuple):
    id: int
    peptide: str
    charge: int
    precursor_mz: float


def entry_classes(view: View, own_only: bool = False) -> list[Acquisition]:
    present = select(Entry.acquisition).where(view.visible()).distinct()
    if own_only:
        present = present.where(Entry.kind == EntryKind.OWN.value)
    return sorted(map(Acquisition, view.connection.scalars(present)))


def training_entries(
    view: View, acquisition: Acquisition, predicted: bool, limit: int
) -> list[TrainingEntry]:
    """Ids are hashes of the ions, so the lowest are a random sample that every copy shares."""
    columns = select(Entry.id, Entry.charge, Entry.precursor_mz, Entry.backbone, Entry.peaks)
    wanted = Entry.acquisition == int(acquisition), Entry.is_predicted == predicted
    chosen = columns.where(view.visible(), *wanted).order_by(Entry.id).limit(limit)
    return list(map(TrainingEntry._make, view.connection.execute(chosen)))


def own_entry_sizes(view: View, acquisition: Acquisition) -> list[EntrySize]:
    """The entries built from the library's own runs, by charge and then by precursor."""
    chosen = (
        select(Entry.id, Entry.replicates)
        .where(view.visible(), Entry.kind == EntryKind.OWN.value)
        .where(Entry.acquisition == int(acquisition))
        .order_by(Entry.charge, Entry.precursor_mz, Entry.id)
    )
    return list(map(EntrySize._make, view.connection.execute(chosen)))


def entry_ions(view: View, ids: Sequence[int]) -> list[EntryIon]:
    """In the order of `ids`."""
    found = entry_rows(view, ids, Entry.peptide, Entry.charge, Entry.precursor_mz)
    return list(map(EntryIon._make, found))
