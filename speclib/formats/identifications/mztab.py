"""The PSM section of mzTab 1.0."""

import re
from collections.abc import Iterator

from speclib.formats.identifications.matches import (
    Declared,
    Matches,
    accession,
    mass_of,
    number,
    whole_number,
    with_declared,
)
from speclib.formats.identifications.mzidentml import run_name
from speclib.formats.identifications.scores import put_score, score_name
from speclib.formats.identifications.sites import has_modified_residue
from speclib.formats.source import FETCH_AGAIN, text_lines
from speclib.model.errors import InputError, UsageError
from speclib.model.identification import Identification
from speclib.model.modifications import by_name
from speclib.model.notation import read_tag
from speclib.model.peptide import Peptide, make_peptide, parse_peptide
from speclib.model.unimod import C_TERM, N_TERM

_PARAMETER = re.compile(r"\[([^\[\]]*)\]")
_OPTIONAL_PREFIX = re.compile(r"opt_(?:global|[a-z_]+\[[0-9]+\])_(?:cv_ms:[0-9]+_)?")
_SEPARATOR = re.compile(r"[,;]\s*(?=[0-9]|null)")
_PEPTIDE_COLUMNS = ("proforma_peptidoform_sequence", "sequence", "modifications")
_PEPTIDE_ENDS = {"Any N-term": N_TERM, "Any C-term": C_TERM}


def collect(matches: Matches) -> None:
    path = matches.path
    metadata: dict[str, str] = {}
    section = None
    for line, text in enumerate(text_lines(path), 1):
        cells = [_unquoted(cell.strip()) for cell in text.split("\t")]
        if cells[0] == "MTD" and len(cells) > 2:
            metadata[cells[1]] = cells[2]
            matches.decoys.read_text(cells[2])
        elif cells[0] == "PSH":
            section = _Section(cells, metadata, matches)
        elif cells[0] == "PSM":
            if section is None or len(cells) < len(section.columns):
                problem = "is truncated or damaged: a PSM row does not fill the PSH header"
                raise InputError(path, problem, FETCH_AGAIN, f"line {line}")
            section.add(cells, line)
    if section is None:
        remedy = "It is truncated, or reports only proteins or small molecules. Export the PSMs."
        raise InputError(path, "has no PSM section", remedy)


class _Section:
    def __init__(self, header: list[str], metadata: dict[str, str], matches: Matches) -> None:
        self.metadata, self.matches = metadata, matches
        self.columns = [_OPTIONAL_PREFIX.sub("", name.lower()) for name in header]
        while not self.columns[-1]:
            self.columns.pop()
        self.fixed = list(_fixed_modifications(metadata))
        self.scores = {name: name for name in self.columns if score_name(name)}
        for name in self.columns:
            if name.startswith("search_engine_score"):
                written = _parameter(metadata.get(f"psm_{name}", ""))[2]
                if score_name(written) or name.endswith("[1]"):
                    self.scores[name] = written if score_name(written) else "score"

    def add(self, cells: list[str], line: int) -> None:
        row = {
            name: cell for name, cell in zip(self.columns, cells, strict=False) if cell != "null"
        }
        run, _, native_id = row.get("spectra_ref", "").partition("|ms_run")[0].partition(":")
        charge = whole_number(row.get("charge")) or 0
        mass = mass_of(number(row.get("calc_mass_to_charge")), charge)
        scores: dict[str, float] = {}
        for column, name in self.scores.items():
            put_score(scores, name, row.get(column))
        flag = row.get("decoy_peptide") or row.get("target_or_decoy") or row.get("target_decoy", "")
        proteins = re.sub(r"\([0-9]+\)", "", row.get("accession", "")).split(",")
        texts = (row.get(name, "") for name in _PEPTIDE_COLUMNS)
        peptide = self.matches.peptide(line, self._peptide, *texts, mass)
        match = Identification(
            peptide,
            charge,
            run=run_name(self.metadata.get(f"{run}-location", "")),
            native_id=native_id,
            precursor_mz=number(row.get("exp_mass_to_charge")),
            retention_time=number(row.get("retention_time", "").partition("|")[0]),
            site_probability=_site_probability(peptide, row.get("modifications", "")),
            is_decoy=flag.lower() in ("1", "true", "decoy"),
            proteins=tuple(filter(None, map(accession, proteins))),
            engine=_parameter(row.get("search_engine") or self.metadata.get("software[1]", ""))[2],
            scores=scores,
        )
        if match.run == "null":
            match.run = ""
        self.matches.add((run, native_id or row.get("psm_id") or line, charge), match)

    def _peptide(self, proforma: str, sequence: str, listed: str, mass: float | None) -> Peptide:
        if proforma:
            return parse_peptide(proforma)
        peptide = parse_peptide(sequence)
        if listed not in ("0", "") and not peptide.modifications:
            placed = [
                each
                for position, name, _ in _modifications(listed)
                for each in read_tag(name, peptide.sequence, position, unsigned_deltas=True)
            ]
            peptide = make_peptide(peptide.sequence, placed)
        return with_declared(peptide, self.fixed, mass)


def _site_probability(peptide: Peptide, listed: str) -> float | None:
    if "[" not in listed and "|" not in listed:
        return None
    try:
        sites = list(_modifications(listed))
    except UsageError:
        return None
    found = []
    for position, _, stated in sites:
        # The peptide may be spelt in another column, with the modification on another site.
        modified = [at for at, _ in peptide.modifications if at in stated]
        at = position if position in modified else next(iter(modified), None)
        if stated and has_modified_residue(peptide) and 0 < position <= len(peptide.sequence):
            found.append(1 - stated[position] if at is None else stated[at])
    return min(found, default=None)


def _modifications(listed: str) -> Iterator[tuple[int, str, dict[int, float]]]:
    """From `3-UNIMOD:4,5[MS, MS:1001876, probability, 0.8]|7[...]-UNIMOD:21`.

    Gives the likeliest position, the name, and the probability of each position that has one.
    """
    taken: set[tuple[int, str]] = set()
    for item in _SEPARATOR.split(_PARAMETER.sub(_value_alone, listed)):
        places, _, name = item.strip().partition("-")
        name = name.partition("|")[0].partition(",")[0]
        if places.startswith("@") or name.startswith("@"):
            continue  # a neutral loss
        if not places[:1].isdigit() or not name:
            raise UsageError(f"The modification {listed[:60]!r} has no position.")
        parts = [place.partition("@") for place in places.split("|")]
        values = {whole_number(at) or 0: number(value.rstrip("?")) or 0.0 for at, _, value in parts}
        position = max(values, key=lambda at: ((at, name) not in taken, values[at]))
        taken.add((position, name))
        stated = {}
        if all(value and "?" not in value for _, _, value in parts):
            scale = 100 if max(values.values()) > 1.001 else 1
            stated = {at: min(value / scale, 1.0) for at, value in values.items()}
        tied = [at for at in values if values[at] == values[position]]
        share = min(1.0, listed.count(item) / len(tied)) if "@" not in item else 1 / len(tied)
        if len(tied) > 1 and (not stated or sum(stated.values()) > listed.count(name) + 0.01):
            stated = dict.fromkeys(tied, share)
        yield position, name[max(name.upper().find("UNIMOD:"), 0) :], stated


def _value_alone(found: re.Match[str]) -> str:
    """A parameter's value, so that its commas and hyphens split nothing; `?` if no probability."""
    _, _, name, value = _parameter(found[0])
    is_probability = re.search("probab|confidence|phosphors", name.lower()) and value
    return f"@{abs(number(value) or 0):f}{'' if is_probability else '?'}"


def _fixed_modifications(metadata: dict[str, str]) -> Iterator[Declared]:
    for key, value in metadata.items():
        if not re.fullmatch(r"fixed_mod\[[0-9]+\]", key):
            continue
        term, site = _parameter(value)[1], metadata.get(f"{key}-site", "")
        position = metadata.get(f"{key}-position", "Anywhere")
        if site.endswith("-term"):
            site = _PEPTIDE_ENDS.get(f"Any {site}", "") if "Protein" not in position else ""
        elif position != "Anywhere":
            continue
        try:
            mass = number(term.removeprefix("CHEMMOD:")) or by_name(term).mass
        except UsageError:
            continue  # the term for "none searched"; the join checks every mass in any case
        if len(site) == 1:
            yield Declared(site, mass)


def _parameter(text: str) -> list[str]:
    """The vocabulary, accession, name and value of the first parameter in `text`."""
    found = _PARAMETER.search(text)
    parts = found[1].split(",") if found else []
    return [part.strip() for part in (*parts, "", "", "", "")][:4]


def _unquoted(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell[:1] == '"' == cell[-1:] else cell
