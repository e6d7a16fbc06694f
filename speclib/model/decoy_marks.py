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
