"""Wrong versions of the two plain adapters: subtle mistakes, limits, and mechanical mutants."""

import ast
import copy
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ADAPTERS = Path(__file__).resolve().parents[2] / "examples/adapters"
ALGORITHMS = {"online.py": "harmonic", "forest.py": "tree-harmonic"}
LIMITS = (64, 256, 1024)


@dataclass
class Wrong:
    adapter: str
    name: str
    text: str

    @property
    def options(self) -> list[str]:
        return ["--algorithm", ALGORITHMS[self.adapter], "--expect", "exact"]


# A name, and pairs of a text and what replaces it. `tick` counts how often it was given a key.
Edits = list[tuple[str, ...]]
PRELUDE = """
counts = {}
def tick(*key):
    counts[key] = counts.get(key, 0) + 1
    return counts[key]
"""
READ = "u, v, text = line.split()"
KEY = "key = frozenset((u, v)),"
FULL = "load + weight > 1"
STORE = "    open_bins[key] = color, load + weight"
PAIR = "a, b = sorted((int(u), int(v))); key = "
TREE_FULL = "loads[u][open_colors[kind]] + weight > 1"
TREE_READ = "[line.split() for line in sys.stdin]"
TREE_ADD = "loads[u][colors[number]] += weight"
CHILDREN = "[child for child in bundles[u] if child not in reached]"
ENQUEUE = "queue.append((v, list(open_colors)))"
TINY = "Fraction(1, 10**100)"

MISTAKES: dict[str, Edits] = {
    "online.py": [
        ("type 11 closes one edge early", FULL, "load + weight * (1 + (key[1] == 11)) > 1"),
        ("type 7 refuses an exact fit", FULL, "load + weight > 1 or (key[1] == 7 and load + weight == 1)"),
        ("the last type closes after 12 edges", FULL, FULL + " or (key[1] == 12 and tick(key, color) == 12)"),
        ("a load stays on the fifth color of type 9", "color, load = 1, Fraction(0)",
         "color, load = 1, load if key[1] == 9 and tick(key) == 5 else Fraction(0)"),
        ("a tolerance of 10^-100 on a load", FULL, f"{FULL} + {TINY}"),
        ("a tolerance of 10^-100 on a type", "1 // weight", f"(1 + {TINY}) // weight"),
        ("the key 1000u + v", KEY, PAIR + "1000 * a + b,"),
        ("the key u << 16 | v", KEY, PAIR + "a << 16 | b,"),
        ("the key v << 8 | u", KEY, PAIR + "b << 8 | a,"),
        ("the key u ^ v", KEY, PAIR + "a ^ b,"),
        ("the key of joined digits", KEY, PAIR + "str(a) + str(b),"),
        ("ids of 16 bits", READ, READ + "; u, v = int(u) % 65536, int(v) % 65536"),
        ("ids in order", READ, READ + "; assert max(int(u), int(v)) <= len(not_empty) + 1"),
    ],
    "forest.py": [
        ("the root is the least id", "for root in bundles:", "for root in sorted(bundles, key=int):"),
        ("children go by id", CHILDREN, f"sorted({CHILDREN}, key=int)"),
        ("type 11 closes one edge early", TREE_FULL, TREE_FULL + " - weight * (kind == 10)"),
        ("type 7 refuses an exact fit", TREE_FULL,
         TREE_FULL + " or (kind == 6 and loads[u][open_colors[kind]] + weight == 1)"),
        ("a load stays on the fifth color of type 9", "open_colors[kind] = color",
         "loads[u][color] += weight * (kind == 8 and tick(u) == 4); open_colors[kind] = color"),
        ("a child inherits its parent's load", "loads[v][colors[number]] += weight",
         "loads[v][colors[number]] = loads[u][colors[number]]"),
        ("a child inherits the last open colors", "(v, list(open_colors))", "(v, open_colors)",
         "reached.add(u)", "reached.add(u); open_colors = list(open_colors)"),
        ("a tolerance of 10^-100 on a load", TREE_FULL, f"{TREE_FULL} + {TINY}"),
        ("a tolerance of 10^-100 on a type", "1 // weight", f"(1 + {TINY}) // weight"),
        ("the key 1000u + v", "    bundles[v][u].append(number)", "",
         "    bundles[u][v].append(number)",
         "    bundles[v][u] = bundles[u][v] = counts.setdefault(1000 * min(int(u), int(v)) + max(int(u), int(v)), [])"
         "; bundles[u][v].append(number)"),
        ("ids of 16 bits", TREE_READ, "[[str(int(a) % 65536), str(int(b) % 65536), c] for a, b, c in "
         "map(str.split, sys.stdin)]"),
        ("ids in order", "    bundles[u][v].append(number)",
         "    assert max(int(u), int(v)) <= len(bundles) + 1; bundles[u][v].append(number)"),
    ],
}
LIMITED: dict[str, Edits] = {
    "online.py": [
        ("colors", "not_empty[v].add(color)", "not_empty[v].add(min(color, LIMIT))"),
        ("colors of a type", "color, load = 1, Fraction(0)", "color, load = 1, Fraction(tick(key) > LIMIT); "
         "assert not load"),
        ("edges in a color", FULL, FULL + " or tick(key, color) >= LIMIT"),
        ("neighbors", STORE, "    assert key in open_bins or tick(u) <= LIMIT\n" + STORE),
        ("open colors", STORE, STORE + "\n    if len(open_bins) > LIMIT: del open_bins[next(iter(open_bins))]"),
        ("ids", READ, READ + "; u, v = int(u) % LIMIT, int(v) % LIMIT"),
        ("edges", READ, READ + "; tick() % (LIMIT + 1) or not_empty.clear()"),
    ],
    "forest.py": [
        ("colors", "not_empty.add(color)", "not_empty.add(min(color, LIMIT))"),
        ("inherited colors", "set(loads[u])", "set(list(loads[u])[:LIMIT])"),
        ("edges in a color", TREE_FULL, TREE_FULL + " or tick(u, open_colors[kind]) > LIMIT"),
        ("edges in a bundle", "in bundles[u][v]:", "in bundles[u][v][:LIMIT]:"),
        ("children", CHILDREN, CHILDREN + "[:LIMIT]"),
        ("queue", ENQUEUE, "len(queue) < LIMIT and " + ENQUEUE),
        ("depth", ENQUEUE, "counts[v] = counts.get(u, 0) + 1; counts[v] < LIMIT and " + ENQUEUE),
        ("components", "[] if root in reached", "[] if root in reached or tick() > LIMIT"),
    ],
}
SWAPS: dict[type[ast.AST], type[ast.AST]] = {
    ast.Gt: ast.GtE, ast.Eq: ast.NotEq, ast.In: ast.NotIn, ast.NotIn: ast.In, ast.Add: ast.Sub, ast.Sub: ast.Add,
    ast.Or: ast.And, ast.BitOr: ast.BitAnd, ast.FloorDiv: ast.Div}
NAMES = {"u": "v", "v": "u", "min": "max", "frozenset": "tuple"}


def edited(edits: dict[str, Edits], limit: int = 0) -> Iterator[Wrong]:
    for adapter, rows in edits.items():
        for name, *pairs in rows:
            text = (ADAPTERS / adapter).read_text()
            for old, new in zip(pairs[::2], pairs[1::2]):
                if text.count(old) != 1:
                    raise SystemExit(f"{adapter} no longer has exactly one {old!r}; update {__file__}")
                text = text.replace(old, new.replace("LIMIT", str(limit)))
            yield Wrong(adapter, f"{limit} {name}" if limit else name, PRELUDE + text)


def changes(node: ast.AST) -> Iterator[tuple[str, object]]:
    """A field of the node, and a new value for it."""
    operator = getattr(node, "op", None)
    if isinstance(operator, ast.AST) and type(operator) in SWAPS:
        yield "op", SWAPS[type(operator)]()
    if isinstance(node, ast.Compare):
        yield "ops", [SWAPS[type(node.ops[0])]()]
    if isinstance(node, ast.Constant) and type(node.value) is int:
        yield "value", node.value + 1
        yield "value", node.value - 1
    if isinstance(node, ast.Name) and node.id in NAMES and isinstance(node.ctx, ast.Load):
        yield "id", NAMES[node.id]
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
        yield "value", ast.Constant(None)


def mechanical() -> Iterator[Wrong]:
    """Each changes one operator, number or name, or drops one call."""
    for adapter in ALGORITHMS:
        tree = ast.parse((ADAPTERS / adapter).read_text())
        lines = ast.unparse(tree).splitlines()
        for place, node in enumerate(ast.walk(tree)):
            for field, value in changes(node):
                mutant = copy.deepcopy(tree)
                setattr(list(ast.walk(mutant))[place], field, value)
                text = ast.unparse(mutant)
                name = next(new for old, new in zip(lines, text.splitlines()) if old != new)
                yield Wrong(adapter, name.strip(), text)
