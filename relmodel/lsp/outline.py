"""A file's declarations, as an editor's outline lists them."""

from bisect import bisect_right

from lsprotocol import types

from relmodel.language import syntax as s
from relmodel.language.source import Span
from relmodel.lsp.positions import Positions

_KINDS = {
    s.Header: types.SymbolKind.Module,
    s.Use: types.SymbolKind.Package,
    s.Input: types.SymbolKind.Field,
    s.Function: types.SymbolKind.Function,
    s.Table: types.SymbolKind.Array,
    s.Cells: types.SymbolKind.Array,
    s.Example: types.SymbolKind.Event,
    s.Printed: types.SymbolKind.Event,
}


def _start_of(declaration: s.Declaration) -> int:
    """Return where a declaration starts, with its `amend` if that is on the same line."""
    span = declaration.span
    return max(span.source.text.rfind("amend", span.start - span.column + 1, span.start), 0) or span.start


def extent_of(declaration: s.Declaration, file: s.File) -> Span:
    """Return all of a declaration's text, without the blank lines and comments that follow it."""
    following = bisect_right(file.declarations, declaration.span.start, key=lambda each: each.span.start)
    start = _start_of(declaration) if declaration.amends else declaration.span.start
    end = len(file.source.text)
    if following < len(file.declarations):
        after = file.declarations[following]
        end = max(_start_of(after) if after.amends else after.span.start, declaration.span.end)
    lines = file.source.text[start:end].split("\n")
    while len(lines) > 1 and lines[-1].lstrip()[:1] in ("", "#"):
        lines.pop()
    return Span(file.source, start, start + len("\n".join(lines).rstrip()))


def _label(declaration: s.Declaration) -> tuple[str, Span]:
    match declaration:
        case s.Header(name=word) | s.Withdrawal(name=word) | s.Use(target=word):
            words: tuple[s.Word, ...] = (word,)
        case s.Printed():
            words = declaration.names
        case _:
            words = declaration.defines
    name = ", ".join(word.text for word in words).strip() or declaration.title.strip() or declaration.keyword
    return name, words[0].span if words else declaration.span


def outline_of(file: s.File, positions: Positions) -> list[types.DocumentSymbol]:
    symbols = []
    for declaration in (file.header, *file.declarations):
        name, place = _label(declaration)
        words = ["amend" if declaration.amends else "", declaration.keyword, declaration.title]
        detail = " ".join(word for word in words if word and word != name)
        kind, extent = _KINDS.get(type(declaration), types.SymbolKind.Variable), extent_of(declaration, file)
        symbols.append(types.DocumentSymbol(name, kind, positions.range(extent), positions.range(place), detail))
    return symbols
