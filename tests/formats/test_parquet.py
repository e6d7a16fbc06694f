import csv
import gzip
import struct

import builders
import numpy as np
import pytest
from search_files import SEQUENCES, diann_rows, fragments, identifications, parquet, sage_rows

from speclib.formats import parquet as module
from speclib.formats.registry import UnknownFormatError, detect, read_library
from speclib.model.errors import InputError
from speclib.model.notes import Notes

pytest.importorskip("pyarrow")


def entries(path):
    return list(read_library(path, Notes()))


def test_sage(tmp_path):
    found, notes = identifications(parquet(tmp_path / "any name", sage_rows(), row_group_size=5))
    assert [str(each.peptide) for each in found] == SEQUENCES
    assert [(x.is_decoy, x.retention_time) for x in found[:2]] == [(True, None), (False, 90)]
    assert (found[1].proteins, found[1].score) == (("P1", "P2"), 0.25)
    assert notes.facts["format"] == "Sage Parquet"


@pytest.mark.parametrize("source", ["petasus", "psm_utils"])
def test_sages_real_files_agree_with_its_tsv(real_data, more_data, source):
    (ours,), _ = identifications(more_data / "native" / f"{source}.results.sage.parquet")
    (twin,), _ = identifications(real_data / "formats" / "sage" / "results.sage.tsv")
    assert ours.scores == pytest.approx(twin.scores, rel=1e-6)
    ours.scores = twin.scores
    assert ours == twin


def test_diann(cli, tmp_path):
    path = parquet(tmp_path / "report-lib.parquet", diann_rows(), compression="zstd")
    first, _, modified, decoy = entries(path)
    np.testing.assert_allclose(first.mz, [mz for mz, _ in fragments(SEQUENCES[0])], rtol=1e-7)
    assert (first.proteins, first.genes, first.retention_time) == (("P1", "P2"), ("ONE",), -12.5)
    assert str(modified.peptide) == "PEPC[Carbamidomethyl]K"
    assert decoy.is_decoy and not first.is_decoy
    assert builders.listed(cli, "inspect", path)["ions"] == 3
    cli("import", path, "--db", db := tmp_path / "a.speclib")
    assert len(builders.listed(cli, "query", "PEPCK", "--db", db)) == 1


def test_a_real_library_under_dianns_names_agrees_with_its_tsv(real_data, tmp_path):
    twin = real_data / "formats" / "dia_tsv" / "sample_lib_table_fragpipe_multiple.tsv"
    names = {
        "ModifiedPeptideSequence": ("Modified.Sequence", str),
        "PrecursorCharge": ("Precursor.Charge", int),
        "PrecursorMz": ("Precursor.Mz", float),
        "ProductMz": ("Product.Mz", float),
        "LibraryIntensity": ("Relative.Intensity", float),
    }
    with twin.open() as file:
        rows = [
            {name: kind(row[old]) for old, (name, kind) in names.items()}
            for row in csv.DictReader(file, delimiter="\t")
        ]
    found = entries(parquet(tmp_path / "lib.parquet", rows))
    assert len(found) == len({(row["Modified.Sequence"], row["Precursor.Charge"]) for row in rows})
    for ours, theirs in zip(found, entries(twin), strict=True):
        assert (ours.peptide, ours.charge) == (theirs.peptide, theirs.charge)
        np.testing.assert_allclose((ours.mz, ours.intensity), (theirs.mz, theirs.intensity), 2e-7)


def test_refusals(tmp_path, monkeypatch):
    path = parquet(tmp_path / "lib.parquet", diann_rows(), write_page_checksum=True)
    whole = path.read_bytes()
    for content, message in [
        (whole[:-1], "is truncated"),
        (whole[:40] + bytes(8) + whole[48:], "is damaged"),
        (gzip.compress(whole), "Decompress"),
    ]:
        path.write_bytes(content)
        with pytest.raises(InputError, match=message):
            entries(path)
    with pytest.raises(InputError, match=r"row 1: 'x' in the column 'Product\.Mz'"):
        entries(parquet(path, [diann_rows()[0] | {"Product.Mz": "x"}]))
    with pytest.raises(InputError, match="lacks a peptide, a fragment m/z"):
        entries(parquet(path, [diann_rows()[0] | {"Product.Mz": [1.0]}]))
    with pytest.raises(UnknownFormatError, match="DIA-NN's libraries"):
        detect(parquet(tmp_path / "report.parquet", [{"Run": "a", "Modified.Sequence": "AK"}]))
    monkeypatch.setattr(module, "_ALWAYS_ALLOWED_ROWS", 10)
    with pytest.raises(InputError, match="limit"):
        entries(parquet(path, diann_rows()[:1] * 20_000))
    monkeypatch.setattr(module, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r'pip install "\.\[parquet\]"'):
        entries(path)


@pytest.mark.parametrize("start", [(-3, 1, 1, 0), (-8, 0, 0, 0), (1, 1, 1, 7)])
def test_dianns_own_speclib_is_recognised_and_left_alone(cli, tmp_path, start):
    content = struct.pack("<4i", *start) + b"lib.tsv" + bytes(5000)
    (path := tmp_path / "lib.predicted.speclib").write_bytes(content)
    ours = tmp_path / "ours.speclib"
    for words in (
        ("inspect", path),
        ("import", path, "--db", ours),
        ("query", "PEPTIDEK", "--db", path),
        ("import", parquet(tmp_path / "lib.parquet", diann_rows()), "--db", path),
    ):
        told = " ".join(cli(*words, status=1).stderr.split())
        assert "DIA-NN's own format" in told and "--out-lib" in told
    assert path.read_bytes() == content and list(tmp_path.glob("lib.pre*")) == [path]


def test_a_wiped_library_is_not_taken_for_dianns(cli, tmp_path):
    (path := tmp_path / "a.speclib").write_bytes(bytes(4096))
    assert "DIA-NN" not in cli("query", "PEPTIDEK", "--db", path, status=1).stderr


def test_all_of_diann_2s_columns_with_its_doubtful_targets_reported(tmp_path):
    more = {"Proteotypic": 1, "N.Term": 0, "C.Term": 0, "PG.Q.Value": 0.9, "Flags": 1}
    more |= {"Peptidoform.Q.Value": 0.9, "PTM.Site.Confidence": 1.0, "Source.Id": ""}
    more |= {"Fragment.Type": "y", "Fragment.Charge": 1, "Fragment.Series.Number": 3}
    more |= {"Fragment.Loss.Type": "noloss", "Fragment.Score": 0.0, "Exclude.From.Quant": 1}
    more |= {"Protein.Group": "P1", "Protein.Names": "ONE_HUMAN"}
    rows = [
        row
        | more
        | {"Q.Value": 0.5 if row["Decoy"] else 0.04 if "C" in row["Precursor.Id"] else 0.01}
        for row in diann_rows()
    ]
    found = list(read_library(parquet(tmp_path / "lib.parquet", rows), notes := Notes()))
    assert [(x.charge, x.proteins, len(x.mz)) for x in found[1:3]] == [
        (2, ("P1", "P2"), 18),
        (2, ("P1", "P2"), 8),
    ]
    assert "1 entries have a q-value above 0.01, up to 0.04" in " ".join(notes.warnings)
