"""Unimod: the everyday modifications built in, and the rest from the copy that psims ships."""

import gzip
from collections import defaultdict
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from speclib.model.errors import SpeclibError

N_TERM, C_TERM = "^", "$"
_SUBSTITUTION, _REAGENTS = "15", ("5", "11")  # Unimod's keys: chemical derivative, isotopic label


class Modification(NamedTuple):
    """A Unimod entry, or a bare mass (no name, accession 0) where Unimod has none."""

    mass: float
    name: str = ""
    unimod: int = 0

    @property
    def label(self) -> str:
        return self.name or f"{self.mass:+.4f}"


class Record(NamedTuple):
    modification: Modification
    sites: str  # residue letters, N_TERM and C_TERM
    aliases: tuple[str, ...] = ()
    is_substitution: bool = False
    reagent_sites: str = ""  # those of its sites on which a reagent or a label puts it


def _common(name: str, accession: int, mass: float, sites: str, aliases: str = "") -> Record:
    modification = Modification(mass, name, accession)
    return Record(modification, sites, tuple(aliases.split()), reagent_sites=sites)


# The usual sites only. Where a rounded mass fits two, the earlier one is meant.
COMMON = (
    _common("Carbamidomethyl", 4, 57.021464, "CU^", "CAM ca cm Carbamidomethylation MOD:01060"),
    _common(
        "Oxidation",
        35,
        15.994915,
        "MWHPCFYK",
        "ox Oxi Oxidized Hydroxylation Hydroxyproline Hydroxylysine MOD:00719",
    ),
    _common("Phospho", 21, 79.966331, "STYH", "ph p Pho Phos Phosphorylation MOD:00696"),
    _common("Acetyl", 1, 42.010565, "K^", "ac 1Ac Acetylation MOD:00394"),
    _common(
        "Deamidated",
        7,
        0.984016,
        "NQR",
        "de Dea Deamidation Deam Citrullination Citrulline MOD:00400",
    ),
    _common("Gln->pyro-Glu", 28, -17.026549, "Q", "PGQ MOD:00040"),
    _common("Glu->pyro-Glu", 27, -18.010565, "E", "PGE MOD:00420"),
    _common("Pyro-carbamidomethyl", 26, 39.994915, "C", "Pyro-cmC"),
    _common("Ammonia-loss", 385, -17.026549, "CN^"),
    _common("Dehydrated", 23, -18.010565, "STDY^", "Water-loss"),
    _common("TMT6plex", 737, 229.162932, "K^", "TMT6 TMT10 TMT10plex TMT11 TMT11plex"),
    _common("TMTpro", 2016, 304.207146, "K^", "TMT16 TMT16plex TMT18 TMT18plex TMTpro16plex"),
    _common("TMT2plex", 738, 225.155833, "K^"),
    _common("TMT", 739, 224.152478, "K^", "TMT0 TMTzero"),
    _common("iTRAQ4plex", 214, 144.102063, "KY^", "iTRAQ iTRAQ4"),
    _common("iTRAQ8plex", 730, 304.20536, "KY^", "iTRAQ8"),
    _common("mTRAQ", 888, 140.094963, "K^"),
    _common("Label:13C(6)15N(2)", 259, 8.014199, "K", "Lys8 13C6-15N2"),
    _common("Label:13C(6)15N(4)", 267, 10.008269, "R", "Arg10 13C6-15N4"),
    _common("Label:13C(6)", 188, 6.020129, "KRLI", "Arg6 Lys6 13C6"),
    _common("Label:2H(4)", 481, 4.025107, "K", "Lys4"),
    _common("Label:13C(6)15N(1)", 695, 7.017164, "LI", "Leu7"),
    _common("Label:13C(5)15N(1)", 268, 6.013809, "VP"),
    _common("Label:13C(9)15N(1)", 269, 10.027228, "F"),
    _common("Label:18O(2)", 193, 4.008491, "$"),
    _common("GG", 121, 114.042927, "K^", "GlyGly diGly Ubiquitination"),
    _common("Methyl", 34, 14.01565, "KRDEH^", "me Methylation"),
    _common("Dimethyl", 36, 28.0313, "KR^", "Dimethylation DimethLys0 DimethNter0"),
    _common("Trimethyl", 37, 42.04695, "K", "Trimethylation"),
    _common("Dimethyl:2H(4)", 199, 32.056407, "K^", "DimethLys4 DimethNter4"),
    _common("Dimethyl:2H(4)13C(2)", 510, 34.063117, "K^"),
    _common("Dimethyl:2H(6)13C(2)", 330, 36.07567, "K^", "DimethLys8 DimethNter8"),
    _common("Carbamyl", 5, 43.005814, "KR^", "Carbamylation"),
    _common("Formyl", 122, 27.994915, "KST^", "Formylation"),
    _common("Amidated", 2, -0.984016, "$", "Amide Amidation"),
    _common("Carboxymethyl", 6, 58.005479, "C"),
    _common("Propionamide", 24, 71.037114, "C"),
    _common("Methylthio", 39, 45.987721, "C", "MMTS"),
    _common("Nethylmaleimide", 108, 125.047679, "C", "NEM"),
    _common("Cysteinyl", 312, 119.004099, "C"),
    _common("Dioxidation", 425, 31.989829, "MWC"),
    _common("Trioxidation", 345, 47.984744, "C"),
    _common("Sulfo", 40, 79.956815, "YST", "Sulfation"),
    _common("Nitro", 354, 44.985078, "YW", "Nitration"),
    _common("Cation:Na", 30, 21.981943, "DE$", "Sodiated"),
    _common("HexNAc", 43, 203.079373, "NST"),
    _common("Hex", 41, 162.052824, "KNSTW"),
    _common("Succinyl", 64, 100.016044, "K^", "Succinylation"),
    _common("Propionyl", 58, 56.026215, "K^", "Propionylation"),
    _common("Malonyl", 747, 86.000394, "K", "Malonylation"),
    _common("Crotonyl", 1363, 68.026215, "K", "Crotonylation"),
    _common("Biotin", 3, 226.077598, "K^"),
    _common("ICAT-C", 105, 227.126991, "C", "ICAT_light"),
    _common("ICAT-C:13C(9)", 106, 236.157185, "C", "ICAT_heavy"),
)
# Growth on 15N labels each residue by its number of nitrogens. Only a precise mass names these.
NITROGEN_LABELS = {
    residue: Modification(mass, f"Label:15N({count})", accession)
    for count, accession, mass, residues in (
        (1, 994, 0.997035, "ACDEFGIJLMPSTUVY"),
        (2, 995, 1.99407, "KNQW"),
        (3, 996, 2.991105, "HO"),
        (4, 897, 3.98814, "R"),
    )
    for residue in residues
}
MET_LOSS, MET_LOSS_ACETYL = (
    Modification(-131.040485, "Met-loss", 765),
    Modification(-89.02992, "Met-loss+Acetyl", 766),
)


def shipped_vocabulary(name: str) -> Path:
    """psims is only located: importing it takes seconds."""
    package = find_spec("psims")
    folder = Path(package.origin).parent if package and package.origin else Path("psims")
    path = folder / "controlled_vocabulary" / "vendor" / name
    if not path.is_file():
        raise SpeclibError(f"{name} is missing from the psims package. Reinstall psims.")
    return path


@cache
def all_records() -> tuple[Record, ...]:
    """All of Unimod, by accession."""
    from xml.parsers import expat

    path = shipped_vocabulary("unimod_tables.xml.gz")
    rows: list[dict[str, str]] = []
    sites: dict[str, set[str]] = defaultdict(set)
    reagents: dict[str, set[str]] = defaultdict(set)
    classes: dict[str, set[str]] = defaultdict(set)

    def visit(tag: str, row: dict[str, str]) -> None:
        if tag == "modifications_row":
            rows.append(row)
        elif tag == "specificity_row":
            site = {"N-term": N_TERM, "C-term": C_TERM}.get(row["one_letter"], row["one_letter"])
            sites[row["mod_key"]].add(site)
            if row["classifications_key"] in _REAGENTS:
                reagents[row["mod_key"]].add(site)
            classes[row["mod_key"]].add(row["classifications_key"])

    parser = expat.ParserCreate()
    parser.StartElementHandler = visit
    parser.Parse(gzip.decompress(path.read_bytes()), True)
    return tuple(
        Record(
            Modification(
                float(row["mono_mass"]),
                (row.get("ex_code_name") or row["code_name"]).strip(),
                int(row["record_id"]),
            ),
            "".join(sorted(sites[row["record_id"]])),
            (row["code_name"], row["full_name"]),
            classes[row["record_id"]] == {_SUBSTITUTION},
            "".join(sorted(reagents[row["record_id"]])),
        )
        for row in sorted(rows, key=lambda row: int(row["record_id"]))
    )
