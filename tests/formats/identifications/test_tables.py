import pytest

from speclib.formats.identifications import FORMATS
from speclib.formats.registry import read_identifications
from speclib.formats.source import read_head
from speclib.model.decoy_marks import is_decoy_protein
from speclib.model.errors import InputError
from speclib.model.notes import Notes


@pytest.fixture
def read(tmp_path):
    def read(*lines, name="results.txt"):
        """Cells are separated by `!` here, and by tabs in the file."""
        read.notes = Notes()
        (tmp_path / name).write_text("\n".join(lines).replace("!", "\t") + "\n", "utf-8")
        found = read_identifications(tmp_path / name, read.notes)
        return [each for each in found if not each.is_runner_up]

    return read


def test_a_plain_table_with_all_its_optional_columns(read):
    first, second = read(
        "Run;Scan Number;Peptide;Charge;Score;q-value;Decoy;Proteins;RT (min)",
        'a.raw;7;PEM[147]K;2+;3,5;0,001;FALSE;"P1;P2";1,5',
        "a.raw;9;KEPM;3;1,0;0,4;TRUE;P3;",
    )
    assert (first.run, first.scan, str(first.peptide), first.charge) == (
        "a.raw",
        7,
        "PEM[Oxidation]K",
        2,
    )
    assert (first.score, first.q_value, first.retention_time) == (3.5, 0.001, 90)
    assert (first.proteins, first.is_decoy, second.is_decoy) == (("P1", "P2"), False, True)


@pytest.mark.parametrize(
    ("cell", "charge"),
    [
        ("", 0),
        ("0", 0),
        ("2", 2),
        ("2+", 2),
        ("+2", 2),
        ("2.0+", 2),
        ("2+ and 3+", 0),
        ("1,2,3", 0),
    ],
)
def test_charges(read, cell, charge):
    assert read("scan!charge!peptide", f"1!{cell}!PEPK")[0].charge == charge


def test_a_bare_score_runs_the_way_that_the_q_values_show(read):
    good, bad = read("scan,peptide,score,qvalue", "1,PEPK,1e-8,0.001", "2,AEPK,0.1,0.3")
    assert (good.score, bad.score) == (8, 1)
    assert "Lower scores" in read.notes.warnings[0]


def test_a_bare_score_runs_the_way_that_the_decoys_show(read):
    found = read(
        "scan,peptide,score,decoy", *(f"{i},PEPK,{i + 1},{int(i > 20)}" for i in range(40))
    )
    assert found[0].score > found[-1].score


def test_only_the_best_match_of_a_spectrum_is_given(read):
    found = read("scan,peptide,xcorr", "1,AEPK,1", "1,PEPK,2", "2,PEBK,3", "2,AEPK,1")
    assert [(each.scan, each.peptide.sequence) for each in found] == [(1, "PEPK")]
    assert read.notes.skipped["matches whose peptide cannot be read"] == 1


@pytest.mark.parametrize(
    ("kind", "good", "bad", "q_value", "error"),
    [
        ("PERCOLATOR QVALUE", 0.001, 0.5, 0.001, None),
        ("PEPTIDE PROPHET SOMETHING", 0.75, 0.1, None, 0.25),
        ("TANDEM EXPECTATION VALUE", 1e-5, 3, None, None),
        ("MAXQUANT SCORE", 0.01, 0.6, None, 0.01),
        ("MAXQUANT SCORE", 120, 0.6, None, None),
        ("SEQUEST XCORR", 4.2, 0.9, None, None),
    ],
)
def test_ssl_score_types(read, kind, good, bad, q_value, error):
    first, second = read(
        "file!scan!charge!sequence!score-type!score",
        f"a.ms2!1!2!PEPK!{kind}!{good}",
        f"a.ms2!index=4!2!AEPK!{kind}!{bad}",
    )
    assert first.score > second.score
    assert (first.q_value, first.error_probability, second.native_id) == (q_value, error, "index=4")


def test_sage(read):
    (match,) = read(
        "peptide!proteins!filename!scannr!rank!label!expmass!charge!rt!"
        "sage_discriminant_score!posterior_error!spectrum_q",
        "[+42.0106]-PEPK!P1!a.mzML!scan=5!1!-1!1000!2!2!0.7!-2!0.03",
        "AEPK!P1!a.mzML!scan=5!2!1!1000!3!2!0.9!-2!0.03",
    )
    assert (match.native_id, match.is_decoy, match.retention_time) == ("scan=5", True, 120)
    assert (match.score, match.error_probability, match.q_value) == (0.7, 0.01, 0.03)
    assert match.precursor_mz == pytest.approx(501.00728)


def test_maxquant(read):
    (match,) = read(
        "Raw file!Scan number!Scan index!Sequence!Modifications!Modified sequence!"
        "Charge!PEP!Score!Reverse",
        "a!85!69!MEK!Oxidation (M)!_(ac)M(ox)EK_!2!0.001!80!+",
    )
    assert (match.scan, match.index, match.score, match.is_decoy) == (85, None, 3, True)
    assert str(match.peptide) == "[Acetyl]-M[Oxidation]EK"


def test_fragpipe_lists_fixed_modifications_apart_from_the_peptide(read):
    (match,) = read(
        "Spectrum!Spectrum File!Peptide!Modified Peptide!Charge!Probability!Assigned Modifications!"
        "Protein!Mapped Proteins",
        "a.b.00012.00012.2!interact.pep.xml!ACMK!ACM[147]K!2!0.99!"
        "2C(57.0214), 3M(15.9949), N-term(229.1629)!rev_P1!P2, P3",
    )
    assert str(match.peptide) == "[TMT6plex]-AC[Carbamidomethyl]M[Oxidation]K"
    assert (match.run, match.scan, match.is_decoy) == ("a.b", 12, False)
    assert match.proteins == ("P2", "P3")


PERCOLATOR = "PSMId!score!q-value!posterior_error_prob!peptide!proteinIds"


@pytest.mark.parametrize(
    ("match_id", "run"),
    [
        ("a_1_12_3_1", "a_1"),
        ("a.12.12.3_1", "a"),
        ("target_0_12_3_1", ""),
        ("a_SII_4_1_12_3_1", "a"),
    ],
)
def test_percolator_ids_hold_run_scan_and_charge(read, match_id, run):
    (match,) = read(PERCOLATOR, f"{match_id}!2.5!0.01!0.1!K.PEM[15.9949]K.R!DECOY_P1!P2")
    assert (match.run, match.scan, match.charge, match.score) == (run, 12, 3, 2.5)
    assert (match.proteins, match.is_decoy) == (("P2",), False)


@pytest.mark.parametrize(
    ("name", "match_id", "protein"),
    [
        ("decoy.psms.txt", "a_1_2_1", "P1"),
        ("a.txt", "decoy_0_1_2_1", "P1"),
        ("a.txt", "a_1_2_1", "rev_P1"),
    ],
)
def test_percolators_decoy_file_never_passes_as_targets(read, name, match_id, protein):
    assert read(PERCOLATOR, f"{match_id}!2!0.001!0.1!K.PEPK.R!{protein}", name=name)[0].is_decoy


def test_targets_are_not_lost_to_a_misleading_name(read):
    rows = [f"a_{scan}_2_1!2!0.001!0.0001!K.PEPK.R!P1" for scan in range(30)]
    assert not any(each.is_decoy for each in read(PERCOLATOR, *rows, name="hela_decoy_db.pout"))


def test_probabilities_in_percent(read):
    found = read("scan,peptide,probability", "1,PEPK,75", "2,AEPK,0.5")
    assert [each.error_probability for each in found] == [0.25, 0.995]


def test_percolator_input(read):
    (match,) = read(
        "SpecId!Label!ScanNr!log10_evalue!charge_2!charge_3!Peptide!Proteins",
        "DefaultDirection!-!-!1!0!0",
        "x!1!5!-1!0!1!K.AEPK3.R!P1",
        "y!-1!5!-4!0!1!K.n[42.0106]PEPK3.R!P2",
    )
    assert (str(match.peptide), match.charge, match.score, match.is_decoy) == (
        "[Acetyl]-PEPK",
        3,
        4,
        True,
    )


MZTAB = (
    "MTD!mzTab-version!1.0.0",
    "MTD!ms_run[1]-location!file:///C:/my%20runs/a.mzML",
    "MTD!psm_search_engine_score[1]![MS, MS:1001330, X!Tandem:expect, ]".replace("X!", "X"),
    "MTD!fixed_mod[1]![UNIMOD, UNIMOD:4, Carbamidomethyl, ]",
    "MTD!fixed_mod[1]-site!C",
    "PSH!sequence!PSM_ID!accession!search_engine_score[1]!modifications!charge!spectra_ref!"
    "opt_global_cv_MS:1002217_decoy_peptide",
)


@pytest.mark.parametrize(
    ("listed", "expected"),
    [
        ("null", "ASC[Carbamidomethyl]TK"),
        ("0-UNIMOD:1,5-CHEMMOD:+8.0142", "[Acetyl]-ASC[Carbamidomethyl]TK[Label:13C(6)15N(2)]"),
        (
            "2[MS,MS:1001876, probability, 0.2]|4[MS,MS:1001876, probability, 0.8]-UNIMOD:21",
            "ASC[Carbamidomethyl]T[Phospho]K",
        ),
        ("2-Phospho (S):UNIMOD:21; 3-CHEMMOD:57.02146", "AS[Phospho]C[Carbamidomethyl]TK"),
    ],
)
def test_mztab_has_a_row_for_each_protein(read, listed, expected):
    rows = [
        f"PSM!ASCTK!1!{name}!0.01!{listed}!2!ms_run[1]:index=3!{flag}"
        for name, flag in ("A1", "B0")
    ]
    (match,) = read(*MZTAB, *rows)
    assert (str(match.peptide), match.proteins, match.is_decoy) == (expected, ("B",), False)
    assert (match.run, match.native_id, match.score) == ("///C:/my runs/a.mzML", "index=3", 2)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ((*MZTAB, "PSM!ASCTK!1!A"), "line 7: is truncated"),
        (MZTAB[:3], "no PSM section"),
        ((*MZTAB, "PSM!ASCTK!1!A!1!null-UNIMOD:21!2!ms_run[1]:index=3!0"), "no position"),
        (("scan,peptide,charge", "1,PEPK,2", "2,PE"), "line 3: is truncated"),
        ((PERCOLATOR, "a_1_2_1!2!0!0!PEPK!P1", "a_2_2_1!2!0.001!0.1!PEP"), "line 3: is truncated"),
        (("scan,peptide,score,qvalue", "1,PEPK,3,5,0,01"), "line 2: has more cells"),
        (("scan,peptide,charge", "1,PEPK,two"), "line 2: 'two'"),
        (("scan,peptide,decoy", "1,PEPK,perhaps"), "whether this is a decoy"),
        (("scan,peptide", "1,PEM*K"), "line 2: has no peptide that can be read"),
    ],
)
def test_bad_tables_are_refused_with_the_place(read, lines, message):
    with pytest.raises(InputError, match=message):
        read(*lines)


@pytest.mark.parametrize(
    "text",
    [
        "FileName\tScan\tModifiedPeptide\tPrecursorCharge\tProductMz\tLibraryIntensity\n",
        "mz,intensity\n1,2\n",
        "Every scan has one peptide or none\n",
    ],
)
def test_other_tables_are_not_claimed(tmp_path, text):
    (tmp_path / "a.tsv").write_text(text, "utf-8")
    assert not [each.name for each in FORMATS if each.recognises(read_head(tmp_path / "a.tsv"))]


def test_decoy_marks():
    decoys = "DECOY_sp|P1| rev_sp|P1 REV__P1 REV_P12345 XXX_gi|1 sp|P1_REVERSED|A"
    decoys += " P1:reversed ##P1 rev_YAL1"
    targets = "sp|P04618|REV_HV1H2 REV_HV1H2 REV1_HUMAN RND3_HUMAN CON__P1 sp|Q9UBZ9|REV1_HUMAN"
    assert [
        name for name in f"{decoys} {targets}".split() if is_decoy_protein(name)
    ] == decoys.split()
