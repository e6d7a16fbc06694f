"""Which spectrum each identification belongs to.

Files name spectra in ways that collide, so every reading of their references is tried. The
precursors choose one reading for the file as a whole, and then vet each identification.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from speclib.model.acquisition import Acquisition
from speclib.model.errors import SpeclibError, UsageError
from speclib.model.identification import Identification
from speclib.model.notation import parse_ion
from speclib.model.notes import Notes
from speclib.model.precursor import CO_ISOLATED, free_sites, with_fixed
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.services.joining_precursors import ACCURATE, RULES, Claims, Fit, evenly
from speclib.services.joining_readings import BY_NAME, REINTERPRETED, SEVERAL, Reading, Run

Joined = list[tuple[int, Identification]]
PeaksOf = Callable[[np.ndarray], PeakLists]

_SAMPLE = 200
_CLEAR_SHARE = 0.5  # of precursors that agree: enough without a look at the fragments
_LEAST_SHARE = 0.2
_TIE = 0.95
_MISFIT = "whose peptide does not fit the spectrum's precursor"


class JoinError(SpeclibError):
    """Identifications that belong to another run, or that could be read in two ways."""


@dataclass(frozen=True, eq=False)
class _Trial:
    """A reading, and what the precursors say of it."""

    reading: Reading
    which: np.ndarray  # the identifications for which it finds a spectrum
    fit: Fit
    agrees: np.ndarray
    share: float
    points: int


def join(
    identifications: Iterable[Identification],
    spectra: SpectrumBatch,
    notes: Notes,
    peaks_of: PeaksOf | None = None,
) -> Joined:
    """(row, identification) in order of row, at most one a row. `spectra` is one whole run.

    Its peaks are not needed: `peaks_of(rows)` is asked for a few, in ascending order, and only
    where the precursors leave doubt.
    """
    # Files of several engines may have been pooled, each with its own way of naming spectra.
    groups = defaultdict(list)
    for each in identifications:
        shape = (not each.native_id, not each.title, each.scan is None, each.index is None)
        groups[each.engine, shape].append(each)
    if groups and not len(spectra):
        raise JoinError("The run has no MS2 spectra to attach the identifications to.")
    if peaks_of is None and len(spectra.peaks.mz):
        peaks_of = spectra.peaks.take
    run, joined, failures = Run(spectra), [], []
    for _, matches in sorted(groups.items()):
        joiner = _Joiner(matches, run, peaks_of)
        try:
            joined += joiner.attach(joiner.choose(), notes)
        except JoinError as error:
            failures.append((len(matches), str(error)))
    if failures and len(failures) == len(groups):
        raise JoinError(max(failures)[1])
    for count, reason in failures:
        notes.skip("identifications that could not be matched to this run", count)
        notes.warn(reason)
    return _one_a_row(joined, notes)


def labelled(spectra: SpectrumBatch, notes: Notes) -> Joined:
    """(row, identification) for the spectra that name their own peptide and fit it."""
    rows, matches, problem = [], [], ""
    for row, label in enumerate(spectra.label):
        if not label:
            continue
        try:
            peptide, charge = parse_ion(label)
        except UsageError as error:
            notes.skip("labels whose peptide cannot be read")
            problem = problem or str(error)
            continue
        rows.append(row)
        matches.append(Identification(peptide, charge, native_id=spectra.native_id[row]))
    if problem:
        notes.warn(problem)
    if not rows:
        return []
    at = np.array(rows)
    fit = Claims(matches).fit(np.arange(len(at)), spectra.precursor_mz[at], spectra.charge[at])
    # There is no doubt here about which spectrum is meant, so a coarse fit will do.
    notes.skip(f"labels {_MISFIT}", int(np.count_nonzero(fit.level == 0)))
    return _settled(matches, at, fit, fit.level > 0, spectra, notes)


class _Joiner:
    """Joins identifications that all name their spectra in the same way."""

    def __init__(self, matches: list[Identification], run: Run, peaks_of: PeaksOf | None) -> None:
        self.matches, self.run, self.spectra, self.peaks_of = matches, run, run.spectra, peaks_of
        self.claims = Claims(matches)
        self.is_selected = np.array([CO_ISOLATED not in match.scores for match in matches])
        self.scores = np.array([match.score or 0.0 for match in matches])

    def choose(self) -> _Trial:
        readings = self.run.by_reference(self.matches, self.claims.expected_mz)
        samples = [self._try(each, _SAMPLE) for each in readings if (each.rows >= 0).any()]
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
        for reading in self.run.by_measurement(self.matches):
            if np.mean(reading.rows >= 0) >= _CLEAR_SHARE:
                trial = self._try(reading)
                if reading.trust != REINTERPRETED or self._fragments_confirm(trial):
                    return trial
        raise JoinError(self._why_not(samples))

    def _try(self, reading: Reading, limit: int | None = None) -> _Trial:
        which = np.flatnonzero(reading.rows >= 0)
        which = evenly(which, limit) if limit else which
        rows = reading.rows[which]
        mz = self.spectra.precursor_mz[rows]
        fit = self.claims.fit(which, mz, self.spectra.charge[rows])
        saw = self.claims.saw(which, mz)
        agrees = saw | (fit.level > 0)
        share = agrees.sum() / max(1, np.count_nonzero(agrees | self.is_selected[which]))
        points = agrees.sum() + np.count_nonzero(saw | (fit.level >= ACCURATE))
        return _Trial(reading, which, fit, agrees, float(share), int(points))

    def _is_credible(self, trial: _Trial) -> bool:
        count = int(trial.agrees.sum())
        # Among so many readings, one will fit a spectrum or two by chance.
        if trial.reading.trust == REINTERPRETED and count < min(5, len(self.matches)):
            return self._fragments_confirm(trial)
        if trial.share > _CLEAR_SHARE or (trial.share == _CLEAR_SHARE and trial.reading.trust):
            return True
        return self._fragments_confirm(trial) and self._beats_neighbours(trial)

    def _beats_neighbours(self, trial: _Trial) -> bool:
        """A replicate run has the same peptides at about the same scans, but not at just these."""
        rows = trial.reading.rows
        for step in (-2, -1, 1, 2):
            moved = np.where(rows >= 0, (rows + step) % len(self.spectra), rows)
            if self._try(replace(trial.reading, rows=moved), _SAMPLE).share > trial.share / 3:
                return False
        return True

    def _better_of(self, best: _Trial, rival: _Trial) -> _Trial:
        """Both fit the precursors, as happens when neighbouring spectra share one."""
        both = np.intersect1d(best.which[best.agrees], rival.which[rival.agrees])
        disputed = both[best.reading.rows[both] != rival.reading.rows[both]]
        ours, theirs = best.reading.trust, rival.reading.trust
        if not len(disputed):
            return best
        if BY_NAME in (ours, theirs) and ours != theirs:
            return best if ours > theirs else rival
        if self.peaks_of:
            first, second = self._explained(
                best, disputed, lambda which: (best.reading.rows[which], rival.reading.rows[which])
            )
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
        times = np.array([self.matches[i].retention_time for i in which.tolist()], np.float64)
        return float(np.mean(abs(self.spectra.retention_time[reading.rows[which]] - times) < 0.06))

    def _fragments_confirm(self, trial: _Trial) -> bool:
        """Whether the peptides explain these spectra much better than they do others."""
        if not self.peaks_of or not trial.agrees.any():
            return False
        rows, count = trial.reading.rows, len(self.spectra)
        steps = (0, count // 4 + 1, count // 2, -(count // 4) - 1)
        own, *others = self._explained(
            trial,
            trial.which[trial.agrees],
            lambda which: [(rows[which] + s) % count for s in steps],
        )
        return own > 1.5 * float(np.median(others)) + 0.03

    def _explained(
        self,
        trial: _Trial,
        which: np.ndarray,
        choices: Callable[[np.ndarray], Sequence[np.ndarray]],
    ) -> list[float]:
        """For each choice of rows, the mean share of intensity that the best peptides explain."""
        from speclib.algorithms.fragments import Backbones, annotate, explained_share

        best = np.argsort(-self.scores[which], kind="stable")
        which = which[best[: min(_SAMPLE, max(10, len(which) // 2))]]
        at = np.searchsorted(trial.which, which)
        rules = trial.fit.rules[at].tolist()
        backbones = Backbones.of(
            [
                with_fixed(self.matches[i].peptide, RULES[r])
                for i, r in zip(which, rules, strict=True)
            ]
        )
        options = choices(which)
        needed = np.unique(np.concatenate(options))
        fetched = self.peaks_of(needed) if self.peaks_of else self.spectra.peaks.take(needed)
        shares = []
        for rows in options:
            peaks = fetched.take(np.searchsorted(needed, rows))
            classes = self.spectra.acquisition[rows]
            classes = np.where(np.isin(classes, list(Acquisition)), classes, Acquisition.CID_LOW)
            codes = annotate(peaks, backbones, trial.fit.charge[at], classes, minor=False)
            shares.append(float(explained_share(peaks, codes).mean()))
        return shares

    def _why_not(self, samples: list[_Trial]) -> str:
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
            f"at best). {remedy} If it is this one, write fixed modifications into the peptides."
        )

    def attach(self, trial: _Trial, notes: Notes) -> Joined:
        rows, which = trial.reading.rows, trial.which
        mz = self.spectra.precursor_mz[rows[which]]
        good = self.claims.accepts(which, mz, trial.fit)
        offset = ~good & self.claims.saw(which, mz)
        second = ~good & ~self.is_selected[which]
        several = np.count_nonzero(rows == SEVERAL)
        for what, count in (
            ("whose spectrum is not in the run", len(rows) - len(which) - several),
            ("that name several spectra alike", several),
            ("with a mass offset from their precursor, as in an open search", offset.sum()),
            ("of a second peptide, not the precursor that was selected", second.sum()),
            (_MISFIT, np.count_nonzero(~good & ~offset & ~second)),
        ):
            notes.skip(f"identifications {what}", int(count))
        notes.facts["joined_by"] = trial.reading.name
        if trial.reading.trust == REINTERPRETED:
            notes.warn(f"Identifications were matched to spectra by {trial.reading.name}.")
        matches = [self.matches[i] for i in which.tolist()]
        return _settled(matches, rows[which], trial.fit, good, self.spectra, notes)


def _settled(
    matches: list[Identification],
    rows: np.ndarray,
    fit: Fit,
    good: np.ndarray,
    spectra: SpectrumBatch,
    notes: Notes,
) -> Joined:
    """The good matches, with the charge and the modifications that their precursors show."""
    joined: Joined = []
    implied: Counter[str] = Counter()
    columns = (np.flatnonzero(good), rows[good], fit.charge[good], fit.rules[good])
    for i, row, charge, rules in zip(*(column.tolist() for column in columns), strict=True):
        match = matches[i]
        if rules or charge != match.charge:
            implied.update(str(r) for r in RULES[rules] if free_sites(match.peptide, r.sites))
            match = replace(match, peptide=with_fixed(match.peptide, RULES[rules]), charge=charge)
        joined.append((row, match))
    for rule, count in sorted(implied.items()):
        twin = " iTRAQ8plex weighs the same as TMTpro." if rule.startswith("TMTpro") else ""
        notes.warn(
            f"Added {rule} to {count:,} peptides: the file does not state it, but the precursors "
            f"show it.{twin} To overrule this, write the modification into the peptides."
        )
    stated = spectra.charge[rows[good]]
    if count := int(np.count_nonzero((stated > 0) & (stated != fit.charge[good]))):
        notes.warn(f"{count:,} spectra state another charge than their peptide's, which was used.")
    return joined


def _one_a_row(joined: Joined, notes: Notes) -> Joined:
    by_row: dict[int, Identification] = {}
    rivals = defaultdict(list)
    for row, match in joined:
        if by_row.setdefault(row, match) is not match:
            rivals[row].append(match)
    for row, others in rivals.items():
        best, *rest = sorted((by_row[row], *others), key=_merit)
        if best.score is None and any(each.peptide != best.peptide for each in rest):
            notes.skip("identifications that disagree about a spectrum, unscored", len(rest) + 1)
            del by_row[row]
        else:
            notes.skip("identifications of a spectrum that has one as good or better", len(rest))
            by_row[row] = best
    return [(row, by_row[row]) for row in sorted(by_row)]


def _merit(match: Identification) -> tuple[bool, float, bool, str, int]:
    """Lowest for the best. A tie goes to the decoy, which errs on the safe side."""
    score = -np.inf if match.score is None else match.score
    return CO_ISOLATED in match.scores, -score, not match.is_decoy, str(match.peptide), match.charge
