"""A library stored by any release opens, whole, in this one."""

import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import builders
import pytest
from pyteomics import mass

from speclib import Library, Peptide
from speclib.store.schema import REVISIONS

SAVED = Path(__file__).parents[1] / "saved_libraries"


def unpacked(revision, folder):
    path = folder / "saved.speclib"
    path.write_bytes(gzip.decompress((SAVED / f"{revision}.speclib.gz").read_bytes()))
    return path


def test_every_earlier_format_has_a_saved_library():
    assert all((SAVED / f"{revision}.speclib.gz").exists() for revision in REVISIONS[:-1])


@pytest.mark.parametrize("revision", sorted(each.name[:4] for each in SAVED.glob("*.gz")))
def test_a_saved_library_opens_whole(revision, db, cli, tmp_path):
    path = unpacked(revision, tmp_path)
    cli("upgrade", "--db", path)
    cli("copy", db, "--db", path)
    with Library(db) as library:
        assert library.runs()[["name", "state", "spectra", "tags"]].values.tolist()[:5] == [
            ["first", "active", 70, "organism=cow"],
            ["second", "active", 18, ""],
            ["third", "retracted", 18, ""],
            ["theirs", "active", 1, ""],
            ["searched", "active", 30, ""],
        ]
        assert library.settings.quorum == 0.6
        assert "carry-over" in library.history().detail.tolist()

        entry = library.query("YICDNQDTISSK").iloc[0]
        assert (entry.entry_id, entry.replicates, entry.genes) == ("E348edba0abdf2010", 2, "ALB")
        assert library.query("YICDNQDTISSK", release="v1").replicates[0] == 3
        for piece in ("K", "SK", "SSK", "TISSK", "DTISSK"):
            y_ion = mass.fast_mass(piece, ion_type="y", charge=1)
            assert abs(library.consensus(entry.entry_id).mz - y_ion).min() < 0.005
        seen = library.query("YICDNQDTISSK", runs=True).set_index("run")
        assert seen.library_matches.to_dict() == {"first": 0, "second": 0, "searched": 1}

        assert library.query("AEFVEVTK").replicates[0] == 1
        assert library.query("DLGEEHFK", all=True).status[0] == "excluded"
        assert library.query("YLYEIAR").source[0] == "theirs"
        assert "lookalike" in library.query("LVNELTEFAK")["flags"][0]
        assert len(library.clusters()) > 20

        # Derived numbers may differ in their last digit from one machine to another.
        library.rebuild(all=True)
        assert library.check().empty
        library.restore("third")
        library.ingest(builders.labelled_run(tmp_path, "new", [Peptide.parse(entry.peptide)] * 5))
        assert library.query("YICDNQDTISSK").replicates.tolist() == [8]


def test_what_the_second_format_added_is_kept(db, cli, tmp_path):
    path = unpacked("0002", tmp_path)
    with closing(sqlite3.connect(path)) as old:
        frozen = old.execute("SELECT entries, checksum FROM release WHERE name = 'v2'").fetchone()
    cli("upgrade", "--db", path)
    cli("copy", db, "--db", path)
    with Library(db) as library:
        assert (len(library.query(release="v2")), builders.content(library, "v2")[1]) == frozen
        (entry,) = library.query("HLVDEPQNLIK").itertuples()
        # Its 14 scans count once, though an earlier copy of the run holds 13 of them.
        assert (entry.replicates, entry.runs) == (14, 1)
        assert (entry.ion_mobility, entry.ccs, entry.faims_voltage) == (0.95, 380.5, -45)
        both = library.query("HLVDEPQNLIK", all=True)
        assert sorted(both.status) == ["prefiltered", "superseded"]


def test_an_upgrade_says_how_many_times_it_changed(cli, tmp_path):
    path = unpacked("0001", tmp_path)
    with closing(sqlite3.connect(path)) as old, old:
        # As the older format left a library that a run of standards had taken over.
        old.execute("UPDATE entry SET retention_time = NULL WHERE release_id = 0")
        old.execute("UPDATE release SET time_unit = 'iRT' WHERE id = 0")
    told = " ".join(cli("upgrade", "--db", path).stdout.split())
    assert "entries have a new retention time" in told and "in seconds and not iRT" in told


def test_an_upgrade_keeps_releases_and_says_what_it_changed(cli, tmp_path):
    path = unpacked("0001", tmp_path)
    with closing(sqlite3.connect(path)) as old:
        frozen = old.execute("SELECT entries, checksum FROM release WHERE name = 'v1'").fetchone()
        (entries,) = old.execute("SELECT entries FROM release WHERE id = 0").fetchone()
    assert f"it had {entries} entries" in cli("upgrade", "--db", path).stdout
    with Library(path) as library:
        assert (len(library.query(release="v1")), builders.content(library, "v1")[1]) == frozen
        assert library.stats(release="v1")["entries_by_error_basis"]["decoys"] > 40
        assert library.query("YICDNQDTISSK", spectra=True, release="v1").q_value.notna().any()
        assert library.check().empty
