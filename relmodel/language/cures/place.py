"""The line on which an error was found, and the making of a diagnostic that cures it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from relmodel.language.diagnostics import Diagnostic, replacement
from relmodel.language.source import Span
from relmodel.wording import listed, shortened

_PROSE = re.compile(r'"(?:[^"\\\n]|\\[^\n])*+"|#[^\n]*')
_OPENING = re.compile(r"(amend|example|factor|function|input|model|printed|rate|scale|shared|table|use)\b")
_DECLARED = re.compile(r"^(?:amend +)?(?:input|factor|table|function) +(\w+)|^function +\w+ *\(([^)\n]*)", re.M)


def without_prose(text: str) -> str:
    """Return text of the same length, with quoted text turned into a run of quotes and comments into spaces."""
    return _PROSE.sub(lambda found: ('"' if found[0][0] == '"' else " ") * len(found[0]), text)


def with_cure(diagnostic: Diagnostic, cause: str, span: Span, *texts: str, certain: bool = True) -> Diagnostic:
    """Return the diagnostic with a cause, and with each text that could stand in place of `span`.

    With several texts, none is certain.
    """
    shown = listed((shortened(" ".join(text.split())) for text in texts if text), "or")
    # A full stop straight after a sign would seem to be part of it.
    ending = " there." if len(texts) == 1 and len(shown) < 3 and not shown.isalnum() else "."
    message = f"{cause} Write {shown.removesuffix('.')}{ending}" if shown else cause
    fixes = tuple(replacement(span, text, certain=certain and len(texts) == 1) for text in texts)
    return replace(diagnostic, span=span if span.text.strip() else diagnostic.span, message=message, fixes=fixes)


class Place:
    """The line of a diagnostic. `code` is that line without its prose, and `at` is the error's offset in it."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        self.diagnostic, span = diagnostic, diagnostic.span
        self.source, self.number = span.source, span.line
        self.start, self.text = self.source.line_starts[span.line - 1], self.source.lines[span.line - 1]
        self.code, self.at = without_prose(self.text).rstrip(), span.start - self.start

    def near(self, pattern: str) -> Iterator[re.Match[str]]:
        """Yield the matches of a pattern that touch the error."""
        width = self.diagnostic.span.end - self.diagnostic.span.start
        end = self.at + (0 if self.diagnostic.code == "syntax" else width)
        return (each for each in re.finditer(pattern, self.code) if each.start() <= end and self.at <= each.end())

    def span(self, start: int, end: int) -> Span:
        return Span(self.source, self.start + start, self.start + end)

    def cure(self, cause: str, part: tuple[int, int], *texts: str, certain: bool = True) -> Diagnostic:
        """Return the diagnostic with a cause, and with the texts that could replace a part of the line."""
        return with_cure(self.diagnostic, cause, self.span(*part), *texts, certain=certain)

    def advise(self, message: str) -> Diagnostic:
        """Return the diagnostic with a message whose cure is not one edit."""
        return replace(self.diagnostic, message=message)

    @property
    def is_row(self) -> bool:
        return self.code.lstrip().startswith("|")

    @cached_property
    def opening(self) -> str:
        """The first line of the declaration that this line is in."""
        above = reversed(self.source.lines[: self.number])
        return next((each for each in above if _OPENING.match(each)), "")

    @cached_property
    def declared(self) -> set[str]:
        """The names that the file seems to declare. It may not parse, so they are found by pattern."""
        found = _DECLARED.findall(self.source.text)
        return {word for name, parameters in found for word in re.findall(r"\w+", name + parameters)}
