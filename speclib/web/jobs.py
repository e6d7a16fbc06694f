"""Long changes, made one after another in the background, each with a page that follows it."""

import logging
import secrets
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from speclib.model.errors import LibraryError, SpeclibError
from speclib.model.progress import Progress
from speclib.model.text import without_passwords
from speclib.services.opening import acting_for

_log = logging.getLogger("speclib")
_KEPT = 100


@dataclass
class Outcome:
    lines: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


@dataclass
class Job:
    key: str
    title: str
    who: str
    back: str  # the page that shows what it changed
    step: str = "Waiting for an earlier change"
    outcome: Outcome | None = None


class _Stopping(BaseException):
    """Unwinds a job's transaction when the server stops, as Ctrl+C does a command's."""


class Jobs:
    """`told` makes a message fit for a page."""

    def __init__(self, told: Callable[[str], str]) -> None:
        self._told = told
        self._worker = ThreadPoolExecutor(1, "speclib-job")
        self._stopping = threading.Event()
        self._jobs: dict[str, Job] = {}

    def start(self, title: str, who: str, back: str, work: Callable[[Progress], Outcome]) -> Job:
        job = Job(secrets.token_hex(16), title, who, back)
        old = [key for key, each in self._jobs.items() if each.outcome][:-_KEPT]
        self._jobs = {key: each for key, each in self._jobs.items() if key not in old}
        self._jobs[job.key] = job
        self._worker.submit(self._run, job, work)
        return job

    def find(self, key: str) -> Job:
        if (job := self._jobs.get(key)) is None:
            raise LibraryError(
                "There is no such change. `speclib history` has those that were made."
            )
        return job

    def latest(self, count: int) -> list[Job]:
        return list(self._jobs.values())[: -count - 1 : -1]

    def close(self) -> None:
        self._stopping.set()
        self._worker.shutdown(cancel_futures=True)

    def _run(self, job: Job, work: Callable[[Progress], Outcome]) -> None:
        def progress(step: str) -> None:
            if self._stopping.is_set():
                raise _Stopping
            job.step = self._told(step)

        job.step = "Working"
        try:
            with acting_for(f"{job.who} (web)"):
                done = work(progress)
        except _Stopping:
            done = Outcome(errors=["The server was stopped."])
        except SpeclibError as error:
            done = Outcome(errors=[str(error)])
        except Exception:
            _log.error("%s", without_passwords(traceback.format_exc()))
            done = Outcome(errors=["speclib met a fault. The server's output has the details."])
        told = (list(map(self._told, each)) for each in (done.lines, done.notes, done.errors))
        job.outcome = Outcome(*told)
