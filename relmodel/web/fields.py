"""The form of any model: a field for each input, with what stands in for it and what is wrong with it."""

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

# Lines of a file that has not been downloaded yet tell nobody anything.
_PLACE_IN_FILE = re.compile(r"^.*:[0-9]+:[0-9]+")


@dataclass
class Field:
    """`key` names it in the form. It has no `definition` if the model has no such input.

    `stand_in` is what the rate takes while the field is empty. `implicated` means that another field's error is
    about this one too.
    """

    key: str
    name: str
    definition: t.Input | None
    text: str = ""
    entries: list[list[Field]] | None = None
    stand_in: InputValue | None = None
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
        """Then the declared one beside it would mislead."""
        return bool(re.search(r"[^-+.\d\seE]", self.text)) and not self.error

    @property
    def placeholder(self) -> str:
        return f"{rounded_text(self.stand_in.value)} ({self.stand_in.origin})" if self.stand_in else ""

    @property
    def provenance(self) -> str:
        """Where the stand-in comes from."""
        if self.stand_in is None:
            return ""
        source = _PLACE_IN_FILE.sub("the project", self.stand_in.source).rstrip(".")
        opening = {"default": "Because", "guessed": "by", "given": "From"}.get(self.stand_in.origin, "Derived:")
        return f"{opening} {source}."

    @property
    def hint(self) -> str:
        """What can be said of it whatever the other inputs are."""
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
    """A value that is for no input gets a field too, so that it is never dropped unseen."""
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


def show_uses(fields: list[Field], uses: Mapping[str, InputValue], *, rated: bool) -> None:
    """`uses` are the values that the inputs came to. Only a part that was `rated` shows which are not used."""
    for each in fields:
        use = uses.get(each.name)
        each.stand_in = None if each.filled else use
        each.unused = rated and not (use and use.used)


def show_refusal(fields: list[Field], refusal: Refusal) -> None:
    named = [each for name in refusal.inputs for each in fields if each.name == name]
    if refusal._entry and named and named[0].entries:
        position, within = refusal._entry
        show_refusal(named[0].entries[position - 1], within)
        if not within.inputs:
            named[0].error = refusal.problem
    elif isinstance(refusal, MissingInput):
        for each in named:
            each.needed = True
    elif named and not any(each.error for each in every_field(fields)):
        next((each for each in named if each.filled), named[0]).error = refusal.problem
        for each in named:
            each.implicated = each.filled


def every_field(fields: list[Field]) -> Iterator[Field]:
    for each in fields:
        yield each
        for entry in each.entries or ():
            yield from every_field(entry)
