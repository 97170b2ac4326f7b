"""The Markdown that describes a name under the pointer."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from relmodel.compile.input_validation import expected_text
from relmodel.errors import ModelError
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.library.library import Library
from relmodel.lsp.mentions import Mention, domain_of
from relmodel.lsp.outline import extent_of
from relmodel.lsp.reading import Reading
from relmodel.lsp.references import choice_name
from relmodel.lsp.workspace import Workspace
from relmodel.wording import listed, printable

_MOST_LINES = 40
_MARKUP = re.compile(r"[\\`*\[\]<>&~|#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])")


def escaped(text: str) -> str:
    """Return an author's text as Markdown that shows it as it is."""
    return _MARKUP.sub(r"\\\g<0>", printable(text))


def hover_text(mention: Mention, reading: Reading, workspace: Workspace) -> str:
    model = mention.model
    if mention.kind == "parameter":
        return f"`{mention.span.text}`: a parameter of `{mention.name}`"
    if mention.kind == "choice":
        return _choice_text(mention)
    if mention.kind == "file":
        paragraphs = [f"{model.kind} `{model.name}`{_titled(model.title)}", *_provenance(model.provenance)]
        paragraphs += [f"Not available: {escaped(model.unavailable)}"] if model.unavailable else []
        paragraphs += [f"Inputs: {', '.join(f'`{name}`' for name in model.inputs)}"] if model.inputs else []
    else:
        paragraphs = list(_definition(model, mention.name))
    return "\n\n".join([*paragraphs, *_editions(mention, reading.library, workspace)])


def _titled(title: str) -> str:
    return f": **{escaped(title.strip())}**" if title.strip() else ""


def _choice_text(mention: Mention) -> str:
    domain, name = domain_of(mention.model, mention.name), choice_name(mention)
    choice = next((each for each in domain.choices if each.name == name), None) if isinstance(domain, Choices) else None
    also = f", also written {escaped(listed(choice.aliases, 'or'))}" if choice and choice.aliases else ""
    return f"{escaped(name)}{_titled(choice.label if choice else '')}\n\nA choice of `{mention.name}`{also}."


def _provenance(provenance: t.Provenance) -> Iterator[str]:
    if provenance.citation:
        yield f"Source: {escaped(provenance.citation)}"
    reason = f", because {escaped(provenance.reason)}" if provenance.reason else ""
    yield f"Evidence: {escaped(provenance.grade) or 'not graded'}{reason}"


def _definition(model: t.CheckedModel, name: str) -> Iterator[str]:
    definition, binding = model.definitions[name], model.bindings[name]
    unit = f" {escaped(f'[{definition.unit}]')}" if definition.unit else ""
    yield f"`{name}`{unit}{_titled(definition.title)}"
    if isinstance(definition, t.Input) and not binding.declaration.rows:
        yield f"Takes {escaped(expected_text(definition))}."
    yield from _provenance(definition.full_provenance)
    yield _code(binding.declaration, binding.file)
    yield from (_code(patch.declaration, patch.file) for patch in binding.patches)
    origin = binding.resolver.origin_of(binding.file).library
    yield f"Declared in `{binding.file.header.name.text}` of {escaped(origin)}."


def _code(declaration: s.Declaration, file: s.File) -> str:
    lines = printable(extent_of(declaration, file).text).split("\n")
    more = [f"# and {len(lines) - _MOST_LINES} more lines"] if len(lines) > _MOST_LINES else []
    text = "\n".join([*lines[:_MOST_LINES], *more])
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}relmodel\n{text}\n{fence}"


def _editions(mention: Mention, library: Library, workspace: Workspace) -> Iterator[str]:
    """Say which editions, earlier or later than this one, change what a mention names."""
    if mention.model.library != library.name:
        library = workspace.catalog.home_of(Path(mention.model.files[-1].source.path))
    later = [each for each in workspace.editions_of(library) if library in each.lineage()]
    for edition in dict.fromkeys([*reversed(list(library.lineage())), *later]):
        with suppress(ModelError):
            if change := _change(mention, edition):
                yield f"{change} by **{escaped(edition.name)}**{_cited(mention, edition)}."


def _change(mention: Mention, edition: Library) -> str:
    """Return what an edition does to a name that its parent has, or "" if it leaves it alone."""
    file, name, parent = mention.model.name, mention.name, edition.parent
    if parent is None or not parent.has(file, ""):
        return ""
    if mention.kind == "file":
        keyword = next((each.keyword for each in edition.listings if each.name == file), "")
        return {"": "", "amend": "Amended", "withdraw": "Withdrawn"}.get(keyword, "Replaced")
    if (old := parent.checked(file).bindings.get(name)) is None:
        return ""
    if not edition.has(file, "") or (new := edition.checked(file).bindings.get(name)) is None:
        return "Withdrawn"
    if patches := [each.declaration for each in new.patches if edition.holds(each.file)]:
        return "Scaled" if isinstance(patches[-1], s.Scale) else "Cells amended"
    if str(new.name.span) == str(old.name.span):
        return ""
    return "Amended" if new.declaration.amends else "Replaced"


def _cited(mention: Mention, edition: Library) -> str:
    model = edition.checked(mention.model.name) if edition.has(mention.model.name, "") else None
    definition = model.definitions.get(mention.name) if model else None
    if definition is None:
        return ""
    patches = definition.patches if isinstance(definition, t.Factor) else ()
    citation = patches[-1].amendment.citation if patches else definition.provenance.citation
    return f" ({escaped(citation)})" if citation else ""
