"""Every column that says something of a row's peptide is used, and the small things around it."""

import pytest

from speclib.formats.identifications.search_parameters import parameters_beside
from speclib.formats.registry import read_identifications
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.treatments import describe


@pytest.fixture
def read(tmp_path):
    def read(*lines):
        (tmp_path / "results").write_text("\n".join(lines).replace("!", "\t") + "\n")
        return list(read_identifications(tmp_path / "results", Notes()))

    return read


@pytest.mark.parametrize(
    "listed",
    [
        "0,Acetyl[ProteinN-term];3,Deamidated[N];",
        "Acetyl@N-term; Deamidated(N)@3",
        "0|Acetyl|3|Deamidated",
        "1xAcetyl [N-Term]; 1xDeamidated [N3]",
        "0-UNIMOD:1,3-UNIMOD:7",
        "N-term(Acetyl); N3(Deamidated / 0.9840)",
        "Acetyl (Protein N-term),Deamidation (NQ)",
    ],
)
def test_lists_of_modifications(read, listed):
    (match,) = read("scan!sequence!modification", f"1!ALNGK!{listed}")
    assert str(match.peptide) == "[Acetyl]-ALN[Deamidated]GK"


@pytest.mark.parametrize(
    "listed", ["Citrullination (R)", "my own", "1xDeamidated [N/Q]", "Oxidation"]
)
def test_a_modification_that_cannot_be_placed_is_not_ignored(read, listed):
    with pytest.raises(InputError, match=r"position|--mod-name"):
        read("scan!sequence!modifications", f"1!AMRMRNQK!{listed}")


def test_fragpipes_columns_add_up(read):
    rows = [f"r.{scan}.{scan}.2!ALNK!!!0.001" for scan in range(3, 9)]
    first, second, third, *_ = read(
        "Spectrum!Peptide!Modified Peptide!Assigned Modifications!Delta Mass",
        "r.1.1.2!ACRK!ACR[157]K!2C(57.0215)!1.003",
        "r.2.2.2!ALNK!!!0.984",
        *rows,
    )
    assert str(first.peptide) == "AC[Carbamidomethyl]R[Deamidated]K"
    assert second.stated_mass == pytest.approx(second.peptide.mass + 0.984)
    assert first.stated_mass is third.stated_mass is None


def test_a_removed_methionine_is_no_part_of_the_peptide(read):
    found = read(
        "First Scan!Annotated Sequence!Modifications",
        "1![-].mADEmK.[A]!N-Term(Prot)(Met-loss+Acetyl); M5(Oxidation)",
        "2![M].aDEmK.[A]!N-Term(Prot)(Acetyl); M4(Oxidation)",
    )
    assert [str(each.peptide) for each in found] == ["[Acetyl]-ADEM[Oxidation]K"] * 2


@pytest.mark.parametrize(
    ("cell", "proteins"),
    [
        ("Serum albumin;40S ribosomal protein S3", ("Serum albumin", "40S ribosomal protein S3")),
        ("Keratin, type II cytoskeletal 1", ("Keratin, type II cytoskeletal 1",)),
        ("Q9NYY8 FAST kinase, mitochondrial;sp|P1|A_HUMAN Albumin", ("Q9NYY8", "sp|P1|A_HUMAN")),
        ("P1, P2", ("P1", "P2")),
    ],
)
def test_a_proteins_name_is_kept_whole_unless_it_has_an_accession(read, cell, proteins):
    assert read("scan!peptide!protein", f"1!PEPK!{cell}")[0].proteins == proteins


def test_per_cent(read):
    assert read("scan;peptide;q-value", "1;PEPK;0,10 %")[0].q_value == pytest.approx(0.001)


def test_mzidentml_1_0(read):
    (match,) = read(
        """<mzIdentML version="1.0.0"><DBSequence id="d" accession="P1"/>
        <Peptide id="p"><Modification location="2" monoisotopicMassDelta="15.9949"/>
        <peptideSequence>AMCK</peptideSequence></Peptide>
        <SearchModification fixedMod="true"><ModParam massDelta="57.0215" residues="C"/>
        </SearchModification><SpectraData id="s" location="a.mgf"/>
        <SpectrumIdentificationResult spectrumID="index=4" SpectraData_ref="s">
        <SpectrumIdentificationItem rank="1" chargeState="2" Peptide_ref="p">
        <PeptideEvidence id="e" DBSequence_Ref="d" isDecoy="true"/>
        </SpectrumIdentificationItem></SpectrumIdentificationResult></mzIdentML>"""
    )
    assert str(match.peptide) == "AM[Oxidation]C[Carbamidomethyl]K"
    assert (match.run, match.proteins, match.is_decoy) == ("a.mgf", ("P1",), True)


@pytest.mark.parametrize(
    ("kind", "name", "text", "expected"),
    [
        (
            "MaxQuant msms.txt",
            "mqpar.xml",
            "<MaxQuantParams><fixedModifications><string>Carbamidomethyl (C)</string>"
            "</fixedModifications><labelMods><string/><string>Arg6;Lys4</string></labelMods>"
            "<isobaricLabels><IsobaricLabelInfo><internalLabel>TMT10plex-Lys126C</internalLabel>"
            "<terminalLabel>TMT10plex-Nter126C</terminalLabel></IsobaricLabelInfo></isobaricLabels>"
            "</MaxQuantParams>",
            ["Carbamidomethyl@C", "Label:13C(6)@R+Label:2H(4)@K", "TMT6plex@K,N-term"],
        ),
        (
            "FragPipe psm.tsv",
            "fragger.params",
            "add_C_cysteine = 125.0477 # NEM\nadd_K_lysine = 0.0\n# add_R_arginine = 10\n",
            ["Nethylmaleimide@C"],
        ),
        (
            "Sage",
            "results.json",
            '{"database": {"static_mods": {"^": 304.2071, "K": 304.2071}}}',
            ["TMTpro@K,N-term"],
        ),
        ("Sage", "results.json", '{"database": {"static_mods": ', []),
    ],
)
def test_parameter_files_are_read_and_named(tmp_path, kind, name, text, expected):
    (tmp_path / name).write_text(text)
    notes = Notes()
    found = parameters_beside(tmp_path / "results", kind, notes)
    assert list(map(describe, found.treatments)) == expected
    assert name in notes.warnings[0]
