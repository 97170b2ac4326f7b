"""Finds what a user's library changes in a model, and checks that it loses no unit or limit by accident."""

from relmodel.language import syntax as s
from relmodel.language.checker.graph import Uses
from relmodel.language.checker.provenance import provenance_of
from relmodel.language.checker.scope import Binding, Placed, Scope, withdraws
from relmodel.language.checker.unit_labels import declared_unit
from relmodel.language.diagnostics import Reporter
from relmodel.language.dimensions import find_unit
from relmodel.language.tree import RATE, Amendment

_IF_MEANT = "If that is meant, withdraw it with a reason, and declare it again without 'amend'."


def amendment_by(placed: Placed, name: str, change: str) -> Amendment:
    """Return the record of the change that a declaration makes to a name."""
    declaration, file, resolver = placed
    origin, provenance = resolver.origin_of(file), provenance_of(declaration, file, resolver)
    return Amendment(name, file.header.name.text, change, origin.library, provenance, origin.is_handbook)


def amendments_in(scope: Scope) -> dict[str, Amendment]:
    """Return the names whose declarations are a user's changes to a handbook. Patches are recorded on their values."""
    found = {}
    for name, binding in scope.bindings.items():
        origin = binding.resolver.origin_of(binding.file)
        if not origin.is_handbook:
            is_new = not (binding.declaration.amends or origin.is_replacement or withdraws(binding.file, name))
            placed = Placed(binding.declaration, binding.file, binding.resolver)
            found[name] = amendment_by(placed, name, "added" if is_new else "replaced")
        elif binding.swapped_in:
            found[name] = amendment_by(binding.swapped_in, name, "replaced")
    return found


def check_amendments(scope: Scope, uses: Uses) -> None:
    """Report each amended declaration that changes a unit or drops a limit."""
    for name, binding in scope.bindings.items():
        if binding.replaces and binding.used_from is None:
            readers = [other for other, each in scope.bindings.items() if each.used_from and name in uses[other]]
            # An edition keeps a unit whatever reads it: parts lists hold bare numbers.
            if name != RATE and (readers or binding.file.header.keyword == "amend"):
                _check_unit(binding, scope.reporter)
            _check_limits(binding, scope.reporter)


def _check_unit(binding: Binding, reporter: Reporter) -> None:
    name, new = binding.name, binding.declaration
    before, after = declared_unit(binding.replaces[0], name.text), declared_unit(new, name.text)
    if (
        before
        and (after or isinstance(new, s.Input))
        and _resolved_unit(before, binding) != _resolved_unit(after, binding)
    ):
        message = f"This changes the unit of '{name.text}', but what reads it still takes it to be in {before.text}."
        reporter.error((after or name).span, "unit", f"{message} {_IF_MEANT}", (before.span, "the unit that it had"))


def _check_limits(binding: Binding, reporter: Reporter) -> None:
    lost = binding.replaces[0].clauses_of(s.Limit, "require")
    if lost and not binding.declaration.clauses_of(s.Limit, "require"):
        message = f"This drops the limit of '{binding.name.text}' unless you repeat it. {_IF_MEANT}"
        reporter.warning(binding.name.span, "dropped-limit", message, (lost[0].span, "the limit"))


def _resolved_unit(unit: s.Word | None, binding: Binding) -> object:
    return unit and (find_unit(unit.text, binding.resolver.units) or unit.text)
