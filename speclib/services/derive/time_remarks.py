"""What a user should know of a run's times, once it has been placed."""

from collections.abc import Iterator
from pathlib import PureWindowsPath
from statistics import median

from speclib.algorithms.statistics.alignment import MIN_POINTS
from speclib.model.entry import TimeBasis, TimeUnit
from speclib.services.derive.times import PLAUSIBLE_END, is_plausible
from speclib.store.landmarks import time_ratios
from speclib.store.tables import Origin, Run, RunTime
from speclib.store.view import View

_SIXTY = (54.0, 66.0)
_REMEDY = (
    "Correct the file, or let a run with right times give the scale: "
    "`speclib config time_reference RUN`."
)


def time_remarks(view: View, run: Run) -> Iterator[str]:
    if (timing := run.timing) is None:
        return
    yield from list(_against_its_identifications(view, timing)) or _by_their_size(timing)
    if timing.basis == TimeBasis.BRIDGED:
        yield (
            "No shared peptides tie its retention times to the library's scale, so they were "
            "bridged by a model of its sequences. Expect errors of a few percent of the gradient."
        )
    elif timing.basis == TimeBasis.OWN:
        yield (
            "Its retention times can be neither aligned nor bridged to the library's scale, so "
            "they keep their own. `speclib export --times-from RUN` writes those of one scale."
        )


def _against_its_identifications(view: View, timing: RunTime) -> Iterator[str]:
    for source in timing.run.sets_from(Origin.SEARCH_ENGINE):
        ratio = 1.0 if source.replaced else median(time_ratios(view, source) or [1.0])
        if _SIXTY[0] < max(ratio, 1 / ratio) < _SIXTY[1]:
            yield (
                f"The retention times in {PureWindowsPath(source.source_path).name} are 60 times "
                f"{'larger' if ratio > 1 else 'smaller'} than those of the spectra: one of the "
                "files mixes up minutes and seconds. The spectra's were used, and end at "
                f"{timing.last_time:g} seconds. If that is wrong: {_REMEDY}"
            )


def _by_their_size(timing: RunTime) -> Iterator[str]:
    if timing.landmark_count < MIN_POINTS or is_plausible(timing):
        return
    if timing.run.time_unit == TimeUnit.IRT:
        yield (
            f"Its normalised retention times end at {timing.last_time:g}, so they are not iRT. "
            "Unless standards or other runs give them a scale, they stay as written, and are "
            "still shown with the unit iRT."
        )
    else:
        is_short = timing.last_time < PLAUSIBLE_END[0]
        mistake = (
            "minutes or iRT in a field for seconds"
            if is_short
            else "seconds in a field for minutes"
        )
        yield (
            f"Its last peptide elutes at {timing.last_time:g} seconds, so its retention "
            f"times may be 60 times off, as are {mistake}. Alignment to another run mends that. "
            f"Otherwise: {_REMEDY}"
        )
