"""Warns where a BOM's column, a table's row and a rule give one part different values."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from relmodel.bom.input_value import InputValue, Rank
from relmodel.bom.lines import BomLine
from relmodel.compile.model import Model
from relmodel.language.domains import Choices
from relmodel.language.units import UnitError, read_quantity
from relmodel.problems import Problem
from relmodel.project.edition import STRESS, Edition
from relmodel.project.quantities import part_quantities
from relmodel.project.read_rules import SELECTORS
from relmodel.project.tree import Rule
from relmodel.wording import counted, shortened, value_text

_RATES = ("fit", "rate", "mtbf")
_RATE = "the maker's rate"


class _Statement(NamedTuple):
    """What one source says of one input or action. The BOM's text and its columns of inputs have no `rule`."""

    value: object
    shown: str
    place: str
    rank: Rank
    rule: Rule | None = None

    @property
    def file(self) -> str:
        return self.rule.table or "a rule" if self.rule else ""


class Contradictions:
    """Collects the lines that several sources speak of, each combination of sources once."""

    def __init__(self) -> None:
        self._cases: dict[tuple[tuple[Rule, ...], tuple[InputValue, ...], str], BomLine] = {}

    def record(self, rules: list[Rule], line: BomLine, model: str, inputs: tuple[InputValue, ...]) -> None:
        """Record a line with its rules, weakest first, and the `inputs` that its own text and columns give."""
        # A phase's rule is meant to overrule what holds at other times.
        if rules and rules[-1].phase:
            rules, inputs = [rule for rule in rules if rule.phase], ()
        if (line.inputs and rules) or any(rule.table and (rule.inputs or len(rules) > 1) for rule in rules):
            self._cases.setdefault((tuple(rules), inputs, model), line)

    def warnings(self, edition: Edition) -> Iterator[Problem]:
        """Yield one warning for each input or action and pair of files, with the first part that it affects."""
        found: dict[tuple[str, str, str], list[str]] = {}
        for (rules, inputs, model), line in self._cases.items():
            for name, (*weaker, used) in _statements(rules, inputs, line).items():
                for other in weaker:
                    if _is_unintended(used, other) and not _agree(used.value, other.value, name, model, edition):
                        part = line.references[0] if line.references else line.text.summary
                        message = f"{used.place}: for {part}, {name} is {used.shown} here but {other.shown} in "
                        found.setdefault((name, used.file, other.file), []).append(f"{message}{other.place}")
        for first, *more in found.values():
            others = f" They also differ on {counted(len(more), 'more line')}." if more else ""
            advice = "Correct one, or give a `reason` beside the one that is used."
            yield Problem("contradiction", f"{first}. The value here was used.{others}", advice)


def _statements(rules: tuple[Rule, ...], inputs: tuple[InputValue, ...], line: BomLine) -> dict[str, list[_Statement]]:
    """Return all that is stated of a line, by name and weakest first."""
    found = [
        (each.name, _Statement(each.value, _shown(each.value), line.place, each.rank))
        for each in inputs
        if not each.guessed and not each.problem
    ]
    if line.model and not rules[0].phase:
        found.append(("model", _Statement(line.model, line.model, line.place, Rank.COLUMN)))
    for rule in rules:
        said = dict(_leaves(rule.data)) | {each.name: each.value for each in rule.inputs if not each.guessed}
        found += [
            (name, _Statement(value, _shown(value), rule.place, rule.rank, rule))
            for name, value in said.items()
            if name not in _RATES
        ]
        if rule.maker and (key := next((each for each in _RATES if each in said), "")):
            shown = f"`{key}: {_shown(said[key])}`"
            found.append((_RATE, _Statement(rule.maker.rate, shown, rule.place, rule.rank, rule)))
    by_name: dict[str, list[_Statement]] = {}
    for name, statement in sorted(found, key=lambda each: each[1].rank):
        by_name.setdefault(name, []).append(statement)
    return by_name


def _leaves(data: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """Yield a rule's actions under dotted names, without its inputs and the sentences that explain them."""
    for key, value in data.items():
        if prefix or key not in (*SELECTORS, "inputs", "source", "reason", "skip"):
            yield from _leaves(value, f"{prefix}{key}.") if isinstance(value, Mapping) else [(prefix + key, value)]


def _is_unintended(used: _Statement, other: _Statement) -> bool:
    """Return whether one statement overrules another in a way that its author may not know of."""
    if not used.rule or "reason" in used.rule.data:
        return False
    if not other.rule:
        return bool(used.rule.table) or other.rank == Rank.COLUMN
    if used.rule.table == other.rule.table or other.rank == Rank.CLASS_RULE:
        # Rules among themselves, and the narrower rows of one table, are meant to overrule wider ones.
        is_row = bool(used.rule.table or other.rule.table)
        same = (used.rank, used.rule.narrowness, used.rule.classes, used.rule.where)
        return is_row and same == (other.rank, other.rule.narrowness, other.rule.classes, other.rule.where)
    return True


def _agree(first: object, second: object, name: str, model_name: str, edition: Edition) -> bool:
    """Compare two values of an input as words, as spellings of a choice, or as quantities: 350 mW is 0.35 W."""
    if isinstance(first, list | tuple) or isinstance(second, list | tuple):
        return first == second
    one, other = value_text(first), value_text(second)
    if one.casefold() == other.casefold():
        return True
    model = edition.model(model_name, STRESS) if model_name else None
    definition = model.inputs.get(name) if isinstance(model, Model) else None
    if definition and isinstance(definition.domain, Choices):
        return definition.domain.find(one) == definition.domain.find(other)
    unit = known.unit if (known := definition or part_quantities().get(name)) else ""
    # An action has no declared unit, so the one that either value is written in serves.
    for each in (unit,) if unit else ("", *(text.lstrip("+-0123456789. ") for text in (one, other))):
        try:
            return math.isclose(read_quantity(one, each), read_quantity(other, each), rel_tol=1e-6)
        except UnitError:
            continue
    return False


def _shown(value: object) -> str:
    return shortened(value_text(value), 40)
