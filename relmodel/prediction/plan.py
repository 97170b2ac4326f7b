"""A project's lines with their parts found, arranged as its assemblies are."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from relmodel.bom.designators import is_designator
from relmodel.bom.lines import BomLine
from relmodel.errors import RelmodelError
from relmodel.library.bom_data import shipped
from relmodel.prediction.parts import Part, PartFinder
from relmodel.project.edition import STRESS, Edition
from relmodel.project.input_values import PINS, strongest
from relmodel.project.project import Project
from relmodel.project.selection import RuleIndex
from relmodel.project.tree import Assembly, Rule
from relmodel.wording import counted, listed, suggestion


@dataclass(frozen=True)
class Plan:
    assembly: Assembly
    lines: list[tuple[BomLine, Part]]
    children: list["Plan"]


class Planner:
    def __init__(self, project: Project, step: Callable[[], None]) -> None:
        self.project, self.step = project, step
        self.finder = PartFinder(project.classifier)
        self.warnings: list[str] = []

    def plan(self) -> Plan:
        plan = self._plan(self.project.top, ())
        rules = [rule for assembly in self.project.top.walk() for rule in assembly.rules]
        # A file that is included twice has each rule twice, and the rule is in doubt only if both are.
        reports = [(rule.place, self.finder.doubt(rule)) for rule in rules]
        busy = {place for place, report in reports if not report}
        self.warnings += dict.fromkeys(report for place, report in reports if place not in busy)
        for rule, models in self.finder.matched.items():
            _check_names(rule, models, self.project.edition)
            self.warnings += _unknown_classes(rule, self.project.edition)
        return plan

    def _plan(self, assembly: Assembly, inherited: tuple[Rule, ...]) -> Plan:
        rules = (*inherited, *assembly.rules)
        index = RuleIndex(rules)
        lines: list[tuple[BomLine, Part]] = []
        for line in assembly.lines:
            lines += self.finder.parts(line, index)
            self.step()
        mounted = list(lines)
        for line, rule, kind, counts_pins in assembly.written:
            found = list(self.finder.parts(line, index, rule))
            lines += [_with_pins(*entry, mounted) for entry in found] if counts_pins else found
            self.warnings += _without_joints(assembly, rule) if counts_pins else ()
            mounted += found if kind == "parts" else []
            self.step()
        self.warnings += _miscounted(assembly)
        handed_down = tuple(rule for rule in rules if not rule.row)
        return Plan(assembly, lines, [self._plan(child, handed_down) for child in assembly.children])


def _with_pins(joints: BomLine, connection: Part, mounted: list[tuple[BomLine, Part]]) -> tuple[BomLine, Part]:
    pins, guessed, unknown = 0, 0, []
    for line, part in mounted:
        setting = strongest(*part.settings).get(PINS)
        if part.skip:
            continue
        if setting and str(setting.value).isdecimal() and len(str(setting.value)) < 9:
            pins += (count := int(setting.value) * line.quantity)
            guessed += count * setting.guessed
        else:
            unknown.append(line.references[0] if line.references else f"row {line.row}")
    note = f"The quantity is the number of pins of the assembly's parts, of which {guessed:,} are guessed."
    if unknown:
        note += f" It leaves out {counted(len(unknown), 'line')} with no pin count: {listed(unknown, most=5)}."
    problem = "" if pins else "No part of this assembly has a known pin count. Give the quantity."
    return replace(joints, quantity=pins), connection._replace(notes=(*connection.notes, note), problem=problem)


def _without_joints(assembly: Assembly, joints: Rule) -> Iterator[str]:
    """An assembly that takes designators out of a BOM takes their pins out of its joints too."""
    bare = [
        f"'{child.name}'"
        for child in assembly.children
        if child.lines and not child.bom and all(each.kind != "joints" for each in child.written)
    ]
    if bare:
        yield f"{joints.place}: these joints leave out the pins of {listed(bare, most=5)}. Add `joints` there too."


def _miscounted(assembly: Assembly) -> Iterator[str]:
    written = [(line, rule) for line, rule, kind, _ in assembly.written if kind == "parts"]
    seen = {name.upper() for line in assembly.lines if not line.skip for name in line.references} if written else set()
    for line, rule in written:
        names = [name.upper() for name in line.references if is_designator(name)]
        if again := [name for name in names if name in seen]:
            yield f"{rule.place}: already listed, and counted again: {listed(again, most=5)}. A rule changes a line."
        if len(names) > 1 and line.quantity != len(line.references):
            yield f"{rule.place}: it has {len(line.references):,} designators, but was counted as {line.quantity:,}."
        seen.update(names)


def _unknown_classes(rule: Rule, edition: Edition) -> Iterator[str]:
    classes = shipped("equipment.yaml")["classes"]
    for word in rule.class_words:
        if word.lower() not in classes and not edition.has(word):
            yield f"{rule.place}: there is no class '{word}'.{suggestion(word, [*classes, *edition.library.names()])}"


def _check_names(rule: Rule, references: set[str], edition: Edition) -> None:
    """A name that none of a rule's models has is a slip in the project file, not a fault of one line."""
    if rule.model and not edition.has(rule.model):
        raise RelmodelError(f"{rule.place}: {edition.model(rule.model, STRESS)}")
    models = {name: model for name in sorted(references) if not isinstance(model := edition.model(name, STRESS), str)}
    if not models:
        return
    own = {name for model in models.values() for name in (*model.inputs, *model.checked.reached)}
    inputs = {name for model in models.values() for name in model.inputs}
    for name, place, known in _names_used(rule, inputs, own):
        if name not in known and not any(name in edition.inputs_in_any_edition(model) for model in models):
            hint = suggestion(name, sorted(known)) or f" See: relmodel show {next(iter(models))}"
            if name in own:
                hint = " It is a factor: fix it under `factors`, with a `reason`."
            raise RelmodelError(f"{place}: {listed(models, 'or', most=4)} has no input '{name}'.{hint}")


def _names_used(rule: Rule, inputs: set[str], own: set[str]) -> Iterator[tuple[str, str, set[str]]]:
    yield from ((setting.name, setting.source, inputs | {PINS}) for setting in rule.settings if not setting.optional)
    yield from ((limit.name, limit.place, own) for limit in rule.derating)
