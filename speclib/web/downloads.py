"""Files to download. The last few are kept, since a release never changes."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO, Literal
from urllib.parse import quote

from starlette.responses import StreamingResponse

from speclib.services.browse.selection import Selection
from speclib.services.clusters.listing import ClusterSelection, export_clusters
from speclib.services.manage.releases import PRESENT
from speclib.services.opening import Database, viewing

Format = Literal[
    "mzspeclib", "mzspeclib-json", "msp", "msp-openms", "sptxt", "mgf", "blib", "dlib", "tsv"
]
# Format -> its suffix, and how a page offers it.
FORMATS = {
    "mzspeclib": (".mzSpecLib.txt", "mzSpecLib"),
    "mzspeclib-json": (".mzSpecLib.json", "mzSpecLib JSON"),
    "msp": (".msp", "MSP (NIST)"),
    "msp-openms": (".openms.msp", "MSP (OpenMS)"),
    "sptxt": (".sptxt", "sptxt (SpectraST)"),
    "blib": (".blib", "blib (Skyline)"),
    "dlib": (".dlib", "dlib (EncyclopeDIA)"),
    "tsv": (".tsv", "TSV (DIA-NN, OpenSWATH)"),
    "mgf": (".mgf", "MGF"),
}
_KEPT, _BLOCK = 4, 1 << 20


@dataclass(frozen=True, slots=True)
class Download:
    path: Path
    name: str
    notes: list[str]  # what the format could not hold

    def response(self) -> StreamingResponse:
        file = open(self.path, "rb")  # noqa: SIM115 (closed once it has been sent)
        plain = re.sub(r"[^A-Za-z0-9.+-]", "_", self.name)
        names = f"filename=\"{plain}\"; filename*=UTF-8''{quote(self.name, safe='')}"
        headers = {
            "content-disposition": f"attachment; {names}",
            "content-length": str(os.fstat(file.fileno()).st_size),
        }
        if self.notes:
            headers["speclib-notes"] = re.sub(r"[^ -~]", "?", " ".join(self.notes))[:4000].strip()
        return StreamingResponse(_blocks(file), 200, headers, "application/octet-stream")


class Downloads:
    """For one thread at a time."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._folder: TemporaryDirectory[str] | None = None
        self._made: dict[object, Download] = {}
        self._count = 0

    def library(
        self, release: str, format: Format, wanted: Selection | None = None, stem: str = "library"
    ) -> Download:
        from speclib.services.browse.export import export

        frozen = None if release == PRESENT else release
        with viewing(self._database, frozen) as view:
            key = (view.release_id, view.state.revision, format, wanted)

        def write(path: Path) -> list[str]:
            done = export(self._database, path, format=format, wanted=wanted, release=frozen)
            return done.notes.lines()

        return self._download(key, f"{stem}-{release}", FORMATS[format][0], write)

    def unknowns(self, selection: ClusterSelection) -> Download:
        def write(path: Path) -> list[str]:
            export_clusters(self._database, selection, path)
            return []

        return self._download(object(), "unknown-clusters", ".mgf", write)

    def close(self) -> None:
        if self._folder:
            self._folder.cleanup()
        self._folder, self._made = None, {}

    def _download(
        self, key: object, stem: str, suffix: str, write: Callable[[Path], list[str]]
    ) -> Download:
        if key in self._made and self._made[key].path.exists():
            return self._made[key]
        # The system may have cleared its temporary files under a server that has long been up.
        if self._folder is None or not os.path.isdir(self._folder.name):
            self._folder = TemporaryDirectory(prefix="speclib-", ignore_cleanup_errors=True)
        for old in list(self._made)[: 1 - _KEPT]:
            with suppress(PermissionError):  # Windows keeps a file that is being sent
                self._made[old].path.unlink(missing_ok=True)
                del self._made[old]
        self._count += 1
        path = Path(self._folder.name, f"{self._count}{suffix}")
        self._made[key] = Download(path, stem + suffix, write(path))
        return self._made[key]


def _blocks(file: BinaryIO) -> Iterator[bytes]:
    with file:
        while block := file.read(_BLOCK):
            yield block
