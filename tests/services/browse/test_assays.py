"""What goes into a table of transitions, and onto which scale of time."""

import builders
import numpy as np
import pandas as pd
import pytest
from library_examples import entry, read, write
from pyteomics import mass

from speclib import Library, LibraryError, UsageError
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.sample_data import simulate, writers

IONS = builders.peptides(40)
PEAKS = {"b2": 10, "a3": 90, "b4": 40, "y2": 20, "y5": 80, "y6-H2O": 70, "y7": 60, "y8": 50}


def calculated(sequence, label):
    name, _, loss = label.partition("-")
    piece = sequence[-int(name[1:]) :] if name[0] == "y" else sequence[: int(name[1:])]
    return mass.fast_mass(piece, name[0], 1) - (mass.calculate_mass(formula=loss) if loss else 0)


def assay(sequence, labels=PEAKS, **fields):
    spectrum = entry(sequence, **{"retention_time": 600.0, **fields})
    peaks = sorted((calculated(sequence, label), PEAKS[label]) for label in labels)
    spectrum.mz, spectrum.intensity = np.array(peaks)[:, 0], np.array(peaks, "f4")[:, 1]
    spectrum.ions = None
    return spectrum


@pytest.fixture(scope="module")
def imported(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("assays")
    trap = {"fragmentation": Fragmentation.CID, "resolution": Resolution.LOW}
    spectra = [
        assay("LVNELTEFAK", proteins=("P1",)),
        assay("HLVDEPQNLIK", proteins=("P1", "P2")),
        assay("DAFLGSFLYEYSR", ["y5", "y7"], **trap),
        assay("LGEYGFQNALIVR", retention_time=None, proteins=("P3",)),
    ]
    cli("import", write(folder / "in.msp", spectra), "--db", folder / "lab.speclib")
    return folder / "lab.speclib"


@pytest.fixture
def export(cli, imported, tmp_path):
    def exported(*flags):
        told = cli("export", tmp_path / "out.tsv", *flags, "--db", imported).stderr
        return pd.read_csv(tmp_path / "out.tsv", sep="\t"), " ".join(told.split())

    return exported


def labels(table, sequence="LVNELTEFAK"):
    rows = table[table.PeptideSequence == sequence]
    names = rows.FragmentType + rows.FragmentSeriesNumber.astype(str) + "-" + rows.FragmentLossType
    return {name.removesuffix("-noloss") for name in names}


def test_by_default_it_is_fit_for_use_and_says_what_it_left(export):
    table, told = export()
    assert labels(table) == set(PEAKS) - {"a3"}
    assert set(table.ProteinId) == {"P1", "P1;P2", "unknown"}
    assert set(table.NormalizedRetentionTime) == {600} and set(table.Decoy) == {0}
    for words in (
        "Skipped 1 entries with no retention time",
        "Skipped 2 fragments of other ions",
        "mixes acquisition classes (2 HCD-high, 1 CID-low)",
        "1 entries have no protein",
        "1 entries have fewer than 6 fragments",
    ):
        assert words in told


@pytest.mark.parametrize(
    ("flags", "expected", "entries"),
    [
        ("--fragments 3", "y5 y6-H2O y7", 3),
        ("--ions y --fragments 3", "y5 y7 y8", 3),
        ("--ions A,b", "b2 a3 b4", 2),
        ("--ions all --min-fragments 8", " ".join(PEAKS), 2),
        ("--fragment-mz 250-600 --fragments 2 --min-fragments 2", "b4 y5", 2),
        ("--fragment-mz 800-", "y7 y8", 3),
        ("--precursor-mz 500-600 --fragments 1", "y5", 1),
        ("--proteotypic --keep-untimed --fragments 1", "y5", 2),
    ],
)
def test_choices(export, flags, expected, entries):
    table, _ = export(*flags.split())
    assert (labels(table), table.TransitionGroupId.nunique()) == (set(expected.split()), entries)


def test_decoys_are_marked_and_obey_the_choices(export):
    table, _ = export("--decoys", "--fragment-mz", "300-2000", "--fragments", "4")
    decoys = table[table.Decoy == 1]
    assert decoys.groupby("TransitionGroupId").size().tolist().count(4) == 2
    assert decoys.ProteinId.str.startswith("DECOY_").all() and table.ProductMz.min() > 300
    assert not set(decoys.PeptideSequence) & set(table[table.Decoy == 0].PeptideSequence)
    for sequence, rows in decoys.groupby("PeptideSequence"):
        expected = sorted(calculated(sequence, label) for label in labels(rows, sequence))
        assert rows.ProductMz.tolist() == pytest.approx(expected, abs=1e-5)


def test_other_formats_and_python_take_the_same_choices(imported, tmp_path):
    with Library(imported) as library:
        choices = {"precursor_mz": (500, 600), "ions": ["b", "y"], "fragment_mz": "300-900"}
        assert library.export(tmp_path / "out.blib", fragments=2, **choices) == 1
        (found,), _ = read(tmp_path / "out.blib")
        assert found.mz == pytest.approx([calculated("LVNELTEFAK", x) for x in ("y5", "y7")])
        for wrong in (
            {"ions": "H2O"},
            {"ions": "b,x"},
            {"fragment_mz": "900-300"},
            {"precursor_mz": 500},
            {"fragments": 0},
            {"fragments": 3, "min_fragments": 4},
        ):
            with pytest.raises(UsageError):
                library.export(tmp_path / "out.tsv", **wrong)
        assert library.export(tmp_path / "out.tsv", protein="P3") == 1  # it has no time


def test_a_file_has_one_scale_of_time(library, tmp_path, caplog):
    gradients = {"long": (IONS[:30], 300, 3000), "short": (IONS[20:35], 400, 900)}
    gradients["apart"] = IONS[36:], 500, 100
    for seed, (name, (ions, start, length)) in enumerate(gradients.items()):
        scans = builders.scans(ions, seed)
        for scan in scans:
            scan.time = start + length * simulate.elution(scan.answer)
        file = writers.write_mgf(tmp_path / f"{name}.mgf", scans, labelled=True)
        library.ingest(file, tags={"name": name})
    library.release("v1")
    library.retract("short")

    def check(name, ions, **options):
        library.export(tmp_path / "out.tsv", release="v1", **options)
        table = pd.read_csv(tmp_path / "out.tsv", sep="\t")
        found = dict(zip(table.PeptideSequence, table.NormalizedRetentionTime, strict=True))
        _, start, length = gradients[name]
        expected = {ion.sequence: start + length * simulate.elution(ion) for ion in ions}
        assert found == pytest.approx(expected, abs=0.01)

    check("long", IONS[:35])
    assert "4 entries have times on another scale" in caplog.text
    check("long", IONS[:35], times_from="long")
    check("short", IONS[:35], times_from="short")
    check("apart", IONS[36:], times_from="apart")
    check("apart", IONS[36:], tags={"name": "apart"})
    with pytest.raises(LibraryError, match="gives no entry a retention time"):
        library.export(tmp_path / "out.tsv", times_from="short")
