"""Cures for a table's cells, where the checker knows whether a key or a value is needed."""

import re

from relmodel.language.cures.place import with_cure
from relmodel.language.diagnostics import Diagnostic
from relmodel.language.domains import Domain, Numbers
from relmodel.language.page_notation import NOT_APPLICABLE, plain_signs, read_band, read_number, readings
from relmodel.language.syntax import Word

_DITTO = re.compile(r"\"|''|\u201d|\u3003|ditto|same", re.I)
_STARRED = re.compile(r"([0-9.]+) ?(?:[*\u2020\u2021]+|\([a-z1-9]\))")
_CODES = ("syntax", "type", "unknown-name")


def cured_key(diagnostic: Diagnostic, cell: Word, domain: Domain | None) -> Diagnostic:
    """Return the error of a key cell with its cause and cure, if they are known."""
    if diagnostic.code not in _CODES:
        return diagnostic
    if _DITTO.fullmatch(cell.text):
        return with_cure(diagnostic, "Each row stands alone. Repeat the key of the row above.", cell.span)
    if not isinstance(domain, Numbers):
        if re.fullmatch(r"\w+( \w+)+", cell.text):
            cause = "A choice is one word. Write it as the input declares it, and put commas between several."
            return with_cure(diagnostic, cause, cell.span)
        return diagnostic
    if not (found := readings(cell.text)):
        if diagnostic.code == "syntax" and re.fullmatch(r"[^\[\]()]*[0-9][^\[\]()]*", cell.text):
            cause = (
                "This cannot be read as a band. Write [1, 100], (100, 200] or > 200, in the key's unit but without it."
            )
            return with_cure(diagnostic, cause, cell.span)
        return diagnostic
    cause = "A band is its ends in brackets, or a comparison: write <=, <, >= or > before its one end."
    if len(found) > 1:
        cause = "A number has no comma and no K or M, since each can be read in two ways."
    return with_cure(diagnostic, cause, cell.span, *found, certain=not read_number(cell.text))


def cured_value(diagnostic: Diagnostic, cell: Word, domain: Domain | None) -> Diagnostic:
    """Return the error of a value cell with its cause and cure, if they are known."""
    text = plain_signs(cell.text)
    if diagnostic.code not in _CODES or not isinstance(domain, Numbers):
        return diagnostic
    if NOT_APPLICABLE.fullmatch(text):
        return with_cure(diagnostic, "'Not applicable' has one spelling.", cell.span, "n/a")
    if text and not text.strip("-"):
        cause = 'A dash is not a value. Use gap "reason" if the page has a hole. If the case does not apply:'
        return with_cure(diagnostic, cause, cell.span, "n/a", certain=False)
    if _DITTO.fullmatch(text):
        return with_cure(diagnostic, "Each row stands alone. Repeat the value of the row above.", cell.span)
    if starred := _STARRED.fullmatch(text):
        cause = 'A footnote\'s mark stands in square brackets, and needs a line below the table: footnote a "...".'
        return with_cure(diagnostic, cause, cell.span, f"{starred[1]} [a]", certain=False)
    if "," in text and not read_band(text) and not read_band(text, ",") and (numbers := readings(text)):
        cause = "A number has a decimal point, not a comma, and no mark between its thousands."
        return with_cure(diagnostic, cause, cell.span, *numbers)
    if read_band(text):
        cause = "A cell holds one value, not a range. Choose it, and say why in a footnote."
        return with_cure(diagnostic, cause, cell.span)
    return diagnostic
