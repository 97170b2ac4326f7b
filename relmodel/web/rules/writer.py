"""Writes changes to lines into a project file's data, as the fewest and plainest rules."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.project.project import Project
from relmodel.project.selection import part_number_cells
from relmodel.web.projects.entries import Path, entries_along, entry_at
from relmodel.web.rules.rule_list import RuleList, has_selector, names_in, references_text, selector_of
from relmodel.web.rules.selectors import Selectors, part_number_of
from relmodel.web.rules.settings import Data, Settings, apply_settings, is_part_fact, settings_of
from relmodel.wording import value_text

Changes = Mapping[PredictedLine, Settings]


class RuleWriter:
    """Changes `data`, which is a copy of what the project's file holds. `lines` are all those of its prediction."""

    def __init__(self, project: Project, data: Data, lines: Iterable[PredictedLine]) -> None:
        self.project, self.data = project, data
        self.selectors = Selectors(project, data, lines)
        self._lists: dict[Path, RuleList] = {}

    def own_entry(self, line: PredictedLine) -> Data | None:
        """Return the entry of a line that the project file lists itself."""
        if not (line.bom_line.keys and line.bom_line.file == self.project.file):
            return None
        entry: Any = self.data
        for key in line.bom_line.keys:
            entry = entry[key]
        return entry if isinstance(entry, dict) else None

    def settings(self, line: PredictedLine) -> Settings:
        """Return what the project file says of this line or its part. Rules for a class or a pattern are left out."""
        rules = [rule for entry in entries_along(self.data, line.assembly) for rule in entry.get("rules") or ()]
        cells, names = part_number_cells(line.text), {name.upper() for name in line.references}
        rules = [rule for rule in rules if value_text(rule.get("part_number", cells[0]), 15).casefold() in cells]
        own = [rule for rule in rules if selector_of(rule).keys() == {"part_number"}]
        own += [
            rule
            for rule in rules
            if not names.isdisjoint(names_in(rule)) or ("row" in rule and self._is_rule_of_row(rule, line))
        ]
        found: Settings = {}
        for entry in (*own, self.own_entry(line) or {}):
            for name, value in settings_of(entry).items():
                # Each rule adds its own names to these, where a life test or a set of modes replaces another.
                found[name] = found.get(name, {}) | value if name in ("effects", "factors", "derating") else value
        return found

    def _is_rule_of_row(self, rule: Data, line: PredictedLine) -> bool:
        with suppress(RelmodelError):
            if rule["row"] == line.bom_line.row:
                path, selector = self.selectors.for_one_line(line, pinned=False)
                beside = entry_at(self.data, path).get("rules") or ()
                return any(each is rule for each in beside) and rule.get("references") == selector.get("references")
        return False

    def write(self, changes: Changes, *, by_part: bool = True, forceful: bool = False) -> Data:
        """Return the data with the changes made.

        With `by_part`, a fact about a part is keyed by its part number. `forceful` writes rules that no other can
        override, for when the plain ones would be.
        """
        by_place: dict[PredictedLine, Settings] = {}
        for line, settings in changes.items():
            if (entry := self.own_entry(line)) is not None:
                apply_settings(entry, {name: value for name, value in settings.items() if name != "skip"})
                settings = {name: value for name, value in settings.items() if name == "skip"}
            if facts := {name: value for name, value in settings.items() if is_part_fact(name)}:
                self._write_facts(line, facts, by_part and not forceful, forceful)
            if others := {name: value for name, value in settings.items() if name not in facts}:
                by_place[line] = others
        for settings, lines in _fewest_groups(by_place):
            self._write_by_place(lines, settings, forceful)
        for rules in self._lists.values():
            rules.tidy()
        return self.data

    def _rules(self, path: Path) -> RuleList:
        if path not in self._lists:
            self._lists[path] = RuleList(entry_at(self.data, path))
        return self._lists[path]

    def _paths_to(self, line: PredictedLine) -> list[Path]:
        return [line.assembly[:depth] for depth in range(len(entries_along(self.data, line.assembly)))]

    def _write_facts(self, line: PredictedLine, facts: Settings, by_part: bool, last: bool) -> None:
        self._withdraw([line], facts)
        if by_part and self.selectors.lines_of_part(line):
            selector = {"part_number": part_number_of(line)}
            paths = self._paths_to(line)
            held = [path for path in paths if any(has_selector(rule, selector) for rule in self._rules(path).rules)]
            self._rules(held[-1] if held else ()).state(selector, facts)
        else:
            path, selector = self.selectors.for_one_line(line, pinned=True)
            self._rules(self._paths_to(line)[-1] if last else path).state(selector, facts, last=last)

    def _write_by_place(self, lines: list[PredictedLine], settings: Settings, last: bool) -> None:
        by_home: dict[Path, list[PredictedLine]] = defaultdict(list)
        for line in lines:
            by_home[self.selectors.home(line)].append(line)
        self._withdraw(lines, settings)
        for home, own in by_home.items():
            if not last and "skip" not in settings and (model := self.selectors.whole_class(own, home)):
                self._rules(home).state({"class": model}, settings)
                continue
            named: dict[Path, list[str]] = defaultdict(list)
            for line in own:
                path, selector = self.selectors.for_one_line(line, pinned=False)
                path = self._paths_to(line)[-1] if last else path
                if selector.keys() == {"references"}:
                    named[path] += line.references
                else:
                    self._rules(path).state(selector, settings, last=last)
            for path, names in named.items():
                self._rules(path).state({"references": references_text(names)}, settings, last=last)

    def _withdraw(self, lines: list[PredictedLine], settings: Settings) -> None:
        """Remove these settings from the rules that name the lines' designators, where no other line has those."""
        named: dict[Path, list[str]] = defaultdict(list)
        for line in lines:
            for path in self._paths_to(line):
                if self.selectors.are_named_alone(line, path):
                    named[path] += line.references
        for path, names in named.items():
            self._rules(path).withdraw(names, settings)


def _fewest_groups(changes: Changes) -> list[tuple[Settings, list[PredictedLine]]]:
    """Group the lines by all their changes together, or by each change alone, whichever makes fewer groups."""

    def grouped(pairs: Iterator[tuple[PredictedLine, Settings]]) -> list[tuple[Settings, list[PredictedLine]]]:
        groups: dict[str, tuple[Settings, list[PredictedLine]]] = {}
        for line, settings in pairs:
            groups.setdefault(json.dumps(settings, sort_keys=True), (settings, []))[1].append(line)
        return list(groups.values())

    singly = ((line, {name: value}) for line, settings in changes.items() for name, value in settings.items())
    return min(grouped(iter(changes.items())), grouped(singly), key=len)
