"""Hashes what a prediction rests on besides its own files: its models, its libraries' data, and the shipped data."""

import hashlib
import json
from functools import cache
from pathlib import Path

from relmodel import cache as disk_cache
from relmodel.language.digest import digest
from relmodel.library.catalog import libraries_in
from relmodel.library.data_files import library_data_files, shared_data_files
from relmodel.library.index import MANIFEST
from relmodel.library.library import Library
from relmodel.library.shipped_yaml import load_yaml
from relmodel.library.yaml_file import read_yaml
from relmodel.prediction.totals import Totals
from relmodel.resources import MODELS


def model_digests(totals: Totals) -> dict[str, str]:
    """Return the digest of each model that rated, refused or derated a line in any phase, by `library/name`."""
    tops = [totals.top, *(phase.top for phase in (totals.mission.phases if totals.mission else ()))]
    models = {result.model.checked for top in tops for result in top.all_results() if result.model}
    if totals.ballpark:
        library = totals.project.edition.library
        models.add(library.catalog.find(library.procedure.methods[totals.project.method].combining_model, library))
    if standard := totals.project.edition.standard:
        specs = {line.result.spec for top in tops for line in top.all_lines() if not line.result.spec.skip}
        models.update(filter(None, (standard.coverage(spec).file for spec in specs)))
    return dict(sorted((model.full_name, digest(model)) for model in models))


def library_digests(totals: Totals) -> dict[str, str]:
    """Return the digest of each manifest that a prediction rests on, and of the data files of users' libraries.

    They are named `library/file`. The shipped libraries' data is in `rules_digest`.
    """
    found = {}
    for library in _libraries_used(totals):
        for path in library_data_files(library.folder):
            if path.name == MANIFEST:
                extends = library.parent and library.parent.name
                found[f"{library.name}/{MANIFEST}"] = _hash([library.title, library.document, extends, library.units])
            elif not library.identity.is_genuine:
                found[f"{library.name}/{path.name}"] = _hash(read_yaml(path).data)
    return dict(sorted(found.items()))


def _libraries_used(totals: Totals) -> list[Library]:
    """Return the edition and the libraries of the models that were used, each after those that it extends."""
    edition = totals.project.edition
    own = [edition.library, *([edition.standard.library] if edition.standard else [])]
    others = {name.rpartition("/")[0] for name in model_digests(totals)} - {each.name for each in own}
    named = [edition.catalog.named(name) for name in sorted(others & set(edition.catalog.names()))]
    return [each for library in (*named, *own) for each in reversed(list(library.lineage()))]


@cache
def rules_digest() -> str:
    """Return the digest of all the shipped data other than models, without its layout and comments."""
    paths = [path for folder in libraries_in(MODELS) for path in library_data_files(folder) if path.name != MANIFEST]
    contents = {_name(path): path.read_bytes() for path in (*shared_data_files().values(), *paths)}
    key = disk_cache.key_of(
        b"rules digest", Path(__file__).read_bytes(), *map(str.encode, contents), *contents.values()
    )
    found: str = disk_cache.plain_data(key, lambda: _hash({name: load_yaml(each) for name, each in contents.items()}))
    return found


def _name(path: Path) -> str:
    return path.relative_to(MODELS).as_posix()


def _hash(data: object) -> str:
    return hashlib.sha256(json.dumps(data, separators=(",", ":"), default=str).encode()).hexdigest()
