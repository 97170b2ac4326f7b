"""A fingerprint of all that decides a model's rates and refusals, whichever files that stands in."""

import hashlib
import json
from collections.abc import Iterator
from typing import NamedTuple

from relmodel.language import tree as t
from relmodel.language.domains import Entries
from relmodel.language.meaning import Forms, domain_form


class ModelUse(NamedTuple):
    """A model as a user or a caller sees it: one `output`, with the factors in `fixed` handed in.

    If it is `guarded`, the limits of the model itself and of the inputs that are given apply too.
    """

    model: t.CheckedModel
    output: str = t.RATE
    fixed: frozenset[str] = frozenset()
    guarded: bool = True

    @staticmethod
    def by(call: t.Invocation) -> "ModelUse":
        """Return the use that a call or a sum makes of its model."""
        fixed = frozenset(name for name, _ in call.arguments if isinstance(call.model.definitions[name], t.Factor))
        return ModelUse(call.model, call.output, fixed, isinstance(call, t.Sum) or call.output == t.RATE)

    @property
    def limits(self) -> tuple[t.Limit, ...]:
        return self.model.limits if self.guarded else ()

    def needs(self) -> list[t.Definition]:
        """Return the definitions that this use depends on."""
        model = self.model
        roots = [self.output] if self.output in model.definitions else list(model.definitions)
        if self.guarded:
            roots += [name for name, each in model.inputs.items() if each.limits or not self.fixed]
            roots += t.names_in(*(limit.breach for limit in self.limits))
        names = t.reachable(model.uses | dict.fromkeys(self.fixed, ()), roots)
        return [definition for name, definition in model.definitions.items() if name in names]

    def calls(self) -> Iterator[t.Invocation]:
        """Yield the calls of other models, and the sums, that this use depends on."""
        roots = [limit.breach for limit in self.limits]
        for definition in self.needs():
            if definition.name not in self.fixed:
                roots += [*definition.expressions(), *(limit.breach for limit in definition.limits)]
        return (node for root in roots for node in t.walk(root) if isinstance(node, t.Invocation))


def digest(model: t.CheckedModel) -> str:
    """Return a SHA-256 of the model's meaning, in hexadecimal.

    The model's own name, its library, its wording and its checks play no part.
    """
    return _digest(ModelUse(model))


def _digest(use: ModelUse) -> str:
    key = "digest", *use[1:]
    if key not in use.model.compiled:
        forms = Forms(lambda call: _digest(ModelUse.by(call)))
        meanings: dict[str, list[object]] = {}
        for definition in use.needs():
            if definition.name in use.fixed:
                meanings[definition.name] = ["fixed", domain_form(definition.domain)]
            else:
                meanings[definition.name] = list(forms.definition(definition))
            if isinstance(entries := definition.domain, Entries):
                meanings[definition.name].append({n: domain_form(i.domain) for n, i in entries.item.inputs.items()})
        text = json.dumps([meanings, forms.limits(use.limits)], sort_keys=True, separators=(",", ":"))
        use.model.compiled[key] = hashlib.sha256(text.encode()).hexdigest()
    found: str = use.model.compiled[key]
    return found
