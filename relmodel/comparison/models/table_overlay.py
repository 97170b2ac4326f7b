"""Lays two tables over each other, so that it does not matter how either groups or orders its rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from relmodel.comparison.bands import union
from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import Version
from relmodel.comparison.declaration_text import FORMS
from relmodel.language import limits
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Domain, Interval, Numbers, Pattern
from relmodel.language.equations import equation_text
from relmodel.language.meaning import pattern_form
from relmodel.language.regions import StepBudget, split
from relmodel.wording import value_text

# A part of one key's values: an interval, or one choice as the old and the new table call it.
_Atom = Interval | tuple[Any, Any]
_Rows = tuple[tuple[int, ...], tuple[int, ...]]


def keys_of(table: t.Lookup) -> dict[str, t.Key]:
    """Return a table's keys by name."""
    return {name: key for (name, _), key in zip(table.rows[0].cells, table.keys, strict=True)}


@dataclass(frozen=True)
class OverlayCell:
    """A region in which one old row and one new row apply. `atoms` has an entry for each key of either table."""

    rows: Both[t.LookupRow | None]
    atoms: list[dict[_Atom, None]]


class TableOverlay:
    """Two tables, cut into the cells in which neither changes row."""

    def __init__(self, tables: Both[t.Lookup]) -> None:
        self._tables = tables
        self._keys = Both(keys_of(tables.old), keys_of(tables.new))
        self._names = list(self._keys.new | self._keys.old)
        self._columns = [{name: column for column, name in enumerate(keys)} for keys in self._keys]
        self._budget = StepBudget(4 * limits.COVERAGE_STEPS)

    def cells(self) -> list[OverlayCell]:
        """Return the cells in the order of the new table, and then of the old."""
        found: dict[tuple[int, int, int], OverlayCell] = {}
        everything = tuple(range(len(self._tables.old.rows))), tuple(range(len(self._tables.new.rows)))
        for path, (old, new) in self._leaves((), everything):
            rows = Both(self._tables.old.rows[old[0]] if old else None, self._tables.new.rows[new[0]] if new else None)
            # What two rows have in common is one block. What is left of a single row need not be.
            order = new[0] if new else len(everything[1]), old[0] if old else -1, 0 if old and new else len(found)
            cell = found.setdefault(order, OverlayCell(rows, [{} for _ in path]))
            for atoms, more in zip(cell.atoms, path, strict=True):
                atoms.update(dict.fromkeys(more))
        return [found[order] for order in sorted(found)]

    def _leaves(self, path: tuple[list[_Atom], ...], rows: _Rows) -> Iterator[tuple[tuple[list[_Atom], ...], _Rows]]:
        """Split the rows by one key after another, and yield each full path with the rows left on it."""
        if len(path) == len(self._names):
            yield path, rows
            return
        groups: dict[_Rows, list[_Atom]] = {}
        for atom, members in self._atoms(self._names[len(path)], rows):
            if any(members):
                groups.setdefault(members, []).append(atom)
        for members, atoms in groups.items():
            yield from self._leaves((*path, atoms), members)

    def _atoms(self, name: str, rows: _Rows) -> Iterator[tuple[_Atom, _Rows]]:
        """Cut one key's values into pieces, and yield each with the rows of each side that match it."""
        domains = self._domains(name)
        patterns = [[self._pattern(side, self._tables[side].rows[i], name) for i in rows[side]] for side in (0, 1)]
        if isinstance(domains.old, Numbers) and isinstance(domains.new, Numbers):
            ranges = [Bands((domains.old.interval,)), Bands((domains.new.interval,))]
            line = Numbers(integer=domains.old.integer and domains.new.integer)
            first_new = 2 + len(rows[0])
            for piece in split(line, [*ranges, *patterns[0], *patterns[1]], self._budget):
                assert isinstance(piece.extent, Interval)
                old = tuple(rows[0][i - 2] for i in piece.members if 2 <= i < first_new and 0 in piece.members[:2])
                new = tuple(rows[1][i - first_new] for i in piece.members if i >= first_new and 1 in piece.members[:2])
                yield piece.extent, (old, new)
            return
        for pair in _choice_pairs(*domains):
            self._budget.spend(1 + (len(rows[0]) + len(rows[1])) // 8)
            old, new = (
                tuple(i for i, p in zip(rows[side], patterns[side], strict=True) if p is None or p.matches(pair[side]))
                if pair[side] is not None
                else ()
                for side in (0, 1)
            )
            yield pair, (old, new)

    def _domains(self, name: str) -> Both[Domain]:
        old, new = self._keys.old.get(name) or self._keys.new[name], self._keys.new.get(name) or self._keys.old[name]
        return Both(old.domain, new.domain)

    def _pattern(self, side: int, row: t.LookupRow, name: str) -> Pattern | None:
        return row.patterns[self._columns[side][name]] if name in self._columns[side] else None

    def bands(self, side: int, row: t.LookupRow) -> dict[str, object]:
        """Return a row's bands, in canonical form, for the numeric keys that both tables have."""
        patterns = {name: self._pattern(side, row, name) for name in self._keys.old if name in self._keys.new}
        return {name: pattern_form(each) for name, each in patterns.items() if isinstance(each, Bands)}

    def bands_text(self, side: int, cell: OverlayCell) -> str:
        """Write the numeric keys of a cell's row as that side's file has them."""
        row = cell.rows[side]
        assert row
        return "; ".join(f"{name} {text}" for name, text in row.cells if isinstance(self._domains(name).old, Numbers))

    def is_in_both(self, row: t.LookupRow | None) -> bool:
        """Return whether both tables have this row, with the same keys and value."""
        return row is not None and _as_written(row) in self._common_rows

    @cached_property
    def _common_rows(self) -> set[object]:
        return set(map(_as_written, self._tables.old.rows)) & set(map(_as_written, self._tables.new.rows))

    def needs_other_keys(self) -> bool:
        """Return whether the tables differ in which keys a user has to give, whatever their values."""
        same_domains = all(_same_values(*self._domains(name)) for name in self._names)
        old, new = (t.Lookup(table.keys, tuple(map(_without_value, table.rows))) for table in self._tables)
        return same_domains and FORMS.expression(old) != FORMS.expression(new)

    def keys_text(self, cell: OverlayCell) -> tuple[tuple[str, str], ...]:
        """Return the name and the values of each key that selects this cell."""
        found = []
        for name, atoms in zip(self._names, cell.atoms, strict=True):
            rows = [(side, row) for side, row in enumerate(cell.rows) if row]
            if any(self._pattern(side, row, name) for side, row in rows):
                choices = [value_text(a[0] if a[1] is None else a[1]) for a in atoms if isinstance(a, tuple)]
                found.append((name, ", ".join(choices) or str(_bands_of(atoms))))
        return tuple(found)

    def versions(self, cell: OverlayCell, moved: bool) -> Iterator[Version | None]:
        """Yield the old and the new version of a cell. `moved` says that its band has changed."""
        for side, row in enumerate(cell.rows):
            region = tuple(
                (name, _pattern_of(atoms, side))
                for name, atoms in zip(self._names, cell.atoms, strict=True)
                if row and self._pattern(side, row, name)
            )
            band = self.bands_text(side, cell) if moved else ""
            yield Version(equation_text(row.value), row.span, row.value, region=region, band=band) if row else None


def _choice_pairs(old: Domain, new: Domain) -> list[tuple[Any, Any]]:
    """Pair what each choice means on the old side and on the new. A side that lacks the choice has None."""
    if isinstance(old, Choices) and isinstance(new, Choices):
        return list(dict.fromkeys((old.find(name), new.find(name)) for name in (*new.values, *old.values)))
    return [(False, False), (True, True)]


def _pattern_of(atoms: dict[_Atom, None], side: int) -> Pattern:
    choices = frozenset(atom[side] for atom in atoms if isinstance(atom, tuple))
    return Among(choices) if choices else _bands_of(atoms)


def _bands_of(atoms: dict[_Atom, None]) -> Bands:
    return union(atom for atom in atoms if isinstance(atom, Interval))


def _same_values(old: Domain, new: Domain) -> bool:
    return set(old.values) == set(new.values) if isinstance(old, Choices) and isinstance(new, Choices) else old == new


def _as_written(row: t.LookupRow) -> object:
    return frozenset(row.cells), FORMS.expression(row.value)


def _without_value(row: t.LookupRow) -> t.LookupRow:
    return t.LookupRow(row.patterns, t.Const(0.0), row.span)
