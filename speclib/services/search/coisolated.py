"""The search for co-isolated peptides: each round takes out the last find's peaks."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from speclib.algorithms.search.coisolated import could_be_deamidated, without_ions
from speclib.algorithms.search.hits import is_sure, sequence_families
from speclib.algorithms.search.parameters import PassParameters
from speclib.algorithms.search.psms import CandidatePsms, describe_psms
from speclib.algorithms.search.scoring import best_hits, fixed_scores, similarity_scores
from speclib.formats.results.common import peptide_of
from speclib.model.peptide import Peptide
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search.naming import HitNamer
from speclib.services.search.passes import Passes
from speclib.services.search.reading import QueryBlock
from speclib.services.search.sites import with_site_fragments
from speclib.services.search.tabulating import Columns

MOST_COISOLATED = 3
_CANDIDATES = 5  # the forms and decoys of peptides already found take some of the places


def with_windows(spectra: SpectrumBatch, width: float | None) -> SpectrumBatch:
    """A `width` that the user gives is centred on the precursor, in place of the file's window."""
    if width is None:
        return spectra
    centres = spectra.precursor_mz
    return replace(spectra, isolation_low=centres - width / 2, isolation_high=centres + width / 2)


def coisolated_psms(
    passes: Passes,
    namer: HitNamer,
    block: QueryBlock,
    parameters: PassParameters,
    own: Columns,
    plain: bool,
) -> Iterator[CandidatePsms]:
    """For each round, the best hit of each spectrum. `own` has the block's own best hits.

    A sure decoy leads to another round just as a sure target does, so neither is favoured.
    """
    parameters = replace(parameters, coisolated=True, keep=_CANDIDATES, likelihood=None)
    spectra, one_run = block.spectra, bool(np.ptp(block.runs) == 0)
    rows = np.flatnonzero(np.isfinite(spectra.isolation_low))
    taken = set(zip(own["query"].tolist(), own["family"].tolist(), strict=True))
    first = {name: values[own["accepted"]] for name, values in own.items()}
    explained, peptides, charges = first["query"], list(_peptides(first)), first["charge"]
    for _ in range(MOST_COISOLATED):
        peaks = without_ions(spectra.peaks, explained, peptides, charges, parameters)
        spectra = replace(spectra, peaks=peaks)
        found = passes.run(spectra, rows[peaks.counts[rows] > 0], parameters)
        psms = describe_psms(found, spectra, parameters, one_run)
        usable = np.array([pair not in taken for pair in _families(psms.hits)], bool)
        unknown = ~np.isin(psms.hits["query"], first["query"])
        usable &= ~(unknown & could_be_deamidated(psms.hits, spectra, parameters.calibration))
        scores = similarity_scores(psms).values if plain else fixed_scores(psms)
        psms = psms.take(best_hits(psms, scores, usable))
        yield with_site_fragments(psms, peaks, parameters, namer)
        taken.update(_families(psms.hits))
        sure = np.flatnonzero(is_sure(psms.hits, psms.candidates))
        rows = explained = psms.hits["query"][sure]
        charges = psms.hits["charge"][sure]
        peptides = [Peptide.parse(each.peptide) for each in namer.names(psms.hits, sure)]


def _families(hits: np.ndarray) -> Iterator[tuple[int, int]]:
    return zip(hits["query"].tolist(), sequence_families(hits).tolist(), strict=True)


def _peptides(matches: Columns) -> Iterator[Peptide]:
    """With their shifts, where an open pass found them."""
    names = ("peptide", "sequence", "mass_shift", "shift_site")
    for cells in zip(*(matches[name].tolist() for name in names), strict=True):
        match = dict(zip(names, cells, strict=True))
        yield peptide_of(match if match["shift_site"] else match | {"mass_shift": None})
