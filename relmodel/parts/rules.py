"""The rules of the classifier files that a project names. They are tried before the shipped kinds."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from relmodel.bom.lines import Text
from relmodel.errors import RelmodelError
from relmodel.library.bom_data import bom_data
from relmodel.parts.cells import SEARCHED_CHARACTERS
from relmodel.parts.index import part_index
from relmodel.parts.templates import FIELD, FILTERS, Codes
from relmodel.wording import suggestion

Locate = Callable[..., str]
_TERM = re.compile(r"(?<!\(\?P)<([a-z_]+)>")
_LONGEST_PATTERN = 20_000
_JOINED_FIELDS = {
    "words": ("value", "description"),
    "identifier": ("part_number", "value", "description"),
    "text": ("value", "rating", "description", "footprint", "part_number"),
}


def searchable(text: Text) -> dict[str, str]:
    """Return the fields that a pattern can name."""
    fields = {
        name: unicodedata.normalize("NFKC", cell[:SEARCHED_CHARACTERS]).replace("_", " ")
        for name, cell in zip(text._fields, text, strict=True)
    }
    return fields | {name: "\n".join(filter(None, map(fields.get, parts))) for name, parts in _JOINED_FIELDS.items()}


class Condition:
    """Patterns that must all match. They are compiled when first needed, since most BOMs reach few of them."""

    def __init__(self, entry: Mapping[str, Any], terms: Mapping[str, str]) -> None:
        self.prefixes = frozenset(prefix.upper() for prefix in entry.get("designator", ()))
        self.sources = {field: source for field, source in entry.items() if field != "designator"}
        self.terms = terms

    @cached_property
    def patterns(self) -> list[tuple[str, re.Pattern[str]]]:
        return [(field, re.compile(self._expanded(source), re.I | re.M)) for field, source in self.sources.items()]

    def _expanded(self, source: str) -> str:
        while term := _TERM.search(source):
            if term[1] not in self.terms:
                raise re.error(f"there is no term <{term[1]}>")
            if len(source) > _LONGEST_PATTERN:
                raise re.error("its terms contain themselves or are too long")
            source = source.replace(term[0], f"(?:{self.terms[term[1]]})")
        return source

    def match(self, prefix: str, fields: Mapping[str, str]) -> dict[str, str] | None:
        if self.prefixes and prefix not in self.prefixes:
            return None
        groups: dict[str, str] = {}
        for field, pattern in self.patterns:
            if not (found := pattern.search(fields[field])):
                return None
            groups |= found.groupdict("")
        return groups


@dataclass(frozen=True)
class ClassifierRule:
    """A family or a detail."""

    entry: Mapping[str, Any]
    when: tuple[Condition, ...]
    unless: tuple[Condition, ...]
    codes: Codes
    place: str

    def match(self, prefix: str, fields: Mapping[str, str]) -> dict[str, str] | None:
        groups: dict[str, str] | None = {}
        for condition in self.when:
            if (groups := condition.match(prefix, fields)) is not None:
                break
        if groups is None or any(condition.match(prefix, fields) is not None for condition in self.unless):
            return None
        return groups


class UserRules:
    """The families and details of a project's classifier files, in their order."""

    def __init__(self, files: Iterable[tuple[Mapping[str, Any], Locate]] = ()) -> None:
        files = list(files)
        self.families, self.details = (
            [rule for data, locate in files for rule in _build_rules(data, section, locate)]
            for section in ("families", "details")
        )


def _build_rules(data: Mapping[str, Any], section: str, place: Locate) -> list[ClassifierRule]:
    """Build and check the rules of one section, with the shipped terms and codes."""
    base = bom_data("terms.yaml")
    terms = {**base.get("terms", {}), **data.get("terms", {})}
    tables = {**base.get("codes", {}), **data.get("codes", {})}
    codes = {name: {str(code).upper(): value for code, value in table.items()} for name, table in tables.items()}
    rules = []
    for index, entry in enumerate(data.get(section, ())):
        when, unless = (tuple(Condition(one, terms) for one in entry.get(key, ())) for key in ("when", "unless"))
        rules.append(ClassifierRule(entry, when, unless, codes, place(section, index)))
        _check(rules[-1], section)
    return rules


def _check(rule: ClassifierRule, section: str) -> None:
    if section == "families" and sum(key in rule.entry for key in ("kind", "model", "skip", "unresolved")) != 1:
        raise RelmodelError(f"{rule.place}: a family needs exactly one of kind, model, skip and unresolved.")
    for kind in filter(None, (rule.entry.get("kind"), *rule.entry.get("kinds", ()))):
        if kind not in (kinds := part_index().kinds):
            raise RelmodelError(f"{rule.place}: there is no kind '{kind}'.{suggestion(kind, kinds)}")
    try:
        groups = {name for one in (*rule.when, *rule.unless) for _, found in one.patterns for name in found.groupindex}
    except (re.error, OverflowError, RecursionError) as error:
        raise RelmodelError(f"{rule.place}: a pattern of this rule is not valid: {error}.") from None
    for template in (*rule.entry.get("set", {}).values(), *rule.entry.get("guess", {}).values()):
        for name, operator, other in FIELD.findall(str(template)):
            if name not in groups:
                raise RelmodelError(f"{rule.place}: no pattern of this rule has a group (?P<{name}>...).")
            if operator == "|" and other not in (known := [*FILTERS, *rule.codes]):
                raise RelmodelError(f"{rule.place}: there is no table of codes '{other}'.{suggestion(other, known)}")
