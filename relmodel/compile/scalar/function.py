"""Generates a model's Python function: its parameters, its body, and its fallback.

Generated code never refuses a part itself. On any trouble it passes the inputs to `fallback`, the interpreter.
"""

import ast
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from relmodel.compile import python_ast as py
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.input_validation import validate_input
from relmodel.compile.nodes import ListSum
from relmodel.compile.program import Program
from relmodel.compile.record import Record, SumRecord
from relmodel.compile.required_slots import RequiredSlots
from relmodel.compile.scalar.block import Block
from relmodel.compile.scalar.emitter import EVENTS, EXTRAPOLATE, VALUES, Emitter, FallBack, TooLarge
from relmodel.compile.scalar.static_analysis import branching_inputs, required_inputs
from relmodel.compile.scalar.validation import validation
from relmodel.compile.shared_entries import once
from relmodel.language import tree as t

Fallback = Callable[[dict[str, Any], bool], Any]
_POSITIONAL, _UNKNOWN, _CHOSEN = "_positional", "_unknown", "_chosen"
# A choice that this many slots branch on gets a function for each of its values.
_WORTH_A_FUNCTION = 3


def generate(
    program: Program, accepted: Mapping[str, t.Definition], fallback: Fallback, traced: bool
) -> Callable[..., Any]:
    """Generate a function that takes the inputs by name and returns the result or, if `traced`, its Evaluation."""

    def run_fallback(positional: object, inputs: dict[str, Any], extrapolate: bool) -> Any:
        if positional is not None:
            raise TypeError("Give a model's inputs by name.")
        return fallback(inputs, extrapolate)

    names, writer = py.Namespace(), _FunctionWriter(program, accepted, traced)
    # Python fills in the defaults of ordinary parameters much faster than those of keyword-only ones.
    # So they are ordinary, and a first one catches any argument that is given by position.
    parameters = {_POSITIONAL: py.constant(None), **writer.parameters}
    is_misused = py.either(py.load(_UNKNOWN), py.negation(py.is_none(_POSITIONAL)))
    body = [py.when(is_misused, [ast.Raise(names.of(FallBack))]), *writer.dispatch(names)]
    inputs = ast.Dict([*map(py.constant, accepted), None], [*map(py.load, accepted), py.load(_UNKNOWN)])
    extrapolate = py.load(EXTRAPOLATE) if traced else py.constant(False)
    fall_back = ast.Return(names.call(run_fallback, py.load(_POSITIONAL), inputs, extrapolate))
    return names.define(program.model.name, parameters, [py.attempt(body, Exception, names), fall_back], _UNKNOWN)


class _FunctionWriter:
    """Generates the functions that do the work, and the call that picks one of them."""

    def __init__(self, program: Program, accepted: Mapping[str, t.Definition], traced: bool) -> None:
        self._program, self._accepted, self._traced = program, accepted, traced
        self._required_slots = RequiredSlots(program)
        self._required = required_inputs(program, self._required_slots)
        self._branching = branching_inputs(program, self._required)
        # The functions for each value of a choice share their sums, so that an item's code is generated once.
        self._sum_function = cache(_sum_function)
        self.parameters = {EXTRAPOLATE: py.constant(False)} if traced else {}
        self.parameters |= dict.fromkeys(accepted, py.constant(None))

    def dispatch(self, names: py.Namespace) -> list[ast.stmt]:
        """Build a call to a function that is generated when first needed.

        If many slots branch on one choice, such as a style, each value of that choice gets a function of its own.
        """
        name = next((name for name, count in self._branching if count >= _WORTH_A_FUNCTION), None)
        functions: dict[str | None, Callable[..., Any]] = {}

        def function_for(spelling: object) -> Callable[..., Any]:
            choice = validate_input(self._accepted[name], spelling) if name else None
            if choice not in functions:
                functions[choice] = self._function({name: choice} if name and choice else {})
            return functions[choice]

        key = py.load(name) if name else py.constant(None)
        find = py.assign(_CHOSEN, py.item(names.of(functions), key))
        make = py.assign(_CHOSEN, names.call(function_for, key))
        call = ast.Call(py.load(_CHOSEN), [py.load(each) for each in self.parameters if each != name], [])
        return [py.attempt([find], KeyError, names, [make]), ast.Return(call)]

    def _function(self, constants: dict[str, str]) -> Callable[..., Any]:
        names, parameters = py.Namespace(), {n: each for n, each in self.parameters.items() if n not in constants}
        try:
            return names.define(self._program.model.name, parameters, self._body(constants, names))
        except (TooLarge, RecursionError):
            return _fall_back

    def _body(self, constants: dict[str, str], names: py.Namespace) -> list[ast.stmt]:
        """Build the statements that validate the inputs and compute the result, with some choices already known."""
        program, accepted = self._program, self._accepted
        block = Block(given=dict.fromkeys(self._required, True))
        unknown = [name for name in accepted if name not in constants]
        validations = [validation(name, accepted[name], name in self._required, names) for name in unknown]
        supplies = {name: py.constant(constants[name]) if name in constants else py.load(name) for name in accepted}
        if self._traced:
            block.statements += [py.assign(VALUES, ast.Dict([], [])), py.assign(EVENTS, ast.List([], ast.Load()))]
        emitter = Emitter(program, self._required_slots, accepted, constants, names, self._traced, self._sum_function)
        result = emitter.slot(program.result, block)
        if self._traced:
            record = names.call(Record, result, py.load(VALUES), py.load(EVENTS))
            result = names.call(
                Evaluation, names.of(program), ast.Dict([*map(py.constant, supplies)], [*supplies.values()]), record
            )
        return [*validations, *emitter.finish(block), ast.Return(result)]


def _fall_back(*_: object) -> None:
    raise FallBack


def _sum_function(total: ListSum, traced: bool) -> Callable[..., Any]:
    """Build the function that sums a list, given its entries and the values of the sum's arguments.

    The item's code is generated when a part first has such a list.
    """
    item, generated = total.program.model, list[Callable[..., Any]]()
    names = [name for name, _, _ in total.arguments]
    accepted = {**item.inputs, **{name: item.definitions[name] for name in names}}

    def rate(inputs: dict[str, Any]) -> Any:
        if not generated:
            generated.append(generate(total.program, accepted, _fall_back, traced))
        return generated[0](**inputs)

    def record(entries: Any, values: tuple[Any, ...], extrapolate: bool) -> SumRecord:
        handed = dict(zip(names, values, strict=True))
        runs = ((entry, rate(handed | entry | {EXTRAPOLATE: extrapolate})._record) for entry in entries)
        return SumRecord(total, tuple(runs))

    def result(entries: Any, values: tuple[Any, ...]) -> Any:
        handed = dict(zip(names, values, strict=True))
        return sum((rate(handed | entry) for entry in entries), 0.0)

    if traced:
        return lambda entries, values, beyond: once(entries, record, (beyond, values), values, beyond)
    return lambda entries, values: once(entries, result, values, values)
