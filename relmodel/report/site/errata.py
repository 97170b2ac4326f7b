"""Every erratum, gap and weakly attested value of a library, each under the file that declares it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from relmodel.language import tree as t
from relmodel.report.model.declaration import walk_as_written
from relmodel.report.site.check_view import computed_text
from relmodel.report.site.model_page import ModelPage
from relmodel.wording import listed, value_text


@dataclass(frozen=True, slots=True)
class ErrataEntry:
    """One row of the errata page.

    `kind` is "erratum", "fails", "gap" or a weak grade. The first two have the `printed` and `computed` values, and the
    inputs `at` which those differ.
    """

    kind: str
    page: ModelPage
    anchor: str
    name: str
    citation: str
    reason: str
    at: str = ""
    printed: str = ""
    computed: str = ""


def errata_entries(pages: Iterable[ModelPage]) -> list[ErrataEntry]:
    """List the rows of the errata page, in the order of `pages`."""
    return [
        entry for page in pages for entry in (*_disagreements(page), *_merge_by_reason(_gaps_and_weak_values(page)))
    ]


def _merge_by_reason(found: Iterable[ErrataEntry]) -> Iterator[ErrataEntry]:
    """Merge the entries of one kind and reason into one, which lists all their names."""
    groups: dict[tuple[str, str], list[ErrataEntry]] = {}
    for entry in found:
        groups.setdefault((entry.kind, entry.reason), []).append(entry)
    for group in groups.values():
        yield replace(group[0], name=listed(dict.fromkeys(entry.name for entry in group), most=4))


def _disagreements(page: ModelPage) -> Iterator[ErrataEntry]:
    for view in (each for each in page.checks if not each.check.superseded):
        for outcome in (each for each in view.check.result.outcomes if each.verdict in ("erratum", "fails")):
            expected = outcome.expectation
            keys = (each for each in expected.cases[0] if each.name not in dict(view.given))
            yield ErrataEntry(
                outcome.verdict,
                page,
                view.names[0] if view.kind == "table" else view.anchor,
                view.names[0] if view.kind == "table" else expected.output.text,
                view.provenance.citation,
                " ".join(note.text for note in expected.footnotes if note.kind == "erratum"),
                ", ".join(f"{each.name} = {value_text(each.value)}" for each in keys) or view.title,
                expected.printed or "N/A",
                computed_text(outcome),
            )


def _gaps_and_weak_values(page: ModelPage) -> Iterator[ErrataEntry]:
    for view in (each for each in page.views if page.lender(each) is None):
        name, provenance = view.definition.name, view.definition.provenance
        found = [(provenance.grade, provenance.reason)]
        for node in (node for each in view.siblings for root in each.expressions() for node in walk_as_written(root)):
            found += [(note.kind, note.text) for note in node.footnotes] if isinstance(node, t.Noted) else []
            found += [(node.kind, node.reason)] if isinstance(node, t.NoValue) else []
        for kind, reason in found:
            if kind in ("gap", *t.WEAK_GRADES):
                yield ErrataEntry(kind, page, name, name, provenance.citation, reason)
