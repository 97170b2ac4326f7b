"""The words of a file, and where a space stands between two of them."""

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
class Word:
    """`kind` is the grammar's name for it; SIGN is a plus or minus that has nothing to its left."""

    kind: str
    text: str
    span: Span


def words_of(span: Span, rule: str, whole: Iterable[Span] = ()) -> list[Word]:
    """Each span of `whole` stays one word."""
    kept = {each.start: each for each in whole}
    words: list[Word] = []
    for kind, place in tokens_of(span, rule):
        if words and place.start < words[-1].span.end:
            continue
        if place.start in kept:
            kind, place = "NAME", kept[place.start]
        if kind in _SIGNS and not (words and words[-1].kind in _OPERAND_ENDS):
            kind = "SIGN"
        words.append(Word(kind, f"[{place.text[1:-1].strip()}]" if kind == "TAG" else place.text, place))
    return words


def spaced(words: Sequence[Word]) -> str:
    return "".join(f" {word.text}" if i and _apart(words[i - 1], word) else word.text for i, word in enumerate(words))


def _apart(left: Word, right: Word) -> bool:
    if left.kind == "SIGN":
        return right.kind == "SIGN"
    if left.kind in OPENING or right.kind in (*CLOSING, "COMMA", "COLON", "PERCENT"):
        return False
    is_call = right.kind == "LPAR" and left.kind in ("NAME", "STRING", "SUM")
    return not is_call and not left.kind == right.kind == "TAG"


def holds_choices(outputs: Iterable[s.Output]) -> bool:
    return any(isinstance(output.domain, s.WordSet) for output in outputs)


def choices_in_declaration(declaration: s.Declaration) -> Iterator[Span]:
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


def choices_in(node: s.Expression, may_be_one: bool) -> Iterator[Span]:
    """Where a choice may stand, `MIL-SPEC` must not become the subtraction `MIL - SPEC`."""
    if may_be_one and isinstance(node, s.Binary | s.Unary) and CHOICE_WORD.fullmatch(node.span.text):
        yield node.span
        return
    for part, may_be in _parts(node, may_be_one):
        yield from choices_in(part, may_be)


def _parts(node: s.Expression, may_be_one: bool) -> list[tuple[s.Expression, bool]]:
    match node:
        case s.Group(inner=inner) | s.Marked(value=inner):
            return [(inner, may_be_one)]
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
            return [(each.condition, False) for each in node.branches] + [(each, may_be_one) for each in values]
    return []
