"""The registry and spec/coq name the same claims. This reads only text, and needs no Coq."""

import re
import unittest

from common import ROOT, Case

COQ = ROOT / "spec/coq"


def code(*patterns):
    text = "\n".join(path.read_text() for pattern in patterns for path in sorted(COQ.glob(pattern)))
    return re.sub(r"\(\*.*?\*\)", "", text, flags=re.S)


def name_of(claim):
    return re.sub(r"[-.]", "_", claim["id"])


class Theorems(Case):
    def test_each_claim_has_the_theorem_that_it_says(self):
        expected = []
        for claim in self.json("claims")["claims"]:
            name = name_of(claim)
            self.assertEqual(claim["proof"] == "none", claim["status"] == "open", name)
            self.assertEqual(claim["proof"] == "coq-partial", "proof_leaves_out" in claim, name)
            if claim["proof"] == "coq-partial":
                expected.append((f"{name}_holds_in_part", name))
            elif claim["proof"] == "coq":
                is_true = claim["status"] == "proved"
                expected.append((f"{name}_holds", name) if is_true else (f"{name}_is_false", f"~ {name}"))
        self.assertCountEqual(re.findall(r"Theorem (\w+) : (.*?)\.\s", code("Theorems.v")), expected)

    def test_each_statement_uses_the_bounds_that_are_extracted_for_it(self):
        definitions = dict(re.findall(r"Definition (\w+)(.*?)\.\s", code("statements/*.v"), re.S))
        rows = dict(re.findall(r'\("([\w.-]+)",\s+\[(.*?)\]\)', code("extraction/Extract.v"), re.S))
        for claim in self.json("claims")["claims"]:
            if claim["proof"] == "coq":
                used = set(re.findall(name_of(claim) + r"_bound\w*", definitions[name_of(claim)]))
                self.assertGreaterEqual(len(used), len(claim["formulas"]), claim["id"])
                self.assertEqual(used, set(re.findall(r"\w+_bound\w*", rows.get(claim["id"], ""))), claim["id"])

    def test_nothing_is_admitted_or_assumed(self):
        forbidden = r"\b(Admitted|Admit|admit|give_up|Axioms?|Parameters?|Conjectures?|Abort|Unset|bypass_check)\b"
        self.assertEqual(re.findall(forbidden, code("**/*.v")), [])

    def test_the_statements_stand_apart_from_the_proofs(self):
        statements = code("statements/*.v")
        self.assertNotRegex(statements, r"\b(Proof|Qed|Defined|Ltac|Notation)\b")
        imported = {name for names in re.findall(r"From Wec Require \w+ (.*?)\.", statements) for name in names.split()}
        self.assertLessEqual(imported, {path.stem for path in COQ.glob("statements/*.v")})


if __name__ == "__main__":
    unittest.main()
