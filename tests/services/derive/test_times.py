"""Retention times on one scale, and ion mobility."""

import builders
import numpy as np
import pytest
from builders import peptides

from speclib import Peptide
from speclib.algorithms.statistics.alignment import IRT_STANDARDS
from speclib.sample_data import simulate, writers

IONS = peptides(120)


def run(folder, name, ions, gradient, seed=0):
    scans = builders.scans(ions, seed)
    for scan in scans:
        standard = IRT_STANDARDS.get(scan.answer.sequence)
        place = simulate.elution(scan.answer) if standard is None else (standard + 30) / 150
        scan.time = gradient(place)
    return writers.write_mgf(folder / f"{name}.mgf", scans, labelled=True)


def errors(library, ions, expected):
    times = library.query().set_index("sequence").retention_time
    return np.array([abs(times[ion.sequence] - expected(simulate.elution(ion))) for ion in ions])


def straight(place):
    return 300 + 3000 * place


def test_runs_are_put_on_the_scale_of_the_fullest(library, tmp_path):
    library.ingest(run(tmp_path, "bent", IONS[30:100], lambda x: 900 + 4000 * x + 1500 * x * x))
    library.ingest(run(tmp_path, "full", IONS[:80], straight, 1))
    assert np.median(errors(library, IONS[80:100], straight)) < 15
    assert library.check().empty


def test_a_fraction_is_aligned_through_its_neighbour(sqlite_library, tmp_path):
    far = run(tmp_path, "far", IONS[70:], lambda x: 50 + 900 * x, 2)
    sqlite_library.ingest(far, run(tmp_path, "first", IONS[:60], straight))
    assert sqlite_library.query(IONS[-1]).retention_time.isna().all()
    assert sqlite_library.runs().time_aligned.tolist() == [False, True]
    sqlite_library.ingest(run(tmp_path, "between", IONS[40:90], lambda x: 2000 * x + 1, 1))
    assert errors(sqlite_library, IONS[90:], straight).max() < 1


def test_standards_give_irt(library, tmp_path):
    standards = [Peptide(sequence) for sequence in IRT_STANDARDS]
    library.ingest(run(tmp_path, "plain", IONS, straight))
    assert library.stats()["time_unit"] == "seconds"
    library.ingest(run(tmp_path, "spiked", IONS[:20] + standards, lambda x: 600 + 5000 * x, 1))
    assert library.stats()["time_unit"] == "iRT"
    assert errors(library, IONS, lambda place: 150 * place - 30).max() < 0.1
    library.retract("spiked")
    assert errors(library, IONS, straight).max() < 0.01


def test_times_and_mobility_can_come_from_the_identifications(sqlite_library, tmp_path):
    file = writers.write_mgf(tmp_path / "a.mgf", builders.scans(IONS[:1] * 3))
    file.write_text("".join(x for x in file.read_text().splitlines(True) if "RTIN" not in x))
    charge = simulate.usual_charge(IONS[0])
    lines = ["file\tscan\tcharge\tsequence\tretention-time\tion-mobility"] + [
        f"a.mgf\t{scan}\t{charge}\t{IONS[0]}\t{minutes}\t{mobility}"
        for scan, minutes, mobility in [(1, 10, 0.9), (2, 11, 1.0), (3, 15, 1.4)]
    ]
    (tmp_path / "a.ssl").write_text("\n".join(lines) + "\n")
    sqlite_library.ingest(file, tmp_path / "a.ssl")
    entry = sqlite_library.query().iloc[0]
    assert (entry.retention_time, entry.ion_mobility) == pytest.approx((660, 1.0))
