"""Take the differences of calibration out of the runs' 1/K0 values."""

from sqlalchemy import select
from sqlalchemy.orm import joinedload, undefer

from speclib.algorithms.statistics.alignment import fit_calibration
from speclib.services.derive.linking import IDENTITY, Linker
from speclib.store.landmarks import Landmarks, store_landmarks
from speclib.store.tables import Run, RunKind, RunMobility
from speclib.store.view import View


def set_mobilities(run: Run, landmarks: Landmarks) -> None:
    """Record at which 1/K0 a run saw each of its ions."""
    if len(landmarks.ids):
        run.mobility = run.mobility or RunMobility(fit="")
        store_landmarks(run.mobility, landmarks)
    else:
        run.mobility = None


def realign_mobilities(view: View) -> set[int]:
    """Runs that share ions follow the fullest of them. Returns the runs whose mapping changed."""
    loading = joinedload(RunMobility.run), undefer(RunMobility.memo)
    scales = sorted(view.session.scalars(select(RunMobility).options(*loading)), key=_precedence)
    linker, waiting, changed = Linker[RunMobility](view, fit_calibration), scales, set()
    while waiting:
        fits = linker.gather(waiting[0], IDENTITY, waiting[1:])
        for scale, fit in fits.items():
            if scale.fit != fit:
                scale.fit = fit
                changed.add(scale.run_id)
        waiting = [each for each in waiting if each not in fits]
    linker.save(scales)
    return changed


def _precedence(scale: RunMobility) -> tuple[bool, int, str]:
    return scale.run.kind != RunKind.RUN, -scale.landmark_count, scale.run.checksum or ""
