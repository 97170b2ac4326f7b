"""The names by which a user frees a constant: `pi_E[GF]`, `lambda_b:19`, `pi_E` or `n_T=350`."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from relmodel.compile.input_validation import validate_input
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.calibration.literals import NumberLiteral, literals_of
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.wording import listed, shortened, suggestion, value_text

_NAME = re.compile(r"(\w+)(?:\[(.*)\])?(?::([-+.0-9eE]+)(?:#([0-9]{1,4}))?)?(?:=(.+))?")


@dataclass(frozen=True, slots=True, eq=False)
class Constant:
    """A number of a model that can be fitted, with the value from which the search starts.

    With no `literal` it is an input, and the fitted value becomes its default. An `optional` one was freed with its
    whole table, and is dropped if no record uses it.
    """

    name: str
    definition: t.Definition
    literal: NumberLiteral | None
    start: float
    optional: bool = False

    @property
    def positive(self) -> bool:
        """Whether it is an input that cannot be negative."""
        domain = self.definition.domain
        return self.literal is None and isinstance(domain, Numbers) and domain.interval.low >= 0 and self.start > 0

    @property
    def old(self) -> float | None:
        return float(self.literal.node.value) if self.literal else None


def constants_of(definition: t.Definition) -> list[Constant]:
    """Return the constants of one definition, each with a name that tells it from the others."""
    literals = literals_of(definition)
    in_cell = Counter(id(each.row) for each in literals)
    names = []
    for each in literals:
        cell = f"[{','.join(_shortest_key(text) for _, text in each.row.cells)}]" if each.row else ""
        alone = each.whole is not None and in_cell[id(each.row)] == 1
        names.append(definition.name + cell + ("" if alone else f":{value_text(each.node.value)}"))
    repeats, seen = Counter(names), Counter[str]()
    constants = []
    for name, each in zip(names, literals, strict=True):
        seen[name] += 1
        unique_name = f"{name}#{seen[name]}" if repeats[name] > 1 else name
        constants.append(Constant(unique_name, definition, each, float(each.node.value)))
    return constants


def _shortest_key(text: str) -> str:
    return text.replace(", ", " " if text[:1] not in "[(" else ",")


def all_constants(model: t.CheckedModel) -> list[Constant]:
    """Return the constants of every definition that the model's rate uses."""
    return [each for name in model.order if name in model.reached for each in constants_of(model.reached[name])]


def find_constants(model: t.CheckedModel, names: Sequence[str]) -> list[Constant]:
    """Return the constants that the user's names refer to, and refuse one that is named twice."""
    found = [each for name in names for each in _find_by_name(model, name)]
    for name, count in Counter(each.name for each in found).items():
        if count > 1:
            raise RelmodelError(f"{name} is freed twice.")
    return found


def _find_by_name(model: t.CheckedModel, text: str) -> list[Constant]:
    """Return the one constant that `text` names, or every cell if it names a table."""
    advice = " 'relmodel fit constants' lists them."
    if not (parts := _NAME.fullmatch(text.strip())):
        raise RelmodelError(f"'{shortened(text)}' does not name a constant.{advice}")
    name, keys, value, ordinal, start = parts.groups()
    definition = model.reached.get(name)
    if definition is None:
        raise RelmodelError(f"{model.full_name} has no '{shortened(name)}'.{suggestion(name, model.reached)}{advice}")
    if isinstance(definition, t.Input):
        if keys or value or not start or not isinstance(definition.domain, Numbers) or definition.domain.integer:
            raise RelmodelError(f"{name} is an input. One that is a real number is freed with a first guess: {name}=1")
        return [Constant(name, definition, None, validate_input(definition, start))]
    siblings = (model.definitions.get(word.text) for word in definition.declaration.defines)
    if any(each and each.declaration.patches for each in siblings):
        raise RelmodelError(f"{name} cannot be fitted, since an edition scales it or amends cells of its table.")
    candidates = matches = constants_of(definition)
    if keys is not None:
        named = [each for each in matches if each.name.startswith(f"{name}[{keys}]")]
        matches = named or _constants_in_cell(definition, keys, matches)
    if value:
        number = _read_number(text, value)
        matches = [c for c in matches if c.start == number] or [c for c in matches if c.start == -number]
        matches = matches[int(ordinal) - 1 : int(ordinal)] if ordinal else matches
    if not matches:
        known = f" It has {listed((each.name for each in candidates), most=12)}." if candidates else ""
        raise RelmodelError(f"{model.full_name} has no constant {shortened(text)}.{known}{advice}")
    if len(matches) == 1:
        return [replace(matches[0], start=_read_number(text, start)) if start else matches[0]]
    if keys is None and not value and not start and all(_is_whole_cell(each) for each in matches):
        return [replace(each, optional=True) for each in matches]
    raise RelmodelError(f"{shortened(text)} could be {listed((each.name for each in matches), 'or', 12)}. Say which.")


def _is_whole_cell(constant: Constant) -> bool:
    return bool(constant.literal and constant.literal.row and constant.literal.whole)


def _read_number(name: str, text: str) -> float:
    try:
        if abs(value := float(text)) < 1e300:
            return value
    except ValueError:
        pass
    raise RelmodelError(f"In {shortened(name)}, '{shortened(text)}' is not a number.")


def _constants_in_cell(definition: t.Definition, keys: str, constants: list[Constant]) -> list[Constant]:
    """Return the constants in the table cell that a part with these values of the keys would take."""
    lookup = definition.expressions()[0]
    texts = [each.strip() for each in keys.split(",")]
    if not isinstance(lookup, t.Lookup) or len(texts) != len(lookup.keys):
        return []
    try:
        values = [
            validate_input(replace(definition, domain=k.domain, unit=""), x)
            for k, x in zip(lookup.keys, texts, strict=True)
        ]
    except Refusal:
        return []
    rows = [r for r in lookup.rows if all(p is None or p.matches(v) for p, v in zip(r.patterns, values, strict=True))]
    return [each for each in constants if each.literal and any(each.literal.row is row for row in rows)]
