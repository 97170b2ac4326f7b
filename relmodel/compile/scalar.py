"""Generates a model's Python function: its parameters, their validation, and the way out when anything is amiss.

Generated code only ever succeeds. On any refusal or oddity it hands the inputs to `fallback`, the interpreter.
"""

import ast
from collections.abc import Callable, Mapping
from typing import Any

from relmodel.compile import python_ast as py
from relmodel.compile.admission import admit
from relmodel.compile.emitter import EVENTS, EXTRAPOLATE, VALUES, Bail, Emitter, Unsuitable
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.program import Program
from relmodel.compile.record import Record, Summed
from relmodel.compile.steps import Total
from relmodel.language import tree as t
from relmodel.language.domains import Booleans, Choices, Interval, Numbers

Fallback = Callable[[dict[str, Any], bool], Any]
_UNSET = object()
_POSITIONAL, _UNKNOWN = "_positional", "_unknown"
# Within this size a whole number is exactly a float, so it can be used as it comes.
_PLAIN = 1e15


def generate(
    program: Program, accepted: Mapping[str, t.Definition], fallback: Fallback, traced: bool
) -> Callable[..., Any]:
    """A function of the inputs that gives the result; or, if `traced`, its Evaluation."""

    def leave(positional: object, inputs: dict[str, Any], extrapolate: bool) -> Any:
        if positional is not _UNSET:
            raise TypeError("Give a model's inputs by name.")
        return fallback(inputs, extrapolate)

    names = py.Namespace()
    # Python fills in the defaults of ordinary parameters much faster than those of keyword-only ones.
    parameters = {_POSITIONAL: names.of(_UNSET), **({EXTRAPOLATE: py.constant(False)} if traced else {})}
    parameters.update(dict.fromkeys(accepted, py.constant(None)))
    keys, values = [py.constant(name) for name in accepted], [py.load(name) for name in accepted]
    inputs = ast.Dict([*keys, None], [*values, py.load(_UNKNOWN)])
    extrapolate = py.load(EXTRAPOLATE) if traced else py.constant(False)
    way_out: list[ast.stmt] = [ast.Return(names.call(leave, py.load(_POSITIONAL), inputs, extrapolate))]
    try:
        attempt = _attempt(program, accepted, ast.Dict([*keys], values), names, traced)
        handler = ast.ExceptHandler(names.of(Exception), None, [ast.Pass()])
        return names.define(program.model.name, parameters, _UNKNOWN, [ast.Try(attempt, [handler], [], []), *way_out])
    except (Unsuitable, RecursionError):
        return names.define(program.model.name, parameters, _UNKNOWN, way_out)


def _attempt(
    program: Program, accepted: Mapping[str, t.Definition], supplies: ast.expr, names: py.Namespace, traced: bool
) -> list[ast.stmt]:
    misused = py.either(py.load(_UNKNOWN), py.test(py.load(_POSITIONAL), "is not", names.of(_UNSET)))
    body = [py.when(misused, [ast.Raise(names.of(Bail))])]
    body += [_validation(name, definition, names) for name, definition in accepted.items()]
    statements, result = Emitter(program, frozenset(accepted), names, traced, _summer).whole()
    result = ast.BinOp(result, ast.Add(), py.constant(0.0))
    if not traced:
        return [*body, *statements, ast.Return(result)]
    body += [py.assign(VALUES, ast.Dict([], [])), py.assign(EVENTS, ast.List([], ast.Load()))]
    record = names.call(Record, result, py.load(VALUES), py.load(EVENTS))
    return [*body, *statements, ast.Return(names.call(Evaluation, names.of(program), supplies, record))]


def _validation(name: str, definition: t.Definition, names: py.Namespace) -> ast.stmt:
    """A plain value in range passes at once. Text, units and mistakes go through `admit`."""
    value, domain = py.load(name), definition.domain
    if isinstance(domain, Numbers):
        kinds = [py.test(names.call(type, value), "is", names.of(kind)) for kind in (int, float)[: 2 - domain.integer]]
        bounds = domain.interval
        low, high = max(bounds.low, -_PLAIN), min(bounds.high, _PLAIN)
        tight = Interval(low, high, bounds.includes_low, bounds.includes_high)
        is_plain = py.both(py.either(*kinds), py.within(value, tight, _whole if domain.integer else float))
    elif isinstance(domain, Choices):
        is_plain = py.test(value, "in", py.constant(frozenset(domain.values)))
    elif isinstance(domain, Booleans):
        is_plain = py.either(*(py.test(value, "is", py.constant(truth)) for truth in (True, False)))
    else:
        is_plain = py.constant(False)
    needs_work = py.both(py.test(value, "is not", py.constant(None)), py.negation(is_plain))
    return py.when(needs_work, [py.assign(name, names.call(admit, names.of(definition), value))])


def _whole(edge: float) -> float:
    """Python compares two ints faster than an int and a float."""
    return int(edge) if edge.is_integer() else edge


def _summer(total: Total, traced: bool) -> Callable[..., Any]:
    def give_up(inputs: dict[str, Any], extrapolate: bool) -> None:
        raise Bail

    item = total.program.model
    accepted = {**item.inputs, **{name: item.definitions[name] for name, _, _ in total.arguments}}
    function = generate(total.program, accepted, give_up, traced)

    def record_of(inputs: dict[str, Any], extrapolate: bool) -> Record:
        record: Record = function(extrapolate=extrapolate, **inputs)._record
        return record

    if traced:
        return lambda entries, handed, extrapolate: Summed(
            total, tuple((entry, record_of(handed | entry, extrapolate)) for entry in entries)
        )
    return lambda entries, handed: sum((function(**(handed | entry)) for entry in entries), 0.0)
