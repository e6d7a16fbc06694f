"""Spectra that hold more than one peptide, and matches that their fragments do not bear out."""

from dataclasses import replace

import numpy as np
import pytest
from builders import listed, peptides
from searches import library_of, observed, right, said, searched

from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.model.errors import UsageError
from speclib.model.peptide import Peptide
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search import SearchOptions, search

KNOWN, ABSENT = peptides(900), peptides(300, seed=5)
SPECTRA, UNKNOWN = observed(KNOWN), observed(ABSENT)
ISOTOPE = 1.0033548


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mixtures")
    with library_of(folder / "a.speclib", folder, KNOWN) as database:
        yield database


def added(first, *others):
    mz = np.concatenate([first.mz, *(each.mz for each in others)])
    heights = np.concatenate([first.intensity, *(each.intensity / 2 for each in others)])
    return replace(first, mz=mz, intensity=heights)


def strays(spectra, ppm, isotopes=0):
    """Each spectrum under the precursor of an unknown peptide that was selected beside it."""
    offsets = zip(spectra, ppm, np.broadcast_to(isotopes, len(spectra)), strict=True)
    return [
        replace(
            s,
            precursor_mz=s.precursor_mz * (1 + off / 1e6) + k * ISOTOPE / s.charge,
            identifier="stray",
        )
        for s, off, k in offsets
    ]


@pytest.mark.parametrize("acquisition", ["HCD-high", "CID-low"])
@pytest.mark.parametrize(("own", "drift"), [(150, 0), (150, 40), (12, 0)])
def test_strays_neither_widen_the_window_nor_pass(library, acquisition, own, drift):
    rng, count = np.random.default_rng(0), 2 * own
    others = strays(
        SPECTRA[300 : 300 + count], rng.uniform(-190, 190, count), rng.integers(3, size=count)
    )
    spectra = [
        replace(s, precursor_mz=s.precursor_mz * (1 + drift / 1e6)) for s in SPECTRA[:own] + others
    ]
    result = searched(library, spectra, acquisition=acquisition)
    (fit,) = result.tolerances.records()
    assert float(fit["precursor_tol"].removesuffix("ppm")) <= 20
    assert fit["precursor_drift_ppm"] == pytest.approx(drift, abs=1.5)
    # A third of the strays are at the first isotope, and one in twenty of those is within 10 ppm.
    assert right(result) >= own - 2 and len(result.table) - right(result) <= count / 60 + 2


def test_a_run_of_strays_alone_gets_the_usual_window(library):
    rng = np.random.default_rng(0)
    spectra = strays(SPECTRA[:300], rng.normal(0, 60, 300), rng.integers(3, size=300))
    assert searched(library, spectra).tolerances.column("precursor_tol") == ["20ppm"]


def test_one_far_match_widens_the_window_only_if_it_is_all_there_is(library):
    far = strays(SPECTRA[:1], [70])
    assert len(searched(library, far).table) == 1
    assert "stray" not in searched(library, far + UNKNOWN[:40]).table.column("spectrum_id")


@pytest.mark.parametrize("isotope_errors", [0, 2])
def test_precursors_that_are_merely_poor_are_no_strays(library, isotope_errors):
    errors = np.random.default_rng(0).normal(30, 50, 40)
    spectra = [
        replace(s, precursor_mz=s.precursor_mz * (1 + e / 1e6))
        for s, e in zip(SPECTRA, errors, strict=False)
    ]
    assert right(searched(library, spectra, isotope_errors=isotope_errors)) >= 39


def test_the_run_says_whether_an_isotope_error_is_likelier_than_a_stray(library):
    rng = np.random.default_rng(0)
    crowd = strays(SPECTRA[300:], rng.uniform(-100, 100, 600), rng.integers(3, size=600))

    def found(count, **options):
        heavy = [
            replace(s, precursor_mz=s.precursor_mz + ISOTOPE / s.charge)
            for s in SPECTRA[200 : 200 + count]
        ]
        result = searched(library, SPECTRA[:200] + heavy + crowd, **options)
        rows = result.table.records()
        return sum(
            r["isotope_error"] == 1 and r["peptide"] == r["spectrum_id"] for r in rows
        ), result

    assert found(60)[0] >= 54
    count, result = found(1)
    assert count == 0 and "may well be of a co-isolated peptide" in said(result)
    assert found(1, precursor_tol="10ppm")[0] == 1


def test_no_number_of_good_matches_carries_one_without_fragments(library):
    # These share one weak peak with their entries, and have the precursors and times of them.
    lone = [
        replace(s, mz=[*s.mz[-1:], *(u.mz + 0.3)], intensity=[1, *u.intensity], identifier="lone")
        for s, u in zip(SPECTRA[600:606], UNKNOWN, strict=False)
    ]
    result = searched(library, SPECTRA[:600] + lone, all=True, fdr=0.05)
    rows = [row for row in result.table.records() if row["spectrum_id"] == "lone"]
    assert any(not row["is_decoy"] for row in rows)
    assert {(row["accepted"], row["q_value"]) for row in rows} == {(False, 1)}


def test_fragments_beyond_the_scan_range_are_not_missed(library):
    cut = [replace(s, mz=s.mz[s.mz < 600], intensity=s.intensity[s.mz < 600]) for s in SPECTRA[:60]]
    shares = (searched(library, each).features["reference_share"] for each in (SPECTRA[:60], cut))
    whole, part = map(np.median, shares)
    assert part == pytest.approx(whole, abs=0.1)


def neighbours(first, reach):
    """Other known spectra whose precursors are 0.1 m/z to `reach` away."""
    return [s for s in SPECTRA if 0.1 < abs(s.precursor_mz - first.precursor_mz) < reach]


@pytest.fixture(scope="module")
def pairs():
    return [(s, near[0]) for s in SPECTRA[:700] if (near := neighbours(s, 0.3))][:130]


def marked(result):
    return [(r["spectrum_id"], r["peptide"]) for r in result.table.records() if r["is_coisolated"]]


def test_second_peptides_are_found_marked_and_kept_apart(library, pairs):
    spectra = [added(*pair) for pair in pairs]
    plain = searched(library, spectra)
    result = searched(library, spectra, chimeric=True, isolation_width=1.6)
    wanted = {(a.identifier, b.identifier) for a, b in pairs}
    assert len(wanted & set(marked(result))) >= 128 and len(set(marked(result)) - wanted) <= 4
    own = [row[:-1] for row in result.table.rows if not row[-1]]
    assert own == plain.table.rows and right(plain) == 130
    assert result.top_hits == plain.top_hits and result.summary().startswith(plain.summary())
    # Their q-values count their own decoys, and no first peptide.
    further = result.coisolated
    competing = further["q_value"] < 1
    decoys, targets = (np.sum(competing & (further["is_decoy"] == side)) for side in (True, False))
    assert further["q_value"][competing].max() == pytest.approx((decoys + 1) / targets)
    assert {r["precursor_error_ppm"] for r in result.table.records() if r["is_coisolated"]} == {
        None
    }


def test_a_pure_spectrum_has_no_second_peptide_and_a_third_is_found(library):
    options = {"chimeric": True, "isolation_width": 2}
    assert not marked(searched(library, SPECTRA[:200], **options))
    first = next(s for s in SPECTRA if len(neighbours(s, 0.9)) >= 2)
    others = neighbours(first, 0.9)[:2]
    found = marked(searched(library, [added(first, *others)], **options))
    assert sorted(found) == sorted((first.identifier, each.identifier) for each in others)


def test_the_files_window_decides_unless_one_is_given(library):
    # The selected peptides are unknown, and lie 3 m/z under the others.
    spectra = [
        replace(added(u, s), precursor_mz=s.precursor_mz - 3, charge=5 - s.charge)
        for u, s in zip(UNKNOWN[:40], SPECTRA, strict=False)
    ]
    batch = SpectrumBatch.of(spectra)

    def found(**options):
        return search(
            library, batch, SearchOptions(chimeric=True, acquisition="HCD-high", **options)
        )

    with pytest.raises(UsageError, match="--isolation-width"):
        found()
    batch.isolation_low[:30] = batch.precursor_mz[:30] - 0.5
    batch.isolation_high[:30] = batch.precursor_mz[:30] + np.repeat([3.5, 2.5], [20, 10])
    expected = [(u.identifier, s.identifier) for u, s in zip(UNKNOWN[:40], SPECTRA, strict=False)]
    assert marked(found()) == expected[:20]
    assert "Skipped 10 spectra with no isolation window" in said(found())
    assert marked(found(isolation_width=7)) == expected
    assert not marked(found(isolation_width=2))


def test_an_open_search_does_not_take_a_stray_for_a_shifted_peptide(library):
    rng = np.random.default_rng(0)
    others = [
        replace(s, precursor_mz=s.precursor_mz + rng.uniform(0.62, 0.64), identifier="stray")
        for s in SPECTRA[100:140]
        if s.charge == 2
    ]
    result = searched(library, SPECTRA[:100] + others, open=100, chimeric=True, isolation_width=2)
    assert not len(result.shifts) and len(marked(result)) == len(others) > 10


def test_coisolated_peptides_reach_only_outputs_that_can_mark_them(cli, pairs, tmp_path):
    db, run = ("--db", tmp_path / "a.speclib"), tmp_path / "run.mgf"
    seconds = [Peptide.parse(b.identifier) for _, b in pairs[:20]]
    library_of(db[1], tmp_path, list(dict.fromkeys(seconds))).close()
    unknown = [
        added(replace(a, mz=u.mz, intensity=u.intensity), b)
        for (a, b), u in zip(pairs[:20], UNKNOWN, strict=False)
    ]
    with open(run, "w", encoding="utf-8") as stream:
        write_mgf(stream, SpectrumBatch.of(unknown))
    command = ("search", run, *db, "--chimeric", "--isolation-width", 1.6)
    rows = listed(cli, *command, "--store", "--unmatched", tmp_path / "rest.mgf")
    assert [row["is_coisolated"] for row in rows] == [True] * 20
    assert (tmp_path / "rest.mgf").read_text("utf-8").count("BEGIN IONS") == 20
    assert {row["run"] for row in listed(cli, "query", seconds[0].sequence, "--spectra", *db)} == {
        "known"
    }
    assert ".tsv" in cli(*command, "-o", tmp_path / "out.pep.xml", status=2).stderr


def test_a_match_says_how_many_fragments_tell_its_site(tmp_path):
    known, other = (Peptide.parse(each) for each in ("AVS[Phospho]DGLETFK", "AVSDGLET[Phospho]FK"))
    single = Peptide.parse("LGEYGFQNAM[Oxidation]IVR")
    with library_of(tmp_path / "a.speclib", tmp_path, [known, single]) as database:
        result = searched(database, observed([known, other, single]))
    told, moved, none = result.table.column("site_fragments")
    # Five bonds lie between the two sites, each with a b and a y ion.
    assert 5 <= told <= 10 and -10 <= moved <= -5 and none is None
    assert "another site of a modification as well or better: 1" in said(result)
