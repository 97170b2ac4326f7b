"""Builds a model's formula, and the condition under which it holds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import sympy

from relmodel.compile.input_validation import in_entry, validate_input, validate_inputs
from relmodel.compile.partial import program_for
from relmodel.compile.symbolic.allowed import ConditionBuilder
from relmodel.compile.symbolic.bounds import bounds_of
from relmodel.compile.symbolic.budget import SizeBudget
from relmodel.compile.symbolic.logic import FALSE, TRUE, Sym, all_of, among
from relmodel.compile.symbolic.terms import NO_VALUE, Term, condition, constant
from relmodel.compile.symbolic.values import SharedState, TermBuilder
from relmodel.errors import InvalidInput, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Booleans, Choices, Entries, Numbers

if TYPE_CHECKING:
    from relmodel.compile.model import Model


@dataclass(frozen=True, slots=True)
class SymbolicForm:
    """A formula and the condition `allowed`. The formula means nothing where the condition is false."""

    formula: Sym
    allowed: Sym

    @property
    def possible(self) -> bool:
        """Whether any part may be rated. It is False only if every part is seen to be refused."""
        return self.allowed is not FALSE

    @property
    def expression(self) -> Sym:
        return sympy.Piecewise((self.formula, self.allowed), (sympy.nan, TRUE), evaluate=False)


def symbolic_form(
    model: Model,
    given: Mapping[str, Any],
    result: str = t.RATE,
    extrapolate: bool = False,
    constants: Iterable[tuple[t.Const, Sym]] = (),
) -> SymbolicForm:
    """Build the formula for the rate or a factor.

    As in a call, an input that is not in `given` is derived, takes its default or is missing. A value of `given`
    may be `...`, for a symbol of that name, or a SymPy expression. Each of `constants` is a number of the checked
    tree, told apart by identity, and the symbol to write for it.
    """
    shared = SharedState(SizeBudget(model.name), {id(node): symbol for node, symbol in constants})
    program, input_terms = program_for(model, result), _InputTerms(shared)
    values = TermBuilder(program, input_terms.supplies(given, model.accepted, model.checked.name), shared)
    try:
        term = values.of(program[result].expression)
        allowed = (
            FALSE if term is NO_VALUE else all_of([*input_terms.ranges, ConditionBuilder(values, extrapolate).result()])
        )
        shared.budget.spend(allowed)
        return SymbolicForm(term.expression, allowed)
    except RecursionError:
        raise shared.budget.exceeded() from None


def is_symbolic(value: object) -> bool:
    return value is ... or (isinstance(value, sympy.Basic) and bool(value.free_symbols))


def plain(value: object) -> object:
    """Convert a SymPy constant to the number or text that a call takes."""
    if not isinstance(value, sympy.Basic):
        return value
    return float(value) if getattr(value, "is_real", False) else str(value)


class _InputTerms:
    """Turns inputs into terms. It validates those that are fixed, and collects the ranges of those that are free."""

    def __init__(self, shared: SharedState) -> None:
        self._comparer = shared.comparer
        self.ranges: list[Sym] = []

    def supplies(
        self, given: Mapping[str, Any], accepted: Mapping[str, t.Definition], owner: str, suffix: str = ""
    ) -> dict[str, Term]:
        later = {n: v for n, v in given.items() if is_symbolic(v) or (n in accepted and _is_list(accepted[n], v))}
        fixed = validate_inputs({n: None if n in later else plain(v) for n, v in given.items()}, accepted, owner)
        terms = {name: constant(value) for name, value in fixed.items()}
        for name, value in later.items():
            if is_symbolic(value):
                terms[name] = self._free(accepted[name], sympy.Symbol(name + suffix) if value is ... else value)
            else:
                terms[name] = self._entries(accepted[name], value, suffix)
        return terms

    def _free(self, definition: t.Definition, value: Sym) -> Term:
        domain = definition.domain
        if isinstance(domain, Numbers) and isinstance(value, sympy.Expr):
            self.ranges.append(self._comparer.in_domain(Term(value), domain, domain.interval))
            return Term(value, bounds_of(domain.interval))
        if not value.is_Symbol:
            raise InvalidInput(f"{definition.name} takes a value or a symbol. It is {domain}.", (definition.name,))
        if isinstance(domain, Choices):
            self.ranges.append(among(value, domain.values))
        return condition(value) if isinstance(domain, Booleans) else Term(value)

    def _entries(self, definition: t.Definition, value: Any, suffix: str) -> Term:
        assert isinstance(definition.domain, Entries)
        item, entries = definition.domain.item, []
        is_plain_list = isinstance(value, list | tuple) and value and all(isinstance(e, Mapping) for e in value)
        for position, entry in enumerate(value if is_plain_list else validate_input(definition, value), 1):
            try:
                entries.append(self.supplies(entry, item.inputs, item.name, f"{suffix}_{definition.name}_{position}"))
            except Refusal as fault:
                raise in_entry(fault, definition.name, position) from None
        return Term(sympy.Symbol(definition.name), known=tuple(entries))


def _is_list(definition: t.Definition, value: object) -> bool:
    return value is not None and isinstance(definition.domain, Entries)
