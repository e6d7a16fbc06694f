"""The ways in which a file's references might point at a run's spectra."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import unquote

import numpy as np

from speclib.model.identification import Identification
from speclib.model.masses import PROTON
from speclib.model.spectrum import SpectrumBatch
from speclib.model.spectrum_names import number_in, raw_file_and_scan, run_key

NOWHERE, SEVERAL = -1, -2
# How much a reading is to be trusted before the precursors are seen.
BY_NAME, AS_WRITTEN, REINTERPRETED = 2, 1, 0

_MAX_NAMESAKES = 20
_IDENTICAL_MZ, _SAME_MZ, _SAME_SECONDS = 0.0002, 0.0015, 0.6
# A spectrum that is summed from several frames has no single time.
_MERGED_SECONDS, _USUAL_SECONDS, _CALCULATED_MZ = 6.0, 1.5, 25e-6
_COUNTER = re.compile(r"(?:(?:index|query|scan|spectrum)=)?[0-9]+")
_QUOTED_ID = re.compile(r'NativeID:"([^"]*)"')


@dataclass(frozen=True, eq=False)
class Reading:
    """One way to read the references, such as "scan read as position from 1"."""

    name: str
    rows: np.ndarray  # for each identification: a spectrum's row, NOWHERE or SEVERAL
    trust: int


class SpectrumLookup:
    """A run's spectra under every name and number that they could go by.

    `expected_mz` is (matches,): the precursor that each identification should have.
    """

    def __init__(self, spectra: SpectrumBatch) -> None:
        self.spectra = spectra

    @cached_property
    def numbers(self) -> dict[str, np.ndarray]:
        spectra = self.spectra
        position = np.arange(len(spectra))
        index = np.where(spectra.index >= 0, spectra.index, position)
        return {
            "scan number": spectra.scan,
            "number in the id": _numbers_in(spectra.native_id),
            "number in the title": _numbers_in(spectra.title),
            "position from 0": index,
            "position from 1": index + 1,
            "position among MS2 spectra from 0": position,
            "position among MS2 spectra from 1": position + 1,
        }

    @cached_property
    def names(self) -> dict[str, list[int]]:
        rows = defaultdict(list)
        for texts in (self.spectra.native_id, self.spectra.title):
            for row, text in enumerate(texts):
                if text:
                    rows[text.strip()].append(row)
                    if "NativeID:" in text and (quoted := _QUOTED_ID.search(text)):
                        rows[quoted[1]].append(row)
                    if " File:" in text:
                        rows[text.partition(" File:")[0]].append(row)
        return dict(rows)

    @property
    def holds_several_runs(self) -> bool:
        return raw_file_and_scan(self.spectra.native_id[0]) is not None

    def by_run_and_scan(
        self, matches: Sequence[Identification], expected_mz: np.ndarray
    ) -> Reading:
        """For MaxQuant's peak lists, which pool the spectra of its raw files."""
        known = defaultdict(list)
        for row, name in enumerate(self.spectra.native_id):
            known[raw_file_and_scan(name)].append(row)
        runs = {key[0] for key in known if key}
        rows = np.full(len(matches), NOWHERE)
        for i, match in enumerate(matches):
            run = run_key(match.run) if match.run or len(runs) != 1 else next(iter(runs))
            key = raw_file_and_scan(match.native_id or match.title) or (run, match.scan or -1)
            # A scan of unknown charge is listed once for each, perhaps in different files.
            fitting = [r for r in known.get(key, ()) if match.charge in (0, self.spectra.charge[r])]
            if fitting:
                rows[i] = self._among(fitting, match, expected_mz[i])
        return Reading("raw file and scan number", rows, BY_NAME)

    def by_text(
        self, matches: Sequence[Identification], expected_mz: np.ndarray
    ) -> Iterator[Reading]:
        """Ids and titles, taken letter for letter."""
        ids, titles = [each.native_id for each in matches], [each.title for each in matches]
        for name, texts in (("id", ids), ("title", titles)):
            if texts[0]:
                rows = [self._rows_named(text) for text in texts]
                single = np.array([each[0] if len(each) == 1 else NOWHERE for each in rows])
                for i in np.flatnonzero(single < 0).tolist():
                    if rows[i]:
                        single[i] = self._among(rows[i], matches[i], expected_mz[i])
                trust = AS_WRITTEN if _COUNTER.fullmatch(texts[0]) else BY_NAME
                yield Reading(f"the spectrum's {name}", single, trust)

    def _rows_named(self, text: str) -> list[int]:
        """Mascot escapes the titles that it stores, and converters pass them on so."""
        return self.names.get(text.strip()) or self.names.get(unquote(text).strip(), [])

    def by_number(
        self, matches: Sequence[Identification], expected_mz: np.ndarray
    ) -> Iterator[Reading]:
        """Each number that the references hold, as each number that the spectra have."""
        ids, titles = [each.native_id for each in matches], [each.title for each in matches]
        given = {
            "scan": np.array([-1 if each.scan is None else each.scan for each in matches]),
            "index": np.array([-1 if each.index is None else each.index for each in matches]),
            "id": _numbers_in(ids),
            "title": _numbers_in(titles),
        }
        counts = ids[0].startswith("index=")
        for source, wanted in given.items():
            if (wanted < 0).all():
                continue
            literal = (
                "position from 0"
                if source == "index" or (source == "id" and counts)
                else "scan number"
            )
            for target, keys in self.numbers.items():
                rows = self._look_up(keys, wanted, matches, expected_mz)
                trust = AS_WRITTEN if target == literal else REINTERPRETED
                yield Reading(f"{source} read as {target}", rows, trust)

    def _look_up(
        self,
        keys: np.ndarray,
        wanted: np.ndarray,
        matches: Sequence[Identification],
        expected_mz: np.ndarray,
    ) -> np.ndarray:
        order = np.argsort(keys, kind="stable")
        first = np.searchsorted(keys[order], wanted)
        last = np.searchsorted(keys[order], wanted, "right")
        count = np.where(wanted >= 0, last - first, 0)
        rows = np.where(count == 1, order[np.minimum(first, len(order) - 1)], NOWHERE)
        rows[count > _MAX_NAMESAKES] = SEVERAL
        for i in np.flatnonzero((count > 1) & (count <= _MAX_NAMESAKES)).tolist():
            rows[i] = self._among(order[first[i] : last[i]].tolist(), matches[i], expected_mz[i])
        return rows

    def _among(self, rows: Sequence[int], match: Identification, expected_mz: float) -> int:
        """One of the spectra that share a name, if precursor, charge or time singles it out."""
        if len(rows) > _MAX_NAMESAKES:
            return SEVERAL
        spectra, left = self.spectra, sorted(set(rows))
        time = np.nan if match.retention_time is None else match.retention_time
        for column, value, width in (
            (spectra.precursor_mz, expected_mz, 3.0),
            (spectra.charge, match.charge or np.nan, 0),
            (spectra.retention_time, time, _SAME_SECONDS),
        ):
            left = [row for row in left if abs(column[row] - value) <= width] or left
        return left[0] if len(left) == 1 else SEVERAL

    def by_measurement(self, matches: Sequence[Identification]) -> Iterator[Reading]:
        """Readings for when references fail. They find an equal precursor by construction."""
        spectra = self.spectra
        observed = np.array([each.precursor_mz for each in matches], np.float64)
        times = np.array([each.retention_time for each in matches], np.float64)
        if matches[0].native_id.startswith("query="):
            yield Reading("Mascot's query number", self._by_query(matches, observed), AS_WRITTEN)
        is_timed = np.isfinite(times).all() and np.isfinite(spectra.retention_time).any()
        # Times are the more evenly spread, so few spectra lie in each window.
        keys, wanted, width = (
            (spectra.retention_time, times, _SAME_SECONDS)
            if is_timed
            else (spectra.precursor_mz, observed, _IDENTICAL_MZ)
        )
        order = np.argsort(keys, kind="stable")
        first = np.searchsorted(keys[order], wanted - width)
        last = np.searchsorted(keys[order], wanted + width, "right")
        rows = np.full(len(matches), NOWHERE)
        for i in np.flatnonzero(np.isfinite(observed)).tolist():
            near = order[first[i] : min(last[i], first[i] + 1000)]
            near = near[abs(spectra.precursor_mz[near] - observed[i]) <= _SAME_MZ]
            if len(near):
                rows[i] = near[0] if len(near) == 1 else SEVERAL
        if is_timed:
            yield Reading("precursor m/z and retention time", rows, AS_WRITTEN)
        else:
            yield Reading("precursor m/z alone", rows, REINTERPRETED)

    def by_calculation(self, matches: Sequence[Identification], possible_mz: np.ndarray) -> Reading:
        """For files that count spectra in their own way and give no precursor, as MaxQuant's of
        timsTOF runs. `possible_mz` is (ways, matches)."""
        spectra = self.spectra
        times = np.array([each.retention_time for each in matches], np.float64)
        order = np.argsort(spectra.retention_time, kind="stable")
        first = np.searchsorted(spectra.retention_time[order], times - _MERGED_SECONDS)
        last = np.searchsorted(spectra.retention_time[order], times + _MERGED_SECONDS, "right")
        rows = np.full(len(matches), NOWHERE)
        for i in np.flatnonzero(np.isfinite(times)).tolist():
            near, charge = order[first[i] : last[i]], matches[i].charge
            errors = abs(spectra.precursor_mz[near] / possible_mz[:, i, np.newaxis] - 1)
            near = near[(errors <= _CALCULATED_MZ).any(axis=0)]
            near = near[(spectra.charge[near] == charge) | (spectra.charge[near] == 0)]
            for column, value, width in (
                (spectra.retention_time, times[i], _SAME_SECONDS),
                (spectra.ion_mobility, matches[i].ion_mobility or np.nan, 0.02),
            ):
                if len(closer := near[abs(column[near] - value) <= width]):
                    near = closer
            if len(near):
                rows[i] = near[0] if len(near) == 1 else SEVERAL
        # A replicate run has the same precursors, but some seconds earlier or later.
        apart = abs(spectra.retention_time[rows[rows >= 0]] - times[rows >= 0])
        if not len(apart) or np.median(apart) > _USUAL_SECONDS:
            rows[:] = NOWHERE
        return Reading("calculated m/z and retention time", rows, REINTERPRETED)

    def _by_query(self, matches: Sequence[Identification], observed: np.ndarray) -> np.ndarray:
        """Mascot numbers its queries in order of precursor mass."""
        masses = (self.spectra.precursor_mz - PROTON) * self.spectra.charge
        order = np.argsort(masses, kind="stable")
        equal = np.diff(masses[order]) < 1e-4
        order_or_tie = np.where(np.r_[equal, False] | np.r_[False, equal], SEVERAL, order)
        places = _numbers_in([each.native_id for each in matches]) - 1
        inside = np.clip(places, 0, len(order) - 1)
        is_same = abs(self.spectra.precursor_mz[order[inside]] - observed) <= _SAME_MZ
        return np.where(is_same & (places == inside), order_or_tie[inside], NOWHERE)


def _numbers_in(texts: Sequence[str]) -> np.ndarray:
    return np.array([number_in(text) if text else -1 for text in texts], np.int64)
