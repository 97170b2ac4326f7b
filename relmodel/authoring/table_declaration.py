"""Finds the layout of a page's table, and writes it as a `table` or `printed` declaration."""

import re
from collections import Counter
from dataclasses import dataclass

from relmodel.authoring.page_cells import CellSpeller, PageCell, name_and_unit, without_shared_word
from relmodel.authoring.page_rows import is_number, is_value, unclear
from relmodel.language.formatter.text import formatted
from relmodel.language.page_notation import readings
from relmodel.language.source import Source
from relmodel.problems import Problem
from relmodel.tabular.grid import Grid, Row
from relmodel.wording import counted, printable, shortened

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_HEADER = "shared page\n\n"
_Cells = list[list[PageCell]]


@dataclass(frozen=True)
class TableOptions:
    """What the author says of a table. `names` stand for the headings: the keys first, and then the values."""

    names: tuple[str, ...] = ()
    keys: int = 0
    two_way: bool = False
    title: str = ""
    printed: bool = False
    decimal_mark: str = ""
    kilo: int = 0


def table_declaration(grid: Grid, name: str, options: TableOptions) -> tuple[str, list[Problem]]:
    """Return the formatted declaration, and notes of what was assumed. Refuse a table that is ambiguous."""
    above, heading, body = _parts(grid.rows, name, options)
    is_sideways = len(body) == 1 and len(heading) > 2 and not readings(body[0][0].text) and not options.two_way
    if is_sideways:
        heading, *body = map(list, zip(heading, body[0], strict=True))
    heading, body = _stacked(heading, body)
    count = options.keys or _key_count(body)
    if count >= len(body[0]):
        raise unclear(name, [(body[0][0].row, "the last column holds no numbers. Leave out any column of remarks.")])
    is_two_way = bool(heading) and (
        options.two_way
        or "\\" in heading[count - 1].text
        or all(map(readings, without_shared_word([cell.text for cell in heading[count:]])))
    )
    names, units = _names(heading, body, count, is_two_way, options, name)
    across = heading[count:] if is_two_way else []
    speller = CellSpeller(
        [*across, *(cell for row in body for cell in row)],
        options.decimal_mark,
        options.kilo,
        is_printed=options.printed,
    )
    rows = _spelt_rows(body, heading, count, speller)
    outputs = count + is_two_way
    top = names[:]
    if is_two_way:
        corner = " \\ ".join(names[count - 1 : outputs])
        top = [*names[: count - 1], corner, *speller.keys(across, heading[count - 1].text)]
    if speller.faults:
        raise unclear(name, dict.fromkeys(speller.faults))
    lines = list(map(list, zip(top, *rows, strict=True))) if is_sideways else [top, *rows]
    title = options.title or (above[0] if len(above) == 1 and not options.names else "")
    notes = [*grid.warnings, *speller.notes]
    notes += [Problem("table-reading", f"'{shortened(x)}' is not part of the table.") for x in above if x != title]
    if heading and options.names and not is_two_way and not is_sideways:
        replaced = shortened(" | ".join(cell.text for cell in heading))
        notes.append(Problem("table-reading", f"'{replaced}' is taken as the heading."))
    if len(names) - outputs > 1 and not options.names:
        message = "Each column of numbers is a value of its own. If their headings are a second key, give --two-way."
        notes.append(Problem("table-reading", message))
    declared = zip(names[outputs:], units[outputs:], strict=True)
    values = ", ".join(f"{each} [{unit}]" if unit and not options.printed else each for each, unit in declared)
    return _formatted("printed" if options.printed else "table", values, title, lines), notes


def _parts(rows: list[Row], name: str, options: TableOptions) -> tuple[list[str], list[PageCell], _Cells]:
    """Return the lines above the table, its heading if it has one, and its rows."""
    filled = [row for row in rows if sum(map(bool, row.cells)) > 1]
    if not filled:
        raise unclear(name, [(1, "there is no table here. A table has a column of keys and a column of numbers.")])
    width = Counter(len(row.cells) for row in reversed(filled)).most_common(1)[0][0]
    first = next((at for at, row in enumerate(rows) if row in filled and is_value(row.cells[-1]) and row.cells[-1]), 0)
    # The first row that ends in a number is the heading, if the keys run across the top.
    previous = rows[first - 1] if first else None
    has_words = previous is not None and previous in filled and len(previous.cells) == width
    cells = rows[first].cells
    has_numbers = options.two_way or len(options.names) != width
    has_numbers = has_numbers and width > 2 and not readings(cells[0]) and _is_ordered(cells[1:])
    is_heading = not has_words and (has_numbers or "\\" in "".join(cells) or not cells[0] or not is_value(cells[-1]))
    start = first - has_words
    if faults := [
        (row.number, f"this row has {counted(len(row.cells), 'cell')}, but others have {width}: {_shown(row)}")
        for row in rows[start:]
        if len(row.cells) != width
    ] + [
        (row.number, f"this row has numbers, but is not like the others: {_shown(row)}")
        for row in rows[:start]
        if any(map(is_number, row.cells[1:]))
    ]:
        raise unclear(name, faults)
    table = [[PageCell(row.number, cell) for cell in row.cells] for row in rows[start:]]
    heading = table.pop(0) if has_words or is_heading else []
    if heading and readings(heading[0].text):
        cause = "this row starts as the others do, but does not end in a number. Compare it with the page."
        raise unclear(name, [(heading[0].row, cause)])
    if not table:
        raise unclear(name, [(rows[start].number, "there are no rows below this heading.")])
    return [" ".join(filter(None, row.cells)) for row in rows[:start]], heading, table


def _shown(row: Row) -> str:
    return shortened(" | ".join(row.cells), 80)


def _is_ordered(cells: tuple[str, ...]) -> bool:
    """Return whether cells could be keys across the top: bands, or numbers that rise."""
    if not all(map(is_number, cells)):
        return all(map(readings, cells))
    numbers = [float(each[0]) for each in map(readings, cells) if each]
    return numbers == sorted(set(numbers))


def _stacked(heading: list[PageCell], body: _Cells) -> tuple[list[PageCell], _Cells]:
    """Put below each other the parts of a long table that the page prints side by side, under repeated headings."""
    texts = [cell.text for cell in heading]
    width = next((n for n in range(2, len(texts) // 2 + 1) if texts == texts[:n] * (len(texts) // n)), 0)
    if not width:
        return heading, body
    parts = (row[start : start + width] for start in range(0, len(texts), width) for row in body)
    return heading[:width], [part for part in parts if any(cell.text for cell in part)] or [body[0][:width]]


def _key_count(body: _Cells) -> int:
    """Return how many columns are keys: the first, and all up to the last that is mostly not numbers."""
    shares = [sum(is_value(cell.text) for cell in column) / len(column) for column in zip(*body, strict=True)]
    return 1 + max((at for at, share in enumerate(shares) if share < 0.5), default=0)


def _names(
    heading: list[PageCell], body: _Cells, count: int, is_two_way: bool, options: TableOptions, source: str
) -> tuple[list[str], list[str]]:
    """Return the name and the unit of each key, and then of each value."""
    needed = count + 2 if is_two_way else len(body[0])
    example = ",".join(["KEY"] * count + (["TOP_KEY", "VALUE"] if is_two_way else ["VALUE"] * (needed - count)))
    written = options.names or [cell.text for cell in heading if not is_two_way]
    found = [name_and_unit(each) for each in written]
    names = [re.split(r" *[\[(]", each)[0] for each in options.names] or [each for each, _ in found]
    if len(names) != needed or len(set(names)) < needed or not all(map(_NAME.fullmatch, names)):
        cause = "the headings do not name each key and value."
        if options.names:
            cause = f"this table needs {needed} different names, of letters, digits and _."
        raise unclear(source, [((heading or body[0])[0].row, f"{cause} Give --names {shortened(example)}.")])
    return names, [re.sub(r'["#]', "", unit) for _, unit in found]


def _spelt_rows(body: _Cells, heading: list[PageCell], count: int, speller: CellSpeller) -> list[list[str]]:
    columns = []
    for at in range(count):
        others = [tuple(cell.text for place, cell in enumerate(row[:count]) if place != at) for row in body]
        columns.append(speller.keys([row[at] for row in body], heading[at].text if heading else "", others))
    seen: dict[tuple[str, ...], int] = {}
    for at, keys in enumerate(zip(*columns, strict=True)) if not speller.faults else ():
        if (first := seen.setdefault(keys, at)) != at:
            message = f"this row has the keys of row {body[first][0].row}. If more columns are keys, give --keys."
            speller.faults.append((body[at][0].row, message))
    return [[*keys, *map(speller.value, row[count:])] for *keys, row in zip(*columns, body, strict=True)]


def _formatted(keyword: str, values: str, title: str, lines: list[list[str]]) -> str:
    escaped = re.sub(r'["\\]', r"\\\g<0>", " ".join(printable(title).split()))
    text = f'{keyword} {values} "{escaped}"' if title else f"{keyword} {values}"
    text += "".join(f"\n  | {' | '.join(line)} |" for line in lines)
    return formatted(Source("the table", f"{_HEADER}{text}\n")).removeprefix(_HEADER)
