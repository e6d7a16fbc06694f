"""Rank candidate peptides for spectra, by the score that a library has taught."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.algorithms.likelihood.candidates import Candidate, candidate, everywhere
from speclib.algorithms.likelihood.score import LikelihoodModel
from speclib.algorithms.likelihood.training import MIN_SPECTRA
from speclib.algorithms.peaks.fragments import Backbones
from speclib.formats.registry import read_spectra
from speclib.formats.source import file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import parse_ion
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import SpectrumBatch
from speclib.model.table import Table
from speclib.services.files.compare_inputs import split_source
from speclib.services.ingest.spool import Spool
from speclib.services.scoring.candidate_table import SpectrumNames, from_table
from speclib.services.scoring.models import current_model
from speclib.store.database import Database
from speclib.store.entry_samples import entry_classes
from speclib.store.view import View, viewing

COLUMNS = (
    *("run", "spectrum_id", "scan", "precursor_mz", "class", "rank", "peptide", "charge"),
    *("score", "matched_ions", "mz_error", "fits_precursor"),
)
_PAIRS_AT_ONCE = 20_000


class _Figures(NamedTuple):
    score: float
    matched_ions: int


class _RankedCandidate(NamedTuple):
    """The values of COLUMNS."""

    run: str
    spectrum_id: str
    scan: int | None
    precursor_mz: float
    acquisition: str
    rank: int
    peptide: str
    charge: int
    score: float
    matched_ions: int
    mz_error: float
    fits_precursor: bool


Scored = dict[Candidate, _Figures]


@dataclass(frozen=True)
class Ranking:
    table: Table
    notes: Notes


def score(
    database: Database,
    source: str | PathLike[str],
    peptides: Sequence[str] = (),
    candidates: Path | None = None,
    *,
    every: bool = False,
    top: int | None = None,
    acquisition: Acquisition | None = None,
    release: str | None = None,
    progress: Progress = silent,
) -> Ranking:
    """`source` is a run's file, or FILE#SPECTRUM. The library is only read."""
    if bool(peptides) == bool(candidates):
        raise UsageError("Give the candidates either with --peptide or in a table, --candidates.")
    ions, notes = list(dict.fromkeys(map(parse_ion, peptides))), Notes()
    path, which = split_source(source)
    run = file_stem(path.name)
    with Spool(path, notes) as spool:
        spool.fill(read_spectra(path, notes), acquisition, progress)
        spectra = spool.spectra
        row = 0 if len(spectra) == 1 else None
        if which is not None:
            try:
                row = SpectrumNames(spectra).row(which)
            except UsageError as error:
                raise InputError(path, "cannot be used", str(error)) from None
        if candidates:
            listed = from_table(candidates, spectra, run, notes)
            tried = [each for each in listed if row in (None, each.row)]
        elif row is None:
            tried = everywhere(spectra, ions, every, notes)
        else:
            tried = [candidate(spectra, row, *ion) for ion in ions]
        tried = sorted(set(tried), key=lambda each: each.row)
        usable = [each for each in tried if spectra.precursor_mz[each.row] > 0]
        notes.skip("candidates for spectra without a precursor m/z", len(tried) - len(usable))
        with viewing(database, release) as view:
            codes = spectra.acquisition[[each.row for each in usable]]
            models = _models(view, set(codes.tolist()), notes)
        scored = _score_all(spool, usable, models, progress)
    rows = list(_ranked(run, spectra, scored, top))
    if misfits := sum(not each.fits_precursor for each in rows):
        notes.warn(
            f"{misfits:,} of the candidates do not fit their spectrum's precursor, which the "
            "score does not judge. No modification is assumed: write C[Carbamidomethyl]."
        )
    return Ranking(Table(COLUMNS, rows), notes)


def _models(view: View, codes: set[int], notes: Notes) -> list[LikelihoodModel]:
    for warning in view.warnings():
        notes.warn(warning)
    found = {each: current_model(view, each, notes) for each in map(Acquisition, sorted(codes))}
    if lacking := " or ".join(each.label for each, trained in found.items() if not trained):
        held = ", ".join(each.label for each in entry_classes(view)) or "none"
        problem = (
            f"The library has too few {lacking} entries to score such spectra ({MIN_SPECTRA} are "
            f"needed). Its classes: {held}. If the spectra are of one of those, use --class."
        )
        if not any(found.values()):
            raise LibraryError(problem)
        notes.warn(problem)
    return [trained.model for trained in found.values() if trained]


def _score_all(
    spool: Spool, tried: list[Candidate], models: list[LikelihoodModel], progress: Progress
) -> Scored:
    scored: Scored = {}
    codes, precursor_mz = spool.spectra.acquisition, spool.spectra.precursor_mz
    for model in models:
        of_class = [each for each in tried if codes[each.row] == model.acquisition]
        for start in range(0, len(of_class), _PAIRS_AT_ONCE):
            progress(f"{len(scored):,} of {len(tried):,} candidates scored")
            part = of_class[start : start + _PAIRS_AT_ONCE]
            rows, pairs = np.unique([each.row for each in part], return_inverse=True)
            backbones = Backbones.of([each.peptide for each in part])
            charges = np.array([each.charge for each in part])
            found = model.score(spool.peaks_of(rows), precursor_mz[rows], backbones, charges, pairs)
            figures = map(_Figures, found.score.round(3).tolist(), found.matched.tolist())
            scored.update(zip(part, figures, strict=True))
    spool.notes.skip("candidates for spectra of a class without a model", len(tried) - len(scored))
    return scored


def _ranked(
    run: str, spectra: SpectrumBatch, scored: Scored, top: int | None
) -> Iterator[_RankedCandidate]:
    """Equal scores share a rank: the spectrum cannot tell those candidates apart."""
    codes = spectra.acquisition
    ordered = sorted(scored, key=lambda c: (c.row, -scored[c].score, str(c.peptide), c.charge))
    for row, group in groupby(ordered, lambda each: each.row):
        scan, mz = int(spectra.scan[row]), float(spectra.precursor_mz[row])
        spectrum = run, spectra.native_id[row], scan if scan >= 0 else None, mz
        ranks: dict[float, int] = {}
        for place, each in enumerate(group, 1):
            rank = ranks.setdefault(scored[each].score, place)
            if top is None or rank <= top:
                ion = Acquisition(codes[row]).label, rank, str(each.peptide), each.charge
                error = round(mz - each.peptide.mz(each.charge), 4)
                yield _RankedCandidate(*spectrum, *ion, *scored[each], error, each.fits(spectra))
