"""The first-ranked target and decoy matches in Proteome Discoverer's results file."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from speclib.formats.delimited import column_key
from speclib.formats.identifications.matches import LOWER_RANKED, Matches, accession
from speclib.formats.identifications.scores import put_score
from speclib.formats.identifications.sites import in_list, lowest_probability
from speclib.formats.libraries.fields import number
from speclib.formats.libraries.sqlite_files import Cell, ForeignDatabase, text_of
from speclib.formats.searches import msf
from speclib.formats.searches.named_masses import place_named
from speclib.model.errors import InputError, UsageError
from speclib.model.identification import Identification
from speclib.model.peptide import Peptide, make_peptide

_HIGH_CONFIDENCE = 3
_AT_START, _AT_END = (1, 3), (2, 4)  # PositionType: of any peptide, or of the protein
_SITES = re.compile(r"(?:ptm|phospho)rs.*siteprobabilit")
_OF_PERCOLATOR = {"q-value", "PEP", "Percolator score"}
_PEPTIDE = "PeptideID SpectrumID SearchEngineRank ConfidenceLevel Sequence"


class _Found(NamedTuple):
    spectrum: Cell
    match: Identification
    main_score: str
    is_confident: bool


class _Side:
    """The tables of the targets, or those of the decoys, by PeptideID."""

    def __init__(self, file: ForeignDatabase, is_decoy: bool) -> None:
        self.file, self.suffix = file, "_decoy" * is_decoy
        self.on_residues = self._grouped(
            "PeptidesAminoAcidModifications", "AminoAcidModificationID Position"
        )
        self.on_termini = self._grouped("PeptidesTerminalModifications", "TerminalModificationID")
        self.scores = self._grouped("PeptideScores", "ScoreID ScoreValue")
        self.fields = self._grouped("CustomDataPeptides", "FieldID FieldValue")
        self.proteins = self._grouped("PeptidesProteins", "ProteinID")

    def _grouped(self, table: str, columns: str) -> defaultdict[Cell, list[list[Cell]]]:
        found = defaultdict(list)
        for key, *rest in self.file.rows(table + self.suffix, f"PeptideID {columns}"):
            found[key].append(rest)
        return found


class _Reader:
    def __init__(self, file: ForeignDatabase, matches: Matches) -> None:
        self.file, self.matches, self.headers = file, matches, msf.headers(file)
        self.modifications = self._keyed(
            "AminoAcidModifications",
            "AminoAcidModificationID DeltaMass ModificationName PositionType",
        )
        self.scores = self._keyed("ProcessingNodeScores", "ScoreID ScoreName IsMainScore")
        self.fields = self._keyed("CustomDataFields", "FieldID DisplayName")
        # Entries of one sequence are one protein, with a description for each.
        self.proteins: defaultdict[Cell, list[str]] = defaultdict(list)
        for key, described in file.rows("ProteinAnnotations", "ProteinID Description"):
            self.proteins[key].append(accession(text_of(described).lstrip(">")))

    def _keyed(self, table: str, columns: str) -> dict[Cell, list[Cell]]:
        return {key: rest for key, *rest in self.file.rows(table, columns)}

    def read(self, is_decoy: bool) -> Iterator[_Found]:
        side = _Side(self.file, is_decoy)
        rows = list(self.file.rows(f"Peptides{side.suffix}", _PEPTIDE))
        # The table's key would allow it, and one search's modifications would go to another's.
        if len({row[0] for row in rows}) < len(rows):
            problem = "has searches that number their peptides alike, which speclib cannot part"
            raise InputError(self.file.path, problem, msf.EXPORT)
        for key, spectrum, rank, confidence, sequence in rows:
            if spectrum not in self.headers or not isinstance(rank, int):
                raise msf.damaged(self.file, f"peptide {text_of(key)[:20]} has no spectrum or rank")
            if rank > 1:
                self.matches.notes.skip(LOWER_RANKED)
                continue
            header = self.headers[spectrum]
            names = (name for (each,) in side.proteins[key] for name in self.proteins[each])
            place = f"PeptideID {text_of(key)[:20]}"
            match = Identification(
                self.matches.peptide(place, self._peptide, side, (key, sequence)),
                header.charge,
                run=header.run,
                native_id=header.native_id,
                scan=header.scan if header.scan >= 0 else None,
                precursor_mz=header.mz if header.mz > 0 else None,
                retention_time=None if math.isnan(header.seconds) else header.seconds,
                is_decoy=is_decoy,
                proteins=tuple(dict.fromkeys(filter(None, names))),
                engine="Proteome Discoverer",
            )
            main_score = self._score(match, side, key)
            yield _Found(spectrum, match, main_score, confidence == _HIGH_CONFIDENCE)

    def _score(self, match: Identification, side: _Side, key: Cell) -> str:
        """Fills in the match's scores, and gives the name of its engine's main one."""
        main = ""
        for score, value in side.scores[key]:
            name, is_main = self.scores.get(score, ("", False))
            if is_main:
                main = text_of(name)
                put_score(match.scores, main, text_of(value))
        for field, value in side.fields[key]:
            name = text_of(self.fields.get(field, [""])[0])
            if not _SITES.match(column_key(name)):
                put_score(match.scores, name, text_of(value))
            elif match.site_probability is None:
                match.site_probability = lowest_probability(match.peptide, in_list(text_of(value)))
        return main

    def _peptide(self, side: _Side, row: tuple[Cell, Cell]) -> Peptide:
        key, sequence = row[0], make_peptide(text_of(row[1]).upper()).sequence
        listed: list[tuple[Cell, int | None]] = [
            (each, at + 1 if isinstance(at, int) and 0 <= at < len(sequence) else None)
            for each, at in side.on_residues[key]
        ]
        ends: dict[Cell, int] = dict.fromkeys(_AT_START, 0)
        ends.update(dict.fromkeys(_AT_END, len(sequence) + 1))
        for (each,) in side.on_termini[key]:
            listed.append((each, ends.get(self.modifications.get(each, [None])[-1])))
        placed = []
        for each, position in listed:
            written, name, _ = self.modifications.get(each, (None, None, None))
            if position is None or (mass := number(written)) is None:
                raise UsageError(f"A modification of {sequence[:60]} lacks its position or mass.")
            placed += place_named(sequence, position, mass, text_of(name))
        return make_peptide(sequence, placed)


def collect(matches: Matches) -> None:
    with msf.opened(matches.path) as file:
        reader = _Reader(file, matches)
        found = [*reader.read(is_decoy=False), *reader.read(is_decoy=True)]
    found = _on_one_scale(found, matches)
    confident = {each.spectrum for each in found if each.is_confident}
    for each in found:
        matches.add(each.spectrum, each.match, rejected=each.spectrum not in confident)


def _on_one_scale(found: list[_Found], matches: Matches) -> list[_Found]:
    """Matches can compete, and decoys can count, only where all have the same kind of score."""
    if rescored := [each for each in found if _OF_PERCOLATOR & each.match.scores.keys()]:
        matches.notes.skip("matches that Percolator did not score", len(found) - len(rescored))
        if len({each.main_score for each in rescored}) > 1:
            for each in rescored:
                scores = each.match.scores
                each.match.scores = {name: scores[name] for name in scores.keys() & _OF_PERCOLATOR}
        return rescored
    kinds = Counter(each.main_score for each in found if not each.match.is_decoy)
    if len(kinds) < 2:
        return found
    usual = max(sorted(kinds), key=kinds.__getitem__)
    kept = [each for each in found if each.main_score == usual]
    why = f"matches of other engines than the one that scores by {usual[:40]}"
    matches.notes.skip(why, len(found) - len(kept))
    return kept
