"""Keeps count of what each rule has matched, to warn of a rule that matches less or more than was meant."""

from collections.abc import Iterable

from relmodel.bom.lines import BomLine
from relmodel.problems import Problem
from relmodel.project.selection import part_number_cells, unmatched
from relmodel.project.tree import Rule
from relmodel.wording import listed


class RuleMatches:
    """`models` has, for each rule that matched a line, the models of those lines."""

    def __init__(self) -> None:
        self.models: dict[Rule, set[str]] = {}
        self._file_of_designator: dict[Rule, dict[str, str]] = {}
        self._cells: dict[Rule, set[str]] = {}
        self._in_two_files: dict[Rule, str] = {}

    def record_designators(self, rules: Iterable[Rule], line: BomLine) -> None:
        """Record that these rules name the line's designators, whether or not their other selectors hold."""
        for rule in rules:
            files = self._file_of_designator.setdefault(rule, {})
            for name in map(str.upper, line.references):
                first_file = files.setdefault(name, line.file)
                if first_file != line.file and rule.references and name in rule.references.names:
                    self._in_two_files.setdefault(rule, f"{name} of both {first_file} and {line.file}")

    def record(self, rules: Iterable[Rule], line: BomLine, model: str) -> None:
        """Record that these rules apply to the line."""
        for rule in rules:
            self.models.setdefault(rule, set()).add(model)
            if len(rule.part_numbers) > 1 or len(rule.values) > 1:
                self._cells.setdefault(rule, set()).update(part_number_cells(line.text))

    def warnings(self, rules: Iterable[Rule]) -> list[Problem]:
        """Return a warning for each rule that needs one."""
        found = [(rule.place, self._warning(rule)) for rule in rules]
        # A file that is included twice has each rule twice, and the warning stands only if it is true of both.
        sound = {place for place, warning in found if not warning}
        return list(dict.fromkeys(warning for place, warning in found if warning and place not in sound))

    def _warning(self, rule: Rule) -> Problem | None:
        if rule not in self.models:
            return Problem("rule-matches-nothing", f"{rule.place}: this rule matches no fitted line.")
        missing = []
        if rule.references:
            found = self._file_of_designator[rule]
            missing += [name for name in rule.references.written if name not in found]
            missing += unmatched(rule.references.patterns, found)
        for words in (rule.part_numbers, rule.values):
            if len(words) > 1:
                missing += unmatched(words, self._cells[rule])
        if missing:
            return Problem(
                "rule-names-missing-line",
                f"{rule.place}: this rule names {listed(missing, most=8)}, which no fitted line has.",
            )
        if rule in self._in_two_files:
            return Problem(
                "rule-reaches-two-boms",
                f"{rule.place}: this rule reaches {self._in_two_files[rule]}. "
                f"If it is for one, move it to that assembly.",
            )
        return None
