"""What the Python API adds to the services behind it."""

import numpy as np
import pandas as pd
import pytest
from protein_library import OTHER, PLAIN, SHARED, fill

from speclib import Library, Peptide, UsageError


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("python")
    with Library(folder / "library.speclib") as library:
        yield fill(library, folder)


def test_lists_come_in_any_form(filled, tmp_path):
    (file := tmp_path / "list.txt").write_text(f"{PLAIN}\n{OTHER}\n")
    column = pd.Series([PLAIN, None, OTHER], dtype="string")
    for found in (
        *(filled.query(PLAIN, Peptide.parse(OTHER)), filled.query([PLAIN, OTHER])),
        *(filled.query(column), filled.query(file), filled.query(peptides=str(file))),
        filled.query(peptides=np.array([PLAIN, OTHER]), protein=["ALB", "KRT1"]),
    ):
        assert list(found.peptide) == [OTHER, PLAIN]
    assert filled.query([]).empty and filled.query(protein=[]).empty and filled.query(run=[]).empty
    assert filled.export(tmp_path / "part.msp", peptides=column) == 2


def test_columns_of_numbers_stay_numeric_without_values(filled):
    for table in (filled.query(PLAIN), filled.query("GGGGK")):
        assert table.q_value.dtype == table.ion_mobility.dtype == np.float64
        assert table.charge.dtype == np.int64
    assert filled.proteins().q_value.dtype == np.float64


@pytest.mark.parametrize("method", ["query", "search", "export", "ingest", "plot", "clusters"])
def test_an_unknown_option_is_a_usage_error(filled, method):
    with pytest.raises(UsageError, match=f"{method} has no option 'colour'"):
        getattr(filled, method)(colour="red")


def test_an_ion_has_a_name_a_vector_and_a_plot(filled, tmp_path):
    by_id = filled.consensus(filled.query(SHARED).entry_id[0])
    spectrum, vector = filled.consensus(f"{SHARED}/2"), filled.vector(f"{SHARED}/2")
    assert np.array_equal(spectrum.mz, by_id.mz)
    # Bins are 0.04 wide here, and a peak is spread over at most two.
    assert np.abs(vector.mz.to_numpy()[:, None] - spectrum.mz).min(axis=1).max() < 0.04
    assert len(vector) > 10 and (vector.value > 0).all()
    filled.plot(f"{PLAIN}/2", tmp_path / "mirror.svg", replicate=2, mz_range="200-800")
    assert "Mirror plot" in (tmp_path / "mirror.svg").read_text("utf-8")
