"""A warning, or a reason to refuse or skip something, with a code that programs can rely on."""

from typing import Any, Self


class Problem(str):
    """A message for the user that also carries a stable `code`. Code branches on that, never on the wording.

    As text it is the `fact` followed by the `advice`. The advice suits the command line, so the workbench, which has
    controls in place of options and files, shows the fact with advice of its own.
    """

    code: str
    fact: str
    advice: str

    def __new__(cls, code: str, fact: str, advice: str = "") -> Self:
        problem = super().__new__(cls, f"{fact} {advice}" if advice else fact)
        problem.code, problem.fact, problem.advice = code, fact, advice
        return problem

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.code, self.fact, self.advice
