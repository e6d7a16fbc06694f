"""Whether a peptide can be the precursor of a spectrum."""

from collections.abc import Iterator

from speclib.model.masses import ISOTOPE_SPACING, PROTON
from speclib.model.modifications import NAMED
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.treatments import CARBAMIDOMETHYL, ISOBARIC_TAGS, with_fixed

MAX_CHARGE = 8  # the highest that is tried where none is given
ISOTOPE_ERRORS = (-1, 3)
# Half-widths in m/z. The first allows for Orbitraps, time of flight, and two written decimals.
ACCURATE_ABSOLUTE, ACCURATE_RELATIVE = 0.006, 50e-6
# An ion trap reports the centre of an isotope envelope, which lies near the average mass.
COARSE_ABSOLUTE, AVERAGE_EXCESS = 1.5, 0.00064
# In m/z: how far from the selected precursor a peptide that was isolated with it may lie.
ISOLATION_REACH = 4.0
# A key of `Identification.scores`: the peptide was found beside the one that was selected.
CO_ISOLATED = "co-isolated"


def fits_accurately(mass: float, charge: int, observed_mz: float) -> bool:
    error = (observed_mz - PROTON) * charge - mass
    isotope = min(max(round(error / ISOTOPE_SPACING), ISOTOPE_ERRORS[0]), ISOTOPE_ERRORS[1])
    width = ACCURATE_ABSOLUTE + ACCURATE_RELATIVE * observed_mz
    return abs(error - isotope * ISOTOPE_SPACING) <= width * charge


def fits_coarsely(mass: float, charge: int, observed_mz: float) -> bool:
    error = observed_mz - PROTON - mass / charge
    return -COARSE_ABSOLUTE <= error <= COARSE_ABSOLUTE + AVERAGE_EXCESS * observed_mz


def fit_precursor(peptide: Peptide, charge: int, observed_mz: float) -> tuple[Peptide, int] | None:
    """The peptide and charge that explain this precursor, or None.

    A `charge` of 0 is worked out. If the peptide fits only with a usual fixed modification, it
    comes back with that: compare it with the one given, and tell the user.
    """
    if not 0 < observed_mz < 1e6:
        return None
    charges = (charge,) if charge > 0 else range(1, MAX_CHARGE + 1)
    # One precursor is weak evidence, so a coarse fit may add no more than the commonest group.
    for fits, variants in (
        (fits_accurately, (peptide,)),
        (fits_coarsely, (peptide,)),
        (fits_accurately, _variants(peptide)),
        (fits_coarsely, _variants(peptide, commonest=True)),
    ):
        for variant in variants:
            mass = variant.mass
            for candidate in charges:
                if fits(mass, candidate, observed_mz):
                    return variant, candidate
    return None


def _variants(peptide: Peptide, commonest: bool = False) -> Iterator[Peptide]:
    alkylated = with_fixed(peptide, CARBAMIDOMETHYL)
    yield alkylated
    if commonest:
        return
    for base in dict.fromkeys((alkylated, peptide)):
        # NIST writes TMT for the six-plex reagent; in Unimod that is the unlabelled one.
        if any(each.name == "TMT" for _, each in base.modifications):
            swapped = [
                (position, NAMED["TMT6plex"] if each.name == "TMT" else each)
                for position, each in base.modifications
            ]
            yield make_peptide(base.sequence, swapped)
        for label in ISOBARIC_TAGS:
            yield with_fixed(base, label)
