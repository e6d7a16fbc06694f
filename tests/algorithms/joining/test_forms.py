"""Each spectrum gets the right form of its peptide, or none."""

from dataclasses import replace

import numpy as np
import pytest
from labelled_samples import ENGINES, SCHEMES, Ion, outcomes, sample, spectra_of

from speclib.algorithms.joining.join import JoinError, join
from speclib.model.declarations import Declarations
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists


@pytest.mark.parametrize("scheme", SCHEMES)
def test_any_sample_as_any_engine_writes_it(tmp_path, scheme):
    for seed, engine in enumerate(ENGINES):
        inferred = outcomes(tmp_path, scheme, engine, seed)
        assert not inferred["wrong"] and inferred["right"] >= 0.97 * inferred.total(), engine
        declared = outcomes(tmp_path, scheme, engine, seed, declare=True)
        assert declared["right"] == declared.total(), engine


@pytest.mark.parametrize("scheme", ["Lys6 Arg6, Lys8 Arg10", "three dimethyls", "15N"])
def test_an_ion_traps_precursors_leave_the_channel_to_the_fragments(tmp_path, scheme):
    found = outcomes(tmp_path, scheme, "MaxQuant", 1, is_high=False, accurate=False)
    assert not found["wrong"] and found["right"] >= 0.97 * found.total()


def plain(count=40):
    """Peptides with no modification, and precursors with no error."""
    return [Ion(ion.sequence.replace("C", "A")) for ion in sample("label-free", 0, count)]


def attached(ions, spectra=None, notes=None, declared=None, **stated):
    """The forms that spectra get when the file names only their sequences."""
    matches = [
        Identification(Peptide(ion.sequence), ion.charge, scan=scan, **stated)
        for scan, ion in enumerate(ions, 1)
    ]
    spectra = spectra_of(ions) if spectra is None else spectra
    pairs = join(matches, spectra, notes or Notes(), None, Declarations.from_text(declared or {}))
    return {row: match.peptide for row, match in pairs}


def all_right(ions, found):
    return len(found) == len(ions) and all(ions[row].is_form(each) for row, each in found.items())


def on_amines(ion, name):
    return replace(ion, labels=[(at, name) for at, x in enumerate(f"^{ion.sequence}") if x in "K^"])


def test_what_looks_like_an_isotope_error_may_be_a_modification():
    ions = [
        Ion("ALNGDEAVTQLK", [(3, "Deamidated")]),
        Ion("ALNGDEAVTQLK", [(10, "Deamidated")]),
        Ion("ALRDEAVTLK", [(3, "Deamidated")]),
        Ion("ALDEAVTLSF", [(11, "Amidated")]),
        Ion("ALNGDEAVTQLK", isotope=1),
        *plain(),
    ]
    assert all_right(ions, attached(ions, spectra_of(ions, seen=1)))


def test_where_the_fragments_cannot_decide_nothing_is_attached():
    ions, notes = [Ion("ALNGDEAVTK", [(3, "Deamidated")]), *plain()], Notes()
    assert 0 not in attached(ions, spectra_of(ions, seen=0), notes)
    assert "1 identifications that fit in several forms" in notes.lines()[0]


def test_an_exact_fit_beats_an_isotope_error_unless_the_fragments_object():
    def heavy(ion, name, **more):
        return Ion(
            ion.sequence.replace("K", "A")[:-1] + "K", labels=[(len(ion.sequence), name)], **more
        )

    ions = [
        heavy(ion, name) for ion in plain(12) for name in ("Label:13C(6)", "Label:13C(6)15N(2)")
    ]
    assert all_right(ions, attached(ions, spectra_of(ions, seen=0)))
    slipped = heavy(plain()[20], "Label:13C(6)", isotope=2)
    ions.append(replace(slipped, ppm=-0.0126 / slipped.mass * 1e6))  # just where Lys8 would be
    assert all_right(ions, attached(ions))


def test_a_reagent_beyond_the_everyday_is_told_from_a_label_of_its_mass():
    """With one lysine, heavy propionyl weighs what light propionyl and Lys6 do."""
    lysines = [Ion(ion.sequence.replace("K", "A")[:-1] + "K") for ion in plain(20)]
    ions = [on_amines(ion, name) for ion in lysines for name in ("Propionyl", "Propionyl:13C(3)")]
    assert all_right(ions, attached(ions))


def test_reporter_ions_tell_itraq_from_tmtpro():
    ions = [on_amines(ion, "iTRAQ8plex") for ion in plain()]
    spectra, reporters = spectra_of(ions), [113.1078, 114.1112, 115.1083, 116.1116, 117.1150]
    peaks = PeakLists.of((np.r_[reporters, mz], np.r_[np.ones(5), h]) for mz, h in spectra.peaks)
    assert all_right(ions, attached(ions, replace(spectra, peaks=peaks)))


def test_what_is_declared_is_not_inferred_otherwise():
    ions = [on_amines(ion, "TMT6plex") for ion in plain()]
    assert all_right(ions, attached(ions))
    for declared in ({"fixed_mods": "TMTpro@K,N-term"}, {"fixed_mods": "none"}):
        with pytest.raises(JoinError, match="--fixed-mod"):
            attached(ions, declared=declared)


@pytest.mark.parametrize(
    ("name", "site", "declared"),
    [
        ("Label:13C(6)15N(2)", "K", {"labels": "Lys6"}),
        ("Carboxymethyl", "C", {"fixed_mods": "Carbamidomethyl@C"}),
        ("Carbamidomethyl", "C", {"fixed_mods": "Carboxymethyl@C"}),
    ],
)
def test_a_wrong_declaration_does_not_pass_for_an_isotope_error(name, site, declared):
    ions, notes = [Ion(ion.sequence.replace("K", "A")) for ion in plain()], Notes()
    ions[:12] = [Ion(f"AL{site}{ion.sequence}", fixed=[(3, name)]) for ion in ions[:12]]
    assert sorted(attached(ions, notes=notes, declared=declared)) == list(range(12, 40))
    assert f"they show {name}@{site}" in " ".join(notes.lines())


def test_a_row_whose_mass_its_peptide_lacks_is_not_attached():
    ions, notes = plain(), Notes()
    matches = [
        Identification(
            Peptide(ion.sequence), 2, scan=row + 1, stated_mass=ion.mass + 80 * (not row)
        )
        for row, ion in enumerate(ions)
    ]
    assert [row for row, _ in join(matches, spectra_of(ions), notes)] == list(range(1, 40))
    assert "states a mass" in notes.lines()[0]


@pytest.mark.parametrize(("delay", "fits"), [(0.0, True), (0.9, True), (4.0, False)])
def test_calculated_mz_and_time_stand_in_for_numbers_that_mean_nothing(delay, fits):
    ions = sample("label-free", 3, 40)
    ions = [replace(ion, variable=[], isotope=0) for ion in ions]
    spectra = spectra_of(ions)
    matches = [
        Identification(
            Peptide(ion.sequence), ion.charge, scan=7 * i + 900, retention_time=t + delay
        )
        for i, (ion, t) in enumerate(zip(ions, spectra.retention_time, strict=True))
    ]
    if fits:
        assert all_right(ions, {row: m.peptide for row, m in join(matches, spectra, Notes())})
    else:
        with pytest.raises(JoinError):  # as of a replicate run
            join(matches, spectra, Notes())
