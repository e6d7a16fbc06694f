"""What the user says was searched: fixed modifications, labels, and names of modifications."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from speclib.model.errors import UsageError
from speclib.model.masses import RESIDUES
from speclib.model.modifications import NAMED, by_mass, by_name, is_label, rounding_of, site_at
from speclib.model.notation import read_tag
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.treatments import (
    AMINES,
    DIMETHYLS,
    EVERYDAY,
    HEAVY_NITROGEN,
    Fixed,
    Treatment,
    describe,
    places_of,
    with_fixed,
)
from speclib.model.unimod import C_TERM, N_TERM, Modification

# The names of the settings, and of the keys under which a run's declarations are stored.
KEYS = ("fixed_mods", "labels", "mod_names")
AUTO, NONE = "auto", "none"

_END = r"(?i:(?:any ?|peptide ?)?[nc][-_ ]?ter(?:m(?:inus)?)?)"
_SITE = rf"(?:{_END}|[A-Z]{{1,22}}|[a-z])(?![\w:(@\-])(?! +\()"
# Name@K,N-term, or Name (K) as MaxQuant and Mascot write it, or a name that implies its sites
_RULE = re.compile(
    r"(?P<name>(?:[+-](?=[0-9.]+@))?(?:\([^()]*\)|[^@,;+\s()])+)"
    rf"(?:\s*@\s*(?P<sites>{_SITE}(?:\s*,\s*{_SITE})*)| +\((?P<bracketed>[^()]*)\))?"
)
_SEPARATORS = re.compile(r"(?:[\s,;]|\+(?![0-9.]+@))*")
_SHORT = re.compile(r"(lys|arg|leu|[krl])[-_]?([0-9]{1,2})")
_BY_RESIDUE = re.compile(r"(?:(?:lys|arg|leu|[krl])[0-9]{1,2}){2,3}", re.IGNORECASE)  # K8R10
_RESIDUE_LABELS = {
    "K4": "Label:2H(4)", "K6": "Label:13C(6)", "K8": "Label:13C(6)15N(2)", "R6": "Label:13C(6)",
    "R10": "Label:13C(6)15N(4)", "L6": "Label:13C(6)", "L7": "Label:13C(6)15N(1)",
}  # fmt: skip
_DIMETHYL = re.compile(r"dimeth(?:yl|(lys)|(nter))[-_]?([0468])")
_DIMETHYL_BY_SHIFT = dict(zip("0486", (each[0].modification for each in DIMETHYLS), strict=True))
_USUAL_SITES = {"Oxidation": "M", "Label:13C(6)": "KR", "Label:13C(6)15N(1)": "L"}


@dataclass(frozen=True)
class Declarations:
    """None means that nothing was declared, so that it is inferred."""

    fixed: tuple[Fixed, ...] | None = None
    channels: tuple[Treatment, ...] | None = None  # beside the unlabelled one
    names: tuple[tuple[str, str], ...] = ()  # as a file writes it, and what it stands for
    searched: tuple[Treatment, ...] = ()  # from an engine's parameter file: offered, not imposed

    @classmethod
    def from_text(cls, texts: Mapping[str, str | None]) -> "Declarations":
        """From what `declared_text` gives, under `KEYS`."""
        fixed, labels, names = (
            None if (text := texts.get(key) or AUTO).lower() == AUTO else text for key in KEYS
        )
        return cls(
            None if fixed is None else _treatment(fixed),
            None if labels is None else _channels(labels),
            _names(names or ""),
        )

    def as_text(self) -> dict[str, str]:
        texts = {}
        if self.fixed is not None:
            texts["fixed_mods"] = "; ".join(map(str, self.fixed)) or NONE
        if self.channels is not None:
            texts["labels"] = " / ".join(map(describe, self.channels)) or NONE
        if self.names:
            texts["mod_names"] = "; ".join(f"{name}={meaning}" for name, meaning in self.names)
        return texts

    def allows(self, treatment: Treatment) -> bool:
        """Whether this may still be inferred."""
        if not any(rule.is_heavy for rule in treatment):
            if self.fixed == ():
                return False
        elif self.channels is not None:
            return False
        return not any(places_of(treatment) & places_of(each) for each in self.channels or ())

    def applied_to(self, peptide: Peptide) -> Peptide:
        """With the fixed modifications, also where the file's mass got a look-alike's name."""
        if not self.fixed:
            return peptide
        placed = [
            (at, self._meant(each, site_at(peptide.sequence, at)))
            for at, each in peptide.modifications
        ]
        if tuple(placed) != peptide.modifications:
            peptide = make_peptide(peptide.sequence, placed)
        return with_fixed(peptide, self.fixed)

    def _meant(self, written: Modification, site: str) -> Modification:
        reach = 0.005 if written.name else max(rounding_of(written.mass), 0.005)
        for rule in self.fixed or ():
            if site in rule.sites and abs(rule.modification.mass - written.mass) <= reach:
                return rule.modification
        return written

    def respelt(self, text: str) -> str:
        """A peptide or a list of modifications, with each declared name replaced by its meaning."""
        for pattern, replacement in self._replacements:
            text = pattern.sub(replacement, text)
        return text

    def meaning(self, name: str) -> str:
        """What a name that stands alone is declared to mean, or else the name."""
        return self.respelt(f"[{name}]")[1:-1]

    @cached_property
    def _replacements(self) -> list[tuple[re.Pattern[str], str]]:
        found = []
        for name, meaning in sorted(self.names, key=lambda pair: -len(pair[0])):
            if len(name) == 1 and not name.isalnum():  # M*
                found.append((re.compile(rf"(?<=[A-Zn]){re.escape(name)}"), f"[{meaning}]"))
                continue
            # With a category before it and a site after it, as MetaMorpheus and MaxQuant have it.
            pattern = (
                r"(?:(?<=[\[(,;|])|(?<=[0-9]-)|^(?=.*[@(]))(?:(?<=\[)[^\[\]:]{1,40}:)? ?"
                rf"(?i:{re.escape(name)})(?: on [A-Z]| \([^()]{{1,30}}\)(?=[\])]))?"
                r"(?= ?[\[\](),;|/@]|$)"
            )
            found.append((re.compile(pattern), meaning))
        return found


UNDECLARED = Declarations()


def declared_text(key: str, given: str | Iterable[str] | Mapping[str, str]) -> str:
    """The checked, canonical text of one kind of declaration. Raises `UsageError`."""
    if isinstance(given, Mapping):
        given = [f"{name}={meaning}" for name, meaning in given.items()]
    values = [given] if isinstance(given, str) else list(map(str, given))
    text = (" / " if key == "labels" else "; ").join(values).strip()
    if text.lower() == AUTO or not text:
        return AUTO
    return Declarations.from_text({key: text}).as_text().get(key, NONE)


def parse_rules(text: str) -> Iterator[Fixed]:
    """From `TMTpro@K,N-term; Carbamidomethyl@C`, `Lys8+Arg10` or `15N`."""
    at = 0
    while gap := _SEPARATORS.match(text, at):
        if gap.end() == len(text):
            return
        found = _RULE.match(text, gap.end())
        if not found:
            raise UsageError(
                f"Cannot read {text[:80]!r}. Write it as in Carbamidomethyl@C or TMTpro@K,N-term."
            )
        at = found.end()
        if sites := found["sites"] or found["bracketed"]:
            yield _with_sites(found["name"], _sites(sites))
        else:
            yield from _implied(found["name"])


def _treatment(text: str) -> Treatment:
    """Rules of one modification are made one, and a site may have only one."""
    sites: dict[Modification, str] = {}
    for rule in () if text.strip().lower() == NONE else parse_rules(text):
        sites[rule.modification] = sites.get(rule.modification, "") + rule.sites
    rules = tuple(Fixed(each, "".join(dict.fromkeys(at))) for each, at in sites.items())
    for i, rule in enumerate(rules):
        for other in rules[:i]:
            if places_of((rule,)) & places_of((other,)):
                raise UsageError(
                    f"{other} and {rule} cannot both be on every peptide. If they are channels, "
                    "give each its own --label."
                )
    return rules


def _channels(text: str) -> tuple[Treatment, ...]:
    channels: list[Treatment] = []
    for part in text.split("/"):
        channels += DIMETHYLS if part.strip().lower() == "dimethyl" else [_treatment(part)]
    return tuple(dict.fromkeys(filter(None, channels)))


def _sites(text: str) -> str:
    sites = ""
    for part in map(str.strip, text.split(",")):
        if part == "n":  # as Comet and MSFragger write the N-terminus
            sites += N_TERM
        elif re.fullmatch(_END, part):
            sites += C_TERM if re.search("(?i)c[-_ ]?ter", part) else N_TERM
        elif part and set(part.upper()) <= set(RESIDUES):
            sites += part.upper()
        else:
            raise UsageError(f"{part[:40]!r} is not a site. Use residues, N-term or C-term.")
    return sites


def _with_sites(name: str, sites: str) -> Fixed:
    """A mass is always the added one."""
    if re.fullmatch(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)", name):
        if abs(float(name)) < 0.01:
            raise UsageError(f"{name} Da is not the mass of a modification.")
        return Fixed(by_mass(float(name), sites[0]), sites)
    if name.lower().startswith("formula:"):
        return Fixed(by_mass(_tag_mass(name), sites[0]), sites)
    return Fixed(by_name(name, sites[0]), sites)


def _implied(name: str) -> Treatment:
    lower = name.lower()
    if lower in ("light", "unlabelled", "unlabeled", "14n", "n14"):
        return ()
    if lower in ("silac", "heavy", "medium"):  # Unimod once called heavy methionine SILAC
        raise UsageError(f"{name} does not say which label. Write it as in Lys8+Arg10 or Lys6.")
    if lower in ("15n", "n15"):
        return HEAVY_NITROGEN
    if _SHORT.fullmatch(lower) or _BY_RESIDUE.fullmatch(lower):
        keys = [
            {"lys": "K", "arg": "R", "leu": "L"}.get(residue, residue.upper()) + shift
            for residue, shift in _SHORT.findall(lower)
        ]
        if all(key in _RESIDUE_LABELS or key[1:] == "0" for key in keys):
            return tuple(Fixed(NAMED[_RESIDUE_LABELS[k]], k[0]) for k in keys if k[1:] != "0")
        raise UsageError(f"{name} does not say which atoms are heavy. Give its mass: +8.0142@K.")
    if dimethyl := _DIMETHYL.fullmatch(lower):
        sites = "K" if dimethyl[1] else N_TERM if dimethyl[2] else AMINES
        return (Fixed(_DIMETHYL_BY_SHIFT[dimethyl[3]], sites),)
    if lower in ("18o", "o18"):
        return (Fixed(NAMED["Label:18O(2)"], C_TERM),)
    try:
        modification = by_name(name)
    except UsageError:
        raise UsageError(
            f"{name[:60]!r} is not a label or a Unimod name with its sites. Write it as in "
            "Lys8+Arg10, dimethyl, 15N, TMTpro@K,N-term or +57.0215@C."
        ) from None
    return (Fixed(modification, _implied_sites(modification, lower)),)


def _implied_sites(modification: Modification, name: str) -> str:
    if end := re.search("[-_](nter|lys)", name):  # MaxQuant's TMT10plex-Nter126C
        return "K" if end[1] == "lys" else N_TERM
    usual = [each[0].sites for each in EVERYDAY if each[0].modification == modification]
    if modification.name.startswith(("TMT", "iTRAQ", "mTRAQ")):
        return AMINES
    if usual and (len(usual) == 1 or is_label(modification)):
        return _USUAL_SITES.get(modification.name, usual[0])
    raise UsageError(f"Say where {modification.name} is, as in {modification.name}@K,N-term.")


def _names(text: str) -> tuple[tuple[str, str], ...]:
    names = {}
    for part in text.split(";") if text.lower() != NONE else ():
        name, _, meaning = (each.strip() for each in part.rpartition("="))
        if not part.strip():
            continue
        if not name or not meaning:
            raise UsageError(f"Cannot read {part.strip()[:80]!r}. Write it as in ph=Phospho.")
        if re.fullmatch(r"[+-]?[0-9]+\.?[0-9]*", meaning):
            _tag_mass(meaning)
            names[name] = f"{float(meaning):+}"
        elif meaning.lower().startswith("formula:"):
            names[name] = f"{_tag_mass(meaning):+.6f}"
        else:
            # An accession holds no bracket or comma that a notation could trip over.
            found = by_name(meaning)
            is_plain = found.name.isalnum()
            names[name] = found.label if is_plain or not found.name else f"UNIMOD:{found.unimod}"
    return tuple(sorted(names.items()))


def _tag_mass(tag: str) -> float:
    return sum(each.mass for _, each in read_tag(tag, "AXA", 2, unsigned_deltas=True))
