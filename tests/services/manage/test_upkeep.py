"""Retraction, curation, settings, releases, copies and checks."""

import builders
import pytest
from builders import content, labelled_run, listed, peptides, searched_run
from sqlalchemy import text

from speclib import Library, LibraryError, Peptide, UsageError
from speclib.services.manage.settings import configure

IONS = peptides(30)


@pytest.fixture
def two_runs(library, tmp_path):
    library.ingest(
        labelled_run(tmp_path, "a", IONS[:20], 1), labelled_run(tmp_path, "b", IONS[10:], 2)
    )
    return library


def test_retract_and_restore(library, tmp_path):
    library.ingest(searched_run(tmp_path, "a", IONS, 1))
    alone = content(library)
    files = searched_run(tmp_path, "b", IONS + peptides(9, 3), 2)
    library.ingest(files)
    both = content(library)
    library.retract("b", reason="dirty column")
    assert content(library) == alone != both
    assert "retracted" in library.ingest(files).notes[0]
    library.restore("b")
    assert content(library) == both
    assert library.history().detail.tolist()[2] == "dirty column"


def test_purge_leaves_nothing_and_the_run_can_come_again(two_runs, tmp_path):
    before = content(two_runs)
    two_runs.retract("b", purge=True)
    with two_runs._open().read() as connection:
        for table in ("spectrum", "annotation", "peptide", "replicate", "entry"):
            assert connection.scalar(text(f"SELECT count(*) FROM {table}")) == 20
    with pytest.raises(LibraryError, match="no run"):
        two_runs.restore("b")
    two_runs.ingest(tmp_path / "b.mgf")
    assert content(two_runs) == before


def test_decisions_outlive_rebuilds_and_retraction(two_runs, db, cli, monkeypatch):
    monkeypatch.setenv("SPECLIB_USER", "curator")
    untouched, ion = content(two_runs), IONS[10]
    isomer = Peptide(ion.sequence[-2::-1] + ion.sequence[-1])
    for args in (["reject", "a", 12], ["reassign", "a", 11, isomer], ["exclude", IONS[0]]):
        cli("curate", *args, "--reason", "looked at it", "--db", db)
    two_runs.retract("a")
    two_runs.restore("a")
    assert two_runs.rebuild(all=True) == 0
    assert two_runs.query(IONS[11]).replicates[0] == two_runs.query(ion).replicates[0] == 1
    assert two_runs.query(isomer, spectra=True).origin.tolist() == ["curator"]
    assert two_runs.query(IONS[0], all=True).status.tolist() == ["excluded"]
    assert {each["who"] for each in listed(cli, "curate", "list", "--db", db)} == {"curator"}
    for target in (["a", 12], ["a", 11], [IONS[0]]):
        cli("curate", "clear", *target, "--reason", "undo", "--db", db)
    assert content(two_runs) == untouched


def test_a_reassignment_must_fit_the_precursor(two_runs):
    with pytest.raises(LibraryError, match="does not fit the precursor"):
        two_runs.curate("reassign", "a", 1, peptide="GGGGK", reason="typo")
    assert len(two_runs.history()) == 2


def test_thresholds_change_without_ingestion_and_a_pin_overrides_them(library, tmp_path):
    library.ingest(searched_run(tmp_path, "a", peptides(150), chance=200))
    strict = library.stats()["entries"]
    library.configure(fdr=0.2)
    loose = library.query()
    assert len(loose) > strict
    assert 0.01 < loose.q_value.max() <= 0.2
    weakest = loose.entry_id[loose.q_value.idxmax()]
    library.curate("pin", weakest, reason="confirmed with a synthetic peptide")
    library.configure(fdr=0.01, psm_fdr=0.2)
    assert library.query(weakest).status.tolist() == ["pinned"]
    assert library.stats()["entries"] == strict + 1
    assert library.check().empty


def test_a_deferred_setting_leaves_stale_entries_for_rebuild(two_runs, db, cli):
    before = content(two_runs)
    assert "speclib rebuild" in cli("config", "quorum", "0.1", "--defer", "--db", db).stderr
    assert content(two_runs) == before
    assert "speclib rebuild" in cli("release", "v1", "--db", db, status=1).stderr
    assert two_runs.rebuild() == 30
    deferred = content(two_runs)
    two_runs.configure(quorum="auto")
    assert content(two_runs) == before
    two_runs.configure(quorum=0.1)
    assert content(two_runs) == deferred


def test_a_release_exports_the_same_file_whatever_follows(
    two_runs, db, cli, tmp_path, postgres_server
):
    def exported(address, suffix):
        cli("export", tmp_path / f"out{suffix}", "--release", "v1", "--db", address)
        return (tmp_path / f"out{suffix}").read_bytes()

    two_runs.release("v1")
    frozen = {suffix: exported(db, suffix) for suffix in (".msp", ".blib", ".mzSpecLib.txt")}
    two_runs.ingest(searched_run(tmp_path, "c", IONS[5:] + peptides(20, 4), 3))
    two_runs.retract("a", purge=True)
    two_runs.retract("b")
    two_runs.configure(transform="log", fdr=0.05)
    copies = [tmp_path / "copy.speclib", postgres_server.new_database()]
    for copy in copies:
        two_runs.copy(copy)
        with Library(copy) as copied:
            assert content(copied) == content(two_runs)
            assert copied.check().empty
            assert copied.ingest(tmp_path / "a.mgf").status[0] == "added"
        with pytest.raises(LibraryError, match=r"exists|already holds"):
            two_runs.copy(copy)
    for address in (db, *copies):
        assert {suffix: exported(address, suffix) for suffix in frozen} == frozen
    with pytest.raises(LibraryError, match="never changes"):
        two_runs.release("v1")


def test_diff(two_runs, tmp_path):
    two_runs.release("old")
    assert two_runs.diff("old").empty
    two_runs.retract("a")
    two_runs.ingest(labelled_run(tmp_path, "c", peptides(3, 7)))
    two_runs.release("new")
    changes = two_runs.diff("old", "new").groupby("change").peptide.agg(set)
    assert changes["removed"] == set(map(str, IONS[:10]))
    assert changes["added"] == set(map(str, peptides(3, 7)))
    assert changes["changed"] >= set(map(str, IONS[10:20]))


FIRST = "id = (SELECT min(id) FROM {0})"


@pytest.mark.parametrize(
    ("damage", "part", "mendable"),
    [
        (
            f"UPDATE spectrum SET precursor_mz = 1 WHERE {FIRST.format('spectrum')}",
            "spectra",
            False,
        ),
        ("UPDATE spectrum SET peaks = substr(peaks, 1, 12) WHERE scan = 3", "spectra", False),
        (f"DELETE FROM peptide WHERE {FIRST.format('peptide')}", "references", False),
        ("UPDATE entry SET replicates = 9 WHERE release_id = 1", "releases", False),
        (f"DELETE FROM entry WHERE release_id = 0 AND {FIRST.format('entry')}", "references", True),
        ("UPDATE entry SET peaks = vector, replicates = 5 WHERE release_id = 0", "entries", True),
        ("DELETE FROM replicate WHERE run_id = 2 AND release_id = 0", "replicates", True),
        ("DELETE FROM entry_protein WHERE release_id = 0", "references", True),
        ("UPDATE error_level SET decoys = 3 WHERE release_id = 0", "totals", True),
    ],
)
def test_check_finds_damage_and_rebuild_mends_what_is_derived(
    library, db, cli, tmp_path, damage, part, mendable
):
    library.ingest(searched_run(tmp_path, "a", IONS, 1), builders.labelled_run(tmp_path, "b", IONS))
    library.release("v1")
    sound = content(library)
    with library._open().write() as connection:
        connection.execute(text(damage))
    assert part in cli("check", "--db", db, status=1).stdout
    if mendable:
        library.rebuild(all=True)
        assert library.check().empty
        assert content(library) == sound


def test_the_totals_of_a_release_stay_as_they_were(library, tmp_path):
    library.ingest(searched_run(tmp_path, "a", IONS, 1), labelled_run(tmp_path, "b", IONS, 2))
    library.release(2026.1)
    frozen = library.stats()
    library.ingest(labelled_run(tmp_path, "c", IONS[:7], 3))
    library.retract("a", purge=True)
    library.retract("b")
    assert library.stats(release=2026.1) == frozen != library.stats()


def test_an_id_from_a_table_is_never_read_as_a_name(sqlite_library, tmp_path):
    sqlite_library.ingest(
        labelled_run(tmp_path, "2", IONS[:3], 1), labelled_run(tmp_path, "1", IONS[:3], 2)
    )
    runs = sqlite_library.runs().set_index("name")
    sqlite_library.retract(runs.run_id["2"], purge=True)
    assert sqlite_library.runs().name.tolist() == ["1"]


def test_odd_arguments_in_python(sqlite_library, tmp_path, caplog):
    file = labelled_run(tmp_path, "a", IONS[:3])
    sqlite_library.ingest(file, tags={"project": "x"})
    assert sqlite_library.export(tmp_path / "out.msp", tags={"project": None}) == 3
    sqlite_library.ingest(file, tags={"project": None})
    assert sqlite_library.runs().tags[0] == ""
    with pytest.raises(UsageError, match="limit"):
        sqlite_library.query(limit=-1)
    with pytest.raises(UsageError, match="path"):
        sqlite_library.ingest(None)
    sqlite_library.configure(fasta="none")
    configure(sqlite_library._open(), {"quorum": 0.9}, defer=True)
    for ask in (sqlite_library.query, sqlite_library.stats):
        caplog.clear()
        ask()
        assert "earlier settings" in caplog.text


def test_check_reports_a_fit_that_cannot_be_read(two_runs):
    with two_runs._open().write() as connection:
        connection.execute(text("UPDATE run_time SET fit = '[['"))
    assert "cannot be read" in two_runs.check().problem[0]
    two_runs.rebuild(all=True)
    assert two_runs.check().empty
