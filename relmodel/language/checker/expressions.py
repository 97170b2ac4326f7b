"""Resolves the names in an expression, and checks its types and units."""

import math
from functools import reduce

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker import calls
from relmodel.language.checker.branches import check_branches
from relmodel.language.checker.context import BROKEN, Context, Typed, units_differ
from relmodel.language.checker.operations import check_operation, common_unit
from relmodel.language.checker.patterns import find_choice, read_pattern
from relmodel.language.checker.signatures import CHOICE_WORD
from relmodel.language.domains import Among, Booleans, Choices, Domain, Numbers
from relmodel.language.operators import MIRRORED, constant_value, explain_failure
from relmodel.wording import shortened, value_text

_TYPE_NAMES = {
    "real": "a number",
    "integer": "a number",
    "boolean": "true or false",
    "choice": "a choice",
    "list": "a list",
}


def source_text(node: s.Node) -> str:
    """Return a node as its author wrote it, on one line."""
    return " ".join(node.span.text.split())


def check_number(node: s.Expression, context: Context) -> Typed:
    return check_value(node, Numbers(), context)


def check_condition(node: s.Expression, context: Context) -> t.Expr:
    return check_value(node, Booleans(), context).expression


def check_value(
    node: s.Expression, domain: Domain | None, context: Context, subject: str = "", unit: str = ""
) -> Typed:
    """Check an expression that must be of the kind of `domain`.

    `subject` is the name that it gives a value to, if any, and `unit` is that name's unit.
    """
    if isinstance(node, s.Group):
        return check_value(node.inner, domain, context, subject, unit)
    if isinstance(node, s.Marked):
        inner = check_value(node.value, domain, context, subject, unit)
        return Typed(with_footnotes(inner.expression, context.footnotes.of(node.marks)), inner.domain, inner.unit)
    if isinstance(node, s.Piecewise):
        return _piecewise(node, domain, context, subject, unit)
    if isinstance(domain, Choices) and (word := _choice_word(node, context)):
        choice = find_choice(word, domain, subject, context.reporter)
        return Typed(t.Const(choice, choice), domain) if choice else BROKEN
    if domain is None and subject:
        return BROKEN
    found = _infer(node, context)
    if domain is None or found.domain is None:
        return found
    found_type, needed_type = _TYPE_NAMES[found.domain.kind], _TYPE_NAMES[domain.kind]
    if found_type != needed_type:
        message = f"'{shortened(source_text(node))}' is {found_type}, but {needed_type} is needed."
        return context.error(node, "type", message)
    if isinstance(node, s.Name | s.Call) and units_differ(found.unit, unit):
        context.error(node, "unit", f"This is in {found.unit}, but {subject} is in {unit}. Write the conversion.")
    if isinstance(domain, Choices):
        return _convert_choice(found, domain, node, subject, context)
    if isinstance(domain, Numbers) and isinstance(constant := found.expression, t.Const):
        amount = float(constant.value)
        if amount not in domain.interval or (domain.integer and not amount.is_integer()):
            return context.error(node, "out-of-range", f"This is {value_text(amount)}, but {subject} must be {domain}.")
    return found


def with_footnotes(expression: t.Expr, footnotes: tuple[t.Footnote, ...]) -> t.Expr:
    """Attach footnotes to a value. For an n/a or a gap, they become its reason."""
    if isinstance(expression, t.Noted):
        footnotes = expression.footnotes + footnotes
        expression = expression.value
    if isinstance(expression, t.NoValue):
        return t.NoValue(expression.kind, " ".join([expression.reason, *(note.text for note in footnotes)]).strip())
    return t.Noted(expression, footnotes) if footnotes else expression


def check_gap_reason(expression: t.Expr, node: s.Node, context: Context) -> None:
    """Report a gap that gives no reason."""
    if isinstance(expression, t.NoValue) and expression.kind == "gap" and not expression.reason:
        context.error(node, "no-reason", 'A gap needs its reason: gap "...", or a footnote.')


def _convert_choice(found: Typed, target: Choices, node: s.Node, subject: str, context: Context) -> Typed:
    """Convert a choice to another set of choices, by name or alias. One with no match there refuses the part."""
    source = found.domain
    assert isinstance(source, Choices)
    mapping = {
        choice.name: next(filter(None, map(target.find, (choice.name, *choice.aliases))), None)
        for choice in source.choices
    }
    if not any(mapping.values()):
        return context.error(node, "type", f"No choice of this is a choice of {subject}, which is {target}.")
    if all(old == new for old, new in mapping.items()):
        return Typed(found.expression, target)
    rows = tuple(
        t.LookupRow(
            (Among(frozenset([old])),),
            t.Const(new, new) if new else t.NoValue("gap", f"{subject} has no choice '{old}'."),
            node.span,
        )
        for old, new in mapping.items()
    )
    return Typed(t.Renamed((t.Key(found.expression, source),), rows), target)


def _choice_word(node: s.Expression, context: Context) -> s.Word | None:
    """Return the expression as a choice, or None if it is not one.

    `MIL-SPEC` parses as a subtraction and `1` as a number, but each is a choice where one is expected.
    """
    if isinstance(node, s.Quoted):
        return s.Word(node.span, node.text)
    text = node.span.text
    signature = context.signatures.get(text)
    names_a_choice = signature is not None and (signature.domain is None or isinstance(signature.domain, Choices))
    if isinstance(node, s.NoValue) or names_a_choice or not CHOICE_WORD.fullmatch(text):
        return None
    return s.Word(node.span, text)


def _infer(node: s.Expression, context: Context) -> Typed:
    """Check an expression, and work out its domain and unit."""
    match node:
        case s.Number():
            if math.isinf(float(node.text)):
                return context.error(node, "arithmetic", f"This number {explain_failure(OverflowError())}.")
            return Typed(t.Const(float(node.text), node.text), Numbers())
        case s.Truth():
            return Typed(t.Const(node.value, value_text(node.value)), Booleans())
        case s.Name():
            return context.resolve_name(node)
        case s.NoValue():
            return Typed(t.NoValue(node.kind, node.reason), None)
        case s.Unary():
            return _unary(node, context)
        case s.Binary(operator="and" | "or"):
            left = check_condition(node.left, context)
            right = check_condition(node.right, context.assuming(left, node.operator == "and"))
            return Typed(t.Logic(node.operator, left, right), Booleans())
        case s.Binary():
            return _arithmetic(node, context)
        case s.Comparison():
            return _comparison(node, context)
        case s.Membership():
            among = node.among.words if isinstance(node.among, s.WordSet) else (node.among,)
            return _membership(node.subject, among, node.negated, context)
        case s.Call():
            return calls.check_call(node, context, check_value)
        case s.Total():
            return calls.check_sum(node, context, check_value)
    return context.error(node, "type", "Text in quotes is a choice, and no choice is expected here.")


def _unary(node: s.Unary, context: Context) -> Typed:
    if node.operator == "not":
        return Typed(t.Operation("not", (check_condition(node.operand, context),)), Booleans())
    operand = check_number(node.operand, context)
    if node.operator == "+":
        return operand
    if isinstance(constant := operand.expression, t.Const):
        return Typed(t.Const(-float(constant.value), source_text(node)), Numbers())
    return Typed(t.Operation("negate", (operand.expression,)), Numbers(), operand.unit)


def _arithmetic(node: s.Binary, context: Context) -> Typed:
    left, right = check_number(node.left, context), check_number(node.right, context)
    unit = ""
    if node.operator in "+-":
        unit = common_unit([left, right], node, "adds" if node.operator == "+" else "subtracts", context)
    elif node.operator == "*":
        for rate, amount in ((left.unit, right.unit), (right.unit, left.unit)):
            if amount and rate.endswith(f"/{amount}"):
                unit = rate.removesuffix(f"/{amount}")
    return check_operation(node.operator, [left, right], unit, node, context)


def _comparison(node: s.Comparison, context: Context) -> Typed:
    first = node.operands[0]
    if node.operators in (("==",), ("!=",)) and isinstance(first, s.Name) and context.parameters is None:
        signature = context.signatures.get(first.text)
        if signature and isinstance(signature.domain, Choices | Booleans):
            word = s.Word(node.operands[1].span, node.operands[1].span.text.strip('"'))
            return _membership(first, (word,), node.operators == ("!=",), context)
    operands = [check_number(operand, context) for operand in node.operands]
    common_unit(operands, node, "compares", context)
    tests: list[t.Expr] = []
    for operator, before, after in zip(node.operators, operands, operands[1:], strict=False):
        left, right = before.expression, after.expression
        if constant_value(left) is not None:
            operator, left, right = MIRRORED[operator], right, left
        tests.append(t.Compare(operator, left, right, context.is_computed(left) or context.is_computed(right)))
    return Typed(reduce(lambda left, right: t.Logic("and", left, right), tests), Booleans())


def _membership(subject: s.Expression, among: tuple[s.Word | s.Range, ...], negated: bool, context: Context) -> Typed:
    found = check_value(subject, None, context)
    if found.domain is None:
        return BROKEN
    pattern = read_pattern(among, negated, found.domain, shortened(source_text(subject)), context.reporter)
    return BROKEN if pattern is None else Typed(t.Matches(key_of(found, context), pattern), Booleans())


def key_of(found: Typed, context: Context) -> t.Key:
    """Return a value as the key of a table or a membership test."""
    assert found.domain
    slack = isinstance(found.domain, Numbers) and context.is_computed(found.expression)
    return t.Key(found.expression, found.domain, slack)


def _piecewise(node: s.Piecewise, domain: Domain | None, context: Context, subject: str, unit: str) -> Typed:
    errors_before = len(context.reporter.diagnostics)
    branches, values, remaining = [], [], context
    for branch in node.branches:
        test = check_condition(branch.condition, remaining)
        values.append(check_value(branch.value, domain, remaining.assuming(test), subject, unit))
        branches.append(t.Branch(test, values[-1].expression, branch.span, f"when {source_text(branch.condition)}"))
        remaining = remaining.assuming(test, holds=False)
        domain = domain or values[-1].domain
    if node.otherwise:
        values.append(check_value(node.otherwise, domain, remaining, subject, unit))
        branches.append(t.Branch(None, values[-1].expression, node.otherwise.span, "otherwise"))
    if len(context.reporter.diagnostics) == errors_before:
        check_branches(branches, context, exhaustive=True)
        for checked in branches:
            check_gap_reason(checked.value, s.Node(checked.span), context)
    common = common_unit(values, node, "gives", context)
    kind = Numbers() if isinstance(domain, Numbers) else domain
    return Typed(t.Piecewise(tuple(branches)), kind, common)
