import gzip
import shutil

import builders
import pytest
from builders import content, labelled_run, listed, peptides, searched_run

from speclib import InputError, Library
from speclib.sample_data import writers

IONS = peptides(40)


def test_runs_and_identifications_pair_in_any_order(library, tmp_path):
    a, b = searched_run(tmp_path, "a", IONS, 1), searched_run(tmp_path, "b", IONS, 2)
    report = library.ingest(b[1], a[0], a[1], b[0])
    assert report[["run", "spectra", "identifications"]].values.tolist() == [
        ["a", 70, 70],
        ["b", 70, 70],
    ]
    entries = library.query()
    assert len(set(entries.sequence) & {each.sequence for each in IONS}) >= 38
    assert (entries.runs == 2).sum() >= 30
    assert library.check().empty


def test_identifications_can_arrive_later(new_db, tmp_path):
    run, found = searched_run(tmp_path, "a", IONS)
    with Library(new_db()) as together, Library(new_db()) as apart:
        together.ingest(run, found)
        assert "no identifications yet" in apart.ingest(run).notes[0]
        assert apart.stats()["entries"] == 0
        assert apart.ingest(found).status[0] == "updated"
        assert content(apart) == content(together)


def test_the_same_content_again_changes_nothing(db, cli, tmp_path):
    run, found = searched_run(tmp_path, "a", IONS)
    cli("ingest", run, found, "--db", db)
    before = [listed(cli, command, "--db", db) for command in ("history", "query", "runs")]
    packed, windows = tmp_path / "other name.MGF.gz", tmp_path / "windows.mgf"
    packed.write_bytes(gzip.compress(run.read_bytes()))
    windows.write_bytes(run.read_bytes().replace(b"\n", b"\r\n"))
    renamed = shutil.copy(found, tmp_path / "renamed.pep.xml")
    for files in ([run, found], [packed, found], [windows], [renamed]):
        assert "nothing changed" in cli("ingest", *files, "--db", db).stdout
    assert [listed(cli, command, "--db", db) for command in ("history", "query", "runs")] == before


def cut(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])


@pytest.mark.parametrize("damage", [cut, lambda path: path.write_bytes(b""), lambda p: p.unlink()])
@pytest.mark.parametrize("which", [0, 1])
def test_a_damaged_file_gives_one_message_and_stores_nothing(db, cli, tmp_path, damage, which):
    cli("ingest", labelled_run(tmp_path, "first", IONS[:5]), "--db", db)
    files = searched_run(tmp_path, "a", IONS)
    damage(files[which])
    errors = cli("ingest", *files, "--db", db, status=1).stderr
    assert errors.count("Error:") == 1
    assert files[which].name in errors
    assert [run["name"] for run in listed(cli, "runs", "--db", db)] == ["first"]


def test_identifications_of_another_run_are_refused(library, tmp_path):
    run, _ = searched_run(tmp_path, "a", IONS)
    _, foreign = searched_run(tmp_path, "b", peptides(40, seed=9), seed=9)
    with pytest.raises(InputError, match=r"b\.pep\.xml: does not fit the spectra of a"):
        library.ingest(run, foreign)
    assert library.runs()[["name", "identifications"]].values.tolist() == [["a", 0]]


def test_one_bad_run_does_not_stop_the_others(sqlite_library, tmp_path):
    good, bad = searched_run(tmp_path, "good", IONS, 1), searched_run(tmp_path, "bad", IONS, 2)
    cut(bad[1])
    with pytest.raises(InputError, match="bad"):
        sqlite_library.ingest(bad, good)
    assert sqlite_library.runs().name.tolist() == ["good"]


def test_a_folder_is_walked_and_sorted_out(cli, tmp_path):
    for number, day in enumerate(("monday", "tuesday")):
        (folder := tmp_path / "data" / day).mkdir(parents=True)
        scans = builders.scans(peptides(20, number), number, chance=10)
        writers.write_mzml(folder / "sample.mzML", scans)
        builders.write_searched(folder, "sample", scans)
    (tmp_path / "data" / "notes.txt").write_text("Column changed on Tuesday.\n")
    result = cli("ingest", tmp_path / "data", "--db", tmp_path / "x.speclib")
    runs = listed(cli, "runs", "--db", tmp_path / "x.speclib")
    assert [(run["source_path"][-4:], run["identifications"]) for run in runs] == [("mzML", 30)] * 2
    assert "in another format" in result.stderr
    assert "Skipped 1 files" in result.stderr
    assert "'#2'" in cli("retract", "sample", "--db", tmp_path / "x.speclib", status=1).stderr


def test_one_table_can_serve_many_runs(sqlite_library, tmp_path):
    lines = ["run,scan,peptide,charge"]
    for seed, name in enumerate(("a", "b", "absent")):
        scans = builders.scans(IONS[seed:][:5], seed)
        writers.write_mgf(tmp_path / f"{name}.mgf", scans)
        lines += [f"C:\\raw\\{name}.raw,{n},{s.answer},{s.charge}" for n, s in enumerate(scans, 1)]
    (tmp_path / "all.csv").write_text("\n".join(lines) + "\n")
    report = sqlite_library.ingest(tmp_path / "all.csv", tmp_path / "a.mgf", tmp_path / "b.mgf")
    assert report.identifications.tolist() == [5, 5]
    assert "already filtered" in report.notes[0]
    assert set(sqlite_library.query().status) == {"prefiltered"}


def test_a_new_search_can_replace_the_old(library, tmp_path):
    scans = builders.scans(IONS, chance=20)
    run, old = builders.write_searched(tmp_path, "a", scans)
    library.ingest(run, old)
    before = content(library)
    for scan in scans[:20]:
        scan.answer = None
    new = writers.write_pepxml(tmp_path / "again.pep.xml", scans, "a")
    assert "2 sets" in library.ingest(new).notes[0]
    assert library.query().replicates.max() == 1
    library.ingest(new, replace=True)
    assert not set(library.query().sequence) & {each.sequence for each in IONS[:20]}
    assert library.ingest(old).status[0] == "unchanged"
    library.ingest(old, replace=True)
    assert content(library) == before


def test_small_data_is_admitted_above_the_best_decoy_and_says_so(db, cli, tmp_path):
    scans = builders.scans(IONS[:10], chance=20)
    for rank, scan in enumerate(scans):
        scan.expect, scan.is_decoy = 10.0 ** (rank / 3 - 9), rank >= 8 and rank % 2 == 0
        scan.protein = "DECOY_x" if scan.is_decoy else "x"
    said = cli("ingest", *builders.write_searched(tmp_path, "a", scans), "--db", db).stderr
    assert "supports 12.5%" in said
    entries = listed(cli, "query", "--db", db)
    assert {each["sequence"] for each in entries} == {each.sequence for each in IONS[:8]}
    assert {each["q_value"] for each in entries} == {1 / 8}


def test_classes_are_never_averaged(library, tmp_path):
    library.ingest(labelled_run(tmp_path, "a", IONS, 1))
    library.ingest(labelled_run(tmp_path, "b", IONS, 2), acquisition="CID-low")
    entries = library.query(IONS[0])
    assert entries[["class", "replicates"]].values.tolist() == [["CID-low", 1], ["HCD-high", 1]]


def test_only_the_best_replicates_are_read_into_a_consensus(library, tmp_path):
    library.configure(max_replicates=3)
    for seed in range(5):
        library.ingest(labelled_run(tmp_path, f"r{seed}", IONS[:2] * 2, seed))
    entry = library.query(IONS[0]).iloc[0]
    assert (entry.replicates, entry.runs, entry.replicates_used) == (10, 5, 3)
    assert library.query(IONS[0], spectra=True).among_best.sum() == 3
    assert library.check().empty


def test_a_huge_run_is_worked_through_in_slices(new_db, tmp_path, monkeypatch):
    files = [*searched_run(tmp_path, "a", IONS * 2, 1), *searched_run(tmp_path, "b", IONS, 2)]
    imported = builders.library_file(tmp_path, "c", IONS[30:] + peptides(20, 5) + IONS[30:])
    with Library(new_db()) as whole, Library(new_db()) as sliced:
        for each in (whole, sliced):
            each.ingest(files)
            each.import_library(imported)
            monkeypatch.setattr("speclib.services.derive.replicates.SLICE", 16)
        assert content(sliced) == content(whole)
