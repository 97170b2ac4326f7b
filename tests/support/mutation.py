"""One small edit to a model file's text, with the names of the declaration that it fell in."""

import re
from typing import NamedTuple

from relmodel.language import syntax
from relmodel.language.parser import parse
from relmodel.language.source import Source

_WORDS = re.compile(r'"(?:\\.|[^"\\\n])*"|#.*')
_NUMBER = re.compile(r"(?<![\w./+-])\d*\.?\d+(?:e-?\d+)?(?![\w./-])")
_OPERATOR = re.compile(r"(?<= )(?:[*/+-]|<=?|>=?|and|or)(?= [^|\n])")
_OTHER_OPERATOR = {"*": "/", "/": "*", "+": "-", "-": "+", "<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_OTHER_OPERATOR |= {"and": "or", "or": "and"}
_EDGE = re.compile(r"(?:, |<= )([\d.]+)(?:\]| ).*\n *\| *(?:[(\[]|> )([\d.]+)")
_LAST_CELL = re.compile(r"^ *\|.*\| *([\d.]+) *\|$", re.MULTILINE)


class Mutant(NamedTuple):
    text: str
    names: set[str]
    what: str


def _bumped(number):
    return str(int(number) + 1) if number.isdigit() else repr(round(float(number) * 1.07 + 1e-9, 12))


def _numbers(code):
    return [[(*found.span(), _bumped(found[0]))] for found in _NUMBER.finditer(code)]


def _operators(code):
    return [[(*found.span(), _OTHER_OPERATOR[found[0]])] for found in _OPERATOR.finditer(code)]


def _edges(code):
    """The end of one band and the start of the next move together, so that the table stays whole."""
    return [[(*found.span(side), _bumped(found[side])) for side in (1, 2)] for found in _EDGE.finditer(code)]


def _rows(code):
    """A row takes the value of the next and gives its own, or loses its value."""
    cells = list(_LAST_CELL.finditer(code))
    neighbours = [(a, b) for a, b in zip(cells, cells[1:], strict=False) if b.start() == a.end() + 1]  # noqa: RUF007
    swaps = [[(*a.span(1), b[1]), (*b.span(1), a[1])] for a, b in neighbours if float(a[1]) != float(b[1])]
    return swaps + [[(*cell.span(1), "n/a")] for cell in cells]


KINDS = {"number": _numbers, "operator": _operators, "edge": _edges, "row": _rows}


def mutant(text, kind, chance):
    """None if the file has nothing of that kind."""
    file = parse(Source("mutant.rel", text))
    code = _WORDS.sub(lambda found: "\0" * len(found[0]), text)
    options = KINDS[kind](code)
    if not options:
        return None
    edits = chance.choice(options)
    start, end, _ = edits[0]
    holder = [each for each in (file.header, *file.declarations) if each.span.start <= start][-1]
    what = f"line {text.count(chr(10), 0, start) + 1}: {text[start:end]} -> {edits[0][2]}"
    for start, end, new in reversed(edits):
        text = text[:start] + new + text[end:]
    return Mutant(text, _names(holder, file), what)


def _names(declaration, file):
    if isinstance(declaration, syntax.Printed):
        return {", ".join(sorted(name.text for name in declaration.names))}
    if isinstance(declaration, syntax.Example):
        return {declaration.title or "example"}
    return {word.text for word in declaration.defines} or {"rate", file.header.name.text}


def shuffled(text, chance):
    """The same model, with its rows and declarations in another order, other spacing and new comments."""
    head, *blocks = re.split(r"\n+(?=[a-z])", text[re.search(r"^[a-z]", text, re.MULTILINE).start() :].rstrip())
    uses = [block for block in blocks if block.startswith(("use ", "withdraw "))]
    rest = [_shuffled_rows(block, chance) for block in blocks if block not in uses]
    chance.shuffle(rest)
    return "\n\n# A comment\n\n".join([head, *uses, *rest]) + "\n"


def _shuffled_rows(block, chance):
    lines = block.split("\n")
    rows = [index for index, line in enumerate(lines) if line.lstrip().startswith("|")]
    body = [lines[index] for index in rows[1:]]
    chance.shuffle(body)
    for index, line in zip(rows[1:], body, strict=True):
        lines[index] = "    " + re.sub(r" *\| *", "|", line)
    return "\n".join(lines)
