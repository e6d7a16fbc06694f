"""Files on their way in from a browser. They are kept only until they have been ingested."""

import os
import re
import secrets
import shutil
import tempfile
import time
from collections.abc import AsyncIterator
from dataclasses import dataclass, field
from pathlib import Path

import anyio
from starlette.exceptions import HTTPException

from speclib.model.errors import LibraryError, UsageError

_PREFIX = "speclib-upload-"
_MOST_FILES, _MOST_OPEN, _LONGEST_NAME = 2000, 50, 200
_ABANDONED_AFTER = 3600  # seconds without a byte
_ROOM_LEFT = 200_000_000  # bytes of the disk that an upload never takes
# What one system or another cannot store, or reads as a folder or a device.
_UNUSABLE_NAME = re.compile(
    r'[\x00-\x1f\x7f<>:"/\\|?*]|^[. ]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.IGNORECASE
)
_FOLDERS = re.compile(r"(?<![^\s(])(?:[A-Za-z]:)?(?:[/\\]+[^\s/\\]+)+[/\\](?=[^\s/\\])")


@dataclass
class Upload:
    """The files of one ingest."""

    folder: Path
    owner: str  # the form key of the session that began it
    sizes: dict[str, int] = field(default_factory=dict)  # of those that have come or are coming
    arriving: int = 0
    is_closed: bool = False
    touched: float = field(default_factory=time.monotonic)


class Uploads:
    """Only `discard` may be called from outside the event loop."""

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._uploads: dict[str, Upload] = {}

    def begin(self, owner: str, size: int) -> str:
        """`size` is what the sender expects, so that a refusal comes before the long wait."""
        for key, each in list(self._uploads.items()):
            if not each.is_closed and time.monotonic() - each.touched > _ABANDONED_AFTER:
                self.discard(key)
        if len(self._uploads) >= _MOST_OPEN:
            raise HTTPException(429, "Too many uploads are waiting. Try again later.")
        self._check_room(size)
        key = secrets.token_hex(16)
        self._uploads[key] = Upload(Path(tempfile.mkdtemp(prefix=_PREFIX)), owner)
        return key

    def open(self, key: str, owner: str) -> Upload:
        upload = self._uploads.get(key)
        if upload is None or upload.is_closed or upload.owner != owner:
            raise LibraryError("There is no such upload. Choose the files again.")
        return upload

    async def receive(self, upload: Upload, name: str, blocks: AsyncIterator[bytes]) -> None:
        """Straight to disk. A file that does not arrive whole is not kept."""
        if (
            not name
            or _UNUSABLE_NAME.search(name)
            or len(name.encode("utf-8", "replace")) > _LONGEST_NAME
        ):
            raise UsageError(f"A file cannot be named {name[:_LONGEST_NAME]!r} here. Rename it.")
        if name.casefold() in map(str.casefold, upload.sizes) or (upload.folder / name).exists():
            raise UsageError(f"Two files are named {name}. Send them in separate uploads.")
        if len(upload.sizes) >= _MOST_FILES:
            raise UsageError(f"Send at most {_MOST_FILES:,} files at a time.")
        upload.sizes[name], is_whole = 0, False
        upload.arriving += 1
        try:
            async with await anyio.open_file(upload.folder / name, "xb") as file:
                async for block in blocks:
                    self._check_room(len(block))
                    upload.sizes[name] += len(block)
                    upload.touched = time.monotonic()
                    await file.write(block)
            is_whole = True
        except OSError as error:
            raise HTTPException(507, f"The server cannot store {name}: {error.strerror}.") from None
        finally:
            upload.arriving -= 1
            if not is_whole:
                del upload.sizes[name]
                (upload.folder / name).unlink(missing_ok=True)

    def finish(self, upload: Upload, count: int) -> list[Path]:
        """Its files. A run must not go in without results that were meant to come with it."""
        if upload.arriving or len(upload.sizes) != count:
            raise UsageError("Not all of the files have arrived. Choose them again.")
        upload.is_closed = True
        return [upload.folder / name for name in sorted(upload.sizes)]

    def discard(self, key: str) -> None:
        if upload := self._uploads.pop(key, None):
            shutil.rmtree(upload.folder, ignore_errors=True)

    def close(self) -> None:
        for key in list(self._uploads):
            self.discard(key)

    def _check_room(self, more: int) -> None:
        held = sum(sum(each.sizes.values()) for each in list(self._uploads.values()))
        if held + more > self._limit:
            raise HTTPException(
                413,
                f"That is more than the {self._limit / 1e9:g} GB that may wait to be ingested. "
                "Send fewer files at a time; `speclib serve --max-runs GB` raises the limit.",
            )
        if shutil.disk_usage(tempfile.gettempdir()).free < more + _ROOM_LEFT:
            raise HTTPException(507, "The server's disk has no room for these files.")


def without_folders(message: str) -> str:
    """Files by their names alone: the server's folders are no business of a page's reader."""
    uploaded = re.escape(os.path.join(tempfile.gettempdir(), _PREFIX)) + r"\w+[/\\]"
    return _FOLDERS.sub("", re.sub(uploaded, "", message))
