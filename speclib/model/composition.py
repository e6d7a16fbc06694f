"""One chemical, one spelling: where modifications go, and which of them are really one."""

import re
from collections.abc import Iterable
from itertools import groupby

from speclib.model.errors import UsageError
from speclib.model.masses import RESIDUES
from speclib.model.modifications import (
    MAX_RESIDUES,
    NAMED,
    USUAL_SITES,
    Placed,
    by_name,
    explain_mass,
    is_label,
    place_mass,
    rounding_of,
    site_at,
)
from speclib.model.unimod import C_TERM, MET_LOSS, MET_LOSS_ACETYL, N_TERM, Modification

Spelt = tuple[str, tuple[Placed, ...]]  # the sequence, and its canonical modifications

_SEQUENCE = re.compile(f"[{''.join(RESIDUES)}]{{1,{MAX_RESIDUES}}}")
_AMMONIA_LOSSES = (NAMED["Ammonia-loss"], NAMED["Gln->pyro-Glu"])
_WATER_LOSSES = (NAMED["Dehydrated"], NAMED["Glu->pyro-Glu"])


def canonical(sequence: str, modifications: Iterable[Placed] = ()) -> Spelt:
    """The sequence, and its modifications named, settled and sorted. Positions are as in `Peptide`.

    Raises `UsageError` for a letter that has no mass, or a position outside the peptide.
    """
    if not _SEQUENCE.fullmatch(sequence):
        raise UsageError(
            f"{sequence[:60]!r} is not a peptide: it needs 1 to {MAX_RESIDUES} residues, "
            "in capitals, and B and Z have no mass."
        )
    end = len(sequence) + 1
    placed: list[Placed] = []
    at_an_end = False
    for position, modification in modifications:
        if not 1 < position < end - 1:
            if not 0 <= position <= end:
                raise UsageError(f"{sequence[:60]} has no position {position} to modify.")
            at_an_end = True
        if "+" in modification.name and is_label(modification):
            placed += [
                (position, each) for each in _parts(modification, site_at(sequence, position))
            ]
        elif modification.name:
            placed.append((position, modification))
        else:
            placed += place_mass(sequence, position, modification.mass)
    if (
        at_an_end
        and sequence[0] == "M"
        and end > 2
        and (shorter := _without_methionine(sequence, placed))
    ):
        return canonical(*shorter)
    placed.sort()
    for _ in range(4):  # a group that moves to a terminus may meet its other part there
        before = placed
        if len(placed) > 1 and len(dict(placed)) < len(placed):
            placed = _merged(sequence, placed)
        placed = sorted(_settle_ends(sequence, placed[:]) if at_an_end else placed)
        if placed == before:
            break
    return sequence, tuple(placed)


def _settle_ends(sequence: str, placed: list[Placed]) -> list[Placed]:
    """Terminal groups go on the terminus, and rings on the first residue, which closes them."""
    first, end = sequence[0], len(sequence) + 1
    for i, (position, modification) in enumerate(placed):
        if position <= 1 and modification.mass < 0:
            if modification in _AMMONIA_LOSSES:
                placed[i] = (1, _AMMONIA_LOSSES[first == "Q"])
            elif modification in _WATER_LOSSES:
                placed[i] = (1, _WATER_LOSSES[first == "E"])
        elif position == 0 and first == "C" and modification.name == "Pyro-carbamidomethyl":
            placed[i] = (1, modification)
    if first == "C":
        ring = [(1, NAMED["Carbamidomethyl"]), (1, NAMED["Ammonia-loss"])]
        while all(part in placed for part in ring):
            for part in ring:
                placed.remove(part)
            placed.append((1, NAMED["Pyro-carbamidomethyl"]))
    for terminus, neighbour, mark in ((0, 1, N_TERM), (end, end - 1, C_TERM)):
        on_neighbour = sorted([each for each in placed if each[0] == neighbour], reverse=True)
        if not on_neighbour or any(position == terminus for position, _ in placed):
            continue
        for each in on_neighbour:
            sites = USUAL_SITES.get(each[1].name, "")
            if mark not in sites or each[1] in (_AMMONIA_LOSSES[0], _WATER_LOSSES[0]):
                continue
            # A residue holds one group of a kind, so a second label on lysine is the terminus's.
            rivals = [
                other for _, other in on_neighbour if N_TERM in USUAL_SITES.get(other.name, "")
            ]
            if sequence[neighbour - 1] not in sites or (mark == N_TERM and len(rivals) > 1):
                placed.remove(each)
                placed.append((terminus, each[1]))
                break
    return placed


def _parts(modification: Modification, site: str) -> tuple[Modification, ...]:
    """Unimod has entries such as Label:13C(6)+GG for what is a label and a modification."""
    label, _, other = modification.name.partition("+")
    try:
        parts = by_name(label, site), by_name(other, site)
    except UsageError:
        return (modification,)
    return (
        parts
        if abs(sum(each.mass for each in parts) - modification.mass) < 0.001
        else (modification,)
    )


def _merged(sequence: str, placed: list[Placed]) -> list[Placed]:
    """Engines give a variable modification as its difference from the site's fixed one."""
    merged: list[Placed] = []
    for position, group in groupby(sorted(placed), key=lambda each: each[0]):
        parts = [modification for _, modification in group]
        merged += [(position, each) for each in _as_one(sequence, position, parts)]
    return merged


def _as_one(sequence: str, position: int, parts: list[Modification]) -> list[Modification]:
    if len(parts) == 1:
        return parts
    total, site = sum(each.mass for each in parts), site_at(sequence, position)
    unnamed = [each for each in parts if not each.name]
    reach = max((rounding_of(each.mass) for each in unnamed), default=0.0)
    if abs(total) <= max(reach, 0.003):
        return []
    found = explain_mass(total, site, reach, position == 1, position == len(sequence))
    if found and (unnamed or len(found) < len(parts)):
        return list(found)
    # A label stays one beside a mass that has no name, and a cysteine has one thiol.
    groups = [each for each in parts if not is_label(each)]
    is_difference = unnamed or (site == "C" and any(each.name not in NAMED for each in groups))
    if len(groups) > 1 and is_difference:
        summed = place_mass(sequence, position, sum(each.mass for each in groups))
        return [*filter(is_label, parts), *(each for _, each in summed)]
    return parts


def _without_methionine(sequence: str, placed: list[Placed]) -> tuple[str, list[Placed]] | None:
    """Some engines keep an initiator Met that was removed, and write its loss as a modification."""
    for loss in (each for at, each in placed if at <= 1 and each.mass < -80):
        reach = (
            0.003
            if loss.name
            else max(rounding_of(loss.mass), 0.05 * (round(loss.mass, 2) == loss.mass), 0.003)
        )
        for known, left in ((MET_LOSS, []), (MET_LOSS_ACETYL, [(0, NAMED["Acetyl"])])):
            if abs(loss.mass - known.mass) <= reach:
                rest = [(max(at - 1, 0), each) for at, each in placed if at > 1 or each is not loss]
                return sequence[1:], rest + left
    return None
