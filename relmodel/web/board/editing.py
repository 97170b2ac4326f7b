"""Changes to a project, made as changes to its file, so that saving it keeps every number."""

import json
from collections.abc import Iterator, Mapping
from itertools import takewhile
from typing import Any

from relmodel.bom.lines import BomLine
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.predictor import Predictor
from relmodel.project.entries import ProjectEntry
from relmodel.project.loading import revised
from relmodel.project.project import Project
from relmodel.project.read_rules import SELECTORS, read_rule
from relmodel.project.selection import RuleIndex
from relmodel.project.tree import Assembly, Rule
from relmodel.wording import listed

_EDITABLE = ("model", "inputs", "fit", "rate", "mtbf", "nonoperating_rate", "source", "factors", "reason", "skip")
Data = dict[str, Any]


def model_names(project: Project) -> list[str]:
    """List the models that a line can be given."""
    suffixes = tuple(project.edition.library.procedure.suffixes.values())
    return [name for name in project.edition.library.names() if not name.endswith(suffixes)]


def with_settings(project: Project, settings: Mapping[str, Any]) -> Project:
    """Return the project with these top-level keys set. An empty value removes its key."""
    return _validated(project, _without_empty({**project.data, **settings}))


def line_entry(project: Project, line: PredictedLine) -> Data:
    """Return what the project file says of this line alone, in the form that `with_line` takes."""
    entry = _entry_for_line(project, _unshared_copy(project.data), line)[0]
    return {key: entry[key] for key in _EDITABLE if key in entry}


def with_line(project: Project, line: PredictedLine, changes: Mapping[str, Any]) -> Project:
    """Return the project with `changes` in place of the line's entry. `line` is from a prediction of this project."""
    if unknown := [key for key in changes if key not in _EDITABLE]:
        raise RelmodelError(f"A line has no {listed(unknown, 'or')}. It has {listed(_EDITABLE)}.")
    if reason := line.bom_line.skip or (line.bom_line.problem if "skip" not in changes else ""):
        raise RelmodelError(f"{line.bom_line.place}: only the BOM can change this line. {reason}")
    data = _unshared_copy(project.data)
    entry, rules = _entry_for_line(project, data, line)
    if rules is not None:
        rules[:] = [rule for rule in rules if rule is not entry]
    for key in _EDITABLE:
        entry.pop(key, None)
    entry |= _without_empty(
        {key: _without_empty(new) if isinstance(new, Mapping) else new for key, new in changes.items()}
    )
    if rules is not None and not SELECTORS.issuperset(entry):
        rules.append(entry)
    return _validated(project, data)


def _validated(project: Project, data: Data) -> Project:
    edited = revised(project, data)
    Predictor(edited)  # Resolving the lines finds unknown names.
    return edited


def _unshared_copy(data: Mapping[str, Any]) -> Data:
    """Copy the data. Unlike a deep copy, this separates the entries that a YAML alias shares."""
    copy: Data = json.loads(json.dumps(data, default=str))
    return copy


def _without_empty(data: Mapping[str, Any]) -> Data:
    return {key: value for key, value in data.items() if value not in (None, "", {})}


def _entry_for_line(project: Project, data: Data, line: PredictedLine) -> tuple[Data, list[Data] | None]:
    """Find where in `data` a line is edited.

    Return the line's own entry and None, or else a rule that selects only this line and the list that it belongs in.
    """
    holder, scope, own = data, project.top, project.top
    # The assemblies of an indented BOM come last in the path, and have no entries in the project file.
    indents = sum(1 for _ in takewhile(lambda parent: parent.quantity, line.bom_line.parents))
    for name in line.assembly[: len(line.assembly) - indents]:
        listed_here = (each for each in holder.get("assemblies", ()) if _entry(each).text("name") == name)
        inner = next(listed_here, None) if scope is own else None
        own = next(child for child in own.children if child.name == name)
        holder, scope = (holder, scope) if inner is None else (inner, own)
    if line.bom_line.keys and line.bom_line.file == project.file:
        entry: Any = data
        for key in line.bom_line.keys:
            entry = entry[key]
        return entry, None
    selector = next(
        (each for each in _selectors(line.bom_line) if _selects_only(each, line.bom_line, scope, own)), None
    )
    if selector is None:
        raise RelmodelError(f"{line.bom_line.place}: no rule here can single out this line. Edit its own project file.")
    rules = holder["rules"] = holder.get("rules") or []
    same = (rule for rule in rules[::-1] if {key: rule[key] for key in rule if key in SELECTORS} == selector)
    return next(same, selector), rules


def _selectors(line: BomLine) -> Iterator[Data]:
    """Yield the ways for a rule to select a line, with those most likely to outlive a new export first."""
    place = _without_empty({"references": ", ".join(line.references)})
    text = line.text
    name = _without_empty({"part_number": (text.part_number or text.summary).partition("\n")[0]})
    yield from filter(None, (place, place | name))
    yield from (place | name | {"row": line.row}, {"row": line.row})


def _selects_only(selector: Data, line: BomLine, scope: Assembly, own: Assembly) -> bool:
    """Whether a rule with this selector, placed in `scope`, would select just this line of the assembly `own`."""
    rule = read_rule(_entry(selector | {"skip": "tried"}))
    found = [
        (assembly is own, piece.row, piece.references)
        for assembly in ([scope] if rule.row else scope.walk())
        for piece in _selected_lines(rule, assembly)
    ]
    return found == [(True, line.row, line.references)]


def _selected_lines(rule: Rule, assembly: Assembly) -> Iterator[BomLine]:
    index = RuleIndex([rule])
    for line in (*assembly.lines, *(written.line for written in assembly.written)):
        if not line.skip:
            yield from (piece for named, piece in index.split(line).items() if index.matching(piece, named))


def _entry(data: Data) -> ProjectEntry:
    return ProjectEntry(data, "", lambda *keys: "The line")
