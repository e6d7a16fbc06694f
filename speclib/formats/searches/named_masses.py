"""Modifications that a file gives by name and by mass at once."""

from contextlib import suppress

from speclib.model.errors import UsageError
from speclib.model.modifications import Placed, by_name, place_mass, site_at

SAME_MASS = 0.001


def place_named(sequence: str, position: int, mass: float, name: str) -> list[Placed]:
    """Labs make up names and redefine Unimod's, so a name counts only if its mass agrees.

    Then it comes first, since the mass alone would make Dicarbamidomethyl a remnant of ubiquitin.
    """
    if name:
        with suppress(UsageError):
            named = by_name(name, site_at(sequence, position))
            if abs(named.mass - mass) <= SAME_MASS:
                return [(position, named)]
    return place_mass(sequence, position, mass)
