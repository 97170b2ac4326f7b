"""What is known at one place in a declaration while it is checked."""

from dataclasses import replace

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.provenance import Footnotes
from relmodel.language.checker.scope import Resolver, Scope
from relmodel.language.checker.signatures import Signature
from relmodel.language.diagnostics import Reporter
from relmodel.language.dimensions import find_unit
from relmodel.language.domains import Domain, Numbers
from relmodel.language.value_class import value_class
from relmodel.wording import suggestion


@value_class()
class Typed:
    """A checked expression with its domain and unit.

    Without a domain it is accepted anywhere: it has no value, or an error that is already reported.
    """

    expression: t.Expr
    domain: Domain | None
    unit: str = ""


BROKEN = Typed(t.NoValue("error"), None)


@value_class()
class Context:
    """The names and facts that an expression is checked with.

    `parameters` is None outside a function. `given` are the inputs known here to have been supplied.
    """

    scope: Scope
    signatures: dict[str, Signature]
    resolver: Resolver
    footnotes: Footnotes
    parameters: tuple[str, ...] | None = None
    given: frozenset[str] = frozenset()

    @property
    def reporter(self) -> Reporter:
        return self.scope.reporter

    def error(self, node: s.Node, code: str, message: str) -> Typed:
        self.reporter.error(node.span, code, message)
        return BROKEN

    def declaration(self, name: str) -> s.Declaration | None:
        binding = self.scope.bindings.get(name)
        return binding.declaration if binding else None

    def assuming(self, condition: t.Expr | None, holds: bool = True) -> "Context":
        """Return the context for code that is reached only if the condition holds, or only if it does not."""
        return replace(self, given=self.given | _inputs_proven_given(condition, holds))

    def resolve_name(self, node: s.Name | s.Word) -> Typed:
        """Return the input, factor or parameter that a name refers to, or report that there is none."""
        name = node.text
        if self.parameters is not None:
            if name in self.parameters:
                return Typed(t.Ref(name), Numbers())
            hint = suggestion(name, self.parameters)
            return self.error(node, "unknown-name", f"'{name}' is not a parameter of this function.{hint}")
        declaration = self.declaration(name)
        if declaration is None:
            if self.scope.incomplete:
                return BROKEN
            return self.error(node, "unknown-name", f"'{name}' is not declared.{suggestion(name, self.signatures)}")
        if isinstance(declaration, s.Function):
            return self.error(node, "type", f"'{name}' is a function. Call it: {name}(...)")
        supplied = name in self.given and declaration.clauses_of(s.Fallback)
        signature = self.signatures[name]
        return Typed(t.Supplied(name) if supplied else t.Ref(name), signature.domain, signature.unit)

    def is_computed(self, expression: t.Expr) -> bool:
        """Return whether a value can carry rounding error, and so must be compared with slack."""
        declaration = self.declaration(expression.name) if isinstance(expression, t.Ref) else None
        if isinstance(declaration, s.Input) and self.parameters is None:
            return any(
                each.keyword == "derive" or _is_calculation(each.value) for each in declaration.clauses_of(s.Fallback)
            )
        return not isinstance(expression, t.Const | t.Supplied)

    def domain_of(self, expression: t.Expr) -> Domain:
        if isinstance(expression, t.Ref) and self.parameters is None:
            return self.signatures[expression.name].domain or Numbers()
        return Numbers()


def _is_calculation(value: s.Expression) -> bool:
    """Return whether a value is more than a number with its sign."""
    inner = value.value if isinstance(value, s.Marked) else value
    return not isinstance(inner, s.Number | s.Unary) or inner.depth > 2


def _inputs_proven_given(condition: t.Expr | None, holds: bool) -> frozenset[str]:
    """Return the inputs that must have been given if the condition has this truth value."""
    if isinstance(condition, t.Given) and holds:
        return frozenset([condition.name])
    if isinstance(condition, t.Operation) and condition.operator == "not":
        return _inputs_proven_given(condition.operands[0], not holds)
    if isinstance(condition, t.Logic):
        left, right = _inputs_proven_given(condition.left, holds), _inputs_proven_given(condition.right, holds)
        return left | right if (condition.operator == "and") == holds else left & right
    return frozenset()


def units_differ(first: str, second: str) -> bool:
    """Return whether two units clash.

    An undeclared unit clashes with none, and a temperature difference goes with a temperature.
    """
    if not first or not second:
        return False
    one, other = find_unit(first), find_unit(second)
    if one is None or other is None:
        return first != second
    if {one.quantity, other.quantity} == {"temperature", "temperature difference"}:
        return one.scale != other.scale
    return one != other
