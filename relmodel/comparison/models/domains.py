"""How the values that an input or factor may have differ: type, unit, range, choices and aliases."""

from relmodel.comparison.models.changes import BEHAVIOUR, EQUIVALENT, Topic, Version
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Entries, Interval, Numbers
from relmodel.language.regions import whole_numbers


def compare_domains(topic: Topic, old: t.Definition, new: t.Definition) -> None:
    before, after = old.domain, new.domain
    if _type_text(old) != _type_text(new):
        topic.add("type", Version(_type_text(old), old.span), Version(_type_text(new), new.span))
    if old.unit != new.unit:
        topic.add("unit", *(Version(each.unit, each.span) if each.unit else None for each in (old, new)))
    if isinstance(before, Numbers) and isinstance(after, Numbers) and before.interval != after.interval:
        whole = before.integer and after.integer and whole_numbers(before.interval) == whole_numbers(after.interval)
        versions = _range(old, before.interval, after.interval), _range(new, after.interval, before.interval)
        topic.add("range", *versions, verdict=EQUIVALENT if whole else BEHAVIOUR)
    if isinstance(before, Choices) and isinstance(after, Choices):
        for spelling in before.spellings | after.spellings:
            was, now = before.spellings.get(spelling), after.spellings.get(spelling)
            # An alias comes and goes with its choice.
            follows = any(name not in (None, spelling) and not other.find(str(name)) and not other.find(spelling)
                          for name, other in ((was, after), (now, before)))  # fmt: skip
            if was != now and not follows:
                subject = "choice" if spelling in (was, now) else "alias"
                topic.add(subject, _spelling(old, spelling, was), _spelling(new, spelling, now))


def _type_text(definition: t.Definition) -> str:
    domain = definition.domain
    return f"list of {domain.item.name}" if isinstance(domain, Entries) else domain.kind


def _range(definition: t.Definition, own: Interval, other: Interval) -> Version:
    beyond = overlap(Bands((own,)), Bands((other,)).complement())
    text = "any number" if own == Interval() else str(own)
    return Version(text, definition.span, region=((definition.name, beyond),))


def _spelling(definition: t.Definition, spelling: str, choice: str | None) -> Version | None:
    if choice is None:
        return None
    text = spelling if spelling == choice else f"{spelling}, meaning {choice}"
    return Version(text, definition.span, region=((definition.name, Among(frozenset([spelling]))),))


def overlap(first: Bands, second: Bands) -> Bands:
    pieces = []
    for one in first.intervals:
        for other in second.intervals:
            low, excludes_low = max((one.low, not one.includes_low), (other.low, not other.includes_low))
            high, includes_high = min((one.high, one.includes_high), (other.high, other.includes_high))
            pieces.append(Interval(low, high, not excludes_low, includes_high))
    return Bands(tuple(piece for piece in pieces if not piece.empty))
