"""What a search may have meant, where its words are not a model's own: an everyday name, initials or a misspelling."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from relmodel.bom.lines import Text
from relmodel.library.library import Library
from relmodel.parts.assignment import Assignment, ModelAssigner
from relmodel.parts.index import part_index

_NEARLY = 0.8
_SHORTEST_RESPELT = 4


@lru_cache(1)
def _assigner(library: Library) -> ModelAssigner:
    return ModelAssigner(library)


def as_a_bom_line(library: Library, query: str, model: str = "") -> Assignment:
    """Classify a query as the text of a BOM line, since the classifier knows what people call their parts."""
    return _assigner(library).assign("", Text(value=query, description=query), model)


def class_of(library: Library, model: str) -> list[str]:
    """The models that a word as wide as IC may also mean."""
    return next((names for names in library.procedure.classes.values() if model in names), [])


def family_names() -> set[str]:
    """The words of the kinds' titles, such as potentiometer."""
    names = (kind["title"] for kind in part_index().kinds.values() if not kind["skip"])
    return {word for name in names for word in re.findall(r"\w+", name.lower())}


def initials(name: str) -> str:
    parts = name.lower().split("_")
    return "".join(part[:1] for part in parts) if len(parts) > 2 else ""


def respelt(words: Iterable[str], known: set[str]) -> list[str]:
    vocabulary = sorted(known)
    return [
        next(iter(get_close_matches(word, vocabulary, 1, _NEARLY)), word)
        if word.isalpha() and len(word) >= _SHORTEST_RESPELT
        else word
        for word in words
    ]
