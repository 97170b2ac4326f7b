"""Checks the files of failure modes: their form, their sums, and all that they name."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from relmodel.language.source import Span
from relmodel.library.catalog import Catalog
from relmodel.library.yaml_file import YamlError, read_yaml
from relmodel.parts.index import part_index
from relmodel.wording import suggestion

_SCHEMA = "failure-modes.schema.json"


def failure_mode_faults(folder: Path, catalog: Catalog) -> Iterator[tuple[Span, str]]:
    """Yield each fault of the files in a folder, with its place."""
    try:
        documents = {path.stem: read_yaml(path) for path in sorted(folder.glob("*.yaml"))}
        for document in documents.values():
            document.validate(_SCHEMA)
    except YamlError as error:
        yield from error.problems
        return
    tables = [f"{file}/{name}" for file, each in documents.items() for name in each.data.get("distributions", ())]
    models = [model for name in catalog.names() for model in catalog.named(name).names()]
    known = {"kinds": list(part_index().kinds), "models": models, "modes": tables, "details": tables}
    for document in documents.values():
        for name, entry in document.data.get("distributions", {}).items():
            if not {"document", "credit"} <= document.data.keys():
                yield document.span("distributions"), "a file of distributions needs its `document` and `credit`."
                break
            yield from ((document.span("distributions", name, of_key=True), each) for each in _table_faults(entry))
        for position, entry in enumerate(document.data.get("parts", ())):
            for key, names in known.items():
                written = entry.get(key, [])
                for word in [written] if isinstance(written, str) else written:
                    if word not in names:
                        fault = f"'{word}' under `{key}` does not exist.{suggestion(word, names)}"
                        yield document.span("parts", position, key), fault


def _table_faults(entry: Mapping[str, Any]) -> Iterator[str]:
    if sum(key in entry for key in ("shares", "mechanisms", "names")) != 1:
        yield "give one of `shares`, `mechanisms` and `names`."
    total, wanted = math.fsum(entry.get("shares", {}).values()), entry.get("adds_up_to", 1)
    if "shares" in entry and not math.isclose(total, wanted):
        yield f"the shares add up to {total:.4g}, not {wanted:g}."
    for state in ("operating", "nonoperating") if "mechanisms" in entry else ():
        ranges = [row[state] for row in entry["mechanisms"]]
        if any(least > most for least, most in ranges):
            yield f"a range under `{state}` ends below its start."
        elif not sum(least for least, _ in ranges) <= 100 <= sum(most for _, most in ranges):
            yield f"no values within the ranges under `{state}` add up to 100%."
