"""Whether the spectra contradict what was declared.

A wrong declaration often still fits: Lys8 passes for Lys6 two isotopes up, and carboxymethyl for
carbamidomethyl and a deamidation. So the forms are settled again with nothing declared.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from speclib.algorithms.joining.chemistry import appraise
from speclib.algorithms.joining.precursors import PrecursorCheck, evenly
from speclib.algorithms.joining.settling import Settled, Settler
from speclib.model.forms import MARGIN
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.treatments import Treatment, describe

_SAMPLE = 1500
# Fewer are what isotope errors and chance give under a true declaration.
_FEWEST_PEPTIDES, _LEAST_SHARE = 3, 0.01


def drop_contradicted(
    settler: Settler, settled: Settled, written: Sequence[Identification], notes: Notes
) -> set[int]:
    """Take out of `settled` the forms that the fragments speak against, if they are not a stray
    few. Returns their positions. `written` are the matches without the declared modifications."""
    declared = settler.declared
    if (declared.fixed is None and declared.channels is None) or not settled.forms:
        return set()
    check, everyone = PrecursorCheck(written), np.arange(len(settler.rows))
    sample = evenly(everyone, _SAMPLE)
    leads, shown = _leads(settler, settled, check, sample)
    clear = [at for at, lead in leads.items() if lead >= MARGIN]
    peptides = {settled.forms[at][0].sequence for at in clear}
    attached = sum(at in settled.forms for at in sample.tolist())
    if not shown or len(peptides) < _FEWEST_PEPTIDES or len(clear) < _LEAST_SHARE * attached:
        return set()
    if len(sample) < len(everyone):
        leads, _ = _leads(settler, settled, check, everyone)
    dropped = {at for at, lead in leads.items() if lead > -MARGIN}
    for at in dropped:
        settled.drop(at)
    notes.warn(
        f"The spectra contradict what was declared: they show {' / '.join(map(describe, shown))}. "
        "Give the file again with another --fixed-mod or --label, or with `auto` as its value."
    )
    return dropped


def _leads(
    settler: Settler, settled: Settled, check: PrecursorCheck, among: np.ndarray
) -> tuple[dict[int, float], list[Treatment]]:
    """Where the inferred form is another: by how much its fragments lead the declared one's. And
    the treatments of those forms that the declarations rule out."""
    declared, which, rows = settler.declared, settler.pairs.which[among], settler.rows[among]
    nothing = replace(declared, fixed=None, channels=None)
    free = Settler(check, which, rows, settler.spectra, settler.peaks_of, nothing)
    inferred = free.settle(appraise(check, free.pairs, nothing).chemistry.accuracy)
    places = among.tolist()
    disputed = [
        at
        for at, (peptide, *_) in inferred.forms.items()
        if places[at] in settled.forms and settled.forms[places[at]][0] != peptide
    ]
    leads, shown = {}, set[Treatment]()
    for at, ladders in zip(disputed, free.ladders(np.array(disputed, np.int64)), strict=True):
        ours, theirs = settled.forms[places[at]][:2], inferred.forms[at][:2]
        leads[places[at]] = ladders.evidence(*theirs) - ladders.evidence(*ours)
        if leads[places[at]] >= MARGIN:
            shown.update(inferred.treatments.get(at, ()))
    told = [*(declared.fixed or ()), *(rule for each in declared.channels or () for rule in each)]
    said = {(rule.modification, site) for rule in told for site in rule.sites}
    allowed = {each for treatments in settled.treatments.values() for each in treatments}
    return leads, sorted(
        (
            each
            for each in shown - allowed
            if any((rule.modification, site) not in said for rule in each for site in rule.sites)
        ),
        key=describe,
    )
