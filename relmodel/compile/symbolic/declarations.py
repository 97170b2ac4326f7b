"""One checked equation as it is written, in exact numbers, for proofs that two equations are the same."""

from collections.abc import Mapping

import sympy
from sympy.core.symbol import Str

from relmodel.compile.symbolic.budget import Budget
from relmodel.compile.symbolic.comparisons import Comparer
from relmodel.compile.symbolic.logic import TRUE, Sym, all_of, any_of, negation, truth
from relmodel.compile.symbolic.terms import SYMPY_OPERATORS, Term
from relmodel.language import tree as t
from relmodel.language.domains import Pattern

_HIGHEST_POWER = 1000


def equation(model: t.CheckedModel, expression: t.Expr) -> Sym:
    """Names are symbols, functions are written out, calls and sums are undefined functions, and no value is nan.

    It raises ModelError if the result would be too large.
    """
    budget, comparer = Budget(model.full_name), Comparer()

    def convert(node: t.Expr, parameters: Mapping[str, Sym]) -> Sym:
        converted = work_out(node, parameters)
        budget.spend(converted)
        return converted

    def work_out(node: t.Expr, parameters: Mapping[str, Sym]) -> Sym:
        def part(child: t.Expr) -> Sym:
            return convert(child, parameters)

        def matches(key: t.Key, pattern: Pattern) -> Sym:
            return comparer.matches(Term(part(key.value)), pattern, slack=False)

        match node:
            case t.Const(value=bool()):
                return truth(node.value)
            case t.Const():
                return Str(node.value) if isinstance(node.value, str) else sympy.Rational(repr(node.value))
            case t.Ref() | t.Supplied():
                return parameters.get(node.name, sympy.Symbol(node.name))
            case t.Given():
                return sympy.Symbol(f"given({node.name})")
            case t.NoValue():
                return sympy.nan
            case t.Noted():
                return part(node.value)
            case t.Operation():
                operands = [part(each) for each in node.operands]
                if node.operator == "^" and operands[1].is_Number and abs(operands[1]) > _HIGHEST_POWER:
                    raise budget.exceeded()
                return negation(*operands) if node.operator == "not" else SYMPY_OPERATORS[node.operator](*operands)
            case t.Logic():
                return (any_of if node.operator == "or" else all_of)([part(node.left), part(node.right)])
            case t.Compare():
                return comparer.compare(node.operator, Term(part(node.left)), Term(part(node.right)))
            case t.Matches():
                return matches(node.key, node.pattern)
            case t.Piecewise():
                pairs = [(part(b.value), part(b.condition) if b.condition else TRUE) for b in node.branches]
                return sympy.Piecewise(*pairs, evaluate=False)
            case t.Lookup():
                cells = [(row.value, zip(node.keys, row.patterns, strict=True)) for row in node.rows]
                pairs = [(part(value), all_of(matches(k, p) for k, p in keys if p)) for value, keys in cells]
                return sympy.Piecewise(*pairs, evaluate=False)
            case t.Apply():
                function = model.definitions[node.function]
                assert isinstance(function, t.Function)
                arguments = dict(zip(function.parameters, map(part, node.arguments), strict=True))
                return convert(function.expression, arguments)
        assert isinstance(node, t.Invocation)
        handed = sorted(node.arguments, key=lambda argument: argument[0])
        name = f"{node.output} of {node.reference}[{', '.join(name for name, _ in handed)}]"
        entries = [part(node.entries)] if isinstance(node, t.Sum) else []
        return sympy.Function(name)(*entries, *(part(value) for _, value in handed))

    try:
        return convert(expression, {})
    except RecursionError:
        raise budget.exceeded() from None
