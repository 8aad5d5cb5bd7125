"""Asks Coq whether the theorems prove what the statements say, nothing is assumed, and each is applied.

Nothing that a proof file says is believed. The question is put from a file of our own, which loads the proofs
without importing them, so that none of their names or notations is in force there.
"""

import re
import subprocess
import tempfile
from pathlib import Path

from common import ROOT

STATEMENTS = ROOT / "spec/coq/statements"
# The theorems that belong to no claim of the registry, with their types.
OTHER_THEOREMS = {
    "closure_lemma_holds": "Wec.statements.WorstCases.closure_lemma",
    "check_certificate_is_sound":
        "Wec.statements.Certificates.sound_checker Wec.checker.CertificateChecker.check_certificate",
    "check_worst_case_is_sound":
        "Wec.statements.WorstCases.sound_worst_case_checker Wec.checker.WorstEvidence.answer_rows "
        "Wec.checker.WorstEvidence.recorded_answers Wec.checker.WorstCaseChecker.check_worst_case",
}


def full_name(statement):
    """The name with its whole path, which no later definition can hide."""
    [file] = [path for path in STATEMENTS.glob("*.v") if re.search(rf"\nDefinition {statement}\b", path.read_text())]
    return f"Wec.statements.{file.stem}.{statement}"


def theorems_for(claims):
    """The name and the type of the theorem that each entry of `wec claims --json` says it has."""
    theorems = {}
    for claim in claims:
        name = re.sub(r"[-.]", "_", claim["id"])
        if claim["proof"] == "coq-partial":
            theorems[f"{name}_holds_in_part"] = full_name(name)
        elif claim["proof"] == "coq" and claim["status"] == "proved":
            theorems[f"{name}_holds"] = full_name(name)
        elif claim["proof"] == "coq":
            theorems[f"{name}_is_false"] = f"Coq.Init.Logic.not {full_name(name)}"
    return theorems


def ask_coq(compiled, lines, beside=None):
    """What Coq prints for the lines, or else its first error. `beside` holds files to compile first, by module."""
    with tempfile.TemporaryDirectory() as folder:
        for module, text in ((beside or {}) | {"Audit": "\n".join(lines) + "\n"}).items():
            (Path(folder) / f"{module}.v").write_text(text)
            result = subprocess.run(["coqc", "-R", compiled, "Wec", f"{module}.v"], cwd=folder, text=True,
                                    capture_output=True)
            if result.returncode != 0:
                return result.stderr or f"coqc ended with the code {result.returncode}"
    return result.stdout


def objection(compiled, theorems, examples=()):
    """What Coq has against the theorems and the examples in the folder `compiled`, or None."""
    lines = [f"Require Wec.statements.{path.stem}." for path in sorted(STATEMENTS.glob("*.v"))]
    lines += ["Print Libraries.", "Require Wec.Theorems."]
    lines += [f"Require {module}." for module in sorted({name.rpartition(".")[0] for name in examples})]
    lines += [f"Definition checked_{name} : {type} := Wec.Theorems.{name}." for name, type in theorems.items()]
    everything = [f"checked_{name}" for name in theorems] + [f"@{name}" for name in examples]
    lines += [f"Definition everything := ({', '.join(everything)}).", "Print Assumptions everything."]
    answer = ask_coq(compiled, lines)
    if not answer.rstrip().endswith("Closed under the global context"):
        return answer[answer.find("Axioms:"):] if "Axioms:" in answer else answer
    outside = re.findall(r"^\s*(Wec\.(?!statements\.)\S+)", answer, re.M)
    return f"The statements depend on {', '.join(outside)}" if outside else None


def example_for(theorem):
    return re.sub(r"_(holds|holds_in_part|is_sound)$", "", theorem) + "_applies"


# Reducing the proof drops a mention of the theorem that nothing uses, as in `pose proof`.
APPLIES = """Ltac applies example theorem :=
  let statement := type of theorem in
  lazymatch type of example with context [statement] => fail 0 example "only repeats the statement" | _ => idtac end;
  let proof := eval unfold example in example in
  lazymatch eval cbv beta zeta in proof with
  | context [theorem] => idtac
  | _ => fail 0 example "does not use" theorem
  end."""


def objection_to_examples(compiled, theorems):
    """Why some theorem that is no refutation lacks an example that applies it, or None.

    A statement that is weakened stays true, but its example no longer checks. Qed hides a proof from us, so we
    compile copies of the files in which these examples end in Defined.
    """
    sources = {path.stem: path.read_text() for path in sorted(Path(compiled).glob("examples/*.v"))}
    copies, checks = {}, []
    for theorem in theorems:
        if theorem.endswith("_is_false"):
            continue
        example = example_for(theorem)
        pattern = re.compile(rf"^(Example {example}\s.*?)\bQed\.", re.M | re.S)
        homes = [module for module, text in sources.items() if pattern.search(text)]
        if len(homes) != 1:
            return f"examples/ must have one Example {example}, which applies {theorem}"
        copy = f"CopyOf{homes[0]}"
        copies[copy] = pattern.sub(r"\1Defined.", copies.get(copy, sources[homes[0]]), count=1)
        checks.append(f"applies {copy}.{example} Wec.Theorems.{theorem}.")
    lines = [f"Require Wec.Theorems {' '.join(copies)}.", APPLIES, "Goal True.", *checks, 'idtac "Applied". Abort.']
    answer = ask_coq(compiled, lines, copies)
    return None if answer.strip() == "Applied" else answer
