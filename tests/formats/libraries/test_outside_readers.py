"""Other people's readers open what speclib writes, and agree on what it reads."""

import csv
import socket
from dataclasses import replace

import numpy as np
import pytest
from library_examples import awkward_entries, entry, read, write
from pyteomics import mgf

from speclib.model import ions
from speclib.model.ions import Ion


@pytest.fixture(scope="module")
def open_library():
    """mzspeclib's reader, with the vocabularies that psims ships in place of downloads."""
    from mzspeclib import SpectrumLibrary
    from psims.controlled_vocabulary import controlled_vocabulary as vocabularies
    from psims.controlled_vocabulary import unimod

    shipped = unimod.Unimod(None, vocabularies._use_vendored_unimod_xml())
    cache, attempts = vocabularies.obo_cache, []

    def refuse(host, *rest, **named):
        attempts.append(host)
        raise OSError("These tests do not use the network.")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(socket, "getaddrinfo", refuse)
        patch.setattr(cache, "use_remote", False)
        patch.setitem(cache.resolvers, "http://www.unimod.org/obo/unimod.obo", lambda _: shipped)
        yield lambda path: SpectrumLibrary(filename=str(path))
    assert attempts == []


def examples():
    minor = [Ion(ions.IMMONIUM, 3), Ion(ions.PRECURSOR, 0, 2, 3), Ion(ions.C, 4, 2, 0, 2)]
    codes = np.array([each.code for each in minor], np.uint16)
    return [
        *awkward_entries(),
        replace(
            entry(
                "LFC[Carbamidomethyl]ENAVK",
                is_decoy=True,
                ion_mobility=25.0,
                ccs=380.0,
                faims_voltage=-45.0,
            ),
            ions=codes,
        ),
        replace(entry("LFK[Label:13C(6)15N(2)]ENAVR"), ions=codes),
        replace(entry("AEFVEVTK"), ions=None),
    ]


@pytest.mark.parametrize("suffix", [".mzSpecLib.txt", ".mzSpecLib.json", ".blib", ".dlib"])
def test_mzspeclib_reads_the_same_ions_and_peaks(tmp_path, open_library, suffix):
    found = list(open_library(write(tmp_path / f"out{suffix}", examples())))
    for ours, theirs in zip(examples(), found, strict=True):
        (analyte,) = theirs.analytes.values()
        assert analyte.peptide.mass == pytest.approx(ours.peptide.mass, abs=1e-4)
        assert theirs.precursor_charge == ours.charge
        assert [peak[0] for peak in theirs.peak_list] == ours.mz.tolist()
        assert [peak[1] for peak in theirs.peak_list] == pytest.approx(ours.intensity.tolist())


@pytest.mark.parametrize("suffix", [".mzSpecLib.txt", ".mzSpecLib.json"])
def test_the_validator_logs_nothing(tmp_path, open_library, suffix):
    from mzspeclib.validate import validator

    def violations(path):
        chain = validator.load_default_validator() | validator.get_validator_for("peptide")
        chain.validate_library(open_library(path))
        return [each.message for each in chain.error_log]

    path = write(tmp_path / f"out{suffix}", examples())
    assert violations(path) == []
    path.write_text(path.read_text("utf-8").replace("MS:1003188", "MS:1003189"), "utf-8")
    assert violations(path)  # so the validator does look


@pytest.mark.parametrize("suffix", [".msp", ".sptxt"])
def test_mzspeclib_reads_the_older_text_formats(tmp_path, open_library, suffix):
    written = [entry("LVNELTEFAK", retention_time=9.5), entry("YIC[Carbamidomethyl]DNQISSK", 3)]
    found = list(open_library(write(tmp_path / f"out{suffix}", written)))
    for ours, theirs in zip(written, found, strict=True):
        assert [peak[0] for peak in theirs.peak_list] == ours.mz.tolist()
        if suffix == ".msp":  # mzspeclib finds no peptide in SpectraST's own lines
            assert theirs.analytes["1"].peptide.mass == pytest.approx(ours.peptide.mass, abs=1e-4)


def test_pyteomics_reads_the_mgf(tmp_path):
    with mgf.read(str(write(tmp_path / "out.mgf", examples())), encoding="utf-8") as reader:
        found = list(reader)
    for ours, theirs in zip(examples(), found, strict=True):
        assert theirs["params"]["seq"] == str(ours.peptide)
        assert theirs["params"]["charge"] == [ours.charge]
        assert theirs["params"]["pepmass"][0] == pytest.approx(ours.precursor_mz)
        assert theirs["m/z array"].tolist() == ours.mz.tolist()


def test_the_table_has_a_row_for_each_fragment(tmp_path):
    with open(write(tmp_path / "out.tsv", awkward_entries()[1:3]), encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    columns = ("FragmentType", "FragmentSeriesNumber", "ProductCharge", "FragmentLossType")
    assert [[row[name] for name in columns] for row in rows[:3]] == [
        ["y", "1", "1", "noloss"],
        ["b", "5", "2", "H2O"],
        ["z", "4", "1", "noloss"],
    ]
    assert rows[3]["ModifiedPeptideSequence"] == "(UniMod:1)M(UniMod:35)DEFGHS(UniMod:21)K"
    assert len({row["TransitionId"] for row in rows}) == 6
    assert len({row["TransitionGroupId"] for row in rows}) == 2


@pytest.mark.parametrize(
    "name",
    [
        "chinese_hamster_hcd_selected_head.mzspeclib.json",
        "fetal_brain_tiny_consensus_td.mzSpecLib.txt",
        "human_serum.head.spectronaut.mzSpecLib.txt",
        "IARPA3_best_tissue_add_info.head.mzSpecLib.txt",
    ],
)
def test_real_mzspeclib_files_read_as_mzspeclib_reads_them(real_data, open_library, name):
    path = real_data / "formats" / "mzSpecLib" / name
    for ours, theirs in zip(read(path)[0], open_library(path), strict=True):
        (analyte,) = theirs.analytes.values()
        assert ours.peptide.mass == pytest.approx(analyte.peptide.mass, abs=1e-4)
        assert ours.charge == theirs.precursor_charge
        assert ours.mz.tolist() == sorted(peak[0] for peak in theirs.peak_list if peak[1] > 0)
