"""What an ingest or an import did."""

from dataclasses import dataclass, field, fields
from enum import StrEnum

from speclib.model.errors import SpeclibError
from speclib.model.notes import Notes
from speclib.model.table import Table


class Status(StrEnum):
    ADDED = "added"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    PURGED = "purged"  # and so left out


@dataclass
class RunReport:
    run: str
    status: Status = Status.UNCHANGED
    classes: str = ""
    spectra: int = 0
    identifications: int = 0  # attached now
    replicates: int = 0  # accepted in all, in this run
    duplicates: int = 0
    entries_new: int = 0
    entries_updated: int = 0
    entries_removed: int = 0
    notes: Notes = field(default_factory=Notes)
    entries_displaced: int = 0  # imported ones; in the table, its notes say so


@dataclass
class Report:
    runs: list[RunReport] = field(default_factory=list)
    failures: list[SpeclibError] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)
    entries: int = 0

    def table(self) -> Table:
        names = [each.name for each in fields(RunReport)][:-1]
        rows = [
            [
                run.run,
                run.status.value,
                *(getattr(run, name) for name in names[2:-1]),
                " ".join(run.notes.lines()),
            ]
            for run in self.runs
        ]
        return Table(names, rows)
