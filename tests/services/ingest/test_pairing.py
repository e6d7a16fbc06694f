"""A bad or stray file among good ones, and what a folder may hold."""

from pathlib import Path

import pytest
from builders import labelled_run, peptides, searched_run

from speclib import InputError

IONS = peptides(12)


def test_a_bad_search_holds_back_only_its_own_run(sqlite_library, tmp_path):
    searched_run(tmp_path, "a", IONS, 1)
    searched_run(tmp_path, "a_2", IONS, 2)[1].write_bytes(b"")
    with pytest.raises(InputError, match="empty"):
        sqlite_library.ingest(tmp_path)
    assert sqlite_library.runs().name.tolist() == ["a"]


@pytest.mark.parametrize("damaged", [0, 1])
def test_a_bad_file_spares_its_namesake_in_another_folder(sqlite_library, tmp_path, damaged):
    for day in (1, 2):
        (tmp_path / f"day{day}").mkdir()
        files = searched_run(tmp_path / f"day{day}", "sample", peptides(12, day), day)
    files[damaged].write_bytes(b"")
    with pytest.raises(InputError, match="empty") as raised:
        sqlite_library.ingest(tmp_path)
    assert not hasattr(raised.value, "__notes__")
    (path,) = sqlite_library.runs().source_path
    assert Path(path).parent.name == "day1"


@pytest.mark.parametrize("stray", ["other", "a_2"])
def test_a_search_whose_run_is_missing_keeps_no_other_run_out(sqlite_library, tmp_path, stray):
    searched_run(tmp_path, "a", IONS, 1)
    searched_run(tmp_path, stray, peptides(12, 5), 2)[0].unlink()
    with pytest.raises(InputError, match=f"{stray}.pep.xml"):
        sqlite_library.ingest(tmp_path)
    assert sqlite_library.runs()[["name", "identifications"]].values.tolist() == [["a", 42]]


def test_nothing_in_a_folder_is_passed_over_in_silence(cli, tmp_path, monkeypatch):
    folder, elsewhere = tmp_path / "runs", tmp_path / "elsewhere"
    for each in (folder / "locked", elsewhere):
        each.mkdir(parents=True)
    labelled_run(folder, "for.speclib", IONS)
    try:
        (folder / "link").symlink_to(elsewhere)
    except OSError:
        pytest.skip("this account may not make links")
    iterdir = Path.iterdir

    def refusing(path):
        if path.name == "locked":
            raise PermissionError(13, "Permission denied")
        return iterdir(path)

    monkeypatch.setattr(Path, "iterdir", refusing)
    result = cli("ingest", folder, "--db", folder / "x.speclib")
    assert "for.speclib: 12 spectra read" in result.stdout
    assert "a link to a folder" in result.stderr
    assert "locked, which cannot be read" in result.stderr


def test_labels_count_when_a_searched_file_is_ingested(sqlite_library, tmp_path):
    sqlite_library.ingest(labelled_run(tmp_path, "a", IONS, 1))
    later = labelled_run(tmp_path, "b", IONS, 2)
    sqlite_library.search(later, store=True)
    assert set(sqlite_library.query().replicates) == {1}
    assert sqlite_library.ingest(later).status[0] == "updated"
    assert set(sqlite_library.query().replicates) == {2}
    assert sqlite_library.ingest(later).status[0] == "unchanged"
