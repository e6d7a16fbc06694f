"""Write a library, or part of it, as a file that other programs open."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import select

from speclib.formats.atomic import replacing
from speclib.formats.libraries.fields import acquisition_label
from speclib.formats.libraries.shortfalls import telling_of, telling_of_classes
from speclib.formats.libraries.writers import WRITERS, Writer, choose_writer
from speclib.model.acquisition import Acquisition, Fragmentation
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import LibraryError, UsageError
from speclib.model.mobility import Mobility, MobilityKind
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.progress import Progress, silent
from speclib.model.transitions import KNOWN_TO_DIA_PROGRAMS, FragmentChoice, IonTypes
from speclib.services.browse.export_fragments import as_fragments, trimmed
from speclib.services.browse.export_times import commonest_scale, on_scale, scale_of_run, timed_only
from speclib.services.browse.lists import Lists
from speclib.services.browse.selection import Selection
from speclib.services.output_guard import guard_outputs
from speclib.store.bulk import chunks
from speclib.store.database import Database
from speclib.store.entries import entry_ids, entry_rows, library_spectra
from speclib.store.tables import Entry
from speclib.store.view import View, viewing

_DECOY_BATCH = 2000
_AS_THE_FORMAT_HAS_IT = FragmentChoice()
_OF_ETD = IonTypes.parse("c,z")


@dataclass(frozen=True, slots=True)
class Exported:
    path: Path
    format: str
    entries: int  # targets
    decoys: int
    notes: Notes


def export(
    database: Database,
    path: Path,
    *,
    format: str | None = None,
    wanted: Selection | None = None,
    lists: Lists | None = None,
    decoys: bool = False,
    release: str | None = None,
    fragments: FragmentChoice = _AS_THE_FORMAT_HAS_IT,
    times_from: str | int | None = None,
    keep_untimed: bool = False,
    progress: Progress = silent,
) -> Exported:
    """`format` is a name in `WRITERS`; without one, the suffix of `path` decides."""
    lists = lists or Lists()
    guard_outputs([path], lists.files, database)
    writer = choose_writer(path, format)
    if decoys and not writer.marks_decoys:
        able = ", ".join(name for name, each in WRITERS.items() if each.marks_decoys)
        raise UsageError(
            f"A {writer.name} file cannot mark decoys, so they would pass for targets. "
            f"Leave out --decoys, or write one of: {able}."
        )
    notes, counts = Notes(), Counter[bool]()
    # The view ends first, since that is when a reader without locks learns of a change.
    with replacing(path) as temporary, viewing(database, release) as view:
        narrowed = lists.narrow(view, wanted or Selection(), notes)
        narrowed.tell(notes)
        ids = entry_ids(view, narrowed.selection)
        if not ids and narrowed.selection != Selection():
            said = ["No entry matches the filters, so nothing was written.", *notes.lines()]
            raise LibraryError(" ".join(said))
        if not ids:
            notes.warn("The library has no entries, so the file is empty.")
        for warning in filter(None, (view.stale_warning(), view.scale_warning())):
            notes.warn(warning)
        if wanted and wanted.proteotypic and not view.state.fasta:
            notes.warn(
                "Peptides were judged proteotypic by the proteins that their files report, which "
                "may be only the first. `speclib config fasta FILE` finds them all."
            )
        contents = _survey(view, ids)
        if times_from is None:
            scale = commonest_scale(view, contents.scales, notes)
        else:
            scale = scale_of_run(view, times_from)
        spectra = on_scale(_streamed(view, ids, progress), scale, notes)
        # Where nothing has a time, a placeholder misleads no calibration, and is warned of.
        if writer.is_assay_table and contents.scales and not keep_untimed:
            spectra = timed_only(spectra, notes)
        if writer.is_assay_table and contents.has_inverse_mobility:
            spectra = _without_drift_times(spectra, notes)
        types = fragments.ions or (_OF_ETD if contents.is_all_etd else KNOWN_TO_DIA_PROGRAMS)
        if writer.is_assay_table or fragments != _AS_THE_FORMAT_HAS_IT:
            spectra = as_fragments(spectra, types, fragments, notes)
        if writer.one_per_ion:
            spectra = telling_of_classes(_one_per_ion(spectra, writer, notes), notes)
        if not writer.marks_sites:
            spectra = _telling_of_sites(spectra, writer, notes)
        if decoys:
            spectra = _with_decoys(view, spectra, notes)
        if fragments.mz or fragments.most:
            spectra = trimmed(spectra, types, fragments, notes)
        if writer.spelling:
            spectra = _spelled_apart(spectra, writer.spelling, notes)
        spectra = telling_of(spectra, writer.shortfalls, notes)
        writer.write(temporary, _counted(spectra, counts), notes)
        if ids and not counts:
            raise LibraryError(f"Nothing was written. {' '.join(notes.lines())}")
    return Exported(path, writer.name, counts[False], counts[True], notes)


def _streamed(view: View, ids: list[int], progress: Progress) -> Iterator[LibrarySpectrum]:
    done = 0
    for batch in library_spectra(view, ids):
        yield from batch
        done += len(batch)
        progress(f"{done:,} of {len(ids):,} entries written")


class _Contents(NamedTuple):
    """What must be known of all the entries before the first is written."""

    scales: Counter[int | None]
    has_inverse_mobility: bool
    is_all_etd: bool


def _survey(view: View, ids: list[int]) -> _Contents:
    scales, kinds, classes = Counter[int | None](), set[int](), set[int]()
    columns = Entry.time_basis, Entry.time_run_id, Entry.acquisition
    for some in chunks(ids, 20_000):
        rows = entry_rows(view, some, *columns, Entry.ion_mobility, Entry.mobility_kind)
        scales.update(row.time_run_id for row in rows if row.time_basis)
        kinds.update(Mobility(*row[-2:]).settled().mobility_kind for row in rows)
        classes.update(row.acquisition for row in rows)
    methods = {Acquisition(code).fragmentation for code in classes}
    return _Contents(scales, MobilityKind.INVERSE in kinds, methods == {Fragmentation.ETD})


def _without_drift_times(
    spectra: Iterable[LibrarySpectrum], notes: Notes
) -> Iterator[LibrarySpectrum]:
    for spectrum in spectra:
        if Mobility.of(spectrum).settled().mobility_kind == MobilityKind.DRIFT:
            spectrum.ion_mobility, spectrum.mobility_kind = None, 0
            notes.skip("drift times, since the table's one column of mobility holds 1/K0")
        yield spectrum


def _one_per_ion(
    spectra: Iterable[LibrarySpectrum], writer: Writer, notes: Notes
) -> Iterator[LibrarySpectrum]:
    """Of an ion's classes, which follow each other, the one with the best evidence."""
    for _, group in groupby(spectra, lambda each: (each.peptide, each.charge)):
        *others, best = sorted(group, key=_evidence)
        for other in others:
            label = Acquisition.of(other.fragmentation, other.resolution).label
            notes.skip(
                f"{label} entries of ions that have better evidence in another class, since "
                f"{writer.name} holds one spectrum an ion (write them with --class {label})"
            )
        yield best


def _telling_of_sites(
    spectra: Iterable[LibrarySpectrum], writer: Writer, notes: Notes
) -> Iterator[LibrarySpectrum]:
    count = 0
    for spectrum in spectra:
        count += spectrum.has_ambiguous_site
        yield spectrum
    if count:
        notes.warn(
            f"{count:,} entries have a modification whose site is ambiguous, which {writer.name} "
            "cannot mark. `speclib query --flag ambiguous_site` lists them."
        )


def _evidence(spectrum: LibrarySpectrum) -> tuple[int, ...]:
    measured = not spectrum.is_predicted
    return measured, spectrum.replicates, spectrum.resolution, -spectrum.fragmentation


def _with_decoys(
    view: View, spectra: Iterator[LibrarySpectrum], notes: Notes
) -> Iterator[LibrarySpectrum]:
    from speclib.algorithms.search.decoys import decoy_spectra, target_keys

    # Those of the whole library, so that no filter lets a decoy be a peptide that it holds.
    sequences = select(Entry.sequence).where(view.visible()).distinct()
    taken = target_keys(view.connection.scalars(sequences))
    made = set()
    while targets := list(islice(spectra, _DECOY_BATCH)):
        for target, decoy in zip(targets, decoy_spectra(targets, taken), strict=True):
            yield target
            if decoy is None:
                notes.skip("decoys of peptides that no shuffle makes into a new one")
            elif (ion := _ion_and_class(decoy)) in made:
                notes.skip("decoys that are the same as another's")
            else:
                made.add(ion)
                yield decoy


def _ion_and_class(spectrum: LibrarySpectrum) -> str:
    return f"{spectrum.peptide}/{spectrum.charge} {acquisition_label(spectrum)}"


def _spelled_apart(
    spectra: Iterable[LibrarySpectrum], spelling: Callable[[Peptide], str], notes: Notes
) -> Iterator[LibrarySpectrum]:
    seen = set()
    for spectrum in spectra:
        ion = f"{spelling(spectrum.peptide)}/{spectrum.charge}"
        if ion in seen:
            notes.skip("entries that this format, which has only masses, spells like another")
        else:
            seen.add(ion)
            yield spectrum


def _counted(
    spectra: Iterable[LibrarySpectrum], counts: Counter[bool]
) -> Iterator[LibrarySpectrum]:
    for spectrum in spectra:
        counts[spectrum.is_decoy] += 1
        yield spectrum
