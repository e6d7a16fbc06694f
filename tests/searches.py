"""Simulated spectra for search tests, in memory."""

from dataclasses import replace

import numpy as np
from builders import library_file, scans

from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.services.ingest.libraries import import_libraries
from speclib.services.search import SearchOptions, search
from speclib.store.database import Database


def library_of(address, folder, ions, acquisition=Acquisition.HCD_HIGH):
    database = Database(address, create=True)
    report = import_libraries(
        database, [library_file(folder, "known", ions)], acquisition=acquisition
    )
    assert not report.failures
    return database


def observed(ions, seed=1, **observation):
    """A spectrum of each peptide, which has that peptide as its id."""
    return [
        Spectrum(s.mz, s.intensity, s.precursor_mz, s.charge, s.time, str(s.answer))
        for s in scans(ions, seed, **observation)
    ]


def disguised(spectra, ions):
    """Each spectrum with the precursor of one of `ions`, so that it has wrong candidates."""
    return [
        replace(own, precursor_mz=other.precursor_mz, charge=other.charge)
        for own, other in zip(spectra, observed(ions, seed=9), strict=True)
    ]


def noise(spectra, seed=0, count=120):
    rng = np.random.default_rng(seed)
    return [
        replace(
            s,
            mz=rng.uniform(150, 1500, count),
            intensity=rng.lognormal(5, 1, count),
            identifier="noise",
        )
        for s in spectra
    ]


def searched(database, spectra, **options):
    options.setdefault("acquisition", "HCD-high")
    return search(database, SpectrumBatch.of(spectra), SearchOptions(**options))


def right(result):
    return sum(row["peptide"] == row["spectrum_id"] for row in result.table.records())


def said(result):
    return " ".join(result.notes.lines())
