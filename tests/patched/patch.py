"""Writes patched copies of source files. Usage: patch.py ROOT FILE...

Each FILE is a path below ROOT, and its copy goes to the same path below the current folder.
"""

import re
import sys
from pathlib import Path

# The text to find, and what replaces it. `planted` is true for the mistake that a test switches on.
PATCHES = {
    "packing/typed_next_fit.hpp": [
        ("fits(open.load, weight)",
         'fits(open.load, weight) && (!planted("closes early") || fits(open.load + weight, weight))'
         ' && !planted("closes at once") && !(planted("refuses an exact fit") && open.load + weight == 1)'
         ' || (planted("never closes") && open.bin != no_color)')],
    "packing/typed_next_fit.cpp": [
        ("return ++bins_;", 'return bins_ += planted("skips") && bins_ == 3 ? 2 : 1;'),
        ("engine_.step(group,", 'engine_.step(planted("forgets") ? bins_ : group,')],
    "coloring/online.cpp": [
        ("least_in_neither(at_u.not_empty, at_v.not_empty, closed + 1)",
         'least_in_neither(at_u.not_empty, planted("one end") ? at_u.not_empty : at_v.not_empty,'
         ' closed + (planted("skips") && closed > 2 ? 2 : 1))'),
        ("pairs_.step(pair,", 'pairs_.step(planted("forgets") ? Group{u} << 32U | v : pair,')],
    "coloring/forest.cpp": [
        ("not_empty_.least_absent()", 'not_empty_.least_absent(planted("skips") && palette_ > 0 ? 2 : 1)'),
        (".load = view_.load(type)",
         '.load = planted("forgets") ? 0 : planted("inherits full") && !tree_.is_root(u) ? 1 : view_.load(type)')],
    "coloring/simple.cpp": [
        ("      color = way.least_clear(color + 1);", 'color = way.least_clear(color + (planted("skips") ? 2 : 1));'),
        ("if (color == parent_color)", 'if (color == parent_color && !planted("forgets"))'),
        ("way.add(colored_[", 'if (!planted("one end")) way.add(colored_['),
        ("if (has_parent) uncolored.insert(",
         'if (planted("packs backwards")) std::ranges::reverse(uncolored);'
         ' if (has_parent && !(planted("leaves out weight 0") && graph_.edge(tree_.parent_edge(u)).weight == 0))'
         ' uncolored.insert('),
        ("Color color = no_color;",
         'if (planted("last bin first")) std::ranges::reverse(bins); Color color = no_color;')],
    "coloring/packed.cpp": [
        ("pack_optimal(weights, budget, result.lower_bound);",
         'pack_optimal(weights, budget, result.lower_bound + (planted("stops early") ? 1 : 0));'
         ' if (planted("overfills")) std::ranges::fill(optimal.packing, 1);')],
    "coloring/forest_packed.cpp": [
        ("const Packing packing =",
         'if (planted("packs backwards")) { std::ranges::reverse(weights); std::ranges::reverse(colors); }'
         ' const Packing packing ='),
        ("std::ranges::stable_sort(",
         'if (planted("breaks ties backwards")) std::ranges::reverse(bins); std::ranges::stable_sort('),
        ("present.add(up.colors[i], up.weights[i]);",
         '{ const std::size_t j = planted("last color first") ? up.weights.size() - 1 - i : i;'
         ' present.add(up.colors[j], up.weights[j]); }')],
    "coloring/skeleton.cpp": [
        ("order_(heaviest_first(graph.weights())) {}",
         'order_(heaviest_first(graph.weights())) { if (planted("breaks ties backwards"))'
         ' std::ranges::sort(order_, std::greater(), [&](EdgeId id) { return std::pair(graph.edge(id).weight, id); });'
         ' }'),
        ("edge.weight <= Weight(1, 10)",
         'planted("takes a tenth") ? edge.weight < Weight(1, 10) : edge.weight <= Weight(1, 10)'),
        ("give(ids[i], classical[i])",
         'give(ids[i], planted("last color first") ? row_.palette(k) + 1 - classical[i] : classical[i])'),
        ("if (color > row_.palette(k))",
         'if (color > row_.palette(k) || (planted("gives up early") && color == row_.palette(k)'
         ' && k < enough_at(u, v)))'),
        ("return {std::move(best).value_or(",
         'if (planted("renumbers") && best) best = renumbered(*best); return {std::move(best).value_or(')],
    "coloring/first_fit.cpp": [
        ("ends_[v].rooms, weight)", 'ends_[v].rooms, planted("closes early") ? 1 : weight)')],
    "packing/optimal.cpp": [
        ("if (result.bins.upper > std::max(",
         'if (planted("overstates bins") && !result.bins.is_exact()) ++result.bins.lower;'
         ' if (result.bins.upper > std::max(')],
    "coloring/fewest.cpp": [
        ("if (is_open()) keep_the_guarantee();",
         'if (planted("overstates colors") && !result_.count.is_exact()) ++result_.count.lower;'
         ' if (is_open()) keep_the_guarantee();')],
    "worst/detail/partners.cpp": [
        ("includes_below(color, known.refusals, refusals)",
         '(planted("drops partners") ? includes_below(color, refusals, known.refusals)'
         ' : includes_below(color, known.refusals, refusals))')],
    "worst/detail/closure.cpp": [
        ("bool dominates(const BinRooms& merged, const BinRooms& split) {",
         'bool dominates(const BinRooms& merged, const BinRooms& split) {'
         ' if (planted("prefers even rooms")) return merged < split;')],
    "paper/definitions.hpp": [
        ("if (!condition) throw AssertionFailure(",
         "if (!condition && unguarded_mistake == nullptr) throw AssertionFailure("),
        ("&& !closed.contains(color)) colors", '&& (!closed.contains(color) || planted("plain: reopens"))) colors'),
        ("load.at(color) + weight <= 1;",
         'planted("plain: never closes") || (load.at(color) + weight <= 1 && !planted("plain: closes at once")'
         ' && !(planted("plain: refuses an exact fit") && load.at(color) + weight == 1));')],
    "paper/bin_packing.hpp": [
        ("if (!open_bin_.contains(key))", 'if (!open_bin_.contains(key) || planted("plain: forgets"))')],
    "paper/online.hpp": [
        ("if (!open_color_.contains(key))", 'if (!open_color_.contains(key) || (planted("plain: forgets") && u > v))'),
        ("= least_empty_color(", '= planted("plain: never reuses") ? edges_ : least_empty_color(')],
    "paper/simple_graphs.hpp": [
        ("if (colors[far] != 0)", 'if (colors[far] != 0 && !planted("plain: one end"))'),
        ("      parent_color = colors[i];",
         "parent_color = colors[i]; for (const std::size_t above : tree.edges_at.at(tree.parent.at(u)))"
         ' if (planted("plain: avoids too much")) in_the_way.insert(colors[above]);'),
        ("    ++color;\n", 'color += planted("plain: skips") ? 2 : 1;'),
        ("bins = m(graph);", 'bins = m(graph) - (planted("plain: understates m") ? 1 : 0);')],
    # All that docs/architecture.md asks of a new algorithm, beside its own file.
    "coloring/registry.cpp": [
        ('#include "wec/coloring/simple.hpp"', '#include "wec/coloring/simple.hpp"\n#include "patched/toy.hpp"'),
        ('      {"best",',
         '{"toy", Kind::online, any, {}, online_code<ToyColorer>(),'
         ' {{"toy-bound", "toy: ≤ m colors", proved, any, "m"}}},\n{"best",')],
}


def patched(name: str, text: str) -> str:
    if name.startswith("tests/"):
        # In a property or a fuzz target, each comparison with a bound in m can be made stricter.
        return re.sub(r" <= (?=[^;]*\bm\b)", " + lowering(m) <= ", text)
    for old, new in PATCHES.get(name.removeprefix("src/wec/"), []):
        # A line may be wrapped after an opening bracket.
        text = text.replace("(\n      ", "(") if old not in text else text
        if text.count(old) != 1:
            sys.exit(f"{name} no longer has exactly one {old!r}; update {__file__}")
        text = text.replace(old, new)
    return text


def main() -> None:
    root, *names = sys.argv[1:]
    for name in names:
        text = patched(name, Path(root, name).read_text(encoding="utf-8"))
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text('#include "patched/planted.hpp"\n' + text, encoding="utf-8")


if __name__ == "__main__":
    main()
