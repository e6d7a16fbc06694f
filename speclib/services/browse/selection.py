"""What a user asks for when they name a peptide, a pattern or an entry."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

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
_PATTERN = re.compile(r"[A-Za-z*?]+")
_WITH_CHARGE = re.compile(r"(.+)/\+?(\d{1,2})\+?", re.DOTALL)
# Spectronaut's _PEPTIDE_.2 and Skyline's PEPTIDE++
_WITH_OTHER_CHARGE = re.compile(r"(.*[A-Z_\])])(?:\.([1-9])|(\+{1,9}))", re.DOTALL)


class PeptideName(NamedTuple):
    """A sequence or a pattern, perhaps with modifications and a charge; or else an entry's id."""

    sequence: str = ""
    proforma: str | None = None
    charge: int | None = None
    number: int | None = None

    @classmethod
    def parse(cls, text: str) -> "PeptideName":
        text, charge = text.strip(), None
        if len(text) > _MAX_TEXT or text.count("*") > _MAX_WILDCARDS:
            raise UsageError(f"Use at most {_MAX_TEXT} characters and {_MAX_WILDCARDS} wildcards.")
        if is_entry_label(text):
            return cls(number=parse_entry_label(text))
        if match := _WITH_CHARGE.fullmatch(text):
            text, charge = match[1], int(match[2])
        elif match := _WITH_OTHER_CHARGE.fullmatch(text):
            text, charge = match[1], int(match[2] or len(match[3]))
        if _PATTERN.fullmatch(text):
            return cls(text.upper(), None, charge)
        peptide = Peptide.parse(text)
        return cls(peptide.sequence, peptide.proforma, charge)

    @property
    def folded(self) -> str:
        return self.sequence.replace("I", "L")

    @property
    def is_pattern(self) -> bool:
        return "*" in self.sequence or "?" in self.sequence

    def fits(self, sequence: str, proforma: str, charge: int, equate_il: bool) -> bool:
        """What `conditions` asks, of an entry that is known to have the folded sequence."""
        if self.charge not in (None, charge):
            return False
        if not equate_il:
            return sequence == self.sequence and self.proforma in (None, proforma)
        return not self.proforma or self.proforma.replace("I", "L") == proforma.replace("I", "L")

    def conditions(self, equate_il: bool) -> list[ColumnElement[bool]]:
        if self.number is not None:
            return [Entry.id == self.number]
        found = [] if self.charge is None else [Entry.charge == self.charge]
        found += self._sequence_conditions(equate_il)
        if self.proforma and equate_il:
            found.append(_as_leucine(Entry.peptide) == self.proforma.replace("I", "L"))
        elif self.proforma:
            found.append(Entry.peptide == self.proforma)
        return found

    def _sequence_conditions(self, equate_il: bool) -> list[ColumnElement[bool]]:
        if not self.is_pattern:
            found = [Entry.leucine_sequence == self.folded]
            return found if equate_il else [*found, Entry.sequence == self.sequence]
        like = str.maketrans("*?", "%_")
        found = [Entry.leucine_sequence.like(self.folded.translate(like))]
        if prefix := re.split(r"[*?]", self.folded)[0]:
            found.append(Entry.leucine_sequence.between(prefix, prefix + "~"))
        return found if equate_il else [*found, Entry.sequence.like(self.sequence.translate(like))]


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
            found += PeptideName.parse(self.peptide).conditions(self.equate_il)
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


def _as_leucine(column: Any) -> Any:
    return func.replace(column, "I", "L")


def _flagged(view: View, flag: str) -> ColumnElement[bool]:
    conditions = flag_conditions(view)
    if flag == "any":
        return or_(*conditions.values())
    if flag not in conditions:
        raise UsageError(f"There is no flag {flag!r}. Use any, {', '.join(FLAGS)}.")
    return conditions[flag]
