"""The entries of one charge within many ranges of precursor m/z, by one index look-up a range.

Left to choose, either database's planner may scan the whole charge.
"""

import json
from typing import Any

import numpy as np
from sqlalchemy import Double, Select, and_, bindparam, func, select, true
from sqlalchemy.types import ARRAY

from speclib.store.tables import Entry
from speclib.store.view import View


def within_ranges(view: View, columns: list[Any], condition: Any) -> Select[Any]:
    """To be given `range_parameters`. On SQLite, an empty range gives a row of NULL."""

    def within(low: Any, high: Any) -> Any:
        inside = Entry.precursor_mz >= low, Entry.precursor_mz < high
        return and_(Entry.charge == bindparam("charge"), *inside, condition)

    if view.connection.dialect.name == "sqlite":
        ranges = func.json_each(bindparam("ranges")).table_valued("value")
        ends = (func.json_extract(ranges.c.value, f"$[{end}]") for end in (0, 1))
        # An outer join keeps the ranges as the outer loop.
        return select(*columns).select_from(ranges).outerjoin(Entry, within(*ends))
    bounds = (bindparam(name, type_=ARRAY(Double)) for name in ("lows", "highs"))
    ranges = func.unnest(*bounds).table_valued("low", "high").render_derived()
    # OFFSET 0 keeps the look-up from being merged into an ordinary join.
    found = select(*columns).where(within(ranges.c.low, ranges.c.high)).offset(0).lateral()
    return select(found).select_from(ranges).join(found, true())


def range_parameters(view: View, charge: int, ranges: np.ndarray) -> dict[str, Any]:
    """`ranges` is (n, 2): ascending, disjoint [lowest m/z, highest m/z)."""
    if view.connection.dialect.name == "sqlite":
        return {"charge": charge, "ranges": json.dumps(ranges.tolist())}
    return {"charge": charge, "lows": ranges[:, 0].tolist(), "highs": ranges[:, 1].tolist()}
