"""The syntax tree: what a file says, with its places, comments and spellings."""

from __future__ import annotations

from typing import TypeVar

from relmodel.language.source import Source, Span
from relmodel.language.value_class import value_class


@value_class()
class Node:
    """Anything that has a place in a file."""

    span: Span


@value_class()
class Word(Node):
    """A name, choice, unit, footnote mark or value, without its quotes or brackets."""

    text: str


@value_class()
class Range(Node):
    """A range of numbers, with its ends as they are written. In an interpolated table, an end may be a name."""

    low: str
    high: str
    includes_low: bool
    includes_high: bool


@value_class()
class WordSet(Node):
    """Choices in braces."""

    words: tuple[Word, ...]


# Expressions


@value_class()
class Expression(Node):
    """Any expression. `depth` is how many levels it has."""

    depth: int


@value_class()
class Number(Expression):
    """A number as it is written."""

    text: str


@value_class()
class Name(Expression):
    """The name of an input, a factor or a parameter."""

    text: str


@value_class()
class Quoted(Expression):
    """A choice in quotes."""

    text: str


@value_class()
class Truth(Expression):
    """`true` or `false`."""

    value: bool


@value_class()
class Group(Expression):
    """An expression in brackets."""

    inner: Expression


@value_class()
class Unary(Expression):
    """A sign or `not`, with its operand."""

    operator: str
    operand: Expression


@value_class()
class Binary(Expression):
    """Arithmetic, `and` or `or`."""

    operator: str
    left: Expression
    right: Expression


@value_class()
class Comparison(Expression):
    """A comparison, or a chain of them such as `1 < x <= 2`."""

    operands: tuple[Expression, ...]
    operators: tuple[str, ...]


@value_class()
class Membership(Expression):
    """A test with `is` or `in`."""

    subject: Expression
    negated: bool
    among: Word | WordSet | Range


@value_class()
class Argument(Node):
    """An argument of a call, with its name if it has one."""

    name: Word | None
    value: Expression


@value_class()
class Call(Expression):
    """A call of a function or a model. Only the checker knows which."""

    callee: Word
    arguments: tuple[Argument, ...]
    output: Word | None


@value_class()
class Total(Expression):
    """`sum(output of entries with ...)`."""

    output: Word
    entries: Word
    arguments: tuple[Argument, ...]


@value_class()
class Branch(Node):
    """`when condition then value`."""

    condition: Expression
    value: Expression


@value_class()
class Piecewise(Expression):
    """`when` branches, perhaps closed by `otherwise`."""

    branches: tuple[Branch, ...]
    otherwise: Expression | None


@value_class()
class NoValue(Expression):
    """`n/a` or `gap`."""

    kind: str
    reason: str


@value_class()
class Marked(Expression):
    """A value with footnote marks."""

    value: Expression
    marks: tuple[Word, ...]


# Table rows


@value_class()
class TableRow(Node):
    """One line of a table. Its cells stay text here, since what each one is depends on the table's layout."""

    cells: tuple[Word, ...]


@value_class()
class KeyCell(Node):
    """A table cell that selects a row. No alternatives means `*`."""

    alternatives: tuple[Word | Range, ...]
    negated: bool
    marks: tuple[Word, ...]


# Clauses


@value_class()
class Clause(Node):
    """A line that stands under a declaration."""

    keyword: str


@value_class()
class Remark(Clause):
    """`cite`, `note`, `unused` or `unavailable`."""

    text: str


@value_class()
class Evidence(Clause):
    """`evidence GRADE`."""

    grade: Word
    reason: str


@value_class()
class Borrowed(Clause):
    """`borrowed from LIBRARY`."""

    library: Word
    reason: str


@value_class()
class Fallback(Clause):
    """`derive` or `default`."""

    value: Expression
    guard: Expression | None
    reason: str


@value_class()
class Limit(Clause):
    """`require` or `warn`."""

    condition: Expression
    guard: Expression | None
    waivable: bool
    message: str


@value_class()
class Footnote(Clause):
    """A `footnote` clause.

    `detail` is the library of a `borrowed` footnote, or the percentage of a `within`.
    """

    mark: Word
    kind: Word | None
    detail: str
    text: str


@value_class()
class Within(Clause):
    """`within N%`, which widens a check's tolerance."""

    percent: str
    reason: str


@value_class()
class Option(Clause):
    """`figures`, `recomputed` or `interpolate`."""

    value: Word


@value_class()
class Assignment(Node):
    """`name = value` in a `given` or `expect` clause. The value of a list is its entries."""

    name: Word
    value: Word | tuple[tuple[Assignment, ...], ...]
    marks: tuple[Word, ...] = ()


@value_class()
class Settings(Clause):
    """`given` or `expect`. No settings means `expect refused`."""

    settings: tuple[Assignment, ...]


# Declarations

_ClauseT = TypeVar("_ClauseT", bound=Clause)


@value_class(kw_only=True)
class Declaration(Node):
    """Anything that starts at the left margin, with its clauses and rows. `span` is its opening keyword.

    `patches` is empty as a file is parsed. An edition that patches a declaration gets a copy that holds them.
    """

    title: str = ""
    clauses: tuple[Clause, ...] = ()
    rows: tuple[TableRow, ...] = ()
    amends: bool = False
    patches: tuple[Cells | Scale, ...] = ()

    @property
    def keyword(self) -> str:
        return self.span.text

    @property
    def defines(self) -> tuple[Word, ...]:
        """The names that it declares."""
        return ()

    def clauses_of(self, kind: type[_ClauseT], keyword: str = "") -> list[_ClauseT]:
        """Return its clauses of one class, and with this keyword if one is given."""
        return [clause for clause in self.clauses if isinstance(clause, kind) and keyword in ("", clause.keyword)]

    def remarks(self, keyword: str) -> list[str]:
        return [remark.text for remark in self.clauses_of(Remark, keyword)]


@value_class()
class Header(Declaration):
    """A file's first declaration: `model`, `shared`, `item`, `amend` or `withdraw`."""

    name: Word
    reason: str = ""


@value_class()
class Type(Node):
    """The type of an input.

    `kind` is real, integer, boolean, choice or list. `words` are the choices, or a list's item.
    """

    kind: str
    unit: Word | None = None
    range: Range | None = None
    words: tuple[Word, ...] = ()


@value_class()
class Input(Declaration):
    """An `input` declaration."""

    name: Word
    type: Type

    @property
    def defines(self) -> tuple[Word, ...]:
        return (self.name,)


@value_class()
class Output(Node):
    """A name that a factor or table defines, with its unit and its range or choices."""

    name: Word
    unit: Word | None = None
    domain: Range | WordSet | None = None


@value_class()
class Factor(Declaration):
    """A `factor` declaration, or the rate."""

    output: Output
    body: Expression

    @property
    def defines(self) -> tuple[Word, ...]:
        return (self.output.name,)


@value_class()
class Table(Declaration):
    """A `table` declaration, which defines a factor for each output."""

    outputs: tuple[Output, ...]

    @property
    def defines(self) -> tuple[Word, ...]:
        return tuple(output.name for output in self.outputs)


@value_class()
class Cells(Table):
    """`amend cells of NAME`: a patch whose rows replace some cells of an inherited table."""


@value_class()
class Scale(Factor):
    """`scale NAME by EXPRESSION`: a patch that multiplies an inherited factor, table or rate."""


@value_class()
class Function(Declaration):
    """A `function` declaration."""

    name: Word
    parameters: tuple[Word, ...]
    body: Expression

    @property
    def defines(self) -> tuple[Word, ...]:
        return (self.name,)


@value_class()
class Use(Declaration):
    """`use FILE`, or `use FILE: names`."""

    target: Word
    names: tuple[Word, ...]


@value_class()
class Withdrawal(Declaration):
    """`withdraw NAME`, within a file."""

    name: Word
    reason: str


@value_class()
class Printed(Declaration):
    """A table printed in the source, which `check` recomputes."""

    names: tuple[Word, ...]


@value_class()
class Example(Declaration):
    """A worked example, which `check` recomputes."""


@value_class()
class ModelLimit(Declaration):
    """A limit at the left margin, which is its first clause."""


@value_class()
class File:
    """A whole model file."""

    source: Source
    header: Header
    declarations: tuple[Declaration, ...]
    comments: tuple[Span, ...]
