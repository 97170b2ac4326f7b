"""The numbers written in a model's equations and tables, each with its place in the file and in the checked tree."""

from collections.abc import Iterator
from dataclasses import dataclass

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.parser import parse_value_cell
from relmodel.language.source import Span


@dataclass(frozen=True, slots=True, eq=False)
class Literal:
    """`row` is its table cell, if any. `whole` is the value that it alone makes up, with any footnote marks."""

    node: t.Const
    span: Span
    row: t.LookupRow | None
    whole: s.Expression | None


def literals_of(definition: t.Definition) -> list[Literal]:
    """In reading order. Those in conditions are left out: a likelihood has no slope against the edge of a band."""
    declaration = definition.declaration
    if not isinstance(definition, t.Factor | t.Function):
        return []
    if isinstance(declaration, s.Factor | s.Function):
        return list(_within(declaration.body, definition.expression, None))
    rows = definition.expression.rows if isinstance(definition.expression, t.Lookup) else ()
    return [each for row in rows for each in _within(parse_value_cell(s.Word(row.span, row.span.text)), row.value, row)]


def _within(value: s.Expression, checked: t.Expr, row: t.LookupRow | None) -> Iterator[Literal]:
    if isinstance(value, s.Piecewise):
        for written, inner in _parts(value, t.unnoted(checked)):
            yield from _within(written, inner, row)
    else:
        is_whole = isinstance(t.unnoted(checked), t.Const)
        yield from (Literal(node, span, row, value if is_whole else None) for node, span in _pairs(value, checked))


def _pairs(written: s.Expression, checked: t.Expr) -> Iterator[tuple[t.Const, Span]]:
    checked = t.unnoted(checked)
    if isinstance(written, s.Group):
        yield from _pairs(written.inner, checked)
    elif isinstance(written, s.Marked):
        yield from _pairs(written.value, checked)
    elif isinstance(checked, t.Const):
        if isinstance(checked.value, float):
            yield checked, written.span
    elif isinstance(written, s.Unary) and written.operator == "+":
        yield from _pairs(written.operand, checked)
    else:
        for part, inner in _parts(written, checked):
            yield from _pairs(part, inner)


def _parts(written: s.Expression, checked: t.Expr) -> list[tuple[s.Expression, t.Expr]]:
    match written, checked:
        case s.Unary(), t.Operation():
            return [(written.operand, checked.operands[0])]
        case s.Binary(), t.Operation():
            return list(zip((written.left, written.right), checked.operands, strict=True))
        case s.Call(), t.Operation() | t.Apply():
            return list(zip((each.value for each in written.arguments), checked.children(), strict=True))
        case s.Call() | s.Total(), t.Invocation():
            handed = dict(checked.arguments)
            return [(each.value, handed[each.name.text]) for each in written.arguments if each.name]
        case s.Piecewise(), t.Piecewise():
            values = [*(branch.value for branch in written.branches), *filter(None, [written.otherwise])]
            return list(zip(values, (branch.value for branch in checked.branches), strict=True))
    return []
