"""Protein groups, and the picked competition between target groups and their decoys.

Proteins with the same peptides are one group, and a protein whose peptides are all in another's
joins that as a subset. A group is scored by its best peptide that no other group has: a shared
peptide could lend a true score to a false group, which no decoy would stand for.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field


@dataclass(eq=False)
class Group:
    members: list[str]  # the evidence cannot tell these apart
    peptides: frozenset[str]
    subsets: list[str] = field(default_factory=list)
    unshared: list[str] = field(default_factory=list)  # its peptides that no other group has

    def score(self, scores: Mapping[str, int]) -> int | None:
        return max((scores[each] for each in self.unshared if each in scores), default=None)


def group_proteins(peptides_of: Mapping[str, Set[str]]) -> list[Group]:
    """The largest first. The result depends on no order of the input."""
    alike: dict[frozenset[str], list[str]] = defaultdict(list)
    for protein in sorted(peptides_of):
        alike[frozenset(peptides_of[protein])].append(protein)
    groups: list[Group] = []
    holding: dict[str, list[Group]] = defaultdict(list)
    for peptides, members in sorted(alike.items(), key=lambda item: (-len(item[0]), item[1])):
        candidates = min((holding[each] for each in peptides), key=len)
        if larger := next((each for each in candidates if peptides <= each.peptides), None):
            larger.subsets += members
            continue
        groups.append(Group(members, peptides))
        for each in peptides:
            holding[each].append(groups[-1])
    for peptide, holders in holding.items():
        if len(holders) == 1:
            holders[0].unshared.append(peptide)
    return groups


def winners(
    targets: Sequence[tuple[Group, int]], decoys: Sequence[tuple[Group, int]]
) -> tuple[list[tuple[Group, int]], list[tuple[Group, int]]]:
    """Of scored groups, those that no counterpart beats. A decoy goes by its target's name.

    A false match to a protein that is really there makes no false protein, so neither may the
    decoy of that protein count as one. A tie goes to the decoy.
    """
    best_target, best_decoy = _best_by_member(targets), _best_by_member(decoys)
    return (
        [(g, s) for g, s in targets if all(best_decoy.get(m, s - 1) < s for m in g.members)],
        [(g, s) for g, s in decoys if all(best_target.get(m, s) <= s for m in g.members)],
    )


def _best_by_member(scored: Sequence[tuple[Group, int]]) -> dict[str, int]:
    return {member: score for group, score in scored for member in group.members}
