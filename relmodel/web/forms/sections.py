"""The forms of a board. Each edits some keys of the project file, or of one of its assemblies."""

from typing import Any, NamedTuple

from relmodel.errors import RelmodelError
from relmodel.library.schema import Schema, load_schema
from relmodel.project.read_rules import PROJECT_SCHEMA
from relmodel.web.forms.controls import Control, ControlBuilder
from relmodel.web.forms.drafts import ROOT, Draft, draft_of, value_of
from relmodel.web.forms.hints import Hints
from relmodel.web.forms.shapes import LIST, properties, shape_of
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import CONDITION_KEYS
from relmodel.web.projects.entries import Path, entries_along, entry_at
from relmodel.web.saving.yaml_style import is_same


class Section(NamedTuple):
    """A form for these `keys`. `results` name the sections of the report that are shown below it."""

    title: str
    keys: tuple[str, ...]
    introduction: str
    results: tuple[str, ...] = ()


_SECTIONS = {
    "files": Section("Files", ("bom", "netlist", "tables"), "What the lines are read from. A table's rows are rules."),
    "assemblies": Section(
        "Assemblies",
        ("assemblies",),
        "An assembly takes some designators from the BOM above it, or has a BOM, parts or a project file of its own.",
        ("assemblies", "blocks"),
    ),
    "parts": Section("Other parts", ("parts", "board", "joints"), "What no BOM lists."),
    "rails": Section(
        "Rails", ("rails",), "A two-pin part between two known nets takes its voltage from the netlist.", ("netlists",)
    ),
    "rules": Section(
        "Rules", ("rules",), "A rule applies to the lines that meet all its selectors. The grid writes its edits here."
    ),
    "mission": Section("Mission", ("mission",), "The service life, phase by phase.", ("service",)),
    "redundancy": Section(
        "Redundancy", ("redundancy", "repair_hours"), "Groups of assemblies of which only some must work.", ("blocks",)
    ),
    "derating": Section(
        "Derating", ("derating_standard",), "The standard that each part is tested against.", ("stress", "margins")
    ),
    "requirement": Section(
        "Requirement",
        ("requirement", "allocation_weights"),
        "What the equipment must achieve.",
        ("requirement", "allocation"),
    ),
    "document": Section("Document", ("document",), "What the report's first page says of itself."),
}
_OTHER = "settings"
# The card of an assembly leaves these to the forms that are shown when it is chosen in the tree.
_IN_OWN_FORM = ("netlist", "tables", "rails", "rules", "board", "joints", "assemblies", "redundancy")


def _schema(assembly: Path) -> Schema:
    top = load_schema(PROJECT_SCHEMA)
    return top.child("assemblies").child(None) if assembly else top


def sections() -> dict[str, Section]:
    """Return the forms by name. A key of the schema that none of them lists is in the last, so every key has one."""
    keys = properties(_schema(()))
    claimed = {"format", *CONDITION_KEYS, *(key for each in _SECTIONS.values() for key in each.keys)}
    others = Section("Settings", tuple(key for key in keys if key not in claimed), "The rest of the project file.")
    return {name: each for name, each in _SECTIONS.items() if each.keys[0] in keys} | {_OTHER: others}


class Unsaved(NamedTuple):
    """A draft that holds more than its file does. It is dropped once the file no longer has the values in `base`."""

    draft: Draft
    base: dict[str, Any]
    error: str


class SectionForm:
    """One form, for the nearest assembly that has an entry. A form for the whole project ignores the assembly."""

    def __init__(self, board: Board, name: str, assembly: Path) -> None:
        self.board, self.name, self.section = board, name, sections()[name]
        depth = len(entries_along(board.copy_of_data(), assembly)) - 1
        is_of_assembly = name != _OTHER and self.section.keys[0] in properties(_schema(assembly))
        self.assembly = assembly[:depth] if is_of_assembly else ()
        self.schema = _schema(self.assembly)
        self.keys = [key for key in self.section.keys if key in properties(self.schema)]
        self.hints = Hints(board, self.assembly)
        self._hidden = _IN_OWN_FORM if name == "assemblies" else ()

    @property
    def values(self) -> dict[str, Any]:
        entry = entry_at(self.board.copy_of_data(), self.assembly)
        return {key: entry.get(key) for key in self.keys}

    @property
    def unsaved(self) -> Unsaved | None:
        found: Unsaved | None = self.board.unsaved.get((self.name, self.assembly))
        return found if found and is_same(found.base, self.values) else None

    @property
    def error(self) -> str:
        return self.unsaved.error if self.unsaved else ""

    def controls(self) -> list[Control]:
        saved = {key: draft_of(self.schema.child(key), value, self._hidden) for key, value in self.values.items()}
        draft, builder = self.unsaved.draft if self.unsaved else saved, ControlBuilder(self.hints, self._hidden)
        return [builder.build(self.schema.child(key), draft.get(key, ""), f"{ROOT}.{key}", key) for key in self.keys]

    def submit(self, draft: Draft) -> None:
        """Save a draft. If it is refused, it is kept with its error, so that it can be finished later."""
        data, error = self.board.copy_of_data(), ""
        entry = entry_at(data, self.assembly)
        try:
            for key in self.keys:
                if (value := value_of(self.schema.child(key), draft.get(key, ""), entry.get(key))) is not None:
                    entry[key] = value
                elif entry.get(key) or (entry.get(key) == {} and shape_of(self.schema.child(key)) == LIST):
                    del entry[key]
            self.board.save(data)
        except RelmodelError as refusal:
            error = str(refusal)
        self.board.unsaved[self.name, self.assembly] = Unsaved(draft, self.values, error)

    def confirm_rails(self) -> None:
        """State each guessed rail."""
        entry = entry_at(data := self.board.copy_of_data(), self.assembly)
        guesses = {
            net: int(volts) if volts == int(volts) else volts for net, volts in self.hints.guessed_rails().items()
        }
        entry["rails"] = (entry.get("rails") or {}) | guesses
        self.board.save(data)


def unfinished_forms(board: Board) -> list[tuple[str, Path]]:
    """List the name and assembly of each form that holds something which was refused."""
    if board.snapshot.data is None:
        return []
    return [key for key, each in board.unsaved.items() if each.error and SectionForm(board, *key).error]
