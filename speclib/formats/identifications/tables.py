"""The one reader of identification tables, led by a `Layout`."""

import math
import re
from statistics import median

from speclib.formats.delimited import DelimitedTable, OpenTable, column_key, find_header
from speclib.formats.format import Head
from speclib.formats.identifications.layouts import SCORE_TYPES, USUAL_COLUMNS, Layout
from speclib.formats.identifications.matches import Matches, mz_of
from speclib.formats.identifications.scores import score_name
from speclib.formats.identifications.table_peptides import row_peptide
from speclib.formats.identifications.table_proteins import listed_proteins
from speclib.formats.identifications.table_sites import SiteColumns
from speclib.model.identification import Identification
from speclib.model.masses import ISOTOPE_SPACING
from speclib.model.mobility import Mobility, MobilityKind, kind_named
from speclib.model.modifications import NAMED
from speclib.model.precursor import CO_ISOLATED
from speclib.model.spectrum_names import from_match_id, from_title

_YES = frozenset(("1", "1.0", "+", "true", "t", "yes", "y", "x", "wahr", "vrai"))
_NO = frozenset(("0", "0.0", "-1", "-1.0", "-", "false", "f", "no", "n", "falsch", "faux"))
_ABSENT = ("NA", "N/A", "#N/A", "-", "null")
_SIDES = {"d": True, "decoy": True, "-1": True} | dict.fromkeys(
    ("", "t", "target", "1", "c", "contaminant"), False
)
_NUMERAL = re.compile(r"-?[0-9][0-9,.' \xa0\u202f]*")
_CHARGE = re.compile(r"\+?([0-9]{1,3})(?:[.,]0*)?\+?")
_SEVERAL_CHARGES = re.compile(r"[0-9]\+?(?: ?(?:,|;|/|and|or) ?[0-9]\+?)+")
_ONE_HOT_CHARGE = re.compile(r"charge([0-9]{1,2})")
_DEAMIDATION = NAMED["Deamidated"].mass


def recognises(layout: Layout, head: Head) -> bool:
    header = find_header(head.text, layout.accepts)
    if header is None or head.text.lstrip().startswith(("<", "{")):
        return False
    # Prose can hold the words "scan" and "peptide" too.
    return header.separator != " " or (header.line == 1 and "charge" in header.keys)


def collect(layout: Layout, matches: Matches, open_table: OpenTable = DelimitedTable) -> None:
    table = open_table(matches.path, layout.accepts, "columns for the scan and the peptide")
    matches.decoys.read_text("\n".join(table.preamble))
    rows = _Rows(layout, table, matches)
    for row in table:
        rows.add(row)
    rows.settle_score_types()
    rows.settle_shifts()
    rows.sites.settle()


class _Rows:
    def __init__(self, layout: Layout, table: DelimitedTable, matches: Matches) -> None:
        self.layout, self.table, self.matches = layout, table, matches
        found = {role: table.column(*layout.keys(role)) for role in USUAL_COLUMNS}
        self.at = {role: column for role, column in found.items() if column is not None}
        # A modified sequence may be left empty for a peptide that has no modifications.
        peptides = map(table.column, layout.keys("peptide"))
        self.peptides = [column for column in peptides if column is not None]
        keys = table.header.keys
        names = [layout.scores.get(key) or score_name(key) for key in keys]
        self.scores = [(column, name) for column, name in enumerate(names) if name][::-1]
        self.charges = [
            (column, int(one_hot[1]))
            for column, key in enumerate(keys)
            if (one_hot := _ONE_HOT_CHARGE.fullmatch(key))
        ]
        self.sites = SiteColumns(table)
        self.shifts: list[tuple[Identification, float]] = []
        self.typed: dict[str, list[dict[str, float]]] = {}
        is_marked = {"label", "decoy", "side"} & set(self.at)
        matches.may_be_all_decoys = layout.from_percolator and not is_marked

    def add(self, row: list[str]) -> None:
        cells = {role: row[column] for role, column in self.at.items() if row[column]}
        if cells.get("match id", "").lower() == "defaultdirection":
            return
        text, *others = [row[column] for column in self.peptides if row[column]] or [""]
        if not text or text in _ABSENT:
            return self.matches.notes.skip("rows that name no peptide")
        charge = 0
        if "/" in text and (written := re.search(r"/([0-9]{1,2})$", text[-3:])):
            text, charge = text.rpartition("/")[0], int(written[1])
        others = [
            each for each in others if not each.isalpha() and each != text and each not in _ABSENT
        ]
        arguments = (self.layout.from_percolator, cells.get("modifications", ""), text, *others)
        match = Identification(
            self.matches.peptide(self.table.place, row_peptide, *arguments),
            self._charge(cells, row) or charge,
            run=cells.get("run", ""),
            is_runner_up=(self._number(cells, "rank") or 1) > 1,
            stated_mass=self._stated_mass(cells),
            is_heavy=(self._number(cells, "channel") or 0) > 0,
            is_decoy=self._is_decoy(cells),
            proteins=self._proteins(cells, row),
            engine=self.layout.engine,
            scores=self._scores(row),
        )
        self._name_spectrum(match, cells)
        if not match.native_id and match.scan is None and match.index is None:
            return self.matches.notes.skip("rows that name no spectrum")
        mass, minutes = self._number(cells, "mass"), self._number(cells, "minutes")
        match.precursor_mz = self._number(cells, "mz") or mz_of(mass, match.charge)
        match.retention_time = self._number(cells, "seconds") if minutes is None else minutes * 60
        self._mobility(cells).give_to(match)
        if (shift := self._number(cells, "shift")) is not None:
            self.shifts.append((match, shift))
        if self.sites:
            self.sites.read(match, row)
        if "score type" in cells:
            self.typed.setdefault(column_key(cells["score type"]), []).append(match.scores)
        is_second = cells.get("kind") == "MULTI-SECPEP"
        if is_second:
            match.scores[CO_ISOLATED] = 1.0
        spectrum = (match.run, match.native_id, match.scan, match.index, match.charge, is_second)
        self.matches.add(spectrum, match)

    def settle_score_types(self) -> None:
        """Rename each `score` after the kind that its row declares."""
        for written, rows in self.typed.items():
            scored = [scores for scores in rows if "score" in scores]
            name = SCORE_TYPES.get(written) or score_name(written) or "score"
            if name.endswith("?") and any(scores["score"] > 1 for scores in scored):
                name = "engine score"
            for scores in scored:
                scores[name.rstrip("?")] = scores.pop("score")

    def settle_shifts(self) -> None:
        """Where precursors are accurate, a shift that is no isotope error is on the peptide."""
        errors = [abs(math.remainder(shift, ISOTOPE_SPACING)) for _, shift in self.shifts]
        masses = [max(match.peptide.mass, 1.0) for match, _ in self.shifts]
        near = [error / mass for error, mass in zip(errors, masses, strict=True) if error < 0.05]
        if not near or 3 * len(near) < len(errors):
            return
        spread = 1.48 * median(near)
        for (match, shift), error, mass in zip(self.shifts, errors, masses, strict=True):
            # Short of a sure difference from an isotope error, the fragments are left to decide.
            is_deamidation = abs(abs(shift) - _DEAMIDATION) < 0.007 and error > 5 * spread * mass
            if is_deamidation or error > 0.02 + 50e-6 * mass or not -1.5 < shift < 3.5:
                match.stated_mass = mass + shift

    def _stated_mass(self, cells: dict[str, str]) -> float | None:
        # MetaMorpheus lists one for each of a spectrum's equally good peptides.
        return None if "|" in cells.get("stated mass", "") else self._number(cells, "stated mass")

    def _number(self, cells: dict[str, str], role: str) -> float | None:
        value = self.table.number(cells[role], self.at[role]) if role in cells else None
        return value if value is not None and math.isfinite(value) else None

    def _mobility(self, cells: dict[str, str]) -> Mobility:
        ccs, voltage = self._number(cells, "ccs"), self._number(cells, "voltage")
        if inverse := self._number(cells, "1/K0"):
            return Mobility.stated(inverse, MobilityKind.INVERSE, ccs, voltage)
        kind = kind_named(cells.get("mobility unit", ""))
        return Mobility.stated(self._number(cells, "mobility"), kind, ccs, voltage)

    def _name_spectrum(self, match: Identification, cells: dict[str, str]) -> None:
        match.native_id = cells.get("spectrum", "")
        reference = from_title(match.native_id)
        if "match id" in cells:
            reference = from_match_id(cells["match id"])
            if reference.scan is None and "scan" not in cells:
                match.native_id = cells["match id"]
        match.scan, match.is_decoy = reference.scan, match.is_decoy or reference.is_decoy
        match.run, match.charge = match.run or reference.run, match.charge or reference.charge
        if _NUMERAL.fullmatch(cells.get("scan", "")):
            scan = self.table.integer(cells["scan"], self.at["scan"])
            match.scan = scan if scan is not None and scan >= 0 else None
        elif "scan" in cells and not match.native_id:
            match.native_id = cells["scan"]
        # Beside a scan or an id, a column called "index" mostly counts the table's own rows.
        if "index" in cells and match.scan is None and not match.native_id:
            match.index = self.table.integer(cells["index"], self.at["index"])

    def _charge(self, cells: dict[str, str], row: list[str]) -> int:
        text = cells.get("charge", "")
        if single := _CHARGE.fullmatch(text):
            return int(single[1])
        if text and not _SEVERAL_CHARGES.fullmatch(text):
            return self.table.integer(text, self.at["charge"]) or 0
        return next((charge for column, charge in self.charges if row[column] in _YES), 0)

    def _is_decoy(self, cells: dict[str, str]) -> bool:
        # Under "Target/Decoy", T is not short for true. A shared peptide may have both marks.
        sides = [_SIDES.get(each) for each in re.split("[|+]", cells.get("side", "").lower())]
        if None in sides:
            problem = f"{cells['side'][:40]!r} does not say whether this is a decoy"
            raise self.table.error(problem, "Write decoy or target.")
        if all(sides):
            return True
        flag, label = cells.get("decoy", "").lower(), cells.get("label", "").lower()
        if "|" in flag:  # one mark for each protein
            flag = min(flag.split("|"), key=lambda each: each in _YES)
        if flag in _YES or flag in ("decoy", "d", "reverse") or label == "decoy":
            return True
        if flag and flag not in _NO and not flag.startswith("target") and flag not in ("na", "nan"):
            remedy = "Write true or false, 1 or 0, or decoy or target."
            raise self.table.error(f"{flag[:40]!r} does not say whether this is a decoy", remedy)
        # In a plain table, a label of 0 may as well be an isotope label.
        return label in (_NO if self.layout.signature else ("-1", "-1.0", "false"))

    def _proteins(self, cells: dict[str, str], row: list[str]) -> tuple[str, ...]:
        listed = [cells.get("proteins", ""), cells.get("more proteins", "")]
        names = self.table.header.names
        if any(row[len(names) :]):
            if not self.layout.from_percolator and self.at.get("proteins") != len(names) - 1:
                remedy = "Put quotation marks around cells that hold the separator."
                raise self.table.error("has more cells than the header has names", remedy)
            listed += row[len(names) :]
        return listed_proteins(";".join(listed).replace(self.layout.protein_separator, ";"))

    def _scores(self, row: list[str]) -> dict[str, float]:
        scores = {}
        for column, name in self.scores:
            value = self.table.number(row[column], column) if row[column] else None
            if value is not None and math.isfinite(value):
                scores[name] = value
        if "log10 PEP" in scores:
            scores["PEP"] = 10 ** min(scores.pop("log10 PEP"), 0.0)
        return scores
