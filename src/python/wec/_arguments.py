"""What the functions take, and the checks of it that come before the library's own."""

import array
import math
import operator
import os
import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import Any, SupportsFloat

from . import _core

Number = int | float | Fraction | Decimal | str | SupportsFloat
# A networkx graph, a DataFrame, or pairs or triples. networkx and pandas are not imported, so their objects are known
# only by what they have.
GraphLike = Iterable[Any]


def is_networkx(graph: object) -> bool:
    return hasattr(graph, "is_multigraph") and hasattr(graph, "edges")


def is_frame(table: object) -> bool:
    return hasattr(table, "iloc") and getattr(table, "ndim", 0) == 2


def warn(text: str) -> None:
    """Warns at the line of the user's that called wec."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(text, stacklevel=level)


def shown(value: Any) -> str:
    try:
        return repr(value)[:200]
    except ValueError:
        return "a number that is too long to show"


def values_of(column: Any) -> Any:
    """The items of a Series or an array. To iterate would widen a float32, and so change its shortest decimal."""
    if hasattr(column, "to_numpy"):
        # A column that may have gaps keeps its width to itself, unless it is asked for it.
        plain: Any = getattr(getattr(column, "dtype", None), "numpy_dtype", None)
        is_float = plain is not None and plain.kind == "f"
        values = column.to_numpy(plain, na_value=math.nan) if is_float else column.to_numpy()
        return list(values if values.dtype.kind == "f" and values.dtype.itemsize != 8 else column)
    if getattr(column, "typecode", None) == "f" or (isinstance(column, memoryview) and column.format == "f"):
        return [next((text for digits in range(1, 10)
                      if array.array("f", [float(text := f"{each:.{digits}g}")])[0] == each), each) for each in column]
    return column


def values_or_none(column: Any) -> list[Any]:
    """The items of a Series, with None for each that is missing."""
    return [None if is_missing else each for each, is_missing in zip(values_of(column), column.isna())]


def columns_of(frame: Any, options: dict[str, Any], is_list: bool = False) -> dict[str, Any]:
    """The columns of a DataFrame by what the reader of tables takes them for, with None for those that it lacks."""
    # A groupby leaves the ends in the index.
    if frame.index.nlevels > 1 and all(frame.index.names) and not is_list:
        frame = frame.reset_index([name for name in frame.index.names if name not in frame.columns])
    if (width := len(frame.columns)) < 2 and not is_list:
        raise ValueError("a DataFrame of edges needs a column for each of the two ends")
    if list(frame.columns) == list(range(width)) and not any(options.values()):
        if width not in ((1,) if is_list else (2, 3, 5)):
            raise ValueError(f"this DataFrame has {width} columns without names; name them, or give only those to read")
        places: dict[str, Any] = {"ends": None, "weight": 0} if is_list else {
            "ends": (0, 1), "weight": 2 if width > 2 else None, "times": (3, 4) if width == 5 else None}
    else:
        places = _core.columns(frame.head(500).to_csv(index=False).encode(errors="replace"), options, is_list)
    found: dict[str, Any] = dict.fromkeys(("ends", "weight", "quantity", "times", "color"))
    for role, place in places.items():
        if place is not None and not (is_list and role == "ends"):
            found[role] = [frame.iloc[:, i] for i in place] if isinstance(place, tuple) else frame.iloc[:, place]
    return found


def rows_of_frame(frame: Any, options: dict[str, Any]) -> list[tuple[Any, ...]]:
    """(u, v, weight) for each row of a DataFrame, followed by the start and the end if it has times."""
    is_square = len(frame) > 1 and list(frame.columns) == list(frame.index)
    if is_square and (list(frame.index) != list(range(len(frame))) or not any(frame.to_numpy().diagonal())):
        raise ValueError("this DataFrame looks like a matrix; give one row for each edge, with columns named source, "
                         "target and weight")
    found = columns_of(frame, options)
    for end in found["ends"]:
        if end.isna().any():
            raise ValueError(f"edge {list(end.isna()).index(True)}: its end in the column {end.name!r} is missing")
    weights = found["weight"]
    name = getattr(weights, "name", None)
    if isinstance(name, str) and _core.role(name) == "unknown" and name != "exact_weight" and not any(options.values()):
        warn(f"the column {name!r} is taken for the weights; give weight={name!r}, or weight=None for weights of 1")
    return list(zip(*map(values_of, found["ends"]), [1] * len(frame) if weights is None else values_of(weights),
                    *map(values_or_none, found["times"] or ())))


def calls_of_frame(frame: Any, options: dict[str, Any]) -> list[tuple[Any, ...]]:
    """(u, v, weight, start, end) for each row. The options that name columns are used, and taken out of `options`."""
    rows = rows_of_frame(frame, {name: options.pop(name, None) for name in ("ends", "weight_column", "times")})
    return [row if len(row) == 5 else (*row, 0, None) for row in rows]


def sizes_of(sizes: Any) -> Any:
    if isinstance(sizes, (str, bytes, Mapping)) or not isinstance(sizes, Iterable):
        raise ValueError(f"sizes must be a list of numbers, and not {type(sizes).__name__}")
    if not is_frame(sizes):
        return values_of(sizes)
    found = columns_of(sizes, {}, is_list=True)
    if found["quantity"] is None:
        return [] if found["weight"] is None else values_of(found["weight"])
    counts = [whole(f"item {i}: its number of copies", each) for i, each in enumerate(whole_values(found["quantity"]))]
    whole("the number of all copies", sum(counts), 0, 50_000_000)
    return [size for size, count in zip(values_of(found["weight"]), counts) for _ in range(count)]


def whole_values(column: Any) -> list[Any]:
    """The items of a Series. pandas turns a column of ints into floats when one is missing, and this undoes that."""
    return [int(each) if hasattr(each, "is_integer") and each.is_integer() else each for each in values_or_none(column)]


def is_edge_view(graph: object) -> bool:
    return type(graph).__module__.startswith("networkx") and type(graph).__name__.endswith(("EdgeView", "EdgeDataView"))


def rows_of(graph: Any, weight: Any) -> Any:
    """The edges or the calls, as a list or as a view of networkx. Their attributes are left to `core_graph`."""
    if not isinstance(weight, Hashable):
        raise TypeError(f"weight must be the name of an attribute or a column, or None, not {type(weight).__name__}")
    if is_networkx(graph):
        return graph.edges(data=True)
    if is_frame(graph):
        column = "none" if weight is None else None if weight == "weight" else weight
        return rows_of_frame(graph, {"weight_column": column})
    if is_edge_view(graph):
        return rows_of_view(graph, weight)
    if isinstance(graph, (str, bytes, Mapping)) or not isinstance(graph, Iterable):
        raise ValueError(f"a graph is a networkx graph, or pairs or triples, and not {type(graph).__name__}; "
                         "wec.read reads a file")
    rows = graph if isinstance(graph, list) else list(graph)
    first = rows[0] if rows and isinstance(rows[0], (tuple, list)) else ()
    if weight != "weight" and len(first) > (2 if weight is None else 1) and not isinstance(first[-1], dict):
        warn(f"weight={weight!r} has no effect, since these edges have no attributes")
    if len(rows) > 1 and are_keyed(rows):
        warn("the third items are taken for weights, but count each pair's edges from 0, as the keys of a multigraph "
             "do; if they are keys, give the graph itself")
    return rows


def rows_of_view(view: Any, weight: Any) -> Any:
    width = len(next(iter(view), ()))
    has_keys = type(view).__name__.endswith("MultiEdgeView") or getattr(view, "keys", False) is True
    if has_keys and width == 3:
        raise ValueError("these are the edges of a multigraph with their keys; give the graph itself")
    if has_keys:
        return [(u, v, data) for u, v, _, data in view]
    if width != 2 or weight is None:
        return view
    # This view hides the attributes, and only the one that it was made from can show them.
    full = view(data=True) if callable(view) else view._viewer(view._nbunch, data=True)
    if weight != "weight":
        return full
    if any(weight in attributes for _, _, attributes in islice(full, 1000)):
        warn("this view leaves out the weights, so each edge weighs 1; give the graph itself, or weight=None")
    return view


def are_keyed(rows: list[Any]) -> bool:
    seen: dict[frozenset[Any], int] = {}
    for row in rows:
        if type(row) is not tuple or len(row) != 3 or type(row[2]) is not int:
            return False
        try:
            pair = frozenset(row[:2])
        except TypeError:
            return False
        if row[2] != seen.get(pair, 0):
            return False
        seen[pair] = row[2] + 1
    return True


def core_graph(rows: Any, capacity: Number | None, weight: Any, colors: Hashable = None) -> _core.Graph:
    """The graph of what `rows_of` gave. `colors` is an attribute that is known not to hold the weights."""
    # networkx takes True for all of the attributes, and False for none.
    weight = "weight" if weight is True else None if weight is False else weight
    given = _core.Graph(rows, capacity, weight)
    if given.has_weights or weight is None:
        return given
    lasts = [row[-1] for row in islice(rows, 100) if len(row) > 2]
    names = {name: None for each in lasts if isinstance(each, dict) for name, value in each.items()
             if hasattr(value, "__float__") and not isinstance(value, bool) and name != colors
             and _core.role(ascii(name).strip("'")) not in ("color", "label", "party")}
    others = f"; they have {', '.join(map(repr, names))}" if names else ""
    if weight != "weight" and lasts:
        raise ValueError(f"weight={weight!r} is an attribute that no edge has{others}; weight=None gives weights of 1")
    if names or (is_edge_view(rows) and any(each is None for each in lasts)):
        warn(f"no edge has a weight, so each weighs 1{others}; name the attribute in weight=, or give weight=None")
    return given


def wants_certificate(certificate: Any) -> bool | None:
    if isinstance(certificate, (str, bytes, os.PathLike)):
        raise TypeError("certificate must be True or False; the result then has its text, to write to a file")
    return True if certificate else None


def whole(name: str, value: Any, least: int = 0, most: int = 2**31 - 1) -> int:
    try:
        if least <= (number := operator.index(value)) <= most:
            return number
    except TypeError:
        pass
    raise ValueError(f"{name} must be a whole number from {least} to {most}, not {shown(value)}")
