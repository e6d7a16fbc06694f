"""A file of identifications, read and sorted by the runs that it names."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from speclib.formats.format import Kind
from speclib.formats.identifications.search_parameters import parameters_beside
from speclib.formats.registry import detect, read_identifications
from speclib.formats.source import content_checksum, file_stem
from speclib.model.errors import InputError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.treatments import Treatment
from speclib.services.ingest.options import ReadingOptions


@dataclass
class IdentificationFile:
    path: Path
    checksum: str
    runs: list[str]  # as the file names them, with any folders, parted by /, and with no suffix
    has_decoys: bool
    is_own_search: bool
    notes: Notes
    by_run: dict[str, list[Identification]] | None  # None once let go, to bound memory
    options: ReadingOptions
    searched: tuple[Treatment, ...]  # by the engine's parameter file

    @classmethod
    def read(cls, path: Path, options: ReadingOptions) -> "IdentificationFile":
        notes, as_written = Notes(), defaultdict(list)
        search = parameters_beside(path, detect(path, Kind.IDENTIFICATIONS).name, notes)
        prefixes = (*options.decoy_prefixes, *search.decoy_prefixes)
        for identification in read_identifications(path, notes, prefixes, options.declarations):
            as_written[identification.run].append(identification)
        if not as_written:
            why = " ".join(notes.lines())
            raise InputError(path, "holds no identifications", why or "Check the search's output.")
        by_run = defaultdict(list)
        for name, found in as_written.items():
            folders = re.split(r"[/\\]+", name.strip().rstrip("/\\"))[:-1]
            by_run["/".join((*folders, file_stem(name))) if name else ""].extend(found)
        has_decoys = any(each.is_decoy for found in by_run.values() for each in found)
        if options.decoy_prefixes and not has_decoys:
            notes.warn(f"The decoy prefix marks no match of {path.name}. Check its letters' case.")
        return cls(
            path,
            content_checksum(path),
            list(by_run),
            has_decoys,
            all(found[0].engine == "speclib" for found in by_run.values()),
            notes,
            dict(by_run),
            options,
            search.treatments,
        )

    def about(self, runs: Sequence[str], with_notes: bool = True) -> "IdentificationFile":
        """The part that concerns some runs. Notes on the whole file should go with one part."""
        notes = self.notes if with_notes else Notes(facts=self.notes.facts)
        held = {run: self.by_run[run] for run in runs} if self.by_run else None
        return replace(self, runs=list(runs), notes=notes, by_run=held)

    def under(self, options: ReadingOptions) -> "IdentificationFile":
        """The same part, read again if these options would read it differently."""
        now, was = (
            (each.decoy_prefixes, each.declarations.names) for each in (options, self.options)
        )
        if now == was:
            return replace(self, options=options)
        again = self.read(self.path, options)
        return again.about([run for run in self.runs if run in again.runs])

    def identifications(self) -> list[Identification]:
        by_run = self.by_run or self.read(self.path, self.options).by_run or {}
        return [each for run in self.runs for each in by_run.get(run, [])]
