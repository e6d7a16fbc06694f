"""A library's trained scores, one for each acquisition class.

A stored model records a digest of what it learnt from, and is used only while that still holds.
"""

import json
from dataclasses import dataclass
from hashlib import sha256
from typing import NamedTuple

import numpy as np
from sqlalchemy import delete, insert, select

from speclib.algorithms.likelihood import training as likelihood_training
from speclib.algorithms.likelihood.score import LikelihoodModel
from speclib.algorithms.likelihood.training import MAX_SPECTRA, MIN_SPECTRA
from speclib.algorithms.peaks.fragments import Backbones
from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError
from speclib.model.notes import Notes
from speclib.model.table import Table
from speclib.store.blobs import decode_backbones, decode_entry_peaks
from speclib.store.database import Database
from speclib.store.entry_samples import entry_classes, training_entries
from speclib.store.tables import LIVE, TrainedModel
from speclib.store.view import View, viewing

NAME = "likelihood"
COLUMNS = ("class", "entries", "tolerance", "curves", "pooled_curves", "state")
_METHOD_VERSION = 1  # raise it when training changes, to outdate the stored models
_FEW = 100


class _ModelRow(NamedTuple):
    """The values of COLUMNS."""

    acquisition: str
    entries: int | None = None
    tolerance: str | None = None
    curves: int | None = None
    pooled_curves: int | None = None
    state: str = "too few entries"


@dataclass(frozen=True)
class Trained:
    model: LikelihoodModel
    digest: str
    was_stored: bool


def current_model(view: View, acquisition: Acquisition, notes: Notes) -> Trained | None:
    """The stored model if it is up to date, or else a new one. None with too few entries."""
    sample = training_entries(view, acquisition, predicted=False, limit=MAX_SPECTRA)
    label = acquisition.label
    if len(sample) < MIN_SPECTRA:
        sample += training_entries(
            view, acquisition, predicted=True, limit=MAX_SPECTRA - len(sample)
        )
        if len(sample) < MIN_SPECTRA:
            return None
        notes.warn(
            f"The {label} score rests on predicted spectra, which have no noise to learn from."
        )
    if len(sample) < _FEW:
        notes.warn(f"The {label} score rests on only {len(sample)} entries.")
    tolerance = view.settings.fragment_tol or acquisition.fragment_tolerance
    digest = sha256(f"{_METHOD_VERSION} {tolerance}".encode())
    for entry in sample:
        digest.update(f"{entry.id} {len(entry.peaks)}".encode() + entry.peaks)
    if model := _stored(view, acquisition, digest.hexdigest()):
        return Trained(model, digest.hexdigest(), True)
    model = likelihood_training.train(
        decode_entry_peaks([entry.peaks for entry in sample])[0],
        np.array([entry.precursor_mz for entry in sample]),
        Backbones(*decode_backbones([entry.backbone for entry in sample])),
        np.array([entry.charge for entry in sample]),
        acquisition,
        tolerance,
    )
    if model is None or not model.values.any():
        return None
    return Trained(model, digest.hexdigest(), False)


def _stored(view: View, acquisition: Acquisition, digest: str) -> LikelihoodModel | None:
    text = view.connection.scalar(
        select(TrainedModel.content).where(
            TrainedModel.name == NAME,
            TrainedModel.acquisition == int(acquisition),
            TrainedModel.release_id == view.release_id,
        )
    )
    try:
        content = json.loads(text or "{}")
        return LikelihoodModel.from_record(content) if content["trained_on"] == digest else None
    except (ValueError, KeyError, TypeError):
        return None  # absent or damaged: either way it is trained afresh


def train(database: Database, notes: Notes) -> Table:
    """Train and store a model for each class that has enough entries."""
    with viewing(database) as view:
        found = {each: current_model(view, each, notes) for each in entry_classes(view)}
    trained = [each for each in found.values() if each]
    with database.write() as connection:
        ours = TrainedModel.name == NAME, TrainedModel.release_id == LIVE
        connection.execute(delete(TrainedModel).where(*ours))
        for each in trained:
            content = json.dumps({"trained_on": each.digest, **each.model.to_record()})
            key = {"name": NAME, "acquisition": int(each.model.acquisition), "release_id": LIVE}
            connection.execute(insert(TrainedModel).values(content=content, **key))
    if not trained:
        raise LibraryError(
            f"No acquisition class has enough to train on: {MIN_SPECTRA} entries whose peaks match "
            "their fragments. Add some with `speclib ingest` or `speclib import`."
        )
    return Table(COLUMNS, [_described(*each) for each in found.items()])


def _described(acquisition: Acquisition, trained: Trained | None) -> _ModelRow:
    if trained is None:
        return _ModelRow(acquisition.label)
    model = trained.model
    curves = model.knots[..., 0].size, model.pooled_curves
    state = "up to date" if trained.was_stored else "trained"
    return _ModelRow(acquisition.label, model.spectra, str(model.tolerance), *curves, state)
