"""Reading files, and routing calls, which the library takes in the form of a file."""

import os
import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeVar, cast

from . import _core
from ._arguments import Number, calls_of_frame, is_frame, shown
from ._results import Items, Routing, Violation, interval
from ._subject import Function, Rule, Subject, fraction_in

Result = TypeVar("Result")
File = str | os.PathLike[str]


def name_and_bytes(file: File) -> tuple[bytes, bytes]:
    if not isinstance(file, (str, os.PathLike)):
        raise TypeError(f"file must be the path of a file, and not {type(file).__name__}")
    return os.fsencode(file), Path(file).read_bytes()


def read(file: File, *, encoding: str = "", **options: Any) -> Items[tuple[Any, Any, Fraction]]:
    """The edges of a file in any format that the command reads, with their weights divided by the capacity.

    The options are the command's, such as capacity="max", ends=("home", "away"), header=True or sides=True. Vertices
    are ints if all their names are whole numbers. A file with two plausible readings raises ValueError with the options
    for each.
    """
    return Items(*_core.read(*name_and_bytes(file), options | {"encoding": encoding}, False))


def read_sizes(file: File, *, encoding: str = "", **options: Any) -> Items[Fraction]:
    """As `read`, for a list of sizes."""
    return Items(*_core.read(*name_and_bytes(file), options | {"encoding": encoding}, True))


def is_trace(items: Any) -> bool:
    return isinstance(items, list) and bool(items) and isinstance(items[0], (tuple, list)) and len(items[0]) == 5


class TraceText:
    """Events or calls as the text of a file, in which each id and each vertex is a number."""

    def __init__(self, items: Sequence[Any]) -> None:
        self.objects: list[Hashable] = []
        self.numbers: dict[Hashable, int] = {}
        self.are_events = not items or (isinstance(items[0], Sequence) and list(items[0][:1]) in (["+"], ["-"]))
        lines = [] if self.are_events else ["source,target,weight,start,end"]
        for position, item in enumerate(items):
            try:
                lines.append(self.event_line(*item) if self.are_events else self.call_line(*item))
            except (TypeError, ValueError) as error:
                cause = error if isinstance(error, ValueError) else (
                    'expected ("+", id, u, v, weight) or ("-", id), or else (u, v, weight, start, end) throughout')
                raise ValueError(f"item {position}, {shown(item)}: {cause}") from None
        self.data = "\n".join(lines).encode()

    def name(self, each: Hashable) -> str:
        if self.numbers.setdefault(each, len(self.objects)) == len(self.objects):
            self.objects.append(each)
        return f"@{self.numbers[each]}"

    def object_of(self, name: str) -> Hashable:
        """A call of a table has no id of its own, so it is known by its position."""
        return self.objects[int(name.partition("@")[2])] if "@" in name else int(name) - 1

    def event_line(self, sign: str, name: Hashable, *call: Any) -> str:
        if (sign, len(call)) == ("-", 0):
            return f"- {self.name(name)}"
        if (sign, len(call)) != ("+", 3):
            raise TypeError
        return f"+ {self.name(name)} {self.name(call[0])} {self.name(call[1])} {_core.exact(call[2])}"

    def call_line(self, u: Hashable, v: Hashable, weight: Number, start: Any, end: Any) -> str:
        def time(value: Any) -> str:
            text = value.isoformat() if hasattr(value, "isoformat") else "" if value is None else str(value)
            return '"' + " ".join(text.replace('"', "").split()) + '"'

        return ",".join([self.name(u), self.name(v), _core.exact(weight), time(start), time(end)])

    def told_in_our_words(self, work: Callable[[], Result]) -> Result:
        """An error names the item and the user's own objects, where the library would name a line and numbers."""
        try:
            return work()
        except ValueError as error:
            first_line = 1 if self.are_events else 2
            text = re.sub(r"^calls:(\d+)", lambda line: f"item {int(line[1]) - first_line}", str(error))
            raise ValueError(re.sub(r"'(@\d+)'", lambda name: repr(self.object_of(name[1])), text)) from None

    def overloads(self, colors: list[int], capacity: Number | None) -> list[Violation]:
        found = self.told_in_our_words(lambda: _core.overload(self.data, {"capacity": capacity}, colors))
        if found is None:
            return []
        vertex, color, load, calls = found
        return [Violation(self.object_of(vertex), color, load, [self.object_of(name) for name in calls])]


def needs_the_reader(options: dict[str, Any]) -> bool:
    """Whether the options ask for more of a DataFrame than a choice of its columns, so that it is read as a file is."""
    return "+" in str(options.get("times")) or any(
        options.get(name) is not None for name in ("duration", "time_format", "skip_footer")) or bool(
        options.get("skip_bad_rows"))


def route(calls: File | Iterable[Sequence[Any]], algorithm: str | Function | Rule = "first-fit", *,
          colors: int | range | str | None = None, online: bool = False, local: bool = False, first_color: int = 1,
          time_limit: float = 10, encoding: str = "", keep_columns: bool = False, **options: Any) -> Routing:
    """Colors calls that arrive and depart. With `colors`, a call that finds no room among that many is blocked.

    With `colors` as range(1, 11) or "1..10", the result has the `curve` of blocking.

    `calls` is a file; or events, as ("+", id, u, v, weight) and ("-", id); or a DataFrame or rows (u, v, weight, start,
    end), whose times are numbers or datetimes, with None for an end that never comes. The options are those of `read`.

    `algorithm` may be a function, as `conform` takes it with departures. Unless it is `online` or `local`, it is run
    again for each call that is blocked.
    """
    if isinstance(colors, range):
        if not colors or colors.step != 1:
            raise ValueError(f"colors takes a range that is not empty and has a step of 1, not {colors}")
        colors = f"{colors[0]}..{colors[-1]}"
    job = {"algorithm": algorithm if isinstance(algorithm, str) else None, "colors": colors, "online": online,
           "local": local, "first_color": first_color, "time_limit": time_limit, "keep_columns": keep_columns}
    router = None if isinstance(algorithm, str) else Subject(algorithm, online, local)
    text = None
    if isinstance(calls, (str, os.PathLike)):
        result, given, notes, svg = _core.route(*name_and_bytes(calls), router, job, options | {"encoding": encoding})
    elif is_frame(calls) and (keep_columns or needs_the_reader(options)):
        data = cast(Any, calls).to_csv(index=False).encode(errors="replace")
        as_written = {"separator": "comma", "header": True}
        result, given, notes, svg = _core.route(b"DataFrame", data, router, job, as_written | options)
    elif keep_columns:
        raise ValueError("keep_columns is for a file or a DataFrame, since these calls have no other columns")
    else:
        rows: Iterable[Any] = calls_of_frame(calls, options) if is_frame(calls) else calls
        text = TraceText(list(rows))
        data, notes = text.data, []
        result, given, _, svg = text.told_in_our_words(lambda: _core.route(b"calls", data, router, job, options))
    if first := result["first_blocked"]:
        first = first | {key: list(map(fraction_in, first[key])) for key in ("loads_at_u", "loads_at_v")}
        first |= {key: text.object_of(first[key]) for key in ("id", "u", "v") if text}
        first["weight"] = fraction_in(first["weight"])
    given = [each or None for each in given]
    curve = [point | {key: fraction_in(point[key]) for key in ("blocked_fraction", "blocked_weight")}
             for point in result.get("curve", [])]
    return Routing(**result | {"m": interval(**result["m"]), "n": fraction_in(result["n"]), "first_blocked": first,
                               "capacity": fraction_in(result["capacity"]), "curve": curve},
                   colors=given, notes=notes, svg=svg,
                   json={"version": 1} | ({} if curve else {"colors": given}) | result)
