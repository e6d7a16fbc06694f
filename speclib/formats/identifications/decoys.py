"""Which proteins, and which whole files, are decoys."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path
from statistics import fmean

from speclib.model.decoy_marks import is_decoy_protein
from speclib.model.identification import Identification

_PREFIX_SETTING = re.compile(r"decoy[ _\-]?(?:prefix|tag|string|label)$", re.IGNORECASE)
# decoy_prefix = rev_ in a header, and DECOY=rev_ among a Prophet's options
_PREFIX_IN_TEXT = re.compile(
    r"(?:(?i:decoy[ _\-]?(?:prefix|tag|string)) *[=:\t] *|\bDECOY=|--decoy(?:-prefix)? )([^\s,;]+)"
)
_PLAIN_PATTERN = re.compile(r"(\^?)(\.[*+])?((?:\\\W|[^\\.*+?^$|()\[\]{}])+)(\.[*+])?(\$?)")


class DecoyMarks:
    """The ways in which one file marks its decoy proteins, beside the usual ones."""

    def __init__(self, prefixes: Iterable[str] = ()) -> None:
        self.prefixes = set(prefixes)
        self.suffixes: set[str] = set()
        self.infixes: set[str] = set()
        self.accessions: set[str] = set()

    def read_setting(self, name: str, value: str) -> None:
        if _PREFIX_SETTING.search(name):
            self.prefixes.add(value.strip())

    def read_text(self, text: str) -> None:
        self.prefixes.update(found.strip("\"'") for found in _PREFIX_IN_TEXT.findall(text))

    def read_pattern(self, pattern: str) -> None:
        """A file's regular expression is never run, as it could take for ever. Most are plain."""
        for part in re.split(r"(?<!\\)\|", pattern.strip()):
            if found := _PLAIN_PATTERN.fullmatch(part):
                start, before, text, after, end = found.groups()
                marks = self.suffixes if end and not after else self.infixes
                marks = self.prefixes if (start or after) and not before else marks
                marks.add(re.sub(r"\\(.)", r"\1", text))

    def test(self) -> Callable[[str], bool]:
        """Whether an accession is a decoy's, by the marks known so far."""
        prefixes, suffixes = tuple(filter(None, self.prefixes)), tuple(filter(None, self.suffixes))
        return cache(
            lambda accession: (
                accession in self.accessions
                or is_decoy_protein(accession, prefixes)
                or accession.endswith(suffixes)
                or any(mark in accession for mark in self.infixes)
            )
        )


def holds_only_decoys(path: Path, matches: Sequence[Identification]) -> bool:
    """Percolator and mokapot write decoys to a file of their own, in the layout of the targets'."""
    if sum(match.is_decoy for match in matches) > 0.9 * len(matches):
        return True
    # Among targets, the mean error probability down to a q-value is about that q-value. Decoys
    # crowd at the threshold, where the error probability is several times higher.
    accepted = [
        (match.q_value, match.error_probability)
        for match in matches
        if match.q_value is not None and match.error_probability is not None
        if match.q_value <= 0.05
    ]
    if len(accepted) >= 10:
        excess = fmean(error for _, error in accepted) / max(0.01, *(q for q, _ in accepted))
        if excess > 3 and 4 * len(accepted) <= len(matches):
            return True
        if excess < 1.2 and len(accepted) >= 20:
            return False
    words = set(re.split(r"[^a-z]+", path.name.lower()))
    # In a name like search.target_decoy.decoy.psms.txt, the part between dots has the last word.
    parts = set(path.name.lower().split("."))
    return "decoy" in parts or bool(
        words & {"decoy", "decoys"} and not words & {"target", "targets"}
    )
