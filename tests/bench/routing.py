"""The speed and the memory of wec route, on the coflow trace with modelled lifetimes."""

from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path
from statistics import mean

from harness import WEC, fastest, row, run, table
from speed import write

UNIT = 10**9
MEGABYTES_A_SECOND = 128


def coflow_events(trace: Path, rounds: int = 1) -> Iterable[str]:
    """The flows of a coflow end together, at the rates that fill its busiest port. Each round repeats the hour."""
    flows: list[list[str]] = []
    moments = []
    for i, line in enumerate(trace.read_text().splitlines()[1:]):
        _, millis, count, *rest = line.split()
        senders = rest[:int(count)]
        sizes = {word.split(":")[0]: Fraction(word.split(":")[1]) for word in rest if ":" in word}
        busiest = max(sum(sizes.values(), Fraction()) / len(senders), *sizes.values())
        flows.append([f"in{sender} out{receiver} {rate}" for receiver, size in sizes.items()
                      for rate in [size * UNIT // (len(senders) * busiest)] for sender in senders])
        start = Fraction(int(millis), 1000)
        moments += [(start, True, i), (start + busiest / MEGABYTES_A_SECOND, False, i)]
    for turn in range(rounds):
        for _, arrives, i in sorted(moments):
            for j, flow in enumerate(flows[i]):
                yield f"+ {turn}.{i}.{j} {flow}\n" if arrives else f"- {turn}.{i}.{j}\n"


def peak_kilobytes(command: list[object], scratch: Path) -> int:
    """A child of this large process would inherit its peak, so the command is started by GNU time."""
    run("/usr/bin/time", "-f", "%M", "-o", scratch / "peak", *command, keep=False)
    return int((scratch / "peak").read_text())


def route(data: Path, scratch: Path) -> None:
    trace = data / "traffic" / "FB2010-1Hr-150-0.txt"
    once, tenfold = (write(scratch / f"events-{rounds}", coflow_events(trace, rounds)) for rounds in (1, 10))
    edges = write(scratch / "edges", (line.split(" ", 2)[2] for line in coflow_events(trace) if line[0] == "+"))
    table("The coflow trace with lifetimes", "Algorithm", "m", "Colors", "route (s)", "Ratio to color",
          "Ten times the events: time", "and memory")
    for algorithm in ("first-fit", "split-first-fit"):
        options = ["--capacity", UNIT, "--algorithm", algorithm]
        result = run(WEC, "route", once, *options, "--json").json()
        commands: list[list[object]] = [[WEC, "route", path, *options, "--time-limit", 0] for path in (once, tenfold)]
        color, short = fastest(9, [WEC, "color", edges, "--capacity", UNIT, "--algorithm", "first-fit"], commands[0])
        # A short run can fall into a quiet moment of the machine, and a long one cannot. So ten short runs
        # in a row are held against one long run.
        turns = [(mean(run(*commands[0], keep=False).seconds for _ in range(10)), run(*commands[1], keep=False).seconds)
                 for _ in range(3)]
        growth = min(long for _, long in turns) / min(tenth for tenth, _ in turns)
        memory = [peak_kilobytes(command, scratch) for command in commands]
        row(f"`{algorithm}`", "{lower} to {upper}".format(**result["m"]), result["highest_color"], short.seconds,
            short.seconds / color.seconds, growth, memory[1] / memory[0])


def curve(data: Path, scratch: Path) -> None:
    events = write(scratch / "events", coflow_events(data / "traffic" / "FB2010-1Hr-150-0.txt"))
    table("A curve of ten points on the coflow trace", "Algorithm", "route (s)", "Curve (s)", "Ratio",
          "route (CPU s)", "Curve (CPU s)", "Ratio", "route (MiB)", "Curve (MiB)", "Ratio")
    for algorithm in ("first-fit", "split-first-fit"):
        # The search for m is left out, since it would add the same time to both.
        one: list[object] = [WEC, "route", events, "--capacity", UNIT, "--algorithm", algorithm, "--time-limit", 0]
        commands = [one, [*one, "--colors", "1..10"]]
        runs = fastest(3, *commands)
        figures = ([each.seconds for each in runs], [each.cpu_seconds for each in runs],
                   [peak_kilobytes(command, scratch) / 1024 for command in commands])
        row(f"`{algorithm}`", *(cell for single, ten in figures for cell in (single, ten, ten / single)))
