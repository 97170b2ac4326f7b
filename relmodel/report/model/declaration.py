"""One input, factor, function or table as HTML, laid out as a handbook would. It needs only base.css."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from markupsafe import Markup

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.language.source import Span
from relmodel.report.media import pages
from relmodel.report.model import table_splitting
from relmodel.report.model.cells import HtmlCell, TableBlock, range_text
from relmodel.report.model.notation import Math
from relmodel.report.model.table_layout import TableLayout
from relmodel.report.model.typeset import Typesetter

_NO_VALUE = {"n/a": "N/A", "gap": "gap"}


def declaration_html(definition: t.Definition, model: t.CheckedModel, taken: Iterable[Span] = ()) -> Markup:
    """Render one definition of `model`.

    `taken` are the `places` of an evaluation's step. The rows and branches at those places are highlighted.
    """
    return pages.render("model/declaration.html", view=DeclarationView(definition, model, tuple(taken)))


@dataclass(frozen=True, slots=True)
class BranchView:
    """A branch of an equation, or one of an input's derivations and defaults."""

    value: Math
    condition: Math | None
    marks: tuple[str, ...]
    reason: str
    origin: str
    taken: bool


@dataclass(frozen=True, slots=True)
class LimitView:
    """A `require` or `warn` clause, typeset."""

    kind: str
    condition: Math
    guard: Math | None
    message: str


def walk_as_written(expression: t.Expr) -> Iterator[t.Expr]:
    """Yield the nodes of an expression, but not the rows that the checker adds to pass a choice to another model."""
    yield expression
    for child in [expression.keys[0].value] if isinstance(expression, t.Renamed) else expression.children():
        yield from walk_as_written(child)


def limit_view(limit: t.Limit, typesetter: Typesetter) -> LimitView:
    """Typeset a limit as its author wrote it.

    The checker stores a `require` as its breach: the guard, and the negation of the condition. This undoes that.
    """
    if limit.kind == "warn":
        return LimitView(limit.kind, typesetter.expression(limit.breach), None, limit.message)
    guard, negation = limit.breach.children() if isinstance(limit.breach, t.Logic) else (None, limit.breach)
    (condition,) = negation.children()
    return LimitView(
        limit.kind, typesetter.expression(condition), typesetter.expression(guard) if guard else None, limit.message
    )


@dataclass(frozen=True)
class DeclarationView:
    """What the template shows of one definition.

    `computed` is for a table that is checked against another. It gives the cell to show at each source offset.
    """

    definition: t.Definition
    model: t.CheckedModel
    taken: tuple[Span, ...] = ()
    computed: Mapping[int, HtmlCell] | None = None

    @cached_property
    def typesetter(self) -> Typesetter:
        return Typesetter(self.model)

    @cached_property
    def siblings(self) -> list[t.Definition]:
        """Return the definitions of this declaration, such as the columns of one table. They are shown as one."""
        own = self.definition
        others = (self.model.definitions.get(word.text) for word in own.declaration.defines if word.text != own.name)
        found = [own, *(each for each in others if each and each.declaration is own.declaration)]
        return sorted(found, key=lambda each: each.span.start)

    @property
    def title(self) -> str:
        return self.definition.title or ("Failure rate" if self.definition.name == t.RATE else "")

    @property
    def is_input(self) -> bool:
        return isinstance(self.definition, t.Input)

    @property
    def bounds(self) -> str:
        """Return the declared range of an input or factor, with its numbers spelt as in the file."""
        declaration = self.definition.declaration
        declared = declaration.type.range if isinstance(declaration, s.Input) else None
        if isinstance(declaration, s.Factor) and isinstance(declaration.output.domain, s.Range):
            declared = declaration.output.domain
        return range_text(declared) if declared else ""

    @cached_property
    def footnotes(self) -> list[s.Footnote]:
        """Return the footnotes to show. One that borrows from an edition is left out in that edition and later ones."""
        binding = self.model.bindings.get(self.definition.name)
        return [
            note
            for note in self.definition.declaration.clauses_of(s.Footnote)
            if not (
                binding and note.kind and note.kind.text == "borrowed" and binding.resolver.descends_from(note.detail)
            )
        ]

    @property
    def later_edition(self) -> str:
        """Return the edition that the definition was borrowed from, unless that makes it a substitute."""
        borrowings = self.definition.declaration.clauses_of(s.Borrowed)
        return borrowings[0].library.text if borrowings and self.definition.provenance.grade != "substitute" else ""

    @property
    def marks(self) -> set[str]:
        return {note.mark.text for note in self.footnotes}

    @property
    def limits(self) -> list[LimitView]:
        return [limit_view(limit, self.typesetter) for limit in self.definition.limits]

    @cached_property
    def branches(self) -> list[BranchView]:
        if isinstance(self.definition, t.Input):
            return [self._branch_view(branch) for branch in self.definition.fallbacks]
        if isinstance(self.definition.declaration, s.Table):
            return []
        body = _as_declared(self.definition)
        branches = body.branches if isinstance(body, t.Piecewise) else (t.Branch(None, body, self.definition.span),)
        return [self._branch_view(branch) for branch in branches]

    @cached_property
    def blocks(self) -> list[TableBlock]:
        """Return the definition's table, or an input's table of choices."""
        declaration, domain = self.definition.declaration, self.definition.domain
        if isinstance(declaration, s.Table):
            taken = [span.start for span in self._cell_values if self._is_cell_taken(span)]
            return TableLayout(self.model, self.typesetter, self._value_cell, taken).blocks(declaration)
        return _choice_blocks(domain) if self.is_input and isinstance(domain, Choices) else []

    @cached_property
    def _cell_values(self) -> dict[Span, t.Expr]:
        """The value of each cell, by its place."""
        cells = {cell.span for row in self.definition.declaration.rows for cell in row.cells}
        values = (pair for each in self.siblings for pair in _values_by_place(_as_declared(each)).items())
        return {span: value for span, value in values if span in cells}

    @cached_property
    def _replaced_cells(self) -> set[Span]:
        """The places of the cells that no part can take, because an edition has amended them."""
        before, after = map(_values_by_place, (_as_declared(self.definition), self.definition.expressions()[0]))
        return before.keys() - after.keys()

    @property
    def patches(self) -> list[tuple[t.Amendment, "DeclarationView"]]:
        """Return each patch of the definition, with a view of the patch's own rows or equation."""
        own = self.definition
        if not isinstance(own, t.Factor):
            return []
        bare = replace(own, patches=(), unpatched=None, limits=())
        shown = (
            replace(
                bare, declaration=each.declaration, expression=each.expression, provenance=each.amendment.provenance
            )
            for each in own.patches
        )
        return [
            (p.amendment, replace(self, definition=d, computed=None)) for p, d in zip(own.patches, shown, strict=True)
        ]

    @property
    def interpolated_key(self) -> str:
        return "".join(each.value.text for each in self.definition.declaration.clauses_of(s.Option, "interpolate"))

    def _is_cell_taken(self, span: Span) -> bool:
        """Return whether a cell was used. An interpolated value's place runs from one of its cells to the other."""
        places = (each for each in self.taken if each.source.path == span.source.path)
        return any(each.start == span.start or each.end == span.end for each in places)

    def _is_taken(self, span: Span) -> bool:
        return any(each.start == span.start and each.source.path == span.source.path for each in self.taken)

    def _value_cell(self, word: s.Word) -> HtmlCell:
        cell = self._declared_cell(word)
        return (
            replace(cell, style=f"{cell.style} none", label="amended below")
            if word.span in self._replaced_cells
            else cell
        )

    def _declared_cell(self, word: s.Word) -> HtmlCell:
        value = t.unnoted(self._cell_values[word.span]) if word.span in self._cell_values else None
        if value is None or isinstance(value, t.Const):
            return (self.computed or {}).get(word.span.start) or HtmlCell(word.text.strip('"'))
        if isinstance(value, t.NoValue):
            label = value.reason if '"' in word.text else ""
            return HtmlCell(_NO_VALUE[value.kind], style="none", label=label, hint="" if label else value.reason)
        return HtmlCell(self.typesetter.expression(value), style="formula", marks=self._marks_in(value))

    def _branch_view(self, branch: t.Branch) -> BranchView:
        no_value_reasons = " ".join(
            node.reason for node in walk_as_written(branch.value) if isinstance(node, t.NoValue)
        )
        return BranchView(
            value=self.typesetter.expression(branch.value),
            marks=self._marks_in(branch.value),
            condition=self.typesetter.expression(branch.condition) if branch.condition else None,
            reason=branch.reason or no_value_reasons,
            origin=branch.origin,
            taken=self._is_taken(branch.span),
        )

    def _marks_in(self, expression: t.Expr) -> tuple[str, ...]:
        notes = (note for node in t.walk(expression) if isinstance(node, t.Noted) for note in node.footnotes)
        starts = {note.span.start for note in notes if note.span}
        return tuple(note.mark.text for note in self.footnotes if note.span.start in starts)


def _as_declared(definition: t.Definition) -> t.Expr:
    """Return the expression of a factor or function without its patches."""
    return (definition.unpatched if isinstance(definition, t.Factor) else None) or definition.expressions()[0]


def _values_by_place(table: t.Expr) -> dict[Span, t.Expr]:
    """Return a table's values by their places. Where points are named, the cells are the branches of a row."""
    rows = table.rows if isinstance(table, t.Lookup) else ()
    branches = [branch for row in rows if isinstance(row.value, t.Piecewise) for branch in row.value.branches]
    return {branch.span: branch.value for branch in branches} | {row.span: row.value for row in rows}


def _choice_blocks(domain: Choices) -> list[TableBlock]:
    """Tabulate an input's choices. Those that have neither labels nor aliases need no table."""
    columns = {
        "Meaning": [choice.label for choice in domain.choices],
        "Also written": [", ".join(choice.aliases) for choice in domain.choices],
    }
    columns = {heading: texts for heading, texts in columns.items() if any(texts)}
    if not columns:
        return []
    head = [HtmlCell(heading, "th", "heading") for heading in ("Choice", *columns)]
    body = [
        [HtmlCell(name, "th", "name"), *(HtmlCell(text, style="formula") for text in texts)]
        for name, *texts in zip(domain.values, *columns.values(), strict=True)
    ]
    return table_splitting.side_by_side(TableBlock([head], body))
