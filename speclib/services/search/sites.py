"""How well a spectrum tells the sites of its hit's modifications from other sites."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from speclib.algorithms.peaks.sites import site_margins
from speclib.algorithms.search.hits import has_evidence
from speclib.algorithms.search.parameters import PassParameters
from speclib.algorithms.search.psms import CandidatePsms
from speclib.model.peptide import Peptide
from speclib.model.sites import positional_isomers
from speclib.model.spectrum import PeakLists
from speclib.services.search.naming import HitNamer


def with_site_fragments(
    psms: CandidatePsms, peaks: PeakLists, parameters: PassParameters, namer: HitNamer
) -> CandidatePsms:
    """For the targets that could be accepted. `peaks` are the queries', as read."""
    hits, calibration = psms.hits, parameters.calibration
    rows = np.flatnonzero(has_evidence(hits) & psms.fits & ~hits["is_decoy"])
    rows = rows[namer.are_modified(hits, rows)]
    movable = {
        row: peptide
        for row, names in zip(rows.tolist(), namer.names(hits, rows), strict=True)
        if (peptide := _with_other_sites(names.peptide))
    }
    if not movable:
        return psms
    rows, margins = np.array(list(movable)), psms.site_fragments.copy()
    margins[rows] = site_margins(
        calibration.corrected(peaks.take(hits["query"][rows])),
        list(movable.values()),
        hits["charge"][rows],
        parameters.acquisition,
        calibration.fragment_tol,
    )
    return replace(psms, site_fragments=margins)


@lru_cache(maxsize=65536)
def _with_other_sites(proforma: str) -> Peptide | None:
    peptide = Peptide.parse(proforma)
    return peptide if positional_isomers(peptide) else None
