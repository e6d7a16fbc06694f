"""How proteins are named, and how a user's words find them."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import takewhile

_UNIPROT = re.compile(
    r"(?:(?:sp|tr|SWISS-PROT|TREMBL)[|:])?"
    r"((?:[OPQ][0-9][A-Z0-9]{3}[0-9]|[A-NR-Z][0-9](?:[A-Z][A-Z0-9]{2}[0-9]){1,2})(?:-[0-9]+)?)"
    r"(?:\|[^|]*)?"
)
_WORD = re.compile(r"[^\W_]+")
_FIELDS_OF_A_HEADER = re.compile(r"\s+(?:OS|OX|GN|PE|SV)=.*")


def bare_accession(name: str) -> str:
    """What files agree on: P02769 for sp|P02769|ALBU_BOVIN. Other names stay as they are."""
    found = _UNIPROT.fullmatch(name)
    return found[1] if found else name


def looks_like_accession(text: str) -> bool:
    """As opposed to a peptide, whose digits stand in brackets or after a sign."""
    return bool(re.fullmatch(r"[A-Za-z]+[0-9][\w.-]*|[\w.|-]*\w[|_]\w[\w.|-]*", text))


def plain_description(description: str) -> str:
    """Without the organism and the other fields that UniProt puts after it."""
    return _FIELDS_OF_A_HEADER.sub("", description)


def without_descriptions(text: str) -> str:
    """`P02769 Serum albumin; sp|P04406|G3P_HUMAN GAPD protein` as its two accessions.

    Word by word, a description would find other proteins.
    """
    parts = re.split(r"([;\t\n])", text)
    for number, part in enumerate(parts):
        words = [word.strip(">,") for word in part.split()]
        leading = list(takewhile(is_accession, words))
        if leading and re.search("[a-z]{3}", " ".join(words[len(leading) :])):
            parts[number] = " ".join(filter(is_accession, words))
    return "".join(parts)


def is_accession(word: str) -> bool:
    """Beyond doubt: UniProt's, or fields between bars."""
    return bool(_UNIPROT.fullmatch(word) or re.fullmatch(r"[\w.:-]+(?:\|[\w.:-]*)+", word))


def folded_parts(wanted: str) -> list[str]:
    """The pieces between its wildcards."""
    return wanted.strip().casefold().split("*")


class WordIndex:
    """Texts that hold some words whole, in any case; `*` is a wildcard.

    So P02769 and ALBU both find sp|P02769|ALBU_BOVIN, and ALB does not.
    """

    def __init__(self, texts: Iterable[str]) -> None:
        self._folded = {text: text.casefold() for text in texts}

    def __contains__(self, text: str) -> bool:
        return text in self._folded

    def find(self, wanted: str) -> list[str]:
        parts = folded_parts(wanted)
        words = _WORD.findall(parts[0]) if len(parts) == 1 else []
        holding = sorted((self._by_word.get(word, []) for word in words), key=len)
        candidates = holding[0] if holding else self._folded
        return [text for text in candidates if self._has(text, parts)] if wanted.strip() else []

    @cached_property
    def _by_word(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for text, folded in self._folded.items():
            for word in set(_WORD.findall(folded)):
                found[word].append(text)
        return found

    def _has(self, text: str, parts: list[str]) -> bool:
        # One scan for each part, where one pattern with many wildcards could backtrack for long.
        name, position = self._folded[text], 0
        for number, part in enumerate(parts):
            starts_word = number == 0 and part[:1].isalnum()
            ends_word = number == len(parts) - 1 and part[-1:].isalnum()
            while (start := name.find(part, position)) >= 0:
                end = start + len(part)
                before, after = name[max(start - 1, 0) : start], name[end : end + 1]
                if not (starts_word and before.isalnum()) and not (ends_word and after.isalnum()):
                    break
                position = start + 1
            if start < 0:
                return False
            position = end
        return True
