import gzip

import pytest

from speclib.formats import fasta
from speclib.formats.fasta import Protein, read_fasta
from speclib.model.errors import InputError
from speclib.model.notes import Notes

CLEAN = (
    ">sp|P02769|ALBU_BOVIN Albumin OS=Bos taurus GN=ALB PE=1\nMKWVTF\nISLLLL\n>second\nPEPTIDE\n"
)
PROTEINS = [
    Protein("sp|P02769|ALBU_BOVIN", "ALB", "Albumin OS=Bos taurus GN=ALB PE=1", "MKWVTFISLLLL"),
    Protein("second", "", "", "PEPTIDE"),
]


def read(tmp_path, content, notes=None):
    path = tmp_path / "proteins.fasta"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return list(read_fasta(path, notes))


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", " \t\r\r").encode("utf-8-sig"),
        gzip.compress(CLEAN.encode()),
        "; a comment\n" + CLEAN.replace(">", "> "),
        CLEAN.replace("MKWVTF", " 1 mkw-vtf").replace("PEPTIDE", "PEPTIDE*"),
    ],
    ids=["clean", "no last line end", "UTF-16", "padded", "gzip", "comment", "numbered"],
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(tmp_path, content):
    assert read(tmp_path, content) == PROTEINS


@pytest.mark.parametrize(
    ("header", "gene"),
    [
        ("ENSP00000295897.4 pep gene:ENSG00000163631.17 gene_symbol:ALB description:x", "ALB"),
        ("YAL001C pep gene:YAL001C transcript:YAL001C_mRNA", "YAL001C"),
        ("lcl|NC_000913.3_prot_NP_414542.1_1 [gene=thrL] [locus_tag=b0001]", "thrL"),
        ("ENSP00000493376.2|ENST00000641515.2|ENSG00000186092.7|-|-|OR4F5-201|OR4F5|326", "OR4F5"),
        (r"nxp:NX_P02768-1 \PName=Albumin \GName=ALB", "ALB"),
        ("IPI:IPI00745872.2 Tax_Id=9606 Gene_Symbol=ALB Isoform 1", "ALB"),
        ("NP_000468.1 albumin preproprotein [Homo sapiens]", ""),
    ],
)
def test_gene_fields(tmp_path, header, gene):
    [protein] = read(tmp_path, f">{header}\nPEPTIDE\n")
    assert (protein.accession, protein.gene) == (header.split()[0], gene)


def test_decoys_and_empty_records_are_counted_and_a_gene_named_rev_is_kept(tmp_path):
    names = ["DECOY_sp|P1|A", "rev_sp|P1|A", "XXX_P1", "sp|P1_REVERSED|A", "sp|P04618|REV_HV1H2"]
    notes = Notes()
    proteins = read(tmp_path, ">none\n" + "".join(f">{name}\nPEPTIDE\n" for name in names), notes)
    assert [protein.accession for protein in proteins] == ["sp|P04618|REV_HV1H2"]
    assert notes.skipped == {"decoy proteins": 4, "proteins without a sequence": 1}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("BEGIN IONS\n", "line 1: is not FASTA"),
        (">a\nPEPTIDE>b\nKKK\n", "line 2: '>' is not an amino acid"),
        (">a\nPEP\n>\nKKK\n", "line 3: a protein has no name"),
        (">rev_a\nPEP\n", "no target proteins"),
        (">chr1\n" + "ACGT" * 20, "nucleotide"),
        (">a\n" + "PEPTIDE\n" * 20, "line 16: a sequence is longer"),
    ],
)
def test_bad_files_are_refused_with_the_place(tmp_path, monkeypatch, content, message):
    monkeypatch.setattr(fasta, "MAX_RESIDUES", 100)
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)
