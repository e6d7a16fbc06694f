"""Several processes on one library: by themselves, with --jobs, and on a dask cluster."""

import subprocess
import sys
import threading

import builders
import pytest
from builders import content

from speclib import Library
from speclib.sample_data import writers

IONS = builders.peptides(120)


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("runs")
    return [builders.searched_run(folder, f"r{n}", IONS[15 * n :][:70], n) for n in range(4)]


@pytest.fixture(scope="module")
def queries(tmp_path_factory):
    return writers.write_mgf(tmp_path_factory.mktemp("q") / "q.mgf", builders.scans(IONS, 9, 20))


def searched(library, queries, **options):
    return library.search(queries, all=True, **options).to_csv()


@pytest.fixture(scope="module")
def in_sequence(tmp_path_factory, runs, queries):
    with Library(tmp_path_factory.mktemp("sequence") / "x.speclib") as library:
        library.ingest(*runs)
        return content(library), searched(library, queries)


def test_four_processes_ingest_while_another_searches(new_db, runs, queries, tmp_path):
    first, db = builders.labelled_run(tmp_path, "first", IONS[:30], 8), new_db()
    with Library(db) as library:
        library.ingest(first)
        seen = {searched(library, queries)}
        command = [sys.executable, "-m", "speclib", "ingest", "--db", db]
        writing = [subprocess.Popen([*command, *files], stderr=subprocess.PIPE) for files in runs]
        while any(process.poll() is None for process in writing):
            seen.add(searched(library, queries))
        errors = [process.communicate()[1] for process in writing]
        assert [process.returncode for process in writing] == [0] * 4, errors
        final, order = content(library), library.runs().name.tolist()[1:]
    with Library(tmp_path / "replay.speclib") as replay:
        states = set()
        for files in (first, *(runs[int(name[1])] for name in order)):
            replay.ingest(files)
            states.add(searched(replay, queries))
        assert final == content(replay)
    assert seen <= states


def test_many_can_create_one_library_at_once(db):
    start, failures = threading.Barrier(4), []

    def create():
        start.wait()
        try:
            Library(db, create=True).close()
        except Exception as error:
            failures.append(error)

    threads = [threading.Thread(target=create) for _ in range(4)]
    for step in ("start", "join"):
        for thread in threads:
            getattr(thread, step)()
    assert failures == []


def test_local_jobs_give_the_same_library(sqlite_library, runs, in_sequence):
    sqlite_library.ingest(*runs, jobs=2)
    assert content(sqlite_library) == in_sequence[0]


def test_workers_end_when_their_parent_is_killed(tmp_path):
    import psutil

    script = (
        "import sys, speclib; from speclib.services.workers import Workers\n"
        "workers = Workers(speclib.Library(sys.argv[1], create=True)._open(), 2)\n"
        "print(*workers.map(eval, ['__import__(\"os\").getpid()']), flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "-c", script, tmp_path / "x"], **pipes) as parent:
        worker = psutil.Process(int(parent.stdout.readline()))
        parent.kill()
        # The worker holds the pipe too, so this ends only when it does.
        try:
            assert parent.communicate(timeout=30)[0] == b""
        except subprocess.TimeoutExpired:
            worker.kill()
            raise


def test_sqlite_with_remote_workers_is_refused(cli, runs, tmp_path):
    db = tmp_path / "x.speclib"
    said = cli("ingest", *runs[0], "--scheduler", "tcp://127.0.0.1:1", "--db", db, status=2).stderr
    assert "locks hold on one machine" in said
    assert not db.exists()


@pytest.fixture
def cluster():
    from distributed import LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, worker_dashboard_address="127.0.0.1:0", **options) as started:
        yield started


def killing_a_busy_worker(cluster, job):
    """Run `job`, and kill a worker process while it holds one of the job's units."""
    import psutil

    killed, finished = [], threading.Event()

    def kill():
        while not killed and not finished.wait(0.001):
            for nanny in list(cluster.workers.values()):
                state = cluster.scheduler.workers.get(nanny.worker_address)
                if state and state.processing and not killed:
                    killed.append(nanny.pid)
                    psutil.Process(nanny.pid).kill()

    killer = threading.Thread(target=kill)
    killer.start()
    try:
        result = job()
    finally:
        finished.set()
        killer.join()
    assert killed
    return result


def test_a_cluster_that_loses_a_worker_gives_the_same_results(
    cluster, postgres_server, runs, queries, in_sequence, monkeypatch
):
    monkeypatch.setattr("speclib.services.manage.rebuild.ENTRIES_AT_ONCE", 25)
    remote = {"scheduler": cluster.scheduler_address}
    with Library(postgres_server.new_database()) as library:
        killing_a_busy_worker(cluster, lambda: library.ingest(*runs, **remote))
        assert content(library) == in_sequence[0]
        with library._open().write() as connection:
            connection.exec_driver_sql("UPDATE entry SET peaks = vector")
        killing_a_busy_worker(cluster, lambda: library.rebuild(all=True, **remote))
        assert content(library) == in_sequence[0]
        found = killing_a_busy_worker(cluster, lambda: searched(library, queries, **remote))
        assert found == in_sequence[1]
        assert library.cluster(**remote) > 0
        clusters = library.clusters(members=True)
        library.cluster(all=True)
        assert library.clusters(members=True).equals(clusters)
        assert library.check().empty
