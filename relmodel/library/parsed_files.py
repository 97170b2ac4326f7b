"""Syntax trees kept in the cache, so that a command on unchanged files need not load the parser."""

import functools
from contextlib import suppress
from pathlib import Path

from relmodel import cache
from relmodel.language import syntax
from relmodel.language.parser import parse, parse_cells_ahead
from relmodel.language.source import Source
from relmodel.library.tree_pickles import dataclasses_in, pickle_tree, unpickle_tree
from relmodel.resources import GRAMMAR

# Reading all cells ahead would make the first check of a huge file several times slower.
_MOST_CACHED_CHARACTERS = 100_000
SYNTAX_CLASSES = dataclasses_in(syntax) - {Source}


@functools.lru_cache(maxsize=2048)
def parsed_file(path: str, text: str) -> syntax.File:
    """Return the syntax tree of a text, from the cache if it is there."""
    # The source is kept outside the entry, since the same text may later come from another path.
    source = Source(path, text)
    key = cache.key_of(b"syntax tree", compiler_identity(), text.encode())
    if (stored := cache.read(key)) is not None:
        with suppress(Exception):  # An entry that cannot be loaded is replaced.
            file, cells = unpickle_tree(stored, [source], SYNTAX_CLASSES)
            assert isinstance(file, syntax.File)
            source.parsed_cells.update(cells)
            return file
    file = parse(source)
    if len(text) <= _MOST_CACHED_CHARACTERS and cache.is_usable():
        parse_cells_ahead(file)
        with suppress(RecursionError):
            cache.write(key, pickle_tree((file, source.parsed_cells), [source], SYNTAX_CLASSES))
    return file


@functools.cache
def compiler_identity() -> bytes:
    """Return a hash of the grammar and of the code that decides which syntax tree and checked model a text gives."""
    library = Path(__file__).parent
    code = cache.code_identity(library.with_name("language"), library, *library.parent.glob("*.py"))
    return cache.key_of(code, (GRAMMAR / "relmodel.lark").read_bytes()).encode()
