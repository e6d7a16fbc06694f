"""What was inferred, skipped or doubted on the way, so that no guess is silent."""

from collections import Counter
from dataclasses import dataclass, field


@dataclass(slots=True)
class Notes:
    skipped: Counter[str] = field(default_factory=Counter)  # "MS3 spectra" -> 12
    warnings: list[str] = field(default_factory=list)  # whole sentences, with the override
    facts: dict[str, str] = field(default_factory=dict)  # "instrument", "source_run", "engine"

    def skip(self, what: str, count: int = 1) -> None:
        """Count things left out. `what` is a plural phrase that includes the reason."""
        if count:
            self.skipped[what] += count

    def warn(self, sentence: str) -> None:
        if sentence not in self.warnings:
            self.warnings.append(sentence)

    def absorb(self, other: "Notes") -> None:
        self.skipped.update(other.skipped)
        for sentence in other.warnings:
            self.warn(sentence)

    def lines(self) -> list[str]:
        return [
            f"Skipped {count:,} {what}." for what, count in self.skipped.items()
        ] + self.warnings
