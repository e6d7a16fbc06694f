"""The files that a library was built from."""

import re

from sqlalchemy import Connection, select, union

from speclib.store.tables import AnnotationSet, Event, Run

_FASTA = re.compile(r"\d+ proteins from (.+)", re.DOTALL)


def source_files(connection: Connection) -> list[tuple[str, str]]:
    """Each one's path and checksum. It reads only columns that every format has."""
    files = union(*(select(each.source_path, each.file_checksum) for each in (Run, AnnotationSet)))
    found = [(path, checksum) for path, checksum in connection.execute(files) if path]
    changes = select(Event.detail).where(Event.action == "config", Event.subject == "fasta")
    matches = filter(None, map(_FASTA.fullmatch, connection.scalars(changes)))
    return found + [(match[1], "") for match in matches]
