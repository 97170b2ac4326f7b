"""What `relmodel list` prints."""

import re
from collections.abc import Sequence

from relmodel.check.inventory import source_checks
from relmodel.language.tree import DERATING, CheckedModel
from relmodel.library.catalog import is_shipped
from relmodel.library.library import Library
from relmodel.library.procedure import STRESS
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted, listed


def libraries_text(libraries: Sequence[Library], default: Library) -> str:
    """List the libraries, each with the names of its parts."""
    parts = [
        f"{_heading(library, library is default)}\n{paragraph(', '.join(_parts(library)), '    ', '')}"
        for library in libraries
    ]
    return "\n\n".join(
        [*parts, "For titles and checks: relmodel list LIBRARY. For inputs: relmodel show LIBRARY/MODEL."]
    )


def models_text(library: Library, models: Sequence[CheckedModel]) -> str:
    """Tabulate a library's models, with one row for a part and the models that rate it by other methods."""
    parts, by_name = library.procedure.parts(), {model.name: model for model in models}
    parts = parts or {name: {DERATING: name} for name in by_name}
    suffixes = {way: end for way, end in library.procedure.suffixes.items() if any(way in of for of in parts.values())}
    rows = [["Model", "Checks", "Methods", "Title and source"]]
    for model in sorted((by_name[part] for part in parts), key=citation_order):
        offered = [way for way, name in parts[model.name].items() if not by_name[name].unavailable]
        rows.append([model.name, _check_count(model), " ".join(offered) or "none", _title_and_source(model)])
    if not suffixes:
        rows = [[*row[:2], row[3]] for row in rows]
    legend = "Checks are the examples and printed tables in a model's own files. 'none': no source gives a value."
    if suffixes:
        names = listed(f"NAME{suffix}" for suffix in suffixes.values())
        legend += f" Each row is the {STRESS} model. Those for the other methods are named {names}."
    notices = (paragraph(each, hang="") for each in library.procedure.notices)
    return "\n\n".join([_heading(library, False), *notices, columns(rows), paragraph(legend, hang="")])


def citation_order(model: CheckedModel) -> tuple[list[tuple[str, int]], str]:
    """Return a key that sorts models by the section that they cite, with 5.2 before 5.10."""
    # What stands before the section's number, such as the name of a notice, does not count.
    section = re.sub(r"^[^.]*?, (?=\d+\.\d)", "", model.provenance.cite)
    pieces = re.findall(r"(\D*)(\d{0,9})", section)
    return [(text, int(digits or 0)) for text, digits in pieces], model.name


def _parts(library: Library) -> Sequence[str]:
    return list(library.procedure.parts()) if library.main_kind == "model" else library.names(library.main_kind)


def _heading(library: Library, is_default: bool) -> str:
    parts, models = len(library.procedure.parts()), len(library.names())
    facts = [counted(models, "model") if parts == models else f"{counted(parts, 'part')} in {models:,} models"]
    facts = facts if library.main_kind == "model" else ["a derating standard"]
    facts += [f"extends {library.parent.name}"] if library.parent else []
    facts += ["the default"] if is_default else []
    facts += [] if is_shipped(library.folder) else [f"in {library.folder}"]
    return paragraph(f"{library.name}: {library.title} ({', '.join(facts)})")


def _check_count(model: CheckedModel) -> str:
    return "-" if model.unavailable else str(len(source_checks(model)) or "none")


def _title_and_source(model: CheckedModel) -> str:
    cite = f" ({model.provenance.cite})" if model.provenance.cite else ""
    return f"{model.title}{cite}{model.unavailable and f'. Not available: {model.unavailable}'}"
