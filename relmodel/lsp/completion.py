"""The words that may stand at the cursor. The place is judged from the text, which seldom parses while it is typed."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from lsprotocol.types import CompletionItemKind as Kind

from relmodel.language import keywords
from relmodel.language import tree as t
from relmodel.language.dimensions import find_unit, unit_symbols
from relmodel.language.domains import Booleans, Choices
from relmodel.language.operators import BUILTINS
from relmodel.language.source import Source
from relmodel.lsp.mentions import domain_of, item_of
from relmodel.lsp.reading import Reading, declaration_around

# Only so much before the cursor is searched by patterns, whatever the length of the declaration.
_NEAR = 300
_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|#[^\n]*')
_UNIT = re.compile(r"(?:(?:real|integer|rate)|(?:factor|table) [^=\[]*|table [^=]*,\s*\w+)\s*\[[^\]\n]*$")
_TEST = re.compile(r"(\w+)\s+(?:is\s+(?:not\s+)?|(?:not\s+)?in\s*\{[^}]*?|[=!]=\s*)([\w.+/-]*)$")
_SETTING = re.compile(r"(\w+)\s*=\s*([\w.+/-]*)$")
_AMOUNT = re.compile(r"[+-]?[0-9.]+([A-Za-z]*)")
_CALLEE = re.compile(r'(\w+|"[^"\n]*")\s*$')


class Candidate(NamedTuple):
    """A word to offer."""

    text: str
    kind: Kind
    detail: str = ""


@dataclass(frozen=True)
class Completions:
    """The words to offer, which replace the `typed` characters before the cursor."""

    candidates: list[Candidate]
    typed: int = 0


def _keywords(*groups: Iterable[str]) -> list[Candidate]:
    return [Candidate(word, Kind.Keyword) for group in groups for word in group]


def _names(model: t.CheckedModel | None, *, with_functions: bool = True) -> list[Candidate]:
    kinds = {t.Input: Kind.Field, t.Function: Kind.Function}
    return [
        Candidate(
            name, kinds.get(type(each), Kind.Variable), f"{each.title} [{each.unit}]" if each.unit else each.title
        )
        for name, each in (model.definitions.items() if model else ())
        if with_functions or not isinstance(each, t.Function)
    ]


def _choices(model: t.CheckedModel | None, name: str) -> list[Candidate]:
    domain = domain_of(model, name)
    if isinstance(domain, Choices):
        return [Candidate(each.name, Kind.EnumMember, each.label) for each in domain.choices]
    return _keywords(["true", "false"]) if isinstance(domain, Booleans) else []


def _files(reading: Reading, *kinds: str) -> list[Candidate]:
    library, own = reading.library, reading.model.name
    return [Candidate(name, Kind.Module, kind) for kind in kinds for name in library.names(kind) if name != own]


def _units(reading: Reading, like: str = "") -> list[Candidate]:
    """Return the units, or those of the same dimension as the unit `like`."""
    own = reading.library.units
    wanted = find_unit(like, own) if like else None
    units = {symbol: find_unit(symbol, own) for symbol in unit_symbols(own)}
    return [
        Candidate(symbol, Kind.Unit, unit.quantity)
        for symbol, unit in units.items()
        if unit and (not like or (wanted and unit.dimension == wanted.dimension))
    ]


def _ending(pattern: str, text: str) -> int:
    """Return how many of the last characters of a text are of a class."""
    found = re.match(f"{pattern}*", text[::-1])
    return found.end() if found else 0


def _open_brackets(text: str) -> list[int]:
    opened: list[int] = []
    for bracket in re.finditer(r"[(\[{]|[)\]}]", text):
        if bracket[0] in "([{":
            opened.append(bracket.start())
        elif opened:
            opened.pop()
    return opened


def completions_at(source: Source, offset: int, reading: Reading | None) -> Completions:
    start = declaration_around(source, offset).start
    written = source.text[start:offset]
    last = [*_STRING_OR_COMMENT.finditer(written)][-1:]
    if any(x.end() == len(written) and (x[0][0] == "#" or len(x[0]) < 2 or x[0][-1] != '"') for x in last):
        return Completions([])
    # Text is blanked, so that no bracket or keyword within it counts.
    before = _STRING_OR_COMMENT.sub(lambda found: " " * len(found[0]), written)
    line, typed = before.rpartition("\n")[2], _ending(r"\w", before)
    if reading is None:
        return Completions(_keywords(keywords.HEADERS, ["amend", "withdraw"]) if len(line) == typed else [], typed)
    if len(line) == typed:
        return Completions(_keywords(keywords.DECLARATIONS, ["require", "warn"]), typed)
    if line.lstrip().startswith("|"):
        return _in_row(before, reading)
    head = line[: len(line) - typed][-_NEAR:]
    if (found := _after_keyword(head, reading)) is not None:
        return Completions(found, typed)
    if _UNIT.search(line[-_NEAR:]) and not re.search(r"\bin\s*\[[^\]]*$", line[-_NEAR:]):
        return Completions(_units(reading), _ending(r"[^\s\[*/(]", line))
    if (test := _TEST.search(before[-_NEAR:])) and (choices := _choices(reading.model, test[1])):
        return Completions(choices, len(test[2]))
    if re.match(r"example|printed", before):
        return _in_check(before, head, reading)
    own = re.match(r"(?:amend\s+)?input\s+(\w+)", before)
    fallback = re.fullmatch(r"\s+(?:default|derive)\s+([\w.+/-]*)", line)
    if own and fallback and (choices := _choices(reading.model, own[1])):
        return Completions(choices + _names(reading.model), len(fallback[1]))
    return _in_expression(before, written, head, reading)


def _after_keyword(head: str, reading: Reading) -> list[Candidate] | None:
    """Return the words that may follow the start of a line, if it is one that fixes them."""
    if used := re.fullmatch(r"use\s+(\w+)\s*:[\w\s,]*", head):
        return _names(reading.other(used[1]))
    rules: dict[str, Callable[[], list[Candidate]]] = {
        r"use\s+": lambda: _files(reading, "shared", "model"),
        r".*\blist\s+of\s+": lambda: _files(reading, "item"),
        r"\s+evidence\s+": lambda: [Candidate(grade, Kind.EnumMember) for grade in t.GRADES],
        r"(amend\s+)?input\s+\w+\s*:\s*": lambda: _keywords(keywords.TYPES),
        r"amend\s+": lambda: _keywords(["input", "factor", "table", "function", "rate", "cells of"]),
        r"(input|factor|table|function)\s+": list,
    }
    return next((offer() for pattern, offer in rules.items() if re.fullmatch(pattern, head)), None)


def _in_row(before: str, reading: Reading) -> Completions:
    """Offer names in a table's heading, and the choices of a key in the cells that it heads."""
    rows = [line.split("|")[1:] for line in before.split("\n") if line.lstrip().startswith("|")]
    heading, column, cell = [each.strip() for each in rows[0]], len(rows[-1]) - 1, rows[-1][-1]
    corner = next((index for index, each in enumerate(heading) if "\\" in each), None)
    if len(rows) > 1:
        key = heading[column].partition("\\")[0] if column < len(heading) else ""
    elif corner is not None and column > corner:
        key = heading[corner].partition("\\")[2]
    else:
        key = heading[0] if column else ""
    choices = _choices(reading.model, key.strip())
    # The second cell of a heading may be a choice of a sideways table, or the name of another column.
    if choices and (len(rows) > 1 or corner is not None):
        return Completions(choices, _ending(r"[\w.+/-]", cell))
    return Completions(choices + _names(reading.model), _ending(r"\w", cell))


def _in_check(before: str, head: str, reading: Reading) -> Completions:
    """Offer the names that an example can set, and then their choices or units."""
    model: t.CheckedModel | None = reading.model
    for bracket in _open_brackets(before):
        if entries := re.search(r"(\w+)\s*=\s*\[$", before[: bracket + 1][-_NEAR:]):
            model = item_of(model, entries[1])
    if setting := _SETTING.search(before[-_NEAR:]):
        name, value = setting.groups()
        amount, definition = _AMOUNT.fullmatch(value), model.definitions.get(name) if model else None
        if amount and definition and definition.unit:
            return Completions(_units(reading, definition.unit), len(amount[1]))
        return Completions(_choices(model, name), len(value))
    clauses = [] if head.strip() else _keywords(keywords.CLAUSES)
    return Completions(clauses + _names(model, with_functions=False), _ending(r"\w", before))


def _in_expression(before: str, written: str, head: str, reading: Reading) -> Completions:
    model, typed = reading.model, _ending(r"\w", before)
    first: list[Candidate] = []
    for bracket in _open_brackets(before)[-1:]:
        callee, inside = _CALLEE.search(written[:bracket][-_NEAR:]), before[bracket + 1 :]
        name = callee[1].strip('"') if callee else ""
        summed = re.match(r"\s*\w+\s+of\s+(\w+)\s+with\b", inside) if name == "sum" else None
        called = item_of(model, summed[1]) if summed else reading.other(name) if reading.library.has(name) else None
        called = called or (reading.other(name) if "/" in name else None)
        if called and re.search(r"(?:^|,|\bwith)\s*\w*$", inside[-_NEAR:]):
            return Completions(_names(called, with_functions=False), typed)
        if setting := _SETTING.search(inside[-_NEAR:]):
            first = _choices(called, setting[1])
    if function := re.match(r"(?:amend\s+)?function\s+\w+\s*\(([^)]*)\)", before):
        names = [Candidate(each, Kind.Variable, "parameter") for each in re.findall(r"\w+", function[1])]
        names += [each for each in _names(model) if each.kind == Kind.Function]
    else:
        names = _names(model) + _files(reading, "model")
    builtins = [Candidate(name, Kind.Function, "built in") for name in (*BUILTINS, "given", "sum")]
    words = _keywords(() if head.strip() else keywords.CLAUSES, keywords.OPERATORS, keywords.CONSTANTS, ["because"])
    return Completions(first + names + builtins + words, typed)
