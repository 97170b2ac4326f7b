"""All the files of a library's site."""

import json
import re
from collections import Counter
from functools import cached_property
from pathlib import PurePosixPath

from relmodel.check.source_coverage import SourceCoverage, Tally
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.library.library import Library
from relmodel.report.media import pages
from relmodel.report.model.declaration import DeclarationView
from relmodel.report.model.library_text import citation_order
from relmodel.report.site.errata import errata_entries
from relmodel.report.site.model_page import ModelPage

_NUMBERED_FOLDER = re.compile(r"0*([0-9]+)(?:-([0-9]+))?-(.*)")


class Site:
    """The pages of one library, with its index, errata and search."""

    def __init__(self, library: Library) -> None:
        self.library, self.coverage = library, SourceCoverage(library)
        self.pages: dict[str, ModelPage] = {}
        # Names may differ only by case, which the names of files may not on every system.
        seen: Counter[str] = Counter()
        for name, unit in self.coverage.models.items():
            seen[name.lower()] += 1
            suffix = f"-{seen[name.lower()]}" if seen[name.lower()] > 1 else ""
            self.pages[name] = ModelPage(unit, self.coverage, f"{name}{suffix}.html")

    def page_of(self, model: t.CheckedModel) -> ModelPage | None:
        """Return a model's page, or None for a model of another library."""
        page = self.pages.get(model.name)
        return page if page and page.model is model else None

    @cached_property
    def chapters(self) -> dict[str, list[ModelPage]]:
        """Group the models' pages by subfolder, each group in citation order. Shared files and list items come last."""
        ordered = sorted(self.pages.values(), key=lambda page: citation_order(page.model))
        found: dict[str, list[ModelPage]] = {}
        for page in sorted((each for each in ordered if each.model.kind in ("model", t.DERATING)), key=_folder):
            found.setdefault(_chapter_title(_folder(page)), []).append(page)
        if others := [each for each in ordered if each.model.kind in ("shared", "item")]:
            found.setdefault("Shared tables and list items", []).extend(others)
        return found

    @cached_property
    def in_order(self) -> list[ModelPage]:
        return [page for chapter in self.chapters.values() for page in chapter]

    @cached_property
    def tally(self) -> Tally:
        return Tally.of(check for checks in self.coverage.checks.values() for check in checks)

    def users(self, page: ModelPage) -> list[ModelPage]:
        """Return the pages of the models that call this one, or take a definition from it."""
        return [each for each in self.in_order if page.model in self._dependencies[each]]

    def files(self) -> dict[str, str]:
        """Render the site, and return each file's text by its path."""
        found = {
            "index.html": pages.render("site/index.html", site=self, root=""),
            "errata.html": pages.render("site/errata.html", site=self, root="", entries=errata_entries(self.in_order)),
            "site.css": pages.asset("media/base.css") + pages.asset("site/site.css"),
            "search.js": f"const PAGES = {json.dumps(self._search_index())};\n{pages.asset('site/search.js')}",
        }
        for before, page, after in zip([None, *self.in_order], self.in_order, [*self.in_order[1:], None], strict=False):
            text = pages.render("site/model.html", site=self, root="../", page=page, before=before, after=after)
            found[f"models/{page.file_name}"] = text
        return found

    @cached_property
    def _dependencies(self) -> dict[ModelPage, set[t.CheckedModel | None]]:
        return {
            page: {other for view in page.views for other in (page.lender(view), *page.calls(view))}
            for page in self.in_order
        }

    def _search_index(self) -> list[dict[str, object]]:
        return [
            {
                "file": page.file_name,
                "name": page.model.name,
                "title": page.title,
                "cite": page.model.provenance.cite,
                "parts": [[view.definition.name, view.title, _search_words(view)] for view in page.views],
            }
            for page in self.in_order
        ]


def _search_words(view: DeclarationView) -> str:
    domain = view.definition.domain
    choices = domain.choices if view.is_input and isinstance(domain, Choices) else ()
    words = [word for choice in choices for word in (choice.name, choice.label, *choice.aliases)]
    return " ".join([*(each.name for each in view.siblings), view.definition.provenance.cite, *filter(None, words)])


def _folder(page: ModelPage) -> str:
    return "/".join(PurePosixPath(page.files[0].path).parts[1:-1])


def _chapter_title(folder: str) -> str:
    """Turn a folder's name into a title: `05-pumps` is "5 Pumps", and `annex-a` "Annex A"."""
    numbers = ""
    if match := _NUMBERED_FOLDER.fullmatch(folder):
        numbers, folder = "\N{EN DASH}".join(filter(None, match.group(1, 2))), match[3]
    words = [word.upper() if len(word) == 1 else word for word in re.split(r"[-_]", folder or "models")]
    title = " ".join(words)
    return f"{numbers} {title[:1].upper()}{title[1:]}".strip()
