"""MSP and sptxt as programs write them."""

import pytest
from library_examples import precursor, read_text

from speclib.formats import source
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.entry import TimeUnit
from speclib.model.errors import InputError

PEAKS = 'Num peaks: 2\n276.2\t20\t"y2/0.1 2/2 0.5"\n147.1\t10\t"?"\n\n'
PLAIN = precursor("AMCMK", 2)
CAM, OXIDATION, TMT = 57.021464, 15.994915, 229.162932


def msp(name="AMCMK/2", comment="", added=0.0, lines="", peaks=PEAKS):
    return f"Name: {name}\n{lines}Comment: Parent={PLAIN + added / 2:.4f} {comment}\n{peaks}"


def only(tmp_path, text, **how):
    (found,), _ = read_text(tmp_path, text, **how)
    return found


@pytest.mark.parametrize(
    ("name", "comment", "added", "expected"),
    [
        ("AMCMK/2", "Mods=0", 0, "AMCMK"),
        ("AMCMK/2", "Mods=", 0, "AMCMK"),
        ("AMCMK/2", "Mods=1/2,C,Carbamidomethyl", CAM, "AMC[Carbamidomethyl]MK"),
        ("AMCMK/2", "Mods=1(2,C,CAM)", CAM, "AMC[Carbamidomethyl]MK"),
        ("AMCMK/2_1(2,C,CAM)_46eV", "", CAM, "AMC[Carbamidomethyl]MK"),
        ("AM(O)CMK/2", "Mods=1/1,M,Oxidation", OXIDATION, "AM[Oxidation]CMK"),
        ("AM(O)CMK/2", "", OXIDATION, "AM[Oxidation]CMK"),
        ("AMCMK/2", "Mods=1/4,M,Oxidation", OXIDATION, "AMCM[Oxidation]K"),  # counted from 1
        ("AMCMK/2", "Mods=1/0,A,Acetyl", 42.0106, "[Acetyl]-AMCMK"),
        ("n[43]AMCMK/2", "Mods=1/-1,A,Acetyl", 42.0106, "[Acetyl]-AMCMK"),
        ("AMCMKc[16]/2", "Mods=1/-2,K,Amidated", -0.984, "AMCMK-[Amidated]"),
        ("AMCMK/2", "Mods=1/-1,K,Amidated", -0.984, "AMCMK-[Amidated]"),
        ("AMC[160]MK/2", "Mods=1/2,C,SomeonesName", CAM, "AMC[Carbamidomethyl]MK"),
        ("AMCMK[357]/2", "Mods=1/4,K,USM_K_357.258", TMT, "AMCMK[TMT6plex]"),
        ("AMCMK/2", "Mods=1(4,K,Label:13C(6)15N(2))", 8.0142, "AMCMK[Label:13C(6)15N(2)]"),
        ("AMCMK/2", "Mods=2/0,A,TMT/4,K,TMT", 2 * TMT, "[TMT6plex]-AMCMK[TMT6plex]"),
        ("AMC[Common Fixed:Carbamidomethyl on C]MK/2", "", CAM, "AMC[Carbamidomethyl]MK"),
        ("AMCMK", "Charge=2+", 0, "AMCMK"),
        ("AMCMK", "", 0, "AMCMK"),
    ],
)
def test_peptides(tmp_path, name, comment, added, expected):
    found = only(tmp_path, msp(name, comment, added))
    assert (str(found.peptide), found.charge) == (expected, 2)
    assert found.mz.tolist() == [147.1, 276.2]
    assert found.intensity.tolist() == [10, 20]


def test_other_entries_settle_whether_positions_count_from_one(tmp_path):
    ambiguous = "Name: AMMK/2\nComment: Mods=1/2,M,Oxidation\n" + PEAKS
    for listed, expected in (("3", "AMM[Oxidation]K"), ("4", "AM[Oxidation]MK")):
        clear = msp(comment=f"Mods=1/{listed},M,Oxidation", added=OXIDATION)
        assert str(read_text(tmp_path, ambiguous + 2 * clear)[0][0].peptide) == expected


@pytest.mark.parametrize(
    ("comment", "added", "expected"),
    [
        ("Mods=0", CAM, "AMC[Carbamidomethyl]MK"),
        ("Mods=0", 8.0142, "AMCMK[Label:13C(6)15N(2)]"),
        ("Mods=2/0,A,Acetyl/4,K,TMT", 42.0106 + 2 * TMT, "[Acetyl][TMT6plex]-AMCMK[TMT6plex]"),
    ],
)
def test_a_modification_that_only_the_precursor_shows_is_told(tmp_path, comment, added, expected):
    (found,), notes = read_text(tmp_path, msp(comment=comment, added=added))
    assert str(found.peptide) == expected
    assert "which only their precursor m/z shows" in notes.warnings[0]


@pytest.mark.parametrize("weight", [PLAIN, 2 * PLAIN, 2 * PLAIN - 1.00728, 2 * PLAIN - 2.01455])
def test_mw_may_be_a_mass_or_an_mz(tmp_path, weight):
    (found,), notes = read_text(tmp_path, f"Name: AMCMK/2\nMW: {weight:.4f}\n{PEAKS}")
    assert found.precursor_mz == pytest.approx(PLAIN)
    assert notes.lines() == []


@pytest.mark.parametrize(
    "peaks",
    [
        "147.1 10\n276.2 20",
        "Num Peaks: 2\n147.1 10; 276.2 20;\n",
        "NumPeaks:\n1.471e2\t10\n276.2\t20\n300\t0\n",
        "Num peaks: 2\n# a remark\n147,1\t10\n276,2\t20\n",
    ],
)
def test_peak_lists_and_empty_fields(tmp_path, peaks):
    text = msp(comment='Protein="" iRT= Nreps=', lines="MW:\nSynon:\n", peaks=peaks)
    found = only(tmp_path, text)
    assert found.mz.tolist() == [147.1, 276.2]
    assert (found.proteins, found.retention_time, found.replicates) == ((), None, 1)


@pytest.mark.parametrize(
    ("comment", "lines", "expected"),
    [
        ("RetentionTime=600.5", "", (600.5, TimeUnit.SECONDS)),
        ("RetentionTime=700.0,500.0,600.5", "", (600.5, TimeUnit.SECONDS)),
        ("RetentionTime=60,60,60 iRT=60,60,60", "", (60, TimeUnit.SECONDS)),
        ("RetentionTime=60,60,60 iRT=-5.5,-5.5,-5.5", "", (-5.5, TimeUnit.IRT)),
        ("RT=10.5", "", (630, TimeUnit.SECONDS)),
        ("RT=10.5s", "", (10.5, TimeUnit.SECONDS)),
        ("", "RETENTIONTIME: 10.5\n", (630, TimeUnit.SECONDS)),
    ],
)
def test_times(tmp_path, comment, lines, expected):
    found = only(tmp_path, msp(comment=comment, lines=lines))
    assert (found.retention_time, found.time_unit) == expected


def test_a_nist_comment(tmp_path):
    comment = (
        'Single HCD=46eV Nreps=3/5 Protein="sp|P1|A_HUMAN Decoy receptor; RT=5 GN=TNFRSF6B PE=1" '
        'Filter="FTMS + p NSI d Full ms2 855.96@hcd35.00 [140.00-1725.00]"'
    )
    found = only(tmp_path, msp(comment=comment))
    assert (found.fragmentation, found.resolution) == (Fragmentation.HCD, Resolution.HIGH)
    assert (found.energy, found.replicates_used, found.replicates) == (46, 3, 5)
    assert (found.proteins, found.genes) == (("sp|P1|A_HUMAN",), ("TNFRSF6B",))
    assert (found.is_decoy, found.is_predicted, found.retention_time) == (False, False, None)


@pytest.mark.parametrize("comment", ["ModString=AMCMK///2", 'MS2PIP_ID="1"', "Spec=Predicted"])
def test_predicted_entries(tmp_path, comment):
    assert only(tmp_path, msp(comment=comment)).is_predicted


@pytest.mark.parametrize(
    ("text", "is_decoy"),
    [
        (msp(comment="Remark=DECOY_0"), True),
        (msp(comment="Spec=Decoy"), True),
        (msp(comment="Decoy=1"), True),
        (msp(comment="DECOY"), True),
        (msp(comment="Protein=2/rev_A/DECOY_B"), True),
        (msp(lines="Status: Decoy\n"), True),
        (msp("DECOY_AMCMK/2"), True),
        (msp(comment="Decoy=false"), False),
        (msp(comment="Protein=2/A/DECOY_B"), False),
    ],
)
def test_decoy_marks(tmp_path, text, is_decoy):
    assert only(tmp_path, text).is_decoy is is_decoy


def test_sptxt_and_msp_under_each_others_names(tmp_path):
    lines = "LibID: 0\nStatus: Normal\nFullName: K.AMCMK.A/2 (ETD)\n"
    sptxt = "### made by SpectraST\n### ===\n" + msp(comment="Protein=2/A/B", lines=lines)
    (found,), notes = read_text(tmp_path, sptxt, "library.msp")
    assert (notes.facts["format"], found.proteins) == ("sptxt", ("A", "B"))
    assert found.fragmentation is Fragmentation.ETD
    assert read_text(tmp_path, msp(), "library.sptxt")[1].facts["format"] == "MSP"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r", "\r\n"])
def test_files_saved_on_other_systems(tmp_path, encoding, line_end):
    text = msp(comment="Protein=Müller").replace("\n", line_end)
    assert only(tmp_path, text, name="é b.MSP", encoding=encoding).proteins == ("Müller",)


def test_unusable_entries_are_counted(tmp_path):
    text = (
        msp("/3")
        + msp("CAFFEINE")
        + msp(added=30)
        + msp(peaks="52000 147.1\n")
        + msp(comment="Mods=1/2,C,Nonesuch", added=0.5)
        + msp(peaks="Num peaks: 0\n\n")
        + msp()
    )
    found, notes = read_text(tmp_path, text)
    assert len(found) == 1
    assert notes.skipped == {
        "entries with no peptide": 2,
        "entries whose precursor m/z does not fit their peptide": 1,
        "entries whose peptide or modifications cannot be read": 1,
        "entries with no peaks": 1,
        "entries with a peak beyond m/z 40,000": 1,
    }


def test_small_molecules_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"2 entries with no peptide.*small molecules"):
        read_text(tmp_path, f"Name: 1-NITROPYRENE\n{PEAKS}Name: ASPIRIN\nMW: 180.04\n{PEAKS}")


@pytest.mark.parametrize("ending", ["Na", "Name: AMC", msp(peaks="Num peaks: 2\n147.1 10\n")])
def test_truncation_is_named_with_its_line(tmp_path, ending):
    with pytest.raises(InputError, match="line 7: is truncated"):
        read_text(tmp_path, msp() + ending)


def test_a_writer_that_always_overstates_its_peaks_is_not_taken_for_truncation(tmp_path):
    text = 2 * msp(peaks=PEAKS.replace(": 2", ": 8"))
    assert "2 entries have more or fewer peaks" in read_text(tmp_path, text)[1].warnings[0]
    with pytest.raises(InputError, match="truncated"):
        read_text(tmp_path, text[:-1])


def test_two_entries_are_never_merged_by_a_lost_name(tmp_path):
    with pytest.raises(InputError, match=r"line 7: has 'Comment.*next entry's Name"):
        read_text(tmp_path, msp() + msp().partition("\n")[2] + msp())


def test_entries_that_span_the_pieces_of_a_large_file(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "CHUNK_BYTES", 1000)
    found, _ = read_text(tmp_path, "".join(msp(comment=f"iRT={i}") for i in range(1500)))
    assert [(each.retention_time, len(each.mz)) for each in found] == [(i, 2) for i in range(1500)]
