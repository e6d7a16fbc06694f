"""Which accessions are those of decoy proteins."""

import re

_USUAL_MARK = re.compile(
    r"(?:^|\|)(?:decoy|reversed?|random|shuffled?|scrambled)[0-9]?[_\-:|.]"
    r"|^(?:xxx[_.]|#+(?:rev|rnd|decoy)|##|rev[\-:|]|rnd_)"
    # REV_HV1H2 is a protein of HIV, not the reverse of one.
    r"|(?:^|\|)rev_(?!(?-i:(?<=REV_)[A-Z][A-Z0-9]{2,4}$))"
    r"|[_\-:.](?:decoy|reversed|shuffled)(?:$|\|)|_(?:rev|reverse|random)$|^decoy(?! receptor)",
    re.IGNORECASE,
)


def is_decoy_protein(accession: str, declared_prefixes: tuple[str, ...] = ()) -> bool:
    return accession.startswith(declared_prefixes) or bool(_USUAL_MARK.search(accession))


def without_decoy_mark(accession: str, declared_prefixes: tuple[str, ...] = ()) -> str:
    """The accession of the target that a decoy was made from, as far as its own shows."""
    for prefix in sorted(declared_prefixes, key=len, reverse=True):
        if accession.startswith(prefix):
            return accession.removeprefix(prefix)
    found = _USUAL_MARK.search(accession)
    if found is None:
        return accession
    before, after = accession[: found.start()], accession[found.end() :]
    return f"{before}|{after}" if before and after else (before or after).lstrip("_#")
