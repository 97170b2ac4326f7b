"""Lays equations out as rows of an align* environment that stay within the width of a page, and break between pages."""

import re
from collections.abc import Iterable, Iterator

from relmodel.report.model.notation import Math

# In characters of about 5 points. The text of LaTeX's article class is 345 points wide.
_LEFT_WIDTH, _RIGHT_WIDTH = 19, 42
_RIGHT_SHARE = 0.68
_MOST_BRACED_CASES = 16
_ROWS_THAT_FIT = 20
_PARAGRAPH_STYLE = r"\raggedright \hangindent=1em \lineskip=3pt"
_BREAK_AFTER = re.compile(r"(\\text\{ (?:and|or|of) \}| ,|\\quad)(?= )")
_STRETCHY = re.compile(r"\\(left|right)(?![a-z])")


def align(rows: Iterable[str]) -> str:
    """Return the environment that holds these rows. A long one may break between pages."""
    lines = list(rows)
    height = sum(1 + line.count(r"\\") + line.count(r"\parbox") for line in lines)
    separator = " \\displaybreak[0] \\\\\n" if height > _ROWS_THAT_FIT else " \\\\\n"
    return "\\begin{align*}\n" + separator.join(lines) + "\n\\end{align*}"


def equation_rows(subject: Math, right: Math, value: str = "") -> Iterator[str]:
    """Yield the rows of `subject = right = value`. Cases that are too many or too wide for a brace get a row each."""
    left, ending = subject.latex, f" = {value}" if value else ""
    if _width(left) > _LEFT_WIDTH:
        yield statement_row(rf"\text{{where }} {left}")
        left = ""
    if right.cases and (_width(right.latex) > _RIGHT_WIDTH or right.latex.count(r"\\") >= _MOST_BRACED_CASES):
        first, *rest = _case_rows(right)
        yield f"{left} {first}".lstrip()
        yield from rest
        yield from [f"&= {value}"] if value else []
    else:
        yield f"{left} &= {_wrapped(right.latex + ending)}".lstrip()


def statement_row(latex: str, depth: int = 0) -> str:
    return "&" + r"\quad " * depth + _wrapped(latex, depth)


def _case_rows(cases: Math, depth: int = 0) -> Iterator[str]:
    """Yield a row for each case. A case that has cases of its own is a heading, with those indented below it."""
    for value, condition in cases.cases:
        if value.cases:
            yield statement_row(rf"\quad {condition.latex} \text{{:}}", depth)
            yield from _case_rows(value, depth + 1)
        else:
            yield "&" + r"\quad " * depth + "= " + _wrapped(rf"{value.latex} \quad {condition.latex}", depth)


def _wrapped(latex: str, depth: int = 0) -> str:
    """Put mathematics that may be too wide in a box, within which TeX breaks it into lines."""
    if _width(latex) + 2 * depth <= _RIGHT_WIDTH:
        return latex
    # TeX breaks after operators by itself, but never between \left and \right.
    breakable = _STRETCHY.sub(lambda match: rf"\Big{match[1][0]}", _BREAK_AFTER.sub(r"\1 \\allowbreak", latex))
    # A break within a product gets a times sign.
    breakable = breakable.replace(r" \, ", r" \, \* ")
    share = max(_RIGHT_SHARE - 0.03 * depth, 0.3)
    return rf"\parbox[t]{{{share:.2f}\linewidth}}{{{_PARAGRAPH_STYLE} $\displaystyle {breakable}$}}"


def _width(latex: str) -> float:
    """Estimate the width of the widest line, in characters. Scripts and fractions are overestimated."""
    lines = re.sub(r"\\(text|mathrm|left|right|frac|(begin|end)\{cases\})|[{}^]|(?<!\\)_", "", latex).split(r"\\")
    columns = zip(*(line.partition("&")[::2] for line in lines), strict=True)
    return sum(max(map(_characters, column)) for column in columns)


def _characters(latex: str) -> float:
    plain = re.sub(r"\\[A-Za-z]+", "M", latex)
    return len(plain) - 0.5 * plain.count(" ") + 0.5 * sum(each.isupper() or each in "=<>+" for each in plain)
