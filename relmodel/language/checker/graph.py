"""Checks what depends on what: finds cycles, chains that are too long, and declarations that nothing needs."""

from graphlib import CycleError, TopologicalSorter

from relmodel.language import limits
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.scope import Scope
from relmodel.language.diagnostics import Reporter
from relmodel.wording import suggestion

Uses = dict[str, tuple[str, ...]]


def names_read(definition: t.Definition) -> tuple[str, ...]:
    """Return the names that a definition and its limits read."""
    expressions = [*definition.expressions(), *(limit.breach for limit in definition.limits)]
    if isinstance(definition, t.Function):
        return _functions_in(expressions)
    return tuple(t.names_in(*expressions))


def _functions_in(expressions: list[t.Expr]) -> tuple[str, ...]:
    return tuple(node.function for each in expressions for node in t.walk(each) if isinstance(node, t.Apply))


def _dependencies(definition: t.Definition) -> list[str]:
    """Return the names that must be worked out before this definition.

    A limit is tested afterwards, and a supplied input needs no working out, so neither counts.
    """
    if isinstance(definition, t.Function):
        return list(names_read(definition))
    nodes = [node for expression in definition.expressions() for node in t.walk(expression)]
    return [*(node.name for node in nodes if isinstance(node, t.Ref)), *_functions_in(definition.expressions())]


def check_cycles(definitions: dict[str, t.Definition], reporter: Reporter) -> None:
    """Report each definition that depends on itself, and a chain of definitions that is too long."""
    needs = {name: _dependencies(definition) for name, definition in definitions.items()}
    while not reporter.full:
        try:
            order = list(TopologicalSorter(needs).static_order())
        except CycleError as error:
            cycle = error.args[1][::-1]
            _report_cycle([definitions[name] for name in cycle[:-1]], reporter)
            needs[cycle[0]] = [name for name in needs[cycle[0]] if name != cycle[1]]
            continue
        depths: dict[str, int] = {}
        for name in order:
            depths[name] = 1 + max((depths[need] for need in needs.get(name, ())), default=0)
            if depths[name] > limits.NESTING:
                message = f"'{name}' ends a chain of more than {limits.NESTING} factors, each needing the one before."
                reporter.error(definitions[name].span, "too-deep", message)
                break
        return


def _report_cycle(members: list[t.Definition], reporter: Reporter) -> None:
    start = min(range(len(members)), key=lambda index: members[index].span.start)
    members = members[start:] + members[:start]
    chain = " -> ".join(member.name for member in [*members[:10], members[0]])
    advice = " Guard each derive with given(...)." if all(isinstance(member, t.Input) for member in members) else ""
    related = [(member.span, "part of the cycle") for member in members[1:4]]
    reporter.error(members[0].span, "cycle", f"'{members[0].name}' depends on itself: {chain}.{advice}", *related)


def limit_only_inputs(definitions: dict[str, t.Definition], uses: Uses, roots: list[str], scope: Scope) -> list[str]:
    """Return the inputs that are there only for their limits, such as a rated temperature."""
    found: list[str] = []
    while True:
        reached = t.reachable(uses, [*roots, *found])
        more = [
            name
            for name, definition in definitions.items()
            if name not in reached and isinstance(definition, t.Input) and definition.limits
            if scope.bindings[name].used_from is None
            or name in scope.named_in_use
            or reached.intersection(t.names_in(*(limit.breach for limit in definition.limits)))
        ]
        if not more:
            return found
        found += more


def check_unused(definitions: dict[str, t.Definition], uses: Uses, roots: list[str], scope: Scope) -> None:
    """Warn of the file's own definitions that the roots do not need, unless they are marked `unused`."""
    own = {name: definition for name, definition in definitions.items() if scope.bindings[name].used_from is None}
    excused = [name for name, definition in own.items() if definition.declaration.remarks("unused")]
    references = [option.value.text for each in own.values() for option in _recomputed_clauses(each.declaration)]
    reached = t.reachable(uses, [*roots, *excused, *references])
    for name, definition in own.items():
        if name not in reached:
            advice = 'Remove it, or say why: unused because "...".'
            message = f"Nothing needs the {definition.declaration.keyword} '{name}'. {advice}"
            scope.reporter.warning(definition.span, "unused", message)


def check_references(definitions: dict[str, t.Definition], scope: Scope) -> None:
    """Report each `recomputed as` that names no other factor."""
    for name, definition in definitions.items():
        if scope.bindings[name].used_from is not None or definition.declaration.patches:
            continue
        for option in _recomputed_clauses(definition.declaration):
            target = option.value.text
            if target == name or not isinstance(definitions.get(target), t.Factor):
                message = f"There is no other factor '{target}' to recompute it as.{suggestion(target, definitions)}"
                scope.reporter.error(option.value.span, "unknown-name", message)


def _recomputed_clauses(declaration: s.Declaration) -> list[s.Option]:
    return declaration.clauses_of(s.Option, "recomputed")
