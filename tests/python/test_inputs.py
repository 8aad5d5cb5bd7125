"""What Python hands over is read as it is meant, or refused in clear words, and never ends the interpreter."""

import array
import copy
import dataclasses
import math
import pickle
import subprocess
import sys
import types
from decimal import Decimal
from fractions import Fraction

import networkx
import numpy
import pandas
import pytest

import wec

pytestmark = pytest.mark.filterwarnings("error")
SIMPLE = [networkx.Graph, networkx.DiGraph]
MULTI = [networkx.MultiGraph, networkx.MultiDiGraph]
EDGES = [("a", "b", 0.6), ("a", "c", 0.6), ("c", "d", 0.3)]
CALLS = [("a", "b", 0.6, 0, 2), ("a", "c", 0.6, 1, 4), ("a", "d", 0.6, 2, None)]
EVENTS = [("+", "p", "a", "b", 0.6), ("+", "q", "a", "c", 0.6), ("-", "p"), ("+", "r", "a", "d", 0.6)]


def graph_of(kind, name="weight", edges=EDGES):
    graph = kind()
    graph.add_weighted_edges_from(edges, weight=name)
    return graph


def script(text):
    """Runs it in an interpreter of its own, with little memory, since the fault would end this one."""
    limit = "import resource; resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29))\n"
    result = subprocess.run([sys.executable, "-c", limit + "import itertools, threading, time, wec\n" + text],
                            text=True, capture_output=True, timeout=60)
    assert (result.returncode, result.stderr) == (0, "")
    return result.stdout.strip()


@pytest.mark.parametrize("kind", MULTI)
def test_the_keys_of_a_multigraph_are_no_weights(kind):
    graph = graph_of(kind, edges=[("a", "b", 0.6), ("a", "b", 0.6)])
    for view in (graph.edges, graph.edges(keys=True), graph.edges(["a"], keys=True)):
        for job in (lambda edges: wec.check(edges, [1, 1]), wec.color, wec.measure, wec.claims):
            with pytest.raises(ValueError, match="keys"):
                job(view)
    for edges in (list(graph.edges), iter(graph.edges)):
        with pytest.warns(UserWarning, match="keys"):
            wec.check(edges, [1, 1])
    for edges in (graph.edges(keys=True, data=True), graph.edges(keys=True, data="weight"),
                  list(graph.edges(keys=True, data=True))):
        assert wec.check(edges, [1, 1]).violations[0] == wec.Violation("a", 1, Fraction(6, 5), [0, 1])


@pytest.mark.parametrize("kind", SIMPLE + MULTI)
def test_weight_names_the_attribute_in_every_view(kind):
    graph = graph_of(kind, "load", [("a", "b", 60), ("a", "c", 60)])
    networkx.set_edge_attributes(graph, 1, "color")
    for edges in (graph, graph.subgraph("abc"), graph.edges(data=True), list(graph.edges(data=True)), graph.edges(),
                  graph.edges(["a"]), graph.edges(data="load"), getattr(graph, "in_edges", graph.edges)(data=True)):
        assert not wec.check(edges, [1, 1], weight="load", capacity=100)
        assert wec.measure(edges, weight="load", capacity=100).n == Fraction(6, 5)
    assert not wec.check(graph.edges(data=True), weight="load", capacity=100)
    assert wec.measure(graph_of(kind).edges(data=True), weight=None).n == 2


@pytest.mark.parametrize("kind", SIMPLE + MULTI)
def test_weights_that_are_not_found_are_told(kind):
    graph = graph_of(kind, "demand")
    for edges in (graph, graph.edges(data=True), list(graph.edges(data=True))):
        with pytest.raises(ValueError, match="'demands' is an attribute that no edge has; they have 'demand'"):
            wec.color(edges, weight="demands")
        with pytest.warns(UserWarning, match="they have 'demand'") as told:
            wec.color(edges)
        assert told[0].filename == __file__
    for view in (graph.edges(data="demands"), graph_of(kind).edges()):
        with pytest.warns(UserWarning, match="weighs 1"):
            wec.color(view)
    plain = networkx.path_graph(3, kind)
    wec.color(plain).write_to(plain, "slot")
    assert wec.check(plain, "slot") and wec.color(graph, weight=None) and wec.color(kind(), weight="load")


@pytest.mark.parametrize("keys", [
    [0, 1, 2], [row[:2] for row in EDGES], [row[1::-1] for row in EDGES], [frozenset(row[:2]) for row in EDGES], EDGES])
def test_a_dict_of_colors_is_read_by_its_values(keys):
    for colors, is_proper in (([1, 1, 2], False), ([1, 2, 2], True)):
        given = dict(reversed(list(zip(keys, colors))))
        for graph in [EDGES] + [graph_of(kind) for kind in SIMPLE + MULTI if keys is not EDGES]:
            assert wec.check(graph, given).proper == wec.check(graph, types.MappingProxyType(given)).proper == is_proper


def test_a_dict_of_colors_has_one_key_for_each_edge_or_call():
    graph = graph_of(networkx.MultiGraph, edges=[("a", "b", 0.6), ("a", "b", 0.6), ("a", "b", 0.3)])
    assert wec.check(graph, {("a", "b", 2): 1, ("b", "a", 0): 1, ("a", "b", 1): 2})
    assert not wec.check(graph, pandas.Series({("a", "b", 2): 2, ("a", "b", 0): 1, ("a", "b", 1): 1}))
    assert wec.check(EVENTS, {"r": 1, "p": 1, "q": 2}) and not wec.check(EVENTS, {"r": 2, "p": 1, "q": 1})
    assert wec.check(CALLS, {2: 1, 0: 1, 1: None})
    for colors in ({1: 1, 2: 1, 3: 1}, {("a", "b"): 1}, {"a": 1, "b": 2}):
        with pytest.raises(ValueError, match="one key for each edge"):
            wec.check(graph, colors)


@pytest.mark.parametrize("dtype", ["float16", "float32", "float64", "Float32", "object", "string"])
def test_a_float_is_the_shortest_decimal_of_its_own_width(dtype):
    tenths = pandas.Series([0.1] * 10, index=range(30, 20, -1), dtype=dtype)
    for sizes in (tenths, tenths.array, tenths.to_frame("size")):
        assert wec.pack(sizes).sizes == [Fraction(1, 10)] * 10
    assert wec.measure(pandas.DataFrame({"source": "a", "target": "b", "weight": tenths})).n == 1


def test_other_columns_of_floats():
    narrow = array.array("f", [0.1] * 10)
    for sizes in (narrow, memoryview(narrow), pandas.Series([0.1] * 10, dtype="Sparse[float32]")):
        assert wec.pack(sizes).bins == 1


@pytest.mark.parametrize("dtype", ["uint8", "int64", "Int32", "float32", "object", "category"])
def test_a_series_of_colors(dtype):
    frame = pandas.DataFrame(EDGES, columns=["u", "v", "w"], index=[7, 5, 6])
    colors = pandas.Series([1, 2, 1], index=frame.index, dtype=dtype)
    assert wec.check(EDGES, colors) and wec.check(frame, colors.sort_index())
    assert wec.check(frame.assign(colour=colors)) and not wec.check(frame.assign(slot=1), "slot")


@pytest.mark.parametrize("frame", [
    pandas.DataFrame([60, 70, 30, 80]), pandas.DataFrame({"name": list("wxyz"), "length": [60, 70, 30, 80]}),
    pandas.DataFrame({"qty": [1, 1, 0, 1, 1], "size": [60, 70, 99, 30, 80]}, index=list("vwxyz"))])
def test_a_frame_of_sizes(frame):
    assert wec.pack(frame, capacity=100).sizes == [Fraction(size, 10) for size in (6, 7, 3, 8)]


@pytest.mark.parametrize("names", [
    ["source", "target", "weight"], ["From", "To", "Demand (Gbps)"], ["home", "away", "load"], [0, 1, 2]])
def test_a_frame_of_edges_is_read_by_the_names_that_a_table_has(names):
    frame = pandas.DataFrame(EDGES, columns=names)
    frames = [frame] if names[0] == 0 else [frame, frame[[names[2], *names[:2]]], frame.set_index(names[:2])]
    for each in frames:
        assert wec.measure(each) == wec.measure(EDGES) and not wec.check(each, [1, 1, 1])
    assert wec.measure(frame, weight=None).n == 2


def test_a_frame_of_calls():
    frame = pandas.DataFrame(CALLS, columns=["src", "dst", "rate", "start", "end"])
    dated = frame.assign(**{name: pandas.to_datetime(frame[name], unit="h") for name in ("start", "end")})
    for each in (frame, dated, frame[frame.columns[::-1]], pandas.DataFrame(CALLS)):
        assert wec.check(each, [1, 2, 1]) and not wec.check(each, [1, 2, 2])
        assert wec.check(each, pandas.Series([1, None, 1]))
        assert wec.claims(each)["first-fit-dynamic"].observed == 2
        assert wec.color(each).highest_color == 3
    options = {"capacity": 2, "ends": ("dst", "src")}
    assert wec._arguments.calls_of_frame(frame[["src", "dst"]], options)[0] == ("b", "a", 1, 0, None)
    assert options == {"capacity": 2}


def test_a_frame_of_calls_is_routed_with_the_options_of_a_file():
    frame = pandas.DataFrame({"id": ["p", "q", "r"], "src": "a", "dst": ["b", "c", "d"], "duration": [90, 10, 5],
                              "seen": pandas.to_datetime([0, 60, 90], unit="s")})
    with pytest.raises(ValueError, match="'duration', 'seen' may hold times"):
        wec.route(frame)
    routing = wec.route(frame, times="seen", duration="duration", keep_columns=True)
    assert (routing.colors, routing.columns) == ([1, 2, 1], {"id": ["p", "q", "r"]})
    assert wec.route(frame, times="seen", duration="duration", colors=range(1, 3)).curve == [
        {"colors": 1, "blocked": 1, "blocked_fraction": Fraction(1, 3), "blocked_weight": 1},
        {"colors": 2, "blocked": 0, "blocked_fraction": 0, "blocked_weight": 0}]
    for refused in ({"colors": range(1, 9, 2)}, {"colors": range(0)}, {"keep_columns": True}):
        with pytest.raises(ValueError, match=next(iter(refused))):
            wec.route(CALLS, **refused)
    with pytest.raises(ValueError, match="give skip_bad_rows=True"):
        wec.route([CALLS[0], ("a", "b", 1, 5, 4), *CALLS[1:]])


def test_a_frame_that_could_mean_something_else_is_not_guessed_at():
    frame = pandas.DataFrame(EDGES, columns=["source", "target", "cost"]).assign(flow=0.5)
    assert wec.measure(frame, weight="flow").n == 1
    for call, cause in (
            (lambda: wec.color(frame), "any of 'cost', 'flow'"), (lambda: wec.color(frame, weight="flwo"), "'flwo'"),
            (lambda: wec.color(frame.replace("d", None), weight="flow"), "edge 2: .*'target' is missing"),
            (lambda: wec.color(networkx.to_pandas_adjacency(networkx.cycle_graph(3))), "matrix"),
            (lambda: wec.color(frame[["cost"]]), "column"),
            (lambda: wec.pack(pandas.DataFrame([[1, 2], [3, 4]])), "2 columns without names")):
        with pytest.raises(ValueError, match=cause):
            call()
    with pytest.warns(UserWarning, match="'mass' is taken for the weights"):
        wec.color(pandas.DataFrame(EDGES, columns=["source", "target", "mass"]))
    assert wec.color(frame[:0], weight="flow").edges == wec.pack(pandas.DataFrame({"size": []})).items == 0


@pytest.mark.parametrize("kind", MULTI)
def test_write_to_tells_parallel_edges_apart(kind):
    edges = [("a", "b", 0.3), ("a", "b", 0.6), ("a", "b", 0.6)]
    for colored, name in ((graph_of(kind, edges=edges), "weight"), (edges, "weight"), (edges, "load")):
        other = graph_of(kind, name, edges[::-1])
        wec.color(colored, "first-fit").write_to(other)
        assert wec.check(other, weight=name)
    with pytest.raises(ValueError, match="other weights"):
        wec.color(edges).write_to(graph_of(kind, edges=[("a", "b", 0.9)] * 3))


def test_claims_on_calls_heed_their_departures():
    for calls in (CALLS, EVENTS):
        result = wec.claims(calls)
        assert [(each.id, each.observed) for each in result if each.verdict != "not-applicable"] == [
            ("first-fit-dynamic", 2), ("split-first-fit", 2)]
        assert "These calls depart" in repr(result)
    with pytest.raises(ValueError, match="item 4: no live call has the id 'p'"):
        wec.claims([*EVENTS, ("-", "p")])


@pytest.mark.parametrize("number", [
    "1 << 1000000", "-1 << 1000000", "Fraction(1 << 1000000, 3)", "Decimal('1e999999')"])
def test_a_huge_number_is_refused_in_little_memory_and_few_words(number):
    assert script(f"""
from decimal import Decimal
from fractions import Fraction
x = {number}
for call in (lambda: wec.pack([x]), lambda: wec.color([(0, 1, x)]), lambda: wec.color([(0, 0, x)]),
             lambda: wec.color([(0, 1)], seed=x), lambda: wec.check([(0, 1)], [x]), lambda: wec.generate("clos", m=x),
             lambda: wec.check([(0, 1, x, 0, 1)], [1])):
    try:
        call()
        print("accepted")
    except ValueError as error:
        if len(str(error)) > 400 or "set_int_max_str_digits" in str(error):
            print(str(error)[:200])
""") == ""


def test_a_huge_number_that_fits_is_exact():
    assert script("print(wec.pack([1 << 300000, 1], capacity=(1 << 300000) + 1).bins)") == "1"


def test_endless_colors_are_refused():
    assert script("""
for rows in ([(0, 1)], [(0, 1, 1, 0, 1)]):
    try:
        wec.check(rows, itertools.count(1))
    except ValueError as error:
        print("more colors" in str(error))
""") == "True\nTrue"


def test_a_small_stack_is_enough():
    assert script("""
def work():
    own.mark = 1
    edges = wec.generate("clos", vertices=8, edges=300)
    wec.claims(edges, time_limit=1)
    wec.color(edges, "optimal", time_limit=0.5, certificate=True)._repr_svg_()
    wec.pack([weight for *_, weight in edges], time_limit=0.5)
    wec.pack([1 << 20000], capacity="max")
    wec.read("/dev/null")
    print(wec.worst(lambda *_: own.mark + max(map(len, _[2:])), m=1, grid=1, time_limit=0.2).m)
own = threading.local()
threading.stack_size(64 * 1024)
threading.Thread(target=work).start()
""") == "1"


@pytest.mark.parametrize("call", [
    "wec.color([(0, 1, 0.5), (1, 2, 0.7)], 'first-fit')", "wec.generate('clos', edges=20000)", "wec.claims()",
    "wec.pack(time.sleep(0.001) or 0.5 for _ in range(100))", "wec.worst(m=5, grid=9)", "wec.route([(0, 1, 1, 0, 1)])",
    "wec.search('first-fit', time_limit=600)", "wec.conform(lambda edges: wec.color(edges).colors, expect='proper')",
    "wec.conform(lambda edges: time.sleep(600), 'first-fit')"])
def test_a_daemon_thread_may_be_inside_at_exit(call):
    assert script(f"""
class Slow:
    def __del__(self, sleep=time.sleep, color=wec._core.exact):
        sleep(0.1)
        print(color(0.5))
def work():
    while True:
        {call}
for _ in range(2):
    threading.Thread(target=work, daemon=True).start()
time.sleep(0.3)
# This keeps the interpreter exiting for long enough that each thread wakes.
itertools.slow = Slow()
""") == "0.5"


def test_a_handler_at_exit_may_still_wait_for_a_daemon_thread():
    result = subprocess.run([sys.executable, "-c", """
import atexit, threading
go = threading.Event()
thread = threading.Thread(target=lambda: go.wait() and print(wec.pack([1]).bins), daemon=True)
atexit.register(lambda: go.set() or thread.join())
import wec
thread.start()
"""], text=True, capture_output=True, timeout=60)
    assert result.stdout == "1\n"


def test_every_result_can_be_pickled_and_copied():
    graph = graph_of(networkx.MultiGraph)
    coloring = wec.color(graph, capacity=2, certificate=True)
    results = [coloring, wec.pack([0.5]), wec.measure(graph), wec.check(graph, [1, 1, 1]), wec.route(CALLS),
               wec.claims(graph), wec.verify(coloring.certificate), wec.worst(), wec.search("lemma-2.3"),
               wec.conform(lambda edges: [], "first-fit"), wec.Exact(2), wec.Undecided(1, None),
               wec.Items([1], Fraction(2), ["note"])]
    pickled = [lambda x, number=number: pickle.loads(pickle.dumps(x, number)) for number in (5, 2, 0)]
    for again in (*pickled, copy.copy, copy.deepcopy):
        for result in results:
            assert again(result) == result and type(again(result)) is type(result)
        assert again(coloring)._repr_svg_() == coloring._repr_svg_() and again(results[-1]).notes == ["note"]
        again(coloring).write_to(graph)
    assert dataclasses.asdict(coloring)["colors"] == coloring.colors


@pytest.mark.parametrize("job, first, names", [
    (wec.color, EDGES, "graph algorithm capacity weight types time_limit seed"),
    (wec.pack, [1], "sizes algorithm capacity types time_limit seed"),
    (wec.measure, EDGES, "graph capacity weight time_limit seed"), (wec.check, EDGES, "graph colors weight capacity"),
    (wec.claims, EDGES, "graph claim capacity weight time_limit seed"),
    (wec.generate, "clos", "family vertices edges weights denominator max_weight m t r q seed"),
    (wec.verify, wec.pack([1], certificate=True).certificate, "certificate time_limit"),
    (wec.read, __file__, "file encoding capacity format matrix separator decimal skip_lines")],
    ids=lambda x: getattr(x, "__name__", ""))
@pytest.mark.parametrize("wrong", [object(), [[]], 1j], ids=["object", "list", "complex"])
def test_a_wrong_argument_is_named(job, first, names, wrong):
    names = names.split()
    for name in names[isinstance(wrong, list):]:
        with pytest.raises((ValueError, TypeError, UserWarning), match=name) as refusal:
            job(**{names[0]: first, name: wrong})
        assert "incompatible" not in str(refusal.value) and "--" not in str(refusal.value)


def test_a_certificate_is_no_path():
    with pytest.raises(TypeError, match="certificate must be True or False"):
        wec.color(EDGES, certificate="certificate.json")


def test_the_forms_that_a_number_may_have_in_an_argument():
    for time_limit in (math.inf, 1e300, True, numpy.float32(2), Fraction(3, 2), Decimal(2), numpy.int8(2)):
        assert wec.color(EDGES, b"harmonic", types=numpy.uint8(3), seed=True, time_limit=time_limit, certificate=0)
