"""Files as people and tools save them get the right answer, or a refusal with the way to it."""

import gzip
import io
import json
import re
import subprocess
import unittest

from common import Case

CUTS = "1200{0}4\n850{0}6\n430{0}12\n"
CUT_LIST = {"items": 22, "bins": 6}
FOUR = {"items": 4, "bins": 2}
TRIANGLE = {"vertices": 3, "edges": 3, "highest_color": 3}
GRAPHML = '<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:x="urn:x">{}</graphml>'
SYMMETRIC = "%%MatrixMarket matrix coordinate real symmetric\n"


def node_link(edges, **keys):
    links = [dict(zip(("source", "target", "weight"), each)) for each in edges]
    return json.dumps({**keys, "nodes": [], "edges": links})


# The text, the command, what its JSON must hold, and what its note must say.
READ = [
    ("length,quantity\n" + CUTS.format(","), "pack --capacity 3000", CUT_LIST, "'quantity' is the number of copies"),
    ("width,demand\n" + CUTS.format(","), "pack --capacity 3000", CUT_LIST, "4 items of size 1200"),
    ("Part;Qty;Cut length (mm);Price\nleg;4;1200;3\ntop;6;850;2\nbar;12;430;1", "pack --capacity 3000", CUT_LIST,
     "left out 'Part', 'Price'"),
    ("count cut\n4 1200\n6 850\n12 430", "pack --capacity 3000", CUT_LIST, "'cut' is the size"),
    ("3\n3000\n" + CUTS.format(" "), "pack --capacity 3000", CUT_LIST, "BPPLIB"),
    ("12,5\n8,5\n4,2", "pack --capacity 30", {"items": 3}, "For 12 items, .* give --quantity-column 2"),
    (CUTS.format(","), "pack --capacity 3000 --quantity-column 2", CUT_LIST, "column 2 is the number of copies"),
    ("4 1200\n6 850\n12 430", "pack --capacity 3000 --quantity-column 1", CUT_LIST, "column 2 is the size"),
    ("[(1200, 4), (850, 6), (430, 12)]", "pack --capacity 3000 --quantity-column 2", CUT_LIST, "brackets"),
    ("length,quantity\n" + CUTS.format(","), "pack --capacity 3000 --quantity-column none", {"items": 3},
     "left out 'quantity'"),
    ("customer,demand\n7,40\n3,70\n9,30\n4,60", "pack --capacity 100", FOUR, "left out 'customer'"),
    (",0\n0,40\n1,70\n2,30\n3,60", "pack --capacity 100", FOUR, "left out column 1"),
    ("item,size,qty\nA,40,2\nB,30,1\n,110,3", "pack --capacity 200", {}, "if it is a total"),
    *[(CUTS.format(between).replace("\n", after + "\n"), "pack --capacity 3000", CUT_LIST, "2 is the number of copies")
      for between, after in ((" x", ""), (" ", "pcs"), (" ", "×"))],
    ("4x 1200\n6x 850\n12x 430", "pack --capacity 3000", CUT_LIST, "column 1 is the number of copies"),
    ("Length,Qty\n1200mm,4 pcs", "pack --capacity 3000", {"items": 4}, "4 items of size 1200"),
    ("part,length,width,number of parts\na,1200,70,4\nb,850,70,6\nc,430,70,12", "pack --capacity 3000", CUT_LIST,
     "left out 'part', 'width'"),
    ("30 1/2\n30\n29 5/8", "pack --capacity 60", {"items": 3, "bins": 2}, "size 30.5"),
    ("length,qty\n30 1/2,2", "pack --capacity 60", {"bins": 2}, "size 30.5"),
    ("# length,qty\n" + CUTS.format(","), "pack --capacity 3000", CUT_LIST, "'qty' is the number of copies"),
    ("#,From,To\n1,4,5\n2,4,6\n3,5,6", "color", TRIANGLE, "left out '#'"),
    ("job,time\na,40\nb,70\nc,30\nd,60", "pack --capacity 100", FOUR, "'time' is the size"),
    ("1 1/2 1/3", "pack --capacity 1", {"items": 3}, "every number is a size"),
    ("", "pack", {"items": 0}, "no size here"),
    *[(text, "color --capacity max", TRIANGLE, note) for text, note in (
        ("link_id,origin_id,destination_id,seats\n71,4,5,6\n72,4,6,6\n73,5,6,6", "left out 'link_id'"),
        ("job_id,from,to,load\n11,a,b,5\n12,a,c,6\n13,b,c,7", "'load' is the weight"),
        ("Week,Host,Guest\n1,Ash,Elm\n1,Ash,Fir\n2,Elm,Fir", "left out 'Week'"),
        ("When,White,Black\n4/5/2031,Ash,Elm\n5/5/2031,Ash,Fir\n6/5/2031,Elm,Fir", "under a header"),
        ("Sat May 3 2031,Old Ash,Elm\nSun May 4 2031,Old Ash,Fir\nSun May 4 2031,Elm,Fir", "commas"),
        ("3 3\n1 2 0.6\n2 3 0.6\n3 1 0.6", "The first line counts the others"),
        ("1 vs 2\n2 vs 3\n3 vs 1", "column 3 is the other"),
        ("WeightedEdgeList[(0, 1, None), (1, 2, None), (2, 0, None)]", "each edge weighs 1"),
        ("OutMultiEdgeView([(0, 1, 0), (1, 2, 0), (2, 0, 3)])", "each edge weighs 1"),
        ("[(0, 1, 0, {'weight': 6}), (1, 2, 0, {'weight': 6}), (2, 0, 0, {'weight': 6})]", "weight 6"),
        (",town,A,B,C\n0,A,0,6,7\n1,B,6,0,8\n2,C,7,8,0", "a matrix"))],
    ("[(0, 1, None), (1, 2, 0.5)]", "color --missing-weight 0.5", {"highest_color": 1}, "weight 0.5"),
    ("a,b,periods\nx,y,2\nx,z,0\nz,y,1", "color --quantity-column periods", {"edges": 3}, "number of copies"),
    ("in,out\n1,1\n1,2\n2,1", "color --sides", {"vertices": 4, "highest_color": 2}, "'in:1' to 'out:1'"),
    (",A,B\nA,1,2\nB,3,4", "color --capacity 9 --sides", {"vertices": 4, "edges": 4}, "rows against columns"),
    ("Results\nw,x,y,z\n7,a,b,c", "color --ends z,x --weight-column none", {"edges": 1}, "'c' to 'a'"),
    ("in/out,x,y,z\na,1,2,3\nb,4,5,6", "color --capacity 9", {"edges": 6}, "rows against columns"),
    ("Length (mm)\n40\n70", "pack --capacity 100", {"items": 2, "bins": 2}, "header"),
    *[(text, "pack --capacity 100", FOUR, "every number is a size") for text in
      ("40 70 30 60", "40,70,30,60", "40, 70, 30, 60\n", "sizes = [40, 70,\n 30, 60]", "array([40., 70., 30., 60.])")],
    ("40 70 30\n60", "pack --capacity 100 --quantity-column none", FOUR, "every number"),
    *[(text, "color --capacity max", TRIANGLE, "the first edge is") for text in (
        "(0, 1)\n(1, 2)\n(2, 0)", "[(0, 1), (1, 2), (2, 0)]", "(0,1),\n(1,2),\n(2,0),", "[0, 1]\n[1, 2]\n[2, 0]",
        "[['a b', 'c', 0.6], ['c', 'd', 0.6], ['d', 'a b', 0.6]]", "[((0, 0), (0, 1)), ((0, 1), 2), (2, (0, 0))]",
        "1 -- 2\n2 -- 3\n3 -- 1", "a -> b 7\nb -> c 6\nc -> a 5",
        "id1,name1,id2,name2\n11,Ann,12,Bob\n12,Bob,13,Cy\n13,Cy,11,Ann", "0,0.6,0.7\n0.6,0,0.8\n0.7,0.8,0",
        "c a triangle\no 3\np edge 3 3\ne 1 2\ne 2 3\ne 1 3", ":BcN", "&BP_")],
    ("0,1,2\n1,2,0.6\n2,3,0.7\n1,3,0.8", "color --capacity max", {"edges": 4}, "--header yes"),
    ("0,1,2\n1,2,0.6\n2,3,0.7\n1,3,0.8", "color --header yes", TRIANGLE, "'2' is the weight"),
    (",A,B,C,D\nA,0,3,5,2\nB,3,0,4,1\nC,5,4,0,6\nD,2,1,6,0", "color --capacity 10", {"vertices": 4, "edges": 6},
     "symmetric"),
    ("to;B;A\nA;1,0;0\nB;;2", "color --capacity 10", {"vertices": 2, "edges": 2}, "directed"),
    (",x,y,z\na,1,0,2\nb,0,3,4", "color --capacity 10", {"vertices": 5, "edges": 4}, "rows against columns"),
    ("1 2\n3 4", "color --capacity 10 --matrix rows-columns", {"vertices": 4, "edges": 4}, "'r1' to 'c1'"),
    ("0 3 5\n3 0 4\n5 4 0", "color --capacity 10", {"vertices": 4}, "--format matrix"),
    ("0 3 5\n3 0 4\n5 4 0", "color --capacity 5 --format matrix", TRIANGLE, "symmetric"),
    ("source,target,weight\n1,2.0,0.6\n2,3.0,0.6\n3,1.0,0.6", "color", {}, "look alike"),
    (GRAPHML.format('<key id="SUID" for="edge" attr.name="SUID"/><graph><edge source="1" target="2"><data key="SUID">'
                    '40</data></edge><edge source="1" target="3"><data key="SUID">41</data></edge></graph>'),
     "color --capacity 1", {"highest_color": 2}, "(?s)left out 'SUID'.*no <node> has the id '1'"),
    (GRAPHML.format('<graph><node id="a"><data key="k"><x:edge source="a" target="z"/></data></node><node id="b"/>'
                    '<x:edge source="a" target="y"/><edge source="a" target="b"/></graph>'), "color", {"edges": 1}, ""),
    ('<g:graphml xmlns:g="urn:g"><g:graph><g:edge source="a" target="b"/></g:graph></g:graphml>', "color",
     {"edges": 1}, "GraphML"),
    ('{"edges": [{"Source": "s", "source": "a", "target": "b"}, {"Source": "s", "source": "c", "target": "d"}]}',
     "color", {"highest_color": 1}, "left out 'Source'"),
    (node_link([(1, "1")]), "color", {"vertices": 2}, "another node"),
    (node_link([(1, 2, 1), (2, 1, 0.5)], multigraph=False), "color", {"edges": 1}, "weight 0.5"),
    (node_link([(1, 2), (2, 1)], multigraph=False, directed=True), "color", {"edges": 2}, ""),
    (node_link([(1, 2), (2, 1)], multigraph=True), "color", {"edges": 2}, ""),
    ("p edge 2 2\ne 1 2 1\ne 2 1 1.0", "color", {"edges": 1}, "both directions"),
    ("p min 2 1\nn 1 4\na 1 2 0 4 9", "color --capacity 4 --weight-column capacity", {"edges": 1}, "weight 4"),
    ("?SNDlib native format\nNODES (\n A ( 0 0 )\n)\nLINKS (\n L ( A B ) 0 0 0 0 ( 1 2 )\n)\n"
     "DEMANDS (\n D1 ( A B ) 1 40.00 UNLIMITED\n)", "color --capacity max", {"edges": 1, "capacity": "40"}, "SNDlib"),
]
REFUSED = [
    ("name,size\na,40\nb,30\nc,20\nTotal,90", "pack --capacity 100", ":5: 'Total' looks like a total"),
    ("name,size\nleg,n/a\ntop,70", "pack --capacity 100", ":2: 'n/a' is not a number"),
    *[(text, "color --capacity 9", "adjacency list") for text in (
        "1 2 5\n2 3\n3 4\n4 5\n5", "0 1 3\n1 0 2\n2 1 3\n3 0 2", "a,b,c\nb,c\nc", "0 [1, 2]\n1 [2]",
        "A -> B, C\nB -> C", "node,neighbors\na,b c")],
    ("Old Ash vs Elm", "color", "have blanks"),
    ("A -> B: 1\nB -> C: 1", "color", "a colon follows"),
    ("tensor([[0, 1, 2, 0],\n [1, 2, 3, 3]])", "color --capacity 9", "one edge in each column"),
    *[(text, "pack", "list of objects") for text in (
        '[{"size": 0.5}]', "cuts = [\n {size: 1, n: 2},\n]", "- size: 1\n  n: 2", "[Cut(size=1, n=2)]")],
    ("600x400\n300x200", "pack --capacity 900", "two dimensions"),
    ("length,width,qty\n600,400,2\n300,200,1", "pack --capacity 900", "one dimension"),
    ("[(0, 1, None), (1, 2, 0.5)]", "color", "the weight is missing"),
    *[("p edge 2 1\ne 1 2", f"color {option}", f"{option.split()[0]} does not apply to DIMACS") for option in (
        "--ends 1,2", "--quantity-column 3", "--weight-column speed", "--header yes", "--matrix directed",
        "--separator tab", "--skip-lines 1")],
    *[("0.5", f"pack {option}", "does not apply to a list") for option in ("--ends 1,2", "--sides")],
    ("a b 1", "color --ends 1", "takes two columns"),
    ("a b 1", "color --ends 1,1", "does not name one column"),
    ("a b 1", "color --ends 1,3 --weight-column 3", "does not name one column"),
    *[(text, "color --strict", "--strict") for text in ("", "a,b,1", "Ann b\nann c", "p edge 2 1\ne 1 2")],
    ("1\n u3\n150 3 2\n42\n69\n67", "pack", "OR-Library"),
    ("1\n3000\n3\n" + CUTS.format(" "), "pack", ".vbp"),
    ("2\n9 9\n1\n4 4 2", "pack", ".vbp"),
    ("1 pp 2\n2 pd 3", "color --capacity max", "SIF"),
    ("% a square\n4 4\n2 4\n1 3\n2 4\n1 3\n", "color --drop-loops", "METIS"),
    ("3 2 1\n2 5\n1 5 3 7\n2 7", "color --capacity max", "METIS"),
    ("0: 1 2\n1: 0 2\n2: 0 1", "color --capacity max", "list of neighbors"),
    *[(form % "{(0, 1): 0.5}", "color", "dictionary") for form in ("%s", "Counter(%s)", "w = %s")],
    *[(form % "{1200: 4, 850: 6}", "pack --capacity 3000", "dictionary")
      for form in ("%s", "Counter(%s)", "cuts = %s", "defaultdict(<class 'int'>, %s)")],
    ("length,qty\n12mm,4\n3cm,1", "pack --capacity 30", ":3: '3cm' is not a number"),
    ("40\n#N/A\n70", "pack --capacity 100", ":2: '#N/A' is a spreadsheet's error"),
    ("(0, 1) (1, 2)", "color", "brackets"),
    ("p min 2 1\na 1 2 0 4 9", "color", "p min"),
    (",A,B\nA,1,2\nB,3,4", "color --capacity 9", "--matrix rows-columns"),
    (",A,B,Total\nA,0,2,2\nB,3,0,3", "color --capacity 9", "total"),
    ("1 2 3 4 5\n" * 5, "color --capacity 9", "give --matrix rows-columns"),
    (SYMMETRIC + "2 3 1\n2 1 1", "color", "must be square"),
    (SYMMETRIC + "2 2 2\n2 1 1\n1 2 1", "color", "one triangle"),
    ("source,target,weight,exact_weight\na,b,0.5,1/3", "color", "differ"),
]
# The text, the command, the doubt, and what the JSON must hold under one of the options that are offered.
ASKED = [
    *[(CUTS.format(between), "pack --capacity 3000", "the size could be|the comma may part", CUT_LIST)
      for between in (" ", ",", "mm,", ": ", '" × ', " x ", " qty=")],
    ("0,40\n1,70\n2,30\n3,60", "pack --capacity 100", "the comma may part", FOUR),
    ("4\n40\n70\n30\n60", "pack --capacity 100", "may count the items", FOUR),
    ("length,reps\n" + CUTS.format(","), "pack --capacity 3000", "'reps' may count the copies", CUT_LIST),
    ("L,qty,trim length\n1200,4,5\n850,6,3\n430,12,5", "pack --capacity 3000", "the size could be", CUT_LIST),
    ("4\t30 1/2\n2\t30 1/4", "pack --capacity 60", "mixed number", {"items": 6}),
    ("source,target,speed\na,b,6 Mbps\nb,c,4 Mbps", "color --capacity 10", "may hold the weights",
     {"highest_color": 1}),
    ("source,target,weight,copies\na,b,0.5,3", "color", "may count the copies", {"edges": 3}),
    ("#,length\n4,1200\n6,850\n12,430", "pack --capacity 3000", "'#' may count the copies", CUT_LIST),
    ("12,5\n7,25", "pack --capacity 20 --strict", "the comma may part", {"items": 2}),
    ("from,to,time\na,b,6\nb,c,4", "color --capacity 10", "may hold the weights", {"highest_color": 1}),
    ("flow,from,to,gbps\n1,a,b,6\n2,b,c,6", "color --capacity 10", "the weight could be", {"highest_color": 2}),
    ("9\n1 2\n2 3\n3 1\n", "color", "may hold counts", TRIANGLE),
    ("0-1 5\n1-2 7", "color", "weight of a pair", {}),
    ("4 5 3\n1 2 6\n2 3 6\n3 1 6", "color --capacity 10", "may count the vertices", TRIANGLE),
    ("3 3\n1 2\n2 3\n3 1", "color", "may count the vertices", TRIANGLE),
    ("Person,Friend\na,b\nb,c\nc,a", "color", "may be a header", TRIANGLE),
    ("101,1,2\n102,2,3\n103,3,1\n104,1,2", "color --capacity 10", "the ends could be", {"vertices": 3}),
    ("2031-03-01 1 2\n2031-03-02 2 3\n2031-03-03 3 1", "color", "the ends could be", TRIANGLE),
    ("1 x 2\n2 x 3\n3 x 1", "color", "above 1", TRIANGLE),
    ("teacher,class,room\nAda,7a,Lab\nAda,7b,Gym\nBo,7a,Lab", "color --header yes", "several columns",
     {"vertices": 4}),
    ("[(0, 1, 0), (0, 1, 1), (1, 2, 0)]", "color", "keys of a multigraph", {"highest_color": 3}),
    ("Title\nfrom,to,load\na,b,1\nb,c,1\nc,a,1", "color --strict", "--strict needs options", TRIANGLE),
    ("length,qty\n" + CUTS.format(","), "pack --capacity 3000 --strict", "--strict needs options", CUT_LIST),
]


class Files(Case):
    def read(self, text, command):
        name, *options = command.split()
        (self.folder / "input").write_bytes(text if isinstance(text, bytes) else text.encode())
        result = self.wec(name, "input", "--json", *options)
        return json.loads(result.stdout), result.stderr

    def test_what_is_read_and_how_it_is_told(self):
        for text, command, expected, note in READ:
            with self.subTest(text=text, command=command):
                answer, told = self.read(text, command)
                self.assertEqual({key: answer[key] for key in expected}, expected)
                self.assertRegex(told, note or "read as")
                self.assertEqual(told.count("read as"), 1 if text else 0)

    def test_what_is_refused(self):
        for text, command, cause in REFUSED:
            with self.subTest(text=text):
                self.refused(cause, *command.split(), self.file("input", text))

    def test_a_doubt_shows_the_columns_and_offers_options_that_work(self):
        for text, command, doubt, expected in ASKED:
            with self.subTest(text=text):
                told = self.wec(*command.split(), self.file("input", text), code=2).stderr
                self.assertRegex(told, doubt)
                offers = re.findall(r"(?m)^For .* give (.*)", told)
                answers = [self.read(text, f"{command} {offer}")[0] for offer in offers]
                self.assertIn(expected, [{key: answer[key] for key in expected} for answer in answers])
        self.refused("\n    [1]  [2]  [3]\n    'a'  'b'  'c'\n", "color", self.file("input", "a b c"))

    def test_strict_takes_the_plain_form_and_what_options_say(self):
        for text, command in (("a b 0.5\nb b 1", "color --drop-loops"), ("0.5\n1/3", "pack"),
                              ("x,y,w\na,b,1", "color --ends x,y --weight-column w"), ("a,b", "color --ends 1,2"),
                              ("p edge 2 1\ne 1 2", "color --format dimacs"), ("1 2", "pack --quantity-column 2")):
            self.assertNotIn("note", self.read(text, command + " --strict")[1])

    def test_names_that_look_like_another_format_read_back(self):
        for text in ('a "--" 1', 'a "pp" 1', '"a:" b 1', '"(a" "b)" 1', '"?SNDlib" b 1'):
            printed = self.wec("color", "-", input=text).stdout
            self.assertEqual((printed, self.wec("color", "-", input=printed).stdout), (text + " 1\n",) * 2)

    def test_the_plain_form_gets_no_note(self):
        for text, command in (("0 1 0.5\n1 2 1\n2 0 1/3", "color"), ("0 1\n1 2", "color"), ("a 1\nb 2", "color"),
                              ("0.5\n1/3", "pack")):
            self.assertNotIn("note", self.read(text, command)[1])

    def test_encodings_and_gzip(self):
        text = "x a\ny ab"
        for data, options in ((text.encode(), " --encoding CP1258"), (text.encode("utf-32-le"), ""),
                              (text.encode("utf-32-be"), ""), (gzip.compress(b"x a\n") + gzip.compress(b"y ab"), "")):
            answer, _ = self.read(data, "color" + options)
            self.assertEqual((answer["vertices"], answer["highest_color"]), (4, 1))
        for data, cause in ((gzip.compress(b"x a\n" * 99)[:-6], "cut short"),
                            (gzip.compress(b"x" * 2**20) * 300, "passes the limit")):
            (self.folder / "input").write_bytes(data)
            self.refused(cause, "color", "input")

    def test_what_pandas_numpy_and_python_print(self):
        networkx, numpy, pandas = map(self.module, ("networkx", "numpy", "pandas"))
        cuts = pandas.DataFrame({"length": [1200, 850, 430], "qty": [4, 6, 12]})
        for text in (cuts.to_csv(), cuts.to_csv(index=False, sep="\t"), str(cuts), cuts.astype(float).to_csv(),
                     cuts.set_axis([""] * 3).to_csv()):
            self.assertEqual(self.read(text, "pack --capacity 3000")[0]["items"], 22, text)
        for text in (str(cuts["length"]), str(pandas.Series([1200, 850, 430]))):
            answer, _ = self.read(text, "pack --capacity 3000 --weight-column 2 --quantity-column none")
            self.assertEqual(answer["items"], 3, text)
        rows = [(1, 2, 0.6), (2, 3, 0.7), (1, 3, 0.8), (3, 4, 0.1)]
        graph = networkx.Graph()
        graph.add_weighted_edges_from(rows)
        table, matrix = networkx.to_pandas_edgelist(graph), networkx.to_pandas_adjacency(graph)
        saved = io.StringIO()
        numpy.savetxt(saved, matrix.values)
        for text in (table.to_csv(), str(table), pandas.DataFrame(rows).to_csv(), str(pandas.DataFrame(rows)),
                     str(rows), str(graph.edges(data=True)), repr(graph.edges(data="weight")), str(numpy.array(rows)),
                     matrix.to_csv(), str(matrix), matrix.to_csv(index=False, header=False), saved.getvalue(),
                     str(matrix.values), repr(matrix.values), json.dumps(matrix.values.tolist())):
            with self.subTest(text):
                answer, _ = self.read(text, "color")
                self.assertEqual([answer[key] for key in TRIANGLE], [4, 4, 3])

    def test_a_line_under_the_header_is_no_record(self):
        for text, command, expected in (
                ("| source | target |\n|:--|---:|\n| a | b |\n| b | c |\n| c | a |", "color", TRIANGLE),
                ("source  target\n------  --------\na b\nb c\nc a", "color", TRIANGLE),
                (" source | target | weight\n--------+--------+-------\n a | b | 1\n b | c | 1\n c | a | 1", "color",
                 TRIANGLE),
                ("| length | qty |\n|---|---|\n| 1200 | 4 |\n| 850 | 6 |\n| 430 | 12 |",
                 "pack --capacity 3000", CUT_LIST)):
            with self.subTest(text):
                answer, told = self.read(text, command)
                self.assertEqual({key: answer[key] for key in expected}, expected)
                self.assertIn("skipped the line under the header", told)

    def test_a_matrix_may_have_a_frame(self):
        for text in (",,A,B,C\n,A,0,6,7\n,B,6,0,8\n,C,7,8,0",
                     "| | A | B | C |\n|:--|--:|--:|--:|\n| A | 0 | 6 | 7 |\n| B | 6 | 0 | 8 |\n| C | 7 | 8 | 0 |"):
            answer, _ = self.read(text, "color --capacity 10")
            self.assertEqual({key: answer[key] for key in TRIANGLE}, TRIANGLE, text)

    def test_sparse6_agrees_with_networkx(self):
        networkx = self.module("networkx")
        for order in (2, 3, 4, 8, 16, 17, 70):
            graph = networkx.MultiGraph(networkx.gnm_random_graph(order, order, seed=order))
            graph.add_edges_from([(0, 1), (0, 1)])
            printed = self.wec("color", "-", "-a", "first-fit", input=networkx.to_sparse6_bytes(graph).decode()).stdout
            self.assertCountEqual([tuple(map(int, line.split()[:2])) for line in printed.splitlines()],
                                  [tuple(sorted(edge)) for edge in graph.edges()])

    def test_the_next_tool_reads_what_we_write(self):
        def written(form):
            return self.wec("color", "-", "--output-format", form, input='-1 "%a" 1/3\n-1 2 0.5').stdout

        for form in ("csv", "graphml"):
            self.assertIn(" 1/3 ", self.wec("color", "-", input=written(form)).stdout)
        with self.subTest("csv"):
            table = self.module("pandas").read_csv(io.StringIO(written("csv")))
            self.assertEqual(list(table.source), [-1, -1])
            self.assertAlmostEqual(table.weight.sum(), 5 / 6)
        with self.subTest("graphml"):
            self.assertAlmostEqual(self.module("networkx").parse_graphml(written("graphml")).size("weight"), 5 / 6)
        with self.subTest("dot"):
            self.assertIn(">%a<", self.run_ok(self.program("dot"), "-Tsvg", self.file("graph.dot", written("dot"))))

    def test_each_advised_command_leads_to_the_graph(self):
        def packed(tool):
            return subprocess.run([self.program(tool), "-c"], input=b"a b 0.5\nb c 0.5\n", capture_output=True,
                                  check=True).stdout

        for data, edges, colors in (
            (b'graph { "a b" -- c [weight=0.5]; c -- d [weight=0.5] }', 2, 1), (b"graph { a -- c; c -- d }", 2, 2),
            (self.wec("color", "-", "--output-format", "dot", input="a b 1/3\nb c 2/3").stdout.encode(), 2, 1),
            (b'<!DOCTYPE x [<!ENTITY w "b">]><graphml><graph><edge source="a" target="&w;"/></graph></graphml>', 1, 1),
            ("bzip2", 2, 1), ("xz", 2, 1), ("zstd", 2, 1), (b":BcN\n;f\n", 3, 3),
        ):
            with self.subTest(data):
                (self.folder / "FILE").write_bytes(packed(data) if isinstance(data, str) else data)
                advice = re.search(r": ((?:gvpr|xmllint|bzip2|xz|zstd|nauty-copyg) -.* FILE)",
                                   self.wec("color", "FILE", code=2).stderr)[1]
                self.program(advice.split()[0])
                converted = self.run_ok("sh", "-c", advice)
                answer = json.loads(self.wec("color", "-", "--json", input=converted).stdout.splitlines()[0])
                self.assertEqual((answer["edges"], answer["highest_color"]), (edges, colors))


if __name__ == "__main__":
    unittest.main()
