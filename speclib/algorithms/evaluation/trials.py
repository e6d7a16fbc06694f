"""Labelled spectra as a test: each is left out and scored against its own ion and its rivals."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from speclib.model.acquisition import Acquisition
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists, ragged_offsets, ragged_take

RIVALS = 20
_BLOCK = RIVALS + 1


@dataclass(frozen=True, slots=True, eq=False)
class LabelledSpectra:
    """Spectra of one class. Ion i has the rows `groups[i]:groups[i + 1]`, best first."""

    acquisition: Acquisition
    peaks: PeakLists
    runs: np.ndarray  # a number for each spectrum
    groups: np.ndarray
    peptides: Sequence[Peptide]  # this and the rest: one for each ion
    charges: np.ndarray
    precursor_mz: np.ndarray

    @property
    def ion_of(self) -> np.ndarray:
        return np.repeat(np.arange(len(self.peptides)), np.diff(self.groups))

    def describe(self, ions: np.ndarray) -> tuple[np.ndarray, np.ndarray, Acquisition]:
        """The precursors, charges and class that go with spectra of these ions.

        `ions` and both arrays are (n,).
        """
        return self.precursor_mz[ions], self.charges[ions], self.acquisition


@dataclass(frozen=True, slots=True, eq=False)
class TrialScores:
    """For each trial, the score of its own ion, and a row of its rivals' scores."""

    same: np.ndarray
    different: np.ndarray

    @property
    def best_rival(self) -> np.ndarray:
        return self.different.max(axis=1)

    @property
    def top_hit_rate(self) -> float:
        return float(np.mean(self.same > self.best_rival))


@dataclass(frozen=True, slots=True, eq=False)
class Trials:
    """Reference r is built from the spectra `members[offsets[r]:offsets[r + 1]]`, best first.

    The first references are the whole ions. Then comes one for each trial: its own ion, less
    what was left out.
    """

    tested: np.ndarray  # a spectrum for each trial
    rivals: np.ndarray  # (trials, rivals): ions
    members: np.ndarray
    offsets: np.ndarray
    ions: np.ndarray  # the ion of each reference

    @property
    def own(self) -> np.ndarray:
        """Each trial's own reference."""
        return np.arange(len(self.ions) - len(self.tested), len(self.ions))

    def best(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        """`members` and `offsets` with at most the best `count` spectra in each reference."""
        sizes = np.diff(self.offsets)
        places = np.arange(len(self.members)) - np.repeat(self.offsets[:-1], sizes)
        return self.members[places < count], ragged_offsets(np.minimum(sizes, count))

    def pairs(self) -> tuple[np.ndarray, np.ndarray]:
        """The spectra and references to score: for each trial its own, then its rivals."""
        references = np.column_stack([self.own, self.rivals])
        return np.repeat(self.tested, references.shape[1]), references.ravel()

    def scores(self, of_pairs: np.ndarray) -> TrialScores:
        """From a score for each of `pairs()`: (trials x (1 + rivals),)."""
        table = of_pairs.reshape(len(self.tested), -1)
        return TrialScores(table[:, 0], table[:, 1:])


def plan_trials(data: LabelledSpectra, leave_run_out: bool, rivals: int = RIVALS) -> Trials:
    """A trial for each spectrum whose ion has others left. Its rivals are the ions of its charge
    that are nearest in precursor m/z, made up from other charges where there are too few.

    No form of the same sequence is a rival (I counting as L): such spectra are rightly alike,
    and labels often confuse them, as with deamidation and an isotope error.
    """
    ion_of = data.ion_of
    siblings, bounds = ragged_take(data.groups, ion_of)
    spectrum = np.repeat(np.arange(len(ion_of)), np.diff(bounds))
    stays = data.runs[siblings] != data.runs[spectrum] if leave_run_out else siblings != spectrum
    remaining = np.bincount(spectrum[stays], minlength=len(ion_of))
    tested = np.flatnonzero(remaining)

    sequences = [peptide.sequence.replace("I", "L") for peptide in data.peptides]
    kinds = np.unique(sequences, return_inverse=True)[1]
    count = min(rivals, len(kinds) - np.bincount(kinds).max(initial=0))
    nearest = np.zeros((len(kinds), count), np.int64)
    for ion in np.unique(ion_of[tested]).tolist():
        gaps = np.abs(data.precursor_mz - data.precursor_mz[ion])
        gaps += 1e6 * (data.charges != data.charges[ion]) + 1e9 * (kinds == kinds[ion])
        nearest[ion] = np.argsort(gaps, kind="stable")[:count]
    return Trials(
        tested,
        nearest[ion_of[tested]],
        np.concatenate([np.arange(len(ion_of)), siblings[stays]]),
        ragged_offsets(np.concatenate([np.diff(data.groups), remaining[tested]])),
        np.concatenate([np.arange(len(kinds)), ion_of[tested]]),
    )


def spectrum_pairs(
    data: LabelledSpectra, trials: Trials, most: tuple[int, int], rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """Distinct pairs of spectra, as rows: of one ion, and of rival ions. At `most` of each."""
    places, bounds = ragged_take(trials.offsets, trials.own)
    same = np.repeat(trials.tested, np.diff(bounds)), trials.members[places]
    rivals = trials.rivals.ravel()
    different = (
        np.repeat(trials.tested, trials.rivals.shape[1]),
        rng.integers(data.groups[rivals], data.groups[rivals + 1]),
    )

    def sample(pairs: tuple[np.ndarray, np.ndarray], limit: int) -> np.ndarray:
        distinct = np.unique(np.sort(np.column_stack(pairs)), axis=0)
        return distinct[np.sort(rng.permutation(len(distinct))[:limit])]

    return sample(same, most[0]), sample(different, most[1])


def choose_neighbours(sizes: np.ndarray, most: int, rng: np.random.Generator) -> list[int]:
    """Whole runs of neighbouring entries, so that rivals are as near as in the full library.

    `sizes` (entries,) counts their spectra, in order of precursor. Gives positions in it, of about
    `most` spectra in all.
    """
    block_of = np.arange(len(sizes)) // _BLOCK
    order = rng.permutation(-(-len(sizes) // _BLOCK))
    has_nothing_to_test = np.bincount(block_of, sizes > 1) == 0
    order = order[np.argsort(has_nothing_to_test[order], kind="stable")]
    load = np.bincount(block_of, sizes)[order]
    return np.flatnonzero(np.isin(block_of, order[np.cumsum(load) - load < most])).tolist()
