"""Gives mutated certificates to wec verify and to the proved checker, and compares what they say.

It needs build/wec and build/coq/verify, which scripts/prove builds. Exit code 1 means that they disagreed.
"""

import argparse
import collections
import copy
import itertools
import json
import math
import os
import random
import re
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import mutate_worst_cases

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("WEC_BUILD", ROOT / "build"))
MUTANTS_OF_EACH = 12
NAMES = ["a", "b", "c", "0", "1", "São Paulo", "x/y", "\U0001f600", "a long name"]


# Fresh certificates

def random_weights(draws, count):
    """Small denominators make many bins exactly full, which is where a checker is likeliest to be wrong."""
    denominators = draws.choice([[2], [4], [6], [10], [12], [3, 4, 5], [7, 9], [100], [10**20 + 39, 2]])
    low, high = (Fraction(quarters, 4) for quarters in draws.choice([(0, 4), (0, 4), (0, 2), (1, 3), (2, 4)]))
    return [Fraction(draws.randint(math.ceil(low * below), math.floor(high * below)), below)
            for below in draws.choices(denominators, k=count)]


def random_graph(draws):
    names = draws.sample(NAMES, draws.randint(2, 7))
    tree = [(name, draws.choice(names[:place])) for place, name in enumerate(names) if place]
    ring = list(zip(names, names[1:] + names[:1]))
    anywhere = [draws.sample(names, 2) for _ in range(draws.randint(1, 8))]
    # On many short cycles the bound of the search is loose, so that the search itself decides.
    dense = list(itertools.combinations(names[:5], 2))
    pairs = draws.choice([tree, ring, anywhere, tree + anywhere[:2], dense, dense])
    pairs = [draws.sample(pair, 2) for pair in pairs + draws.choices(pairs, k=draws.randint(0, 4))]
    draws.shuffle(pairs)
    return "".join(f'"{u}" "{v}" {w}\n' for (u, v), w in zip(pairs, random_weights(draws, len(pairs))))


def fresh_certificate(draws, folder):
    """wec seldom needs an odd set or edge values on a small graph, so most of those are made here."""
    command = draws.choice(["pack", "measure", "color", "color", "color", "color"])
    sizes = "".join(f"{size}\n" for size in random_weights(draws, draws.randint(1, 11)))
    path = folder / "fresh.json"
    subprocess.run([BUILD / "wec", command, "-", "--header", "no", "--certificate", path], capture_output=True,
                   input=(sizes if command == "pack" else random_graph(draws)).encode(), check=True, timeout=60)
    certificate = json.loads(path.read_bytes())
    if command == "color":
        give_evidence(certificate, draws, draws.choice([certificate["evidence"], "odd set", *["edge values"] * 2]))
        restate(certificate, draws)
    return certificate


def fresh_worst_case(draws, folder):
    """Of First-Fit, or of best fit through a program, in a scope that takes a moment to decide."""
    best_fit = ["--", sys.executable, "-S", ROOT / "examples/rules/best_fit.py"]
    m, grid, rule = draws.choice([(1, 5, []), (2, 2, []), (2, 3, []), (2, 4, []), (3, 2, []), (1, 3, best_fit),
                                  (2, 2, best_fit)])
    path = folder / "fresh.json"
    subprocess.run([BUILD / "wec", "worst", "--m", str(m), "--grid", str(grid), "--certificate", path, *rule],
                   capture_output=True, check=True, timeout=60)
    return json.loads(path.read_bytes())


# What a certificate says. These steer the mutants toward the border of what is valid, and judge nothing.

def vertices_of(certificate):
    return list(dict.fromkeys(end for edge in certificate["edges"] for end in edge[:2]))


def valued_items(certificate):
    """Each item that has a value, as the places that it loads and its weight."""
    if certificate["kind"] == "packing":
        return [(["bin"], Fraction(size)) for size in certificate["sizes"]]
    if certificate.get("evidence") == "edge values":
        return [([u, v], Fraction(w)) for u, v, w in certificate["edges"]]
    vertex = certificate["vertex"] if certificate["kind"] == "measure" else certificate["vertices"][0]
    return [(["bin"], Fraction(w)) for u, v, w in certificate["edges"] if vertex in (u, v)]


def most_worth(items, values, loads):
    if not items:
        return 0
    (places, weight), most = items[0], most_worth(items[1:], values[1:], loads)
    taken = {place: loads.get(place, 0) + weight for place in places}
    if values[0] and max(taken.values()) <= 1:
        most = max(most, values[0] + most_worth(items[1:], values[1:], loads | taken))
    return most


def number_lists(certificate):
    if certificate["kind"] == "measure":
        return certificate["packings"]
    return [certificate["assignment" if certificate["kind"] == "packing" else "colors"]]


def random_weight_slot(certificate, draws):
    if certificate["kind"] == "packing":
        return certificate["sizes"], draws.randrange(len(certificate["sizes"]))
    return draws.choice(certificate["edges"]), 2


def restate(certificate, draws):
    """States the interval that the evidence would show if it were sound, so that only its soundness is at stake."""
    if certificate.get("evidence") == "odd set":
        inside = set(certificate["vertices"])
        total = sum(u in inside and v in inside and 2 * Fraction(w) > 1 for u, v, w in certificate["edges"])
        limit = len(certificate["vertices"]) // 2
    else:
        total, limit = sum(map(int, certificate["values"])), int(certificate["bin_value"])
    shown = math.ceil(Fraction(total, max(limit, 1)))
    upper = max((number for numbers in number_lists(certificate) for number in numbers), default=0)
    by_search = shown < upper and draws.random() < 0.15
    certificate.update(lower_bound=shown + by_search, upper_bound=upper,
                       lower_bound_by="search" if by_search else "values")


# Mutations. Each changes the certificate in place.

def tighten(certificate, draws):
    """Sets bin_value to the least that is true, or to just below that."""
    most = most_worth(valued_items(certificate), list(map(int, certificate["values"])), {})
    certificate["bin_value"] = str(max(1, most - (draws.random() < 0.3)))


def new_values(certificate, draws):
    top = draws.choice([1, 3, 10, 1000, 10**25])
    certificate["values"] = [str(draws.choice([draws.randint(0, top), math.ceil(weight * top)]))
                             for _, weight in valued_items(certificate)]
    tighten(certificate, draws)


def give_evidence(certificate, draws, evidence):
    if evidence != certificate["evidence"]:
        names = vertices_of(certificate)
        size = 1 if evidence == "m" else min(len(names), draws.choice([3, 3, 5, 7]))
        certificate.update(evidence=evidence, vertices=draws.sample(names, size))
        if evidence != "odd set":
            new_values(certificate, draws)


def new_evidence(certificate, draws):
    give_evidence(certificate, draws, draws.choice(["m", "odd set", "edge values"]))


def change_bound(certificate, draws):
    step = draws.choice([-1, -1, 1, 1, 2, 2**31 - 2, 2**64])
    for key in draws.choice([["lower_bound"], ["upper_bound"], ["lower_bound", "upper_bound"]]):
        certificate[key] += step


def change_word(certificate, draws):
    words = {"lower_bound_by": ["values", "search"], "evidence": ["m", "odd set", "edge values"],
             "kind": ["packing", "measure", "coloring"], "version": [0, 2], "format": ["wec"]}
    key, = draws.choices(list(words), [8, 4, 1, 1, 1])
    certificate[key] = draws.choice([word for word in words[key] if word != certificate.get(key)])


def change_bin_value(certificate, draws):
    old = int(certificate["bin_value"])
    certificate["bin_value"] = str(draws.choice([old - 1, old - 1, old + 1, 2 * old, 0]))


def change_value(certificate, draws):
    values = certificate["values"]
    place = draws.randrange(len(values))
    values[place] = str(draws.choice([int(values[place]) + 1, int(values[place]) - 1, 0, draws.choice(values)]))


def scale_values(certificate, draws):
    factor = draws.choice([2, 7, 2**62, 10**30])
    certificate["values"] = [str(int(value) * factor) for value in certificate["values"]]
    certificate["bin_value"] = str(int(certificate["bin_value"]) * factor + draws.choice([0, factor - 1, -1]))


def change_number(certificate, draws):
    numbers = draws.choice(number_lists(certificate))
    rare = draws.choice([0, 2**31 - 1, 2**32 - 1, 2**32, 2**63 + 1, 1.0, 1.5])
    new, = draws.choices([draws.choice(numbers), max(numbers) + 1, rare], [6, 3, 2])
    numbers[draws.randrange(len(numbers))] = new


def rename_numbers(certificate, draws):
    numbers = draws.choice(number_lists(certificate))
    old = sorted(set(numbers))
    new = dict(zip(old, draws.sample(range(1, len(old) + draws.choice([1, 1, 3, 10**9])), len(old))))
    numbers[:] = [new[number] for number in numbers]


def change_weight(certificate, draws):
    holder, place = random_weight_slot(certificate, draws)
    other_holder, other_place = random_weight_slot(certificate, draws)
    old, tiny = Fraction(holder[place]), Fraction(1, draws.choice([60, 10**30]))
    holder[place] = str(draws.choice([old + tiny, old - tiny, old / 2, 1 - Fraction(other_holder[other_place]),
                                      0, 1, Fraction(1, 2)]))


def respell_weight(certificate, draws):
    holder, place = random_weight_slot(certificate, draws)
    old = Fraction(holder[place])
    holder[place] = draws.choice([f"0{3 * old.numerator}/{3 * old.denominator}", f"{float(old):.3f}", f"{float(old):e}",
                                  f"{float(old):.2f}".lstrip("0"), f"{round(old * 100)}E-2", f"{float(old) / 10}e1",
                                  draws.choice([f"+{old}", f" {old}", "50%", "0/0", "1/0", "", ".", "1.", "0e1001",
                                                "0x1", "0_1", "1/2/3", "0,5", "1e", "0.5/1"])])


def change_end(certificate, draws):
    draws.choice(certificate["edges"])[draws.randrange(2)] = draws.choice(vertices_of(certificate) + ["new"])


def turn_edge(certificate, draws):
    edge = draws.choice(certificate["edges"])
    edge[:2] = edge[1], edge[0]


def rename_vertex(certificate, draws):
    """The new name may be that of another vertex, which joins the two."""
    old, new = draws.choice(vertices_of(certificate)), draws.choice(NAMES + ["", "\0", "a\0", "A", "a ", '"\\\n'])
    for names in [certificate.get("vertices", []), *certificate["edges"]]:
        names[:] = [new if name == old else name for name in names]
    if certificate.get("vertex") == old:
        certificate["vertex"] = new


def change_vertices(certificate, draws):
    names = vertices_of(certificate) + ["new"] * (draws.random() < 0.1)
    if certificate["kind"] == "measure":
        certificate["vertex"] = draws.choice(names)
    else:
        listed = certificate["vertices"]
        certificate["vertices"] = draws.choice([listed[1:] + [draws.choice(names)], listed + draws.choices(names, k=2),
                                                draws.sample(names, draws.randint(0, len(names)))])


def change_entries(certificate, draws):
    """Drops, doubles or moves an entry, in one list or in all lists of its length."""
    lists = [each for each in certificate.values() if isinstance(each, list)]
    chosen = draws.choice(lists + certificate.get("packings", []))
    size = len(chosen)
    place, how = draws.randrange(size), draws.choice(["drop", "double", "move"])
    for each in draws.choice([[chosen], [each for each in lists if len(each) == size]]):
        entry = copy.deepcopy(each[place]) if how == "double" else each.pop(place)
        if how != "drop":
            each.append(entry)


def empty_lists(certificate, draws):
    for each in certificate.values():
        if isinstance(each, list) and draws.random() < 0.9:
            each.clear()


def change_field(certificate, draws):
    key = draws.choice([*certificate, "note", "note", "note"])
    depth = draws.choice([99, 100])
    deep = json.loads("[" * depth + "]" * depth)
    certificate[key] = draws.choice([None, True, 1, -1.5e300, 10**400, "1", "\ud800", [], [1], ["1"], {"a": {}}, deep])
    if draws.random() < 0.3:
        del certificate[key]


MUTATIONS = {
    new_values: 8, tighten: 3, new_evidence: 3, change_bound: 4, change_word: 3, change_bin_value: 3, change_value: 4,
    scale_values: 2, change_number: 5, rename_numbers: 2, change_weight: 5, respell_weight: 2, change_end: 2,
    turn_edge: 1, rename_vertex: 1, change_vertices: 4, change_entries: 4, empty_lists: 0.3, change_field: 1,
}


def damaged(data, draws):
    place = draws.randrange(len(data) + 1)
    scrap = draws.choice([bytes([draws.randrange(256)]), bytes([draws.choice(b'0123456789-+.e/\\",:[]{} \n')]),
                          b"/**/", b"\\u0031", b"\xc0\xb1", b"\xed\xa0\x80"])
    return draws.choice([data[:place], data[:place] + data[place + 1:], data[:place] + scrap + data[place:],
                         data[:place] + scrap + data[place + 1:], data + scrap, b'{"version": 1, ' + data[1:],
                         b'{"note": "' + scrap + b'", ' + data[1:]])


def mutant_of(original, draws):
    certificate = original
    wanted = draws.choice([1, 1, 1, 2, 2, 4])
    steps = draws.choices(list(MUTATIONS), list(MUTATIONS.values()), k=20)
    applied = []
    for step in steps:
        if len(applied) < wanted and (changed := tried(step, certificate, draws)):
            certificate = changed
            applied.append(step)
    if not {change_bound, change_word} & set(applied) and draws.random() < 0.8:
        certificate = tried(restate, certificate, draws) or certificate
    text = json.dumps(certificate, ensure_ascii=draws.random() < 0.5, indent=draws.choice([None, None, "\t"]))
    data = text.encode(errors="surrogatepass")
    return damaged(data, draws) if draws.random() < 0.08 else data


def tried(step, certificate, draws):
    """A changed copy, or None if the step needs a field that this kind lacks or that an earlier step broke."""
    changed = copy.deepcopy(certificate)
    try:
        step(changed, draws)
    except (LookupError, ValueError, TypeError, ArithmeticError):
        return None
    return changed


def mutants(count, seed):
    draws = random.Random(seed)
    with tempfile.TemporaryDirectory() as folder:
        for number in range(count):
            if number % MUTANTS_OF_EACH == 0:
                is_worst_case = draws.random() < 0.15
                original = (fresh_worst_case if is_worst_case else fresh_certificate)(draws, Path(folder))
            if is_worst_case:
                yield "worst case", json.dumps(mutate_worst_cases.mutate(original, draws)).encode()
            else:
                yield original.get("evidence", original["kind"]), mutant_of(original, draws)


# The comparison

def is_loosely_written(data):
    """Whether it uses a liberty that wec allows and the proved checker's small reader does not."""
    try:
        certificate = json.loads(data.decode(), parse_int=str)
    except ValueError:
        return True
    if certificate["kind"] == "worst-case":
        return False
    weights = certificate["sizes"] if certificate["kind"] == "packing" else [edge[2] for edge in certificate["edges"]]
    return ("-0" in (certificate["lower_bound"], certificate["upper_bound"]) or
            not all(re.fullmatch(r"\d+/\d+|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", weight) for weight in weights))


def without_scope(line):
    """The two spell the weights of a worst case's scope differently, since only wec reduces the fractions."""
    return re.sub(rb" and .*weight.*,", b",", line)


def without_input(line):
    """No input is given here, and the proved checker takes no program. test_checker.py compares how the two say so."""
    for missing in (b"input", b"program"):
        line = line.replace(b"; no %s was given to match it with" % missing, b"")
    return line


def compare(count, seed, keep):
    """Counts the mutants by origin and pair of exit codes, and saves those on which the two disagree."""
    table, disagreements = collections.Counter(), []
    for number, (origin, data) in enumerate(mutants(count, seed)):
        wec, proved = (subprocess.run(command, input=data, capture_output=True, timeout=120)
                       for command in ([BUILD / "wec", "verify", "-"], [BUILD / "coq/verify"]))
        table[origin, wec.returncode, proved.returncode] += 1
        if wec.returncode != proved.returncode:
            agree = proved.returncode == 2 and wec.returncode in (0, 1, 3) and is_loosely_written(data)
        else:
            # Only wec says why it rejects or refuses a file, and only wec prints 2^31 - 1 as no upper end.
            agree = wec.returncode in (1, 2) or without_scope(without_input(wec.stdout)) == without_scope(
                without_input(proved.stdout).replace(b"..2147483647", b" or more"))
        if not agree:
            keep.mkdir(parents=True, exist_ok=True)
            disagreements.append(keep / f"certificate-{seed}-{number}.json")
            disagreements[-1].write_bytes(data)
    return table, disagreements


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, help="the number of mutants")
    parser.add_argument("seed", type=int, help="the seed of the random choices")
    parser.add_argument("--keep", type=Path, default=ROOT / "findings", help="where to save each disagreement")
    arguments = parser.parse_args()
    table, disagreements = compare(arguments.count, arguments.seed, arguments.keep)
    origins = sorted({key[0] for key in table})
    print("wec  proved", *(f"{name:>11}" for name in [*origins, "all"]))
    for wec, proved in sorted({key[1:] for key in table}):
        counts = [table[origin, wec, proved] for origin in origins]
        print(f"{wec:3} {proved:7}", *(f"{each:11}" for each in [*counts, sum(counts)]))
    print(f"{len(disagreements)} disagreements, leaving out loosely written files that only the proved checker refuses",
          *disagreements, sep="\n")
    return 1 if disagreements else 0


if __name__ == "__main__":
    sys.exit(main())
