import pytest

from speclib.model.errors import UsageError
from speclib.model.modifications import by_accession, by_mass, by_name, describe_shift
from speclib.model.peptide import make_peptide
from speclib.model.unimod import COMMON, MET_LOSS, MET_LOSS_ACETYL, NITROGEN_LABELS, all_records


def test_the_built_in_table_agrees_with_unimod():
    unimod = {record.modification.unimod: record for record in all_records()}
    for record in COMMON:
        assert unimod[record.modification.unimod].modification == record.modification
    for each in (MET_LOSS, MET_LOSS_ACETYL, *NITROGEN_LABELS.values()):
        assert unimod[each.unimod].modification == each


@pytest.mark.parametrize(
    ("name", "accession", "mass", "residue"),
    [
        ("Oxidation (M)", 35, 15.9949, "M"),
        ("Acetyl", 1, 42.01, "N-term"),
        ("Palmitoyl", 47, 238.2297, "C"),
    ],
)
def test_name_accession_and_mass_give_one_entry(name, accession, mass, residue):
    assert by_name(name, residue) == by_accession(accession) == by_mass(mass, residue)


@pytest.mark.parametrize(
    ("mass", "residue"),
    [(238.2, "C"), (238.2297, "G"), (30.0106, "A"), (238.2297, "X")],
    ids=["rounded", "no such site", "only a substitution", "unknown residue"],
)
def test_no_uncommon_name_on_weak_grounds(mass, residue):
    assert by_mass(mass, residue, 0.05) == (mass, "", 0)


def test_shifts_are_described_with_the_everyday_name_first():
    assert describe_shift(15.995, 0.01, "MA")[0].name == "Oxidation"
    assert "Ala->Ser" in [each.name for each in describe_shift(15.995, 0.01, "MA")]
    assert "Ala->Ser" not in [each.name for each in describe_shift(15.995, 0.01, "M")]
    assert describe_shift(0.5, 0.01, "M") == []


@pytest.mark.parametrize("position", [-1, 5])
def test_a_position_outside_the_peptide_is_refused(position):
    with pytest.raises(UsageError, match="no position"):
        make_peptide("PEK", [(position, by_accession(35))])


@pytest.mark.parametrize("name", ["N6,N6,N6-trimethyllysine", "MOD:00083"])
def test_a_cations_proton_is_no_part_of_its_modification(name):
    assert by_name(name, "K").name == "Trimethyl"


def test_a_psi_mod_term_of_a_modified_residue_has_its_whole_mass():
    assert by_name("MOD:01871", "C").name == "Pyro-carbamidomethyl"
