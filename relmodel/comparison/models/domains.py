"""Finds changes to the values that an input or factor may have: type, unit, range, choices and aliases."""

from relmodel.comparison.bands import intersection
from relmodel.comparison.changes.change import BEHAVIOUR, EQUIVALENT, ChangeGroup, Version
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Entries, Interval, Numbers
from relmodel.language.meaning import unit_form
from relmodel.language.regions import whole_numbers


def compare_domains(group: ChangeGroup, old: t.Definition, new: t.Definition) -> None:
    """Record the changes to a definition's type, unit, range, choices and aliases."""
    before, after = old.domain, new.domain
    if _type_text(old) != _type_text(new):
        group.add("type", Version(_type_text(old), old.span), Version(_type_text(new), new.span))
    if unit_form(old.unit) != unit_form(new.unit):
        group.add("unit", *(Version(unit_form(each.unit), each.span) if each.unit else None for each in (old, new)))
    if isinstance(before, Numbers) and isinstance(after, Numbers) and before.interval != after.interval:
        whole = before.integer and after.integer and whole_numbers(before.interval) == whole_numbers(after.interval)
        versions = (
            _range_version(old, before.interval, after.interval),
            _range_version(new, after.interval, before.interval),
        )
        group.add("range", *versions, verdict=EQUIVALENT if whole else BEHAVIOUR)
    if isinstance(before, Choices) and isinstance(after, Choices):
        for spelling in before.spellings | after.spellings:
            was, now = before.spellings.get(spelling), after.spellings.get(spelling)
            follows = _goes_with_its_choice(spelling, was, after) or _goes_with_its_choice(spelling, now, before)
            if was != now and not follows:
                subject = "choice" if spelling in (was, now) else "alias"
                group.add(subject, _spelling_version(old, spelling, was), _spelling_version(new, spelling, now))


def _goes_with_its_choice(alias: str, choice: str | None, other: Choices) -> bool:
    """Return whether the other side lacks both an alias and its choice. Only the choice is then reported."""
    return choice is not None and choice != alias and not other.find(choice) and not other.find(alias)


def _type_text(definition: t.Definition) -> str:
    domain = definition.domain
    return f"list of {domain.item.name}" if isinstance(domain, Entries) else domain.kind


def _range_version(definition: t.Definition, own: Interval, other: Interval) -> Version:
    """Describe a range, with the values that only this side allows as its region."""
    beyond = intersection(Bands((own,)), Bands((other,)).complement())
    text = "any number" if own == Interval() else str(own)
    return Version(text, definition.span, region=((definition.name, beyond),))


def _spelling_version(definition: t.Definition, spelling: str, choice: str | None) -> Version | None:
    """Describe a choice or alias, or return None if this side lacks it."""
    if choice is None:
        return None
    text = spelling if spelling == choice else f"{spelling}, meaning {choice}"
    return Version(text, definition.span, region=((definition.name, Among(frozenset([spelling]))),))
