"""What a Python caller may pass, turned into what services take."""

import difflib
import inspect
import os
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError

if TYPE_CHECKING:
    from speclib.model.notes import Notes
    from speclib.services.browse.lists import Lists

Class = TypeVar("Class", bound=type)

_FLAGS_BY_ANOTHER_NAME = {"tag": "tags", "class": "acquisition", "class_": "acquisition"}


class _UnknownOptionError(UsageError, TypeError):
    """Also what Python itself raises for it."""


def check_options(method: str, given: Iterable[str], known: Collection[str]) -> None:
    for name in given:
        if name not in known:
            near = difflib.get_close_matches(_FLAGS_BY_ANOTHER_NAME.get(name, name), known, 1)
            advice = f"Did you mean {near[0]}? " if near else ""
            listed = f"It takes: {', '.join(known)}." if known else "It takes none."
            raise _UnknownOptionError(f"{method} has no option {name!r}. {advice}{listed}")


def with_checked_options(cls: Class) -> Class:
    """Have each public method name its options when it is given one that it lacks."""
    for name, method in list(vars(cls).items()):
        if inspect.isfunction(method) and not name.startswith("_"):
            setattr(cls, name, _checked(method))
    return cls


def _checked(method: Callable[..., Any]) -> Callable[..., Any]:
    _, *parameters = inspect.signature(method).parameters.values()
    if any(each.kind is each.VAR_KEYWORD for each in parameters):
        return method  # it checks them itself
    known = [each.name for each in parameters if each.kind is not each.VAR_POSITIONAL]

    @wraps(method)
    def checking(self: object, /, *given: Any, **options: Any) -> Any:
        check_options(method.__name__, options, known)
        return method(self, *given, **options)

    return checking


def flattened(items: Iterable[Any]) -> list[Any]:
    """Arguments may be given one by one or as lists."""
    flat: list[Any] = []
    for item in items:
        flat.extend([item] if isinstance(item, str) or not isinstance(item, Iterable) else item)
    return flat


def as_texts(given: Any) -> list[str]:
    return [] if given is None else list(map(str, flattened([given])))


def as_path(given: Any) -> Path:
    if not isinstance(given, str | os.PathLike) or given == "":
        raise UsageError(f"Give a file's path, not {given!r:.60}.")
    return Path(os.path.expanduser(given))


def as_optional_path(given: Any) -> Path | None:
    return None if given is None else as_path(given)


def as_paths(items: Iterable[Any]) -> list[Path]:
    if not (paths := [as_path(item) for item in flattened(items)]):
        raise UsageError("Give at least one file.")
    return paths


def as_acquisition(label: str | None) -> Acquisition | None:
    return None if label is None else Acquisition.parse(label)


def as_tags(tags: Mapping[str, str] | None) -> dict[str, str]:
    if not isinstance(tags, Mapping | None):
        raise UsageError('Give tags as a dict, such as {"organism": "human"}.')
    return {str(key): "" if value is None else str(value) for key, value in (tags or {}).items()}


def as_limit(limit: int | None) -> int | None:
    if limit is not None and not 0 <= limit <= 2**31:
        raise UsageError(f"limit cannot be {limit}. Leave it out to get every row.")
    return limit


def items_and_files(named: Any, listed: Any) -> tuple[list[str] | None, list[Path]]:
    """`named` is an item or several. `listed` is several, or the name of a file that lists them.

    A path is always a file. The blanks of a DataFrame's column are passed over.
    """
    listed = as_path(listed) if isinstance(listed, str) else listed
    given = [each for each in (named, listed) if each is not None]
    if any(hasattr(each, "columns") for each in given):
        raise UsageError("Give one column of the table, as in table['peptide'].")
    flat = flattened(flattened(given))
    files = [as_path(each) for each in flat if isinstance(each, os.PathLike)]
    texts = [str(each) for each in flat if not isinstance(each, os.PathLike | float | None)]
    return [text for text in texts if text != "<NA>"] if given else None, files


def as_lists(
    notes: "Notes",
    peptides: tuple[Any, Any],
    proteins: tuple[Any, Any],
    run: Any,
    tags: Mapping[str, str] | None,
    protein_fdr: float | None,
) -> "Lists":
    """Each pair is the arguments of `items_and_files`."""
    from speclib.services.browse.lists import Lists

    peptide_items, peptide_files = items_and_files(*peptides)
    protein_items, protein_files = items_and_files(*proteins)
    return Lists.read(
        notes,
        peptides=peptide_items,
        peptide_files=peptide_files,
        proteins=protein_items,
        protein_files=protein_files,
        runs=None if run is None else tuple(flattened([run])),
        tags=tuple((key, value or None) for key, value in as_tags(tags).items()),
        protein_fdr=protein_fdr,
    )
