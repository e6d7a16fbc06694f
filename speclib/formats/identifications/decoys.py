"""Which proteins, and which whole files, are decoys."""

import re
from collections.abc import Sequence
from pathlib import Path
from statistics import fmean

from speclib.model.identification import Identification

_USUAL_MARK = re.compile(
    r"(?:^|\|)(?:decoy|reversed?|random|shuffled?|scrambled)[0-9]?[_\-:|.]"
    r"|^(?:xxx[_.]|#+(?:rev|rnd|decoy)|##|rev[\-:|]|rnd_)"
    # REV_HV1H2 is a protein of HIV, not the reverse of one.
    r"|(?:^|\|)rev_(?!(?-i:(?<=REV_)[A-Z][A-Z0-9]{2,4}$))"
    r"|[_\-:.](?:decoy|reversed|shuffled)(?:$|\|)|_(?:rev|reverse|random)$|^decoy",
    re.IGNORECASE,
)


def is_decoy_protein(accession: str, declared_prefixes: tuple[str, ...] = ()) -> bool:
    return accession.startswith(declared_prefixes) or bool(_USUAL_MARK.search(accession))


def holds_only_decoys(path: Path, matches: Sequence[Identification]) -> bool:
    """Percolator and mokapot write decoys to a file of their own, in the layout of the targets'."""
    if sum(match.is_decoy for match in matches) > 0.9 * len(matches):
        return True
    # Among targets, the mean error probability down to a q-value is about that q-value. Decoys
    # crowd at the threshold, where the error probability is several times higher.
    accepted = [
        (match.q_value, match.error_probability)
        for match in matches
        if match.q_value is not None and match.error_probability is not None
        if match.q_value <= 0.05
    ]
    if len(accepted) >= 10:
        excess = fmean(error for _, error in accepted) / max(0.01, *(q for q, _ in accepted))
        if excess > 3 and 4 * len(accepted) <= len(matches):
            return True
        if excess < 1.2 and len(accepted) >= 20:
            return False
    words = set(re.split(r"[^a-z]+", path.name.lower()))
    # In a name like search.target_decoy.decoy.psms.txt, the part between dots has the last word.
    parts = set(path.name.lower().split("."))
    return "decoy" in parts or bool(
        words & {"decoy", "decoys"} and not words & {"target", "targets"}
    )
