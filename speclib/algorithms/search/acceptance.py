"""Which of the best hits of one group are accepted. There are three rules.

They apply to the hits with fragment evidence (`hits.has_evidence`). No other is ever accepted.

1. A target is accepted if its q-value is within the FDR.
2. With too few targets to reach the FDR, one above every decoy is accepted, unless chance could
   explain it among its own spectrum's candidates.
3. If only a few peptides get that far, one lucky peptide would be a large share. Each match is
   then withheld if chance could explain it anywhere in the search.

Evidence is a log likelihood ratio: chance reaches e^x at most once in e^x comparisons.
"""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.statistics.error_control import above_best_decoy

# Where decoys are too few to vouch for a match, chance must explain it less often than this.
_CHANCE = 0.05
_FEW_PEPTIDES = 10
# A shift can take any site, and line up any stretch that two peptides happen to share.
_SHIFT_FREEDOM = 500


@dataclass(frozen=True, kw_only=True, eq=False)
class TopHits:
    """The best hit of each spectrum in one group. Each field is (spectra,)."""

    scores: np.ndarray
    q_values: np.ndarray
    is_decoy: np.ndarray
    sequences: np.ndarray  # equal for one bare sequence
    evidence: np.ndarray
    candidates: np.ndarray
    is_shifted: np.ndarray
    competes: np.ndarray


@dataclass(frozen=True, eq=False)
class Verdicts:
    """Two masks of (spectra,)."""

    accepted: np.ndarray
    withheld: np.ndarray  # passed by the decoys, but no better than chance


def accept(top: TopHits, fdr: float) -> Verdicts:
    within_fdr = _within_fdr(top, fdr)
    passing = within_fdr | above_best_decoy(top.scores, top.is_decoy & top.competes)
    passing &= top.competes & ~top.is_decoy
    if _are_few_peptides(top.sequences[passing], fdr):
        doubtful = _could_be_chance_in_the_search(top)
    else:
        doubtful = ~within_fdr & _could_be_chance_in_its_spectrum(top)
    groundless = ~top.competes & above_best_decoy(top.scores, top.is_decoy)
    return Verdicts(accepted=passing & ~doubtful, withheld=passing & doubtful | groundless)


def _within_fdr(top: TopHits, fdr: float) -> np.ndarray:
    return ~top.is_decoy & (top.q_values <= fdr)


def _are_few_peptides(sequences: np.ndarray, fdr: float) -> bool:
    return len(np.unique(sequences)) < min(_FEW_PEPTIDES, 1 / fdr)


def _could_be_chance_in_its_spectrum(top: TopHits) -> np.ndarray:
    return top.evidence < np.log(top.candidates / _CHANCE)


def _could_be_chance_in_the_search(top: TopHits) -> np.ndarray:
    comparisons = np.where(top.is_shifted, _SHIFT_FREEDOM, 1) * top.candidates.sum()
    return top.evidence < np.log(comparisons / _CHANCE)
