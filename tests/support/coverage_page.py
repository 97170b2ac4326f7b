"""Builds the text of docs/reference/coverage.md from the shipped libraries and the outline in coverage.yaml."""

import fnmatch
from collections.abc import Iterator
from typing import Any

import yaml

from relmodel.check.inventory import grades
from relmodel.check.source_coverage import SourceCoverage
from relmodel.library.catalog import Catalog
from relmodel.wording import listed
from tests.support.paths import ROOT

PAGE = ROOT / "docs" / "reference" / "coverage.md"
OUTLINE = PAGE.with_suffix(".yaml")
_LACKING = "lacking: "
_OPENING = """\
# Coverage

This page lists every model section of the source documents, the file that holds it, and the evidence for it.
It is generated from the libraries and [coverage.yaml](coverage.yaml). A row with no section has that of the row above.

- **Checks** are the source's own figures that the file recomputes: worked examples, and the cells of printed tables.
  An earlier edition's check counts for a later one only if it still holds there. **No source check** means that the
  file holds no such figure. *Through* names another file whose checks call this model alone, as parts count rates do.
- **Evidence** is every [grade](evidence.md) on the way to the rate, strongest first. It takes in shared
  tables and defaults, and a grade may apply to one cell only. [`relmodel docs`](../guides/author-tools.md#docs) shows
  which, and lists the errata and gaps.
- A name in *italics* is a shared file or a list item, which the models of its section use.
"""
_Editions = dict[str, SourceCoverage]


def outline() -> list[dict[str, Any]]:
    documents: list[dict[str, Any]] = yaml.safe_load(OUTLINE.read_text(encoding="utf-8"))
    return documents


def page(documents: list[dict[str, Any]], catalog: Catalog) -> str:
    lines = [_OPENING]
    for document in documents:
        editions = {name: SourceCoverage(catalog.library(name)) for name in document["editions"]}
        _require_every_model(document, editions)
        lines += [f"## {document['document']}", ""]
        lines += [document["note"], ""] if "note" in document else []
        for table in [*document["tables"], *_other_tables(document, editions)]:
            lines += [f"### {table['title']}", ""] if "title" in table else []
            chosen = {name: editions[name] for name in table.get("editions", editions)}
            lines += [*_table(list(_rows(table["sections"], chosen)), with_editions=len(editions) > 1), ""]
        lines += _carried_over(document.get("carried_over", {}), editions)
    return "\n".join(lines)


def _table(rows: list[list[str]], with_editions: bool) -> Iterator[str]:
    """Write rows as Markdown. Neighbouring sections that refer to the same model share a row."""
    joined: list[list[str]] = []
    for row in rows:
        if joined and row[1:] == joined[-1][1:] and row[3].startswith("see "):
            joined[-1][0] += f"; {row[0]}"
        else:
            joined.append(row)
    heading = ["Section", "Model", "Editions", "Checks", "Evidence"]
    previous = None
    for section, model, editions, *support in [heading, ["---"] * len(heading), *joined]:
        cells = ["" if section == previous else section, model, *([editions] if with_editions else []), *support]
        yield "|" + "".join(f" {cell} |" if cell else "|" for cell in cells)
        previous = section


def _rows(sections: list[list[str]], editions: _Editions) -> Iterator[list[str]]:
    first_seen: dict[str, str] = {}
    for number, title, files in sections:
        section = f"{number} {title}" if number[-1] in "0123456789:" else f"{number}: {title}"
        if files.startswith(_LACKING):
            yield [
                section,
                "none",
                _named(list(editions), editions),
                f"**Lacking**: {files.removeprefix(_LACKING)}",
                "",
            ]
            continue
        for name in _matching(files, editions):
            holders = {edition: coverage for edition, coverage in editions.items() if name in coverage.models}
            is_model = any(coverage.models[name].kind in ("model", "derating") for coverage in holders.values())
            shown = f"`{name}`" if is_model else f"*`{name}`*"
            alike: dict[tuple[str, str], list[str]] = {}
            for edition, coverage in holders.items():
                earlier = (f"see {first_seen[name]}", "") if name in first_seen else None
                alike.setdefault(earlier or _support(name, coverage), []).append(edition)
            first_seen.setdefault(name, number)
            yield from ([section, shown, _named(names, editions), *support] for support, names in alike.items())


def _named(names: list[str], editions: _Editions) -> str:
    return "all three" if len(names) == len(editions) == 3 else ", ".join(names)


def _support(name: str, coverage: SourceCoverage) -> tuple[str, str]:
    model = coverage.models[name]
    if model.unavailable:
        return f"**Not available**: {model.unavailable}", ""
    through = [f"through `{other}`: {tally}" for other, tally in coverage.through_calls(name).items()]
    own = str(coverage.tally(name)) or ("None of its own" if through else "**No source check**")
    return "; ".join([own, *through]), ", ".join(grades(model))


def _carried_over(patterns: dict[str, str], editions: _Editions) -> list[str]:
    lines = ["### Carried over to the reports", ""] if patterns else []
    for pattern, report in patterns.items():
        names, suffix = _matching(pattern, editions), pattern.lstrip("*")
        models = [each.models[name] for name in names for each in editions.values() if name in each.models]
        absent = dict.fromkeys(f"`{model.name.removesuffix(suffix)}`" for model in models if model.unavailable)
        lines += [
            f"A model `X{suffix}` hands the part `X` over to {report}, whose checks and evidence are below."
            + (f" That report gives no rate for {listed(absent, 'or', most=len(absent))}." if absent else ""),
            "",
        ]
    return lines


def _matching(files: str, editions: _Editions) -> list[str]:
    """A pattern finds models only; a name may be that of any file."""
    models = sorted({name for coverage in editions.values() for name in coverage.library.names()})
    found = []
    for word in files.split():
        if "*" not in word and not any(word in coverage.models for coverage in editions.values()):
            raise ValueError(f"{OUTLINE.name} names '{word}', which {listed(editions, 'or')} does not have.")
        found += fnmatch.filter(models, word) if "*" in word else [word]
    return found


def _placed(tables: list[dict[str, Any]], editions: _Editions) -> set[str]:
    texts = [files for table in tables for _, _, files in table["sections"] if not files.startswith(_LACKING)]
    return set(_matching(" ".join(texts), editions))


def _require_every_model(document: dict[str, Any], editions: _Editions) -> None:
    carried = set(_matching(" ".join(document.get("carried_over", ())), editions))
    for edition, coverage in editions.items():
        tables = [table for table in document["tables"] if edition in table.get("editions", editions)]
        if missing := sorted(
            set(coverage.library.names(coverage.library.main_kind)) - _placed(tables, editions) - carried
        ):
            raise ValueError(f"{OUTLINE.name} has no section for {listed(missing)} of {edition}. Add one.")


def _other_tables(document: dict[str, Any], editions: _Editions) -> list[dict[str, Any]]:
    """Of the shared files that have checks, but no place in the outline."""
    placed = _placed(document["tables"], editions)
    sections = {
        name: [f"{model.provenance.cite}:", model.title, name]
        for coverage in editions.values()
        for name, model in coverage.models.items()
        if model.kind != "model" and name not in placed and coverage.tally(name)
    }
    return [{"title": "Other checked tables", "sections": list(sections.values())}] if sections else []
