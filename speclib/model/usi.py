"""Universal Spectrum Identifiers: `mzspec:COLLECTION:RUN:TYPE:NUMBER[:PEPTIDE/CHARGE]`.

pyteomics is not used, because it splits a run's name at a colon and misplaces all that follows.
"""

import re
from dataclasses import dataclass
from typing import Self

from speclib.model.errors import UsageError
from speclib.model.text import storable

UNPUBLISHED = "USI000000"
_LARGEST_NUMBER = 2**63 - 1  # that a database can be asked for
# The run's name and the peptide may both hold colons, so the first type with a number divides.
_USI = re.compile(
    r"mzspec:([^:]+):(.+?):(scan|index|nativeId):([0-9]{1,19}(?:,[0-9]{1,19})*)(?::(.*))?",
    re.IGNORECASE | re.DOTALL,
)


@dataclass(frozen=True, slots=True)
class Usi:
    collection: str
    run: str
    kind: str  # scan, index or nativeid
    numbers: tuple[int, ...]
    interpretation: str

    @classmethod
    def parse(cls, text: str) -> Self:
        match = _USI.fullmatch(storable(text.strip()))
        if not match or ("," in match[4] and match[3].lower() != "nativeid"):
            raise UsageError(
                f"{text[:200]!r} is not a USI. Write it as mzspec:{UNPUBLISHED}:RUN:scan:NUMBER, "
                "or with index or nativeId in place of scan."
            )
        numbers = tuple(min(int(each), _LARGEST_NUMBER) for each in match[4].split(","))
        return cls(match[1], match[2], match[3].lower(), numbers, match[5] or "")
