"""Writes a model or a library, but only once a draft of it has passed `check`."""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import yaml

from relmodel.check.runner import check_targets
from relmodel.errors import RelmodelError
from relmodel.language import tree as t
from relmodel.language.formatter.text import formatted
from relmodel.language.source import Source
from relmodel.library.catalog import Catalog, is_library, is_shipped
from relmodel.library.index import MANIFEST, SUFFIX
from relmodel.library.library import Library
from relmodel.output import write_file
from relmodel.wording import printable

_ORIGINAL_FOLDER = "original"


def require_new_path(path: Path, advice: str = "Choose another name with -o.") -> None:
    """Refuse a path that exists or has no folder. Call it before long work, so that the user is told at once."""
    if os.path.lexists(path):
        raise RelmodelError(f"{path}: it exists already, and was left as it is. {advice}")
    if not path.absolute().parent.is_dir():
        raise RelmodelError(f"{path}: there is no folder {path.parent} to write it in.")


def write_model(path: Path, text: str, overwrite: bool) -> None:
    """Format a model's text and write it, if it passes `check`."""
    text = formatted(Source(str(path), text))
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, f"draft{SUFFIX}")
        draft.write_text(text, encoding="utf-8")
        _require_passes_check(str(draft), Catalog(), path)
    write_file(path, text.encode(), overwrite=overwrite)


def write_library(
    folder: Path,
    original: t.CheckedModel,
    parent: Library,
    manifest: Mapping[str, str],
    amendment: str,
    model_paths: Sequence[str],
    confirm: Callable[[t.CheckedModel], None],
) -> None:
    """Write a library that amends one model of `parent`. `confirm` is given the amended model, and may refuse it."""
    require_new_path(folder)
    with _draft_folder(folder) as draft:
        words = {key: " ".join(printable(text).split()) for key, text in manifest.items()}
        content = {"format": 1, **words, "extends": _prepare_base(parent, original, draft)}
        write_file(draft / MANIFEST, yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=116).encode())
        write_file(draft / f"{original.name}{SUFFIX}", formatted(Source(str(folder), amendment)).encode())
        catalog = Catalog(model_paths)
        _require_passes_check(f"{draft.absolute()}/{original.name}", catalog, folder)
        confirm(catalog.open(draft).load(original.name))


@contextmanager
def _draft_folder(folder: Path) -> Iterator[Path]:
    """Yield a temporary folder, and rename it to `folder` if the block succeeds.

    It lies beside `folder`, so that a relative path to the extended library holds for both.
    """
    draft = folder.parent / f".relmodel-{os.urandom(6).hex()}"
    try:
        draft.mkdir()
        yield draft
        # Claims the name: a rename alone would replace an empty folder that appeared meanwhile.
        folder.mkdir()
        if os.name == "nt":
            folder.rmdir()
        draft.rename(folder)
    except OSError as error:
        raise RelmodelError(f"{folder}: cannot be written: {error.strerror}.") from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _prepare_base(parent: Library, model: t.CheckedModel, draft: Path) -> str:
    """Return the new library's `extends` value. A loose model file is first copied into a library in the draft."""
    if is_library(parent.folder) and not _is_loose_file(parent):
        if is_shipped(parent.folder):
            return parent.name
        relative = Path(os.path.relpath(parent.folder.resolve(), draft.resolve())).as_posix()
        return relative if relative.startswith(".") else f"./{relative}"
    # Only a library can be extended, so a loose file and those that it needs are copied into one.
    assert parent.parent
    (draft / _ORIGINAL_FOLDER).mkdir()
    content = {"format": 1, "title": f"{model.name} before it was fitted", "extends": parent.parent.name}
    write_file(draft / _ORIGINAL_FOLDER / MANIFEST, yaml.safe_dump(content, sort_keys=False).encode())
    needed = _files_of(model)
    for listing in parent.listings:
        if str(listing.path) in needed:
            write_file(draft / _ORIGINAL_FOLDER / listing.path.name, listing.path.read_bytes())
    return f"./{_ORIGINAL_FOLDER}"


def _is_loose_file(library: Library) -> bool:
    return library.catalog.open(library.folder) is not library


def _files_of(model: t.CheckedModel) -> set[str]:
    """Return the paths of the files that a model is made from, with those of the models that it uses."""
    roots = [expression for each in model.definitions.values() for expression in each.expressions()]
    others = {node.model for root in roots for node in t.walk(root) if isinstance(node, t.Invocation)}
    others |= {binding.used_from for binding in model.bindings.values() if binding.used_from}
    return {file.source.path for file in model.files}.union(*map(_files_of, others))


def _require_passes_check(target: str, catalog: Catalog, destination: Path) -> None:
    if diagnostics := [each for each in check_targets([target], catalog).diagnostics if not each.is_advisory]:
        found = [f"  {each.message} In: {each.span.source.lines[each.span.line - 1].strip()}" for each in diagnostics]
        raise RelmodelError("\n".join([f"{destination}: nothing was written, since it would not pass check.", *found]))
