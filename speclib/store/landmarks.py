"""Where a run saw its peptides, in time or in mobility: what runs are aligned by."""

from hashlib import sha256
from typing import NamedTuple

import numpy as np
from sqlalchemy import select

from speclib.store import blobs
from speclib.store.bulk import among
from speclib.store.ids import spectrum_range
from speclib.store.tables import Annotation, AnnotationSet, RunScale, StoredPeptide, StoredSpectrum
from speclib.store.view import View

_TIMES_COMPARED = 500


class Landmarks(NamedTuple):
    ids: np.ndarray  # (landmarks,) of peptides, or of ions; ascending and distinct
    values: np.ndarray

    @classmethod
    def medians(cls, ids: np.ndarray, values: np.ndarray) -> "Landmarks":
        """From any number of sightings of each."""
        values = values[np.lexsort((values, ids))]
        distinct, counts = np.unique(ids, return_counts=True)
        starts = np.cumsum(counts) - counts
        low, high = values[starts + (counts - 1) // 2], values[starts + counts // 2]
        return cls(distinct, (low + high) / 2)

    def paired(self, other: "Landmarks") -> tuple[np.ndarray, np.ndarray]:
        """The two values of each landmark that both have."""
        _, ours, theirs = np.intersect1d(self.ids, other.ids, True, return_indices=True)
        return self.values[ours], other.values[theirs]


def store_landmarks(scale: RunScale, landmarks: Landmarks) -> bool:
    """Returns whether they differ from those that it had."""
    (blob,) = blobs.pack(blobs.LANDMARKS, np.array([0, len(landmarks.ids)]), *landmarks)
    checksum = sha256(blob).hexdigest()
    if checksum == scale.landmark_checksum:
        return False
    scale.landmarks, scale.landmark_checksum, scale.memo = blob, checksum, ""
    scale.landmark_count = len(landmarks.ids)
    return True


def read_landmarks(view: View, scale: RunScale) -> Landmarks:
    # Not through the mapped object, which would keep every run's landmarks in memory.
    table = type(scale)
    chosen = select(table.landmarks).where(table.run_id == scale.run_id)
    records, _ = blobs.unpack(blobs.LANDMARKS, [view.connection.execute(chosen).scalar_one()])
    return Landmarks(records["peptide_id"], records["time"])


def proformas(view: View, peptide_ids: list[int]) -> list[str]:
    """In the order of the ids."""
    wanted = among(view.connection, StoredPeptide.id, peptide_ids)
    chosen = select(StoredPeptide.id, StoredPeptide.proforma).where(wanted)
    found = {row.id: row.proforma for row in view.connection.execute(chosen)}
    return [found[number] for number in peptide_ids]


def time_ratios(view: View, source: AnnotationSet) -> list[float]:
    """For some of a set's matches: the time that it states, over that of the spectrum."""
    chosen = (
        select(Annotation.retention_time, StoredSpectrum.retention_time)
        .join(StoredSpectrum, StoredSpectrum.id == Annotation.spectrum_id)
        .where(Annotation.spectrum_id.between(*spectrum_range(source.run_id)))
        .where(Annotation.set_id == source.id)
        .where(Annotation.retention_time > 0, StoredSpectrum.retention_time > 0)
        .order_by(Annotation.spectrum_id)
        .limit(_TIMES_COMPARED)
    )
    return [
        stated / actual for stated, actual in view.connection.execute(chosen) if stated and actual
    ]
