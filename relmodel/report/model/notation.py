"""Pieces of mathematics, each written in LaTeX and in MathML at once. All text is escaped here, for both."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from markupsafe import Markup

from relmodel.wording import printable

_LATEX_SPECIALS = {
    **{character: f"\\{character}" for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}
_LATEX_BRACKETS = {
    "{": r"\{",
    "}": r"\}",
    "\N{LEFT FLOOR}": r"\lfloor",
    "\N{RIGHT FLOOR}": r"\rfloor",
    "\N{LEFT CEILING}": r"\lceil",
    "\N{RIGHT CEILING}": r"\rceil",
}
# Browsers do not break a formula into lines, so a page gets one <math> for each stretch between these.
_BREAK = "\n"


@dataclass(frozen=True, slots=True)
class Math:
    """A piece of mathematics, as `latex` and as MathML `elements`.

    A template prints it as inline HTML. `tall` means that brackets around it must stretch. If it is a choice
    of values, `cases` holds each with its condition.
    """

    latex: str
    elements: str
    tall: bool = False
    cases: tuple[tuple["Math", "Math"], ...] = ()

    @property
    def mrow(self) -> str:
        """Return the MathML as a single element."""
        return f"<mrow>{self.unbroken.elements}</mrow>"

    @property
    def unbroken(self) -> "Math":
        """Return the same mathematics with no places for a line break."""
        return Math(self.latex, self.elements.replace(_BREAK, ""), self.tall)

    def __html__(self) -> Markup:
        opening = '<math displaystyle="true">' if self.tall else "<math>"
        return Markup("<wbr>".join(f"{opening}{piece}</math>" for piece in self.elements.split(_BREAK) if piece))


def row(*pieces: Math) -> Math:
    """Set the pieces side by side."""
    latex = " ".join(piece.latex for piece in pieces if piece.latex)
    return Math(latex, "".join(piece.elements for piece in pieces), any(piece.tall for piece in pieces))


def joined(pieces: Iterable[Math], separator: Math) -> Math:
    return row(*[each for piece in pieces for each in (separator, piece)][1:])


def _escaped(words: str) -> tuple[str, str]:
    words = re.sub(r"\s", " ", printable(words))
    return "".join(_LATEX_SPECIALS.get(character, character) for character in words), escape(words)


def text(words: str) -> Math:
    latex, html = _escaped(words)
    return Math(rf"\text{{{latex}}}", f"<mtext>{html.replace(' ', '&#160;')}</mtext>")


def upright(name: str) -> Math:
    latex, html = _escaped(name)
    return Math(rf"\mathrm{{{latex}}}", f'<mi mathvariant="normal">{html}</mi>')


def letter(character: str, latex: str = "") -> Math:
    return Math(latex or character, f"<mi>{character}</mi>")


def digits(number: str) -> Math:
    latex, html = _escaped(number)
    return Math(latex, f"<mn>{html}</mn>")


def infix(character: str, latex: str = "", space: float = 0.25) -> Math:
    """Return an operator that stands between two operands. A line may break after it."""
    element = f'<mo lspace="{space}em" rspace="{space}em">{escape(character)}</mo>'
    return Math(latex or character, element + _BREAK)


def connective(word: str) -> Math:
    """Return a word such as "and", with a space on each side. A line may break after it."""
    return row(text(f" {word} "), Math("", _BREAK))


MINUS = Math("-", '<mo lspace="0" rspace="0">\N{MINUS SIGN}</mo>')
COMMA = Math(",", f'<mo lspace="0" rspace="0.35em">,</mo>{_BREAK}')
IMPLICIT_TIMES = Math(r"\,", f'<mo lspace="0" rspace="0.2em">\N{INVISIBLE TIMES}</mo>{_BREAK}')


def bracketed(inner: Math, opening: str = "(", closing: str = ")") -> Math:
    stretchy = str(inner.tall).lower()
    left, right = (f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{each}</mo>' for each in (opening, closing))
    opening, closing = (_LATEX_BRACKETS.get(each, each) for each in (opening, closing))
    if inner.tall:
        return Math(rf"\left{opening} {inner.latex} \right{closing}", f"<mrow>{left}{inner.mrow}{right}</mrow>", True)
    return Math(f"{opening} {inner.latex} {closing}", left + inner.elements + right)


def fraction(above: Math, below: Math) -> Math:
    return Math(rf"\frac{{{above.latex}}}{{{below.latex}}}", f"<mfrac>{above.mrow}{below.mrow}</mfrac>", True)


def superscript(base: Math, exponent: Math) -> Math:
    elements = f"<msup>{base.mrow}{exponent.mrow}</msup>"
    return Math(f"{{{base.latex}}}^{{{exponent.latex}}}", elements, base.tall or exponent.tall)


def subscript(base: Math, index: Math) -> Math:
    return Math(f"{base.latex}_{{{index.latex}}}", f"<msub>{base.mrow}{index.mrow}</msub>")


def root(inner: Math) -> Math:
    return Math(rf"\sqrt{{{inner.latex}}}", f"<msqrt>{inner.mrow}</msqrt>", inner.tall)


def summation(over: Math) -> Math:
    elements = f"<munder><mo>\N{N-ARY SUMMATION}</mo>{over.mrow}</munder>"
    return row(Math(rf"\sum_{{{over.latex}}}", elements), Math("", '<mspace width="0.2em"></mspace>'))


def cases(lines: Sequence[tuple[Math, Math]]) -> Math:
    """Set each value beside its condition, behind one brace."""
    latex = r" \\ ".join(f"{{{value.latex}}} & {condition.latex}" for value, condition in lines)
    rows = "".join(f"<mtr><mtd>{value.mrow}</mtd><mtd>{condition.mrow}</mtd></mtr>" for value, condition in lines)
    elements = f'<mrow><mo>{{</mo><mtable columnalign="left">{rows}</mtable></mrow>'
    return Math(rf"\begin{{cases}} {latex} \end{{cases}}", elements, True, tuple(lines))
