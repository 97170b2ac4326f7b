"""Every form of every shipped model gives the interpreter's rate, and refuses what it refuses.

The generated scalar and traced functions run with no interpreter to fall back on, so a valid part that they cannot rate
fails the test. For a longer search, set EQUIVALENCE_ROUNDS.
"""

import os

import pytest
from hypothesis import Phase, given, settings

from relmodel.compile.loading import load
from relmodel.errors import OVERSTRESS, ModelError, Refusal
from tests.support import forms
from tests.support.parts import part_families, part_lists, shipped_model, shipped_model_names

ROUNDS = int(os.environ.get("EQUIVALENCE_ROUNDS", "1"))


@pytest.mark.parametrize("name", shipped_model_names())
def test_all_forms_agree(name):
    model = shipped_model(name)
    if model is None:
        with pytest.raises(ModelError, match="not available"):
            load(name)
        return
    accepted = []

    # A failure names the one part at fault, so there is nothing to shrink.
    @settings(max_examples=ROUNDS, phases=[Phase.generate])
    @given(part_lists(model, 8 + 2 * len(model.inputs), wild=True), part_families(model, 2, 6))
    def agree(loose, families):
        parts, outcomes = list(loose), [forms.outcome(model, part) for part in loose]
        for family in families:
            parts += family
            outcomes += [forms.outcome(model, part) for part in family]
            forms.assert_symbolic_agrees(model, family, outcomes[-len(family) :])
        forms.assert_scalar_agrees(model, parts, outcomes)
        forms.assert_traced_agrees(model, parts, outcomes)
        forms.assert_array_agrees(model, parts, outcomes)
        forms.assert_broadcast_agrees(model, parts[:6], outcomes[:6])
        beyond = [part for part, each in zip(parts, outcomes, strict=True) if getattr(each, "code", "") == OVERSTRESS]
        if beyond:
            extrapolated = [forms.outcome(model, part, extrapolate=True) for part in beyond]
            forms.assert_traced_agrees(model, beyond, extrapolated, extrapolate=True)
            forms.assert_array_agrees(model, beyond, extrapolated, extrapolate=True)
        accepted.extend(not isinstance(each, Refusal) for each in outcomes)

    agree()
    assert sum(accepted) >= len(accepted) / 5, "Too few of the drawn parts are rated for the comparison to mean much."
