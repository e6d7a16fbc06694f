"""What a user asks for when they name a peptide, a pattern or an entry."""

import re
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, func, or_

from speclib.model.errors import UsageError
from speclib.model.peptide import Peptide
from speclib.model.tolerance import Tolerance
from speclib.services.browse.flags import FLAGS, flag_conditions
from speclib.store.entries import EntryFilter
from speclib.store.ids import is_entry_label, parse_entry_label
from speclib.store.tables import Entry, EntryKind
from speclib.store.view import View

MAX_CHARGE = 63
_MAX_TEXT, _MAX_WILDCARDS = 5000, 8
_WITH_CHARGE = re.compile(r"(.+)/\+?(\d{1,2})\+?", re.DOTALL)


@dataclass(frozen=True, kw_only=True)
class Selection(EntryFilter):
    """`peptide` is a sequence (any modifications), ProForma (these), a `*` pattern or an id."""

    peptide: str | None = None
    charge: int | None = None
    mz: float | None = None
    mz_tolerance: Tolerance | None = None  # default: 20 ppm, or the rounding of `mz` if wider
    equate_il: bool = False
    flag: str | None = None  # one of FLAGS, or "any"
    everything: bool = False  # entries outside the library too: weak, excluded or superseded

    def conditions(self, view: View) -> list[ColumnElement[bool]]:
        found = super().conditions(view)
        if self.everything:
            found += [Entry.release_id == view.release_id, Entry.kind != EntryKind.DECOY.value]
        else:
            found.append(view.visible())
        if self.peptide is not None:
            found += self._peptide_conditions(self.peptide.strip())
        if self.charge is not None:
            found.append(Entry.charge == min(max(self.charge, 0), MAX_CHARGE + 1))
        if self.mz is not None:
            width = self._width(self.mz)
            # Naming every charge lets the (charge, precursor) index serve.
            found.append(Entry.charge.in_(range(1, MAX_CHARGE + 1)))
            found.append(Entry.precursor_mz.between(self.mz - width, self.mz + width))
        if self.flag is not None:
            found.append(_flagged(view, self.flag))
        return found

    def _width(self, mz: float) -> float:
        if not 0 < mz < 1e6:
            raise UsageError(f"{mz} is not an m/z.")
        if self.mz_tolerance:
            return self.mz_tolerance.at(mz)
        decimals = len(f"{mz:.6f}".rstrip("0").partition(".")[2])
        return mz * 20e-6 + 0.5 * 10.0**-decimals

    def _peptide_conditions(self, text: str) -> list[ColumnElement[bool]]:
        if len(text) > _MAX_TEXT or text.count("*") > _MAX_WILDCARDS:
            raise UsageError(f"Use at most {_MAX_TEXT} characters and {_MAX_WILDCARDS} wildcards.")
        if is_entry_label(text):
            return [Entry.id == parse_entry_label(text)]
        found: list[ColumnElement[bool]] = []
        if match := _WITH_CHARGE.fullmatch(text):
            text = match[1]
            found.append(Entry.charge == int(match[2]))
        if re.fullmatch(r"[A-Za-z*?]+", text):
            return found + self._sequence_conditions(text.upper())
        peptide = Peptide.parse(text)
        found += self._sequence_conditions(peptide.sequence)
        if self.equate_il:
            return [*found, _as_leucine(Entry.peptide) == peptide.proforma.replace("I", "L")]
        return [*found, Entry.peptide == peptide.proforma]

    def _sequence_conditions(self, pattern: str) -> list[ColumnElement[bool]]:
        folded = pattern.replace("I", "L")
        prefix = re.split(r"[*?]", folded)[0]
        if prefix == folded:
            found = [Entry.leucine_sequence == folded]
            return found if self.equate_il else [*found, Entry.sequence == pattern]
        like = str.maketrans("*?", "%_")
        found = [Entry.leucine_sequence.like(folded.translate(like))]
        if prefix:
            found.append(Entry.leucine_sequence.between(prefix, prefix + "~"))
        return found if self.equate_il else [*found, Entry.sequence.like(pattern.translate(like))]


def _as_leucine(column: Any) -> Any:
    return func.replace(column, "I", "L")


def _flagged(view: View, flag: str) -> ColumnElement[bool]:
    conditions = flag_conditions(view)
    if flag == "any":
        return or_(*conditions.values())
    if flag not in conditions:
        raise UsageError(f"There is no flag {flag!r}. Use any, {', '.join(FLAGS)}.")
    return conditions[flag]
