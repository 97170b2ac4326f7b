"""Finds the changes of behaviour between two versions of an input, factor, table or function."""

from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import TypeVar

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, EQUIVALENT, ChangeGroup, Version
from relmodel.comparison.declaration_text import FORMS, body_text, fallback_text, limit_text, parameters_of
from relmodel.comparison.equivalence.prover import Prover
from relmodel.comparison.equivalence.verdict import judge_equivalence
from relmodel.comparison.models.domains import compare_domains
from relmodel.comparison.models.table_cells import compare_tables, have_comparable_keys
from relmodel.compile.input_validation import expected_text
from relmodel.language import syntax as s
from relmodel.language import tree as t

_T = TypeVar("_T")
_MOST_TO_MATCH = 400


def compare_definitions(group: ChangeGroup, prover: Prover) -> None:
    """Record how the two definitions of a group differ in domain, body, defaults and limits."""
    old, new = group.definitions
    if old is None or new is None or type(old) is not type(new):
        present = new or old
        assert present
        group.add(_noun_of(present), *(_whole_version(each) if each else None for each in (old, new)))
        return
    compare_domains(group, old, new)
    if isinstance(old, t.Input) and isinstance(new, t.Input):
        _compare_fallbacks(group, old.fallbacks, new.fallbacks, prover)
    else:
        _compare_bodies(group, old, new, prover)
    compare_limits(group, old.limits, new.limits, prover)


def _noun_of(definition: t.Definition) -> str:
    return "equation" if isinstance(definition.declaration, s.Factor) else definition.declaration.keyword


def _whole_version(definition: t.Definition) -> Version:
    """Describe a whole definition, for a change that adds, removes or replaces it."""
    if isinstance(definition, t.Input):
        return Version(
            "; ".join([expected_text(definition), *map(fallback_text, definition.fallbacks)]), definition.span
        )
    body, parameters = definition.expressions()[0], parameters_of(definition)
    head = f"{definition.name}({', '.join(parameters)}) = " if parameters else ""
    return Version(head + body_text(body), definition.span, body)


def _compare_bodies(group: ChangeGroup, old: t.Definition, new: t.Definition, prover: Prover) -> None:
    """Compare two tables cell by cell if their keys allow it, and anything else as one equation."""
    before, after = old.expressions()[0], new.expressions()[0]
    tables = [isinstance(each.declaration, s.Table) for each in (old, new)]
    if (
        isinstance(before, t.Lookup)
        and isinstance(after, t.Lookup)
        and all(tables)
        and have_comparable_keys(before, after)
    ):
        compare_tables(group, before, after, prover)
    elif FORMS.expression(before, parameters_of(old)) != FORMS.expression(after, parameters_of(new)):
        verdict = judge_equivalence(group, Both(before, after), prover)
        group.add("table" if all(tables) else "equation", _whole_version(old), _whole_version(new), verdict=verdict)


def _compare_fallbacks(group: ChangeGroup, old: Sequence[t.Branch], new: Sequence[t.Branch], prover: Prover) -> None:
    """Compare the defaults and derivations of an input.

    Their order matters, so one that has moved is reported as removed in one place and added in another.
    """
    matcher = SequenceMatcher(None, list(map(FORMS.branch, old)), list(map(FORMS.branch, new)), autojunk=False)
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        differing = (
            _pair_by_similarity(old[old_start:old_end], new[new_start:new_end], fallback_text) if tag != "equal" else ()
        )
        for before, after in differing:
            verdict = BEHAVIOUR
            in_place = old_end - old_start == new_end - new_start == 1
            if before and after and in_place and FORMS.branch(before)[:2] == FORMS.branch(after)[:2]:
                verdict = judge_equivalence(group, Both(before.value, after.value), prover)
            versions = (Version(fallback_text(b), b.span, b.value) if b else None for b in (before, after))
            latest = after or before
            assert latest
            group.add("default" if latest.origin == "default" else "derivation", *versions, verdict=verdict)


def compare_limits(group: ChangeGroup, old: Sequence[t.Limit], new: Sequence[t.Limit], prover: Prover) -> None:
    """Record the limits that were added, removed or changed. Their order does not matter."""
    before, after = (
        {FORMS.limits([limit], parameters_of(definition)): limit for limit in limits}
        for limits, definition in zip((old, new), group.definitions, strict=True)
    )
    removed = [limit for form, limit in before.items() if form not in after]
    added = [limit for form, limit in after.items() if form not in before]
    for was, now in _pair_by_similarity(removed, added, lambda limit: f"{limit_text(limit)} {limit.message}"):
        verdict = BEHAVIOUR
        if (
            was
            and now
            and was.kind == now.kind
            and judge_equivalence(group, Both(was.breach, now.breach), prover) == EQUIVALENT
        ):
            verdict = EQUIVALENT
        versions = (Version(limit_text(each), each.span, limit=each) if each else None for each in (was, now))
        group.add("limit", *versions, verdict=verdict)


def _pair_by_similarity(old: Sequence[_T], new: Sequence[_T], text: Callable[[_T], str]) -> Iterator[Both[_T | None]]:
    """Pair the old and new items whose texts are most alike. The rest are paired with None."""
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
