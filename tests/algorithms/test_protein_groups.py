import pytest

from speclib.algorithms.assay_peptides import covered, sequence_drawbacks
from speclib.algorithms.protein_groups import Group, group_proteins, winners
from speclib.model.decoy_marks import without_decoy_mark


def test_equal_proteins_are_one_group_and_shared_peptides_score_none():
    peptides = {"B": "abc", "A": "abc", "S": "ab", "C": "cd", "D": "de", "E": "ef"}
    groups = group_proteins({name: set(its) for name, its in peptides.items()})
    scores = {"a": 1, "b": 2, "c": 9, "d": 9, "e": 9, "f": 3}
    assert [(g.members, g.subsets, g.score(scores)) for g in groups] == [
        (["A", "B"], ["S"], 2),
        (["C"], [], None),
        (["D"], [], None),
        (["E"], [], 3),
    ]


def test_a_target_and_its_decoy_compete_and_a_tie_goes_to_the_decoy():
    def scored(**scores):
        return [(Group(list(names), frozenset()), score) for names, score in scores.items()]

    targets, decoys = winners(scored(AB=9, C=5, D=4, E=1), scored(B=7, C=5, D=6, F=2))
    assert [each.members for each, _ in targets] == [["A", "B"], ["E"]]
    assert [each.members for each, _ in decoys] == [["C"], ["D"], ["F"]]


@pytest.mark.parametrize(
    "decoy", ["rev_sp|P1|A_B", "DECOY_sp|P1|A_B", "sp|rev_P1|A_B", "sp|P1|A_B_rev", "zz.sp|P1|A_B"]
)
def test_a_decoy_names_its_target(decoy):
    assert without_decoy_mark(decoy, ("zz.",)) == "sp|P1|A_B"


def test_coverage_counts_every_occurrence():
    assert list(covered(["AA", "K"], "AAAGKGAA")) == [1, 1, 1, 0, 1, 0, 1, 1]


@pytest.mark.parametrize(
    ("protein", "start", "fault"),
    [
        ("GKLVNELTEKG", 2, None),
        ("MLVNELTEK", 1, None),
        ("GALVNELTEKG", 2, "not tryptic"),
        ("GKLVNELTEKR", 2, "ragged"),
        ("RKLVNELTEKG", 2, "ragged"),
    ],
)
def test_ends_are_judged_by_the_protein(protein, start, fault):
    found = [each.text for each in sequence_drawbacks("LVNELTEK", protein, start)]
    assert [fault in text for text in found] == ([True] if fault else [])
