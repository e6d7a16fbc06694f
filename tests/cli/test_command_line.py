import os
import subprocess
import sys
from types import SimpleNamespace

import builders
import pytest
from click.testing import CliRunner

from speclib.cli.main import SECTIONS, main
from speclib.sample_data import generate
from speclib.services.manage.demo import SAMPLES

SLOW_IMPORTS = {"numba", "pandas", "pyteomics", "alembic", "lxml", "scipy", "matplotlib"}


def imported_by(*words):
    command = [sys.executable, "-X", "importtime", "-m", "speclib", *map(str, words)]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in log.splitlines()}


def test_help_and_query_import_nothing_slow(cli, tmp_path):
    assert imported_by("--help") & {"click", "numpy", "sqlalchemy", *SLOW_IMPORTS} == {"click"}
    cli("init", "--db", tmp_path / "x.speclib")
    query = imported_by("query", "PEPM[Oxidation]K", "--db", tmp_path / "x.speclib")
    assert query & {"sqlalchemy", "numpy", *SLOW_IMPORTS} == {"sqlalchemy"}


@pytest.mark.parametrize("name", [name for section in SECTIONS.values() for name in section])
def test_every_command_has_help(cli, name):
    assert f"{name} [OPTIONS]" in cli(name, "--help").stdout


def test_usage_mistakes_exit_with_2(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("SPECLIB_DB", str(tmp_path / "from the environment.speclib"))
    cli("init")
    assert (tmp_path / "from the environment.speclib").exists()
    assert "unit" in cli("query", "--mz", 500, "--precursor-tol", 20, status=2).stderr
    assert "from 1e-06 to 1" in cli("config", "fdr", 5, status=2).stderr
    assert "no setting" in cli("config", "colour", status=2).stderr
    assert "KEY=VALUE" in cli("ingest", "x.mgf", "--tag", "human", status=2).stderr


def test_the_demo_can_be_repeated_and_spares_real_work(cli, tmp_path):
    for _ in range(2):
        assert "YIC[Carbamidomethyl]DNQDTISSK" in cli("demo", tmp_path / "demo").stdout
    real = tmp_path / "real.speclib"
    cli("ingest", builders.labelled_run(tmp_path, "run2", builders.peptides(3)), "--db", real)
    assert "no sample" in cli("demo", tmp_path / "demo", "--db", real, status=1).stderr
    assert "would be overwritten" in cli("demo", tmp_path, status=1).stderr


def test_the_sample_script_gives_a_run_that_speclib_reads(cli, tmp_path):
    generate.write_samples(tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == set(SAMPLES)
    assert builders.listed(cli, "inspect", tmp_path / "run1.mzML.gz")["spectra"] > 500
    assert sum(path.stat().st_size for path in tmp_path.iterdir()) < 3e6


def test_windows_expands_wildcards_in_paths_but_not_in_peptide_patterns(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("click.core.os", SimpleNamespace(**{**vars(os), "name": "nt"}))
    builders.labelled_run(tmp_path, "LIVER", builders.peptides(3))
    for words in (["ingest", "*.mgf"], ["query", "LI*"]):
        monkeypatch.setattr("sys.argv", ["speclib", *words])
        with CliRunner().isolation():
            assert main.main(standalone_mode=False) is None


def test_odd_words_give_no_traceback(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "empty" in cli("ingest", "", status=2).stderr
    cli("init", "--db", "~no one.speclib")
    assert "No entry" in cli("query", "--protein", "\udcff", "--db", "~no one.speclib").stderr
