"""Rows under named columns. The command line prints them without paying for pandas."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any

from speclib.model.columns import dtype_without_values

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, slots=True)
class Table:
    """Cells are plain Python values; None is a missing one."""

    columns: Sequence[str]
    rows: Sequence[Sequence[Any]]

    @classmethod
    def of(cls, columns: Sequence[str], records: Iterable[Mapping[str, Any]]) -> "Table":
        return cls(columns, [[record[name] for name in columns] for record in records])

    def records(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    def column(self, name: str) -> list[Any]:
        position = self.columns.index(name)
        return [row[position] for row in self.rows]

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        frame = pd.DataFrame(list(self.rows), columns=list(self.columns))
        blank = (
            name for name, cells in frame.items() if cells.dtype == object and cells.isna().all()
        )
        dtypes = {name: dtype_without_values(name, bool(self.rows)) for name in blank}
        return frame.astype({name: dtype for name, dtype in dtypes.items() if dtype})

    def __len__(self) -> int:
        return len(self.rows)


def transposed(rows: Sequence[Sequence[Any]]) -> list[list[Any]]:
    """As `zip(*rows, strict=True)`, which is slower on many rows."""
    cells, width = list(chain.from_iterable(rows)), len(rows[0]) if rows else 0
    if len(set(map(len, rows))) > 1:
        raise ValueError("the rows differ in length")
    return [cells[column::width] for column in range(width)]
