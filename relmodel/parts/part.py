"""What the classifier makes of a BOM line's text."""

from typing import NamedTuple

from relmodel.bom.input_value import InputValue
from relmodel.problems import Problem


class Part(NamedTuple):
    """A kind of part with its attributes. It is the same under every library.

    `kinds` runs from the family to the narrowest kind, and is empty if the text was not recognised. The text settles
    the first `settled` of them. The rest are guesses, and `rivals` are the kinds that might stand in their place.
    An attribute that is a quantity has a number as its value, in its `unit`.
    """

    kinds: tuple[str, ...] = ()
    settled: int = 0
    rivals: tuple[str, ...] = ()
    attributes: tuple[InputValue, ...] = ()
    problem: Problem | None = None

    @property
    def kind(self) -> str:
        return self.kinds[-1] if self.kinds else ""

    @property
    def guessed(self) -> bool:
        """Whether the narrowest kind is a guess."""
        return self.settled < len(self.kinds)


class Clue(NamedTuple):
    """Something in a line that speaks for a kind.

    `sort` names its weight in reading.yaml, `role` is the cell that holds it, and `text` is the word or series.
    """

    kind: str
    sort: str
    role: str
    text: str
