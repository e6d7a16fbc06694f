"""The Python API: the commands as methods, with tables as DataFrames."""

import logging
import os
from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import TYPE_CHECKING, Any, Self

from speclib.arguments import (
    as_acquisition,
    as_limit,
    as_lists,
    as_optional_path,
    as_path,
    as_paths,
    as_tags,
    as_texts,
    check_options,
    flattened,
    with_checked_options,
)
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.settings import Settings
from speclib.model.tolerance import Tolerance
from speclib.services.opening import Address, Database, viewing

if TYPE_CHECKING:
    from pandas import DataFrame

    from speclib.model.spectrum import Spectrum
    from speclib.model.table import Table
    from speclib.services.ingest.report import Report
    from speclib.services.manage.retraction import Outcome

File = str | os.PathLike[str]
Names = str | Peptide | Iterable[str | Peptide]
Listed = File | Iterable[str | Peptide]  # a file that lists them, or the items themselves
Runs = str | int | Iterable[str | int]

_log = logging.getLogger("speclib")


@with_checked_options
class Library:
    """A library in a SQLite file or at a PostgreSQL URL. Use it as a context manager.

    Only `ingest`, `import_library` and `create=True` make a library that is not there, so a
    mistyped name gives an error, not empty answers. The default is $SPECLIB_DB, or else
    library.speclib. Warnings go to the `speclib` logger.
    """

    def __init__(self, db: File | None = None, *, create: bool = False) -> None:
        default = os.environ.get("SPECLIB_DB") or "library.speclib"
        self._address = Address.parse(default if db is None else db)
        self._database: Database | None = None
        if create or (self._address.path and self._address.path.exists()):
            self._open(create)

    def ingest(
        self,
        *paths: File | Iterable[File],
        acquisition: str | None = None,
        tags: Mapping[str, str] | None = None,
        replace: bool = False,
        decoy_prefix: str | Iterable[str] = (),
        fixed_mod: str | Iterable[str] = (),
        label: str | Iterable[str] = (),
        mod_name: str | Iterable[str] | Mapping[str, str] = (),
        assume_filtered: bool = False,
        readmit: bool = False,
        jobs: int = 1,
        scheduler: str | None = None,
    ) -> "DataFrame":
        """Add runs, identification files or folders. Returns a row for each run.

        If a file fails, the other runs still go in, and then its `InputError` is raised.
        """
        from speclib.services.ingest.runs import ingest

        report = ingest(
            self._open(create=True),
            as_paths(paths),
            acquisition=as_acquisition(acquisition),
            tags=as_tags(tags),
            replace=replace,
            decoy_prefixes=as_texts(decoy_prefix),
            fixed_mods=fixed_mod,
            labels=label,
            mod_names=mod_name,
            assume_filtered=assume_filtered,
            readmit=readmit,
            jobs=jobs,
            scheduler=scheduler,
        )
        return _reported(report)

    def import_library(
        self,
        *files: File | Iterable[File],
        acquisition: str | None = None,
        tags: Mapping[str, str] | None = None,
        predicted: bool = False,
        fixed_mod: str | Iterable[str] = (),
        label: str | Iterable[str] = (),
        mod_name: str | Iterable[str] | Mapping[str, str] = (),
        decoy_prefix: str | Iterable[str] = (),
    ) -> "DataFrame":
        """Add other programs' libraries. Returns a row for each, and fails as `ingest` does."""
        from speclib.services.ingest.libraries import import_libraries

        report = import_libraries(
            self._open(create=True),
            as_paths(files),
            acquisition=as_acquisition(acquisition),
            tags=as_tags(tags),
            predicted=predicted,
            fixed_mods=fixed_mod,
            labels=label,
            mod_names=mod_name,
            decoy_prefixes=as_texts(decoy_prefix),
        )
        return _reported(report)

    def search(
        self,
        *spectra: "File | Spectrum | Iterable[File | Spectrum]",
        output: File | None = None,
        unmatched: File | None = None,
        report: File | None = None,
        **options: Any,
    ) -> "DataFrame":
        """Identify files, folders or `Spectrum` objects. Returns the table that the command writes.

        The options are the command's, such as fdr, precursor_tol, open, top, all and store. A file
        that cannot be read raises `InputError`, after the others' results have been written.
        """
        from speclib.model.spectrum import Spectrum, SpectrumBatch
        from speclib.services.search import SearchOptions, outputs, search
        from speclib.services.search.folders import with_folders_opened
        from speclib.services.search.report import write_report

        known = [each.name for each in fields(SearchOptions)]
        check_options("search", options, [*known, "output", "unmatched", "report"])
        given, wanted, notes = flattened(spectra), SearchOptions(**options), Notes()
        in_memory = [each for each in given if isinstance(each, Spectrum)]
        if 0 < len(in_memory) < len(given):
            raise UsageError("Search either files or Spectrum objects, not both at once.")
        files = [] if in_memory else with_folders_opened(as_paths(given), notes)
        matches, left, plots = map(as_optional_path, (output, unmatched, report))
        outputs.check_destinations(matches, left, plots, files, self._open(), wanted.chimeric)
        result = search(self._open(), SpectrumBatch.of(in_memory) if in_memory else files, wanted)
        if matches:
            outputs.write_matches(matches, result)
        if left:
            outputs.write_unmatched(left, result)
        if plots:
            write_report(plots, result)
        _tell(notes)
        _tell(result.notes)
        if result.failures:
            raise result.failures[0]
        return result.table.to_frame()

    def export(
        self,
        path: File,
        *,
        format: str | None = None,
        acquisition: str | None = None,
        tags: Mapping[str, str] | None = None,
        protein: Names | None = None,
        proteins: Listed | None = None,
        peptides: Listed | None = None,
        run: Runs | None = None,
        protein_fdr: float | None = None,
        equate_il: bool = False,
        min_replicates: int = 0,
        decoys: bool = False,
        release: str | None = None,
        precursor_mz: str | tuple[float, float] | None = None,
        proteotypic: bool = False,
        ions: str | Iterable[str] | None = None,
        fragment_mz: str | tuple[float, float] | None = None,
        fragments: int | None = None,
        min_fragments: int | None = None,
        times_from: str | int | None = None,
        keep_untimed: bool = False,
    ) -> int:
        """Write the library, in the format that the suffix names. Returns how many entries."""
        from speclib.model.transitions import FragmentChoice, parse_range
        from speclib.services.browse.export import export
        from speclib.services.browse.selection import Selection

        notes = Notes()
        lists = as_lists(notes, (None, peptides), (protein, proteins), run, tags, protein_fdr)
        _tell(notes)
        wanted = Selection(
            acquisition=as_acquisition(acquisition),
            equate_il=equate_il,
            min_replicates=min_replicates,
            precursor_mz=parse_range(precursor_mz),
            proteotypic=proteotypic,
        )
        done = export(
            self._open(),
            as_path(path),
            format=format,
            wanted=wanted,
            lists=lists,
            decoys=decoys,
            release=release,
            fragments=FragmentChoice.parse(ions, fragment_mz, fragments, min_fragments),
            times_from=times_from,
            keep_untimed=keep_untimed,
        )
        _tell(done.notes)
        return done.entries

    def cluster(self, *, all: bool = False, jobs: int = 1, scheduler: str | None = None) -> int:
        """Group similar spectra across runs. Returns how many clusters there are."""
        from speclib.services.clusters.update import cluster_library

        return cluster_library(
            self._open(), everything=all, jobs=jobs, scheduler=scheduler
        ).clusters

    def clusters(
        self,
        *,
        conflicts: bool = False,
        unknown: bool = False,
        members: bool = False,
        limit: int | None = None,
        output: File | None = None,
        **wanted: Any,
    ) -> "DataFrame":
        """With `output`, the clusters' consensus spectra are also written, as MGF."""
        from speclib.services.clusters import listing

        known = [each.name for each in fields(listing.ClusterSelection)]
        check_options("clusters", wanted, [*known, "members", "limit", "output"])
        selection = listing.ClusterSelection(conflicts=conflicts, unknown=unknown, **wanted)
        if output is not None:
            listing.export_clusters(self._open(), selection, as_path(output), as_limit(limit))
        find = listing.list_members if members or selection.cluster else listing.list_clusters
        with viewing(self._open()) as view:
            if warning := listing.outdated_warning(view):
                _log.warning(warning)
            return find(view, selection, as_limit(limit)).to_frame()

    def query(
        self,
        peptide: Names | None = None,
        *more: Names,
        peptides: Listed | None = None,
        charge: int | None = None,
        protein: Names | None = None,
        proteins: Listed | None = None,
        protein_fdr: float | None = None,
        run: Runs | None = None,
        tags: Mapping[str, str] | None = None,
        mz: float | None = None,
        precursor_tol: str | Tolerance | None = None,
        acquisition: str | None = None,
        equate_il: bool = False,
        flag: str | None = None,
        all: bool = False,
        spectra: bool = False,
        runs: bool = False,
        limit: int | None = None,
        release: str | None = None,
    ) -> "DataFrame":
        """Entries; or with `spectra` the scans behind them; or with `runs` where they were seen.

        The table's `attrs["not_found"]` lists the peptides and proteins that found nothing.
        """
        from speclib.services.browse.asking import ask
        from speclib.services.browse.selection import Selection

        notes, named = Notes(), [peptide, *more] if more else peptide
        lists = as_lists(notes, (named, peptides), (protein, proteins), run, tags, protein_fdr)
        selection = Selection(
            charge=None if charge is None else int(charge),
            mz=None if mz is None else float(mz),
            mz_tolerance=None if precursor_tol is None else Tolerance.parse(precursor_tol),
            acquisition=as_acquisition(acquisition),
            equate_il=equate_il,
            flag=flag,
            everything=all,
        )
        with viewing(self._open(), release) as view:
            found = ask(
                view, selection, lists, notes, spectra=spectra, runs=runs, limit=as_limit(limit)
            )
        return _answered(*found, notes)

    def proteins(
        self,
        *names: Names,
        proteins: Listed | None = None,
        protein_fdr: float | None = None,
        assay: bool = False,
        limit: int | None = None,
        release: str | None = None,
    ) -> "DataFrame":
        """Proteins; or with `assay` their peptides, the best for a targeted assay first."""
        from speclib.services.proteins.listing import list_proteins

        notes = Notes()
        wanted = as_lists(notes, (None, None), (names or None, proteins), None, None, None).proteins
        with viewing(self._open(), release) as view:
            found = list_proteins(
                view, wanted, notes, protein_fdr=protein_fdr, assay=assay, limit=as_limit(limit)
            )
        return _answered(*found, notes)

    def consensus(
        self, entry_id: str | Peptide, *, acquisition: str | None = None, release: str | None = None
    ) -> "Spectrum":
        """The consensus spectrum of an entry, named by its id or as an ion such as AEFVEVTK/2."""
        from speclib.model.spectrum import Spectrum
        from speclib.services.browse.details import resolve_entry

        with viewing(self._open(), release) as view:
            entry = resolve_entry(view, str(entry_id), as_acquisition(acquisition)).spectrum
        name = f"{entry.peptide}/{entry.charge}"
        return Spectrum(
            entry.mz, entry.intensity, entry.precursor_mz, entry.charge, entry.retention_time, name
        )

    def vector(
        self, entry_id: str | Peptide, *, acquisition: str | None = None, release: str | None = None
    ) -> "DataFrame":
        """An entry's stored average of its replicates' vectors: `bin`, `mz` and `value`."""
        from speclib.services.browse.details import read_vector, resolve_entry

        with viewing(self._open(), release) as view:
            entry = resolve_entry(view, str(entry_id), as_acquisition(acquisition))
            return read_vector(view, entry).to_frame()

    def plot(
        self,
        subject: str | Peptide | None = None,
        output: File | None = None,
        *,
        mirror: str | Peptide | None = None,
        replicate: int | None = None,
        run: str | None = None,
        file: File | None = None,
        scan: str | int | None = None,
        peptide: str | Peptide | None = None,
        fragment_tol: str | Tolerance | None = None,
        acquisition: str | None = None,
        mz_range: str | tuple[float, float] | None = None,
        width: float = 180,
        height: float | None = None,
        dpi: int = 300,
        release: str | None = None,
    ) -> None:
        """Draw an entry, a scan or a mirror plot into `output`: a .png, .svg or .pdf file."""
        from speclib.model.transitions import parse_range
        from speclib.services.browse.plot_choice import Choice
        from speclib.services.browse.plotting import Layout, write_plot

        if output is None:
            raise UsageError('Name the file to write, as in output="spectrum.svg".')
        texts = {"subject": subject, "mirror": mirror, "run": run, "scan": scan, "peptide": peptide}
        named: dict[str, Any] = {
            name: str(text) for name, text in texts.items() if text is not None
        }
        choice = Choice(
            replicate=replicate,
            file=as_optional_path(file),
            acquisition=as_acquisition(acquisition),
            fragment_tol=None if fragment_tol is None else Tolerance.parse(fragment_tol),
            **named,
        )
        layout = Layout(width=width, height=height, dpi=dpi, mz_range=parse_range(mz_range))
        notes = Notes()
        library = self._open() if choice.needs_library or self._database else str(self._address)
        write_plot(as_path(output), library, choice, layout, release, notes)
        _tell(notes)

    def runs(self) -> "DataFrame":
        from speclib.services.browse.overview import list_runs

        return list_runs(self._open()).to_frame()

    def stats(self, *, release: str | None = None) -> dict[str, Any]:
        from speclib.services.browse.overview import statistics

        with viewing(self._open(), release) as view:
            for warning in view.warnings():
                _log.warning(warning)
        return statistics(self._open(), release)

    def history(self) -> "DataFrame":
        from speclib.services.browse.overview import history

        return history(self._open()).to_frame()

    @property
    def settings(self) -> Settings:
        with viewing(self._open()) as view:
            return view.settings

    def configure(self, **changes: Any) -> Settings:
        """Change settings, as in `configure(fdr=0.05)` or `configure(fasta="human.fasta")`."""
        from speclib.services.manage.settings import configure

        settings = configure(self._open(), {k: v for k, v in changes.items() if k != "fasta"})
        if "fasta" in changes:
            from speclib.services.manage.fasta import set_fasta

            is_off = str(changes["fasta"] or "none").lower() in ("none", "auto")
            _tell(set_fasta(self._open(), None if is_off else as_path(changes["fasta"])))
        return settings

    def rebuild(self, *, all: bool = False, jobs: int = 1, scheduler: str | None = None) -> int:
        """Build the stale entries again, or all. Returns how many changed."""
        from speclib.services.manage.rebuild import rebuild

        return rebuild(self._open(), all, jobs, scheduler).changed

    def retract(self, run: Runs, *more: Runs, reason: str = "", purge: bool = False) -> None:
        """Take out all of these runs, or none."""
        from speclib.services.manage.retraction import retract

        _tell_of(retract(self._open(), flattened([run, *more]), reason, purge))

    def restore(self, run: Runs, *more: Runs, reason: str = "") -> None:
        from speclib.services.manage.retraction import restore

        _tell_of(restore(self._open(), flattened([run, *more]), reason))

    def curate(
        self, action: str, *target: str | int, reason: str, peptide: str | Peptide | None = None
    ) -> None:
        """`reject` or `reassign` a (run, spectrum); `exclude` or `pin` an entry; `clear` either."""
        from speclib.services.manage.curation import decide

        chosen = None if action == "clear" else action
        decide(self._open(), chosen, target, reason, str(peptide) if peptide else None)

    def release(self, name: str, *, note: str = "") -> None:
        from speclib.services.manage.releases import create_release

        create_release(self._open(), str(name), note)

    def releases(self) -> "DataFrame":
        from speclib.services.manage.releases import list_releases

        return list_releases(self._open()).to_frame()

    def diff(self, old: str, new: str = "current") -> "DataFrame":
        from speclib.services.manage.releases import diff

        return diff(self._open(), old, new).to_frame()

    def copy(
        self,
        target: File,
        *,
        tags: Mapping[str, str] | None = None,
        runs: str | int | Iterable[str | int] | None = None,
    ) -> None:
        """With `tags` or `runs`, the copy is a library worked out from just those runs."""
        from speclib.services.manage.copying import copy_library

        named, notes = [] if runs is None else flattened([runs]), Notes()
        wanted = [(key, value or None) for key, value in as_tags(tags).items()]
        if not named and not wanted and (runs is not None or tags is not None):
            raise UsageError("No run or tag is given. To copy everything, leave both out.")
        copy_library(self._open(), target, runs=named, tags=wanted, notes=notes)
        _tell(notes)

    def check(self) -> "DataFrame":
        """A row for each problem found: empty if the library is sound."""
        from speclib.services.manage.checking import check

        return check(self._open()).to_frame()

    def close(self) -> None:
        if self._database:
            self._database.close()
            self._database = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"Library({str(self._address)!r})"

    def _open(self, create: bool = False) -> Database:
        self._database = self._database or Database(self._address, create=create)
        return self._database


def _tell(notes: Notes, about: str = "") -> None:
    for line in notes.lines():
        _log.warning("%s%s", f"{about}: " if about else "", line)


def _tell_of(outcomes: "list[Outcome]") -> None:
    for outcome in outcomes:
        _tell(Notes(warnings=outcome.remarks()), outcome.run)


def _answered(table: "Table", not_found: list[str], notes: Notes) -> "DataFrame":
    _tell(notes)
    frame = table.to_frame()
    frame.attrs["not_found"] = not_found
    return frame


def _reported(report: "Report") -> "DataFrame":
    for run in report.runs:
        _tell(run.notes, run.run)
    _tell(report.notes)
    if report.failures:
        first, *others = report.failures
        for other in others:
            first.add_note(str(other))
        raise first
    return report.table().to_frame()
