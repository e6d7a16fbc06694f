import pytest

from speclib.model.declarations import Declarations, declared_text
from speclib.model.errors import UsageError
from speclib.model.peptide import parse_peptide

K8R10 = "Label:13C(6)15N(2)@K+Label:13C(6)15N(4)@R"


@pytest.mark.parametrize(
    ("key", "canonical", "spellings"),
    [
        (
            "fixed_mods",
            "Carbamidomethyl@C",
            ["+57.0215@C", "57.02@c", "Carbamidomethyl (C)", "CAM"],
        ),
        (
            "fixed_mods",
            "TMTpro@K,N-term",
            ["TMT16plex", "TMTpro@K,n", ["TMTpro@K", "UNIMOD:2016@nterm"]],
        ),
        ("fixed_mods", "Methylthio@C; TMT6plex@K,N-term", ["MMTS@C,TMT10plex@K, N-term"]),
        ("fixed_mods", "Phospho@S,T,Y; -1.5000@C-term", ["Phospho@STY; -1.5@C-term"]),
        ("labels", K8R10, ["Lys8,Arg10", "K8R10", "Lys8;Arg10", ["light", "+8.0142@K +10.0083@R"]]),
        ("labels", "Dimethyl:2H(4)@K,N-term", ["Dimethyl4", "DimethLys4;DimethNter4"]),
        ("labels", "15N", ["N15"]),
        ("labels", "none", ["NONE", "light"]),
        ("mod_names", "*=Oxidation; tag=+12.5", [{"tag": "12.5", "*": "ox"}]),
    ],
)
def test_every_spelling_is_one_declaration(key, canonical, spellings):
    assert {declared_text(key, each) for each in (canonical, *spellings)} == {canonical}


@pytest.mark.parametrize(
    ("key", "text", "remedy"),
    [
        ("fixed_mods", "Rust@C", "not a Unimod name"),
        ("fixed_mods", "Acetyl", "Say where"),
        ("labels", "SILAC", "which label"),
        ("fixed_mods", "@C", "Write it as in"),
        ("fixed_mods", "Acetyl@B", "not a site"),
        ("fixed_mods", "0@C", "not the mass"),
        ("fixed_mods", "CAM@C; NEM@C", "cannot both"),
        ("labels", "Lys4,Lys8", "its own --label"),
        ("labels", "Lys9", "Give its mass"),
        ("labels", "heavy", "Lys8"),
        ("mod_names", "ph", "ph=Phospho"),
        ("mod_names", "ph=Rust", "not a Unimod name"),
    ],
)
def test_what_cannot_be_read_is_refused(key, text, remedy):
    with pytest.raises(UsageError, match=remedy):
        declared_text(key, text)


@pytest.mark.parametrize(
    "written", ["AK[my tag]R", "_AK(My Tag (K))R_", "AK[Custom:my tag on K]R", "AK*R", "AK[+42]R"]
)
def test_a_declared_name_is_read_in_any_notation(written):
    declared = Declarations.from_text({"mod_names": "my tag=Trimethyl; *=Trimethyl; +42=Trimethyl"})
    assert str(parse_peptide(declared.respelt(written))) == "AK[Trimethyl]R"


def test_a_declared_modification_takes_free_sites_and_its_look_alikes():
    declared = Declarations.from_text({"fixed_mods": "iTRAQ8plex@K,N-term"})
    found = declared.applied_to(parse_peptide("AK[Acetyl]K[432]K[Lys8]"))
    assert str(found) == "[iTRAQ8plex]-AK[Acetyl]K[iTRAQ8plex]K[Label:13C(6)15N(2)][iTRAQ8plex]"
