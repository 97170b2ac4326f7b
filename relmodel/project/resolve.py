"""Resolves each line of a project to its spec, using the classifier and the project's rules."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from relmodel.bom.designators import is_designator
from relmodel.bom.lines import BomLine
from relmodel.problems import Problem
from relmodel.project.circuit import Circuit
from relmodel.project.indented import skip_assembly_rows, split_by_parent
from relmodel.project.joints import JointCounter, OnBoard
from relmodel.project.line_spec import LineSpec, SpecBuilder
from relmodel.project.netlist_reach import ProjectCircuits, Reach
from relmodel.project.other_handbooks import OtherHandbooks
from relmodel.project.project import Project
from relmodel.project.resistor_power import with_resistor_power
from relmodel.project.rule_names import check_input_names, warn_of_unknown_classes
from relmodel.project.selection import RuleIndex
from relmodel.project.tree import Assembly, Rule
from relmodel.project.unmatched_rules import warn_of_unmatched_rules
from relmodel.wording import listed


@dataclass(frozen=True)
class ResolvedAssembly:
    """An assembly whose lines each have their spec."""

    assembly: Assembly
    lines: list[tuple[BomLine, LineSpec]]
    children: list["ResolvedAssembly"]

    def walk(self) -> Iterator["ResolvedAssembly"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def all_lines(self) -> list[tuple[BomLine, LineSpec]]:
        return [line for each in self.walk() for line in each.lines]


@dataclass(frozen=True)
class ResolvedProject:
    """All that can be settled before the conditions are known."""

    top: ResolvedAssembly
    matched_rules: list[Rule]
    warnings: list[Problem]
    netlists: tuple[Circuit, ...]


def resolve_project(project: Project, count_line: Callable[[], None]) -> ResolvedProject:
    """Resolve every line, calling `count_line` after each. A rule that names an unknown input is an error."""
    builder = SpecBuilder(project.classifier)
    circuits = ProjectCircuits(builder.assigner)
    others = OtherHandbooks(project.edition)
    counter = JointCounter(project.edition.library.procedure.unlisted)
    warnings: list[Problem] = []

    @cache
    def completed(spec: LineSpec) -> LineSpec:
        return spec.changed(lambda each: with_resistor_power(others.without_theirs(each)))

    def resolve(
        assembly: Assembly, inherited: tuple[Rule, ...], outer: Reach, board: OnBoard | None
    ) -> ResolvedAssembly:
        rules = (*inherited, *assembly.rules)
        index = RuleIndex(rules)
        lines: list[tuple[BomLine, LineSpec]] = []
        for line in assembly.lines:
            lines += builder.build(line, index)
            count_line()
        reach = circuits.enter(assembly, outer)
        lines = reach.apply(skip_assembly_rows(lines))
        for written in assembly.written:
            found = list(builder.build(written.line, index, written.rule))
            lines += reach.apply(found) if written.key == "parts" else found
            count_line()
        lines = [(line, completed(spec)) for line, spec in lines]
        board = counter.add(assembly, lines, board)
        warnings.extend(_warn_of_miscounted_parts(assembly))
        handed_down = tuple(rule for rule in rules if not rule.row)
        return _nested(assembly, lines, [resolve(child, handed_down, reach, board) for child in assembly.children])

    top = resolve(project.top, (), Reach(), None)
    if counted_joints := counter.count():
        for each in top.walk():
            each.lines[:] = [counted_joints.get(id(pair[0]), pair) for pair in each.lines]
    warnings += (*circuits.warnings(), *counter.warnings)
    check_input_names(builder.matches.models, others)
    reaches = [(rule, each.all_lines) for each in top.walk() for rule in each.assembly.rules]
    warnings += warn_of_unmatched_rules(builder.matches, reaches)
    warnings += builder.matches.contradictions.warnings(project.edition)
    for rule in builder.matches.models:
        warnings += warn_of_unknown_classes(rule, project.edition)
    return ResolvedProject(top, list(builder.matches.models), warnings, circuits.circuits())


def _nested(
    assembly: Assembly, lines: list[tuple[BomLine, LineSpec]], children: list[ResolvedAssembly], depth: int = 0
) -> ResolvedAssembly:
    """Return the assembly with its children, and with one more for each assembly that its indented BOM holds."""
    own, inner = split_by_parent(lines, depth)
    names = Counter([*(child.assembly.name for child in children), *(parent.name for parent in inner)])
    from_bom = []
    for parent, held in inner.items():
        name = parent.name if names[parent.name] == 1 else f"{parent.name} (row {parent.row})"
        from_bom.append(_nested(Assembly(name, parent.quantity), held, [], depth + 1))
    return ResolvedAssembly(assembly, own, [*from_bom, *children])


def _warn_of_miscounted_parts(assembly: Assembly) -> Iterator[Problem]:
    """Warn of entries of `parts` that repeat a designator, or whose quantity is not their number of designators."""
    parts = [each for each in assembly.written if each.key == "parts"]
    seen = {name.upper() for line in assembly.lines if not line.skip for name in line.references} if parts else set()
    for line, rule, *_ in parts:
        names = [name.upper() for name in line.references if is_designator(name)]
        if again := [name for name in names if name in seen]:
            yield Problem(
                "repeated-designator",
                f"{rule.place}: already listed, and counted again: {listed(again, most=5)}. A rule changes a line.",
            )
        if len(names) > 1 and line.quantity != len(line.references):
            yield Problem(
                "quantity-mismatch",
                f"{rule.place}: it has {len(line.references):,} designators, but was counted as {line.quantity:,}.",
            )
        seen.update(names)
