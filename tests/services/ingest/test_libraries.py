import pytest
from builders import labelled_run, library_file, peptides

from speclib import InputError

IONS = peptides(12)


def test_own_evidence_supersedes_an_import_until_it_is_retracted(library, tmp_path):
    library.import_library(library_file(tmp_path, "theirs", IONS), predicted=True)
    library.ingest(labelled_run(tmp_path, "ours", IONS[:6]))
    assert library.query().source.value_counts().to_dict() == {"own": 6, "theirs": 6}
    assert library.stats()["entries"] == 12
    both = library.query(IONS[0], all=True)
    assert both[["status", "predicted"]].values.tolist() == [
        ["prefiltered", False],
        ["superseded", True],
    ]
    library.retract("ours")
    assert set(library.query().source) == {"theirs"}
    library.retract("theirs")
    assert library.stats()["entries"] == 0
    assert library.check().empty


@pytest.mark.parametrize("order", [1, -1])
def test_a_measured_import_outranks_a_predicted_one(sqlite_library, tmp_path, order):
    for seed, name in [(1, "measured"), (2, "predicted")][::order]:
        file = library_file(tmp_path, name, IONS, seed)
        sqlite_library.import_library(file, predicted=name == "predicted")
    assert set(sqlite_library.query().source) == {"measured"}


def test_importing_twice_changes_nothing(library, tmp_path):
    file = library_file(tmp_path, "a", IONS)
    statuses = [library.import_library(file).status[0] for _ in range(2)]
    assert (statuses, len(library.history())) == (["added", "unchanged"], 1)


def test_a_truncated_library_stores_nothing(library, tmp_path):
    file = library_file(tmp_path, "a", IONS)
    file.write_bytes(file.read_bytes()[:-100])
    with pytest.raises(InputError, match=r"a\.msp"):
        library.import_library(file)
    assert library.stats()["spectra"] == 0


def test_ingest_points_to_import(sqlite_library, tmp_path):
    with pytest.raises(InputError, match="speclib import"):
        sqlite_library.ingest(library_file(tmp_path, "a", IONS))


def test_options_that_come_too_late_are_not_ignored_in_silence(sqlite_library, tmp_path):
    file = library_file(tmp_path, "theirs", IONS)
    sqlite_library.import_library(file, acquisition="HCD-high")
    assert sqlite_library.import_library(file).notes[0] == ""
    (notes,) = sqlite_library.import_library(file, acquisition="CID-low", predicted=True).notes
    assert "It stays HCD-high" in notes
    assert "not marked as predicted" in notes
