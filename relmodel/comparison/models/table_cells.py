"""Finds the cells, bands, rows and keys in which two tables differ."""

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, EQUIVALENT, UNPROVEN, ChangeGroup, Version
from relmodel.comparison.declaration_text import FORMS, body_text
from relmodel.comparison.equivalence.prover import Prover
from relmodel.comparison.equivalence.verdict import judge_equivalence
from relmodel.comparison.models.table_overlay import TableOverlay, keys_of
from relmodel.language import tree as t
from relmodel.language.regions import TooComplex


def have_comparable_keys(old: t.Lookup, new: t.Lookup) -> bool:
    """Return whether one table has all the keys of the other, with values of the same kind."""
    before, after = keys_of(old), keys_of(new)
    common = before.keys() & after.keys()
    alike = all(type(before[name].domain) is type(after[name].domain) for name in common)
    return alike and len(common) == min(len(before), len(after))


def compare_tables(group: ChangeGroup, old: t.Lookup, new: t.Lookup, prover: Prover) -> None:
    """Record the cells, bands, rows and keys in which two tables differ."""
    overlay, count = TableOverlay(Both(old, new)), len(group.changes)
    spans = [definition.span for definition in group.definitions if definition]
    try:
        cells = overlay.cells()
    except TooComplex:
        if FORMS.expression(old) != FORMS.expression(new):
            group.add("table", Version(body_text(old), spans[0]), Version(body_text(new), spans[1]), verdict=UNPROVEN)
        return
    rebanded = []
    for cell in cells:
        before, after = cell.rows
        moved = bool(before and after and overlay.bands(0, before) != overlay.bands(1, after))
        if before and after:
            if FORMS.expression(before.value) == FORMS.expression(after.value):
                rebanded += [cell] if moved else []
                continue
            verdict = judge_equivalence(group, Both(before.value, after.value), prover)
        elif overlay.is_in_both(before or after):
            continue  # A row such as `> 100` follows its key's range, whose change is reported by itself.
        else:
            verdict = BEHAVIOUR
        subject = "band" if moved else "cell" if before and after else "row"
        group.add(subject, *overlay.versions(cell, moved), verdict=verdict, keys=overlay.keys_text(cell))
    no_cell_changed = len(group.changes) == count
    if keys_of(old).keys() != keys_of(new).keys() or (no_cell_changed and overlay.needs_other_keys()):
        texts = (f"by {', '.join(keys_of(table))}{_wildcards(table)}" for table in (old, new))
        group.add("keys", *map(Version, texts, spans))
    elif no_cell_changed and rebanded:
        bands = ("; ".join(dict.fromkeys(overlay.bands_text(side, c) for c in rebanded)) for side in (0, 1))
        group.add("band", *map(Version, bands, spans), verdict=EQUIVALENT)


def _wildcards(table: t.Lookup) -> str:
    count = sum(pattern is None for row in table.rows for pattern in row.patterns)
    return f" (* in {count} of its key cells)" if count else ""
