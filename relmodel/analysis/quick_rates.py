"""Chooses the quickest way to rate a part again with other inputs, where only the rate is wanted."""

import warnings
from collections import Counter
from collections.abc import Callable

from relmodel.compile.model import Model

# Generating a model's code pays only if this many distinct parts are tried with it.
_PARTS_BEFORE_GENERATING = 8


class QuickRates:
    """Counts the parts that are tried with each model, to tell when generating its code will pay."""

    def __init__(self) -> None:
        self._parts_tried: Counter[Model] = Counter()

    def for_part(self, model: Model, extrapolate: bool) -> Callable[..., float]:
        """Return the quickest function that gives this model's rate, for the trials of one more part."""
        self._parts_tried[model] += 1
        if extrapolate or self._parts_tried[model] < _PARTS_BEFORE_GENERATING:
            return lambda **inputs: model.evaluate(extrapolate=extrapolate, **inputs).rate
        if self._parts_tried[model] == _PARTS_BEFORE_GENERATING:
            # The first call warns of doubtful units, which the line's own warnings have told already.
            with warnings.catch_warnings(action="ignore"):
                return model.__call__
        return model.__call__
