"""Library-wide q-values of protein groups.

False groups are counted by the decoy groups that win against their targets. A false match that no
decoy stands for, as in a run that came with q-values alone, is counted as a false group of its
own, since nothing shows where it landed. That can only overstate the rate.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from speclib.algorithms.protein_groups import Group, group_proteins, winners
from speclib.algorithms.statistics.error_control import library_rates
from speclib.model.confidence import MILLION
from speclib.model.decoy_marks import is_decoy_protein, without_decoy_mark
from speclib.model.protein_names import bare_accession
from speclib.model.text import split_names
from speclib.store.confidence_bins import read_bins
from speclib.store.protein_evidence import decoy_matches
from speclib.store.view import View

_UNNAMED = "\0"  # before its sequence, this names a decoy whose file gives it no protein
_NO_ACCESSION = ("", "decoy", "rev", "reverse", "reversed", "null", "none", "na", "nan", "protein")


@dataclass
class GroupRates:
    q_values: dict[Group, float] = field(default_factory=dict)
    above_any_false: set[Group] = field(default_factory=set)
    beaten: set[Group] = field(default_factory=set)  # by their own decoys
    remarks: list[str] = field(default_factory=list)

    def passing(self, fdr: float) -> dict[Group, float]:
        """As for ions, data too small to reach the rate gives what lies above any false one."""
        return {
            group: q
            for group, q in self.q_values.items()
            if (q <= fdr or group in self.above_any_false) and (group not in self.beaten)
        }


def rate_groups(view: View, groups: Sequence[Group], scores: Mapping[str, int]) -> GroupRates:
    """`scores` has the best confidence of each peptide that error control admits."""
    scored = [(each, score) for each in groups if (score := each.score(scores)) is not None]
    if not scored:
        return GroupRates()
    all_decoys = _decoy_groups(view)
    targets, decoys = winners(scored, all_decoys)
    expected = Counter(
        {
            each.confidence: each.expected_false
            for each in read_bins(view)
            if each.confidence >= view.state.min_confidence and each.expected_false
        }
    )
    counts = (Counter(score for _, score in targets), Counter(s for _, s in decoys), expected)
    levels = sorted(set[int]().union(*counts), reverse=True)
    found, decoyed, millionths = (np.array([each[at] for at in levels]) for each in counts)
    q, false = library_rates(found, decoyed, millionths / MILLION, counts_decoys=True)
    row = {level: number for number, level in enumerate(levels)}

    rates = GroupRates({group: float(q[row[score]]) for group, score in targets})
    rates.above_any_false = {group for group, score in targets if false[row[score]] < 1}
    rates.beaten = {group for group, _ in scored if group not in rates.q_values}
    rates.q_values |= dict.fromkeys(rates.beaten, 1.0)
    if (undecoyed := expected.total() / MILLION) >= 0.5:
        rates.remarks.append(
            f"Some runs lack decoys, or were cut above them. Their {undecoyed:,.1f} expected false "
            "matches each count as a false protein, so the proteins' q-values are upper bounds."
        )
    if unnamed := sum(group.members[0].startswith(_UNNAMED) for group, _ in all_decoys):
        rates.remarks.append(
            f"{unnamed:,} decoy peptides have no accession. Each counts as a false protein, so the "
            "proteins' q-values are upper bounds."
        )
    return rates


def _decoy_groups(view: View) -> list[tuple[Group, int]]:
    prefixes = tuple(view.state.decoy_prefixes.splitlines())
    scores: dict[str, int] = {}
    named: dict[str, set[str]] = defaultdict(set)
    for sequence, confidence, reported in decoy_matches(view):
        scores[sequence] = max(confidence, scores.get(sequence, confidence))
        names = split_names(reported or "")
        # Some engines flag a decoy, and give it its target's accession.
        marked = [name for name in names if is_decoy_protein(name, prefixes)] or names
        named[sequence].update(bare_accession(without_decoy_mark(n, prefixes)) for n in marked)
    peptides_of = defaultdict(set)
    for sequence, proteins in named.items():
        # A word such as "decoy" in place of every accession must not make them all one protein.
        for protein in {each for each in proteins if _is_accession(each)} or {_UNNAMED + sequence}:
            peptides_of[protein].add(sequence)
    groups = group_proteins(peptides_of)
    return [(each, score) for each in groups if (score := each.score(scores)) is not None]


def _is_accession(name: str) -> bool:
    return name.strip("_-|: ").casefold() not in _NO_ACCESSION
