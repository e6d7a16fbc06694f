"""A library's own precursor and fragments decide what its spelling means."""

import pytest
from labelled_samples import PROTON, Ion

from speclib.formats.registry import read_library
from speclib.model.declarations import Declarations
from speclib.model.notes import Notes

PLAIN = Ion("ALDEAVTGK")


@pytest.fixture
def read(tmp_path):
    def read(ion, written, labelled="", added=0.0, **declared):
        """The entries beside a plain one, of a table that spells `ion` as `written`."""
        lines = [
            "ModifiedPeptide\tLabeledPeptide\tPrecursorCharge\tPrecursorMz\tProductMz\tLibraryIntensity"
        ]
        for each, text, other, more in (
            (PLAIN, "ALDEAVTGK", "", 0),
            (ion, written, labelled, added),
        ):
            for mass in each.fragments():
                lines.append(f"{text}\t{other}\t2\t{each.mz + more:.5f}\t{mass + PROTON:.5f}\t1")
        (tmp_path / "lib.tsv").write_text("\n".join(lines) + "\n")
        return list(read_library(tmp_path / "lib.tsv", Notes(), Declarations.from_text(declared)))[
            1:
        ]

    return read


@pytest.mark.parametrize(
    ("written", "placed"),
    [
        ("TAK[+42]SAK[+42]R", [(3, "Trimethyl"), (6, "Trimethyl")]),
        ("TAK[+42]SAK[+42]R", [(3, "Trimethyl"), (6, "Acetyl")]),
        ("TAK[+42.0]SAK[170]R", [(3, "Acetyl"), (6, "Trimethyl")]),
        ("TAKSAKR", [(3, "Label:13C(6)"), (6, "Label:13C(6)"), (7, "Label:13C(6)15N(4)")]),
        ("TAK[GG]SAKR", [(3, "GG"), (3, "Label:13C(6)15N(2)"), (6, "Label:13C(6)15N(2)")]),
        ("TAKSAKR", [(7, "Deamidated")]),
    ],
)
def test_the_form_is_the_one_that_the_numbers_show(read, written, placed):
    ion = Ion("TAKSAKR", placed)
    (entry,) = read(ion, written)
    assert ion.is_form(entry.peptide)
    assert entry.precursor_mz == pytest.approx(ion.mz, abs=1e-4)


def test_a_rounded_sum_gets_its_exact_mass(read):
    ion = Ion("KSTGGKAPR", [(0, "Propionyl"), (1, "Trimethyl"), (6, "Propionyl")])
    (entry,) = read(ion, "K[+98.1]STGGK[+56]APR")
    assert entry.precursor_mz == pytest.approx(ion.mz, abs=1e-4)


@pytest.mark.parametrize("written", ["463.236395", "566.24558", "+463.2"])
def test_an_unsigned_or_rounded_mass_without_a_name(read, written):
    (entry,) = read(Ion("ALCDEAVTK"), f"ALC[{written}]DEAVTK", added=463.236395 / 2)
    assert entry.peptide.modifications[0][1].mass == pytest.approx(463.2364, abs=0.0005)


def test_labels_in_a_column_of_their_own(read):
    ion = Ion("AGDEFVSK", [(0, "Dimethyl:2H(4)"), (8, "Dimethyl:2H(4)")])
    (entry,) = read(ion, "_AGDEFVSK_", "_[DimethNter4]AGDEFVSK[DimethLys4]_", labels="none")
    assert ion.is_form(entry.peptide)


@pytest.mark.parametrize("added", [0.02, 0.3, 0.50168])
def test_a_calculated_precursor_gets_no_tolerance(read, added):
    assert read(Ion("ALDEFVTK"), "ALDEFVTK", added=added) == []


def test_declarations(read):
    ion = Ion("ACKR", [(2, "Carboxymethyl"), (3, "Trimethyl")])
    assert read(ion, "ACK(mine)R") == []
    (entry,) = read(ion, "ACK(mine)R", mod_names="mine=Trimethyl", fixed_mods="Carboxymethyl@C")
    assert ion.is_form(entry.peptide)
