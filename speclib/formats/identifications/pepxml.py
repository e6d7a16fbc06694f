"""pepXML, from search engines and from the Prophets."""

from dataclasses import dataclass, field

from speclib.formats.identifications.matches import (
    LOWER_RANKED,
    Declared,
    Matches,
    accession,
    may_replace,
    mz_of,
    number,
    whole_number,
    with_declared,
)
from speclib.formats.identifications.scores import put_score
from speclib.formats.identifications.sites import (
    Localisation,
    in_sequence,
    lowest_probability,
    mass_named,
)
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.errors import UsageError
from speclib.model.identification import Identification
from speclib.model.modifications import UNMODIFIED, Placed, place_mass, rounding_of, site_at
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.spectrum_names import from_title
from speclib.model.unimod import C_TERM, N_TERM

_PROBABILITIES = {
    "peptideprophet_result": "probability",
    "interprophet_result": "iProphet probability",
}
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


def collect(matches: Matches) -> None:
    search, names = _Search(), ("search_summary", "spectrum_query", "analysis_summary")
    elements = iter_elements(matches.path, *names, starts=("msms_run_summary",))
    for position, element in enumerate(elements):
        name = local_name(element)
        if name == "msms_run_summary":
            run = element.get("base_name", "")
            search = _Search("" if run == "NA" else run)
        elif name == "spectrum_query":
            _add_hits(position, element, search, matches)
        else:
            if name == "search_summary":
                search.read(element)
            for part in element.iter("{*}*"):
                matches.decoys.read_setting(part.get("name", ""), part.get("value", ""))
                matches.decoys.read_text(part.get("options", ""))


def _add_hits(position: int, query: Element, search: _Search, matches: Matches) -> None:
    hits = [(whole_number(hit.get("hit_rank")) or 1, hit) for hit in query.iter("{*}search_hit")]
    hits.sort(key=lambda pair: pair[0])
    top = None
    for rank, hit in hits:
        is_lower = rank > hits[0][0]
        if top and is_lower:
            masses = (number(each.get("calc_neutral_pep_mass")) for each in (hit, hits[0][1]))
            if not may_replace(next(masses), next(masses), top.charge, top.precursor_mz):
                matches.notes.skip(LOWER_RANKED)
                continue
        match = _identification(query, hit, search, matches)
        match.is_runner_up, top = is_lower, top or match
        matches.add(position, match, not is_lower and hit.get("is_rejected") == "1")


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
    sites: list[Localisation] = []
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
                if local_name(result) == "ptmprophet_result":
                    sites += _localisations(result)
    peptide = matches.peptide(hit.sourceline, _peptide, hit, modifications, search)
    return Identification(
        peptide,
        charge,
        run=search.run or from_title(title).run,
        native_id=query.get("spectrumNativeID") or query.get("native_id", ""),
        title=title,
        scan=whole_number(query.get("start_scan")),
        precursor_mz=number(query.get("precursor_m_over_z")) or mz_of(number(mass), charge),
        retention_time=number(query.get("retention_time_sec")),
        ion_mobility=number(query.get("ion_mobility")),
        faims_voltage=number(query.get("compensation_voltage")),
        site_probability=lowest_probability(peptide, sites) if sites else None,
        proteins=tuple(dict.fromkeys(filter(None, map(accession, proteins)))),
        engine=search.engine,
        scores=scores,
    )


def _localisations(result: Element) -> list[Localisation]:
    mass = mass_named(result.get("ptm", ""))
    listed = {
        whole_number(each.get("position")) or 0: number(each.get("probability")) or 0.0
        for each in result.iter("{*}mod_aminoacid_probability")
    }
    if listed:
        return [Localisation(mass, listed)]
    return in_sequence(result.get("ptm_peptide", ""), mass)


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
