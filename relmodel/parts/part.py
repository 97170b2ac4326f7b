"""What the classifier makes of a BOM line's text."""

from typing import NamedTuple

from relmodel.bom.input_value import InputValue
from relmodel.problems import Problem


class Part(NamedTuple):
    """A kind of part with its attributes. The `kind` is empty if no rule recognised the text.

    It has a `model`, or a reason to `skip` it, or a `problem` that leaves it unresolved.
    """

    kind: str = ""
    guessed: bool = False
    attributes: tuple[InputValue, ...] = ()
    model: str = ""
    warnings: tuple[Problem, ...] = ()
    skip: Problem | None = None
    problem: Problem | None = None
