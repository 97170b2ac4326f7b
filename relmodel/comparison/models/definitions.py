"""How two versions of one input, factor, table or function differ in behaviour."""

from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import TypeVar

from relmodel.comparison.models.changes import BEHAVIOUR, EQUIVALENT, Both, Topic, Version
from relmodel.comparison.models.declaration_text import FORMS, body_text, fallback_text, limit_text, parameters_of
from relmodel.comparison.models.domains import compare_domains
from relmodel.comparison.models.equations import judge
from relmodel.comparison.models.prover import Prover
from relmodel.comparison.models.table_cells import comparable, compare_tables
from relmodel.compile.input_validation import expected
from relmodel.language import syntax as s
from relmodel.language import tree as t

_T = TypeVar("_T")
_MOST_TO_MATCH = 400


def compare_definitions(topic: Topic, prover: Prover) -> None:
    old, new = topic.definitions
    if old is None or new is None or type(old) is not type(new):
        present = new or old
        assert present
        topic.add(noun_of(present), *(_whole(each) if each else None for each in (old, new)))
        return
    compare_domains(topic, old, new)
    if isinstance(old, t.Input) and isinstance(new, t.Input):
        _compare_fallbacks(topic, old.fallbacks, new.fallbacks, prover)
    else:
        _compare_bodies(topic, old, new, prover)
    compare_limits(topic, old.limits, new.limits, prover)


def noun_of(definition: t.Definition) -> str:
    return "equation" if isinstance(definition.declaration, s.Factor) else definition.declaration.keyword


def _whole(definition: t.Definition) -> Version:
    if isinstance(definition, t.Input):
        return Version("; ".join([expected(definition), *map(fallback_text, definition.fallbacks)]), definition.span)
    body, parameters = definition.expressions()[0], parameters_of(definition)
    head = f"{definition.name}({', '.join(parameters)}) = " if parameters else ""
    return Version(head + body_text(body), definition.span, body)


def _compare_bodies(topic: Topic, old: t.Definition, new: t.Definition, prover: Prover) -> None:
    before, after = old.expressions()[0], new.expressions()[0]
    tables = [isinstance(each.declaration, s.Table) for each in (old, new)]
    if isinstance(before, t.Lookup) and isinstance(after, t.Lookup) and all(tables) and comparable(before, after):
        compare_tables(topic, before, after, prover)
    elif FORMS.expression(before, parameters_of(old)) != FORMS.expression(after, parameters_of(new)):
        verdict = judge(topic, Both(before, after), prover)
        topic.add("table" if all(tables) else "equation", _whole(old), _whole(new), verdict=verdict)


def _compare_fallbacks(topic: Topic, old: Sequence[t.Branch], new: Sequence[t.Branch], prover: Prover) -> None:
    """Their order matters, so one that has moved is removed in one place and added in another."""
    matcher = SequenceMatcher(None, list(map(FORMS.branch, old)), list(map(FORMS.branch, new)), autojunk=False)
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        unlike = _alike(old[old_start:old_end], new[new_start:new_end], fallback_text) if tag != "equal" else ()
        for before, after in unlike:
            verdict = BEHAVIOUR
            in_place = old_end - old_start == new_end - new_start == 1
            if before and after and in_place and FORMS.branch(before)[:2] == FORMS.branch(after)[:2]:
                verdict = judge(topic, Both(before.value, after.value), prover)
            versions = (Version(fallback_text(b), b.span, b.value) if b else None for b in (before, after))
            latest = after or before
            assert latest
            topic.add("default" if latest.origin == "default" else "derivation", *versions, verdict=verdict)


def compare_limits(topic: Topic, old: Sequence[t.Limit], new: Sequence[t.Limit], prover: Prover) -> None:
    before, after = (
        {FORMS.limits([limit], parameters_of(definition)): limit for limit in limits}
        for limits, definition in zip((old, new), topic.definitions, strict=True)
    )
    gone = [limit for form, limit in before.items() if form not in after]
    come = [limit for form, limit in after.items() if form not in before]
    for was, now in _alike(gone, come, lambda limit: f"{limit_text(limit)} {limit.message}"):
        verdict = BEHAVIOUR
        if was and now and was.kind == now.kind and judge(topic, Both(was.breach, now.breach), prover) == EQUIVALENT:
            verdict = EQUIVALENT
        versions = (Version(limit_text(each), each.span, limit=each) if each else None for each in (was, now))
        topic.add("limit", *versions, verdict=verdict)


def _alike(old: Sequence[_T], new: Sequence[_T], text: Callable[[_T], str]) -> Iterator[Both[_T | None]]:
    """Pairs those that read most alike. The rest stand alone."""
    scores = [
        (SequenceMatcher(None, text(before).split()[:200], text(after).split()[:200]).ratio(), i, j)
        for i, before in enumerate(old if len(old) * len(new) <= _MOST_TO_MATCH else ())
        for j, after in enumerate(new)
    ]
    partners: dict[int, int] = {}
    for score, i, j in sorted(scores, key=lambda entry: -entry[0]):
        if (score >= 0.5 or (len(scores) == 1 and score >= 0.2)) and i not in partners and j not in partners.values():
            partners[i] = j
    yield from (Both(before, new[partners[i]] if i in partners else None) for i, before in enumerate(old))
    yield from (Both(None, after) for j, after in enumerate(new) if j not in partners.values())
