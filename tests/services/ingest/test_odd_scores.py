"""Error control on scores as engines really write them."""

from pathlib import Path

import numpy as np
import pytest
from builders import peptides

from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.services.ingest.one_run import psm_set
from speclib.services.ingest.psms import weigh

(PEPTIDE,) = peptides(1)


def matches(is_decoy, **columns):
    return [
        (
            row,
            Identification(
                peptide=PEPTIDE, charge=2, is_decoy=decoy, **{k: v[row] for k, v in columns.items()}
            ),
        )
        for row, decoy in enumerate(is_decoy)
    ]


def test_q_values_of_zero_do_not_flatten_the_rest():
    # 300 at zero, 700 nearly all right, then 1,000 of which half are decoys.
    q = [0.0] * 300 + [*np.geomspace(0.001, 0.01, 700), *np.geomspace(0.011, 0.5, 1000)]
    is_decoy = [row % 100 == 99 and row > 300 for row in range(1000)] + [True, False] * 500
    psms, _ = weigh(matches(is_decoy, q_value=q), True, Notes())
    assert psms[0].confidence > psms[300].confidence > psms[-1].confidence + 100


@pytest.mark.filterwarnings("error")
def test_the_largest_floats_are_only_ranks():
    scores = [1.79e308, 3.0, 2.0, 1.0, -1.79e308, -1.79e308]
    psms, _ = weigh(matches([False] * 3 + [True] * 3, score=scores), True, Notes())
    assert [psm.above_decoys for psm in psms] == [True] * 3 + [False] * 3
    assert psms[0].confidence > psms[1].confidence > psms[3].confidence > psms[4].confidence


def test_decoys_without_scores_are_not_denied():
    notes = Notes()
    psm_set(matches([True, False] * 5), True, Path("a.tsv"), "", notes).explain(0.01, notes)
    (warning,) = notes.warnings
    assert "5 of its 10 matches are decoys" in warning
