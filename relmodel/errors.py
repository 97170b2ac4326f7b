"""Every error that relmodel raises on purpose. Each message is written for the user."""

from relmodel.problems import Problem

# The code of an OutOfRange refusal that extrapolating would waive.
OVERSTRESS = "overstress"


class RelmodelError(Exception):
    """The base class of all relmodel's errors. `problem` is the message together with a stable `code`."""

    code = "error"

    def __init__(self, message: str = "", *more: object) -> None:
        super().__init__(str(message), *more)
        self.problem = message if isinstance(message, Problem) else Problem(self.code, str(message))
        self.code = self.problem.code


class ModelError(RelmodelError):
    """A model or library cannot be found, read or used."""


class FileError(RelmodelError):
    """A file cannot be read or written. `line` is 0 if the fault is not in one line."""

    code = "file-error"

    def __init__(self, path: object, cause: str, line: int = 0) -> None:
        super().__init__(f"{path}:{line}: {cause}" if line else f"{path}: {cause}")
        self.path, self.cause, self.line = str(path), cause, line

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.path, self.cause, self.line)


class UnreadableText(FileError, ModelError):
    """A model file or a YAML file cannot be read as text."""


class Refusal(RelmodelError, ValueError):
    """A model gives no rate for these inputs.

    `inputs` names those at fault, where that is known. `code` is a stable name for the cause: that of the class, or
    `overstress` if extrapolating would waive the refusal.
    """

    code = "refused"
    # Whether the gap or N/A is in a model that this one calls.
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

    code = "invalid-input"


class MissingInput(Refusal):
    """Inputs that the rate needs were not given."""

    code = "missing-input"


class OutOfRange(Refusal):
    """A value is outside its declared range or breaks a limit."""

    code = "out-of-range"


class NoMatchingRow(Refusal):
    """The inputs fall in a hole of the handbook."""

    code = "no-matching-row"


class NotApplicable(Refusal):
    """The handbook prints N/A for these inputs."""

    code = "not-applicable"


class CalculationError(Refusal):
    """An equation overflows or is undefined for these inputs."""

    code = "calculation-error"
