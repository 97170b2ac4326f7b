"""Builds the syntax tree while Lark parses. Each method is named after a rule of the grammar."""

import re
from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from lark import Token, Transformer

from relmodel.language import limits
from relmodel.language import syntax as s
from relmodel.language.diagnostics import error_at
from relmodel.language.source import Source, Span

Parts = list[Any]
_ESCAPE = re.compile(r'\\(["\\])')
_SPLIT_NUMBER = re.compile(r"[0-9],[0-9]")
_ROW_COMMENT = re.compile(r"(?<=\|)\s*(#.*)$")


@dataclass
class ParseState:
    """The piece of a file being parsed; Lark's positions count from its start."""

    source: Source
    offset: int
    comments: list[Span] = field(default_factory=list)


parse_state: ContextVar[ParseState] = ContextVar("parse_state")


def _span(token: Token) -> Span:
    current = parse_state.get()
    start = current.offset + (token.start_pos or 0)
    return Span(current.source, start, start + len(token))


def keep_comment(token: Token) -> Token:
    """Record where a comment is, since the grammar ignores it."""
    parse_state.get().comments.append(_span(token))
    return token


def _text(token: Token | None) -> str:
    if token is None:
        return ""
    if token.type == "STRING":
        return _ESCAPE.sub(r"\1", token[1:-1])
    return token[1:-1].strip() if token.type == "TAG" else str(token)


def _word(token: Token) -> s.Word:
    return s.Word(_span(token), _text(token))


def _words(tokens: Sequence[Token]) -> tuple[s.Word, ...]:
    return tuple(map(_word, tokens))


def _maybe_word(token: Token | None) -> s.Word | None:
    return None if token is None else _word(token)


def _span_and_depth(first: Span, last: Span, *children: s.Expression) -> tuple[Span, int]:
    """Return the span and nesting depth of a new expression. Raise if it is nested too deeply."""
    span = first.through(last)
    depth = 1 + max((child.depth for child in children), default=0)
    if depth > limits.NESTING:
        message = f"This is nested more than {limits.NESTING} deep. Split it into several factors."
        raise error_at(span, "too-deep", message)
    return span, depth


def _refuse_a_split_number(first: s.Node, second: s.Node) -> None:
    """Refuse `1,000` or `0,5` where commas separate values, since it would pass for two."""
    if _SPLIT_NUMBER.match(first.span.source.text, first.span.end - 1):
        message = "A number cannot have a comma: write 1000 or 0.5. If these are two values, put a space after it."
        raise error_at(first.span.through(second.span), "syntax", message)


def _body(title: Token | None, items: Parts) -> dict[str, Any]:
    return {
        "title": _text(title),
        "clauses": tuple(item for item in items if isinstance(item, s.Clause)),
        "rows": tuple(item for item in items if isinstance(item, s.TableRow)),
    }


def _with_margin_limits(declarations: Parts) -> Iterator[Any]:
    """Make each limit at the left margin a declaration of its own. To the grammar, every limit is a clause."""
    for declaration in declarations:
        clauses = declaration.clauses
        starts = [i for i, clause in enumerate(clauses) if isinstance(clause, s.Limit) and clause.span.column == 1]
        yield replace(declaration, clauses=clauses[: starts[0]]) if starts else declaration
        for start, end in zip(starts, [*starts[1:], None], strict=False):
            yield s.ModelLimit(clauses[start].span, clauses=clauses[start:end])


class _Expressions(Transformer[Token, Any]):
    """Builds expressions."""

    def number(self, parts: Parts) -> s.Number:
        return s.Number(_span(parts[0]), 1, str(parts[0]))

    def name(self, parts: Parts) -> s.Name:
        return s.Name(_span(parts[0]), 1, str(parts[0]))

    def quoted(self, parts: Parts) -> s.Quoted:
        return s.Quoted(_span(parts[0]), 1, _text(parts[0]))

    def truth(self, parts: Parts) -> s.Truth:
        return s.Truth(_span(parts[0]), 1, parts[0] == "true")

    def group(self, parts: Parts) -> s.Group:
        opening, inner, closing = parts
        return s.Group(*_span_and_depth(_span(opening), _span(closing), inner), inner)

    def sign(self, parts: Parts) -> s.Unary:
        operator, operand = parts
        return s.Unary(*_span_and_depth(_span(operator), operand.span, operand), str(operator), operand)

    inversion = sign

    def arithmetic(self, parts: Parts) -> s.Binary:
        left, operator, right = parts
        return s.Binary(*_span_and_depth(left.span, right.span, left, right), str(operator), left, right)

    logic = arithmetic

    def comparison(self, parts: Parts) -> s.Comparison:
        operands = tuple(parts[::2])
        span, depth = _span_and_depth(parts[0].span, parts[-1].span, *operands)
        chained = replace(parts[0], depth=depth + len(operands) - 3)
        return s.Comparison(*_span_and_depth(span, span, chained), operands, tuple(map(str, parts[1::2])))

    def membership(self, parts: Parts) -> s.Membership:
        subject, negated, among = parts
        return s.Membership(*_span_and_depth(subject.span, among.span, subject), subject, negated is not None, among)

    choice_test = membership

    def named_argument(self, parts: Parts) -> s.Argument:
        return s.Argument(_span(parts[0]).through(parts[1].span), _word(parts[0]), parts[1])

    def arguments(self, parts: Parts) -> tuple[s.Argument, ...]:
        return tuple(part if isinstance(part, s.Argument) else s.Argument(part.span, None, part) for part in parts)

    def call(self, parts: Parts) -> s.Call:
        callee, arguments, closing = parts[0], parts[1] or (), parts[2]
        for first, second in pairwise(arguments) if callee in ("min", "max") and len(arguments) > 2 else ():
            _refuse_a_split_number(first, second)
        place = _span_and_depth(_span(callee), _span(closing), *(argument.value for argument in arguments))
        return s.Call(*place, _word(callee), arguments, None)

    def output_call(self, parts: Parts) -> s.Call:
        call = self.call(parts[1:])
        return replace(call, span=_span(parts[0]).through(call.span), output=_word(parts[0]))

    def total(self, parts: Parts) -> s.Total:
        keyword, output, entries, arguments, closing = parts
        place = _span_and_depth(_span(keyword), _span(closing), *(argument.value for argument in arguments or ()))
        return s.Total(*place, _word(output), _word(entries), arguments or ())

    def branch(self, parts: Parts) -> s.Branch:
        return s.Branch(parts[0].span.through(parts[1].span), *parts)

    def piecewise(self, parts: Parts) -> s.Piecewise:
        *branches, otherwise = parts
        children = [child for branch in branches for child in (branch.condition, branch.value)]
        children += [otherwise] if otherwise else []
        return s.Piecewise(*_span_and_depth(children[0].span, children[-1].span, *children), tuple(branches), otherwise)

    def no_value(self, parts: Parts) -> s.NoValue:
        return s.NoValue(_span(parts[0]), 1, parts[0].lower(), parts[1] or "")

    def marked(self, parts: Parts) -> s.Marked:
        value, marks = parts[0], _words(parts[1:])
        return s.Marked(value.span.through(marks[-1].span), value.depth, value, marks)


class _Cells(Transformer[Token, Any]):
    """Builds table rows, cells and ranges."""

    def row(self, parts: Parts) -> s.TableRow:
        span, text = _span(parts[0]), str(parts[0])
        if comment := _ROW_COMMENT.search(text):
            parse_state.get().comments.append(Span(span.source, span.start + comment.start(1), span.end))
            text = text[: comment.start()]
        text = text.rstrip()
        span = Span(span.source, span.start, span.start + len(text))
        if not text.endswith("|"):
            raise error_at(span, "ragged-row", "This row has no closing '|'.")
        cells, position = [], span.start + 1
        for piece in text.split("|")[1:-1]:
            content = piece.strip()
            start = position + (piece.index(content) if content else 0)
            cells.append(s.Word(Span(span.source, start, start + len(content)), content))
            position += len(piece) + 1
        return s.TableRow(span, tuple(cells))

    def value_cell(self, parts: Parts) -> Any:
        return parts[0]

    def any_key(self, parts: Parts) -> s.KeyCell:
        return s.KeyCell(_span(parts[0]), (), False, _words(parts[1:]))

    def key_cell(self, parts: Parts) -> s.KeyCell:
        alternatives = tuple(part for part in parts if isinstance(part, s.Node))
        for first, second in pairwise(alternatives):
            if isinstance(first, s.Range) or second.span.text.startswith("0"):
                _refuse_a_split_number(first, second)
        span = alternatives[0].span.through(alternatives[-1].span)
        return s.KeyCell(span, alternatives, parts[0] is not None, _words(parts[1 + len(alternatives) :]))  # type: ignore[arg-type]

    def half_line(self, parts: Parts) -> s.Range:
        operator, edge = map(str, parts)
        span = _span(parts[0]).through(_span(parts[1]))
        if operator in ("==", "!="):
            raise error_at(span, "syntax", f"Write {edge} for this value, or 'not {edge}' for all others.")
        if operator.startswith("<"):
            return s.Range(span, "-inf", edge, False, operator == "<=")
        return s.Range(span, edge, "inf", operator == ">=", False)

    def interval(self, parts: Parts) -> s.Range:
        opening, low, high, closing = parts
        return s.Range(_span(opening).through(_span(closing)), str(low), str(high), opening == "[", closing == "]")

    def word(self, parts: Parts) -> s.Word:
        return _word(parts[0])

    def word_set(self, parts: Parts) -> s.WordSet:
        return s.WordSet(_span(parts[0]).through(_span(parts[-1])), tuple(parts[1:-1]))


def _keyword(keyword: Token) -> tuple[Span, str]:
    return _span(keyword), str(keyword)


class _Clauses(Transformer[Token, Any]):
    """Builds the clauses that stand under a declaration."""

    def clauses(self, parts: Parts) -> Parts:
        return parts

    def text(self, parts: Parts) -> str:
        return " ".join(_text(part).strip() for part in parts)

    def remark(self, parts: Parts) -> s.Remark:
        return s.Remark(*_keyword(parts[0]), parts[1])

    def evidence(self, parts: Parts) -> s.Evidence:
        return s.Evidence(*_keyword(parts[0]), _word(parts[1]), parts[2] or "")

    def borrowed(self, parts: Parts) -> s.Borrowed:
        return s.Borrowed(*_keyword(parts[0]), _word(parts[1]), parts[2])

    def fallback(self, parts: Parts) -> s.Fallback:
        return s.Fallback(*_keyword(parts[0]), parts[1], parts[2], parts[3] or "")

    def require(self, parts: Parts) -> s.Limit:
        keyword, condition, guard, waiver, message = parts
        return s.Limit(*_keyword(keyword), condition, guard, waiver is not None, message)

    def warn(self, parts: Parts) -> s.Limit:
        return s.Limit(*_keyword(parts[0]), parts[1], None, False, parts[2])

    def footnote(self, parts: Parts) -> s.Footnote:
        return s.Footnote(*_keyword(parts[0]), _word(parts[1]), _maybe_word(parts[2]), "", parts[3])

    def borrowed_footnote(self, parts: Parts) -> s.Footnote:
        return s.Footnote(*_keyword(parts[0]), _word(parts[1]), _word(parts[2]), _text(parts[3]), parts[4])

    within_footnote = borrowed_footnote

    def within(self, parts: Parts) -> s.Within:
        return s.Within(*_keyword(parts[0]), str(parts[1]), parts[2])

    def figures(self, parts: Parts) -> s.Option:
        return s.Option(*_keyword(parts[0]), _word(parts[1]))

    recomputed = interpolate = figures

    def given(self, parts: Parts) -> s.Settings:
        return s.Settings(*_keyword(parts[0]), tuple(parts[1:]))

    expect = given

    def expect_refused(self, parts: Parts) -> s.Settings:
        return s.Settings(*_keyword(parts[0]), ())

    def setting(self, parts: Parts) -> s.Assignment:
        return s.Assignment(
            _span(parts[0]).through(_span(parts[-1])), _word(parts[0]), _word(parts[1]), _words(parts[2:])
        )

    expectation = setting

    def list_setting(self, parts: Parts) -> s.Assignment:
        span = _span(parts[0]).through(_span(parts[-1]))
        if any(isinstance(setting.value, tuple) for entry in parts[2:-1] for setting in entry) and (
            span.text.count("[") > limits.NESTING
        ):
            raise error_at(span, "too-deep", f"This holds more than {limits.NESTING} lists within lists.")
        return s.Assignment(span, _word(parts[0]), tuple(parts[2:-1]))

    def entry(self, parts: Parts) -> tuple[s.Assignment, ...]:
        names = [setting.name.text for setting in parts]
        if len(set(names)) < len(names):
            again = next(each.name for index, each in enumerate(parts) if names.index(each.name.text) < index)
            raise error_at(again.span, "duplicate-name", f"'{again.text}' is set twice in this entry.")
        return tuple(parts)


class Builder(_Expressions, _Cells, _Clauses):
    """Builds headers and declarations, and so the whole file."""

    def file(self, parts: Parts) -> Parts:
        return list(_with_margin_limits(parts))

    fragment = file

    def header(self, parts: Parts) -> s.Header:
        keyword, name, title, clauses = parts
        return s.Header(_span(keyword), _word(name), **_body(title, clauses))

    def withdrawn_header(self, parts: Parts) -> s.Header:
        return s.Header(_span(parts[0]), _word(parts[1]), parts[2])

    def amendment(self, parts: Parts) -> Any:
        return replace(parts[1], amends=True)

    def cells(self, parts: Parts) -> s.Cells:
        _, keyword, name, rows = parts
        return s.Cells(_span(keyword), (s.Output(_span(name), _word(name)),), amends=True, **_body(None, rows))

    def scale(self, parts: Parts) -> s.Scale:
        keyword, name, body, clauses = parts
        return s.Scale(_span(keyword), s.Output(_span(name), _word(name)), body, **_body(None, clauses))

    def use(self, parts: Parts) -> s.Use:
        keyword, target, names, clauses = parts
        return s.Use(_span(keyword), _word(target), names or (), **_body(None, clauses))

    def withdrawal(self, parts: Parts) -> s.Withdrawal:
        return s.Withdrawal(_span(parts[0]), _word(parts[1]), parts[2])

    def printed(self, parts: Parts) -> s.Printed:
        return s.Printed(_span(parts[0]), parts[1], **_body(*parts[2:]))

    def example(self, parts: Parts) -> s.Example:
        return s.Example(_span(parts[0]), **_body(*parts[1:]))

    def input(self, parts: Parts) -> s.Input:
        return s.Input(_span(parts[0]), _word(parts[1]), parts[2], **_body(*parts[3:]))

    def factor(self, parts: Parts) -> s.Factor:
        keyword, output, title, body, clauses = parts
        return s.Factor(_span(keyword), output, body, **_body(title, clauses))

    def rate(self, parts: Parts) -> s.Factor:
        keyword, unit, body, clauses = parts
        output = s.Output(_span(keyword), _word(keyword), _maybe_word(unit))
        return s.Factor(_span(keyword), output, body, **_body(None, clauses))

    def table(self, parts: Parts) -> s.Table:
        return s.Table(_span(parts[0]), parts[1], **_body(*parts[2:]))

    def function(self, parts: Parts) -> s.Function:
        keyword, name, parameters, title, body, clauses = parts
        return s.Function(_span(keyword), _word(name), parameters, body, **_body(title, clauses))

    def number_type(self, parts: Parts) -> s.Type:
        return s.Type(*_keyword(parts[0]), _maybe_word(parts[1]), parts[2])

    def boolean_type(self, parts: Parts) -> s.Type:
        return s.Type(*_keyword(parts[0]))

    choice_table = boolean_type

    def list_type(self, parts: Parts) -> s.Type:
        return s.Type(*_keyword(parts[0]), words=_words(parts[1:]))

    def choice_type(self, parts: Parts) -> s.Type:
        return s.Type(_span(parts[0]).through(_span(parts[-1])), "choice", words=_words(parts))

    def outputs(self, parts: Parts) -> tuple[s.Output, ...]:
        return tuple(parts)

    def output(self, parts: Parts) -> s.Output:
        return s.Output(_span(parts[0]), _word(parts[0]), _maybe_word(parts[1]), parts[2])

    def names(self, parts: Parts) -> tuple[s.Word, ...]:
        return _words(parts)
