"""The cells, bands, rows and keys in which two tables differ."""

from relmodel.comparison.models.changes import BEHAVIOUR, EQUIVALENT, UNPROVEN, Both, Topic, Version
from relmodel.comparison.models.declaration_text import FORMS, body_text
from relmodel.comparison.models.equations import judge
from relmodel.comparison.models.prover import Prover
from relmodel.comparison.models.table_overlay import Overlay, keys_of
from relmodel.language import tree as t
from relmodel.language.regions import TooComplex


def comparable(old: t.Lookup, new: t.Lookup) -> bool:
    """One has all the keys of the other, with values of the same kind."""
    before, after = keys_of(old), keys_of(new)
    common = before.keys() & after.keys()
    alike = all(type(before[name].domain) is type(after[name].domain) for name in common)
    return alike and len(common) == min(len(before), len(after))


def compare_tables(topic: Topic, old: t.Lookup, new: t.Lookup, prover: Prover) -> None:
    overlay, count = Overlay(Both(old, new)), len(topic.changes)
    spans = [definition.span for definition in topic.definitions if definition]
    try:
        cells = overlay.cells()
    except TooComplex:
        if FORMS.expression(old) != FORMS.expression(new):
            topic.add("table", Version(body_text(old), spans[0]), Version(body_text(new), spans[1]), verdict=UNPROVEN)
        return
    rebanded = []
    for cell in cells:
        before, after = cell.rows
        moved = bool(before and after and overlay.bands(0, before) != overlay.bands(1, after))
        if before and after:
            if FORMS.expression(before.value) == FORMS.expression(after.value):
                rebanded += [cell] if moved else []
                continue
            verdict = judge(topic, Both(before.value, after.value), prover)
        elif overlay.is_in_both(before or after):
            continue  # A row such as `> 100` follows its key's range, whose change is reported by itself.
        else:
            verdict = BEHAVIOUR
        subject = "band" if moved else "cell" if before and after else "row"
        topic.add(subject, *overlay.versions(cell, moved), verdict=verdict, keys=overlay.keys_text(cell))
    quiet = len(topic.changes) == count
    if keys_of(old).keys() != keys_of(new).keys() or (quiet and overlay.needs_other_keys()):
        texts = (f"by {', '.join(keys_of(table))}{_wildcards(table)}" for table in (old, new))
        topic.add("keys", *map(Version, texts, spans))
    elif quiet and rebanded:
        bands = ("; ".join(dict.fromkeys(overlay.bands_text(side, c) for c in rebanded)) for side in (0, 1))
        topic.add("band", *map(Version, bands, spans), verdict=EQUIVALENT)


def _wildcards(table: t.Lookup) -> str:
    count = sum(pattern is None for row in table.rows for pattern in row.patterns)
    return f" (* in {count} of its key cells)" if count else ""
