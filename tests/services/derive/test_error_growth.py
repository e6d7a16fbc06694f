import runpy
from pathlib import Path

SCRIPT = Path(__file__).parents[3] / "benchmarks" / "error_growth.py"


def test_false_entries_stay_near_the_rate_while_the_union_drifts(tmp_path):
    simulate_library = runpy.run_path(str(SCRIPT))["simulate_library"]
    counts = simulate_library(tmp_path, runs=12, seed=0, peptides=250, spectra=300)
    assert counts["union false"] / counts["union"] > 0.08
    assert counts["library false"] / counts["library"] < 0.025
    assert counts["library"] >= 245
