"""The worked examples of a model that can be rated as they stand."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from relmodel.check.expectations import of_example
from relmodel.check.recompute import checks_in
from relmodel.compile.model import Model
from relmodel.errors import Refusal
from relmodel.language import syntax
from relmodel.language.diagnostics import Reporter
from relmodel.library.library import Library


def complete_examples(model: Model, library: Library) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the title and inputs of each example in the model's files that gives a rate in this edition."""
    for check in (check for file in model.checked.files for check in checks_in(file)):
        if isinstance(check, syntax.Example):
            for expectation in of_example(check, library, Reporter())[:1]:
                values = {each.name: each.value for each in expectation.cases[0]}
                with suppress(Refusal):
                    model.interpreted(values)
                    yield check.title or "Example", values
