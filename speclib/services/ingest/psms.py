"""What one file says of one run's spectra, ready to be stored."""

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from operator import attrgetter
from pathlib import Path

from speclib.model.identification import Identification
from speclib.model.text import join_names
from speclib.store.psms import Psm
from speclib.store.tables import Origin

# An import's identity rests on this checksum, so what it covers for an import must never change.
_STATED = attrgetter(
    *("row", "proforma", "charge", "is_decoy", "score", "q_value", "proteins", "details"),
    *("retention_time", "ion_mobility"),
)
_COMPACT = json.JSONEncoder(separators=(",", ":"), sort_keys=True, check_circular=False)


@dataclass
class PsmSet:
    psms: list[Psm]  # in the order of their rows
    origin: Origin
    engine: str
    path: Path
    file_checksum: str
    score_name: str = ""
    searched_decoys: bool = False
    decoy_prefixes: str = ""
    options: str = ""  # how it was read

    @classmethod
    def of(
        cls, joined: Iterable[tuple[int, Identification]], path: Path, file_checksum: str
    ) -> "PsmSet":
        """A search engine's matches, each with its spectrum's row."""
        pairs = sorted(joined, key=lambda pair: pair[0])
        engine = ", ".join(sorted({each.engine for _, each in pairs} - {""}))
        psms = [_psm(row, each) for row, each in pairs]
        return cls(psms, Origin.SEARCH_ENGINE, engine, path, file_checksum)

    @cached_property
    def checksum(self) -> str:
        kind = "decoys" if self.searched_decoys else "prefiltered"
        digest = sha256(f"{self.origin:d} {kind}{self.decoy_prefixes}".encode())
        for psm in self.psms:
            digest.update(repr(_STATED(psm)).encode())
            if psm.site_probability is not None or psm.error_probability is not None:
                digest.update(repr((psm.site_probability, psm.error_probability)).encode())
            if psm.mobility_kind or psm.ccs or psm.faims_voltage:
                digest.update(repr((psm.mobility_kind, psm.ccs, psm.faims_voltage)).encode())
        return digest.hexdigest()


def _psm(row: int, match: Identification) -> Psm:
    return Psm(
        int(row),
        match.peptide,
        match.peptide.proforma,
        int(match.charge),
        bool(match.is_decoy),
        _number(match.score),
        _number(match.q_value),
        _number(match.error_probability),
        _number(match.site_probability),
        0,
        join_names(match.proteins) if match.proteins else "",
        _details(match.scores) if match.scores else "",
        _number(match.retention_time),
        _number(match.ion_mobility),
        int(match.mobility_kind),
        _number(match.ccs),
        _number(match.faims_voltage),
    )


def _number(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _details(scores: dict[str, float]) -> str:
    finite = {name: value for name, value in scores.items() if math.isfinite(value)}
    return _COMPACT.encode(finite)
