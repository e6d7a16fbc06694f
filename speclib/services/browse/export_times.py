"""A file holds retention times of one scale. Choose it, and bring the entries onto it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
from sqlalchemy import and_, select

from speclib.algorithms.statistics.alignment import MIN_POINTS, Alignment, fit_alignment
from speclib.model.entry import LibrarySpectrum, TimeBasis, TimeUnit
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
    # Of the run whose gradient the file is to have: its unit, how most of its entries are tied to
    # that scale, and its own time for each peptide, by the id of the ProForma.
    unit: TimeUnit = TimeUnit.SECONDS
    basis: str = ""
    seen: Mapping[int, float] = field(default_factory=dict)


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
        select(Entry.peptide, Entry.retention_time, Replicate.retention_time)
        .add_columns(Entry.time_run_id, Entry.time_basis)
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
    ties, unit = Counter((row.time_run_id, row.time_basis) for row in rows), TimeUnit(run.time_unit)
    peptides, entry_times, run_times, *_ = zip(*rows, strict=True)
    ids = np.array(list(map(text_id, peptides)))
    in_run = Landmarks.medians(ids, np.array(run_times))
    seen = dict(zip(in_run.ids.tolist(), in_run.values.tolist(), strict=True))
    if (run.id, TimeBasis.OWN) in ties:
        return FileScale(run.id, None, unit, TimeBasis.OWN, seen)
    is_reference = run.name == view.state.time_reference and run.time_unit == view.time_unit
    if is_reference and len(find_runs(view, Run.name == run.name)) == 1:
        return FileScale(None)
    scale, basis = ties.most_common(1)[0][0]
    alike = np.array([(row.time_run_id, row.time_basis) == (scale, basis) for row in rows])
    of_entries = Landmarks.medians(ids[alike], np.array(entry_times)[alike])
    if (gradient := fit_alignment(*of_entries.paired(in_run))) is None:
        raise LibraryError(
            f"The gradient of {run.name} is not known: that takes {MIN_POINTS} peptides that elute "
            "in the library's order. Name another run."
        )
    return FileScale(scale, gradient, unit, basis, seen)


def on_scale(
    spectra: Iterable[LibrarySpectrum], scale: FileScale, notes: Notes
) -> Iterator[LibrarySpectrum]:
    strays = extrapolated = 0
    for spectrum in spectra:
        if (time := spectrum.retention_time) is None:
            yield spectrum
            continue
        seen = scale.seen.get(text_id(str(spectrum.peptide))) if scale.seen else None
        is_alike = (spectrum.time_scale, spectrum.time_basis) == (scale.run_id, scale.basis)
        if seen is not None and not is_alike:
            spectrum.retention_time, spectrum.time_unit = round(seen, 4), scale.unit
            spectrum.time_basis = scale.basis
        elif spectrum.time_scale != scale.run_id:
            spectrum.retention_time, spectrum.time_basis = None, ""
            strays += 1
        elif scale.gradient:
            spectrum.retention_time = round(float(scale.gradient.apply(time)), 4)
            spectrum.time_unit = scale.unit
            extrapolated += not scale.gradient.x[0] <= time <= scale.gradient.x[-1]
        if scale.basis == TimeBasis.BRIDGED and spectrum.time_basis:
            # Seen from a bridged run, it is the rest of the library that rests on the model.
            spectrum.time_basis = TimeBasis.BRIDGED if seen is None else TimeBasis.ALIGNED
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
