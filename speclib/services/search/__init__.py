"""Searching spectra against the library. `search` is the way in."""

from speclib.services.search.options import SearchOptions
from speclib.services.search.result import SearchResult
from speclib.services.search.searching import search

__all__ = ["SearchOptions", "SearchResult", "search"]
