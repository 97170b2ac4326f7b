"""The syntax tree: what a file says, with its places, comments and spellings."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeVar

from relmodel.language.source import Source, Span


@dataclass(frozen=True, slots=True)
class Node:
    span: Span


@dataclass(frozen=True, slots=True)
class Word(Node):
    """A name, choice, unit, footnote mark or value, without its quotes or brackets."""

    text: str


@dataclass(frozen=True, slots=True)
class Range(Node):
    low: str
    high: str
    includes_low: bool
    includes_high: bool


@dataclass(frozen=True, slots=True)
class WordSet(Node):
    words: tuple[Word, ...]


# Expressions


@dataclass(frozen=True, slots=True)
class Expression(Node):
    depth: int


@dataclass(frozen=True, slots=True)
class Number(Expression):
    text: str


@dataclass(frozen=True, slots=True)
class Name(Expression):
    text: str


@dataclass(frozen=True, slots=True)
class Quoted(Expression):
    text: str


@dataclass(frozen=True, slots=True)
class Truth(Expression):
    value: bool


@dataclass(frozen=True, slots=True)
class Group(Expression):
    inner: Expression


@dataclass(frozen=True, slots=True)
class Unary(Expression):
    operator: str
    operand: Expression


@dataclass(frozen=True, slots=True)
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression


@dataclass(frozen=True, slots=True)
class Comparison(Expression):
    operands: tuple[Expression, ...]
    operators: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Membership(Expression):
    subject: Expression
    negated: bool
    among: Word | WordSet | Range


@dataclass(frozen=True, slots=True)
class Argument(Node):
    name: Word | None
    value: Expression


@dataclass(frozen=True, slots=True)
class Call(Expression):
    """Of a function or a model; only the checker knows which."""

    callee: Word
    arguments: tuple[Argument, ...]
    output: Word | None


@dataclass(frozen=True, slots=True)
class Total(Expression):
    output: Word
    entries: Word
    arguments: tuple[Argument, ...]


@dataclass(frozen=True, slots=True)
class Branch(Node):
    condition: Expression
    value: Expression


@dataclass(frozen=True, slots=True)
class Piecewise(Expression):
    branches: tuple[Branch, ...]
    otherwise: Expression | None


@dataclass(frozen=True, slots=True)
class NoValue(Expression):
    kind: str
    reason: str


@dataclass(frozen=True, slots=True)
class Marked(Expression):
    value: Expression
    marks: tuple[Word, ...]


# Table rows


@dataclass(frozen=True, slots=True)
class TableRow(Node):
    """Cells stay text here, since what each one is depends on the table's layout."""

    cells: tuple[Word, ...]


@dataclass(frozen=True, slots=True)
class KeyCell(Node):
    """No alternatives means `*`."""

    alternatives: tuple[Word | Range, ...]
    negated: bool
    marks: tuple[Word, ...]


# Clauses


@dataclass(frozen=True, slots=True)
class Clause(Node):
    keyword: str


@dataclass(frozen=True, slots=True)
class Remark(Clause):
    """`cite`, `note`, `unused` or `unavailable`."""

    text: str


@dataclass(frozen=True, slots=True)
class Evidence(Clause):
    grade: Word
    reason: str


@dataclass(frozen=True, slots=True)
class Borrowed(Clause):
    library: Word
    reason: str


@dataclass(frozen=True, slots=True)
class Fallback(Clause):
    """`derive` or `default`."""

    value: Expression
    guard: Expression | None
    reason: str


@dataclass(frozen=True, slots=True)
class Limit(Clause):
    """`require` or `warn`."""

    condition: Expression
    guard: Expression | None
    waivable: bool
    message: str


@dataclass(frozen=True, slots=True)
class Footnote(Clause):
    """`detail` is the library of a `borrowed` footnote, or the percentage of a `within`."""

    mark: Word
    kind: Word | None
    detail: str
    text: str


@dataclass(frozen=True, slots=True)
class Within(Clause):
    percent: str
    reason: str


@dataclass(frozen=True, slots=True)
class Option(Clause):
    """`figures` or `recomputed`."""

    value: Word


@dataclass(frozen=True, slots=True)
class Assignment(Node):
    name: Word
    value: Word | tuple[tuple[Assignment, ...], ...]
    marks: tuple[Word, ...] = ()


@dataclass(frozen=True, slots=True)
class Settings(Clause):
    """`given` or `expect`. No settings means `expect refused`."""

    settings: tuple[Assignment, ...]


# Declarations

_ClauseT = TypeVar("_ClauseT", bound=Clause)


@dataclass(frozen=True, slots=True, kw_only=True)
class Declaration(Node):
    """`span` is the opening keyword."""

    title: str = ""
    clauses: tuple[Clause, ...] = ()
    rows: tuple[TableRow, ...] = ()
    amends: bool = False

    @property
    def keyword(self) -> str:
        return self.span.text

    @property
    def defines(self) -> tuple[Word, ...]:
        return ()

    def clauses_of(self, kind: type[_ClauseT], keyword: str = "") -> list[_ClauseT]:
        return [clause for clause in self.clauses if isinstance(clause, kind) and keyword in ("", clause.keyword)]

    def remarks(self, keyword: str) -> list[str]:
        return [remark.text for remark in self.clauses_of(Remark, keyword)]


@dataclass(frozen=True, slots=True)
class Header(Declaration):
    name: Word
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Type(Node):
    """`kind` is real, integer, boolean, choice or list. `words` are the choices, or a list's item."""

    kind: str
    unit: Word | None = None
    range: Range | None = None
    words: tuple[Word, ...] = ()


@dataclass(frozen=True, slots=True)
class Input(Declaration):
    name: Word
    type: Type

    @property
    def defines(self) -> tuple[Word, ...]:
        return (self.name,)


@dataclass(frozen=True, slots=True)
class Output(Node):
    name: Word
    unit: Word | None = None
    domain: Range | WordSet | None = None


@dataclass(frozen=True, slots=True)
class Factor(Declaration):
    """The rate is a factor too."""

    output: Output
    body: Expression

    @property
    def defines(self) -> tuple[Word, ...]:
        return (self.output.name,)


@dataclass(frozen=True, slots=True)
class Table(Declaration):
    outputs: tuple[Output, ...]

    @property
    def defines(self) -> tuple[Word, ...]:
        return tuple(output.name for output in self.outputs)


@dataclass(frozen=True, slots=True)
class Function(Declaration):
    name: Word
    parameters: tuple[Word, ...]
    body: Expression

    @property
    def defines(self) -> tuple[Word, ...]:
        return (self.name,)


@dataclass(frozen=True, slots=True)
class Use(Declaration):
    target: Word
    names: tuple[Word, ...]


@dataclass(frozen=True, slots=True)
class Withdrawal(Declaration):
    name: Word
    reason: str


@dataclass(frozen=True, slots=True)
class Printed(Declaration):
    names: tuple[Word, ...]


@dataclass(frozen=True, slots=True)
class Example(Declaration):
    pass


@dataclass(frozen=True, slots=True)
class ModelLimit(Declaration):
    """A limit at the left margin, which is its first clause."""


@dataclass(frozen=True, slots=True)
class File:
    source: Source
    header: Header
    declarations: tuple[Declaration, ...]
    comments: tuple[Span, ...]
