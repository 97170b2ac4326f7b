"""Turns the cells of a row into the mapping that a rule in a project file would be, and that into a rule."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from relmodel.bom.vocabulary import pattern
from relmodel.errors import RelmodelError
from relmodel.language.units import UnitError, read_quantity
from relmodel.library.schema import Schema, load_schema
from relmodel.library.yaml_file import YamlError, parse_yaml
from relmodel.library.yaml_messages import schema_faults
from relmodel.problems import Problem
from relmodel.project.entries import ProjectEntry
from relmodel.project.read_rules import PROJECT_SCHEMA, read_rule
from relmodel.project.tables.columns import MODE, THE_MODE, KeyPath, RuleColumn, rule_schema
from relmodel.project.tree import Rule
from relmodel.wording import shortened

BAD_CELL = "invalid-cell"
# The keys that only say where a row's values come from.
PROVENANCE = ("source", "reason")
_BARE_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_SPELLINGS = {"fit": re.compile(r"(?<=[\d ])FITs?$", re.I), "fpmh": re.compile(r"(?<=[\d ])FPMH$", re.I)}
Cells = Sequence[tuple[RuleColumn, str]]


class RuleRows:
    """Gathers the cells of one rule. It has several rows only if each is about a failure mode of the same part."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.data: dict[str, Any] = {}
        self._rows: dict[KeyPath, int] = {}

    def add(self, row: int, cells: Cells) -> None:
        """Take the filled cells of a row, whose numbers have a decimal point and their heading's unit."""
        self._rows.setdefault((), row)
        mode = next((cell for column, cell in cells if column.path == (MODE,)), "")
        for column, cell in cells:
            try:
                if THE_MODE in column.path and not mode:
                    raise ValueError("is about a failure mode, but the row has no `mode`")
                if column.path == ("part_number",):
                    # The maker's number and the company's own may both be given, and either selects a line.
                    self.data["part_number"] = [*dict.fromkeys([*self.data.get("part_number", ()), cell])]
                elif column.path != (MODE,):
                    path = tuple(mode if key == THE_MODE else key for key in column.path)
                    self._put(path, _value(column, path, cell), row)
            except ValueError as error:
                fact = f"{self.file}, row {row}: {column.heading} '{shortened(cell)}' {error}."
                raise RelmodelError(Problem(BAD_CELL, fact)) from None

    def _put(self, path: KeyPath, value: object, row: int) -> None:
        if value is None:
            return
        holder = self.data
        for depth, key in enumerate(path, 1):
            self._rows.setdefault(path[:depth], row)
            holder = holder.setdefault(key, value if depth == len(path) else {})
            if holder != value if depth == len(path) else not isinstance(holder, dict):
                other = self._rows[path[:depth]]
                raise ValueError(f"contradicts {'another column' if other == row else f'row {other}'}")

    def place(self, *keys: object) -> str:
        known = (self._rows.get(tuple(map(str, keys[:depth]))) for depth in range(len(keys), -1, -1))
        return f"{self.file}, row {next(filter(None, known))}"

    def rule(self, read: Callable[[ProjectEntry], Rule] = read_rule) -> Rule:
        """Return the rule. The file and row are added to its source and reason, or stand for them."""
        place, data = self.place(), dict(self.data)
        said = data.get("source") or data.get("reason")
        if "waive" in data and not data.get("reason"):
            raise RelmodelError(Problem(BAD_CELL, f"{self.place('waive')}: a waiver needs a `reason`."))
        for key in PROVENANCE:
            data[key] = f"{data.get(key, said)} ({place})" if said else place
        if data.get("skip") is True:
            data["skip"] = f"Left out by {data['reason']}."
        schema, whole = load_schema(PROJECT_SCHEMA), {"format": 1, "rules": [data]}
        if not schema.surely_accepts(whole) and (faults := schema_faults(schema, whole)):
            messages = (f"{self.place(*each.path[2:])}: {each.message}" for each in faults)
            raise RelmodelError(Problem(BAD_CELL, "\n".join(messages)))
        rule = read(ProjectEntry(data, self.file, self.place))
        inputs = tuple(replace(each, source=f"{said} ({each.source})") for each in rule.inputs) if said else rule.inputs
        return replace(rule, inputs=inputs, data=self.data, table=self.file)


def is_blank(cell: str) -> bool:
    """Return whether a cell says nothing, as a dash or TBD does."""
    return not cell or bool(pattern("placeholder").fullmatch(cell))


def is_text(path: KeyPath) -> bool:
    """Return whether a column holds names or prose, which must not be rewritten as numbers."""
    schema = _schema_at(path)
    return path == (MODE,) or schema.has("minLength") or schema.types == {"string"}


def _schema_at(path: Iterable[str]) -> Schema:
    schema = rule_schema()
    for key in path:
        schema = schema.child(key)
    return schema


def _value(column: RuleColumn, path: KeyPath, cell: str) -> object:
    """Return a cell as the type that its key takes, or None if it says that the action does not apply."""
    schema = _schema_at(path)
    if schema.has("x-strictText") or schema.types == {"boolean"}:
        if pattern("no").fullmatch(cell):
            return None if "string" in schema.types else False
        return True if pattern("yes").fullmatch(cell) else cell
    if schema.choices:
        return next((each for each in schema.choices if str(each).casefold() == cell.casefold()), cell)
    if is_text(path):
        return cell
    if cell.startswith(("{", "[")) and schema.types & {"object", "array"}:
        return _collection(cell, schema)
    if _BARE_NUMBER.fullmatch(cell):
        if column.needs_unit:
            raise ValueError("needs a unit. Put [fit] or [fpmh] in the heading")
        return cell if path[0] == "inputs" else _number(cell)
    for unit, spelling in _SPELLINGS.items():
        cell = spelling.sub(unit, cell)
    return _number(cell) if "string" not in schema.types and schema.types & {"number", "integer"} else cell


def _number(cell: str) -> float:
    number = read_quantity(cell, "")
    if not abs(number) < 1e300:
        raise UnitError("is too large")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _collection(cell: str, schema: Schema) -> object:
    from relmodel.library.yaml_values import typed_value  # It imports PyYAML, which is slow.

    try:
        root = parse_yaml(cell, "").root
    except YamlError:
        raise ValueError("must be written as in a project file: {name: value, name: value}") from None
    return root and typed_value(root, schema)
