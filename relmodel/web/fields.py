"""The form of any model: a field for each input, with its fallback value and its error."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from relmodel.bom.input_value import InputValue
from relmodel.compile.input_validation import expected_text, validate_input
from relmodel.errors import MissingInput, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Booleans, Choices, Entries
from relmodel.report.media.quantities import rounded_text
from relmodel.web.form_values import as_text, is_entries
from relmodel.wording import suggestion

# A line number means nothing to a user who has not downloaded the project file yet.
_PLACE_IN_FILE = re.compile(r"^.*:[0-9]+:[0-9]+")


@dataclass
class Field:
    """One input's field in a form.

    `key` is its name in the form. It has no `definition` if the model has no such input. `fallback` is the value that
    is used while the field is empty. `implicated` means that another field's error is about this one too.
    """

    key: str
    name: str
    definition: t.Input | None
    text: str = ""
    entries: list[list[Field]] | None = None
    fallback: InputValue | None = None
    unused: bool = False
    needed: bool = False
    error: str = ""
    implicated: bool = False
    options: dict[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return (self.definition and self.definition.title) or self.name

    @property
    def filled(self) -> bool:
        return bool(self.text or self.entries)

    @property
    def has_own_unit(self) -> bool:
        """Whether the text includes a unit, in which case the declared unit beside it would mislead."""
        return bool(re.search(r"[^-+.\d\seE]", self.text)) and not self.error

    @property
    def placeholder(self) -> str:
        return f"{rounded_text(self.fallback.value)} ({self.fallback.origin})" if self.fallback else ""

    @property
    def provenance(self) -> str:
        """Say where the fallback value comes from."""
        if self.fallback is None:
            return ""
        source = _PLACE_IN_FILE.sub("the project", self.fallback.source).rstrip(".")
        opening = {"default": "Because", "guessed": "by", "given": "From"}.get(self.fallback.origin, "Derived:")
        return f"{opening} {source}."

    @property
    def hint(self) -> str:
        """Say what the input accepts, and whether it has a default or can be derived."""
        if self.definition is None or self.entries is not None:
            return ""
        origins = {branch.origin for branch in self.definition.fallbacks}
        ways = {"default": "Has a default.", "derived": "Can be derived."}
        accepted = "" if self.options else expected_text(self.definition).removesuffix(f", in {self.definition.unit}")
        accepted = accepted.replace(">=", "\N{GREATER-THAN OR EQUAL TO}").replace("<=", "\N{LESS-THAN OR EQUAL TO}")
        origins = set() if self.filled else origins
        words = [
            accepted and f"{accepted[0].upper()}{accepted[1:]}.",
            next((ways[w] for w in ways if w in origins), ""),
        ]
        return " ".join(filter(None, words))


def fields_of(inputs: Mapping[str, t.Input], values: Mapping[str, Any], prefix: str = "") -> list[Field]:
    """Build a field for each input. A value that matches no input gets one too, so that it is never dropped unseen."""
    fields = [_field(prefix, definition, values.get(name)) for name, definition in inputs.items()]
    for name, value in values.items():
        if name not in inputs:
            error = f"This model has no such input, so empty the field.{suggestion(name, inputs)}"
            fields.append(Field(prefix + name, name, None, as_text(value), error=error))
    return fields


def _field(prefix: str, definition: t.Input, value: Any) -> Field:
    found, domain = Field(prefix + definition.name, definition.name, definition), definition.domain
    if isinstance(domain, Entries) and (value is None or is_entries(value)):
        entries = enumerate(value or (), 1)
        found.entries = [fields_of(domain.item.inputs, entry, f"{found.key}.{place}.") for place, entry in entries]
        return found
    found.text = as_text(value)
    if isinstance(domain, Choices):
        found.options = {each.name: each.label for each in domain.choices}
    elif isinstance(domain, Booleans):
        found.options = {"true": "", "false": ""}
    if value is not None:
        try:
            admitted = validate_input(definition, value)
            found.text = as_text(admitted) if found.options else found.text
        except Refusal as refusal:
            found.error = refusal.problem
            found.options |= {found.text: "not a choice"} if found.options else {}
    return found


def mark_inputs_used(fields: list[Field], uses: Mapping[str, InputValue], *, rated: bool) -> None:
    """Give each empty field its fallback from `uses`. If the part was `rated`, mark the fields that were not used."""
    for each in fields:
        use = uses.get(each.name)
        each.fallback = None if each.filled else use
        each.unused = rated and not (use and use.used)


def mark_refusal(fields: list[Field], refusal: Refusal) -> None:
    """Put a refusal on the fields that it names: as needed if they are missing, and otherwise as an error."""
    named = [each for name in refusal.inputs for each in fields if each.name == name]
    if refusal._entry and named and named[0].entries:
        position, within = refusal._entry
        mark_refusal(named[0].entries[position - 1], within)
        if not within.inputs:
            named[0].error = refusal.problem
    elif isinstance(refusal, MissingInput):
        for each in named:
            each.needed = True
    elif named and not any(each.error for each in walk_fields(fields)):
        next((each for each in named if each.filled), named[0]).error = refusal.problem
        for each in named:
            each.implicated = each.filled


def walk_fields(fields: list[Field]) -> Iterator[Field]:
    """Yield the fields, and those within their list entries."""
    for each in fields:
        yield each
        for entry in each.entries or ():
            yield from walk_fields(entry)
