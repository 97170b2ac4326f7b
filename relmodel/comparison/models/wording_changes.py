"""Finds changes to what a file says about its numbers: titles, citations, evidence, notes, footnotes and messages."""

from collections.abc import Iterable, Iterator
from itertools import islice, product

from relmodel.comparison.changes.change import BEHAVIOUR, CHECK, EQUIVALENT, WORDING, ChangeGroup, Version
from relmodel.comparison.declaration_text import clause_text, fallback_text, is_untouched, limit_text
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.domains import Among, Choices
from relmodel.language.equations import equation_text
from relmodel.language.source import Span
from relmodel.wording import listed, value_text

# Texts by their subject, and by the part of the declaration that they describe.
_Texts = dict[tuple[str, str], str]
_CHECK_CLAUSES = ("recomputed", "figures", "within")
_MOST_MARKS = 2000


def compare_header_wording(group: ChangeGroup, old: t.CheckedModel, new: t.CheckedModel) -> None:
    """Record the changes to a model's name, title, provenance and messages."""
    words = [
        {("name", ""): model.name, ("title", ""): model.title, ("reason", ""): model.unavailable}
        | _provenance_texts(model.provenance)
        | _messages(model.limits)
        for model in (old, new)
    ]
    _add_changes(group, words[0], words[1], old.files[0].header.name.span, new.files[0].header.name.span)


def compare_declaration_wording(group: ChangeGroup, header_is_compared: bool) -> None:
    """Record the changes to a declaration's title, provenance, messages and footnotes.

    If `header_is_compared`, what the declaration only inherits from its header is left out.
    """
    old, new = group.definitions
    if old is None or new is None:
        return
    borrows = any(each.kind and each.kind.text == "borrowed" for each in old.declaration.clauses_of(s.Footnote))
    if old.provenance == new.provenance and not borrows and is_untouched(old, new):
        return
    before, after = _definition_texts(old), _definition_texts(new)
    left_out = set()
    if group.of(BEHAVIOUR, EQUIVALENT):
        # Both citations and grades stand beside a change of behaviour, and marks move with their cells.
        left_out = {"citation", "evidence", "marks"}
    elif header_is_compared and not any(_in_amendment(model, group.name) for model in group.pair.models):
        clauses = {clause.keyword for each in (old, new) for clause in each.declaration.clauses}
        if "cite" not in clauses or old.provenance.cite == new.provenance.cite:
            left_out.add("citation")
        if clauses.isdisjoint(("evidence", "borrowed")):
            left_out.add("evidence")
    if group.name != new.declaration.defines[0].text:
        left_out |= {"title", "citation", "evidence", "note"}  # These belong to the whole table.
    before, after = ({key: text for key, text in words.items() if key[0] not in left_out} for words in (before, after))
    _add_changes(group, before, after, old.span, new.span)
    notes = [_footnotes(each) for each in (old, new)]
    removed, added = ([text for text in notes[side] if text not in notes[1 - side]] for side in (0, 1))
    if len(removed) == len(added) == 1:
        group.add("footnote", Version(removed[0], old.span), Version(added[0], new.span), verdict=WORDING)
        return
    for text in removed:
        group.add("footnote", Version(text, old.span), None, verdict=WORDING)
    for text in added:
        group.add("footnote", None, Version(text, new.span), verdict=WORDING)


def _in_amendment(model: t.CheckedModel | None, name: str) -> bool:
    return model is not None and model.bindings[name].file.header.keyword == "amend"


def _add_changes(group: ChangeGroup, old: _Texts, new: _Texts, old_span: Span, new_span: Span) -> None:
    """Record each text that differs between the sides."""
    for subject, part in new | old:
        before, after = old.get((subject, part)), new.get((subject, part))
        # Where a limit, default or choice has come or gone, its words have gone with it.
        if before != after and before is not None and after is not None:
            versions = Version(before, old_span) if before else None, Version(after, new_span) if after else None
            category = CHECK if subject in _CHECK_CLAUSES else WORDING
            group.add(subject, *versions, verdict=category, keys=(("of", part),) if part else ())


def _provenance_texts(provenance: t.Provenance) -> _Texts:
    return {
        ("citation", ""): provenance.citation,
        ("evidence", ""): ": ".join(filter(None, (provenance.grade, provenance.reason))),
        ("note", ""): " ".join(provenance.notes),
    }


def _messages(limits: Iterable[t.Limit]) -> _Texts:
    return {("message", limit_text(_limit_without_spelling(limit))): limit.message for limit in limits}


def _definition_texts(definition: t.Definition) -> _Texts:
    """Collect the texts of a declaration, by subject."""
    declaration = definition.declaration
    words = {("title", ""): definition.title} | _provenance_texts(definition.provenance) | _messages(definition.limits)
    for keyword in ("unused", *_CHECK_CLAUSES):
        words[keyword, ""] = " ".join(map(clause_text, declaration.clauses_of(s.Clause, keyword)))
    for branch in definition.fallbacks if isinstance(definition, t.Input) else ():
        words["reason", fallback_text(branch.rebuilt(_without_spelling))] = branch.reason
    for choice in definition.domain.choices if isinstance(definition.domain, Choices) else ():
        words["label", choice.name] = choice.label
    for text, places in _footnotes(definition).items():
        words["marks", f'"{text}"'] = listed(sorted(places), most=_MOST_MARKS)
    return words


def _without_spelling(node: t.Expr) -> t.Expr:
    """Drop the spelling of numbers, so that a limit or default is still matched after .5 has become .50."""
    return t.Const(node.value) if isinstance(node, t.Const) else node.rebuilt(_without_spelling)


def _limit_without_spelling(limit: t.Limit) -> t.Limit:
    return t.Limit(limit.kind, _without_spelling(limit.breach), limit.message, limit.text, limit.span)


def _footnotes(definition: t.Definition) -> dict[str, set[str]]:
    """Map each footnote, and each reason for having no value, to the cells that carry it."""
    found: dict[str, set[str]] = {}
    for expression in definition.expressions():
        if isinstance(expression, t.Lookup) and not isinstance(expression, t.Renamed):
            for row in expression.rows:
                for text, _ in _notes_in(row.value):
                    found.setdefault(text, set()).update(_cell_names(row))
        else:
            for text, value in _notes_in(expression):
                found.setdefault(text, set()).add(equation_text(_without_spelling(value)))
    return found


def _notes_in(expression: t.Expr) -> Iterator[tuple[str, t.Expr]]:
    for node in t.walk(expression):
        if isinstance(node, t.NoValue) and node.reason:
            yield f"{node.kind}: {node.reason}", node
        for note in node.footnotes if isinstance(node, t.Noted) else ():
            kind = f"within {note.percent:g}%" if note.kind == "within" else note.kind
            yield note.text if kind in ("note", "amended") else f"{kind}: {note.text}", node


def _cell_names(row: t.LookupRow) -> list[str]:
    """Name a row's cells, one for each choice, since whether choices share a row is only layout."""
    keys = sorted(zip(row.cells, row.patterns, strict=True), key=lambda key: key[0])
    columns = [sorted(map(value_text, p.values)) if isinstance(p, Among) else [str(p)] for _, p in keys if p]
    return ["/".join(cells) for cells in islice(product(*columns), _MOST_MARKS)]
