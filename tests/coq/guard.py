"""Asks Coq whether the theorems prove what the statements say, and nothing is assumed.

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


def ask_coq(compiled, lines):
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "Audit.v").write_text("\n".join(lines) + "\n")
        result = subprocess.run(["coqc", "-R", compiled, "Wec", "Audit.v"], cwd=folder, text=True, capture_output=True)
    return result.stdout if result.returncode == 0 else result.stderr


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
