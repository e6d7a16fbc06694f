"""pepXML: a run summary for each run, and a query for each spectrum and charge."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from html import escape
from itertools import count
from pathlib import Path
from typing import TextIO

from speclib.formats.results import Description
from speclib.formats.results.common import Match, one_line, peptide_of, proteins_of, scan_of
from speclib.formats.source import file_stem
from speclib.model.masses import HYDROGEN, PROTON, RESIDUES, WATER
from speclib.model.peptide import Peptide
from speclib.model.table import Table
from speclib.model.version import VERSION

_NAMESPACE = "http://regis-web.systemsbiology.net/pepXML"
_SCORES = ("score", "similarity", "q_value", "peptide_q_value", "error_probability")
_TERMINI = {"n": HYDROGEN, "c": WATER - HYDROGEN}


def write(stream: TextIO, table: Table, description: Description) -> None:
    by_run = defaultdict(list)
    for row in table.rows:
        by_run[row[table.columns.index("run")]].append(row)
    now, numbers = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%S"), count(1)
    stream.write('<?xml version="1.0" encoding="UTF-8"?>\n')
    stream.write(_tag("msms_pipeline_analysis", date=now, xmlns=_NAMESPACE, summary_xml=""))
    for name, path in description.runs.items():
        matches = [dict(zip(table.columns, row, strict=True)) for row in by_run[name]]
        base, suffix = _split(name, path)
        stream.write(_tag("msms_run_summary", base_name=base, raw_data_type="raw", raw_data=suffix))
        # A library holds whatever peptides it was given, however they were cut.
        stream.write(_tag("sample_enzyme", "/", name="nonspecific", fidelity="nonspecific"))
        stream.writelines(_search_summary(base, description.library, matches))
        queries = defaultdict(list)
        for match in matches:
            queries[match["spectrum_index"], match["spectrum_id"], match["charge"]].append(match)
        for hits in queries.values():
            stream.writelines(_query(hits, next(numbers), description))
        stream.write("</msms_run_summary>\n")
    stream.write("</msms_pipeline_analysis>\n")


def _split(name: str, path: Path | None) -> tuple[str, str]:
    """The run's path without its suffix, and that suffix."""
    if path is None:
        return name, ""
    stem = file_stem(path.name)
    return str(path.absolute().with_name(stem)), path.name.removeprefix(stem)


def _search_summary(base: str, library: str, matches: list[Match]) -> Iterator[str]:
    yield _tag(
        "search_summary",
        base_name=base,
        search_engine="speclib",
        search_engine_version=VERSION,
        precursor_mass_type="monoisotopic",
        fragment_mass_type="monoisotopic",
        search_id=1,
    )
    yield _tag("search_database", "/", local_path=library, type="AA")
    # Shifts too: OpenMS silently drops a mass that is not declared here.
    declared = {
        (site, f"{delta:.6f}", f"{mass:.6f}")
        for match in matches
        for _, site, delta, mass in _modified_sites(peptide_of(match))
    }
    for site, delta, mass in sorted(declared):
        masses = {"massdiff": delta, "mass": mass, "variable": "Y"}
        if site in _TERMINI:
            yield _tag("terminal_modification", "/", terminus=site, **masses, protein_terminus="N")
        else:
            yield _tag("aminoacid_modification", "/", aminoacid=site, **masses)
    yield _tag("parameter", "/", name="decoy_search", value=1)
    yield _tag("parameter", "/", name="decoy_prefix", value="DECOY_")
    yield "</search_summary>\n"


def _query(hits: list[Match], number: int, description: Description) -> Iterator[str]:
    first = hits[0]
    scan, charge = scan_of(first, description), first["charge"]
    observed = (first["precursor_mz"] - PROTON) * charge
    yield _tag(
        "spectrum_query",
        spectrum=f"{first['run']}.{scan:05}.{scan:05}.{charge}",
        spectrumNativeID=first["spectrum_id"],
        start_scan=scan,
        end_scan=scan,
        precursor_neutral_mass=f"{observed:.6f}",
        assumed_charge=charge,
        index=number,
        retention_time_sec=first["retention_time"],
    )
    yield "<search_result>\n"
    for match in hits:
        yield from _hit(match, observed)
    yield "</search_result>\n</spectrum_query>\n"


def _hit(match: Match, observed: float) -> Iterator[str]:
    peptide, (protein, *others) = peptide_of(match), proteins_of(match)
    yield _tag(
        "search_hit",
        hit_rank=match["rank"],
        peptide=peptide.sequence,
        protein=protein,
        num_tot_proteins=len(others) + 1,
        num_matched_ions=match["matched_ions"],
        calc_neutral_pep_mass=f"{peptide.mass:.6f}",
        massdiff=f"{observed - peptide.mass:.6f}",
    )
    yield from (_tag("alternative_protein", "/", protein=other) for other in others)
    if sites := _modified_sites(peptide):
        ends = {f"mod_{site}term_mass": f"{m:.6f}" for _, site, _, m in sites if site in _TERMINI}
        yield _tag("modification_info", "", **ends)
        for position, site, _, mass in sites:
            if site not in _TERMINI:
                yield _tag("mod_aminoacid_mass", "/", position=position, mass=f"{mass:.6f}")
        yield "</modification_info>\n"
    yield from (_tag("search_score", "/", name=name, value=match[name]) for name in _SCORES)
    # OpenMS takes a score only under a name that it knows. This is the one for library searches.
    yield _tag("search_score", "/", name="fval", value=match["score"])
    yield _tag("parameter", "/", name="entry_id", value=match["entry_id"])
    if match["site_fragments"] is not None:
        yield _tag("parameter", "/", name="site_fragments", value=match["site_fragments"])
    yield "</search_hit>\n"


def _modified_sites(peptide: Peptide) -> list[tuple[int, str, float, float]]:
    """(position, residue or terminus, added mass, whole mass), one for each modified place."""
    deltas: dict[int, float] = defaultdict(float)
    for position, modification in peptide.modifications:
        deltas[position] += modification.mass
    sites, bare = f"n{peptide.sequence}c", RESIDUES | _TERMINI
    return [(at, sites[at], delta, bare[sites[at]] + delta) for at, delta in deltas.items()]


def _tag(element: str, closing: str = "", /, **attributes: object) -> str:
    given = ((key, value) for key, value in attributes.items() if value is not None)
    listed = "".join(f' {key}="{escape(one_line(value))}"' for key, value in given)
    return f"<{element}{listed}{closing}>\n"
