"""What a user says about the files of an ingest or an import."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace

from speclib.model.declarations import AUTO, KEYS, Declarations, declared_text
from speclib.model.errors import UsageError
from speclib.model.settings import Settings
from speclib.store.tables import Origin, Run

Declared = str | Iterable[str] | Mapping[str, str]

FLAGS = dict(zip(KEYS, ("--fixed-mod", "--label", "--mod-name"), strict=True))


@dataclass(frozen=True, kw_only=True)
class ReadingOptions:
    """Decoy prefixes stay with a file, and declarations with its run, until others are given."""

    decoy_prefixes: tuple[str, ...] = ()
    declared: dict[str, str] = field(default_factory=dict)  # under `KEYS`, those that are said

    def __post_init__(self) -> None:
        if not all(each.strip() and each.isprintable() for each in self.decoy_prefixes):
            raise UsageError("A decoy prefix is the start of an accession, such as DECOY_.")

    @classmethod
    def of(cls, decoy_prefixes: Iterable[str], **declared: Declared) -> "ReadingOptions":
        """From what a command was given. Raises `UsageError` for what cannot be read."""
        texts = {key: declared_text(key, given) for key, given in declared.items() if given}
        return cls(decoy_prefixes=tuple(sorted(set(decoy_prefixes))), declared=texts)

    @classmethod
    def from_text(cls, text: str) -> "ReadingOptions":
        given = json.loads(text or "{}")
        prefixes = tuple(given.get("decoy_prefixes", ()))
        return cls(decoy_prefixes=prefixes, declared=given.get("declared", {}))

    def as_text(self) -> str:
        """Empty if nothing was said."""
        given = {name: value for name, value in asdict(self).items() if value}
        return json.dumps(given, sort_keys=True) if given else ""

    @property
    def declarations(self) -> Declarations:
        return Declarations.from_text(self.declared)

    def as_flags(self) -> str:
        return " ".join(f'{FLAGS[key]} "{text}"' for key, text in sorted(self.declared.items()))

    def for_run(self, run: Run | None, settings: Settings) -> "ReadingOptions":
        """With the run's own declarations where these are silent, and `auto` resolved.

        The settings are for runs that have not been read yet: changing them for a new experiment
        must not make a nightly job read the old ones anew.
        """
        usual = {key: text for key in KEYS if (text := getattr(settings, key))}
        is_read = run and any(each.origin != Origin.LIBRARY_MATCH for each in run.annotation_sets)
        own = json.loads(run.declarations or "{}") if run else {}
        merged = (own if is_read else usual | own) | self.declared
        texts = {key: usual.get(key) if text == AUTO else text for key, text in merged.items()}
        return replace(self, declared={key: text for key, text in texts.items() if text})

    def for_file(self, run: Run | None, file_checksum: str) -> "ReadingOptions":
        """With the decoy prefixes that the file was read with before, if these have none."""
        for each in run.annotation_sets if run and not self.decoy_prefixes else ():
            if each.file_checksum == file_checksum and not each.replaced:
                return replace(self, decoy_prefixes=self.from_text(each.options).decoy_prefixes)
        return self

    def keep_with(self, run: Run) -> list[str]:
        """Store the declarations. Returns what changed, for the history."""
        text = json.dumps(self.declared, sort_keys=True) if self.declared else ""
        if text == run.declarations:
            return []
        run.declarations = text
        return [f"declared {self.as_flags() or 'nothing'}"]
