"""Adds rules, such as the rows of `tables`, to an assembly or to the one within it that each names."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.project.tables.reader import RuleTable
from relmodel.project.tables.row_scope import ScopeReader
from relmodel.project.tree import Assembly, Rule
from relmodel.wording import listed, suggestion

Path = tuple[str, ...]
SEPARATOR = " / "


def with_table_rules(
    assembly: Assembly, tables: Sequence[RuleTable], scopes: ScopeReader, warnings: list[Problem]
) -> Assembly:
    """Return the assembly with the rules of its tables, and add to `warnings`.

    The rows come before the written rules, and so are the weaker.
    """
    lines = [line for each in assembly.walk() for line in (*each.lines, *(part.line for part in each.written))]
    for table in tables:
        warnings += [each for each in table.warn_of_missed_lines(lines) if each not in warnings]
    return with_rules(assembly, (each for table in tables for each in table.rules(lines, scopes)))


def with_rules(assembly: Assembly, rules: Iterable[tuple[str, Rule]]) -> Assembly:
    """Put each rule before those of the assembly whose name it comes with. With no name, that is the outermost."""
    paths = list(_paths(assembly))
    by_path: dict[Path, list[Rule]] = defaultdict(list)
    found: dict[str, Path] = {"": ()}
    for name, rule in rules:
        if name not in found:
            found[name] = _named(name, paths, assembly.name, rule)
        by_path[found[name]].append(rule)
    return _with_rules(assembly, (), by_path)


def _paths(assembly: Assembly, path: Path = ()) -> Iterable[Path]:
    yield path
    for child in assembly.children:
        yield from _paths(child, (*path, child.name))


def _named(name: str, paths: list[Path], top: str, rule: Rule) -> Path:
    """Return the assembly with this path, or the only one with this name."""
    full = [path for path in paths if SEPARATOR.join(path).casefold() == name.casefold()]
    named = full or [path for path in paths if (path[-1] if path else top).casefold() == name.casefold()]
    if len(named) == 1:
        return named[0]
    if named:
        others = listed([f"'{SEPARATOR.join(path)}'" for path in named], "or", most=5)
        fact = f"{rule.place}: several assemblies are called '{name}'. Write {others}."
    else:
        fact = f"{rule.place}: there is no assembly '{name}'.{suggestion(name, map(SEPARATOR.join, paths))}"
    raise RelmodelError(Problem("unknown-assembly", fact))


def _with_rules(assembly: Assembly, path: Path, by_path: dict[Path, list[Rule]]) -> Assembly:
    children = tuple(_with_rules(child, (*path, child.name), by_path) for child in assembly.children)
    return replace(assembly, rules=(*by_path.get(path, ()), *assembly.rules), children=children)
