"""What is written reads back, and a cut file does not."""

import gzip
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from library_examples import AWKWARD_NAMES, SUFFIXES, awkward_entries, entry, read, write

from speclib.formats.libraries.names import join_names, split_joined
from speclib.formats.libraries.peak_text import short_intensities
from speclib.model.errors import InputError

KEPT = "peptide charge retention_time ion_mobility proteins genes is_predicted is_decoy"
KEPT += " fragmentation resolution"
NOT_IN_TABLES = " energy replicates replicates_used"


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_everything_reads_back(tmp_path, suffix):
    written = awkward_entries()
    found, notes = read(write(tmp_path / f"out{suffix}", written))
    assert notes.lines() == []
    fields = KEPT + NOT_IN_TABLES * (suffix != ".tsv") + " q_value" * (suffix[1:] not in "tsv dlib")
    for before, after in zip(written, found, strict=True):
        for field in fields.split():
            assert getattr(after, field) == getattr(before, field), (before.peptide, field)
        assert after.precursor_mz == pytest.approx(before.precursor_mz, abs=1e-6)
        assert after.mz.tolist() == before.mz.tolist()
        assert after.intensity.tolist() == before.intensity.tolist()
        assert after.time_unit == before.time_unit or before.retention_time is None


@pytest.mark.parametrize("suffix", [each for each in SUFFIXES if each not in (".blib", ".tsv")])
def test_decoys_stay_decoys_even_without_proteins(tmp_path, suffix):
    written = [entry("LVNELTEFAK"), entry("LFTENAVLEK", is_decoy=True), entry("AEFVEVTK")]
    found, _ = read(write(tmp_path / f"out{suffix}", written))
    assert [each.is_decoy for each in found] == [False, True, False]


@pytest.mark.parametrize("suffix", [*SUFFIXES, ".msp.gz"])
def test_equal_entries_give_equal_bytes_under_any_name(tmp_path, suffix):
    first = write(tmp_path / f"one{suffix}", awkward_entries())
    second = write(tmp_path / f"another name{suffix.upper()}", awkward_entries())
    assert first.read_bytes() == second.read_bytes()
    assert sorted(tmp_path.iterdir()) == [second, first]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_content_decides_the_format_even_when_compressed(tmp_path, suffix):
    data = write(tmp_path / f"out{suffix}", awkward_entries()).read_bytes()
    (tmp_path / "download").write_bytes(gzip.compress(data))
    assert len(read(tmp_path / "download")[0]) == len(awkward_entries())


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("missing", [40, 70, 200])
def test_a_cut_file_is_named_as_truncated(tmp_path, suffix, missing):
    path = write(tmp_path / f"out{suffix}", awkward_entries()[:4])
    path.write_bytes(path.read_bytes()[:-missing])
    with pytest.raises(InputError, match="is truncated"):
        read(path)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_damage_anywhere_gives_entries_or_a_clear_error(tmp_path, suffix):
    path = write(tmp_path / f"out{suffix}", awkward_entries()[:3])
    whole, rng = path.read_bytes(), np.random.default_rng(1)
    places = np.flatnonzero(np.frombuffer(whole, np.uint8))
    for _ in range(40):
        damaged = bytearray(whole)
        for place in rng.choice(places, 4):
            damaged[place] = rng.choice(list(b'0-9e,."[]{}()/=:|\n\t K'))
        path.write_bytes(damaged)
        try:
            found, _ = read(path)
        except InputError as error:
            assert str(path) in str(error)
            continue
        for each in found:
            assert each.charge > 0
            assert (np.diff(each.mz) >= 0).all() and (each.intensity > 0).all()


@pytest.mark.parametrize("suffix", [".msp", ".sptxt", ".mgf", ".mzSpecLib.txt", ".tsv"])
def test_a_name_cannot_start_a_line_or_a_formula(tmp_path, suffix):
    hostile = replace(entry("LVNELTEFAK"), proteins=(AWKWARD_NAMES[1], "a\nName: b\r<Peaks>"))
    path = write(tmp_path / f"out{suffix}", [hostile])
    assert len(read(path)[0][0].proteins) == 2
    cells = path.read_text("utf-8").replace("\t", "\n").splitlines()
    assert not [cell for cell in cells if cell.startswith(("=", "Name: b"))]


@given(st.lists(st.text(min_size=1), max_size=4))
def test_any_names_survive_joining(names):
    joined = join_names(names)
    assert split_joined(joined) == tuple(names)
    assert len(joined.split()) <= 1


@given(st.lists(st.floats(2**-100, 2**100, width=32), min_size=1))
def test_intensities_are_written_without_loss(values):
    exact = np.array(values, np.float32)
    written = [float(f"{each:.9g}") for each in short_intensities(exact)]
    assert np.array(written, np.float32).tolist() == values
