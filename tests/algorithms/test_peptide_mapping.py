from hypothesis import given
from hypothesis import strategies as st

from speclib.algorithms.peptide_mapping import find_proteins


def test_leucine_and_isoleucine_are_equal_and_a_protein_is_named_once():
    proteins = ["MKLVNELTEFAKLVNELTEFAK", "AAIVNEITEFAK", "LVNELTEFA", "KPEPTIDE"]
    peptides = ["LVNELTEFAK", "LVNELTEFAKPEP", "PEPTLDE", "ivneltefak", "WWWWWW"]
    assert find_proteins(peptides, proteins) == [[0, 1], [], [3], [0, 1], []]


def test_nothing_matches_across_a_stop_or_an_unreadable_letter():
    assert find_proteins(["AAA*CC", "AAACC", "", "DÉD", "CCK"], ["AAA*CCK", "DÉD"]) == [
        [], [], [], [], [0],
    ]  # fmt: skip


def test_empty_input():
    assert find_proteins([], ["PEPTIDE"]) == []
    assert find_proteins(["PEPTIDE"], []) == [[]]


def test_a_peptide_in_very_many_proteins():
    assert find_proteins(["PEPTIDE"], ["APEPTIDEK"] * 500) == [list(range(500))]


@given(
    st.lists(st.text("AIL", min_size=1, max_size=9), max_size=40),
    st.lists(st.text("AILZ", max_size=60), max_size=12),
)
def test_agrees_with_substring_search(peptides, proteins):
    plain = [protein.replace("I", "L") for protein in proteins]
    expected = [
        [i for i, protein in enumerate(plain) if peptide.replace("I", "L") in protein]
        for peptide in peptides
    ]
    assert find_proteins(peptides, proteins) == expected
