"""Numba kernels: compiled once, cached on disk, and free of the GIL so that threads scale."""

import logging
import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import partial
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from speclib.kernel_cache import keep_on_disk

Function = TypeVar("Function", bound=Callable[..., Any])
Item = TypeVar("Item")
Result = TypeVar("Result")

_log = logging.getLogger("speclib")
_QUICK_LOAD_TESTED = ("0.68.",)  # it uses Numba's internals; other versions load as usual
_SECONDS_FOR_AN_ITEM = 5
_OPTIONS: dict[str, Any] = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}


class _FirstUseNotice(event.Listener):
    told = False

    def on_start(self, compilation: Any) -> None:
        ours = compilation.data["dispatcher"].py_func.__module__.startswith("speclib.")
        if ours and not self.told:
            self.told = True
            _log.warning("Compiling for this machine on first use. Later runs will start faster.")

    def on_end(self, compilation: Any) -> None:
        pass


event.register("numba:compile", _FirstUseNotice())


def kernel(function: Function) -> Function:
    """Compile `function` on first use. No fast-math: results must not depend on the processor."""
    compiled: Any = numba.njit(**_OPTIONS)(function)
    if compiled is function:  # NUMBA_DISABLE_JIT
        return function
    keep_on_disk(compiled)
    if numba.__version__.startswith(_QUICK_LOAD_TESTED) and compiled.stats.cache_path:
        compiled._cache.load_overload = partial(_load_quickly, compiled._cache)
    return cast(Function, compiled)


def _load_quickly(cache: Any, signature: Any, context: Any) -> Any:
    """Load cached code without first importing the whole compiler, which takes half a second."""
    from numba.core.runtime import rtsys

    rtsys.initialize(context)
    with cache._guard_against_spurious_io_errors():
        return cache._load_overload(signature, context)


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_threads(
    function: Callable[[Item], Result], items: Iterable[Item], threads: int | None = None
) -> list[Result]:
    """`function` of each item, in the items' order, on all cores unless `threads` is given."""
    items = list(items)
    workers = min(threads or core_count(), len(items))
    if workers <= 1:
        return [function(item) for item in items]
    with ThreadPoolExecutor(workers) as pool:
        return list(pool.map(function, items))


def in_background(tasks: Iterable[Callable[[], Result]], ahead: int = 1) -> Iterator[Result]:
    """The tasks' results. They run in order in one other thread, while this one goes on to make
    the next `ahead` tasks and to use earlier results. So a task must not touch the database.
    """
    pool, running = ThreadPoolExecutor(1), deque[Future[Result]]()
    try:
        for task in tasks:
            running.append(pool.submit(task))
            if len(running) > ahead:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)  # see `one_ahead`


def one_ahead(items: Generator[Item, None, None]) -> Generator[Item, None, None]:
    """The items, which are never None, each made in another thread while the last is in use."""
    pool = ThreadPoolExecutor(1)
    coming = pool.submit(next, items, None)
    try:
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item
    finally:
        # The cycle collector may run this in any thread, under any lock, so it must join nothing.
        pool.shutdown(wait=False)
        wait([coming], _SECONDS_FOR_AN_ITEM)
        coming.add_done_callback(lambda _: items.close())
