"""From a model and its given inputs to a formula, and the condition under which it holds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import sympy

from relmodel.compile.input_validation import in_entry, validate_input, validate_inputs
from relmodel.compile.partial import program_for
from relmodel.compile.symbolic.allowed import Allowed
from relmodel.compile.symbolic.bounds import bounds_of
from relmodel.compile.symbolic.budget import Budget
from relmodel.compile.symbolic.logic import FALSE, TRUE, Sym, all_of, among
from relmodel.compile.symbolic.terms import NOTHING, Term, condition, constant
from relmodel.compile.symbolic.values import Setting, Values
from relmodel.errors import InvalidInput, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Booleans, Choices, Entries, Numbers

if TYPE_CHECKING:
    from relmodel.compile.model import Model


@dataclass(frozen=True, slots=True)
class Form:
    """`formula` means nothing where `allowed` is false."""

    formula: Sym
    allowed: Sym

    @property
    def possible(self) -> bool:
        """False if every part is seen to be refused."""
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
) -> Form:
    """As in a scalar call, an input that is not in `given` is derived, takes its default or is missing.

    A value of `given` may be `...`, for a symbol of that name, or a SymPy expression. Each of `constants` is a number
    of the checked tree, told apart by identity, and the symbol to write for it.
    """
    setting = Setting(Budget(model.name), {id(node): symbol for node, symbol in constants})
    program, intake = program_for(model, result), _Intake(setting)
    values = Values(program, intake.supplies(given, model.accepted, model.checked.name), setting)
    try:
        term = values.of(program[result].expression)
        allowed = FALSE if term is NOTHING else all_of([*intake.ranges, Allowed(values, extrapolate).result()])
        setting.budget.spend(allowed)
        return Form(term.expression, allowed)
    except RecursionError:
        raise setting.budget.exceeded() from None


def is_symbolic(value: object) -> bool:
    return value is ... or (isinstance(value, sympy.Basic) and bool(value.free_symbols))


def plain(value: object) -> object:
    """A SymPy constant as the scalar form takes it."""
    if not isinstance(value, sympy.Basic):
        return value
    return float(value) if getattr(value, "is_real", False) else str(value)


class _Intake:
    """Admits the values that are fixed, and gathers the declared ranges of those that are not."""

    def __init__(self, setting: Setting) -> None:
        self._comparer = setting.comparer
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
            self.ranges.append(self._comparer.admits(Term(value), domain, domain.interval))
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
