"""Works out the edits that rename something, and refuses if they would change what a model means."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from relmodel.check.runner import CheckSummary, check_one
from relmodel.errors import ModelError
from relmodel.language import keywords
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.language.operators import BUILTINS
from relmodel.language.source import Span
from relmodel.library.data_files import library_data_files
from relmodel.library.identity import is_shipped
from relmodel.lsp.catalog import EditorCatalog, real_path
from relmodel.lsp.mentions import Mention, domain_of
from relmodel.lsp.reading import Reading
from relmodel.lsp.references import References, declarations_of, references_to
from relmodel.lsp.workspace import Workspace
from relmodel.wording import listed, shortened

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_RESERVED = (t.RATE, "given", "sum", "inf", *BUILTINS, *keywords.OPERATORS, *keywords.CONSTANTS)


@dataclass(frozen=True)
class Renaming:
    """The places to write the new name, and the libraries' YAML files that hold the old one and are not edited."""

    spans: list[Span]
    data_files: list[Path]


def require_renamable(mention: Mention) -> None:
    if mention.kind == "choice":
        raise ModelError("A choice is not renamed, since parts lists spell it. Give it an alias in the column 'also'.")
    if mention.kind == "definition" and mention.name == t.RATE:
        raise ModelError("The rate cannot be renamed.")


def renaming(mention: Mention, new: str, reading: Reading, workspace: Workspace) -> Renaming:
    """Return the renaming of a mention to `new`. Raise ModelError with the reason if it would not be safe."""
    require_renamable(mention)
    if not _NAME.fullmatch(new):
        raise ModelError(
            f"'{shortened(new)}' cannot be a name. Use ASCII letters, digits and _, starting with a letter."
        )
    if new in _RESERVED:
        raise ModelError(f"'{new}' is a word of the language. Choose another name.")
    if new == mention.span.text:
        return Renaming([], [])
    _require_own(mention, declarations_of(mention), workspace)
    references = references_to(mention, reading, workspace)
    if references.unread:
        raise ModelError(f"Mend the errors in {listed(references.unread, most=3)} first: the name may be used there.")
    spans = references.spans()
    _require_own(mention, spans, workspace)
    for each, where in references.found:
        if _is_taken(new, each, where):
            raise ModelError(f"'{new}' already has a meaning in {where.model.full_name}.")
    _require_no_new_error(references, new, workspace)
    old = re.compile(rf"\b{mention.span.text}\b")
    homes = {workspace.catalog.home_of(Path(span.source.path)) for span in spans}
    data = [path for library in homes for path in library_data_files(library.folder) if mention.kind != "parameter"]
    return Renaming(spans, sorted(path for path in data if old.search(workspace.catalog.text_of(path))))


def _require_own(mention: Mention, spans: list[Span], workspace: Workspace) -> None:
    """Raise if a place is in a shipped library, unless the editor is open on a checkout of relmodel."""
    for library in {workspace.catalog.home_of(Path(span.source.path)) for span in spans}:
        is_checkout = "site-packages" not in library.folder.parts
        is_open = any(real_path(library.folder).is_relative_to(real_path(root)) for root in workspace.roots)
        if is_shipped(library.folder) and not (is_checkout and is_open):
            raise ModelError(f"'{mention.span.text}' belongs to {library.name}, which ships with relmodel.")


def _is_taken(new: str, mention: Mention, reading: Reading) -> bool:
    if mention.kind == "file":
        return reading.library.has(new, "")
    if mention.kind == "parameter":
        function = mention.model.definitions.get(mention.name)
        return isinstance(function, t.Function) and new in function.parameters
    # Where a choice may stand, the name of a choice input would be read in its place.
    domains = [each.domain for each in mention.model.definitions.values()]
    is_choice = any(isinstance(each, Choices) and each.find(new) for each in domains)
    return new in mention.model.bindings or (is_choice and isinstance(domain_of(mention.model, mention.name), Choices))


def _require_no_new_error(references: References, new: str, workspace: Workspace) -> None:
    """Check the edited files and their users before and after the renaming, and raise if it adds an error."""
    before, texts = workspace.catalog, dict(workspace.texts)
    for span in reversed(references.spans()):
        text = texts.get(path := real_path(span.source.path), span.source.text)
        texts[path] = text[: span.start] + new + text[span.end :]
    after = EditorCatalog(workspace.model_paths, texts)
    edited = {where.model.name for _, where in references.found}
    mention = references.found[0][0]
    for library in dict.fromkeys(where.library for _, where in references.found):
        if not library.listings:
            continue
        renamed = after.home_of(library.listings[-1].path)
        for name in sorted(name for name in before.users_of(edited, [library]) if library.has(name, "")):
            old, now = CheckSummary(), CheckSummary()
            check_one(library, name, old)
            check_one(renamed, new if mention.kind == "file" and name == mention.span.text else name, now)
            known = Counter(each.code for each in old.diagnostics)
            for error in (each for each in now.diagnostics if each.severity == "error"):
                known[error.code] -= 1
                if known[error.code] < 0:
                    raise ModelError(f"This name would break {library.name}/{name}: {error.message}")
