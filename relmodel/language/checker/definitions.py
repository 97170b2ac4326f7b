"""Checks one declaration, and gives the inputs, factors or function that it defines."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial, reduce
from typing import Any

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker import expressions
from relmodel.language.checker.amendments import amendment_by
from relmodel.language.checker.branches import can_hold, check_branches
from relmodel.language.checker.context import Context
from relmodel.language.checker.patches import patched
from relmodel.language.checker.provenance import Footnotes, provenance_of
from relmodel.language.checker.scope import Binding, Scope
from relmodel.language.checker.signatures import Signature, is_rate_unit, unit_symbol
from relmodel.language.checker.tables import CheckedTable, read_cells, read_table
from relmodel.language.checker.unit_labels import declared_unit
from relmodel.language.dimensions import find_unit
from relmodel.language.domains import Interval, Numbers
from relmodel.language.operators import BUILTINS
from relmodel.wording import value_text

# Python cannot take the first three as argument names, and `evaluate` takes the fourth for itself.
_RESERVED = ("None", "True", "False", "extrapolate", "true", "false", "not", "when", "gap", "given")
_ORIGINS = {"derive": "derived", "default": "default"}


def define(bindings: list[Binding], scope: Scope, signatures: dict[str, Signature]) -> Iterator[t.Definition]:
    """Check one declaration and yield its definitions. `bindings` are the names that it declares."""
    first = bindings[0]
    declaration, problems_before = first.declaration, len(scope.reporter.diagnostics)
    context = Context(scope, signatures, first.resolver, Footnotes(declaration, first.resolver, scope.reporter))
    if isinstance(declaration, s.Function):
        context = replace(context, parameters=_parameters(declaration, context))
    wanted = {binding.name.text: signatures[binding.name.text] for binding in bindings}
    if rate_unit := _other_rate_unit(bindings):
        wanted[t.RATE] = replace(wanted[t.RATE], unit=rate_unit)
    table = read_table(declaration, wanted, context) if isinstance(declaration, s.Table) else CheckedTable({})
    limits = read_limits(declaration, context)
    for binding in bindings:
        name, signature = binding.name.text, signatures[binding.name.text]
        _check_name(binding, context)
        common: dict[str, Any] = {
            "name": name,
            "domain": signature.domain or Numbers(),
            "unit": signature.unit,
            "limits": limits,
            "title": declaration.title or ("Failure rate" if name == t.RATE else ""),
            "provenance": provenance_of(declaration, binding.file, binding.resolver),
            "span": binding.name.span,
            "declaration": declaration,
        }
        if isinstance(declaration, s.Input):
            yield t.Input(fallbacks=_fallbacks(declaration, signature, context), **common)
        elif isinstance(declaration, s.Function):
            body = expressions.check_number(declaration.body, context).expression
            yield t.Function(parameters=context.parameters or (), expression=body, **common)
        else:
            if isinstance(declaration, s.Factor):
                unit = wanted[name].unit
                body = expressions.check_value(declaration.body, signature.domain, context, name, unit).expression
                expressions.check_gap_reason(body, declaration.body, context)
            else:
                body = table.lookups[name]
            factor = t.Factor(expression=table.filled(body, signature), **common)
            if binding.patches:
                factor = _with_patches(factor, body, table, binding, wanted[name], context)
            if name == t.RATE and rate_unit:
                factor = replace(factor, expression=_in_fpmh(factor.expression, rate_unit), converted_from=rate_unit)
            yield factor
    if len(bindings) == len(declaration.defines) and len(scope.reporter.diagnostics) == problems_before:
        context.footnotes.report_unused()


def _with_patches(
    factor: t.Factor, body: t.Expr, table: CheckedTable, binding: Binding, signature: Signature, base: Context
) -> t.Factor:
    """Check a factor's patches, and apply them in order. `body` is its expression before any interpolation."""
    patches, limits = [], factor.limits
    for placed in binding.patches:
        declaration, _, resolver = placed
        assert isinstance(declaration, s.Cells | s.Scale)
        context = replace(base, resolver=resolver, footnotes=Footnotes(declaration, resolver, base.reporter))
        if isinstance(declaration, s.Cells):
            change, expression = "cells", read_cells(declaration, table, signature, context)
        else:
            change, expression = "scaled", _multiplier(declaration, signature, context)
        limits += read_limits(declaration, context)
        if not context.reporter.failed:
            context.footnotes.report_unused()
        patches.append(t.Patch(declaration, expression, amendment_by(placed, factor.name, change)))
    # The lines of an interpolated table are drawn once its last cell is amended, so that they move with the cells.
    cut = max((at for at, each in enumerate(patches, 1) if isinstance(each.declaration, s.Cells)), default=0)
    apply = partial(patched, reporter=base.reporter)
    body = reduce(apply, patches[cut:], table.filled(reduce(apply, patches[:cut], body), signature))
    return replace(factor, expression=body, limits=limits, patches=tuple(patches), unpatched=factor.expression)


def _multiplier(scale: s.Scale, signature: Signature, context: Context) -> t.Expr:
    name = scale.output.name
    if signature.domain and not isinstance(signature.domain, Numbers):
        context.error(name, "type", f"'{name.text}' is not a number, so it cannot be scaled.")
    found = expressions.check_value(scale.body, Numbers(Interval(0, includes_low=True)), context, "a scale")
    expressions.check_gap_reason(found.expression, scale.body, context)
    return found.expression


def _other_rate_unit(bindings: list[Binding]) -> str:
    """Return the unit in which these bindings declare the rate, unless they do not or it is fpmh."""
    for binding in bindings:
        if binding.name.text == t.RATE:
            symbol = unit_symbol(declared_unit(binding.declaration, t.RATE), binding)
            return symbol if is_rate_unit(symbol) and find_unit(symbol) != find_unit(t.RATE_UNIT) else ""
    return ""


def _in_fpmh(rate: t.Expr, symbol: str) -> t.Expr:
    unit = find_unit(symbol)
    assert unit
    divisor = t.Const(float(1 / unit.scale), value_text(float(1 / unit.scale)))
    return t.with_each_value(rate, lambda value: t.Converted("/", (value, divisor), symbol))


def _check_name(binding: Binding, context: Context) -> None:
    name, declaration = binding.name.text, binding.declaration
    if name == t.RATE and isinstance(declaration, s.Input | s.Function):
        context.error(binding.name, "reserved-name", "'rate' is the model's result. Choose another name.")
    elif name in _RESERVED or (isinstance(declaration, s.Function) and name in (*BUILTINS, "sum")):
        context.error(binding.name, "reserved-name", f"'{name}' has a meaning of its own. Choose another name.")


def _parameters(function: s.Function, context: Context) -> tuple[str, ...]:
    names = tuple(parameter.text for parameter in function.parameters)
    if len(set(names)) < len(names):
        context.error(function.name, "duplicate-name", "Two parameters of this function have the same name.")
    return names


def _fallbacks(declaration: s.Input, signature: Signature, context: Context) -> tuple[t.Branch, ...]:
    problems_before = len(context.reporter.diagnostics)
    branches = []
    for clause in declaration.clauses_of(s.Fallback):
        guard = expressions.check_condition(clause.guard, context) if clause.guard else None
        name = declaration.name.text
        found = expressions.check_value(clause.value, signature.domain, context.assuming(guard), name, signature.unit)
        text = expressions.source_text(clause.value.value if isinstance(clause.value, s.Marked) else clause.value)
        span = clause.span.through(clause.value.span)
        branches.append(t.Branch(guard, found.expression, span, text, _ORIGINS[clause.keyword], clause.reason))
        context = context.assuming(guard, holds=False)
    if branches and len(context.reporter.diagnostics) == problems_before:
        check_branches(branches, context, exhaustive=False)
    return tuple(branches)


def read_limits(declaration: s.Declaration, context: Context) -> tuple[t.Limit, ...]:
    """Check a declaration's `require` and `warn` clauses, and return them as limits."""
    limits = []
    for clause in declaration.clauses_of(s.Limit):
        guard = expressions.check_condition(clause.guard, context) if clause.guard else None
        breach = expressions.check_condition(clause.condition, context.assuming(guard))
        kind = "extrapolation" if clause.waivable else clause.keyword
        if kind != "warn":
            breach = t.Operation("not", (breach,))
        breach = t.Logic("and", guard, breach) if guard else breach
        span = clause.span.through(clause.condition.span)
        if not context.reporter.failed and not can_hold(breach, span, context):
            outcome = "never warns" if kind == "warn" else "refuses nothing"
            context.reporter.warning(span, "unreachable", f"Within the declared ranges, this limit {outcome}.")
        limits.append(t.Limit(kind, breach, clause.message, expressions.source_text(clause.condition), span))
    return tuple(limits)
