"""Real pairs of files. A join is right if its peptides explain their spectra and not others."""

from functools import cache

import numpy as np
import pytest

from speclib.algorithms.joining.join import JoinError, join, labelled
from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share
from speclib.formats.registry import read_identifications, read_spectra
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

LOW, HIGH = Acquisition.CID_LOW, Acquisition.HCD_HIGH
# Identifications, run, the class of its fragments, and the share that must be attached of the
# spectra named.
PAIRS = [
    *((f"sets/bsa/BSA{n}.pep*", f"sets/bsa/BSA{n}.mzML.gz", LOW, 1) for n in (1, 2, 3)),
    ("formats/idXML/BSA1_F1*", "sets/bsa/BSA1.mzML.gz", LOW, 1),
    ("formats/idXML/BSA1_OMSSA*", "sets/bsa/BSA1.mzML.gz", LOW, 0.85),
    # Five chance matches, with expectation values above 10, fit as well if deamidated.
    ("sets/tum*/*.p*", "sets/tum*/*.mzML", LOW, 0.94),
    # Most of these are second peptides, which miss the precursor.
    *(("sets/hcd_hct*/msms*", f"sets/hcd_hct*/*_{n}_sample.mgf", HIGH, 0.3) for n in (1, 2, 3, 4)),
    ("formats/*/201208-378803-*", "formats/mzML/201208*", HIGH, 0.98),
    ("formats/*/201208-378803-*", "formats/mgf/201208*", HIGH, 0.98),
    ("formats/pepXML/CAexample*", "formats/mzXML/CAexample*", LOW, 0.9),
    *((f"formats/pepXML/*Set4_{n}*", f"formats/mzXML/*Set4_{n}*", LOW, 1) for n in (610, 624, 725)),
    ("formats/*/*tide-*", "formats/ms2/demo.ms2", LOW, 0.85),
    ("formats/percolator/*target*", "formats/ms2/demo.ms2", LOW, 0.85),
    ("formats/ssl/target*", "formats/ms2/target*", HIGH, 1),
    ("formats/*/sample_tiny_hela.[pm][eiz][pni]*", "formats/mzML/sample_tiny*", LOW, 1),
    ("formats/percolator/mokapot*", "formats/mzML/sample_tiny*", LOW, 1),
    ("formats/pepXML/test_psms*", "formats/mzML/test_spectra*", HIGH, 1),
    ("formats/sage/results.sage.tsv", "formats/mzML/LQSR*", HIGH, 1),
    ("formats/maxquant/BSA*", "formats/mzXML/BSA*", LOW, 0.6),
]


@cache
def spectra_of(path):
    spectra, judge = SpectrumBatch.concatenate(list(read_spectra(path, Notes()))), ClassJudge()
    judge.observe(spectra)
    return judge.assign(spectra, Notes())


def explained(peaks, matches, acquisition):
    backbones = Backbones.of([match.peptide for match in matches])
    charges = np.array([match.charge for match in matches])
    codes = annotate(peaks, backbones, charges, np.full(len(matches), acquisition), minor=False)
    return explained_share(peaks, codes).mean()


@pytest.mark.parametrize(("pattern", "run", "acquisition", "share"), PAIRS)
def test_pairs_join_and_explain_their_spectra(real_data, pattern, run, acquisition, share):
    (run,) = real_data.glob(run)
    spectra, paths = spectra_of(run), sorted(real_data.glob(pattern))
    assert paths
    for path in paths:
        matches = list(read_identifications(path, Notes()))
        if "hct" in pattern:
            matches = [match for match in matches if match.run in run.name]
        pairs = join(matches, spectra.without_peaks(), Notes(), spectra.peaks.take)
        named = {(match.native_id or match.scan, match.retention_time) for match in matches}
        assert len(pairs) >= share * len(named), path.name
        if "-mm-" in path.name:
            # 14 of its 35 top hits are decoys, so its targets are chance matches too.
            ids = [spectra.title[row] + spectra.native_id[row] for row, _ in pairs]
            assert all(match.native_id in text for text, (_, match) in zip(ids, pairs, strict=True))
            continue
        # The better half: these files hold every top hit, and the worse ones are wrong anyway.
        pairs.sort(key=lambda pair: -(pair[1].score or 0))
        rows, best = zip(*pairs[: max(3, len(pairs) // 2)], strict=True)
        own = explained(spectra.peaks.take(np.array(rows)), best, acquisition)
        # A few files hold one peptide only, so their shifted join takes another run's spectra.
        alike = "Set4" in pattern or len(spectra) == 1
        others = spectra_of(real_data / "formats/ms2/demo.ms2") if alike else spectra
        shifted = explained(
            others.peaks.take((np.array(rows) + 3) % len(others)), best, acquisition
        )
        print(f"{path.name}: {len(pairs)} attached, {own:.0%} explained, {shifted:.0%} if shifted")
        assert own > 2 * shifted, path.name


@pytest.mark.parametrize(
    ("identifications", "run"),
    [
        ("sets/bsa/BSA2.pep.xml.gz", "sets/bsa/BSA1.mzML.gz"),
        ("sets/bsa/BSA1.pep.xml.gz", "sets/bsa/BSA3.mzML.gz"),
        ("formats/idXML/BSA1_OMSSA.idXML", "sets/bsa/BSA2.mzML.gz"),
        # It names this file, but none of its four peptides is within 200 m/z of its scan.
        ("formats/ssl/ssl-with-ims.ssl", "formats/ms2/demo.ms2"),
    ],
)
def test_the_wrong_run_is_refused(real_data, identifications, run):
    matches = list(read_identifications(real_data / identifications, Notes()))
    with pytest.raises(JoinError):
        join(matches, spectra_of(real_data / run), Notes())


def test_every_label_of_the_labelled_sets_fits(real_data):
    paths = sorted(real_data.glob("sets/*/labelled*.mgf"))
    assert paths
    for path in paths:
        notes = Notes()
        found, written = labelled(spectra_of(path), notes), path.read_bytes().count(b"\nSEQ=")
        undecided = sum(count for what, count in notes.skipped.items() if "several forms" in what)
        assert len(found) + undecided == written and undecided <= 0.01 * written, path
