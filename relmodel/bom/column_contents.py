"""Tells what a column holds from its cells, where its heading does not say."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import partial
from itertools import pairwise

from relmodel.bom.designators import latin_letters, read_designator_cell
from relmodel.bom.not_fitted import has_not_fitted_words
from relmodel.bom.vocabulary import cell_patterns, pattern
from relmodel.errors import RelmodelError
from relmodel.tabular.table import Table

_SAMPLE_ROWS = 500
# Not R0603, which is a footprint, nor LM358 or C1525, which are part numbers.
_DESIGNATOR_OF_ANY_LETTERS = re.compile(
    r"(?:[A-Z]\$?[1-9]\d{0,2}|[A-Z]{2,3}[1-9]\d?|[A-Z]{1,3}(?=\?))[A-D?]?(?:$|[ ,;-])"
)
# Such as cap-cer-0603, which is a stock code and no description.
_KEY = re.compile(r"[a-z\d]+([-_.][a-z\d]+)+", re.I)
_WORDS = r"[^\W\d_]{4}|[\u3040-\u9fff]{2}"  # Slow to compile, and seldom needed.


def sample(table: Table, index: int) -> list[str]:
    """Return the filled cells of a column's first rows."""
    return [row.cells[index] for row in table.rows[:_SAMPLE_ROWS] if row.cells[index]]


def _mostly(test: Callable[[str], object], cells: Collection[str]) -> bool:
    return 2 * sum(bool(test(cell[:200])) for cell in cells) > len(cells)


def looks_like_designators(cell: str) -> bool:
    return bool(_DESIGNATOR_OF_ANY_LETTERS.match(latin_letters(cell)))


def holds_designators(table: Table, index: int) -> bool:
    """Return whether most of a column's cells start with a designator, under a heading that may mean that."""
    return _mostly(
        lambda cell: pattern("designator").match(cell) or looks_like_designators(cell), {*sample(table, index)}
    )


def holds_yes_or_no(table: Table, index: int) -> bool:
    yes, no = pattern("yes"), pattern("no")
    cells = {row.cells[index] for row in table.rows} - {""}
    return all(yes.fullmatch(cell) or no.fullmatch(cell) or has_not_fitted_words(cell) for cell in cells)


def guess_roles(table: Table, known: dict[int, str], may_guess: Callable[[int], bool]) -> dict[int, str]:
    """Return a role for some of the columns that have none. Only the roles that no column has yet are given out."""
    roles = dict(known)
    unknown = {index: cells for index, role in known.items() if not role and (cells := sample(table, index))}

    def assign(role: str, test: Callable[[int, list[str]], object], *, alone: bool = False) -> None:
        found = (index for index, cells in unknown.items() if not roles[index] and test(index, cells))
        candidates = list(filter(may_guess, found))
        if candidates and (len(candidates) == 1 or not alone):
            roles[candidates[0]] = role

    def looks_like(role: str, index: int, cells: list[str]) -> bool:
        if role == "description" and _mostly(_KEY.fullmatch, cells):
            return False
        return _is_filled(table, cells) and _mostly(cell_patterns()[role].search, cells)

    def lacks(*wanted: str) -> bool:
        return set(wanted).isdisjoint(roles.values())

    if lacks("reference"):
        assign("reference", lambda _, cells: _mostly(looks_like_designators, cells) and 2 * len({*cells}) > len(cells))
    # A description holds values and packages too, so it is taken first.
    for role in ("description", "footprint", "value", "part_number"):
        if lacks(role):
            assign(role, partial(looks_like, role))
    if lacks("description", "value", "part_number") and not lacks("reference"):
        assign("description", lambda _, cells: _mostly(re.compile(_WORDS).search, cells), alone=True)
    if lacks("quantity"):
        reference = next((index for index, role in roles.items() if role == "reference"), None)
        assign("quantity", lambda index, cells: _holds_quantities(table, index, cells, reference), alone=True)
    assign("note", lambda index, cells: _holds_fitting_notes(table.headings[index], cells), alone=True)
    return {index: role for index, role in roles.items() if role != known[index]}


def _is_filled(table: Table, cells: list[str]) -> bool:
    return 2 * len(cells) > min(len(table.rows), _SAMPLE_ROWS)


def _holds_quantities(table: Table, index: int, cells: list[str], reference: int | None) -> bool:
    """Return whether a column counts the designators or, with none, holds whole numbers other than 1, 2, 3."""
    numbers = [
        int(bare) for cell in cells if re.fullmatch(r"0|[1-9][0-9]{0,4}", bare := pattern("pieces").sub("", cell))
    ]
    if len(numbers) < 0.8 * len(cells) or not _is_filled(table, cells):
        return False
    if reference is not None:
        return 2 * sum(_counts_agree(table, index, reference)) > len(cells)
    steps = {later - earlier for earlier, later in pairwise(numbers)}
    numbers_the_rows = bool(steps) and min(steps) > 0 and (len(numbers) > 4 or steps == {numbers[0]})
    return not numbers_the_rows


def _counts_agree(table: Table, index: int, reference: int) -> Iterator[bool]:
    for row in table.rows[:_SAMPLE_ROWS]:
        try:
            yield row.cells[index] == str(len(read_designator_cell(row.cells[reference]).names))
        except RelmodelError:
            yield False


def _holds_fitting_notes(heading: str, cells: list[str]) -> bool:
    return not pattern("variant_heading").search(heading) and _mostly(has_not_fitted_words, cells)
