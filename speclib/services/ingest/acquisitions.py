"""Know a run by its scans, so that one acquisition never counts twice."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from sqlalchemy import select

from speclib.algorithms.joining.same_scans import (
    SCAN,
    ScanFinder,
    Scans,
    precursor_width,
    rounding_of,
    share_weaker_peaks,
)
from speclib.model.spectrum import PeakLists
from speclib.store import blobs
from speclib.store.ids import spectrum_range
from speclib.store.spectra import describe_near, describe_run, read_peaks
from speclib.store.tables import Run, RunKind, RunState
from speclib.store.view import View

_CONTAINED = 0.9  # of the smaller run's scans: the rest may have been filtered or corrected
_CONFIRMED = 0.5  # of the paired scans, by their peaks
_FEWEST_SCANS = 10  # fewer could be alike by design, unless the names agree too
_MUCH_LARGER = 3  # times: the sample of such a run may miss every scan of the smaller
_PROBES = 8
_BETTER_FORMATS = ("mzXML", "mzMLb", "mzML")  # they say more of each scan; the best is last


class Overlap(NamedTuple):
    """Between two runs of one acquisition."""

    lesser: Run
    fuller: Run
    rows: np.ndarray  # for each of the lesser's rows: the fuller's, or -1

    @property
    def shared(self) -> int:
        return int(np.count_nonzero(self.rows >= 0))

    @property
    def is_whole(self) -> bool:
        return self.shared >= _CONTAINED * len(self.rows)


def stored_scans(view: View, run: Run) -> Scans:
    return Scans(describe_run(view.connection, run.id), partial(_stored_peaks, view, run.id))


def remember_scans(run: Run, scans: Scans) -> None:
    sample = scans.sample()
    run.scan_sample = blobs.pack_one(
        blobs.SCAN_SAMPLE, *(sample[name] for name in SCAN.names or ())
    )


def has_times(run: Run) -> bool:
    sample = blobs.unpack(blobs.SCAN_SAMPLE, [run.scan_sample] if run.scan_sample else [])[0]
    return bool(np.isfinite(sample["time"]).any())


def purged_copy(view: View, name: str, scans: Scans, checksum: str) -> Run | None:
    """A purged run that these scans are, hold, or are part of."""
    finder = ScanFinder(scans)
    for run, sample in _samples(view, RunState.PURGED):
        expected = len(sample) * min(1.0, len(scans.spectra) / run.spectra)
        found = np.count_nonzero(finder.find(sample).agrees)
        enough = 1 if run.name.casefold() == name.casefold() else 3
        if run.spectra_checksum == checksum or found >= max(enough, _CONFIRMED * expected):
            return run
    return None


def may_have_been_purged(view: View, name: str) -> bool:
    """Of a run that was purged in format 0001, only the name is left."""
    namesakes = view.session.scalars(select(Run).where(Run.name == name)).all()
    return bool(namesakes) and all(
        run.state == RunState.PURGED and not run.scan_sample for run in namesakes
    )


def forget_purged(run: Run) -> None:
    """The user has asked for it back, so no copy of it is to be kept out any longer."""
    for each in (run.fuller or run, *(run.fuller or run).lesser_copies):
        each.scan_sample, each.file_checksum, each.spectra_checksum = b"", "", ""


def overlaps(view: View, run: Run, scans: Scans) -> Iterator[Overlap]:
    """With the other active or retracted runs. Only those that a sample points to are read."""
    finder, probes = ScanFinder(scans), scans.sample(_PROBES)
    for other, sample in _samples(view, RunState.ACTIVE, RunState.RETRACTED):
        is_namesake = other.name.casefold() == run.name.casefold()
        if other is run or not (
            is_namesake
            or finder.find(sample).agrees.any()
            or (other.spectra > _MUCH_LARGER * run.spectra and _holds(view, other, sample, probes))
        ):
            continue
        ours, theirs = (run, scans), (other, stored_scans(view, other))
        # A sample of the smaller run settles it for the many namesakes that are other runs.
        (lesser, its), (fuller, wider) = sorted((ours, theirs), key=lambda each: _fullness(each[0]))
        within = finder if fuller is run else ScanFinder(wider)
        if not within.find(its.sample()).agrees.any():
            continue
        records = its.described(np.arange(lesser.spectra))
        rows, near, agrees = within.find(records)
        confirmed, enough = np.count_nonzero(agrees), 1 if is_namesake else _FEWEST_SCANS
        is_confirmed = confirmed >= max(enough, _CONFIRMED * np.count_nonzero(near))
        if is_confirmed and share_weaker_peaks(its, wider, np.where(agrees, rows, -1)):
            yield Overlap(lesser, fuller, within.with_corrected(records, rows))


def _holds(view: View, run: Run, sample: np.ndarray, probes: np.ndarray) -> bool:
    """Whether a stored run has any of these scans. It is asked through the index of precursors."""
    mz = probes["mz"][np.isfinite(probes["mz"])]
    width = precursor_width(mz, rounding_of(sample["mz"]))
    ranges = list(zip((mz - width).tolist(), (mz + width).tolist(), strict=True))
    ids, spectra = describe_near(view.connection, run.id, ranges)
    near = Scans(spectra, lambda rows: read_peaks(view.connection, ids[rows].tolist()))
    return bool(len(ids) and ScanFinder(near).find(probes).agrees.any())


def _fullness(run: Run) -> tuple[int, bool, int, str]:
    rank = _BETTER_FORMATS.index(run.format) if run.format in _BETTER_FORMATS else -1
    return run.spectra, has_times(run), rank, run.spectra_checksum


def _samples(view: View, *states: RunState) -> list[tuple[Run, np.ndarray]]:
    wanted = Run.kind == RunKind.RUN.value, Run.state.in_([each.value for each in states])
    found = view.session.execute(select(Run, Run.scan_sample).where(*wanted).order_by(Run.id))
    return [
        (run, blobs.unpack(blobs.SCAN_SAMPLE, [sample] if sample else [])[0])
        for run, sample in found
    ]


def _stored_peaks(view: View, run_id: int, rows: np.ndarray) -> PeakLists:
    return read_peaks(view.connection, (spectrum_range(run_id)[0] + rows).tolist())
