"""Retention times on one scale."""

import re
import uuid

import builders
import numpy as np
import pandas as pd
import pytest
from builders import peptides
from hypothesis import given, settings
from hypothesis import strategies as st
from pyteomics import achrom

from speclib import Library, LibraryError, Peptide
from speclib.algorithms.statistics.alignment import IRT_STANDARDS
from speclib.sample_data import simulate, writers
from speclib.services.derive import linking

IONS = peptides(120)
STANDARDS = [Peptide(sequence) for sequence in IRT_STANDARDS]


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
    assert errors(sqlite_library, IONS[70:], lambda x: 50 + 900 * x).max() < 0.01
    assert sqlite_library.query(IONS[-1]).time_basis.tolist() == ["own scale"]
    assert sqlite_library.runs().time_aligned.tolist() == [False, True]
    sqlite_library.ingest(run(tmp_path, "between", IONS[40:90], lambda x: 2000 * x + 1, 1))
    assert errors(sqlite_library, IONS[90:], straight).max() < 1


def test_standards_give_irt(library, tmp_path):
    library.ingest(run(tmp_path, "plain", IONS, straight))
    assert library.stats()["time_unit"] == "seconds"
    library.ingest(run(tmp_path, "spiked", IONS[:20] + STANDARDS, lambda x: 600 + 5000 * x, 1))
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


def timed_run(folder, name, ions, times, seed=0):
    """A time of None is left out of the file."""
    scans = builders.scans(ions, seed)
    for scan, time in zip(scans, times, strict=True):
        scan.time = "" if time is None else time
    return writers.write_mgf(folder / f"{name}.mgf", scans, labelled=True)


def hydrophobic_run(folder, name, ions, gradient):
    return timed_run(folder, name, ions, [gradient(hydrophobicity(ion)) for ion in ions])


def hydrophobicity(ion):
    """From about 0 to 1, by the retention coefficients of Guo et al. (1986)."""
    return achrom.calculate_RT(ion.sequence, achrom.RCs_guo_ph2_0) / 100 + 0.1


def bent(place):
    return 900 + 1000 * place + 600 * place**2


def bridging_errors(library, ions, gradient):
    times = library.query().set_index("sequence").retention_time
    return np.abs([times[ion.sequence] - gradient(hydrophobicity(ion)) for ion in ions])


def test_a_run_of_standards_takes_no_time_away(sqlite_library, tmp_path):
    sqlite_library.ingest(run(tmp_path, "a", IONS[:20], straight))
    told = sqlite_library.ingest(run(tmp_path, "qc", STANDARDS, lambda x: 700 + 90 * x)).notes[0]
    assert "keep their own" in told and "other entries" not in told
    assert errors(sqlite_library, IONS[:20], straight).max() < 0.01
    entry = sqlite_library.query("GAGSSEPVTGLDAK").iloc[0]
    assert entry.retention_time == pytest.approx(700 + 90 * 30 / 150)
    assert (entry.time_basis, entry.time_scale, entry.time_unit) == ("own scale", "qc", "seconds")
    stats = sqlite_library.stats()
    assert stats["time_reference"] == "a"
    assert stats["entries_by_time_basis"] == {"aligned": 20, "own scale": 11}


def test_runs_that_share_nothing_are_bridged(library, tmp_path):
    library.ingest(hydrophobic_run(tmp_path, "small", IONS[80:], bent))
    told = library.ingest(hydrophobic_run(tmp_path, "large", IONS[:80], straight)).notes[0]
    assert "of 40 other entries" in told and "now that of large" in told
    assert library.runs().time_basis.tolist() == ["bridged", "aligned"]
    assert np.median(bridging_errors(library, IONS[80:], straight)) < 0.03 * 3000

    library.configure(time_reference="small.mgf")
    assert library.stats()["time_reference"] == library.settings.time_reference == "small"
    assert bridging_errors(library, IONS[80:], bent).max() < 0.01
    assert np.median(bridging_errors(library, IONS[:80], bent)) < 0.03 * 1600
    assert library.check().empty


def test_the_scale_can_be_pinned(cli, tmp_path):
    db = tmp_path / "lab.speclib"
    with Library(db, create=True) as library:
        library.ingest(run(tmp_path, "spiked", IONS[:30] + STANDARDS, straight))
        library.ingest(run(tmp_path, "irt", IONS[:10], lambda x: 600 + 500 * x, 1))
        assert library.stats()["time_reference"] == "iRT"
        library.configure(time_reference="spiked")
        assert library.stats()["time_unit"] == "seconds"
        told = library.ingest(run(tmp_path, "fuller", IONS, bent, 2)).notes[0]
        assert "other entries" not in told
        assert errors(library, IONS[:30], straight).max() < 100
        library.configure(time_reference="#2")
        assert (library.settings.time_reference, library.stats()["time_unit"]) == ("#2", "seconds")
        with pytest.raises(LibraryError, match="no run 'absent'"):
            library.configure(time_reference="absent")
    assert "other entries" in cli("retract", "#2", "--db", db).stderr
    assert "time_reference is #2, but" in cli("stats", "--db", db).stderr
    cli("retract", "spiked", "--db", db)
    assert (
        "nothing ties the runs to iRT" in cli("config", "time_reference", "irt", "--db", db).stderr
    )


def test_a_namesake_does_not_take_a_pinned_scale(sqlite_library, tmp_path):
    (tmp_path / "later").mkdir()
    sqlite_library.ingest(run(tmp_path, "qc", IONS[:15], straight))
    sqlite_library.configure(time_reference="qc")
    sqlite_library.ingest(run(tmp_path / "later", "qc", IONS[:30], lambda x: 500 + 900 * x, 1))
    assert errors(sqlite_library, IONS[:30], straight).max() < 0.1


def test_irt_can_be_reached_with_no_standard_in_any_run(sqlite_library, tmp_path):
    anagrams = [Peptide(name[::-1]) for name in IRT_STANDARDS]
    sqlite_library.ingest(hydrophobic_run(tmp_path, "a", IONS + anagrams, straight))
    sqlite_library.configure(time_reference="iRT")
    entries = sqlite_library.query()
    assert set(zip(entries.time_unit, entries.time_basis, strict=True)) == {("iRT", "bridged")}
    times = entries.set_index("sequence").retention_time
    off = [times[name[::-1]] - value for name, value in IRT_STANDARDS.items()]
    assert np.median(np.abs(off)) < 12  # of the 125 that the standards span


def test_better_replicates_without_a_time_leave_it(library, tmp_path):
    library.configure(max_replicates=1)
    weak = builders.scans(IONS[:1] * 3)
    for scan, time in zip(weak, (600, 630, 690), strict=True):
        scan.time, scan.intensity = time, scan.intensity * time / 1e5
    library.ingest(writers.write_mgf(tmp_path / "weak.mgf", weak, labelled=True))
    before = library.query().retention_time[0]
    library.ingest(timed_run(tmp_path, "strong", IONS[:1] * 2, [None, None], 1))
    assert not library.query(spectra=True).query("run == 'weak'").among_best.any()
    assert library.query().retention_time[0] == before
    library.configure(max_replicates=3)
    entry = library.query().iloc[0]
    assert (entry.retention_time, entry.time_spread) == pytest.approx((630, 2100**0.5))
    assert library.check().empty


@pytest.fixture(scope="module")
def assorted_runs(tmp_path_factory):
    folder, rng = tmp_path_factory.mktemp("runs"), np.random.default_rng(0)
    return [
        hydrophobic_run(folder, "first", IONS[:55], straight),
        hydrophobic_run(folder, "neighbour", IONS[45:75], bent),
        hydrophobic_run(folder, "far", IONS[68:90], lambda x: 500 + 700 * x),
        hydrophobic_run(folder, "other", IONS[95:115], bent),
        hydrophobic_run(folder, "blank", IONS[:2] + IONS[-1:], bent),
        timed_run(folder, "scrambled", IONS[5:13] + IONS[-3:], rng.uniform(300, 900, 11)),
        timed_run(folder, "untimed", IONS[::4] * 2, [None] * 60, 3),
        run(folder, "standards", STANDARDS, straight),
        run(folder, "spiked", STANDARDS + IONS[114:], straight, 1),
    ]


@settings(max_examples=5)
@given(data=st.data(), reference=st.sampled_from(["auto", "auto", "far", "iRT"]))
def test_no_ingest_takes_a_time_away_and_order_plays_no_part(assorted_runs, data, reference):
    files = data.draw(st.permutations(assorted_runs))[: data.draw(st.integers(4, 7))]
    paths = (files[0].with_name(f"{uuid.uuid4().hex}.speclib") for _ in range(2))
    with Library(next(paths), create=True) as one, Library(next(paths), create=True) as other:
        for library in (one, other):
            library.configure(max_replicates=1, time_reference=reference)
        timed = set()
        for file in files:
            one.ingest(file)
            before, timed = timed, set(one.query().dropna(subset="retention_time").entry_id)
            assert before <= timed
        assert timed == set(one.query(spectra=True).dropna(subset="retention_time").entry_id)
        for file in data.draw(st.permutations(files[::-1])):
            other.ingest(file)
        assert builders.content(one) == builders.content(other)


def test_a_small_change_reads_few_runs_times(sqlite_library, tmp_path, monkeypatch):
    sqlite_library.ingest(
        run(tmp_path, "reference", IONS[:30], straight),
        [
            run(tmp_path, f"r{n}", IONS[:20], lambda x, n=n: straight(x) + n, n + 1)
            for n in range(12)
        ],
        run(tmp_path, "blank", IONS[:3], straight, 20),
        run(tmp_path, "unrelated", IONS[100:112], straight),
    )
    reads, read = [], linking.read_landmarks
    monkeypatch.setattr(
        linking, "read_landmarks", lambda view, of: reads.append(of.run.name) or read(view, of)
    )
    sqlite_library.ingest(run(tmp_path, "next", IONS[:20], bent, 21))
    assert sorted(reads) == ["next", "reference", "unrelated"]
    sqlite_library.curate("reject", "reference", 1, reason="test")
    assert len(reads) == 3


def test_times_that_are_sixty_times_off_are_noticed(sqlite_library, tmp_path):
    minutes = [round(straight(simulate.elution(ion)) / 60, 3) for ion in IONS[:20]]
    scans = builders.scans(IONS[:20])
    for scan, time in zip(scans, minutes, strict=True):
        scan.time = time
    rows = [("a.mgf", n, s.charge, s.answer, s.time) for n, s in enumerate(scans, 1)]
    results = builders.table(
        tmp_path / "a.ssl", "file, scan, charge, sequence, retention-time", rows
    )
    told = sqlite_library.ingest(writers.write_mgf(tmp_path / "a.mgf", scans), results).notes[0]
    assert "in a.ssl are 60 times larger" in told
    for name, factor in (("short", 1), ("long", 3600)):
        file = timed_run(tmp_path, name, IONS[:20], np.multiply(minutes, factor), factor)
        assert "may be 60 times off" in sqlite_library.ingest(file).notes[0]
    # A run with believable times gives the scale, though it has fewer peptides.
    told = sqlite_library.ingest(run(tmp_path, "right", IONS[:10], straight, 2)).notes[0]
    assert "60 times" not in told
    assert errors(sqlite_library, IONS[:20], straight).max() < 0.2


def test_albumin_keeps_its_times_when_hela_arrives(sqlite_library, real_data):
    sqlite_library.ingest(sorted((real_data / "sets/bsa").glob("BSA1.*")))
    before = sqlite_library.query().set_index("entry_id").retention_time
    told = sqlite_library.ingest(real_data / "sets/hela_3runs_blib/labelled.mgf").notes[0]
    after = sqlite_library.query().set_index("entry_id").retention_time
    assert len(before) > 10 and after[before.index].equals(before) and after.notna().all()
    assert f"of {len(before)} other entries" in told


def normalised_library(folder, name, ions, scale):
    """As transition tables are read: with times in no unit of the clock."""
    path = builders.labelled_run(folder, name, ions)
    times = iter(
        scale((IRT_STANDARDS[ion.sequence] + 30) / 160 if ion in STANDARDS else hydrophobicity(ion))
        for ion in ions
    )
    path.write_text(re.sub("RTINSECONDS=.*", lambda _: f"IRT={next(times)}", path.read_text()))
    return path


def as_irt(place):
    return 160 * place - 30


@pytest.mark.parametrize(
    ("scale", "count", "basis"),
    [
        (as_irt, 55, "aligned"),
        (as_irt, 6, "aligned"),
        (lambda x: 20 + 60 * x, 55, "bridged"),  # minutes
        (straight, 55, "bridged"),
        (straight, 6, "own scale"),
        (lambda x: x / 2, 6, "own scale"),
    ],
)
def test_normalised_times_are_not_all_irt(sqlite_library, tmp_path, scale, count, basis):
    ions = IONS[-count:]
    sqlite_library.import_library(normalised_library(tmp_path, "a", IONS[:65], as_irt))
    sqlite_library.import_library(normalised_library(tmp_path, "b", ions, scale))
    assert sqlite_library.runs().time_basis.tolist() == ["aligned", basis]
    expected = scale if basis == "own scale" else as_irt
    limit = 8 if basis == "bridged" else 0.01
    assert np.median(bridging_errors(sqlite_library, ions, expected)) < limit


def test_a_librarys_standards_show_whether_it_holds_irt(sqlite_library, tmp_path):
    file = normalised_library(tmp_path, "a", IONS[:20] + STANDARDS, lambda x: 20 + 60 * x)
    sqlite_library.import_library(file)
    sqlite_library.configure(time_reference="iRT")
    assert bridging_errors(sqlite_library, IONS[:20], as_irt).max() < 0.01
    sqlite_library.configure(time_reference="a")
    assert bridging_errors(sqlite_library, IONS[:20], lambda x: 20 + 60 * x).max() < 0.01


def exported_times(library, path, run):
    library.export(path, times_from=run)
    table = pd.read_csv(path, sep="\t").drop_duplicates("PeptideSequence")
    return table.set_index("PeptideSequence")[["NormalizedRetentionTime", "RetentionTimeBasis"]]


@pytest.mark.parametrize("count", [5, 35], ids=["own scale", "bridged"])
def test_a_run_that_is_not_aligned_exports_all_that_it_saw(sqlite_library, tmp_path, count):
    ions = IONS[:3] + IONS[-count:]
    sqlite_library.ingest(
        hydrophobic_run(tmp_path, "large", IONS[:80], straight),
        hydrophobic_run(tmp_path, "small", ions, bent),
    )
    table = exported_times(sqlite_library, tmp_path / "a.tsv", "small")
    seen = table.loc[[ion.sequence for ion in ions]]
    expected = [bent(hydrophobicity(ion)) for ion in ions]
    assert seen.NormalizedRetentionTime.tolist()[:3] == pytest.approx(expected[:3], abs=0.01)
    assert seen.NormalizedRetentionTime.tolist() == pytest.approx(expected, abs=30)
    assert "bridged" not in set(seen.RetentionTimeBasis)
    others = table.drop(seen.index).RetentionTimeBasis.tolist()
    assert others == (["bridged"] * 77 if count == 35 else [])
