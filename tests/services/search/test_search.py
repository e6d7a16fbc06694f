"""What a search finds, and how sure it says it is."""

from dataclasses import replace

import numpy as np
import pytest
from builders import labelled_run, library_file, peptides, scans
from searches import disguised, library_of, noise, observed, right, said, searched

from speclib.algorithms.search import scoring
from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.sample_data.writers import write_msp
from speclib.services.ingest.libraries import import_libraries
from speclib.services.ingest.runs import ingest
from speclib.services.scoring.models import train
from speclib.services.search import SearchOptions
from speclib.store.database import Database

KNOWN, ABSENT = peptides(400), peptides(400, seed=5)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("search")
    with library_of(folder / "a.speclib", folder, KNOWN) as database:
        yield database


@pytest.fixture(scope="module")
def mixture():
    return observed(KNOWN[:250]) + disguised(observed(ABSENT, noise_peaks=150), KNOWN)


def test_present_peptides_are_found_and_q_values_follow_from_the_decoys(library, mixture):
    result = searched(library, mixture)
    # No score can find more than all of them, so the learned one has nothing to win.
    assert result.score_kind == "fixed" and "too few matches to learn" not in said(result)
    assert right(result) == 250 and len(result.table) <= 260
    everything = result.top_hits.records()
    competes = result.columns["competes"]
    hits = [hit for hit, does in zip(everything, competes, strict=True) if does]
    scores = np.array([hit["score"] for hit in hits])
    decoy = np.array([hit["is_decoy"] for hit in hits])
    rates = {
        s: ((decoy & (scores >= s)).sum() + 1) / (~decoy & (scores >= s)).sum() for s in scores
    }
    for hit in hits:
        expected = min(1, *(rate for s, rate in rates.items() if s <= hit["score"]))
        assert hit["q_value"] == pytest.approx(expected)
        assert hit["accepted"] == (expected <= 0.01 and not hit["is_decoy"])
    hits, decoy = everything, result.columns["is_decoy"]
    wrong = sum(not hit["is_decoy"] and hit["peptide"] != hit["spectrum_id"] for hit in hits)
    assert abs(wrong - decoy.sum()) < 3 * np.sqrt(wrong + decoy.sum())
    assert not {h["sequence"] for h in hits if h["is_decoy"]} & {p.sequence for p in KNOWN}


@pytest.mark.parametrize("is_better", [True, False])
def test_a_learned_score_must_find_more_than_the_fixed_one(
    library, mixture, monkeypatch, is_better
):
    def learned(features, fixed, leaders, is_decoy, families):
        return features @ fixed + np.where(is_decoy, -100 if is_better else 100, 0)

    # Spectra that are truly of decoys hold the fixed score back.
    listed = searched(library, mixture[:9], all=True, top=2).table.records()
    decoys = observed([Peptide(row["sequence"]) for row in listed if row["is_decoy"]][:3])

    monkeypatch.setattr(scoring, "rescore", learned)
    assert searched(library, mixture + decoys).score_kind == ("learned" if is_better else "fixed")


def test_the_order_of_spectra_changes_nothing(library, mixture):
    def outcome(spectra):
        table = searched(library, spectra, all=True).table
        return sorted(zip(*map(table.column, ("spectrum_id", "peptide", "score")), strict=True))

    assert outcome(mixture) == outcome(mixture[::-1])


def test_one_good_spectrum_is_accepted_with_its_true_q_value(library):
    result = searched(library, observed(KNOWN[:1]))
    assert right(result) == 1 and result.table.column("q_value") == [1]
    assert "too few matches to show an FDR of 1%" in said(result)
    assert "fixed score" in said(result)


@pytest.mark.parametrize("acquisition", ["HCD-high", "CID-low"])
def test_junk_is_never_accepted_for_want_of_decoys(library, acquisition):
    junk = noise(observed(KNOWN[:12]), count=300) + disguised(observed(ABSENT[:12]), KNOWN[:12])
    alone = [searched(library, [each], acquisition=acquisition) for each in junk]
    assert sum(len(each.table) for each in alone) == 0
    assert any("could be chance" in said(each) for each in alone)
    among_good = searched(library, observed(KNOWN[20:40]) + junk[:3], acquisition=acquisition)
    assert right(among_good) == len(among_good.table) == 20


def test_drift_is_measured_and_taken_off(library):
    spectra = [
        replace(s, mz=s.mz * (1 - 80e-6), precursor_mz=s.precursor_mz * (1 + 60e-6))
        for s in observed(KNOWN[:60])
    ]
    result = searched(library, spectra)
    (fit,) = result.tolerances.records()
    assert right(result) == 60
    assert fit["precursor_drift_ppm"] == pytest.approx(60, abs=1)
    assert fit["fragment_drift_ppm"] == pytest.approx(-80, abs=2)
    assert np.median(result.table.column("precursor_error_ppm")) == pytest.approx(60, abs=1)
    assert right(searched(library, spectra, precursor_tol="20ppm")) == 0


def test_coarse_precursors_get_a_wide_window_and_other_classes_are_named(library):
    errors = np.random.default_rng(0).normal(0.2, 0.35, 60)
    spectra = [
        replace(s, precursor_mz=s.precursor_mz + error)
        for s, error in zip(observed(KNOWN[:60]), errors, strict=True)
    ]
    result = searched(library, spectra, acquisition="CID-low")
    assert right(result) == 60
    assert result.tolerances.column("precursor_tol") == ["1.5Da"]
    assert "another class (HCD-high)" in said(result)


def test_many_modified_forms_do_not_pass_for_coarse_precursors(library):
    reduced = [
        replace(s, precursor_mz=s.precursor_mz - 2.0157 / s.charge) for s in observed(KNOWN[5:10])
    ]
    result = searched(library, observed(KNOWN[:5]) + reduced, acquisition="CID-low")
    assert right(result) == len(result.table) == 5


def test_other_ion_types_are_not_compared(library):
    result = searched(library, observed(KNOWN[:5]), acquisition="ETD-high", all=True)
    assert not len(result.table)
    assert "ETD-high spectra were not compared with HCD-high entries" in said(result)


def test_isotope_errors_are_allowed_but_deamidation_is_not_one(library):
    spectra = observed(KNOWN[:60])

    def heavier(rows, mass):
        return [replace(s, precursor_mz=s.precursor_mz + mass / s.charge) for s in rows]

    mixed = spectra[:40] + heavier(spectra[40:45], 1.00335) + heavier(spectra[45:50], 2.0067)
    result = searched(library, mixed + heavier(spectra[50:], 0.98402), precursor_tol="30ppm")
    assert result.table.column("isotope_error") == [0] * 40 + [1] * 5 + [2] * 5
    assert "left for --open: 10" in said(result)
    assert right(searched(library, mixed, isotope_errors=0)) == 40


def test_unknown_charges_are_tried_and_unusable_spectra_counted(library):
    spectra = observed(KNOWN[:30])
    unusable = [replace(spectra[0], precursor_mz=np.nan), replace(spectra[0], mz=[], intensity=[])]
    result = searched(library, [replace(s, charge=0) for s in spectra] + unusable)
    assert right(result) == 30
    assert result.table.column("charge") == [s.charge for s in spectra]
    assert "1 spectra without a precursor" in said(result) and "1 spectra without peaks" in said(
        result
    )


def test_twins_and_other_classes_leave_the_gap_alone(tmp_path):
    twins = [Peptide("AVELDGLYLEFK"), Peptide("AVEIDGLYLEFK"), Peptide("AVELDGIYLEFK")]
    with library_of(tmp_path / "a.speclib", tmp_path, twins) as database:
        other = library_file(tmp_path, "other", twins, seed=3)
        import_libraries(database, [other], acquisition=Acquisition.CID_HIGH)
        result = searched(database, observed(twins[:1]), top=6)
    assert result.table.column("rank") == [1, 2, 3, 4, 5, 6]
    assert result.table.column("accepted") == [True] + [False] * 5
    assert result.table.column("peptide")[0] == "AVELDGLYLEFK"
    assert result.features["gap"][0] > 0.3


def test_a_decoy_that_is_a_target_at_another_charge_is_dropped(tmp_path, library):
    decoy = next(
        r
        for r in searched(library, observed(KNOWN[:1]), all=True, top=3).table.records()
        if r["is_decoy"]
    )
    twin = Peptide(decoy["sequence"])
    (spectrum,) = observed([twin])
    with library_of(tmp_path / "a.speclib", tmp_path, KNOWN[:1]) as database:
        assert searched(database, [spectrum], all=True).table.column("is_decoy") == [True]

        import_libraries(database, [write_msp(tmp_path / "z4.msp", scans([twin], charge=4))])
        assert True not in searched(database, [spectrum], all=True).table.column("is_decoy")


def test_every_reference_model_and_measure_finds_the_peptides(tmp_path):
    runs = [labelled_run(tmp_path, f"r{seed}", KNOWN[:25], seed) for seed in (1, 2, 3)]
    with Database(tmp_path / "a.speclib", create=True) as database:
        ingest(database, runs)
        spectra, found = observed(KNOWN[:25], seed=2), {}
        for name in ("consensus", "average", "best", "closest", "theoretical"):
            result = searched(database, spectra, reference=name, fragment_tol="0.03Da")
            assert right(result) == 25
            found[name] = np.array(result.table.column("similarity"))
        for name in ("pearson", "shared", "soai"):
            assert right(searched(database, spectra, similarity=name)) == 25
        plain = searched(database, spectra, rescore=False).table
        assert plain.column("score") == plain.column("similarity")
        assert not searched(database, spectra).features["likelihood"].any()
        train(database, Notes())
        trained = searched(database, spectra, all=True, top=2)
    # These spectra are among the replicates, so each one's closest neighbour is itself.
    assert found["closest"] == pytest.approx(1, abs=1e-3)
    assert (found["best"] <= found["closest"]).all() and found["best"].min() < 0.95
    assert (found["theoretical"] < found["average"]).all() and found["average"].max() < 0.99
    likelihood, decoy = trained.features["likelihood"], trained.columns["is_decoy"]
    assert likelihood[~decoy].mean() > likelihood[decoy].mean() + 10


def test_an_empty_library_is_refused(tmp_path):
    with (
        Database(tmp_path / "a.speclib", create=True) as empty,
        pytest.raises(LibraryError, match="no entries"),
    ):
        searched(empty, observed(KNOWN[:1]))


@pytest.mark.parametrize(
    "options",
    [
        {"fdr": 5},
        {"top": 0},
        {"top": 1.5},
        {"open": -1},
        {"open": True},
        {"open": float("nan")},
        {"isolation_width": 2},
        {"chimeric": True, "isolation_width": 0},
        {"chimeric": True, "isolation_width": "wide"},
        {"precursor_tol": 20},
        {"fragment_tol": "20Da"},
        {"similarity": "kindness"},
        {"reference": "worst"},
        {"acquisition": "laser"},
        {"similarity": "soai", "open": 100},
        {"reference": "average", "open": 100},
    ],
)
def test_unusable_options_are_refused(options):
    with pytest.raises(UsageError):
        SearchOptions(**options)
