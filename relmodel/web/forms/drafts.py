"""A draft is what a form holds: a tree of texts, which may be unfinished. This turns data into one, and back.

The items of a list are under "0", "1" and so on, and each row of a mapping is such an item with a "key" and a "value".
A field's name is the path to its text, joined by dots.
"""

import json
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.library.schema import Schema
from relmodel.library.yaml_file import YamlError, parse_yaml
from relmodel.web.form_values import as_text, yaml_value
from relmodel.web.forms.shapes import LIST, MAPPING, OBJECT, VALUE, properties, shape_of, short_key
from relmodel.web.projects.entries import as_list
from relmodel.web.saving.yaml_style import inline

Draft = dict[str, Any]
ROOT = "form"
# KEPT holds, as JSON, the keys of an object that the form does not show. MORE names a key to start showing.
KEPT, MORE = "~kept", "~more"
_DEEPEST = 40


def items_of(draft: Draft) -> list[Any]:
    return [draft[key] for key in sorted((key for key in draft if key.isdecimal() and len(key) < 9), key=int)]


def numbered(items: Iterable[Any]) -> Draft:
    return {str(position): item for position, item in enumerate(items)}


def draft_of(schema: Schema, value: Any, hidden: Collection[str] = ()) -> Draft | str:
    """Return the draft of a value. The keys in `hidden` are carried along unseen, in it or in each of its items."""
    shape = shape_of(schema)
    if shape == LIST:
        return numbered(draft_of(schema.child(None), each, hidden) for each in as_list(value))
    if shape == OBJECT and isinstance(value, str) and short_key(schema):
        value = {short_key(schema): value}
    if shape == VALUE or not isinstance(value, dict | None):
        return text_of(schema, value)
    entries = (value or {}).items()
    if shape == MAPPING:
        return numbered({"key": key, "value": draft_of(schema.child(key), each)} for key, each in entries)
    kept = {key: each for key, each in entries if key in hidden}
    shown = {key: draft_of(schema.child(key), each) for key, each in entries if key not in hidden}
    return shown | ({KEPT: json.dumps(kept)} if kept else {})


def text_of(schema: Schema, value: Any) -> str:
    if isinstance(value, list) and schema.has("items"):
        return ", ".join(map(as_text, value))
    return inline(value) if isinstance(value, list | dict) else value if isinstance(value, str) else as_text(value)


def submitted_draft(form: Mapping[str, str]) -> Draft:
    """Read a form's fields, and carry out the button that was pressed: add, copy, move up or remove an item."""
    top: Draft = {}
    for name, text in form.items():
        if name.startswith(f"{ROOT}."):
            holder, key = _holder(top, name)
            if key == MORE and text:
                holder.setdefault(text, "")
            elif key != MORE and not holder.get(key):
                holder[key] = text.replace("\r\n", "\n")
    if name := form.get("_add", ""):
        holder, _ = _holder(top, f"{name}.0")
        holder.update(numbered([*items_of(holder), {}]))
    for action in ("_copy", "_up", "_remove"):
        holder, key = _holder(top, form.get(action, ""))
        if key.isdecimal() and key in holder:
            items = items_of(holder)
            at = next(index for index, each in enumerate(items) if each is holder[key])
            if action == "_up":
                items.insert(max(at - 1, 0), items.pop(at))
            else:
                items[at : at + 1] = [items[at]] * 2 if action == "_copy" else []
            holder.clear()
            holder.update(numbered(items))
    found = top.get(ROOT)
    return found if isinstance(found, dict) else {}


def _holder(top: Draft, name: str) -> tuple[Draft, str]:
    *path, last = name.split(".", _DEEPEST)
    for key in path:
        if not isinstance(top.get(key), dict):
            top[key] = {}
        top = top[key]
    return top, last


def value_of(schema: Schema, draft: Draft | str, old: Any) -> Any:
    """Return the data that a draft stands for, or None if it is blank. What is as it was in `old` keeps its form."""
    if isinstance(draft, str):
        return _typed(schema, draft, old)
    shape = shape_of(schema)
    if shape == LIST:
        olds = [*as_list(old), *[None] * len(draft)]
        values = (value_of(schema.child(None), each, olds[index]) for index, each in enumerate(items_of(draft)))
        # An entry that was empty has a meaning, as `joints: {}` has. One that was added and left blank has none.
        items = [each or olds[at] for at, each in enumerate(values) if each is not None or olds[at] == {}]
        return items[0] if len(items) == 1 and not isinstance(old, list | None) else items or None
    before = old if isinstance(old, dict) else {}
    if shape == MAPPING:
        return _mapping(schema, draft, before) or None
    found = {
        key: value_of(schema.child(key), draft[key], before.get(key)) for key in properties(schema) if key in draft
    }
    found = {key: value for key, value in found.items() if value is not None} | _kept(draft)
    return found[short_key(schema)] if list(found) == [short_key(schema)] and not before else found or None


def _kept(draft: Draft) -> dict[str, Any]:
    try:
        return dict(json.loads(draft.get(KEPT) or "{}"))
    except (ValueError, TypeError, RecursionError):
        raise RelmodelError("The form could not be read. Reload the page.") from None


def _mapping(schema: Schema, draft: Draft, old: dict[str, Any]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for row in (each for each in items_of(draft) if isinstance(each, dict)):
        key = str(row.get("key", "")).strip()
        if (value := value_of(schema.child(key), row.get("value", ""), old.get(key))) is not None:
            if not key or key in found:
                raise RelmodelError(f"{key} is given twice." if key else f"The value {inline(value)} has no name.")
            found[key] = value
    return found


def _typed(schema: Schema, written: str, old: Any) -> Any:
    text, types = written.strip(), schema.types
    if not text:
        return None
    if text == text_of(schema, old).strip():
        return old
    if schema.has("items"):
        # A comma with no space after it may be within a part number.
        words = [word.strip() for word in text.split(", ") if word.strip()]
        return words if len(words) > 1 or "string" not in types else text
    if text[0] in "[{" and types & {"array", "object"}:
        try:
            return parse_yaml(text, "").data
        except YamlError:
            raise RelmodelError(f"{text} must be written as in a project file: [{{name: value}}].") from None
    if text in ("true", "false") and "boolean" in types:
        return text == "true"
    return yaml_value(text) if types & {"number", "integer"} else text
