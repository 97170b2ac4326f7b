"""Suggests, for a rule that matches nothing, the nearest line and the selector that would match it."""

import difflib
import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence

from relmodel.bom.designators import prefix_of
from relmodel.bom.input_value import strongest
from relmodel.bom.lines import BomLine
from relmodel.parts.mapping import quantity_text
from relmodel.project.line_spec import LineSpec
from relmodel.project.project import to_yaml
from relmodel.project.selection import RuleIndex
from relmodel.project.tree import Rule
from relmodel.wording import shortened

Line = tuple[BomLine, LineSpec]
# So many texts on each side of a word, in alphabetical order, are compared with it. That keeps a long BOM quick.
_NEIGHBOURS = 500


def line_name(line: BomLine) -> str:
    """Return a line's first designator, or its place, with what its text says it is."""
    name, summary = line.references[0] if line.references else line.place, line.text.summary
    return f"{name} ({shortened(summary, 40)})" if summary else name


def nearest_line_hint(rule: Rule, lines: Sequence[Line]) -> str:
    """Return a sentence with a leading space, or "" if no line is near. `lines` are those that the rule could reach."""
    index = RuleIndex([rule])
    selected = [
        (piece, spec)
        for line, spec in lines
        for naming, piece in index.split(line).items()
        if rule in index.matching(piece, naming)
    ]
    is_general = not (rule.references or rule.row or rule.part_numbers or rule.values)
    if fitted := [each for each in selected if not each[0].skip]:
        return _by_class(rule, [each for each in fitted if not (is_general and each[1].skip)])
    if selected:
        return f" {line_name(selected[0][0])} is left out. {selected[0][0].skip}"
    fitted_lines = [line for line, _ in lines if not line.skip]
    if rule.references:
        words = (*rule.references.written, *rule.references.patterns, *sorted(rule.references.names))
        return next(filter(None, (designator_hint(word, fitted_lines) for word in words[:3])), "")
    if rule.row and fitted_lines:
        line = min(fitted_lines, key=lambda each: abs(each.row - rule.row))
        return _hint(line, "row", line.row)
    texts = [(key, word) for key, each in (("part_number", rule.part_numbers), ("value", rule.values)) for word in each]
    return next(filter(None, (text_hint(key, word, fitted_lines) for key, word in texts[:3])), "")


def designator_hint(word: str, lines: Sequence[BomLine]) -> str:
    """Suggest the designator with the same letters and the nearest number, or a part whose number this is."""
    by_name = {name.upper(): line for line in lines for name in line.references}
    if alike := [name for name in by_name if prefix_of(name) == prefix_of(word) != ""]:
        name = min(alike, key=lambda each: abs(_number(each) - _number(word)))
    elif hint := text_hint("part_number", word, lines, cutoff=0.8):
        return hint
    elif not (name := _closest(word.upper(), by_name, 0.5)):
        return ""
    return _hint(by_name[name].split_by(lambda each: each.upper() == name)[True], "references", name)


def text_hint(key: str, word: str, lines: Sequence[BomLine], cutoff: float = 0.5) -> str:
    """Suggest the cell that is most like a word of the selector `key`."""
    cells: dict[str, tuple[BomLine, str, str]] = {}
    for line in lines:
        text = line.text
        for own_key, written in (("value", text.value), ("part_number", f"{text.part_number}\n{text.description}")):
            for cell in filter(None, written.splitlines()):
                cells.setdefault(cell.casefold(), (line, own_key if key == "value" else key, cell))
    if named := next((line for line in lines if word.upper() in map(str.upper, line.references)), None):
        return _hint(named, "references", word.upper())
    plain = word.casefold().replace("*", "").replace("?", "")
    holding = [cell for cell in cells if len(plain) > 1 and plain in cell]
    closest = min(holding, key=lambda cell: (not cell.startswith(plain), len(cell)), default="")
    closest = closest or _closest(plain, cells, cutoff)
    return _hint(*cells[closest]) if closest else ""


def _by_class(rule: Rule, lines: Sequence[Line]) -> str:
    """Say how a line that meets the other selectors differs from the rule's `class` or `where`."""
    by_class = {name: each for each in reversed(lines) for name in _classes(each[1])}
    if rule.classes and rule.classes.isdisjoint(by_class):
        name = _closest(rule.class_words[0].lower(), by_class, 0.75)
        if not name and (rule.references or rule.part_numbers or rule.values):
            name = next(iter(_classes(lines[0][1])), "")
        return _hint(by_class[name][0], "class", name) if name else ""
    for line, spec in lines:
        if not rule.classes or not rule.classes.isdisjoint(_classes(spec)):
            values = {each.name: quantity_text(each.value, each.unit) for each in spec.part.attributes}
            values |= {name: each.value for name, each in strongest(*spec.inputs).items()}
            if rule.where and rule.where.keys() <= values.keys():
                return _hint(line, "where", {name: values[name] for name in rule.where})
    return ""


def _classes(spec: LineSpec) -> list[str]:
    return [name for name in (spec.model.rpartition("/")[2], *spec.part.kinds) if name]


def _closest(word: str, candidates: Iterable[str], cutoff: float) -> str:
    ordered = sorted(candidates)
    middle = bisect_left(ordered, word)
    near = ordered[max(0, middle - _NEIGHBOURS) : middle + _NEIGHBOURS]
    return next(iter(difflib.get_close_matches(word[:80], near, 1, cutoff)), "")


def _number(designator: str) -> int:
    digits = re.search(r"\d{1,12}", designator)
    return int(digits[0]) if digits else 0


def _hint(line: BomLine, key: str, value: object) -> str:
    if isinstance(value, dict):
        selector = f"{key}: {{{', '.join(to_yaml(value).splitlines())}}}"
    else:
        selector = " ".join(to_yaml({key: value}).split())
    return f" The nearest line is {line_name(line)}, which `{selector}` would match."
