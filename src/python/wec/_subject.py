"""A function of the user's in the place of a program. It gets as values what a program would get as lines."""

import operator
import reprlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import count, islice
from typing import Any

from ._arguments import whole

Function = Callable[[Any], Iterable[Any]]
Rule = Callable[[int, int, list[int], list[int]], int]


@lru_cache(maxsize=1 << 16)
def whole_in(word: str) -> int:
    # int refuses a text of more than 4,300 digits, and Decimal has no such limit.
    return int(Decimal(word))


@lru_cache(maxsize=1 << 16)
def fraction_in(word: str) -> Fraction:
    return Fraction(*map(whole_in, word.split("/"))) if "/" in word else Fraction(Decimal(word))


def item_in(line: str, capacity: int | None) -> Any:
    """A size, an edge or an event. Its weight is an int if there is a capacity."""
    *names, last = line.split()
    if names == ["-"]:
        return ("-", int(last))
    weight = fraction_in(last) if capacity is None else whole_in(last)
    return (*(name if name == "+" else int(name) for name in names), weight) if names else weight


@lru_cache(maxsize=1 << 14)
def wholes_in(words: str) -> tuple[int, ...]:
    return tuple(map(whole_in, words.split()))


def question_in(line: str) -> tuple[int, int, list[int], list[int]]:
    (grid, weight), at_u, at_v = map(wholes_in, line.split(";"))
    return grid, weight, list(at_u), list(at_v)


def text_of(answer: Any) -> str:
    """An answer that is no whole number is judged as garbage."""
    return str(operator.index(answer)) if hasattr(answer, "__index__") else repr(answer)


class ReadAhead(BaseException):
    """Ends an online function that asks for an item before it has answered the last one."""


class Run:
    """One run of a function, from its first item to its last."""

    def __init__(self, subject: "Subject", capacity: int | None) -> None:
        self.subject, self.capacity = subject, capacity
        self.given: list[Any] = []
        self.waiting: deque[Any] = deque()
        self.colors: Iterator[Any] | None = None
        self.is_over = self.has_read_ahead = False

    def __iter__(self) -> "Run":
        return self

    def __next__(self) -> Any:
        """An online function takes its items from here."""
        if self.waiting:
            return self.waiting.popleft()
        if self.is_over:
            raise StopIteration
        self.has_read_ahead = True
        raise ReadAhead

    def answers_to(self, lines: list[str], is_last: bool) -> list[Any]:
        function = self.subject.function
        if self.subject.local:
            return [self.ask_the_rule(line) for line in lines]
        items = [item_in(each, self.capacity) for line in lines for each in line.splitlines()]
        self.given += items
        self.is_over = is_last
        if self.subject.online:
            self.waiting += items
        if self.colors is None:
            self.colors = iter(function(self if self.subject.online else items))
        # One answer too many shows the fault, and an endless generator must not be followed further.
        return list(islice(self.colors, len(lines) + is_last))

    def ask_the_rule(self, line: str) -> Any:
        self.given = [line]
        return self.subject.function(*question_in(line))

    def account(self) -> str:
        if self.subject.local:
            return f"K, w, loads_at_u, loads_at_v = {question_in(self.given[0])}"
        return f"{self.given[:40]}{', and more' if len(self.given) > 40 else ''}"


class Subject:
    """What the library calls: it starts a run, asks it for answers, and ends it."""

    def __init__(self, function: Any, online: bool = False, local: bool = False) -> None:
        if not callable(function):
            raise ValueError(f"{reprlib.repr(function)} is not a function")
        self.function, self.online, self.local = function, online, local
        self.runs: dict[int, Run] = {}
        self.numbers = count()

    def start(self, capacity: int | None) -> int:
        self.runs[number := next(self.numbers)] = Run(self, capacity)
        return number

    def answer(self, number: int, lines: list[str], is_last: bool) -> tuple[list[str], bool]:
        run = self.runs[number]
        try:
            return list(map(text_of, run.answers_to(lines, is_last))), run.has_read_ahead
        except ReadAhead:
            return [], True
        except Exception as error:
            # Python 3.10 has no notes.
            getattr(error, "add_note", len)(f"wec gave the function {run.account()}")
            raise

    def end(self, number: int) -> None:
        del self.runs[number]


def rule_subject(rule: Callable[..., Any]) -> Subject:
    """A local rule, as `worst` and `verify` ask it."""
    return Subject(lambda *asked: whole("the rule's color", rule(*asked), 1), local=True)
