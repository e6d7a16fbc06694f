"""Run units of work here, in local processes, or on a dask.distributed cluster.

A unit is a plain value for a module-level function. It opens the library by its `Address`, and
must be safe to run twice: a worker may die after its work is committed.
"""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack
from typing import Any, Self, TypeVar

from speclib.model.errors import SpeclibError, UsageError
from speclib.store.address import Address
from speclib.store.database import Database

Unit = TypeVar("Unit")
Result = TypeVar("Result")

_DIED = "A worker process died, perhaps for lack of memory. Run the command again to finish."
_MOST_ON_WINDOWS = 61  # it cannot wait for more processes at once


def check_workers(address: str | Address, jobs: int, scheduler: str | None) -> None:
    if jobs < 1:
        raise UsageError("--jobs must be at least 1.")
    if scheduler and jobs > 1:
        raise UsageError("Give --jobs or --scheduler, not both.")
    if scheduler and Address.parse(address).path:
        raise UsageError(
            "Remote workers cannot share a SQLite library: its locks hold on one machine "
            "only. Use --jobs, or move it to PostgreSQL with `speclib copy`."
        )


class Workers:
    """A context manager. With one job and no scheduler, units run in this process."""

    def __init__(self, database: Database, jobs: int = 1, scheduler: str | None = None) -> None:
        check_workers(database.address, jobs, scheduler)
        self.jobs, self.scheduler = jobs, scheduler
        self._stack = ExitStack()
        self._submit: Callable[..., Any] | None = None
        self._deaths: tuple[type[BaseException], ...] = (BrokenProcessPool,)

    @property
    def in_process(self) -> bool:
        return self.jobs == 1 and not self.scheduler

    def map(self, function: Callable[[Unit], Result], units: Iterable[Unit]) -> Iterator[Result]:
        """Results in the order of `units`. Only a few units are in flight at a time."""
        if self.in_process:
            yield from map(function, units)
            return
        submit = self._submit = self._submit or self._start()
        in_flight: deque[Any] = deque()
        try:
            for unit in units:
                in_flight.append(submit(function, unit))
                if len(in_flight) > 2 * self.jobs:
                    yield in_flight.popleft().result()
            while in_flight:
                yield in_flight.popleft().result()
        except self._deaths:
            raise SpeclibError(_DIED) from None

    def _start(self) -> Callable[..., Any]:
        if self.scheduler:
            return self._connect(self.scheduler)
        jobs = min(self.jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else self.jobs
        pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _end_with_parent)
        self._stack.callback(pool.shutdown, cancel_futures=True)
        return pool.submit

    def _connect(self, address: str) -> Callable[..., Any]:
        try:
            from distributed import Client, KilledWorker
        except ImportError:
            raise SpeclibError(
                '--scheduler needs the cluster extra: run `pip install ".[cluster]"` in the '
                "speclib folder."
            ) from None
        try:
            client = self._stack.enter_context(Client(address, timeout=15, set_as_default=False))
            client.wait_for_workers(1, timeout=60)
        except (OSError, ValueError) as error:
            raise SpeclibError(
                f"No workers answer at {address} ({error}). Start `dask scheduler` and at least "
                "one `dask worker`, or check the address."
            ) from None
        self.jobs = sum(client.nthreads().values())
        self._deaths = (KilledWorker,)
        # Wrapped, so that dask hands the unit over as it is and does not look inside it.
        return lambda function, unit: client.submit(_Call(function, unit), pure=False)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._stack.close()


def _end_with_parent() -> None:
    """A worker whose parent is killed would otherwise write on, and then wait for ever."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    # Ctrl-C reaches every process; only the parent should answer it in words.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()


class _Call:
    def __init__(self, function: Callable[[Any], Any], unit: Any) -> None:
        self.function, self.unit, self.__name__ = function, unit, "speclib"

    def __call__(self) -> Any:
        return self.function(self.unit)
