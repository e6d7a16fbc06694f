"""Killed, out of disk, or cut off from the server: each run is in or out, and a rerun finishes."""

import json
import os
import subprocess
import sys
from pathlib import Path

import builders
import pytest
from postgres_server import PostgresServer

from speclib import Library, LibraryError
from speclib.services.ingest.runs import ingest

KILL_POINTS = int(os.environ.get("SPECLIB_TEST_KILL_POINTS", "4"))
IONS = builders.peptides(200)

posix_only = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and resource limits")


@posix_only
def test_killed_at_random_points(db, tmp_path):
    script = Path(builders.__file__).with_name("kill_loop.py")
    done = subprocess.run(
        [sys.executable, script, tmp_path, str(KILL_POINTS), db], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    print(done.stdout)
    assert sum(json.loads(done.stdout).values()) == KILL_POINTS


@posix_only
def test_with_the_disk_full(tmp_path, cli):
    import resource

    db, files = tmp_path / "x.speclib", builders.searched_run(tmp_path, "b", IONS * 5, 2)
    cli("ingest", *builders.searched_run(tmp_path, "a", IONS[:20], 1), "--db", db)

    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (db.stat().st_size + 50_000,) * 2)

    command = [sys.executable, "-m", "speclib", "ingest", *files, "--db", db]
    done = subprocess.run(command, preexec_fn=limit_file_size, capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert "run the command again" in done.stderr
    with Library(db) as library:
        assert library.check().empty
        assert library.runs().name.tolist() == ["a"]
        assert library.ingest(files).status.tolist() == ["added"]


def test_with_postgresql_stopped_midway(tmp_path):
    files = [builders.labelled_run(tmp_path, name, IONS, n) for n, name in enumerate("ab")]
    with PostgresServer() as server, Library(server.new_database(), create=True) as library:
        steps = []

        def stop_during_second_run(step):
            steps.append(step.startswith("Building"))
            if steps[-1] and sum(steps) == 2:
                server.stop()

        with pytest.raises(LibraryError, match="server is running"):
            ingest(library._open(), files, progress=stop_during_second_run)
        server.start()
        assert library.check().empty
        assert library.runs().name.tolist() == ["a"]
        assert library.ingest(files).status.tolist() == ["unchanged", "added"]
        assert set(library.query().runs) == {2}
