"""A search's error rates, and what its user should know about them."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from speclib.algorithms.joining.precursors import evenly
from speclib.algorithms.peaks.chance import chance_share
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.statistics.error_model import ErrorModel, Stated, choose_error_model
from speclib.model.confidence import Basis
from speclib.model.notes import Notes
from speclib.model.peptide import parse_peptide
from speclib.model.spectrum import PeakLists
from speclib.services.derive.searches import Search
from speclib.store.psms import StoredPsm
from speclib.store.spectra import read_peaks
from speclib.store.view import View

_SAMPLE, _FEWEST_EXPECTATIONS = 300, 20
_EXPECTATIONS = ("expect", "ln expect", "log10 expect")  # each is stored as -log10
_WRONG_AMONG_DOUBTFUL = 0.6  # of matches whose expectation value is between 0.1 and 1


def estimate(view: View, search: Search, notes: Notes) -> ErrorModel:
    stated, source = Stated.of(search.psms), search.source
    searched_decoys = source.searched_decoys or bool(stated.is_decoy.any())
    fdr, by_chance = view.settings.replicate_fdr, partial(_chance_share, view, search)
    model = choose_error_model(stated, searched_decoys, fdr, by_chance, source.assume_filtered)
    for sentence in _remarks(search, stated, model, fdr):
        notes.warn(f"{search.name} {sentence}")
    return model


def fragment_evidence(
    view: View, psms: Sequence[StoredPsm]
) -> tuple[PeakLists, Backbones, np.ndarray, np.ndarray]:
    """The arguments of the functions of `algorithms.peaks.chance`."""
    return (
        read_peaks(view.connection, [psm.spectrum_id for psm in psms]),
        Backbones.of([parse_peptide(psm.proforma) for psm in psms]),
        np.array([psm.charge for psm in psms]),
        np.array([psm.acquisition for psm in psms]),
    )


def _chance_share(view: View, search: Search) -> float:
    """By the fragments, or by expectation values where these say worse."""
    targets = [psm for psm in search.psms if not psm.is_decoy]
    if not targets:
        return 0.0
    sample = [targets[i] for i in evenly(np.arange(len(targets)), _SAMPLE).tolist()]
    share = chance_share(*fragment_evidence(view, sample))
    if search.source.score_name in _EXPECTATIONS and len(targets) >= _FEWEST_EXPECTATIONS:
        scores = np.array([psm.score for psm in targets], np.float64)
        wrong = np.where(scores <= 0, 1, _WRONG_AMONG_DOUBTFUL * (scores <= 1))
        share = max(share, float(wrong.mean()))
    return share


def _remarks(search: Search, stated: Stated, model: ErrorModel, fdr: float) -> list[str]:
    basis, errors, said = model.basis, model.errors, []
    is_target = ~stated.is_decoy
    decoys, targets = int(stated.is_decoy.sum()), int(is_target.sum())
    if basis is Basis.HELD_BACK:
        share = model.implied_decoys / targets
        lacking = "too few decoys" if decoys else "no decoys"
        return [
            f"is held back. It has {lacking} and no usable q-values, and is not "
            f"filtered: by their fragments or expectation values, {share:.0%} of its {targets:,} "
            "matches are no better than chance. Ingest its file of decoys, name its decoys with "
            "--decoy-prefix or a decoy column, or give it again with --assume-filtered."
        ]
    if basis is Basis.PREFILTERED and decoys and not np.isnan(stated.scores).all():
        return [
            f"has only {decoys:,} decoys for {targets:,} targets, too few to tell its error rate, "
            "so it is taken as already filtered. If its other decoys were removed, ingest them too."
        ]
    if basis is Basis.PREFILTERED and decoys:
        return [
            "has no score that speclib knows, so it is taken as already filtered, "
            f"though {decoys:,} of its {len(search.psms):,} matches are decoys. If it is not, "
            "give it a column named score (higher is better) and ingest that with --replace."
        ]
    if basis is Basis.PREFILTERED:
        return [
            "has no decoys, q-values or probabilities, so it is taken as already "
            "filtered. If it is not, search with decoys and ingest that with --replace."
        ]
    used = {Basis.DECOYS: stated.scores, Basis.Q_VALUES: stated.q_values}
    gaps = np.isnan(used.get(basis, stated.error_probabilities)[is_target])
    if gaps.any() and not gaps.all():
        said.append(
            f"has {gaps.sum():,} matches without the score that the rest have; they rank last."
        )
    if basis is not Basis.DECOYS and 0 < 2 * decoys < model.implied_decoys - 5:
        said.append(
            f"has only {decoys:,} decoys where its {basis} imply about "
            f"{model.implied_decoys:,.0f}, so its {basis} were used instead."
        )
    if targets and not (errors.q_value[is_target] <= fdr).any():
        kept, outcome = errors.q_value[errors.passes & is_target], "None was accepted."
        if len(kept):
            outcome = f"Those above the best decoy were accepted, which supports {kept.max():.1%}."
        said.append(f"has too few good matches to reach {fdr * 100:g}% FDR. {outcome}")
    return said
