"""Collect a run's landmarks from its accepted matches."""

import numpy as np

from speclib.model.mobility import MobilityKind
from speclib.services.derive.mobilities import set_mobilities
from speclib.services.derive.replicates import AcceptedPsms, mobilities
from speclib.services.derive.times import set_times
from speclib.store.landmarks import Landmarks
from speclib.store.tables import Run


class Sightings:
    """Curation is left out of them, so that a decision on one spectrum refits no run.

    A curator's matches count only in a run that has no others.
    """

    def __init__(self) -> None:
        self.guesses: set[MobilityKind] = set()
        self._times, self._curated_times, self._mobilities = _Pairs(), _Pairs(), _Pairs()

    def add(self, psms: AcceptedPsms) -> None:
        is_timed = ~psms.is_decoy & ~np.isnan(psms.retention_time)
        is_curated = np.isnan(psms.set_id)
        for pairs, rows in ((self._times, ~is_curated), (self._curated_times, is_curated)):
            pairs.add(psms.peptide_id[is_timed & rows], psms.retention_time[is_timed & rows])
        mobile = psms.take(~psms.is_decoy & ~is_curated & ~np.isnan(psms.ion_mobility))
        stated = list(mobilities(mobile))
        self.guesses |= {each.guess for each in stated} - {MobilityKind.UNSTATED}
        kinds = np.array([each.settled().mobility_kind for each in stated], np.int64)
        inverse = mobile.take(kinds == MobilityKind.INVERSE)
        self._mobilities.add(inverse.peptide_id ^ inverse.charge, inverse.ion_mobility)

    def give_to(self, run: Run) -> None:
        times = self._times.medians()
        set_times(run, times if len(times.ids) else self._curated_times.medians())
        set_mobilities(run, self._mobilities.medians())


class _Pairs:
    def __init__(self) -> None:
        self._ids, self._values = [np.empty(0, np.int64)], [np.empty(0)]

    def add(self, ids: np.ndarray, values: np.ndarray) -> None:
        self._ids.append(ids)
        self._values.append(values)

    def medians(self) -> Landmarks:
        return Landmarks.medians(np.concatenate(self._ids), np.concatenate(self._values))
