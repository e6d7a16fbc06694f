import builders
import pytest
from protein_library import PLAIN, fill

from speclib import Library
from speclib.cli import output
from speclib.cli.terminal import fitted
from speclib.model.notes import Notes
from speclib.model.table import Table
from speclib.services.ingest.report import Report, RunReport
from speclib.services.ingest.summary import merged_notes


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("terminal")
    with Library(folder / "library.speclib") as library:
        fill(library, folder).cluster()
        library.release("first")
    return folder


@pytest.mark.parametrize("room", [60, 80, 100])
def test_every_table_fits_a_terminal(folder, cli, monkeypatch, room):
    monkeypatch.chdir(folder)
    monkeypatch.delenv("SPECLIB_DB", raising=False)
    piped = cli("query", PLAIN).stdout
    monkeypatch.setattr(output, "terminal_width", lambda: room)
    for line in (
        *("query", f"query {PLAIN} --spectra", "runs", "history", "clusters", "config", "stats"),
        *("proteins", "proteins ALB --assay", "release", "search b.mgf --all", "ingest a.mgf"),
    ):
        lines = cli(*line.split()).stdout.splitlines()
        assert len(lines) > 1 and max(map(len, lines)) <= room, line
    shown = cli("query", PLAIN)
    assert f"{PLAIN}  2  582.3190" in shown.stdout and "--format tsv has" in shown.stderr
    assert "582.318971" in cli("query", PLAIN, "--format", "tsv").stdout
    assert max(map(len, piped.splitlines())) > room


def test_units_stay_with_their_numbers_and_a_long_peptide_is_never_cut():
    long = "ACDEFGHIKLMNPQRSTVWY" * 4
    columns = ("peptide", "retention_time", "time_unit", "q_value", "flags", "status")
    rows = [
        ("AK", 90.0, "seconds", 0.001234, "", "admitted"),
        (long, 12.5, "iRT", None, "", "excluded"),
    ]
    lines, left_out = fitted(Table(columns, rows), 70, hide=["time_unit"])
    assert lines[1].split() == ["AK", "1.50", "min", "0.0012", "admitted"]
    assert lines[2].split()[1:] == ["12.5", "iRT", "excluded"]
    assert "".join(line.split()[0].strip("…") for line in lines[2:]) == long and left_out == [
        "time_unit"
    ]


def test_each_kind_of_note_is_told_once():
    def run(name, skipped, rate, mass):
        notes = Notes(warnings=[f"{name}.pep.xml supports {rate}%.", f"Took [+{mass}] as a mass."])
        notes.skip("MS3 spectra", skipped)
        return RunReport(name, notes=notes)

    assert merged_notes(Report([run("a", 1200, 2.5, 11.1), run("b2", 30, 9.1, 22.2)])) == [
        "Each of a, b2: Skipped 30 to 1,200 MS3 spectra.",
        "Each of a, b2: *.pep.xml supports 2.5 to 9.1%.",
        "a: Took [+11.1] as a mass.",
        "b2: Took [+22.2] as a mass.",
    ]


def test_search_takes_folders_and_retract_takes_all_runs_or_none(cli, tmp_path):
    (runs := tmp_path / "runs").mkdir()
    db = ("--db", tmp_path / "x.speclib")
    for seed, name in enumerate("ab"):
        builders.searched_run(runs, name, builders.peptides(30), seed)
    cli("ingest", runs, *db)
    assert {each["run"] for each in builders.listed(cli, "search", runs, *db)} == {"a", "b"}
    assert (
        "also an input" in cli("search", runs, "--unmatched", runs / "a.mgf", *db, status=2).stderr
    )
    (tmp_path / "empty").mkdir()
    assert "no spectrum files" in cli("search", tmp_path / "empty", *db, status=1).stderr
    cli("retract", "a", "typo", *db, status=1)
    assert [each["state"] for each in builders.listed(cli, "runs", *db)] == ["active"] * 2
    assert cli("retract", "a", "b", "a", *db).stdout.count("is retracted") == 2
