"""Breaks one statement into lines, at the places where it binds most loosely."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import cached_property
from itertools import pairwise

from relmodel.language.formatter.tokens import CLOSING, OPENING, Token, join_tokens

WIDTH = 120
INDENT = 2
# Beyond this a deeper indent would leave no room for the text.
_DEEPEST = 40


class _Break(IntEnum):
    """The kinds of place where a line may break, loosest first. The first two always break."""

    BRANCH = auto()
    PIECE = auto()
    INNER_BRANCH = auto()
    ENTRY = auto()
    BODY = auto()
    REASON = auto()
    TEXT = auto()
    GUARD = auto()
    COMMA = auto()
    OR = auto()
    AND = auto()
    SUM = auto()
    PRODUCT = auto()


_ALWAYS = (_Break.BRANCH, _Break.PIECE)
_ONE_A_LINE = (*_ALWAYS, _Break.INNER_BRANCH, _Break.ENTRY)
_BEFORE = {
    "_BECAUSE": _Break.REASON,
    "_UNLESS": _Break.GUARD,
    "_WITH": _Break.GUARD,
    "OR": _Break.OR,
    "AND": _Break.AND,
    "PLUS": _Break.SUM,
    "MINUS": _Break.SUM,
    "STAR": _Break.PRODUCT,
    "SLASH": _Break.PRODUCT,
}


@dataclass(frozen=True)
class Statement:
    """The opening of a declaration, or one clause."""

    tokens: Sequence[Token]
    is_clause: bool

    def lines(self, start: int, end: int, indent: int, hang: int) -> Iterator[str]:
        """Yield the lines for the tokens from `start` to `end`.

        The first line is indented by `indent`, and the others by `hang`.
        """
        within = {at: self._breaks[at] for at in range(start + 1, end) if at in self._breaks}
        if not within or self._is_within_width(start, end, indent):
            yield " " * indent + join_tokens(self.tokens[start:end])
            return
        _, kind = loosest = min(within.values())
        cuts = [*(at for at, break_point in within.items() if break_point == loosest), end]
        # What is broken again hangs deeper, except that a clause and its message share one margin.
        deeper = min(hang + INDENT, _DEEPEST)
        inner = hang if kind in (_Break.PIECE, _Break.REASON, _Break.TEXT) else deeper
        for cut, following in zip(cuts, [*cuts[1:], None], strict=True):
            if following is None or kind in _ONE_A_LINE or not self._is_within_width(start, following, indent):
                yield from self.lines(start, cut, indent, inner)
                start, indent, inner = cut, hang, deeper

    def _is_within_width(self, start: int, end: int, indent: int) -> bool:
        must_break = any(at in self._breaks and self._breaks[at][1] in _ALWAYS for at in range(start + 1, end))
        return not must_break and indent + len(join_tokens(self.tokens[start:end])) <= WIDTH

    @cached_property
    def _breaks(self) -> dict[int, tuple[int, _Break]]:
        """A map from each token that may start a line to its depth in brackets and the kind of break."""
        found, depth = {}, 0
        for at, (before, token) in enumerate(pairwise(self.tokens), 1):
            depth += (before.kind in OPENING) - (before.kind in CLOSING)
            if break_point := self._break_before(at, before, token, depth):
                found[at] = depth, break_point
        return found

    @cached_property
    def _closing_text(self) -> int:
        """The index at which the quoted text that ends the statement begins."""
        return 1 + max(at for at, token in enumerate(self.tokens) if token.kind != "STRING" or not at)

    def _break_before(self, at: int, before: Token, token: Token, depth: int) -> _Break | None:
        if token.kind in ("_WHEN", "_OTHERWISE"):
            if depth:
                return _Break.INNER_BRANCH
            return None if before.kind == "WARN" else _Break.GUARD if self.is_clause else _Break.BRANCH
        if at >= self._closing_text:
            if before.kind == "STRING" and self.tokens[at - 2].kind not in ("_IS", "NOT", "COMPARE"):
                return _Break.PIECE
            if at > 2 and before.kind not in ("_BECAUSE", "EQUAL", "_OTHERWISE", "_THEN"):
                return _Break.TEXT
        if token.kind == "LBRACE" and before.kind in ("LSQB", "COMMA"):
            return _Break.ENTRY
        if before.kind == "EQUAL" and not depth and not self.is_clause and self.tokens[at - 2].kind != "RATE":
            return _Break.BODY
        if before.kind in ("_THEN", "_OTHERWISE"):
            return _Break.GUARD
        if before.kind in ("COMMA", "VBAR") and token.kind != "BOUND":
            return _Break.COMMA
        return _BEFORE.get(token.kind)
