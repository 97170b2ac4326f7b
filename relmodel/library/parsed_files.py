"""Syntax trees kept in the cache, so that a command on unchanged files need not load the parser."""

import functools
import io
import pickle
from contextlib import suppress
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from relmodel import cache
from relmodel.language import syntax
from relmodel.language.parser import parse, parse_cells_ahead
from relmodel.language.source import Source
from relmodel.resources import GRAMMAR

# Reading all cells ahead would make the first check of a huge file several times slower.
_MOST_CACHED_CHARACTERS = 100_000
_NODE_CLASSES = [each for each in vars(syntax).values() if is_dataclass(each)]


@functools.lru_cache(maxsize=2048)
def parsed_file(path: str, text: str) -> syntax.File:
    """Return the syntax tree of a text, from the cache if it is there."""
    source = Source(path, text)
    key = cache.key_of(_parser_identity(), text.encode())
    if (stored := cache.read(key)) is not None:
        with suppress(Exception):  # An entry that cannot be loaded is replaced.
            return _unpickle_tree(stored, source)
    file = parse(source)
    if len(text) <= _MOST_CACHED_CHARACTERS and cache.is_usable():
        parse_cells_ahead(file)
        with suppress(RecursionError):
            cache.write(key, _pickle_tree(file))
    return file


@functools.cache
def _parser_identity() -> bytes:
    """Return a hash of the grammar and of the code that decides which tree a text gives."""
    language = Path(syntax.__file__).parent
    modules = [language / f"{name}.py" for name in ("builder", "lalr", "limits", "parser", "source", "syntax")]
    paths = [GRAMMAR / "relmodel.lark", Path(__file__), *modules]
    return cache.key_of(*(path.read_bytes() for path in paths)).encode()


class _TreePickler(pickle.Pickler):
    def persistent_id(self, obj: Any) -> str | None:
        """Leave the source out, since the same text may later come from another path."""
        return "source" if type(obj) is Source else None

    def reducer_override(self, obj: Any) -> Any:
        """Store a node as a call of its class, which loads faster than pickle's form of a frozen dataclass."""
        if isinstance(obj, type | syntax.Declaration) or not is_dataclass(obj):
            return NotImplemented
        return type(obj), tuple(getattr(obj, field.name) for field in fields(obj))


class _TreeUnpickler(cache.RestrictedUnpickler):
    source: Source

    def persistent_load(self, pid: Any) -> Source:
        return self.source


def _pickle_tree(file: syntax.File) -> bytes:
    stream = io.BytesIO()
    _TreePickler(stream, protocol=5).dump((file, file.source.parsed_cells))
    return stream.getvalue()


def _unpickle_tree(stored: bytes, source: Source) -> syntax.File:
    reader = _TreeUnpickler(stored, _NODE_CLASSES)
    reader.source = source
    file, cells = reader.load()
    assert isinstance(file, syntax.File)
    source.parsed_cells.update(cells)
    return file
