"""The colors that `check` is given, as a list in the order of the edges or the calls."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

from ._arguments import columns_of, is_edge_view, is_frame, is_networkx, whole_values
from ._results import Coloring, Routing


def listed_colors(colors: Any, graph: Any, rows: Any, count: int, noun: str) -> list[Any]:
    """One for each of the `count` edges or calls among the rows, which were read from the graph."""
    if isinstance(colors, (Coloring, Routing)):
        colors = colors.colors
    elif isinstance(colors, str):
        colors = named_colors(colors, graph, rows)
    elif hasattr(colors, "iloc") and not is_frame(colors):
        values = whole_values(colors)
        # An index that only numbers the rows may be left from a sort, so it says nothing about a list of edges.
        is_keyed = colors.index.is_unique and (is_frame(graph) or colors.index.dtype.kind not in "iu")
        colors = (is_keyed and keyed_colors(dict(zip(colors.index, values)), graph, rows, False)) or values
    elif isinstance(colors, Mapping):
        if (colors := keyed_colors(colors, graph, rows, True)) is None:
            raise ValueError(f"a dict of colors must have one key for each {noun}: its position from 0, its (u, v), "
                             "the (u, v, key) of a parallel edge, or the id of a call")
    if is_frame(colors) or not isinstance(colors, Iterable):
        raise ValueError(f"colors must be a list or a dict with one for each {noun}, and not {type(colors).__name__}")
    # The colors may never end.
    listed = list(islice(colors, count + 1))
    if len(listed) != count:
        given = len(colors) if isinstance(colors, list) else "more" if len(listed) > count else len(listed)
        raise ValueError(f"there are {count} {noun}s and {given} colors; give one for each {noun}")
    return listed


def named_colors(name: str, graph: Any, rows: Any) -> list[Any]:
    if is_frame(graph):
        column = graph[name] if name in graph else None
        if column is None and name == "color":
            column = columns_of(graph, {"weight_column": "none"})["color"]
        if column is not None:
            return whole_values(column)
    elif all(isinstance(row, (tuple, list)) and row and isinstance(row[-1], dict) for row in rows):
        colors = [row[-1].get(name) for row in rows]
        if not colors or any(each is not None for each in colors):
            return colors
    raise ValueError(f"no edge has {name!r}; give colors, with one for each edge")


def keyed_colors(colors: Mapping[Any, Any], graph: Any, rows: Any, may_count: bool) -> list[Any] | None:
    """The colors by the first kind of key that gives each edge one of its own, or None if no kind does."""
    if is_frame(graph):
        labels = list(graph.index)
    elif is_networkx(graph):
        labels = list(graph.edges)
    elif is_edge_view(graph) and getattr(graph, "keys", False) is True:
        labels = [row[:3] for row in graph]
    elif any(len(row) == 5 and isinstance(row[0], str) and row[0] == "+" for row in islice(rows, 1)):
        labels = [row[1] for row in rows if len(row) == 5]
        rows = [row[2:] for row in rows if len(row) == 5]
    else:
        labels = [tuple(row[:3] if isinstance(row[-1], dict) else row) for row in rows]

    def key_of(label: Any) -> Any:
        is_edge = isinstance(label, tuple) and len(label) > 1
        try:
            # The ends of an edge may come in either order.
            forms = [label, (label[1], label[0], *label[2:]), frozenset(label)] if is_edge else [label]
            return next((each for each in forms if each in colors), missing)
        except TypeError:
            return missing

    missing = object()
    for kind in (labels, (tuple(row[:2]) for row in rows), range(len(labels) if may_count else 0)):
        keys = list(map(key_of, kind))
        if len(set(keys) - {missing}) == len(labels) == len(colors):
            return [colors[key] for key in keys]
    return None
