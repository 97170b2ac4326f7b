"""Finds an assembly's entry in the data of a project file."""

from collections.abc import Mapping
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.wording import value_text

Data = dict[str, Any]
# The names of an assembly and those that enclose it, below the top one.
Path = tuple[str, ...]


def children_of(entry: Mapping[str, Any]) -> dict[str, Data]:
    return {value_text(each["name"], 15).strip(): each for each in entry.get("assemblies") or ()}


def entries_along(data: Data, path: Path) -> list[Data]:
    """Return the entries from the top down to an assembly, or as far as this file goes.

    An assembly of an indented BOM, or within an included project, has no entry.
    """
    found = [data]
    for name in path:
        if not (inner := children_of(found[-1]).get(name)):
            break
        found.append(inner)
    return found


def entry_at(data: Data, path: Path) -> Data:
    found = entries_along(data, path)
    if len(found) <= len(path):
        raise RelmodelError(f"The assembly '{path[-1]}' comes from a BOM or another project file, so it has no form.")
    return found[-1]


def as_list(value: Any) -> list[Any]:
    """Return the value of a key that holds one item or a list of them, as a list."""
    return list(value) if isinstance(value, list) else [] if value is None else [value]


def file_of(entry: Any) -> str:
    """Return the file of an entry that is a file's name, or a mapping that has one."""
    return str(entry.get("file", "") if isinstance(entry, dict) else entry)
