"""Weighted edge coloring, exactly: color the edges so that at each vertex one color weighs at most 1.

A graph is a networkx graph, a DataFrame, or an iterable of (u, v) or (u, v, weight). A weight is an int, Fraction,
Decimal, string or numpy scalar; a float means its shortest decimal. Arguments have the names of the command's flags,
and results those of its JSON keys. Bad input raises ValueError.
"""

import importlib as _importlib
from types import ModuleType as _ModuleType

from ._attacks import conform, search, worst
from ._core import version as __version__
from ._files import read, read_sizes, route
from ._results import (Check, Claim, Claims, Coloring, Conformance, Exact, Items, Measures, Packing, Routing, Search,
                       Undecided, Verification, Violation, WorstCase)
from ._solving import check, claims, color, generate, measure, pack, verify

__all__ = [
    "Check", "Claim", "Claims", "Coloring", "Conformance", "Exact", "Items", "Measures", "Packing", "Routing", "Search",
    "Undecided", "Verification", "Violation", "WorstCase", "__version__", "check", "claims", "color", "conform",
    "generate", "measure", "pack", "read", "read_sizes", "route", "search", "verify", "worst",
]


def __getattr__(name: str) -> _ModuleType:
    """Imports `wec.strategies` on first use, since it alone needs Hypothesis."""
    if name != "strategies":
        raise AttributeError(f"module 'wec' has no attribute {name!r}")
    return _importlib.import_module("wec.strategies")
