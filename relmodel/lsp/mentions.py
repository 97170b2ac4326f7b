"""Finds each place in a file that names something, and what it names."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, fields
from typing import Literal

from relmodel.language import syntax as s
from relmodel.language.checker.signatures import CHOICE_WORD
from relmodel.language.diagnostics import CheckError, Reporter
from relmodel.language.domains import Choices, Domain, Entries
from relmodel.language.grid import read_grid, split_marks
from relmodel.language.operators import BUILTINS
from relmodel.language.parser import parse_key_cell, parse_value_cell
from relmodel.language.source import Span
from relmodel.language.tree import CheckedModel
from relmodel.lsp.reading import Reading

# An input or factor of a model, to which an expression gives a value.
_Target = tuple[CheckedModel, str] | None


@dataclass(frozen=True)
class Mention:
    """A word that names a file, or a definition of `model`, or a choice or parameter of the definition `name`."""

    span: Span
    kind: Literal["file", "definition", "choice", "parameter"]
    model: CheckedModel
    name: str = ""
    declares: bool = False


def domain_of(model: CheckedModel | None, name: str) -> Domain | None:
    return model.definitions[name].domain if model and name in model.definitions else None


def item_of(model: CheckedModel | None, name: str) -> CheckedModel | None:
    """Return the item of a list input."""
    return domain.item if isinstance(domain := domain_of(model, name), Entries) else None


def mentions_in(reading: Reading) -> list[Mention]:
    """Return a file's mentions. A word that names nothing is left out."""
    finder = _Finder(reading)
    found = [Mention(reading.file.header.name.span, "file", reading.model, declares=True)]
    for declaration in (reading.file.header, *reading.file.declarations):
        found += finder.in_declaration(declaration)
    return list(dict.fromkeys(found))


def mention_at(reading: Reading, offset: int) -> Mention | None:
    return next((each for each in mentions_in(reading) if each.span.start <= offset <= each.span.end), None)


def _part_of(span: Span, text: str, *, last: bool = False) -> Span:
    """Return the span of a word within its quotes, brackets or library prefix."""
    start = span.start + max(0, span.text.rfind(text) if last else span.text.find(text))
    return Span(span.source, start, start + len(text))


class _Finder:
    """Walks the syntax tree, and resolves each word as the checker does."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._model = reading, reading.model
        self._function: s.Function | None = None

    def in_declaration(self, declaration: s.Declaration) -> Iterator[Mention]:
        model, self._function = self._model, declaration if isinstance(declaration, s.Function) else None
        for word in declaration.defines:
            yield from self._name(word, model, declares=True)
        own = (model, declaration.defines[0].text) if declaration.defines else None
        match declaration:
            case s.Use():
                other = self._reading.other(declaration.target.text)
                yield from self._file(declaration.target, other)
                for word in declaration.names:
                    yield from self._name(word, other)
            case s.Withdrawal():
                yield from self._withdrawn(declaration.name)
            case s.Input(type=s.Type(kind="list", words=words)):
                yield from self._file(words[0], self._reading.other(words[0].text))
            case s.Function():
                for word in declaration.parameters:
                    yield Mention(word.span, "parameter", model, declaration.name.text, declares=True)
                yield from self._expression(declaration.body)
            case s.Factor():
                yield from self._expression(declaration.body, own)
            case s.Table():
                yield from self._rows(declaration, declaration.defines)
            case s.Printed():
                for word in declaration.names:
                    yield from self._name(word, model)
                yield from self._rows(declaration, declaration.names)
        for name, word in declared_choices(declaration):
            yield Mention(word.span, "choice", model, name, declares=True)
        for clause in declaration.clauses:
            yield from self._clause(clause, own)

    def _name(self, word: s.Word | s.Name, model: CheckedModel | None, declares: bool = False) -> Iterator[Mention]:
        if model and word.text in model.bindings:
            yield Mention(word.span, "definition", model, word.text, declares)

    def _file(self, word: s.Word, model: CheckedModel | None) -> Iterator[Mention]:
        if model:
            yield Mention(_part_of(word.span, model.name, last=True), "file", model)

    def _choice(self, word: s.Word, target: _Target) -> Iterator[Mention]:
        if target and isinstance(domain := domain_of(*target), Choices) and domain.find(word.text):
            yield Mention(_part_of(word.span, word.text), "choice", *target)

    def _withdrawn(self, word: s.Word) -> Iterator[Mention]:
        """Yield the mention of a name that this model no longer has: it is the parent edition's, or a used file's."""
        reading, parent = self._reading, self._reading.library.parent
        references = [each.target.text for each in reading.file.declarations if isinstance(each, s.Use)]
        if parent and reading.file.header.keyword == "amend":
            references.insert(0, f"{parent.name}/{self._model.name}")
        for reference in references:
            if found := list(self._name(word, reading.other(reference))):
                yield from found
                return

    def _clause(self, clause: s.Clause, own: _Target) -> Iterator[Mention]:
        match clause:
            case s.Fallback():
                yield from self._expression(clause.value, own)
                yield from self._expression(clause.guard)
            case s.Limit():
                yield from self._expression(clause.condition)
                yield from self._expression(clause.guard)
            case s.Option(keyword="recomputed" | "interpolate"):
                yield from self._name(clause.value, self._model)
            case s.Settings():
                yield from self._settings(clause.settings, self._model)

    def _settings(self, settings: tuple[s.Assignment, ...], model: CheckedModel) -> Iterator[Mention]:
        for setting in settings:
            yield from self._name(setting.name, model)
            if isinstance(setting.value, s.Word):
                yield from self._choice(setting.value, (model, setting.name.text))
            elif item := item_of(model, setting.name.text):
                for entry in setting.value:
                    yield from self._settings(entry, item)

    def _rows(self, table: s.Declaration, outputs: tuple[s.Word, ...]) -> Iterator[Mention]:
        if (grid := read_grid(table, outputs, Reporter())) is None:
            return
        keys = [split_marks(key)[0] for key in grid.keys]
        headings = table.rows[0].cells if grid.layout == "downward" else [row.cells[0] for row in table.rows]
        names = [split_marks(cell)[0] for cell in headings if grid.layout != "two-way"]
        for word in (*keys, *names):
            yield from self._name(word, self._model)
        for output, entries in grid.entries.items():
            for entry in entries:
                for key, cell in zip(keys, entry.keys, strict=True):
                    with suppress(CheckError):
                        yield from self._among(parse_key_cell(cell).alternatives, (self._model, key.text))
                if not isinstance(table, s.Printed):
                    with suppress(CheckError):
                        yield from self._expression(parse_value_cell(entry.value), (self._model, output))

    def _among(self, alternatives: tuple[s.Word | s.Range, ...], target: _Target) -> Iterator[Mention]:
        """Yield the choices of a key cell or a test, or the names that stand for points of an interpolated table."""
        for each in alternatives:
            if isinstance(each, s.Range):
                for text, is_last in ((each.low, False), (each.high, True)):
                    yield from self._name(s.Word(_part_of(each.span, text, last=is_last), text), self._model)
            elif target and isinstance(domain_of(*target), Choices):
                yield from self._choice(each, target)
            else:
                yield from self._name(each, self._model)

    def _expression(self, node: s.Expression | None, target: _Target = None) -> Iterator[Mention]:
        match node:
            case None:
                return
            case s.Group(inner=inner) | s.Marked(value=inner):
                yield from self._expression(inner, target)
            case s.Piecewise():
                for branch in node.branches:
                    yield from self._expression(branch.condition)
                    yield from self._expression(branch.value, target)
                yield from self._expression(node.otherwise, target)
            case _ if self._is_choice(node, target):
                yield from self._choice(s.Word(node.span, node.span.text.strip('"')), target)
            case s.Name() if self._function:
                if any(each.text == node.text for each in self._function.parameters):
                    yield Mention(node.span, "parameter", self._model, self._function.name.text)
            case s.Name():
                yield from self._name(node, self._model)
            case s.Call() | s.Total():
                yield from self._call(node)
            case s.Membership():
                yield from self._expression(node.subject)
                words = node.among.words if isinstance(node.among, s.WordSet) else (node.among,)
                for word in (each for each in words if isinstance(each, s.Word)):
                    yield from self._choice(word, (self._model, node.subject.span.text))
            case s.Comparison(operands=(left, right), operators=("==" | "!=",)):
                yield from self._expression(left)
                yield from self._expression(right, (self._model, left.span.text))
            case s.Comparison():
                for operand in node.operands:
                    yield from self._expression(operand)
            case _:
                for child in (getattr(node, field.name) for field in fields(node)):
                    yield from self._expression(child) if isinstance(child, s.Expression) else ()

    def _is_choice(self, node: s.Expression, target: _Target) -> bool:
        text = node.span.text
        if not target or not isinstance(domain_of(*target), Choices):
            return False
        is_word = CHOICE_WORD.fullmatch(text) and not isinstance(domain_of(self._model, text), Choices)
        return isinstance(node, s.Quoted) or bool(is_word)

    def _call(self, node: s.Call | s.Total) -> Iterator[Mention]:
        called = None
        if isinstance(node, s.Total):
            yield from self._name(node.entries, self._model)
            called = item_of(self._model, node.entries.text)
        elif node.output or node.callee.text not in ("given", *BUILTINS):
            binding = self._model.bindings.get(node.callee.text)
            if node.output is None and binding and isinstance(binding.declaration, s.Function):
                yield from self._name(node.callee, self._model)
            else:
                called = self._reading.other(node.callee.text)
                yield from self._file(node.callee, called)
        if node.output:
            yield from self._name(node.output, called)
        for argument in node.arguments:
            if argument.name:
                yield from self._name(argument.name, called)
            target = (called, argument.name.text) if called and argument.name else None
            yield from self._expression(argument.value, target)


def declared_choices(declaration: s.Declaration) -> Iterator[tuple[str, s.Word]]:
    """Yield each choice that a declaration lists, with the name of the input or factor that has it."""
    if isinstance(declaration, s.Input) and declaration.type.kind == "choice":
        rows = [row.cells for row in declaration.rows]
        columns = [index for index, cell in enumerate(rows[0] if rows else ()) if cell.text == "choice"]
        cells = [row[index] for row in rows[1:] for index in columns if index < len(row)]
        yield from ((declaration.name.text, word) for word in (*declaration.type.words, *cells))
    elif isinstance(declaration, s.Factor | s.Table):
        for output in declaration.outputs if isinstance(declaration, s.Table) else (declaration.output,):
            if isinstance(output.domain, s.WordSet):
                yield from ((output.name.text, word) for word in output.domain.words)
