"""A database-backed peptide spectral library manager.

The names in `__all__` are the public API. Every submodule is internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from speclib.model.errors import InputError, LibraryError, SpeclibError, UsageError
from speclib.model.version import VERSION as __version__

if TYPE_CHECKING:
    from speclib.library import Library
    from speclib.model.peptide import Peptide
    from speclib.model.settings import Settings
    from speclib.model.spectrum import Spectrum
    from speclib.model.tolerance import Tolerance

__all__ = [
    "InputError",
    "Library",
    "LibraryError",
    "Peptide",
    "Settings",
    "SpeclibError",
    "Spectrum",
    "Tolerance",
    "UsageError",
    "__version__",
]

# Loaded on first use, so that `speclib --help` imports neither NumPy nor SQLAlchemy.
_HOMES = {
    "Library": "speclib.library",
    "Peptide": "speclib.model.peptide",
    "Settings": "speclib.model.settings",
    "Spectrum": "speclib.model.spectrum",
    "Tolerance": "speclib.model.tolerance",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'speclib' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return list(__all__)
