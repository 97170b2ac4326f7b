"""Breaks one statement into lines, at the loosest joint that it has."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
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

    def lines(self, start: int, end: int, indent: int, hang: int) -> list[str]:
        """Of the words from `start` to `end`. The first line is indented by `indent`, and the others by `hang`."""
        return list(self._lines(start, end, indent, hang, dict(self._joints())))

    def _lines(
        self, start: int, end: int, indent: int, hang: int, joints: dict[int, tuple[int, _Joint]]
    ) -> Iterator[str]:
        within = {at: joints[at] for at in range(start + 1, end) if at in joints}
        if not within or self._fits(start, end, indent, within):
            yield " " * indent + spaced(self.words[start:end])
            return
        loosest = min(within.values())
        cuts = [start, *(at for at, joint in within.items() if joint == loosest), end]
        line_start = start
        for cut, following in pairwise([*cuts[1:], None]):
            if following and loosest[1] not in _ONE_A_LINE and self._fits(line_start, following, indent, within):
                continue
            assert cut
            # A message in pieces is cut in the same column as the clause that it ends.
            deeper = (
                hang
                if loosest[1] in (_Joint.PIECE, _Joint.REASON, _Joint.TEXT) and line_start == start
                else hang + STEP
            )
            yield from self._lines(line_start, cut, indent, min(deeper, _DEEPEST), within)
            line_start, indent = cut, hang

    def _fits(self, start: int, end: int, indent: int, joints: dict[int, tuple[int, _Joint]]) -> bool:
        must_break = any(at in joints and joints[at][1] in _ALWAYS for at in range(start + 1, end))
        return not must_break and indent + len(spaced(self.words[start:end])) <= WIDTH

    def _joints(self) -> Iterator[tuple[int, tuple[int, _Joint]]]:
        """For each word that may start a line: how deep in brackets it is, and what kind of joint."""
        brackets: list[int] = []
        for at, (before, word) in enumerate(pairwise(self.words), 1):
            if before.kind in OPENING:
                brackets.append(at - 1)
            elif before.kind in CLOSING:
                brackets.pop()
            if joint := self._joint(at, before, word, len(brackets)):
                yield at, (len(brackets), joint)

    def _joint(self, at: int, before: Word, word: Word, depth: int) -> _Joint | None:
        if word.kind in ("_WHEN", "_OTHERWISE"):
            if depth:
                return _Joint.INNER_BRANCH
            return None if before.kind == "WARN" else _Joint.GUARD if self.is_clause else _Joint.BRANCH
        if word.kind == "STRING" and not depth and all(each.kind == "STRING" for each in self.words[at:]):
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
