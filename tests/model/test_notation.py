import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from speclib.model.errors import UsageError
from speclib.model.modifications import by_accession
from speclib.model.peptide import Peptide, make_peptide, parse_ion, parse_peptide
from speclib.model.unimod import COMMON, Modification, all_records

SPELLINGS = {
    "PEPTIDEK": "peptidek K.PEPTIDEK.R -.PEPTIDEK.- _PEPTIDEK_ []-PEPTIDEK-[] PEPTIDEK[128] "
    "PEPTIDEK[+0.0] PEPTIDEK[INFO:seen] [KR].PEPTIDEK.[-]",
    "PEM[Oxidation]K": "PEM[147]K PEM[147.0354]K PEM[+15.995]K PEM[+16]K PEM[+16.0]K PEM[16]K "
    "PEM[15.9949]K PEM(ox)K PEM(UniMod:35)K PEM[UNIMOD:35]K PEM[U:Oxidation]K PEM+15.995K "
    "PEM(+15.99)K PEM[+15.9994]K PEM[oxidation]K PEM[Formula:O]K PEM[Obs:+15.995|Oxidation]K",
    "PEPC[Carbamidomethyl]K": "PEPC+57.021K _.PEPC[UNIMOD:4]K._ PEPC[160]K PEPC[+57.0]K "
    "PEPC(Carbamidomethyl)K <[Carbamidomethyl]@C>PEPCK PEPC[CAM]K R.PEPC[57.0215]K.-",
    "[Acetyl]-SEPK": "n[43]SEPK +42.011SEPK S[+42.0]EPK S[129]EPK S[Acetyl]EPK _(ac)SEPK_ "
    ".(Acetyl)SEPK [+42.0106]-SEPK K.n[42.0106]SEPK.R (UniMod:1)SEPK [+42]SEPK",
    "[Acetyl]-M[Oxidation]EK": "M[+58.0]EK M[189]EK n[43]M[147]EK M[Oxidation][Acetyl]EK",
    "K[Acetyl]EK": "K[+42.0106]EK K[170]EK K(ac)EK",
    "K[Trimethyl]EK": "K[+42.047]EK",
    "Q[Gln->pyro-Glu]EK": "Q[111]EK Q[-17.027]EK [Gln->pyro-Glu]-QEK -17.027QEK _(gl)QEK_ "
    "[Ammonia-loss]-QEK Q(Pyro-glu)EK",
    "E[Glu->pyro-Glu]AK": "E[111]AK E[-18.0]AK [-18.0106]-EAK",
    "C[Pyro-carbamidomethyl]EK": "C[143]EK C[+39.9949]EK C[+57.0215][-17.0265]EK -17.027C+57.021EK",
    "AS[Phospho]Y[Phospho]K": "AS[167]Y[243]K AS[+80]Y[+79.9]K AS(ph)Y[79.97]K",
    "ASS[Phospho]PT[Phospho]K": "_ASpSPpTK_ ASS[Pho]PpTK _ASS[+H+O3+P]PT[+H+O3+P]K_",
    "Q[Gln->pyro-Glu]C[Carbamidomethyl]M[Oxidation]K": "_Q[-H3-N]C[+C2+H3+N+O]M[+O]K_ "
    "Q[PGQ]C[CAM]M[Oxi]K",
    "[TMT6plex]-AK[TMT6plex]": "_(TMT10plex-Nter126C)AK(TMT10plex-Lys126C)_ "
    "[TMT6_Nter]AK[TMT6_Lys]",
    "AY[Sulfo]K": "AY[+79.9568]K",
    "AN[Deamidated]K": "AN[115]K AN(+.98)K AN[+1.0]K AN(de)K",
    "AK[GG]R": "AK(gl)R AK[242]R AK[+114.0429]R",
    "[GG]-MEK": "M[245.08344]EK",
    "[TMT6plex]-KEK[TMT6plex]": "n[230]KEK[357] [+229.1629]-KEK[229.1629]",
    "[TMT6plex]-K[TMT6plex]ER": "K[+458.3]ER n[230]K[357]ER K[TMT6plex][TMT6plex]ER",
    "[TMTpro]-AEK[TMTpro]": "n[305]AEK[432] A[+304.2071]EK[+304.207]",
    "AK[Label:13C(6)15N(2)]R[Label:13C(6)15N(4)]": "AK[136]R[166] AK[+8.0]R[+10.008] "
    "AK(Lys8)R(Arg10) AK(Label:13C(6)15N(2))R(UniMod:267)",
    "AK[Label:13C(6)15N(2)][TMT6plex]R": "AK[+237.177]R",
    "PEK-[Amidated]": "PEKc[16] PEK.(Amidated) PEK[-0.984] PEK-[UNIMOD:2]",
    "AD[Cation:Fe[II]]K": "AD[+53.9193]K AD[UNIMOD:952]K",
    "PEK[+123.4567]R": "PEK[+123.45671]R PEK[251.55166]R",
    "[Acetyl]-ADEK": "[Met-loss+Acetyl]-MADEK M[-89.0299]ADEK [UNIMOD:766]-MADEK M[-89]ADEK "
    "[Acetyl]-M[Met-loss]ADEK A[N-acetylalanine]DEK A[MOD:00050]DEK",
    "ADEK": "[Met-loss]-MADEK M[-131.0405]ADEK",
    "AC[Nethylmaleimide]K": "AC[Carbamidomethyl][+68.0262]K AC[+57.0215][+68.026]K",
    "AC[+463.2364]K": "AC[Carbamidomethyl][+406.2149]K",
    "ACK": "AC[Carbamidomethyl][-57.0215]K",
    "[Dimethyl:2H(4)]-AK[Dimethyl:2H(4)]": "[Dimethyl][+4.0251]-AK[Dimethyl][+4.0251] "
    "A[+28.0313][+4.0251]K[+32.0564]",
    "AK[Acetyl]R": "AK[TMT6plex][-187.1524]R AK[N6-acetyllysine]R AK[MOD:00064]R",
    "AK[Label:13C(6)][GG]R": "AK[+120.0631]R AK[Label:13C(6)+GG]R AK[UNIMOD:799]R",
    "AS[Phospho]R[Methyl]P[Oxidation]K": "AS[Phosphoserine]R[Omega-N-methylarginine]P(hy)K "
    "AS[MOD:00046]R(me)P[4-hydroxyproline]K AS[M:O-phospho-L-serine]R(me)P(Hydroxyproline)K",
    "AK[Trimethyl]K[Dimethyl]K[Succinyl]Y[Sulfo]R[Deamidated]": "_AK(tr)K(di)K(su)Y(su)R(ci)_",
    "A[Label:15N(1)]M[Label:15N(1)][Oxidation]R[Label:15N(4)]": "A[+0.997]M[+16.9919]R[+3.9881]",
    "AUOX[+113.0841]K": "AUOX[113.0841]K",
}


@pytest.mark.parametrize("canonical", SPELLINGS)
def test_every_spelling_gives_one_peptide(canonical):
    assert str(parse_peptide(canonical)) == canonical
    for spelling in SPELLINGS[canonical].split():
        assert parse_peptide(spelling) == parse_peptide(canonical), spelling


@pytest.mark.parametrize(
    "spelling",
    [
        "_(Acetyl (Protein N-term))M(Oxidation (M))EK_",
        "_[Acetyl (Protein N-term)]M[Oxidation (M)]EK_",
        "[Common Biological:Acetylation on X]M[Common Variable:Oxidation on M]EK",
    ],
)
def test_names_with_their_sites(spelling):
    assert str(parse_peptide(spelling)) == "[Acetyl]-M[Oxidation]EK"


@pytest.mark.parametrize(
    "text",
    [
        *"PEB PEZK PEM*K PEmK PEcK PEM[Oxidation PEM]K PEM[Rust]K PEM[UNIMOD:99999]K".split(),  # noqa: SIM905
        *("[Phospho]?PESK", "PE-PK", "PEK/2", "[Acetyl]-", "PEK[+999999999]", "PE[nan]K", "12"),
        *("", "PEP TIDE", "A" * 1001, "A" + "[" * 10_000, "A" + "(a" * 9000, "A[+1]" * 9000),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_not_a_peptide_is_refused(text):
    with pytest.raises(UsageError):
        parse_peptide(text)


def test_a_charge_may_follow():
    assert parse_ion("PEM[147]K/3") == (parse_peptide("PEM[Oxidation]K"), 3)
    assert parse_ion("PEK") == (Peptide("PEK"), 0)


def test_an_unknown_unsigned_mass_follows_the_formats_habit():
    assert str(parse_peptide("AG[300.1234]K", True)) == "AG[+300.1234]K"
    assert str(parse_peptide("AG[300.1234]K")) == "AG[+243.1019]K"


@st.composite
def peptides(draw):
    sequence = draw(st.text("ACEKMNQSTUXY", min_size=1, max_size=6))
    modification = st.one_of(
        st.sampled_from([record.modification for record in COMMON[:12]]),
        st.integers(0, 1500).map(lambda i: all_records()[i].modification),
        st.floats(-100, 500).map(Modification),
        st.integers(-200, 5000).map(lambda tenths: Modification(tenths / 10)),
    )
    placed = draw(st.lists(st.tuples(st.integers(0, len(sequence) + 1), modification), max_size=4))
    return sequence, placed


@given(peptides())
@settings(max_examples=300)
def test_the_canonical_form_reads_back_whatever_the_order(parts):
    sequence, placed = parts
    peptide = make_peptide(sequence, placed)
    assert parse_peptide(str(peptide)) == peptide
    assert make_peptide(sequence, placed[::-1]) == peptide


@given(st.text("ACKMnc[]()+-.0147_:|<>@/ ", max_size=30))
@settings(max_examples=300)
def test_any_text_is_read_or_refused(text):
    try:
        peptide = parse_peptide(text)
    except UsageError:
        return
    assert parse_peptide(str(peptide)) == peptide


def test_every_unimod_name_reads_back():
    for record in all_records():
        peptide = make_peptide("AGK", [(2, by_accession(record.modification.unimod))])
        assert parse_peptide(str(peptide)) == peptide


def test_pyteomics_finds_the_same_masses(monkeypatch):
    from psims.controlled_vocabulary import controlled_vocabulary, unimod
    from pyteomics import proforma

    bundled = controlled_vocabulary._use_vendored_unimod_xml()
    monkeypatch.setattr(
        proforma.UnimodModification.resolver, "_database", unimod.Unimod(None, bundled)
    )
    common = [str(make_peptide("AGK", [(2, record.modification)])) for record in COMMON]
    for text in (*SPELLINGS, *common):
        assert proforma.ProForma.parse(text).mass == pytest.approx(
            parse_peptide(text).mass, abs=1e-4
        )


def test_everyday_peptides_need_neither_unimod_nor_psims():
    script = (
        "import sys; from speclib.model import peptide, unimod;"
        "peptide.parse_peptide('n[43]C[160]M(ox)S[Phospho]K[+8.0]');"
        "print(unimod.all_records.cache_info().misses, end=' ');"
        "peptide.parse_peptide('AK[Butyryl]'); print('psims' in sys.modules)"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert printed.stdout.split() == ["0", "False"]


def test_a_small_p_that_could_belong_to_either_neighbour_is_refused():
    with pytest.raises(UsageError, match="could mean either"):
        parse_peptide("ASpTK")
