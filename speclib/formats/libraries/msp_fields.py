"""The header of an MSP or sptxt entry. Its lines and its comment's pairs make one set."""

import re
from statistics import median

import numpy as np

from speclib.formats.libraries.fields import count, is_yes, number, positive, probability, take_hint
from speclib.formats.libraries.msp_peptides import bare_sequence, entry_peptide, spelling
from speclib.formats.libraries.names import split_foreign, split_joined
from speclib.formats.libraries.screening import NO_PEPTIDE, Candidate, Unusable, read_peptide
from speclib.model.acquisition import Fragmentation
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.masses import PROTON
from speclib.model.mobility import Mobility, MobilityKind, kind_named
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

Fields = dict[str, str]

_SPELLINGS = {
    "name": "",
    "comment": "comments",
    "numpeaks": "numberofpeaks",
    "parent": "precursormz precursor pepmass",
    "mzexact": "",
    "mw": "exactmass",
    "charge": "precursorcharge",
    "mods": "",
    "proforma": "",
    "fullname": "",
    "spec": "",
    "status": "",
    "remark": "",
    "decoy": "isdecoy",
    "predicted": "modstring ms2pipid proteotypicity",
    "nreps": "",
    "protein": "proteins proteinids",
    "gene": "genes",
    "retentiontime": "",
    "seconds": "rtinseconds",
    "minutes": "retentiontimemins rtinminutes",
    "rt": "",
    "irt": "",
    "energy": "collisionenergy ce",
    "nce": "",
    "hcd": "",
    "ionmobility": "",
    "ionmobilityunit": "ionmobilityunits",
    "inverse": "1k0 inversereducedionmobility",
    "drifttime": "",
    "ccs": "collisioncrosssection",
    "compensationvoltage": "faimscv",
    "qvalue": "",
    "acquisitionclass": "",
    "filter": "",
    "frag": "fragmentation fragmentationmode activation",
    "inst": "instrumenttype",
}
_FIELDS = {key: name for name, others in _SPELLINGS.items() for key in (name, *others.split())}
_BASIC = frozenset(("name", "comment", "numpeaks", "parent", "mw", "mods", "spec", "fullname"))
_TIMES = frozenset(("irt", "seconds", "minutes", "retentiontime", "rt"))
_CONDITIONS = frozenset(
    ("acquisitionclass", "filter", "frag", "inst", "hcd", "energy", "nce", "qvalue")
)
_MOBILITIES = frozenset(("ionmobility", "inverse", "drifttime", "ccs", "compensationvoltage"))
_CHARGES = {str(charge): charge for charge in range(1, 10)}
_PAIR = re.compile(r'(?<![^\s"])([^\s="]++)=(?:"([^"]*+)"|([^\s"]*+))')
# As in `PEPCK/2`, `PEPCK/2 (HCD)` and `PEPCK/2_1(3,C,CAM)_46eV`.
_NAME = re.compile(r"(?:(?i:decoy|rev|xxx)[_-]+)?([^=]+?)/\+?([0-9]{1,3})\+?(?![^_\s(])(.*)")
_NAME_MODS = re.compile(r"_([0-9]+(?:\(.*\))?)(?:_|$)")
_NAME_ENERGY = re.compile(r"_([0-9.]{1,8})eV|_NCE([0-9.]{1,8})")
_TIME = re.compile(r"([-+0-9.,eE]+) ?(s|m)?", re.IGNORECASE)
_DECOY_WORD = re.compile(r"(?<!\S)(?:DECOY|Decoy)(?!\S)")
_GENE = re.compile(r" GN=(\S+)")


class _FieldNames(dict[str, str]):
    """A key as written -> the field that it stands for, or nothing if it is of no use."""

    def __missing__(self, key: str) -> str:
        name = _FIELDS.get(re.sub(r"[\s_/]", "", key).lower(), "")
        if len(self) < 4096 and len(key) < 64:
            self[key] = name
        return name


FIELD_OF = _FieldNames()


def add_comment(fields: Fields, comment: str) -> None:
    """A header line wins over the comment, as sptxt's has more digits."""
    if '"' in comment:
        for key, quoted, plain in _PAIR.findall(comment):
            if name := FIELD_OF[key]:
                fields.setdefault(name, quoted or plain)
    else:
        for word in comment.split():
            key, equals, value = word.partition("=")
            if equals and (name := FIELD_OF[key]) and name not in fields:
                fields[name] = value
    if ("DECOY" in comment or "Decoy" in comment) and _DECOY_WORD.search(_PAIR.sub("", comment)):
        fields["decoy"] = "yes"


def split_name(fields: Fields) -> tuple[str, int, str]:
    """The peptide as written, the charge (0 if none is given) and the list of modifications."""
    name, mods = fields["name"], fields.get("mods", "")
    sequence, _, charge = name.partition("/")
    if charge in _CHARGES and sequence.isalpha():
        return sequence, _CHARGES[charge], mods
    if not (match := _NAME.match(name)):
        return name, count(fields.get("charge")), mods
    if match[3] and not mods and (listed := _NAME_MODS.match(match[3])):
        mods = listed[1]
    return match[1], int(match[2]), mods


def candidate(
    fields: Fields, mz: np.ndarray, intensity: np.ndarray, first_position: int, notes: Notes
) -> Candidate:
    name = fields["name"]
    written, charge, mods = split_name(fields)
    peptide = read_peptide(fields["proforma"]) if "proforma" in fields else None
    # A program that shuffles a peptide copies the comment as it is.
    if not isinstance(peptide, Peptide) or peptide.sequence != bare_sequence(written):
        peptide = entry_peptide(written, mods, first_position)
    if isinstance(peptide, Unusable):
        return NO_PEPTIDE if not mods and written == name else peptide
    stated = positive(fields.get("parent")) or _other_precursor(fields, peptide, charge)
    # CAFFEINE can be read as a peptide, but has not its mass.
    if written == name and not charge and not _has_some_charge(peptide, stated):
        return NO_PEPTIDE
    spectrum = LibrarySpectrum(peptide, charge, stated, mz, intensity, name=name)
    spectrum.spellings = (spelling(written, mods, first_position),)
    kind = fields.get("spec", "").lower()
    # Only a decoy's prefix comes before the peptide in a name.
    spectrum.is_decoy = "decoy" in kind or not name.startswith(written)
    spectrum.is_predicted = "predict" in kind or "predicted" in fields
    if "_" in name and (energy := _NAME_ENERGY.search(name)):
        spectrum.energy = positive(energy[1] or energy[2])
    if not _BASIC.issuperset(fields):
        _describe(spectrum, fields, notes)
    if fields.get("fullname", "").endswith(")"):
        take_hint(spectrum, fields["fullname"].rpartition("(")[2])
    return spectrum


def _has_some_charge(peptide: Peptide, stated: float) -> bool:
    charge = round(peptide.mass / stated) if stated > 1 else 0
    return charge > 0 and abs(peptide.mz(charge) - stated) < 0.02


def _other_precursor(fields: Fields, peptide: Peptide, charge: int) -> float:
    """`MW` is the neutral mass, the ion's mass, MH+ or the m/z, depending on who wrote it."""
    if exact := positive(fields.get("mzexact")):
        return exact
    weight = positive(fields.get("mw"))
    if not (weight and charge):
        return 0.0
    readings = [(weight - protons * PROTON) / charge + PROTON for protons in (0, 1, charge)]
    expected = peptide.mz(charge)
    return min(weight, *readings, key=lambda reading: abs(reading - expected))


def _describe(spectrum: LibrarySpectrum, fields: Fields, notes: Notes) -> None:
    if is_yes(fields.get("decoy")):
        spectrum.is_decoy = True
    for key in ("remark", "status"):
        if key in fields and "decoy" in fields[key].lower():
            spectrum.is_decoy = True
    if "nreps" in fields:
        used, _, available = fields["nreps"].partition("/")
        spectrum.replicates_used, spectrum.replicates = count(used, 1), count(available, 1)
    if "protein" in fields or "gene" in fields:
        _add_proteins(spectrum, fields)
    if not _TIMES.isdisjoint(fields):
        _add_time(spectrum, fields, notes)
    if not _CONDITIONS.isdisjoint(fields):
        _add_conditions(spectrum, fields)
    if not _MOBILITIES.isdisjoint(fields):
        _mobility(fields).give_to(spectrum)


def _mobility(fields: Fields) -> Mobility:
    kinds = {
        "inverse": MobilityKind.INVERSE,
        "drifttime": MobilityKind.DRIFT,
        "ionmobility": kind_named(fields.get("ionmobilityunit", "")),
    }
    key = next((key for key in kinds if key in fields), "ionmobility")
    value, ccs, voltage = (number(fields.get(each)) for each in (key, "ccs", "compensationvoltage"))
    return Mobility.stated(value, kinds[key], ccs, voltage)


def _add_proteins(spectrum: LibrarySpectrum, fields: Fields) -> None:
    proteins, genes = fields.get("protein", ""), fields.get("gene", "")
    if "proforma" in fields:  # written by speclib
        if "status" in fields:
            proteins = proteins.partition("/")[2]
        spectrum.proteins, spectrum.genes = split_joined(proteins), split_joined(genes)
        return
    # NIST follows the accession with its description.
    spectrum.proteins = split_foreign(proteins.replace("; ", ";").strip().partition(" ")[0])
    spectrum.genes = split_foreign(genes) or tuple(_GENE.findall(proteins)[:1])


def _add_time(spectrum: LibrarySpectrum, fields: Fields, notes: Notes) -> None:
    # SpectraST repeats the measured time as iRT where it had no standards.
    if fields.get("irt") != fields.get("retentiontime"):
        spectrum.retention_time = _time(fields.get("irt", ""))[0]
        if spectrum.retention_time is not None:
            spectrum.time_unit = TimeUnit.IRT
            return
    for key in ("seconds", "minutes", "retentiontime", "rt"):
        time, unit = _time(fields.get(key, ""))
        # An aligned time can fall before zero, so speclib's own files are taken at their word.
        is_ours = "proforma" in fields and "nreps" in fields
        if time is not None and not is_ours and (time >= 0 or spectrum.written_time is None):
            spectrum.written_time = time
        if time is not None and (time >= 0 or is_ours):
            if key == "rt" and not unit:
                notes.warn("Retention times with no unit (RT) were taken as minutes.")
            in_minutes = unit == "m" if unit else key in ("minutes", "rt")
            spectrum.retention_time = time * 60 if in_minutes else time
            return


def _time(text: str) -> tuple[float | None, str]:
    """The time, and the first letter of its unit if one follows it."""
    if not (match := _TIME.match(text)):
        return None, ""
    # SpectraST gives the median and the two extremes, in an order that depends on its version.
    parts = match[1].split(",") if match[1].count(",") == 2 else [match[1]]
    times = [time for time in map(number, parts) if time is not None]
    return median(times) if times else None, (match[2] or "").lower()


def _add_conditions(spectrum: LibrarySpectrum, fields: Fields) -> None:
    for key in ("acquisitionclass", "filter", "frag", "inst"):
        if key in fields:
            take_hint(spectrum, fields[key])
    if "hcd" in fields and not spectrum.fragmentation:
        spectrum.fragmentation = Fragmentation.HCD
    for key in ("hcd", "energy", "nce"):  # the last one present wins
        if key in fields:
            spectrum.energy = positive(fields[key].rstrip("eV% ")) or spectrum.energy
    spectrum.q_value = probability(fields.get("qvalue"))
