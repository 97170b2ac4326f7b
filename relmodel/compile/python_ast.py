"""Helpers that build Python syntax nodes. No text of a model is ever parsed as Python."""

import ast
from collections.abc import Callable, Sequence
from typing import Any

from relmodel.language.domains import Interval

COMPARISONS: dict[str, type[ast.cmpop]] = {
    "<": ast.Lt,
    "<=": ast.LtE,
    ">": ast.Gt,
    ">=": ast.GtE,
    "==": ast.Eq,
    "!=": ast.NotEq,
    "is": ast.Is,
    "is not": ast.IsNot,
    "in": ast.In,
    "not in": ast.NotIn,
}
ARITHMETIC: dict[str, type[ast.operator]] = {"+": ast.Add, "-": ast.Sub, "*": ast.Mult, "/": ast.Div, "^": ast.Pow}


class Namespace:
    """The globals of generated code. Their names start with `_`, which no name in a model can."""

    def __init__(self) -> None:
        self.globals: dict[str, Any] = {}
        self._names: dict[int, str] = {}

    def of(self, value: object) -> ast.expr:
        """Return an expression that refers to a Python object."""
        name = self._names.setdefault(id(value), f"_g{len(self._names)}")
        self.globals[name] = value
        return load(name)

    def call(self, function: Callable[..., Any], *arguments: ast.expr) -> ast.expr:
        return ast.Call(self.of(function), list(arguments), [])

    def define(
        self, name: str, parameters: dict[str, ast.expr], body: list[ast.stmt], rest: str = ""
    ) -> Callable[..., Any]:
        """Compile a function. `parameters` maps each name to its default, and `rest` collects other keywords."""
        arguments = [ast.arg(parameter) for parameter in parameters]
        signature = ast.arguments([], arguments, None, [], [], ast.arg(rest) if rest else None, [*parameters.values()])
        definition: Any = ast.parse("def _function(): pass").body[0]
        definition.args, definition.body = signature, body
        exec(compile(ast.Module([_located(definition)], []), f"<{name}>", "exec"), self.globals)
        function: Callable[..., Any] = self.globals["_function"]
        function.__name__ = function.__qualname__ = name
        return function


def _located(root: ast.stmt) -> ast.stmt:
    """Give every node the line number that `compile` needs. `ast.fix_missing_locations` is much slower."""
    pending: list[Any] = [root]
    while pending:
        node = pending.pop()
        if type(node) is list:
            pending += node
        elif isinstance(node, ast.AST) and (fields := vars(node)):
            pending += fields.values()
            fields["lineno"], fields["col_offset"] = 1, 0
        elif isinstance(node, ast.stmt):
            node.lineno, node.col_offset = 1, 0
    return root


def constant(value: Any) -> ast.expr:
    return ast.Constant(value)


def load(name: str) -> ast.expr:
    return ast.Name(name, ast.Load())


def assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Name(name, ast.Store())], value)


def item(container: ast.expr, key: ast.expr) -> ast.expr:
    return ast.Subscript(container, key, ast.Load())


def test(left: ast.expr, operator: str, right: ast.expr) -> ast.expr:
    return ast.Compare(left, [COMPARISONS[operator]()], [right])


def negation(condition: ast.expr) -> ast.expr:
    return constant(not condition.value) if isinstance(condition, ast.Constant) else ast.UnaryOp(ast.Not(), condition)


def is_none(name: str) -> ast.expr:
    return test(load(name), "is", constant(None))


def among(key: ast.expr, choices: frozenset[str | bool]) -> ast.expr:
    if isinstance(key, ast.Constant):
        return constant(key.value in choices)
    return test(key, "==", constant(*choices)) if len(choices) == 1 else test(key, "in", constant(choices))


def both(*conditions: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.And(), list(conditions)) if len(conditions) > 1 else conditions[0]


def either(*conditions: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.Or(), list(conditions)) if len(conditions) > 1 else conditions[0]


def when(condition: ast.expr, then: Sequence[ast.stmt], otherwise: Sequence[ast.stmt] = ()) -> ast.stmt:
    return ast.If(condition, list(then) or [ast.Pass()], list(otherwise))


def attempt(
    body: list[ast.stmt], error: type[Exception], names: Namespace, remedy: Sequence[ast.stmt] = ()
) -> ast.stmt:
    """Build a `try` statement that runs `remedy` on `error`."""
    return ast.Try(body, [ast.ExceptHandler(names.of(error), None, list(remedy) or [ast.Pass()])], [], [])


def within(value: ast.expr, interval: Interval) -> ast.expr:
    """Build a test that a name or constant lies in an interval. NaN fails it."""
    low = test(value, ">=" if interval.includes_low else ">", constant(interval.low))
    return both(low, test(value, "<=" if interval.includes_high else "<", constant(interval.high)))
