"""A head start: one call made in a second process while this one does something else.

Threads cannot give it, since both sides run Python. Nor can `multiprocessing`, which would run the
top level of a user's script again. If anything goes wrong there, the caller does the work itself,
so errors are only ever raised here.
"""

import os
import pickle
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, NamedTuple, cast

from speclib.model.progress import Progress

_START = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "from speclib.services.aside import serve; serve()"
)
_SECONDS_A_STEP = 0.5  # until they are read, more messages would fill the pipe and stop the work
_PIPE_BYTES = 1 << 20  # only Linux heeds it
_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class AsideError(Exception):
    """The other process did not finish."""


class _Step(NamedTuple):
    text: str


def is_possible() -> bool:
    """A frozen or embedded Python has no interpreter to start."""
    program = Path(sys.executable or "").name.lower()
    return program.startswith("python") and not getattr(sys, "frozen", False)


class Aside:
    """Starts `function(*arguments, progress)`, a module-level generator. Its items are not None."""

    def __init__(self, function: Callable[..., Iterator[Any]], *arguments: Any) -> None:
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", _START],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
                pipesize=_PIPE_BYTES,
                creationflags=_NO_WINDOW,
            )
        except OSError as error:
            raise AsideError from error
        self._answers = cast(IO[bytes], self._process.stdout)
        # That it has ended shows when its answer is read.
        with suppress(OSError), cast(IO[bytes], self._process.stdin) as orders:
            orders.write(pickle.dumps(sys.path) + pickle.dumps((function, arguments)))

    def items(self, progress: Progress) -> Iterator[Any]:
        while (item := self._receive()) is not None:
            if isinstance(item, _Step):
                progress(item.text)
            else:
                yield item

    def _receive(self) -> Any:
        try:
            return pickle.load(self._answers)
        except Exception as error:  # of many kinds, if a start-up script has printed something
            raise AsideError from error

    def close(self) -> None:
        self._process.kill()
        self._answers.close()
        self._process.wait()


def serve() -> None:
    """The other process. Should the first one die, this one ends with its next message."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not get among the answers
    function, arguments = pickle.load(sys.stdin.buffer)
    next_step = 0.0

    def send(item: object) -> None:
        pickle.dump(item, answers, pickle.HIGHEST_PROTOCOL)
        answers.flush()

    def progress(text: str) -> None:
        nonlocal next_step
        if time.monotonic() >= next_step:
            next_step = time.monotonic() + _SECONDS_A_STEP
            send(_Step(text))

    for item in function(*arguments, progress):
        send(item)
    send(None)
