"""The names by which a user frees a constant: `pi_E[GF]`, `lambda_b:19`, `pi_E` or `n_T=350`."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from relmodel.compile.input_validation import admit
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.calibration.literals import Literal, literals_of
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.wording import listed, shortened, suggestion, value_text

_NAME = re.compile(r"(\w+)(?:\[(.*)\])?(?::([-+.0-9eE]+)(?:#([0-9]{1,4}))?)?(?:=(.+))?")


@dataclass(frozen=True, slots=True, eq=False)
class Constant:
    """With no `literal` it is an input, which is given a default. An `optional` one came with its whole table."""

    name: str
    definition: t.Definition
    literal: Literal | None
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
        constants.append(
            Constant(name + f"#{seen[name]}" * (repeats[name] > 1), definition, each, float(each.node.value))
        )
    return constants


def _shortest_key(text: str) -> str:
    return text.replace(", ", " " if text[:1] not in "[(" else ",")


def all_constants(model: t.CheckedModel) -> list[Constant]:
    return [each for name in model.order if name in model.reached for each in constants_of(model.reached[name])]


def find_constants(model: t.CheckedModel, names: Sequence[str]) -> list[Constant]:
    found = [each for name in names for each in _find(model, name)]
    for name, count in Counter(each.name for each in found).items():
        if count > 1:
            raise RelmodelError(f"{name} is freed twice.")
    return found


def _find(model: t.CheckedModel, text: str) -> list[Constant]:
    see = " 'relmodel fit constants' lists them."
    if not (parts := _NAME.fullmatch(text.strip())):
        raise RelmodelError(f"'{shortened(text)}' does not name a constant.{see}")
    name, keys, value, ordinal, start = parts.groups()
    definition = model.reached.get(name)
    if definition is None:
        raise RelmodelError(f"{model.full_name} has no '{shortened(name)}'.{suggestion(name, model.reached)}{see}")
    if isinstance(definition, t.Input):
        if keys or value or not start or not isinstance(definition.domain, Numbers) or definition.domain.integer:
            raise RelmodelError(f"{name} is an input. One that is a real number is freed with a first guess: {name}=1")
        return [Constant(name, definition, None, admit(definition, start))]
    candidates = matches = constants_of(definition)
    if keys is not None:
        matches = [each for each in matches if each.name.startswith(f"{name}[{keys}]")] or _at(
            definition, keys, matches
        )
    if value:
        wanted = _number(text, value)
        matches = [c for c in matches if c.start == wanted] or [c for c in matches if c.start == -wanted]
        matches = matches[int(ordinal) - 1 : int(ordinal)] if ordinal else matches
    if not matches:
        known = f" It has {listed((each.name for each in candidates), most=12)}." if candidates else ""
        raise RelmodelError(f"{model.full_name} has no constant {shortened(text)}.{known}{see}")
    if len(matches) == 1:
        return [replace(matches[0], start=_number(text, start)) if start else matches[0]]
    if keys is None and not value and not start and all(_is_cell(each) for each in matches):
        return [replace(each, optional=True) for each in matches]
    raise RelmodelError(f"{shortened(text)} could be {listed((each.name for each in matches), 'or', 12)}. Say which.")


def _is_cell(constant: Constant) -> bool:
    return bool(constant.literal and constant.literal.row and constant.literal.whole)


def _number(name: str, text: str) -> float:
    try:
        if abs(value := float(text)) < 1e300:
            return value
    except ValueError:
        pass
    raise RelmodelError(f"In {shortened(name)}, '{shortened(text)}' is not a number.")


def _at(definition: t.Definition, keys: str, constants: list[Constant]) -> list[Constant]:
    """Those in the cell that a part with these values of the keys would take."""
    lookup = definition.expressions()[0]
    texts = [each.strip() for each in keys.split(",")]
    if not isinstance(lookup, t.Lookup) or len(texts) != len(lookup.keys):
        return []
    try:
        values = [
            admit(replace(definition, domain=k.domain, unit=""), x) for k, x in zip(lookup.keys, texts, strict=True)
        ]
    except Refusal:
        return []
    rows = [r for r in lookup.rows if all(p is None or p.matches(v) for p, v in zip(r.patterns, values, strict=True))]
    return [each for each in constants if each.literal and any(each.literal.row is row for row in rows)]
