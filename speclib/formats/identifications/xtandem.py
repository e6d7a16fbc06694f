"""X!Tandem's own XML."""

from collections.abc import Iterator

from speclib.formats.identifications.matches import (
    Matches,
    accession,
    mz_of,
    number,
    whole_number,
)
from speclib.formats.identifications.scores import put_score
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.errors import UsageError
from speclib.model.identification import Identification
from speclib.model.masses import PROTON
from speclib.model.modifications import place_mass
from speclib.model.peptide import Peptide, make_peptide


def collect(matches: Matches) -> None:
    path, run = matches.path, ""
    for position, element in enumerate(iter_elements(path, "group", starts=("bioml",))):
        if local_name(element) == "bioml":
            run = element.get("label", "").partition("'")[2].removesuffix("'")
        elif element.get("type") == "model":
            for match in _identifications(element, matches):
                match.run = run
                matches.add(position, match)


def _identifications(group: Element, matches: Matches) -> Iterator[Identification]:
    charge, protonated = whole_number(group.get("z")) or 0, number(group.get("mh"))
    title = group.findtext("{*}group[@label='fragment ion mass spectrum']/{*}note") or ""
    time = group.get("rt", "").removeprefix("PT").removesuffix("S")
    for protein in group.iterfind("{*}protein"):
        # The label is cut short; only the description is sure to keep a final ":reversed".
        description = (protein.findtext("{*}note") or protein.get("label", "")).strip()
        for domain in protein.iter("{*}domain"):
            scores: dict[str, float] = {}
            for name in ("expect", "hyperscore"):
                put_score(scores, name, domain.get(name))
            yield Identification(
                matches.peptide(domain.sourceline, _peptide, domain),
                charge,
                title=title.partition("RTINSECONDS=")[0].strip(),
                scan=whole_number(group.get("id")),
                precursor_mz=mz_of(protonated and protonated - PROTON, charge),
                retention_time=number(time),
                is_decoy=description.endswith(":reversed"),
                proteins=(accession(description),) if description else (),
                engine="X!Tandem",
                scores=scores,
            )


def _peptide(domain: Element) -> Peptide:
    letters = list(domain.get("seq", "").upper())
    start = whole_number(domain.get("start")) or 1
    masses = []
    for residue in domain.iterfind("{*}aa"):
        position = (whole_number(residue.get("at")) or 0) - start + 1
        mass = number(residue.get("modified"))
        if mass is None or not 0 < position <= len(letters):
            raise UsageError(f"A modification of {''.join(letters)} lacks its position or mass.")
        if residue.get("pm"):  # a point mutation, whose mass is that of the exchange
            letters[position - 1] = residue.get("pm")
        else:
            masses.append((position, mass))
    sequence = make_peptide("".join(letters)).sequence
    return make_peptide(sequence, [each for pair in masses for each in place_mass(sequence, *pair)])
