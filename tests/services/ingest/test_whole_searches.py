"""Files that hold a search's spectra beside its results, and Sage's Parquet, end to end."""

import builders
import pytest
from search_files import SEQUENCES, mascot_search, msf, parquet, sage_rows, searched_mgf

COUNT = len(SEQUENCES)
WRITERS = {
    "F001.dat": lambda path: path.write_text(mascot_search()),
    "study.msf": msf,
    "results.sage.parquet": lambda path: parquet(path, sage_rows()),
}
WITH_SPECTRA = list(WRITERS)[:2]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "data").mkdir()
    return tmp_path / "data"


def ingested(cli, db, *paths, status=0):
    told = " ".join(cli("ingest", *paths, "--db", db, status=status).output.split())
    return told, [run["name"] for run in builders.listed(cli, "runs", "--db", db)]


@pytest.mark.parametrize("name", WITH_SPECTRA)
def test_one_file_is_a_run_with_its_identifications(cli, db, folder, name):
    WRITERS[name](path := folder / name)
    seen = builders.listed(cli, "inspect", path)
    assert (seen["spectra"], seen["identifications"]) == (COUNT, COUNT)
    told, runs = ingested(cli, db, folder)
    assert runs == [path.stem] and f"has {COUNT} entries" in told
    assert "nothing changed" in ingested(cli, db, path)[0]
    # Nor do its matches count twice, once the run that was searched has come.
    (folder / "sample.mgf").write_text(searched_mgf().replace(" 100.0\n", " 100.04\n"))
    ingested(cli, db, folder)
    (entry,) = builders.listed(cli, "query", SEQUENCES[5], "--db", db)
    assert entry["replicates"] == 1


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("together", [True, False])
def test_the_run_that_was_searched_is_preferred(cli, tmp_path, folder, name, together):
    db = tmp_path / "a.speclib"
    (folder / "sample.mgf").write_text(searched_mgf())
    if not together:
        ingested(cli, db, folder)
    WRITERS[name](folder / name)
    told, runs = ingested(cli, db, folder if together else folder / name)
    assert runs == ["sample"] and f"{COUNT} identifications attached" in told


def test_two_searches_of_one_peak_list_are_one_run(cli, tmp_path, folder):
    for name, score in (("F001.dat", 60), ("F002.dat", 70)):
        (folder / name).write_text(mascot_search(score))
    assert ingested(cli, tmp_path / "a.speclib", folder)[1] == ["F001"]


@pytest.mark.parametrize("name", WRITERS)
def test_a_cut_file_in_a_folder_is_an_error_and_holds_its_run_back(cli, tmp_path, folder, name):
    WRITERS[name](path := folder / name)
    path.write_bytes(path.read_bytes()[:-200])
    (folder / "sample.mgf").write_text(searched_mgf())
    told = cli("ingest", folder, "--db", tmp_path / "a.speclib", status=1).output
    assert "is truncated" in " ".join(told.split()) and "sample was left out" in told


def test_a_newer_msf_in_a_folder_is_passed_over_with_the_remedy(cli, tmp_path, folder):
    msf(folder / "study.msf", then="UPDATE SchemaInfo SET SoftwareVersion = '3.0.1'")
    (folder / "sample.mgf").write_text(searched_mgf())
    told, runs = ingested(cli, tmp_path / "a.speclib", folder)
    assert runs == ["sample"] and "Export its PSMs" in told
