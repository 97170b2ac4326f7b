"""Finds the rules of a project that select a line."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable

from relmodel.bom.input_value import InputValue, strongest
from relmodel.bom.lines import BomLine, Text
from relmodel.language.units import UnitError, read_quantity
from relmodel.library.library import Library
from relmodel.parts.assignment import ModelAssigner
from relmodel.parts.mapping import quantity_text
from relmodel.project.tree import LineWithRule, Rule
from relmodel.project.wildcard_index import WildcardIndex, wildcard_pattern
from relmodel.wording import value_text

_BASE_UNIT = re.compile(r"(ohm|Hz|bit|[VAWFH])$")


class RuleIndex:
    """Rules indexed by designator, word and row, which keeps the work linear in lines plus rules."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._order = {rule: position for position, rule in enumerate(rules)}
        self.has_phases = any(rule.phase for rule in self._order)
        self._by_designator = WildcardIndex[Rule]()
        self._part_numbers, self._values = _Words(), _Words()
        self._by_row: dict[int, list[Rule]] = defaultdict(list)
        self._general: list[Rule] = []
        for rule in self._order:
            self._part_numbers.add(rule.part_numbers, rule)
            self._values.add(rule.values, rule)
            if rule.references:
                for word in (*rule.references.names, *rule.references.patterns):
                    self._by_designator.add(word, rule)
            elif rule.row:
                self._by_row[rule.row].append(rule)
            elif not rule.part_numbers and not rule.values:
                self._general.append(rule)

    def split(self, line: BomLine) -> dict[tuple[Rule, ...], BomLine]:
        """Split a line so that the same rules name all the designators of each piece. The keys are those rules."""
        return line.split_by(self._naming) if self._by_designator else {(): line}

    def _naming(self, designator: str) -> tuple[Rule, ...]:
        found = self._by_designator.find(designator)
        return tuple(sorted(set(found), key=self._order.__getitem__) if len(found) > 1 else found)

    def matching(self, line: BomLine, named: tuple[Rule, ...]) -> list[Rule]:
        """Return the rules that select the line, weakest first. `named` are those that name its designators."""
        own = [line.rule] if isinstance(line, LineWithRule) else []
        if not self._order:
            return own
        numbers = self._part_numbers.matching(part_number_cells(line.text))
        values = self._values.matching(line.text.value.splitlines())
        worded = (*self._part_numbers.rules_of(numbers), *self._values.rules_of(values))
        found = [
            rule
            for rule in {*named, *self._general, *worded, *self._by_row.get(line.row, ())}
            if rule.row in (0, line.row)
            and (not rule.part_numbers or not numbers.isdisjoint(rule.part_numbers))
            and (not rule.values or not values.isdisjoint(rule.values))
        ]
        return sorted([*own, *found], key=lambda rule: (rule.rank, self._order.get(rule, 0)))


class _Words:
    """The words of one selector. Each is filed once, since thousands of rows may have the same part number."""

    def __init__(self) -> None:
        self._index = WildcardIndex[str]()
        self._rules: dict[str, list[Rule]] = {}

    def add(self, words: Iterable[str], rule: Rule) -> None:
        for word in words:
            if word not in self._rules:
                self._index.add(word, word)
                self._rules[word] = []
            if not (rule.references or rule.row):
                self._rules[word].append(rule)

    def matching(self, cells: list[str]) -> set[str]:
        return {word for cell in cells if cell for word in self._index.find(cell)} if self._rules else set()

    def rules_of(self, words: set[str]) -> list[Rule]:
        """Return the rules with these words, other than those that are found by designator or row."""
        return [rule for word in words for rule in self._rules[word]]


def part_number_cells(text: Text) -> list[str]:
    """Return the cells that may hold a part number. CAD tools also put one in the value or description."""
    return f"{text.part_number}\n{text.value}\n{text.description}".casefold().splitlines()


def unmatched(words: tuple[str, ...], cells: Iterable[str]) -> list[str]:
    """Return the words of a selector that match none of the cells."""
    folded = {cell.casefold() for cell in cells} if words else set()
    return [
        word
        for word in words
        if word.casefold() not in folded
        and not ((pattern := wildcard_pattern([word])) and any(map(pattern.match, folded)))
    ]


def model_classes(library: Library) -> dict[str, list[str]]:
    """Return the names for several models at once. Those of the default library hold too, so that its projects run."""
    return {**library.catalog.default_library().procedure.classes, **library.procedure.classes}


def class_names(assigner: ModelAssigner, kinds: tuple[str, ...], model: str) -> frozenset[str]:
    """Return the words that a rule's `class` may select a line by: its model, its kinds and their groups."""
    own = model.rpartition("/")[2]
    names = {*kinds, *(name for name, members in assigner.index.groups.items() if kinds and kinds[0] in members)}
    if assigner.is_other_handbook:
        # A project that was written for the default library still selects the same parts.
        names.add(assigner.default_model(kinds[-1]) if kinds else "")
    else:
        # A word that names both a model and a kind means the model.
        names = {name for name in names if not assigner.library.has(name)}
    names |= {model, own}
    names |= {name for name, members in model_classes(assigner.library).items() if not names.isdisjoint(members)}
    return frozenset(names - {""})


def matches_class(
    rule: Rule, names: frozenset[str], inputs: tuple[InputValue, ...], attributes: tuple[InputValue, ...]
) -> bool:
    """Return whether a line meets the rule's `class` and `where`. `where` may name an input or an attribute."""
    if rule.classes and rule.classes.isdisjoint(names):
        return False
    if not rule.where:
        return True
    values = {name: [each.value] for name, each in strongest(*(each for each in inputs if not each.problem)).items()}
    for each in attributes:
        # An input of the same name has the last word on a quantity, since a column may have stated it.
        if each.name not in values or isinstance(each.value, str):
            values.setdefault(each.name, []).append(quantity_text(each.value, each.unit))
    return all(
        any(
            _is_same(value, one)
            for value in values.get(name, ())
            for one in (wanted if isinstance(wanted, list) else [wanted])
        )
        for name, wanted in rule.where.items()
    )


def _is_same(value: object, wanted: object) -> bool:
    """Compare as words, or else as quantities, so that 0.1 uF is 100 nF."""
    text, other = value_text(value), value_text(wanted)
    if text.casefold() == other.casefold():
        return True
    unit = _BASE_UNIT.search(text)
    try:
        return unit is not None and math.isclose(read_quantity(text, unit[0]), read_quantity(other, unit[0]))
    except UnitError:
        return False
