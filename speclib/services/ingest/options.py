"""What a user says about the identification files of an ingest."""

import json
from dataclasses import asdict, dataclass

from speclib.model.errors import UsageError


@dataclass(frozen=True, kw_only=True)
class ReadingOptions:
    """They stay with the identifications, until the file is given again with others."""

    decoy_prefixes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not all(each.strip() and each.isprintable() for each in self.decoy_prefixes):
            raise UsageError("A decoy prefix is the start of an accession, such as DECOY_.")

    def as_text(self) -> str:
        """Empty if nothing was said."""
        given = {name: value for name, value in asdict(self).items() if value}
        return json.dumps(given, sort_keys=True) if given else ""
