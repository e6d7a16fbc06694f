"""Write a library, or part of it, as a file that other programs open."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby, islice
from pathlib import Path

import numpy as np
from sqlalchemy import select

from speclib.formats.atomic import replacing
from speclib.formats.libraries.writers import WRITERS, Writer, choose_writer
from speclib.model import ions
from speclib.model.acquisition import Acquisition
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.progress import Progress, silent
from speclib.services.output_guard import guard_outputs
from speclib.store.database import Database
from speclib.store.entries import EntryFilter, entry_ids, library_spectra
from speclib.store.tables import Entry
from speclib.store.view import View, viewing

_DECOY_BATCH = 2000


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
    wanted: EntryFilter | None = None,
    decoys: bool = False,
    release: str | None = None,
    progress: Progress = silent,
) -> Exported:
    """`format` is a name in `WRITERS`; without one, the suffix of `path` decides."""
    guard_outputs([path], library=database)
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
        ids = entry_ids(view, wanted)
        if not ids and wanted not in (None, EntryFilter()):
            raise LibraryError("No entry matches the filters, so nothing was written.")
        if not ids:
            notes.warn("The library has no entries, so the file is empty.")
        if stale := view.stale_warning():
            notes.warn(stale)
        spectra = _streamed(view, ids, progress)
        if writer.fragments_only:
            spectra = _fragments_only(spectra, notes)
        if writer.one_per_ion:
            spectra = _one_per_ion(spectra, writer, notes)
        if not writer.marks_sites:
            spectra = _telling_of_sites(spectra, writer, notes)
        if decoys:
            spectra = _with_decoys(view, spectra, notes)
        if writer.spelling:
            spectra = _spelled_apart(spectra, writer.spelling, notes)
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


def _fragments_only(spectra: Iterable[LibrarySpectrum], notes: Notes) -> Iterator[LibrarySpectrum]:
    """Backbone fragments at their calculated m/z, around which DIA programs extract signal."""
    from speclib.algorithms.peaks.fragments import Backbones, ion_mz, prefix_masses

    for spectrum in spectra:
        codes = np.zeros(len(spectrum.mz), np.uint16) if spectrum.ions is None else spectrum.ions
        series = codes & 7
        kept = (series >= ions.A) & (series <= ions.Z) & (codes >> ions.ISOTOPE_SHIFT == 0)
        if not kept.any():
            notes.skip("entries with no annotated fragment, which this format cannot hold")
            continue
        notes.skip(
            "peaks that are no backbone fragment, which this format cannot hold", int((~kept).sum())
        )
        backbone = Backbones.of([spectrum.peptide])
        prefix = prefix_masses(backbone.residues, *backbone.termini[0])
        mz = np.array([ion_mz(code, prefix) for code in codes[kept].tolist()])
        order = np.argsort(mz, kind="stable")
        rows = np.flatnonzero(kept)[order]
        yield replace(spectrum, mz=mz[order], intensity=spectrum.intensity[rows], ions=codes[rows])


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
    while targets := list(islice(spectra, _DECOY_BATCH)):
        for target, decoy in zip(targets, decoy_spectra(targets, taken), strict=True):
            yield target
            if decoy is None:
                notes.skip("decoys of peptides that no shuffle makes into a new one")
            else:
                yield decoy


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
