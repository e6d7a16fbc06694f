"""Small files as particular programs write them."""

import pytest
import spectrum_files

from speclib.algorithms.joining.join import join
from speclib.formats.registry import read_identifications, read_library
from speclib.formats.source import file_stem
from speclib.model.errors import InputError
from speclib.model.notes import Notes


@pytest.fixture
def read(tmp_path):
    def read(*lines, reader=read_identifications, name="file.txt", encoding="utf-8"):
        """Cells are separated by `!` here, and by tabs in the file."""
        read.notes = Notes()
        (tmp_path / name).write_text("\n".join(lines).replace("!", "\t") + "\n", encoding)
        return list(reader(tmp_path / name, read.notes))

    return read


def read_mgf(folder, *titles):
    blocks = [f"BEGIN IONS\nTITLE={title}\nPEPMASS=464.7347\n200 1\nEND IONS\n" for title in titles]
    return spectrum_files.read(folder / "run.mgf", "".join(blocks))


@pytest.mark.parametrize(
    ("written", "listed", "expected"),
    [
        ("K.ACMK.R", "-", "ACMK"),
        ("K.ACM[15.9949]K.R", "3_V_15.994900,2_S_71.037114", "AC[Propionamide]M[Oxidation]K"),
        ("K.AC[160]M[147]K.R", "3_V_15.994900, 2_S_57.021464", "AC[Carbamidomethyl]M[Oxidation]K"),
        ("K.ACM*K.R", "1_S_0.0000_N,3_V_15.994900", "ACM[Oxidation]K"),
        ("K.AC[68.0262]MK.R", "2_V_68.026215,2_S_57.021464", "AC[Nethylmaleimide]MK"),
        ("K.KCMK.R", "1_S_304.20536_n,4_V_-0.984016_c", "[iTRAQ8plex]-KCMK-[Amidated]"),
    ],
)
def test_comet_gives_fixed_modifications_only_in_its_list(read, written, listed, expected):
    (match,) = read(
        "CometVersion 2023.01 rev. 0!run!01/02/2023, 03:04:05 PM!human.fasta",
        "scan!num!charge!e-value!plain_peptide!modified_peptide!protein!modifications",
        f"7!1!2!1.00E-03!ACMK!{written}!P1,P2!{listed}!",
    )
    assert (str(match.peptide), match.score, match.proteins) == (expected, 3, ("P1", "P2"))


def test_proteome_discoverer(read):
    (match,) = read(
        '"Annotated Sequence"!"Modifications"!"Master Protein Accessions"!"Charge"!"m/z [Da]"!'
        '"First Scan"!"Spectrum File"!"Percolator q-Value"',
        '"[-].aAmK.[R]"!"N-Term(Prot)(Acetyl); M3(Oxidation)"!"P1; P2"!"2"!"239.62"!'
        '"9"!"a.raw"!"0.001"',
    )
    assert (str(match.peptide), match.proteins) == ("[Acetyl]-AAM[Oxidation]K", ("P1", "P2"))
    assert (match.scan, match.precursor_mz, match.q_value) == (9, 239.62, 0.001)


def test_peaks_joins_proteins_with_colons(read):
    (match,) = read("Peptide,-10lgP,Z,Scan,Accession", "AN(+.98)K,50.1,2,F1:9,#DECOY#P1|A:P2|B")
    assert (match.proteins, match.is_decoy, match.score) == (("P2|B",), False, 50.1)


def test_a_list_that_counts_from_zero_does_not_modify_the_neighbour(read):
    with pytest.raises(InputError, match="no S at position 2"):
        read("scan!peptide!modifications", "1!ATSK!2S(79.9663)")


def test_a_deamidation_without_a_place_is_not_dropped(read):
    with pytest.raises(InputError, match="Give the position"):
        read("scan!peptide!modifications", "1!ANQK!Deamidated (NQ)")


def test_maxquant_evidence_has_rows_without_a_spectrum(read):
    (match,) = read(
        "Modifications!Modified sequence!Raw file!Charge!MS/MS scan number!Reverse",
        "Phospho (STY)!_ASpTK_!a!2!12!",
        "Unmodified!_ASTK_!a!2!!",
    )
    assert (match.scan, str(match.peptide)) == (12, "AST[Phospho]K")
    assert read.notes.skipped == {"rows that name no spectrum": 1}


@pytest.mark.parametrize("column", ["Target/Decoy", "Decoy/Contaminant/Target"])
def test_t_stands_for_target_where_the_header_says_so(read, column):
    marks = ("T", "D", "C", "T|D", "target+decoy", "decoy")
    found = read(f"scan!peptide!{column}", *(f"{i}!PEPK!{mark}" for i, mark in enumerate(marks)))
    assert [match.is_decoy for match in found] == [False, True, False, False, False, True]
    with pytest.raises(InputError, match="whether this is a decoy"):
        read(f"scan!peptide!{column}", "1!PEPK!0")


@pytest.mark.parametrize(("engine", "warnings"), [("Casanovo", 1), ("Mascot", 0)])
def test_de_novo_results_are_said_to_be_unfiltered(read, engine, warnings):
    read(
        "MTD!mzTab-version!1.0.0",
        f"MTD!software[1]![MS, , {engine}, 4.0]",
        "PSH!sequence!search_engine_score[1]!charge!spectra_ref",
        "PSM!PEPK!0.2!2!ms_run[1]:index=0",
    )
    assert sum("de novo" in each for each in read.notes.warnings) == warnings


def test_a_sciex_locus_holds_no_scan_charge_or_run(read, tmp_path):
    batch, notes = read_mgf(tmp_path, "Locus:1.1.1.68.3", "Locus:1.1.1.68.4")
    assert batch.scan.tolist() == [-1, -1]
    assert "source_run" not in notes.facts
    (match,) = read("title!peptide", "Locus:1.1.1.68.3!PEPTIDEK")
    assert (match.run, match.scan, match.charge) == ("", None, 0)


@pytest.mark.parametrize(
    ("titles", "reference"),
    [
        ([f'Locus:1.1.1.68.{i} File:"a.wiff"' for i in (2, 3, 4)], "Locus:1.1.1.68.3"),
        (["a, first", "a, second", "a, third"], "a%2c%20second"),
        ([f'File: "a.raw"; SpectrumID: "1"; scans: "{i}"' for i in (11, 12, 13)], "12"),
        (["a.11.11.2", "a.12.12.2", "a.13.13.2"], "F3:12"),
    ],
)
def test_references_find_one_of_three_like_spectra(read, tmp_path, titles, reference):
    batch, _ = read_mgf(tmp_path, *titles)
    matches = read("scan!peptide", f"{reference}!PEPTIDEK")
    assert [(row, match.charge) for row, match in join(matches, batch, Notes())] == [(1, 2)]


def test_timstof_gives_mobility_in_the_title(tmp_path):
    titles = ("Cmpd 4, +MS2(464.7347), 31.0eV, 1.5min, 1/K0=0.812, #7-11", "Cmpd 5")
    batch, _ = read_mgf(tmp_path, *titles)
    assert batch.ion_mobility.tolist() == pytest.approx([0.812, float("nan")], nan_ok=True)


def test_peakview_deamidation_is_not_taken_for_an_isotope(read):
    (entry,) = read(
        "Q1!Q3!RT_detected!relative_intensity!stripped_sequence!modification_sequence!prec_z",
        "522.2482!147.1128!20.5!100!PEPTIDENK!PEPTIDEN[Dea]K!2",
        reader=read_library,
    )
    assert (str(entry.peptide), entry.retention_time) == ("PEPTIDEN[Deamidated]K", 20.5)


@pytest.mark.parametrize(
    ("run", "encoding", "is_garbled"),
    [
        ("проба", "cp1251", True),
        ("样品", "gbk", True),
        ("サンプル", "cp932", True),
        ("проба", "utf-8", False),
        ("проба", "utf-16", False),
        ("Größe", "cp1252", False),
    ],
)
def test_a_code_page_that_garbles_names_is_reported(read, run, encoding, is_garbled):
    (match,) = read("run!scan!peptide", f"{run}!1!PEPK", encoding=encoding)
    assert (match.run != run, bool(read.notes.warnings)) == (is_garbled, is_garbled)


def test_a_run_has_one_name_however_its_accents_are_stored():
    assert file_stem("se\u0301rum.raw") == "s\xe9rum"


def test_a_file_that_can_be_exported_otherwise_is_refused_with_the_way(read):
    with pytest.raises(InputError, match="Export it from Mascot"):
        read("SQLite", name="F001234.msr")
