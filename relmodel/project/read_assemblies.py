"""Reads a project's tree of assemblies, with the BOMs and project files that they name."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from relmodel.bom.input_value import POWER_CYCLES, InputValue, Rank
from relmodel.bom.lines import Bom, BomLine
from relmodel.bom.netlist.components import Netlist
from relmodel.bom.reader import BomOptions, read_bom
from relmodel.errors import RelmodelError
from relmodel.library.yaml_file import parse_yaml
from relmodel.problems import Problem
from relmodel.project import limits
from relmodel.project.edition import Edition
from relmodel.project.entries import ProjectEntry
from relmodel.project.files import Files
from relmodel.project.rails import read_rails
from relmodel.project.read_redundancy import read_groups
from relmodel.project.read_rules import PROJECT_SCHEMA, entries_for, read_designators, read_lines, read_rule
from relmodel.project.requirement import read_weights
from relmodel.project.tables.bom_columns import with_rules_of_columns
from relmodel.project.tables.columns import key_path
from relmodel.project.tables.placing import with_rules, with_table_rules
from relmodel.project.tables.reader import RuleTable
from relmodel.project.tables.row_scope import ScopeReader
from relmodel.project.tree import Assembly
from relmodel.tabular.decoding import decode
from relmodel.wording import listed

_WHOLE_PROJECT_KEYS = (
    "edition",
    "derating_standard",
    "method",
    "extrapolate",
    "classifier",
    "mission",
    "repair_hours",
    "requirement",
    "document",
)


def read_entry(files: Files, name: str, schema: str) -> ProjectEntry:
    def parse(content: bytes) -> ProjectEntry:
        document = parse_yaml(decode(content, name)[0], name)
        document.validate(schema)
        return ProjectEntry(document.data, name, document.span)

    return files.parsed(name, schema, parse)


class AssemblyReader:
    """Reads assemblies and collects the warnings. A file that several of them name is read once."""

    def __init__(self, files: Files, top: ProjectEntry, edition: Edition) -> None:
        self.files, self.top, self.edition = files, top, edition
        self.warnings: list[Problem] = []
        self._boms: dict[str, Bom] = {}
        self._tables: dict[str, RuleTable] = {}
        self._included: dict[str, ProjectEntry] = {}
        self._assemblies = self._lines = 0

    def read(
        self, entry: ProjectEntry, name: str, within: tuple[str, ...], taken: tuple[BomLine, ...] = ()
    ) -> Assembly:
        """Read an assembly and those below it.

        `within` names the file of each enclosing assembly. `taken` are the lines that it takes from its parent's BOM.
        """
        self._assemblies += 1
        if len(within) > limits.ASSEMBLY_DEPTH or self._assemblies > limits.ASSEMBLIES:
            raise entry.error("", f"the limit is {limits.ASSEMBLIES:,} assemblies, {limits.ASSEMBLY_DEPTH} deep.")
        within += (entry.file,)
        base = self._include(entry, name, within) if "project" in entry.data else Assembly(name)
        if base.bom and "bom" in entry.data:
            raise entry.error("bom", "this assembly already has the BOM of its project file.")
        bom = self._bom(entry) if "bom" in entry.data else None
        lines = (*base.lines, *taken, *(bom.lines if bom else ()))
        written = read_lines(entry, self.edition)
        self._lines += len(written) + (len(bom.lines) if bom else 0)
        if self._lines > limits.PROJECT_LINES:
            raise entry.error("", f"the project has more than {limits.PROJECT_LINES:,} lines, which is the limit.")
        children = list(base.children)
        for child in entry.children("assemblies"):
            handed: tuple[BomLine, ...] = ()
            if "references" in child.data:
                lines, handed = self._split_off(child, lines)
            if any(other.name == child.text("name") for other in children):
                raise child.error("name", f"there is already an assembly '{child.text('name')}' at this level.")
            children.append(self.read(child, child.text("name"), within, handed))
        if not (lines or written or base.written or children):
            raise entry.error("", f"'{name}' holds nothing. Give it a bom, parts or assemblies.")
        if "temperature" in entry.data and "temperature_rise" in entry.data:
            raise entry.error("temperature_rise", "give temperature or temperature_rise, not both.")
        rules = [(each.text("assembly"), read_rule(each)) for each in entries_for(entry, "rules", self.edition)]
        duty_cycle, power_cycles = _read_duty(entry)
        assembly = Assembly(
            name,
            int(entry.data.get("quantity", 1)),
            (*base.conditions, *entry.conditions()),
            entry.amount("temperature_rise", "delta_C") if "temperature_rise" in entry.data else 0,
            bom or base.bom,
            lines,
            (*base.written, *written),
            (*base.rules, *(rule for place, rule in rules if not place)),
            tuple(children),
            read_groups(entry, children, base.groups),
            netlist=self._netlist(entry) if "netlist" in entry.data else base.netlist,
            rails=(*base.rails, *read_rails(entry)),
            duty_cycle=duty_cycle,
            power_cycles=power_cycles,
            # At the top of a file, repair_hours is a key of the whole project.
            repair_hours=entry.amount("repair_hours", "h") if entry.keys and "repair_hours" in entry.data else None,
            weights=read_weights(entry) if "allocation_weights" in entry.data else base.weights,
        )
        if placed := [(place, rule) for place, rule in rules if place]:
            assembly = with_rules(assembly, placed)
        if entry.data.get("tables"):
            scopes = ScopeReader(self.top, self.edition)
            assembly = with_table_rules(assembly, self._read_tables(entry), scopes, self.warnings)
        return assembly

    def _read_tables(self, entry: ProjectEntry) -> list[RuleTable]:
        written, tables = entry.data["tables"], []
        for each in written if isinstance(written, list) else [written]:
            file, options = self._file_and_options(entry, each)
            if (key := f"{file} {options}") not in self._tables:
                self.require(entry, "tables", file)
                parse = partial(RuleTable, name=file, options=options, edition=self.edition)
                self._tables[key] = self.files.parsed(file, ("table", key, self.edition.library), parse)
                self.warnings += self._tables[key].warnings
            tables.append(self._tables[key])
        return tables

    def _file_and_options(self, entry: ProjectEntry, written: str | Mapping[str, Any]) -> tuple[str, BomOptions]:
        """Read the entry for a BOM or a table, which is a file's name or a mapping that has one."""
        spec = replace(entry, data={"file": written} if isinstance(written, str) else written)
        columns = {str(heading): role for heading, role in spec.data.get("columns", {}).items()}
        options = BomOptions(spec.text("sheet"), spec.text("encoding"), columns, spec.text("count_by"))
        return self.files.name(spec.text("file"), entry.file), options

    def _include(self, entry: ProjectEntry, name: str, within: tuple[str, ...]) -> Assembly:
        file = self.files.name(entry.text("project"), entry.file)
        if file in within:
            chain = " -> ".join([*dict.fromkeys(within[within.index(file) :]), file])
            raise entry.error("project", f"this assembly contains itself: {chain}.")
        if file not in self._included:
            self.require(entry, "project", file)
            inner = self._included[file] = read_entry(self.files, file, PROJECT_SCHEMA)
            self.warnings += [
                Problem(
                    "unused-key", f"{inner.place(key)}: `{key}` is not used, because it is for {self.top.file} to say."
                )
                for key in _WHOLE_PROJECT_KEYS
                if key in inner.data and inner.data[key] not in (self.top.data.get(key), self.edition.library.name)
            ]
        inner = self._included[file]
        for key in ("environment", "temperature"):
            stated = key in inner.data and key in self.top.data and key not in entry.data
            if stated and inner.text(key) != self.top.text(key):
                message = f"{inner.place(key)}: this {key} is kept in place of that of {self.top.file}."
                if message not in self.warnings:
                    self.warnings.append(Problem("own-condition-kept", message))
        return self.read(inner, name, within)

    def require(self, entry: ProjectEntry, key: str, file: str) -> bytes:
        try:
            return self.files.read(file)
        except RelmodelError as error:
            raise entry.error(key, str(error)) from None

    def _bom(self, entry: ProjectEntry) -> Bom:
        file, options = self._file_and_options(entry, entry.data["bom"])
        if (key := f"{file} {options}") not in self._boms:

            def parse(content: bytes) -> Bom:
                bom = read_bom(content, file, options, self.edition.has, self._is_input_or_action)
                return with_rules_of_columns(bom, options.columns)

            self.require(entry, "bom", file)
            self._boms[key] = self.files.parsed(file, (key, self.edition.library), parse)
            self.warnings += self._boms[key].warnings
        return self._boms[key]

    def _netlist(self, entry: ProjectEntry) -> Netlist:
        from relmodel.bom.netlist.reader import read_netlist

        self.require(entry, "netlist", file := self.files.name(entry.text("netlist"), entry.file))
        return self.files.parsed(file, "netlist", partial(read_netlist, file=file))

    def _is_input_or_action(self, name: str) -> bool:
        return bool(key_path(name)) or self.edition.has_input(name)

    def _split_off(
        self, child: ProjectEntry, lines: tuple[BomLine, ...]
    ) -> tuple[tuple[BomLine, ...], tuple[BomLine, ...]]:
        """Return the lines that the parent keeps, and those that the child takes by its `references`."""
        wanted = read_designators(child)
        kept: list[BomLine] = []
        handed: list[BomLine] = []
        for line in lines:
            for inside, piece in line.split_by(wanted.__contains__).items():
                (handed if inside else kept).append(piece)
        found = {name.upper() for line in handed for name in line.references}
        if missing := [name for name in wanted.written if name not in found]:
            message = f"{child.place('references')}: the enclosing BOM has no {listed(missing, 'or')}."
            self.warnings.append(Problem("assembly-names-missing-line", message))
        return tuple(kept), tuple(handed)


def _read_duty(entry: ProjectEntry) -> tuple[float, InputValue | None]:
    """Return an assembly's duty cycle, and its power cycles if it states them."""
    duty_cycle = entry.amount("duty_cycle", "") if "duty_cycle" in entry.data else 1
    if duty_cycle > 1:
        raise entry.error("duty_cycle", "duty_cycle is a share of the hours, from 0 to 1. For a percentage, add %.")
    if POWER_CYCLES not in entry.data:
        return duty_cycle, None
    if "duty_cycle" not in entry.data:
        raise entry.error(POWER_CYCLES, "power cycles belong to an assembly with a duty_cycle.")
    cycles = entry.amount(POWER_CYCLES, "")
    return duty_cycle, InputValue(POWER_CYCLES, cycles, Rank.CONDITION, entry.place(POWER_CYCLES))
