"""One acquisition counts once: cut short, in a second format, or after a purge."""

import shutil
from dataclasses import replace

import builders
import numpy as np
import pytest
from builders import content, listed, peptides

from speclib import Library
from speclib.sample_data import writers

IONS = peptides(60)
SCANS = builders.scans(IONS, chance=40)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    return tmp_path / "in"


def clean(new_db, *files):
    with Library(new_db()) as library:
        library.ingest(*files)
        return content(library)


def test_a_run_that_was_still_being_copied_is_replaced(library, new_db, folder, caplog):
    writers.write_pepxml(folder / "a.pep.xml", SCANS, "a")
    writers.write_mgf(folder / "a.mgf", SCANS[:40])
    library.ingest(folder, tags={"project": "x"})
    library.curate("reject", "a", 3, reason="co-isolated")
    library.release("v1")
    frozen = content(library, "v1")
    writers.write_mgf(folder / "a.mgf", SCANS)
    library.ingest(folder)
    assert "takes that run's place" in caplog.text
    assert library.runs()[["spectra", "identifications", "tags"]].values.tolist() == [
        [100, 100, "project=x"]
    ]
    assert library.query(IONS[2]).empty
    assert content(library, "v1") == frozen
    assert len(library.query(IONS[0], spectra=True, release="v1")) == 1
    library.curate("clear", "a", 3, reason="it was not")
    assert content(library) == clean(new_db, folder)
    assert library.check().empty


def as_another_converter_writes(scans):
    """Sorted by mass, rounded, with only the stronger peaks, and on another intensity scale."""
    written = []
    for scan in sorted(scans, key=lambda each: each.precursor_mz):
        kept = scan.intensity >= np.median(scan.intensity)
        peaks = {"mz": scan.mz[kept].round(2), "intensity": scan.intensity[kept] * 3}
        written.append(
            replace(scan, **peaks, precursor_mz=round(scan.precursor_mz, 3), time=round(scan.time))
        )
    return written


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("is_timed", [True, False])
def test_a_second_format_brings_only_its_identifications(sqlite_library, tmp_path, order, is_timed):
    whole = writers.write_mzml(tmp_path / "a.mzML", SCANS)
    peak_list = builders.write_searched(tmp_path, "exported", as_another_converter_writes(SCANS))
    if not is_timed:
        lines = peak_list[0].read_text().splitlines(keepends=True)
        peak_list[0].write_text("".join(line for line in lines if not line.startswith("RTIN")))
    for files in (whole, peak_list[0])[::order]:
        sqlite_library.ingest(files)
    sqlite_library.ingest(peak_list[1])
    assert sqlite_library.runs()[["name", "identifications"]].values.tolist() == [["a", 100]]
    found = sqlite_library.query(spectra=True)
    assert len(found) > 50
    assert all(
        SCANS[scan - 1].answer.proforma == ion
        for scan, ion in zip(found.scan, found.peptide, strict=True)
    )
    assert set(sqlite_library.ingest(whole, peak_list).status) == {"unchanged"}
    sqlite_library.retract("exported")
    assert sqlite_library.query().empty


def test_replicates_of_a_targeted_method_stay_apart(sqlite_library, tmp_path):
    """The same precursors at the same times, with their own peaks."""
    first, second = builders.scans(IONS, 1), builders.scans(IONS, 2)
    for ours, theirs in zip(first, second, strict=True):
        theirs.precursor_mz, theirs.time = ours.precursor_mz, ours.time
    for day, scans in (("monday", first), ("tuesday", second)):
        (tmp_path / day).mkdir()
        sqlite_library.ingest(writers.write_mgf(tmp_path / day / "a.mgf", scans, labelled=True))
    assert set(sqlite_library.query().replicates) == {2}
    assert sqlite_library.check().empty


def test_runs_that_only_overlap_are_reported(sqlite_library, tmp_path, caplog):
    for name, scans in (("a", SCANS[:60]), ("b", SCANS[30:])):
        sqlite_library.ingest(writers.write_mgf(tmp_path / f"{name}.mgf", scans))
    assert "shares 30 scans with a" in caplog.text
    assert "share 30 scans, which count twice" in sqlite_library.check().problem[0]
    sqlite_library.retract("a")
    assert sqlite_library.check().empty


def test_a_retracted_run_stays_out_when_it_comes_whole(sqlite_library, folder):
    sqlite_library.ingest(writers.write_mgf(folder / "a.mgf", SCANS[:30], labelled=True))
    sqlite_library.retract("a")
    sqlite_library.ingest(writers.write_mgf(folder / "a.mgf", SCANS[:60], labelled=True))
    assert sqlite_library.runs()[["state", "spectra"]].values.tolist() == [["retracted", 60]]


def test_a_purged_run_comes_back_only_when_asked(db, cli, folder, tmp_path):
    cli("ingest", writers.write_mgf(tmp_path / "a.mgf", SCANS[:50]), "--db", db)
    run, _ = builders.write_searched(folder, "a", SCANS)
    other = builders.labelled_run(folder, "other", peptides(5, 1))
    cli("ingest", folder, "--db", db)
    cli("retract", "a", "--purge", "--db", db)
    converted = writers.write_mzml(tmp_path / "renamed.mzML", SCANS)
    for files in ([folder], [run, other], [converted, other], [tmp_path / "a.mgf", other]):
        assert "were purged from the library" in cli("ingest", *files, "--db", db).stderr
    assert "not stored again" in cli("search", run, "--store", "--db", db).stderr
    assert [each["name"] for each in listed(cli, "runs", "--db", db)] == ["other"]
    cli("ingest", folder, "--readmit", "--db", db)
    cli("retract", "a", "--purge", "--db", db)
    assert "as you asked" in cli("ingest", run, "--db", db).stderr
    assert "sound" in cli("check", "--db", db).stdout


def test_early_results_keep_no_other_run_out(cli, folder, tmp_path):
    writers.write_mgf(folder / "a.mgf", SCANS)
    shutil.move(builders.searched_run(tmp_path, "b", peptides(20, 3), 3)[1], folder)
    cli("ingest", folder, "--db", tmp_path / "x.speclib", status=1)
    assert [each["name"] for each in listed(cli, "runs", "--db", tmp_path / "x.speclib")] == ["a"]
