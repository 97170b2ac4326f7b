import hashlib
import json

import pytest

from relmodel.language.digest import digest
from relmodel.library.catalog import Catalog
from tests.support.revisions import LAMP, edited

CALLER = 'model caller "C"\n  cite "1"\nrate = lamp(voltage = 6, supply = ac, environment = GB, pi_U = 1)'


def _digest(library, name, model="lamp", **files):
    return digest(Catalog().library(library(name, **files)).load(model))


@pytest.mark.parametrize(
    ("edits", "moves"),
    [
        (("Rule 1", "Rule 2", "Use factor", "Use", "Few such", "No such", "Rounded.", "Exact."), False),
        ((".074", "7.4e-2  # as printed\n ", "GB | GF | AIF", "AIF | GF | GB", ".053", ".054"), False),
        (("| (12, 48] | 2    |", "| (20, 48] | 2 |\n  | (12, 20] | 2.0 |"), False),
        (("| 3.3 ", "| 3.3000000000001 "), True),
        (("| n/a ", '| gap "lost" '), True),
        (("<= 12 ", "< 12 ", "(12,", "[12,"), True),
        (("(0, 120]", "(0, 120)"), True),
        (("real [V]", "real [kV]"), True),
        (("default .5", "default .6"), True),
        (("> 100", "> 99"), True),
        (("1.29", "1.3"), True),
    ],
)
def test_a_digest_moves_with_the_meaning_alone(library, edits, moves):
    assert (_digest(library, "old", lamp=LAMP) != _digest(library, "new", lamp=edited(LAMP, *edits))) == moves


@pytest.mark.parametrize(("edits", "moves"), [(("1.29", "1.3"), True), ((".72", ".73"), False)])
def test_a_digest_covers_what_is_read_of_a_called_model(library, edits, moves):
    old = _digest(library, "old", "caller", lamp=LAMP, caller=CALLER)
    assert (old != _digest(library, "new", "caller", lamp=edited(LAMP, *edits), caller=CALLER)) == moves


def test_it_does_not_matter_which_file_declares_a_table(library):
    start, end = LAMP.index("input voltage"), LAMP.index("rate =")
    shared = f'shared parts "P"\n  cite "1"\n{LAMP[start:end]}factor spare "Unread" = 1\n'
    moved = _digest(library, "new", lamp=f"{LAMP[:start]}use parts\n{LAMP[end:]}", parts=shared)
    assert moved == _digest(library, "old", lamp=LAMP)


def test_the_encoding_is_frozen(library):
    """Stored predictions hold digests, so the same model must have the same one in every release."""
    numbers = ["real", [float("-inf"), float("inf"), False, False]]
    rate = [
        ["value", 0, ["*", ["constant", 2.0], ["name", "x"]]],
        ["real", [0.0, float("inf"), True, False]],
        "fpmh",
        [],
    ]
    text = json.dumps([{"rate": rate, "x": [["input"], numbers, "", []]}, []], separators=(",", ":"))
    model = 'model m "M"\n  cite "1"\ninput x: real "X"\nrate = 2 * x'
    assert _digest(library, "any", "m", m=model) == hashlib.sha256(text.encode()).hexdigest()
