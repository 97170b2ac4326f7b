"""Turns a decision whose outcomes are all constants into nested dictionaries."""

from typing import Any

from relmodel.compile.nodes import Mark, Refuse, Switch
from relmodel.language import tree as t


def constant_table(switch: Switch, traced: bool) -> tuple[list[t.Expr], dict[Any, Any]] | None:
    """Return a switch's keys, outermost first, and its table, or None if an outcome is not constant.

    A refused cell is left out. If `traced`, each cell is a value together with its marks.
    """
    inner_keys: list[t.Expr] | None = None
    table: dict[Any, Any] = {}
    for choices, value in switch.cases:
        if isinstance(value, Refuse):
            continue
        found = constant_table(value, traced) if isinstance(value, Switch) else _cell(value, traced)
        if found is None or (inner_keys is not None and found[0] != inner_keys):
            return None
        inner_keys = found[0]
        table.update(dict.fromkeys(choices, found[1]))
    return None if inner_keys is None else ([switch.key, *inner_keys], table)


def _cell(value: t.Expr, traced: bool) -> tuple[list[t.Expr], Any] | None:
    marks = []
    while isinstance(value, Mark):
        marks.append(value)
        value = value.value
    if not isinstance(value, t.Const):
        return None
    return [], (value.value, tuple(marks)) if traced else value.value
