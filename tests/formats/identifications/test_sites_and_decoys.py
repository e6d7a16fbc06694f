"""Localisation probabilities and decoy marks, as each program writes them."""

import pytest

from speclib.formats.registry import read_identifications
from speclib.model.notes import Notes


@pytest.fixture
def read(tmp_path):
    def read(text, *prefixes):
        read.notes = Notes()
        (tmp_path / "results").write_text(text.replace("¦", "\t") + "\n", encoding="utf-8")
        return list(read_identifications(tmp_path / "results", read.notes, prefixes))

    return read


MAXQUANT = (
    "Raw file¦Scan number¦Modified sequence¦Oxidation (M) Probabilities¦"
    "Phospho (STY) Probabilities¦Localization prob\nr¦1¦"
)
FRAGPIPE = (
    "Spectrum¦Peptide¦Assigned Modifications¦STY:79.9663¦STY:79.9663 Best Localization\nr.1.1.2¦"
)
DISCOVERER = "First Scan¦Annotated Sequence¦Modifications¦ptmRS: Best Site Probabilities\n1¦"
MZTAB = "MTD¦mzTab-version¦1.0\nPSH¦sequence¦spectra_ref¦modifications\nPSM¦ASTMK¦ms_run[1]:scan=1¦"
P = "[MS,MS:1001876, modification probability, {}]".format


def pepxml(head="", inside="", protein="P1"):
    return f"""<msms_pipeline_analysis>{head}<msms_run_summary base_name="r">
    <spectrum_query spectrum="r.1.1.2" assumed_charge="2"><search_result>
    <search_hit hit_rank="1" peptide="ASTMK" protein="{protein}">{inside}</search_hit>
    </search_result></spectrum_query></msms_run_summary></msms_pipeline_analysis>"""


def prophet(position):
    return pepxml(
        inside=f"""<modification_info><mod_aminoacid_mass position="{position}"
        mass="{166.9984 if position == 2 else 181.014}"/></modification_info>
        <analysis_result analysis="ptmprophet"><ptmprophet_result ptm="PTMProphet_STY79.9663"
        ptm_peptide="AS(0.800)T(0.200)MK"/></analysis_result>"""
    )


def mzid(term="", value="", database="", protein="P1"):
    return f"""<MzIdentML><DBSequence id="d" accession="{protein}"/>
    <Peptide id="p"><PeptideSequence>ASTMK</PeptideSequence>
    <Modification location="2" monoisotopicMassDelta="79.966331">
    <cvParam accession="MS:1002504" value="1"/></Modification></Peptide>
    <PeptideEvidence id="e" dBSequence_ref="d" peptide_ref="p"/>
    <SearchDatabase>{database}</SearchDatabase>
    <SpectrumIdentificationResult spectrumID="scan=1">
    <SpectrumIdentificationItem rank="1" peptide_ref="p" chargeState="2">
    <PeptideEvidenceRef peptideEvidence_ref="e"/><cvParam accession="{term}" value="{value}"/>
    </SpectrumIdentificationItem></SpectrumIdentificationResult></MzIdentML>"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (MAXQUANT + "_AS(ph)TM(ox)K_¦ASTM(1)K¦AS(0.8)T(0.2)MK¦0.8", 0.8),
        (MAXQUANT + "_AST(ph)MK_¦¦AS(0.8)T(0.2)MK¦0.8", 0.2),
        (MAXQUANT + "_AST(ph)MK_¦¦AS(1)TMK¦1", 0),
        (MAXQUANT + "_AST(ph)MK_¦¦¦0.6", 0.6),
        (MAXQUANT + "_(ac)ASTMK_¦¦¦0", None),
        (FRAGPIPE + "ASTMK¦3T(79.9663)¦AS(0.7)T(0.3)MK¦0.7", 0.3),
        (FRAGPIPE + "ASTMK¦3T(79.9663)¦¦0.7", 0.7),
        (DISCOVERER + "AsTmK¦S2(Phospho); M4(Oxidation)¦S2(Phospho): 99.5", 0.995),
        (DISCOVERER + "AsTMK¦S2(Phospho)¦T3(Phospho): 90", 0.1),
        (DISCOVERER + "AsTMK¦S2(Phospho)¦S(2): 0.9; T(3): 99.1", 0.009),
        (DISCOVERER + "AsTMK¦S2(Phospho)¦Too many isoforms", None),
        ("scan,peptide,Localisation probability\n1,AS[+80]TK,0.9", 0.9),
        ("scan,peptide,site probability\n1,AS[+80]TK,1\n2,AS[+80]TK,99", 0.01),
        ("scan,peptide,site probability\n1,AS[+80]TK,75%", 0.75),
        ("scan,peptide,site probability (%)\n1,AS[+80]TK,0.5", 0.005),
        (MZTAB + f"2{P(0.2)}|3{P(0.8)}-UNIMOD:21,4-UNIMOD:35", 0.8),
        (MZTAB + f"2{P(0.5)}|3{P(0.5)}-UNIMOD:21", 0.5),
        (MZTAB + "2|3-UNIMOD:21", 0.5),
        (MZTAB + "2[MS,MS:1001985,Ascore,19]-UNIMOD:21", None),
        (prophet(2), 0.8),
        (prophet(3), 0.2),
        (mzid("MS:1001969", "1:66.5:2:false"), 0.665),
        (mzid("MS:1003147", "1:0.9:3:true"), 0.1),
        (mzid("MS:1001971", "S(2): 40.0; T(3): 60.0"), 0.4),
        (mzid("MS:1001985", "1:19:2:true"), None),
    ],
)
def test_the_probability_is_that_of_the_site_as_placed(read, text, expected):
    assert read(text)[0].site_probability == pytest.approx(expected)


IDXML = """<IdXML><SearchParameters><UserParam name="PeptideIndexer:decoy_string" value="{}"/>
<UserParam name="PeptideIndexer:decoy_string_position" value="{}"/></SearchParameters>
<IdentificationRun><ProteinIdentification><ProteinHit id="p" accession="{}">
<UserParam name="target_decoy" value="{}"/></ProteinHit></ProteinIdentification>
<PeptideIdentification><PeptideHit sequence="ASTK" protein_refs="p"/></PeptideIdentification>
</IdentificationRun></IdXML>""".format
PROPHET = (
    '<analysis_summary><peptideprophet_summary options="NONPARAM DECOY=zz"/></analysis_summary>'
)
PATTERN = '<cvParam accession="MS:1001283" value="{}"/>'.format


@pytest.mark.parametrize(
    "write",
    [
        lambda protein: pepxml(PROPHET, protein=protein),
        lambda protein: mzid(database=PATTERN("^zz.*"), protein=protein),
        lambda protein: mzid(database=PATTERN("P1_z$"), protein=protein),
        lambda protein: IDXML("zz", "prefix", protein, ""),
        lambda protein: IDXML("_z", "suffix", protein, ""),
        lambda protein: IDXML("", "", protein, "target" if protein == "P1" else "decoy"),
        lambda protein: f"# decoy_prefix = zz\nscan,peptide,protein\n1,ASTK,{protein}",
        lambda protein: (
            "MTD¦mzTab-version¦1.0\nMTD¦software[1]-setting[1]¦decoy-prefix = zz\n"
            f"PSH¦sequence¦spectra_ref¦accession\nPSM¦ASTK¦ms_run[1]:scan=1¦{protein}"
        ),
    ],
)
def test_decoy_marks_that_a_file_declares(write, read):
    assert [read(write(protein))[0].is_decoy for protein in ("P1", "zzP1_z")] == [False, True]


def test_a_target_lists_no_decoy_protein(read):
    found = read("scan,peptide,protein\n1,ASTK,P1;zzP2;rev_P3\n2,ATSK,zzP2", "zz")
    assert [(m.is_decoy, m.proteins) for m in found] == [(False, ("P1",)), (True, ("zzP2",))]
    assert read.notes.facts["decoy_prefixes"] == "zz"


def test_mixed_marks_of_metamorpheus(read):
    found = read(
        "Scan Number¦Base Sequence¦Full Sequence¦Protein Accession¦Decoy\n"
        "1¦ASTK¦ASTK¦P1|DECOY_P2|P3¦N|Y|N\n2¦ATSK¦ATSK¦DECOY_P2|DECOY_P4¦Y|Y"
    )
    assert [m.is_decoy for m in found] == [False, True]
    assert found[0].proteins == ("P1", "P3")
