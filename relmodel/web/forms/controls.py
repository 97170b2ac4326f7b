"""The controls that show a draft."""

from dataclasses import dataclass, field

from relmodel.library.schema import Schema
from relmodel.web.forms import shapes
from relmodel.web.forms.drafts import KEPT, ROOT, Draft, items_of
from relmodel.web.forms.hints import Hints
from relmodel.web.forms.shapes import LIST, MAPPING, OBJECT, VALUE

# An item with more keys than this shows only those in use, and offers the rest in a menu.
_FEW_KEYS = 9
_USUAL_KEYS = {
    "rules": ("references", "inputs"),
    "assemblies": ("quantity", "references", "bom", "temperature_rise"),
    "parts": ("reference", "quantity", "description", "model", "inputs"),
    "board": ("description", "inputs"),
    "joints": ("description", "quantity", "inputs"),
    "mission": ("powered", "environment", "temperature", "power_cycles", "inputs"),
}
_TITLES = {"bom": "BOM", "fit": "FIT", "mtbf": "MTBF", "assume": "Assumed inputs"}
_UNLABELLED = ("name", "file", "inputs")
_ITEM_TITLES = {"assemblies": "assembly", "mission": "phase", "redundancy": "group", "joints": "set of joints"}


@dataclass
class Control:
    """A field, or a group of them. `name` is its path in the form.

    A field offers `options`, or only suggests what is in the list called `suggestions`. An object lists in `more` the
    keys that it does not show. The children of a mapping are its rows, whose `key` is the user's own.
    """

    shape: str
    name: str
    key: str
    help: str = ""
    text: str = ""
    placeholder: str = ""
    is_required: bool = False
    options: dict[str, str] = field(default_factory=dict)
    suggestions: str = ""
    children: list["Control"] = field(default_factory=list)
    more: dict[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return title_of(self.key)

    @property
    def summary(self) -> str:
        """What it holds, on one line."""
        if self.shape == VALUE:
            return self.options.get(self.text) or self.text
        if self.shape == LIST:
            return "; ".join(filter(None, (each.summary for each in self.children)))
        filled = [(each, text) for each in self.children if (text := each.summary)]
        if self.shape == MAPPING:
            return ", ".join(f"{each.key} = {text}" for each, text in filled)
        return " \N{MIDDLE DOT} ".join(
            text if each.key in _UNLABELLED else f"{each.key}: {text}" for each, text in filled
        )

    @property
    def item_title(self) -> str:
        return _ITEM_TITLES.get(self.key) or self.key.replace("_", " ").removesuffix("s")


def title_of(key: str) -> str:
    return _TITLES.get(key) or key.replace("_", " ").capitalize()


class ControlBuilder:
    """Builds controls. The keys in `hidden` are not offered in the items of a top-level list."""

    def __init__(self, hints: Hints, hidden: tuple[str, ...]) -> None:
        self.hints, self.hidden = hints, hidden

    def build(self, schema: Schema, draft: Draft | str, name: str, key: str, within: str = "") -> Control:
        """Build the control for the value under `key`, which stands in the object or list item under `within`."""
        shape = VALUE if isinstance(draft, str) and draft else shapes.shape_of(schema)
        control, tree = Control(shape, name, key, shapes.description(schema)), draft if isinstance(draft, dict) else {}
        if shape == LIST:
            items = enumerate(items_of(tree))
            control.children = [self.build(schema.child(None), each, f"{name}.{at}", key) for at, each in items]
        elif shape == OBJECT:
            self._fill_object(control, schema, tree)
        elif shape == MAPPING:
            self._fill_mapping(control, schema, tree, within)
        else:
            control.text = draft if isinstance(draft, str) else ""
            control.options = {str(each): "" for each in schema.choices} | self.hints.options(key)
            control.options |= {"true": "yes", "false": "no"} if schema.types == {"boolean"} else {}
            control.options |= {control.text: ""} if control.options and control.text not in control.options else {}
            control.options.pop("", None)
            control.suggestions = self.hints.for_value(key)
        return control

    def _fill_object(self, control: Control, schema: Schema, draft: Draft) -> None:
        is_top_item = control.name.count(".") == 2
        keys = [key for key in shapes.properties(schema) if not (is_top_item and key in self.hidden)]
        needed = shapes.required(schema)
        has_content = any(text for key, text in draft.items() if key != KEPT)
        usual = _USUAL_KEYS.get(control.key, ()) if control.key != "rules" or not has_content else ()
        is_small = control.name.count(".") == 1 or (len(keys) <= _FEW_KEYS and control.key not in _USUAL_KEYS)
        is_small = is_small and not (shapes.short_key(schema) and control.name != f"{ROOT}.bom")
        control.text = str(draft.get(KEPT, ""))
        for key in keys:
            if is_small or key in (*draft, *needed, *usual):
                name = f"{control.name}.{key}"
                control.children.append(self.build(schema.child(key), draft.get(key, ""), name, key, control.key))
                control.children[-1].is_required = key in needed and not shapes.short_key(schema)
            else:
                control.more[key] = title_of(key)

    def _fill_mapping(self, control: Control, schema: Schema, draft: Draft, within: str) -> None:
        """Add the rows that there are, then those that are proposed, and then a blank one."""
        rows = [(str(each.get("key", "")), each.get("value", "")) for each in items_of(draft) if isinstance(each, dict)]
        while rows and not (rows[-1][0] or (isinstance(rows[-1][1], str) and rows[-1][1])):
            rows.pop()
        proposed = self.hints.rows(control.key, within)
        rows += [(key, "") for key in proposed if key not in dict(rows)]
        control.suggestions = self.hints.for_names(control.key)
        for position, (key, value) in enumerate([*rows, ("", "")]):
            row = self.build(schema.child(key), value, f"{control.name}.{position}.value", "")
            row.key, row.placeholder = key, proposed.get(key, "")
            row.help, row.suggestions = self.hints.for_row(control.key, key)
            control.children.append(row)
