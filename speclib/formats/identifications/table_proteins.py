"""The proteins in a table's cell."""

import re
from functools import lru_cache

_COLON_BETWEEN = re.compile(r"(\|\w+):(?=[^|:\s]+\|)")  # PEAKS: P1|A_HUMAN:P2|B_HUMAN
_POSITION = re.compile(r"\((?:[0-9]+|pre=.,post=.)\)")
# sp|P02768|ALBU_HUMAN, Q9NYY8, ENSP00000295897, YGL009C; but not 40S, CD44 or S100
_ACCESSION = re.compile(
    r".*[|_].*|[OPQ][0-9][A-Z0-9]{3}[0-9].*|[A-Z][0-9][A-Z][A-Z0-9]{2}[0-9].*|[0-9]{5,}.*"
    r"|(?=.{6})[A-Za-z]+[:.]?(?:[A-Za-z.]*[0-9]){3}[\w.]*(?:-[0-9A-Z]{1,2})?"
)


@lru_cache(maxsize=1 << 14)
def listed_proteins(listed: str) -> tuple[str, ...]:
    """Accessions without their descriptions, and names whole. A comma in a name parts nothing."""
    names = []
    for part in re.split(r"[;\t]", _POSITION.sub("", _COLON_BETWEEN.sub(r"\1;", listed))):
        pieces = [piece.strip() for piece in part.split(",")]
        first = pieces[0].partition(" ")[0]
        if not _ACCESSION.fullmatch(first) and any(" " in piece for piece in pieces):
            names.append(" ".join(part.split()))
        else:
            names += [
                each.partition(" ")[0] for each in (pieces[:1] if " " in pieces[0] else pieces)
            ]
    return tuple(dict.fromkeys(filter(None, names)))
