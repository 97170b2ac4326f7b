"""Goes from a mention to its declarations, and to its other mentions in all the files and editions that share it."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from relmodel.errors import ModelError
from relmodel.language import syntax as s
from relmodel.language.domains import Choices
from relmodel.language.source import Span
from relmodel.library.library import Library
from relmodel.lsp.catalog import real_path
from relmodel.lsp.mentions import Mention, declared_choices, domain_of, mentions_in
from relmodel.lsp.reading import Reading
from relmodel.lsp.workspace import Workspace

# What a mention means: the first edition to have the file that declares it, that file, its name, and a word within it.
_Symbol = tuple[Path, str, str, str]
_Place = tuple[Path, int]


@dataclass
class References:
    """The mentions of one thing, each with a reading in which it was found.

    `unread` are the models that hold the word but could not be searched, since they do not parse.
    """

    found: list[tuple[Mention, Reading]] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    def spans(self, *, with_declarations: bool = True) -> list[Span]:
        places = {_place(each.span): each.span for each, _ in self.found if with_declarations or not each.declares}
        return [places[place] for place in sorted(places)]


def _place(span: Span) -> _Place:
    return real_path(span.source.path), span.start


def choice_name(mention: Mention) -> str:
    """Return the choice that a mention means, which it may spell by an alias or in another letter case."""
    domain = domain_of(mention.model, mention.name)
    return (isinstance(domain, Choices) and domain.find(mention.span.text)) or mention.span.text


def declarations_of(mention: Mention) -> list[Span]:
    """Return where a mention is declared in its edition. From an amendment itself, return what that amends."""
    if mention.kind == "file":
        spans = [file.header.name.span for file in mention.model.files]
    elif (binding := mention.model.bindings.get(mention.name)) is None:
        return []
    elif mention.kind == "choice":
        wanted = mention.name, choice_name(mention)
        return [word.span for name, word in declared_choices(binding.declaration) if (name, word.text) == wanted]
    elif mention.kind == "parameter":
        words = binding.declaration.parameters if isinstance(binding.declaration, s.Function) else ()
        return [word.span for word in words if word.text == mention.span.text]
    else:
        spans = [binding.name.span, *(patch.declaration.defines[0].span for patch in binding.patches)]
        if _place(mention.span) == _place(binding.name.span):
            spans += [word.span for old in binding.replaces[:1] for word in old.defines if word.text == mention.name]
    return [span for span in spans if _place(span) != _place(mention.span)] or spans


def _origin(mention: Mention, workspace: Workspace) -> tuple[Library, str]:
    """Return the name of the file that first declared a mention, and the first edition to have that file."""
    binding = mention.model.bindings.get(mention.name)
    first = (binding.declaration, *binding.replaces)[-1] if binding else mention.model.files[0].header
    path = Path(first.span.source.path)
    name, home = workspace.catalog.listing(path).name, workspace.catalog.home_of(path)
    return [home, *(each for each in home.lineage() if each.has(name, ""))][-1], name


def _symbol(mention: Mention, workspace: Workspace) -> _Symbol:
    library, file = _origin(mention, workspace)
    within = choice_name(mention) if mention.kind in ("choice", "parameter") else ""
    return real_path(library.folder), file, mention.name, within


def references_to(mention: Mention, reading: Reading, workspace: Workspace) -> References:
    """Return every mention of the same thing.

    One place may mean different declarations in two editions, as where a later one replaces a called model.
    Those declarations must keep one name, so they count as one thing.
    """
    origin, file = _origin(mention, workspace)
    libraries = list(dict.fromkeys([reading.library, *workspace.editions_of(origin)]))
    word = mention.span.text
    pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)", re.I if mention.kind == "choice" else 0)
    result, candidates = References(), [(mention, reading)]
    for library in libraries:
        for name in sorted(workspace.catalog.users_of([file], [library, origin])):
            paths = [path for path in library.paths_of(name) if pattern.search(workspace.catalog.text_of(path))]
            for each in _readings(library, name, paths, result):
                alike = (x for x in mentions_in(each) if x.kind == mention.kind and pattern.fullmatch(x.span.text))
                candidates += [(x, each) for x in alike]
    known = [(_symbol(each, workspace), _place(each.span)) for each, _ in candidates]
    symbols, places = {known[0][0]}, {known[0][1]}
    while more := [pair for pair in known if (pair[0] in symbols) != (pair[1] in places)]:
        symbols.update(symbol for symbol, _ in more)
        places.update(place for _, place in more)
    result.found = [each for each, (symbol, _) in zip(candidates, known, strict=True) if symbol in symbols]
    return result


def _readings(library: Library, name: str, paths: list[Path], result: References) -> list[Reading]:
    """Return these files of a model as a library sees them. Note the model in `result` if it cannot be read."""
    if not paths:
        return []
    with suppress(ModelError):
        # The header of a file that withdraws a model names the parent's.
        holder = library if library.has(name, "") else next((x for x in library.lineage() if x.has(name, "")), library)
        model = holder.checked(name)
        if any(each.code in ("syntax", "ragged-row", "table-layout") for each in model.errors):
            result.unread.append(model.full_name)
        return [Reading(holder, library.catalog.parsed(path), model) for path in paths]
    result.unread.append(f"{library.name}/{name}")
    return []
