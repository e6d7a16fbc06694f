"""The best target and decoy match of each query in Mascot's results file."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from speclib.formats.identifications.matches import LOWER_RANKED, Matches
from speclib.formats.searches.mascot import Lines, MascotFile, Query
from speclib.formats.searches.named_masses import SAME_MASS, place_named
from speclib.formats.spectra.fields import number
from speclib.model.errors import InputError, UsageError
from speclib.model.identification import Identification
from speclib.model.modifications import UNMODIFIED, site_at
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.unimod import C_TERM, N_TERM

SIGNIFICANCE = 0.05  # Mascot's own default
_FEWEST_CANDIDATES = 20  # its identity threshold is never below 13
_KEY = re.compile(r"\s*q([0-9]{1,9})_p([0-9]{1,3})(_subst)?=(?!-1\s*$)", re.IGNORECASE)
_ACCESSION = re.compile(r'"([^"]*)":')
_CODES = "0123456789ABCDEFGHIJKLMNOPQRSTUVW"
_TERMINI = {N_TERM: "n_term", C_TERM: "c_term"}
_MASS_AGREES = 0.005  # old versions add up in single precision
_OTHER_SEARCHES = "matches of an error-tolerant, cross-link or library search"


class _Shift(NamedTuple):
    mass: float
    name: str = ""


@dataclass(slots=True)
class _Hit:
    line: int
    mass: float
    sequence: str
    codes: str  # of variable modifications: the N-terminus, each residue, the C-terminus
    score: float
    proteins: str
    substitutions: str = ""
    # The scores of lower matches that differ only in where their modifications are.
    isomers: list[float] = field(default_factory=list)


def collect(matches: Matches) -> None:
    file = MascotFile(matches.path)
    hits: dict[tuple[bool, int], _Hit] = {}
    chemistry: _Chemistry | None = None
    for part in file.parts():
        if isinstance(part, Lines):
            if chemistry:
                raise file.damaged("matches follow the queries", part.line)
            _take(file, part, hits, matches)
            continue
        chemistry = chemistry or _Chemistry(file)
        for is_decoy in (False, True):
            if hit := hits.pop((is_decoy, part.number), None):
                peptide = matches.peptide(hit.line, chemistry.peptide, hit)
                match = _identification(file, part, hit, peptide, is_decoy)
                matches.add(part.number, match, match.scores["expect"] > SIGNIFICANCE)
    for (_, query), hit in hits.items():
        raise file.damaged(f"query{query} has a match but no section", hit.line)


def _take(
    file: MascotFile, lines: Lines, hits: dict[tuple[bool, int], _Hit], matches: Matches
) -> None:
    is_read, is_decoy = lines.section in ("peptides", "decoy_peptides"), lines.section != "peptides"
    passed_over = 0
    for line, text in lines.numbered():
        if not (found := _KEY.match(text)):
            if "=" not in text:
                file.check_is_blank(text, line)
            continue
        query, rank, is_substitution = found.groups()
        if not is_read:
            passed_over += not is_substitution
            continue
        key, is_first, value = (is_decoy, int(query)), int(rank) == 1, text[found.end() :]
        best = hits.get(key)
        if is_substitution:
            if is_first and best:
                best.substitutions = value.strip()
        elif is_first == (best is not None):
            raise file.damaged(f"q{query}_p{rank} is out of order", line)
        elif best is None:
            hits[key] = _hit(file, line, value)
        else:
            passed_over += 1
            if best.sequence in value and _is_isomer(hit := _hit(file, line, value), best):
                best.isomers.append(hit.score)
    matches.notes.skip(LOWER_RANKED if is_read else _OTHER_SEARCHES, passed_over)


def _is_isomer(hit: _Hit, best: _Hit) -> bool:
    is_alike = hit.sequence == best.sequence and abs(hit.mass - best.mass) < SAME_MASS
    return is_alike and hit.codes != best.codes


def _hit(file: MascotFile, line: int, value: str) -> _Hit:
    described, _, proteins = value.partition(";")
    cells = described.split(",")
    if len(cells) < 8 or math.isnan(number(cells[1])) or not abs(number(cells[7])) < 3000:
        raise file.damaged("a line of peptides is not a match", line)
    mass, score = number(cells[1]), number(cells[7])
    return _Hit(line, mass, cells[4].upper(), cells[6].upper(), score, proteins)


def _identification(
    file: MascotFile, query: Query, hit: _Hit, peptide: Peptide, is_decoy: bool
) -> Identification:
    key = is_decoy, query.number
    if key not in file.precursors or key not in file.candidates:
        raise file.damaged(f"query{query.number} has a match but no summary", hit.line)
    mz, charge = file.precursors[key]
    candidates = max(file.candidates[key], _FEWEST_CANDIDATES)
    expect = min(SIGNIFICANCE * candidates * 10 ** (-hit.score / 10), 1e300)
    # A score is ten times a logarithm of probability, so this is the best isomer's share.
    odds = sum(10 ** (min(score - hit.score, 0) / 10) for score in hit.isomers)
    return Identification(
        peptide,
        charge,
        run=file.searched_file,
        native_id=query.native_id,
        title=query.title,
        scan=query.scan,
        index=query.index,
        precursor_mz=mz if mz > 0 else None,
        retention_time=None if math.isnan(query.seconds) else query.seconds,
        site_probability=1 / (1 + odds) if hit.isomers else None,
        is_decoy=is_decoy,
        proteins=tuple(dict.fromkeys(filter(None, _ACCESSION.findall(hit.proteins)))),
        engine="Mascot",
        scores={"ion score": hit.score, "expect": expect},
    )


class _Chemistry:
    """The section of masses. Those of the residues and termini include fixed modifications."""

    def __init__(self, file: MascotFile) -> None:
        if file.settings["parameters"].get("mass", "").lower().startswith("av"):
            problem = "is of a search with average masses, whose peptides speclib cannot check"
            raise InputError(file.path, problem, "Export it from Mascot as mzIdentML or pepXML.")
        masses = file.settings["masses"]
        listed = {
            key: _Shift(number(value.partition(",")[0]), value.partition(",")[2])
            for key, value in masses.items()
        }
        self._variable = {
            code: listed[f"delta{n}"] for n, code in enumerate(_CODES) if f"delta{n}" in listed
        }
        named = [shift for key, shift in listed.items() if key.startswith("fixedmod")]
        self._fixed: dict[str, _Shift] = {}
        for site, plain in UNMODIFIED.items():
            mass = number(masses.get(_TERMINI.get(site, site.lower())))
            if site != "X" and mass > 0 and abs(mass - plain) > SAME_MASS:
                alike = (each for each in named if abs(each.mass - (mass - plain)) < SAME_MASS)
                self._fixed[site] = next(alike, _Shift(mass - plain))

    def peptide(self, hit: _Hit) -> Peptide:
        """Only one whose mass is the one that Mascot calculated."""
        sequence = make_peptide(_substituted(hit)).sequence
        if len(hit.codes) != len(sequence) + 2 or set(hit.codes) - {"0", *self._variable}:
            raise UsageError(f"{sequence[:60]} has a modification that the search does not list.")
        for is_added in (True, False):
            placed = [
                each
                for position, shift in self._shifts(sequence, hit.codes, is_added)
                for each in place_named(sequence, position, *shift)
            ]
            peptide = make_peptide(sequence, placed)
            if abs(peptide.mass - hit.mass) <= _MASS_AGREES:
                return peptide
        raise UsageError(
            f"{peptide.proforma[:80]} weighs {peptide.mass:.4f}, but Mascot says {hit.mass:.4f}. "
            "If the search had a metabolic label or modifications of single queries, export it as "
            "mzIdentML."
        )

    def _shifts(self, sequence: str, codes: str, is_added: bool) -> Iterator[tuple[int, _Shift]]:
        """`is_added`: a variable modification's mass adds to a fixed one's, or takes its place."""
        for position, code in enumerate(codes):
            fixed = self._fixed.get(site_at(sequence, position))
            variable = None if code == "0" else self._variable[code]
            if fixed and variable and is_added:
                yield position, _Shift(fixed.mass + variable.mass, variable.name)
            elif shift := variable or fixed:
                yield position, shift


def _substituted(hit: _Hit) -> str:
    """With the residues that Mascot matched in place of the database's B, X and Z."""
    if not hit.substitutions:
        return hit.sequence
    letters, cells = dict(enumerate(hit.sequence, 1)), hit.substitutions.upper().split(",")
    for position, written, matched in zip(cells[::3], cells[1::3], cells[2::3], strict=False):
        at = int(position) if re.fullmatch("[0-9]{1,4}", position) else 0
        if len(matched) != 1 or letters.get(at) not in (written, matched):
            raise UsageError(f"{hit.sequence[:60]} has no {written[:9]} at {position[:9]}.")
        letters[at] = matched
    return "".join(letters.values())
