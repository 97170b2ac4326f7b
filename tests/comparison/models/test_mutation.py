"""RELMODEL_MUTANTS sets how many mutants of each kind are tried."""

import os
import random
import shutil

import pytest

import relmodel
from relmodel.language.diagnostics import CheckError
from relmodel.language.digest import digest
from relmodel.language.formatter.text import formatted
from relmodel.language.source import Source
from relmodel.library.catalog import Catalog
from relmodel.resources import MODELS
from tests.support.mutation import KINDS, mutant, shuffled

MUTANTS = int(os.environ.get("RELMODEL_MUTANTS", "6"))
FILES = sorted(path.relative_to(MODELS) for path in MODELS.rglob("*.rel"))


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    return shutil.copytree(MODELS, tmp_path_factory.mktemp("mutants") / "models")


def _mutants(kind, copy, files):
    """Each is in place while it is yielded. One that the checker refuses does not count."""
    chance = random.Random(kind)
    while True:
        file = chance.choice(files)
        text = (copy / file).read_text(encoding="utf-8")
        if found := mutant(text, kind, chance):
            (copy / file).write_text(found.text, encoding="utf-8")
            try:
                Catalog().find(copy / file)
                yield file, found
            except CheckError:
                continue
            finally:
                (copy / file).write_text(text, encoding="utf-8")


@pytest.mark.parametrize("kind", KINDS)
def test_a_mutation_names_its_declaration_and_no_other(kind, copy):
    mutants = _mutants(kind, copy, FILES)
    shown = []
    for _, (file, found) in zip(range(MUTANTS), mutants, strict=False):
        changes = relmodel.diff(MODELS / file, copy / file).changes
        names = {change.name for change in changes}
        assert names, f"{file}, {found.what}"
        assert names <= found.names, f"{file}, {found.what}"
        shown += [change.effect.witness is not None for change in changes if change.effect]
    mutants.close()
    print(f"{kind}: {MUTANTS} mutants, {sum(shown)} witnesses for {len(shown)} changes of behaviour")
    assert sum(shown) >= 0.5 * len(shown) > 0


def test_in_a_whole_library_a_mutation_reaches_the_models_whose_digest_it_moves(copy):
    mutants = _mutants("row", copy, [file for file in FILES if file.name == "microcircuit_factors.rel"][:1])
    _, found = next(mutants)
    diff = relmodel.diff("217f", copy / "217f")
    old, new = Catalog().named("217f"), Catalog().library(copy / "217f")
    moved = {name for name in old.names() if digest(old.load(name)) != digest(new.load(name))}
    mutants.close()
    assert {(change.model, change.name) for change in diff.changes} == {("microcircuit_factors", *found.names)}
    assert set(diff.changes[0].reaches) == moved != set()


def test_reordering_and_reformatting_every_file_changes_nothing(tmp_path):
    copy, chance = shutil.copytree(MODELS, tmp_path / "models"), random.Random(1)
    for position, file in enumerate(FILES):
        text = shuffled((copy / file).read_text(encoding="utf-8"), chance)
        (copy / file).write_text(formatted(Source(str(file), text)) if position % 10 == 0 else text, encoding="utf-8")
    for name in ("217f-n2", "radc-83-108"):
        diff = relmodel.diff(name, copy / name)
        assert diff.changes == []
        old, new = (side.libraries[0] for side in diff.sides)
        assert [name for name in old.names() if digest(old.load(name)) != digest(new.load(name))] == []
