"""The modified entries of a release, for judging their sites."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from sqlalchemy import select

from speclib.model.acquisition import Acquisition
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists
from speclib.store.blobs import decode_entry_peaks
from speclib.store.bulk import chunks, update_rows
from speclib.store.entries import entry_rows
from speclib.store.tables import Entry, EntryKind
from speclib.store.view import View


class ModifiedEntries(NamedTuple):
    ids: Sequence[int]
    peaks: PeakLists
    peptides: list[Peptide]
    charges: np.ndarray
    acquisition: Acquisition


def modified_entries(view: View) -> Iterator[ModifiedEntries]:
    chosen = select(Entry.acquisition, Entry.id).order_by(Entry.acquisition, Entry.id)
    chosen = chosen.where(Entry.release_id == view.release_id, Entry.peptide != Entry.sequence)
    found = view.connection.execute(chosen.where(Entry.kind != EntryKind.DECOY.value)).all()
    for code, of_class in groupby(found, lambda row: row.acquisition):
        for ids in chunks([row.id for row in of_class], 5000):
            rows = entry_rows(view, ids, Entry.peaks, Entry.peptide, Entry.charge)
            peaks, _ = decode_entry_peaks([row.peaks for row in rows])
            peptides = [Peptide.parse(row.peptide) for row in rows]
            charges = np.array([row.charge for row in rows])
            yield ModifiedEntries(ids, peaks, peptides, charges, Acquisition(code))


def set_site_fragments(view: View, ids: Sequence[int], margins: Sequence[float]) -> None:
    pairs = zip(margins, ids, strict=True)
    rows = [(int(n), number, view.release_id) for n, number in pairs if not math.isnan(n)]
    update_rows(view.connection, Entry, ("site_fragments",), ("id", "release_id"), rows)
