"""Checks that an amendment, which replaces a declaration whole, does not lose its unit or limit by accident."""

from relmodel.language import syntax as s
from relmodel.language.checker.graph import Uses
from relmodel.language.checker.scope import Binding, Scope
from relmodel.language.diagnostics import Reporter
from relmodel.language.units import find_unit

_IF_MEANT = "If that is meant, withdraw it with a reason, and declare it again without 'amend'."


def check_amendments(scope: Scope, uses: Uses) -> None:
    """Report each amended declaration that changes a unit or drops a limit."""
    for name, binding in scope.bindings.items():
        if binding.replaces and binding.used_from is None:
            readers = [other for other, each in scope.bindings.items() if each.used_from and name in uses[other]]
            # An edition keeps a unit whatever reads it: parts lists hold bare numbers.
            if readers or binding.file.header.keyword == "amend":
                _check_unit(binding, scope.reporter)
            _check_limits(binding, scope.reporter)


def _check_unit(binding: Binding, reporter: Reporter) -> None:
    name, new = binding.name, binding.declaration
    before, after = _declared_unit(binding.replaces[0], name.text), _declared_unit(new, name.text)
    if before and (after or isinstance(new, s.Input)) and _resolved_unit(before) != _resolved_unit(after):
        message = f"This changes the unit of '{name.text}', but what reads it still takes it to be in {before.text}."
        reporter.error((after or name).span, "unit", f"{message} {_IF_MEANT}", (before.span, "the unit that it had"))


def _check_limits(binding: Binding, reporter: Reporter) -> None:
    lost = binding.replaces[0].clauses_of(s.Limit, "require")
    if lost and not binding.declaration.clauses_of(s.Limit, "require"):
        message = f"This drops the limit of '{binding.name.text}' unless you repeat it. {_IF_MEANT}"
        reporter.warning(binding.name.span, "dropped-limit", message, (lost[0].span, "the limit"))


def _declared_unit(declaration: s.Declaration, name: str) -> s.Word | None:
    if isinstance(declaration, s.Input):
        return declaration.type.unit
    if isinstance(declaration, s.Factor):
        return declaration.output.unit
    outputs = declaration.outputs if isinstance(declaration, s.Table) else ()
    return next((output.unit for output in outputs if output.name.text == name), None)


def _resolved_unit(unit: s.Word | None) -> object:
    return unit and (find_unit(unit.text) or unit.text)
