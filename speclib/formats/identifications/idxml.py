"""OpenMS idXML."""

from speclib.formats.identifications.decoys import DecoyMarks
from speclib.formats.identifications.matches import Matches, accession, number, whole_number
from speclib.formats.identifications.scores import put_score, score_name
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.identification import Identification
from speclib.model.peptide import parse_peptide


def collect(matches: Matches) -> None:
    path = matches.path
    engine, runs, proteins = "", [""], {}
    names = ("ProteinIdentification", "PeptideIdentification", "SearchParameters")
    for position, element in enumerate(iter_elements(path, *names, starts=("IdentificationRun",))):
        name = local_name(element)
        if name == "IdentificationRun":
            engine, runs = element.get("search_engine", ""), [""]
        elif name == "SearchParameters":
            _read_decoy_string(_parameters(element), matches.decoys)
        elif name == "ProteinIdentification":
            _read_decoy_string(_parameters(element), matches.decoys)
            listed = _parameters(element).get("spectra_data", "")
            runs = [run.strip() for run in listed.strip("[]").split(",")]
            for hit in element.iterfind("{*}ProteinHit"):
                proteins[hit.get("id")] = accession(hit.get("accession"))
                if _parameters(hit).get("target_decoy") == "decoy":
                    matches.decoys.accessions.add(proteins[hit.get("id")])
        else:
            given = _parameters(element)
            # A merged file must say which run is meant: the first is no safe guess.
            merged = whole_number(given.get("id_merge_index")) if len(runs) > 1 else 0
            run = runs[merged] if merged is not None and 0 <= merged < len(runs) else ""
            for hit in element.iterfind("{*}PeptideHit"):
                references = hit.get("protein_refs", "").split()
                parameters = _parameters(hit)
                match = Identification(
                    matches.peptide(hit.sourceline, parse_peptide, hit.get("sequence", "")),
                    whole_number(hit.get("charge")) or 0,
                    run=given.get("file_origin", run),
                    native_id=element.get("spectrum_reference")
                    or given.get("spectrum_reference", ""),
                    precursor_mz=number(element.get("MZ")),
                    retention_time=number(element.get("RT")),
                    is_decoy=parameters.get("target_decoy") == "decoy",
                    proteins=tuple(proteins[each] for each in references if each in proteins),
                    engine=engine,
                    scores=_scores(element, hit, parameters),
                )
                matches.add(position, match)


def _parameters(element: Element) -> dict[str, str]:
    return {
        each.get("name", ""): each.get("value", "") for each in element.iterfind("{*}UserParam")
    }


def _read_decoy_string(parameters: dict[str, str], marks: DecoyMarks) -> None:
    for name, value in parameters.items():
        if parameters.get(f"{name}_position") == "suffix":
            marks.suffixes.add(value)
        else:
            marks.read_setting(name, value)


def _scores(spectrum: Element, hit: Element, parameters: dict[str, str]) -> dict[str, float]:
    """The hit's main score, and the earlier ones that OpenMS keeps as `NAME_score`."""
    scores: dict[str, float] = {}
    kind, value = spectrum.get("score_type", ""), number(hit.get("score"))
    if score_name(kind) not in (None, "score"):
        put_score(scores, kind, hit.get("score"))
    elif value is not None and spectrum.get("higher_score_better") in ("false", "0"):
        scores["negated score"] = -value
    elif value is not None:
        scores["engine score"] = value
    for name, text in parameters.items():
        put_score(scores, name if score_name(name) else name.removesuffix("_score"), text)
    return scores
