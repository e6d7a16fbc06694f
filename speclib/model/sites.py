"""The other residues on which a peptide's modifications could sit."""

from speclib.model.peptide import Peptide

# Residues that take the same modification, by its nominal mass. Any other stays on its own kind.
_INTERCHANGEABLE = {
    80: ("STY",),  # phospho, sulfo
    1: ("NQ",),  # deamidation
    14: ("KR", "DE"),  # methyl
    28: ("KR",),  # dimethyl
    162: ("ST",),  # hexose
    203: ("ST",),  # HexNAc
}
_GLYGLY = 114  # trypsin does not cut after such a lysine, so the last one is no candidate
MAX_ISOMERS = 64


def positional_isomers(peptide: Peptide) -> list[Peptide]:
    """The peptide with one modification moved to another residue that could take it.

    Isotope labels and terminal modifications stay where they are.
    """
    sequence, placed = peptide.sequence, peptide.modifications
    movable = [
        (position, each)
        for position, each in placed
        if 0 < position <= len(sequence) and not each.label.startswith("Label:")
    ]
    taken = {position for position, _ in movable}
    isomers = []
    for position, modification in movable:
        residue, nominal = sequence[position - 1], round(modification.mass)
        kinds = next((k for k in _INTERCHANGEABLE.get(nominal, ()) if residue in k), residue)
        rest = list(placed)
        rest.remove((position, modification))
        for site, letter in enumerate(sequence[:-1] if nominal == _GLYGLY else sequence, 1):
            if letter in kinds and site not in taken:
                isomers.append(Peptide(sequence, tuple(sorted([*rest, (site, modification)]))))
    return isomers[:MAX_ISOMERS]
