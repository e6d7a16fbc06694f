"""PSI-MOD, from the copy that psims ships. Its synonyms include UniProt's names."""

import gzip
import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from speclib.model.unimod import shipped_vocabulary

_NAME = re.compile(
    r'^(?:id|name): (.+)$|^synonym: "(?:(?:MOD_RES|LIPID|CARBOHYD) )?(.+)" EXACT '
    r"(?:UniProt-feature|RESID-name|RESID-alternate|PSI-MOD-alternate)",
    re.MULTILINE,
)
_FACT = re.compile(
    r'^xref: (DiffMono|FormalCharge|Origin|Unimod): "(?:Unimod:)?([^"#]*)', re.MULTILINE
)


class Term(NamedTuple):
    mass: float  # that it adds to its residue
    residue: str
    unimod: int  # 0 if it names none
    is_cation: bool  # its mass then includes one of its peptide's protons


def psi_mod_term(name: str, residue: str) -> Term | None:
    """The term with this accession or name, in lower case, if its mass is beyond doubt."""
    terms = _terms().get(name, [])
    terms = [each for each in terms if each.residue == residue] or terms
    if terms and all(abs(each.mass - terms[0].mass) < 0.001 for each in terms):
        return terms[0]
    return None


@cache
def _terms() -> dict[str, list[Term]]:
    text = gzip.decompress(shipped_vocabulary("psi-mod.obo.gz").read_bytes()).decode()
    terms = defaultdict(list)
    for stanza in text.replace("\r", "").split("[Term]")[1:]:
        facts = dict(_FACT.findall(stanza))
        mass, origin, unimod = (facts.get(key, "") for key in ("DiffMono", "Origin", "Unimod"))
        # Several origins make a cross-link.
        if re.fullmatch(r"-?[0-9]+\.[0-9]+", mass) and float(mass) and "," not in origin:
            is_cation = len(origin) == 1 and facts.get("FormalCharge") == "1+"
            term = Term(float(mass), origin, int(unimod) if unimod.isdigit() else 0, is_cation)
            for name, synonym in _NAME.findall(stanza):
                terms[(name or synonym).lower()].append(term)
    return dict(terms)
