"""Collect a run's landmarks from its accepted matches."""

from collections.abc import Sequence

import numpy as np

from speclib.model.mobility import Mobility, MobilityKind
from speclib.services.derive.mobilities import set_mobilities
from speclib.services.derive.times import set_times
from speclib.store.landmarks import Landmarks
from speclib.store.psms import StoredPsm
from speclib.store.tables import Run


class Sightings:
    """Curation is left out of them, so that a decision on one spectrum refits no run.

    A curator's matches count only in a run that has no others.
    """

    def __init__(self) -> None:
        self.guesses: set[MobilityKind] = set()
        self._times, self._curated_times, self._mobilities = _Pairs(), _Pairs(), _Pairs()

    def add(self, psms: Sequence[StoredPsm]) -> None:
        timed, curated, inverse = (list[tuple[int, float]]() for _ in range(3))
        for psm in psms:
            if psm.is_decoy:
                continue
            if psm.retention_time is not None:
                (curated if psm.set_id is None else timed).append(
                    (psm.peptide_id, psm.retention_time)
                )
            if psm.ion_mobility is not None and psm.set_id is not None:
                mobility = Mobility.of(psm)
                self.guesses.add(mobility.guess)
                if mobility.settled().mobility_kind == MobilityKind.INVERSE:
                    inverse.append((psm.peptide_id ^ psm.charge, psm.ion_mobility))
        self.guesses.discard(MobilityKind.UNSTATED)
        self._times.add(timed)
        self._curated_times.add(curated)
        self._mobilities.add(inverse)

    def give_to(self, run: Run) -> None:
        times = self._times.medians()
        set_times(run, times if len(times.ids) else self._curated_times.medians())
        set_mobilities(run, self._mobilities.medians())


class _Pairs:
    def __init__(self) -> None:
        self._ids, self._values = [np.empty(0, np.int64)], [np.empty(0)]

    def add(self, pairs: list[tuple[int, float]]) -> None:
        self._ids.append(np.array([number for number, _ in pairs], np.int64))
        self._values.append(np.array([value for _, value in pairs], np.float64))

    def medians(self) -> Landmarks:
        return Landmarks.medians(np.concatenate(self._ids), np.concatenate(self._values))
