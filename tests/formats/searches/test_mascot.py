import gzip
import re

import numpy as np
import pytest
from search_files import BOUNDARY, fragments, hit, identifications, mascot, query
from spectrum_files import read

from speclib.formats import source
from speclib.model.acquisition import Fragmentation
from speclib.model.errors import InputError
from speclib.model.peptide import parse_peptide

MASSES = """C=160.030649
K=357.257895
N_term=230.170757
delta1=15.994915,Oxidation (M)
delta2=14.015650,Propionamide (C)
delta3=42.010565,Acetyl (K)
delta4=123.4567,Oxidation (W)
delta10=79.966331,Phospho (ST)
FixedMod1=57.021464,Carbamidomethyl (C)
FixedModResidues1=C"""
TMT = 229.162932


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (path := tmp_path / "F001.dat").write_text(text)
        return path

    return save


def test_a_query_is_a_spectrum(saved):
    first = query(title="s%c3%a9rum%00%201", rtinseconds="61.5-70", scans="12-14", index=5)
    second = query(title="a.7.7.2%e9", charge="2+,3+", Ions1="b-200.5:3:1", Ions2="y-100.5:4")
    batch, notes = read(saved(mascot([first, second])))
    assert list(zip(*batch.peaks[0], strict=True)) == fragments("PEPTIDEK")
    assert [each.tolist() for each in batch.peaks[1]] == [[100.5, 200.5], [4, 3]]
    assert list(batch.title) == ["s\xe9rum  1", "a.7.7.2\xe9"]
    assert (batch.scan[0], batch.index[0], batch.retention_time[0]) == (12, 5, 65.75)
    assert (batch.charge.tolist(), batch.possible_charges[1]) == ([2, 0], 0b1100)
    assert batch.precursor_mz[0] == pytest.approx(464.73474, abs=1e-5)
    assert notes.facts["source_run"] == "sample"


@pytest.mark.parametrize(
    ("match", "expected"),
    [
        (hit("MCR", "01000", TMT + 73.016379), "[TMT6plex]-M[Oxidation]C[Carbamidomethyl]R"),
        (hit("ASK", "00A00", 2 * TMT + 79.966331), "[TMT6plex]-AS[Phospho]K[TMT6plex]"),
        # On a fixed site, the mass that Mascot calculated shows whether the two add up.
        (hit("ACR", "00200", TMT + 71.037114), "[TMT6plex]-AC[Propionamide]R"),
        (hit("AKR", "00300", TMT + 42.010565), "[TMT6plex]-AK[Acetyl]R"),
        (hit("AWR", "00400", TMT + 123.4567), "[TMT6plex]-AW[+123.4567]R"),
        (hit("ACR", "", TMT + 57.021464, written="AXR", subst="2,X,C"), "[TMT6plex]-AC[+57.0215]R"),
    ],
)
def test_modifications(saved, match, expected):
    (found,), _ = identifications(saved(mascot([query(match)], MASSES)))
    assert found.peptide == parse_peptide(expected)
    assert found.proteins == ("P1", "a,b;c")


@pytest.mark.parametrize(
    "doubtful",
    [hit("AGR", added=5.98), hit("AGR", "0X000"), hit("AGR", "000"), hit("AGR", written="AXR")],
)
def test_a_peptide_of_another_mass_than_mascots_is_counted_and_not_replaced(saved, doubtful):
    text = mascot([query(doubtful, hit("GAR", score=50)), query(hit("AAR"))])
    found, notes = identifications(saved(text))
    assert [str(each.peptide) for each in found] == ["AAR"]
    assert notes.skipped["matches whose peptide cannot be read"] == 1


def test_targets_and_decoys_compete_for_each_query(saved):
    queries = [
        query(hit("AAR", score=40), decoys=[hit("GVK", score=30)]),
        query(hit("AAR", score=10), decoys=[hit("GVK", score=20)], decoy_charge=3),
        query(decoys=[hit("GGK", score=3)]),
    ]
    found, _ = identifications(path := saved(mascot(queries)))
    best = [(str(x.peptide), x.charge, x.is_decoy) for x in found if not x.is_runner_up]
    assert best == [("AAR", 2, False), ("GVK", 3, True), ("GGK", 2, True)]
    assert found[0].scores["expect"] == pytest.approx(0.005)  # 10 above the threshold of 30
    assert read(path)[0].possible_charges.tolist() == [0, 0b1100, 0]


def test_without_decoys_mascots_threshold_holds_and_other_searches_are_counted(saved):
    more = {"et_peptides": [f"q2_p1={hit('GGK', score=99)['']}", "q2_p1_et_mods=1,0,x"]}
    queries = [query(hit("AAR", score=30.1)), query(hit("GAR", score=29.9))]
    found, notes = identifications(saved(mascot(queries, more=more)))
    assert [str(each.peptide) for each in found] == ["AAR"]
    assert notes.skipped["matches of an error-tolerant, cross-link or library search"] == 1


@pytest.mark.parametrize(("second", "probability"), [(60, 1 / 2), (50, 10 / 11)])
def test_a_rival_site_lowers_the_site_probability(saved, second, probability):
    hits = hit("STR", "0A000", 79.966331), hit("STR", "00A00", 79.966331, second)
    (found,), _ = identifications(saved(mascot([query(*hits)], "delta10=79.966331,Phospho (ST)")))
    assert found.site_probability == pytest.approx(probability)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (f"{BOUNDARY}--\n", "", "is truncated"),
        (f"{BOUNDARY}--\n", f"{BOUNDARY}--\nMIME-Version: 1.0\n", "text follows"),
        ("queries=2", "queries=3", "holds 2 queries"),
        ('"query2"', '"query1"', "repeated"),
        ("num_vals=14", "num_vals=15", "declares 15 peaks"),
        (":230,", ":2x0,", "line .*not an m/z"),
        ("qexp1=", "qexp1=x", "not a number"),
        ("q1_p1=0,", "q1_p1=0;", "not a match"),
        ("q2_p1=", "q1_p1=", "out of order"),
        ("q2_p1=", "q3_p1=", "no section"),
        ("SEARCH=MIS", "SEARCH=PMF", "peptide mass fingerprint"),
        ("MASS=Monoisotopic", "MASS=Average", "average masses"),
    ],
)
def test_damage_is_named(saved, old, new, message):
    path = saved(mascot([query(hit("AAR")), query(hit("GAR"))]).replace(old, new))
    with pytest.raises(InputError, match=message):
        read(path)
        identifications(path)


def test_compression_line_ends_and_name_do_not_matter(tmp_path):
    text = mascot([query(hit("AAR"))]).replace("\n", "\r\n")
    (path := tmp_path / "results.gz").write_bytes(gzip.compress(text.encode("utf-16")))
    assert (len(read(path)[0]), len(identifications(path)[0])) == (1, 1)


def test_a_real_file_gives_what_was_derived_from_it_independently(real_data, more_data):
    path = more_data / "native" / "test3_F014911.dat"
    twin, _ = read(real_data / "sets" / "mascot_dat" / "labelled_qtof.mgf")
    rows = {
        f"query={name.rpartition('query')[2]}": row
        for row, name in enumerate(twin.native_id)
        if name.startswith(path.name)
    }
    batch, found = read(path)[0], identifications(path)[0]
    assert len(batch) == 265 and len(rows) == 27
    assert {each.native_id for each in found} == set(rows)
    for each in found:
        ours, theirs = list(batch.native_id).index(each.native_id), rows[each.native_id]
        assert each.peptide == parse_peptide(twin.label[theirs])
        assert each.charge == batch.charge[ours] == twin.charge[theirs]
        assert batch.precursor_mz[ours] == pytest.approx(twin.precursor_mz[theirs], abs=1e-5)
        np.testing.assert_allclose(batch.peaks[ours], twin.peaks[theirs], rtol=1e-6, atol=1e-5)


def test_a_real_decoy_search_agrees_with_a_count_of_its_lines(more_data):
    path = more_data / "native" / "F003081.dat"
    text, best = path.read_text(), {}
    for side in ("", "decoy_"):
        summary, peptides = (
            text.partition(f'name="{side}{name}"')[2].partition(BOUNDARY)[0]
            for name in ("summary", "peptides")
        )
        counts = dict(re.findall(r"qmatch(\d+)=(\d+)", summary))
        for number, line in re.findall(r"q(\d+)_p1=(\d.*)", peptides):
            cells = line.split(",")
            merit = float(cells[7]) - 10 * np.log10(max(int(counts[number]), 20))
            entry = merit, bool(side), cells[4], pytest.approx(float(cells[1]), abs=0.001)
            best[number] = max(best.get(number, entry), entry, key=lambda each: each[0])
    found = [each for each in identifications(path)[0] if not each.is_runner_up]
    ours = {x.native_id[6:]: (x.is_decoy, x.peptide.sequence, x.peptide.mass) for x in found}
    assert ours == {number: entry[1:] for number, entry in best.items()} and len(ours) > 100
    assert len(read(path)[0].peaks.mz) == sum(map(int, re.findall(r"num_vals=(\d+)", text)))


@pytest.mark.parametrize("size", [1, 61])
def test_where_the_file_is_cut_into_chunks_does_not_matter(saved, monkeypatch, size):
    text = mascot([query(hit("AAR"), hit("GAR"), decoys=[hit("GVK")]), query(hit("GAR"))])
    whole = identifications(path := saved(text))[0], read(path)[0].peaks.mz.tolist()
    monkeypatch.setattr(source, "HEAD_BYTES", 250)
    monkeypatch.setattr(source, "CHUNK_BYTES", size)
    assert (identifications(path)[0], read(path)[0].peaks.mz.tolist()) == whole
    line = text[: text.index("q2_p1=0")].count("\n") + 1
    with pytest.raises(InputError, match=f"line {line}:.*not a match"):
        identifications(saved(text.replace("q2_p1=0,", "q2_p1=0;")))


@pytest.mark.parametrize(
    ("mass", "name"), [(114.042927, "Dicarbamidomethyl"), (114.042927, "GG"), (28.0313, "Ethyl")]
)
def test_a_name_is_not_replaced_by_a_commoner_one_of_its_mass(saved, mass, name):
    text = mascot([query(hit("AKR", "00100", mass))], f"delta1={mass},{name} (K)")
    assert str(identifications(saved(text))[0][0].peptide) == f"AK[{name}]R"


@pytest.mark.parametrize(
    ("instrument", "expected"),
    [
        ("ETD-TRAP", Fragmentation.ETD),
        ("EThcD", Fragmentation.EThcD),
        ("ETciD", Fragmentation.ETD),
        ("CID+ETD", Fragmentation.UNKNOWN),
        ("HCD+ETD", Fragmentation.UNKNOWN),
        ("ESI-TRAP", Fragmentation.UNKNOWN),
    ],
)
def test_an_instrument_gives_the_activation_only_if_it_has_one(saved, instrument, expected):
    batch, _ = read(saved(mascot([query()], parameters=f"INSTRUMENT={instrument}")))
    assert batch.fragmentation[0] == expected


@pytest.mark.parametrize(
    ("runs", "parameters", "warning"),
    [
        ("a", "_DISTILLER_RAWFILE[0]={1}a.raw\n_DISTILLER_FRAGMENT_IONS_MASS_TYPE=m/z", None),
        ("ab", "", "2 raw files"),
        ("a", "_DISTILLER_RAWFILE[0]={1}a.wiff\n_DISTILLER_RAWFILE[1]={1}b.wiff", "2 raw files"),
        ("a", "_DISTILLER_FRAGMENT_IONS_MASS_TYPE=mh+", "singly charged"),
        ("a", "_DISTILLER_USE_SNRATIO_AS_INTENSITY=1", "signal-to-noise"),
    ],
)
def test_a_pooled_or_transformed_peak_list_is_reported(saved, runs, parameters, warning):
    queries = [query(title=f"{run}%2e{n}%2e{n}%2e2") for run in runs for n in range(10)]
    _, notes = read(saved(mascot(queries, parameters=parameters)))
    assert [warning in each for each in notes.warnings] == ([True] if warning else [])
