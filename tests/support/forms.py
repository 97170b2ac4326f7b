"""Holds each compiled form of a model to the interpreter, which defines what a model means."""

import math
from functools import cache

import sympy

from relmodel.compile.evaluation import _evidence_warnings_of
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.scalar.function import generate
from relmodel.compile.symbolic.form import symbolic_form
from relmodel.errors import CalculationError, Refusal
from tests.support.symbolic_values import value_at

TOLERANCE = 1e-9


def outcome(model, part, extrapolate=False):
    try:
        return model.interpreted(part, extrapolate)
    except Refusal as refusal:
        return refusal


@cache
def _generated(model, traced):
    """With no interpreter behind it: it gives None where it would have handed over."""
    return generate(model.program, model.accepted, lambda inputs, extrapolate: None, traced)


def assert_scalar_agrees(model, parts, outcomes):
    for part, expected in zip(parts, outcomes, strict=True):
        rate = _generated(model, False)(**part)
        assert rate is None if isinstance(expected, Refusal) else _close(rate, expected.rate), (part, rate, expected)


def assert_traced_agrees(model, parts, outcomes, extrapolate=False):
    for part, expected in zip(parts, outcomes, strict=True):
        traced = _generated(model, True)(extrapolate=extrapolate, **part)
        if isinstance(expected, Refusal):
            assert traced is None, (part, traced, expected)
        else:
            assert traced is not None and _alike(traced.as_json(), expected.as_json()), (part, traced, expected)
            _assert_shortcuts_agree(traced, part)
            _assert_shortcuts_agree(expected, part)


def _assert_shortcuts_agree(evaluation, part):
    """What is read without building the trace must be what the trace says."""
    origins = [(name, use.origin) for name, use in evaluation.inputs.items() if name not in evaluation.unused_inputs]
    assert list(evaluation._input_origins().items()) == origins, part
    assert evaluation._evidence_warnings() == _evidence_warnings_of(evaluation._own_steps), part


def assert_array_agrees(model, parts, outcomes, extrapolate=False):
    columns = {name: [part.get(name) for part in parts] for name in model.accepted}
    if not columns:
        parts, outcomes = parts[:1], outcomes[:1]
    batch = model.evaluate_batch(columns, extrapolate=extrapolate)
    refused = [row for row, expected in enumerate(outcomes) if isinstance(expected, Refusal)]
    assert list(batch.refusals) == refused, [(parts[row], outcomes[row]) for row in set(refused) ^ set(batch.refusals)]
    for row, (part, expected) in enumerate(zip(parts, outcomes, strict=True)):
        if row in refused:
            assert math.isnan(batch.rates[row]) and isinstance(batch.refusals[row], type(expected)), part
            continue
        assert _close(batch.rates[row], expected.rate), (part, batch.rates[row], expected)
        assert batch.extrapolated[row] == expected.extrapolated, part
        assert _naming(batch.warnings, row) == set(expected._warnings_without_values), part
        assert _naming(batch.defaults, row) == {step.label for step in expected.steps if step.origin == "default"}, part
    if not extrapolate:
        _assert_plain_batch_agrees(model, columns, batch)


def _assert_plain_batch_agrees(model, columns, batch):
    try:
        rates, refused = model.batch(columns), ()
    except Refusal as refusal:
        refused = refusal.rows
        kept = [row for row in range(len(batch.rates)) if row not in refused]
        rates = model.batch({name: [cells[row] for row in kept] for name, cells in columns.items()}) if kept else []
    assert refused == tuple(batch.refusals)
    assert all(_close(*pair) for pair in zip(rates, batch.rates[batch.rates == batch.rates], strict=True))


def assert_broadcast_agrees(model, parts, outcomes):
    """Each part as plain values, with no column at all."""
    for part, expected in zip(parts, outcomes, strict=True):
        (rate,) = model.evaluate_batch(part).rates
        assert math.isnan(rate) if isinstance(expected, Refusal) else _close(rate, expected.rate), (
            part,
            rate,
            expected,
        )


def assert_symbolic_agrees(model, family, outcomes):
    """The parts give the same inputs, so one expression, in which all but their lists are free, serves them all."""
    try:
        given = {name: value if isinstance(value, list) else ... for name, value in family[0].items()}
        expression = symbolic_form(model, given).expression
    except Refusal:
        assert all(isinstance(expected, Refusal) for expected in outcomes), family[0]
        return
    for part, expected in zip(family, outcomes, strict=True):
        if not (isinstance(expected, CalculationError) and _is_beyond_floats(expected, expression, model, part)):
            rate = value_at(expression, validate_inputs(part, model.accepted, model.name))
            assert math.isnan(rate) if isinstance(expected, Refusal) else _close(rate, expected.rate), (part, expected)


def _is_beyond_floats(error, expression, model, part):
    """Return whether a float overflowed, or an exponential fell to zero. SymPy's numbers do neither."""
    if "overflows" in str(error):
        return True
    inputs = validate_inputs(part, model.accepted, model.name)
    return "divides by zero" in str(error) and any(value_at(each, inputs) == 0 for each in expression.atoms(sympy.exp))


def _naming(rows_by_text, row):
    return {text for text, rows in rows_by_text.items() if row in rows}


def _close(one, other):
    # Near the smallest float, too few digits are left to compare.
    return one is not None and math.isclose(one, other, rel_tol=TOLERANCE, abs_tol=1e-250)


def _alike(one, other):
    if one == other:
        return True
    if isinstance(one, dict):
        return one.keys() == other.keys() and all(_alike(one[key], other[key]) for key in one)
    if isinstance(one, list):
        return len(one) == len(other) and all(map(_alike, one, other))
    return isinstance(one, float) and _close(one, other)
