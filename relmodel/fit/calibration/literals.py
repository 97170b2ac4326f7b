"""The numbers written in a model's equations and tables, each with its place in the file and in the checked tree."""

from collections.abc import Iterator
from dataclasses import dataclass

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.parser import parse_value_cell
from relmodel.language.source import Span


@dataclass(frozen=True, slots=True, eq=False)
class NumberLiteral:
    """A number written in a model file.

    `row` is its table cell, if it is in one. If the number is a value by itself and not part of a formula, `whole` is
    that value with any footnote marks.
    """

    node: t.Const
    span: Span
    row: t.LookupRow | None
    whole: s.Expression | None


def literals_of(definition: t.Definition) -> list[NumberLiteral]:
    """Return the numbers of a definition, in reading order.

    Those in conditions are left out, since a likelihood has no gradient with respect to the edge of a band.
    So are those of an interpolated table, whose lines are not written in the file, and of a patched declaration,
    whose numbers stand in several files.
    """
    declaration = definition.declaration
    if not isinstance(definition, t.Factor | t.Function) or declaration.clauses_of(s.Option, "interpolate"):
        return []
    if declaration.patches:
        return []
    if isinstance(declaration, s.Factor | s.Function):
        return list(_literals_in(declaration.body, definition.expression, None))
    rows = definition.expression.rows if isinstance(definition.expression, t.Lookup) else ()
    return [
        each for row in rows for each in _literals_in(parse_value_cell(s.Word(row.span, row.span.text)), row.value, row)
    ]


def _literals_in(value: s.Expression, checked: t.Expr, row: t.LookupRow | None) -> Iterator[NumberLiteral]:
    """Yield the numbers of one value, taking each branch of a piecewise value as a value of its own."""
    if isinstance(value, s.Piecewise):
        for written, inner in _paired_children(value, t.unnoted(checked)):
            yield from _literals_in(written, inner, row)
    else:
        is_whole = isinstance(t.unnoted(checked), t.Const)
        yield from (
            NumberLiteral(node, span, row, value if is_whole else None)
            for node, span in _constant_nodes(value, checked)
        )


def _constant_nodes(written: s.Expression, checked: t.Expr) -> Iterator[tuple[t.Const, Span]]:
    """Walk the syntax tree and the checked tree together, and yield each number's node and place."""
    checked = t.unnoted(checked)
    checked = checked.operands[0] if isinstance(checked, t.Converted) else checked
    if isinstance(written, s.Group):
        yield from _constant_nodes(written.inner, checked)
    elif isinstance(written, s.Marked):
        yield from _constant_nodes(written.value, checked)
    elif isinstance(checked, t.Const):
        if isinstance(checked.value, float):
            yield checked, written.span
    elif isinstance(written, s.Unary) and written.operator == "+":
        yield from _constant_nodes(written.operand, checked)
    else:
        for part, inner in _paired_children(written, checked):
            yield from _constant_nodes(part, inner)


def _paired_children(written: s.Expression, checked: t.Expr) -> list[tuple[s.Expression, t.Expr]]:
    """Pair the children of a syntax node with those of its checked node, leaving out conditions."""
    match written, checked:
        case s.Unary(), t.Operation():
            return [(written.operand, checked.operands[0])]
        case s.Binary(), t.Operation():
            return list(zip((written.left, written.right), checked.operands, strict=True))
        case s.Call(), t.Operation() | t.Apply():
            return list(zip((each.value for each in written.arguments), checked.children(), strict=True))
        case s.Call() | s.Total(), t.Invocation():
            arguments = dict(checked.arguments)
            return [(each.value, arguments[each.name.text]) for each in written.arguments if each.name]
        case s.Piecewise(), t.Piecewise():
            values = [*(branch.value for branch in written.branches), *filter(None, [written.otherwise])]
            return list(zip(values, (branch.value for branch in checked.branches), strict=True))
    return []
