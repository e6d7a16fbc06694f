"""mzIdentML 1.0 to 1.3."""

import re
from urllib.parse import unquote

from speclib.formats.identifications.matches import (
    LOWER_RANKED,
    Declared,
    Matches,
    accession,
    mass_of,
    may_replace,
    number,
    whole_number,
    with_declared,
)
from speclib.formats.identifications.mzidentml_sites import site_probability
from speclib.formats.identifications.scores import put_score
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.declarations import Declarations
from speclib.model.errors import InputError, UsageError
from speclib.model.identification import Identification
from speclib.model.mobility import Mobility, MobilityKind
from speclib.model.modifications import Placed, by_name, place_mass, site_at
from speclib.model.notation import read_tag
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.unimod import C_TERM, N_TERM

_TITLE, _SCANS = "MS:1000796", ("MS:1001115", "MS:1000797", "MS:1003057")
_TIMES = ("MS:1000016", "MS:1000894", "MS:1001114")
_MOBILITIES = {
    "MS:1002815": MobilityKind.INVERSE,
    "MS:1002476": MobilityKind.DRIFT,
    "MS:1002954": MobilityKind.CROSS_SECTION,
    "MS:1001581": MobilityKind.VOLTAGE,
}
_CROSS_LINKS = ("MS:1002509", "MS:1002510")
_PEPTIDE_ENDS = {"MS:1001189": N_TERM, "MS:1001190": C_TERM}
_DECOY_PATTERN, _MODIFICATION_INDEX = "MS:1001283", "MS:1002504"
_TRUE = ("true", "1")


def collect(matches: Matches) -> None:
    document = _Document(matches)
    handlers = {
        "AnalysisSoftware": document.software,
        "DBSequence": document.protein,
        "Peptide": document.peptide,
        "PeptideEvidence": document.evidence,
        "SearchModification": document.search_modification,
        "SearchDatabase": document.settings,
        "AdditionalSearchParams": document.settings,
        "SpectraData": document.run,
        "SpectrumIdentificationResult": document.result,
    }
    # Protein groups are asked for only so that they are cleared as they pass.
    for element in iter_elements(matches.path, *handlers, "ProteinAmbiguityGroup"):
        if handler := handlers.get(local_name(element)):
            handler(element)


class _Document:
    """The tables that results refer to, which the schema puts before them."""

    def __init__(self, matches: Matches) -> None:
        self.matches, self.engine = matches, ""
        self.proteins: dict[str, str] = {}
        self.peptides: dict[str, Peptide] = {}
        self.evidences: dict[str, tuple[str, bool, str]] = {}  # protein, is decoy, peptide
        self.indexed: dict[str, dict[str, int]] = {}  # peptide -> modification index -> position
        self.runs: dict[str, str] = {}
        self.fixed: list[Declared] = []

    def software(self, element: Element) -> None:
        names = [each.get("name") for each in element.iterfind("{*}SoftwareName/*")]
        self.engine = self.engine or element.get("name") or next(filter(None, names), "")

    def protein(self, element: Element) -> None:
        self.proteins[element.get("id")] = accession(element.get("accession"))

    def peptide(self, element: Element) -> None:
        self.peptides[element.get("id")] = self.matches.peptide(
            element.sourceline, _peptide, element, self.matches.declared
        )
        for term in element.iterfind(f"{{*}}Modification/*[@accession='{_MODIFICATION_INDEX}']"):
            position = whole_number(term.getparent().get("location")) or 0
            self.indexed.setdefault(element.get("id"), {})[term.get("value")] = position

    def settings(self, element: Element) -> None:
        for term in element.iter("{*}cvParam", "{*}userParam"):
            if term.get("accession") == _DECOY_PATTERN:
                self.matches.decoys.read_pattern(term.get("value", ""))
            else:
                self.matches.decoys.read_setting(term.get("name", ""), term.get("value", ""))

    def evidence(self, element: Element) -> None:
        self.evidences[element.get("id")] = self._evidence(element)

    def _evidence(self, element: Element) -> tuple[str, bool, str]:
        protein = element.get("dBSequence_ref") or element.get("DBSequence_Ref", "")
        return (
            self.proteins.get(protein, protein),
            element.get("isDecoy", "").lower() in _TRUE,
            element.get("peptide_ref", ""),
        )

    def run(self, element: Element) -> None:
        self.runs[element.get("id")] = run_name(element.get("location") or element.get("name", ""))

    def search_modification(self, element: Element) -> None:
        described = next(element.iterfind("{*}ModParam"), element)  # as version 1.0 has it
        mass = number(described.get("massDelta"))
        if element.get("fixedMod", "").strip().lower() not in _TRUE or not mass:
            return
        sites = described.get("residues", "").replace(" ", "")
        rules = [each.get("accession") for each in element.iterfind("{*}SpecificityRules/*")]
        if rules:
            sites = _PEPTIDE_ENDS.get(rules[0], "") if sites in (".", "") else ""
        taken = {rule.site for rule in self.fixed}
        self.fixed += [Declared(site, mass) for site in dict.fromkeys(sites) if site not in taken]

    def result(self, element: Element) -> None:
        items = [
            (whole_number(item.get("rank")) or 0, item)
            for item in element.iterfind("{*}SpectrumIdentificationItem")
        ]
        items.sort(key=lambda pair: pair[0])
        for rank, item in items:
            is_lower = rank > items[0][0]
            if is_lower and not _may_replace(item, items[0][1]):
                self.matches.notes.skip(LOWER_RANKED)
                continue
            match = self._identification(item)
            match.is_runner_up = is_lower
            run = element.get("spectraData_ref") or element.get("SpectraData_ref")
            match.run = self.runs.get(run, "")
            match.native_id = element.get("spectrumID", "")
            for term in (*element.iterfind("{*}cvParam"), *item.iterfind("{*}cvParam")):
                _describe_spectrum(match, term)
            spectrum = (run, match.native_id, match.title)
            self.matches.add(
                spectrum, match, not is_lower and item.get("passThreshold") in ("false", "0")
            )

    def _identification(self, item: Element) -> Identification:
        references = item.iterfind("{*}PeptideEvidenceRef")
        try:
            evidences = [self.evidences[each.get("peptideEvidence_ref")] for each in references]
            evidences += map(self._evidence, item.iterfind("{*}PeptideEvidence"))
            named = item.get("peptide_ref") or item.get("Peptide_ref")
            peptide = self.peptides[named or evidences[0][2]]
        except LookupError:
            raise InputError(
                self.matches.path,
                "has a match that refers to a peptide that the file does not define",
                "Export it again.",
                f"line {item.sourceline}",
            ) from None
        charge = whole_number(item.get("chargeState")) or 0
        if peptide.sequence:
            mass = mass_of(number(item.get("calculatedMassToCharge")), charge)
            peptide = self.matches.peptide(
                item.sourceline, with_declared, peptide, self.fixed, mass
            )
        scores: dict[str, float] = {}
        for term in item:
            put_score(scores, term.get("name"), term.get("value"))
        targets = [each for each in evidences if not each[1]]
        indexed = self.indexed.get(item.get("peptide_ref", ""), {})
        return Identification(
            peptide,
            charge,
            precursor_mz=number(item.get("experimentalMassToCharge")),
            site_probability=site_probability(item, peptide, indexed),
            is_decoy=bool(evidences) and not targets,
            proteins=tuple(
                dict.fromkeys(protein for protein, _, _ in targets or evidences if protein)
            ),
            engine=self.engine,
            scores=scores,
        )


def _may_replace(item: Element, top: Element) -> bool:
    charge = whole_number(top.get("chargeState")) or 0
    own, best = (mass_of(number(x.get("calculatedMassToCharge")), charge) for x in (item, top))
    return may_replace(own, best, charge, number(top.get("experimentalMassToCharge")))


def run_name(location: str) -> str:
    """A path from a location that may be a URI."""
    return unquote(location[5:]) if location.lower().startswith("file:") else location


def _describe_spectrum(match: Identification, term: Element) -> None:
    key, value = term.get("accession"), term.get("value", "")
    if key == _TITLE:
        match.title = value
    elif key in _SCANS:
        match.scan = whole_number(re.split("[-, ]", value.strip())[0])
    elif key in _MOBILITIES:
        stated = Mobility.stated(number(value), _MOBILITIES[key])
        Mobility._make(a or b for a, b in zip(stated, Mobility.of(match), strict=True)).give_to(
            match
        )
    elif key in _TIMES and (time := number(value)) is not None:
        in_minutes = "min" in term.get("unitName", "") or term.get("unitAccession") == "UO:0000031"
        match.retention_time = time * 60 if in_minutes else time


def _peptide(element: Element, declared: Declarations) -> Peptide:
    written = element.findtext("{*}PeptideSequence") or element.findtext("{*}peptideSequence")
    letters = list((written or "").strip().upper())
    for swap in element.iterfind("{*}SubstitutionModification"):
        position = whole_number(swap.get("location")) or 0
        if 0 < position <= len(letters):
            letters[position - 1] = swap.get("replacementResidue", "")
    sequence = make_peptide("".join(letters)).sequence
    placed = [
        each
        for modification in element.iterfind("{*}Modification")
        for each in _modification(modification, sequence, declared)
    ]
    return make_peptide(sequence, placed)


def _modification(element: Element, sequence: str, declared: Declarations) -> list[Placed]:
    position = whole_number(element.get("location"))
    mass = number(element.get("monoisotopicMassDelta") or element.get("avgMassDelta"))
    terms = {term.get("accession", ""): term.get("name", "") for term in element}
    if any(key in terms for key in _CROSS_LINKS):
        raise UsageError(f"{sequence} is cross-linked, which a library entry cannot be.")
    if position is None:
        raise UsageError(f"A modification of {sequence} has no location.")
    for name in (*terms.values(), *(term.get("value", "") for term in element)):
        if name and declared.meaning(name) != name:
            return read_tag(declared.meaning(name), sequence, position)
    names = [key for key in terms if key.upper().startswith(("UNIMOD:", "MOD:"))]
    for name in names if mass is not None else (*names, *terms.values()):
        try:
            named = by_name(name, site_at(sequence, position))
        except UsageError:
            continue
        if mass is None or abs(named.mass - mass) < 0.2:
            return [(position, named)]
    if mass is None:
        raise UsageError(f"A modification of {sequence} has neither a mass nor a Unimod name.")
    return place_mass(sequence, position, mass)
