"""Finds changes to worked examples and printed tables. They change no rate, but they are the evidence for it."""

from collections.abc import Iterator, Sequence

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import CHECK, WORDING, ChangeGroup, Version
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.comparison.declaration_text import clause_text, same_syntax
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.grid import read_grid, split_marks
from relmodel.wording import counted

_Keys = tuple[tuple[str, str], ...]
_WORDING_CLAUSES = ("cite", "note", "evidence", "borrowed")
_CLAUSES = (*_WORDING_CLAUSES, "footnote", "figures", "within", "given")


def compare_checks(pair: ModelPair, old: t.CheckedModel, new: t.CheckedModel) -> Iterator[ChangeGroup]:
    """Yield a group for each example or printed table that differs."""
    before, after = _checks(old), _checks(new)
    for subject, name, title in after | before:
        sides = Both(before.get((subject, name, title), ()), after.get((subject, name, title), ()))
        if same_syntax(*sides):
            continue
        cites = [
            _provenance(model, checks[0]) if checks else None for model, checks in zip((old, new), sides, strict=True)
        ]
        group = ChangeGroup(pair.label, name, pair, Both(None, None), Both(*cites))
        was, now = map(_values_by_key, sides)
        if not all(sides):
            count = counted(sum(keys[0][0] not in _CLAUSES for keys in was | now), "value")
            versions = (Version(f"{title or name} ({count})", each[0].span) if each else None for each in sides)
            group.add(subject, *versions, verdict=CHECK)
        for keys in now | was if all(sides) else ():
            one, other = was.get(keys), now.get(keys)
            if (one and one.text) != (other and other.text):
                group.add(subject, one, other, verdict=WORDING if keys[0][0] in _WORDING_CLAUSES else CHECK, keys=keys)
        if group.changes:
            yield group


def _checks(model: t.CheckedModel) -> dict[tuple[str, str, str], tuple[s.Declaration, ...]]:
    """Collect a model's examples and printed tables, by subject, name and title."""
    found: dict[tuple[str, str, str], tuple[s.Declaration, ...]] = {}
    for check in (declaration for file in model.files for declaration in file.declarations):
        if isinstance(check, s.Printed):
            key = "printed table", ", ".join(sorted(name.text for name in check.names)), check.title
        elif isinstance(check, s.Example):
            key = "example", check.title or "example", check.title
        else:
            continue
        found[key] = (*found.get(key, ()), check)
    return found


def _provenance(model: t.CheckedModel, check: s.Declaration) -> t.Provenance:
    header = next(file.header for file in model.files if file.source is check.span.source)
    return t.Provenance(cite="; ".join(check.remarks("cite") or header.remarks("cite")))


def _values_by_key(checks: Sequence[s.Declaration]) -> dict[_Keys, Version]:
    """Collect what the checks state, as it is spelt: a check holds a value to its last printed digit."""
    found: dict[_Keys, list[Version]] = {}
    for check in checks:
        # Checks of one name are told apart by what they are given.
        given = [each for clause in check.clauses_of(s.Settings, "given") for each in clause.settings]
        case = tuple(sorted((each.name.text, _setting_text(each)) for each in given)) if len(checks) > 1 else ()
        for keys, version in _keyed_values(check):
            found.setdefault((*keys, *case), []).append(version)
    return {keys: Version(" ".join(sorted(v.text for v in each)), each[0].span) for keys, each in found.items()}


def _keyed_values(check: s.Declaration) -> Iterator[tuple[_Keys, Version]]:
    """Yield each clause, setting and table cell of a check, with the keys that identify it."""
    for clause in check.clauses:
        if not isinstance(clause, s.Settings):
            yield ((clause.keyword, ""),), Version(clause_text(clause), clause.span)
            continue
        if not clause.settings:
            yield (("expect", t.RATE),), Version("refused", clause.span)
        for each in clause.settings:
            yield (
                ((clause.keyword, each.name.text),),
                Version(_setting_text(each) + _footnote_kinds(check, each.marks), each.span),
            )
    grid = read_grid(check, check.names, Reporter()) if isinstance(check, s.Printed) else None
    for output, entries in grid.entries.items() if grid else ():
        for entry in entries:
            assert grid
            value, marks = split_marks(entry.value)
            cells = [(split_marks(key), split_marks(cell)) for key, cell in zip(grid.keys, entry.keys, strict=True)]
            marks += entry.marks + tuple(mark for key, cell in cells for mark in (*key[1], *cell[1]))
            if value.text not in ("", "-"):
                keys = sorted((key.text, cell.text) for (key, _), (cell, _) in cells)
                yield ((output, "at"), *keys), Version(value.text + _footnote_kinds(check, marks), value.span)


def _setting_text(setting: s.Assignment) -> str:
    if isinstance(setting.value, s.Word):
        return setting.value.text
    entries = (
        ", ".join(sorted(f"{each.name.text} = {_setting_text(each)}" for each in entry)) for entry in setting.value
    )
    return f"[{', '.join(f'{{{entry}}}' for entry in entries)}]"


def _footnote_kinds(check: s.Declaration, marks: Sequence[s.Word]) -> str:
    """Write the kinds of the footnotes that these marks refer to."""
    kinds = {note.mark.text: note.kind.text if note.kind else "note" for note in check.clauses_of(s.Footnote)}
    return "".join(sorted(f" ({kinds.get(mark.text, mark.text)})" for mark in marks))
