import pytest

from speclib.formats.registry import read_identifications
from speclib.model.errors import InputError
from speclib.model.notes import Notes

PEPXML = r"""<?xml version="1.0"?>
<msms_pipeline_analysis xmlns="http://regis-web.systemsbiology.net/pepXML">
<msms_run_summary base_name="D:\runs\a">
 <search_summary search_engine="Comet">
  <aminoacid_modification aminoacid="C" massdiff="57.0215" mass="160.1603" variable="N"/>
  <aminoacid_modification aminoacid="K" massdiff="229.1629" mass="357.2579" variable="N"/>
  <aminoacid_modification aminoacid="K" massdiff="8.0142" mass="365.2721" variable="Y"/>
  <parameter name="decoy_prefix" value="false_"/>
 </search_summary>
 <spectrum_query spectrum="a.5.5.2" spectrumNativeID="spectrum=9" start_scan="5"
   assumed_charge="2" precursor_neutral_mass="1000" retention_time_sec="60"><search_result>
  <search_hit hit_rank="2" peptide="AAAR" protein="P9"/>
  <search_hit hit_rank="1" peptide="ACCK" protein="false_P1">
   <alternative_protein protein="P2 a description"/>
   <modification_info mod_nterm_mass="43.0184">
    <mod_aminoacid_mass position="2" mass="160.1603"/>
    <mod_aminoacid_mass position="4" mass="365.2721"/>
   </modification_info>
   <search_score name="xcorr" value="3"/><search_score name="expect" value="1e-4"/>RESULT
  </search_hit>
 </search_result></spectrum_query>
</msms_run_summary>
<msms_run_summary base_name="b"><search_summary search_engine="Comet"/>
 <spectrum_query spectrum="b.5.5.2" start_scan="5" assumed_charge="2"><search_result>
  <search_hit hit_rank="1" peptide="ACR" protein="false_P3">
   <search_score name="xcorr" value="1"/><search_score name="expect" value="10"/>
  </search_hit>
 </search_result></spectrum_query>
</msms_run_summary></msms_pipeline_analysis>"""

MZID = """<MzIdentML xmlns="http://psidev.info/psi/pi/mzIdentML/1.1">
<AnalysisSoftware id="s"><SoftwareName><cvParam name="Mascot"/></SoftwareName></AnalysisSoftware>
<DBSequence id="d" accession="P1"/>
<Peptide id="p"><PeptideSequence>MCXK</PeptideSequence>
 <Modification location="0" monoisotopicMassDelta="42.010565"/>
 <Modification location="1"><cvParam accession="UNIMOD:35" name="Oxidation"/></Modification>
 <SubstitutionModification location="3" originalResidue="X" replacementResidue="A"/>
</Peptide>
<PeptideEvidence id="e" dBSequence_ref="d" peptide_ref="p" isDecoy="true"/>
<SearchModification fixedMod="true" residues="C" massDelta="57.021464"/>
<SpectraData id="r" location="file:///data/a%20b.mgf"/>
<SpectrumIdentificationResult spectrumID="query=3" spectraData_ref="r">
 <SpectrumIdentificationItem rank="1" chargeState="2" peptide_ref="p" passThreshold="true">
  <PeptideEvidenceRef peptideEvidence_ref="e"/>
  <cvParam name="Mascot:expectation value" value="0.01"/>
  <cvParam name="PSM-level q-value" value="0.02"/>
 </SpectrumIdentificationItem>
 <cvParam accession="MS:1000796" value="Cmpd 3"/>
 <cvParam accession="MS:1000016" value="2" unitName="minute"/>
</SpectrumIdentificationResult></MzIdentML>"""

IDXML = """<IdXML><IdentificationRun search_engine="Unheard">
<ProteinIdentification><ProteinHit id="PH_0" accession="P1"/>
 <UserParam name="spectra_data" value="[a.mzML, b.mzML]"/></ProteinIdentification>
<PeptideIdentification score_type="odd" higher_score_better="false" MZ="500" RT="9">
 <PeptideHit score="7" sequence="AEPK" charge="2"/>
 <PeptideHit score="2" sequence=".(Acetyl)M(Oxidation)EK" charge="2" protein_refs="PH_0">
  <UserParam name="target_decoy" value="target+decoy"/></PeptideHit>
 <UserParam name="id_merge_index" value="1"/>
</PeptideIdentification></IdentificationRun></IdXML>"""

XTANDEM = """<bioml label="models from 'c:/a.mgf'">
<group id="13" mh="1001.00728" z="2" rt="PT9.5S" type="model">
 <protein label="P1 cut sh..."><note label="description">P1 cut short:reversed</note><peptide>
  <domain start="20" seq="CAMK" expect="1e-3"><aa type="C" at="20" modified="57.022"/>
   <aa type="C" at="20" modified="-17.02655"/><aa type="M" at="22" modified="15.994"/></domain>
 </peptide></protein>
 <group type="support" label="fragment ion mass spectrum"><note>first RTINSECONDS=9.5</note></group>
</group></bioml>"""


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "results").write_text(text, "utf-8")
        return list(read_identifications(tmp_path / "results", Notes()))

    return read


def test_pepxml_with_two_runs_and_modifications_in_the_header(read):
    first, second = read(PEPXML)
    cysteine = "C[Carbamidomethyl]"
    assert str(first.peptide) == f"[Acetyl]-A{cysteine}{cysteine}K[Label:13C(6)15N(2)][TMT6plex]"
    assert (first.run, first.native_id, first.scan, first.score) == (
        r"D:\runs\a",
        "spectrum=9",
        5,
        4,
    )
    assert (first.proteins, first.is_decoy) == (("P2",), False)
    assert (second.run, str(second.peptide), second.is_decoy, second.score) == (
        "b",
        "ACR",
        True,
        -1,
    )


def test_iprophet_overrules_peptideprophet(read):
    results = (
        '<analysis_result><peptideprophet_result probability="0.5"/></analysis_result>'
        '<analysis_result><interprophet_result probability="0.75"/></analysis_result>'
    )
    assert read(PEPXML.replace("RESULT", results))[0].error_probability == 0.25


def test_mzidentml(read):
    (match,) = read(MZID)
    assert str(match.peptide) == "[Acetyl]-M[Oxidation]C[Carbamidomethyl]AK"
    assert (match.run, match.native_id, match.title) == ("///data/a b.mgf", "query=3", "Cmpd 3")
    assert (match.score, match.q_value, match.is_decoy, match.retention_time) == (
        2,
        0.02,
        True,
        120,
    )


def test_the_engines_threshold_counts_where_nothing_else_tells_good_from_bad(read):
    plain = MZID.replace(' isDecoy="true"', "").replace("PSM-level q-value", "other")
    result = plain[plain.index("<SpectrumIdentificationResult") : plain.index("</MzIdentML>")]
    failed = result.replace("query=3", "query=4").replace('"true"', '"false"')
    assert [each.native_id for each in read(plain.replace(result, result + failed))] == ["query=3"]


def test_a_dangling_reference_is_refused(read):
    with pytest.raises(InputError, match="does not define"):
        read(MZID.replace('<Peptide id="p"', '<Peptide id="q"'))


def test_idxml(read):
    (match,) = read(IDXML)
    assert (str(match.peptide), match.run) == ("[Acetyl]-M[Oxidation]EK", "b.mzML")
    assert (match.score, match.is_decoy, match.proteins) == (-2, False, ("P1",))


def test_xtandem(read):
    (match,) = read(XTANDEM)
    assert str(match.peptide) == "C[Pyro-carbamidomethyl]AM[Oxidation]K"
    assert (match.run, match.title, match.retention_time) == ("c:/a.mgf", "first", 9.5)
    assert (match.score, match.is_decoy) == (3, True)
    assert match.precursor_mz == pytest.approx(501.00728)


@pytest.mark.parametrize("text", [PEPXML, MZID, IDXML, XTANDEM], ids=lambda text: text[1:6])
def test_truncation_is_named(read, text):
    with pytest.raises(InputError, match="truncated"):
        read(text[:-30])
