"""How large a table may be. docs/reference/boms.md lists these."""

from relmodel.errors import RelmodelError
from relmodel.problems import Problem

FILE_BYTES = 50_000_000
LINE_CHARACTERS = 2_000_000
ROWS = 250_000
COLUMNS = 1_000
CELLS = 5_000_000
WORKBOOK_BYTES = 200_000_000
HEADER_SEARCH_ROWS = 100


def exceeded(fact: str) -> RelmodelError:
    """Return the error for a limit. `fact` names the file and says what it has too much of."""
    return RelmodelError(Problem("too-large", f"{fact}, which is the limit."))
