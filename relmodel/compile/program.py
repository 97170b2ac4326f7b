"""A model with its calls and functions written out, as named slots that are lowered when first asked for."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from functools import cached_property
from itertools import count

from relmodel.compile.lowering import Frame
from relmodel.compile.nodes import Slot
from relmodel.language import limits
from relmodel.language import tree as t
from relmodel.language.diagnostics import error_at
from relmodel.problems import Problem


class Program:
    """The slots that compute `result`. The factors in `fixed` are taken from the caller, like inputs.

    With `guarded`, the limits of the inputs that were given are tested even if the result does not read them.
    """

    def __init__(
        self, model: t.CheckedModel, fixed: Iterable[str] = (), result: str = t.RATE, guarded: bool = True
    ) -> None:
        self.model = model
        self.fixed = frozenset(fixed)
        self.result = result
        # The slots lowered so far whose definition has a weak evidence grade, or a likely slip in its units.
        self.weak_slots: set[str] = set()
        # The warnings about footnotes and evidence, kept for each path through the program that a part has taken.
        self.evidence_warnings: dict[Hashable, list[Problem]] = {}
        # The sets of inputs that have been enough for a part, and so are worth trying with generated code.
        self.enough_inputs: set[frozenset[str]] = set()
        self._slots: dict[str, Slot] = {}
        self._recipes: dict[str, Callable[[], Slot]] = {}
        self._terms = 0
        self._numbers = count(1)
        self._items: dict[tuple[t.CheckedModel, frozenset[str], str], Program] = {}
        Frame(self, model, guarded_result=result if guarded else "").reference(result)

    def __getitem__(self, name: str) -> Slot:
        if name not in self._slots:
            slot = self._slots[name] = self._recipes[name]()
            if slot.definition and slot.definition.has_caveat:
                self.weak_slots.add(name)
        return self._slots[name]

    @cached_property
    def factor_names(self) -> list[str]:
        definitions = self.model.definitions
        return [name for name in self.model.order if isinstance(definitions[name], t.Factor) and name != t.RATE]

    def has(self, name: str) -> bool:
        return name in self._recipes

    def slots(self) -> dict[str, Slot]:
        """Lower and return every slot that the result can need, except those of summed items."""
        while pending := [name for name in self._recipes if name not in self._slots]:
            for name in pending:
                self[name]
        return self._slots

    def expand(self) -> None:
        """Lower the whole program, summed items included. Raise CheckError if it is too large."""
        self.slots()
        for item in self._items.values():
            item.expand()

    def declare(self, name: str, recipe: Callable[[], Slot]) -> t.Ref:
        """Register how a slot is to be lowered when first needed, and return a reference to it."""
        self._recipes.setdefault(name, recipe)
        return t.Ref(name)

    def fresh_name(self, stem: str) -> str:
        return f"{stem}#{next(self._numbers)}"

    def item_program(self, item: t.CheckedModel, fixed: frozenset[str], result: str) -> Program:
        """Return the program that computes one entry of a list."""
        if (item, fixed, result) not in self._items:
            self._items[item, fixed, result] = Program(item, fixed, result)
        return self._items[item, fixed, result]

    def spend(self) -> None:
        """Count one more lowered term, and raise CheckError if there are too many."""
        self._terms += 1
        if self._terms > limits.EXPANDED_TERMS:
            raise self.too_large()

    def too_large(self) -> Exception:
        message = (
            f"With its functions and calls written out, this has more than {limits.EXPANDED_TERMS:,} terms"
            " or nests too deeply."
        )
        return error_at(self.model.files[0].header.name.span, "too-complex", message)
