"""A slice of the benchmark that crosses the forms of search results with known truth."""

import runpy
from pathlib import Path

import pytest

BENCHMARK = runpy.run_path(str(Path(__file__).parents[3] / "benchmarks" / "error_rates.py"))


@pytest.mark.parametrize("recurring", [False, True])
def test_every_form_holds_the_rate_while_merged_lists_drift(tmp_path, recurring):
    forms = BENCHMARK["FORMS"]
    found = BENCHMARK["measure"](tmp_path, forms, [8], 600, recurring, seed=0)
    merged = found[BENCHMARK["POOLED"], 8]
    assert merged.false / sum(merged) > 0.02
    for form in forms:
        # One seed has about five false entries, so the margin is wider than the benchmark's.
        assert found[form, 8].false / sum(found[form, 8]) <= 0.02, form
        assert found[form, 8].true >= 0.9 * found["decoys", 8].true, form
    assert found["late decoy file", 8] == found["decoys", 8]
