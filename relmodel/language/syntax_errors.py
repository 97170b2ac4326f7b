"""Turns Lark's syntax errors into messages for a model's author."""

import re

from lark import UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from relmodel.language.diagnostics import Diagnostic
from relmodel.language.source import Span
from relmodel.wording import listed, shortened, suggestion

_FOUND = re.compile(r'"[^"\n]*"|[\w.]+|\S')
_DESCRIPTIONS = {
    "BOUND": "a number",
    "CARET": "'^'",
    "COLON": "':'",
    "COMMA": "','",
    "COMPARE": "a comparison",
    "EDGE_NAME": "a name",
    "EQUAL": "'='",
    "LBRACE": "'{'",
    "LITERAL": "a value",
    "LPAR": "'('",
    "LSQB": "'['",
    "NAME": "a name",
    "NUMBER": "a number",
    "PERCENT": "'%'",
    "RBRACE": "'}'",
    "ROW": "a table row",
    "RPAR": "')'",
    "RSQB": "']'",
    "STRING": "text in double quotes",
    "TAG": "a unit or footnote mark in square brackets",
    "STAR": "'*'",
    "VBAR": "'|'",
    "WORD": "a choice",
}
# Each of these stands for a whole family, whose other members would only lengthen the message.
_FAMILIES = {
    "NUMBER": ("a number, a name or '('", "NUMBER NAME LPAR MINUS PLUS STRING TRUE FALSE SUM NOT NA GAP"),
    "PLUS": ("an operator", "PLUS MINUS STAR SLASH CARET COMPARE AND OR NOT _IS _IN _OF LPAR TAG"),
    "CITE": (
        "a clause such as 'cite'",
        "CITE NOTE UNUSED UNAVAILABLE EVIDENCE BORROWED DEFAULT DERIVE REQUIRE WARN FOOTNOTE WITHIN FIGURES RECOMPUTED"
        " GIVEN EXPECT INTERPOLATE",
    ),
    "INPUT": ("the next declaration", "INPUT FACTOR RATE TABLE FUNCTION AMEND SCALE USE WITHDRAW PRINTED EXAMPLE"),
}
_HEADERS = ("model", "shared", "item", "derating")
_ONE_HEADER = " A file has one header: another model needs a file of its own."
_HINTS = {
    "%": " Write a share as a plain number: .5 for 50%.",
    '"': " Text must be closed by a '\"' on the same line.",
    "\u201c": ' Use straight quotes: ".',
    "'": ' Text stands in double quotes: ".',
}


def explain(error: UnexpectedInput, piece: Span, rule: str) -> Diagnostic:
    """Return a diagnostic that says what was found, what was expected, and what may have been meant."""
    text = piece.source.text
    ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    expected = _expected(error)
    if ended:
        last = error.token.end_pos if isinstance(error, UnexpectedToken) else 0
        start = piece.start + (last or 0)
        span, found = Span(piece.source, start, start + 1), ""
    else:
        start = piece.start + (error.pos_in_stream or 0)
        match = _FOUND.match(text, start, piece.end)
        found = match.group() if match else text[start : start + 1]
        span = Span(piece.source, start, start + len(found))
    if "MODEL" in expected:
        return Diagnostic(span, "error", "syntax", 'A file must open with a header, such as: model NAME "Title"')
    wanted = listed(_describe(expected), "or") or "nothing more"
    if ended:
        what = "cell" if rule.endswith("cell") else "declaration"
        return Diagnostic(span, "error", "syntax", f"This {what} stops too soon. Expected {wanted}.")
    keywords = [name.strip("_").lower() for name in expected if name not in _DESCRIPTIONS and name != "$END"]
    hint = _HINTS.get(found)
    if found in _HEADERS and span.column == 1:
        hint = _ONE_HEADER
    hint = hint or suggestion(found, sorted(keywords))
    if not hint and text[start - span.column + 1 : start].strip() == "amend":
        hint = f" Say what it is, as in 'amend table {shortened(found)}'.{_ONE_HEADER}"
    return Diagnostic(span, "error", "syntax", f"Found '{shortened(found)}' but expected {wanted}.{hint}")


def _expected(error: UnexpectedInput) -> set[str]:
    if isinstance(error, UnexpectedToken | UnexpectedCharacters) and error.interactive_parser is not None:
        # LALR states merge what may follow in any place; trying each word finds what may follow here.
        return set(error.interactive_parser.accepts())  # type: ignore[no-untyped-call]
    return set(getattr(error, "expected", None) or getattr(error, "allowed", None) or ())


def _describe(expected: set[str]) -> list[str]:
    """Name the expected tokens in plain words, with one phrase for each family of them."""
    remaining, families = expected - {"$END"}, []
    for sign, (description, members) in _FAMILIES.items():
        if sign in remaining and (sign != "NUMBER" or "NAME" in remaining):
            families.append(description)
            remaining -= set(members.split())
    return sorted({_DESCRIPTIONS.get(name, f"'{name.strip('_').lower()}'") for name in remaining}) + families
