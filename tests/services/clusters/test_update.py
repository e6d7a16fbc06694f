import builders
import numpy as np
import plain_grouping
import pytest
from sqlalchemy import func, select

from speclib.algorithms.clustering.representatives import default_rule
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.services.clusters import update
from speclib.services.clusters.listing import (
    ClusterSelection,
    consensus_spectra,
    list_clusters,
    list_members,
    outdated_warning,
)
from speclib.services.clusters.update import cluster_library
from speclib.services.ingest.libraries import import_libraries
from speclib.services.ingest.runs import ingest
from speclib.services.manage.retraction import restore, retract
from speclib.services.manage.settings import configure
from speclib.store.database import Database
from speclib.store.tables import Cluster
from speclib.store.view import viewing

ALL = ClusterSelection()
LOW = Acquisition.CID_LOW


def save(path, spectra):
    with open(path, "w", encoding="utf-8") as stream:
        write_mgf(stream, SpectrumBatch.of(spectra))
    return path


@pytest.fixture(scope="module")
def crowd():
    """Chains of marginal matches that cross every boundary between ranges."""
    return plain_grouping.crowded_spectra(3, 240, ions=3, precursor_span=8)


@pytest.fixture(scope="module")
def runs(tmp_path_factory, crowd):
    folder = tmp_path_factory.mktemp("runs")
    narrow = [each for each in crowd[160:] if each.precursor_mz < 602]
    # Copies of another run's spectra make ties, which must not go by the order of arrival.
    parts = {"a": crowd[:80], "b": crowd[80:160], "copies": crowd[40:120], "narrow": narrow}
    return {name: save(folder / f"{name}.mgf", part) for name, part in parts.items()}


def add(database, *paths, acquisition=LOW):
    for path in paths:
        ingest(database, [path], acquisition=acquisition)


def content(database):
    with viewing(database) as view:
        members = list_members(view, ALL).records()
        for member in members:
            del member["run_id"], member["spectrum_key"]
        peaks = [
            (batch.peaks.mz.tolist(), batch.peaks.intensity.tolist())
            for batch in consensus_spectra(view, ALL)
        ]
        return list_clusters(view, ALL).rows, members, peaks


def afresh(folder, paths, **settings):
    with Database(folder / f"fresh{len(list(folder.iterdir()))}.speclib", create=True) as database:
        configure(database, settings)
        add(database, *paths)
        cluster_library(database)
        return content(database)


def warning(database):
    with viewing(database) as view:
        return outdated_warning(view)


@pytest.fixture
def database(db):
    with Database(db, create=True) as opened:
        yield opened


def test_ranges_clustered_one_by_one_give_the_groups_of_all_pairs(
    database, runs, crowd, monkeypatch
):
    monkeypatch.setattr(update, "SPECTRA_PER_UNIT", 1)
    add(database, runs["a"], runs["b"])
    summary = cluster_library(database)
    expected = plain_grouping.cluster(crowd[:160], default_rule(LOW))
    found = list(range(160))
    for member in content(database)[1]:
        row = int(member["spectrum_id"].removeprefix("index=")) + 80 * (member["run"] == "b")
        if member["is_representative"]:
            leader = row
        found[row] = leader
    assert found == expected
    sizes = np.bincount(expected)
    assert (summary.clusters, summary.clustered) == ((sizes > 1).sum(), sizes[sizes > 1].sum())
    assert summary.clusters > 20


def test_every_change_ends_as_a_fresh_start_would(database, runs, tmp_path, monkeypatch):
    def check(*names, **settings):
        assert warning(database)
        with monkeypatch.context() as patch:
            patch.setattr(update, "SPECTRA_PER_UNIT", 70)
            summary = cluster_library(database)
        assert warning(database) is None
        assert content(database) == afresh(tmp_path, [runs[name] for name in names], **settings)
        return summary.ranges_reworked

    add(database, runs["a"], runs["b"], runs["copies"])
    assert check("copies", "b", "a") == 8
    assert cluster_library(database).ranges_reworked == 0
    add(database, runs["narrow"])
    assert check("narrow", "copies", "a", "b") == 4
    retract(database, "a")
    retract(database, "narrow", purge=True)
    check("copies", "b")
    restore(database, "a")
    configure(database, {"quorum": 1})
    check("b", "copies", "a", quorum=1)
    assert cluster_library(database, everything=True).ranges_reworked == 8


@pytest.mark.parametrize("purge", [False, True])
def test_a_run_that_is_taken_out_stops_showing_at_once(database, runs, purge):
    add(database, runs["a"], runs["b"])
    cluster_library(database)
    clusters, members, _ = content(database)
    tainted = {member["cluster_id"] for member in members if member["run"] == "b"}
    retract(database, "b", purge=purge)
    assert content(database)[0] == [row for row in clusters if row[0] not in tainted] != []
    assert "taken out" in warning(database)
    if purge:
        with database.read() as connection:
            stored = connection.scalar(select(func.count()).select_from(Cluster))
        assert stored == len(clusters) - len(tainted)
    retract(database, "a")
    assert cluster_library(database).clusters == 0


class Stopped(Exception):
    pass


def test_a_stopped_command_leaves_the_rest_to_the_next(database, runs, tmp_path, monkeypatch):
    def stop(step):
        if step.startswith("Clustered 3 of"):
            raise Stopped

    monkeypatch.setattr(update, "SPECTRA_PER_UNIT", 1)
    add(database, runs["a"], runs["b"])
    with pytest.raises(Stopped):
        cluster_library(database, progress=stop)
    assert "not finished" in warning(database)
    assert cluster_library(database).ranges_reworked == 5
    assert content(database) == afresh(tmp_path, [runs["a"], runs["b"]])


def test_a_purge_between_reading_and_storing_is_noticed(database, runs, tmp_path, monkeypatch):
    work_out = update._work_out

    def overtaken(*arguments):
        monkeypatch.undo()
        retract(database, "b", purge=True)
        return work_out(*arguments)

    add(database, runs["a"], runs["b"])
    monkeypatch.setattr(update, "_work_out", overtaken)
    cluster_library(database)
    assert content(database) == afresh(tmp_path, [runs["a"]])


def test_processes_give_the_same_clusters(runs, tmp_path):
    with Database(tmp_path / "jobs.speclib", create=True) as database:
        add(database, runs["a"], runs["b"])
        cluster_library(database, jobs=2)
        assert content(database) == afresh(tmp_path, [runs["a"], runs["b"]])


def test_classes_imports_and_unusable_spectra_stay_out(database, tmp_path):
    assert cluster_library(database).spectra == 0
    ions = builders.peptides(5)
    add(database, builders.labelled_run(tmp_path, "low", ions, seed=1))
    high = builders.labelled_run(tmp_path, "high", ions, seed=2)
    add(database, high, acquisition=Acquisition.HCD_HIGH)
    import_libraries(database, [builders.library_file(tmp_path, "imported", ions)])
    odd = [Spectrum([300], [1], mz) for mz in (np.nan, 0.5, 0.5)] + [Spectrum([], [], 500)] * 2
    add(database, save(tmp_path / "odd.mgf", odd))
    assert cluster_library(database).clusters == 0
    add(database, builders.labelled_run(tmp_path, "again", ions, seed=3))
    assert cluster_library(database).clustered == 10
