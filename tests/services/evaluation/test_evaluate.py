import numpy as np
import pytest
from builders import labelled_run, library_file, listed, peptides, scans
from scipy import stats

from speclib.algorithms.statistics.variance import mean_and_error
from speclib.sample_data import writers
from speclib.services.evaluation import report as evaluate_report

IONS = peptides(30)


@pytest.fixture
def evaluate(cli, tmp_path, monkeypatch):
    """Print one table of a quick evaluation, as if matplotlib were not installed."""
    monkeypatch.setattr(evaluate_report, "find_spec", lambda name: None)

    def run(db, table, *options):
        quick = ("-o", tmp_path / "out", "--no-grid", "--show", table)
        return listed(cli, "evaluate", "--db", db, *quick, *options)

    return run


def three_runs(folder, ions=IONS):
    return [labelled_run(folder, f"run{seed}", ions, seed) for seed in range(3)]


def test_tables_and_plots(cli, tmp_path):
    db, out = tmp_path / "a.speclib", tmp_path / "out"
    cli("ingest", "--db", db, *three_runs(tmp_path, IONS[:8]))
    grid = listed(cli, "evaluate", "--db", db, "-o", out, "--show", "grid")
    assert len({row["configuration"] for row in grid}) == 2784
    assert grid[0]["sensitivity_pauc"] == pytest.approx(1)  # simulated spectra are easy
    assert grid[-1]["sensitivity_pauc"] < 0.5
    assert len((out / "configurations.tsv").read_text().splitlines()) == 1 + 8
    shares = np.loadtxt(out / "variance.tsv", delimiter="\t", skiprows=1, usecols=(4, 6))
    assert shares[:, 0].sum() == 2 * (95 + 2687)
    assert shares[-2 * (7 + 21 + 35 + 1) :, 1].sum() == pytest.approx(2 * 100)  # intensity
    for plot in ("roc", "scores", "grid"):
        assert (out / f"{plot}-HCD-high.png").read_bytes().startswith(b"\x89PNG")


def test_without_matplotlib_it_says_so_and_writes_the_tables(cli, evaluate, tmp_path):
    db, out = tmp_path / "a.speclib", tmp_path / "out"
    cli("ingest", "--db", db, *three_runs(tmp_path, IONS[:8]))
    out.mkdir()
    (out / "grid.tsv").touch()
    told = cli("evaluate", "--db", db, "-o", out, "--no-grid").stderr
    assert "speclib-ms[plot]" in told and "too few to recommend" in told
    assert "earlier evaluation" in told and "grid.tsv" in told
    assert {path.suffix for path in out.iterdir()} == {".tsv"}


def test_the_sample_is_bounded_and_ignores_the_order_of_ingestion(cli, evaluate, new_db, tmp_path):
    runs, first, second = three_runs(tmp_path, peptides(63)), new_db(), tmp_path / "b.speclib"
    cli("ingest", "--db", first, *runs)
    for run in reversed(runs):
        cli("ingest", "--db", second, run)
    options = ("similarities", "--max-spectra", 100)
    assert evaluate(first, *options) == evaluate(second, *options)
    assert evaluate(first, *options) != evaluate(first, *options, "--seed", 1)
    (sample,) = evaluate(first, "sample", "--max-spectra", 100)
    assert (sample["spectra"], sample["left_out"]) == (2 * 21 * 3, "run")


def test_labels_that_mean_nothing_score_as_chance(cli, evaluate, tmp_path):
    """Anything more would mean that the tested spectrum had leaked into its reference."""
    db, ions = tmp_path / "a.speclib", peptides(60)
    for seed in (1, 2, 3):
        found = scans(ions, seed)
        for scan, other in zip(found, scans(peptides(60, seed), seed), strict=True):
            scan.mz, scan.intensity = other.mz, other.intensity
        path = writers.write_mgf(tmp_path / f"{seed}.mgf", found, labelled=True)
        cli("ingest", "--db", db, path, "--assume-filtered")
    rows = evaluate(db, "configurations") + evaluate(db, "settings")
    assert [row["roc_area"] for row in rows] == pytest.approx([0.5] * len(rows), abs=0.1)


def test_a_harmful_setting_is_found_and_changed_only_on_request(cli, evaluate, tmp_path):
    db = tmp_path / "a.speclib"
    cli("ingest", "--db", db, *three_runs(tmp_path))

    def changes(*options):
        rows = evaluate(db, "recommendation", *options)
        return [row["setting"] for row in rows if row["recommended"] != row["current"]]

    assert changes() == []
    cli("config", "--db", db, "max_peaks", 1)
    assert changes() == ["max_peaks"]
    assert changes("--apply") == ["max_peaks"]
    assert changes() == []


def test_too_little_data_is_explained(cli, tmp_path):
    db, out = tmp_path / "a.speclib", tmp_path / "out"

    def refusal(*options):
        return cli("evaluate", "--db", db, "-o", out, *options, status=1).stderr

    cli("import", "--db", db, library_file(tmp_path, "reference", IONS))
    assert "imported entries have no replicates" in refusal()
    cli("ingest", "--db", db, labelled_run(tmp_path, "a", IONS + IONS[:2]))
    assert "seen more than once, and has 2" in refusal()
    assert "in two runs or more, and has 0" in refusal("--leave-out", "run")
    assert "no ETD-low entries" in refusal("--class", "ETD-low")
    assert not out.exists()


def test_the_error_of_clustered_values_is_that_of_their_cluster_means():
    values = np.array([1.0, 3, 2, 8, 0, 1])
    found = mean_and_error(values, np.array([0, 0, 1, 1, 2, 2]))
    assert found == pytest.approx((2.5, stats.sem([2, 5, 0.5])))


def test_on_real_spectra_shared_peaks_separate_worst(cli, evaluate, real_data, tmp_path):
    db = tmp_path / "a.speclib"
    cli("ingest", "--db", db, real_data / "sets/mascot_dat/labelled_qtof.mgf")
    areas = {row["similarity"]: row["roc_area"] for row in evaluate(db, "similarities")}
    assert areas["shared"] < 0.98 < min(areas["cosine"], areas["pearson"])  # as Liu et al. found
