"""The parameter files that MaxQuant, MSFragger and Sage leave beside their results."""

import json
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from speclib.formats.source import text_lines
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.declarations import parse_rules
from speclib.model.errors import InputError, UsageError
from speclib.model.modifications import by_mass
from speclib.model.notes import Notes
from speclib.model.treatments import Fixed, Treatment, describe
from speclib.model.unimod import C_TERM, N_TERM, Modification

_ADDED = re.compile(r"add_(?:([A-Z])_\w+|([NC])term_peptide)")
_LARGEST_BYTES = 1 << 24


class SearchParameters(NamedTuple):
    treatments: tuple[Treatment, ...] = ()
    decoy_prefixes: tuple[str, ...] = ()


def parameters_beside(results: Path, format_name: str, notes: Notes) -> SearchParameters:
    """From the nearest parameter file of the engine that writes this format, if there is one."""
    names, levels, read = _ENGINES.get(format_name, ((), 0, _sage))
    folders = results.absolute().parents
    for path in (folder / name for folder in folders[:levels] for name in names):
        try:
            if not path.is_file() or path.stat().st_size > _LARGEST_BYTES:
                continue
            found = read(path)
        except (InputError, UsageError, OSError, ValueError, TypeError, AttributeError) as error:
            notes.warn(f"Passed over the search's parameters in {path}: {str(error).rstrip('.')}.")
            continue
        if found is not None:
            treatments = tuple(dict.fromkeys(filter(None, found.treatments)))
            listed = " / ".join(map(describe, treatments)) or "no fixed modification or label"
            notes.warn(f"Read {path.name}, by which the search had {listed}.")
            return found._replace(treatments=treatments)
    return SearchParameters()


def _maxquant(path: Path) -> SearchParameters:
    """Each parameter group's are offered to every run, whose precursors choose."""
    treatments: list[Treatment] = []
    for element in iter_elements(path, "fixedModifications", "labelMods", "isobaricLabels"):
        texts = _texts(element)
        if local_name(element) == "isobaricLabels":
            treatments.append(_as_one(rule for text in texts for rule in parse_rules(text)))
        elif local_name(element) == "labelMods":
            treatments += [_as_one(parse_rules(text)) for text in texts]
        else:
            treatments += [tuple(parse_rules(text)) for text in texts if "Protein" not in text]
    return SearchParameters(tuple(treatments))


def _texts(element: Element) -> list[str]:
    found = element.iter("{*}string", "{*}internalLabel", "{*}terminalLabel")
    return [text for each in found if (text := (each.text or "").strip())]


def _msfragger(path: Path) -> SearchParameters:
    masses, prefixes = {}, []
    for line in text_lines(path):
        key, _, value = (each.strip() for each in line.partition("#")[0].partition("="))
        if added := _ADDED.fullmatch(key):
            masses[added[1] or (N_TERM if added[2] == "N" else C_TERM)] = float(value or 0)
        elif key == "decoy_prefix":
            prefixes.append(value)
    return SearchParameters((_of_masses(masses),), tuple(prefixes))


def _sage(path: Path) -> SearchParameters | None:
    content = json.loads("\n".join(text_lines(path)))
    database = content.get("database") if isinstance(content, dict) else None
    if not isinstance(database, dict):
        return None
    static = database.get("static_mods") or {}
    masses = {site: float(mass) for site, mass in static.items() if re.fullmatch(r"[A-Z^$]", site)}
    return SearchParameters((_of_masses(masses),), (str(database.get("decoy_tag") or ""),))


def _of_masses(masses: dict[str, float]) -> Treatment:
    return _as_one(Fixed(by_mass(mass, site), site) for site, mass in masses.items() if mass)


def _as_one(rules: Iterable[Fixed]) -> Treatment:
    sites: dict[Modification, dict[str, None]] = {}
    for rule in rules:
        sites.setdefault(rule.modification, {}).update(dict.fromkeys(rule.sites))
    return tuple(Fixed(each, "".join(sorted(at))) for each, at in sites.items())


# Format of results -> the files' names, how many folders up they may be, and their reader.
# MaxQuant's results are in combined/txt, and FragPipe's in a folder for each experiment.
_ENGINES: dict[str, tuple[tuple[str, ...], int, Callable[[Path], SearchParameters | None]]] = {
    "MaxQuant msms.txt": (("mqpar.xml",), 3, _maxquant),
    "FragPipe psm.tsv": (("fragger.params",), 2, _msfragger),
    "pepXML": (("fragger.params",), 2, _msfragger),
    "Sage Parquet": (("results.json",), 1, _sage),
    "Sage": (("results.json",), 1, _sage),
    "Percolator input": (
        ("fragger.params", "results.json"),
        1,
        lambda path: (_sage if path.suffix == ".json" else _msfragger)(path),
    ),
}
PARAMETER_FILES = {name for names, _, _ in _ENGINES.values() for name in names}
