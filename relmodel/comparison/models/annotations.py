"""Changes to what a file says about its numbers: titles, citations, evidence, notes, footnotes and messages."""

from collections.abc import Iterable, Iterator
from itertools import islice, product

from relmodel.comparison.models.changes import BEHAVIOUR, CHECK, EQUIVALENT, WORDING, Topic, Version
from relmodel.comparison.models.declaration_text import clause_text, fallback_text, is_untouched, limit_text
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.domains import Among, Choices
from relmodel.language.equations import equation_text
from relmodel.language.source import Span
from relmodel.wording import listed, value_text

# By subject, and the part of the declaration that it is said of.
_Words = dict[tuple[str, str], str]
_CHECK_CLAUSES = ("recomputed", "figures", "within")
_MOST_MARKS = 2000


def compare_headers(topic: Topic, old: t.CheckedModel, new: t.CheckedModel) -> None:
    words = [
        {("name", ""): unit.name, ("title", ""): unit.title, ("reason", ""): unit.unavailable}
        | _provenance(unit.provenance)
        | _messages(unit.limits)
        for unit in (old, new)
    ]
    _report(topic, words[0], words[1], old.files[0].header.name.span, new.files[0].header.name.span)


def compare_declarations(topic: Topic, header_is_compared: bool) -> None:
    old, new = topic.definitions
    if old is None or new is None:
        return
    borrows = any(each.kind and each.kind.text == "borrowed" for each in old.declaration.clauses_of(s.Footnote))
    if old.provenance == new.provenance and not borrows and is_untouched(old, new):
        return
    before, after = _words(old), _words(new)
    left_out = set()
    if topic.of(BEHAVIOUR, EQUIVALENT):
        # Both citations and grades stand beside a change of behaviour, and marks move with their cells.
        left_out = {"citation", "evidence", "marks"}
    elif header_is_compared and not any(_in_amendment(unit, topic.name) for unit in topic.holder.units):
        clauses = {clause.keyword for each in (old, new) for clause in each.declaration.clauses}
        if "cite" not in clauses or old.provenance.cite == new.provenance.cite:
            left_out.add("citation")
        if clauses.isdisjoint(("evidence", "borrowed")):
            left_out.add("evidence")
    if topic.name != new.declaration.defines[0].text:
        left_out |= {"title", "citation", "evidence", "note"}  # They are the whole table's.
    before, after = ({key: text for key, text in words.items() if key[0] not in left_out} for words in (before, after))
    _report(topic, before, after, old.span, new.span)
    notes = [_footnotes(each) for each in (old, new)]
    gone, come = ([text for text in notes[side] if text not in notes[1 - side]] for side in (0, 1))
    if len(gone) == len(come) == 1:
        topic.add("footnote", Version(gone[0], old.span), Version(come[0], new.span), verdict=WORDING)
        return
    for text in gone:
        topic.add("footnote", Version(text, old.span), None, verdict=WORDING)
    for text in come:
        topic.add("footnote", None, Version(text, new.span), verdict=WORDING)


def _in_amendment(unit: t.CheckedModel | None, name: str) -> bool:
    return unit is not None and unit.bindings[name].file.header.keyword == "amend"


def _report(topic: Topic, old: _Words, new: _Words, old_span: Span, new_span: Span) -> None:
    for subject, part in new | old:
        before, after = old.get((subject, part)), new.get((subject, part))
        # Where a limit, default or choice has come or gone, its words have gone with it.
        if before != after and before is not None and after is not None:
            versions = Version(before, old_span) if before else None, Version(after, new_span) if after else None
            category = CHECK if subject in _CHECK_CLAUSES else WORDING
            topic.add(subject, *versions, verdict=category, keys=(("of", part),) if part else ())


def _provenance(provenance: t.Provenance) -> _Words:
    return {
        ("citation", ""): provenance.citation,
        ("evidence", ""): ": ".join(filter(None, (provenance.grade, provenance.reason))),
        ("note", ""): " ".join(provenance.notes),
    }


def _messages(limits: Iterable[t.Limit]) -> _Words:
    return {("message", limit_text(_plain(limit))): limit.message for limit in limits}


def _words(definition: t.Definition) -> _Words:
    declaration = definition.declaration
    words = {("title", ""): definition.title} | _provenance(definition.provenance) | _messages(definition.limits)
    for keyword in ("unused", *_CHECK_CLAUSES):
        words[keyword, ""] = " ".join(map(clause_text, declaration.clauses_of(s.Clause, keyword)))
    for branch in definition.fallbacks if isinstance(definition, t.Input) else ():
        words["reason", fallback_text(branch.rebuilt(_respelt))] = branch.reason
    for choice in definition.domain.choices if isinstance(definition.domain, Choices) else ():
        words["label", choice.name] = choice.label
    for text, places in _footnotes(definition).items():
        words["marks", f'"{text}"'] = listed(sorted(places), most=_MOST_MARKS)
    return words


def _respelt(node: t.Expr) -> t.Expr:
    """So that a limit or default is known again after .5 has become .50."""
    return t.Const(node.value) if isinstance(node, t.Const) else node.rebuilt(_respelt)


def _plain(limit: t.Limit) -> t.Limit:
    return t.Limit(limit.kind, _respelt(limit.breach), limit.message, limit.text, limit.span)


def _footnotes(definition: t.Definition) -> dict[str, set[str]]:
    """Each footnote, and each reason for having no value, with the cells that carry it."""
    found: dict[str, set[str]] = {}
    for expression in definition.expressions():
        is_table = isinstance(expression, t.Lookup) and not isinstance(expression, t.Renamed)
        for row in expression.rows if is_table and isinstance(expression, t.Lookup) else [None]:
            for text, value in _notes_in(row.value if row else expression):
                found.setdefault(text, set()).update(_places(row) if row else [equation_text(_respelt(value))])
    return found


def _notes_in(expression: t.Expr) -> Iterator[tuple[str, t.Expr]]:
    for node in t.walk(expression):
        if isinstance(node, t.NoValue) and node.reason:
            yield f"{node.kind}: {node.reason}", node
        for note in node.footnotes if isinstance(node, t.Noted) else ():
            kind = f"within {note.percent:g}%" if note.kind == "within" else note.kind
            yield note.text if kind == "note" else f"{kind}: {note.text}", node


def _places(row: t.LookupRow) -> list[str]:
    """One for each choice of a set, since it is layout whether they share a row."""
    keys = sorted(zip(row.cells, row.patterns, strict=True), key=lambda key: key[0])
    columns = [sorted(map(value_text, p.values)) if isinstance(p, Among) else [str(p)] for _, p in keys if p]
    return ["/".join(cells) for cells in islice(product(*columns), _MOST_MARKS)]
