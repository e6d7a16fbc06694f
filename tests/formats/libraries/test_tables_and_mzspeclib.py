"""Transition tables, mzSpecLib and MGF as other programs write them."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from library_examples import precursor, read_text

from speclib.formats.libraries import json_stream
from speclib.model.acquisition import Fragmentation
from speclib.model.entry import TimeUnit
from speclib.model.errors import InputError

MZ = f"{precursor('AMCMK', 2, 57.021464):.4f}"
PEPTIDE = "AMC[Carbamidomethyl]MK"


@pytest.mark.parametrize(
    ("header", "written"),
    [
        (
            "ModifiedPeptide PrecursorCharge PrecursorMz ProductMz LibraryIntensity Tr_recalibrated"
            " decoy UniprotID",
            "AMC(UniMod:4)MK",
        ),
        (
            "ModifiedPeptide PrecursorCharge PrecursorMz FragmentMz RelativeIntensity iRT IsDecoy"
            " ProteinGroups",
            "_AMC[Carbamidomethyl (C)]MK_",
        ),
        (
            "MODIFIEDPEPTIDESEQUENCE PRECURSORCHARGE PRECURSORMZ PRODUCTMZ LIBRARYINTENSITY"
            " NORMALIZEDRETENTIONTIME DECOY PROTEINID",
            ".AMC(Carbamidomethyl)MK.",
        ),
    ],
)
@pytest.mark.parametrize("separator", ["\t", ",", ";"])
def test_rows_in_any_order_make_one_entry_for_each_precursor(tmp_path, header, written, separator):
    def row(mz, decoy):
        numbers = [MZ, mz, "10", "-5.5"]
        if separator == ";":
            numbers = [each.replace(".", ",") for each in numbers]
        return separator.join([written, "2", *numbers, decoy, '"P1;P2"'])

    lines = ["My library", separator.join(header.split()), row("276.2", "0"), row("200.5", "1")]
    lines += ["", row("147.1", "0"), row("147.1", "0")]
    (target, decoy), _ = read_text(tmp_path, "\r\n".join(lines), "library.csv")
    assert (str(target.peptide), target.mz.tolist()) == (PEPTIDE, [147.1, 276.2])
    assert (target.retention_time, target.time_unit) == (-5.5, TimeUnit.IRT)
    assert (target.proteins, target.is_decoy, decoy.is_decoy) == (("P1", "P2"), False, True)


def test_a_bad_number_in_a_table_is_named(tmp_path):
    text = "PeptideSequence\tPrecursorCharge\tProductMz\tLibraryIntensity\nAMCMK\t2\t147.1\tlots\n"
    with pytest.raises(InputError, match="line 2: 'lots' in the column 'LibraryIntensity'"):
        read_text(tmp_path, text, "library.tsv")


def test_a_table_of_small_molecules_is_refused(tmp_path):
    text = "CompoundName\tPrecursorMz\tProductMz\tLibraryIntensity\nALA\t90.05\t44.05\t1\n"
    with pytest.raises(InputError, match="small molecules"):
        read_text(tmp_path, text, "library.tsv")


TEXT = f"""<mzSpecLib>
MS:1003186|library format version=1.0
<AttributeSet Spectrum=all>
MS:1000044|dissociation method=MS:1000598|electron transfer dissociation
MS:1003072|spectrum origin type=MS:1003073|observed spectrum
<AttributeSet Spectrum=made up>
MS:1003072|spectrum origin type=MS:1003194|precursor shift
# A comment
<Spectrum=1>
MS:1000744|selected ion m/z={MZ}
MS:1000041|charge state=2
[1]MS:1000894|retention time=10.5
[2]UO:0000000|unit=UO:0000010|second
[1]UO:0000000|unit=UO:0000031|minute
<Analyte=1>
MS:1003169|proforma peptidoform sequence=AMC[UNIMOD:4]MK
[1]MS:1000885|protein accession="sp|P1|A_HUMAN Albumin OS=Homo sapiens"
<Peaks>
147.1\t10\ty1/0.0\t0.5

<Spectrum=2>
MS:1003212|library attribute set name=made up
MS:1000044|dissociation method=MS:1000598|electron transfer dissociation
MS:1000044|dissociation method=MS:1002678|supplemental beam-type collision-induced dissociation
<Analyte=1>
MS:1003270|proforma peptidoform ion notation={PEPTIDE}/3
<Peaks>
147.1\t10
<Spectrum=3>
<Analyte=1>
MS:1003270|proforma peptidoform ion notation=AMCMK/2
<Analyte=2>
MS:1003270|proforma peptidoform ion notation=ACMMK/2
<Peaks>
147.1\t10
"""


def test_mzspeclib_attribute_sets_groups_and_mixtures(tmp_path):
    (target, decoy), notes = read_text(tmp_path, TEXT, "library.txt")
    assert (str(target.peptide), target.charge, target.retention_time) == (PEPTIDE, 2, 630)
    assert (target.fragmentation, target.proteins) == (Fragmentation.ETD, ("sp|P1|A_HUMAN",))
    assert (target.is_decoy, decoy.is_decoy) == (False, True)
    assert (decoy.charge, decoy.fragmentation) == (3, Fragmentation.EThcD)
    assert notes.skipped == {"entries that are mixtures of several peptides": 1}


def as_json(**changes):
    def attribute(accession, value, **more):
        return {"accession": accession, "name": "", "value": value, **more}

    spectrum = {
        "attributes": [attribute("MS:1003212", "X")],
        "analytes": {"1": {"attributes": [attribute("MS:1003270", "AMCMK/2")]}},
        "mzs": [147.1],
        "intensities": [10],
    }
    sets = {"X": [attribute("MS:1003072", "", value_accession="MS:1003193")]}
    return json.dumps({"spectra": [spectrum | changes], "spectrum_attribute_sets": sets})


def test_json_sets_that_follow_the_spectra_still_mark_decoys(tmp_path):
    assert read_text(tmp_path, as_json(), "library.json")[0][0].is_decoy


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (as_json(mzs=[1, 2]), "spectrum 1: does not have the structure"),
        (as_json(analytes=[5]), "spectrum 1: does not have the structure"),
        (as_json(mzs="deep").replace('"deep"', "[" * 50_000), "nested too deeply"),
        (as_json().replace("[10]", "[10;]"), "line 1: is not valid JSON"),
        (as_json() + "{}", "text follows its end"),
    ],
    ids=range(5),
)
def test_json_that_is_not_mzspeclib(tmp_path, text, reason):
    with pytest.raises(InputError, match=reason):
        read_text(tmp_path, text, "library.mzSpecLib.json")


VALUES = st.recursive(
    st.none() | st.booleans() | st.floats(allow_nan=False) | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=8,
)


@given(st.lists(VALUES, max_size=4), VALUES, st.integers(1, 9), st.booleans())
def test_streamed_json_equals_json_wherever_the_blocks_end(items, other, size, escaped):
    data = json.dumps({"items": items, "other": other}, indent=1, ensure_ascii=escaped).encode()
    blocks = (data[at : at + size] for at in range(0, len(data), size))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(json_stream, "narrow_blocks", lambda path: blocks)
        found = list(json_stream.members("file.json", ("items",)))
    assert found == [*(("items", each) for each in items), ("other", other)]


def test_mgf_keeps_each_spectrums_own_parameters(tmp_path):
    def spectrum(lines):
        return f"BEGIN IONS\nPEPMASS={MZ}\nCHARGE=2+\n{lines}\n147.1 10\nEND IONS\n"

    text = (
        spectrum("TITLE=unknown\nPROTEIN=A")
        + spectrum("MSLEVEL=3\nPROTEIN=B")
        + spectrum("SEQ=AMC+57.021MK\nPROTEIN=C")
        + spectrum("SEQ=ACMMK\nDECOY")
    )
    (target, decoy), notes = read_text(tmp_path, text, "library.mgf")
    assert (str(target.peptide), target.proteins, target.is_decoy) == (PEPTIDE, ("C",), False)
    assert decoy.is_decoy
    assert notes.skipped["entries with no peptide"] == 1
