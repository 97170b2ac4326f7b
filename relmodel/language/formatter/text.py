"""Formats the text of one file, and makes sure that its content is unchanged."""

from dataclasses import fields, is_dataclass

from relmodel.errors import ModelError
from relmodel.language import syntax as s
from relmodel.language.diagnostics import CheckError
from relmodel.language.formatter.layout import laid_out
from relmodel.language.grid import is_rule
from relmodel.language.parser import parse
from relmodel.language.source import Source, Span


def formatted(source: Source) -> str:
    """Return a file's formatted text. Raise CheckError if it has a syntax error."""
    file = parse(source)
    text = laid_out(file)
    if text != source.text and not _has_same_content(file, Source(source.path, text)):
        raise ModelError(f"{source.path}: formatting would change what it says. This is a bug: please report it.")
    return text


def _has_same_content(file: s.File, source: Source) -> bool:
    try:
        return _content(parse(source)) == _content(file)
    except CheckError:
        return False


def _content(node: object) -> object:
    """Return the tree and its comments without their places, for comparing."""
    if isinstance(node, s.File):
        comments = [comment.text.rstrip() for comment in node.comments]
        return comments, [(each.keyword, _content(each)) for each in (node.header, *node.declarations)]
    if isinstance(node, s.TableRow):
        return "rule" if is_rule(node) else ["".join(cell.text.split()) for cell in node.cells]
    if isinstance(node, tuple):
        return [_content(each) for each in node]
    if is_dataclass(node) and not isinstance(node, Span):
        return type(node), [_content(getattr(node, field.name)) for field in fields(node)]
    return None if isinstance(node, Span) else node
