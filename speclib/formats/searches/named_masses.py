"""Modifications that a file gives by name and by mass at once."""

from contextlib import suppress

from speclib.model.errors import UsageError
from speclib.model.modifications import Placed, by_name, place_mass, site_at

SAME_MASS = 0.001


def place_named(sequence: str, position: int, mass: float, name: str) -> list[Placed]:
    """Labs make up names and redefine Unimod's, so a name counts only if its mass agrees."""
    by_its_mass = place_mass(sequence, position, mass)
    if name and not all(each.name for _, each in by_its_mass):
        with suppress(UsageError):
            named = by_name(name, site_at(sequence, position))
            if abs(named.mass - mass) <= SAME_MASS:
                return [(position, named)]
    return by_its_mass
