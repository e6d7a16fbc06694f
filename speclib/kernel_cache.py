"""Keeps compiled kernels on disk for as long as every source behind them is unchanged.

Numba watches only a kernel's own file, yet builds in the kernels and constants of other files.
So the cache's files are named by a digest of the kernel's module and of all that it imports,
directly or not, from its own package.
"""

import hashlib
import os
import re
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import Any, NamedTuple

import numba

from speclib.model import IMPORTED_AT

# Parsing the files would take tens of milliseconds. A false match only widens the digest.
_IMPORT = re.compile(
    r"\n[ \t]*(?:from +([\w.]+) +)?import +(\((?:[^)#]|#.*+)*+\)|(?:\\\r?\n|.)+)", re.ASCII
)


class _Source(NamedTuple):
    digest: bytes
    imports: frozenset[str]  # the names that might be modules of the same package
    changed_since_start: bool


def keep_on_disk(dispatcher: Any) -> None:
    """Cache a Numba dispatcher, unless it is uncertain which sources it is made from."""
    function = dispatcher.py_func
    file, name = Path(function.__code__.co_filename), function.__qualname__
    if not (digest := _digest(function.__module__, file)):
        return
    # Every version of Numba names the files FILE.QUALIFIED_NAME-LINE...
    function.__qualname__ = f"{digest}.{name}"
    try:
        dispatcher.enable_caching()
    except RuntimeError:
        # Numba could write neither beside the source nor in the user's cache folder.
        numba.config.CACHE_DIR = _private_folder()  # type: ignore[attr-defined]
        dispatcher.enable_caching()
    finally:
        function.__qualname__ = name
    _remove_outdated(dispatcher.stats.cache_path, file, digest)


@cache
def _digest(module: str, file: Path) -> str | None:
    """None if a source is missing, or if this process may hold an older form of one."""
    package = module.partition(".")[0]
    root = file.parents[module.count(".") + (file.stem == "__init__")]
    sources: dict[str, _Source | None] = {module: _read(module, file)}
    waiting = list(sources)
    while waiting:
        source = sources[waiting.pop()]
        for name in source.imports - sources.keys() if source else ():
            sources[name] = _find(name, root) if name.partition(".")[0] == package else None
            waiting.append(name)
    found = [source for _, source in sorted(sources.items()) if source]
    if not sources[module] or any(source.changed_since_start for source in found):
        return None
    return hashlib.sha256(b"".join(source.digest for source in found)).hexdigest()[:12]


@cache
def _find(module: str, root: Path) -> _Source | None:
    place = os.path.join(root, *module.split("."))
    return _read(module, f"{place}.py") or _read(module, os.path.join(place, "__init__.py"))


def _read(module: str, file: Path | str) -> _Source | None:
    try:
        with open(file, "rb") as stream:
            content, changed = stream.read(), os.fstat(stream.fileno()).st_mtime
    except (FileNotFoundError, NotADirectoryError):
        return None
    parent = module if os.path.basename(file) == "__init__.py" else module.rpartition(".")[0]
    imports = frozenset(_imported(content.decode(errors="replace"), parent))
    return _Source(hashlib.sha256(content).digest(), imports, IMPORTED_AT < changed <= time.time())


def _imported(text: str, parent: str) -> Iterator[str]:
    for origin, listed in _IMPORT.findall("\n" + text):
        if origin.startswith("."):
            with suppress(ImportError):
                origin = resolve_name(origin, parent)
        if origin:
            yield origin
        for name in re.findall(r"\w[\w.]*", listed):
            yield f"{origin}.{name}" if origin else name


@cache
def _remove_outdated(folder: str, file: Path, digest: str) -> None:
    """What was compiled from another form of this file, or from a neighbour that is gone."""
    with suppress(OSError):
        modules = {name.removesuffix(".py") for name in os.listdir(file.parent)}
        for name in os.listdir(folder):
            if name.endswith((".nbi", ".nbc")):
                stem, stamp, *_ = name.split(".")
                if stem not in modules or (stem == file.stem and stamp != digest):
                    with suppress(OSError):
                        os.remove(os.path.join(folder, name))


def _private_folder() -> str:
    """A lasting temporary folder that only this user can write, since it will hold code."""
    user = os.getuid() if hasattr(os, "getuid") else 0
    folder = os.path.join(tempfile.gettempdir(), f"speclib-compiled-{user}")
    os.makedirs(folder, mode=0o700, exist_ok=True)
    return folder if os.lstat(folder).st_uid == user else tempfile.mkdtemp(prefix="speclib-")
