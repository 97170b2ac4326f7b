"""What `relmodel list` prints."""

import re
from collections.abc import Sequence

from relmodel.check.inventory import source_checks
from relmodel.language.tree import CheckedModel
from relmodel.library.catalog import is_shipped
from relmodel.library.library import Library
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted


def libraries_text(libraries: Sequence[Library], default: Library) -> str:
    """List the libraries, each with the names of its models."""
    parts = [
        f"{_heading(library, library is default)}\n{paragraph(', '.join(library.names()), '    ', '')}"
        for library in libraries
    ]
    return "\n\n".join(
        [*parts, "For titles and checks: relmodel list LIBRARY. For inputs: relmodel show LIBRARY/MODEL."]
    )


def models_text(library: Library, models: Sequence[CheckedModel]) -> str:
    """Tabulate a library's models, with their checks, titles and sources."""
    rows = [["Model", "Checks", "Title and source"]]
    rows += [
        [model.name, _check_count(model), _title_and_source(model)] for model in sorted(models, key=citation_order)
    ]
    legend = "Checks are the examples and printed tables in a model's own files. 'none': no source gives a value."
    return "\n\n".join([_heading(library, False), columns(rows), paragraph(legend, hang="")])


def citation_order(model: CheckedModel) -> tuple[list[tuple[str, int]], str]:
    """Return a key that sorts models by the section that they cite, with 5.2 before 5.10."""
    # What stands before the section's number, such as the name of a notice, does not count.
    section = re.sub(r"^[^.]*?, (?=\d+\.\d)", "", model.provenance.cite)
    pieces = re.findall(r"(\D*)(\d{0,9})", section)
    return [(text, int(digits or 0)) for text, digits in pieces], model.name


def _heading(library: Library, is_default: bool) -> str:
    facts = [counted(len(library.names()), "model")]
    facts += [f"extends {library.parent.name}"] if library.parent else []
    facts += ["the default"] if is_default else []
    facts += [] if is_shipped(library.folder) else [f"in {library.folder}"]
    return paragraph(f"{library.name}: {library.title} ({', '.join(facts)})")


def _check_count(model: CheckedModel) -> str:
    return "-" if model.unavailable else str(len(source_checks(model)) or "none")


def _title_and_source(model: CheckedModel) -> str:
    cite = f" ({model.provenance.cite})" if model.provenance.cite else ""
    return f"{model.title}{cite}{model.unavailable and f'. Not available: {model.unavailable}'}"
