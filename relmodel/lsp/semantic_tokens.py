"""The lexer's colours in the protocol's form, for editors that read no TextMate grammar."""

from lsprotocol import types
from pygments.token import Comment, Keyword, Name, Number, String

from relmodel.language import limits
from relmodel.language.source import Source
from relmodel.lsp.positions import Positions
from relmodel.report.model.lexer import RelmodelLexer

_KINDS = {
    Keyword: "keyword",
    Keyword.Constant: "enumMember",
    Keyword.Type: "type",
    Name.Function: "function",
    Name.Builtin: "method",
    Name.Attribute: "decorator",
    String: "string",
    Number: "number",
    Comment.Single: "comment",
}
LEGEND = types.SemanticTokensLegend(list(_KINDS.values()), [])


def semantic_tokens(source: Source, positions: Positions) -> types.SemanticTokens:
    """Return five numbers for each token: the lines and columns since the last one, its length, its kind, and 0."""
    data: list[int] = []
    lines = columns = 0
    for _, kind, text in RelmodelLexer().get_tokens_unprocessed(source.text[: limits.FILE_BYTES]):
        if text and kind in _KINDS:
            data += [lines, columns, positions.units(text), LEGEND.token_types.index(_KINDS[kind]), 0]
            lines = columns = 0
        lines, columns = (lines + 1, 0) if text == "\n" else (lines, columns + positions.units(text))
    return types.SemanticTokens(data)
