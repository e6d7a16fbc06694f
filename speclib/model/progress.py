"""How long jobs tell whoever started them what they are doing."""

from collections.abc import Callable

# Called with a short description of the present step, such as "BSA1: 5,000 spectra read".
Progress = Callable[[str], None]


def silent(step: str) -> None:
    """The default: nobody is watching."""
