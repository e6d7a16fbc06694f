"""Kill ingest and rebuild at random moments: `kill_loop.py FOLDER POINTS URL_OR_sqlite`.

A script of its own, because forking from a warm process makes each attempt cheap, and forking
is not safe in a test runner's threads. Prints how the attempts ended, as JSON.
"""

import json
import logging
import os
import random
import shutil
import signal
import sys
import time
from collections import Counter
from pathlib import Path

import builders
import psycopg

from speclib import Library
from speclib.services.manage import rebuild
from speclib.services.manage.settings import configure


def copy_of(template, name):
    if "://" not in template:
        return str(shutil.copy(template, Path(template).with_name(name)))
    server, _, database = template.rpartition("/")
    with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {database}_{name} TEMPLATE {database}")
    return f"{template}_{name}"


def in_child(job, address, kill_after=None):
    """Returns the seconds that it ran, and whether it was killed before it finished."""
    start = time.perf_counter()
    if (pid := os.fork()) == 0:
        try:
            with Library(address) as library:
                job(library)
            os._exit(0)
        finally:
            os._exit(1)
    if kill_after is not None:
        time.sleep(kill_after)
        os.kill(pid, signal.SIGKILL)
    status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    assert status in (0, -signal.SIGKILL)
    return time.perf_counter() - start, status != 0


def main(folder, points, template):
    logging.disable()
    rebuild.ENTRIES_AT_ONCE = 35
    ions, rng, outcomes = builders.peptides(60), random.Random(0), Counter()
    files = [builders.searched_run(folder, name, ions[n * 10 :], n) for n, name in enumerate("abc")]
    with Library(template) as library:
        library.ingest(files[0])
        configure(library._open(), {"quorum": 0.3}, defer=True)

    def job(library):
        library.rebuild(all=True)
        library.ingest(*files[1:])

    with Library(copy_of(template, "whole")) as library:
        job(library)
        expected, counts = builders.content(library), library.runs().set_index("name").spectra
    duration, _ = in_child(job, copy_of(template, "timed"))
    while outcomes.total() < points:
        address = copy_of(template, f"try{rng.getrandbits(40)}")
        moment = duration * (outcomes.total() + rng.random()) / points
        ran, killed = in_child(job, address, moment)
        if not killed:
            duration = ran
            continue
        with Library(address) as library:
            assert library.check().empty, library.check()
            runs = library.runs()
            assert (
                runs.spectra.tolist() == runs.identifications.tolist() == counts[runs.name].tolist()
            )
            rebuilt = "rebuild" in library.history().action.tolist()
            outcomes[f"{len(runs)} runs in" if rebuilt else "in rebuild"] += 1
            job(library)
            assert builders.content(library) == expected
    print(json.dumps(outcomes))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
