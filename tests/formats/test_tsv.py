import csv
import io

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from speclib.formats.tsv import write_tsv
from speclib.model.table import Table

TEXTS = st.text('ab \t\n",é')
KINDS = (
    TEXTS,
    st.integers(-2, 2),
    st.floats(),
    st.sampled_from([0.0, -0.0, 1, 1.0, np.float32(2)]),
)


def written(table):
    write_tsv(stream := io.StringIO(), table)
    return stream.getvalue()


@given(st.lists(st.sampled_from(KINDS), min_size=1, max_size=3), st.data())
def test_cells_are_written_as_the_csv_module_writes_them(kinds, data):
    rows = data.draw(st.lists(st.tuples(*(st.none() | kind for kind in kinds))))
    rows = [
        [f"x{cell}" if cell and isinstance(cell, str) else cell for cell in row] for row in rows
    ]
    columns, expected = "abc"[: len(kinds)], io.StringIO()
    csv.writer(expected, delimiter="\t", lineterminator="\n").writerows([columns, *rows])
    assert written(Table(list(columns), rows)) == expected.getvalue()


def test_truth_values_formulas_and_zeros():
    table = Table(("a", "b", "c"), [(True, "=1+1", 0.0), (1, "-2.5", -0.0), (False, "a\rb", None)])
    assert written(table) == 'a\tb\tc\ntrue\t\'=1+1\t0.0\n1\t-2.5\t-0.0\nfalse\t"a\rb"\t\n'
