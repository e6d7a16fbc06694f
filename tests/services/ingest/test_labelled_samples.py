"""Declarations from the command to the entries, and the folders that labelled samples come in."""

import csv
import gzip
from dataclasses import replace

import pytest
from labelled_samples import N15, PROTON, Ion, maxquant, sample, spectra_of, write_mgf

from speclib import InputError, Peptide, UsageError
from speclib.algorithms.joining.join import join
from speclib.formats.registry import read_identifications, read_spectra
from speclib.formats.spectra.fields import filter_hints
from speclib.model import composition
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.notes import Notes
from speclib.model.peptide import parse_peptide
from speclib.model.spectrum import SpectrumBatch
from speclib.services.manage import upgrading
from speclib.store.view import changing

IONS = [replace(ion, isotope=0) for ion in sample("Lys8 Arg10", 1, 30)]
LIGHT = sum(not ion.labels for ion in IONS)


def searched(folder, name="run", ions=IONS):
    run = write_mgf(folder / f"{name}.mgf", ions, seed=len(name))
    (folder / f"{name}_msms.txt").write_text(maxquant(ions, run=name))
    return run, folder / f"{name}_msms.txt"


def heavy(library):
    return int(library.query(all=True).peptide.str.contains("Label").sum())


def test_declarations_stay_with_the_run_and_can_be_corrected(library, tmp_path):
    run, results = searched(tmp_path)
    library.ingest(run, label="none")
    assert library.ingest(results).identifications.tolist() == [LIGHT]
    library.configure(labels="Lys8+Arg10")
    assert library.ingest(run, results).status.tolist() == ["unchanged"]
    library.ingest(results, label="auto")
    assert heavy(library) == len(IONS) - LIGHT
    assert library.ingest(run, results).status.tolist() == ["unchanged"]
    library.ingest(results, label="none")
    assert heavy(library) == 0


def test_settings_declare_for_new_runs(sqlite_library, tmp_path):
    sqlite_library.ingest(*searched(tmp_path, "first", IONS[:1] + sample("label-free", 5, 10)))
    before = heavy(sqlite_library)
    sqlite_library.configure(labels="none", fixed_mods=["Carbamidomethyl@C"])
    assert sqlite_library.ingest(*searched(tmp_path)).identifications.tolist() == [LIGHT]
    assert heavy(sqlite_library) == before


def test_names_are_kept_for_the_next_time_and_reach_a_runs_own_labels(sqlite_library, tmp_path):
    ions = [Ion("ALKDEAVTR", [(3, "Trimethyl")]), Ion("ALDEAVTGK")]
    run = write_mgf(tmp_path / "run.mgf", ions, ["ALK(mine)DEAVTR", "ALDEAVTGK"])
    (tmp_path / "run.tsv").write_text(
        "scan\tpeptide\tPEP\n1\tALK(mine)DEAVTR\t0\n2\tALDEAVTGK\t0\n"
    )
    assert sqlite_library.ingest(run).identifications.tolist() == [1]
    assert sqlite_library.ingest(run, mod_name="mine=Trimethyl").identifications.tolist() == [2]
    assert sqlite_library.ingest(tmp_path / "run.tsv").identifications.tolist() == [2]


def oddly_named(tmp_path):
    lines = ["ModifiedPeptide\tPrecursorCharge\tPrecursorMz\tProductMz\tLibraryIntensity"]
    for ion, text in ((Ion("AKDER", [(2, "GG")]), "AK(x1)DER"), (Ion("ALDER"), "ALDER")):
        lines += [f"{text}\t2\t{ion.mz}\t{mass + PROTON}\t1" for mass in ion.fragments()]
    (path := tmp_path / "lib.tsv").write_text("\n".join(lines) + "\n")
    return path


def test_an_import_can_be_corrected(library, tmp_path):
    path = oddly_named(tmp_path)
    library.import_library(path, predicted=True, tags={"from": "elsewhere"})
    for names, expected in (({"x1": "GG"}, 2), ((), 2), ("auto", 1), ("x1=GG", 2)):
        library.import_library(path, mod_name=names)
        found = library.query()
        assert len(found) == expected and found.predicted.all()
    runs = library.runs()
    assert sorted(runs.state) == ["active", "retracted"] and set(runs.tags) == {"from=elsewhere"}


def test_the_name_of_a_corrected_import_means_its_present_reading(library, tmp_path, caplog):
    path = oddly_named(tmp_path)
    for names, entries in (((), 1), ("x1=GG", 2), ("auto", 1)):
        library.import_library(path, mod_name=names)
        library.retract("lib")
        assert library.query().empty
        library.restore("lib")
        assert len(library.query()) == entries
    library.restore(2)
    assert library.runs().state.tolist() == ["retracted", "active"] and len(library.query()) == 2
    library.retract("lib")
    library.import_library(path, mod_name="auto")
    assert "Restore it, then give it again" in caplog.text
    library.restore("lib")
    assert library.import_library(path).status.tolist() == ["unchanged"]
    assert library.check().empty
    library.retract("lib", purge=True)
    assert library.runs().empty


def test_an_imports_label_is_not_forced_into_the_declared_one(sqlite_library, tmp_path):
    light = [Ion(ion.sequence.replace("C", "A").replace("K", "A")[:-1] + "K") for ion in IONS]
    ions = [
        replace(
            ion, ppm=i % 5 - 2.5, labels=[(len(ion.sequence), "Label:13C(6)15N(2)")] * (i % 3 == 0)
        )
        for i, ion in enumerate(light)
    ]
    path = write_mgf(tmp_path / "lib.mgf", ions, [ion.sequence for ion in ions])
    sqlite_library.import_library(path, label="Lys6")
    assert (heavy(sqlite_library), len(sqlite_library.query())) == (0, 20)
    sqlite_library.import_library(path, label="Lys8")
    assert heavy(sqlite_library) == 10


def test_the_command_takes_declarations(cli, tmp_path):
    run, results = searched(tmp_path)
    result = cli(
        "ingest",
        run,
        results,
        "--db",
        tmp_path / "new.speclib",
        "--label",
        "Lys8+Arg10",
        "--fixed-mod",
        "Carbamidomethyl@C",
    )
    assert "30 identifications attached" in result.stdout


def test_a_wrong_declaration_is_refused_or_not_kept(sqlite_library, tmp_path):
    files = searched(tmp_path)
    with pytest.raises(UsageError, match="which label"):
        sqlite_library.ingest(*files, label="heavy")
    with pytest.raises(InputError, match="--fixed-mod"):
        sqlite_library.ingest(*files, fixed_mod="TMTpro")
    assert sqlite_library.ingest(*files).identifications.tolist() == [len(IONS)]


def test_the_parameter_file_gives_a_reagent_that_nothing_else_could(sqlite_library, tmp_path):
    ions = [Ion(f"AC{ion.sequence.replace('C', 'A')}") for ion in IONS]
    run = write_mgf(tmp_path / "run.mgf", [replace(i, ppm=321.1234 / 2 / i.mz * 1e6) for i in ions])
    rows = [f"run.{n}.{n}.2\t{ion.sequence}\t" for n, ion in enumerate(ions, 1)]
    (tmp_path / "psm.tsv").write_text(
        "\n".join(["Spectrum\tPeptide\tAssigned Modifications", *rows, ""])
    )
    (tmp_path / "fragger.params").write_text("add_C_cysteine = 321.1234\n")
    sqlite_library.ingest(run, tmp_path / "psm.tsv")
    assert sqlite_library.query(all=True).peptide.str.startswith("AC[+321.1234]").sum() == len(ions)


@pytest.mark.parametrize("stored_first", [False, True])
def test_equal_names_are_told_apart_by_their_folders(sqlite_library, tmp_path, stored_first):
    rows, runs = ["file\tscan\tcharge\tsequence"], []
    for seed, folder in enumerate("AB"):
        ions = [Ion(ion.sequence) for ion in sample("label-free", seed, 10 + seed)]
        runs.append(write_mgf(tmp_path / folder / "F1.mgf", ions))
        rows += [
            f"D:\\x\\{folder}\\F1.raw\t{n}\t2\t{ion.sequence}" for n, ion in enumerate(ions, 1)
        ]
    (tmp_path / "all.ssl").write_text("\n".join(rows) + "\n")
    if stored_first:
        sqlite_library.ingest(runs)
    sqlite_library.ingest([] if stored_first else runs, tmp_path / "all.ssl")
    assert sqlite_library.runs().identifications.tolist() == [10, 11]


@pytest.mark.parametrize("has_original", [True, False])
def test_msfraggers_copies_are_one_acquisition(sqlite_library, tmp_path, has_original):
    run, _ = searched(tmp_path)
    for seed, mark in enumerate(("uncalibrated", "calibrated")):
        write_mgf(tmp_path / f"run_{mark}.mgf", IONS, seed=seed)
    if not has_original:
        run.unlink()
    found = sqlite_library.ingest(tmp_path)[["run", "identifications"]].values.tolist()
    assert found == [["run" if has_original else "run_uncalibrated", len(IONS)]]


def write_apl(path, runs):
    lines = []
    for name, ions in runs.items():
        for scan, (ion, peaks) in enumerate(zip(ions, spectra_of(ions).peaks, strict=True), 1):
            lines += ["peaklist start", f"mz={ion.mz}", "fragmentation=HCD", f"charge={ion.charge}"]
            lines += [f"header=RawFile: {name} Index: {scan} Precursor: 0 _multi_"]
            lines += [
                *(f"{mz}\t{height}" for mz, height in zip(*peaks, strict=True)),
                "peaklist end",
            ]
    path.write_text("\r\n".join(lines) + "\r\n")
    return path


def test_maxquants_peak_lists_pool_raw_files(sqlite_library, tmp_path):
    runs = {"a 1": IONS[:15], "b": IONS[15:]}
    peaks = write_apl(tmp_path / "allSpectra.HCD.FTMS.sil0_0.apl", runs)
    write_apl(tmp_path / "allSpectra.HCD.FTMS.secpep.sil0_0.apl", {"b": IONS[15:]})
    first, second = (maxquant(ions, run=name) for name, ions in runs.items())
    assert sqlite_library.ingest(tmp_path).classes.tolist() == ["HCD-high"]
    (tmp_path / "msms.txt").write_text(first + second.partition("\n")[2])
    assert sqlite_library.ingest(tmp_path / "msms.txt").identifications.tolist() == [len(IONS)]
    peaks.write_text(peaks.read_text()[:-200])
    with pytest.raises(InputError, match=r"truncated|damaged"):
        list(read_spectra(peaks, Notes()))


def test_the_class_of_a_15n_sample(sqlite_library, tmp_path):
    ions = [replace(i, labels=[(at, N15[x]) for at, x in enumerate(i.sequence, 1)]) for i in IONS]
    run = write_mgf(tmp_path / "run.mgf", ions, noise=10)
    assert sqlite_library.ingest(run).classes.tolist() == ["HCD-high"]


def test_the_astrals_filter_string():
    hints = filter_hints("ASTMS + c NSI d Full ms2 500.25@hcd25.00 [150.00-2000.00]")
    assert hints == (Fragmentation.HCD, Resolution.HIGH)


def test_real_heavy_forms_have_the_masses_and_fragments_that_maxquant_found(more_data):
    """Its Mass column is withheld from the join, and its matched ions are never read."""
    folder = more_data / "silac"
    with gzip.open(folder / "msms.txt.gz", "rt") as stream:
        rows = {
            (r["Raw file"], int(r["Scan number"])): r
            for r in csv.DictReader(stream, delimiter="\t")
            if r["Type"] != "MULTI-SECPEP"
        }
    found = read_identifications(folder / "msms.txt.gz", Notes())
    matches = [
        replace(each, stated_mass=None) for each in found if "co-isolated" not in each.scores
    ]
    path = folder / "allSpectra.CID.ITMS.sil1_0.apl.gz"
    spectra = SpectrumBatch.concatenate(list(read_spectra(path, Notes())))
    joined = join(matches, spectra, Notes())
    heavy_rows = [
        r for r in rows.values() if (r["Type"], r["Labeling State"]) == ("MULTI-MSMS", "1")
    ]
    assert len(joined) == len(heavy_rows) == 252
    checked = 0
    for _, match in joined:
        row, peptide = rows[match.run, match.scan], match.peptide
        assert peptide.mass == pytest.approx(float(row["Mass"]), abs=0.001)
        for name, mz in zip(row["Matches"].split(";"), row["Masses"].split(";"), strict=True):
            if name[0] == "b" and name[1:].isdigit():
                placed = tuple(each for each in peptide.modifications if each[0] <= int(name[1:]))
                b_ion = Peptide(peptide.sequence[: int(name[1:])], placed).mass - 18.010565 + PROTON
                assert b_ion == pytest.approx(float(mz), abs=0.55)
                checked += 1
    assert checked > 1000


def test_an_older_spelling_opens_whole_and_is_named(sqlite_library, tmp_path, monkeypatch):
    ions = [Ion("ADEGLSFVK", [(0, "Acetyl")])] * 2
    labels = ["[Met-loss+Acetyl]-MADEGLSFVK", "[Acetyl]-ADEGLSFVK"]
    run = write_mgf(tmp_path / "run.mgf", ions, labels, seen=0.5, noise=100)
    with monkeypatch.context() as as_before:
        as_before.setattr(composition, "_without_methionine", lambda *_: None)
        parse_peptide.cache_clear()
        sqlite_library.ingest(run)
    parse_peptide.cache_clear()
    with changing(sqlite_library._open()) as view:
        upgrading._reread_outdated_spellings(view)
        assert upgrading._files_read_otherwise(view)[1:] == [f"  speclib ingest {run}"]
    sqlite_library.rebuild(all=True)
    assert sqlite_library.check().empty and len(sqlite_library.query(all=True)) == 2
    sqlite_library.ingest(run)
    assert sqlite_library.query(all=True).peptide.tolist() == labels[1:]
