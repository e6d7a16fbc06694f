"""Which reading of a file's references is the true one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from speclib.algorithms.joining.chemistry import Appraisal, Chemistry, appraise
from speclib.algorithms.joining.precursors import (
    ACCURATE,
    NO_FIT,
    Accuracy,
    Pairs,
    PrecursorCheck,
    evenly,
)
from speclib.algorithms.joining.readings import (
    BY_NAME,
    NOWHERE,
    REINTERPRETED,
    Reading,
    SpectrumLookup,
)
from speclib.algorithms.joining.settling import PeaksOf
from speclib.model.acquisition import Acquisition
from speclib.model.declarations import Declarations
from speclib.model.errors import SpeclibError
from speclib.model.identification import Identification
from speclib.model.masses import PROTON
from speclib.model.treatments import with_fixed

_SAMPLE = 200
_CLEAR_SHARE = 0.5  # of precursors that agree: enough without a look at the fragments
_LEAST_SHARE = 0.2
_TIE = 0.95
_WIDEST_ISOLATION = 12.0  # half of the window, in m/z, of a wide-window acquisition
# In m/z: the peaks as they are, then where chance alone matches.
_SHIFTS = (0.0, -11.0, -7.0, 7.0, 11.0)


class JoinError(SpeclibError):
    """Identifications that belong to another run, or that could be read in two ways."""


@dataclass(frozen=True, eq=False)
class TriedReading:
    """A reading, and what the precursors say of it."""

    reading: Reading
    which: np.ndarray  # the identifications for which it finds a spectrum
    fit: Appraisal
    agrees: np.ndarray  # for each of `which`: the precursor fits, or the engine reports it
    share: float  # that agrees
    points: int  # one for each that agrees, and another if it does so accurately
    is_of_second_peptides: bool = False


class ReadingChooser:
    """Weighs the readings for identifications that all name their spectra in the same way."""

    def __init__(
        self,
        matches: list[Identification],
        lookup: SpectrumLookup,
        peaks_of: PeaksOf | None,
        declared: Declarations,
    ) -> None:
        self.matches, self.lookup, self.peaks_of = matches, lookup, peaks_of
        self.spectra = lookup.spectra
        self.precursors = PrecursorCheck(matches)
        self.declared, self.is_selected = declared, self.precursors.is_selected
        self._thorough = False
        self.times = np.array([match.retention_time for match in matches], np.float64)
        self.scores = np.array([match.score or 0.0 for match in matches])

    def choose(self) -> TriedReading:
        try:
            return self._choose()
        except JoinError:
            self._thorough = (
                True  # an uncommon reagent may be what keeps the precursors from fitting
            )
            return self._choose()

    def _choose(self) -> TriedReading:
        if self.lookup.holds_several_runs:
            # Numbers mean nothing without the run, and most of each run may be in other files.
            trial = self._try(
                self.lookup.by_run_and_scan(self.matches, self.precursors.expected_mz)
            )
            if trial.share < _LEAST_SHARE and np.sum(self.is_selected[trial.which]) >= 5:
                raise JoinError(self._why_not([trial]))
            return trial
        readings = []
        for reading in self.lookup.by_text(self.matches, self.precursors.expected_mz):
            if reading.trust == BY_NAME and (reading.rows >= 0).all():
                trial = self._try(reading)
                if trial.share >= _TIE:
                    return trial  # a rival could at best tie, and names win ties
            readings.append(reading)
        readings += self.lookup.by_number(self.matches, self.precursors.expected_mz)
        # Of readings that come to the same, the most trusted stays.
        distinct: dict[bytes, Reading] = {}
        for reading in sorted(readings, key=lambda each: -each.trust):
            distinct.setdefault(reading.rows.tobytes(), reading)
        samples = [self._try(each, _SAMPLE) for each in distinct.values() if (each.rows >= 0).any()]
        trials = [
            self._try(sample.reading) if len(sample.which) == _SAMPLE else sample
            for sample in samples
            if sample.share >= _LEAST_SHARE
        ]
        trials.sort(key=lambda trial: (-trial.points, -trial.reading.trust))
        for i, best in enumerate(trials):
            if self._is_credible(best):
                for rival in trials[i + 1 :]:
                    if rival.points >= _TIE * best.points and rival.share >= _CLEAR_SHARE:
                        best = self._better_of(best, rival)
                return best
        for reading in self.lookup.by_measurement(self.matches):
            # A replicate run shares many precursors by coincidence, but not nearly all.
            if np.mean(reading.rows >= 0) >= (0.8 if reading.trust else 0.95):
                trial = self._try(reading)
                if reading.trust != REINTERPRETED or self._fragments_confirm(trial):
                    return trial
        if np.isnan(self.precursors.observed).all():
            reading = self.lookup.by_calculation(self.matches, self._possible_mz())
            if np.sum(self.is_selected & (reading.rows != NOWHERE)) >= 0.8 * self.is_selected.sum():
                trial = self._try(reading)
                if self._fragments_confirm(trial):
                    return trial
        for sample in samples:
            if self._names_second_peptides(sample):
                return replace(self._try(sample.reading), is_of_second_peptides=True)
        raise JoinError(self._why_not(samples))

    def _possible_mz(self) -> np.ndarray:
        """As (ways, matches): by the row's own mass, and with what files commonly leave unsaid."""
        check = self.precursors
        everyone, charge = np.arange(len(check.mass)), np.where(check.charge, check.charge, np.nan)
        tried = Chemistry.supposed(self.declared, Accuracy(True)).combinations
        added = [check.added(everyone, each).sum(axis=0) if each else 0.0 for each in tried]
        return np.array([check.calculated_mz, *((check.mass + x) / charge + PROTON for x in added)])

    def _names_second_peptides(self, trial: TriedReading) -> bool:
        """Whether the peptides lie in the isolation windows of just the spectra that they name."""
        rows, expected = trial.reading.rows[trial.which], self.precursors.expected_mz[trial.which]

        def isolated(step: int) -> float:
            mz = self.spectra.precursor_mz[(rows + step) % len(self.spectra)]
            return float(np.mean(abs(mz - expected) <= _WIDEST_ISOLATION))

        if len(rows) < 3 or self._times_disagree(replace(trial, agrees=rows >= 0)):
            return False
        return isolated(0) >= 0.8 and max(map(isolated, (-2, -1, 1, 2))) < 0.5

    def _try(self, reading: Reading, limit: int | None = None) -> TriedReading:
        which = np.flatnonzero(reading.rows >= 0)
        which = evenly(which, limit) if limit else which
        rows = reading.rows[which]
        mz = self.spectra.precursor_mz[rows]
        thorough = self._thorough and reading.trust > REINTERPRETED
        pairs = Pairs(which, mz, self.spectra.charge[rows])
        fit = appraise(self.precursors, pairs, self.declared, thorough)
        reported = self.precursors.reported(which, mz)
        agrees = reported | (fit.grade > NO_FIT)
        share = agrees.sum() / max(1, np.count_nonzero(agrees | self.is_selected[which]))
        points = agrees.sum() + np.count_nonzero(reported | (fit.grade >= ACCURATE))
        return TriedReading(reading, which, fit, agrees, float(share), int(points))

    def _is_credible(self, trial: TriedReading) -> bool:
        count = int(trial.agrees.sum())
        # Among so many readings, one will fit a spectrum or two by chance.
        is_sharp = trial.points == 2 * count  # every precursor that agrees does so accurately
        is_whole = count == len(self.matches)
        if trial.reading.trust == REINTERPRETED:
            is_weak = count < 5 and not (is_whole and (is_sharp or count > 2))
        else:
            is_weak = count < 3 and not (is_whole or is_sharp)
        if is_weak:
            return self._fragments_confirm(trial)
        if trial.share < 0.9 and self._times_disagree(trial):
            return False
        if trial.share > _CLEAR_SHARE or (trial.share == _CLEAR_SHARE and trial.reading.trust):
            return True
        return self._fragments_confirm(trial) and self._beats_neighbours(trial)

    def _times_disagree(self, trial: TriedReading) -> bool:
        which = trial.which[trial.agrees]
        given, actual = self.times[which], self.spectra.retention_time[trial.reading.rows[which]]
        known = np.isfinite(given + actual) & (given > 0) & (actual > 0)
        # Files confuse minutes and seconds.
        close = [abs(given * unit - actual)[known] < 2 for unit in (1, 60, 1 / 60)]
        return bool(known.sum() >= 5 and max(map(np.mean, close)) < 0.2)

    def _beats_neighbours(self, trial: TriedReading) -> bool:
        """A replicate run has the same peptides at about the same scans, but not at just these."""
        rows = trial.reading.rows
        for step in (-2, -1, 1, 2):
            moved = np.where(rows >= 0, (rows + step) % len(self.spectra), rows)
            if self._try(replace(trial.reading, rows=moved), _SAMPLE).share > trial.share / 3:
                return False
        return True

    def _better_of(self, best: TriedReading, rival: TriedReading) -> TriedReading:
        """Both fit the precursors, as happens when neighbouring spectra share one."""
        both = np.intersect1d(best.which[best.agrees], rival.which[rival.agrees])
        disputed = both[best.reading.rows[both] != rival.reading.rows[both]]
        ours, theirs = best.reading.trust, rival.reading.trust
        if not len(disputed):
            return best
        if BY_NAME in (ours, theirs) and ours != theirs:
            return best if ours > theirs else rival
        if self.peaks_of:
            first, second = self._explained(best, disputed, [best.reading, rival.reading])
            if max(first, second) > 1.3 * min(first, second) + 0.03:
                return best if first > second else rival
        first, second = (self._on_time(each.reading, disputed) for each in (best, rival))
        if abs(first - second) > 0.5:
            return best if first > second else rival
        if best.points > rival.points or ours > theirs:
            return best
        raise JoinError(
            f"The identifications fit the run in two ways ({best.reading.name}; "
            f"{rival.reading.name}), and neither precursors nor fragments tell which is meant. "
            "Use the very spectrum file that was searched, or name the spectra by id or title."
        )

    def _on_time(self, reading: Reading, which: np.ndarray) -> float:
        times = self.times[which]
        return float(np.mean(abs(self.spectra.retention_time[reading.rows[which]] - times) < 0.06))

    def _fragments_confirm(self, trial: TriedReading) -> bool:
        """Whether the peptides explain their spectra much better than chance does."""
        if not self.peaks_of or not trial.agrees.any():
            return False
        if all(match.is_decoy for match in self.matches):
            # Decoys explain nothing, so their number must do.
            return trial.agrees.sum() >= min(5, len(self.matches) / 2)
        own, *chance = self._explained(trial, trial.which[trial.agrees], [trial.reading], _SHIFTS)
        # One strong peak can match by luck, which matters less the more spectra there are.
        return own > 1.5 * float(np.mean(chance)) + 0.03 + 0.1 / int(trial.agrees.sum())

    def _explained(
        self,
        trial: TriedReading,
        which: np.ndarray,
        readings: Sequence[Reading],
        shifts: Sequence[float] = (0.0,),
    ) -> list[float]:
        """The mean share of intensity that the best peptides explain, by reading and m/z shift."""
        from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share

        best = np.argsort(-self.scores[which], kind="stable")
        which = which[best[: min(_SAMPLE, max(10, len(which) // 2))]]
        at = np.searchsorted(trial.which, which)
        fits, tried = trial.fit.best, trial.fit.chemistry.combinations
        numbers = fits.spread_over(len(trial.which), fits.combination, 0)[at].tolist()
        charges = fits.spread_over(len(trial.which), fits.charge, 0)[at]
        charges = np.maximum(np.maximum(charges, self.precursors.charge[which]), 1)
        peptides = (self.matches[i].peptide for i in which.tolist())
        pairs = zip(peptides, numbers, strict=True)
        backbones = Backbones.of([with_fixed(each, chain(*tried[n])) for each, n in pairs])
        needed = np.unique(np.concatenate([reading.rows[which] for reading in readings]))
        fetched = (self.peaks_of or self.spectra.peaks.take)(needed)
        shares = []
        for reading in readings:
            peaks = fetched.take(np.searchsorted(needed, reading.rows[which]))
            classes = self.spectra.acquisition[reading.rows[which]]
            classes = np.where(np.isin(classes, list(Acquisition)), classes, Acquisition.CID_LOW)
            for shift in shifts:
                moved = replace(peaks, mz=peaks.mz + shift)
                codes = annotate(moved, backbones, charges, classes, minor=False)
                shares.append(float(explained_share(peaks, codes).mean()))
        return shares

    def _why_not(self, samples: list[TriedReading]) -> str:
        remedy = "Give the spectrum file that was searched."
        if not samples:
            first = self.matches[0]
            name = (
                first.native_id
                or first.title
                or (first.index if first.scan is None else first.scan)
            )
            example = "" if name is None else f", such as {name!r}"
            return (
                f"The identifications name no single spectrum of this run{example}; its first "
                f"is {self.spectra.native_id[0]!r}. {remedy}"
            )
        best = max(samples, key=lambda trial: trial.points)
        return (
            "The identifications seem to belong to another run: however their spectrum numbers "
            f"are read, few fit the precursors ({best.agrees.sum()} of {len(best.which)} tried, "
            f"at best). {remedy} If it is this one, check its --fixed-mod and --label."
        )
