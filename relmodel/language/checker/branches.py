"""Proves that each `when` can be taken and that one always is, by splitting into cases."""

from collections.abc import Sequence
from contextlib import suppress

from relmodel.language import limits
from relmodel.language import tree as t
from relmodel.language.checker.context import Context
from relmodel.language.domains import Among, Booleans, Domain, Numbers, Pattern, Scalar, comparison_bands
from relmodel.language.operators import MIRRORED, constant_value
from relmodel.language.regions import StepBudget, TooComplex, split
from relmodel.language.source import Span
from relmodel.language.value_class import value_class
from relmodel.wording import listed, value_text

# A limit needs no proof, so little is spent on finding that it can never act.
_LIMIT_STEPS = 2_000
TOO_COMPLEX = (
    f"Proving this whole would take more than {limits.COVERAGE_STEPS:,} steps. Split it into several smaller ones."
)


@value_class()
class _Test:
    """A condition on one variable, which is an expression or a pair of them whose difference is tested."""

    variable: object
    pattern: Pattern


_Formula = _Test | bool | tuple[str, "_Formula"] | tuple[str, "_Formula", "_Formula"]
_Case = dict[object, Scalar]


def check_branches(branches: Sequence[t.Branch], context: Context, exhaustive: bool) -> None:
    """Report each branch that is never taken and, if `exhaustive`, a case that no branch covers."""
    if len(branches) == 1 and branches[0].condition is None:
        return
    proof = _BranchProof(branches, context)
    try:
        proof.search({}, 0)
    except (TooComplex, RecursionError):
        context.reporter.error(branches[0].span, "too-complex", TOO_COMPLEX)
        return
    for index, branch in enumerate(branches):
        if index not in proof.taken:
            cause = "the ones above it cover all that it does" if index else "its condition never holds"
            earlier = [(branches[index - 1].span, "the one above")] if index else []
            report = context.reporter.warning if branch.text == "otherwise" else context.reporter.error
            report(branch.span, "unreachable", f"This is never taken: within the declared ranges, {cause}.", *earlier)
    if exhaustive and proof.uncovered is not None:
        message = f"No 'when' holds{_case_text(proof.uncovered)}. Add a branch, or close with 'otherwise'."
        first = [(branches[0].span, "the first branch")] if len(branches) > 1 else []
        context.reporter.error(branches[-1].span, "gap", message, *first)


def can_hold(condition: t.Expr, span: Span, context: Context) -> bool:
    """Return False if the condition is proven never to hold, and otherwise True."""
    proof = _BranchProof([t.Branch(condition, condition, span)], context, _LIMIT_STEPS)
    with suppress(TooComplex, RecursionError):
        proof.search({}, 0)
        return bool(proof.taken)
    return True


def _case_text(case: _Case) -> str:
    parts = []
    for variable, value in case.items():
        if isinstance(variable, t.Ref):
            parts.append(f"{variable.name} = {value_text(value)}")
        elif isinstance(variable, t.Given):
            parts.append(f"{variable.name} {'given' if value else 'not given'}")
        elif isinstance(variable, tuple) and all(isinstance(side, t.Ref) for side in variable):
            relation = "=" if value == 0 else "<" if float(value) < 0 else ">"
            parts.append(f"{variable[0].name} {relation} {variable[1].name}")
    return f" for {listed(parts)}" if parts else " for some values of what it compares"


class _BranchProof:
    """A search of all cases, which finds the branches that are `taken` and a case that is `uncovered`."""

    def __init__(self, branches: Sequence[t.Branch], context: Context, steps: int = limits.COVERAGE_STEPS) -> None:
        self._context = context
        self._budget = StepBudget(steps)
        self._domains: dict[object, Domain] = {}
        self._patterns: dict[object, list[Pattern | None]] = {}
        self._samples: dict[object, list[Scalar]] = {}
        self._formulas = [self._formula(branch.condition) if branch.condition else True for branch in branches]
        self.taken: set[int] = set()
        self.uncovered: _Case | None = None

    def search(self, case: _Case, start: int) -> None:
        """Try the branches from `start` on, splitting the case wherever a condition is undecided."""
        for index in range(start, len(self._formulas)):
            verdict = self._evaluate(self._formulas[index], case)
            if verdict is True:
                self.taken.add(index)
                return
            if isinstance(verdict, _Test):
                for sample in self._samples_of(verdict.variable):
                    self.search({**case, verdict.variable: sample}, index)
                return
        if self.uncovered is None:
            self.uncovered = case

    def _samples_of(self, variable: object) -> list[Scalar]:
        if variable not in self._samples:
            pieces = split(self._domains[variable], self._patterns[variable], self._budget)
            self._samples[variable] = [piece.sample for piece in pieces]
        return self._samples[variable]

    def _evaluate(self, formula: _Formula, case: _Case) -> bool | _Test:
        """Return the formula's truth in this case, or a test on which it still depends."""
        self._budget.spend(3)
        if isinstance(formula, bool):
            return formula
        if isinstance(formula, _Test):
            return formula.pattern.matches(case[formula.variable]) if formula.variable in case else formula
        left = self._evaluate(formula[1], case)
        if len(formula) == 2:
            return left if isinstance(left, _Test) else not left
        deciding = formula[0] == "or"
        if left is deciding:
            return left
        right = self._evaluate(formula[2], case)
        return left if isinstance(left, _Test) and right is not deciding else right

    def _formula(self, node: t.Expr) -> _Formula:
        match node:
            case t.Const():
                return bool(node.value)
            case t.Logic():
                return node.operator, self._formula(node.left), self._formula(node.right)
            case t.Operation(operator="not"):
                return "not", self._formula(node.operands[0])
            case t.Matches():
                return self._test(_as_reference(node.key.value), node.key.domain, node.pattern)
            case t.Compare():
                return self._comparison(node.operator, _as_reference(node.left), _as_reference(node.right))
        return self._test(_as_reference(node), Booleans(), Among(frozenset([True])))

    def _comparison(self, operator: str, left: t.Expr, right: t.Expr) -> _Formula:
        edge = constant_value(right)
        if edge is not None:
            bands, known = comparison_bands(operator, edge), constant_value(left)
            return self._test(left, self._context.domain_of(left), bands) if known is None else bands.matches(known)
        if (right, left) in self._domains:
            operator, left, right = MIRRORED[operator], right, left
        return self._test((left, right), Numbers(), comparison_bands(operator, 0.0))

    def _test(self, variable: object, domain: Domain, pattern: Pattern) -> _Test:
        self._domains.setdefault(variable, domain)
        self._patterns.setdefault(variable, []).append(pattern)
        return _Test(variable, pattern)


def _as_reference(node: t.Expr) -> t.Expr:
    return t.Ref(node.name) if isinstance(node, t.Supplied) else node
