"""Hints for a user who names a model that does not exist, or who may have meant another library."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from relmodel.errors import ModelError
from relmodel.language.source import read_text
from relmodel.library.index import MANIFEST, SUFFIX, FileListing
from relmodel.wording import listed, suggestion

if TYPE_CHECKING:
    from relmodel.library.catalog import Catalog
    from relmodel.library.library import Library

_MOST_NAMED = 6
_CLOSE_MATCH, _LOOSE_MATCH = 0.82, 0.7


def model_hint(word: str, library: Library, layers: dict[str, tuple[FileListing, ...]]) -> str:
    """Suggest a model whose name is nearly `word`, or else those whose names, titles or choices contain it."""
    names, folded = library.names(""), word.lower()
    if hint := suggestion(word, get_close_matches(folded[:80], names, cutoff=_CLOSE_MATCH)):
        return hint
    models = library.names()
    # A model's other methods bear its name with an ending.
    models = [name for name in models if name.rpartition("_")[0] not in models]
    found = [name for name in models if folded in name.lower().split("_")]
    if not found and folded.replace("_", "").isalnum():
        pattern = re.compile(rf"(?<![a-z0-9]){folded.replace('_', '[ _-]')}s?(?![a-z0-9])")
        found = [name for name in models if pattern.search(_searchable_text(name, layers))]
    if found:
        return f" Try {listed(found, 'or', _MOST_NAMED)}."
    return suggestion(word, get_close_matches(folded[:80], names, cutoff=_LOOSE_MATCH))


def _searchable_text(name: str, layers: dict[str, tuple[FileListing, ...]]) -> str:
    """Return the title, inputs and tables of a model, with those of the shared files that it uses whole."""
    with suppress(ModelError):
        text = "\n".join(read_text(each.path) for each in layers[name])
        shared = (each for used in re.findall(r"^use (\w+)$", text, re.M) for each in layers.get(used, ()))
        text = "\n".join([text, *(read_text(each.path) for each in shared)])
        return "\n".join(re.findall(r"^(?:model |input | *\|).*", text, re.M)).lower()
    return ""


def model_name_notes(catalog: Catalog, reference: str) -> list[str]:
    """Return notes on the user's own libraries that this reference to a model does not reach."""
    if "/" in reference or reference.lower().endswith(SUFFIX):
        return shadowed_folder_notes(catalog, reference)
    used = f"{catalog.default_library().name}/{reference}"
    return [
        f"A bare name means {used}. For the changes of {name}, write {name}/{reference}"
        for name in unused_editions(catalog, reference)
    ]


def edition_notes(catalog: Catalog, edition: str) -> list[str]:
    """Return notes on the user's own libraries that a prediction does not use. `edition` is "" if none was chosen."""
    if edition:
        return shadowed_folder_notes(catalog, edition)
    used = catalog.default_library().name
    return [
        f"The edition is {used}. For the changes of {name}, give --edition {name}" for name in unused_editions(catalog)
    ]


def shadowed_folder_notes(catalog: Catalog, reference: str) -> list[str]:
    """Return a note if the current folder holds a library of this name, but another one is read."""
    name, slash, model = reference.partition("/")
    is_path = reference.lower().endswith(SUFFIX) or "/" in model or (slash and os.path.exists(reference))
    if is_path or not (name in catalog.names() and os.path.isfile(Path(name, MANIFEST))):
        return []
    taken = catalog.named(name).folder
    if taken.resolve() == Path(name).resolve():
        return []
    return [f"'{name}' is the library in {taken}, not the folder of that name here. For the folder, write ./{name}"]


def unused_editions(catalog: Catalog, model: str = "") -> list[str]:
    """Return the user's libraries that extend the default one, or only those that change its `model`."""
    default, found = catalog.default_library(), []
    for name in catalog.own_names():
        with suppress(ModelError):
            library = catalog.named(name)
            extends_default = library is not default and library.descends_from(default.name)
            if extends_default and (not model or _differs(library, default, model)):
                found.append(name)
    return found


def _differs(library: Library, default: Library, model: str) -> bool:
    from relmodel.language.digest import digest

    return not library.has(model) or digest(library.load(model)) != digest(default.load(model))
