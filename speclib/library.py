"""The Python API: the commands as methods, with tables as DataFrames."""

import logging
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.peptide import Peptide
from speclib.model.settings import Settings
from speclib.model.tolerance import Tolerance
from speclib.services.opening import Address, Database, viewing

if TYPE_CHECKING:
    from pandas import DataFrame

    from speclib.model.notes import Notes
    from speclib.model.spectrum import Spectrum
    from speclib.services.ingest.report import Report

File = str | os.PathLike[str]

_log = logging.getLogger("speclib")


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
            _paths(paths),
            acquisition=_acquisition(acquisition),
            tags=_tags(tags),
            replace=replace,
            decoy_prefixes=_texts(decoy_prefix),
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
            _paths(files),
            acquisition=_acquisition(acquisition),
            tags=_tags(tags),
            predicted=predicted,
            fixed_mods=fixed_mod,
            labels=label,
            mod_names=mod_name,
            decoy_prefixes=_texts(decoy_prefix),
        )
        return _reported(report)

    def search(
        self, *spectra: "File | Spectrum | Iterable[File | Spectrum]", **options: Any
    ) -> "DataFrame":
        """Identify files, or `Spectrum` objects. Returns the table that the command writes.

        The options are the command's: fdr, precursor_tol, fragment_tol, isotope_errors, open,
        top, all, similarity, reference, rescore, denoise, recalibrate, acquisition, release,
        store, threads, jobs, scheduler, chimeric and isolation_width. A file that cannot be read
        raises `InputError`.
        """
        from speclib.model.spectrum import Spectrum, SpectrumBatch
        from speclib.services.search import SearchOptions, search

        given = _flattened(spectra)
        in_memory = [each for each in given if isinstance(each, Spectrum)]
        if 0 < len(in_memory) < len(given):
            raise UsageError("Search either files or Spectrum objects, not both at once.")
        queries = SpectrumBatch.of(in_memory) if in_memory else _paths(given)
        result = search(self._open(), queries, SearchOptions(**options))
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
        protein: str | None = None,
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
        from speclib.services.browse.export import EntryFilter, export

        wanted = EntryFilter(
            acquisition=_acquisition(acquisition),
            tags=tuple((key, value or None) for key, value in _tags(tags).items()),
            protein=protein,
            min_replicates=min_replicates,
            precursor_mz=parse_range(precursor_mz),
            proteotypic=proteotypic,
        )
        done = export(
            self._open(),
            _path(path),
            format=format,
            wanted=wanted,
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
        self, *, conflicts: bool = False, unknown: bool = False, members: bool = False
    ) -> "DataFrame":
        from speclib.services.clusters import listing

        find = listing.list_members if members else listing.list_clusters
        with viewing(self._open()) as view:
            if warning := listing.outdated_warning(view):
                _log.warning(warning)
            selection = listing.ClusterSelection(conflicts=conflicts, unknown=unknown)
            return find(view, selection).to_frame()

    def query(
        self,
        peptide: str | Peptide | None = None,
        *,
        charge: int | None = None,
        protein: str | None = None,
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
        """Entries; or with `spectra` the scans behind them; or with `runs` where they were seen."""
        from speclib.services.browse.query import finder
        from speclib.services.browse.selection import Selection

        if limit is not None and not 0 <= limit <= 2**31:
            raise UsageError(f"limit cannot be {limit}. Leave it out to get every entry.")
        selection = Selection(
            peptide=None if peptide is None else str(peptide),
            charge=None if charge is None else int(charge),
            protein=protein,
            mz=None if mz is None else float(mz),
            mz_tolerance=None if precursor_tol is None else Tolerance.parse(precursor_tol),
            acquisition=_acquisition(acquisition),
            equate_il=equate_il,
            flag=flag,
            everything=all,
        )
        with viewing(self._open(), release) as view:
            if warning := view.stale_warning():
                _log.warning(warning)
            return finder(spectra, runs)(view, selection, limit).to_frame()

    def consensus(self, entry_id: str, *, release: str | None = None) -> "Spectrum":
        """An entry's consensus spectrum. Its time is on the library's scale."""
        from speclib.model.spectrum import Spectrum
        from speclib.services.browse.details import read_consensus

        with viewing(self._open(), release) as view:
            entry = read_consensus(view, entry_id)
        name = f"{entry.peptide}/{entry.charge}"
        return Spectrum(
            entry.mz, entry.intensity, entry.precursor_mz, entry.charge, entry.retention_time, name
        )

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
            _tell(set_fasta(self._open(), None if is_off else _path(changes["fasta"])))
        return settings

    def rebuild(self, *, all: bool = False, jobs: int = 1, scheduler: str | None = None) -> int:
        """Build the stale entries again, or all. Returns how many changed."""
        from speclib.services.manage.rebuild import rebuild

        return rebuild(self._open(), all, jobs, scheduler).changed

    def retract(self, run: str | int, *, reason: str = "", purge: bool = False) -> None:
        from speclib.services.manage.retraction import retract

        retract(self._open(), run, reason, purge)

    def restore(self, run: str | int, *, reason: str = "") -> None:
        from speclib.services.manage.retraction import restore

        restore(self._open(), run, reason)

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
        from speclib.model.notes import Notes
        from speclib.services.manage.copying import copy_library

        named, notes = [] if runs is None else _flattened([runs]), Notes()
        wanted = [(key, value or None) for key, value in _tags(tags).items()]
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


def _flattened(items: Iterable[Any]) -> list[Any]:
    """Arguments may be given one by one or as lists."""
    flat: list[Any] = []
    for item in items:
        flat.extend([item] if isinstance(item, str) or not isinstance(item, Iterable) else item)
    return flat


def _texts(given: str | Iterable[str] | None) -> list[str]:
    return [] if given is None else list(map(str, _flattened([given])))


def _path(given: Any) -> Path:
    if not isinstance(given, str | os.PathLike) or given == "":
        raise UsageError(f"Give a file's path, not {given!r:.60}.")
    return Path(os.path.expanduser(given))


def _paths(items: Iterable[Any]) -> list[Path]:
    if not (paths := [_path(item) for item in _flattened(items)]):
        raise UsageError("Give at least one file.")
    return paths


def _acquisition(label: str | None) -> Acquisition | None:
    return None if label is None else Acquisition.parse(label)


def _tags(tags: Mapping[str, str] | None) -> dict[str, str]:
    return {str(key): "" if value is None else str(value) for key, value in (tags or {}).items()}


def _tell(notes: "Notes", about: str = "") -> None:
    for line in notes.lines():
        _log.warning("%s%s", f"{about}: " if about else "", line)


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
