"""The domain and unit of each name, read from its declaration alone so that the order of declarations is free."""

import re

from relmodel.language import syntax as s
from relmodel.language.checker.patterns import TRUTHS, read_interval
from relmodel.language.checker.scope import Binding, Scope, look_up
from relmodel.language.checker.unit_labels import unit_meant
from relmodel.language.diagnostics import Reporter
from relmodel.language.dimensions import OwnSymbol, find_unit
from relmodel.language.domains import Booleans, Choice, Choices, Domain, Entries, Interval, Numbers
from relmodel.language.grid import read_grid, rectangular_rows, split_marks
from relmodel.language.regions import whole_numbers
from relmodel.language.tree import RATE, RATE_UNIT
from relmodel.language.value_class import value_class
from relmodel.wording import shortened

CHOICE_WORD = re.compile(r"[A-Za-z0-9_.+/-]+")
_CHOICE_COLUMNS = ("choice", "label", "also")


@value_class()
class Signature:
    """The domain and unit of a name. No domain means that its declaration has an error, already reported."""

    domain: Domain | None
    unit: str = ""


def signature_of(binding: Binding, scope: Scope) -> Signature:
    """Read a name's domain and unit from its declaration."""
    declaration, reporter = binding.declaration, scope.reporter
    if isinstance(declaration, s.Input):
        return Signature(_input_domain(declaration, binding, reporter), unit_symbol(declaration.type.unit, binding))
    if isinstance(declaration, s.Function):
        return Signature(Numbers())
    output = _output(binding)
    if output.name.text == RATE:
        if output.unit and not is_rate_unit(unit_symbol(output.unit, binding)):
            hint = f" Did you mean [{meant}]?" if is_rate_unit(meant := unit_meant(output.unit.text)) else ""
            reporter.error(
                output.unit.span, "unit", f"The rate needs a unit of failure rate, such as fpmh or fit.{hint}"
            )
        if output.domain:
            reporter.error(output.domain.span, "misplaced", "The rate has no range of its own. Use 'require'.")
        return Signature(Numbers(Interval(0, includes_low=True)), RATE_UNIT)
    if isinstance(output.domain, s.WordSet):
        return Signature(_choices([(word, "", []) for word in output.domain.words], reporter))
    if output.domain:
        interval = read_interval(output.domain, reporter)
        return Signature(Numbers(interval) if interval else None, unit_symbol(output.unit, binding))
    return Signature(Booleans() if _is_boolean(binding, scope) else Numbers(), unit_symbol(output.unit, binding))


def unit_symbol(word: s.Word | None, binding: Binding) -> str:
    """Return a declared unit's symbol, with the units of the library that it is read in."""
    own = binding.resolver.units
    return OwnSymbol(word.text, own) if word and own else _text(word)


def is_rate_unit(symbol: str) -> bool:
    return (unit := find_unit(symbol)) is not None and unit.quantity == "failure rate"


def _text(word: s.Word | None) -> str:
    return word.text if word else ""


def _output(binding: Binding) -> s.Output:
    declaration = binding.declaration
    assert isinstance(declaration, s.Factor | s.Table)
    outputs = declaration.outputs if isinstance(declaration, s.Table) else (declaration.output,)
    return next(output for output in outputs if output.name.text == binding.name.text)


def _input_domain(declaration: s.Input, binding: Binding, reporter: Reporter) -> Domain | None:
    written = declaration.type
    if written.kind == "boolean":
        return Booleans()
    if written.kind == "choice":
        rows: list[_ChoiceRow] = [(word, "", []) for word in written.words]
        rows = rows or _choice_rows(declaration, reporter)
        return _choices(rows, reporter) if rows else None
    if written.kind == "list":
        item = look_up(written.words[0], binding.resolver, reporter)
        if item and item.kind != "item":
            reporter.error(
                written.words[0].span, "type", f"'{item.name}' is a {item.kind} file, but a list needs an item."
            )
            return None
        return Entries(item) if item else None
    interval = read_interval(written.range, reporter) if written.range else Interval()
    if interval and written.range and written.kind == "integer" and whole_numbers(interval).empty:
        reporter.error(written.range.span, "empty-range", "No whole number is in this range.")
        return None
    return Numbers(interval, written.kind == "integer") if interval else None


_ChoiceRow = tuple[s.Word, str, list[str]]


def _choice_rows(declaration: s.Input, reporter: Reporter) -> list[_ChoiceRow]:
    rows = rectangular_rows(declaration, reporter)
    if rows is None:
        return []
    headings = [cell.text for cell in rows[0]]
    if "choice" not in headings or not set(headings) <= set(_CHOICE_COLUMNS) or len(set(headings)) < len(headings):
        message = "A table of choices has the column 'choice', and may have 'label' and 'also'."
        reporter.error(rows[0][0].span, "table-layout", message)
        return []
    records = [dict(zip(headings, row, strict=True)) for row in rows[1:]]
    return [
        (
            record["choice"],
            _text(record.get("label")).strip('"'),
            [alias.strip() for alias in _text(record.get("also")).split(",") if alias.strip()],
        )
        for record in records
    ]


def _choices(rows: list[_ChoiceRow], reporter: Reporter) -> Choices:
    first_seen: dict[str, s.Word] = {}
    choices = []
    for word, label, aliases in rows:
        if not CHOICE_WORD.fullmatch(word.text):
            message = f"'{shortened(word.text)}' cannot be a choice. Use letters, digits and _ - . + /"
            reporter.error(word.span, "syntax", message)
        for spelling in dict.fromkeys([word.text, *aliases]):
            if (first := first_seen.setdefault(spelling, word)) is not word:
                reporter.error(
                    word.span, "duplicate-name", f"'{spelling}' names two choices.", (first.span, "the first")
                )
        if first_seen[word.text] is word:
            choices.append(Choice(word.text, label, tuple(aliases)))
    return Choices(tuple(choices))


def _is_boolean(binding: Binding, scope: Scope) -> bool:
    """Return whether a factor is true or false, judged by its first value."""
    seen: set[str] = set()
    while binding.name.text not in seen:
        seen.add(binding.name.text)
        declaration = binding.declaration
        if isinstance(declaration, s.Input):
            return declaration.type.kind == "boolean"
        if isinstance(declaration, s.Table):
            return _has_boolean_cells(declaration, binding.name.text)
        if not isinstance(declaration, s.Factor):
            return False
        value = _first_value(declaration.body)
        if not (isinstance(value, s.Name) and value.text in scope.bindings):
            operator = value.operator if isinstance(value, s.Unary | s.Binary) else ""
            is_given = isinstance(value, s.Call) and value.callee.text == "given"
            return (
                is_given or operator in ("and", "or", "not") or isinstance(value, s.Truth | s.Comparison | s.Membership)
            )
        binding = scope.bindings[value.text]
    return False


def _has_boolean_cells(table: s.Table, name: str) -> bool:
    if not any(cell.text.startswith(tuple(TRUTHS)) for row in table.rows for cell in row.cells):
        return False
    grid = read_grid(table, table.defines, Reporter())
    return grid is not None and any(split_marks(entry.value)[0].text in TRUTHS for entry in grid.entries[name])


def _first_value(node: s.Expression) -> s.Expression:
    if isinstance(node, s.Group):
        return _first_value(node.inner)
    if isinstance(node, s.Marked):
        return _first_value(node.value)
    if isinstance(node, s.Piecewise):
        values = [*(branch.value for branch in node.branches), *([node.otherwise] if node.otherwise else [])]
        return next((v for v in map(_first_value, values) if not isinstance(v, s.NoValue)), node)
    return node
