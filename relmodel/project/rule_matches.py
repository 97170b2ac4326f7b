"""Keeps count of what each rule has matched, to warn of a rule that matches less or more than was meant."""

from collections.abc import Iterable

from relmodel.bom.input_value import InputValue
from relmodel.bom.lines import BomLine
from relmodel.project.contradictions import Contradictions
from relmodel.project.selection import part_number_cells
from relmodel.project.tree import Rule


class RuleMatches:
    """What the rules of a project have matched so far."""

    def __init__(self) -> None:
        # For each rule that matched a line, the models of those lines.
        self.models: dict[Rule, set[str]] = {}
        # The line of each designator that a rule names, whether or not its other selectors hold.
        self.named: dict[Rule, dict[str, BomLine]] = {}
        # The designators that a rule with a part number or value applies to, and the cells of the lines that it does.
        self.applied: dict[Rule, set[str]] = {}
        self.cells: dict[Rule, set[str]] = {}
        self.in_two_files: dict[Rule, str] = {}
        self.contradictions = Contradictions()

    def record_designators(self, rules: Iterable[Rule], line: BomLine) -> None:
        """Record that these rules name the line's designators."""
        for rule in rules:
            lines = self.named.setdefault(rule, {})
            for name in map(str.upper, line.references):
                first_file = lines.setdefault(name, line).file
                is_named = rule.references and name in rule.references.names
                if first_file != line.file and is_named:
                    self.in_two_files.setdefault(rule, f"{name} of both {first_file} and {line.file}")

    def record(self, rules: list[Rule], line: BomLine, model: str, inputs: tuple[InputValue, ...]) -> None:
        """Record that these rules apply to the line, whose own text and columns give the `inputs`."""
        self.contradictions.record(rules, line, model, inputs)
        for rule in rules:
            self.models.setdefault(rule, set()).add(model)
            if rule.references and (rule.part_numbers or rule.values):
                self.applied.setdefault(rule, set()).update(map(str.upper, line.references))
            if len(rule.part_numbers) > 1 or len(rule.values) > 1:
                self.cells.setdefault(rule, set()).update(part_number_cells(line.text))
