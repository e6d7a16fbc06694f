"""Runs that a second process reads must come out as those that are read in turn."""

import sys

import pytest
from builders import content, peptides, searched_run

from speclib import Library, SpeclibError
from speclib.services import aside
from speclib.services.ingest import reading


@pytest.fixture
def runs(tmp_path):
    ions = peptides(60)
    return [path for n in range(2) for path in searched_run(tmp_path, f"run{n}", ions, seed=n)]


@pytest.fixture
def read_here(monkeypatch):
    """The names of the files that this process parses, when all are worth a second one."""
    names, read_run = [], reading.read_run
    monkeypatch.setattr(reading, "WORTH_A_PROCESS", 0)
    monkeypatch.setattr(reading, "core_count", lambda: 2)
    monkeypatch.setattr(
        reading,
        "read_run",
        lambda spool, *rest: names.append(spool.path.name) or read_run(spool, *rest),
    )
    return names


def ingested(path, files):
    with Library(path) as library:
        report = library.ingest(files)
        return content(library), report.to_dict("records")


def test_the_library_and_the_notes_are_the_same(tmp_path, runs, read_here, monkeypatch, caplog):
    ahead = ingested(tmp_path / "ahead.speclib", runs)
    told = [line for line in caplog.messages if line.startswith("run")]
    caplog.clear()
    assert read_here == []
    monkeypatch.setattr(aside, "is_possible", lambda: False)
    assert ingested(tmp_path / "in turn.speclib", runs) == ahead
    assert read_here == ["run0.mgf", "run1.mgf"]
    assert told == [line for line in caplog.messages if line.startswith("run")]
    assert "judged by its peaks" in told[0]


def test_a_damaged_run_is_reported_and_the_next_goes_in(sqlite_library, runs, read_here):
    runs[0].write_bytes(runs[0].read_bytes()[:-20])
    with pytest.raises(SpeclibError, match=r"run0\.mgf.*truncated"):
        sqlite_library.ingest(runs)
    assert read_here == ["run0.mgf"]
    assert list(sqlite_library.runs()["name"]) == ["run1"]


def test_runs_are_read_here_if_no_process_starts(tmp_path, runs, read_here, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    assert len(ingested(tmp_path / "library.speclib", runs)[1]) == 2
    assert read_here == ["run0.mgf", "run1.mgf"]


def test_runs_are_read_here_if_the_process_dies_half_way(tmp_path, runs, read_here, monkeypatch):
    items = aside.Aside.items

    def dying(self, progress):
        for item in items(self, progress):
            yield item[:100] if isinstance(item, bytes) else item
            if isinstance(item, bytes):
                raise aside.AsideError

    monkeypatch.setattr(aside.Aside, "items", dying)
    found = ingested(tmp_path / "dying.speclib", runs[:2])
    monkeypatch.setattr(aside, "is_possible", lambda: False)
    assert found == ingested(tmp_path / "in turn.speclib", runs[:2])
    assert read_here == ["run0.mgf", "run0.mgf"]
