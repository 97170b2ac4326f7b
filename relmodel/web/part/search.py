"""Finds a library's models by name, title, section or choice."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from relmodel.bom.input_value import ENVIRONMENT, QUALITY
from relmodel.errors import ModelError
from relmodel.language import tree as t
from relmodel.language.domains import Choice, Choices
from relmodel.library.library import Library
from relmodel.parts.part import Part
from relmodel.project.edition import OTHER_METHODS, STRESS
from relmodel.report.model.library_text import citation_order
from relmodel.web.part import guesses

_WORD = re.compile(r"[^\W_]+(?:[.-][^\W_]+)*")
_NAME, _EVERYDAY, _TITLE, _CHOICE, _WORDS, _LABEL = range(6)


@dataclass(frozen=True)
class Match:
    """`choice` is the input and choice that the query named, if the model's own words were not enough."""

    model: t.CheckedModel
    choice: tuple[str, Choice] | None = None


class Found(NamedTuple):
    """`groups` are the matches by method. `note` says how the query was taken, or why no model fits it."""

    groups: dict[str, list[Match]]
    unreadable: list[str]
    note: str


def search(library: Library, query: str) -> Found:
    wanted, models, unreadable = _WORD.findall(query.lower()), [], []
    for name in library.names():
        try:
            models.append(library.checked(name))
        except ModelError:
            unreadable.append(name)
    models.sort(key=citation_order)
    ranked, note = _ranked(models, wanted)
    if not (ranked or note) and (other := guesses.respelt(wanted, _vocabulary(models))) != wanted:
        ranked, note = _ranked(models, other)
        note = f"Taken as “{' '.join(other)}”. {note}".strip() if ranked else ""
    groups: dict[str, list[Match]] = {method: [] for method in (STRESS, *OTHER_METHODS)}
    for _, match in sorted(ranked, key=lambda found: found[0]):
        groups[_method_of(match.model) or STRESS].append(match)
    return Found({method: matches for method, matches in groups.items() if matches}, unreadable, note)


def _ranked(models: list[t.CheckedModel], wanted: list[str]) -> tuple[list[tuple[int, Match]], str]:
    """The model that would rate a BOM line with these words comes before those whose text only holds them."""
    found = {m.name: each for m in models if (each := _match(m, wanted))}
    line = guesses.as_a_bom_line(" ".join(wanted))
    alike = guesses.class_of(line.model) if line.guessed else []
    for model in models:
        if model.name == line.model:
            rank, match = found.get(model.name) or (_EVERYDAY, Match(model, _choice_of(model, line)))
            found[model.name] = min(rank, _EVERYDAY), match
        elif model.name in alike or (wanted == [guesses.initials(model.name)] and not _method_of(model)):
            found.setdefault(model.name, (_EVERYDAY, Match(model)))
    return list(found.values()), line.problem.fact if line.problem and line.kind and not found else ""


def _choice_of(model: t.CheckedModel, line: Part) -> tuple[str, Choice] | None:
    """The first that the words account for. A guess that any part of that model would get is not one."""
    plain = guesses.as_a_bom_line("", model.name).attributes
    told = {each.name: each.value for each in line.attributes if each not in plain}
    return next(((name, choice) for name, choice in _choices(model) if told.get(name) == choice.name), None)


def _method_of(model: t.CheckedModel) -> str:
    ending = model.name.rpartition("_")[2]
    return ending if ending in OTHER_METHODS else ""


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


def _match(model: t.CheckedModel, wanted: list[str]) -> tuple[int, Match] | None:
    """Lower ranks come first."""
    own = f"{model.name} {model.title} {model.provenance.cite}"
    if wanted == model.name.lower().split("_"):
        return _NAME, Match(model)
    choices, lacking = _choices(model), _lacking(wanted, own)
    if not lacking:
        return (_TITLE if set(wanted) <= set(_WORD.findall(model.title.lower())) else _WORDS), Match(model)
    for name, choice in choices:
        if " ".join(lacking) in (spelling.lower() for spelling in (choice.name, *choice.aliases)):
            return _CHOICE, Match(model, (name, choice))
    for name, choice in choices:
        if not _lacking(lacking, " ".join([choice.name, choice.label, *choice.aliases])):
            return _LABEL, Match(model, (name, choice))
    return None


def _lacking(wanted: list[str], text: str) -> list[str]:
    """A word may be only begun, but section 6.1 is not 6.10."""
    text = text.lower()
    return [word for word in wanted if not re.search(rf"(?<![^\W_])(?<!\d[.-]){re.escape(word)}(?!(?<=\d)\d)", text)]
