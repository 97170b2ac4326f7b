"""Writes the files that a new library starts with."""

import json
import os
import re
from pathlib import Path

from relmodel.errors import FileError, RelmodelError
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.language.formatter.text import formatted
from relmodel.language.source import Source
from relmodel.library.catalog import Catalog, is_shipped
from relmodel.library.index import MANIFEST, SUFFIX
from relmodel.library.library import Library
from relmodel.output import write_file
from relmodel.problems import Problem

_TEMPLATES = Path(__file__).parent / "templates"
_WORKFLOW = ".github/workflows/models.yml"
_HOOKS = ".pre-commit-config.yaml"
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]*")


def write_library(folder: Path, extends: str | None, catalog: Catalog) -> tuple[list[Path], list[Problem]]:
    """Write a library in a folder, and return its files and any notes. No file is ever replaced."""
    whole = Path(os.path.abspath(folder))
    if not _NAME.fullmatch(whole.name):
        raise _refusal(f"{folder}: a library's name has only letters, digits and _ . -")
    if whole.name in catalog.names() and catalog.named(whole.name).folder.resolve() != whole.resolve():
        raise _refusal(f"There is a library '{whole.name}' already. Choose another name.")
    files = {MANIFEST: f"format: 1\ntitle: {json.dumps(whole.name)}\n"}
    files[MANIFEST] += "# Every citation starts with this.\ndocument: Your document\n"
    notes = []
    base = catalog.library(extends) if extends else None
    if base:
        reference = base.name
        if not is_shipped(base.folder):
            reference = Path(os.path.relpath(base.folder, whole)).as_posix()
            reference = reference if "/" in reference else f"./{reference}"
            notes.append(Problem("new-library", f"CI needs {reference} too. Keep both libraries in one repository."))
        files[MANIFEST] += f"extends: {json.dumps(reference)}\n"
    files |= (base and _amendment(base)) or {f"first_model{SUFFIX}": _template("first_model.rel")}
    root = next((each for each in (whole, *whole.parents) if (each / ".git").exists()), whole)
    within = json.dumps(whole.relative_to(root).as_posix())
    files[_WORKFLOW] = _template("workflow.yml").replace("@LIBRARY@", within)
    files[_HOOKS] = _template("pre-commit.yaml").replace("@LIBRARY@", within)
    if root != whole:
        notes.append(Problem("new-library", f"Move {_WORKFLOW} and {_HOOKS} to the root of the repository, {root}."))
    if taken := next((folder / name for name in files if os.path.lexists(folder / name)), None):
        raise _refusal(f"{taken}: it exists already, so nothing was written. Choose another folder.")
    for name, text in files.items():
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise FileError(folder, f"cannot be made a folder: {error.strerror}.") from None
        write_file(folder / name, text.encode(), overwrite=False)
    return [folder / name for name in files], notes


def _refusal(message: str) -> RelmodelError:
    return RelmodelError(Problem("new-library", message))


def _template(name: str) -> str:
    return (_TEMPLATES / name).read_text(encoding="utf-8")


def _amendment(base: Library) -> dict[str, str]:
    """Return an amendment that changes no number yet, with the base's shortest example that reaches it.

    It is empty if the base has no such example.
    """
    drafts = []
    for name in base.names(base.main_kind):
        model = base.load(name)
        # Only the newest file's examples are known to hold, and only if no later edition changed what it uses.
        for example in (each for each in model.files[-1].declarations if isinstance(each, s.Example)):
            if base.holds(model.files[-1]) and (factor := _expected_factor(example, model)):
                text = _template("amendment.rel").replace("@MODEL@", name).replace("@FACTOR@", factor)
                text += f"{_text_of(example, model.files[-1])}\n"
                drafts.append((factor != t.RATE, len(text), name, text))
    if not drafts:
        return {}
    *_, name, text = min(drafts)
    return {f"{name}{SUFFIX}": formatted(Source(name, text))}


def _expected_factor(example: s.Example, model: t.CheckedModel) -> str:
    """Return the rate if a plain example expects it, or else another number that it expects, or else ""."""
    if any(each.keyword not in ("given", "expect", "cite", "note") for each in example.clauses):
        return ""
    names = [each.name.text for clause in example.clauses_of(s.Settings, "expect") for each in clause.settings]
    factors = (model.definitions.get(name) for name in sorted(names, key=lambda name: name != t.RATE))
    return next((each.name for each in factors if isinstance(each, t.Factor) and isinstance(each.domain, Numbers)), "")


def _text_of(example: s.Example, file: s.File) -> str:
    """Return an example as it is written: its first line, and the indented lines below."""
    found = re.match(r".*(\n[ \t]+.*)*", file.source.text[example.span.start :])
    assert found
    return found[0]
