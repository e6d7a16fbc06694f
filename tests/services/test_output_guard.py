"""No command destroys data by writing over it, and users' text stays text in what it writes."""

import csv
import io
import os
import shutil
import subprocess
import sys

import builders
import click
import pytest

from speclib import Library, UsageError
from speclib.cli.main import main
from speclib.formats.atomic import replacing, writing_text

IONS = builders.peptides(30)
ION = f"{IONS[0]}"
# Each way to write a file: its command, its option, a line that uses it, and its suffix.
WRITERS = [
    ("export", "out", "export OUT", ".mgf"),
    ("search", "out", "search new.mgf -o OUT", ".tsv"),
    ("search", "unmatched", "search new.mgf --unmatched OUT", ".mgf"),
    ("search", "report", "search new.mgf --report OUT", ".html"),
    ("plot", "out", f"plot {ION} --file new.mgf --scan 1 -o OUT", ".svg"),
    ("clusters", "path", "clusters -o OUT", ".mgf"),
    ("dedupe", "kept", "dedupe new.mgf -o OUT", ".mgf"),
    ("dedupe", "groups", "dedupe new.mgf --groups OUT", ".tsv"),
    ("clean", "cleaned", "clean new.mgf --recalibrate none --no-denoise -o OUT", ".mgf"),
    ("clean", "report", "clean new.mgf --report OUT", ".tsv"),
    ("compare", "output", "compare new.mgf -o OUT", ".tsv"),
]
# The paths that commands only read, and those with a test of their own below.
OTHER_PATHS = {
    *("ingest paths", "import files", "search files", "plot file", "inspect file", "dedupe files"),
    *("clean file", "clean identifications", "score candidates", "evaluate output", "demo folder"),
    *("query peptide_files", "query protein_files", "proteins protein_files"),
    *("export peptide_files", "export protein_files"),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("guard")
    builders.labelled_run(folder, "new", IONS, 9)
    with Library(folder / "library.speclib") as library:
        library.ingest(
            builders.searched_run(folder, "a", IONS, 1), builders.labelled_run(folder, "b", IONS, 2)
        )
        library.cluster()
    return folder.rename(folder.with_name(f"{folder.name}-moved"))


@pytest.fixture
def here(built, tmp_path, monkeypatch):
    """The sources have been moved here since they were ingested."""
    monkeypatch.delenv("SPECLIB_DB", raising=False)
    monkeypatch.chdir(shutil.copytree(built, tmp_path / "here"))
    return tmp_path / "here"


def test_every_path_that_a_command_takes_is_accounted_for():
    context = click.Context(main)
    paths = {
        f"{name} {parameter.name}"
        for name in main.list_commands(context)
        for parameter in main.get_command(context, name).params
        if isinstance(parameter.type, click.Path)
    }
    assert paths == OTHER_PATHS | {f"{command} {option}" for command, option, _, _ in WRITERS}


@pytest.mark.parametrize(("line", "suffix"), [each[2:] for each in WRITERS])
def test_data_is_spared_and_an_earlier_output_is_not(here, cli, line, suffix):
    out = here / f"out{suffix}"
    words = line.replace("OUT", out.name).split()
    spared = {"b.mgf": "was built from", "a.pep.xml": "was built from"}
    spared |= {
        "library.speclib": "library",
        **({"new.mgf": "also an input"} if "new" in line else {}),
    }
    for name, reason in spared.items():
        os.link(name, out)
        before = out.read_bytes()
        assert reason in cli(*words, status=2).stderr, name
        assert out.read_bytes() == before
        out.unlink()
    shutil.copy("library.speclib", out)
    assert "another library" in cli(*words, status=2).stderr
    out.write_text("an earlier output")
    cli(*words)
    assert out.read_text() != "an earlier output"
    assert not list(here.glob(".*"))


@pytest.mark.parametrize("option", ["--peptides", "--proteins"])
def test_an_export_spares_the_list_that_chose_its_entries(here, cli, option):
    (here / "list.tsv").write_text(f"{ION}\n")
    assert "also an input" in cli("export", "list.tsv", option, "list.tsv", status=2).stderr


def test_python_spares_data_as_the_commands_do(here):
    with Library("library.speclib") as library:
        for name, write in {
            "a.tsv": lambda out: library.search("new.mgf", output=out),
            "c.mgf": lambda out: library.search("new.mgf", unmatched=out),
            "d.html": lambda out: library.search("new.mgf", report=out),
            "e.svg": lambda out: library.plot(ION, out),
            "f.svg": lambda out: library.plot(file="new.mgf", scan=1, output=out),
            "g.mgf": lambda out: library.clusters(output=out),
        }.items():
            os.link("b.mgf", name)
            with pytest.raises(UsageError, match="was built from"):
                write(name)
            os.unlink(name)
            write(name)
            assert os.path.exists(name)


def test_evaluate_copy_and_demo_spare_data_too(here, cli):
    (here / "evaluation").mkdir()
    shutil.copy("a.pep.xml", here / "evaluation" / "sample.tsv")
    assert "was built from" in cli("evaluate", "--no-grid", status=2).stderr
    assert "exists" in cli("copy", "b.mgf", status=1).stderr
    shutil.copy("b.mgf", "run2.mgf")
    assert "would be overwritten" in cli("demo", ".", status=1).stderr


def test_a_source_is_spared_though_it_has_grown_since(cli, tmp_path):
    run, db = builders.labelled_run(tmp_path, "a", IONS), tmp_path / "x.speclib"
    (fasta := tmp_path / "db.fasta").write_text(f">P1\n{ION}\n")
    cli("ingest", run, "--db", db)
    cli("config", "fasta", fasta, "--db", db)
    run.write_text(run.read_text() * 2)
    for source in (run, fasta):
        assert "was built from" in cli("export", source, "--as", "mgf", "--db", db, status=2).stderr


@pytest.mark.skipif(os.name != "posix", reason="it needs pipes, links and permissions")
def test_links_are_written_through_and_pipes_are_not(here, cli):
    os.mkfifo("pipe.msp")
    assert "a pipe or a device" in cli("export", "pipe.msp", status=2).stderr
    (real := here / "real.msp").write_text("old")
    real.chmod(0o640)
    os.symlink("real.msp", "link.msp")
    cli("export", "link.msp")
    assert os.path.islink("link.msp")
    assert (real.read_text()[:5], real.stat().st_mode & 0o777) == ("Name:", 0o640)
    real.chmod(0o440)
    assert "write-protected" in cli("export", "link.msp", status=2).stderr


def test_what_a_killed_command_left_is_cleared_but_not_what_is_being_written(tmp_path):
    script = (
        "import os, sys, pathlib; from speclib.formats.atomic import replacing\n"
        "with replacing(pathlib.Path(sys.argv[1])): os._exit(1)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "killed.msp"])
    assert list(tmp_path.glob(".killed.msp.*.part"))
    with replacing(tmp_path / "slow.msp") as slow:
        with writing_text(tmp_path / "quick.msp"):
            pass
        assert slow.exists()
    assert sorted(os.listdir(tmp_path)) == ["quick.msp", "slow.msp"]


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere, names are always Unicode")
def test_a_name_that_is_no_unicode_is_written_all_the_same(here, cli):
    name = os.fsdecode(b"M\xfcller.mgf")
    shutil.copy("new.mgf", name)
    cli("search", name, "-o", "m.tsv", "--report", "m.html", "--unmatched", "left.mgf")
    cli("dedupe", name, "--groups", "g.tsv")
    assert all("M?ller" in (here / each).read_text() for each in ("m.tsv", "g.tsv"))


def test_no_cell_starts_a_formula(here, cli):
    cli("curate", "pin", ION, "--reason", "ok\r=2+2")
    (here / "=2+2.mgf").write_text((here / "new.mgf").read_text().replace("TITLE=", "TITLE==1+1 "))
    texts = [cli("history", "--format", "tsv").stdout_bytes.decode()]
    for name in ("m.tsv", "m.pin", "m.mzTab"):
        cli("search", "./=2+2.mgf", "-o", name)
        texts.append((here / name).read_bytes().decode())
    for text in texts:
        cells = [
            cell for row in csv.reader(io.StringIO(text, newline=""), "excel-tab") for cell in row
        ]
        assert "=2+2" in text or "=1+1" in text
        assert not [cell for cell in cells if cell.startswith("=")]


@pytest.mark.skipif(sys.platform != "linux", reason="it needs a shell and /dev/full")
@pytest.mark.parametrize("ending", [">&-", ">&- 2>&-", "| true", ">/dev/full"])
def test_a_closed_stdout_gives_no_traceback(here, ending):
    line = f"{sys.executable} -m speclib query --format tsv {ending}"
    done = subprocess.run(line, shell=True, capture_output=True, text=True)
    assert "Traceback" not in done.stderr and "Exception" not in done.stderr
    assert done.returncode == (ending == ">/dev/full")
