"""Breaks one statement into lines, at the loosest joint that it has."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import cached_property
from itertools import pairwise

from relmodel.language.formatter.words import CLOSING, OPENING, Word, spaced

WIDTH = 120
STEP = 2
# Beyond this a deeper indent would leave no room for the words.
_DEEPEST = 40


class _Joint(IntEnum):
    """From the loosest. The first two break even in a statement that would fit on a line."""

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


_ALWAYS = (_Joint.BRANCH, _Joint.PIECE)
_ONE_A_LINE = (*_ALWAYS, _Joint.INNER_BRANCH, _Joint.ENTRY)
_BEFORE = {
    "_BECAUSE": _Joint.REASON,
    "_UNLESS": _Joint.GUARD,
    "_WITH": _Joint.GUARD,
    "OR": _Joint.OR,
    "AND": _Joint.AND,
    "PLUS": _Joint.SUM,
    "MINUS": _Joint.SUM,
    "STAR": _Joint.PRODUCT,
    "SLASH": _Joint.PRODUCT,
}


@dataclass(frozen=True)
class Statement:
    """The opening of a declaration, or one clause."""

    words: Sequence[Word]
    is_clause: bool

    def lines(self, start: int, end: int, indent: int, hang: int) -> Iterator[str]:
        """Of the words from `start` to `end`. The first line is indented by `indent`, and the others by `hang`."""
        within = {at: self._joints[at] for at in range(start + 1, end) if at in self._joints}
        if not within or self._fits(start, end, indent):
            yield " " * indent + spaced(self.words[start:end])
            return
        _, kind = loosest = min(within.values())
        cuts = [*(at for at, joint in within.items() if joint == loosest), end]
        # What is broken again hangs deeper, except that a clause and its message share one margin.
        deeper = min(hang + STEP, _DEEPEST)
        inner = hang if kind in (_Joint.PIECE, _Joint.REASON, _Joint.TEXT) else deeper
        for cut, following in zip(cuts, [*cuts[1:], None], strict=True):
            if following is None or kind in _ONE_A_LINE or not self._fits(start, following, indent):
                yield from self.lines(start, cut, indent, inner)
                start, indent, inner = cut, hang, deeper

    def _fits(self, start: int, end: int, indent: int) -> bool:
        must_break = any(at in self._joints and self._joints[at][1] in _ALWAYS for at in range(start + 1, end))
        return not must_break and indent + len(spaced(self.words[start:end])) <= WIDTH

    @cached_property
    def _joints(self) -> dict[int, tuple[int, _Joint]]:
        """For each word that may start a line: how deep in brackets it is, and what kind of joint."""
        found, depth = {}, 0
        for at, (before, word) in enumerate(pairwise(self.words), 1):
            depth += (before.kind in OPENING) - (before.kind in CLOSING)
            if joint := self._joint(at, before, word, depth):
                found[at] = depth, joint
        return found

    @cached_property
    def _closing_text(self) -> int:
        """Where the quoted pieces at its end begin."""
        return 1 + max(at for at, word in enumerate(self.words) if word.kind != "STRING" or not at)

    def _joint(self, at: int, before: Word, word: Word, depth: int) -> _Joint | None:
        if word.kind in ("_WHEN", "_OTHERWISE"):
            if depth:
                return _Joint.INNER_BRANCH
            return None if before.kind == "WARN" else _Joint.GUARD if self.is_clause else _Joint.BRANCH
        if at >= self._closing_text:
            if before.kind == "STRING" and self.words[at - 2].kind not in ("_IS", "NOT", "COMPARE"):
                return _Joint.PIECE
            if at > 2 and before.kind not in ("_BECAUSE", "EQUAL", "_OTHERWISE", "_THEN"):
                return _Joint.TEXT
        if word.kind == "LBRACE" and before.kind in ("LSQB", "COMMA"):
            return _Joint.ENTRY
        if before.kind == "EQUAL" and not depth and not self.is_clause and self.words[at - 2].kind != "RATE":
            return _Joint.BODY
        if before.kind in ("_THEN", "_OTHERWISE"):
            return _Joint.GUARD
        if before.kind in ("COMMA", "VBAR") and word.kind != "BOUND":
            return _Joint.COMMA
        return _BEFORE.get(word.kind)
