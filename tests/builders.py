"""Small simulated runs for tests, written as real files.

ions = peptides(50)
files = searched_run(tmp_path, "a", ions, seed=1)      # [a.mgf, a.pep.xml], with decoys
file = labelled_run(tmp_path, "b", ions, seed=2)       # b.mgf with SEQ= lines
file = library_file(tmp_path, "c", ions)               # c.msp
"""

import json

import numpy as np

from speclib.sample_data import simulate, writers
from speclib.services.manage.releases import content_checksum
from speclib.store.view import viewing


def peptides(count, seed=0):
    rng = np.random.default_rng([seed, 1])
    return [simulate.random_peptide(rng) for _ in range(count)]


def protein_of(peptide):
    return f"sim|{peptide.sequence[0]}1|{peptide.sequence[0]}_TEST"


def scans(ions, seed=0, chance=0, **observation):
    """An identified scan for each of `ions`, then `chance` scans with wrong or decoy answers."""
    rng = np.random.default_rng([seed, 2])
    found = [
        simulate.identify(simulate.observe(each, rng, **observation), each, rng, protein_of(each))
        for each in ions
    ]
    for absent in (simulate.random_peptide(rng) for _ in range(chance)):
        found.append(simulate.misidentify(simulate.observe(absent, rng), absent, rng))
    return found


def write_searched(folder, name, found):
    return [
        writers.write_mgf(folder / f"{name}.mgf", found),
        writers.write_pepxml(folder / f"{name}.pep.xml", found, name),
    ]


def searched_run(folder, name, ions, seed=0, chance=30):
    return write_searched(folder, name, scans(ions, seed, chance))


def labelled_run(folder, name, ions, seed=0):
    return writers.write_mgf(folder / f"{name}.mgf", scans(ions, seed), labelled=True)


def library_file(folder, name, ions, seed=0):
    return writers.write_msp(folder / f"{name}.msp", scans(ions, seed, noise_peaks=10))


def table(path, header, rows):
    """A plain TSV file. `header` is its column names, separated by commas."""
    lines = [header.split(", "), *rows]
    path.write_text("".join("\t".join(map(str, line)) + "\n" for line in lines))
    return path


def unidentified_run(folder, name, ions, seed=0, noise_peaks=10):
    """An MGF with a doubly charged scan of each of `ions`, numbered from 1."""
    rng = np.random.default_rng([seed, 3])
    found = [simulate.observe(each, rng, charge=2, noise_peaks=noise_peaks) for each in ions]
    return writers.write_mgf(folder / f"{name}.mgf", found)


def listed(cli, *args):
    """What a command prints with --format json."""
    return json.loads(cli(*args, "--format", "json").stdout)


def content(library, release=None):
    """All that a user can see of a library's entries, for comparing two libraries."""
    with viewing(library._open(), release) as view:
        checksum = content_checksum(view)
    return library.query(all=True, release=release).to_csv(), checksum
