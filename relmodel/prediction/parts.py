"""What a line is and what is known about it, before any conditions or edition are applied."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from relmodel.bom.designators import prefix_of
from relmodel.bom.lines import BomLine, Cell
from relmodel.parts.classifier import Classification, Classifier
from relmodel.project.input_values import PINS, Rank, Setting, strongest
from relmodel.project.selection import RuleIndex, fits_class, unmatched, words_of
from relmodel.project.tree import DeratingLimit, MakerRate, Override, Rule
from relmodel.wording import listed

_BOM_TEXT, _BOM_COLUMN, _GUESS = "the BOM's text", "a column of the BOM", "a classifier rule"


class Part(NamedTuple):
    """Equal parts share one rating. `family` names the classifier's rule, and `uncertain` says that it is a guess."""

    model: str = ""
    family: str = ""
    uncertain: bool = False
    settings: tuple[Setting, ...] = ()
    maker: MakerRate | None = None
    nonoperating_maker: MakerRate | None = None
    overrides: tuple[Override, ...] = ()
    derating: tuple[DeratingLimit, ...] = ()
    notes: tuple[str, ...] = ()
    skip: str = ""
    problem: str = ""
    unclear_cells: tuple[Cell, ...] = ()


class PartFinder:
    """Also remembers what each rule has matched."""

    def __init__(self, classifier: Classifier) -> None:
        self.classifier = classifier
        self.matched: dict[Rule, set[str]] = {}
        self._named: dict[Rule, dict[str, str]] = {}
        self._texts: dict[Rule, set[str]] = {}
        self._ambiguous: dict[Rule, str] = {}
        self._parts: dict[Part, Part] = {}
        self._setting = cache(Setting)

    def parts(self, line: BomLine, index: RuleIndex, own: Rule | None = None) -> Iterator[tuple[BomLine, Part]]:
        """A line is divided where rules name only some of its designators."""
        if line.skip:
            yield line, Part(skip=line.skip)
            return
        for named, piece in line.divided(index.naming).items():
            for rule in named:
                self._remember(rule, piece)
            part = self._part(piece, [*index.fitting(piece, named), *([own] if own else [])], own)
            if line.problem and not part.skip:
                part = Part(problem=line.problem)
            yield piece, self._parts.setdefault(part, part)

    def _remember(self, rule: Rule, line: BomLine) -> None:
        files = self._named.setdefault(rule, {})
        for name in map(str.upper, line.references):
            if files.setdefault(name, line.file) != line.file and rule.references and name in rule.references.names:
                self._ambiguous.setdefault(rule, f"{name} of both {files[name]} and {line.file}")

    def _prefix(self, line: BomLine) -> str:
        """A row may group `TP1, J2`. The first letters that give a model speak for it, so that no part is lost."""
        prefixes = list(dict.fromkeys(map(prefix_of, line.references))) or [""]
        rated = (each for each in prefixes if self.classifier.classify(each, line.text, line.model.lower()).model)
        return next(rated, prefixes[0]) if len(prefixes) > 1 else prefixes[0]

    def _part(self, line: BomLine, rules: list[Rule], own: Rule | None) -> Part:
        prefix = self._prefix(line)
        found = self.classifier.classify(prefix, line.text, line.model.lower())
        model, settings = line.model or found.model, self._own_settings(line, found, bool(line.model))
        chooser = next((rule for rule in self._fitting(rules, model, settings)[::-1] if rule.model), None)
        if chooser:
            model, found = chooser.model, self.classifier.classify(prefix, line.text, chooser.model.lower())
            settings = self._own_settings(line, found, bool(line.model) or chooser is own)
        fitting = self._fitting(rules, model, settings)
        rules = [rule for rule in rules if rule is chooser or rule in fitting]
        for rule in rules:
            self.matched.setdefault(rule, set()).add(model)
            if len(rule.part_numbers) > 1 or len(rule.values) > 1:
                self._texts.setdefault(rule, set()).update(words_of(line.text))
        # A rule that gives a model wants it used, whatever rate a wider rule has from a maker.
        maker = _last(rule.maker for rule in rules if not chooser or rule.rank >= chooser.rank)
        deciding = _last(rule for rule in rules if rule.skip or rule.maker or rule.model)
        return Part(
            model=model,
            family=found.family,
            uncertain=found.uncertain,
            settings=(*settings, *(setting for rule in rules for setting in rule.settings)),
            maker=maker,
            nonoperating_maker=_last(rule.nonoperating_maker for rule in rules),
            overrides=tuple({each.factor: each for rule in rules for each in rule.overrides}.values()),
            derating=tuple({each.name: each for rule in rules for each in rule.derating}.values()),
            notes=found.notes,
            skip=deciding.skip if deciding else found.skip,
            problem=found.problem,
            unclear_cells=tuple(cell for cell in line.cells if cell.problem),
        )

    def _own_settings(self, line: BomLine, found: Classification, stated: bool) -> list[Setting]:
        """Whoever writes out a line with its model gets no guesses: what it lacks is missing."""
        settings = [
            self._setting(
                name,
                value,
                Rank.GUESS if guessed else Rank.TEXT,
                place or (_GUESS if guessed else _BOM_TEXT),
                not place or name == PINS,
            )
            for name, (value, guessed, place) in found.inputs.items()
            if not (guessed and stated)
        ]
        return settings + [
            self._setting(cell.name, cell.value, Rank.COLUMN, _BOM_COLUMN, cell.optional)
            for cell in line.cells
            if not cell.problem
        ]

    @staticmethod
    def _fitting(rules: list[Rule], model: str, settings: list[Setting]) -> list[Rule]:
        inputs = {name: setting.value for name, setting in strongest(*settings).items()} if rules else {}
        return [rule for rule in rules if fits_class(rule, model.lower(), inputs)]

    def doubt(self, rule: Rule) -> str:
        """What to report about a rule, if it matched less or more than it seems meant to."""
        if rule not in self.matched:
            return f"{rule.place}: this rule matches no fitted line."
        written = rule.references.written if rule.references else ()
        missing = [name for name in written if name not in self._named[rule]]
        missing += unmatched(rule.references.patterns, self._named[rule]) if rule.references else []
        for words in (rule.part_numbers, rule.values):
            missing += unmatched(words, self._texts[rule]) if len(words) > 1 else []
        if missing:
            return f"{rule.place}: this rule names {listed(missing, most=8)}, which no fitted line has."
        if rule in self._ambiguous:
            return (
                f"{rule.place}: this rule reaches {self._ambiguous[rule]}. If it is for one, move it to that assembly."
            )
        return ""


def _last(values: Iterator[Any]) -> Any:
    return next((value for value in reversed(list(values)) if value), None)
