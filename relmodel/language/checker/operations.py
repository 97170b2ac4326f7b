"""The checks that operators and built-in functions share: agreement of units, and arithmetic on constants."""

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.context import Context, Typed, units_differ
from relmodel.language.domains import Numbers
from relmodel.language.operators import constant_value, explain_failure


def common_unit(operands: list[Typed], node: s.Node, verb: str, context: Context) -> str:
    """Return the unit that the operands share, and report two that differ. `verb` is for the message."""
    units = [operand.unit for operand in operands if operand.unit]
    for other in units[1:]:
        if units_differ(units[0], other):
            context.error(node, "unit", f"This {verb} values in {units[0]} and in {other}.")
            return ""
    return units[0] if units else ""


def check_operation(operator: str, operands: list[Typed], unit: str, node: s.Node, context: Context) -> Typed:
    """Build an operation, and report one on constants that has no value, such as a division by zero."""
    expression = t.Operation(operator, tuple(operand.expression for operand in operands))
    try:
        constant_value(expression)
    except (ArithmeticError, ValueError) as error:
        return context.error(node, "arithmetic", f"This {explain_failure(error)}.")
    return Typed(expression, Numbers(), unit)
