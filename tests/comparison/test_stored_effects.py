"""Effects from the cache are those that the search finds."""

import pytest

import relmodel
from relmodel import cache
from relmodel.comparison.witnesses import search, stored_effects
from relmodel.library import checked_models

SIDES = "217f-n1/relay", "217f-n2/relay"


@pytest.fixture
def searches(tmp_path, monkeypatch):
    """Starts with the effects of SIDES in a new cache, and lists the groups that are searched from then on."""
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    relmodel.diff(*SIDES).as_json()
    groups, find_effects = [], search.find_effects
    monkeypatch.setattr(search, "find_effects", lambda group: groups.append(group) or find_effects(group))
    return groups


def test_stored_effects_are_those_of_a_search(searches, monkeypatch):
    stored = relmodel.diff(*SIDES).as_json()
    assert not searches
    monkeypatch.setenv(cache.VARIABLE, "off")
    assert relmodel.diff(*SIDES).as_json() == stored
    assert searches


@pytest.mark.parametrize(
    ("module", "identity"), [(stored_effects, "_search_identity"), (checked_models, "compiler_identity")]
)
def test_other_code_or_models_are_searched_again(searches, monkeypatch, module, identity):
    monkeypatch.setattr(module, identity, lambda: b"another release")
    relmodel.diff(*SIDES).as_json()
    assert searches
