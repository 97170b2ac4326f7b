import pytest

import relmodel
from relmodel.comparison.equivalence import prover

HEAD = """model m "M"
  cite "1"
input x: real in (0, 1000) "X"
input y: real in (-5, 5) "Y"
input t: real [C] in (-273, inf) "T"
input k: a | b | c "K"
"""
# Old, new, and what the change is.
CASES = {
    "commuted": ("x * y * 3", "3 * y * x", "equivalent"),
    "expanded": ("(x + y) ^ 2", "x ^ 2 + 2 * x * y + y ^ 2", "equivalent"),
    "arrhenius": ("exp(-9 * (1 / (t + 273) - 1 / 298))", "exp(9 / 298) / exp(9 / (273 + t))", "equivalent"),
    "powers": ("(x / 4) ^ .5", "sqrt(x) / 2", "equivalent"),
    "decimals": (".1 * x + .2 * x", ".3 * x", "equivalent"),
    "branches": ("when x < 1 then 2 * y otherwise 5", "when x >= 1 then 5 otherwise y + y", "equivalent"),
    "choices": ("when k is a then 1 otherwise 2", "when k in {b, c} then 2 otherwise 1", "equivalent"),
    "sign": ("sqrt(y ^ 2)", "y", "changed"),
    "edge": ("when x < 1 then 2 otherwise 5", "when x <= 1 then 2 otherwise 5", "changed"),
    "cap": ("min(x, 900)", "min(x, 901)", "changed"),
    "third": ("x / 3", "x * .3333333333333333", "unproven"),
    "spike": ("x", "x + exp(-1e12 * (x - 7.77) ^ 2)", "unproven"),
    "more_inputs": ("x", "x + y - y", "unproven"),
    "refuses_more": ("y", "sqrt(y) ^ 2", "changed"),
    "pole": ("x + 1", "(x ^ 2 - 1) / (x - 1)", "unproven"),
    "same_poles": ("x / (y * t)", "x / y / t", "equivalent"),
    "rounded_up": ("ceil(x * 7)", "ceil(x * .07 * 100)", "unproven"),
    "floored_alike": ("floor(x * 2) * 3", "3 * floor(2 * x)", "equivalent"),
    "written_out": ("commuted * 2", "x * y * 6", "unproven"),
}


def _library(library, name, bodies):
    factors = "".join(f'factor {key} "F" = {body}\n' for key, body in bodies.items())
    return library(name, m=f"{HEAD}{factors}rate = 1 + abs({' + '.join(bodies)})\n")


def _kinds(library, cases):
    old, new = (_library(library, side, {k: case[i] for k, case in cases.items()}) for i, side in enumerate(("o", "n")))
    return {change.name: change.kind for change in relmodel.diff(old, new).changes}


def test_only_a_proof_makes_two_equations_equivalent(library):
    assert _kinds(library, CASES) == {name: kind for name, (_, _, kind) in CASES.items()}


def test_a_term_may_move_into_a_factor_or_function_of_its_own(library):
    old = library("old", m=HEAD + "rate = 2 * x * exp(y)")
    new = library("new", m=HEAD + 'function twice(n) "F" = n + n\nfactor g "G" = exp(y)\nrate = g * twice(x)')
    found = {change.name: change.kind for change in relmodel.diff(old, new).changes}
    assert found == {"rate": "equivalent", "g": "added", "twice": "added"}


def test_the_arguments_of_a_call_may_be_rewritten(library):
    called = 'model c "C"\n  cite "1"\ninput z: real "Z"\n  default 1 because "usual"\nrate = z'
    head = HEAD + 'function same(n) "F" = n\nfactor g "G" = same(x) + 2\n'
    body = 'factor a "A" = c(z = {})\nfactor b "B" = c(z = {})\nfactor d "D" = c(z = {})\nfactor e "E" = {}\n'
    sides = {"old": ("2 * x", "2 * x", "x", "3 * g"), "new": ("x + x", "3 * x", "same(x)", "3 * x + 6")}
    old, new = (
        library(name, c=called, m=head + body.format(*each) + "rate = a + b + d + e + g")
        for name, each in sides.items()
    )
    found = {change.name: change.kind for change in relmodel.diff(old, new).changes}
    # Without x, the old d takes the default of z and the new one is refused.
    assert found == {"a": "equivalent", "b": "changed", "d": "changed", "e": "equivalent"}


def test_a_proof_that_runs_out_of_time_is_unproven_and_the_next_is_still_tried(library, monkeypatch):
    monkeypatch.setattr(prover, "SECONDS_EACH", 1.5)
    small = "x / 1e9 + y / 1e9 + t / 1e9"
    cases = {"huge": (f"(1 + {small}) ^ 900", f"(1 + {small}) ^ 900 + 1e-30 * x"), "easy": ("x * y", "y * x")}
    assert _kinds(library, cases) == {"huge": "unproven", "easy": "equivalent"}


@pytest.mark.parametrize("limit", ["MOST_CHARACTERS", "SECONDS_IN_ALL"])
def test_past_a_bound_nothing_is_taken_as_proven(library, monkeypatch, limit):
    monkeypatch.setattr(prover, limit, 0)
    assert _kinds(library, {"easy": ("x * y", "y * x")}) == {"easy": "unproven"}
