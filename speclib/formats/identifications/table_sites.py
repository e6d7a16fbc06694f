"""The columns of a table that hold localisation probabilities."""

import re

from speclib.formats.delimited import DelimitedTable
from speclib.formats.identifications.sites import (
    has_modified_residue,
    in_list,
    in_sequence,
    lowest_probability,
    mass_named,
)
from speclib.model.identification import Identification

# MaxQuant's "Phospho (STY) Probabilities", and PTMProphet's "STY:79.9663" in FragPipe
_BY_RESIDUE = re.compile(
    r"(.+?)[ _.](?:probabilities|site localization)|([A-Znc]+[:(]-?[0-9]+\.[0-9]+\)?)",
    re.IGNORECASE,
)
_OF_DISCOVERER = re.compile(r"(?:ptm|phospho)rs.*siteprobabilit")
_OVERALL = re.compile(
    r"(?:ptm|best|min)?(?:(?:site)?locali[sz]ation|site|loc)prob(?:ability|abilities)?"
    r"(?:in)?(?:percent)?|.*bestlocali[sz]ation"
)


class SiteColumns:
    """Sets `site_probability`. A figure for each residue is preferred to one for the whole row."""

    def __init__(self, table: DelimitedTable) -> None:
        self.table = table
        self.by_residue: list[tuple[int, float | None]] = []
        self.listed: list[int] = []
        self.overall: list[int] = []
        self._stated: list[tuple[Identification, int, float]] = []
        header = table.header
        for column, (name, key) in enumerate(zip(header.names, header.keys, strict=True)):
            if _OF_DISCOVERER.match(key):
                self.listed.append(column)
            elif _OVERALL.fullmatch(key):
                self.overall.append(column)
            elif found := _BY_RESIDUE.fullmatch(name):
                self.by_residue.append((column, mass_named(found[1] or found[2])))
        # The list of all sites knows more of a site that is not the best one.
        self.listed.sort(key=lambda column: "best" in header.keys[column])

    def __bool__(self) -> bool:
        return bool(self.by_residue or self.listed or self.overall)

    def read(self, match: Identification, row: list[str]) -> None:
        if not has_modified_residue(match.peptide):
            return
        found = [each for at, mass in self.by_residue for each in in_sequence(row[at], mass)]
        known: set[float | None] = set()
        for column in self.listed:
            listed = [each for each in in_list(row[column]) if each.mass not in known]
            known.update(each.mass for each in listed)
            found += listed
        for column in self.overall:
            if "(" in row[column]:
                found += in_list(row[column]) or in_sequence(row[column], None)
        match.site_probability = lowest_probability(match.peptide, found)
        if match.site_probability is None:
            for column in self.overall:
                for part in row[column].split(";") if "(" not in row[column] else ():
                    value = self.table.number(part.strip(), column)
                    if value is not None and value >= 0:
                        self._stated.append((match, -1 if "%" in part else column, value))

    def settle(self) -> None:
        """Only a whole column shows whether it is in per cent."""
        header = self.table.header
        in_percent = {column for _, column, value in self._stated if value > 1.001}
        in_percent.update(
            at for at in self.overall if "%" in header.names[at] or "percent" in header.keys[at]
        )
        for match, column, value in self._stated:
            value = min(value / 100 if column in in_percent else value, 1.0)
            if match.site_probability is None or value < match.site_probability:
                match.site_probability = value
