"""Simulated runs, in which the true spectrum of every peptide is known."""

import random
from dataclasses import replace

import numpy as np
import pytest
from pyteomics import mass

from speclib.algorithms.joining.join import JoinError, join, labelled
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists, SpectrumBatch

COUNT = 40


def sequences(seed=1):
    rng = random.Random(seed)
    return [
        "".join(rng.choices("ACDEFGLNPSTVY", k=rng.randint(7, 16))) + "KR"[i % 2]
        for i in range(COUNT)
    ]


SEQUENCES = sequences()


def run_of(sequences=SEQUENCES, added=0.0, **columns):
    """Every third spectrum of the file is an MS1 scan, and scan numbers start at 1001."""
    index = np.array([i + i // 2 + 1 for i in range(len(sequences))])
    ions = [
        sorted(mass.fast_mass(each[i:], ion_type="y", charge=1) for i in range(1, len(each)))
        for each in sequences
    ]
    known = {
        "index": index,
        "scan": index + 1001,
        "native_id": [f"controllerType=0 scan={scan}" for scan in index + 1001],
        "precursor_mz": np.array([mass.fast_mass(s, charge=2) for s in sequences])
        + np.divide(added, 2),
        "charge": 2,
        "retention_time": index * 10.0,
    }
    return SpectrumBatch.build(
        PeakLists.of((mz, np.ones(len(mz))) for mz in ions), **known | columns
    )


RUN = run_of()


def identified(name=lambda row: {"scan": int(RUN.scan[row])}, sequences=SEQUENCES):
    return [
        Identification(Peptide(s), **{"charge": 2} | name(row)) for row, s in enumerate(sequences)
    ]


def joined(matches, run=RUN, notes=None, peaks=True):
    pairs = join(matches, run.without_peaks(), notes or Notes(), run.peaks.take if peaks else None)
    return {row: match.peptide.sequence for row, match in pairs}


TRUTH = dict(enumerate(SEQUENCES))
NAMES = {
    "native id": lambda row: {"native_id": RUN.native_id[row]},
    "scan": lambda row: {"scan": int(RUN.scan[row])},
    "scan in a title": lambda row: {"title": f"a.{RUN.scan[row]:05}.{RUN.scan[row]:05}.2"},
    "scan in another id": lambda row: {"native_id": f"scan={RUN.scan[row]}"},
    "index from 0": lambda row: {"native_id": f"index={RUN.index[row]}"},
    "index from 1 called a scan": lambda row: {"scan": int(RUN.index[row]) + 1},
    "MS2 index from 0": lambda row: {"index": row},
    "MS2 index from 1": lambda row: {"native_id": f"index={row + 1}"},
    "query in file order": lambda row: {"native_id": f"query={row + 1}"},
    "query in mass order": lambda row: {
        "native_id": f"query={np.sum(RUN.precursor_mz <= RUN.precursor_mz[row])}",
        "precursor_mz": RUN.precursor_mz[row],
    },
    "id beside a misleading scan": lambda row: {
        "native_id": RUN.native_id[row],
        "scan": row + 1002,
    },
    "m/z and time": lambda row: {
        "precursor_mz": RUN.precursor_mz[row],
        "retention_time": RUN.retention_time[row],
    },
    "no charge": lambda row: {"scan": int(RUN.scan[row]), "charge": 0},
}


@pytest.mark.parametrize("way", NAMES)
def test_every_way_of_naming_a_spectrum(way):
    assert joined(identified(NAMES[way])[::-1], peaks=False) == TRUTH


def test_titles_in_an_unsorted_file():
    order = np.random.default_rng(1).permutation(COUNT)
    run = run_of(native_id=[f"Cmpd {i}, +MSn" for i in range(COUNT)], scan=-1, index=-1).take(order)
    found = joined(identified(lambda row: {"title": f"Cmpd {row}, +MSn"}), run)
    assert found == {row: SEQUENCES[i] for row, i in enumerate(order)}


def test_engines_that_count_differently_can_be_pooled():
    matches = identified()[:20] + identified(NAMES["MS2 index from 1"])[20:]
    assert joined(matches) == TRUTH


def test_an_excerpt_of_the_run():
    notes = Notes()
    assert joined(identified(), RUN.take(np.arange(2)), notes) == {0: SEQUENCES[0], 1: SEQUENCES[1]}
    assert notes.skipped == {"identifications whose spectrum is not in the run": 38}


@pytest.mark.parametrize("way", NAMES)
def test_another_run_is_refused(way):
    with pytest.raises(JoinError, match="spectrum file that was searched"):
        joined(identified(NAMES[way]), run_of(sequences(seed=2)))


def test_one_coarse_coincidence_does_not_make_a_run_the_right_one():
    other = run_of(SEQUENCES[::-1], precursor_mz=RUN.precursor_mz + 0.25).take(np.arange(1))
    with pytest.raises(JoinError):
        joined(identified(), other)


def test_a_replicate_run_that_shares_some_scans_is_refused():
    mixed = SEQUENCES[:24] + sequences(seed=2)[24:]
    matches = identified(
        lambda row: {"scan": int(RUN.scan[row]), "retention_time": RUN.retention_time[row] + 7}
    )
    with pytest.raises(JoinError):
        joined(matches, run_of(mixed))


def isomer_pairs():
    """Neighbours share a precursor, and the scan numbers given are one too high."""
    both = [each for s in SEQUENCES for each in (s, s[-2::-1] + s[-1])]
    run = run_of(
        both, index=np.arange(2 * COUNT), scan=np.arange(2 * COUNT), native_id=[""] * 2 * COUNT
    )
    return run, identified(lambda row: {"scan": 2 * row + 1})


def test_fragments_decide_where_neighbours_share_a_precursor():
    run, matches = isomer_pairs()
    assert joined(matches, run) == {2 * row: each for row, each in TRUTH.items()}


def test_an_ambiguous_reading_is_refused():
    run, matches = isomer_pairs()
    with pytest.raises(JoinError, match="two ways"):
        joined(matches, replace(run, scan=np.full(len(run), -1)), peaks=False)


def test_spectra_that_share_a_scan_number_are_told_apart_or_left_out():
    notes = Notes()
    run = SpectrumBatch.concatenate(
        [RUN, run_of(SEQUENCES[:1] + sequences(seed=3)[1:3], charge=[2, 3, 3], index=[90, 91, 92])]
    )
    run = replace(run, native_id=[""] * len(run))
    assert joined(identified(), run, notes) == {row: s for row, s in TRUTH.items() if row}
    assert notes.skipped == {"identifications that name several spectra alike": 1}


@pytest.mark.parametrize(
    "run",
    [
        run_of(added=np.arange(COUNT) % 4 * 1.00335),
        run_of(added=np.random.default_rng(1).uniform(-1.5, 2.5, COUNT)),
        run_of(
            precursor_mz=[
                mass.calculate_mass(sequence=s, charge=2, average=True) for s in SEQUENCES
            ]
        ),
        run_of(charge=0),
        run_of(charge=3),
    ],
    ids=["isotopes", "ion trap", "average masses", "no charges", "wrong charges"],
)
def test_precursors_as_instruments_give_them(run):
    pairs = join(identified(NAMES["no charge"]), run, Notes())
    assert [(str(match.peptide), match.charge) for _, match in pairs] == [(s, 2) for s in SEQUENCES]


def heavy(sequence):
    return sequence.replace("K", "K[+8.0142]").replace("R", "R[+10.0083]")


@pytest.mark.parametrize(
    ("spell", "noise"),
    [
        (lambda s: s.replace("C", "C[+57.0215]"), 0),
        (lambda s: s.replace("C", "C[+57.0215]"), 1),
        (lambda s: s.replace("C", "C[+58.0055]"), 0),
        (lambda s: "[+229.1629]-" + s.replace("C", "C[+57.0215]").replace("K", "K[+229.1629]"), 0),
        (lambda s: "[+229.1629]-" + s.replace("K", "K[+229.1629]"), 1),
        (lambda s: (heavy(s) if len(s) % 2 else s).replace("C", "C[+57.0215]"), 0),
    ],
    ids=["alkylated", "ion trap", "carboxymethyl", "TMT", "TMT in an ion trap", "SILAC"],
)
def test_unstated_fixed_modifications_are_added_and_reported(spell, noise):
    true = [Peptide.parse(spell(each)) for each in SEQUENCES]
    errors = np.random.default_rng(1).uniform(-0.5, 0.5, COUNT) * noise
    notes = Notes()
    pairs = join(identified(), run_of(precursor_mz=[p.mz(2) for p in true] + errors), notes)
    assert [match.peptide for _, match in pairs] == true
    assert notes.warnings[0].startswith("Added ")


def test_open_search_offsets_are_counted_and_not_attached():
    offsets = np.resize([0, 0, 0, 0, 79.9663, 15.9949, 0.5, 100.0], COUNT)
    offsets[6::8][1:] = 28.0313
    run, notes = run_of(added=offsets), Notes()
    matches = identified(
        lambda row: {"scan": int(run.scan[row]), "precursor_mz": run.precursor_mz[row]}
    )
    assert joined(matches, run, notes) == {row: s for row, s in TRUTH.items() if not offsets[row]}
    assert list(notes.skipped.values()) == [20]
    assert "mass offset" in notes.lines()[0]


def test_a_spectrum_keeps_its_best_match_in_any_order():
    matches = [replace(each, score=1.0) for each in identified()]
    rival = replace(matches[0], peptide=Peptide(SEQUENCES[0][::-1]), score=2.0)
    expected = TRUTH | {0: SEQUENCES[0][::-1]}
    assert joined([*matches, rival]) == joined([rival, *matches]) == expected
    assert 0 not in joined([*identified(), replace(rival, score=None)])


def test_labels_are_checked_too():
    labels = [*SEQUENCES[:-4], "", "PE?K", "GGGK", f"{SEQUENCES[-1]}/2"]
    notes = Notes()
    pairs = labelled(run_of(label=labels, charge=0), notes)
    assert [(row, match.charge) for row, match in pairs] == [(row, 2) for row in (*range(36), 39)]
    assert list(notes.skipped.values()) == [1, 1]


def test_exported_decoys_do_not_come_back_as_targets():
    run = run_of(label=SEQUENCES, title=["DECOY_1"] + [""] * (COUNT - 1))
    assert [row for row, _ in labelled(run, Notes())] == list(range(1, COUNT))


@pytest.mark.filterwarnings("error")
def test_spectra_without_a_precursor_get_no_peptide():
    run = run_of(added=[np.nan] * 2 + [0] * (COUNT - 2))
    assert list(joined(identified(NAMES["no charge"]), run)) == list(range(2, COUNT))


def test_nothing_to_join():
    assert joined([]) == {}
    with pytest.raises(JoinError, match="no MS2 spectra"):
        joined(identified(), RUN.take(np.arange(0)))


def second_peptides(shift):
    """For each spectrum, a peptide that is `shift` Da from the precursor."""
    return [
        replace(each, peptide=Peptide.parse(f"{SEQUENCES[row][::-1]}[{shift:+}]"), score=9.0)
        for row, each in enumerate(identified())
    ]


def test_the_precursor_is_checked_before_the_score_chooses():
    selected = [replace(each, score=1.0, is_runner_up=True) for each in identified()]
    assert joined(second_peptides(-2.4) + selected) == TRUTH


def test_a_file_of_second_peptides_is_no_error():
    notes = Notes()
    assert joined(second_peptides(5.5), notes=notes) == {}
    assert notes.lines() == [
        "Skipped 40 identifications of a second peptide, not the precursor that was selected."
    ]


def test_a_file_of_decoys_joins_though_they_explain_nothing():
    decoys = identified(
        lambda row: {"precursor_mz": RUN.precursor_mz[row], "is_decoy": True},
        [each[::-1] for each in SEQUENCES],
    )
    assert len(joined(decoys)) >= COUNT - 2
