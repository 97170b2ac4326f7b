"""Checks calls of built-in functions, of the author's functions and of other models, and sums over lists."""

from collections.abc import Callable

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.context import BROKEN, Context, Typed
from relmodel.language.checker.operations import check_operation, common_unit
from relmodel.language.checker.scope import look_up
from relmodel.language.domains import Booleans, Domain, Entries, Numbers
from relmodel.language.operators import BINARY, BUILTINS, VARIADIC
from relmodel.wording import counted, suggestion

# `expressions.check_value`, for the arguments. It is passed in, because that module imports this one.
ValueChecker = Callable[[s.Expression, Domain | None, Context, str, str], Typed]

_KEEP_UNIT = ("abs", "floor", "ceil", *VARIADIC)


def check_call(node: s.Call, context: Context, check_value: ValueChecker) -> Typed:
    """Find what a call refers to, and check its arguments."""
    name = node.callee.text
    declaration = context.declaration(name)
    if node.output is None:
        if name == "given":
            return _given(node, context)
        if name in BUILTINS:
            return _builtin(node, context, check_value)
        if isinstance(declaration, s.Function):
            return _apply(node, declaration, context, check_value)
        if any(argument.name is None for argument in node.arguments):
            return _unknown_function(node, context)
    if context.parameters is not None:
        return context.error(node, "misplaced", "A function cannot call a model.")
    model = look_up(node.callee, context.resolver, context.reporter)
    if model is None or model.errors:
        return BROKEN
    if model.unavailable:
        return Typed(t.NoValue("gap", f"{model.full_name} is unavailable: {model.unavailable}"), None)
    output = _find_definition(node.output or s.Word(node.callee.span, t.RATE), model, context)
    arguments = _named_arguments(node.arguments, model, context, check_value)
    if output and output.name == t.RATE:
        _warn_of_unused_arguments(node, model, context)
    return Typed(t.Call(name, model, output.name, arguments), output.domain, output.unit) if output else BROKEN


def _warn_of_unused_arguments(node: s.Call, model: t.CheckedModel, context: Context) -> None:
    """Warn of an argument that the called model knows from a shared file but never reads."""
    for name in (argument.name for argument in node.arguments if argument.name):
        if name.text in model.definitions and name.text not in model.reached and name.text not in model.inputs:
            message = f"The rate of '{model.name}' does not depend on '{name.text}', so this changes nothing."
            context.reporter.warning(name.span, "unused", message)


def check_sum(node: s.Total, context: Context, check_value: ValueChecker) -> Typed:
    """Check `sum(output of entries with ...)`."""
    entries = context.resolve_name(node.entries)
    if entries.domain is None:
        return BROKEN
    if not isinstance(entries.domain, Entries):
        return context.error(node.entries, "type", f"'{node.entries.text}' is not a list, so it cannot be summed over.")
    item = entries.domain.item
    output = None if item.errors else _find_definition(node.output, item, context)
    if output is None:
        return BROKEN
    if not isinstance(output.domain, Numbers):
        return context.error(node.output, "type", f"'{output.name}' is not a number, so it cannot be summed.")
    arguments = _named_arguments(node.arguments, item, context, check_value)
    return Typed(t.Sum(item.name, item, output.name, arguments, entries.expression), Numbers(), output.unit)


def _given(node: s.Call, context: Context) -> Typed:
    argument = node.arguments[0].value if len(node.arguments) == 1 else None
    if not isinstance(argument, s.Name) or context.parameters is not None:
        return context.error(node, "type", "given(...) takes the name of one input, outside any function.")
    if context.resolve_name(argument) is BROKEN:
        return BROKEN
    if not isinstance(context.declaration(argument.text), s.Input):
        return context.error(argument, "type", f"'{argument.text}' is not an input, so it is never given.")
    return Typed(t.Given(argument.text), Booleans())


def _positional_arguments(
    node: s.Call, least: int, most: float, context: Context, check_value: ValueChecker
) -> list[Typed] | None:
    operands = [check_value(argument.value, Numbers(), context, "", "") for argument in node.arguments]
    if any(argument.name for argument in node.arguments):
        context.error(node, "type", f"'{node.callee.text}' takes its arguments in order, without names.")
    elif not least <= len(operands) <= most:
        wanted = counted(least, "argument") + (" or more" if most > least else "")
        context.error(node, "type", f"'{node.callee.text}' takes {wanted}, but has {len(operands)} here.")
    else:
        return operands
    return None


def _builtin(node: s.Call, context: Context, check_value: ValueChecker) -> Typed:
    name = node.callee.text
    least, most = (2, float("inf")) if name in VARIADIC else (2, 2) if name in BINARY else (1, 1)
    operands = _positional_arguments(node, least, most, context, check_value)
    if operands is None:
        return BROKEN
    unit = common_unit(operands, node, "compares", context) if name in _KEEP_UNIT else ""
    return check_operation(name, operands, unit, node, context)


def _apply(node: s.Call, function: s.Function, context: Context, check_value: ValueChecker) -> Typed:
    operands = _positional_arguments(node, len(function.parameters), len(function.parameters), context, check_value)
    if operands is None:
        return BROKEN
    return Typed(t.Apply(node.callee.text, tuple(operand.expression for operand in operands)), Numbers())


def _unknown_function(node: s.Call, context: Context) -> Typed:
    if context.scope.incomplete:
        return BROKEN
    name = node.callee.text
    functions = [*BUILTINS, *(n for n in context.signatures if isinstance(context.declaration(n), s.Function))]
    hint = " Write ln or log10." if name == "log" else suggestion(name, functions)
    hint = hint or " A call of a model names its arguments."
    return context.error(node.callee, "unknown-name", f"There is no function '{name}'.{hint}")


def _find_definition(word: s.Word, model: t.CheckedModel, context: Context) -> t.Definition | None:
    found = model.definitions.get(word.text)
    if found is None or isinstance(found, t.Function):
        hint = suggestion(word.text, model.definitions)
        context.error(word, "unknown-name", f"'{model.name}' has no input or factor '{word.text}'.{hint}")
        return None
    return found


def _named_arguments(
    arguments: tuple[s.Argument, ...], model: t.CheckedModel, context: Context, check_value: ValueChecker
) -> tuple[tuple[str, t.Expr], ...]:
    found: dict[str, t.Expr] = {}
    for argument in arguments:
        if argument.name is None:
            context.error(argument, "type", f"An argument of '{model.name}' needs its name: name = value.")
        elif argument.name.text in found:
            context.error(argument.name, "duplicate-name", f"'{argument.name.text}' is set twice.")
        elif target := _find_definition(argument.name, model, context):
            subject = f"{target.name} of {model.name}"
            passed = check_value(argument.value, target.domain, context, subject, target.unit)
            given, wanted = passed.domain, target.domain
            if isinstance(given, Entries) and isinstance(wanted, Entries) and given.item is not wanted.item:
                context.error(argument.value, "type", f"{subject} is {wanted}.")
            found[target.name] = passed.expression
    return tuple(found.items())
