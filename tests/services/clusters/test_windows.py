"""The precursor window that clusters and duplicates take from the data."""

from dataclasses import replace

import numpy as np
import pytest
from builders import peptides
from searches import observed

from speclib.algorithms.clustering.duplicates import GroupingMethod
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch
from speclib.model.tolerance import Tolerance
from speclib.services.clusters import windows
from speclib.services.clusters.listing import ClusterSelection, list_clusters
from speclib.services.clusters.update import cluster_library
from speclib.services.ingest.runs import ingest
from speclib.services.manage.retraction import retract
from speclib.store.database import Database
from speclib.store.view import viewing

IONS = peptides(130)


def measured(ions, seed, ppm):
    """With precursors that are off by `ppm`, and by nothing else."""
    spectra, errors = observed(ions, seed), np.broadcast_to(ppm, len(ions))
    return [
        replace(s, precursor_mz=ion.mz(s.charge) * (1 + error / 1e6))
        for s, ion, error in zip(spectra, ions, errors, strict=True)
    ]


def scatter(seed, width, count=130):
    return np.random.default_rng(seed).normal(0, width, count)


# The second run's last ten spectra were selected on other ions, 30 ppm away.
FIRST = measured(IONS, 1, scatter(1, 1))
SECOND = measured(IONS, 2, np.append(scatter(2, 1, 120), [30, -30] * 5))


def duplicates(spectra, **method):
    batch, notes = SpectrumBatch.of(spectra), Notes()
    batch.fragmentation[:], batch.resolution[:] = 2, 2
    return GroupingMethod(**method).group([batch], notes).size > 1, " ".join(notes.lines())


def test_duplicates_lie_within_the_peak_unless_a_window_is_given():
    grouped, told = duplicates(FIRST + SECOND)
    assert grouped[:120].sum() >= 118 and not grouped[120:130].any() and "within 10ppm" in told
    assert np.array_equal(duplicates((FIRST + SECOND)[::-1])[0][::-1], grouped)
    grouped, told = duplicates(FIRST + SECOND, precursor_tol=Tolerance(0.05, "Da"))
    assert grouped[120:130].sum() >= 9 and not told


@pytest.mark.parametrize("copied", [0, 80])
def test_coarse_precursors_keep_the_wide_window_even_where_many_are_copies(copied):
    first = measured(IONS, 1, 0)
    second = measured(IONS, 2, np.append([0] * copied, scatter(2, 20, 130 - copied)))
    grouped, told = duplicates(first + second)
    assert grouped[:130].sum() >= 122 and not told


@pytest.mark.parametrize("sampled", [20_000, 180])
def test_a_run_that_is_off_widens_the_window_until_it_goes(db, tmp_path, monkeypatch, sampled):
    monkeypatch.setattr(windows, "SAMPLED_SPECTRA", sampled)
    runs = {"a": FIRST, "b": SECOND, "off": measured(IONS[:30], 3, 25 + scatter(3, 1, 30))}
    for name, spectra in runs.items():
        with open(tmp_path / f"{name}.mgf", "w", encoding="utf-8") as stream:
            write_mgf(stream, SpectrumBatch.of(spectra))

    def clustered(database, *names):
        for name in names:
            ingest(database, [tmp_path / f"{name}.mgf"], acquisition=Acquisition.HCD_HIGH)
        window = cluster_library(database).windows["HCD-high"]
        with viewing(database) as view:
            return window, list_clusters(view, ClusterSelection()).rows

    with Database(db, create=True) as database:
        narrow = clustered(database, "a", "b")
        wide = clustered(database, "off")
        retract(database, "off")
        assert clustered(database) == narrow
    assert (narrow[0], wide[0]) == ("10ppm", "40ppm") and len(wide[1]) >= len(narrow[1]) + 9
    with Database(tmp_path / "fresh.speclib", create=True) as database:
        assert clustered(database, "off", "b", "a") == wide
