"""Reads the tokens of a file, and decides where a space stands between two of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from relmodel.language import syntax as s
from relmodel.language.checker.signatures import CHOICE_WORD
from relmodel.language.lalr import tokens_of
from relmodel.language.source import Span

OPENING = ("LPAR", "LSQB", "LBRACE")
CLOSING = ("RPAR", "RSQB", "RBRACE")
_SIGNS = ("PLUS", "MINUS")
_OPERAND_ENDS = ("NUMBER", "NAME", "STRING", "TRUE", "FALSE", "RPAR")


@dataclass(frozen=True, slots=True)
class Token:
    """A token. `kind` is the grammar's name for it, or SIGN for a plus or minus with no operand to its left."""

    kind: str
    text: str
    span: Span


def read_tokens(span: Span, rule: str, whole: Iterable[Span] = ()) -> list[Token]:
    """Return the tokens of a span. Each span in `whole` stays one token."""
    unsplit = {each.start: each for each in whole}
    tokens: list[Token] = []
    for kind, place in tokens_of(span, rule):
        if tokens and place.start < tokens[-1].span.end:
            continue
        if place.start in unsplit:
            kind, place = "NAME", unsplit[place.start]
        if kind in _SIGNS and not (tokens and tokens[-1].kind in _OPERAND_ENDS):
            kind = "SIGN"
        tokens.append(Token(kind, f"[{place.text[1:-1].strip()}]" if kind == "TAG" else place.text, place))
    return tokens


def join_tokens(tokens: Sequence[Token]) -> str:
    """Join tokens with the standard spacing."""
    return "".join(
        f" {token.text}" if i and _needs_space(tokens[i - 1], token) else token.text for i, token in enumerate(tokens)
    )


def _needs_space(left: Token, right: Token) -> bool:
    if left.kind == "SIGN":
        return right.kind == "SIGN"
    if left.kind in OPENING or right.kind in (*CLOSING, "COMMA", "COLON", "PERCENT"):
        return False
    is_call = right.kind == "LPAR" and left.kind in ("NAME", "STRING", "SUM")
    return not is_call and not left.kind == right.kind == "TAG"


def holds_choices(outputs: Iterable[s.Output]) -> bool:
    return any(isinstance(output.domain, s.WordSet) for output in outputs)


def choices_in_declaration(declaration: s.Declaration) -> Iterator[Span]:
    """Yield the spans in a declaration that may be choices, and so must not be spaced."""
    if isinstance(declaration, s.Factor | s.Function):
        yield from choices_in(
            declaration.body, isinstance(declaration, s.Factor) and holds_choices([declaration.output])
        )
    is_choice = isinstance(declaration, s.Input) and declaration.type.kind == "choice"
    for clause in declaration.clauses:
        if isinstance(clause, s.Fallback | s.Limit):
            main = clause.value if isinstance(clause, s.Fallback) else clause.condition
            yield from choices_in(main, is_choice and isinstance(clause, s.Fallback))
            yield from choices_in(clause.guard, False) if clause.guard else ()


def choices_in(node: s.Expression, may_be_choice: bool) -> Iterator[Span]:
    """Yield the spans in an expression that may be choices: `MIL-SPEC` must not become `MIL - SPEC`."""
    if may_be_choice and isinstance(node, s.Binary | s.Unary) and CHOICE_WORD.fullmatch(node.span.text):
        yield node.span
        return
    for part, may_be in _children(node, may_be_choice):
        yield from choices_in(part, may_be)


def _children(node: s.Expression, may_be_choice: bool) -> list[tuple[s.Expression, bool]]:
    """Return a node's children, each with whether it may be a choice."""
    match node:
        case s.Group(inner=inner) | s.Marked(value=inner):
            return [(inner, may_be_choice)]
        case s.Unary(operand=inner) | s.Membership(subject=inner):
            return [(inner, False)]
        case s.Binary():
            return [(node.left, False), (node.right, False)]
        case s.Comparison():
            return [(each, i == 1 and node.operators[0] in ("==", "!=")) for i, each in enumerate(node.operands)]
        case s.Call() | s.Total():
            return [(each.value, each.name is not None) for each in node.arguments]
        case s.Piecewise():
            values = [*(each.value for each in node.branches), *([node.otherwise] if node.otherwise else [])]
            return [(each.condition, False) for each in node.branches] + [(each, may_be_choice) for each in values]
    return []
