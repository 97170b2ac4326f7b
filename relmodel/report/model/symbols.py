"""The symbol that a handbook prints for a name: `pi_E` is a Greek letter with an index, and `C1` has one too."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from relmodel.report.model import notation as n

_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_LETTERS = {
    name: n.letter(unicodedata.lookup(f"GREEK SMALL LETTER {name.replace('lambda', 'lamda')}"), f"\\{name}")
    for name in _GREEK.split()
}
_DELTA = n.Math(r"\Delta", '<mi mathvariant="normal">\N{GREEK CAPITAL LETTER DELTA}</mi>')
# The names that every library shares.
_CUSTOMARY = {
    "rate": "lambda_p",
    "t_ambient": "T_A",
    "t_case": "T_C",
    "t_junction": "T_J",
    "t_hot_spot": "T_HS",
    "theta_jc": "theta_JC",
}
_LETTER_AND_INDEX = re.compile(r"([A-Za-z])([0-9]*)|([A-Z])([a-z])")


@lru_cache(maxsize=4096)
def symbol(name: str) -> n.Math:
    """Return the symbol for a name. A name that is a word stays a word."""
    head, *indexes = re.sub(r"^t_(?=[a-z]{3})", "T_", _CUSTOMARY.get(name, name)).split("_")
    if "" in indexes:
        return n.upright(name)
    if head == "delta" and indexes == ["T"]:
        return n.row(_DELTA, n.letter("T"))
    if head in _LETTERS:
        base = _LETTERS[head]
    elif match := _LETTER_AND_INDEX.fullmatch(head):
        letter, *index = filter(None, match.groups())
        base, indexes = n.letter(letter), index + indexes
    elif head.isupper() and len(head) <= 3:
        base = n.upright(head)
    else:
        return n.upright(name)
    return n.subscript(base, n.upright(",".join(indexes))) if indexes else base


def symbols_of(names: Iterable[str]) -> dict[str, n.Math]:
    """Map each name to its symbol. Names that would share one are spelt out, so that no equation is ambiguous."""
    found = {name: symbol(name) for name in names}
    times = Counter(found.values())
    return {name: each if times[each] == 1 else n.upright(name) for name, each in found.items()}
