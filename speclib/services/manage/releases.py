"""Freeze the library under a name, and compare frozen states."""

import json
import re
from hashlib import sha256
from typing import Any

from sqlalchemy import Row, select

from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.table import Table
from speclib.model.text import storable
from speclib.store.bulk import chunks
from speclib.store.database import Database
from speclib.store.entries import entry_ids, entry_rows
from speclib.store.history import record, signed, written_time
from speclib.store.ids import entry_label
from speclib.store.tables import LIVE, Entry, Release, Setting
from speclib.store.transfer import freeze
from speclib.store.view import View, changing, viewing

PRESENT = "current"  # stands for the live library in `diff`
_NAME = re.compile(r"\w[\w .+-]{0,99}")
_COMPARED = ("replicates", "runs", "retention_time", "ion_mobility", "proteins", "genes", "peaks")
_IDENTITY = (Entry.peptide, Entry.charge, Entry.acquisition)


def create_release(database: Database, name: str, note: str = "") -> dict[str, Any]:
    if not _NAME.fullmatch(name) or name.casefold() == PRESENT:
        raise UsageError(
            f"{name!r} cannot name a release. Use up to 100 letters, digits, spaces and . + - _, "
            f"other than {PRESENT!r}."
        )
    with changing(database) as view:
        if view.session.scalar(select(Release).where(Release.name == name)):
            raise LibraryError(f"Release {name} exists, and never changes. Choose another name.")
        if warning := view.stale_warning():
            raise LibraryError(warning)
        release = freeze(view)
        release.name, release.note, release.checksum = name, storable(note), content_checksum(view)
        # Every setting is written out, so that a later change of defaults cannot reach it.
        values = view.settings.as_text().items()
        release.settings = {key: Setting(key=key, value=value) for key, value in values}
        view.session.add(signed(release))
        record(view, "release", name, f"{release.entries} entries. {note}".strip())
    return {"name": name, "entries": release.entries, "checksum": release.checksum}


def content_checksum(view: View) -> str:
    """Of the visible entries. Equal libraries give equal checksums, on either engine."""
    from speclib.store.blobs import Joined
    from speclib.store.packing import unpacked  # it loads Numba

    digest = sha256()
    described = (*_IDENTITY, view.q_value, *(getattr(Entry, name) for name in _COMPARED))
    for some in chunks(entry_ids(view), 5000):
        rows = entry_rows(view, some, *described, Entry.vector)
        vectors = unpacked(Joined.of([row.vector for row in rows])).split()
        for (*values, peaks, _), vector in zip(rows, vectors, strict=True):
            plain = [value + 0.0 if isinstance(value, float) else value for value in values]
            digest.update(json.dumps(plain).encode() + peaks + vector)
    return digest.hexdigest()


def list_releases(database: Database) -> Table:
    with viewing(database) as view:
        rows = [
            (
                each.name,
                each.entries,
                each.supported_fdr,
                written_time(each.created_at),
                each.created_by,
                each.note,
                each.checksum,
            )
            for each in view.session.scalars(
                select(Release).where(Release.id != LIVE).order_by(Release.id)
            )
        ]
    columns = ("name", "entries", "estimated_fdr", "created_at", "created_by", "note", "checksum")
    return Table(columns, rows)


def diff(database: Database, old: str, new: str = PRESENT) -> Table:
    """The entries added, removed or changed. q-values, which move with every run, are no change."""
    with viewing(database) as view:
        before, after = (view.at(None if each == PRESENT else each) for each in (old, new))
        in_old, in_new = set(entry_ids(before)), set(entry_ids(after))
        described = (*_IDENTITY, *(getattr(Entry, name) for name in _COMPARED))
        rows: list[tuple[Any, ...]] = []
        for some in chunks(sorted(in_old | in_new), 5000):
            was = {row.id: row for row in entry_rows(before, some, *described) if row.id in in_old}
            now = {row.id: row for row in entry_rows(after, some, *described) if row.id in in_new}
            rows += filter(None, (_difference(was.get(each), now.get(each)) for each in some))
    columns = ("change", "peptide", "charge", "class", "replicates_old", "replicates_new")
    rows.sort(key=lambda row: row[:4])
    return Table((*columns, "differences", "entry_id"), rows)


def _difference(old: Row | None, new: Row | None) -> tuple[Any, ...] | None:
    changed = [n for n in _COMPARED if getattr(old, n) != getattr(new, n)] if old and new else []
    entry = new or old
    if entry is None or (old and new and not changed):
        return None
    return (
        "changed" if changed else "added" if new else "removed",
        *(entry.peptide, entry.charge, Acquisition(entry.acquisition).label),
        *(old.replicates if old else 0, new.replicates if new else 0),
        *(";".join(changed), entry_label(entry.id)),
    )
