"""The one reader of identification tables, led by a `Layout`."""

import math
import re
from functools import lru_cache

from speclib.formats.delimited import DelimitedTable, column_key, find_header
from speclib.formats.format import Head
from speclib.formats.identifications.layouts import SCORE_TYPES, USUAL_COLUMNS, Layout
from speclib.formats.identifications.matches import Matches, accession, mz_of
from speclib.formats.identifications.scores import score_name
from speclib.formats.identifications.table_peptides import row_peptide
from speclib.formats.identifications.table_sites import SiteColumns
from speclib.model.identification import Identification
from speclib.model.mobility import Mobility, MobilityKind, kind_named
from speclib.model.precursor import CO_ISOLATED
from speclib.model.spectrum_names import from_match_id, from_title

_YES = frozenset(("1", "1.0", "+", "true", "t", "yes", "y", "x", "wahr", "vrai"))
_NO = frozenset(("0", "0.0", "-1", "-1.0", "-", "false", "f", "no", "n", "falsch", "faux"))
_SIDES = {"d": True, "decoy": True, "-1": True} | dict.fromkeys(
    ("", "t", "target", "1", "c", "contaminant"), False
)
_NUMERAL = re.compile(r"-?[0-9][0-9,.' \xa0\u202f]*")
_CHARGE = re.compile(r"\+?([0-9]{1,3})(?:[.,]0*)?\+?")
_SEVERAL_CHARGES = re.compile(r"[0-9]\+?(?: ?(?:,|;|/|and|or) ?[0-9]\+?)+")
_ONE_HOT_CHARGE = re.compile(r"charge([0-9]{1,2})")
_COLON_BETWEEN = re.compile(r"(\|\w+):(?=[^|:\s]+\|)")  # PEAKS: P1|A_HUMAN:P2|B_HUMAN
_PROTEIN_POSITION = re.compile(r"\((?:[0-9]+|pre=.,post=.)\)")


def recognises(layout: Layout, head: Head) -> bool:
    header = find_header(head.text, layout.accepts)
    if header is None or head.text.lstrip().startswith(("<", "{")):
        return False
    # Prose can hold the words "scan" and "peptide" too.
    return header.separator != " " or (header.line == 1 and "charge" in header.keys)


def collect(layout: Layout, matches: Matches) -> None:
    table = DelimitedTable(matches.path, layout.accepts, "columns for the scan and the peptide")
    matches.decoys.read_text("\n".join(table.preamble))
    rows = _Rows(layout, table, matches)
    for row in table:
        rows.add(row)
    rows.settle_score_types()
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
        self.typed: dict[str, list[dict[str, float]]] = {}
        is_marked = {"label", "decoy", "side"} & set(self.at)
        matches.may_be_all_decoys = layout.from_percolator and not is_marked

    def add(self, row: list[str]) -> None:
        cells = {role: row[column] for role, column in self.at.items() if row[column]}
        if cells.get("match id", "").lower() == "defaultdirection":
            return
        text = next((row[column] for column in self.peptides if row[column]), "")
        if not text or text in ("NA", "N/A", "#N/A", "-", "null"):
            return self.matches.notes.skip("rows that name no peptide")
        charge = 0
        if "/" in text and (written := re.search(r"/([0-9]{1,2})$", text[-3:])):
            text, charge = text.rpartition("/")[0], int(written[1])
        arguments = (text, cells.get("modifications", ""), self.layout.from_percolator)
        match = Identification(
            self.matches.peptide(self.table.line, row_peptide, *arguments),
            self._charge(cells, row) or charge,
            run=cells.get("run", ""),
            is_runner_up=(self._number(cells, "rank") or 1) > 1,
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
        return _accessions(";".join(listed).replace(self.layout.protein_separator, ";"))

    def _scores(self, row: list[str]) -> dict[str, float]:
        scores = {}
        for column, name in self.scores:
            value = self.table.number(row[column], column) if row[column] else None
            if value is not None and math.isfinite(value):
                scores[name] = value
        if "log10 PEP" in scores:
            scores["PEP"] = 10 ** min(scores.pop("log10 PEP"), 0.0)
        return scores


@lru_cache(maxsize=1 << 14)
def _accessions(listed: str) -> tuple[str, ...]:
    """Commas separate proteins, except within a description."""
    names, listed = [], _COLON_BETWEEN.sub(r"\1;", listed)
    for part in re.split(r"[;\t]", _PROTEIN_POSITION.sub("", listed)):
        pieces = [piece.strip() for piece in part.split(",")]
        names += pieces[:1] if " " in pieces[0] else pieces
    return tuple(dict.fromkeys(filter(None, map(accession, names))))
