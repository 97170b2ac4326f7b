"""A Pygments lexer for model files, and their text in colour for a terminal and for a page."""

from typing import Any, ClassVar

from markupsafe import Markup
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.formatters.terminal import TerminalFormatter
from pygments.lexer import RegexLexer, bygroups, include
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String, Text, Whitespace

from relmodel.language import keywords
from relmodel.language.operators import BUILTINS

_NAME = r"[A-Za-z]\w*"
# A choice may hold a hyphen, so `not-sealed` and `real-time` start with no keyword.
_END = r"(?![\w-])"


def _any_of(*words: str) -> str:
    return f"(?:{'|'.join(words)}){_END}"


_DEFINING = _any_of(*keywords.HEADERS, *(word for word in keywords.DECLARATIONS if word != "amend"))


class RelmodelLexer(RegexLexer):
    """Colours a model file. A keyword counts only where it can stand, since `function` may also name an input."""

    name = "relmodel"
    aliases: ClassVar[list[str]] = ["relmodel", "rel"]
    filenames: ClassVar[list[str]] = ["*.rel"]

    tokens: ClassVar[dict[str, list[Any]]] = {
        "root": [
            (r"^([ \t]*)(\|)", bygroups(Whitespace, Punctuation), "row"),
            (rf"^(amend)( +)({_any_of('cells', 'cell')})", bygroups(Keyword, Whitespace, Keyword)),
            (rf"^(amend +)?({_DEFINING})( *)({_NAME})?", bygroups(Keyword, Keyword, Whitespace, Name.Function)),
            (rf"^({_any_of('amend')})( *)({_NAME})?", bygroups(Keyword, Whitespace, Name.Function)),
            (rf"^([ \t]*)({_any_of(*keywords.CLAUSES)})(?! *[=*/^,)])", bygroups(Whitespace, Keyword)),
            (rf"(:)( *)({_any_of(*keywords.TYPES)})", bygroups(Punctuation, Whitespace, Keyword.Type)),
            (_any_of(*keywords.OPERATORS, *keywords.CONNECTIVES), Keyword),
            (rf"{_any_of(*BUILTINS, 'given', 'sum')}(?= *\()", Name.Builtin),
            include("values"),
            (r"[-+*/^<>=!%]+", Operator),
            (r"(?s:.)", Text),
        ],
        # The words of a row are choices and labels.
        "row": [
            (r"\n", Whitespace, "#pop"),
            (r"(\|)( *)(#.*)", bygroups(Punctuation, Whitespace, Comment.Single)),
            (r"\|", Punctuation),
            (r"#", Text),
            include("values"),
            (r".", Text),
        ],
        "values": [
            (r"#.*", Comment.Single),
            (r'"(?:[^"\\\n]|\\.)*+"', String),
            (_any_of(*keywords.CONSTANTS, "N/A", "inf"), Keyword.Constant),
            (r"\[[^\[\],\n]*+\]", Name.Attribute),
            (r"(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]+)?(?!\w)", Number),
            (r"\w+", Name),
            (r"[ \t]+", Whitespace),
        ],
    }


_LEXER = RelmodelLexer(stripnl=False, ensurenl=False)


def for_terminal(text: str) -> str:
    return highlight(text, _LEXER, TerminalFormatter())


def for_page(text: str) -> Markup:
    """Return the text escaped, in spans that bear the short class names of Pygments."""
    return Markup(highlight(text, _LEXER, HtmlFormatter(nowrap=True)))
