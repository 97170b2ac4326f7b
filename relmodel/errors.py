"""Every error that relmodel raises on purpose. Each message is written for the user."""


class RelmodelError(Exception):
    """The base of them all."""


class ModelError(RelmodelError):
    """A model or library cannot be found, read or used."""


class Refusal(RelmodelError, ValueError):
    """A model gives no rate for these inputs. `inputs` names those at fault, where that is known."""

    in_called_model = False
    # Where the fault is within a list: the entry's position from 1, and its own refusal.
    _entry: "tuple[int, Refusal] | None" = None
    # From `Model.batch`: the positions of all the rows that are refused.
    rows: tuple[int, ...] = ()

    def __init__(self, message: str, inputs: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.inputs = inputs


class InvalidInput(Refusal):
    """An input's name, choice or unit is unknown, or its value is of the wrong kind."""


class MissingInput(Refusal):
    """Inputs that the rate needs were not given."""


class OutOfRange(Refusal):
    """A value is outside its declared range or breaks a limit."""


class NoMatchingRow(Refusal):
    """The inputs fall in a hole of the handbook."""


class NotApplicable(Refusal):
    """The handbook prints N/A for these inputs."""


class CalculationError(Refusal):
    """An equation overflows or is undefined for these inputs."""
