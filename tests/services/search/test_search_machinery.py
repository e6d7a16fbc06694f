"""The index, slabs, blocks, threads, workers and engines must not show in the results."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
from builders import labelled_run, library_file, peptides
from hypothesis import given, settings
from hypothesis import strategies as st
from searches import disguised, library_of, observed, right, searched
from sqlalchemy import event

from speclib.algorithms.search import candidates
from speclib.algorithms.search.decoys import decoy_spectra, target_keys
from speclib.model.spectrum import SpectrumBatch
from speclib.services.ingest.libraries import import_libraries
from speclib.services.search import SearchOptions, passes, reading, search
from speclib.store import slabs
from speclib.store.entries import entry_ids, library_spectra
from speclib.store.view import viewing

KNOWN = peptides(300)
SPECTRA = observed(KNOWN[:120]) + disguised(observed(peptides(200, seed=5)), KNOWN[:200])


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("search")
    with library_of(folder / "a.speclib", folder, KNOWN) as database:
        yield database


def dense_vector(mz, intensity, precursor, charge, slack=0.5):
    """Low-resolution defaults, written out: no precursor, 50 peaks, roots, spread over bins."""
    offset = mz - precursor
    derived = (abs(offset) <= 1 + slack) | (
        (offset >= 0) & (offset <= 3 * 1.0033548378 / charge + slack)
    )
    for loss in (18.0105646837, 17.026549101, 17.026549101 - 1.0033548378):
        derived |= abs(offset + loss / charge) <= slack
    kept = np.flatnonzero(~derived)
    kept = kept[np.argsort(-intensity[kept], kind="stable")[:50]]
    edges = (np.arange(2600) - 0.5) * 1.0005
    below = np.clip((edges - mz[kept, None]) / (0.8 * 1.0005) + 0.5, 0, 1)
    vector = np.sqrt(intensity[kept]) @ np.diff(below)
    return vector / np.linalg.norm(vector)


@dataclass(repr=False)
class Scanned:
    entries: list
    vectors: np.ndarray


@pytest.fixture(scope="module")
def everything(library):
    """Every entry with its dense vector, read without the precursor index."""
    with viewing(library) as view:
        entries = [each for batch in library_spectra(view, entry_ids(view)) for each in batch]
    vectors = [dense_vector(e.mz, e.intensity, e.precursor_mz, e.charge, 0.03) for e in entries]
    return Scanned(entries, np.array(vectors))


@settings(max_examples=15)
@given(
    st.integers(0, 1000),
    st.sampled_from([(0.01, 0), (0.1, 0), (0, 30e-6), (3, 0), (40, 0)]),
    st.integers(0, 2),
    st.sampled_from([7, 8000]),
)
def test_the_indexed_search_equals_a_full_scan(library, everything, seed, window, isotopes, slab):
    entries, vectors = everything.entries, everything.vectors
    mz, charges = (
        np.array([getattr(e, name) for e in entries]) for name in ("precursor_mz", "charge")
    )
    rng, (absolute, relative) = np.random.default_rng(seed), window
    spectra = [
        replace(
            SPECTRA[row],
            precursor_mz=SPECTRA[row].precursor_mz
            + rng.integers(3) * 1.00335 / SPECTRA[row].charge
            + rng.normal(0, 0.01),
            identifier=str(i),
        )
        for i, row in enumerate(rng.choice(len(SPECTRA), 12))
    ]
    tolerance = f"{absolute}Da" if absolute else f"{relative * 1e6}ppm"
    options = {"precursor_tol": tolerance, "isotope_errors": isotopes, "acquisition": "HCD-low"}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(slabs, "SLAB_ENTRIES", slab)
        found = searched(library, spectra, **options, all=True, top=100, rescore=False)
    rows = [row for row in found.table.records() if not row["is_decoy"]]
    for spectrum in spectra:
        z = spectrum.charge
        steps = np.arange(isotopes + 1 if absolute < 1 else 1)[:, None] * 1.0033548378 / z
        near = (abs(spectrum.precursor_mz - steps - mz) <= absolute + relative * mz).any(axis=0)
        cosines = vectors @ dense_vector(spectrum.mz, spectrum.intensity, spectrum.precursor_mz, z)
        wanted = np.flatnonzero(near & (charges == z) & (cosines > 0))
        ours = {
            r["peptide"]: r["similarity"] for r in rows if r["spectrum_id"] == spectrum.identifier
        }
        assert ours == pytest.approx(
            {str(entries[i].peptide): cosines[i] for i in wanted}, abs=2e-6
        )


def test_exports_get_the_decoys_that_searches_use(library, everything):
    entries = everything.entries
    made = decoy_spectra(entries, target_keys(each.peptide.sequence for each in entries))
    hits = searched(library, SPECTRA, all=True).table.records()
    named = {hit["peptide"] for hit in hits if hit["is_decoy"]}
    assert len(named) > 20 and named <= {str(each.peptide) for each in made}


def test_engines_threads_and_slab_sizes_agree(db, tmp_path, library, monkeypatch):
    options = {"all": True, "top": 2, "open": 100, "precursor_tol": "2Da"}
    expected = searched(library, SPECTRA, **options, threads=1).table
    monkeypatch.setattr(slabs, "SLAB_ENTRIES", 40)
    monkeypatch.setattr(passes, "_CLOSED_CHUNK", 50)
    monkeypatch.setattr(candidates, "_PAIRS_AT_ONCE", 30)
    with library_of(db, tmp_path, KNOWN) as database:
        assert searched(database, SPECTRA, **options, threads=3).table == expected


def test_processes_agree_with_threads(library):
    assert searched(library, SPECTRA, jobs=2).table == searched(library, SPECTRA).table


def test_a_worker_declines_a_library_that_has_changed(tmp_path):
    with library_of(tmp_path / "a.speclib", tmp_path, KNOWN[:5]) as database:
        with viewing(database) as view:
            snapshot = passes.Snapshot(database.address, None, view.state.revision)
        import_libraries(database, [library_file(tmp_path, "more", KNOWN[5:10])])
        assert passes.search_chunk_elsewhere((snapshot, None)) is None


def test_long_runs_go_in_blocks(library, tmp_path, monkeypatch):
    run = labelled_run(tmp_path, "long", KNOWN[:105], seed=4)
    monkeypatch.setattr(reading, "BLOCK_SPECTRA", 50)
    result = search(library, run, SearchOptions(open=50))
    assert result.table.column("peptide") == [str(each) for each in KNOWN[:105]]
    assert result.tolerances.column("spectra") == [50, 50, 5]
    assert len(set(result.tolerances.column("precursor_tol")[1:])) == 1


def test_candidates_come_through_the_precursor_index(library):
    statements = []

    def note(connection, cursor, statement, parameters, *rest):
        if "json_extract" in statement:
            statements.append((statement, parameters))

    with viewing(library) as view:
        event.listen(view.connection, "before_cursor_execute", note)
        assert list(slabs.SlabReader(view).slabs(2, np.array([[500.0, 600.0]])))
        event.remove(view.connection, "before_cursor_execute", note)
        for statement, parameters in statements:
            plan = view.connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {statement}", parameters)
            assert "precursor_mz>? AND precursor_mz<?" in str(plan.all())
    assert len(statements) == 2


def test_possible_charges_limit_what_is_tried(library):

    batch = SpectrumBatch.of([replace(each, charge=0) for each in SPECTRA[:40]])
    batch.possible_charges[:] = 1 << 3 | 1 << 4
    result = search(library, batch)
    assert right(result) == len(result.table) == sum(each.charge == 3 for each in SPECTRA[:40]) > 0
