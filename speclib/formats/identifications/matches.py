"""From all the matches in a file to the best one of each spectrum. Every reader ends here."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from speclib.formats.identifications.decoys import DecoyMarks, holds_only_decoys
from speclib.formats.identifications.scores import assign_scores
from speclib.model.declarations import Declarations
from speclib.model.errors import InputError, UsageError
from speclib.model.identification import Identification
from speclib.model.masses import PROTON
from speclib.model.modifications import place_mass
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.precursor import ISOLATION_REACH, fits_accurately
from speclib.model.treatments import free_sites

MAX_CHARGE = 100
LOWER_RANKED = "matches below the best one of their spectrum"
_UNREADABLE = Peptide("")


class Declared(NamedTuple):
    """A fixed modification in a file's header. The site is a letter, `^` or `$`."""

    site: str
    mass: float


class Matches:
    """Collects a file's matches. `best()` gives them scored, with decoys marked."""

    def __init__(
        self, path: Path, notes: Notes, decoy_prefixes: Iterable[str], declared: Declarations
    ) -> None:
        self.path, self.notes, self.declared = path, notes, declared
        self.decoys = DecoyMarks(decoy_prefixes)
        self.may_be_all_decoys = False
        self._by_spectrum: dict[Hashable, list[Identification]] = {}
        self._rejected: set[Hashable] = set()
        self._first_problem: tuple[str, str] | None = None

    def peptide(self, line: int | str, build: Callable[..., Peptide], *arguments: Any) -> Peptide:
        """The peptide built, or a stand-in that keeps a worse match from taking its place.

        `line` is a line's number, or the place in words.
        """
        if self.declared.names:
            arguments = tuple(
                self.declared.respelt(x) if isinstance(x, str) else x for x in arguments
            )
        try:
            return build(*arguments)
        except UsageError as error:
            place = line if isinstance(line, str) else f"line {line}"
            self._first_problem = self._first_problem or (place, str(error))
            return _UNREADABLE

    def add(self, spectrum: Hashable, match: Identification, rejected: bool = False) -> None:
        """`spectrum` is equal for rival matches. `rejected`: it failed the engine's threshold."""
        if not 0 <= match.charge <= MAX_CHARGE:
            problem = f"gives a charge of {match.charge}; speclib reads 1 to {MAX_CHARGE}"
            raise InputError(self.path, problem, "Negative ions are not supported.")
        self._by_spectrum.setdefault(spectrum, []).append(match)
        if rejected:
            self._rejected.add(spectrum)

    def best(self) -> Iterator[Identification]:
        every = [match for rivals in self._by_spectrum.values() for match in rivals]
        self.notes.facts["decoy_prefixes"] = "\n".join(sorted(filter(None, self.decoys.prefixes)))
        is_decoy = self.decoys.test()
        for match in every:
            if match.proteins and all(map(is_decoy, match.proteins)):
                match.is_decoy = True
        assign_scores(every, self.notes)
        if self.may_be_all_decoys and every and holds_only_decoys(self.path, every):
            self.notes.warn(
                f"{self.path.name} was taken to hold decoys only, by its name, proteins or "
                "q-values. If that is wrong, give it a Label column: 1 for targets, -1 for decoys."
            )
            for match in every:
                match.is_decoy = True
        # The engine's own threshold matters only where nothing else tells good from bad.
        if len(self._rejected) < len(self._by_spectrum) and not any(map(_tells_error, every)):
            self.notes.skip("matches that the search engine itself rejected", len(self._rejected))
            for spectrum in self._rejected:
                del self._by_spectrum[spectrum]
        chosen = [each for rivals in self._by_spectrum.values() for each in self._choose(rivals)]
        readable = [match for match in chosen if match.peptide is not _UNREADABLE]
        for match in readable:
            if not match.is_decoy and any(map(is_decoy, match.proteins)):
                match.proteins = tuple(name for name in match.proteins if not is_decoy(name))
        self._report_unreadable(len(chosen) - len(readable), len(chosen))
        if engines := sorted({match.engine for match in readable if match.engine}):
            self.notes.facts["engine"] = ", ".join(engines)
        if any("novo" in each.lower() for each in engines) and not any(map(_tells_error, every)):
            self.notes.warn(
                f"{self.path.name} comes from de novo sequencing, which names a peptide for nearly "
                "every spectrum and gives no error rate. Many may be wrong: keep only the rows "
                "that you trust."
            )
        return iter(readable)

    def _choose(self, rivals: list[Identification]) -> list[Identification]:
        """The best match, and those that could fit a precursor that it misses."""
        if len(rivals) == 1:
            return rivals
        by_peptide: dict[Peptide, list[Identification]] = {}
        for match in sorted(rivals, key=_merit):
            by_peptide.setdefault(match.peptide, []).append(match)
        groups = list(by_peptide.values())
        # Leucine and isoleucine weigh the same, so a decoy can be a target in all but spelling.
        leader = groups[0][0]
        spelling = leader.peptide.sequence.replace("I", "L")
        twins = (same for same in groups if same[0].peptide.sequence.replace("I", "L") == spelling)
        first = min(twins, key=lambda same: (_merit(same[0]), all(m.is_decoy for m in same)))
        kept = [self._merged(first)]
        for same in groups:
            if same is first:
                continue
            if leader.score is None and not same[0].is_runner_up:
                kept.append(self._merged(same))  # only the precursor can choose
            elif _could_win(same[0], kept):
                kept.append(self._merged(same))
                kept[-1].is_runner_up = True
            else:
                self.notes.skip(LOWER_RANKED, len(same))
        return kept

    def _merged(self, same: list[Identification]) -> Identification:
        """One match from the rows that some engines write for each of a peptide's proteins."""
        best = min(same, key=lambda match: (_merit(match), match.is_decoy))
        self.notes.skip("repeats of a match", len(same) - len({match.proteins for match in same}))
        alike = [match for match in same if not match.is_decoy] or same
        best.proteins = tuple(dict.fromkeys(name for match in alike for name in match.proteins))
        best.is_decoy = alike[0].is_decoy
        return best

    def _report_unreadable(self, count: int, total: int) -> None:
        if not count or not self._first_problem:
            return
        place, problem = self._first_problem
        if count == total:
            raise InputError(self.path, f"has no peptide that can be read. {problem}", "", place)
        self.notes.skip("matches whose peptide cannot be read", count)
        self.notes.warn(f"{self.path.name}, {place}: {problem}")


def _merit(match: Identification) -> tuple[bool, float]:
    return match.is_runner_up, -(match.score or 0.0)


def _could_win(match: Identification, better: list[Identification]) -> bool:
    best, mass = better[0], match.peptide.mass
    if match.peptide is _UNREADABLE or best.peptide is _UNREADABLE:
        return False
    if any(m.charge == match.charge and abs(m.peptide.mass - mass) < 0.005 for m in better):
        return False
    if not best.precursor_mz or match.precursor_mz != best.precursor_mz:
        return True
    return may_replace(mass, best.peptide.mass, best.charge, best.precursor_mz)


def may_replace(mass: float | None, top_mass: float | None, charge: int, mz: float | None) -> bool:
    """Whether a lower match is the precursor's, and the top one a peptide isolated with it.

    A top match that lies outside the isolation window is the precursor's with a mass offset.
    """
    if not (mass and top_mass and charge and mz):
        return False
    return (
        abs(top_mass / charge + PROTON - mz) <= ISOLATION_REACH
        and not fits_accurately(top_mass, charge, mz)
        and fits_accurately(mass, charge, mz)
    )


def _tells_error(match: Identification) -> bool:
    return match.is_decoy or match.q_value is not None or match.error_probability is not None


def with_declared(peptide: Peptide, fixed: Sequence[Declared], mass: float | None) -> Peptide:
    """Add the header's fixed modifications, unless the engine's `mass` shows it left them off."""
    added = [
        placed
        for rule in fixed
        if rule.site in "^$" or rule.site in peptide.sequence
        for position in free_sites(peptide, rule.site)
        for placed in place_mass(peptide.sequence, position, rule.mass)
    ]
    if not added:
        return peptide
    modified = make_peptide(peptide.sequence, [*peptide.modifications, *added])
    if mass and abs(peptide.mass - mass) < abs(modified.mass - mass):
        return peptide
    return modified


def number(text: str | None) -> float | None:
    """An optional attribute's value; None unless it is a finite number."""
    if not text:
        return None
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def whole_number(text: str | None) -> int | None:
    value = number(text.rstrip("+") if text else None)
    return int(value) if value is not None and abs(value) < 1e15 else None


def mz_of(neutral_mass: float | None, charge: int) -> float | None:
    return neutral_mass / charge + PROTON if neutral_mass and charge else None


def mass_of(mz: float | None, charge: int) -> float | None:
    return (mz - PROTON) * charge if mz and charge else None


def accession(description: str | None) -> str:
    return next(iter((description or "").split(None, 1)), "")
