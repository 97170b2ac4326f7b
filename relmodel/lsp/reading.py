"""Reads as much of a file as parses, so that hover, outline and completion work while a line is half typed."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from relmodel.errors import ModelError
from relmodel.language import limits, syntax
from relmodel.language.checker.model import check_model
from relmodel.language.diagnostics import CheckError
from relmodel.language.keywords import DECLARATIONS, HEADERS
from relmodel.language.parser import parse
from relmodel.language.source import Source, Span
from relmodel.language.tree import CheckedModel
from relmodel.library.library import Library
from relmodel.lsp.catalog import EditorCatalog

DECLARATION_START = re.compile(rf"^(?:{'|'.join((*HEADERS, *DECLARATIONS))})\b", re.M)
_ATTEMPTS = 4


@dataclass(frozen=True)
class Reading:
    """A file, and the model that it declares or amends, as one library sees them."""

    library: Library
    file: syntax.File
    model: CheckedModel

    def other(self, reference: str) -> CheckedModel | None:
        """Return the model that the file means by `name` or `library/name`, if it can be read."""
        with suppress(ModelError):
            return self.library.resolve(reference)
        return None


def read(catalog: EditorCatalog, path: Path) -> Reading | None:
    """Return a file without its broken lines or declarations, or None if even its header cannot be read."""
    with suppress(ModelError):
        library = catalog.home_of(path)
        name = catalog.listing(path).name
        with suppress(ModelError):
            model = library.checked(name)
            if own := [
                file for file in model.files if Path(file.source.path).name == path.name and library.holds(file)
            ]:
                return Reading(library, own[0], model)
        file = _parse_leniently(Source(str(path), catalog.text_of(path)))
        is_change = file.header.keyword in ("amend", "withdraw")
        inherited = library.parent.checked(name).files if is_change and library.parent else ()
        return Reading(library, file, check_model([*inherited, file], library))
    return None


def _parse_leniently(source: Source) -> syntax.File:
    """Parse a text, blanking first each line that has an error, and then each declaration that still has one."""
    if len(source.text) > limits.FILE_BYTES:
        raise CheckError([])
    for attempt in range(_ATTEMPTS):
        try:
            return parse(source)
        except CheckError as error:
            text = source.text
            for place in (each.span for each in error.diagnostics):
                if attempt:
                    broken = declaration_around(source, place.start)
                    start, end = broken.start, broken.end
                else:
                    start = source.line_starts[place.line - 1]
                    end = start + len(source.lines[place.line - 1])
                text = text[:start] + re.sub(r"[^\n]", " ", text[start:end]) + text[end:]
            source = Source(source.path, text)
    return parse(source)


def declaration_around(source: Source, offset: int) -> Span:
    """Return the text from the last declaration that starts at or before an offset, up to the next one."""
    start = 0
    for match in DECLARATION_START.finditer(source.text):
        if match.start() > offset:
            return Span(source, start, match.start())
        start = match.start()
    return Span(source, start, len(source.text))
