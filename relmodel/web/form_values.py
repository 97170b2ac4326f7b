"""A model's inputs as the named texts of a form or URL, and back.

The first entry of the list `dice` is marked by `dice.1`, and has inputs such as `dice.1.power`. A name that starts
with `_` is a control of the page, which no input can be.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from werkzeug.datastructures import MultiDict

from relmodel.errors import InvalidInput
from relmodel.wording import shortened, value_text

Values = dict[str, Any]
ENTRY = "entry"
_ENTRY_FIELD_NAME = re.compile(r"([^.]+)\.([0-9]{1,6})(?:\.(.+))?")
_DEEPEST = 30


def read_values(form: "MultiDict[str, str]") -> Values:
    """Read a model's inputs from a form. An empty field gives no value.

    The button `_add` names a list to add an entry to, and `_remove` names an entry to drop.
    """
    texts = {}
    for name, written in form.lists():
        if not name.startswith("_") and (filled := [" ".join(text.split()) for text in written if text.strip()]):
            if len(filled) > 1 or name.count(".") > 2 * _DEEPEST:
                raise InvalidInput(f"{shortened(name)} is {'given twice' if filled[1:] else 'nested too deeply'}.")
            texts[name] = filled[0]
    if removed := form.get("_remove"):
        texts = {name: text for name, text in texts.items() if not f"{name}.".startswith(f"{removed}.")}
    if added := form.get("_add"):
        texts[f"{added}.999999"] = ENTRY
    return _nested(texts)


def _nested(texts: Mapping[str, str]) -> Values:
    """Gather fields with dotted names into lists of entries."""
    values: Values = {}
    lists: dict[str, dict[int, dict[str, str]]] = {}
    for name, text in texts.items():
        if match := _ENTRY_FIELD_NAME.fullmatch(name):
            values.setdefault(match[1], [])
            entry = lists.setdefault(match[1], {}).setdefault(int(match[2]), {})
            entry.update({match[3]: text} if match[3] else {})
        else:
            values[name] = text
    for name, entries in lists.items():
        if name in texts:
            raise InvalidInput(f"{shortened(name)} is given twice.")
        values[name] = [_nested(entries[position]) for position in sorted(entries)]
    return values


def form_fields(values: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Yield the name and text of each form field for these inputs. This is the reverse of `read_values`."""
    for name, value in values.items():
        if is_entries(value):
            for position, entry in enumerate(value, 1):
                yield f"{prefix}{name}.{position}", ENTRY
                yield from form_fields(entry, f"{prefix}{name}.{position}.")
        else:
            yield prefix + name, as_text(value)


def is_entries(value: object) -> bool:
    """Whether `value` is a list of entries, each a mapping of inputs."""
    return isinstance(value, list | tuple) and all(isinstance(entry, Mapping) for entry in value)


def as_text(value: object) -> str:
    """Write a value for a field, with every digit, so that sending the form back changes nothing."""
    return "" if value is None else repr(value).removesuffix(".0") if isinstance(value, float) else value_text(value)


def yaml_value(value: Any) -> Any:
    """Convert a field's text for a project file: to a number, if that would be read back as it was typed."""
    if isinstance(value, dict):
        return {name: yaml_value(each) for name, each in value.items()}
    if isinstance(value, list):
        return [yaml_value(each) for each in value]
    if re.fullmatch(r"-?[0-9]{1,12}(\.[0-9]+)?", value):
        number = float(value) if "." in value else int(value)
        return number if value_text(number) == value else value
    return value
