"""What a search may have meant, where its words are not a model's own: an everyday name, initials or a misspelling."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache

from relmodel.bom.lines import Text
from relmodel.library.bom_data import bom_data
from relmodel.parts.classifier import Classifier
from relmodel.parts.part import Part

_NEARLY = 0.8
_SHORTEST_RESPELT = 4


@cache
def _classifier() -> Classifier:
    return Classifier()


def as_a_bom_line(query: str, model: str = "") -> Part:
    """The rules for BOMs know what people call their parts. With no `kind`, none of them recognised it."""
    return _classifier().classify("", Text(value=query, description=query), model)


def class_of(model: str) -> list[str]:
    """The models that a word as wide as IC may also mean."""
    return next((names for names in bom_data("equipment.yaml")["classes"].values() if model in names), [])


def family_names() -> set[str]:
    """The words of those rules' names, such as potentiometer."""
    names = (rule["name"] for rule in bom_data("rules.yaml")["families"] if "model" in rule)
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
