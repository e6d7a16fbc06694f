"""What is done to a whole sample: fixed modifications and labels, which files may leave unsaid."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from speclib.model.modifications import NAMED, is_label
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.unimod import COMMON, N_TERM, NITROGEN_LABELS, Modification, all_records

_RINGS = ("Gln->pyro-Glu", "Glu->pyro-Glu", "Pyro-carbamidomethyl", "Ammonia-loss")
_HEAVY_ATOM = re.compile(r"(?:2H|13C|15N|18O)\(")
_TERMINI = {"^": "N-term", "$": "C-term"}
_LEAST_MASS = 2.5  # a lighter label cannot be told from an isotope error
AMINES = "K^"


class Fixed(NamedTuple):
    """A modification of every such site. Sites are letters, and `^` and `$` for the termini."""

    modification: Modification
    sites: str

    @property
    def is_heavy(self) -> bool:
        """Whether it makes a channel, and so may be on a small part of a sample."""
        return bool(_HEAVY_ATOM.search(self.modification.name))

    def __str__(self) -> str:
        sites = ",".join(_TERMINI.get(site, site) for site in self.sites)
        return f"{self.modification.label}@{sites}"


# Modifications that a peptide has all of or none of, as those of one channel.
Treatment = tuple[Fixed, ...]


def _each(names: str, sites: str) -> tuple[Treatment, ...]:
    return tuple((Fixed(NAMED[name], sites),) for name in names.split())


HEAVY_NITROGEN: Treatment = tuple(
    Fixed(label, "".join(site for site, each in NITROGEN_LABELS.items() if each == label))
    for label in dict.fromkeys(NITROGEN_LABELS.values())
)
ALKYLATIONS = _each("Carbamidomethyl Methylthio Carboxymethyl Propionamide Nethylmaleimide", "C")
CARBAMIDOMETHYL = ALKYLATIONS[0]
DIMETHYLS = _each("Dimethyl Dimethyl:2H(4) Dimethyl:2H(6)13C(2) Dimethyl:2H(4)13C(2)", AMINES)
# iTRAQ8plex is within 2 mDa of TMTpro. Only their reporter ions tell them apart.
ISOBARIC_TAGS = _each("TMT6plex TMTpro iTRAQ4plex", AMINES)
SILAC = (
    *_each("Label:13C(6)15N(2) Label:13C(6) Label:2H(4)", "K"),
    *_each("Label:13C(6)15N(4) Label:13C(6)", "R"),
)
# The commonest first.
EVERYDAY = (
    *ALKYLATIONS,
    *ISOBARIC_TAGS,
    *SILAC,
    *DIMETHYLS,
    HEAVY_NITROGEN,
    *_each("Oxidation", "M"),
    *_each("Label:13C(6)15N(1) Label:13C(6)", "L"),
)


@cache
def uncommon() -> tuple[Treatment, ...]:
    """Unimod's other labels, and its reagents for amines and for cysteine."""
    found: list[Fixed] = []
    for record in (*COMMON, *all_records()):
        modification, sites = record.modification, record.reagent_sites
        if is_label(modification):
            # A name with a plus is a label and a modification.
            found += [Fixed(modification, site) for site in sites if "+" not in modification.name]
            continue
        if "C" in sites:
            found.append(Fixed(modification, "C"))
        if "K" in sites or N_TERM in sites:
            found += [Fixed(modification, each) for each in (AMINES, "K", N_TERM)]
    # Of reagents that no precursor tells apart, the best known stays.
    masses: dict[tuple[str, bool], list[float]] = {}
    kept = []
    for rule in (*(each[0] for each in EVERYDAY), *found):
        known = masses.setdefault((rule.sites, is_label(rule.modification)), [])
        mass = rule.modification.mass
        if mass > _LEAST_MASS and all(abs(mass - other) > 0.008 for other in known):
            known.append(mass)
            kept.append((rule,))
    return tuple(each for each in kept if each not in EVERYDAY and each != HEAVY_NITROGEN[:1])


def relatives(treatment: Treatment) -> tuple[Treatment, ...]:
    """The other channels that a sample with this one may have."""
    if treatment in SILAC or treatment in DIMETHYLS:
        return SILAC if treatment in SILAC else DIMETHYLS
    rule = treatment[0]
    light = NAMED.get(rule.modification.name.partition(":")[0])
    return ((Fixed(light, rule.sites),),) if light and len(treatment) == 1 else ()


@lru_cache(maxsize=8192)
def places_of(treatment: Treatment) -> frozenset[tuple[bool, str]]:
    """A site has room for one label and one group, so treatments that share a place exclude."""
    return frozenset((is_label(rule.modification), s) for rule in treatment for s in rule.sites)


def combinations(treatments: Iterable[Treatment], limit: int = 2000) -> list[tuple[Treatment, ...]]:
    """The sets of these that one peptide can have, the smallest first."""
    found: list[tuple[tuple[Treatment, ...], frozenset[tuple[bool, str]]]] = [((), frozenset())]
    for treatment in dict.fromkeys(treatments):
        places = places_of(treatment)
        found += [((*each, treatment), used | places) for each, used in found if not used & places]
        found = sorted(found, key=lambda pair: len(pair[0]))[:limit]
    return [each for each, _ in found]


def taken_sites(peptide: Peptide, by_label: bool) -> set[int]:
    """The positions that have no room for another label, or else for another group."""
    taken = set()
    for position, each in peptide.modifications:
        if is_label(each) != by_label:
            continue
        # A loss from the first residue closes a ring, and leaves the side chain as it was.
        if position != 1 or each.mass > 0:
            taken.add(position)
        if position == 1 and each.name in _RINGS:
            taken.add(0)
    return taken


def free_sites(peptide: Peptide, sites: str, for_label: bool = False) -> list[int]:
    """The positions of these sites that have room."""
    taken = taken_sites(peptide, for_label)
    return [
        position
        for position, site in enumerate(f"^{peptide.sequence}$")
        if site in sites and position not in taken
    ]


def with_fixed(peptide: Peptide, rules: Iterable[Fixed]) -> Peptide:
    added = [
        (position, rule.modification)
        for rule in rules
        for position in free_sites(peptide, rule.sites, is_label(rule.modification))
    ]
    return make_peptide(peptide.sequence, [*peptide.modifications, *added]) if added else peptide


def describe(treatment: Treatment) -> str:
    """As it would be declared."""
    return "15N" if treatment == HEAVY_NITROGEN else "+".join(map(str, treatment))
