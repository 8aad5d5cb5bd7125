"""Holds the proved checker of certificates to what wec verify says. scripts/prove builds what this needs."""

import collections
import itertools
import json
import random
import resource
import shutil
import subprocess
import sys

import mutate_certificates
from common import BUILD, ROOT, WEC, Case, awkward_graph

PROVED = BUILD / "coq/verify"
SCRIPT = ROOT / "scripts/verify-proved"
RELEASES = ROOT / "tests/release"
PACKING = RELEASES / "5cbd1e6/packing.json"


def run(*command, input=b"", **options):
    result = subprocess.run(command, input=input, capture_output=True, timeout=300, **options)
    return result.returncode, result.stdout.decode(), result.stderr.decode()


def packing_of(sizes, values, bin_value):
    """Each item has a bin of its own, and the lower bound is the one that the values would show."""
    return {"format": "wec-certificate", "version": 1, "kind": "packing", "lower_bound_by": "values",
            "lower_bound": -(-sum(values) // bin_value), "upper_bound": len(sizes), "bin_value": str(bin_value),
            "values": list(map(str, values)), "sizes": sizes, "assignment": list(range(1, len(sizes) + 1))}


def encoded(certificate):
    return certificate if isinstance(certificate, bytes) else json.dumps(certificate).encode()


class Checker(Case):
    def both_say(self, code, certificate):
        wec, proved = (run(*command, input=encoded(certificate)) for command in ([WEC, "verify", "-"], [PROVED]))
        self.assertEqual((wec[0], proved[0]), (code, code), (wec, proved))
        if code in (0, 3):
            self.assertEqual(*(mutate_certificates.without_input(each[1].encode()) for each in (proved, wec)))

    def certificate(self, command, input):
        self.wec(command, "-", "--certificate", "made.json", input=input)
        return json.loads((self.folder / "made.json").read_bytes())

    def test_the_certificates_of_each_release_are_verified(self):
        paths = [path for path in sorted(RELEASES.glob("*/*.json")) if b'"wec-certificate"' in path.read_bytes()]
        self.assertGreaterEqual(len(paths), 7)
        for path in paths:
            with self.subTest(path):
                self.both_say(0, path.read_bytes())

    def test_each_kind_is_verified_as_wec_writes_it(self):
        clos = self.wec("generate", "clos", "--edges", 300).stdout
        complete = self.wec("generate", "complete", "--vertices", 7).stdout
        for command, input, evidence in (("pack", "0.4\n" * 5 + "1/3\n0\n", None), ("measure", clos, None),
                                         ("measure", awkward_graph(), None), ("color", clos, "m"),
                                         ("color", complete, "odd set")):
            with self.subTest(command, evidence=evidence):
                certificate = self.certificate(command, input)
                self.assertEqual(certificate.get("evidence"), evidence)
                self.both_say(0, certificate)
                # These bounds are true, but the evidence shows better ones.
                self.both_say(1, certificate | {"lower_bound": certificate["lower_bound"] - 1})
                self.both_say(1, certificate | {"upper_bound": certificate["upper_bound"] + 1})

    def test_the_two_trees_are_decided_exactly(self):
        for family, m in (("five-fourths", 8), ("five-fourths", 200), ("four-thirds", 9), ("four-thirds", 30)):
            with self.subTest(family, m=m):
                certificate = self.certificate("color", self.wec("generate", family, "--m", m).stdout)
                self.assertEqual(certificate["evidence"], "edge values")
                self.both_say(0, certificate)
                # On a finer scale the limit is short by one unit, and the lower bound that it shows is the same.
                values = [1000 * int(value) for value in certificate["values"]]
                limit = 1000 * int(certificate["bin_value"]) - 1
                values[values.index(min(filter(None, values)))] -= certificate["lower_bound"]
                self.assertEqual(-(-sum(values) // limit), certificate["lower_bound"])
                certificate["values"] = list(map(str, values))
                self.both_say(0, certificate | {"bin_value": str(limit + 1)})
                self.both_say(1, certificate | {"bin_value": str(limit)})

    def test_edge_values_are_decided_on_cycles(self):
        # The Petersen graph has a perfect matching, so one color holds 5 of its 15 edges and no more.
        pairs = [pair for i in range(5) for pair in ((i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5))]
        certificate = self.certificate("color", "".join(f"{u} {v} 0.6\n" for u, v in pairs))
        certificate |= {"evidence": "edge values", "values": ["1"] * 15, "lower_bound": 4}
        self.both_say(3, certificate | {"bin_value": "5", "lower_bound_by": "search"})
        self.both_say(1, certificate | {"bin_value": "4", "lower_bound_by": "values"})

    def test_worst_cases_are_checked_end_to_end(self):
        best_fit = ["--", sys.executable, ROOT / "examples/rules/best_fit.py"]
        for grid, rule, answer in ((9, [], "First-Fit is exactly 6"), (3, best_fit, "these answers is exactly 5")):
            self.wec("worst", "--m", 2, "--grid", grid, "--certificate", "made.json", *rule)
            certificate = json.loads((self.folder / "made.json").read_bytes())
            code, line, _ = run(PROVED, input=encoded(certificate))
            self.assertEqual(code, 0)
            self.assertIn(f"m ≤ 2 and weights in multiples of 1/{grid} from 1/{grid} to 1,", line)
            self.assertIn(answer, line)
            self.both_say(1, certificate | {"closed_set": certificate["closed_set"][:-1]})
            self.both_say(1, certificate | {"recipe": certificate["recipe"][:-1]})
            self.both_say(1, certificate | {"upper_bound": certificate["upper_bound"] - 1})
            self.both_say(2, certificate | {"closed_set": ["-1; 1 1"]})

    def test_rows_of_answers_need_a_closed_set(self):
        for name, rule in (("first-fit", []), ("answers", ["--", sys.executable, ROOT / "examples/rules/best_fit.py"])):
            self.wec("worst", "--m", 2, "--grid", 3, "--certificate", "made.json", *rule)
            whole = json.loads((self.folder / "made.json").read_bytes())
            certificate = whole | {"closed_set": [], "upper_bound": None}
            self.both_say(0, certificate | {"answers": []})
            for rows in (whole["answers"] or ["1"], [""]):
                for checker, command in (("proved", [PROVED]), ("wec", [WEC, "verify", "-"])):
                    with self.subTest(checker, rule=name, rows=len(rows)):
                        self.assertEqual(run(*command, input=encoded(certificate | {"answers": rows}))[0], 1)

    def test_no_number_wraps_around(self):
        certificate = packing_of(["1", "1"], [2**70, 2**70], 2**70)
        self.both_say(0, certificate)
        self.both_say(0, certificate | {"assignment": [1, 2**31 - 2], "upper_bound": 2**31 - 2})
        self.both_say(1, certificate | {"assignment": [1, 2**32 - 1], "upper_bound": 2**31 - 1})
        self.both_say(1, certificate | {"values": [str(2**70), str(2**70 + 2**140)]})
        for wrap in (2**32, 2**63, 2**64):
            self.both_say(2, certificate | {"assignment": [1, 2 + wrap]})
            self.both_say(2, certificate | {"lower_bound": 2 + wrap})

    def test_both_read_json_strictly(self):
        rest = PACKING.read_bytes()[1:]
        for note in (b"-0.5e+3", b"1e-999", b'{"a": [null, true, false], "b": {}}', b"[" * 99 + b"]" * 99,
                     '"\\ud83d\\ude00 \\u0000\\/\\b é € \U0001f600"'.encode()):
            with self.subTest(note):
                self.both_say(0, b'{"note": ' + note + b"," + rest)
        for note in (b"01", b"1.", b"+1", b"-", b"1e999", b"NaN", b"[1,]", b"nul", b"[" * 100 + b"]" * 100, b"\x0c1",
                     b'{"a": 1, "\\u0061": 1}', b'"\\ud83d"', b'"\\ude00"', b'"\\u00_1"', b'"\\x"', b'"\t"',
                     b'"\xc3\xa9\xc0\x80\xc3\xa9"', b'"\xc3\xa9\xc3"', b'1, "version": 1'):
            with self.subTest(note):
                self.both_say(2, b'{"note": ' + note + b"," + rest)
        for data in (b"", b"[]", b"{" + rest + b"x", b"{" + rest + b"\0", b"{" + rest.rstrip()[:-1]):
            self.both_say(2, data)

    def test_the_checkers_agree_on_mutants(self):
        table, disagreements = mutate_certificates.compare(700, 1, self.folder)
        self.assertEqual([path.read_bytes() for path in disagreements], [])
        for origin in ("packing", "measure", "m", "odd set", "edge values", "worst case"):
            self.assertGreater(min(table[origin, 0, 0], table[origin, 1, 1]), 10, origin)
        codes = collections.Counter(key[1:] for key in table.elements())
        self.assertGreater(min(codes[2, 2], codes[3, 3]), 5)


class Script(Case):
    def script_with(self, build="true", program=f'exec "{PROVED}" "$@"'):
        """A copy of the script, beside stand-ins for the build and for the program."""
        for name, line in (("scripts/build-proofs", build), ("build/coq/verify", program)):
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            self.file(name, f"#!/bin/sh\n{line}\n").chmod(0o755)
        return shutil.copy(SCRIPT, self.folder / "scripts")

    def is_undecided(self, result):
        self.assertEqual((result[0], result[1].partition(":")[0]), (3, "undecided"), result)

    def is_refused(self, result, cause):
        self.assertEqual(result[:2], (2, ""), result)
        self.assertIn(cause, result[2])

    def test_it_builds_and_verifies_from_any_folder(self):
        shutil.copy(PACKING, self.folder / "here.json")
        self.assertEqual(run(SCRIPT, "here.json", cwd=self.folder)[0], 0)

    def test_it_says_what_was_matched_in_the_words_of_wec(self):
        script = self.script_with()
        certificate = self.file("packing.json", json.dumps(packing_of(["1", "1"], [1, 1], 1)))
        for files in ([certificate], [certificate, self.file("sizes.txt", "1\n1\n")]):
            self.assertEqual(run(script, *files)[:2], (0, self.wec("verify", *files).stdout))

    def test_a_certificate_is_matched_with_its_graph(self):
        script = self.script_with()
        own = self.file("own.edges", "# A path.\n\na b 0.6\r\n b\tc  6/10 # The middle.\nc é 25e-2")
        for command in ("color", "measure"):
            self.wec(command, "-", "--certificate", "made.json", input="a b 0.6\nb c 0.6\nc é 0.25\n")
            made = self.folder / "made.json"
            self.assertRegex(run(script, made)[1], "^verified: .*; no input was given to match it with\n$")
            code, line, _ = run(script, made, own)
            self.assertEqual((code, line.partition(", and ")[2]), (0, f"it is about {own}\n"))
            for other in ("", "a b 0.6\nb c 0.6", "a b 0.6\nb c 0.6\nc é 0.26", "a b 0.6\nb c 0.6\nc d 0.25",
                          "a b 0.6\nb c 0.6\nc é 0.25\nc é 0", "b c 0.6\na b 0.6\nc é 0.25",
                          "b a 0.6\nb c 0.6\nc é 0.25"):
                with self.subTest(command, other=other):
                    self.assertEqual(run(script, made, "-", input=other.encode())[:2],
                                     (1, "rejected: the certificate is about another input than -\n"))
        for line in ("a b", "a b 1 1", "a a 1", "u v weight", "a b 2", "a b -1", "a b 1/0", "a b 0/0", "a,b,1",
                     '"a" b 1', "\ufeffa b 1", "a\0 b 1", "a b 1#"):
            with self.subTest(line):
                self.is_refused(run(script, made, self.file("bad.edges", f"# Bad.\n\n{line}\n")), "bad.edges:3: ")

    def test_a_packing_is_matched_with_its_sizes_and_a_worst_case_with_nothing(self):
        script = self.script_with()
        packing = packing_of(["3/5", "1"], [1, 1], 1)
        for changes, sizes, code in (({}, "0.6\n\n1\n", 0), ({}, "1\n0.6\n", 1), ({}, "0.6\n", 1), ({}, "0.6 1\n", 2),
                                     ({"assignment": [1, 1]}, "0.6\n1\n", 1)):
            self.assertEqual(run(script, "-", self.file("sizes.txt", sizes), input=encoded(packing | changes))[0], code)
        self.wec("worst", "--m", 2, "--grid", 2, "--certificate", "made.json")
        self.is_refused(run(script, self.folder / "made.json", self.folder / "sizes.txt"), "leave out FILE")

    def test_options_come_in_any_order(self):
        script = self.script_with()
        for parts in itertools.permutations((["--time-limit", "60"], ["--memory-limit", "64"], [PACKING])):
            self.assertEqual(run(script, *sum(parts, []))[0], 0)
        for arguments in (["--memory-limit", "0", "-"], ["-", "--memory-limit"], ["--memory-limit", "9" * 20, "-"],
                          ["--memory", "1", "-"], ["-", "-"], [PACKING] * 3, [PACKING, self.folder / "absent"]):
            self.is_refused(run(script, *arguments), "Usage")

    def test_each_outcome_has_its_exit_code(self):
        script = self.script_with()
        weak = packing_of(["1", "1"], [1, 0], 1)
        for changes, code, word in (({}, 0, "verified"), ({"lower_bound": 2}, 1, "rejected"),
                                    ({"lower_bound": 2, "lower_bound_by": "search"}, 3, "partly-verified")):
            result = run(script, "-", input=encoded(weak | changes))
            self.assertEqual((result[0], result[1].partition(":")[0]), (code, word))
        for arguments, cause in ((["-"], "not valid JSON"), ([self.folder / "absent"], "absent"), ([], "Usage"),
                                 ([self.folder], "malformed"), (["--time-limit", "x", "-"], "Usage")):
            self.is_refused(run(script, *arguments), cause)

    def test_a_failed_build_gives_no_verdict_and_help_needs_none(self):
        script = self.script_with(build="echo broken; exit 1")
        self.assertEqual(run(script, PACKING), (2, "", "broken\n"))
        code, output, _ = run(script, "--help")
        self.assertEqual((code, output[:6]), (0, "Usage:"))

    def test_a_program_that_dies_is_undecided(self):
        for death in ("exit 0", "exit 1", "exit 2", "kill -KILL $$"):
            with self.subTest(death):
                self.is_undecided(run(self.script_with(program=death), PACKING))

    def test_running_out_of_memory_or_time_is_undecided(self):
        script = self.script_with()
        long = encoded(packing_of(["1"] * 50_000, [1] * 50_000, 1))
        self.assertEqual(run(script, "-", input=long)[0], 0)
        self.is_undecided(run(script, "--memory-limit", "4", "-", input=long))
        # Even sizes never fill an odd capacity, but each set of them looks as if it might.
        draws, capacity = random.Random(1), 10**15 + 1
        sizes = [2 * draws.randrange(capacity // 60) for _ in range(100)]
        hard = encoded(packing_of([f"{size}/{capacity}" for size in sizes], sizes, capacity - 1))
        self.is_undecided(run(script, "-", input=hard,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28))))
        self.is_undecided(run(script, "--time-limit", "1", "-", input=hard))
        self.assertEqual(run(script, "--memory-limit", "32", "-", input=hard)[:2],
                         (3, "undecided: the check ran out of stack or memory; raise --memory-limit\n"))


class Limits(Case):
    def test_the_stack_and_the_heap_are_each_bounded_from_inside(self):
        # A certificate that needs much stack needs much heap too, so small tasks tell the two limits apart.
        shutil.copy(ROOT / "spec/coq/extraction/limits.ml", self.folder)
        self.file("tasks.ml", """
            let rec deep n = if n = 0 then 0 else (ignore (Sys.opaque_identity (ref n)); 1 + deep (n - 1))
            let wide n = let all = ref [] in for i = 1 to n do all := i :: !all done; List.length !all
            let outcome task = match Limits.within 4 task with _ -> "done" | exception e -> Printexc.to_string e
            let tasks = [ ("deep", deep); ("wide", wide) ]
            let () = print_string (outcome (fun () -> List.assoc Sys.argv.(1) tasks (int_of_string Sys.argv.(2))))
            """)
        self.assertEqual(run("ocamlopt", "limits.ml", "tasks.ml", "-o", "tasks", cwd=self.folder)[0], 0)
        for task, size, outcome in (("deep", 10_000, "done"), ("deep", 200_000, "Stack overflow"),
                                    ("wide", 10_000, "done"), ("wide", 1_000_000, "Out of memory")):
            self.assertEqual(run(self.folder / "tasks", task, str(size)), (0, outcome, ""))
