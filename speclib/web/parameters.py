"""Parameters that several routes take, with their limits."""

from typing import Annotated, Any

from fastapi import Path, Query
from pydantic import BeforeValidator, Field

from speclib.services.browse.details import MAX_KEY
from speclib.services.browse.selection import MAX_CHARGE

MAX_TEXT = 5000

# A form sends the fields that were left empty too.
BLANK_IS_NONE: Any = BeforeValidator(lambda value: None if value == "" else value)

ChargeValue = Annotated[int, Field(ge=1, le=MAX_CHARGE)]
Rate = Annotated[float, Field(gt=0, le=1)]
Charge = Annotated[ChargeValue | None, BLANK_IS_NONE, Query(description="The precursor's charge.")]
Release = Annotated[
    Annotated[str, Field(max_length=100)] | None,
    BLANK_IS_NONE,
    Query(description="A release's name. Without it, the present library."),
]
Page = Annotated[int, Query(ge=1, le=10**7)]
Limit = Annotated[int, Query(ge=1, le=1000, description="How many to give.")]
Offset = Annotated[int, Query(ge=0, le=10**9, description="How many to pass over.")]
Count = Annotated[int, Query(ge=1, le=10**6)]
RunId = Annotated[int, Path(ge=1, le=2**31 - 1)]
SpectrumKey = Annotated[int, Path(ge=1, le=MAX_KEY)]
EntryId = Annotated[str, Path(pattern=r"^[Ee][0-7][0-9a-fA-F]{15}$")]
ClusterId = Annotated[str, Path(pattern=r"^[Cc][0-7][0-9a-fA-F]{15}$")]
