"""pepXML, from search engines and from the Prophets."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from speclib.formats.identifications.matches import (
    LOWER_RANKED,
    Declared,
    Matches,
    accession,
    mz_of,
    number,
    whole_number,
    with_declared,
)
from speclib.formats.identifications.scores import put_score
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.errors import UsageError
from speclib.model.identification import Identification
from speclib.model.modifications import UNMODIFIED, Placed, place_mass, rounding_of, site_at
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.spectrum_names import from_title
from speclib.model.unimod import C_TERM, N_TERM

_PROBABILITIES = {
    "peptideprophet_result": "probability",
    "interprophet_result": "iProphet probability",
}
_DECOY_PARAMETERS = ("decoy_prefix", "decoy-prefix", "Config: DecoyPrefix")
_AVERAGE_EXCESS = 0.2  # the most by which a residue's average mass exceeds its monoisotopic one


@dataclass
class _Search:
    """What a run's header says."""

    run: str = ""
    engine: str = ""
    fixed: list[Declared] = field(default_factory=list)
    known: list[tuple[str, float, float]] = field(default_factory=list)  # site, whole, added

    def read(self, summary: Element) -> None:
        self.engine = summary.get("search_engine", "")
        if "MSFragger" in summary.get("search_engine_version", ""):
            self.engine = "MSFragger"
        for rule in summary.iter("{*}aminoacid_modification", "{*}terminal_modification"):
            terminus = C_TERM if rule.get("terminus", "").lower() == "c" else N_TERM
            site, added = rule.get("aminoacid") or terminus, number(rule.get("massdiff"))
            if added is None:
                continue
            self.known.append((site, number(rule.get("mass")) or 0.0, added))
            protein_end = rule.get("protein_terminus", "N") not in ("N", "")
            is_everywhere = not rule.get("peptide_terminus") and not protein_end
            is_new = all(site != each.site for each in self.fixed)
            if rule.get("variable") == "N" and is_everywhere and is_new:
                self.fixed.append(Declared(site, added))

    def place(self, sequence: str, position: int, whole: float) -> list[Placed]:
        """pepXML gives a site's whole mass. The header's differences are free of average masses."""
        site = site_at(sequence, position)
        delta = whole - UNMODIFIED[site]
        fixed = [rule.mass for rule in self.fixed if rule.site == site]
        rules = sorted((abs(mass - whole), added) for at, mass, added in self.known if at == site)
        if rules and rules[0][0] < 0.02:
            for parts in ([rules[0][1]], [rules[0][1], *fixed]):
                if abs(sum(parts) - delta) < _AVERAGE_EXCESS:
                    return [each for part in parts for each in place_mass(sequence, position, part)]
        # Old Crux writes the difference where the whole mass belongs.
        if any(at == site and abs(added - whole) < 0.01 for at, _, added in self.known):
            return place_mass(sequence, position, whole)
        return place_mass(sequence, position, delta, rounding_of(whole))


def read(path: Path, notes: Notes) -> Iterator[Identification]:
    matches, search = Matches(path, notes), _Search()
    elements = iter_elements(path, "search_summary", "spectrum_query", starts=("msms_run_summary",))
    for position, element in enumerate(elements):
        name = local_name(element)
        if name == "msms_run_summary":
            run = element.get("base_name", "")
            search = _Search("" if run == "NA" else run)
        elif name == "search_summary":
            search.read(element)
            for parameter in element.iter("{*}parameter"):
                if parameter.get("name") in _DECOY_PARAMETERS:
                    matches.decoy_prefixes.add(parameter.get("value", "").strip())
        else:
            hits = [
                (whole_number(hit.get("hit_rank")) or 1, hit)
                for hit in element.iter("{*}search_hit")
            ]
            top = min((rank for rank, _ in hits), default=0)
            notes.skip(LOWER_RANKED, sum(rank > top for rank, _ in hits))
            for rank, hit in hits:
                if rank == top:
                    match = _identification(element, hit, search, matches)
                    matches.add(position, match, hit.get("is_rejected") == "1")
    yield from matches.best()


def _identification(
    query: Element, hit: Element, search: _Search, matches: Matches
) -> Identification:
    title = query.get("spectrum", "")
    # Spectrum Mill gives the charge with the hit, and the m/z beside a mass that may be zero.
    charge = whole_number(hit.get("parentCharge")) or whole_number(query.get("assumed_charge")) or 0
    mass = query.get("uncalibrated_precursor_neutral_mass") or query.get("precursor_neutral_mass")
    proteins = [hit.get("protein")]
    scores: dict[str, float] = {}
    modifications = []
    for child in hit:
        name = local_name(child)
        if name == "search_score":
            put_score(scores, child.get("name"), child.get("value"))
        elif name == "alternative_protein":
            proteins.append(child.get("protein"))
        elif name == "modification_info":
            modifications.append(child)
        elif name == "analysis_result":
            for result in child:
                put_score(scores, _PROBABILITIES.get(local_name(result)), result.get("probability"))
    return Identification(
        matches.peptide(hit.sourceline, _peptide, hit, modifications, search),
        charge,
        run=search.run or from_title(title).run,
        native_id=query.get("spectrumNativeID") or query.get("native_id", ""),
        title=title,
        scan=whole_number(query.get("start_scan")),
        precursor_mz=number(query.get("precursor_m_over_z")) or mz_of(number(mass), charge),
        retention_time=number(query.get("retention_time_sec")),
        ion_mobility=number(query.get("ion_mobility")),
        proteins=tuple(dict.fromkeys(filter(None, map(accession, proteins)))),
        engine=search.engine,
        scores=scores,
    )


def _peptide(hit: Element, descriptions: list[Element], search: _Search) -> Peptide:
    """Old Crux describes variable and fixed modifications separately."""
    peptide = make_peptide(hit.get("peptide", "").upper())
    sequence = peptide.sequence
    masses: list[tuple[int | None, float | None]] = []
    for description in descriptions:
        for end, name in ((0, "mod_nterm_mass"), (len(sequence) + 1, "mod_cterm_mass")):
            if mass := number(description.get(name)):
                masses.append((end, mass))
        for each in description.iter("{*}mod_aminoacid_mass"):
            masses.append((whole_number(each.get("position")), number(each.get("mass"))))
    placed = []
    for position, whole in dict.fromkeys(masses):
        if position is None or whole is None:
            raise UsageError(f"A modification of {sequence} lacks its position or mass.")
        placed += search.place(sequence, position, whole)
    if placed:
        peptide = make_peptide(sequence, placed)
    elif descriptions and "[" in descriptions[0].get("modified_peptide", ""):
        peptide = Peptide.parse(descriptions[0].get("modified_peptide"))
    return with_declared(peptide, search.fixed, number(hit.get("calc_neutral_pep_mass")))
