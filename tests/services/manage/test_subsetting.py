"""`copy --tag` and `copy --run` give the library that those runs alone would."""

import builders
import pytest

from speclib import Library, LibraryError, UsageError

IONS = builders.peptides(40)


def test_a_copy_of_some_runs_equals_a_fresh_build(new_db, cli, tmp_path):
    ours = [builders.searched_run(tmp_path, n, IONS[5 * i : 30], i) for i, n in enumerate("ab")]
    theirs = builders.searched_run(tmp_path, "c", IONS[10:], 3)
    imported = builders.library_file(tmp_path, "d", IONS[25:33])
    (tmp_path / "p.fasta").write_text(f">sp|Q1|ONE GN=G1\nK{IONS[0].sequence}\n")
    source, target = new_db(), new_db()
    with Library(source, create=True) as lab, Library(new_db(), create=True) as fresh:
        lab.ingest(theirs, tags={"project": "other"})
        lab.ingest(builders.labelled_run(tmp_path, "bad", IONS, 9), tags={"project": "x"})
        lab.retract("bad")
        for library in (lab, fresh):
            library.configure(fdr=0.1, quorum=0.7)
            library.ingest(*ours, tags={"project": "x"})
            library.import_library(imported)
            library.curate("reject", "a", 12, reason="test")
            library.curate("exclude", IONS[1].sequence, reason="test")
            library.configure(fasta=tmp_path / "p.fasta")
        lab.curate("exclude", IONS[-1].sequence, reason="test")
        lab.configure(time_reference="c")
        lab.release("v1")
        told = cli("copy", target, "--tag", "project=x", "--run", "d", "--db", source).stderr
        assert "time_reference is auto" in told
        with Library(target) as copy:
            assert builders.content(copy) == builders.content(fresh) != builders.content(lab)
            assert copy.stats() == fresh.stats()
            assert copy.runs().name.tolist() == ["a", "b", "d"]
            assert len(builders.listed(cli, "curate", "list", "--db", target)) == 2
            assert copy.check().empty
            for library in (copy, fresh):
                library.ingest(theirs)
            assert builders.content(copy) == builders.content(fresh)
        with pytest.raises(LibraryError, match=r"exists|already holds"):
            lab.copy(target, runs="a")


def test_a_copy_of_nothing_is_refused(sqlite_library, tmp_path):
    sqlite_library.ingest(builders.labelled_run(tmp_path, "a", IONS[:3]))
    sqlite_library.retract("a")
    for error, options in (
        (LibraryError, {"tags": {"project": "x"}}),
        (LibraryError, {"runs": ["a"]}),
        (LibraryError, {"runs": "absent"}),
        (UsageError, {"runs": []}),
    ):
        with pytest.raises(error):
            sqlite_library.copy(tmp_path / "part.speclib", **options)
    assert not list(tmp_path.glob("*part*"))
