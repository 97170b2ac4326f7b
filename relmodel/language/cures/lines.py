"""Tries each cure on the line of an error."""

from relmodel.language.cures import declarations, equations
from relmodel.language.cures.place import Place
from relmodel.language.diagnostics import Diagnostic

# The first that applies is taken, so the more particular come first.
_CURES = (
    declarations.pasted_table,
    declarations.heading,
    declarations.quotes,
    declarations.input_type,
    equations.greek_letter,
    equations.power_of_ten,
    equations.comma_in_number,
    equations.gap_in_decimals,
    declarations.range_signs,
    equations.printed_sign,
    declarations.keyword,
    equations.other_brackets,
    equations.function_name,
    equations.letter_for_digit,
    equations.unit_on_number,
    equations.missing_times,
    equations.unbalanced_brackets,
)
_CODES = ("syntax", "ragged-row", "unknown-name", "type", "invalid-value", "table-layout")
_LONGEST_LINE = 400


def cured(diagnostic: Diagnostic) -> Diagnostic:
    """Return an error with its cause and cure, if it comes of a known slip. Return any other as it is."""
    if diagnostic.code not in _CODES or diagnostic.fixes:
        return diagnostic
    if len(diagnostic.span.source.lines[diagnostic.span.line - 1]) > _LONGEST_LINE:
        return diagnostic
    place = Place(diagnostic)
    return next((found for cure in _CURES for found in cure(place)), diagnostic)
