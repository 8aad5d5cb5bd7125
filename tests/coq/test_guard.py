"""The proofs pass the guard, and each known way to cheat does not."""

import re
import shutil

import guard
from common import BUILD, ROOT, Case

COMPILED = BUILD / "coq"
TRUE_PROOF = "Theorem first_fit_holds : first_fit.\nProof. exact first_fit_proof. Qed.\n"
# Each of these compiles in place of the true proof. With it goes a part of Coq's objection.
CHEATS = {
    "a shadowed statement": (
        "Definition first_fit := True.\nTheorem first_fit_holds : first_fit.\nProof. exact I. Qed.", "has type"),
    "a notation": (
        "Notation \"'first_fit'\" := True.\nTheorem first_fit_holds : first_fit.\nProof. exact I. Qed.", "has type"),
    "a hypothesis": (
        "Section Cheat. Hypothesis given : first_fit.\n"
        "Theorem first_fit_holds : first_fit.\nProof. exact given. Qed.\nEnd Cheat.", "has type"),
    "Admitted": ("Theorem first_fit_holds : first_fit.\nAdmitted.", "Axioms:"),
    "an axiom": (
        "Axiom given : False.\nTheorem first_fit_holds : first_fit.\nProof. destruct given. Qed.", "Axioms:"),
    "a recursion without end": (
        "Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\n"
        "Theorem first_fit_holds : first_fit.\nProof. destruct (loop 0). Qed.", "assumed to be guarded"),
    "no theorem": ("", "not found"),
}
APPLIED = "Example first_fit_lower_bound_applies : some_forest_forces first_fit_rule 1 0.\nProof. {} Qed."
DIRECTLY = "apply (FirstFitFamily.first_fit_lower_bound_proof 1); lia."
# Each of these compiles in place of the example that applies first_fit_lower_bound_holds.
IDLE_EXAMPLES = {
    "no example": ("", "must have one Example first_fit_lower_bound_applies"),
    "an example in a comment": (f"(*\n{APPLIED.format(DIRECTLY)}\n*)", "not found"),
    "another proof": (APPLIED.format(DIRECTLY), "does not use"),
    "a mere mention": (APPLIED.format(f"pose proof first_fit_lower_bound_holds as unused. {DIRECTLY}"), "does not use"),
    "a shadowed theorem": (
        "Definition first_fit_lower_bound_holds := FirstFitFamily.first_fit_lower_bound_proof.\n"
        + APPLIED.format("apply (first_fit_lower_bound_holds 1); lia."), "does not use"),
    "no instance": ("Example first_fit_lower_bound_applies : first_fit_lower_bound.\n"
                    "Proof. exact first_fit_lower_bound_holds. Qed.", "only repeats the statement"),
}


class Guard(Case):
    def objection_to(self, proof):
        """What the guard says of a copy of the compiled files, in which this is the one theorem."""
        copy = self.folder / "coq"
        if not copy.exists():
            shutil.copytree(COMPILED, copy)
        (copy / "Theorems.v").write_text(f"From Wec Require Import FirstFit FirstFitProof.\n{proof}\n")
        self.run_ok("coqc", "-R", copy, "Wec", copy / "Theorems.v")
        return guard.objection(copy, guard.theorems_for([{"id": "first-fit", "proof": "coq", "status": "proved"}]))

    def test_each_theorem_proves_its_statement_and_nothing_rests_on_an_axiom(self):
        theorems = guard.theorems_for(self.json("claims")["claims"]) | guard.OTHER_THEOREMS
        examples = [f"Wec.examples.{path.stem}.{name}" for path in sorted(ROOT.glob("spec/coq/examples/*.v"))
                    for name in re.findall(r"^(?:Theorem|Example) (\w+)", path.read_text(), re.M)]
        self.assertGreater(min(len(theorems), len(examples)), 30)
        self.assertIsNone(guard.objection(COMPILED, theorems, examples))
        listed = re.findall(r"^Theorem (\w+)", (ROOT / "spec/coq/Theorems.v").read_text(), re.M)
        self.assertCountEqual(listed, theorems, "Theorems.v has a theorem that the guard does not know")

    def test_each_way_to_cheat_is_refused(self):
        self.assertIsNone(self.objection_to(TRUE_PROOF))
        for name, (proof, objection) in CHEATS.items():
            with self.subTest(name):
                self.assertIn(objection, " ".join((self.objection_to(proof) or "").split()))

    def test_a_statement_may_not_lean_on_a_proof(self):
        self.objection_to(TRUE_PROOF)
        # No other statement imports this one, so it is the only file that must be compiled again.
        leaning = self.folder / "coq/statements/Proper.v"
        leaning.write_text(leaning.read_text() + "From Wec Require Basics.\n")
        self.run_ok("coqc", "-R", self.folder / "coq", "Wec", leaning)
        self.assertIn("Wec.proofs.Basics", self.objection_to(TRUE_PROOF))


class Examples(Case):
    def setUp(self):
        super().setUp()
        self.copy = shutil.copytree(COMPILED, self.folder / "coq", ignore=shutil.ignore_patterns("examples"))
        (self.copy / "examples").mkdir()

    def compile(self, name, text):
        (self.copy / name).write_text(text)
        self.run_ok("coqc", "-R", self.copy, "Wec", self.copy / name)

    def prove(self, imports, proof):
        self.compile("Theorems.v", f"From Coq Require Import Lia.\nFrom Wec Require Import {imports}.\n"
                     f"Theorem first_fit_lower_bound_holds : first_fit_lower_bound.\nProof. {proof} Qed.\n")

    def objection_to(self, example):
        (self.copy / "examples/Applied.v").write_text(
            f"From Coq Require Import Lia.\nFrom Wec Require Import LowerBounds Theorems.\n{example}\n")
        return " ".join((guard.objection_to_examples(self.copy, ["first_fit_lower_bound_holds"]) or "").split())

    def test_each_theorem_is_applied(self):
        theorems = guard.theorems_for(self.json("claims")["claims"]) | guard.OTHER_THEOREMS
        self.assertIsNone(guard.objection_to_examples(COMPILED, theorems))

    def test_an_example_must_use_its_theorem(self):
        self.prove("LowerBounds FirstFitFamily", "exact first_fit_lower_bound_proof.")
        for name, (example, objection) in IDLE_EXAMPLES.items():
            with self.subTest(name):
                self.assertIn(objection, self.objection_to(example))

    def test_a_weakened_statement_is_refused(self):
        example = re.search(r"^Example first_fit_lower_bound_applies.*?Qed\.",
                            (COMPILED / "examples/LowerBoundsApplied.v").read_text(), re.M | re.S)[0]
        self.prove("LowerBounds FirstFitFamily", "exact first_fit_lower_bound_proof.")
        self.assertEqual(self.objection_to(example), "")
        name, conclusion = "statements/LowerBounds.v", "some_forest_forces first_fit_rule m"
        self.compile(name, (COMPILED / name).read_text().replace(conclusion, f"m < 1 -> {conclusion}"))
        self.prove("LowerBounds", "intros m Positive Zero. lia.")
        self.assertIn("Cannot find witness", self.objection_to(example))
