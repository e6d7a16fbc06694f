"""The form of each identification, once its spectrum is known."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, pairwise
from math import log

import numpy as np

from speclib.algorithms.joining.chemistry import Chemistry, Learner, all_fits
from speclib.algorithms.joining.precursors import NO_ODDS, Accuracy, Fits, Pairs, PrecursorCheck
from speclib.model.acquisition import Acquisition
from speclib.model.declarations import Declarations
from speclib.model.forms import (
    DEAMIDATED,
    UNSTATED_COST,
    Form,
    Ladders,
    Peaks,
    choose,
    error_odds,
    near_isobars,
)
from speclib.model.masses import PROTON
from speclib.model.modifications import NAMED
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.treatments import AMINES, Fixed, Treatment, relatives, with_fixed

PeaksOf = Callable[[np.ndarray], PeakLists]

_STATED_SHIFT, _SAME_MASS = 0.6, 0.05  # Da. A written mass may be rounded to a whole number.
_BATCH = 2000
_CLASSES = {each.value: each for each in Acquisition}
_FAR_OFF = 5  # standard deviations
_TMTPRO, _ITRAQ8 = ((Fixed(NAMED[name], AMINES),) for name in ("TMTpro", "iTRAQ8plex"))
_REPORTERS = {
    _TMTPRO: (126.128, 127.128, 128.131, 129.135, 130.138, 131.141, 132.145, 133.148),
    _ITRAQ8: (113.107, 114.111, 115.108, 116.111, 117.114, 118.112, 119.115, 121.122),
}


@dataclass
class Settled:
    """Keys and members are positions in the pairs."""

    # The peptide, its charge, and whether it needs both an isotope error and an unusual mass error.
    forms: dict[int, tuple[Peptide, int, bool]] = field(default_factory=dict)
    undecided: set[int] = field(default_factory=set)
    unexplained: set[int] = field(default_factory=set)  # the row states more than any form has
    treatments: dict[int, tuple[Treatment, ...]] = field(default_factory=dict)  # that were added
    near_isobars: set[int] = field(default_factory=set)

    @property
    def treated(self) -> Counter[Treatment]:
        return Counter(chain.from_iterable(self.treatments.values()))

    def drop(self, at: int) -> None:
        self.forms.pop(at, None)
        self.treatments.pop(at, None)
        self.near_isobars.discard(at)


class Settler:
    """`rows` are the spectra of the pairs."""

    def __init__(
        self,
        check: PrecursorCheck,
        which: np.ndarray,
        rows: np.ndarray,
        spectra: SpectrumBatch,
        peaks_of: PeaksOf | None,
        declared: Declarations,
    ) -> None:
        self.check, self.rows, self.spectra = check, rows, spectra
        self.peaks_of, self.declared = peaks_of, declared
        self.pairs = Pairs(which, spectra.precursor_mz[rows], spectra.charge[rows])

    def settle(self, accuracy: Accuracy, least_grade: int | None = None) -> Settled:
        """With `least_grade`, a fit of that grade will do and no other, whatever the accuracy."""
        chemistry = self._chemistry(accuracy)
        kin = chain(*map(relatives, chemistry.treatments))
        possible = (*chemistry.treatments, *filter(self.declared.allows, kin))
        tried = replace(chemistry, treatments=possible).combinations
        fits = all_fits(self.check, self.pairs, tried, chemistry.accuracy)
        fits = fits.take(fits.odds > NO_ODDS if least_grade is None else fits.grade >= least_grade)
        settled = Settled()
        fits = self._as_stated(fits, tried, settled)
        fits = fits.take(np.argsort(fits.at, kind="stable"))
        costs = self._costs(fits, tried, chemistry)
        fits = fits._replace(odds=fits.odds - costs[fits.combination])
        self._choose(fits, tried, costs, chemistry.accuracy, settled)
        return settled

    def _chemistry(self, accuracy: Accuracy) -> Chemistry:
        ladders_of = None if self.peaks_of is None else self.ladders
        learner = Learner(self.check, self.pairs, self.declared, ladders_of, thorough=True)
        chemistry = learner.learn(Chemistry.supposed(self.declared, accuracy))
        # The masses that a file states show its treatments also where the spectra are few.
        check = self.check
        if (abs(check.stated - check.mass) > _STATED_SHIFT).any():
            which = np.flatnonzero(np.isfinite(check.calculated_mz + check.stated))
            stated = Pairs(which, check.calculated_mz[which], check.charge[which])
            learner = Learner(check, stated, self.declared, thorough=True)
            found = learner.learn(replace(chemistry, accuracy=Accuracy(True)))
            chemistry = replace(chemistry, treatments=found.treatments)
        if _TMTPRO in chemistry.treatments and self._reporters_show_itraq():
            treatments = tuple(_ITRAQ8 if t == _TMTPRO else t for t in chemistry.treatments)
            return replace(chemistry, treatments=treatments)
        return chemistry

    def _reporters_show_itraq(self) -> bool:
        seen: Counter[Treatment] = Counter()
        for peaks in filter(None, self._peaks(np.arange(len(self.rows))[:200])):
            for tag, ions in _REPORTERS.items():
                distances = abs(np.subtract.outer(peaks.mz[peaks.mz < 135], ions))
                seen[tag] += int((distances < min(peaks.tolerance, 0.3)).any(axis=0).sum())
        return seen[_ITRAQ8] > 2 * seen[_TMTPRO] + 3

    def _as_stated(self, fits: Fits, tried: list[tuple[Treatment, ...]], settled: Settled) -> Fits:
        """Without the forms that lack a mass or a label that their row states."""
        which = self.pairs.which[fits.at]
        missing = self.check.stated[which] - self.check.mass[which]
        is_kept = ~(abs(missing) > _STATED_SHIFT)
        is_kept |= abs(fits.mass - self.check.stated[which]) <= _SAME_MASS
        is_kept |= self._states_near_isobar(fits)
        for i in np.flatnonzero(~is_kept).tolist():
            # MaxQuant's mass has the fixed modifications, but not always the label.
            chosen = tried[fits.combination[i]]
            added = self.check.added(which[i : i + 1], chosen)[:, 0] if chosen else np.zeros(0)
            subsets = np.arange(1 << len(added))[:, np.newaxis] >> np.arange(len(added)) & 1
            is_kept[i] = abs(subsets @ added - missing[i]).min() <= _SAME_MASS
        heavy = [t for t in dict.fromkeys(chain(*tried)) if t[0].is_heavy]
        is_light = np.array([not set(each) & set(heavy) for each in tried])[fits.combination]
        at = np.flatnonzero(is_light & self.check.is_heavy[which])
        if heavy and len(at):
            is_kept[at] &= ~self.check.added(which[at], heavy).any(axis=0)
        settled.unexplained.update(np.setdiff1d(fits.at, fits.at[is_kept]).tolist())
        return fits.take(is_kept)

    def _states_near_isobar(self, fits: Fits) -> np.ndarray:
        """Whether the row counts what looks like an isotope error as part of its peptide."""
        mass = fits.mass + fits.isotope * DEAMIDATED.mass
        stated = self.check.stated[self.pairs.which[fits.at]]
        return (fits.isotope != 0) & (abs(mass - stated) <= _SAME_MASS)

    def _costs(
        self, fits: Fits, tried: list[tuple[Treatment, ...]], chemistry: Chemistry
    ) -> np.ndarray:
        """What each combination pays for treatments that the file shows seldom or never."""
        alone = np.bincount(fits.at, minlength=len(self.rows))[fits.at] == 1
        counts: Counter[Treatment] = Counter()
        for number, count in enumerate(np.bincount(fits.combination[alone]).tolist()):
            counts.update(dict.fromkeys(tried[number], count))
        most = max(counts.values(), default=0)

        def cost(treatment: Treatment) -> float:
            if treatment in chemistry.treatments:
                return 0.0
            return min(log((most + 3) / (counts[treatment] + 0.01)), UNSTATED_COST)

        return np.array([sum(map(cost, each)) for each in tried], np.float64)

    def _choose(
        self,
        fits: Fits,
        tried: list[tuple[Treatment, ...]],
        costs: np.ndarray,
        accuracy: Accuracy,
        settled: Settled,
    ) -> None:
        mz = self.pairs.mz[fits.at]
        is_far = (accuracy.deviations(fits.error, mz) > _FAR_OFF) & (fits.isotope != 0)
        columns = (fits.at, self.pairs.which[fits.at], fits.combination, fits.charge, fits.isotope)
        ats, which, numbers, charges, isotopes = (column.tolist() for column in columns)
        odds, far, peptides = fits.odds.tolist(), is_far.tolist(), self.check.peptides
        is_supposed = (costs >= UNSTATED_COST).tolist()
        is_isobar = self._states_near_isobar(fits).tolist()
        doubtful: list[tuple[int, dict[Form, int]]] = []
        bounds = np.flatnonzero(np.diff(fits.at, prepend=-1, append=-1)).tolist()
        for start, end in pairwise(bounds):
            written = peptides[which[start]]
            is_plain = end - start == 1 and not numbers[start] and not isotopes[start]
            if is_plain and all(each != DEAMIDATED for _, each in written.modifications):
                settled.forms[ats[start]] = written, charges[start], False
                continue
            forms: dict[Form, int] = {}
            for i in range(start, end):
                peptide = with_fixed(written, chain(*tried[numbers[i]]))
                instead_of = written if is_supposed[numbers[i]] else None
                form = Form(peptide, charges[i], isotopes[i], odds[i], instead_of)
                if not is_isobar[i]:
                    forms[form] = i
                if accuracy.is_high:
                    forms.update(dict.fromkeys(_rivals(form, float(mz[i]), accuracy), i))
            doubtful.append((ats[start], forms))
        for first in range(0, len(doubtful), _BATCH):
            some = doubtful[first : first + _BATCH]
            needed = [
                at for at, forms in some if len(forms) > 1 or any(f.instead_of for f in forms)
            ]
            peaks = dict(zip(needed, self._peaks(np.array(needed, np.int64)), strict=True))
            for at, forms in some:
                best = choose(list(forms), peaks.get(at))
                if best is None:
                    settled.undecided.add(at)
                    continue
                i = forms[best]
                settled.forms[at] = best.peptide, best.charge, far[i] and best.isotope != 0
                settled.treatments[at] = tried[numbers[i]]
                if best.isotope != isotopes[i]:
                    settled.near_isobars.add(at)

    def ladders(self, at: np.ndarray) -> list[Ladders]:
        return [Ladders(peaks) for peaks in self._peaks(at)]

    def _peaks(self, at: np.ndarray) -> list[Peaks | None]:
        if self.peaks_of is None or not len(at):
            return [None] * len(at)
        rows, places = np.unique(self.rows[at], return_inverse=True)
        fetched = self.peaks_of(rows)
        found: list[Peaks | None] = []
        for place, code in zip(
            places.tolist(), self.spectra.acquisition[self.rows[at]].tolist(), strict=True
        ):
            kind = _CLASSES.get(code, Acquisition.CID_LOW)
            found.append(
                Peaks(*fetched[place], kind.fragment_tolerance.absolute, kind.transfers_electrons)
            )
        return found


def _rivals(form: Form, mz: float, accuracy: Accuracy) -> Iterator[Form]:
    def odds(mass: float) -> float:
        return float(error_odds(accuracy.deviations(mz - PROTON - mass / form.charge, mz)))

    if form.isotope or any(each == DEAMIDATED for _, each in form.peptide.modifications):
        yield from near_isobars(form, odds)
