import csv
import math

import numpy as np
import pytest
from builders import listed

from speclib.services.files import compare, compare_inputs

SPECTRA = {
    "=first#1": "100.5 9\n200.5 16\n",
    "second": "100.6 16\n200.5 9\n",
    "third": "100.5 25\n300.5 144\n",
    "empty": "",
}


@pytest.fixture
def run(tmp_path):
    path = tmp_path / "run#1.mgf"
    path.write_text(
        "".join(
            f"BEGIN IONS\nTITLE={title}\nPEPMASS=500\nCHARGE=2+\nSCANS={scan}\n{peaks}END IONS\n"
            for scan, (title, peaks) in enumerate(SPECTRA.items(), 11)
        )
    )
    return path


def test_all_pairs_of_a_file(cli, run):
    rows = listed(cli, "compare", run, "--fragment-tol", "0.5Da")
    scans = [(row["first"][-2:], row["second"][-2:]) for row in rows]
    assert scans == [("11", "12"), ("11", "13"), ("12", "13")]
    # Roots (3, 4, 0), (4, 3, 0) and (5, 0, 12).
    assert [row["similarity"] for row in rows] == pytest.approx([24 / 25, 15 / 65, 20 / 65])
    assert "Skipped 1 spectra without peaks" in cli("compare", run).stderr


@pytest.mark.parametrize("which", ["11", "scan=11", "index=0", "=first#1"])
def test_a_spectrum_is_picked_by_scan_position_or_title(cli, run, which):
    measures = ("-m", "euclidean", "-m", "shared", "-m", "gower", "--fragment-tol", "0.5Da")
    rows = listed(cli, "compare", f"{run}#{which}", f"{run}#third", *measures)
    assert {row["measure"]: row["distance"] for row in rows} == pytest.approx(
        {"euclidean-sqrt-vector": math.sqrt(2 - 30 / 65), "shared": 1 / 2, "gower": 2 / 3}
    )


def test_the_tolerance_and_the_bins_are_obeyed(cli, run):
    def similarity(*options):
        return listed(cli, "compare", f"{run}#11", f"{run}#12", *options)[0]["similarity"]

    assert similarity("--fragment-tol", "100ppm") == pytest.approx(12 / 25)
    assert similarity("-m", "cosine") == pytest.approx(24 / 25)
    assert similarity("-m", "cosine", "--transform", "none") == pytest.approx(288 / 337)
    assert similarity("-m", "cosine", "--bin-width", 0.03, "--spread", 0) == pytest.approx(12 / 25)


def test_every_measure_at_once(cli, run):
    rows = listed(cli, "compare", f"{run}#11", f"{run}#13", "-m", "all")
    assert len({row["measure"] for row in rows}) == 2784 + 3
    assert all(row["distance"] is None or math.isfinite(row["distance"]) for row in rows)


@pytest.mark.parametrize(("name", "delimiter"), [("m.tsv", "\t"), ("m.csv", ",")])
def test_a_matrix_of_fingerprints(cli, tmp_path, monkeypatch, name, delimiter):
    monkeypatch.setattr(compare, "_PAIRS_AT_ONCE", 6)
    masses = {"=a": (900.1, 1000.1), "b": (900.2, 1100.1), "c": (900.1, 1000.2, 1100.1)}
    for stem, peaks in masses.items():
        (tmp_path / f"{stem}.txt").write_text("m/z\tint\n" + "".join(f"{mz}\t5\n" for mz in peaks))
    result = cli("compare", *sorted(tmp_path.glob("*.txt")), "-m", "gower", "-o", tmp_path / name)
    assert "within 0.2Da" in result.stderr
    header, *rows = csv.reader((tmp_path / name).read_text().splitlines(), delimiter=delimiter)
    assert header[1:] == [row[0] for row in rows] == ["'=a.txt", "b.txt", "c.txt"]
    matrix = np.array([row[1:] for row in rows], float)
    assert matrix == pytest.approx(np.array([[0, 2, 1], [2, 0, 1], [1, 1, 0]]) / 3)


def test_files_of_one_name_stay_apart(cli, run, tmp_path):
    (tmp_path / "other").mkdir()
    twin = tmp_path / "other" / run.name
    twin.write_text(run.read_text())
    (row,) = listed(cli, "compare", f"{run}#11", f"{twin}#11")
    assert (row["first"], row["second"]) == (f"{run}#scan=11", f"{twin}#scan=11")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("{run}#11", 2, "fewer than two"),
        ("{run}#11 {run}#99", 1, "no MS/MS spectra called '99'"),
        ("{run}#11 {run}#", 1, "no MS/MS spectra called ''"),
        ("{run}#11 {run}#empty", 1, "no peaks"),
        ("{run} missing.mgf#3", 1, "missing.mgf"),
        ("{run} -m angle", 2, "not a measure"),
        ("{run} -m cosine --fragment-tol 1Da", 2, "--bin-width"),
        ("{run} -m cosine --bin-width nan", 2, "bin_width"),
        ("{run} -m cosine --spread 2", 2, "wider"),
        ("{run} --transform log", 2, "dot-log"),
        ("{run} --length 9", 2, "padded"),
        ("{run} -m dot -m soai -o {run}.tsv", 2, "one measure"),
        ("{run} -o {run}.xlsx", 2, ".tsv or .csv"),
    ],
)
def test_mistakes_are_explained(cli, run, arguments, status, message):
    words = [word.format(run=run) for word in arguments.split()]
    assert message in cli("compare", *words, status=status).stderr
    assert list(run.parent.iterdir()) == [run]


def test_a_name_that_fits_two_spectra_is_refused(cli, run):
    run.write_text(run.read_text() * 2)
    assert "index=1, index=5" in cli("compare", f"{run}#second", run, status=1).stderr


def test_limits(cli, run, monkeypatch):
    monkeypatch.setattr(compare, "MAX_LISTED", 2)
    assert "with -o" in cli("compare", run, status=2).stderr
    monkeypatch.setattr(compare_inputs, "MAX_SPECTRA", 2)
    assert "dedupe" in cli("compare", run, status=2).stderr


def test_real_fingerprints_are_nearest_to_their_own_replicates(cli, real_data, tmp_path):
    files = sorted((real_data / "sets/pmf_zooms_sheep").glob("*.csv"))
    cli("compare", *files, "-o", tmp_path / "m.tsv")
    matrix = np.loadtxt(tmp_path / "m.tsv", skiprows=1, usecols=range(1, len(files) + 1))
    samples = np.array([path.stem.split("_")[0] for path in files])
    nearest = (matrix + np.eye(len(files))).argmin(axis=1)
    assert np.mean(samples[nearest] == samples) > 0.5  # 2 in 56 by chance
