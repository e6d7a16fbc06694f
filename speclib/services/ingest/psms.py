"""Identifications with their error estimates, ready to be stored."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from operator import attrgetter
from pathlib import Path

import numpy as np

from speclib.algorithms.statistics import error_control
from speclib.model.confidence import PREFILTERED_CONFIDENCE
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.text import join_names
from speclib.store.psms import Psm
from speclib.store.tables import Basis, Origin

_STATED = attrgetter(
    *("row", "proforma", "charge", "is_decoy", "score", "q_value", "proteins", "details"),
    *("retention_time", "ion_mobility"),
)
_TINY = 1e-300
_SCORE_OF_ZERO = 300.0  # what -log10 makes of a q-value or an expectation value of 0


@dataclass
class PsmSet:
    psms: list[Psm]  # in the order of their rows
    origin: Origin
    basis: Basis
    engine: str
    path: Path
    file_checksum: str

    @cached_property
    def checksum(self) -> str:
        digest = sha256(f"{self.origin:d} {self.basis}".encode())
        for psm in self.psms:
            digest.update(repr(_STATED(psm)).encode())
        return digest.hexdigest()

    def explain(self, fdr: float, notes: Notes) -> None:
        """Tell the user where error control could not work as usual."""
        name = self.path.name
        decoys = sum(psm.is_decoy for psm in self.psms)
        if self.basis is Basis.PREFILTERED and decoys:
            notes.warn(
                f"{name} has no score that speclib knows, so it is taken as already filtered, "
                f"though {decoys:,} of its {len(self.psms):,} matches are decoys. If it is not, "
                "give it a column named score (higher is better) and ingest that with --replace."
            )
        elif self.basis is Basis.PREFILTERED:
            notes.warn(
                f"{name} has no decoys, q-values or probabilities, so it is taken as already "
                "filtered. If it is not, search with decoys and ingest that with --replace."
            )
            if chance := sum(map(_is_no_better_than_chance, self.psms)):
                notes.warn(
                    f"{name} does not look filtered: {chance:,} of its {len(self.psms):,} "
                    "matches have an expectation value of 1 or more, and all are now replicates."
                )
        elif not any((psm.q_value or 0) <= fdr for psm in self.psms):
            above = [psm.q_value or 0 for psm in self.psms if psm.above_decoys]
            kept = "None was accepted."
            if above:
                kept = f"Those above the best decoy were accepted, which supports {max(above):.1%}."
            notes.warn(f"{name} has too few good matches to reach {fdr * 100:g}% FDR. {kept}")


def _is_no_better_than_chance(psm: Psm) -> bool:
    return '"expect"' in psm.details and json.loads(psm.details)["expect"] >= 1


def weigh(
    joined: Sequence[tuple[int, Identification]], file_has_decoys: bool, notes: Notes
) -> tuple[list[Psm], Basis]:
    """Error estimates from decoys; failing those, from the file's q-values or probabilities."""
    pairs = sorted(joined, key=lambda pair: pair[0])
    found = [identification for _, identification in pairs]
    is_decoy = np.array([each.is_decoy for each in found], bool)
    score = np.array([each.score for each in found], np.float64)
    q = np.array([each.q_value for each in found], np.float64)
    probability = np.array([each.error_probability for each in found], np.float64)
    for given in (probability, q):
        given[(given < 0) | (given > 1)] = np.nan
        if np.isnan(score).all():
            score = -np.log10(np.maximum(given, _TINY))
    above = np.zeros(len(found), bool)

    if file_has_decoys and np.isfinite(score).any():
        basis, ranked = Basis.DECOYS, _finite(score, notes)
        q = error_control.q_values(ranked, is_decoy)
        above = error_control.above_best_decoy(ranked, is_decoy)
        confidence = error_control.confidences(error_control.false_log_odds(ranked, is_decoy))
    elif np.isfinite(q).any() or np.isfinite(probability).any():
        basis = Basis.Q_VALUES if np.isfinite(q).any() else Basis.PROBABILITIES
        _warn_of_gaps(q if basis is Basis.Q_VALUES else probability, notes)
        if basis is Basis.PROBABILITIES:
            probability = np.nan_to_num(probability, nan=1)
            q = error_control.q_values_from_probabilities(probability)
        q = np.nan_to_num(q, nan=1)
        if np.isnan(probability).any():
            probability = error_control.probabilities_from_q_values(q)
        confidence = error_control.confidences(np.log(np.maximum(probability, _TINY)))
    else:
        basis, confidence = Basis.PREFILTERED, np.full(len(found), PREFILTERED_CONFIDENCE)

    numbers = zip(score.tolist(), q.tolist(), confidence.tolist(), above.tolist(), strict=True)
    psms = [
        Psm(
            int(row),
            each.peptide,
            each.peptide.proforma,
            int(each.charge),
            bool(each.is_decoy),
            _number(its_score),
            _number(its_q),
            its_confidence,
            is_above,
            join_names(each.proteins) if each.proteins else "",
            _details(each.scores) if each.scores else "",
            _number(each.retention_time),
            _number(each.ion_mobility),
        )
        for (row, each), (its_score, its_q, its_confidence, is_above) in zip(
            pairs, numbers, strict=True
        )
    ]
    return psms, basis


def _finite(score: np.ndarray, notes: Notes) -> np.ndarray:
    _warn_of_gaps(score, notes)
    # Stand-ins for "perfect" keep their rank, but must not set the scale of the fit to decoys.
    score = np.where(np.abs(score) > 1e100, np.copysign(np.inf, score), score)
    if np.nanmax(score) == _SCORE_OF_ZERO:
        score = np.where(score == _SCORE_OF_ZERO, np.inf, score)
    known = score[np.isfinite(score)]
    known = known if len(known) else np.zeros(1)
    worst, best = known.min() - 1, known.max() + 1
    return np.nan_to_num(score, nan=worst, neginf=worst, posinf=best)


def _warn_of_gaps(values: np.ndarray, notes: Notes) -> None:
    if missing := np.isnan(values).sum():
        notes.warn(
            f"{missing:,} identifications lack the score that the rest have; they rank last."
        )


def _number(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _details(scores: dict[str, float]) -> str:
    finite = {name: value for name, value in scores.items() if math.isfinite(value)}
    return json.dumps(finite, separators=(",", ":"), sort_keys=True)
