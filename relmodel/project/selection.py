"""Finds the rules of a project that select a line."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable

from relmodel.bom.input_value import InputValue, strongest
from relmodel.bom.lines import BomLine, Text
from relmodel.language.units import UnitError, read_quantity
from relmodel.parts.assignment import ModelAssigner
from relmodel.parts.mapping import quantity_text
from relmodel.project.read_rules import wildcard_pattern
from relmodel.project.tree import Rule
from relmodel.wording import value_text

_BASE_UNIT = re.compile(r"(ohm|Hz|bit|[VAWFH])$")


class _Words:
    """The words of one selector, plain or with wildcards. With no words it matches every line."""

    def __init__(self, words: tuple[str, ...]) -> None:
        self.plain = {word.casefold() for word in words}
        self.pattern = wildcard_pattern(words)

    def match(self, cells: list[str]) -> bool:
        return not self.plain or any(
            cell in self.plain or (self.pattern and self.pattern.match(cell)) for cell in cells
        )


class RuleIndex:
    """Rules indexed by designator, word and row, which keeps the work linear in lines plus rules."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._order = {rule: position for position, rule in enumerate(rules)}
        self._words = {rule: (_Words(rule.part_numbers), _Words(rule.values)) for rule in self._order}
        self._by_designator: dict[str, list[Rule]] = defaultdict(list)
        self._by_word: dict[str, list[Rule]] = defaultdict(list)
        self._by_row: dict[int, list[Rule]] = defaultdict(list)
        self._by_wildcard: list[Rule] = []
        self._general: list[Rule] = []
        for rule, (numbers, values) in self._words.items():
            words = numbers if numbers.plain else values
            if rule.references and rule.references.wildcards:
                self._by_wildcard.append(rule)
            elif rule.references:
                for name in rule.references.names:
                    self._by_designator[name].append(rule)
            elif rule.row:
                self._by_row[rule.row].append(rule)
            elif words.plain and not words.pattern:
                for word in words.plain:
                    self._by_word[word].append(rule)
            else:
                self._general.append(rule)

    def split(self, line: BomLine) -> dict[tuple[Rule, ...], BomLine]:
        """Split a line so that the same rules name all the designators of each piece. The keys are those rules."""
        return line.split_by(self._naming) if self._by_designator or self._by_wildcard else {(): line}

    def _naming(self, designator: str) -> tuple[Rule, ...]:
        wild = (rule for rule in self._by_wildcard if rule.references and designator in rule.references)
        return (*self._by_designator.get(designator.upper(), ()), *wild)

    def matching(self, line: BomLine, named: tuple[Rule, ...]) -> list[Rule]:
        """Return the rules that select the line, weakest first. `named` are those that name its designators."""
        if not self._order:
            return []
        text = line.text
        values = text.value.casefold().splitlines()
        numbers = part_number_cells(text)
        worded = (rule for word in numbers for rule in self._by_word.get(word, ()))
        found = [
            rule
            for rule in {*named, *self._general, *worded, *self._by_row.get(line.row, ())}
            if rule.row in (0, line.row) and self._words[rule][0].match(numbers) and self._words[rule][1].match(values)
        ]
        return sorted(found, key=lambda rule: (rule.rank, self._order[rule]))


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
    return frozenset({model, own, *names} - {""})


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
