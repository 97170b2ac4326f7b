"""Finds a library's models by name, title, section or choice."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from relmodel.bom.input_value import ENVIRONMENT, QUALITY
from relmodel.errors import ModelError
from relmodel.language import tree as t
from relmodel.language.domains import Choice, Choices
from relmodel.library.library import Library
from relmodel.parts.assignment import Assignment
from relmodel.project.edition import STRESS
from relmodel.report.model.library_text import citation_order
from relmodel.web.part import guesses

_WORD = re.compile(r"[^\W_]+(?:[.-][^\W_]+)*")
# The ways in which a model can match, from the best to the worst.
_NAME, _EVERYDAY, _TITLE, _CHOICE, _WORDS, _LABEL = range(6)


@dataclass(frozen=True)
class ModelMatch:
    """A model that matches a query.

    `choice` is the input and choice that the query named, if the model's own words were not enough.
    """

    model: t.CheckedModel
    choice: tuple[str, Choice] | None = None


class SearchResult(NamedTuple):
    """The matches, in `groups` by method. `note` says how the query was taken, or why no model matches."""

    groups: dict[str, list[ModelMatch]]
    unreadable: list[str]
    note: str


def search(library: Library, query: str) -> SearchResult:
    """Find the models that match a query, best first. If none does, try again with its spelling corrected."""
    words, models, unreadable = _WORD.findall(query.lower()), [], []
    for name in library.names():
        try:
            models.append(library.checked(name))
        except ModelError:
            unreadable.append(name)
    models.sort(key=citation_order)
    ranked, note = _ranked_matches(library, models, words)
    if not (ranked or note) and (other := guesses.respelt(words, _vocabulary(models))) != words:
        ranked, note = _ranked_matches(library, models, other)
        note = f"Taken as “{' '.join(other)}”. {note}".strip() if ranked else ""
    groups: dict[str, list[ModelMatch]] = {method: [] for method in library.procedure.titles}
    for _, match in sorted(ranked, key=lambda found: found[0]):
        groups[library.procedure.method_of(match.model.name)[1]].append(match)
    return SearchResult({method: matches for method, matches in groups.items() if matches}, unreadable, note)


def _ranked_matches(
    library: Library, models: list[t.CheckedModel], words: list[str]
) -> tuple[list[tuple[int, ModelMatch]], str]:
    """Return each match with its rank, and a note if the query names a part that has no model.

    The model that would rate a BOM line with these words comes before those whose text only holds them.
    """
    found = {m.name: each for m in models if (each := _match(m, words))}
    line = guesses.as_a_bom_line(library, " ".join(words))
    related = guesses.class_of(library, line.model) if line.model_guessed else []
    for model in models:
        if model.name == line.model:
            rank, match = found.get(model.name) or (_EVERYDAY, ModelMatch(model, _choice_of(library, model, line)))
            found[model.name] = min(rank, _EVERYDAY), match
        elif model.name in related or (
            words == [guesses.initials(model.name)] and library.procedure.method_of(model.name)[1] == STRESS
        ):
            found.setdefault(model.name, (_EVERYDAY, ModelMatch(model)))
    return list(found.values()), line.problem.fact if line.problem and line.classified_as and not found else ""


def _choice_of(library: Library, model: t.CheckedModel, line: Assignment) -> tuple[str, Choice] | None:
    """Return the first choice that the query implies. A guess that any part of that model would get does not count."""
    if line.model_guessed:
        return None
    plain = guesses.as_a_bom_line(library, "", model.name).inputs
    implied = {each.name: each.value for each in line.inputs if each not in plain}
    return next(((name, choice) for name, choice in _choices(model) if implied.get(name) == choice.name), None)


def _choices(model: t.CheckedModel) -> list[tuple[str, Choice]]:
    return [
        (name, choice)
        for name, each in model.inputs.items()
        if isinstance(each.domain, Choices) and name not in (ENVIRONMENT, QUALITY)
        for choice in each.domain.choices
    ]


def _vocabulary(models: list[t.CheckedModel]) -> set[str]:
    texts = [f"{model.name} {model.title}" for model in models]
    texts += [" ".join([c.name, c.label, *c.aliases]) for model in models for _, c in _choices(model)]
    return {*re.findall(r"[^\W\d_]+", " ".join(texts).lower()), *guesses.family_names()}


def _match(model: t.CheckedModel, words: list[str]) -> tuple[int, ModelMatch] | None:
    """Match the words against a model's own text and then its choices, and return the rank with the match."""
    own = f"{model.name} {model.title} {model.provenance.cite}"
    if words == model.name.lower().split("_"):
        return _NAME, ModelMatch(model)
    choices, unmatched = _choices(model), _unmatched_words(words, own)
    if not unmatched:
        return (_TITLE if set(words) <= set(_WORD.findall(model.title.lower())) else _WORDS), ModelMatch(model)
    for name, choice in choices:
        if " ".join(unmatched) in (spelling.lower() for spelling in (choice.name, *choice.aliases)):
            return _CHOICE, ModelMatch(model, (name, choice))
    for name, choice in choices:
        if not _unmatched_words(unmatched, " ".join([choice.name, choice.label, *choice.aliases])):
            return _LABEL, ModelMatch(model, (name, choice))
    return None


def _unmatched_words(words: list[str], text: str) -> list[str]:
    """List the words with which no word of `text` begins. Numbers match whole, so section 6.1 is not 6.10."""
    text = text.lower()
    return [word for word in words if not re.search(rf"(?<![^\W_])(?<!\d[.-]){re.escape(word)}(?!(?<=\d)\d)", text)]
