"""Compares the syntax of declarations and writes them as text, ignoring layout."""

from typing import Any

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.equations import equation_text
from relmodel.language.meaning import Form, Forms, unit_form


class WrittenForms(Forms):
    """Canonical forms that treat a choice passed on by name as that choice.

    A change to either set of choices is reported by itself, so it need not show here too.
    """

    def expression(self, node: t.Expr, parameters: tuple[str, ...] = ()) -> Form:
        return super().expression(node.keys[0].value if isinstance(node, t.Renamed) else node, parameters)


FORMS = WrittenForms()


def same_syntax(old: Any, new: Any) -> bool:
    """Return whether two pieces of syntax are equal, apart from their positions in the file.

    This quick test spares a closer comparison of the many declarations that nobody edited.
    """
    if old is new:
        return True
    if isinstance(old, tuple) and isinstance(new, tuple):
        return len(old) == len(new) and all(map(same_syntax, old, new))
    if isinstance(old, s.Node) and type(old) is type(new):
        return all(same_syntax(getattr(old, name), getattr(new, name)) for name in _field_names(old))
    return not isinstance(old, s.Node) and bool(old == new)


def is_untouched(old: t.Definition, new: t.Definition) -> bool:
    """Return whether a declaration is written the same on both sides.

    The rate also carries the limits that stand under the header or at the left margin, so those are compared too.
    """
    before, after = ([(limit, limit.message) for limit in each.limits if each.name == t.RATE] for each in (old, new))
    return before == after and _units(old) == _units(new) and same_syntax(old.declaration, new.declaration)


def _units(definition: t.Definition) -> tuple[str, str]:
    """Return what a definition's units mean, which library.yaml can change."""
    return unit_form(definition.unit), unit_form(definition.converted_from if isinstance(definition, t.Factor) else "")


def _field_names(node: s.Node) -> list[str]:
    return [name for name in node.__dataclass_fields__ if name != "span"]


def parameters_of(definition: t.Definition | None) -> tuple[str, ...]:
    return definition.parameters if isinstance(definition, t.Function) else ()


def body_text(expression: t.Expr) -> str:
    """Write an equation as text, or a table row after row."""
    table = t.unnoted(expression)
    if not isinstance(table, t.Lookup) or isinstance(table, t.Renamed):
        return equation_text(expression)
    return " | ".join(f"{row.text or 'any'}: {equation_text(row.value)}" for row in table.rows)


def limit_text(limit: t.Limit) -> str:
    """Write a limit as a `require` or `warn` clause, without its message."""
    breach, guard = limit.breach, ""
    if limit.kind == "warn":
        return f"warn when {equation_text(breach)}"
    if isinstance(breach, t.Logic):
        guard = f" when {equation_text(breach.left)}"
        breach = breach.right
    assert isinstance(breach, t.Operation)
    exception = "" if limit.kind == "require" else " unless extrapolating"
    return f"require {equation_text(breach.operands[0])}{guard}{exception}"


def fallback_text(branch: t.Branch) -> str:
    """Write an input's `default` or `derive` clause."""
    guard = f" when {equation_text(branch.condition)}" if branch.condition else ""
    return f"{'derive' if branch.origin == 'derived' else 'default'} {equation_text(branch.value)}{guard}"


def clause_text(clause: s.Clause) -> str:
    """Write the contents of a clause that holds only words."""
    parts = (getattr(clause, name) for name in _field_names(clause) if name not in ("keyword", "mark"))
    return " ".join(part.text if isinstance(part, s.Word) else part for part in parts if part)
