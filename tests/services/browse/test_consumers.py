"""OpenMS and alphabase read our exports, and find in them the values that the library has."""

import os

import builders
import numpy as np
import pandas as pd
import pytest

from speclib import Library, Peptide

SETS = {
    "simulated": (),
    "bsa": ("bsa/BSA3.mzML.gz", "bsa/BSA3.pep.xml.gz"),
    "hela": ("hela_3runs_blib/labelled.mgf",),
    "hct116": ("hcd_hct116_4runs",),
    "proteometools": ("hcd_proteometools_replicates/labelled.mgf",),
}
MODIFIED_ENDS = (
    "[Acetyl]-M[Oxidation]DDEIAALVVDNGSGK",
    "S[Phospho]LGEYGFQNALIVR[Label:13C(6)15N(4)]",
    "[TMT6plex]-C[Carbamidomethyl]DNQDTISSK[TMT6plex]",
    "Q[Gln->pyro-Glu]EPERNEDFLSHC[Carbamidomethyl]",
    "E[Glu->pyro-Glu]YEATLEDFAK",
    "C[Pyro-carbamidomethyl]TESLVNR",
    "LGEYGFQNALIVR-[Amidated]",
    "[+55.5555]-HLVDEPQN[+123.4567]LIK",
)


@pytest.fixture(scope="module")
def oms():
    os.environ["OPENMS_DISABLE_UPDATE_CHECK"] = "ON"
    return pytest.importorskip("pyopenms")


@pytest.fixture(scope="module", params=SETS)
def lab(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    files = [request.getfixturevalue("real_data") / "sets" / name for name in SETS[request.param]]
    with Library(folder / "lab.speclib", create=True) as library:
        library.ingest(files or builders.labelled_run(folder, "a", builders.peptides(30)))
        yield library


def exported_table(lab, path, **options):
    """The table, and the library's entry for each of its targets."""
    count = lab.export(path, **options)
    table = pd.read_csv(path, sep="\t", keep_default_na=False)
    entries = lab.query().set_index(["peptide", "charge", "class"])
    targets = table[table.Decoy == 0].drop_duplicates("TransitionGroupId")
    found = {
        row.TransitionGroupId: entries.loc[
            str(Peptide.parse(row.ModifiedPeptideSequence)),
            row.PrecursorCharge,
            row.AcquisitionClass,
        ]
        for row in targets.itertuples()
    }
    assert len(found) == count >= 5
    return table, found


def test_openswath_makes_assays_and_a_pqp_file(oms, lab, tmp_path):
    table, entries = exported_table(lab, tmp_path / "a.tsv", decoys=True)
    loaded, back, pqp = oms.TargetedExperiment(), oms.TargetedExperiment(), str(tmp_path / "a.pqp")
    oms.TransitionTSVFile().convertTSVToTargetedExperiment(str(tmp_path / "a.tsv"), loaded)
    oms.TransitionPQPFile().convertTargetedExperimentToPQP(pqp, loaded)
    oms.TransitionPQPFile().convertPQPToTargetedExperiment(pqp, back, True)
    peptides = {each.id: each for each in back.getPeptides()}
    assert peptides.keys() == set(table.TransitionGroupId)
    for name, entry in entries.items():
        peptide = peptides[name]
        assert (peptide.sequence, peptide.getChargeState()) == (entry.sequence, entry.name[1])
        assert peptide.getRetentionTime() == pytest.approx(entry.retention_time)
        assert set(peptide.protein_refs) == set((entry.proteins or "unknown").split(";"))
    rows = table.set_index(table.TransitionId.astype(str)).to_dict("index")
    assert len(back.getTransitions()) == len(rows)
    for each in back.getTransitions():
        row = rows[each.getNativeID()]
        values = each.getPrecursorMZ(), each.getProductMZ(), each.getLibraryIntensity()
        assert values == pytest.approx(
            (row["PrecursorMz"], row["ProductMz"], row["LibraryIntensity"])
        )
        assert str(each.getDecoyTransitionType()).endswith("DECOY") == bool(row["Decoy"])

    # OpenMS works out each precursor and fragment again, and drops those that differ from ours.
    assays = oms.MRMAssay()
    assays.reannotateTransitions(loaded, 0.001, 0.001, ["b", "y"], [1, 2, 3, 4], False, False)
    intact = table[table.FragmentLossType == "noloss"]
    assert len(loaded.getTransitions()) >= len(intact)
    assays.detectingTransitions(loaded, 1, 6)
    assert {each.id for each in loaded.getPeptides()} == entries.keys()


def read_msp(oms, path):
    spectra, named = oms.MSExperiment(), oms.PeptideIdentificationList()
    oms.MSPFile().load(str(path), named, spectra)
    return spectra, named


def shifts_in_openms(sequence):
    """The mass added to the N terminus, to each residue, and to the C terminus."""
    inner = [sequence.getResidue(at) for at in range(sequence.size())]
    found = [
        sequence.hasNTerminalModification() and sequence.getNTerminalModification(),
        *(each.isModified() and each.getModification() for each in inner),
        sequence.hasCTerminalModification() and sequence.getCTerminalModification(),
    ]
    return [each.getDiffMonoMass() if each else 0 for each in found]


def shifts(peptide):
    places = range(len(peptide.sequence) + 2)
    return [sum(m.mass for at, m in peptide.modifications if at == place) for place in places]


def test_openms_reads_modified_ends_in_its_own_msp(oms, sqlite_library, tmp_path):
    ions = list(map(Peptide.parse, MODIFIED_ENDS))
    sqlite_library.ingest(builders.labelled_run(tmp_path, "a", ions))
    test_openms_reads_its_own_msp(oms, sqlite_library, tmp_path)


def test_openswath_reads_modified_ends(oms, sqlite_library, tmp_path):
    ions = [Peptide.parse(each) for each in MODIFIED_ENDS if "+" not in each]
    sqlite_library.ingest(builders.labelled_run(tmp_path, "a", ions))
    test_openswath_makes_assays_and_a_pqp_file(oms, sqlite_library, tmp_path)


def test_openms_reads_its_own_msp(oms, lab, tmp_path):
    lab.export(tmp_path / "a.msp", format="msp-openms")
    entries = lab.query().sort_values(["precursor_mz", "peptide", "entry_id"])
    read = read_msp(oms, tmp_path / "a.msp")
    for entry, spectrum, name in zip(entries.itertuples(), *read, strict=True):
        (hit,), ours = name.getHits(), lab.consensus(entry.entry_id)
        sequence = hit.getSequence()
        assert (sequence.toUnmodifiedString(), hit.getCharge()) == (entry.sequence, entry.charge)
        # Summed from the first residue on, since OpenMS counts pyro-Glu as terminal.
        found, expected = shifts_in_openms(sequence), shifts(Peptide.parse(entry.peptide))
        assert np.cumsum(found)[1:] == pytest.approx(np.cumsum(expected)[1:], abs=2e-4)
        mz = sequence.getMZ(entry.charge), spectrum.getPrecursors()[0].getMZ()
        assert mz == pytest.approx([entry.precursor_mz] * 2, abs=2e-4)
        assert np.allclose(spectrum.get_peaks(), (ours.mz, ours.intensity), rtol=1e-6)
    with Library(tmp_path / "back.speclib", create=True) as back:
        back.import_library(tmp_path / "a.msp")
        assert sorted(back.query().peptide) == sorted(entries.peptide)


@pytest.mark.parametrize("name", ["bsa", "hela"])
def test_openms_reads_the_pepxml_of_a_real_search(oms, cli, real_data, tmp_path, name):
    files, db = [real_data / "sets" / each for each in SETS[name]], tmp_path / "lab.speclib"
    cli("ingest", *files, "--db", db)
    search = "search", files[0], "--all", "--db", db
    rows = builders.listed(cli, *search)
    cli(*search, "-o", tmp_path / "a.pep.xml")
    found = oms.PeptideIdentificationList()
    oms.PepXMLFile().load(str(tmp_path / "a.pep.xml"), [], found)
    assert len(rows) >= 20 and any("[" in row["peptide"] for row in rows)
    for row, each in zip(rows, found, strict=True):
        (hit,), peptide = each.getHits(), Peptide.parse(row["peptide"])
        assert hit.getSequence().toUnmodifiedString() == peptide.sequence
        assert hit.getSequence().getMonoWeight() == pytest.approx(peptide.mass, abs=1e-3)
        assert hit.getCharge() == row["charge"]
        values = each.getMZ(), each.getRT(), hit.getScore()
        expected = row["precursor_mz"], row["retention_time"], row["score"]
        assert values == pytest.approx(expected, abs=1e-3)
        assert hit.getMetaValue("target_decoy") == ("decoy" if row["is_decoy"] else "target")


def test_openms_reads_nists_msp_unless_the_export_warns(oms, cli, lab, tmp_path):
    told = cli("export", tmp_path / "a.msp", "--db", lab._open().address.path).stderr
    try:
        spectra, named = read_msp(oms, tmp_path / "a.msp")
    except RuntimeError:
        assert "msp-openms" in told
        return
    entries = lab.query().sort_values(["precursor_mz", "peptide", "entry_id"])
    for entry, spectrum, name in zip(entries.itertuples(), spectra, named, strict=True):
        (hit,), ours = name.getHits(), lab.consensus(entry.entry_id)
        assert (hit.getSequence().toUnmodifiedString(), hit.getCharge()) == (
            entry.sequence,
            entry.charge,
        )
        assert hit.getSequence().getMZ(entry.charge) == pytest.approx(entry.precursor_mz, abs=1e-4)
        assert np.allclose(spectrum.get_peaks(), (ours.mz, ours.intensity), rtol=1e-6)


@pytest.mark.filterwarnings("ignore::Warning:alphabase")
def test_alphabase_reads_the_table(lab, tmp_path):
    reader = pytest.importorskip("alphabase.spectral_library.reader").LibraryReaderBase()
    table, entries = exported_table(lab, tmp_path / "a.tsv", ions="b,y")
    precursors = reader.import_file(str(tmp_path / "a.tsv"))
    assert len(precursors) == len(entries)
    for name, rows in table[table.ProductCharge <= 2].groupby("TransitionGroupId"):
        entry = entries[name]
        is_close = np.isclose(precursors.precursor_mz, entry.precursor_mz, rtol=0, atol=1e-4)
        is_close &= np.isclose(precursors.rt, entry.retention_time, rtol=1e-7)  # isomers differ
        (found,) = precursors[is_close & (precursors.sequence == entry.sequence)].itertuples()
        assert found.charge == entry.name[1]
        assert found.proteins == (entry.proteins or "unknown")
        span = slice(found.frag_start_idx, found.frag_stop_idx)
        heights = reader.fragment_intensity_df.to_numpy()[span]
        mz = reader.fragment_mz_df[reader.fragment_intensity_df.columns].to_numpy()[span][
            heights > 0
        ]
        assert np.sort(mz) == pytest.approx(rows.ProductMz.to_numpy(), abs=1e-3)
        ours = rows.LibraryIntensity / rows.LibraryIntensity.max()
        assert np.sort(heights[heights > 0]) == pytest.approx(np.sort(ours), rel=1e-4)


@pytest.mark.filterwarnings("ignore::Warning:alphabase")
def test_alphabase_reads_modified_ends(sqlite_library, tmp_path):
    # It has no spelling for a modified C terminus or a bare mass in these tables.
    ions = [Peptide.parse(each) for each in MODIFIED_ENDS if "+" not in each and "-[" not in each]
    sqlite_library.ingest(builders.labelled_run(tmp_path, "a", ions))
    test_alphabase_reads_the_table(sqlite_library, tmp_path)
