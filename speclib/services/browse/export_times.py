"""A file holds retention times of one scale. Choose it, and bring the entries onto it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from sqlalchemy import and_, select

from speclib.algorithms.statistics.alignment import MIN_POINTS, Alignment, fit_alignment
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.errors import LibraryError
from speclib.model.notes import Notes
from speclib.services.browse.overview import resolve_run
from speclib.store.ids import spectrum_range, text_id
from speclib.store.landmarks import Landmarks
from speclib.store.runs import find_runs
from speclib.store.tables import Entry, Replicate, Run
from speclib.store.view import View


@dataclass(frozen=True)
class FileScale:
    run_id: int | None  # as in Entry.time_run_id
    gradient: Alignment | None = None  # from that scale to the file's, if they differ
    unit: TimeUnit | None = None  # after the gradient


def commonest_scale(view: View, scales: Counter[int | None], notes: Notes) -> FileScale:
    """`scales` counts the timed entries that are to be written."""
    runs = {number: view.session.get_one(Run, number) for number in scales if number is not None}
    chosen = max(
        scales,
        key=lambda n: (scales[n], n is None, "" if n is None else runs[n].spectra_checksum),
        default=None,
    )
    if chosen is not None:
        notes.warn(
            f"The retention times are on the scale of {runs[chosen].name}, not the library's."
        )
    return FileScale(chosen)


def scale_of_run(view: View, given: str | int) -> FileScale:
    """Fitted from the entries' times to the run's own, so that it serves for a release too."""
    run = resolve_run(view, given)
    its_entry = and_(Entry.id == Replicate.entry_id, Entry.release_id == Replicate.release_id)
    chosen = (
        select(Entry.peptide, Entry.time_run_id, Entry.retention_time, Replicate.retention_time)
        .select_from(Replicate)
        .join(Entry, its_entry)
        .where(Replicate.spectrum_id.between(*spectrum_range(run.id)))
        .where(Replicate.release_id == view.release_id)
        .where(Replicate.retention_time.is_not(None), Entry.retention_time.is_not(None))
        .order_by(Replicate.spectrum_id, Entry.id)
    )
    rows = view.connection.execute(chosen).all()
    if not rows:
        raise LibraryError(f"{run.name} gives no entry a retention time. Name another run.")
    scales = Counter(row.time_run_id for row in rows)
    if run.id in scales:
        return FileScale(run.id)
    is_reference = run.name == view.state.time_reference and run.time_unit == view.time_unit
    if is_reference and len(find_runs(view, Run.name == run.name)) == 1:
        return FileScale(None)
    ((scale, _),) = scales.most_common(1)
    peptides, _, *times = zip(*(row for row in rows if row.time_run_id == scale), strict=True)
    ids = np.array(list(map(text_id, peptides)))
    of_entries, in_run = (Landmarks.medians(ids, np.array(each)).values for each in times)
    if (gradient := fit_alignment(of_entries, in_run)) is None:
        raise LibraryError(
            f"The gradient of {run.name} is not known: that takes {MIN_POINTS} peptides that elute "
            "in the library's order. Name another run."
        )
    return FileScale(scale, gradient, TimeUnit(run.time_unit))


def on_scale(
    spectra: Iterable[LibrarySpectrum], scale: FileScale, notes: Notes
) -> Iterator[LibrarySpectrum]:
    strays = extrapolated = 0
    for spectrum in spectra:
        time = spectrum.retention_time
        if time is not None and spectrum.time_scale != scale.run_id:
            spectrum.retention_time, spectrum.time_basis = None, ""
            strays += 1
        elif time is not None and scale.gradient and scale.unit:
            spectrum.retention_time = round(float(scale.gradient.apply(time)), 4)
            spectrum.time_unit = scale.unit
            extrapolated += not scale.gradient.x[0] <= time <= scale.gradient.x[-1]
        yield spectrum
    if strays:
        notes.warn(
            f"{strays:,} entries have times on another scale, and a file can hold only one, so "
            "here they count as having none. `speclib query` names their time_scale; "
            "--times-from with that run writes them."
        )
    if extrapolated:
        notes.warn(
            f"{extrapolated:,} entries elute before or after all peptides of the run given to "
            "--times-from, so their times are extrapolated."
        )


def timed_only(spectra: Iterable[LibrarySpectrum], notes: Notes) -> Iterator[LibrarySpectrum]:
    for spectrum in spectra:
        if spectrum.retention_time is None:
            notes.skip("entries with no retention time (--keep-untimed writes them with 0)")
        else:
            yield spectrum
