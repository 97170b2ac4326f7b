"""Finds a library's models by name, title, section or choice."""

import re
from dataclasses import dataclass

from relmodel.errors import ModelError
from relmodel.language import tree as t
from relmodel.language.domains import Choice, Choices
from relmodel.library.library import Library
from relmodel.report.library_text import page_order
from relmodel.system.editions import OTHER_METHODS, STRESS
from relmodel.system.settings import ENVIRONMENT, QUALITY

_WORD = re.compile(r"[^\W_]+(?:[.-][^\W_]+)*")


@dataclass(frozen=True)
class Match:
    """`choice` is the input and choice that the query named, if the model's own words were not enough."""

    model: t.CheckedModel
    choice: tuple[str, Choice] | None = None


def search(library: Library, query: str) -> tuple[dict[str, list[Match]], list[str]]:
    """The matches by method, and the names of the models that cannot be read."""
    wanted, models, unreadable = _WORD.findall(query.lower()), [], []
    for name in library.names():
        try:
            models.append(library.checked(name))
        except ModelError:
            unreadable.append(name)
    ranked = [found for model in sorted(models, key=page_order) if (found := _match(model, wanted))]
    groups: dict[str, list[Match]] = {method: [] for method in (STRESS, *OTHER_METHODS)}
    for _, match in sorted(ranked, key=lambda found: found[0]):
        method = match.model.name.rpartition("_")[2]
        groups[method if method in groups else STRESS].append(match)
    return {method: matches for method, matches in groups.items() if matches}, unreadable


def _match(model: t.CheckedModel, wanted: list[str]) -> tuple[int, Match] | None:
    """Lower ranks come first: a model's own name, a choice's exact name, the model's words, a choice's words."""
    own = f"{model.name} {model.title} {model.provenance.cite}"
    if wanted == model.name.lower().split("_"):
        return 0, Match(model)
    choices = [
        (name, choice)
        for name, each in model.inputs.items()
        if isinstance(each.domain, Choices) and name not in (ENVIRONMENT, QUALITY)
        for choice in each.domain.choices
    ]
    lacking = _lacking(wanted, own)
    if not lacking:
        return 2, Match(model)
    for name, choice in choices:
        if " ".join(lacking) in (spelling.lower() for spelling in (choice.name, *choice.aliases)):
            return 1, Match(model, (name, choice))
    for name, choice in choices:
        if not _lacking(lacking, " ".join([choice.name, choice.label, *choice.aliases])):
            return 3, Match(model, (name, choice))
    return None


def _lacking(wanted: list[str], text: str) -> list[str]:
    """A word may be only begun, but section 6.1 is not 6.10."""
    text = text.lower()
    return [word for word in wanted if not re.search(rf"(?<![^\W_])(?<!\d[.-]){re.escape(word)}(?!(?<=\d)\d)", text)]
