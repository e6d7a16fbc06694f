import pytest

from speclib import InputError
from speclib.formats.lists import Listed, read_list
from speclib.model.notes import Notes

PEPTIDES = ["LVNELTEFAK", "AEFVEVTK", "YLYEIAR"]
PROTEINS = ["P02769", "P04406", "ALB"]


def read(tmp_path, text, kind, encoding="utf-8"):
    (path := tmp_path / "list.csv").write_bytes(text.encode(encoding))
    return read_list(path, kind, notes := Notes()), " ".join(notes.lines())


@pytest.mark.parametrize(
    "layout",
    [
        "{0}\n{1}\n{2}",
        "{0}\r\n\r\n {1}\xa0\r\n{2}\r\n{0}\r\n",
        "{0}\r{1}\r{2}\r",
        "{0} {1}\t{2}",
        "{0}, {1},\n{2}",
        "{0};{1};{2}",
        '"{0}"\n"{1}"\n"{2}"\n',
        "# mine\n{name}\n{0}\n{1}\n{2}\n",
        "{0},,\n{1},,\n{2},,\n,,\n",
        "1\t{0}\t0,5\n2\t{1}\t1,5\n3\t{2}\t2\n",
        "{0}\tHUMAN\n{1}\tHUMAN\n{2}\tBOVIN\n",
        'Note,{name}\n"two\nlines",{0}\n,{1}\n,{2}\n',
        'Note,{name}\n"unclosed,{0}\n,{1}\n,{2}\n',
        "{0};12,5\n{1};3,25\n{2};7,0\n",
        'sep=;\nNo.;{name};Note\n1;{0};"up; twice"\n2;{1};down\n;;\n3;{2};\n',
        'Table S1,,\nRank,{name},Note\n1,{0},"a, b"\n2,{1},\n3,{2},5" column\n',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_layouts_that_people_save(tmp_path, layout, encoding):
    for kind, items, name in (
        (Listed.PEPTIDES, PEPTIDES, "Peptide Sequence"),
        (Listed.PROTEINS, PROTEINS, "Accession"),
        (Listed.EITHER, PEPTIDES, "Peptide"),
    ):
        assert read(tmp_path, layout.format(*items, name=name), kind, encoding)[0] == items


def test_one_table_gives_either_column_and_says_which(tmp_path):
    table = "Proteins\tSequence\nP1;P2\tLVNELTEFAK\nP3\tAEFVEVTK\n"
    assert read(tmp_path, table, Listed.PEPTIDES)[0] == PEPTIDES[:2]
    items, said = read(tmp_path, table, Listed.PROTEINS)
    assert items == ["P1", "P2", "P3"] and "took the column 'Proteins'" in said


def test_what_belongs_together_stays_whole(tmp_path):
    forms = ["PEPTIDE", "PEM[Oxidation (M)]K", "_AM(Oxidation (M))K_", "K.AC[+57.02]K.R/2"]
    assert read(tmp_path, "\n".join(forms), Listed.PEPTIDES)[0] == forms
    names = ["Serum albumin", "Keratin, type II", "ALB"]
    assert read(tmp_path, "\n".join(names), Listed.PROTEINS)[0] == names
    assert read(tmp_path, ">P1 one\nMKK\n>P2\nMRR\n", Listed.PROTEINS)[0] == ["P1", "P2"]


@pytest.mark.parametrize(
    ("text", "problem"),
    [("", "lists no peptides"), ("Peptide\n", "lists no peptides"), ("PK\3\4xl/", "is a workbook")],
)
def test_a_file_without_a_list_is_refused(tmp_path, text, problem):
    with pytest.raises(InputError, match=f"list.csv: {problem}"):
        read(tmp_path, text, Listed.PEPTIDES)


def test_a_description_after_an_accession_is_no_list_of_words(tmp_path):
    text = "sp|P02769|ALBU_BOVIN Serum albumin 1 GN=ALB;P04406 Dehydrogenase\nP04264 KRT1\n"
    items, said = read(tmp_path, text, Listed.PROTEINS)
    assert items == ["sp|P02769|ALBU_BOVIN", "P04406", "P04264", "KRT1"] and "description" in said


def test_a_column_in_lower_case_is_preferred_to_one_of_numbers(tmp_path):
    assert read(tmp_path, "1;aefvevtk\n2;ylyeiar\n", Listed.PEPTIDES)[0] == ["aefvevtk", "ylyeiar"]
    assert read(tmp_path, "1;alb\n2;gapdh\n", Listed.PROTEINS)[0] == ["alb", "gapdh"]
