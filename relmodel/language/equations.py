"""Checked expressions as plain text, in the language's own notation."""

from relmodel.language import tree as t
from relmodel.language.domains import Among
from relmodel.wording import value_text

_OR, _AND, _NOT, _TEST, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(1, 10)
_PRECEDENCE = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def equation_text(node: t.Expr, least: int = 0) -> str:
    """Return an expression as text, in brackets if its precedence is below `least`. A table shows only its keys."""
    text, precedence = _text_and_precedence(node)
    return f"({text})" if precedence < least else text


def _text_and_precedence(node: t.Expr) -> tuple[str, int]:
    match node:
        case t.Const():
            text = node.spelling or value_text(node.value)
            return text, _SIGN if text.startswith("-") else _ATOM
        case t.Ref() | t.Supplied():
            return node.name, _ATOM
        case t.Given():
            return f"given({node.name})", _ATOM
        case t.Noted():
            return _text_and_precedence(node.value)
        case t.NoValue():
            return node.kind, _ATOM
        case t.Operation():
            return _operation(node.operator, node.operands)
        case t.Logic():
            return _operation(node.operator, (node.left, node.right))
        case t.Compare():
            return f"{equation_text(node.left, _SUM)} {node.operator} {equation_text(node.right, _SUM)}", _TEST
        case t.Matches():
            return _membership(node), _TEST
        case t.Piecewise():
            return " ".join(map(branch_text, node.branches)), 0
        case t.Renamed():
            return _text_and_precedence(node.keys[0].value)
        case t.Lookup():
            return f"table by {', '.join(equation_text(key.value) for key in node.keys) or 'nothing'}", 0
        case t.Apply():
            return f"{node.function}({', '.join(map(equation_text, node.arguments))})", _ATOM
    assert isinstance(node, t.Invocation)
    arguments = ", ".join(f"{name} = {equation_text(value, _OR)}" for name, value in node.arguments)
    if isinstance(node, t.Sum):
        return f"sum({node.output} of {equation_text(node.entries)}{arguments and f' with {arguments}'})", _ATOM
    callee = f'"{node.reference}"' if "/" in node.reference else node.reference
    return f"{'' if node.output == t.RATE else f'{node.output} of '}{callee}({arguments})", _ATOM


def branch_text(branch: t.Branch) -> str:
    value = equation_text(branch.value, _OR)
    return f"when {equation_text(branch.condition, _OR)} then {value}" if branch.condition else f"otherwise {value}"


def _operation(operator: str, operands: tuple[t.Expr, ...]) -> tuple[str, int]:
    if operator == "not":
        return f"not {equation_text(operands[0], _SUM)}", _NOT
    if operator == "negate":
        return f"-{equation_text(operands[0], _SIGN)}", _SIGN
    if operator not in _PRECEDENCE:
        return f"{operator}({', '.join(equation_text(operand, _OR) for operand in operands)})", _ATOM
    precedence = _PRECEDENCE[operator]
    left, right = (_ATOM, _SIGN) if operator == "^" else (precedence, precedence + 1)
    return f"{equation_text(operands[0], left)} {operator} {equation_text(operands[1], right)}", precedence


def _membership(node: t.Matches) -> str:
    subject = equation_text(node.key.value, _SUM)
    if isinstance(node.pattern, Among):
        return f"{subject} is {node.pattern}" if len(node.pattern.values) == 1 else f"{subject} in {{{node.pattern}}}"
    bands = [
        f"{'in ' if text[0] in '[(' else '' if text[0] in '<>' else '== '}{text}"
        for text in map(str, node.pattern.intervals)
    ]
    return " or ".join(f"{subject} {band}" for band in bands) or "false"
